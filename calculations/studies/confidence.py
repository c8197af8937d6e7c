"""How reliable each substance's total is (both NPI manuals, section 4). Factor ratings are never turned into ranges."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum

from calculations.core.result import MEASUREMENT, Line


@dataclass(frozen=True)
class Share:
    technique: str
    # The poorest rating among the factors used, or "" if none is rated.
    rating: str
    kg: float
    percent: float


@dataclass(frozen=True)
class Part:
    source: str
    technique: str
    kg: float
    percent: float
    low_kg: float | None
    high_kg: float | None


@dataclass(frozen=True)
class CrossCheck:
    source: str
    kg: float
    cross_checks: str
    counted_kg: float
    ratio: float | None


@dataclass(frozen=True)
class Confidence:
    """The reliability of one substance's total.

    `low_kg` and `high_kg` add up the sources' low and high estimates. `ranged_pct` is the share of the total that comes
    from sources with a range.
    """

    substance: str
    kg: float
    low_kg: float | None
    high_kg: float | None
    ranged_pct: float
    shares: list[Share]
    parts: list[Part]
    cross_checks: list[CrossCheck]
    measure_next: str | None
    why: str


def confidence(lines: Sequence[Line]) -> Iterator[Confidence]:
    """Assess the reliability of each emitted substance's total, largest total first."""
    groups: dict[str, list[Line]] = {}
    for line in lines:
        groups.setdefault(line.substance, []).append(line)
    found = [_of(group) for group in groups.values()]
    yield from sorted((item for item in found if item.kg), key=lambda item: -item.kg)


def _of(lines: list[Line]) -> Confidence:
    counted = sorted((x for x in lines if x.is_emitted and x.kg), key=lambda x: -x.kg)
    kg, kinds = fsum(line.kg for line in counted), dict[tuple[str, str], float]()
    for line in counted:
        kind = line.technique, max(line.ratings, default="")
        kinds[kind] = kinds.get(kind, 0) + line.kg
    ranged = [line for line in counted if "low_kg" in line.figures]
    low, high = (
        fsum(line.figures.get(end, line.kg) for line in counted) if ranged else None for end in ("low_kg", "high_kg")
    )
    by_source = {line.source: line.kg for line in lines if not line.uncaptured}
    return Confidence(
        lines[0].substance,
        kg,
        low,
        high,
        100 * fsum(line.kg for line in ranged) / kg if kg else 0,
        [Share(*kind, mass, 100 * mass / kg) for kind, mass in sorted(kinds.items(), key=lambda item: -item[1])],
        [
            Part(x.source, x.technique, x.kg, 100 * x.kg / kg, x.figures.get("low_kg"), x.figures.get("high_kg"))
            for x in counted
        ],
        [
            CrossCheck(
                x.source, x.kg, checked, by_source[checked], x.kg / by_source[checked] if by_source[checked] else None
            )
            for x in lines
            if (checked := x.cross_checks) is not None and checked in by_source and not x.uncaptured
        ],
        *_worth_measuring(counted),
    )


def _worth_measuring(counted: list[Line]) -> tuple[str | None, str]:
    """Pick the source with the most uncertain kilograms, and give the reason.

    All of an estimate counts as uncertain. For a measurement, only its range or its filled gaps count.
    """

    def in_doubt(line: Line) -> float:
        width = line.figures.get("high_kg", 0) - line.figures.get("low_kg", 0)
        if line.technique == MEASUREMENT:
            return max(width, line.kg * line.figures.get("filled_pct", 0) / 100)
        return max(width, line.kg) if line.recurs else 0

    line = max(counted, key=in_doubt, default=None)
    if line is None or not in_doubt(line):
        return None, "Nothing here shows where another measurement would help."
    if line.technique != MEASUREMENT:
        return line.source, "This source has the most kilograms that were not measured."
    if "filled_pct" in line.figures:
        return line.source, "The gaps in this source's monitoring data are the largest uncertainty in the total."
    return line.source, "This source's results differ enough to be the largest uncertainty in the total."
