"""A log's rows as typed columns, and the rules by which their times are read."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calculations.tables.files import Parsed

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

START, END = "start", "end"


@dataclass(frozen=True)
class Clock:
    """A source's settings for reading the times in its log."""

    interval_s: int
    zone: str | None
    # Whether a time marks the START or the END of its interval.
    marks: str | None
    # Which value to use if rows have the same time but different readings: "mean" or "last".
    repeats: str | None
    # For tags logged at different times, the longest time that one reading applies.
    hold_s: float | None = None
    # The channels that hold an amount for each interval, and those of them that are running totals.
    amounts: tuple[str, ...] = ()
    running_totals: tuple[str, ...] = ()


@dataclass(frozen=True)
class Readings:
    """One item for each row of a log. A channel is one measured thing, such as the flow. NaN means no reading."""

    # The name of each file or sheet. `part` is a position in this list.
    labels: list[str]
    part: Ints
    row: Ints
    # Channels that share their times make one stream. An ordinary log has one, and a historian has one for each tag.
    stream: Ints
    # A number for each stack that the log names, or 0 where it names none.
    stack: Ints
    # Seconds since 1970, on the plant's clock and in UTC.
    wall_s: Ints
    utc_s: Ints
    stopped: Flags
    values: dict[str, Floats]

    @classmethod
    def of(cls, log: Parsed) -> "Readings":
        """Build the readings from a parsed log. The times are not yet converted to UTC."""
        columns = {name: log.columns[name].to_numpy() for name in log.columns.column_names if name != "offset"}
        place = [columns.pop(name) for name in ("part", "row", "stream", "stack")]
        wall_s, stopped = columns.pop("seconds"), columns.pop("stopped")
        return cls(log.facts["labels"], place[0], place[1], place[2], place[3], wall_s, wall_s, stopped, columns)

    def __len__(self) -> int:
        return len(self.row)

    def take(self, which: Any) -> "Readings":
        """Return only the rows that `which` selects."""
        which = _as_slice(which)
        arrays = {field.name: getattr(self, field.name) for field in fields(self)}
        taken = {name: column[which] for name, column in arrays.items() if isinstance(column, np.ndarray)}
        values = {name: column[which] for name, column in self.values.items()}
        return replace(self, **{**arrays, **taken, "values": values})

    def place(self, index: int) -> str:
        """Return a row's file and row number, for a message."""
        return f"{self.labels[self.part[index]]}, row {self.row[index]}"


def _as_slice(which: Any) -> Any:
    """Turn a selection of most rows, in one unbroken run, into a slice. A slice needs no copy of the rows."""
    if not isinstance(which, np.ndarray) or which.dtype != bool or 2 * (count := np.count_nonzero(which)) <= len(which):
        return which
    run = slice(first := int(which.argmax()), first + count)
    return run if which[run].all() else which
