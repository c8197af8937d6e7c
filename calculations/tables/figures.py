"""Numbers in a table: either decimal mark, thousands separators, limits such as <0.01, and words in their place."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calculations.tables.faults import Faults, Remarks, quoted
from calculations.tables.grid import Texts, flags
from calculations.tables.headings import unit_in
from calculations.tables.options import COMMA, POINT
from calculations.tables.scanning import Bytes, blocks, cells_with, matching
from calculations.tables.stated_units import why_unfit
from calculations.tables.table import Column, Table
from factors.numbers import parse_number
from factors.units import Quantity

BELOW, ABOVE = -1, 1
# A number with more digits before its decimal mark is checked for its size.
MAX_DIGITS = 15

_NO_RESULT = (
    *("n/a", "na", "nm", "nt", "nr", "ns", "no flow", "no sample", "dry", "no discharge"),
    *("not sampled", "not tested", "not analysed", "not analyzed", "not measured"),
)
_SPACES = " \xa0\u2009\u202f'’"
_CELL = re.compile(rf"([<>≤≥]?)=?\s*([-+−]?[.,]?\d(?:[\d.,{_SPACES}]*\d)?[.,]?(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)
_FULL_WIDTH = str.maketrans("０１２３４５６７８９", "0123456789")
_MARKS = {POINT: (".", ","), COMMA: (",", ".")}
_VALID = {
    name: re.compile(rf"[-+−]?(\d*|[1-9]\d{{0,2}}([{other}{_SPACES}])\d{{3}}(\2\d{{3}})*)([{mark}]\d*)?([eE][-+]?\d+)?")
    for name, (mark, other) in _MARKS.items()
}
_START, _END = r"^[<>≤≥=\s]*[-+−]?", r"($|[^\d.,eE]|[eE][^\d+-])"
_EITHER = rf"{_START}[1-9]\d{{0,2}}[.,]\d{{3}}{_END}"
_SHOWS = {
    name: rf"{_START}(([1-9]\d{{0,2}}([{other}{_SPACES}]\d{{3}})+|\d*)[{mark}]\d+"
    rf"|\d{{1,3}}([{other}]\d{{3}}){{2,}})($|[^\d.,])"
    for name, (mark, other) in _MARKS.items()
}


class Figure(NamedTuple):
    """A cell's number, with any < or > before it and any text after it."""

    bound: str
    value: float
    # What follows the number, which should be a unit.
    rest: str


def read_figure(text: str, mark: str) -> Figure | None:
    """A cell's number, or None for a word or a blank.

    >>> read_figure("<1.234,5 ppm", COMMA), read_figure("CAL", POINT)
    (Figure(bound='<', value=1234.5, rest='ppm'), None)
    """
    if not (found := _CELL.fullmatch(text[:200].translate(_FULL_WIDTH))):
        return None
    if not _VALID[mark].fullmatch(found[2]):
        raise ValueError(f"{quoted(text)} is not a number with a decimal {mark}. Correct the number.")
    decimal, other = _MARKS[mark]
    number = re.sub(f"[{other}{_SPACES}]", "", found[2]).replace(decimal, ".")
    return Figure(found[1].replace("≤", "<").replace("≥", ">"), parse_number(number), found[3])


