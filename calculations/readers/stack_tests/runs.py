"""A stack test's runs: a row for each run, or, as test reports print them, a column for each."""

from collections.abc import Sequence
from typing import Annotated, Any

import numpy as np

from calculations.core import finding_kinds
from calculations.core.dates import moment
from calculations.document import Period
from calculations.equations.stack_gas import CONCENTRATION_UNITS
from calculations.inputs import Choice, field
from calculations.readers.bases import bases_in
from calculations.readers.rows import Row, cell, check_short
from calculations.readers.stack_tests.corrected import CorrectedColumns, role_as_measured
from calculations.readers.stack_tests.doubts import oxygen_remarks, warn_of_void_runs
from calculations.readers.stack_tests.oxygen import oxygen_of_run, undone
from calculations.readers.stack_tests.roles import CATCH_UNITS, INLET, ROLES, substance_of_rate
from calculations.readers.stack_tests.turning import with_a_row_a_run
from calculations.tables.account import NOT_READ
from calculations.tables.faults import quoted
from calculations.tables.figures import mark_of, written_at
from calculations.tables.files import Opened, Parsed
from calculations.tables.grid import Grid
from calculations.tables.headings import key, unit_in
from calculations.tables.options import ColumnMeaning, FileFormat
from calculations.tables.roles import assign, tables_with, warn_of_unread, with_substances
from calculations.tables.table import Column, Table
from calculations.tables.times import Calendar
from factors.substances import label

__all__ = ["CATCH_UNITS", "INLET", "ROLES", "RunColumn", "read_runs", "with_a_row_a_run"]

_COUNTED = ("", "no", "n", "false", "0", "na", "none")
_HARMLESS = (
    ".*velocity|(run|test|sample|sampling)?(time|date)?(start|end|finish|stop)(ed)?(time|date)?|time|.*duration"
    "|samplingtime|(inlet|outlet|stack|measured)?(o2|oxygen)(content|dry|wet)?|.*diameter|.*area"
)
_WHY_NO_RATES = "we work out each mass rate from the run's flow and concentration, so that its working can be checked"


class RunColumn(ColumnMeaning):
    """What one column of a table of stack test runs holds, as the user chose it."""

    holds: Annotated[str, Choice(with_substances(ROLES))] = field("Holds")


def read_runs(opened: Opened, corrections: Sequence[ColumnMeaning], options: FileFormat, period: Period) -> Parsed:
    """Read stack test files into a row of inputs for each run."""
    parsed, said = Parsed({"rows": [], "bases": []}), dict[str, list[str]]()

    def upright(grid: Grid) -> Grid:
        turned = with_a_row_a_run(grid, parsed.remarks)
        said[turned.label] = list(oxygen_remarks(grid))
        return turned

    sheets = ((name, list(map(upright, grids))) for name, grids in opened)
    for table in tables_with(sheets, ROLES, options, corrections, parsed.remarks):
        check_short(table)
        columns, left = assign(table, ROLES, corrections, role_as_measured)
        oxygen = CorrectedColumns(table, columns, left)
        _explain_unread(table, columns, oxygen.left)
        oxygen.warn_of_remarks(said[table.label])
        _check_runs(table, columns)
        parsed.facts["bases"] += bases_in(columns["flow"], [c for name, c in columns.items() if name not in ROLES])
        rows = _runs(table, columns, period, oxygen)
        counted = ["excluded" not in row["inputs"] for row in rows]
        table.account.leave_out(table.rows[~np.array(counted)], "of runs that are excluded")
        warn_of_void_runs(table, [*left, *filter(None, [columns.get("excluded")])], counted)
        parsed.facts["rows"] += rows
    return parsed


