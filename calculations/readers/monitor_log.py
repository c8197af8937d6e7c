"""A stack monitor's log: a row for each interval, with its time and the columns that a source names."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from calculations.document import Period
from calculations.files import Opened, Parsed
from calculations.readers.bases import bases_in
from calculations.result import NOTE, WARNING
from calculations.tables.faults import counted, quoted, refuse, rows_named, some
from calculations.tables.figures import ABOVE, BELOW, Figures, mark_of, read_figures
from calculations.tables.grid import Grid
from calculations.tables.headings import key, split_heading, unit_in
from calculations.tables.options import FileFormat
from calculations.tables.roles import note_other_sheets
from calculations.tables.table import Column, Table, choose_sheets, heading_row
from calculations.tables.times import Calendar

RUNNING, STOPPED, TEMPERATURE = "running", "stopped", "temperature"
# What loggers write in place of a reading.
NO_READING = (-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -99999, -999999)
_ON = ("yes", "y", "on", "true", "running", "run", "online", "operating")
_OFF = ("no", "n", "off", "false", "stopped", "stop", "offline", "down", "shutdown")

# Each channel's heading and unit.
Channels = Mapping[str, tuple[str, str | None]]


def read_log(
    opened: Opened,
    time: Sequence[str],
    channels: Channels,
    stopped_words: Sequence[str],
    options: FileFormat,
    period: Period,
) -> Parsed:
    """A column for each channel, in its unit and with NaN for no reading, beside each row's place and time."""
    parsed = Parsed({"labels": [], "has_24": False, "bases": []})
    wanted = {key(name) for name in (*time, *(heading for heading, _ in channels.values()))}

    def names(cell: str) -> set[str]:
        return {key(cell), key(split_heading(cell)[0])} & wanted

    def heading(grid: Grid) -> int:
        return heading_row(grid, lambda cell: bool(names(cell)))

    def fits(grid: Grid) -> bool:
        return {name for cell in grid.head[heading(grid)] for name in names(cell)} == wanted

    parts: list[Any] = []
    for name, grids in opened:
        chosen = choose_sheets(name, grids, options, fits)
        note_other_sheets(name, grids, chosen, parsed.remarks)
        for grid in chosen:
            table = Table(grid, heading(grid), options, parsed.remarks)
            columns = {channel: table.column(heading) for channel, (heading, _) in channels.items()}
            stamps = [table.column(heading) for heading in time]
            if not len(table):
                refuse(table.label, "there are no rows below the headings. Check that it is the right file.")
            times = Calendar(period, options.dates, table.faults, parsed.remarks).read(*stamps)
            for column in stamps:
                blank = [at for at in np.flatnonzero(np.isnan(times.seconds))[:1000] if not column.at(at)]
                table.faults.each(
                    table.rows, blank, column.name, lambda _: "This row has no time. Give it one, or remove it."
                )
            values = _values(table, columns, channels, [word.casefold() for word in stopped_words])
            table.faults.check()
            _check_others(table, [*stamps, *columns.values()])
            parsed.facts["bases"] += bases_in(
                columns.get("flow"), [c for n, c in columns.items() if n.startswith("of ")]
            )
            if np.isnan(times.seconds).any():
                refuse(table.label, f"row {table.rows[np.isnan(times.seconds).argmax()]} has no date. Give it one.")
            place = {"part": np.full(len(table), len(parts), np.int16), "row": table.rows.astype(np.int32)}
            clock = {"seconds": times.seconds.astype(np.int64), "offset": times.offsets.astype(np.float32)}
            parts.append(pa.table({**place, **clock, **values}))
            parsed.facts["labels"].append(table.label)
            parsed.facts["has_24"] |= times.has_24
    parsed.columns = pa.concat_tables(parts)
    return parsed


