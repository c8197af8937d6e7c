"""Shares each source's emissions among the stacks and outfalls that it leaves by."""

from collections.abc import Sequence
from math import fsum

from calculations.context import Context
from calculations.core.destinations import DESTINATIONS, POINT, WATER
from calculations.core.errors import InputError
from calculations.core.findings import register
from calculations.core.result import ERROR, Line, Release
from calculations.document.release_points import KINDS, OUTFALL, STACK
from calculations.method import Source
from calculations.tables.faults import some

G_S_PER_KG_H = 1000 / 3600
# The kind of release point that each destination leaves by.
KIND_OF = {POINT: STACK, WATER: OUTFALL, "transfer/sewer": OUTFALL}

MIXED_RELEASE_POINT = register(
    "mixed-release-point",
    ERROR,
    "One source sends air to a release point, and another sends water to the same release point.",
)


def check_release_points(context: Context, source: Source) -> None:
    """Refuse a source that names an unknown release point, or one that does not suit the source's destination."""
    if not source.released_at:
        return
    if source.destination not in KIND_OF:
        message = (
            f"This source's destination is “{DESTINATIONS[source.destination]}”, which leaves by no stack or outfall. "
            "Change the destination to a point source or to water, or remove the release points."
        )
        raise InputError("released_at", message)
    points = {point.id: point for point in context.release_points}
    for key in source.released_at:
        if (point := points.get(key)) is None:
            advice = f"Choose one of: {some(list(points), 8)}." if points else "Add it to the release points first."
            raise InputError("released_at", f"The facility has no release point '{key}'. {advice}")
        if point.kind not in (None, needed := KIND_OF[source.destination]):
            message = (
                f"“{point.name or key}” does not suit this source's destination. Choose a release point of the kind "
                f"“{KINDS[needed]}”, or change the destination."
            )
            raise InputError("released_at", message)


def shares_of(source: Source) -> dict[str, float]:
    """Give each release point's fraction of a source. The id is empty if the source names none."""
    whole = fsum(share.value for share in source.released_at.values())
    return {key: share.value / whole for key, share in source.released_at.items() if share.value} or {"": 1}


def by_release_point(context: Context, sources: Sequence[Source], lines: Sequence[Line]) -> list[Release]:
    """Break down the totals to point sources of air, water and sewer, if the facility has any release point."""
    if not context.release_points:
        return []
    by_id = {source.id: source for source in sources}
    shares = {source.id: shares_of(source) for source in sources}
    groups: dict[tuple[str, str, str], list[tuple[Line, float]]] = {}
    for line in (line for line in lines if line.destination in KIND_OF and not line.cross_checks):
        for point, share in shares[line.source].items():
            groups.setdefault((point, line.substance, line.destination), []).append((line, share))
    _check_one_kind(context, sources)
    order = {point.id: position for position, point in enumerate(context.release_points)}
    releases = []
    for key, parts in sorted(groups.items(), key=lambda item: (order.get(item[0][0], len(order)), item[0])):
        masses = {line.source: line.kg * share for line, share in parts}
        rates = [(_running_kg_h(by_id[line.source], line), share) for line, share in parts]
        known = [rate * share for rate, share in rates if rate is not None]
        kg, running = fsum(masses.values()), fsum(known) * G_S_PER_KG_H if len(known) == len(rates) else None
        releases.append(Release(*key, kg, masses, kg / context.period.hours * G_S_PER_KG_H, running))
    return releases


def _running_kg_h(source: Source, line: Line) -> float | None:
    if "rate_kg_h" in line.figures or not line.kg:
        return line.figures.get("rate_kg_h", 0)
    hours = source.operating_hours
    return line.kg / hours.to("h") if hours and hours.value else None


def _check_one_kind(context: Context, sources: Sequence[Source]) -> None:
    first: dict[str, Source] = {}
    for source in sources:
        for point in source.released_at:
            if KIND_OF.get((other := first.setdefault(point, source)).destination) != KIND_OF.get(source.destination):
                message = (
                    f"“{other.name or other.id}” and “{source.name or source.id}” both leave by '{point}', but one "
                    "releases air and the other water. Give each its own release point."
                )
                context.findings[MIXED_RELEASE_POINT.finding(source.id, message, "released_at")] = None
