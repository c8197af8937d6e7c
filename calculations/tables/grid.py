"""A sheet or a text file as a rectangle of text, with nothing yet taken for a heading or a number."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from calculations.tables.scanning import BLOCK_CELLS, may_need_trimming

MAX_BYTES = 300 * 1024 * 1024
MAX_UNPACKED_BYTES = 2**30
MAX_ROWS = 10_000_000
MAX_COLUMNS = 16_384
# A file may be mostly empty cells, which cost memory and no bytes.
MAX_EMPTY_CELLS = 20_000_000
HEAD_ROWS = 100

_STRAY = " \t\r\n\xa0\u2009\u202f\u200b\ufeff\"'"

# pyarrow's arrays have no published types.
Texts = Any


def trimmed(cells: Texts) -> Texts:
    """Strip spaces and stray quotation marks from both ends of each cell."""
    return pc.utf8_trim(cells, _STRAY) if len(cells) < BLOCK_CELLS or may_need_trimming(cells) else cells


def release_memory() -> None:
    """Give back the memory of the arrays that pyarrow has finished with. pyarrow keeps it, and numpy cannot use it."""
    pa.default_memory_pool().release_unused()


def flags(cells: Texts) -> Any:
    """Convert a pyarrow array to a numpy array."""
    return cells.to_numpy(zero_copy_only=False)


@dataclass
class Grid:
    """The cells of one sheet or text file, as columns of text. Position 0 is the spreadsheet's row 1."""

    label: str
    columns: list[Texts]
    # How the file was saved, in words.
    saved_as: str
    sheet: str = ""
    delimiter: str = ""
    # By column, the cells that a spreadsheet holds as numbers. No decimal mark is in doubt there.
    typed: dict[int, Any] = field(default_factory=dict)
    # By position, the rows of a text file that have more cells than most.
    long_rows: list[int] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def lines(self, places: Any) -> list[list[str]]:
        """Return the rows at these positions, as lists of trimmed text."""
        places = pa.array(places, pa.int64())
        return [list(row) for row in zip(*(trimmed(c.take(places)).to_pylist() for c in self.columns), strict=True)]

    @cached_property
    def head(self) -> list[list[str]]:
        """The first `HEAD_ROWS` rows, in which we look for the headings."""
        return [list(row) for row in zip(*(trimmed(c[:HEAD_ROWS]).to_pylist() for c in self.columns), strict=True)]

    def is_typed(self, place: int, column: int) -> bool:
        """Whether the spreadsheet stores this cell as a number, and not as text."""
        return column in self.typed and bool(self.typed[column][place])
