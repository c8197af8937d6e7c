"""One sheet of a laboratory's delivery as a list of results, whatever its layout, and what becomes of each result."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from calculations.readers.laboratory.roles import HARMLESS, ROLES
from calculations.tables.account import Account
from calculations.tables.faults import refuse
from calculations.tables.grid import Grid, Texts
from calculations.tables.roles import warn_of_unread
from calculations.tables.table import Column, Table

LONG, WIDE, CROSSTAB, SAMPLES = "long", "wide", "crosstab", "samples"
USED, NO_RESULT = "used", "with no result"

# By role, a cell's text, its row, and whether a spreadsheet holds it as a number.
Record = dict[str, tuple[str, Any, bool]]


class Cells(NamedTuple):
    """One role's cells for several results, with what a `Record` has for each."""

    texts: Texts
    rows: Any
    typed: Any


@dataclass
class Delivery:
    """The results on one sheet from a laboratory. `columns` is keyed by role, and has a cell for each result."""

    grid: Grid
    layout: str
    columns: dict[str, Column] = field(default_factory=dict)
    account: Account = field(default_factory=lambda: Account("", 0, 0))
    table: Table | None = None
    # The table's columns that have no role.
    unread: list[Column] = field(default_factory=list)
    # By place, USED or the reason for leaving a result out.
    fates: dict[int, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())).rows)

    def at(self, role: str, place: int) -> str:
        """Return one result's text for a role, or "" if the sheet has no such column."""
        return self.columns[role].texts[place] if role in self.columns else ""

    def row(self, place: int) -> int:
        """Return the number of the sheet's row that a result came from."""
        return int(self._rows[place])

    @property
    def _rows(self) -> Any:
        return self.columns.get("result", next(iter(self.columns.values()))).rows

    def settle(self) -> None:
        """Enter each row in the account. A row is used if any of its results is."""
        by_row: dict[int, str] = {}
        for place, row in enumerate(self._rows.tolist()):
            fate = self.fates.get(place, NO_RESULT)
            if fate == USED or by_row.get(row, NO_RESULT) == NO_RESULT:
                by_row[row] = fate
        for reason in dict.fromkeys(fate for fate in by_row.values() if fate != USED):
            self.account.leave_out([row for row, fate in by_row.items() if fate == reason], reason)
        if self.table and self.unread:  # a column can change a figure only through the rows that count
            counted = np.flatnonzero([by_row.get(row) in (USED, NO_RESULT) for row in self.table.rows.tolist()])
            warn_of_unread(self.table, [column.take(counted) for column in self.unread], HARMLESS)


def from_records(grid: Grid, layout: str, records: list[Record], account: Account) -> Delivery:
    """Build a delivery from one record for each result."""
    cells = {}
    for role in dict.fromkeys(role for record in records for role in record):
        texts, rows, typed = zip(*(record.get(role, ("", 0, False)) for record in records), strict=True)
        cells[role] = Cells(pa.array(texts, pa.string()), np.array(rows), np.array(typed))
    return from_cells(grid, layout, cells, account)


def from_cells(grid: Grid, layout: str, cells: dict[str, Cells], account: Account) -> Delivery:
    """Build a delivery from each role's cells. Refuse a sheet that has no results."""
    if not any(len(own.rows) for own in cells.values()):
        refuse(grid.label, "no results were found. Check that it is the right file.")
    columns = {
        role: Column(ROLES[role].label if role in ROLES else role, "", own.rows, own.texts, own.typed)
        for role, own in cells.items()
    }
    return Delivery(grid, layout, columns, account)


@dataclass(slots=True)
class LabResult:
    """One result. `about` holds its sample's details, if those came in a separate file of samples."""

    delivery: Delivery
    place: int
    about: dict[str, str]

    def __getitem__(self, role: str) -> str:
        return self.about.get(role) or self.delivery.at(role, self.place)

    @property
    def row(self) -> int:
        """The number of the sheet's row that this result came from."""
        return self.delivery.row(self.place)

    @property
    def location(self) -> str:
        """The sampling point, or the sample's field id if no sampling point is given."""
        return self["location"] or self["field_id"]

    @property
    def where(self) -> str:
        """The file and row, for a message."""
        return f"{self.delivery.grid.label}, row {self.row}"

    def end_as(self, fate: str) -> None:
        """Record that this result is USED, or the reason that it is left out."""
        self.delivery.fates[self.place] = fate

    @property
    def places(self) -> list[int]:
        """The places of the results that this stands for."""
        return [self.place]


@dataclass(slots=True)
class Batch(LabResult):
    """Results of one sample that are selected or left out together. It reads as the first of them."""

    members: list[int]

    @property
    def places(self) -> list[int]:
        return self.members

    def end_as(self, fate: str) -> None:
        self.delivery.fates.update(dict.fromkeys(self.members, fate))


def by_delivery(results: Iterable[LabResult]) -> list[list[LabResult]]:
    """Group results or batches by their delivery."""
    grouped: dict[int, list[LabResult]] = {}
    for result in results:
        grouped.setdefault(id(result.delivery), []).append(result)
    return list(grouped.values())


def by_place(batches: list[LabResult]) -> dict[int, LabResult]:
    """Return the place of each result in one delivery's batches, in the order of the sheet, with its batch."""
    found = {place: batch for batch in batches for place in batch.places}
    return {place: found[place] for place in sorted(found)}