def _values(table: Table, columns: dict[str, Column], channels: Channels, stopped_words: list[str]) -> dict[str, Any]:
    mark = mark_of(table, columns.values())
    values = {STOPPED: np.zeros(len(table), bool)}
    for channel, column in columns.items():
        unit = channels[channel][1]
        if unit and column.unit and unit_in(column.unit, unit) != unit:
            message = (
                f"{table.label} gives {quoted(column.name)} in {column.unit}, and it is read as {unit}. "
                "Correct the unit, or say why the file's is wrong."
            )
            table.remarks.find("unit-differs", WARNING, message)
        if re.search(r"(?i)(@|\bat\b|corr|ref).*O[2₂]|corrected", f"{column.name} {column.unit}"):
            message = (
                f"{table.label}: {quoted(column.name)} is corrected to a reference oxygen level, which gives a wrong "
                "mass with a measured flow. Use the measured column, or say why."
            )
            table.remarks.find("unit-differs", WARNING, message)
        figures = read_figures(column, mark, table.faults, unit)
        stopped = figures.saying(stopped_words)
        values[STOPPED] |= stopped
        numbers = figures.values.copy()
        known = stopped | figures.saying([""])
        if channel == RUNNING:
            on, off = figures.saying(_ON), figures.saying(_OFF)
            numbers[on], numbers[off] = np.inf, 0  # infinite is a whole interval, in whatever unit
            known |= on | off
        _remark_on_words(table, column, figures, (figures.word_at >= 0) & ~known)
        values[channel] = _usable(table, column, numbers, figures, may_be_negative=channel == TEMPERATURE)
    return values


def _check_others(table: Table, used: list[Column]) -> None:
    """Columns that are not read, and may mark faulty readings or hold another substance."""
    for column in (column for column in table.columns if not any(column is one for one in used)):
        if unit_in(column.unit, "mg/Nm3 mg/m3 ppmv"):
            message = f"{table.label}: {quoted(column.name)} is a concentration, and is not read. Add it, or say why."
            table.remarks.find("column-not-read", WARNING, message)
        elif (
            not column.unit
            and column.name != table.options.only_column
            and len(states := column.distinct()[0]) in range(2, 50)
        ):
            named = re.search("status|flag|quality|valid", key(column.name))
            if named or any(re.match("cal(ib|$)|maint|invalid|fault|span|zero|purge", key(state)) for state in states):
                message = (
                    f"{table.label} has a column {quoted(column.name)} ({some([quoted(state) for state in states])}) "
                    "that is not read, so every number counts. If it marks faulty readings, keep only the sound rows "
                    "under file format."
                )
                table.remarks.find("column-not-read", WARNING, message)


def _remark_on_words(table: Table, column: Column, figures: Figures, cells: Any) -> None:
    if cells.any():
        counts = np.bincount(figures.word_at[cells])
        words = [
            f"{quoted(figures.words[at])} ({counts[at]:,})" for at in np.argsort(-counts, kind="stable") if counts[at]
        ]
        message = f"{table.label}, {column.name}: these are not readings, and count as gaps: {some(words)}."
        table.remarks.find("status-words", NOTE, message)


def _usable(table: Table, column: Column, numbers: Any, figures: Figures, *, may_be_negative: bool) -> Any:
    def remark(code: str, level: str, cells: Any, what: str) -> None:
        if cells.any():
            where = f"{counted(int(cells.sum()), 'reading')} ({rows_named(column.rows[cells])})"
            table.remarks.find(code, level, f"{table.label}, {column.name}: {where} {what}")

    if (negative := numbers < 0).any():
        absent = negative & np.isin(numbers, NO_READING)
        remark("status-words", NOTE, absent, "such as -999 are a logger's mark for no reading, and count as gaps.")
        numbers[absent] = np.nan
        if not may_be_negative:
            remark(
                "negative-readings", WARNING, negative & ~absent, "below zero count as zero. Say why they are drift."
            )
            numbers[negative & ~absent] = 0
    numbers[figures.bounds == BELOW] /= 2
    remark("non-detect", NOTE, figures.bounds == BELOW, "below a detection limit count as half of it.")
    remark("over-range", WARNING, figures.bounds == ABOVE, "above the range count as its top. Say why that is enough.")
    return numbers
