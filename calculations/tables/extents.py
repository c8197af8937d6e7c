"""How large a workbook is once it is loaded. A few bytes can stand for millions of cells, so it is measured first."""

import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO
from xml.parsers import expat

from calculations.tables.faults import refuse
from calculations.tables.grid import MOST_BYTES, MOST_COLUMNS, MOST_EMPTY_CELLS, MOST_ROWS

# Real tables and results pack far less tightly than this. Deflate itself reaches 1,000 to 1.
MOST_PACKING = 200
ANY_PACKING_BYTES = 20 * 1024 * 1024
# Python unpacks the other methods with no bound, and neither spreadsheets nor bundles use them.
COMPRESSIONS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
# Past this many empty cells, a tenth of a workbook's cells must be filled.
MOST_STRAY_CELLS = 2_000_000

_UNUSUAL_CELL = re.compile(rb'<(?:c(?! r="[A-Z]{1,3}\d{1,7}"(?: [st]="\w+")*/?>)|[^<>\s:]+:c)[\s/>]')


def packed_too_tightly(members: Sequence[zipfile.ZipInfo], packed_bytes: int) -> bool:
    return sum(member.file_size for member in members) > ANY_PACKING_BYTES + MOST_PACKING * packed_bytes


def unpacked(archive: zipfile.ZipFile, path: str, most: int | None = None) -> bytes:
    """`ZipFile.read` would unpack all that a member holds, whatever size it declares."""
    with archive.open(path) as member:
        return member.read(archive.getinfo(path).file_size + 1 if most is None else most)


@dataclass
class Extent:
    """A workbook's sheets, added up. Each is loaded as a rectangle from A1, with a copy of its text in every cell."""

    name: str
    cells: int = 0
    filled: int = 0
    text_bytes: int = 0

    def check_sheet(self, rows: int, columns: int, filled: int) -> None:
        empty = self.cells + rows * columns - self.filled - filled
        if rows > MOST_ROWS or columns > MOST_COLUMNS or empty > MOST_EMPTY_CELLS:
            self._refuse_strays("the workbook is past the limit of 20 million empty cells")

    def add_sheet(self, rows: int, columns: int, filled: int) -> None:
        self.check_sheet(rows, columns, filled)
        self.cells += rows * columns
        self.filled += filled

    def add_text(self, size: int) -> None:
        self.text_bytes += size
        if self.text_bytes > MOST_BYTES:
            refuse(self.name, "the workbook's repeated cells come to more than the limit of 300 MB. Save it as CSV.")

    def check_filled(self) -> None:
        if self.cells > 10 * self.filled + MOST_STRAY_CELLS:
            self._refuse_strays("a workbook with so little in it is past its limit of 2 million empty cells")

    def _refuse_strays(self, cause: str) -> None:
        refuse(self.name, f"{cause}. Clear the stray cells far from the table.")


def column_number(letters: bytes) -> int:
    """
    >>> column_number(b"AB")
    28
    """
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:4])))


def shared_sizes(xml: IO[bytes]) -> list[int]:
    """The length of each of an xlsx file's shared strings."""
    sizes: list[int] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag.rpartition(":")[2] == "si":
            sizes.append(0)
        elif int(attributes.get("uniqueCount", 0)) > MOST_EMPTY_CELLS:  # calamine would set aside room for them all
            raise zipfile.BadZipFile

    def text(data: str) -> None:
        if sizes:
            sizes[-1] += len(data.encode())

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = start, text
    parser.ParseFile(xml)
    return sizes


def measure_xlsx_sheet(extent: Extent, xml: bytes, shared: list[int], longest: int) -> None:
    """A dense sheet, written as Excel writes it, is measured by searching. Any other is parsed, which is slower."""
    if not _UNUSUAL_CELL.search(xml) and longest * xml.count(b't="s"') <= 4 * len(xml):
        rows = max(map(int, re.findall(rb'<c r="[A-Z]+(\d+)', xml)), default=0)
        columns = max(map(column_number, set(re.findall(rb'<c r="([A-Z]+)', xml))), default=0)
        if rows * columns <= 2 * (filled := xml.count(b"</c>")):
            return extent.add_sheet(rows, columns, filled)
    sheet = _Sheet(extent, shared)
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = sheet.start, sheet.end
    parser.CharacterDataHandler = sheet.value.append
    parser.Parse(xml, True)
    return extent.add_sheet(sheet.rows, sheet.columns, sheet.filled)


class _Sheet:
    """A row or a cell that gives no place follows the one before it."""

    def __init__(self, extent: Extent, shared: list[int]) -> None:
        self.extent, self.shared = extent, shared
        self.rows = self.columns = self.filled = self.row = self.column = self.cell_row = 0
        self.is_shared = False
        self.value: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.value.clear()
        tag = tag.rpartition(":")[2]
        if tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif tag == "c":
            self.cell_row, self.column, self.is_shared = self.row, self.column + 1, attributes.get("t") == "s"
            if place := attributes.get("r"):
                letters = place.rstrip("0123456789")
                self.cell_row, self.column = int(place[len(letters) :]), column_number(letters.upper().encode())
        elif tag in ("v", "is", "f"):
            self.rows, self.columns = max(self.rows, self.cell_row), max(self.columns, self.column)
            self.filled += tag != "f"

    def end(self, tag: str) -> None:
        if self.is_shared and self.shared and tag.rpartition(":")[2] == "v":
            index = "".join(self.value)
            self.extent.add_text(self.shared[int(index) if index.isdecimal() else 0])
