"""Finds where a sheet has its months, names and units. The sheet is turned, if need be, so that its months go down."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from calculations.readers.monthly_sheet.labels import months_in
from calculations.tables.data_rows import is_wordy
from calculations.tables.grid import Grid
from calculations.tables.headings import is_unit, key

MAX_LINES = 400
_PER_MONTH = re.compile(r"(?i)\s*(/|\bper\b)\s*(month|mth|mo)\b")


class Cell(NamedTuple):
    text: str
    # Whether a spreadsheet holds it as a number, and its row and column in the file, from 1.
    is_typed: bool
    row: int
    column: int


@dataclass(frozen=True)
class Layout:
    """A sheet with a line for each month and a column for each series."""

    lines: list[list[Cell]]
    is_turned: bool
    # The column that names the months, and each month by its line.
    month_column: int
    months: dict[int, str]

    def texts(self, line: int) -> list[str]:
        return [cell.text for cell in self.lines[line]]

    def column(self, index: int) -> dict[str, Cell]:
        return {month: self.lines[line][index] for line, month in self.months.items()}

    def headings(self, columns: list[int]) -> list[tuple[str, str]]:
        """Return each of these columns' heading, and its cell in any line of units."""
        others = [line for line in range(len(self.lines)) if line not in self.months]
        texts = {line: [_PER_MONTH.sub("", self.texts(line)[index]) for index in columns] for line in others}
        of_units = [line for line in others if self._is_of_units(line, texts[line])]
        units = texts[of_units[0]] if of_units else [""] * len(columns)
        above = [texts[line] for line in reversed(others) if line < min(self.months) and line not in of_units]
        # The line of names is the one that tells the most columns apart. A group's heading or a title tells fewer.
        above.sort(key=lambda names: -len({name for name in names if is_wordy(name)}))
        names = [next((line[at] for line in above[:2] if is_wordy(line[at])), "") for at in range(len(columns))]
        return list(zip(names, units, strict=True))

    def _is_of_units(self, line: int, texts: list[str]) -> bool:
        if key(self.texts(line)[self.month_column]) in ("unit", "units", "uom"):
            return True
        given = [text.strip("()[] ") for text in texts if text]
        return 2 * sum(map(is_unit, given)) > len(given) and not all(text.lower() == "hours" for text in given)


def layout_of(grid: Grid, period: Collection[str]) -> Layout | None:
    """Return the layout with the most months, or None if no row or column names a month."""
    rows = range(min(len(grid), MAX_LINES))
    down = [
        [Cell(text, grid.is_typed(row, column), row + 1, column + 1) for column, text in enumerate(line[:MAX_LINES])]
        for row, line in zip(rows, grid.lines(list(rows)), strict=True)
    ]
    across = [list(line) for line in zip(*down, strict=True)]
    found = []
    for is_turned, lines, columns in ((False, down, across), (True, across, down)):
        texts = [[cell.text for cell in column] for column in columns]
        years = next((column for column in texts if any(key(text) == "year" for text in column[:10])), [])
        for index, column in enumerate(texts):
            if months := months_in(column, [] if column is years else years, period):
                found.append(Layout(lines, is_turned, index, months))
    return max(found, key=_fitness, default=None)


def _fitness(layout: Layout) -> tuple[int, int]:
    """A single month may head a row or a column. Its figures are on the side that has more numbers."""
    beside = layout.texts(min(layout.months))[layout.month_column + 1 :]
    return len(set(layout.months.values())), sum(bool(text) and not is_wordy(text) for text in beside)
