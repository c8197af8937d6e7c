"""The Excel workbook: totals, working and factors, with figures as numbers at full precision."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import xlsxwriter

from calculations.core.destinations import DESTINATIONS, EMISSIONS
from calculations.core.differences import differences
from calculations.core.result import NOT_ESTIMATED, TECHNIQUES, NotEstimated, Total
from calculations.formats.workbook.writing import literal
from factors.numbers import rounded
from factors.substances import SUBSTANCES, label
from factors.units import parse_quantity
from reporting.exports.filing import Filing
from reporting.results.limits import records_of, verdict_of

MAX_ROWS = 1_000_000  # Excel holds a few more on one sheet

Row = Sequence[Any]
_PARTIAL_MONTH = "Partial: a source's activity is missing."


def workbook_xlsx(filing: Filing) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"constant_memory": True}) as book:
        for name, columns, rows in _sheets(filing):
            write_sheet(book, name, columns, rows)
    return output.getvalue()


def write_sheet(book: Any, name: str, columns: dict[str, int], rows: Iterable[Row]) -> None:
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E6EBED"})
    text, number = book.add_format({"text_wrap": True, "valign": "top"}), book.add_format({"valign": "top"})

    def new_sheet(title: str) -> Any:
        sheet = book.add_worksheet(title)
        sheet.freeze_panes(1, 0)
        for index, (column, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width)
            sheet.write_string(0, index, column, heading)
        return sheet

    sheet = new_sheet(name)
    for count, row in enumerate(rows):
        page, index = divmod(count, MAX_ROWS)
        if page and not index:
            sheet = new_sheet(f"{name} {page + 1}")
        for column, value in enumerate(row):
            if isinstance(value, int | float) and not isinstance(value, bool):
                sheet.write_number(index + 1, column, value, number)
            elif value not in (None, ""):
                # Always as a string, so that users' text never becomes a formula, a link or markup.
                sheet.write_string(index + 1, column, literal(str(value)), text)


def _total(total: Total) -> Row:
    techniques = ", ".join(TECHNIQUES[key] for key in total.techniques)
    return label(total.substance), DESTINATIONS[total.destination], total.kg, rounded(total.kg, 2), techniques


def _official(key: str) -> Row:
    return SUBSTANCES[key].official_name, SUBSTANCES[key].npi_id


def _totals(totals: list[Total], gaps: dict[str, NotEstimated]) -> Iterator[Row]:
    """Yield a row for each total, and then for each substance that is not estimated."""
    for total in totals:
        partial = total.substance in gaps and total.destination in EMISSIONS
        note = "Partial: the rest of this substance is not estimated." if partial else None
        yield *_total(total), *_official(total.substance), note
    for gap in gaps.values():
        yield (
            label(gap.substance),
            gap.place,
            NOT_ESTIMATED,
            NOT_ESTIMATED,
            None,
            *_official(gap.substance),
            gap.statement,
        )


def _number_and_unit(text: str) -> Row:
    quantity = parse_quantity(text)
    return quantity.value, quantity.unit.symbol


def _limit_sheets(filing: Filing) -> Iterator[tuple[str, dict[str, int], Iterable[Row]]]:
    if not (limits := filing.result.limits):
        return
    records = list(records_of(filing.result))
    yield (
        "Limits",
        {"Limit": 36, "Terms": 36, "Figure": 14, "Allowed": 14, "Unit": 10, "Verdict": 60, "Results": 70},
        (
            (
                limit.title,
                *(limit.details.get(key) for key in ("terms", "actual", "allowed", "unit")),
                verdict_of(limit),
                " ".join(f"{record['summary']} {record['coverage']}" for own, record in records if own is limit),
            )
            for limit in limits
        ),
    )
    rows: list[Row] = []
    for limit, record in records:
        about = limit.title, filing.source_name(record["source"])
        for row in record["exceedances"]:
            peak = row["figures"]["peak"] if "figures" in row else float(row["peak"].replace(",", ""))
            times = (row[key] for key in ("start", "end", "length", "name"))
            rows.append((*about, record["title"], *times, peak, limit.details["unit"], row["over"]))
        rows += [(*about, record["gaps_title"], gap["start"], gap["end"], gap["length"]) for gap in record["gaps"]]
    if rows:
        columns = {"Limit": 36, "Source": 30, "List": 22, "From": 20, "To": 20, "Length": 10, "Result": 20}
        yield "Exceedances and gaps", columns | {"Peak": 12, "Unit": 10, "Over by": 18}, rows


def _sheets(filing: Filing) -> Iterator[tuple[str, dict[str, int], Iterable[Row]]]:
    result, name = filing.result, filing.source_name
    totals = {"Substance": 30, "Destination": 36, "kg": 16, "kg, two figures": 16, "Techniques": 40}
    totals |= {"Official name": 40, "NPI id": 8}
    totals |= {"Note": 70} if result.not_estimated else {}
    yield "Report", {"Item": 24, "Value": 90}, [*filing.particulars, *filing.certification]
    yield "NPI totals", totals, _totals(result.npi_totals, result.gaps)
    yield "All totals", totals, _totals(result.totals, result.gaps)
    yield (
        "Thresholds",
        {"Category": 10, "Subject": 50, "Amount": 16, "Threshold": 12, "Unit": 8, "Tripped": 9},
        ((t.category, t.subject, t.amount, t.limit, t.unit, "Yes" if t.tripped else "No") for t in result.thresholds),
    )
    yield (
        "By source",
        {"Source": 36, "Substance": 26, "Destination": 22, "kg": 16, "Technique": 24, "Rating": 8, "In totals": 16},
        (
            (
                name(x.source),
                label(x.substance),
                DESTINATIONS[x.destination],
                x.kg,
                TECHNIQUES[x.technique],
                " ".join(x.ratings),
                "No: cross-check" if x.cross_checks else "Yes",
            )
            for x in result.lines
        ),
    )
    if any(line.months for line in result.lines):
        yield (
            "By month",
            {"Substance": 26, "Month": 12, "kg": 16, "Spread by days, kg": 18, "Year to date, kg": 18, "Remark": 44},
            (
                (label(x.substance), x.id, x.kg, x.spread_kg, x.year_to_date_kg, _PARTIAL_MONTH if x.partial else None)
                for x in result.months
            ),
        )
    if result.release_points:
        points = filing.shown.point_names
        yield (
            "By release point",
            {
                "Release point": 36,
                "Substance": 26,
                "Destination": 22,
                "kg": 16,
                "Mean g/s": 14,
                "g/s while running": 18,
            },
            (
                (points[x.id], label(x.substance), DESTINATIONS[x.destination], x.kg, x.mean_g_s, x.running_g_s)
                for x in result.release_points
            ),
        )
    if assessments := filing.shown.assessments:
        figures = ((title, *figure) for title, item in assessments for figure in item.figures.items())
        yield "Analysis", {"Item": 80, "Figure": 30, "Value": 16}, figures
    yield from _limit_sheets(filing)
    workings = [(name(line.source), line.label, line.steps) for line in result.lines]
    workings += [(f"Category {t.category} threshold", t.subject, t.steps) for t in result.thresholds]
    workings += [(title, "", item.steps) for title, item in assessments]
    yield (
        "Working",
        {
            "Source": 30,
            "Substance": 20,
            "Step": 38,
            "Kind": 11,
            "Equation": 32,
            "Values put in": 55,
            "Result": 15,
            "Unit": 12,
            "Citation": 60,
        },
        (
            (*about, s.title, s.kind, s.equation, s.working, s.value, s.unit, s.citation)
            for *about, steps in workings
            for s in steps
        ),
    )
    groups = [("The report", {**filing.document, "sources": None})]
    groups += [(name(source["id"]), source) for source in filing.document.get("sources", [])]
    yield (
        "Inputs",
        {"Source": 36, "Input": 46, "Value": 60},
        ((owner, leaf["field"], leaf["after"]) for owner, inputs in groups for leaf in differences(None, inputs)),
    )
    used = {key for line in result.lines for key in line.factors}
    yield (
        "Factors",
        {"Factor": 60, "Value": 12, "Unit": 14, "Rating": 8, "Status": 11, "Revision": 9, "Citation": 60, "Note": 60},
        (
            (f.key, f.value if f.is_formula else f.number, f.unit, f.rating, f.status, f.revision, f.citation, f.note)
            for f in filing.factors
            if f.key in used
        ),
    )
    if cited := filing.shown.cited_factors:
        yield (
            "Cited factors",
            {"Source": 36, "Substance": 26, "Value": 12, "Unit": 14, "Published in": 90},
            (
                (name(each.source), label(each.substance), *_number_and_unit(each.factor), each.citation)
                for each in cited
            ),
        )
    yield (
        "Checks",
        {"Level": 9, "Code": 26, "Source": 30, "Message": 70, "Explanation": 60},
        ((c["level"], c["code"], name(c["source"]), c["message"], c["explanation"]) for c in filing.details["checks"]),
    )
