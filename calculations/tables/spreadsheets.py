"""Workbooks: xlsx, xls and ods."""

import datetime
import io
import re
from typing import Any

import numpy as np
import pyarrow as pa
from python_calamine import CalamineWorkbook, SheetTypeEnum

from calculations.errors import InputError
from calculations.tables.cell_formats import NO_VALUE, PERCENT, Marks, marked_cells
from calculations.tables.faults import refuse
from calculations.tables.grid import Grid

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DAY_ZERO = datetime.datetime(1899, 12, 31)


def is_workbook(content: bytes) -> bool:
    return content.startswith(_SIGNATURES)


def read_sheets(name: str, content: bytes) -> list[Grid]:
    """Every sheet, hidden ones too."""
    try:
        marks = marked_cells(name, content)
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            titles = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            return [
                _grid(
                    f"{name}, sheet {title}" if titles[1:] else name,
                    title,
                    book.get_sheet_by_name(title).to_python(skip_empty_area=False),
                    marks.get(title, {}),
                )
                for title in titles
            ]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a damaged file fails in many ways, and a panic in calamine is not an Exception
        refuse(name, "this is not a workbook, or it is damaged or has a password. Save it again as xlsx or CSV.")


def _grid(label: str, title: str, rows: list[list[Any]], marks: Marks) -> Grid:
    for (row, column), mark in marks.items():
        if mark != NO_VALUE:
            if row < len(rows) and column < len(rows[row]) and type(rows[row][column]) in (int, float):
                number = rows[row][column]
                rows[row][column] = _Shown(f"{number * 100:.15g} %" if mark == PERCENT else f"{mark}{number:.15g}")
        else:
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = NO_VALUE
    columns, typed = [], {}
    for index in range(max(map(len, rows), default=0)):
        cells = [row[index] if index < len(row) else "" for row in rows]
        typed[index] = np.array([type(cell) in (int, float, _Shown) for cell in cells])
        columns.append(pa.array([_text(cell) for cell in cells], pa.string()))
    return Grid(label, columns, "a workbook", sheet=title, typed=typed)


class _Shown(str):
    """A number with what its cell's format adds: 0.8 may be 80 %, and 1 may be <1."""


def _text(cell: Any) -> str:
    match cell:
        case str() if span := re.fullmatch(r"PT(\d+)H(\d\d)M(\d\d)S", cell):  # ods, for 24:00 or more
            return ":".join(span.groups())
        case str():
            return cell.replace("\0", "")
        case bool():
            return str(cell).upper()
        case int() | float():
            return f"{cell:.15g}"  # all that a spreadsheet keeps
        case datetime.datetime() if cell.year > 1900:
            return (cell + datetime.timedelta(milliseconds=500)).isoformat(" ", "seconds")
        case datetime.date() if cell.year > 1900:
            return cell.isoformat()
        case datetime.date():  # a time of 24:00 or more
            return _text(datetime.datetime.fromisoformat(cell.isoformat()) - _DAY_ZERO)
        case datetime.time():
            return _text(datetime.datetime.combine(_DAY_ZERO, cell, None) - _DAY_ZERO)
    minutes, seconds = divmod(round(cell.total_seconds()), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
