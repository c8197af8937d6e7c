"""Finds the table in a grid: its headings, its units, and which of its rows are data."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import Any

import numpy as np
import pyarrow.compute as pc

from calculations.result import NOTE, WARNING
from calculations.tables.delimited import read_delimited
from calculations.tables.faults import Faults, Remarks, counted, quoted, refuse, rows_named, some
from calculations.tables.grid import MOST_BYTES, Grid, Texts, flags, trimmed
from calculations.tables.headings import is_unit, key, same, split_heading
from calculations.tables.options import EVERY_SHEET, FileFormat
from calculations.tables.spreadsheets import is_workbook, read_sheets

_STATISTIC = (
    "(sub-? ?)?totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|percentile|st(an)?d(ard)?\\.? ?dev(iation)?"
)
# The label of a row that is worked out from the others, or is held against them.
SUMMARY = (
    rf"(?i)^(({_STATISTIC}|count|lor|eql|pql|(min|max)(date|time))[^a-z]*"
    r"|.*\b(totals?|average|mean|percentile|limit|guideline|criteri(a|on))[^a-z]*)$"
)
_NUMERIC = re.compile(r"[<>]?\s*[-+−]?[.,]?\d[\d\s.,:/-]*(e[-+]?\d+)?\s*%?", re.IGNORECASE)
_IN_UNITS_ROW = re.compile(r"[-–\s]*|[(\[].*[)\]]|units?|[dmyh\W]{4,}s*|.*\w/\w.*|local|text|flag", re.IGNORECASE)


@dataclass
class Column:
    """`rows` has each cell's row number, and `typed` whether a spreadsheet holds it as a number."""

    name: str
    unit: str
    rows: Any
    cells: Texts
    typed: Any = None

    @cached_property
    def stem(self) -> str:
        return split_heading(self.name)[0]

    @cached_property
    def text(self) -> Texts:
        return trimmed(self.cells)

    @cached_property
    def texts(self) -> list[str]:
        return list(self.text.to_pylist())

    @property
    def has_text(self) -> bool:
        return bool(pc.any(pc.not_equal(self.text, "")).as_py())

    def at(self, place: int) -> str:
        return str(self.text[place].as_py())

    def distinct(self) -> tuple[list[str], Any]:
        """Each different text, and for each cell the position of its text among them."""
        encoded = self.text.dictionary_encode()
        return encoded.dictionary.to_pylist(), encoded.indices.to_numpy()


def read_grids(name: str, content: bytes) -> list[Grid]:
    """A file's sheets. What it is follows from its bytes, and not from its name."""
    if len(content) > MOST_BYTES:
        refuse(name, "the file is larger than the limit of 300 MB. Split it into several.")
    grids = read_sheets(name, content) if is_workbook(content) else [read_delimited(name, content)]
    if not (grids := [grid for grid in grids if len(grid)]):
        refuse(name, "the file is empty. Choose it again.")
    return grids


def is_wordy(cell: str) -> bool:
    return bool(cell) and not _NUMERIC.fullmatch(cell[:60])


def heading_row(grid: Grid, wanted: Callable[[str], bool] = is_wordy) -> int:
    """The position of the first row that has most of the wanted headings."""
    scores = [(sum(bool(cell) and wanted(cell) for cell in row), sum(map(is_wordy, row))) for row in grid.head]
    best = max(score for score, _ in scores)
    if not best:
        return scores.index(max(scores))
    top = [score for score, _ in scores].index(best)
    upper, lower = grid.head[top], next(iter(grid.head[top + 1 :]), [])
    # Headings in two rows: the lower one counts where, filled in from the upper, it has more of those wanted.
    joined = [name or above for name, above in zip_longest(lower, upper, fillvalue="")]
    in_two_rows = "" in lower and all(map(is_wordy, filter(None, lower))) and wanted is not is_wordy
    return top + (in_two_rows and sum(bool(cell) and wanted(cell) for cell in joined) > best)


def choose_sheets(name: str, grids: list[Grid], options: FileFormat, fits: Callable[[Grid], bool]) -> list[Grid]:
    """The sheets to read. Where none fits, that is the longest, so that its reader says what it lacks."""
    if options.sheet not in (None, EVERY_SHEET) and grids[0].sheet:
        if not (named := [grid for grid in grids if same(grid.sheet) == same(options.sheet or "")]):
            refuse(name, f"there is no sheet {quoted(options.sheet or '')}. It has: {some([g.sheet for g in grids])}.")
        return named
    fitting = [grid for grid in grids if fits(grid)] if grids[1:] else grids
    if fitting[1:] and options.sheet is None:
        sheets = some([grid.sheet for grid in fitting])
        refuse(name, f"several sheets have these columns: {sheets}. Under file format, name the sheet, or * for all.")
    return fitting or [max(grids, key=len)]


