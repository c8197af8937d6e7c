"""Text files with commas, semicolons, tabs or bars between their cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.csv

from calculations.core.encodings import decode
from calculations.core.errors import InputError
from calculations.tables.faults import Faults, refuse
from calculations.tables.grid import MAX_COLUMNS, MAX_EMPTY_CELLS, MAX_ROWS, Grid, Texts, release_memory
from calculations.tables.scanning import cells_with

DELIMITERS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}
SAMPLE_BYTES = 256 * 1024
SAMPLE_LINES = 300

_CONTROLS = bytes([*range(1, 9), 11, 12, *range(14, 32)])
_NOT_A_TABLE = "this is not a table that can be read. Save it as CSV, TSV, xlsx, xls or ods."
_IS_A_WEB_PAGE = (
    "this is a web page (HTML), and not a table that can be read, even if its name ends in .xls. Open it in Excel or "
    "LibreOffice, and save it as xlsx or CSV."
)
_WEB_PAGE = re.compile(
    rb"(\s*<[?!].*|MIME-Version:.*)<html|\s*<(!doctype html|html|table|(head|body|meta|style|div)[\s>])",
    re.IGNORECASE | re.DOTALL,
)


def read_delimited(label: str, content: bytes) -> Grid:
    """Read a text file into a grid, working out its encoding and its delimiter."""
    return read_text(label, as_utf8(label, content))


def read_text(label: str, content: bytes) -> Grid:
    """Read the text that `as_utf8` gave into a grid."""
    lines = max(_count(content, b"\n"), _count(content, b"\r"))
    if lines > MAX_ROWS + SAMPLE_LINES:
        refuse(label, "the file has more than the limit of 10 million rows. Split it into several.")
    if declared := re.match(rb'"?sep=([\t;|,])"?(?=[\r\n])', content, re.IGNORECASE):
        content = content[declared.end() :]
    sample = "\n".join(re.split(r"\r\n|\n|\r", content[:SAMPLE_BYTES].decode(errors="ignore"))[:SAMPLE_LINES])
    delimiter = declared[1].decode() if declared else _delimiter(sample)
    width = _usual_width(sample, delimiter)[0]
    _check_size(label, width, lines, len(content))
    try:
        columns, ragged = _parse(content, delimiter, width)
        rows = {place: next(csv.reader([text], delimiter=delimiter), []) for place, text in ragged.items()}
    except (pa.ArrowInvalid, csv.Error):
        refuse(label, "a row is too long to read. Look for a quotation mark that is not closed.")
    if rows:
        _check_size(label, max(map(len, rows.values())), lines, len(content))
        columns = _with_rows(columns, rows)
    if b'"' in content:
        _check_quotes(label, columns, delimiter, width)
    long_rows = [place for place, row in rows.items() if len(row) > width]
    return Grid(label, columns, f"text with {DELIMITERS[delimiter]}", delimiter=delimiter, long_rows=long_rows)


def as_utf8(label: str, content: bytes) -> bytes:
    """Return a file as UTF-8 with no control characters. Refuse a file that is not text, or is not a table."""
    content = content.removeprefix(codecs.BOM_UTF8)
    if content.startswith(b"%PDF"):
        refuse(label, "a PDF is not read as data. Ask for the results as CSV or xlsx, and attach the PDF as evidence.")
    if b"\0" in content[:2] or content.startswith(codecs.BOM_UTF8) or not _is_utf8(content):
        try:
            content = decode(content).encode()
        except InputError:
            refuse(label, _NOT_A_TABLE)
    content = content.rstrip(b"\0")
    if _has_controls(content):
        content = content.translate(None, _CONTROLS)
    if _WEB_PAGE.match(content[:4096]):
        refuse(label, _IS_A_WEB_PAGE)
    if b"\0" in content or re.match(rb"\s*<(\?xml|!doctype)", content[:200], re.IGNORECASE):
        refuse(label, _NOT_A_TABLE)
    if not content or content.isspace():
        refuse(label, "the file is empty. Choose it again.")
    return content.replace(b"\r\r\n", b"\n") if b"\r" in content else content


def _blocks(content: bytes) -> Iterator[memoryview]:
    return (memoryview(content)[start : start + SAMPLE_BYTES] for start in range(0, len(content), SAMPLE_BYTES))


def _is_utf8(content: bytes) -> bool:
    """Whether a file is UTF-8. It is decoded in blocks, so that no second copy is held."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for block in _blocks(content):
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _has_controls(content: bytes) -> bool:
    """Whether a file has a control character other than a tab or a line end."""
    texts = (np.frombuffer(block, np.uint8) for block in _blocks(content))
    return any(
        ((text < ord(" ")) & (text != ord("\t")) & (text != ord("\n")) & (text != ord("\r"))).any() for text in texts
    )


