"""Finds the months in one row or column of a sheet."""

import re
from collections.abc import Collection, Sequence

from calculations.core.dates import date_readings
from calculations.core.months import month_id, month_number, read_month

# As in 202407 and 2024M07, and as in 24-Jul, which is what Excel makes of Jul-24.
_RUN_TOGETHER = re.compile(r"((?:19|20)\d\d)m?(0[1-9]|1[0-2])", re.ASCII | re.IGNORECASE)
_YEAR_THEN_NAME = re.compile(r"(\d\d|\d{4})[-/ ]([a-z]+)", re.ASCII | re.IGNORECASE)
_TIME_OF_DAY = re.compile(r"[ T]\d\d?:\d\d(:\d\d)?( ?[ap]m)?$", re.IGNORECASE)


def months_in(cells: Sequence[str], years: Sequence[str], period: Collection[str]) -> dict[int, str]:
    """Return the month that each cell names, by the cell's position.

    A month with no year takes the year beside it in `years`. If there are none, it is the period's month of that name.

    >>> months_in(["Month", "Dec", "Jan-25", "Total"], [], ["2024-12", "2025-01"])
    {1: '2024-12', 2: '2025-01'}
    >>> months_in(["7/1/2024", "8/1/2024"], [], [])
    {0: '2024-07', 1: '2024-08'}
    """
    found, year, readings = {}, "", (dict[int, str](), dict[int, str]())
    is_numbered = bool(years) and any(cell.lower() == "month" for cell in cells)
    for place, cell in enumerate(cells):
        year = years[place] if years and re.fullmatch(r"\d{4}", years[place]) else year
        if month := _with_its_year(cell) or _without_a_year(cell, year, period, is_numbered=is_numbered):
            found[place] = month
        elif cell:
            for months, day in zip(readings, date_readings(_TIME_OF_DAY.sub("", cell)), strict=True):
                months.update({place: month_id(day)} if day else {})
    # A sheet has one date a month, so the right order of day and month is the one that gives the most months.
    return dict(sorted((found | max(readings, key=lambda months: len(set(months.values())))).items()))


def _with_its_year(cell: str) -> str | None:
    if match := _RUN_TOGETHER.fullmatch(cell):
        return f"{match[1]}-{match[2]}"
    if match := _YEAR_THEN_NAME.fullmatch(cell):
        return read_month(f"{match[2]} {match[1]}")
    # 2024.5 is a figure, and not May 2024.
    return None if re.fullmatch(r"\d+[. ]\d+", cell) else read_month(cell)


def _without_a_year(cell: str, year: str, period: Collection[str], *, is_numbered: bool) -> str | None:
    number = int(cell) if is_numbered and re.fullmatch(r"0?[1-9]|1[0-2]", cell) else month_number(cell)
    if number is None:
        return None
    if year:
        return f"{year}-{number:02}"
    return next((month for month in period if int(month[5:]) == number), f"0000-{number:02}")
