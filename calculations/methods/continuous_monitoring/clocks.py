"""Converts a log's local times to UTC, allowing for daylight saving."""

import datetime
from dataclasses import dataclass, replace
from zoneinfo import ZoneInfo

import numpy as np

from calculations.core import finding_kinds
from calculations.core.dates import DAY_S, seconds_of
from calculations.core.errors import InputError
from calculations.methods.continuous_monitoring.readings import Clock, Flags, Floats, Ints, Readings
from calculations.working import Working

# Every Australian state that has daylight saving changes its clocks at the same local times.
AUSTRALIAN_RULE = "Australia/Sydney"
_STEP_S = 1800


@dataclass(frozen=True)
class Span:
    """The reporting period, in seconds since 1970."""

    start_s: int
    end_s: int


class ZoneOffsets:
    """A time zone's offset from UTC in each half hour of the period, and of a day on either side.

    When daylight saving ends, the clock shows one hour twice. `first_s` and `second_s` are the offsets on each pass.
    """

    def __init__(self, zone: str, period: Span) -> None:
        self._from_s = period.start_s - DAY_S
        base, second = datetime.datetime(1970, 1, 1, tzinfo=ZoneInfo(zone)), datetime.timedelta(seconds=1)
        times = [base + s * second for s in range(self._from_s, period.end_s + DAY_S, _STEP_S)]
        self.first_s, self.second_s = (
            np.array([(time.replace(fold=fold).utcoffset() or 0 * second) // second for time in times])
            for fold in (0, 1)
        )
        self.repeated: Flags = self.first_s > self.second_s
        self.skipped: Flags = self.first_s < self.second_s

    def half_hours(self, wall_s: Ints) -> Ints:
        """Return the index of the half hour that holds each local time."""
        return np.clip((wall_s - self._from_s) // _STEP_S, 0, len(self.first_s) - 1)


def in_utc(working: Working, readings: Readings, offsets_s: Floats, clock: Clock) -> tuple[Readings, Span]:
    """Convert the rows and the period to UTC. `offsets_s` holds each row's logged offset, or NaN if it has none."""
    dates = working.context.period
    period = Span(seconds_of(dates.start), seconds_of(dates.end) + DAY_S)
    has_offsets = not np.isnan(offsets_s).all()
    if clock.zone:
        working.note("Clock", f"Times are those of {clock.zone}, with its daylight saving.")
        return _by_zone(readings, offsets_s, ZoneOffsets(clock.zone, period), period)
    if has_offsets:
        return _by_written_offsets(working, readings, offsets_s, period)
    longest = readings.stream == np.bincount(readings.stream).argmax()
    if clock.interval_s <= 3600 and _follows_daylight_saving(readings.wall_s[longest], period):
        working.note(
            "Clock",
            "The log repeats the hour in which daylight saving ends, so we assumed that the clock follows daylight "
            "saving.",
        )
        return _by_zone(readings, offsets_s, ZoneOffsets(AUSTRALIAN_RULE, period), period)
    return readings, period


def clock_changes(
    rows: Readings, period: Span, first_day: datetime.date, zone: str | None
) -> tuple[tuple[int, int], ...]:
    """List each second of the period at which the clock changes, with how far it is then ahead of where it began."""
    if zone:
        times_s, info = np.arange(period.start_s, period.end_s, _STEP_S), ZoneInfo(zone)
        offsets = (datetime.datetime.fromtimestamp(time_s, info).utcoffset() for time_s in times_s.tolist())
        ahead_s = np.array([offset.total_seconds() if offset else 0 for offset in offsets], np.int64)
    else:
        times_s, ahead_s = rows.utc_s, rows.wall_s - rows.utc_s
    began_s = seconds_of(first_day) - period.start_s
    changes = np.flatnonzero(np.append(ahead_s[:1] != began_s, ahead_s[1:] != ahead_s[:-1]))
    return ((0, 0), *((max(int(times_s[at]) - period.start_s, 0), int(ahead_s[at]) - began_s) for at in changes))


def _by_written_offsets(working: Working, readings: Readings, offsets_s: Floats, period: Span) -> tuple[Readings, Span]:
    if (missing := np.isnan(offsets_s)).any():
        place = readings.place(int(missing.argmax()))
        raise InputError(
            "file", f"{place}: other times have an offset from UTC, but this time has none. Choose the time zone."
        )
    if not offsets_s.any():
        message = "The times are in UTC, so the period is taken to start at midnight UTC. Choose the plant's time zone."
        working.context.add_finding(finding_kinds.UTC_TIMES, message, field="time_zone")
    start_s, end_s = (
        edge - int(offsets_s[np.abs(readings.wall_s - edge).argmin()]) for edge in (period.start_s, period.end_s)
    )
    return replace(readings, utc_s=readings.wall_s - offsets_s.astype(np.int64)), Span(start_s, end_s)


def _by_zone(readings: Readings, offsets_s: Floats, zone: ZoneOffsets, period: Span) -> tuple[Readings, Span]:
    at = zone.half_hours(readings.wall_s)
    shift_s = zone.first_s[at]
    twice = np.flatnonzero(zone.repeated[at])
    second = twice[_is_second_showing(readings.take(twice))]
    shift_s[second] = zone.second_s[at[second]]
    written = ~np.isnan(offsets_s)
    shift_s[written] = offsets_s[written]
    edges = np.array([period.start_s, period.end_s])
    start_s, end_s = (edges - zone.first_s[zone.half_hours(edges)]).tolist()
    return replace(readings, utc_s=readings.wall_s - shift_s), Span(start_s, end_s)


def _is_second_showing(readings: Readings) -> Flags:
    """Mark the rows from the second pass through the hour that repeats when daylight saving ends."""
    seen: dict[tuple[int, ...], bool] = {}
    second = []
    for row in zip(readings.wall_s.tolist(), readings.part.tolist(), readings.stream.tolist(), strict=True):
        second.append(seen.get(row, False))
        seen[row] = not second[-1]
    return np.array(second, bool)


def _follows_daylight_saving(wall_s: Ints, period: Span) -> bool:
    """Whether a log repeats the hour in which Australian daylight saving ends, and skips the one in which it starts."""
    if (np.diff(wall_s) > 0).all():
        return False
    zone = ZoneOffsets(AUSTRALIAN_RULE, period)
    at = zone.half_hours(wall_s)
    inside, beside = wall_s[zone.repeated[at]], wall_s[(np.roll(zone.repeated, 2) & ~zone.repeated)[at]]
    return len(set(inside)) < len(inside) and len(set(beside)) == len(beside) and not zone.skipped[at].any()
