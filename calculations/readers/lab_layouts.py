"""The layouts of a laboratory's delivery, each read into the same list of results.

A *long* table has a row for each result. ESdat's chemistry file is one, and its sample file says what each sample is.
A *wide* table has a row for each sample. A *crosstab* has a column for each sample, with labelled rows above.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any

import numpy as np
import pyarrow as pa

from calculations.dates import date_readings
from calculations.inputs import VOLUME_RATE_UNITS, Choice
from calculations.inputs import field as input_field
from calculations.readers.analytes import substance_in_water
from calculations.tables.faults import Remarks, refuse
from calculations.tables.grid import Grid
from calculations.tables.headings import key, split_heading, unit_in
from calculations.tables.options import ColumnMeaning, FileFormat
from calculations.tables.roles import Role, assign, heading_for, meaning_of, roles_in, warn_of_unread, with_substances
from calculations.tables.table import Column, Table, heading_row

LONG, WIDE, CROSSTAB, SAMPLES = "long", "wide", "crosstab", "samples"
MOST_RESULTS = 1_000_000

_CLIENT_ID = "clientsampleidprimary clientsampleid1st clientsampleid fieldid yourreference clientreference clientid"
ABOUT_SAMPLE = {
    "location": Role(
        "Location",
        "location loccode locationcode locationid samplepoint samplingpoint samplelocation monitoringpoint point "
        f"{_CLIENT_ID} station sampledescription site sitename",
    ),
    "field_id": Role("Field id", _CLIENT_ID),
    "sample": Role(
        "Sample number",
        "samplecode alssamplenumber labsampleid labsamplenumber laboratorysamplenumber eurofinssampleno labid labno "
        "labreference ourreference samplenumber sampleno sampleid samplename sample",
    ),
    "date": Role(
        "Date",
        "sampleddatetime sampledate datesampled samplingdate sampleddate sampledatetime samplingdatetime "
        "collectiondate datecollected dateofsampling dateofsample month sampled date datetime",
    ),
    "sample_type": Role("Sample type", "sampletype qctype qaqctype type"),
    "matrix": Role("Matrix", "matrixtype matrix samplematrix typeofsample"),
    "flow": Role("Flow when sampled", "flow flowrate dailyflow dischargeflow effluentflow", VOLUME_RATE_UNITS),
}
ABOUT_RESULT = {
    "analyte": Role(
        "Analyte",
        "originalchemname chemname analyte analytegroupinganalyte analytename parameter determinand compound "
        "chemical substance test analysis",
    ),
    "result": Role("Result", "result value concentration resultvalue reportedresult"),
    "prefix": Role(
        "Sign before the result", "prefix resultprefix resultqualifier qualifier sign operator flag labqualifier"
    ),
    "unit": Role("Unit", "resultunit resultunits unit units uom"),
    "limit": Role("Detection limit", "eql lor pql lod mdl detectionlimit limitofreporting reportinglimit"),
    "fraction": Role("Total or filtered", "totalorfiltered fraction"),
    "result_type": Role("Result type", "resulttype"),
    "method": Role("Method", "methodname method"),
}
ROLES = ABOUT_SAMPLE | ABOUT_RESULT
_LABORATORYS_OWN = (
    "cas.*|chemcode|method.*|extraction.*|analys.*date|date(analys|extract|receiv).*|eqlunits|[ul]cl|blank[0-9]|depth"
    "|parentsample|sdg|lab(name|sampleid|comments|report.*)|time|batch.*|workorder|report.*|weather"
)
_NOT_A_SAMPLE = re.compile(r"cas.*|average|mean|total|min(imum)?|max(imum)?|.*(guideline|criteria|limit|trigger).*")


class LabColumn(ColumnMeaning):
    holds: Annotated[str, Choice(with_substances(ROLES))] = input_field("Holds")


@dataclass
class Delivery:
    """One sheet's results. Each column has a cell for each result, and is named after its role."""

    grid: Grid
    layout: str
    columns: dict[str, Column] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())).rows)

    def at(self, role: str, place: int) -> str:
        return self.columns[role].texts[place] if role in self.columns else ""


