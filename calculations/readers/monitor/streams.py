"""Which times go with which readings in a monitor's log.

An ordinary log has one time for a whole row. A historian may give each tag its own column of times, or give each
reading its own row. Channels that share their times make a stream.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pyarrow.compute as pc

from calculations.core import finding_kinds
from calculations.core.corrections import FILES_OWN_UNIT, OWN_TIMES
from calculations.readers.monitor.settings import RUNNING, Channels, Rules
from calculations.tables.faults import quoted, some
from calculations.tables.grid import flags
from calculations.tables.headings import is_unit, key, same, split_heading, unit_of
from calculations.tables.options import Tags
from calculations.tables.table import Column, Table
from calculations.tables.times import Calendar, Times

MAX_TAGS_EXAMINED = 200
_TIME = re.compile("timestamp|datetime|time|date")
UNITS_HEADING = re.compile("(eng(ineering)?)?(units?|uom|eu)|unitsofmeasure")


@dataclass
class Status:
    """A column that says whether readings are valid, and the channels that it applies to."""

    name: str
    column: Column
    covers: list[str]


@dataclass
class TimedColumns:
    """One stream: channels that share the same times. `places` are positions among the table's rows."""

    places: Any
    times: Times
    columns: dict[str, Column] = field(default_factory=dict)
    statuses: list[Status] = field(default_factory=list)


@dataclass
class Layout:
    """A log's columns, grouped into streams."""

    streams: list[TimedColumns]
    # The columns, and a historian's tags, that no stream reads.
    unread: list[Column]


def wide_layout(table: Table, time: Sequence[str], channels: Channels, rules: Rules, calendar: Calendar) -> Layout:
    """Find the streams in a log that has a column for each channel."""
    columns = {name: _with_unit_beside(table, table.column(heading)) for name, (heading, _) in channels.items()}
    statuses = [
        Status(f"status {n}", table.column(heading), _covered(heading, channels))
        for n, heading in enumerate(rules.status_columns)
    ]
    stamps = [_first_headed(table, heading, twins=len(time) == 1) for heading in time]
    main = TimedColumns(np.arange(len(table), dtype=np.int32), calendar.read(*stamps), columns, statuses)
    read = {column.index for column in (*stamps, *columns.values(), *(status.column for status in statuses))}
    others = [column for column in table.columns if column.index not in read]
    streams = [(main, stamps)]
    for column, owned in _own_time_columns(others, stamps, columns):
        times = calendar.read(column)
        others.remove(column)
        table.account.explain(
            column.title, f"The times of {some([quoted(columns[name].name) for name in owned])}", read=True
        )
        if not _same_times(times, main.times):
            streams.append((_split_off(table, main, column, times, owned), [column]))
    for column in stamps:
        table.account.explain(column.title, "Read as the time", read=True)
    if streams[1:]:
        return Layout([_without_empty_rows(table, *pair) for pair in streams], others)
    _require_times(table, main, stamps)
    return Layout([main], others)


def tag_layout(
    table: Table, time: Sequence[str], channels: Channels, rules: Rules, calendar: Calendar, tags: Tags
) -> Layout:
    """Find the streams in a historian's export that has a row for each reading. A file need not have every tag."""
    names, values, stamps = table.column(tags.name), table.column(tags.value), [table.column(each) for each in time]
    units = next((column for column in table.columns if UNITS_HEADING.fullmatch(key(column.name))), None)
    qualities = [column for heading in rules.status_columns if (column := table.find(heading))]
    for column, use in [
        (names, "the tag"),
        (values, "the reading"),
        (units, "the unit"),
        *((c, "the time") for c in stamps),
    ]:
        if column:
            table.account.explain(column.title, f"Read as {use}", read=True)
    times, (texts, codes) = calendar.read(*stamps), names.distinct()
    table.faults.each(
        table.rows, np.flatnonzero(~_filled(names)), names.name, lambda _: "This row has no tag. Enter the tag's name."
    )

    def stream_of(heading: str) -> tuple[TimedColumns, Column]:
        found = _tags_named(heading, texts)
        places = np.flatnonzero(np.isin(codes, found))
        stream = TimedColumns(places, Times(times.seconds[places], times.offsets[places], times.has_24))
        return stream, tag_column(texts[found[0]] if found else heading, values, units, places)

    streams = []
    for name, (heading, _) in channels.items():
        stream, stream.columns[name] = stream_of(heading)
        stream.statuses = [Status("", column.take(stream.places), [name]) for column in qualities]
        streams.append(stream)
    for n, heading in enumerate(rules.status_columns):
        if not table.find(heading):
            stream, column = stream_of(heading)
            stream.statuses = [Status(f"status {n}", column, _covered(heading, channels))]
            streams.append(stream)
    wanted = np.zeros(len(table), bool)
    for stream in streams:
        wanted[stream.places] = True
        _require_times(table, stream, stamps)
    read = [names, values, units, *stamps, *qualities]
    unread = [column.take(np.flatnonzero(wanted)) for column in table.columns if not any(column is one for one in read)]
    for n, code in enumerate(np.unique(codes[~wanted])):
        places = np.flatnonzero(codes == code) if n < MAX_TAGS_EXAMINED else np.flatnonzero(~wanted)[:1]
        unread.append(tag_column(texts[code], values, units, places))
    return Layout([stream for stream in streams if len(stream.places)], unread)


def _tags_named(heading: str, texts: list[str]) -> list[int]:
    for name in (same, key, lambda text: key(split_heading(text)[0])):
        found = [at for at, text in enumerate(texts) if name(text) in (same(heading), key(heading))]
        if len({same(texts[at]) for at in found}) == 1:
            return found
    return []