def _explain_unread(table: Table, columns: dict[str, Column], left: list[Column]) -> None:
    others = []
    for column in left:
        substance = substance_of_rate(column) if unit_in(column.unit, "kg/h kg/t") else None
        if substance in columns:
            table.account.explain(
                column.title,
                "The report's own mass rate. We calculate the rate from the flow and the concentration instead",
            )
            table.remarks.say(f"{quoted(column.name)} is not used: {_WHY_NO_RATES}.")
        elif substance and column.has_text:
            advice = f"Add a column of concentrations for {label(substance)}, or explain why there is none."
            _warn(table, column, f"is not read: {_WHY_NO_RATES}. {advice}")
        elif key(column.stem) == "no" and unit_in(column.unit, CONCENTRATION_UNITS) and "nox" not in columns:
            _warn(table, column, "is not read. Add a column of NOx as NO2, or explain why there is none.")
        else:
            others.append(column)
    warn_of_unread(table, others, _HARMLESS)


def _warn(table: Table, column: Column, message: str) -> None:
    table.account.explain(column.title, NOT_READ)
    table.remarks.add(finding_kinds.COLUMN_NOT_READ, f"{table.label}: {quoted(column.name)} {message}")


def _check_runs(table: Table, columns: dict[str, Column]) -> None:
    """Refuse a blank or repeated run number. The row may be an unlabelled total, or a run at the inlet."""
    if (column := columns.get("run") or columns.get("date")) is None:
        return
    for place, text in enumerate(column.texts):
        if not text and column.has_text:
            message = (
                "This cell is blank, but other runs have it filled in. Fill in the cell. If the row is not a run, "
                "label it Total or Average."
            )
            table.faults.add(column.rows[place], column.name, message)
        elif "run" in columns and any(
            key(text) == key(earlier) for earlier in column.texts[max(place - 50, 0) : place]
        ):
            message = (
                f"{quoted(text)} is there twice. If one row is for the inlet, keep only the outlet's rows under “File "
                "format”, or put the inlet's figures in separate columns. Otherwise give each run a different number."
            )
            table.faults.add(column.rows[place], column.name, message)


def _runs(table: Table, columns: dict[str, Column], period: Period, oxygen: CorrectedColumns) -> list[Row]:
    figures = {name: column for name, column in columns.items() if name not in ("run", "date", "excluded")}
    mark = mark_of(table, [*figures.values(), *filter(None, [oxygen.measured] * bool(oxygen.references))])
    rows = [Row(place=f"{table.label}, row {number}", inputs={}) for number in table.rows]
    if "date" in columns:
        calendar = Calendar(period, table.options.dates, table.faults, table.remarks, order_matters=False)
        for row, seconds in zip(rows, calendar.read(columns["date"]).seconds, strict=True):
            row["inputs"]["date"] = None if np.isnan(seconds) else moment(seconds)[:10]
    for place, row in enumerate(rows):
        if "excluded" in columns and key(reason := columns["excluded"].texts[place]) not in _COUNTED:
            row["inputs"]["excluded"] = reason
        if oxygen.measured and (level := oxygen_of_run(oxygen.measured, place, mark)):
            row["inputs"]["oxygen"] = level
        for name, column in figures.items():
            own = name.removeprefix(INLET)
            units = ROLES[own].units if own in ROLES else f"{CONCENTRATION_UNITS} {CATCH_UNITS}"
            unit = "%" if units == "%" and not column.unit and own == "isokinetic" else ""
            if value := cell(table.faults, column, place, written_at, mark, units, unit):
                if oxygen.measured and name in oxygen.references and "excluded" not in row["inputs"]:
                    reference = oxygen.references[name]
                    value = undone(table, value, reference, oxygen.measured, place, mark, is_flow=name == "flow")
                inputs: dict[str, Any] = row["inputs"] if own == name else row["inputs"].setdefault("inlet", {})
                if own not in ROLES:
                    inputs = inputs.setdefault(
                        "catch" if unit_in(value.split()[1], CATCH_UNITS) else "concentration", {}
                    )
                inputs[own] = value
    return rows