def _count(content: bytes, byte: bytes) -> int:
    """The same as `content.count(byte)`, and several times as fast."""
    return sum(int(np.count_nonzero(np.frombuffer(block, np.uint8) == ord(byte))) for block in _blocks(content))


def _check_size(label: str, width: int, lines: int, size: int) -> None:
    if width > MAX_COLUMNS or width * lines > size + MAX_EMPTY_CELLS:
        refuse(label, "the file is past the limit of 16,384 columns or 20 million empty cells. Remove what is unused.")


def _usual_width(sample: str, delimiter: str) -> tuple[int, int]:
    """The commonest number of cells in a row, and how many rows have it."""
    widths = Counter[int]()
    with suppress(csv.Error):
        widths.update(len(row) for row in csv.reader(io.StringIO(sample), delimiter=delimiter) if len(row) > 1)
    return max(widths.items(), key=lambda item: (item[1], item[0]), default=(1, 0))


def _delimiter(sample: str) -> str:
    def score(delimiter: str) -> int:
        # A comma between digits may be a decimal mark, so it is no evidence against another delimiter.
        text = re.sub(r"(?<=\d),(?=\d)", "", sample) if delimiter == "," else sample
        width, rows = _usual_width(text, delimiter)
        common = 2 * rows >= _usual_width(sample, ",")[1]
        return (width - 1) * rows if common or delimiter == "," else 0

    best = max(DELIMITERS, key=score)
    return best if score(best) else ","


def _parse(content: bytes, delimiter: str, width: int) -> tuple[list[Texts], dict[int, str]]:
    """The rows of the usual width as columns, and the text of each other row by its position."""
    ragged: dict[int, str] = {}

    def keep(row: Any) -> str:
        ragged[row.number - 1] = row.text
        return "skip"

    names = [str(index) for index in range(width)]
    table = pyarrow.csv.read_csv(
        pa.BufferReader(content),
        pyarrow.csv.ReadOptions(column_names=names, use_threads=False),  # threads would lose the rows' numbers
        pyarrow.csv.ParseOptions(
            delimiter=delimiter, ignore_empty_lines=False, newlines_in_values=b'"' in content, invalid_row_handler=keep
        ),
        pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
    )
    chunked, columns = list(table.columns), []
    del table
    while chunked:  # one at a time, to hold no second copy
        columns.append(chunked.pop(0).combine_chunks())
        release_memory()
    return columns, ragged


def _with_rows(columns: list[Texts], rows: dict[int, list[str]]) -> list[Texts]:
    """Put the rows of other widths back in their places. `columns` is emptied, to hold no second copy."""
    usual = len(columns[0])
    is_ragged = np.zeros(usual + len(rows), bool)
    is_ragged[list(rows)] = True
    order = np.empty(len(is_ragged), np.int64)
    order[~is_ragged], order[is_ragged] = np.arange(usual), usual + np.arange(len(rows))
    merged = []
    for index in range(max(len(columns), *map(len, rows.values()))):
        column = columns.pop(0) if columns else pa.repeat("", usual)
        extra = pa.array([row[index] if index < len(row) else "" for row in rows.values()], pa.string())
        column = pa.concat_arrays([column, extra])
        merged.append(column.take(order))
        release_memory()
    return merged


def _check_quotes(label: str, columns: list[Texts], delimiter: str, width: int) -> None:
    """Refuse a file in which an unclosed quotation mark has merged several rows into one cell."""
    faults = Faults(label)
    for column in columns:
        broken = cells_with(column, lambda text: (text == ord("\r")) | (text == ord("\n")))
        for place in np.flatnonzero(broken)[:1000]:
            lines = [line for line in column[int(place)].as_py().splitlines() if line]
            if lines[1:] and sum(line.count(delimiter) for line in lines) >= (width - 1) * max(len(lines) // 2, 1):
                faults.add(
                    place + 1,
                    "",
                    "A quotation mark is not closed, so the rows below are read as one cell. Add the closing "
                    "quotation mark.",
                )
    faults.check()
