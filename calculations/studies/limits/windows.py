"""Block and rolling averages of readings that are one interval apart."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calculations.equations.kept_readings import Floats, Series
from calculations.studies.limits.outcome import snapped

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

# An average needs readings for this share of its running time. Licences differ, so the figure is Stackledger's own.
MIN_VALID_SHARE = 0.75
HOUR_S = 3600


@dataclass(frozen=True)
class Windows:
    """The intervals that each average covers, from `first` to just before `stop`."""

    first: Ints
    stop: Ints
    rolling: bool

    def sums(self, values: Floats) -> Floats:
        """Add up the values in each window."""
        if not self.rolling:
            return np.add.reduceat(values, self.first)
        return rolling_sums(values, int(self.stop[0]))

    def cover(self, which: Flags, count: int) -> Flags:
        """Mark the intervals that are in any of these windows."""
        opened, closed = (np.bincount(edge[which], minlength=count + 1) for edge in (self.first, self.stop))
        return np.cumsum(opened - closed)[:count] > 0


def rolling_sums(values: Floats, size: int) -> Floats:
    """Add up every `size` values in a row.

    Each window is the tail of one block and the head of the next. Nothing is subtracted, so one huge reading cannot
    spoil the precision of the windows after it, as it would with a running total.

    >>> rolling_sums(np.array([1.0, 2, 3, 4, 5]), 2).tolist()
    [3.0, 5.0, 7.0, 9.0]
    """
    count = len(values) - size + 1
    blocks = np.append(values, np.zeros(-len(values) % size)).reshape(-1, size)
    tails = np.cumsum(blocks[:, ::-1], axis=1)[:, ::-1].ravel()
    heads = np.cumsum(blocks, axis=1)
    heads[:, -1] = 0  # a window that is one whole block is in `tails` already
    return np.asarray(tails[:count] + heads.ravel()[size - 1 : size - 1 + count])


def rolling_windows(count: int, size: int) -> Windows:
    """Every window of `size` intervals that lies wholly within `count` intervals."""
    first = np.arange(count - size + 1)
    return Windows(first, first + size, rolling=True)


def block_windows(
    count: int, size: int, interval_s: float, clock_changes: tuple[tuple[int, int], ...] = ((0, 0),)
) -> Windows:
    """Consecutive blocks from the first interval. Blocks of over an hour follow the clock through daylight saving."""
    first = np.arange(0, count, size)
    if size * interval_s > HOUR_S and clock_changes[1:]:
        at_s, shifts_s = np.array(clock_changes).T
        wall_s = np.arange(0, count + size, size) * interval_s
        shift_s = shifts_s[np.searchsorted(np.maximum.accumulate(at_s + shifts_s), wall_s, side="right") - 1]
        first = np.unique(np.append(0, np.rint((wall_s - shift_s) / interval_s).astype(np.int64)))
        first = first[(first >= 0) & (first < count)]
    return Windows(first, np.append(first[1:], count), rolling=False)


@dataclass(frozen=True)
class Averages:
    """The averages that count, and what is left unchecked."""

    values: Floats
    first: Ints
    stop: Ints
    # The windows that have readings but too few of them, and how many of those average above the limit.
    too_few: int
    too_few_above: int
    # For each interval, the running time that has no reading or is in no average that counts.
    unchecked_s: Floats


def averages_of(series: Series, windows: Windows, allowed: float, min_share: float = MIN_VALID_SHARE) -> Averages:
    """Average each window's readings over the time that the plant ran.

    A window with too few readings counts only if it would be above the limit even with zero for its gaps.
    """
    amounts, valid_s, running_s = map(windows.sums, (series.values * series.valid_s, series.valid_s, series.running_s))
    has_readings = valid_s > 0
    if windows.rolling:  # after a shutdown, a window would shrink to the last few readings before the plant stopped
        has_readings[1:] &= series.running_s[windows.stop[1:] - 1] > 0
    values, at_least = (
        snapped(np.divide(amounts, seconds, out=np.zeros(len(amounts)), where=has_readings), allowed)
        for seconds in (valid_s, running_s)
    )
    counts = has_readings & ((valid_s >= min_share * running_s * (1 - 1e-9)) | (at_least > allowed))
    too_few = has_readings & ~counts
    unchecked_s = series.running_s - series.valid_s * windows.cover(counts, len(series.values))
    return Averages(
        values[counts],
        windows.first[counts],
        windows.stop[counts],
        int(too_few.sum()),
        int((values[too_few] > allowed).sum()),
        np.where(unchecked_s > 1e-6, unchecked_s, 0),
    )