def layout_of(grid: Grid, corrections: Sequence[ColumnMeaning] = ()) -> str | None:
    rows = [roles_in(row, ROLES, corrections) for row in grid.head]
    if any({"analyte", "result"} <= found for found in rows):
        return LONG
    if any({"analyte", "unit"} <= found or {"unit", "limit"} <= found for found in rows):
        return CROSSTAB
    if any(
        {"sample", "sample_type"} <= found and not any(map(_is_analyte, row))
        for found, row in zip(rows, grid.head, strict=True)
    ):
        return SAMPLES
    named = [
        found for found, row in zip(rows, grid.head, strict=True) if any(map(_is_analyte, row)) or found - set(ROLES)
    ]
    if any(found & set(ABOUT_SAMPLE) for found in named):
        return WIDE
    return CROSSTAB if any("analyte" in found for found in rows) else WIDE if named else None


def _is_analyte(heading: str) -> bool:
    return bool(heading[2:] or heading.lower() in ("tn", "tp")) and bool(substance_in_water(split_heading(heading)[0]))


def deliver(
    grid: Grid, layout: str, corrections: Sequence[ColumnMeaning], options: FileFormat, remarks: Remarks
) -> Delivery:
    if len(grid) * (1 if layout in (LONG, SAMPLES) else len(grid.columns)) > MOST_RESULTS:
        refuse(grid.label, "a laboratory file has at most a million results. Export one year, or one location.")
    if layout == CROSSTAB:
        remarks.say(f"{grid.label} is {grid.saved_as}, with a column for each sample.")
        return _from_records(grid, layout, list(_crosstab(grid, corrections)))
    own = [meaning for meaning in corrections if meaning.holds in ROLES or layout != WIDE]
    if layout != WIDE:
        table = Table(grid, heading_for(grid, ROLES, corrections), options, remarks)
        if not len(table):
            refuse(grid.label, "there are no rows below the headings. Check that it is the right file.")
        columns, left = assign(table, ROLES, own)
        warn_of_unread(table, left, _LABORATORYS_OWN)
        return Delivery(grid, layout, columns)
    top = heading_row(grid, lambda cell: _is_analyte(cell) or bool(roles_in([cell], ABOUT_SAMPLE, corrections)))
    table = Table(grid, top, options, remarks)
    about, analytes = assign(table, ABOUT_SAMPLE, own)
    # An analyte has figures or a unit. Anything else says something of the sample, and may matter.
    others = [c for c in analytes if not _is_analyte(c.name) and not meaning_of(c.name, corrections) and _describes(c)]
    warn_of_unread(table, others, _LABORATORYS_OWN)
    analytes = [column for column in analytes if not any(column is other for other in others)]
    records = [
        {
            **{role: (column.texts[place], row, _typed(column, place)) for role, column in about.items()},
            "result": (analyte.texts[place], row, _typed(analyte, place)),
            "analyte": (analyte.name if meaning_of(analyte.name, corrections) else analyte.stem, row, False),
            "unit": (analyte.unit, row, False),
            "slot": (str(row), row, False),
        }
        for place, row in enumerate(table.rows)
        for analyte in analytes
    ]
    delivery = _from_records(grid, layout, records)
    if "flow" in about and records:
        delivery.columns["flow"] = replace(delivery.columns["flow"], unit=about["flow"].unit)
    return delivery


def _describes(column: Column) -> bool:
    figures = all(re.fullmatch(r"-*|[<>]?\s*-?[\d.,]*", text) for text in column.texts)
    return bool(unit_in(column.unit, VOLUME_RATE_UNITS)) or not (column.unit or figures)


def _typed(column: Column, place: int) -> bool:
    return column.typed is not None and bool(column.typed[place])


# By role, a cell's text, its row, and whether a spreadsheet holds it as a number.
_Record = dict[str, tuple[str, Any, bool]]


def _from_records(grid: Grid, layout: str, records: list[_Record]) -> Delivery:
    if not records:
        refuse(grid.label, "no results were found. Check that it is the right file.")
    delivery = Delivery(grid, layout)
    for role in dict.fromkeys(role for record in records for role in record):
        texts, rows, typed = zip(*(record.get(role, ("", 0, False)) for record in records), strict=True)
        name = ROLES[role].label if role in ROLES else role
        delivery.columns[role] = Column(name, "", np.array(rows), pa.array(texts, pa.string()), np.array(typed))
    return delivery


