"""A stack monitor's log: the times and readings of the columns that a source names."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pyarrow as pa

from calculations.core.errors import InputError
from calculations.document import Period
from calculations.readers.bases import bases_in
from calculations.readers.monitor.settings import FLOW, RUNNING, STOPPED, TEMPERATURE, Channels, Rules
from calculations.readers.monitor.streams import Layout, TimedColumns, tag_layout, wide_layout
from calculations.readers.monitor.units import Stated, settle_unit
from calculations.readers.monitor.unread import chosen_to_ignore, stack_column, stack_numbers, warn_of_unread
from calculations.readers.monitor.values import NO_READING, values_of
from calculations.tables.faults import Remarks, quoted, refuse, some
from calculations.tables.figures import mark_of
from calculations.tables.files import Opened, Parsed
from calculations.tables.grid import Grid, release_memory
from calculations.tables.headings import key, split_heading
from calculations.tables.options import FileFormat
from calculations.tables.roles import note_other_sheets
from calculations.tables.table import Table, choose_sheets, heading_row, is_wordy
from calculations.tables.times import Calendar
from factors.substances import label

__all__ = ["NO_READING", "RUNNING", "STOPPED", "TEMPERATURE", "Channels", "read_log"]

NO_RULES = Rules()


def read_log(
    opened: Opened,
    time: Sequence[str],
    channels: Channels,
    stopped_words: Sequence[str],
    options: FileFormat,
    period: Period,
    rules: Rules = NO_RULES,
) -> Parsed:
    """Read monitor logs into columns: each row's origin and time, and each channel's readings.

    A channel is one measured quantity, such as flow or NOx. Readings are in the channel's unit, with NaN for a gap.
    """
    facts: dict[str, Any] = {"labels": [], "bases": [], "streams": [], "statuses": {}, "headings": {}}
    parsed = Parsed(facts | {"has_24": False, "own_times": bool(options.tags)})
    tags, stated, blocks, unread = options.tags, {name: list[Stated]() for name in channels}, [], []
    headings = [tags.name, tags.value] if tags else [heading for heading, _ in channels.values()]
    for table in _tables(opened, [*time, *headings], options, parsed.remarks):
        calendar = Calendar(period, options.dates, table.faults, parsed.remarks, dates_run_on=True)
        layout = (
            tag_layout(table, time, channels, rules, calendar, tags)
            if tags
            else wide_layout(table, time, channels, rules, calendar)
        )
        mark = mark_of(table, [column for stream in layout.streams for column in stream.columns.values()])
        stacks = _stacks(table, layout, rules)
        for stream in layout.streams:
            values = values_of(table, stream, channels, mark, stopped_words, rules)
            table.faults.check()
            blocks.append((_places(table, stream, values, stacks, parsed.facts), values))
            for name, column in stream.columns.items():
                stated[name].append(Stated(table.label, column, values))
                table.account.explain(column.title, f"Read as {_described(name)}", read=True)
        table.faults.check()
        _leave_out_rows_of_no_stream(table, layout)
        warn_of_unread(table, layout, channels, rules)
        unread += [column.name for column in layout.unread if column.name not in {c.name for c in table.columns}]
        parsed.facts["labels"].append(table.label)
        parsed.facts["own_times"] |= len(layout.streams) > 1
    _require_tags(stated, channels, rules, parsed, unread)
    for name, (_, unit) in channels.items():
        if unit:
            settle_unit(name, unit, stated[name], parsed.remarks)
        parsed.facts["headings"][name] = sorted({f"{file.column.name} {file.column.unit}" for file in stated[name]})
    for file in stated.get(FLOW, []):
        parsed.facts["bases"] += bases_in(file.column, [])
    parsed.facts["bases"] += bases_in(
        None, [f.column for name in stated if name.startswith("of ") for f in stated[name]]
    )
    parsed.columns = _joined(blocks, [STOPPED, *channels, *parsed.facts["statuses"]])
    return parsed


def _joined(blocks: list[tuple[dict[str, Any], dict[str, Any]]], names: list[str]) -> Any:
    """Join the streams' places and values into one table. `blocks` is emptied as it goes, to hold no second copy."""
    counts, columns = [len(values[STOPPED]) for _, values in blocks], {}
    for name in [*blocks[0][0], *names]:
        parts = [
            places.pop(name) if name in places else values.pop(name) if name in values else np.full(count, np.nan)
            for (places, values), count in zip(blocks, counts, strict=True)
        ]
        columns[name] = np.concatenate(parts) if parts[1:] else parts[0]
    return pa.table(columns)