def tag_column(tag: str, values: Column, units: Column | None, places: Any) -> Column:
    """One tag's readings as a column of their own. Where its unit changes, each cell carries its own."""
    column = replace(values.take(places), name=tag, unit=unit_of(tag) or values.unit, twins_before=0)
    return _with_units(column, units.take(places)) if units else column


def _with_unit_beside(table: Table, column: Column) -> Column:
    """Give a channel its unit from a column such as "NOx units", if there is one."""
    for other in table.columns:
        named = UNITS_HEADING.fullmatch(key(other.name).removeprefix(key(column.stem))) and other is not column
        beside = key(other.name).startswith(key(column.stem)) or other.index == column.index + 1
        if named and beside and any(map(is_unit, other.distinct()[0][:20])):
            table.account.explain(other.title, f"The unit of {quoted(column.name)}", read=True)
            return _with_units(column, other)
    return column


def _with_units(column: Column, units: Column) -> Column:
    stated = {same(text): text for text in units.distinct()[0] if text}
    if len(stated) < 2:
        return replace(column, unit=next(iter(stated.values()), column.unit))
    FILES_OWN_UNIT.applies()
    numeric = pc.match_substring_regex(column.text, r"\d$")
    joined = pc.binary_join_element_wise(column.text, units.text, " ")
    return replace(column, unit="", cells=pc.if_else(numeric, joined, column.text))


def _covered(status: str, channels: Channels) -> list[str]:
    """List the channels that a status column applies to: those that it names, as "NOx status" does, or else all."""
    measured = {name: heading for name, (heading, _) in channels.items() if name != RUNNING}
    return [name for name, heading in measured.items() if _names(status, heading)] or list(measured)


def _names(heading: str, channel: str) -> bool:
    """Whether a heading has all the words of a channel's name, as "NOx time" has those of "NOx (ppm)"."""
    name = split_heading(channel)[0]
    own, words = (re.findall(r"[^\W_]+", same(text)) for text in (name, heading))
    joined = re.fullmatch(f"{re.escape(key(name))}(status|state|flag|quality|{_TIME.pattern})", key(heading))
    return bool(own and (set(own) < set(words) or joined))


def _first_headed(table: Table, heading: str, *, twins: bool) -> Column:
    found = table.matching(heading)
    return found[0] if twins and found else table.column(heading)


def _own_time_columns(
    others: list[Column], stamps: list[Column], columns: dict[str, Column]
) -> list[tuple[Column, list[str]]]:
    """Each further column of times, with its channels: those that it names, or else those to its right."""
    timed = [
        c
        for c in others
        if _TIME.search(key(c.name)) and any(re.search(r"\d[-/.].*\d:\d\d", t) for t in c.text[:100].to_pylist())
    ]
    twins = [c for c in timed if key(c.name).rstrip("0123456789") == key(stamps[0].name).rstrip("0123456789")]
    edges = sorted(c.index for c in (*twins, *stamps))
    found, taken = [], set[str]()
    for column in sorted(timed, key=lambda c: c in twins):
        owned = [name for name, channel in columns.items() if _names(column.name, channel.name)]
        if column in twins:
            until = next((edge for edge in edges if edge > column.index), np.inf)
            owned = [name for name, channel in columns.items() if column.index < channel.index < until]
        if owned := [name for name in owned if name not in taken]:
            found.append((column, owned))
            taken |= set(owned)
    return found


def _same_times(one: Times, other: Times) -> bool:
    """Whether two columns of times agree on every row, to within a quarter of the time between rows."""
    steps = np.abs(np.diff(other.seconds[~np.isnan(other.seconds)]))
    apart = np.abs(one.seconds - other.seconds)
    return bool(((apart <= (np.median(steps) / 4 if len(steps) else 0)) | np.isnan(one.seconds)).all())


def _split_off(table: Table, main: TimedColumns, column: Column, times: Times, owned: list[str]) -> TimedColumns:
    OWN_TIMES.applies()
    stream = TimedColumns(main.places, times, {name: main.columns.pop(name) for name in owned})
    stream.statuses = [status for status in main.statuses if set(status.covers) <= set(owned)]
    main.statuses = [status for status in main.statuses if not set(status.covers) <= set(owned)]
    headings = some([quoted(channel.name) for channel in stream.columns.values()])
    message = (
        f"{table.label}: {quoted(column.title)} has different times from the main time column. We took them as the "
        f"times of {headings}, and joined the columns by time. Check that both clocks are right, and explain why the "
        "times differ."
    )
    table.remarks.add(finding_kinds.OWN_TIMES, message)
    return stream


def _filled(column: Column) -> Any:
    return flags(pc.not_equal(column.text, ""))


def _without_empty_rows(table: Table, stream: TimedColumns, stamps: list[Column]) -> TimedColumns:
    """Drop a stream's empty rows. Tags with their own times can end at different rows."""
    own = [*stamps, *stream.columns.values(), *(status.column for status in stream.statuses)]
    places = np.flatnonzero(np.any([_filled(column) for column in own], axis=0))
    times = Times(stream.times.seconds[places], stream.times.offsets[places], stream.times.has_24)
    columns = {name: column.take(places) for name, column in stream.columns.items()}
    shorter = TimedColumns(places, times, columns, [replace(s, column=s.column.take(places)) for s in stream.statuses])
    _require_times(table, shorter, stamps)
    return shorter


def _require_times(table: Table, stream: TimedColumns, stamps: list[Column]) -> None:
    undated = stream.places[np.isnan(stream.times.seconds)]
    for column in stamps if len(undated) else ():
        blank = undated[~_filled(column)[undated]]
        table.faults.each(
            table.rows, blank, column.name, lambda _: "This row has no time. Enter the time, or remove the row."
        )
