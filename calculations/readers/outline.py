"""A first look at a file: what it seems to be, and the inputs with which a source would read it."""

import re
from contextlib import suppress
from typing import Any

import numpy as np

from calculations.document import Period
from calculations.errors import InputError
from calculations.inputs import MASS_RATE_UNITS
from calculations.monitoring.inputs import MASS_UNITS
from calculations.readers import equipment_counts, lab_layouts, leak_survey, stack_runs
from calculations.readers.analytes import substance_named
from calculations.readers.laboratory import locations_in
from calculations.stack_gas import CONCENTRATION_UNITS, FLOW_UNITS
from calculations.tables.faults import Faults, Remarks, refuse
from calculations.tables.grid import Grid
from calculations.tables.headings import key, split_heading, unit_in
from calculations.tables.options import DAY_FIRST, FileFormat
from calculations.tables.roles import fits, heading_for, roles_in
from calculations.tables.table import Column, Table, heading_row, read_grids
from calculations.tables.times import Calendar
from calculations.workbook.reading import is_inputs_workbook
from factors.substances import AMMONIA_AS_N

WORKBOOK = "workbook"
SHOWN_ROWS, SHOWN_COLUMNS = 8, 40
MOST_RUNS = 12

_WHOLE_TIME = ("timestamp", "datetime", "dateandtime", "datetimelocal", "localtime", "starttime", "endtime")
_TIME_PARTS = (("date", "day"), ("time", "hour", "hourending", "hr"), ("minute",))
_RUNNING = ("running", "operatingtime", "optime", "runtime", "plantrunning", "online", "operating")
_CONDITIONS = {
    "temperature": ("temp|^stackt$", "degC K degF"),
    "moisture": ("moisture|h2o", "%"),
    "pressure": ("pressure", "kPa"),
}
_ELSEWHERE = re.compile(r"(?i)ambient|static|differential|gauge|shelter|cabinet|probe|inlet")


def outline_of(name: str, content: bytes, period: Period) -> dict[str, Any]:
    """`kind` is a method's key, `workbook`, or empty where the file is a table of something else."""
    grids = read_grids(name, content)
    if is_inputs_workbook(grids):
        return {"kind": WORKBOOK, "saved_as": grids[0].saved_as, "headings": [], "inputs": {}}
    if {"NPI totals", "Working"} <= {grid.sheet for grid in grids}:
        refuse(name, "this is a report's results. To edit a report, download its inputs workbook under Files.")
    seen = [(grid, *_recognise(grid, period)) for grid in grids]
    grid, kind, top, inputs = max(seen, key=lambda found: (bool(found[1]), len(found[0])))
    locations: list[str] = []
    if kind == "wastewater":
        locations = locations_in(name, grids)
        inputs = {"location": locations[0]} if len(locations) == 1 else {}
    shown = [(place + 1, row) for place, row in enumerate(grid.head) if any(row) and place <= top + SHOWN_ROWS]
    return {
        "kind": kind,
        "inputs": inputs,
        "saved_as": grid.saved_as,
        "sheet": grid.sheet,
        "sheets": [other.sheet for other in grids if other.sheet],
        "row_count": len(grid),
        "heading_row": top + 1,
        "headings": list(
            dict.fromkeys(" ".join(cell.split())[:200] for g, _, at, _ in seen for cell in g.head[at] if cell)
        )[:500],
        "first_rows": [
            [number, [cell[:80] for cell in row[:SHOWN_COLUMNS]]] for number, row in shown[-2 * SHOWN_ROWS :]
        ],
        "locations": locations,
    }


def _recognise(grid: Grid, period: Period) -> tuple[str, int, dict[str, Any]]:
    for method, roles in (("leak-screening", leak_survey.ROLES), ("leak-average", equipment_counts.ROLES)):
        if fits(grid, roles):
            return method, heading_for(grid, roles), {}
    top, layout = heading_row(grid), lab_layouts.layout_of(grid)
    heading = " ".join(grid.head[top])
    turned = stack_runs.with_a_row_a_run(grid, Remarks())
    in_water = any(
        unit_in(split_heading(c)[1] or c, "mg/L") and "/l" in c.lower() for row in grid.head[: top + 2] for c in row
    )
    if fits(turned, stack_runs.ROLES) and not in_water and layout != lab_layouts.LONG:
        found = roles_in(turned.head[heading_for(turned, stack_runs.ROLES)], stack_runs.ROLES)
        timed = any(key(cell) in (*_WHOLE_TIME, *_TIME_PARTS[1]) for cell in grid.head[top])
        if turned is not grid or "run" in found or (len(grid) - top <= MOST_RUNS and not timed):
            return "stack-test", top, _basis(heading)
    if layout in (lab_layouts.LONG, lab_layouts.CROSSTAB, lab_layouts.SAMPLES) or (layout and in_water):
        return "wastewater", heading_for(grid, lab_layouts.ROLES), {}
    with suppress(InputError):
        if inputs := _monitoring(Table(grid, top, FileFormat(), Remarks()), period):
            return "continuous-monitoring", top, inputs
    return "", top, {}


