"""Calendar months, and how one figure is shared among them. A month's id is written like `2024-07`."""

import calendar
import datetime
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from math import fsum
from typing import Any

NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_NUMBERS = {name[:size].lower(): number for number, name in enumerate(NAMES, 1) for size in (3, 4, 9)}
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d\d?)(?:[-/.]\d\d?(?:[ T]00:00(?::00)?)?)?", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ](\d{4})", re.ASCII)
_NAMED = re.compile(r"([a-z]+)[-/.,'’ ]*(\d\d|\d{4})", re.ASCII)

DAYS, ACTIVITY, READINGS, SAMPLES, DATE = "days", "activity", "readings", "samples", "date"
BASES = {
    DAYS: "Spread by days",
    ACTIVITY: "From the monthly sheet",
    READINGS: "From the monitor's log",
    SAMPLES: "From dated samples",
    DATE: "From its date",
}


def month_id(day: datetime.date) -> str:
    return f"{day.year:04}-{day.month:02}"


def month_number(name: str) -> int | None:
    """Return the number of a month that is named in full or in short, such as 9 for "Sept"."""
    return _NUMBERS.get(name.lower().rstrip("."))


def read_month(text: str) -> str | None:
    """Return the id of a month that is written with its year, or None.

    >>> {read_month(text) for text in ("2024-07", "Jul-24", "July 2024", "7/2024", "2024-07-31")}, read_month("Total")
    ({'2024-07'}, None)
    """
    text, year, number = text.strip().lower(), 0, None
    if match := _YEAR_FIRST.fullmatch(text):
        year, number = int(match[1]), int(match[2])
    elif match := _YEAR_LAST.fullmatch(text):
        year, number = int(match[2]), int(match[1])
    elif match := _NAMED.fullmatch(text):
        year, number = int(match[2]) + 2000 * (len(match[2]) == 2), month_number(match[1])
    return f"{year:04}-{number:02}" if year and number and number <= len(NAMES) else None


def month_name(month: str, *, short: bool = False) -> str:
    """
    >>> month_name("2025-04"), month_name("2025-04", short=True)
    ('April 2025', 'Apr 2025')
    """
    name = NAMES[int(month[5:]) - 1]
    return f"{name[:3] if short else name} {month[:4]}"


def months_named(months: Iterable[str]) -> str:
    """Name some months in a sentence, with three or more in a row as a span.

    >>> months_named(["2024-07", "2024-11", "2024-12", "2025-01"])
    'July 2024 and November 2024 to January 2025'
    """
    runs: list[list[str]] = []
    for month in sorted(months):
        if runs and month_id(last_day(runs[-1][-1]) + datetime.timedelta(days=1)) == month:
            runs[-1].append(month)
        else:
            runs.append([month])
    spans = [[f"{month_name(run[0])} to {month_name(run[-1])}"] if run[2:] else map(month_name, run) for run in runs]
    *others, last = [text for span in spans for text in span]
    return f"{', '.join(others)} and {last}" if others else last


def last_day(month: str) -> datetime.date:
    year, number = int(month[:4]), int(month[5:])
    return datetime.date(year, number, calendar.monthrange(year, number)[1])


@lru_cache(maxsize=64)
def days_by_month(start: datetime.date, end: datetime.date) -> Mapping[str, int]:
    """Return each month of a period in order, with the number of its days that are in the period.

    >>> days_by_month(datetime.date(2024, 1, 20), datetime.date(2024, 3, 2))
    {'2024-01': 12, '2024-02': 29, '2024-03': 2}
    """
    days, first = {}, start
    while True:
        last = min(last_day(month_id(first)), end)
        days[month_id(first)] = (last - first).days + 1
        if last == end:
            return days
        first = last + datetime.timedelta(days=1)


@dataclass(frozen=True)
class Shape:
    """How a figure is shared among the months. The weights may be in any unit, since only their ratios count."""

    basis: str
    # The weights that come from each month's own data, and those that are a longer period's figure shared by time.
    own: Mapping[str, float] = field(default_factory=dict)
    spread: Mapping[str, float] = field(default_factory=dict)
    # The months that the figure leaves out, because their activity has not been entered.
    missing: tuple[str, ...] = ()

    def in_kg(self, kg: float) -> dict[str, Any]:
        """Share out a line's mass, and return the line's `months`. They are empty if the weights cannot share it."""
        whole = fsum([*self.own.values(), *self.spread.values()])
        if kg and not whole:
            return {}
        own, spread = (
            {month: float(kg * weight / whole) if whole else 0.0 for month, weight in weights.items()}
            for weights in (self.own, self.spread)
        )
        return {"basis": self.basis, "own": own, "spread": spread, "missing": list(self.missing)}


def shape_of(kg: float, months: Mapping[str, Any], days: Mapping[str, int]) -> Shape:
    """Return a line's kilograms in each month. A line with no `months` of its own is spread by days."""
    if months:
        return Shape(months["basis"], months["own"], months["spread"], tuple(months["missing"]))
    whole = sum(days.values())
    return Shape(DAYS, spread={month: kg * count / whole for month, count in days.items()})


def added(shapes: list[Shape]) -> Shape:
    """Add up shapes that are in the same unit."""

    def sums(weights: list[Mapping[str, float]]) -> dict[str, float]:
        return {month: fsum(each.get(month, 0) for each in weights) for month in sorted(set().union(*weights))}

    missing = tuple(sorted({month for shape in shapes for month in shape.missing}))
    basis = next((shape.basis for shape in shapes if shape.basis != DAYS), DAYS)
    return Shape(basis, sums([shape.own for shape in shapes]), sums([shape.spread for shape in shapes]), missing)