def decimal_mark(
    columns: Iterable[Column], delimiter: str, chosen: str | None, faults: Faults, remarks: Remarks
) -> str:
    """Work out whether the columns use a decimal point or a decimal comma, unless the user has `chosen` one.

    Raises `InputError` if the numbers use both marks, or could be read either way.
    """
    if chosen:
        return chosen
    columns = list(columns)
    commas = any(cells_with(column.text, lambda text: text == ord(",")).any() for column in columns)
    if not commas and delimiter == ",":  # where the decimal mark is a comma, a comma does not separate cells
        return POINT
    first: dict[str, tuple[Column, int]] = {}
    for column in columns:
        marked = cells_with(column.text, lambda text: (text == ord(".")) | (text == ord(",")))
        marked = marked if column.typed is None else marked & ~column.typed
        either = matching(column.text, _EITHER, marked)
        found = {name: matching(column.text, pattern, marked & ~either) for name, pattern in _SHOWS.items()}
        for name, cells in {**found, "either": either}.items():
            if cells.any():
                first.setdefault(name, (column, int(cells.argmax())))
    if POINT in first and COMMA in first:
        (column, place), (other, there) = first[COMMA], first[POINT]
        message = (
            f"{quoted(column.at(place))} has a decimal comma, and {quoted(other.at(there))} in row {other.rows[there]} "
            "a decimal point. Correct one, so that the file has one decimal mark."
        )
        faults.add(column.rows[place], column.name, message)
    elif "either" in first and len(first) == 1:
        column, place = first["either"]
        low, high = sorted(figure.value for mark in _MARKS if (figure := read_figure(column.at(place), mark)))
        message = (
            f"{quoted(column.at(place))} could be {low:g} or {high:g}. Under “File format”, choose the decimal mark."
        )
        faults.add(column.rows[place], column.name, message)
    faults.check()
    mark = COMMA if COMMA in first else POINT
    if mark in first and (mark == COMMA or commas):
        column, place = first[mark]
        remarks.say(
            f"{faults.label} has a decimal {mark}, as {quoted(column.at(place))} in row {column.rows[place]} shows."
        )
    return mark


def mark_of(table: Table, columns: Iterable[Column]) -> str:
    """Work out the decimal mark of some of a table's columns."""
    return decimal_mark(columns, table.grid.delimiter, table.options.decimal, table.faults, table.remarks)


@dataclass
class Figures:
    """A column's numbers. Where a cell has none, `values` is NaN and `word_at` is its text's place in `words`."""

    values: Any
    bounds: Any
    words: list[str]
    word_at: Any

    def saying(self, words: Iterable[str]) -> Any:
        """Which cells hold one of these lower-case words."""
        wanted = set(words)
        said = np.array([*(word.casefold() in wanted for word in self.words), False])
        return said[self.word_at] if said.any() else np.zeros(len(self.word_at), bool)


def read_figures(
    column: Column, mark: str, faults: Faults, unit: str | None = None, gap_flags: Collection[str] | None = None
) -> Figures:
    """A whole column, in `unit`. A cell that has a unit of its own is converted.

    A number with one of the lower-case `gap_flags` beside it counts as that word.
    """
    values = np.concatenate([plain_numbers(block, mark) for block in blocks(column.text)])
    count, plain = len(values), ~np.isnan(values)
    figures = Figures(values, np.zeros(count, np.int8), [], np.full(count, -1, np.int32))
    typed = np.zeros(count, bool) if column.typed is None else column.typed
    for cells, their_mark in ((~plain & ~typed, mark), (~plain & typed, POINT)):
        _read_others(column, np.flatnonzero(cells), their_mark, unit, figures, faults, gap_flags)
    return figures


def plain_numbers(text: Texts, mark: str) -> Any:
    """Read the cells that are only digits, with perhaps a minus sign and a decimal mark. Other cells give NaN."""
    decimal = _MARKS[mark][0]

    def is_other(each: Bytes) -> Any:
        return ((each < ord("0")) | (each > ord("9"))) & (each != ord(decimal)) & (each != ord("-"))

    def read(plain: Any) -> Any:
        values, digits = np.full(len(text), np.nan), text if plain.all() else text.filter(plain)
        digits = digits if decimal == "." else pc.replace_substring(digits, decimal, ".")
        values[plain] = digits.cast(pa.float64()).to_numpy()
        return values

    pattern, lengths = rf"^-?\d{{1,{MAX_DIGITS}}}([{decimal}]\d{{1,20}})?$", flags(pc.binary_length(text))
    likely = (lengths > 0) & ~cells_with(text, is_other)
    try:
        return read(likely & ((lengths <= MAX_DIGITS) | matching(text, pattern, likely & (lengths > MAX_DIGITS))))
    except pa.ArrowInvalid:  # a cell such as -- or 1.2.3
        return read(matching(text, pattern, likely))


