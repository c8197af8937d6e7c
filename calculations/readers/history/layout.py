"""Finds a table of earlier years in a sheet, and what each of its columns holds.

A column either describes its row, as Year and Substance do, or holds amounts. A heading over amounts may give their
year, substance, destination or unit. So one reader takes long tables, wide tables and the NPI's layout.
"""

import re
from dataclasses import dataclass, replace

import pyarrow as pa

from calculations.readers.history.labels import PRODUCTION, Label, mass_unit, read_label, substance_of
from calculations.readers.history.years import year_named
from calculations.tables.account import NOT_READ
from calculations.tables.data_rows import is_wordy
from calculations.tables.faults import Remarks, quoted, refuse
from calculations.tables.grid import Grid
from calculations.tables.headings import key
from calculations.tables.options import FileFormat
from calculations.tables.table import Column, Table

YEAR, SUBSTANCE, PLACE, UNIT = "year", "substance", "destination", "unit"
ID, NAME, BUSINESS, ANZSIC, SUBURB, STATE = "facility id", "facility", "business", "ANZSIC class", "suburb", "state"

# The headings of each role. If a table has two headings of one role, the one that is listed first is read.
_HEADINGS = {
    YEAR: "year reportyear reportingyear financialyear fy calendaryear yearending yearended period reportingperiod",
    SUBSTANCE: "substancename substance npisubstance pollutant substanceorproduct parameter analyte chemical item",
    PLACE: "destination medium media emittedto releasedto emissiondestination pathway",
    UNIT: "unit units uom unitofmeasure",
    ID: "facilityid jurisdictionfacilityid",
    NAME: "facilityname facility site sitename",
    BUSINESS: "registeredbusinessname businessname",
    ANZSIC: "primaryanzsicclasscode anzsicclass anzsiccode anzsic",
    SUBURB: "suburb siteaddresssuburb",
    STATE: "state jurisdictioncode jurisdiction siteaddressstate",
}
_ROLES = {heading: role for role, headings in _HEADINGS.items() for heading in headings.split()}
_OTHER_COLUMNS = re.compile(r"(notes?|comments?|remarks?|.*id|.*eet|.*tet|officialname|notestimated)")


@dataclass
class Layout:
    """A table, its describing columns by role, and its columns of amounts with what their headings say."""

    table: Table
    roles: dict[str, Column]
    amounts: list[tuple[Column, Label]]
    # The headings that may be substances or products, and that are neither as far as we know.
    unrecognised: list[str]


def has_table(grid: Grid) -> bool:
    """Whether a sheet has a row of headings that we understand."""
    return max(map(_score, grid.head)) > 1


def find_layout(grid: Grid, options: FileFormat, remarks: Remarks) -> Layout:
    """Find the table and the meaning of its columns. Raises `InputError` if it has no amounts or no substances."""
    scores = [_score(row) for row in grid.head]
    heading = scores.index(max(scores))
    # A first row of data such as "Benzene, n/a, 5 kg/yr" looks like a row of units.
    below = [cell for row in grid.head[heading + 1 : heading + 2] for cell in row]
    is_data = any(_is_named(cell) or cell[:1].isdigit() or year_named(cell) or key(cell) == "na" for cell in below)
    table = Table(
        _with_corner(grid, heading),
        heading,
        options,
        remarks,
        lambda cells: any(map(_is_named, cells)),
        may_have_units_row=not is_data,
    )
    layout = Layout(table, _roles(table), [], [])
    labels = {column: _label(column) for column in table.columns if column not in layout.roles.values()}
    for role, column in layout.roles.items():
        table.account.explain(column.title, f"The {role}", read=True)
    for column, label in labels.items():
        if why := _why_not_read(layout, column, label, list(labels.values())):
            table.account.explain(column.title, why)
        else:
            layout.amounts.append((column, label))
            table.account.explain(column.title, "Amounts", read=True)
    if not layout.amounts or not (SUBSTANCE in layout.roles or any(label.name for _, label in layout.amounts)):
        refuse(
            table.label,
            f"no {'substances' if layout.amounts else 'amounts'} were found. Use the headings Year, Substance, "
            f"Destination, Amount and Unit, or head each column with a year or a substance. {table.listing}",
        )
    return layout