def _tables(opened: Opened, headings: list[str], options: FileFormat, remarks: Remarks) -> Iterator[Table]:
    wanted = {key(heading.rpartition(" #")[0] or heading) for heading in headings}

    def names(cell: str) -> set[str]:
        return {key(cell), key(split_heading(cell)[0] if is_wordy(cell) else cell)} & wanted

    def top(grid: Grid) -> int:
        return heading_row(grid, lambda cell: bool(names(cell)))

    def fits(grid: Grid) -> bool:
        return {name for cell in grid.head[top(grid)] for name in names(cell)} == wanted

    def table_of(grid: Grid) -> Table:
        if not len(table := Table(grid, top(grid), options, remarks)):
            refuse(table.label, "there are no rows below the headings. Check that it is the right file.")
        table.grid = replace(grid, columns=[])
        return table

    # A table's columns may be a copy of its grid's, so nothing here holds a grid once its table is made.
    for name, grids in opened:
        chosen = list(choose_sheets(name, grids, options, fits))
        note_other_sheets(name, grids, chosen, remarks)
        del grids
        while chosen:
            table = table_of(chosen.pop(0))
            release_memory()
            yield table


def _stacks(table: Table, layout: Layout, rules: Rules) -> Any:
    """For each of the table's rows, the number of its stack, or 0."""
    unread = {column.index for column in layout.unread if not chosen_to_ignore(column, rules.ignored)}
    columns = [c for c in table.columns if c.index in unread and c.title not in table.account.columns]
    first = layout.streams[0] if layout.streams else None
    found = first and stack_column([column.take(first.places) for column in columns], first.times.seconds)
    if not found:
        return np.zeros(len(table), np.int32)
    return stack_numbers(next(column for column in columns if column.index == found.index))


def _places(
    table: Table, stream: TimedColumns, values: dict[str, Any], stacks: Any, facts: dict[str, Any]
) -> dict[str, Any]:
    """Where and when each of a stream's rows is. The stream is added to `facts`."""
    times, rows = stream.times, table.rows[stream.places]
    if (undated := np.isnan(times.seconds)).any():
        refuse(table.label, f"row {rows[undated.argmax()]} has no date. Enter the row's date.")
    if (names := sorted(values.keys() - {STOPPED})) not in facts["streams"]:
        facts["streams"].append(names)
    facts["statuses"] |= {status.name: status.covers for status in stream.statuses if status.name in values}
    facts["has_24"] |= times.has_24
    return {
        "part": np.full(len(rows), len(facts["labels"]), np.int16),
        "row": rows.astype(np.int32, copy=False),
        "stream": np.full(len(rows), facts["streams"].index(names), np.int16),
        "stack": stacks[stream.places],
        "seconds": times.seconds.astype(np.int64),
        "offset": times.offsets.astype(np.float32),
    }


def _leave_out_rows_of_no_stream(table: Table, layout: Layout) -> None:
    used = np.zeros(len(table), bool)
    for stream in layout.streams:
        used[stream.places] = True
    table.account.leave_out(table.rows[~used], "of tags that are not read")


def _require_tags(
    stated: dict[str, list[Stated]], channels: Channels, rules: Rules, parsed: Parsed, others: list[str]
) -> None:
    """Refuse the files if a tag that the source names is in none of them."""
    read = {key(name) for account in parsed.remarks.accounts for name, use in account.columns.items() if use["read"]}
    missing = [channels[name][0] for name, files in stated.items() if not files]
    missing += [name for name in rules.status_columns if not any(found.startswith(key(name)) for found in read)]
    if missing:
        listing = f" The file's other tags are: {some(list(dict.fromkeys(others)), 40)}." if others else ""
        raise InputError(
            "file",
            f"No row has the tag {some(list(map(quoted, missing)))}. Correct the tag's name in the source.{listing}",
        )


def _described(channel: str) -> str:
    return label(channel.removeprefix("of ")) if channel.startswith("of ") else channel
