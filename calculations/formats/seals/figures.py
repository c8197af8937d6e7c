"""A result as its numbers, keys and codes alone, so that no change of wording counts as a difference."""

from collections import Counter
from collections.abc import Iterator
from math import isclose
from typing import Any, NamedTuple

from calculations.core.result import Result, Step

UNCAPTURED = "uncaptured lines"


class Place(NamedTuple):
    """Where a figure is. `item` holds the keys that tell it from the others of its section."""

    section: str
    item: tuple[str, ...]
    field: str

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.section, " ".join(filter(None, self.item)), self.field]))


Figures = dict[Place, Any]


def figures_of(result: Result, *, with_working: bool = False) -> Figures:
    """Collect a result's figures by their place, for comparing two results.

    `with_working` adds each step's value, each device's outlet, each line's months and each finding's code, which a
    later release is free to rearrange.
    """
    figures: Figures = {}
    seen = Counter[tuple[str, tuple[str, ...]]]()
    for section, item, values, steps in _items(result):
        seen[section, item] += 1
        if seen[section, item] > 1:
            values = {"count": seen[section, item]}
        if with_working:
            values |= _numbers("step", [step.value for step in steps])
        figures |= {Place(section, item, name): value for name, value in values.items() if value is not None}
    if with_working:
        for line in result.lines:
            item, names = (line.source, line.substance), [each["name"] for each in line.control.get("devices", [])]
            values = _numbers("control", line.control) | ({"devices": names} if names else {})
            values |= _numbers("months", line.months)
            figures |= {Place("lines", item, name): value for name, value in values.items()}
        codes = Counter((finding.code, finding.level, finding.source or "") for finding in result.findings)
        figures |= {Place("findings", item, "count"): count for item, count in codes.items()}
        for account in result.files:
            figures[Place("files", (account.source, account.label), "rows")] = [account.rows_read, account.rows_used]
    return figures


def differing(before: Figures, after: Figures) -> list[Place]:
    """List the places at which two sets of figures differ."""
    return [place for place in {**before, **after} if not same_figure(before.get(place), after.get(place))]


def same_figure(one: Any, other: Any) -> bool:
    """Whether two values are equal. Numbers are compared to 11 significant figures, as machines differ after that."""
    if isinstance(one, float | int) and isinstance(other, float | int):
        return isclose(one, other, rel_tol=1e-11)
    return bool(one == other)


def _items(result: Result) -> Iterator[tuple[str, tuple[str, ...], dict[str, Any], list[Step]]]:
    for line in result.lines:
        keys = ("kg", "destination", "technique", "cross_checks", "process_dust", "recurs")
        values = {key: getattr(line, key) for key in keys} | line.figures | _numbers("details", line.details)
        values |= {"co2_kind": line.details.get("co2_kind"), "factors": sorted(line.factors), "ratings": line.ratings}
        yield UNCAPTURED if line.uncaptured else "lines", (line.source, line.substance), values, line.steps
    for release in result.release_points:
        values = {key: getattr(release, key) for key in ("kg", "mean_g_s", "running_g_s")}
        values |= _numbers("from", release.sources)
        yield "release_points", (release.id, release.substance, release.destination), values, []
    for month in result.months:
        values = {key: getattr(month, key) for key in ("kg", "year_to_date_kg", "spread_kg", "partial")}
        yield "months", (month.id, month.substance), values, []
    for section in ("totals", "npi_totals"):
        for total in getattr(result, section):
            yield section, (total.substance, total.destination), {"kg": total.kg, "techniques": total.techniques}, []
    # Release 0.1.0 listed a threshold for ammonia at every facility, even with none used.
    for threshold in (each for each in result.thresholds if each.amount or each.tripped or each.substance != "ammonia"):
        values = {"amount": threshold.amount, "limit": threshold.limit, "tripped": threshold.tripped}
        yield "thresholds", (threshold.category, threshold.substance, threshold.unit), values, threshold.steps
    for due in result.reportable:
        yield "reportable", (due.substance,), {"categories": due.categories}, []
    for gap in result.not_estimated:  # the reason is the document's own text, which no release rewords
        yield "not_estimated", (gap.substance,), {"partial": gap.partial, "reason": gap.reason}, []
    for section in ("greenhouse", "opacity", "limits", "control_options"):
        for item in getattr(result, section):
            values = {"source": item.source, "gwp": item.details.get("gwp")} | _numbers("details", item.details)
            yield section, (item.id,), values | item.figures, item.steps


def _numbers(name: str, value: Any) -> dict[str, Any]:
    """Each number within a value, by its path."""
    if isinstance(value, dict | list):
        parts = value.items() if isinstance(value, dict) else enumerate(value, start=1)
        return {path: number for key, part in parts for path, number in _numbers(f"{name} {key}", part).items()}
    return {name: value} if isinstance(value, float | int) else {}