def _basis(heading: str) -> dict[str, str]:
    said = set(re.findall(r"(?<![a-z])(dry|wet)(?![a-z])", heading.lower()))
    return (
        {"flow_basis": said.pop()}
        if len(said) == 1 and re.search(r"(?i)flow\W+(\S+\s)?(dry|wet)|(dry|wet)\W+flow", heading)
        else {}
    )


def _monitoring(table: Table, period: Period) -> dict[str, Any]:
    named = {key(column.stem): column for column in reversed(table.columns)}
    time = [named[name] for name in _WHOLE_TIME if name in named][:1]
    time = time or [found[0] for part in _TIME_PARTS if (found := [named[name] for name in part if name in named])]
    if not time:
        return {}
    inputs: dict[str, Any] = {"time": [column.name for column in time], **_interval(time, period)}
    flows = [c for c in table.columns if "flow" in key(c.stem) and not unit_in(c.unit, MASS_RATE_UNITS)]
    if len(flows) == 1:
        inputs |= {"flow": _mapped(flows[0], FLOW_UNITS), **_basis(f"{flows[0].name} {flows[0].unit}")}
    for column in table.columns:
        bare = re.sub(
            r"(?i)\b(mass|slip|conc|concentration|stack|dry|wet|avg|average)\b|[()]", "", column.stem.replace("_", " ")
        )
        is_mass = bool(unit_in(column.unit, MASS_UNITS))
        if (substance := substance_named(bare)) in (None, AMMONIA_AS_N):
            continue
        if is_mass or not column.unit or unit_in(column.unit, CONCENTRATION_UNITS):
            mapped = _mapped(column, MASS_UNITS if is_mass else CONCENTRATION_UNITS)
            inputs.setdefault("mass" if is_mass else "concentration", {}).setdefault(substance, mapped)
            if not is_mass and re.search(r"(?i)\bwet\b|ppmvw", f"{column.name} {column.unit}"):
                inputs["concentration_basis"] = "wet"
    for substance in inputs.get("mass", {}):
        inputs.get("concentration", {}).pop(substance, None)
    if not inputs.get("concentration"):
        inputs = {name: value for name, value in inputs.items() if name not in ("concentration", "flow", "flow_basis")}
    if running := next((named[name] for name in _RUNNING if name in named), None):
        inputs["running"] = _mapped(running, "% min h")
    for name, (pattern, units) in _CONDITIONS.items() if "flow" in inputs else ():
        if (
            len(
                found := [
                    c
                    for c in table.columns
                    if re.search(pattern, key(c.stem)) and unit_in(c.unit, units) and not _ELSEWHERE.search(c.name)
                ]
            )
            == 1
        ):
            inputs[name] = _mapped(found[0], units)
    return inputs


def _mapped(column: Column, units: str) -> dict[str, str]:
    """A unit that the file does not give is left for the user to choose."""
    unit = unit_in(column.unit, units)
    return {"column": column.name, **({"unit": unit} if unit else {})}


def _interval(time: list[Column], period: Period) -> dict[str, str]:
    first = [Column(column.name, "", column.rows[:5000], column.cells[:5000]) for column in time]
    seconds = Calendar(period, DAY_FIRST, Faults(""), Remarks()).read(*first).seconds
    if not len(steps := np.diff(np.unique(seconds[~np.isnan(seconds)]))):
        return {}
    usual = int(np.percentile(steps, 25, method="nearest"))
    size, unit = next(pair for pair in ((86_400, "d"), (3600, "h"), (60, "min"), (1, "s")) if not usual % pair[0])
    return {"interval": f"{usual // size} {unit}"}
