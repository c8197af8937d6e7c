"""Places a log's readings on the reporting period, allowing for time zones and repeated rows."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from calculations.core.dates import DAY_S, moment
from calculations.core.errors import InputError
from calculations.methods.continuous_monitoring.clocks import AUSTRALIAN_RULE, Span, clock_changes, in_utc
from calculations.methods.continuous_monitoring.holding import hold, longest_hold_s, pieces
from calculations.methods.continuous_monitoring.readings import END, START, Clock, Flags, Floats, Ints, Readings
from calculations.methods.continuous_monitoring.repeats import merge_repeats
from calculations.methods.continuous_monitoring.row_account import completed, note_outside, note_repeats
from calculations.methods.continuous_monitoring.slots import check_spacing, marks_of, slots_of
from calculations.readers.monitor import running_totals
from calculations.readers.monitor.settings import FLOW, RUNNING, STOPPED
from calculations.tables.account import OUTSIDE_PERIOD, REPEATS
from calculations.tables.faults import MAX_EXAMINED, once_each
from calculations.tables.files import Parsed
from calculations.working import Working
from factors.numbers import display

__all__ = ["AUSTRALIAN_RULE", "END", "START", "Clock", "Timeline"]


@dataclass(frozen=True)
class _Placed:
    """Pieces of the period in order. `begins` and `lengths` are in intervals, from the period's start."""

    begins: Floats | Ints
    lengths: Floats
    wall_s: Ints
    stopped: Flags
    values: dict[str, Floats]
    # For each channel, its rows, and the position among them of each piece's reading.
    origins: dict[str, tuple[Readings, Any]]
    # By reason, the rows that no piece uses.
    left_out: dict[str, list[Readings]]


