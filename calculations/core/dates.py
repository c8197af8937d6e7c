"""Reads dates and times of day, in the many ways that people and instruments write them."""

import calendar
import datetime
import re
from contextlib import suppress
from functools import lru_cache

DAY_S = 86_400

_MONTH_NAMES = (
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
)
_MONTHS = {name[:size]: number for number, name in enumerate(_MONTH_NAMES, start=1) for size in (3, 4, 9)}
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*")
_CLOCK = re.compile(
    r"(\d\d?):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt|a[ecw][sd]t)?\s*(?:([-+])(\d\d?):?(\d\d)?)?"
)
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "aest": 10, "aedt": 11, "acst": 9.5, "acdt": 10.5, "awst": 8, "awdt": 9}


@lru_cache(maxsize=4096)
def date_readings(text: str) -> tuple[datetime.date | None, datetime.date | None]:
    """Read a date both day first and month first. The two results are the same if the order is unambiguous.

    >>> [str(day) for day in date_readings("01/07/2024")], [str(day) for day in date_readings("28-May-26")]
    (['2024-07-01', '2024-01-07'], ['2026-05-28', '2026-05-28'])
    >>> date_readings("26.11.2025")
    (datetime.date(2025, 11, 26), None)
    """
    text = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", _WEEKDAY.sub("", text[:60].strip().lower()))
    if re.fullmatch(r"(19|20)\d{6}", text, re.ASCII):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    parts = re.findall(r"[a-z]+|[0-9]+", text)
    if len(parts) != 3 or re.search(r"[^a-z0-9\s,./-]", text):
        return None, None
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        return (day := _date(first, second, third)), day
    if first.isalpha():
        return (day := _date(third, first, second)), day
    return (day := _date(third, second, first)), day if second.isalpha() else _date(third, first, second)


def _date(year: str, month: str, day: str) -> datetime.date | None:
    with suppress(ValueError, OverflowError):
        if len(year) in (2, 4):
            century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
            return datetime.date(century + int(year), _MONTHS.get(month) or int(month), int(day))
    return None


def seconds_of(day: datetime.date) -> int:
    """Return the seconds from 1970 to the start of a day, with no time zone."""
    return calendar.timegm(day.timetuple())


def moment(seconds: int) -> str:
    """Format seconds since 1970 as a date and time.

    >>> moment(1719795600)
    '2024-07-01 01:00'
    """
    return (datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=int(seconds))).isoformat(" ").removesuffix(":00")


def read_clock(text: str) -> tuple[int, int | None] | None:
    """Read a time of day as seconds since midnight, with its offset from UTC in seconds if one is written.

    >>> read_clock("24:00"), read_clock("12:30 AM"), read_clock("02:00:00+11:00")
    ((86400, None), (1800, None), (7200, 39600))
    """
    text = re.sub(r"^(\d\d?:\d\d)\s*(-|–|to)\s*\d\d?:\d\d$", r"\1", text[:60].strip().lower())  # a range, by its start
    if not (found := _CLOCK.fullmatch(text)):
        return None
    hour, minute, second, half, zone, sign, zone_hour, zone_minute = found.groups()
    if half and int(hour) > 12:
        return None
    hours = int(hour) % 12 + 12 * (half == "p") if half else int(hour)
    seconds = 3600 * hours + 60 * int(minute) + round(float((second or "0").replace(",", ".")))
    offset = None if zone is None else round(3600 * _ZONE_HOURS[zone])
    if sign:
        offset = int(f"{sign}1") * (3600 * int(zone_hour) + 60 * int(zone_minute or 0))
    return (seconds, offset) if seconds <= DAY_S else None