class Table:
    """Every row that is not taken as data, but for a blank one, is named in `remarks`."""

    def __init__(self, grid: Grid, heading: int, options: FileFormat, remarks: Remarks) -> None:
        self.grid, self.label, self.options, self.remarks = grid, grid.label, options, remarks
        self.faults = Faults(grid.label)
        self.heading = heading
        above = grid.head[heading - 1] if heading and sum(map(is_wordy, grid.head[heading - 1])) > 1 else []
        # Of headings in two rows, one that spans both stands in the upper.
        self._names = [name or upper for name, upper in zip_longest(grid.head[heading], above, fillvalue="")]
        below = grid.head[heading + 1] if grid.head[heading + 1 :] else []
        self._units = below if _is_units_row(below) else []
        self._keep = self._data_rows(heading + 1 + bool(self._units))
        self._check_widths()
        self.columns = list(self._columns())
        if options.only_column or options.only_value:
            self._keep_only()
        for index, name in enumerate(self._names):
            if not name and Column("", "", self.rows, grid.columns[index].take(self._keep)).has_text:
                message = f"{self.label}: column {index + 1} has no heading, and is not read. Give it one, or say why."
                remarks.find("column-not-read", WARNING, message)
        units = ", with units below them" if self._units else ""
        remarks.say(
            f"{self.label} is {grid.saved_as}. Its headings are in row {heading + 1}{units}, "
            f"and it has {counted(len(self), 'row')} of data."
        )
        self._leave_out([place for place in range(heading) if any(grid.head[place])], "above the headings")

    def __len__(self) -> int:
        return len(self._keep)

    @property
    def rows(self) -> Any:
        return self._keep + 1

    def find(self, name: str) -> Column | None:
        """The column of this heading, with or without its unit, in any letter case."""
        for matches in (
            lambda column: same(column.name) == same(name),
            lambda column: key(column.name) == key(name),
            lambda column: key(column.stem) == key(name),
        ):
            if found := [column for column in self.columns if matches(column)]:
                if found[1:]:
                    refuse(self.label, f"{len(found)} columns are headed {quoted(name)}. Give each its own heading.")
                return found[0]
        return None

    def column(self, name: str) -> Column:
        if (column := self.find(name)) is None:
            refuse(self.label, f"no column is headed {quoted(name)}. {self.listing}")
        return column

    @property
    def listing(self) -> str:
        return f"Row {self.heading + 1} has: {some([column.name[:60] for column in self.columns], 40)}."

    def _columns(self) -> Iterator[Column]:
        keep, rows = self._keep, self.rows
        whole = len(keep) and keep[-1] - keep[0] == len(keep) - 1
        for index, name in enumerate(self._names):
            if name:
                name, cells, typed = " ".join(name.split()), self.grid.columns[index], self.grid.typed.get(index)
                stated = self._units[index].strip("()[]-– ") if self._units else ""
                unit = split_heading(name)[1] or stated
                yield Column(
                    name,
                    f"{unit} STP"
                    if "m3" in key(unit) and re.search(r"\b[SN]TP\b", name) and "TP" not in unit
                    else unit,
                    rows,
                    cells[keep[0] : keep[-1] + 1] if whole else cells.take(keep),
                    None if typed is None else typed[keep],
                )

    def _data_rows(self, start: int) -> Any:
        if not any(self._names):
            refuse(self.label, "no row of headings was found in the first 100 rows. Put one above the data.")
        first = next(index for index, name in enumerate(self._names) if name)
        lead = trimmed(self.grid.columns[first][start:])
        keep = np.ones(len(lead), bool)
        empty = np.flatnonzero(flags(pc.equal(lead, "")))
        blank = empty
        for column in self.grid.columns if len(empty) else ():
            blank = blank[flags(pc.equal(trimmed(column.take(blank + start)), ""))]
        keep[blank] = False

        # Only a row that starts like a heading, a total or a note, or ends the file, can be anything but data.
        starts = [self._names[first], *filter(None, self._units[first : first + 1])]
        pattern = "|".join([SUMMARY, "^#", *(f"^{re.escape(text[:100])}$" for text in starts if text.isascii())])
        last = np.flatnonzero(keep)[-20:]
        suspects = np.flatnonzero(flags(pc.match_substring_regex(lead, pattern)))
        if self.grid.columns[first + 1 :]:
            labels = pc.match_substring(self.grid.columns[first + 1][start:], "total", ignore_case=True)
            suspects = np.union1d(suspects, np.flatnonzero(flags(labels))[:10_000])
        suspects = np.union1d(np.union1d(suspects, last), np.setdiff1d(empty, blank)[-1000:])
        suspects = suspects[keep[suspects]]
        left_out: dict[str, list[int]] = {}
        final = len(lead)
        for place, cells in reversed(list(zip(suspects, self.grid.lines(suspects + start), strict=True))):
            if why := self._not_data(cells, ends_file=place in last and not keep[place + 1 : final].any()):
                left_out.setdefault(why, []).insert(0, int(place) + start)
                keep[place] = False
        for why, places in left_out.items():
            self._leave_out(places, why)
        return np.flatnonzero(keep) + start

    def _not_data(self, cells: list[str], *, ends_file: bool) -> str:
        filled = [cell for cell in cells if cell]
        if [same(cell) for cell in cells] in ([same(name) for name in row] for row in (self._names, self._units)):
            return "the headings again"
        words = [cell for cell in filled if is_wordy(cell) and key(cell) and not is_unit(cell)]
        if words and all(re.match(SUMMARY + "|^smp$", word) for word in words):
            return "totals or averages"
        note = filled[0].startswith("#") or (ends_file and " " in filled[0] and not filled[0][0].isdigit())
        return "notes" if note and not filled[1:] and sum(map(bool, self._names)) > 1 else ""

    def _leave_out(self, places: list[int], why: str) -> None:
        if places:
            example = quoted(" ".join(filter(None, self.grid.lines(places[:1])[0])))
            message = f"{self.label}: left out {rows_named([p + 1 for p in places])}, as {why} ({example})."
            self.remarks.find("rows-left-out", NOTE, message)

    def _check_widths(self) -> None:
        """An unquoted 1,500 or 8,48 is two cells, and moves the rest of its row to the right."""
        if not self.grid.delimiter:
            return
        advice = "Put quotation marks around any number or text that holds the separator."
        width = max(index for index, name in enumerate(self._names) if name) + 1
        for column in self.grid.columns[width:]:
            places = np.flatnonzero(flags(pc.not_equal(trimmed(column.take(self._keep)), "")))
            self.faults.each(self.rows, places, "", lambda _: f"This has more cells than there are headings. {advice}")
            self.faults.check()
        long = np.array(self.grid.long_rows if self.grid.delimiter == "," else [], int)
        long = long[np.isin(long, self._keep, kind="table")] if len(long) else long
        for place, cells in zip(long, self.grid.lines(long), strict=True):
            if split := re.search(r"(?:^|,)([<>]?\d+,\d[\d.]*)(?=,|$)", ",".join(cells)):
                message = f"This has a cell more than other rows, and {quoted(split[1])} may be one number. {advice}"
                self.faults.add(place + 1, "", message)
        self.faults.check()

    def _keep_only(self) -> None:
        name, wanted = self.options.only_column, self.options.only_value
        if not (name and wanted):
            refuse(self.label, "under file format, give both the column and the value that choose the rows.")
        texts, codes = self.column(name).distinct()
        chosen = np.array([same(text) == same(wanted) for text in texts], bool)[codes]
        if not chosen.any():
            refuse(self.label, f"no row has {quoted(wanted)} under {name}. It has: {some(list(map(quoted, texts)))}.")
        if others := int((~chosen).sum()):
            message = f"{self.label}: left out {counted(others, 'row')} in which {name} is not {quoted(wanted)}."
            self.remarks.find("rows-left-out", NOTE, message)
        self._keep = self._keep[chosen]
        self.columns = list(self._columns())


def _is_units_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if not filled or any(_NUMERIC.fullmatch(cell[:60]) and cell != "0/1" for cell in filled):
        return False
    units = sum(is_unit(cell) or bool(_IN_UNITS_ROW.fullmatch(cell[:60])) for cell in filled)
    return 2 * units > len(filled) and not any(cell[0].isdigit() and len(cell) > 7 for cell in filled)
