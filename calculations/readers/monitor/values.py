"""The cells of a monitor's log as numbers. A reading is valid, is a gap, or says that the plant was stopped."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from calculations.core import finding_kinds
from calculations.core.findings import FindingKind
from calculations.readers.monitor.settings import OFF, ON, RUNNING, STOPPED, TEMPERATURE, Channels, Rules, means_stopped
from calculations.readers.monitor.streams import Status, TimedColumns
from calculations.tables.faults import counted, quoted, rows_named, some
from calculations.tables.figures import ABOVE, BELOW, Figures, read_figures
from calculations.tables.headings import same
from calculations.tables.options import BLANK
from calculations.tables.table import Column, Table

# What loggers write in place of a reading.
NO_READING = (-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -99999, -999999)


def values_of(
    table: Table, stream: TimedColumns, channels: Channels, mark: str, stopped_words: Sequence[str], rules: Rules
) -> dict[str, Any]:
    """Return each channel's readings in its unit, with NaN for a gap. The key STOPPED marks the plant's shutdowns."""
    values = {STOPPED: np.zeros(len(stream.places), bool)}
    unusable = {name: np.zeros(len(stream.places), bool) for name in stream.columns}
    for status in stream.statuses:
        valid, stopped = _read_status(table, status, rules, knows_running=RUNNING in channels)
        values[STOPPED] |= stopped
        for name in unusable.keys() & set(status.covers):
            unusable[name] |= ~valid & ~stopped
        if set(status.covers) - stream.columns.keys():
            values[status.name] = np.where(valid | stopped, 1.0, np.nan)
    words, flags = ([word.casefold() for word in given] for given in (stopped_words, rules.gap_flags))
    for name, column in stream.columns.items():
        figures = read_figures(column, mark, table.faults, channels[name][1], flags)
        stopped = figures.saying(words)
        numbers, known = figures.values, stopped | figures.saying([""]) | unusable[name] | values[STOPPED]
        if name == RUNNING:
            on, off = figures.saying(ON), figures.saying(OFF)
            numbers[on], numbers[off] = np.inf, 0  # infinite is a whole interval, in whatever unit
            known |= on | off
        _remark_on_words(table, column, figures, (figures.word_at >= 0) & ~known, knows_running=RUNNING in channels)
        numbers[unusable[name]] = np.nan
        values[STOPPED] |= stopped
        values[name] = _usable(table, column, numbers, figures, rules, may_be_negative=name == TEMPERATURE)
    return values


def status_key(word: str) -> str:
    """A status without its case, and a coded one without its decimals.

    >>> status_key(" Ok"), status_key("1.0"), status_key("")
    ('ok', '1', '(blank)')
    """
    return re.sub(r"^(\d+)[.,]0*$", r"\1", same(word or BLANK))


def _read_status(table: Table, status: Status, rules: Rules, *, knows_running: bool) -> tuple[Any, Any]:
    """Which rows are valid, and which are stopped."""
    texts, codes = status.column.distinct()
    valid, stopped = (
        np.array([status_key(text) in set(map(status_key, words)) for text in texts], bool)
        for words in (rules.valid, rules.stopped)
    )
    table.account.explain(status.column.title, "Read as the status", read=True)
    counts = np.bincount(codes, minlength=len(texts))
    if gaps := {text or BLANK: int(counts[at]) for at, text in enumerate(texts) if not valid[at] | stopped[at]}:
        _remark_on_gaps(table, status.column, gaps, "statuses are not valid", knows_running=knows_running)
    return valid[codes], stopped[codes]


def _remark_on_words(table: Table, column: Column, figures: Figures, cells: Any, *, knows_running: bool) -> None:
    if cells.any():
        counts = np.bincount(figures.word_at[cells])
        words = {figures.words[at]: int(counts[at]) for at in np.flatnonzero(counts)}
        _remark_on_gaps(table, column, words, "are not readings", knows_running=knows_running)


def _remark_on_gaps(table: Table, column: Column, counts: dict[str, int], what: str, *, knows_running: bool) -> None:
    listed = some([f"{quoted(word)} ({count:,})" for word, count in sorted(counts.items(), key=lambda item: -item[1])])
    table.remarks.add(
        finding_kinds.STATUS_WORDS, f"{table.label}, {column.name}: these {what}, and count as gaps: {listed}."
    )
    if not knows_running and (words := [quoted(word) for word in counts if means_stopped(word)]):
        message = (
            f"{table.label}: {some(words)} counts as a gap in the readings. If the word means that the plant was "
            "stopped, add it to the words or status values that mean stopped, so that no emission is filled in for "
            "that time."
        )
        table.remarks.add(finding_kinds.STOPPED_AS_GAPS, message)


def _usable(
    table: Table, column: Column, numbers: Any, figures: Figures, rules: Rules, *, may_be_negative: bool
) -> Any:
    def remark(kind: FindingKind, cells: Any, what: str) -> None:
        if cells.any():
            where = f"{counted(int(cells.sum()), 'reading')} ({rows_named(column.rows[cells])})"
            table.remarks.add(kind, f"{table.label}, {column.name}: {where} {what}")

    for code in rules.no_reading:
        with suppress(ValueError):  # a code that is a word is a gap already
            coded = numbers == float(code.replace(",", "."))
            remark(finding_kinds.STATUS_WORDS, coded, f"of {code} mean no reading, and count as gaps.")
            numbers[coded] = np.nan
    if (negative := numbers < 0).any():
        absent = negative & np.isin(numbers, NO_READING)
        remark(
            finding_kinds.STATUS_WORDS, absent, "such as -999 are a logger's mark for no reading, and count as gaps."
        )
        numbers[absent] = np.nan
        if not may_be_negative:
            advice = (
                "If they are a logger's fault code, list the code under “Codes that mean no reading”. If they are "
                "instrument drift, explain why zero is right."
            )
            remark(finding_kinds.NEGATIVE_READINGS, negative & ~absent, f"below zero count as zero. {advice}")
            numbers[negative & ~absent] = 0
    below, above = ((figures.bounds == bound) & ~np.isnan(numbers) for bound in (BELOW, ABOVE))
    numbers[below] /= 2
    remark(finding_kinds.NON_DETECT, below, "below a detection limit count as half of that limit.")
    remark(
        finding_kinds.OVER_RANGE,
        above,
        "above the instrument's range count as the top of that range. The true values may be higher, so explain why "
        "the estimate is still right.",
    )
    return numbers
