"""Reads each series of a monthly sheet, and says what was left out."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from math import fsum

import numpy as np
import pyarrow as pa

from calculations.core.errors import InputError
from calculations.core.months import month_name, months_named
from calculations.document.monthly import UNITS
from calculations.readers.monthly_sheet.layout import MAX_LINES, Cell, Layout, layout_of
from calculations.tables.data_rows import is_wordy
from calculations.tables.faults import Faults, Remarks, quoted, refuse, some
from calculations.tables.figures import decimal_mark, is_no_result, read_figure
from calculations.tables.grid import Grid
from calculations.tables.headings import is_unit, key, split_heading, unit_in, unit_of
from calculations.tables.options import POINT
from calculations.tables.stated_units import MULTIPLIER
from calculations.tables.table import Column, read_grids
from factors.numbers import display
from factors.units import Quantity

TOTAL_WITHIN = 0.005
_TOTAL = re.compile(r"(?i)\b(totals?|sum|annual|year|ytd)\b|^fy")
_WORKED_OUT = re.compile(
    r"(?i)^(total|sum|average|year|days( in( the)? month)?|month|no\.?|#)$|\b(ytd|cumulative|to date)\b"
)


@dataclass
class SheetSeries:
    """One series as the sheet has it. `name` and `unit` are empty if the sheet does not give them."""

    name: str
    unit: str
    months: dict[str, float]


@dataclass
class MonthlySheet:
    series: list[SheetSeries] = field(default_factory=list)
    # What was left out or assumed, and what looks wrong, in whole sentences.
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def read_monthly_sheet(name: str, content: bytes, period: Collection[str], decimal: str | None = None) -> MonthlySheet:
    """Read the months of `period` from a file. `decimal` is the decimal mark, for a file that could have either."""
    sheet, named = MonthlySheet(), set[str]()
    grids = read_grids(name, content)
    for grid in grids:
        layout = layout_of(grid, period)
        named |= set(layout.months.values()) if layout else set()
        if layout and any(month in period for month in layout.months.values()):
            sheet.series += _Reader(grid, layout, period, sheet).series(decimal)
        elif grids[1:]:
            sheet.notes.append(f"{grid.label} has no month of the period, so it is not read.")
    if not named:
        refuse(name, "no row or column names the months. Include the months, written like Jul-24 or 2024-07.")
    if not named.intersection(period):
        theirs = months_named(month for month in named if month > "1") if max(named) > "1" else "other months"
        refuse(name, f"this has {theirs}, and the report is for {months_named(period)}. Choose that year's sheet.")
    if not sheet.series:
        refuse(name, " ".join(["there is no amount for a month of the period.", *sheet.notes]))
    counts = Counter(key(series.name) for series in sheet.series if series.name)
    if twice := next((series.name for series in sheet.series if counts[key(series.name)] > 1), None):
        refuse(name, f"two series are named {quoted(twice)}. Give each its own name, or keep only one of them.")
    return sheet


class _Reader:
    def __init__(self, grid: Grid, layout: Layout, period: Collection[str], sheet: MonthlySheet) -> None:
        self.grid, self.layout, self.period, self.sheet = grid, layout, period, sheet
        self.faults, self.mark = Faults(grid.label), POINT
        # What the file calls a month's line.
        self.line_word = "column" if layout.is_turned else "row"

    def series(self, decimal: str | None) -> list[SheetSeries]:
        """Read every column that holds amounts."""
        layout = self.layout
        self._check_months()
        numeric = [
            index
            for index in range(len(layout.lines[0]))
            if index != layout.month_column and any(map(_is_figure, layout.column(index).values()))
        ]
        columns = dict(self._wanted(numeric))
        self.mark = self._decimal_mark(columns, decimal)
        found = [self._read(index, *heading) for index, heading in columns.items()]
        self.faults.check()
        self._note_other_lines(list(columns))
        return [series for series in found if series.months]

    def _check_months(self) -> None:
        months = list(self.layout.months.values())
        if max(len(self.grid), len(self.grid.columns)) > MAX_LINES:
            refuse(self.grid.label, f"a monthly sheet has at most {MAX_LINES} rows and columns. Keep only the months.")
        if twice := next((month for month in months if month in self.period and months.count(month) > 1), None):
            advice = f"Keep one {self.line_word} for each month, and write each month with its year, like Jul-24."
            refuse(self.grid.label, f"{month_name(twice)} is there more than once. {advice}")
        if outside := sorted({month for month in months if month not in self.period}):
            named = months_named(outside) if min(outside) > "1" else "Some months"
            self.sheet.notes.append(f"Left out, as outside the report's period: {named}.")

    def _wanted(self, columns: list[int]) -> Iterator[tuple[int, tuple[str, str]]]:
        """Yield the columns that hold amounts, each with its name and unit."""
        for index, (heading, below) in zip(columns, self.layout.headings(columns), strict=True):
            bracketed = re.sub(r"[ ,_]+([th])$", r" (\1)", heading)
            name, stated = split_heading(bracketed)[0], unit_of(bracketed, below.strip("()[] "))
            unit = unit_in(stated, UNITS) or ("h" if not stated and re.search(r"(?i)\b(hours|hrs)\b", name) else "")
            name = heading if re.search(r"(?i) (hours|hrs|days)$", heading) else name
            if _WORKED_OUT.search(name):
                self.sheet.notes.append(f"{quoted(heading)} is left out, because it is not a month's own amount.")
            elif not unit and ("/" in stated or is_unit(stated)) and not MULTIPLIER.search(stated):
                self.sheet.notes.append(f"{quoted(name)} is left out, because {stated} is not an amount that adds up.")
            elif stated and not unit:
                cell = next(iter(self.layout.column(index).values()))
                message = (
                    f"the unit {quoted(stated)} is not known. Give plain amounts in a unit such as t, kL, GJ or h."
                )
                self.faults.add(cell.row, name, message[0].upper() + message[1:])
            else:
                yield index, (name.strip(" ,:-"), unit)

    def _decimal_mark(self, columns: dict[int, tuple[str, str]], chosen: str | None) -> str:
        """Take the decimal mark that the figures show. `chosen` decides only if they show none."""
        cells = [(name, cell) for index, (name, _) in columns.items() for cell in self.layout.column(index).values()]
        whole = [
            Column(name, "", np.array([cell.row]), pa.array([cell.text]), np.array([cell.is_typed]))
            for name, cell in cells
            if re.search(r"[.,]", cell.text)
        ]
        try:
            return decimal_mark(whole, self.grid.delimiter, None, Faults(self.grid.label), Remarks())
        except InputError as error:
            if "could be" not in error.message:
                raise
            if chosen is None:
                raise InputError("file", error.message.replace("Under “File format”, choose", "Choose")) from None
            self.sheet.notes.append(f"The figures are read with a decimal {chosen}. Check that one of them is right.")
            return chosen

    def _read(self, index: int, name: str, unit: str) -> SheetSeries:
        series, dashes, cells = SheetSeries(name, unit, {}), [], self.layout.column(index)
        for month, cell in cells.items():
            if month not in self.period:
                continue
            if is_no_result(cell.text):
                dashes += [month] if cell.text else []
                continue
            try:
                series.months[month] = self._amount(cell, series)
            except ValueError as error:
                self.faults.add(cell.row, f"{name or f'column {cell.column}'}, {month_name(month)}", str(error))
        if dashes:
            self.sheet.notes.append(f"{name} has no number for {months_named(dashes)}. If there was none, enter 0.")
        self._check_total(index, series, list(cells.values()))
        return series

    def _amount(self, cell: Cell, series: SheetSeries) -> float:
        figure = read_figure(cell.text, POINT if cell.is_typed else self.mark)
        own = unit_in(figure.rest, series.unit or UNITS) if figure and figure.rest else None
        if figure is None or figure.bound or (figure.rest and own is None):
            raise ValueError(f"{quoted(cell.text)} is not an amount. Write the number, 0 for none, or leave it blank.")
        if figure.value < 0:
            raise ValueError(f"{quoted(cell.text)} is negative. Enter zero or more.")
        series.unit = series.unit or own or ""
        return Quantity.of(figure.value, own).to(series.unit) if own else figure.value

    def _number(self, cell: Cell) -> float | None:
        try:
            figure = read_figure(cell.text, POINT if cell.is_typed else self.mark)
        except ValueError:
            return None
        return figure and figure.value

    def _total_lines(self) -> list[int]:
        labels = {line: self.layout.texts(line)[self.layout.month_column] for line in range(len(self.layout.lines))}
        return [line for line, label in labels.items() if line not in self.layout.months and _TOTAL.search(label)]

    def _check_total(self, index: int, series: SheetSeries, cells: list[Cell]) -> None:
        """Compare the sheet's own total with the period's months, and with all of the sheet's months."""
        cells_of_totals = [self.layout.lines[line][index] for line in self._total_lines()]
        totals = [total for cell in cells_of_totals if (total := self._number(cell)) is not None]
        sums = [fsum(series.months.values()), fsum(self._number(cell) or 0 for cell in cells)]
        if totals and not any(abs(total - own) <= TOTAL_WITHIN * own + 0.5 for total in totals for own in sums):
            self.sheet.doubts.append(
                f"The sheet's total for {series.name} is {display(totals[0])}, and its months come to "
                f"{display(sums[0])}. Only the months are used, so check each of them."
            )

    def _note_other_lines(self, columns: list[int]) -> None:
        """Name each line that has figures, and is neither a month nor a total."""
        known = {*self.layout.months, *self._total_lines()}
        others = [
            line[self.layout.month_column]
            for at, line in enumerate(self.layout.lines)
            if at not in known and any(_is_figure(line[index]) for index in columns)
        ]
        names = [
            f"{self.line_word} {x.column if self.layout.is_turned else x.row} {quoted(x.text) * bool(x.text)}".strip()
            for x in others
        ]
        if names:
            self.sheet.doubts.append(f"These have figures, but name no month, so they are left out: {some(names)}.")


def _is_figure(cell: Cell) -> bool:
    """Whether a cell is a number, perhaps with its unit."""
    parts = re.fullmatch(r"(.*?\d) ?([^\W\d]\S*)", cell.text[:60])
    text = parts[1] if parts and is_unit(parts[2]) else cell.text
    return bool(re.search(r"\d", text)) and not is_wordy(text) and not re.search(r"\d[-/]\d", text)
