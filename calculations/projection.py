"""Projects a part-entered year to its end, against each threshold and annual licence limit.

The projection is a second calculation, of the same document with its missing months filled in. It is never part of a
result, so it cannot be sealed.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import fsum
from typing import Any

from calculations.core.months import READINGS, month_name
from calculations.core.result import Result, Threshold
from calculations.document import Document
from calculations.document.limits import Limit
from calculations.engine import estimate
from calculations.studies.limits.means import lines_under
from calculations.studies.months import shape_of_lines
from calculations.tables.files import Files
from factors.library import Library
from factors.numbers import display, exceeds
from factors.substances import label
from factors.units import Quantity

THRESHOLD, LIMIT = "threshold", "limit"
# The units of the thresholds that build up through the year. The others are for rates.
_CUMULATIVE = ("t", "kg", "MWh")
# A threshold is listed once the year is heading for this share of it.
NEAR = 0.5


@dataclass(frozen=True)
class Heading:
    """Where one amount is heading. `passes_in` is the month in which it passes its limit, or None."""

    kind: str
    id: str
    subject: str
    unit: str
    limit: float
    so_far: float
    projected: float
    passes_in: str | None
    message: str


def project(data: dict[str, Any], result: Result, library: Library, files: Files) -> list[Heading]:
    """List where the year is heading, with the earliest crossing first. A year with no month to come gives nothing."""
    if any(problem.source is None for problem in result.errors):
        return []
    document = Document.model_validate(data)
    days, series = document.period.months, [each for each in document.all_series if each.months]
    entered = {month for each in series for month in each.months}
    entered |= {
        month
        for line in result.lines
        if line.months.get("basis") == READINGS
        for month, kg in line.months.get("own", {}).items()
        if kg
    }
    to_fill = [month for month in days if any(month not in each.months for each in series)]
    if not entered or (max(entered) == max(days) and not to_fill):
        return []
    projected = estimate(_filled(data, document), library, files=files) if to_fill else result
    found = [
        *(item for limit in document.limits for item in _of_limit(limit, result, projected, days, max(entered))),
        *_of_thresholds(result, projected, {month: days[month] for month in to_fill}),
    ]
    return sorted(found, key=lambda item: (item.passes_in or "later", -item.projected / (item.limit or 1)))


def _filled(data: dict[str, Any], document: Document) -> dict[str, Any]:
    """Give each missing month its series' mean daily rate so far."""
    days, monthly = document.period.months, {}
    for series in document.all_series:
        if whole := series.summed(days):
            daily = whole.value / sum(days[month] for month in series.months)
            amounts = {month: whole.months.get(month, daily * count) for month, count in days.items()}
            monthly[series.key] = {month: Quantity(value, whole.unit).written for month, value in amounts.items()}
    # A yearly figure that repeats a series would now disagree with it.
    production = {key: amount for key, amount in document.production.written().items() if key not in monthly}
    return {**data, "monthly": data["monthly"] | monthly, "production": production}


def _of_limit(
    limit: Limit, result: Result, projected: Result, days: Mapping[str, int], latest: str
) -> Iterator[Heading]:
    allowed = next((x.figures.get("allowed_kg") for x in projected.limits if x.id == limit.id), None)
    if allowed is None or not (lines := lines_under(limit, projected.lines)):
        return
    shape, known = shape_of_lines(lines, days), shape_of_lines(lines_under(limit, result.lines), days)
    so_far = fsum(kg for weights in (known.own, known.spread) for month, kg in weights.items() if month <= latest)
    kg, passes_in = 0.0, None
    for month in days:
        kg += shape.own.get(month, 0) + shape.spread.get(month, 0)
        passes_in = passes_in or (month if exceeds(kg, allowed) else None)
    name = "NOx" if limit.substance == "nox" else _lowered(label(limit.substance or ""))
    if passes_in is None:
        lead = f"At this rate, {name} stays within its limit."
    elif exceeds(so_far, allowed):
        lead = f"The emission of {name} passed its limit in {month_name(passes_in)}."
    else:
        lead = f"At this rate, {name} passes its limit in {month_name(passes_in)}."
    message = f"{lead} “{limit.id}” allows {display(allowed)} kg, and the year is heading for {display(kg, 3)} kg."
    yield Heading(
        LIMIT, limit.id, f"{limit.id}: {label(limit.substance or '')}", "kg", allowed, so_far, kg, passes_in, message
    )


def _of_thresholds(result: Result, projected: Result, to_fill: Mapping[str, int]) -> Iterator[Heading]:
    known = {_id(each): each for each in result.thresholds}
    for later in projected.thresholds:
        now = known.get(_id(later))
        if now is None or now.tripped or later.unit not in _CUMULATIVE or later.amount < NEAR * later.limit:
            continue
        passes_in = _month_reaching(now.amount, later, to_fill) if later.tripped else None
        verb = "passes" if passes_in else "stays below"
        when = f" in {month_name(passes_in)}" if passes_in else ""
        message = (
            f"At this rate, {_lowered(later.subject)} {verb} the Category {later.category} threshold{when}. The "
            f"threshold is {display(later.limit)} {later.unit}, and the year is heading for "
            f"{display(later.amount, 3)} {later.unit}."
        )
        subject = f"Category {later.category}: {later.subject}"
        yield Heading(
            THRESHOLD, _id(later), subject, later.unit, later.limit, now.amount, later.amount, passes_in, message
        )


def _month_reaching(so_far: float, later: Threshold, to_fill: Mapping[str, int]) -> str:
    """Find the month that reaches a threshold, if what is still to come arrives evenly over the missing months."""
    days_needed = sum(to_fill.values()) * (later.limit - so_far) / (later.amount - so_far)
    for month, count in to_fill.items():
        if (days_needed := days_needed - count) <= 0:
            return month
    return max(to_fill)


def _id(threshold: Threshold) -> str:
    return " ".join(filter(None, [threshold.category, threshold.substance, threshold.unit]))


def _lowered(name: str) -> str:
    """Lower a name's first letter, unless the name starts with a formula such as PM₁₀."""
    return name[0].lower() + name[1:] if name[1:2].islower() else name