def _crosstab(grid: Grid, corrections: Sequence[ColumnMeaning]) -> Iterator[_Record]:
    """A second set of labelled rows starts a new block, as the laboratory's control samples do."""
    about: dict[str, tuple[int, int, int, list[str]]] = {}
    heads: dict[str, int] = {}
    titles: list[str] = []
    group, block, has_results, control = "", 0, False, False
    for place, cells in enumerate(grid.lines(range(len(grid)))):
        if not any(cells):
            continue
        found = {
            role: i
            for i, cell in reversed(list(enumerate(cells)))
            for role in roles_in([cell], ABOUT_RESULT, corrections)
        }
        is_heading = {"unit", "limit"} <= found.keys() or ("analyte" in found and sum(map(bool, cells)) > 1)
        labels = [] if is_heading else list(_labels(cells, corrections))
        if has_results and (is_heading or any(role in about for role, *_ in labels)):
            about, has_results, control, block = about if is_heading else {}, False, False, block + 1
        control |= bool(re.match(r"(?i)(qc|qa|quality control)\b", cells[0])) and (bool(labels) or not any(cells[1:]))
        if is_heading:
            heads, titles = {"analyte": 0, **found}, cells
        for role, rank, index in labels:
            if role not in about or rank < about[role][0]:
                about[role] = rank, index, place, cells
        if is_heading or labels or not heads or not cells[heads["analyte"]]:
            continue
        first = max([*heads.values(), *(index for _, index, *_ in about.values())]) + 1
        samples = [
            index
            for index in range(first, len(cells))
            if (titles[index] or any(row[index] for *_, row in about.values()))
            and not _NOT_A_SAMPLE.fullmatch(key(titles[index]))
        ]
        if not any(cells[index] for index in range(first, len(cells))):
            group = cells[heads["analyte"]]
            continue
        has_results = True
        for index in sorted({*samples, *(i for i in range(first, len(cells)) if cells[i] and not titles[i])}):
            if index not in samples:
                refuse(
                    grid.label,
                    f"row {place + 1} has a result in column {index + 1}, which names no sample. Check its cells.",
                )
            record = {role: (cells[i], place + 1, grid.is_typed(place, i)) for role, i in heads.items()}
            record |= {role: (row[index], at + 1, False) for role, (_, _, at, row) in about.items()}
            name, unit = split_heading(cells[heads["analyte"]])
            title = "" if key(titles[index]) in ("result", "results") else titles[index]
            if "date" not in record and any(date_readings(title[:10]) + date_readings(title)):
                record["date"], title = (title, place + 1, False), ""
            if "location" not in record:
                record["location"] = (title or record.get("sample", ("",))[0], place + 1, False)
            if "unit" not in record:
                record |= {"unit": (unit, place + 1, False), "analyte": (name, place + 1, False)}
            yield {
                **record,
                **({"sample_type": ("QC", place + 1, False)} if control else {}),
                "result": (cells[index], place + 1, grid.is_typed(place, index)),
                "method": (f"{group} {record.get('method', ('',))[0]}", place + 1, False),
                "slot": (f"{block}/{index}", place + 1, False),
            }


def _labels(cells: list[str], corrections: Sequence[ColumnMeaning]) -> Iterator[tuple[str, int, int]]:
    """What a row says of each sample, by the label before its values: the role, how likely, and the label's place."""
    for index, cell in reversed(list(enumerate(cells[:12]))):
        meaning = meaning_of(cell, corrections) if cell else None
        ranks = {role: spec.rank(cell) for role, spec in ABOUT_SAMPLE.items() if cell and role != "flow"}
        ranks = {meaning.holds: -1} if meaning and meaning.holds in ABOUT_SAMPLE else ranks
        if found := [(role, rank, index) for role, rank in ranks.items() if rank is not None]:
            yield from found if any(cells[index + 1 :]) else ()
            return
