"""A stack test's runs: a row for each run, or, as test reports print them, a column for each."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
import pyarrow as pa

from calculations.dates import moment
from calculations.document import Period
from calculations.files import Opened, Parsed
from calculations.inputs import MASS_RATE_UNITS, Choice, field
from calculations.readers.analytes import substance_named
from calculations.readers.bases import bases_in
from calculations.readers.rows import Row, cell, check_short
from calculations.result import WARNING
from calculations.stack_gas import CONCENTRATION_UNITS, FLOW_UNITS
from calculations.tables.faults import Remarks, quoted
from calculations.tables.figures import mark_of, written_at
from calculations.tables.grid import Grid
from calculations.tables.headings import key, split_heading, unit_in
from calculations.tables.options import ColumnMeaning, FileFormat
from calculations.tables.roles import Role, assign, tables_with, warn_of_unread, with_substances
from calculations.tables.table import SUMMARY, Column, Table
from calculations.tables.times import Calendar

CATCH_UNITS = "g mg ug gr"
INLET = "inlet "
ROLES = {
    "run": Role("Run", "run runno runnumber runid test testno testnumber"),
    "date": Role("Date", "date testdate sampledate samplingdate datesampled"),
    "flow": Role(
        "Flow",
        "flow flowrate stackflow gasflow volumetricflow volumetricflowrate stackgasflow gasflowrate outletflow "
        "dryflow wetflow",
        FLOW_UNITS,
        needed=True,
    ),
    "temperature": Role("Temperature", "temperature temp stacktemperature stacktemp gastemperature", "degC K degF"),
    "pressure": Role("Stack pressure", "pressure stackpressure absolutepressure absolutestackpressure", "kPa"),
    "moisture": Role("Moisture", "moisture moisturecontent h2o watervapour", "%"),
    "moisture_collected": Role("Moisture collected", "moisturecollected watercollected", "g kg"),
    "gas_density": Role("Dry gas density", "drygasdensity gasdensity", "kg/Nm3 kg/m3"),
    "sample_volume": Role("Sample volume", "samplevolume volumesampled meteredvolume", "Nm3 dscm dscf Sm3"),
    "production": Role("Production rate", "production productionrate processrate throughput", MASS_RATE_UNITS),
    "isokinetic": Role("Isokinetic", "isokinetic isokinetics isokineticity isokineticrate percentisokinetic", "%"),
    "excluded": Role("Excluded because", "excluded excludedbecause exclude"),
}
_COUNTED = ("", "no", "n", "false", "0", "na", "none")
_RUN = re.compile(r"(run|test)(no)?\d+\w*")


class RunColumn(ColumnMeaning):
    holds: Annotated[str, Choice(with_substances(ROLES))] = field("Holds")


def read_runs(opened: Opened, corrections: Sequence[ColumnMeaning], options: FileFormat, period: Period) -> Parsed:
    parsed = Parsed({"rows": [], "bases": []})
    upright = ((name, [with_a_row_a_run(grid, parsed.remarks) for grid in grids]) for name, grids in opened)
    for table in tables_with(upright, ROLES, options, corrections, parsed.remarks):
        check_short(table)
        columns, left = assign(table, ROLES, corrections, _measured)
        # A mass rate is the report's own result, where the concentration that gave it is read.
        left = [c for c in left if not (unit_in(c.unit, "kg/h kg/t") and _substance(c) in columns)]
        warn_of_unread(
            table, left, ".*velocity|.*(start|end|finish|stop).*|time|duration|samplingtime|o2|oxygen|.*diameter|.*area"
        )
        _check_runs(table, columns)
        parsed.facts["bases"] += bases_in(columns["flow"], [c for name, c in columns.items() if name not in ROLES])
        parsed.facts["rows"] += _runs(table, columns, period)
    return parsed


def _check_runs(table: Table, columns: dict[str, Column]) -> None:
    """An unlabelled total must not pass for a run, nor an inlet's run for the outlet's."""
    if (column := columns.get("run") or columns.get("date")) is None:
        return
    for place, text in enumerate(column.texts):
        if not text and column.has_text:
            message = "This is blank, and other runs have one. Fill it in, or label the row Total or Average."
            table.faults.add(column.rows[place], column.name, message)
        elif "run" in columns and any(
            key(text) == key(earlier) for earlier in column.texts[max(place - 50, 0) : place]
        ):
            message = (
                f"{quoted(text)} is there twice. If one is at the inlet, keep only the outlet's rows under file "
                "format, "
                "or give the inlet columns of its own. Otherwise number the runs apart."
            )
            table.faults.add(column.rows[place], column.name, message)


def _substance(column: Column) -> str | None:
    return substance_named(re.sub(r"(?i)\b(emission|mass|rate|factor)\b", "", column.stem))


def _measured(column: Column) -> str | None:
    """A substance, or what was measured at the inlet. A mass rate is the report's own result, and no input."""
    name = re.sub(r"(?i)\b(inlet|outlet|concentration|conc|catch|mass|dry|wet|[sn]tp)\b\.?", "", column.stem).strip(
        " -,:()"
    )
    found = next((role for role in ROLES if ROLES[role].rank(name) is not None), None)
    if found is None and not unit_in(column.unit, "kg/h kg/t"):
        found = substance_named(name)
    if found is None or "inlet" not in column.name.lower():
        return found
    return INLET + found