class Timeline:
    """The pieces of the period for which a log has a row, in order. In an ordinary log, each piece is one interval.

    `values` has each channel's reading for each piece, `slots` the interval in which it begins, and `hours` its length.
    The period has `count` intervals.
    """

    def __init__(self, working: Working, log: Parsed, clock: Clock) -> None:
        self.working, self.clock, self.labels = working, clock, log.facts["labels"]
        readings, period = in_utc(working, Readings.of(log), log.columns["offset"].to_numpy(), clock)
        self.headings: dict[str, list[str]] = log.facts["headings"]
        self._period, self._has_own_times = period, log.facts["own_times"]
        self.count = round((period.end_s - period.start_s) / clock.interval_s)
        place = _by_own_times if log.facts["own_times"] else _by_interval
        self._placed = placed = place(working, log, readings, period, clock)
        self.slots: Ints = placed.begins.astype(np.int64, copy=False)
        lengths = placed.lengths if self._has_own_times else 1
        self.hours: Floats = np.broadcast_to(lengths * (clock.interval_s / 3600), len(self.slots))
        self.values: dict[str, Any] = {**_with_statuses(placed.values, log.facts["statuses"]), STOPPED: placed.stopped}
        used = list({id(rows): rows for rows, _ in placed.origins.values()}.values())
        self.accounts = completed(log.remarks.accounts, used, placed.left_out)

    def place(self, index: int, channel: str = "") -> str:
        """Return the file and row of a piece's reading, from `channel` if that channel has a reading there."""
        origins = self._placed.origins
        found = [origins[name] for name in (channel, *origins) if name in origins]
        return next(rows.place(int(at[index])) for rows, at in found if at[index] >= 0)

    def refuse(self, channel: str, pieces: Flags, heading: str, message: str) -> None:
        """Raise one error for a fault in these pieces, if there are any."""
        if len(found := np.flatnonzero(pieces)):
            problems = [(f"{self.place(int(at), channel)}, {heading}", message) for at in found[:MAX_EXAMINED]]
            raise InputError("file", *once_each(problems, len(found[MAX_EXAMINED:])))

    def readings(self, channel: str) -> Floats:
        """Return a channel's readings in order. A reading that spans several pieces appears once."""
        return self._placed.origins[channel][0].values[channel]

    def intervals(self, which: Flags) -> int:
        """Count the intervals that these pieces make up."""
        if not self._has_own_times:
            return int(np.count_nonzero(which))
        return max(round(self._placed.lengths[which].sum()), int(which.any()))

    def seconds_by_interval(self, weights: Floats) -> Floats:
        """For each interval of the period, add up each piece's weight × its seconds in that interval."""
        if not self._has_own_times:
            return np.bincount(self.slots, weights * self.clock.interval_s, self.count).astype(float, copy=False)
        slots, piece, seconds = self._overlaps
        return np.bincount(slots, weights[piece] * seconds)[: self.count].astype(float, copy=False)

    @cached_property
    def _overlaps(self) -> tuple[Ints, Ints, Floats]:
        """Cut the period at each edge of an interval or a piece. Give each cut's interval, piece and seconds."""
        interval_s, placed = self.clock.interval_s, self._placed
        from_s, to_s = (np.rint(at * interval_s) for at in (placed.begins, placed.begins + placed.lengths))
        edges_s = np.unique(np.concatenate([np.arange(self.count + 1) * interval_s, from_s, to_s]))
        piece = np.searchsorted(from_s, edges_s[:-1], side="right") - 1
        seconds = np.diff(edges_s) * ((piece >= 0) & (edges_s[:-1] < to_s[piece]))
        return (edges_s[:-1] // interval_s).astype(np.int64), piece, seconds

    def spacing_s(self, channel: str) -> float:
        """Return the usual time between a channel's readings."""
        steps_s = np.diff(self._placed.origins[channel][0].utc_s) if self._has_own_times else ()
        return float(np.median(steps_s)) if len(steps_s) else self.clock.interval_s

    def clock_changes(self) -> tuple[tuple[int, int], ...]:
        """List the seconds of the period at which the plant's clock changes, each with the change since its start."""
        rows = max((rows for rows, _ in self._placed.origins.values()), key=len)
        return clock_changes(rows, self._period, self.working.context.period.start, self.clock.zone)

    @cached_property
    def month_edges(self) -> Ints:
        """The interval with which each month of the period begins by the plant's clock, and then `count`."""
        changes = self.clock_changes()
        midnights_s = DAY_S * np.cumsum([0, *self.working.context.period.months.values()])[:-1]
        ahead_s = [next(ahead for at, ahead in reversed(changes) if at <= wall_s) for wall_s in midnights_s]
        return np.append(np.rint((midnights_s - ahead_s) / self.clock.interval_s), self.count).astype(np.int64)

    def by_month(self, amounts: Floats) -> Floats:
        """Add up the pieces' amounts in each month."""
        edges = np.searchsorted(self.slots, self.month_edges)
        return np.array([amounts[start:end].sum() for start, end in pairwise(edges)])

    def gaps(self, covered: Any, most: int) -> list[dict[str, Any]]:
        """List the longest gaps in the period, up to `most` of them."""
        begins, ends = self._placed.begins, self._placed.begins + self._placed.lengths
        joined = covered[:-1] & covered[1:] & (ends[:-1] == begins[1:])
        starts = np.append(0, ends[covered & ~np.append(joined, False)])
        untils = np.append(begins[covered & ~np.append(False, joined)], self.count)
        lengths = np.round((untils - starts) * self.clock.interval_s) / 3600
        longest = np.flatnonzero(lengths > 0)
        return [
            {"start": self._wall(float(starts[at])), "hours": float(lengths[at])}
            for at in longest[np.argsort(-lengths[longest], kind="stable")[:most]]
        ]

    def _wall(self, position: float) -> str:
        """Format a position in the period as local time, using the clock of the row before it."""
        begins = self._placed.begins
        near = max(int(np.searchsorted(begins, position, side="right")) - 1, 0)
        return moment(self._placed.wall_s[near] + round((position - begins[near]) * self.clock.interval_s))


def _by_interval(working: Working, log: Parsed, readings: Readings, period: Span, clock: Clock) -> _Placed:
    """Place an ordinary log, which has one row for each interval."""
    count = round((period.end_s - period.start_s) / clock.interval_s)
    check_spacing(readings, clock.interval_s)
    slots = slots_of(working, readings.utc_s - period.start_s, count, clock, has_24=log.facts["has_24"])
    inside = (slots >= 0) & (slots < count)
    outside = readings.take(~inside)
    note_outside(working.context, [outside], any_inside=bool(inside.any()))
    if len(outside):
        readings, slots = readings.take(inside), slots[inside]
    merged = merge_repeats(readings, slots, clock)
    note_repeats(working.context, [merged], clock.repeats)
    rows = _without_running_totals(merged.readings, np.append(False, np.diff(merged.keys) == 1), clock)
    origins = dict.fromkeys(rows.values, (rows, np.arange(len(rows), dtype=np.int32)))
    left_out = {OUTSIDE_PERIOD: [outside], REPEATS: [merged.repeats]}
    lengths = np.broadcast_to(1.0, len(rows))  # takes no memory
    return _Placed(merged.keys, lengths, rows.wall_s, rows.stopped, rows.values, origins, left_out)


def _by_own_times(working: Working, log: Parsed, readings: Readings, period: Span, clock: Clock) -> _Placed:
    """Place a log in which each tag has its own times."""
    interval_s, longest_s = clock.interval_s, longest_hold_s(clock)
    slots, count = (readings.utc_s - period.start_s) // interval_s, (period.end_s - period.start_s) // interval_s
    marks = marks_of(working, slots, count, clock, has_24=log.facts["has_24"])
    working.note(
        "Tags",
        "Each tag has its own times. A reading applies until the tag's next reading, if that comes within "
        f"{display(longest_s / 3600, 3)} h. Otherwise the reading applies for one interval, and the remaining time is "
        "a gap.",
    )
    logged = Span(int(readings.utc_s.min()), int(readings.utc_s.max()))
    channels, merges, outside = {}, [], []
    for name, column in readings.values.items():
        streams = [number for number, names in enumerate(log.facts["streams"]) if name in names]
        own = replace(readings, values={name: column}).take(np.isin(readings.stream, streams))
        merges.append(merged := merge_repeats(own, own.utc_s, clock))
        own = _without_running_totals(merged.readings, np.diff(merged.keys, prepend=0) <= longest_s, clock)
        is_state = own.stopped | (name == RUNNING or name in log.facts["statuses"])
        held = hold(own, is_state | ((own.values[name] == 0) & (name == FLOW)), clock, marks, logged)
        inside = (held.to_s > period.start_s) & (held.from_s < period.end_s)
        channels[name] = held.take(inside)
        outside.append(own.take(~inside))
    note_outside(working.context, outside, any_inside=any(len(held.readings) for held in channels.values()))
    note_repeats(working.context, merges, clock.repeats)

    starts_s, lengths_s, holding = pieces(channels, period)
    rows = {name: held.readings for name, held in channels.items()}
    values = {name: np.append(rows[name].values[name], np.nan)[at] for name, at in holding.items()}
    stopped = np.any([np.append(rows[name].stopped, False)[at] for name, at in holding.items()], axis=0)
    ahead_s = np.zeros(len(starts_s), np.int64)
    for name, at in holding.items():
        ahead_s[at >= 0] = (rows[name].wall_s - rows[name].utc_s)[at[at >= 0]]
    return _Placed(
        (starts_s - period.start_s) / interval_s,
        lengths_s / interval_s,
        starts_s + ahead_s,
        stopped,
        values,
        {name: (rows[name], at) for name, at in holding.items()},
        {OUTSIDE_PERIOD: outside, REPEATS: [merged.repeats for merged in merges]},
    )


def _without_running_totals(rows: Readings, follows: Flags, clock: Clock) -> Readings:
    totals = rows.values.keys() & set(clock.running_totals)
    own = {name: running_totals.amounts(rows.values[name], follows) for name in totals}
    return replace(rows, values=rows.values | own)


def _with_statuses(values: dict[str, Floats], statuses: dict[str, list[str]]) -> dict[str, Floats]:
    """Blank the readings that a status tag covers, wherever that status is not valid (NaN)."""
    values = dict(values)
    for status, channels in statuses.items():
        invalid = np.isnan(values.pop(status))
        values |= {name: np.where(invalid, np.nan, values[name]) for name in channels}
    return values
