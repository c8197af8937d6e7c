"""Finds the table in a grid: its headings, its units, and which of its rows are data."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from typing import Any

import numpy as np
import pyarrow.compute as pc

from calculations.core import finding_kinds
from calculations.tables.account import NOT_READ
from calculations.tables.data_rows import HEADINGS_AGAIN, NOTES, NUMERIC, SUMMARY, TOTALS, is_wordy, sort_rows
from calculations.tables.delimited import as_utf8, read_text
from calculations.tables.faults import Faults, Remarks, counted, quoted, refuse, rows_named, some
from calculations.tables.grid import MAX_BYTES, Grid, Texts, flags, trimmed
from calculations.tables.headings import is_unit, key, same, split_heading, unit_of
from calculations.tables.options import BLANK, EVERY_SHEET, FileFormat
from calculations.tables.spreadsheets import is_workbook, read_sheets

_IN_UNITS_ROW = re.compile(r"[-–\s]*|[(\[].*[)\]]|units?|[dmyh\W]{4,}s*|.*\w/\w.*|local|text|flag", re.IGNORECASE)
# A Campbell logger's file has a line about the logger, the headings, the units, and how each column was sampled.
_TOA5 = "TOA5"
_A_STYLE = re.compile(r"(?i)\b(italic\w*|gr[ae]y(ed)?|bold|shaded|highlighted|colou?red|underlined|in red)\b")
_A_DOUBT = re.compile(r"(?i)detect|\b(lor|lod|pql|eql)\b|reporting limit|limit of reporting|invalid|reject")
_REASONS = {TOTALS: "of totals or averages", NOTES: "of notes", HEADINGS_AGAIN: "that repeat the headings"}

__all__ = ["SUMMARY", "Column", "Table", "choose_sheets", "heading_row", "is_wordy", "read_grids"]


@dataclass(eq=False)
class Column:
    """One column of a table. `rows` has each cell's row number, and `typed` whether the cell is stored as a number."""

    name: str
    unit: str
    rows: Any
    cells: Texts
    typed: Any = None
    # Its place in the sheet, and how many columns to its left have the same heading.
    index: int = -1
    twins_before: int = 0

    @property
    def title(self) -> str:
        """The name by which a user picks this column. The second of two headed Date is `Date #2`."""
        return f"{self.name} #{self.twins_before + 1}" if self.twins_before else self.name

    def take(self, places: Any) -> "Column":
        """Return the column with only the cells at these positions."""
        typed = None if self.typed is None else self.typed[places]
        return replace(self, rows=self.rows[places], cells=self.cells.take(places), typed=typed)

    @cached_property
    def stem(self) -> str:
        """The heading without its unit."""
        return split_heading(self.name)[0]

    @cached_property
    def text(self) -> Texts:
        """The trimmed cells, as a pyarrow array."""
        return trimmed(self.cells)

    @cached_property
    def texts(self) -> list[str]:
        """The trimmed cells, as a list."""
        texts, codes = self.distinct()
        return list(np.array(texts, object)[codes].tolist())

    @property
    def has_text(self) -> bool:
        """Whether any cell is filled in."""
        return bool(pc.any(pc.not_equal(self.text, "")).as_py())

    def at(self, place: int) -> str:
        """Return the trimmed text of the cell at this position."""
        return str(self.text[place].as_py())

    def distinct(self) -> tuple[list[str], Any]:
        """Each different text, and for each cell the position of its text among them."""
        encoded = self.text.dictionary_encode()
        return encoded.dictionary.to_pylist(), encoded.indices.to_numpy()


def read_grids(name: str, content: bytes) -> list[Grid]:
    """A file's sheets. What it is follows from its bytes, and not from its name."""
    if len(content) > MAX_BYTES:
        refuse(name, "the file is larger than the limit of 300 MB. Split it into several.")
    if is_workbook(content):
        grids = read_sheets(name, content)
    else:
        content = as_utf8(name, content)  # lets go of the original bytes before the parse
        grids = [read_text(name, content)]
    if not (grids := [grid for grid in grids if len(grid)]):
        refuse(name, "the file is empty. Choose it again.")
    return grids


def heading_row(grid: Grid, wanted: Callable[[str], bool] = is_wordy) -> int:
    """The position of the first row that has most of the wanted headings."""
    if grid.head[0][0] == _TOA5 and len(grid) > 4:
        return 1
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
    """Choose the sheets to read. If none fits, choose the longest, so that its reader can say what is missing."""
    if options.sheet not in (None, EVERY_SHEET) and grids[0].sheet:
        if not (named := [grid for grid in grids if same(grid.sheet) == same(options.sheet or "")]):
            refuse(name, f"there is no sheet {quoted(options.sheet or '')}. It has: {some([g.sheet for g in grids])}.")
        return named
    fitting = [grid for grid in grids if fits(grid)] if grids[1:] else grids
    if fitting[1:] and options.sheet is None:
        sheets = some([grid.sheet for grid in fitting])
        refuse(
            name,
            f"several sheets have these columns: {sheets}. Under “File format”, enter the sheet's name, or * for all "
            "of them.",
        )
    return fitting or [max(grids, key=len)]


