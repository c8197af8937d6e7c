"""What calamine does not tell: which cells show a % or a <, and which hold a failed formula.

A cell that shows 80 % holds 0.8. Read as a bare number under a heading in %, it would be a hundred times too low.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable
from xml.etree.ElementTree import Element, fromstring, iterparse

import xlrd

from calculations.tables.extents import (
    COMPRESSIONS,
    Extent,
    column_number,
    measure_xlsx_sheet,
    packed_too_tightly,
    shared_sizes,
    unpacked,
)
from calculations.tables.faults import refuse
from calculations.tables.grid import MOST_UNPACKED_BYTES

PERCENT, NO_VALUE = "%", "#ERROR"
MOST_PART_BYTES = 20 * 1024 * 1024
# About what a loaded cell costs, beside its text.
CELL_BYTES = 100

# A sheet's marked cells, by row and column from 0.
Marks = dict[tuple[int, int], str]

_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_SPACES = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}c"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"


def marked_cells(name: str, content: bytes) -> dict[str, Marks]:
    """By sheet. A workbook past the limits is refused here, before it is loaded."""
    extent = Extent(name)
    marks = _zipped(extent, content) if content.startswith(b"PK") else _xls(extent, content)
    extent.check_filled()
    return marks


def _zipped(extent: Extent, content: bytes) -> dict[str, Marks]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            refuse(extent.name, "the workbook unpacks to more than the limit of 1 GB. Save it as CSV, or split it.")
        if packed_too_tightly(archive.infolist(), len(content)):
            refuse(extent.name, "the workbook unpacks to more than the limit of 200 times its size. Save it as CSV.")
        if any(member.compress_type not in COMPRESSIONS for member in archive.infolist()):
            raise zipfile.BadZipFile
        is_xlsx = any(path.lower().startswith("xl") for path in archive.namelist())
        return _xlsx(extent, archive) if is_xlsx else _ods(extent, archive)


def _shows(code: str) -> str:
    """What a number format adds to a number's meaning. A % that is quoted or escaped is only a label.

    >>> _shows("0.0%"), _shows('0.0" %"'), _shows('"<"0.00'), _shows('[<1]0.0;0')
    ('%', '', '<', '')
    """
    if sign := re.match(r'["\\]?([<>])', code):
        return sign[1]
    return PERCENT if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code) else ""


def _xls(extent: Extent, content: bytes) -> dict[str, Marks]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        filled = [
            (row, column, value)
            for row in range(sheet.nrows)
            for column, value in enumerate(sheet.row_values(row))
            if value != ""
        ]
        rows, columns = (max((cell[axis] + 1 for cell in filled), default=0) for axis in (0, 1))
        extent.add_sheet(rows, columns, len(filled))
        extent.add_text(sum(len(value) for *_, value in filled if isinstance(value, str)))
    shown = [_shows(book.format_map[style.format_key].format_str or "") for style in book.xf_list]
    return {
        sheet.name: {
            (row, column): NO_VALUE if cell.ctype == xlrd.XL_CELL_ERROR else shown[cell.xf_index]
            for row, cells in enumerate(sheet.get_rows())
            for column, cell in enumerate(cells)
            if cell.ctype == xlrd.XL_CELL_ERROR or shown[cell.xf_index]
        }
        for sheet in book.sheets()
    }


def _xlsx(extent: Extent, archive: zipfile.ZipFile) -> dict[str, Marks]:
    def part(path: str, tag: str) -> Iterable[dict[str, str]]:
        if path not in archive.namelist():
            return []
        if archive.getinfo(path).file_size > MOST_PART_BYTES:
            refuse(extent.name, "the workbook's list of styles or sheets is past the limit of 20 MB. Save it as CSV.")
        return [element.attrib for element in fromstring(unpacked(archive, path)).iterfind(tag)]

    own = {found["numFmtId"]: found["formatCode"] for found in part("xl/styles.xml", "{*}numFmts/{*}numFmt")}
    codes = [(_BUILT_IN_PERCENT | own).get(xf.get("numFmtId", ""), "") for xf in part("xl/styles.xml", "{*}cellXfs/*")]
    styles = {
        mark: "|".join(str(i) for i, code in enumerate(codes) if _shows(code) == mark) for mark in (PERCENT, "<", ">")
    }
    targets = {found["Id"]: found["Target"] for found in part("xl/_rels/workbook.xml.rels", "*")}
    shared: list[int] = []
    for path in archive.namelist():
        if path.lower().endswith("sharedstrings.xml"):
            with archive.open(path) as strings:
                shared += shared_sizes(strings)
    marks, read, longest = {}, set(), max(shared, default=0)
    for sheet in part("xl/workbook.xml", "{*}sheets/*"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        path = posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
        if path in read:  # one part, loaded again for each sheet that names it
            raise zipfile.BadZipFile
        read.add(path)
        xml = unpacked(archive, path)
        measure_xlsx_sheet(extent, xml, shared, longest)
        marks[sheet["name"]] = _xlsx_sheet(xml, styles)
    if not marks:
        raise zipfile.BadZipFile
    return marks


def _xlsx_sheet(xml: bytes, styles: dict[str, str]) -> Marks:
    valued = rb'\br="([A-Z]+)(\d+)"[^<>]*[^/<>]?(?<!/)>'
    wanted = {mark: f's="(?:{indices})"'.encode() for mark, indices in styles.items() if indices}
    wanted[NO_VALUE] = rb't="e"[^<>]*>|</f>(?:<v ?/>|<v></v>)?</c>'
    marks: Marks = {}
    for mark, pattern in wanted.items():
        for found in re.finditer(pattern, xml):
            start = xml.rfind(b"c ", max(found.start() - 9000, 0), found.start() + 1)
            start = xml.rfind(b"<c ", max(start - 9000, 0), start + 2) if mark == NO_VALUE else start
            tag = xml[start : xml.find(b">", start) + 1]
            if start >= 0 and b't="str"' not in tag and (cell := re.search(valued, tag)):
                marks[int(cell[2]) - 1, column_number(cell[1]) - 1] = mark
    return marks


def _ods_bytes(cell: Element) -> int:
    """A run of spaces is written as a count."""
    spaces = sum(abs(int(part.get(_SPACES, 0))) for part in cell.iter())
    return spaces + sum(map(len, cell.itertext())) + max(map(len, cell.attrib.values()), default=0)


def _ods(extent: Extent, archive: zipfile.ZipFile) -> dict[str, Marks]:
    sheets: dict[str, Marks] = {}
    marks: Marks = {}
    row = rows = columns = filled = 0
    with archive.open("content.xml") as xml:
        for _, element in iterparse(xml):
            if element.tag == f"{_TABLE}table-row":
                column, height = 0, int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for cell in element:
                    width, kind = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), cell.get(_VALUE_TYPE)
                    if kind or len(cell):
                        rows, columns, filled = row + height, max(columns, column + width), filled + 1
                        extent.check_sheet(rows, columns, filled)
                        if height < 1 or width < 1:
                            raise zipfile.BadZipFile
                        extent.add_text(height * width * (_ods_bytes(cell) + CELL_BYTES) - CELL_BYTES)
                    sign = "".join(cell.itertext())[:1] if kind == "float" else ""
                    mark = NO_VALUE if "error" in cell.attrib.values() else PERCENT if kind == "percentage" else sign
                    if mark in (NO_VALUE, PERCENT, "<", ">"):
                        places = ((row + down, column + across) for down in range(height) for across in range(width))
                        marks |= dict.fromkeys(places, mark)
                    column += width
                row += height
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets[element.get(f"{_TABLE}name", "")], marks = marks, {}
                extent.add_sheet(rows, columns, filled)
                row = rows = columns = filled = 0
    return sheets
