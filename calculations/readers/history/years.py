"""Reporting years, as people write them."""

import datetime
import re
from typing import NamedTuple

FIRST_YEAR, LAST_YEAR = 1970, 2200
HOW_TO_WRITE = "Write a year such as 2023–24, FY24 or 2024."

_SPAN = re.compile(r"(?:fy ?)?((?:19|20)?\d\d) ?(?:[-–—/_]|to) ?((?:19|20)?\d\d)(?: ?fy)?")
_ONE = re.compile(r"(fy|cy)[ '’]?((?:19|20)?\d\d)|((?:19|20)\d\d)(?:\.0+)?")
_LAST_DAY = re.compile(
    r"(?:(\d{4})-(06-30|12-31)|(30[-/. ](?:0?6|june?)|31[-/. ](?:12|dec(?:ember)?))[-/. ](\d{4}))(?:[ t]00:00:00)?"
)


class Year(NamedTuple):
    """A year by the calendar year that it ends in. `is_financial` is None for a bare number, which may be either."""

    ending: int
    is_financial: bool | None

    def days(self, usually_financial: bool) -> tuple[datetime.date, datetime.date]:
        """Return the first and last day. A bare number means the usual kind of year."""
        if usually_financial if self.is_financial is None else self.is_financial:
            return datetime.date(self.ending - 1, 7, 1), datetime.date(self.ending, 6, 30)
        return datetime.date(self.ending, 1, 1), datetime.date(self.ending, 12, 31)


def year_named(text: str) -> Year | None:
    """Read a year, or return None if the text is not one.

    >>> [tuple(year_named(text)) for text in ("2023–24", "1999/2000", "FY24", "2024", "31/12/2024")]
    [(2024, True), (2000, True), (2024, True), (2024, None), (2024, False)]
    >>> year_named("2021-24"), year_named("2011-12-01")
    (None, None)
    """
    text, year = " ".join(text[:40].lower().split()), None
    if found := _SPAN.fullmatch(text):
        ending = _in_full(found[1]) + 1
        year = Year(ending, True) if str(ending).endswith(found[2]) else None
    elif found := _ONE.fullmatch(text):
        year = Year(_in_full(found[2] or found[3]), found[1] == "fy" if found[1] else None)
    elif found := _LAST_DAY.fullmatch(text):
        year = Year(int(found[1] or found[4]), "30" in (found[2] or found[3]))
    return year if year and FIRST_YEAR < year.ending <= LAST_YEAR else None


def _in_full(digits: str) -> int:
    number = int(digits)
    return number if number > 99 else number + (1900 if number >= 70 else 2000)
