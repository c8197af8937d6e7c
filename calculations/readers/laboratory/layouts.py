"""The layouts of a laboratory's delivery, each read into the same list of results.

A *long* table has a row for each result. ESdat's chemistry file is one, and its sample file says what each sample is.
A *wide* table has a row for each sample. A *crosstab* has a column for each sample, with labelled rows above.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import pyarrow as pa

from calculations.core.corrections import HEADINGS, SAMPLE_FLOWS
from calculations.readers.laboratory.analytes import is_analyte
from calculations.readers.laboratory.crosstab import SIDE_ROLES, has_labels_above, read_crosstab
from calculations.readers.laboratory.delivery import CROSSTAB, LONG, SAMPLES, WIDE, Cells, Delivery, from_cells
from calculations.readers.laboratory.roles import (
    ABOUT_RESULT,
    ABOUT_SAMPLE,
    FLOW_UNITS,
    HARMLESS,
    NOT_THE_DISCHARGE,
    ROLES,
    LabColumn,
    is_discharge,
)
from calculations.tables.account import HARMLESS as CHANGES_NOTHING
from calculations.tables.data_rows import STATISTIC
from calculations.tables.faults import Remarks, quoted, refuse
from calculations.tables.grid import Grid
from calculations.tables.headings import is_plain, key, unit_in
from calculations.tables.options import IGNORE, ColumnMeaning, FileFormat
from calculations.tables.roles import assign, heading_for, meaning_for, roles_in
from calculations.tables.table import Column, Table, heading_row

__all__ = ["ABOUT_RESULT", "ABOUT_SAMPLE", "CROSSTAB", "LONG", "ROLES", "SAMPLES", "WIDE", "Delivery", "LabColumn"]

MAX_RESULTS = 1_000_000
_ONLY_A_STATISTIC = re.compile(rf"(?i)(grand |annual |monthly |daily |overall )?({STATISTIC}|count)[^a-z]*")


def layout_of(grid: Grid, corrections: Sequence[ColumnMeaning] = ()) -> str | None:
    """Return the sheet's layout, or None if the sheet does not look like a laboratory's."""
    rows = [roles_in(row, ROLES, corrections) for row in grid.head]
    if (top := next((at for at, found in enumerate(rows) if {"analyte", "result"} <= found), None)) is not None:
        return CROSSTAB if has_labels_above(grid, top, corrections) else LONG
    if any({"analyte", "unit"} <= found or {"unit", "limit"} <= found for found in rows):
        return CROSSTAB
    with_analytes = [any(map(is_analyte, row)) for row in grid.head]
    if any({"sample", "sample_type"} <= found and not named for found, named in zip(rows, with_analytes, strict=True)):
        return SAMPLES
    named = [found for found, has_one in zip(rows, with_analytes, strict=True) if has_one or found - set(ROLES)]
    if any(found & (set(ABOUT_SAMPLE) - {"time", "comment"}) for found in named):
        return WIDE
    return CROSSTAB if any("analyte" in found for found in rows) else WIDE if named else None


def deliver(
    grid: Grid, layout: str, corrections: Sequence[ColumnMeaning], options: FileFormat, remarks: Remarks
) -> Delivery:
    """Read a sheet of a known layout into a list of results."""
    if len(grid) * (1 if layout in (LONG, SAMPLES) else len(grid.columns)) > MAX_RESULTS:
        refuse(grid.label, "a laboratory file has at most a million results. Export one year, or one location.")
    if layout == CROSSTAB:
        return read_crosstab(grid, corrections, options, remarks)
    if layout == WIDE:
        return _wide(grid, corrections, options, remarks)
    top = heading_for(grid, ROLES, corrections)
    names = [index for index, cell in enumerate(grid.head[top]) if "analyte" in roles_in([cell], ROLES, corrections)]

    def names_an_analyte(cells: list[str]) -> bool:
        return any(cells[index] and not _ONLY_A_STATISTIC.fullmatch(cells[index]) for index in names)

    table = Table(grid, top, options, remarks, names_an_analyte)
    if not len(table):
        refuse(grid.label, "there are no rows below the headings. Check that it is the right file.")
    columns, left = assign(table, ROLES, corrections, _flow_among(table, corrections))
    return Delivery(grid, layout, columns, table.account, table, _but_other_water(table, left))


def _flow_among(table: Table, corrections: Sequence[ColumnMeaning]) -> Callable[[Column], str | None]:
    """Return a function that picks the flow column, if exactly one column has the name and unit of a flow."""
    flows = [c for c in table.columns if is_discharge(c.stem, c.unit) and not meaning_for(c, corrections)]
    named = any(meaning.holds == "flow" for meaning in corrections)

    def role_of(column: Column) -> str | None:
        if named or len(flows) != 1 or column is not flows[0]:
            return None
        SAMPLE_FLOWS.applies()
        return "flow"

    return role_of


def _but_other_water(table: Table, left: list[Column]) -> list[Column]:
    others = [c for c in left if unit_in(c.unit, FLOW_UNITS) and NOT_THE_DISCHARGE.search(key(c.stem))]
    for column in others:
        table.account.explain(column.title, CHANGES_NOTHING)
    return [column for column in left if not any(column is other for other in others)]


def _wide(grid: Grid, corrections: Sequence[ColumnMeaning], options: FileFormat, remarks: Remarks) -> Delivery:
    top = heading_row(grid, lambda cell: is_analyte(cell) or bool(roles_in([cell], ABOUT_SAMPLE, corrections)))
    table = Table(grid, top, options, remarks)
    if any(m.holds == IGNORE and roles_in([m.column], ABOUT_SAMPLE) for m in corrections):
        HEADINGS.applies()  # release 0.1.0 read such a column all the same
    own = [meaning for meaning in corrections if meaning.holds in (IGNORE, *ROLES)]
    roles = ABOUT_SAMPLE | {meaning.holds: ROLES[meaning.holds] for meaning in own if meaning.holds in ROLES}
    about, left = assign(table, roles, own, _flow_among(table, own))
    analytes: list[tuple[Column, dict[str, Column]]] = []
    unread = []
    for column in _but_other_water(table, left):
        if side := _side_of(column, analytes):
            side[1][side[2]] = column
            table.account.explain(column.title, f"Read with {quoted(side[0].name)}", read=True)
        elif is_analyte(column.name) or meaning_for(column, corrections) or not _describes(column):
            analytes.append((column, {}))
        else:
            unread.append(column)
    cells = _in_turn([_cells_of(analyte, {**about, **sides}, corrections) for analyte, sides in analytes], len(table))
    delivery = replace(from_cells(grid, WIDE, cells, table.account), table=table, unread=unread)
    if "flow" in about:
        delivery.columns["flow"] = replace(delivery.columns["flow"], unit=about["flow"].unit)
    return delivery


def _side_of(
    column: Column, analytes: list[tuple[Column, dict[str, Column]]]
) -> tuple[Column, dict[str, Column], str] | None:
    """The analyte that a column such as "Zinc flag" belongs to. A bare "Flag" belongs to the analyte on its left."""
    for analyte, sides in reversed(analytes):
        beside = column.index == analyte.index + len(sides) + 1
        word = key(column.stem).removeprefix(key(analyte.stem))
        if (beside or word != key(column.stem)) and (role := SIDE_ROLES.get(word)) and role not in sides:
            return analyte, sides, role
    return None


def _describes(column: Column) -> bool:
    """Whether a column describes the sample, and so is not an analyte. An analyte has numbers or a unit."""
    figures = all(re.fullmatch(r"-*|[<>]?\s*-?[\d.,]*", text) for text in column.texts)
    known = re.fullmatch(HARMLESS, key(column.stem))
    return bool(known or unit_in(column.unit, FLOW_UNITS)) or not (column.unit or figures)


def _cells_of(analyte: Column, beside: dict[str, Column], corrections: Sequence[ColumnMeaning]) -> dict[str, Cells]:
    """By role, the cells of one analyte's results in a wide table. `beside` has the columns that describe them."""
    rows, untyped = analyte.rows, np.zeros(len(analyte.rows), bool)

    def own(column: Column) -> Cells:
        return Cells(column.text, column.rows, untyped if column.typed is None else column.typed)

    def each(text: str) -> Cells:
        return Cells(pa.repeat(text, len(rows)), rows, untyped)

    return {
        **{role: own(column) for role, column in beside.items()},
        "result": own(analyte),
        "analyte": each(analyte.name if meaning_for(analyte, corrections) else analyte.stem),
        "unit": own(beside["unit"]) if "unit" in beside else each(analyte.unit),
        "heading": each(analyte.title),
        "newly_split": each("" if is_plain(analyte.name) and "unit" not in beside else "yes"),
        "slot": Cells(pa.array(rows).cast(pa.string()), rows, untyped),
        "limit_unit": each(beside["other_limit"].unit if "other_limit" in beside else ""),
    }


def _in_turn(analytes: list[dict[str, Cells]], count: int) -> dict[str, Cells]:
    """Join the analytes' cells, so that the results run along each of the table's `count` rows in turn."""
    blank = Cells(pa.repeat("", count), np.zeros(count, int), np.zeros(count, bool))
    order = np.arange(len(analytes) * count).reshape(len(analytes), count).T.ravel()
    joined = {}
    for role in dict.fromkeys(role for cells in analytes for role in cells):
        texts, rows, typed = zip(*(cells.get(role, blank) for cells in analytes), strict=True)
        joined[role] = Cells(
            pa.concat_arrays(texts).take(order), np.concatenate(rows)[order], np.concatenate(typed)[order]
        )
    return joined
