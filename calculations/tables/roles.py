"""Which column holds what, by its heading or by the user's correction."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calculations.errors import InputError
from calculations.result import NOTE, WARNING
from calculations.tables.faults import Remarks, quoted, refuse, some
from calculations.tables.grid import Grid
from calculations.tables.headings import key, split_heading
from calculations.tables.options import IGNORE, ColumnMeaning, FileFormat
from calculations.tables.table import Column, Table, choose_sheets, heading_row
from factors.substances import AMMONIA_AS_N, SUBSTANCES, label


@dataclass(frozen=True)
class Role:
    """`headings` are its usual ones, as keys with spaces between, the likeliest first."""

    label: str
    headings: str
    units: str = ""
    needed: bool = False

    def rank(self, heading: str) -> int | None:
        names = self.headings.split()
        stem = key(split_heading(heading)[0])
        return next((names.index(name) for name in (key(heading), stem) if name in names), None)


Roles = Mapping[str, Role]

_DESCRIPTIONS = (
    "(comment|note|remark)s?|.*description|no|id|item|row|line|operator|technician|inspector|.*by|instrument.*"
    "|manufacturer|model|size|pid.*|drawing.*|plant|facility|client|project.*"
)


def choices(roles: Roles) -> dict[str, str]:
    return {**{name: role.label for name, role in roles.items()}, IGNORE: "Nothing to read"}


def with_substances(roles: Roles) -> dict[str, str]:
    keys = [AMMONIA_AS_N, *sorted(SUBSTANCES, key=lambda name: label(name).lower())]
    return {**choices(roles), **{name: label(name) for name in keys}}


def meaning_of(heading: str, corrections: Sequence[ColumnMeaning]) -> ColumnMeaning | None:
    names = key(heading), key(split_heading(heading)[0])
    return next((meaning for meaning in corrections if key(meaning.column) in names), None)


def roles_in(cells: Sequence[str], roles: Roles, corrections: Sequence[ColumnMeaning] = ()) -> set[str]:
    found = {meaning.holds for cell in cells if cell and (meaning := meaning_of(cell, corrections))}
    return found | {name for name, role in roles.items() for cell in cells if cell and role.rank(cell) is not None}


def heading_for(grid: Grid, roles: Roles, corrections: Sequence[ColumnMeaning] = ()) -> int:
    return heading_row(grid, lambda cell: bool(roles_in([cell], roles, corrections)))


def fits(grid: Grid, roles: Roles, corrections: Sequence[ColumnMeaning] = ()) -> bool:
    found = roles_in(grid.head[heading_for(grid, roles, corrections)], roles, corrections)
    return all(name in found for name, role in roles.items() if role.needed)


def tables_with(
    opened: Iterable[tuple[str, list[Grid]]],
    roles: Roles,
    options: FileFormat,
    corrections: Sequence[ColumnMeaning],
    remarks: Remarks,
) -> Iterator[Table]:
    """Each file's table. Its faults are raised when the next is asked for."""
    headings = []
    for name, grids in opened:
        chosen = choose_sheets(name, grids, options, lambda grid: fits(grid, roles, corrections))
        note_other_sheets(name, grids, chosen, remarks)
        for grid in chosen:
            table = Table(grid, heading_for(grid, roles, corrections), options, remarks)
            if not len(table):
                refuse(table.label, "there are no rows below the headings. Check that it is the right file.")
            headings += [column.name for column in table.columns]
            yield table
            table.faults.check()
    check_corrections(corrections, headings)


def check_corrections(corrections: Sequence[ColumnMeaning], headings: Iterable[str]) -> None:
    used = [meaning_of(heading, corrections) for heading in set(headings)]
    for meaning in corrections:
        if not any(meaning is other for other in used):
            raise InputError(
                "file", f"Under columns, {quoted(meaning.column)} is in no file, or is listed twice. Correct it."
            )


def note_other_sheets(name: str, grids: list[Grid], chosen: list[Grid], remarks: Remarks) -> None:
    if others := [grid.sheet for grid in grids if not any(grid is one for one in chosen)]:
        remarks.find("rows-left-out", NOTE, f"{name}: these sheets are not read: {some(others)}.")


def assign(
    table: Table,
    roles: Roles,
    corrections: Sequence[ColumnMeaning],
    other: Callable[[Column], str | None] = lambda column: None,
) -> tuple[dict[str, Column], list[Column]]:
    """Each role's column, and the columns that are left. `other` may name a role, such as a substance, for those."""
    found: dict[str, Column] = {}
    free = []

    def take(name: str, column: Column) -> None:
        if name in found:
            pair = f"{quoted(found[name].name)} and {quoted(column.name)}"
            refuse(table.label, f"{pair} seem to hold the same thing. Under columns, say which has nothing to read.")
        found[name] = column

    for column in table.columns:
        if (meaning := meaning_of(column.name, corrections)) is None:
            free.append(column)
        elif meaning.holds != IGNORE:
            take(meaning.holds, replace(column, unit=meaning.unit or column.unit))
    for name, role in roles.items():
        ranked = [(rank, column) for column in free if (rank := role.rank(column.name)) is not None]
        for column in [c for rank, c in ranked if rank == min(r for r, _ in ranked) and name not in found]:
            take(name, column)
            free = [one for one in free if one is not column]
    left = []
    for column in free:
        if extra := other(column):
            take(extra, column)
        else:
            left.append(column)
    for role in (role for name, role in roles.items() if role.needed and name not in found):
        refuse(
            table.label,
            f"no column was understood as: {role.label.lower()}. {table.listing} Under columns, say which it is.",
        )
    understood = [f"{quoted(c.name)} as {roles[n].label.lower() if n in roles else label(n)}" for n, c in found.items()]
    unread = f" Not read: {some([quoted(column.name) for column in left], 30)}." if left else ""
    table.remarks.say(f"{table.label}: read {', '.join(understood)}.{unread}")
    return found, left


def warn_of_unread(table: Table, left: list[Column], harmless: str = "") -> None:
    """A column that is not read may change the figure. Only an empty one, or a mere description, passes in silence."""
    pattern = "|".join(filter(None, [_DESCRIPTIONS, harmless]))
    if unread := [quoted(c.name) for c in left if not re.fullmatch(pattern, key(c.stem)) and c.has_text]:
        message = (
            f"{table.label}: {some(unread, 20)} is not read. Under columns, say what it holds or that it has nothing "
            "to read. Or say why it does not matter."
        )
        table.remarks.find("column-not-read", WARNING, message)
