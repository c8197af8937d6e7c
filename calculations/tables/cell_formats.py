"""What calamine does not tell: which cells show a % or a <, which hold a failed formula, and how large a sheet is.

A cell that shows 80 % holds 0.8. Read as a bare number under a heading in %, it would be a hundred times too low.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable
from xml.etree.ElementTree import fromstring, iterparse

import xlrd

from calculations.tables.faults import refuse
from calculations.tables.grid import MOST_COLUMNS, MOST_EMPTY_CELLS, MOST_ROWS, MOST_UNPACKED_BYTES

PERCENT, NO_VALUE = "%", "#ERROR"
MOST_PART_BYTES = 20 * 1024 * 1024

# A sheet's marked cells, by row and column from 0.
Marks = dict[tuple[int, int], str]

_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"


def marked_cells(name: str, content: bytes) -> dict[str, Marks]:
    """By sheet. A workbook past the limits is refused here, before it is loaded."""
    if not content.startswith(b"PK"):
        return _xls(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            refuse(name, "the workbook unpacks to more than the limit of 1 GB. Save it as CSV, or split it.")
        return _ods(name, archive) if "content.xml" in archive.namelist() else _xlsx(name, archive)


def _shows(code: str) -> str:
    """What a number format adds to a number's meaning. A % that is quoted or escaped is only a label.

    >>> _shows("0.0%"), _shows('0.0" %"'), _shows('"<"0.00'), _shows('[<1]0.0;0')
    ('%', '', '<', '')
    """
    if sign := re.match(r'["\\]?([<>])', code):
        return sign[1]
    return PERCENT if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code) else ""


def _check_extent(name: str, rows: int, columns: int, filled: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > filled + MOST_EMPTY_CELLS:
        refuse(name, "a sheet is past the limit of 20 million empty cells. Clear the stray cells far from the table.")


def _xls(content: bytes) -> dict[str, Marks]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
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


def _xlsx(name: str, archive: zipfile.ZipFile) -> dict[str, Marks]:
    def part(path: str, tag: str) -> Iterable[dict[str, str]]:
        if path not in archive.namelist():
            return []
        if archive.getinfo(path).file_size > MOST_PART_BYTES:
            refuse(name, "the workbook's list of styles or sheets is past the limit of 20 MB. Save it as CSV.")
        return [element.attrib for element in fromstring(archive.read(path)).iterfind(tag)]

    own = {found["numFmtId"]: found["formatCode"] for found in part("xl/styles.xml", "{*}numFmts/{*}numFmt")}
    codes = [(_BUILT_IN_PERCENT | own).get(xf.get("numFmtId", ""), "") for xf in part("xl/styles.xml", "{*}cellXfs/*")]
    styles = {
        mark: "|".join(str(i) for i, code in enumerate(codes) if _shows(code) == mark) for mark in (PERCENT, "<", ">")
    }
    targets = {found["Id"]: found["Target"] for found in part("xl/_rels/workbook.xml.rels", "*")}
    marks = {}
    for sheet in part("xl/workbook.xml", "{*}sheets/*"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        xml = archive.read(posixpath.normpath(posixpath.join("/xl", target)).lstrip("/"))
        marks[sheet["name"]] = _xlsx_sheet(name, xml, styles)
    if not marks:
        raise zipfile.BadZipFile
    return marks


def _xlsx_sheet(name: str, xml: bytes, styles: dict[str, str]) -> Marks:
    valued = rb'\br="([A-Z]+)(\d+)"[^<>]*[^/<>]?(?<!/)>'
    if re.search(rb'\br="(?:[A-Z]{2}|[A-Z]\d{7})', xml):  # otherwise it is at most 26 columns by a million rows
        rows = columns = filled = 0
        for match in re.finditer(valued, xml):
            rows, columns, filled = max(rows, int(match[2])), max(columns, _column_number(match[1])), filled + 1
        _check_extent(name, rows, columns, filled)
    wanted = {mark: f's="(?:{indices})"'.encode() for mark, indices in styles.items() if indices}
    wanted[NO_VALUE] = rb't="e"[^<>]*>|</f>(?:<v ?/>|<v></v>)?</c>'
    marks: Marks = {}
    for mark, pattern in wanted.items():
        for found in re.finditer(pattern, xml):
            start = xml.rfind(b"c ", max(found.start() - 9000, 0), found.start() + 1)
            start = xml.rfind(b"<c ", max(start - 9000, 0), start + 2) if mark == NO_VALUE else start
            tag = xml[start : xml.find(b">", start) + 1]
            if start >= 0 and b't="str"' not in tag and (cell := re.search(valued, tag)):
                marks[int(cell[2]) - 1, _column_number(cell[1]) - 1] = mark
    return marks


def _column_number(letters: bytes) -> int:
    """
    >>> _column_number(b"AB")
    28
    """
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:4])))


def _ods(name: str, archive: zipfile.ZipFile) -> dict[str, Marks]:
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
                        _check_extent(name, rows, columns, filled)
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
                row = rows = columns = filled = 0
    return sheets
