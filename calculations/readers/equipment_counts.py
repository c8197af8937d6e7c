"""Equipment counts: a row for each stream, type and service, with a column in % for each substance."""

from collections.abc import Sequence
from typing import Annotated, Any

from calculations.files import Opened, Parsed
from calculations.inputs import Choice, field
from calculations.readers.analytes import substance_named
from calculations.readers.equipment_words import SERVICE, TYPE, read_word
from calculations.readers.rows import Row, cell, check_short
from calculations.result import WARNING
from calculations.tables.faults import rows_named
from calculations.tables.figures import mark_of, written_at
from calculations.tables.options import ColumnMeaning, FileFormat
from calculations.tables.roles import Role, assign, tables_with, warn_of_unread, with_substances
from calculations.tables.table import Column, Table

ROLES = {
    "stream": Role("Stream", "stream streamid streamname processstream area system"),
    "type": TYPE,
    "service": SERVICE,
    "count": Role(
        "Count",
        "count equipmentcount componentcount numberofcomponents noofcomponents numberofitems noofitems quantity "
        "qty number total",
        needed=True,
    ),
    "hours": Role("Hours in service", "hoursinservice hours operatinghours annualhours ophrs hoursperyear hrs", "h d"),
}


class CountColumn(ColumnMeaning):
    holds: Annotated[str, Choice(with_substances(ROLES))] = field("Holds")


def read_counts(opened: Opened, corrections: Sequence[ColumnMeaning], options: FileFormat) -> Parsed:
    parsed = Parsed({"rows": []})
    for table in tables_with(opened, ROLES, options, corrections, parsed.remarks):
        check_short(table)
        columns, left = assign(table, ROLES, corrections, lambda column: substance_named(column.stem))
        warn_of_unread(table, left, "location|unit|processunit|fluid")
        _warn_of_blanks(table, columns)
        mark = mark_of(table, [column for name, column in columns.items() if name not in ("stream", "type", "service")])
        for place, number in enumerate(table.rows):
            inputs: dict[str, Any] = {}
            for name, column in columns.items():
                if value := cell(table.faults, column, place, _value, name, mark):
                    (inputs if name in ROLES else inputs.setdefault("composition", {}))[name] = value
            parsed.facts["rows"].append(Row(place=f"{table.label}, row {number}", inputs=inputs))
    return parsed


def _value(column: Column, place: int, name: str, mark: str) -> str | None:
    if name == "stream":
        return column.texts[place]
    if name in ("type", "service"):
        return read_word(name, column.texts[place])
    if name == "hours":
        return written_at(column, place, mark, "h d", column.unit or "h")
    return written_at(column, place, mark, "" if name == "count" else "% mg/kg")


def _warn_of_blanks(table: Table, columns: dict[str, Column]) -> None:
    """A merged cell is blank below its first row."""
    for what, names in (("hours", {"hours"} & columns.keys()), ("composition", columns.keys() - ROLES.keys())):
        rows = [row for at, row in enumerate(table.rows) if not any(columns[name].texts[at] for name in names)]
        if names and rows:
            message = (
                f"{table.label}: {rows_named(rows)} has no {what}, and takes the source's. Fill it in, or say why."
            )
            table.remarks.find("blank-cells", WARNING, message)