def _runs(table: Table, columns: dict[str, Column], period: Period) -> list[Row]:
    figures = {name: column for name, column in columns.items() if name not in ("run", "date", "excluded")}
    mark = mark_of(table, figures.values())
    rows = [Row(place=f"{table.label}, row {number}", inputs={}) for number in table.rows]
    if "date" in columns:
        calendar = Calendar(period, table.options.dates, table.faults, table.remarks, order_matters=False)
        for row, seconds in zip(rows, calendar.read(columns["date"]).seconds, strict=True):
            row["inputs"]["date"] = None if np.isnan(seconds) else moment(seconds)[:10]
    for place, row in enumerate(rows):
        if "excluded" in columns and key(reason := columns["excluded"].texts[place]) not in _COUNTED:
            row["inputs"]["excluded"] = reason
        for name, column in figures.items():
            own = name.removeprefix(INLET)
            units = ROLES[own].units if own in ROLES else f"{CONCENTRATION_UNITS} {CATCH_UNITS}"
            unit = "%" if units == "%" and not column.unit and own == "isokinetic" else ""
            if value := cell(table.faults, column, place, written_at, mark, units, unit):
                inputs: dict[str, Any] = row["inputs"] if own == name else row["inputs"].setdefault("inlet", {})
                if own not in ROLES:
                    inputs = inputs.setdefault(
                        "catch" if unit_in(value.split()[1], CATCH_UNITS) else "concentration", {}
                    )
                inputs[own] = value
    return rows


def with_a_row_a_run(grid: Grid, remarks: Remarks) -> Grid:
    """Turn a table that has a column for each run on its side. Its averages are left behind."""
    found = [[index for index, text in enumerate(cells) if _RUN.fullmatch(key(text))] for cells in grid.head]
    if (top := next((place for place, runs in enumerate(found) if runs[1:]), None)) is None:
        return grid
    cells, runs = grid.head[top], found[top]
    names = next((index for index in range(runs[0]) if any(row[index] for row in grid.head[top + 1 :])), 0)
    units = next((index for index, text in enumerate(cells) if key(text) in ("unit", "units", "uom")), None)
    columns: list[Any] = [pa.array(["Run", *(cells[index] for index in runs)])]
    typed = {}
    for place, row in enumerate(grid.lines(range(top + 1, min(len(grid), 2000))), start=top + 1):
        if row[names] and any(row[index] for index in runs):
            unit = "" if units is None or split_heading(row[names])[1] else row[units].strip("()[]-– ")
            typed[len(columns)] = np.array([False, *(grid.is_typed(place, index) for index in runs)])
            columns.append(pa.array([f"{row[names]} ({unit})" if unit else row[names], *(row[i] for i in runs)]))
    if not columns[1:]:
        return grid
    others = [
        text for text in cells[runs[0] :] if text and not _RUN.fullmatch(key(text)) and not re.match(SUMMARY, text)
    ]
    if others := [quoted(text) for text in others if key(text) not in ("unit", "units", "uom")]:
        message = f"{grid.label}: the column {', '.join(others)} is not read as a run. Head it like Run 4, or say why."
        remarks.find("column-not-read", WARNING, message)
    remarks.say(f"{grid.label} has a column for each run, and is turned so that row 2 is {quoted(cells[runs[0]])}.")
    return replace(grid, label=f"{grid.label} (turned)", columns=columns, typed=typed, long_rows=[])
