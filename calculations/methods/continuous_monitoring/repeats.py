"""Merges rows of a log that have the same time. Such rows are refused if they belong to different stacks."""

from dataclasses import dataclass

import numpy as np

from calculations.core.corrections import SEVERAL_STACKS
from calculations.core.dates import moment
from calculations.core.errors import InputError
from calculations.methods.continuous_monitoring.readings import Clock, Flags, Floats, Ints, Readings
from calculations.tables.faults import counted

CHOOSE_A_STACK = (
    "If the file has several stacks, choose one under file format, and add a source for each of the others."
)


@dataclass(frozen=True)
class Merged:
    """Rows in time order, with one row for each time. `keys` holds each row's interval number or time."""

    readings: Readings
    keys: Ints
    # The rows that were dropped, and the number of times at which their readings differed.
    repeats: Readings
    differing: int = 0


def merge_repeats(readings: Readings, keys: Ints, clock: Clock) -> Merged:
    """Sort the rows by `keys` and merge the rows that share a key.

    Differing readings need a rule in `clock.repeats`.
    """
    for run in (slice(None), slice(None, None, -1)):  # oldest first or newest first, which need no copy of the rows
        if (keys[run][1:] > keys[run][:-1]).all():
            return Merged(readings.take(run), keys[run], readings.take(slice(0)))
    order = np.argsort(keys, kind="stable").astype(np.int32)
    is_first = np.append(True, np.diff(keys[order]) > 0)
    is_last = np.roll(is_first, -1)
    kept, shared = is_last if clock.repeats == "last" else is_first, ~(is_first & is_last)
    merged, twins = readings.take(order[kept]), readings.take(order[shared])
    starts, differing = np.flatnonzero(is_first[shared]), 0
    if len(twins):
        differing = _count_differing(twins, is_first[shared], clock)
        merged.stopped[shared[kept]] = twins.stopped[starts]
        for name, column in twins.values.items():
            merged.values[name][shared[kept]] = _merged(column, starts, clock.repeats)
    return Merged(merged, keys[order[kept]], twins.take(~kept[shared]), differing)


def _count_differing(readings: Readings, is_first: Flags, clock: Clock) -> int:
    """Count the times at which rows have different readings. Refuse rows that cannot be merged."""
    starts = np.flatnonzero(is_first)
    _refuse_other_stacks(readings, is_first)
    _refuse_crowded(readings, starts, clock.interval_s)
    differ = np.zeros(len(starts), bool)
    for column in readings.values.values():
        differ |= np.fmin.reduceat(column, starts) < np.fmax.reduceat(column, starts)
    if differ.any() and clock.repeats is None:
        at, others = int(starts[differ][0]), int(differ.sum()) - 1
        more = f" The same goes for {counted(others, 'more time')}." if others else ""
        raise InputError(
            "file",
            f"{readings.place(at + 1)}: {moment(readings.wall_s[at + 1])} is also in {readings.place(at)}, with other "
            f"readings.{more} If the clock follows daylight saving, choose its time zone. {CHOOSE_A_STACK} Otherwise "
            "choose whether repeated times count as their mean or as the last reading.",
        )
    return int(differ.sum())


def _refuse_other_stacks(readings: Readings, is_first: Flags) -> None:
    stack = readings.stack
    if (other := ~is_first[1:] & (stack[1:] != stack[:-1]) & (stack[1:] > 0) & (stack[:-1] > 0)).any():
        SEVERAL_STACKS.applies()
        at = int(other.argmax())
        raise InputError(
            "file",
            f"{readings.place(at)} and {readings.place(at + 1)} have the same time, and name different stacks. "
            + CHOOSE_A_STACK,
        )


def _refuse_crowded(readings: Readings, starts: Ints, interval_s: int) -> None:
    spread_s = np.maximum.reduceat(readings.utc_s, starts) - np.minimum.reduceat(readings.utc_s, starts)
    if (crowded := spread_s > interval_s / 4).any():
        at = starts[crowded.argmax()]
        raise InputError(
            "file",
            f"{readings.place(at)} and {readings.place(at + 1)} are in one interval. If the logging interval changes "
            "part way through, export the whole log at a single interval.",
        )


def _merged(column: Floats, starts: Ints, rule: str | None) -> Floats:
    """Return the mean of the readings at each time, or else the last reading."""
    known = ~np.isnan(column)
    if rule == "mean":
        with np.errstate(invalid="ignore"):
            return np.asarray(
                np.add.reduceat(np.where(known, column, 0), starts) / np.add.reduceat(known.astype(int), starts)
            )
    last = np.maximum(np.maximum.reduceat(np.where(known, np.arange(len(column)), 0), starts), starts)
    return np.asarray(column[last])