def _is_named(cell: str) -> bool:
    label = read_label(cell)
    return bool(substance_of(label.name)) or label.place == PRODUCTION


def _score(row: list[str]) -> int:
    """Score a row as the headings. A row that has an amount is data."""
    cells = list(filter(None, row))
    if len(cells) < 2 or any(not is_wordy(cell) and not year_named(cell) for cell in cells):
        return 0
    roles = sum(key(cell) in _ROLES for cell in cells)
    labels = [read_label(cell) for cell in cells if key(cell) not in _ROLES]
    understood = sum(bool(not label.name or label.place or substance_of(label.name)) for label in labels)
    # A row of data may have as many understood cells as the headings, such as 2023, Ammonia, Air and kg.
    return 3 * roles + understood + (not row[0])


def _with_corner(grid: Grid, heading: int) -> Grid:
    """Give a heading to a column of substances or years that is to the left of every heading."""
    first = next((index for index, name in enumerate(grid.head[heading]) if name), 0)
    role = _role_of_cells([row[first - 1] for row in grid.head[heading + 1 :]]) if first else None
    if role is None:
        return grid
    cells = grid.columns[first - 1].to_pylist()
    cells[heading] = role.capitalize()
    return replace(grid, columns=[*grid.columns[: first - 1], pa.array(cells, pa.string()), *grid.columns[first:]])


def _role_of_cells(cells: list[str]) -> str | None:
    filled = list(filter(None, cells[:100]))
    if any(map(_is_named, filled)):
        return SUBSTANCE
    return YEAR if 2 * sum(bool(year_named(cell)) for cell in filled) > len(filled) else None


def _roles(table: Table) -> dict[str, Column]:
    roles: dict[str, Column] = {}
    for heading, role in _ROLES.items():
        found = [column for column in table.columns if key(column.stem) == heading]
        if found[1:]:
            refuse(table.label, f"{len(found)} columns are headed {quoted(found[0].name)}. Keep only one of them.")
        if found:
            roles.setdefault(role, found[0])
    first = table.columns[0]
    if first not in roles.values() and not _is_named(first.name) and (role := _role_of_cells(first.texts) or ""):
        roles.setdefault(role, first)
    return roles


def _label(column: Column) -> Label:
    label = read_label(column.name)
    return label if label.unit else replace(label, unit=column.unit)


def _why_not_read(layout: Layout, column: Column, label: Label, labels: list[Label]) -> str:
    """Say why a column holds no amounts to import, or return an empty string if it does."""
    if label.name and not _is_named(column.name):
        has_numbers = any(cell and not is_wordy(cell) for cell in column.texts)
        if SUBSTANCE not in layout.roles and has_numbers and not _OTHER_COLUMNS.fullmatch(key(column.name)):
            layout.unrecognised.append(column.name)
            return f"{NOT_READ}: this is not a substance that we recognise"
        return NOT_READ
    if label.unit and not mass_unit(label.unit):
        return f"{NOT_READ}: {label.unit} is not a year's mass"
    if label.place == PRODUCTION and not label.name and SUBSTANCE not in layout.roles:
        return f"{NOT_READ}: name the product in the heading, as in Urea production"
    if label.name or label.place == PRODUCTION:
        return ""
    beside = [other for other in labels if not other.name and other.place != PRODUCTION]
    is_sum = (
        (not label.year and any(other.year for other in beside))
        or (not label.place and any(other.place for other in beside))
        or (SUBSTANCE not in layout.roles and any(substance_of(other.name) for other in labels))
    )
    return f"{NOT_READ}: we read the columns that this one adds up" if is_sum else ""
