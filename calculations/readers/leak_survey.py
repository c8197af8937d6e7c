"""A leak survey: a row for each reading of a component."""

from collections.abc import Sequence
from typing import Annotated, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calculations.document import Period
from calculations.equipment import SERVICES, TYPES
from calculations.files import Opened, Parsed
from calculations.inputs import Choice, field
from calculations.readers.equipment_words import SERVICE, TYPE, read_word
from calculations.result import NOTE, WARNING
from calculations.tables.faults import counted, quoted, refuse, rows_named
from calculations.tables.figures import ABOVE, BELOW, Figures, mark_of, read_figures
from calculations.tables.grid import flags
from calculations.tables.headings import key, unit_in
from calculations.tables.options import ColumnMeaning, FileFormat
from calculations.tables.roles import Role, assign, choices, tables_with, warn_of_unread
from calculations.tables.table import Column, Table
from calculations.tables.times import Calendar
from factors.units import Quantity

ROLES = {
    "component": Role(
        "Component",
        "componentid componenttag tag tagid tagno tagnumber tagname componentname component equipmentid compid id",
        needed=True,
    ),
    "type": TYPE,
    "service": SERVICE,
    "reading": Role(
        "Reading",
        "reading screeningvalue sv grossreading maxreading maximumreading ppmv ppm concentration readingppm "
        "netreading netppm netppmv",
        needed=True,
    ),
    "background": Role("Background", "background backgroundreading backgroundppm bkg bkgd bg ambient"),
    "pegged": Role("Pegged", "pegged overrange offscale peg"),
    "date": Role("Date", "date surveydate inspectiondate datetime monitoringdate readingdate datemonitored timestamp"),
    "time": Role("Time of day", "time"),
}
_YES, _NO = {"yes", "y", "true", "1", "x", "pegged"}, {"", "no", "n", "false", "0", "na"}
_NOTHING_FOUND = ("nd", "bdl", "nil")
_NOT_READ = (
    "",
    "-",
    "--",
    "----",
    "na",
    "n/a",
    "not read",
    "not screened",
    "not monitored",
    "inaccessible",
    "no access",
    "dtm",
    "utm",
)


class SurveyColumn(ColumnMeaning):
    holds: Annotated[str, Choice(choices(ROLES))] = field("Holds")


def read_survey(opened: Opened, corrections: Sequence[ColumnMeaning], options: FileFormat, period: Period) -> Parsed:
    """The columns of `calculations.screening.Survey`. A component that was not read has NaN."""
    parsed = Parsed({"labels": []})
    parts: list[Any] = []
    for table in tables_with(opened, ROLES, options, corrections, parsed.remarks):
        part = np.full(len(table), len(parts), np.int16)
        parts.append(
            pa.table({"part": part, "row": table.rows.astype(np.int32), **_columns(table, corrections, period)})
        )
        parsed.facts["labels"].append(table.label)
    parsed.columns = pa.concat_tables(parts)
    return parsed


def _columns(table: Table, corrections: Sequence[ColumnMeaning], period: Period) -> dict[str, Any]:
    columns, left = assign(table, ROLES, corrections)
    warn_of_unread(table, left, "location|area|unit|processunit|stream.*|route|leak|leaking|repair.*|leakdefinition")
    for column in left:
        if (said := flags(pc.match_substring_regex(column.text, r"(?i)pegged|flame.?out|over.?range"))).any():
            message = (
                f"{table.label}, {rows_named(column.rows[said])}: {quoted(column.name)} says that the instrument was "
                "pegged, and is not read. Write such a reading as >10000, or say why."
            )
            table.remarks.find("column-not-read", WARNING, message)
    tags = columns["component"]
    blank = np.flatnonzero(flags(pc.equal(tags.text, "")))
    table.faults.each(tags.rows, blank, tags.name, lambda _: "The component has no tag. Give it one.")
    if key(columns["reading"].name).startswith("net") and "background" in columns:
        del columns["background"]
        table.remarks.say(f"{table.label}: the readings are net, so the background is not taken off again.")
    mark = mark_of(table, [columns[name] for name in ("reading", "background") if name in columns])
    ppmv, reading = _ppmv(table, columns["reading"], mark)
    pegged = reading.bounds == ABOVE
    if "pegged" in columns:
        pegged |= _coded(table, columns["pegged"], _is_pegged).astype(bool)
    seconds = np.full(len(table), np.nan)
    if "date" in columns:
        calendar = Calendar(period, table.options.dates, table.faults, table.remarks)
        seconds = calendar.read(columns["date"]).seconds
        if "time" in columns:
            timed = calendar.read(columns["date"], columns["time"]).seconds
            seconds = np.where(np.isnan(timed), seconds, timed)
    background = _ppmv(table, columns["background"], mark)[0] if "background" in columns else np.zeros(len(table))
    return {
        "tag": pc.utf8_upper(tags.text),
        "kind": _coded(table, columns["type"], lambda text: list(TYPES).index(read_word("type", text))),
        "service": _coded(table, columns["service"], lambda text: list(SERVICES).index(read_word("service", text))),
        "ppmv": ppmv,
        "background": np.nan_to_num(background),
        "pegged": pegged,
        "seconds": seconds,
    }


def _ppmv(table: Table, column: Column, mark: str) -> tuple[Any, Figures]:
    if (unit := unit_in(column.unit or "ppmv", "ppmv")) is None:
        refuse(table.label, f"{quoted(column.name)} is in {column.unit}, and a screening value is in ppmv. Convert it.")
    figures = read_figures(column, mark, table.faults, unit)
    ppmv = figures.values * Quantity.of(1, unit).to("ppmv")
    below = figures.bounds == BELOW
    ppmv[below] /= 2
    ppmv[figures.saying(_NOTHING_FOUND)] = 0
    if below.any():
        message = f"{table.label}: {counted(int(below.sum()), 'value')} below a detection limit count as half of it."
        table.remarks.find("non-detect", NOTE, message)
    unknown = (figures.word_at >= 0) & ~figures.saying(_NOTHING_FOUND + _NOT_READ)
    advice = "is not a reading. Write the ppmv, from 0 to 1,000,000, or >10000 where the instrument was pegged."
    faulty = np.flatnonzero(unknown | (ppmv < 0) | (ppmv > 1e6))
    table.faults.each(column.rows, faulty, column.name, lambda at: f"{quoted(column.at(at))} {advice}")
    return ppmv, figures


def _is_pegged(text: str) -> bool:
    if key(text) not in _YES | _NO or (not key(text) and text.strip("-– ")):
        raise ValueError(f"{quoted(text)} is neither yes nor no. Write one of those.")
    return key(text) in _YES


def _coded(table: Table, column: Column, read: Any) -> Any:
    texts, codes = column.distinct()
    values, errors = np.zeros(len(texts), np.int8), {}
    for index, text in enumerate(texts):
        try:
            values[index] = read(text)
        except ValueError as error:
            errors[index] = str(error)
    if errors:
        faulty = np.flatnonzero(np.isin(codes, list(errors)))
        table.faults.each(column.rows, faulty, column.name, lambda place: errors[codes[place]])
    return values[codes]