def _read_others(
    column: Column,
    places: Any,
    mark: str,
    unit: str | None,
    figures: Figures,
    faults: Faults,
    gap_flags: Collection[str] | None,
) -> None:
    """Each different text is read once."""
    encoded = column.text.take(places).dictionary_encode()
    texts, codes = encoded.dictionary.to_pylist(), encoded.indices.to_numpy()
    values, bounds, word_at = np.full(len(texts), np.nan), np.zeros(len(texts), np.int8), np.full(len(texts), -1)
    errors: dict[int, str] = {}
    for index, text in enumerate(texts):
        try:
            if (figure := read_figure(text, mark)) is None:
                word_at[index] = len(figures.words)
                figures.words.append(text)
            elif (flag := figure.rest.strip("()[] ")) and flag.casefold() in (gap_flags or ()):
                if flag not in figures.words:
                    figures.words.append(flag)
                word_at[index] = figures.words.index(flag)
            else:
                values[index] = _in_unit(text, figure, unit, may_be_flagged=gap_flags is not None)
                bounds[index] = {"<": BELOW, ">": ABOVE, "": 0}[figure.bound]
        except ValueError as error:
            errors[index] = str(error)
    figures.values[places], figures.bounds[places], figures.word_at[places] = (
        values[codes],
        bounds[codes],
        word_at[codes],
    )
    faulty = np.flatnonzero(np.isin(codes, list(errors)))
    faults.each(column.rows[places], faulty, column.name, lambda place: errors[codes[place]])


def _in_unit(text: str, figure: Figure, unit: str | None, *, may_be_flagged: bool) -> float:
    if not figure.rest:
        return figure.value
    if unit is None or (own := unit_in(figure.rest, unit)) is None:
        raise ValueError(
            f"{quoted(text)} is not a number{f' in {unit}' if unit else ''}. Keep only the number, or choose the "
            "column's unit." + (" If the letters mark a faulty reading, list them under “Gap flags”." * may_be_flagged)
        )
    return figure.value if own == unit else Quantity.of(figure.value, own).to(unit)


def is_no_result(text: str) -> bool:
    """Whether a cell is blank, or says that nothing was measured."""
    return not text.strip("-–— ") or text.casefold() in _NO_RESULT


def written_at(column: Column, place: int, mark: str, offered: str = "", unit: str = "") -> str | None:
    """One cell as a document would have it, or None where it is blank. With `offered`, it takes a unit of that kind."""
    return written(column.texts[place], mark_at(column, place, mark), offered, unit or column.unit)


def mark_at(column: Column, place: int, mark: str) -> str:
    """Return one cell's decimal mark. A spreadsheet's numeric cell always has a point, whatever its text cells have."""
    return POINT if column.typed is not None and column.typed[place] else mark


def written(text: str, mark: str, offered: str = "", unit: str = "") -> str | None:
    """Rewrite a cell's text as a document's quantity, such as "<0.01 mg/L". Return None if the cell has no result.

    `offered` lists the kinds of unit that fit. `unit` is used if the cell has no unit of its own.
    """
    if is_no_result(text):
        return None
    if "h" in offered.split() and (span := re.fullmatch(r"(\d{1,5}):([0-5]\d)(?::([0-5]\d))?", text)):
        return f"{int(span[1]) + int(span[2]) / 60 + int(span[3] or 0) / 3600!r} h"
    if (figure := read_figure(text, mark)) is None:
        raise ValueError(
            f"{quoted(text)} is not a number. Write the number, or a detection limit such as <0.01 for a non-detect, "
            "or leave the cell blank."
        )
    number = figure.bound + repr(figure.value).removesuffix(".0")
    if not offered:
        return f"{number} {figure.rest}".strip()
    if not (stated := figure.rest or unit):
        raise ValueError(
            f"No unit is given. Add the unit to the heading, as in ({offered.split()[0]}), or enter it under “Columns”."
        )
    if (symbol := unit_in(stated, offered)) is None:
        raise ValueError(why_unfit(stated, offered))
    return f"{number} {symbol}"