class Table:
    """The rows of data below a sheet's headings. `account` and `remarks` record each non-blank row that is left out.

    `is_data` is given the cells of a row that looks like a total, and returns True to keep the row as data.
    """

    def __init__(
        self,
        grid: Grid,
        heading: int,
        options: FileFormat,
        remarks: Remarks,
        is_data: Callable[[list[str]], bool] = lambda cells: False,
        *,
        may_have_units_row: bool = True,
    ) -> None:
        self.grid, self.label, self.options, self.remarks = grid, grid.label, options, remarks
        self.faults = Faults(grid.label)
        self.heading = heading
        above = grid.head[heading - 1] if heading and sum(map(is_wordy, grid.head[heading - 1])) > 1 else []
        # Of headings in two rows, one that spans both rows is in the upper row.
        self._names = [name or upper for name, upper in zip_longest(grid.head[heading], above, fillvalue="")]
        if not any(self._names):
            refuse(
                self.label, "no row of headings was found in the first 100 rows. Put a row of headings above the data."
            )
        below = grid.head[heading + 1] if grid.head[heading + 1 :] else []
        self.is_toa5 = heading == 1 and grid.head[0][0] == _TOA5
        self._units = below if self.is_toa5 or (may_have_units_row and _is_units_row(below)) else []
        rows = sort_rows(grid, heading + 1 + bool(self._units) + self.is_toa5, self._names, self._units, is_data)
        self._rows, self.claimed_rows = rows.data + 1, {place + 1 for place in rows.claimed}
        left_out = {**rows.left_out, "above the headings": [at for at in range(heading) if any(grid.head[at])]}
        self.account = remarks.open_account(self.label, len(self) + sum(map(len, left_out.values())))
        for why, places in left_out.items():
            self._leave_out(places, why)
        self._check_notes([*left_out.get(NOTES, []), *left_out["above the headings"]])
        self._check_widths()
        self.columns = list(self._columns())
        # By heading, the values whose rows a filter left out.
        self.filtered: dict[str, list[str]] = {}
        for name, wanted in options.filters:
            self._keep_only(name, wanted)
        for index, name in enumerate(self._names):
            if not name and Column("", "", self.rows, grid.columns[index].take(self._keep)).has_text:
                message = (
                    f"{self.label}: column {index + 1} has no heading, and is not read. Give the column a heading, or "
                    "explain why it is not needed."
                )
                remarks.add(finding_kinds.COLUMN_NOT_READ, message)
                self.account.explain(f"Column {index + 1}", NOT_READ)
        units = ", with units below them" if self._units else ""
        remarks.say(
            f"{self.label} is {grid.saved_as}. Its headings are in row {heading + 1}{units}, and it has "
            f"{counted(len(self), 'row')} of data, not counting headings, blank rows, totals, notes or rows that you "
            "chose to leave out."
        )

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def rows(self) -> Any:
        """The row number, in the sheet, of each row of data."""
        return self._rows

    @property
    def _keep(self) -> Any:
        return self.rows - 1

    def find(self, name: str) -> Column | None:
        """The column of this heading, with or without its unit, in any letter case."""
        if twin := re.fullmatch(r"(.*) #([1-9])", name):
            for column in self.columns:
                if same(column.name) == same(twin[1]) and column.twins_before + 1 == int(twin[2]):
                    return column
        if len(found := self.matching(name)) > 1:
            advice = f"Give each its own heading, or choose one as {quoted(f'{found[0].name} #1')}."
            refuse(self.label, f"{len(found)} columns are headed {quoted(name)}. {advice}")
        return found[0] if found else None

    def matching(self, name: str) -> list[Column]:
        """List the columns with this heading. If none matches exactly, ignore punctuation, and then the unit."""
        for matches in (
            lambda column: same(column.name) == same(name),
            lambda column: key(column.name) == key(name),
            lambda column: key(column.stem) == key(name),
        ):
            if found := [column for column in self.columns if matches(column)]:
                return found
        return []

    def column(self, name: str) -> Column:
        """Return the column with this heading. Raises `InputError` if there is none, or more than one."""
        if (column := self.find(name)) is None:
            refuse(self.label, f"no column is headed {quoted(name)}. {self.listing}")
        return column

    @property
    def listing(self) -> str:
        """A sentence that lists the table's headings, for an error message."""
        return f"Row {self.heading + 1} has: {some([column.name[:60] for column in self.columns], 40)}."

    def _columns(self) -> Iterator[Column]:
        keep, rows, seen = self._keep, self.rows, Counter[str]()
        whole = len(keep) and keep[-1] - keep[0] == len(keep) - 1
        for index, name in enumerate(self._names):
            if name:
                name, cells, typed = " ".join(name.split()), self.grid.columns[index], self.grid.typed.get(index)
                yield Column(
                    name,
                    unit_of(name, self._units[index].strip("()[]-– ") if self._units else ""),
                    rows,
                    cells[keep[0] : keep[-1] + 1] if whole else cells.take(keep),
                    None if typed is None else typed[keep],
                    index,
                    seen[same(name)],
                )
                seen[same(name)] += 1

    def _leave_out(self, places: list[int], why: str) -> None:
        if places:
            rows, example = [p + 1 for p in places], quoted(" ".join(filter(None, self.grid.lines(places[:1])[0])))
            self.remarks.add(
                finding_kinds.ROWS_LEFT_OUT, f"{self.label}: left out {rows_named(rows)}, as {why} ({example})."
            )
            self.account.leave_out(rows, _REASONS.get(why, why))

    def _check_notes(self, places: list[int]) -> None:
        """Warn if a note gives a meaning to the colour or font of cells, because we read neither."""
        for place, cells in zip(places[:200], self.grid.lines(places[:200]), strict=True):
            if (style := _A_STYLE.search(note := " ".join(cells))) and _A_DOUBT.search(note):
                message = (
                    f"{self.label}: the note in row {place + 1} gives a meaning to cells that are {style[0].lower()}. "
                    "We do not read a cell's appearance, so such values count as ordinary results. If a result that "
                    "you use is below its detection limit, write < before the number. Otherwise explain that no such "
                    "result is used."
                )
                self.remarks.add(finding_kinds.MARKED_BY_STYLE, message)
                return

    def _check_widths(self) -> None:
        """Refuse rows with too many cells. An unquoted 1,500 or 8,48 is two cells, and shifts the rest of its row."""
        if not self.grid.delimiter:
            return
        advice = "Put quotation marks around any number or text that holds the separator."
        width = max(index for index, name in enumerate(self._names) if name) + 1
        for column in self.grid.columns[width:]:
            places = np.flatnonzero(flags(pc.not_equal(trimmed(column.take(self._keep)), "")))
            self.faults.each(
                self.rows, places, "", lambda _: f"This row has more cells than there are headings. {advice}"
            )
            self.faults.check()
        long = np.array(self.grid.long_rows if self.grid.delimiter == "," else [], int)
        long = long[np.isin(long, self._keep, kind="table")] if len(long) else long
        for place, cells in zip(long, self.grid.lines(long), strict=True):
            if split := re.search(r"(?:^|,)([<>]?\d+,\d[\d.]*)(?=,|$)", ",".join(cells)):
                message = (
                    f"This row has a cell more than other rows, and {quoted(split[1])} may be one number. {advice}"
                )
                self.faults.add(place + 1, "", message)
        self.faults.check()

    def _keep_only(self, name: str, wanted: str) -> None:
        if not (name and wanted):
            refuse(self.label, "under “File format”, give both the column and the value that choose the rows.")
        column = self.column(name)
        texts, codes = column.distinct()
        fitting = [same(text or BLANK) == same(wanted) for text in texts]
        if not (chosen := np.array(fitting, bool)[codes]).any():
            refuse(self.label, f"no row has {quoted(wanted)} under {name}. It has: {some(list(map(quoted, texts)))}.")
        if others := int((~chosen).sum()):
            message = f"{self.label}: left out {counted(others, 'row')} in which {name} is not {quoted(wanted)}."
            self.remarks.add(finding_kinds.ROWS_LEFT_OUT, message)
            self.account.leave_out(self.rows[~chosen], f"in which {name} is not {quoted(wanted)}")
        self.account.explain(column.title, "Used to choose which rows are read", read=True)
        self.filtered[column.title] = [text for text, fits in zip(texts, fitting, strict=True) if not fits]
        self._rows = self._rows[chosen]
        self.columns = list(self._columns())


def _is_units_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if not filled or any(NUMERIC.fullmatch(cell[:60]) and cell != "0/1" for cell in filled):
        return False
    units = sum(is_unit(cell) or bool(_IN_UNITS_ROW.fullmatch(cell[:60])) for cell in filled)
    return 2 * units > len(filled) and not any(cell[0].isdigit() and len(cell) > 7 for cell in filled)
