"""`stackledger estimate FILE`: calculate a document with the shipped factors. It needs no database."""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from calculations.core.destinations import DESTINATIONS, EMISSIONS
from calculations.core.errors import InputError
from calculations.core.result import NOT_ESTIMATED, TECHNIQUES, WARNING, Assessment, Finding, Line, Result, Step
from calculations.document.reading import MAX_BYTES, read_document
from calculations.engine import estimate
from calculations.formats.workbook.reading import read_workbook
from calculations.readers.factor_library.tables import DEFAULT_LIBRARY, read_factors
from calculations.tables import grid
from calculations.tables.faults import rows_named
from calculations.tables.files import Folder
from calculations.tables.options import FileFormat
from calculations.tables.spreadsheets import is_workbook
from calculations.tables.table import read_grids
from factors.library import Library, shipped_library
from factors.numbers import display, display_apart
from factors.substances import label

REFUSED = 2


def main(arguments: list[str]) -> int:
    """Run `stackledger estimate`. Return 0, or `REFUSED` if the document has errors."""
    parser = argparse.ArgumentParser(
        prog="stackledger estimate", description="Calculate a facility's emissions from an inventory document."
    )
    parser.add_argument("file", type=Path, help="the document, as YAML, JSON or an inputs workbook")
    parser.add_argument(
        "--factors",
        type=Path,
        metavar="TABLE",
        help="a table of extra emission factors, which join the library named `imported`",
    )
    parser.add_argument("--explain", action="store_true", help="print every step of each calculation")
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON, at full precision")
    options = parser.parse_args(arguments)

    result = _calculate(options.file, options.factors)
    if options.json:
        errors = {"errors": [asdict(problem) for problem in result.errors]}
        output = errors if result.errors else {key: value for key, value in result.as_json().items() if key != "errors"}
        print(json.dumps(output, indent=1))
    elif result.errors:
        for problem in result.errors:
            place = ", ".join(filter(None, [problem.source, problem.place])) or options.file.name
            print(f"{place}: {problem.message}", file=sys.stderr)
    else:
        print("\n".join(_report(result, explain=options.explain)))
    return REFUSED if result.errors else 0


def _calculate(path: Path, factors: Path | None) -> Result:
    book, warnings = None, []
    try:
        content = _read(path, MAX_BYTES)
        library: Library = shipped_library()
        if is_workbook(content):
            book = read_workbook(path.name, read_grids(path.name, content))
            for sheet in book.unread_sheets:
                print(
                    f"{path.name}: the sheet {sheet} is not read, because it is not one of the input sheets.",
                    file=sys.stderr,
                )
        data = book.document if book else read_document(content)
        if factors:
            table = read_factors(factors.name, _read(factors, grid.MAX_BYTES), DEFAULT_LIBRARY, library, FileFormat())
            library = library.joined_with(table.factors)
            warnings = [Finding(code, level, None, text) for code, level, text in table.remarks if level == WARNING]
            for reason, rows in table.skipped.items():
                print(f"{factors.name}: skipped {rows_named(rows)}. {reason}", file=sys.stderr)
    except InputError as error:
        return Result(errors=error.problems())
    result = estimate(data, library, files=Folder(path.parent))
    result.findings = [*warnings, *result.findings]
    result.errors = list(map(book.placed, result.errors)) if book else result.errors
    return result


def _read(path: Path, most: int) -> bytes:
    """Read up to one byte more than `most`, so that the file's reader can tell that the file is too large."""
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise InputError("", f"{path} cannot be read: {error.strerror}. Check the path.") from None


def _report(result: Result, *, explain: bool) -> Iterator[str]:
    yield from _table("Totals", ["Substance", "Destination", "kg"], list(_totals(result)))
    if result.not_estimated:
        yield "Reportable, and not estimated"
        yield from (f"  {label(gap.substance)}: {' '.join(gap.statement.split())}" for gap in result.not_estimated)
        yield ""
    yield from _table(
        "By source",
        ["Source", "Substance", "Technique", "kg"],
        [[_name(line), label(line.substance), TECHNIQUES[line.technique], display(line.kg)] for line in result.lines],
    )
    if result.release_points:
        rows = [
            [each.id or "(none given)", label(each.substance), DESTINATIONS[each.destination], display(each.kg)]
            for each in result.release_points
        ]
        yield from _table("By release point", ["Release point", "Substance", "Destination", "kg"], rows)
    if any(line.months for line in result.lines):
        rows = [
            [label(x.substance), x.id + ", partial" * x.partial, *map(display, (x.kg, x.spread_kg, x.year_to_date_kg))]
            for x in result.months
        ]
        yield from _table("By month", ["Substance", "Month", "kg", "Spread by days", "Year to date"], rows)
    if tripped := [threshold for threshold in result.thresholds if threshold.tripped]:
        rows = [[t.category, t.subject, f"{t.shown[1]} {t.unit}", f"{t.shown[0]} {t.unit}"] for t in tripped]
        yield from _table("Thresholds tripped", ["Category", "By", "Threshold", "Amount"], rows)
        yield f"To report: {'; '.join(label(item.substance) for item in result.reportable)}\n"
    for title, items in (("Greenhouse gases and energy", result.greenhouse), ("Opacity", result.opacity)):
        if items:
            yield from _table(title, ["", "Figure"], [[item.title, item.steps[-1].outcome] for item in items])
    for title, items in (("Licence limits", result.limits), ("Control options", result.control_options)):
        if items:
            rows = [[item.id, *row] for item in items for row in _figures(item)]
            yield from _table(title, ["", "Figure", "Value"], rows)
    yield from _verdicts(result.limits)
    yield from dict.fromkeys(f"Costs are in {item.details['money']}.\n" for item in result.control_options)
    if result.files:
        yield "Rows of each file"
        yield from (f"  {account.source}, {account.label}: {account.summary}" for account in result.files)
        yield ""
    if result.findings:
        yield "Findings"
        for finding in result.findings:
            yield f"  {finding.level} {finding.code}, {finding.source or 'report'}: {finding.message}"
    if explain:
        for line in result.lines:
            yield from _working(f"{_name(line)}: {label(line.substance)}, {display(line.kg)} kg", line.steps)
        for item in (*result.greenhouse, *result.opacity, *result.limits, *result.control_options):
            yield from _working(item.id, item.steps)


def _totals(result: Result) -> Iterator[list[str]]:
    """Yield a row for each total, and then for each substance that is not estimated."""
    gaps = result.gaps
    for total in result.totals:
        partial = total.substance in gaps and total.destination in EMISSIONS
        yield [
            label(total.substance) + (" (partial)" if partial else ""),
            DESTINATIONS[total.destination],
            display(total.kg),
        ]
    yield from ([label(gap.substance), gap.place, NOT_ESTIMATED] for gap in result.not_estimated)


def _verdicts(limits: list[Assessment]) -> Iterator[str]:
    """Yield each limit's verdict, with its exceedances."""
    for limit in limits:
        yield f"{limit.id}: {limit.details['verdict']}."
        for row in (row for record in limit.details.get("records", []) for row in record["exceedances"]):
            when = ", ".join(filter(None, [row["start"], row["name"] or f"for {row['length']}"]))
            yield f"  {when}: {row['peak']} {limit.details['unit']}, over by {row['over']}"
    yield from [""] if limits else []


def _figures(item: Assessment) -> Iterator[tuple[str, str]]:
    """Yield each figure's name and value. A limit and its actual figure get enough digits to tell them apart."""
    apart = {}
    if "actual" in item.details:
        apart = dict(
            zip(("actual", "allowed"), display_apart(item.details["actual"], item.details["allowed"]), strict=True)
        )
    yield from ((name, apart.get(name.partition("_")[0]) or display(value)) for name, value in item.figures.items())


def _name(line: Line) -> str:
    name = f"{line.source} (not captured)" if line.uncaptured else line.source
    return f"{name} (cross-check, not in totals)" if line.cross_checks else name


def _table(title: str, headings: list[str], rows: list[list[str]]) -> Iterator[str]:
    """Yield the lines of a text table. The last column holds figures, and is aligned to the right."""
    widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
    yield title
    for *words, figure in [headings, ["-" * width for width in widths], *rows]:
        yield "  " + "  ".join([*map(str.ljust, words, widths), figure.rjust(widths[-1])])
    yield ""


def _working(heading: str, steps: list[Step]) -> Iterator[str]:
    yield f"\n{heading}"
    for step in steps:
        title = f"{step.title} (default)" if step.kind == "default" else step.title
        yield f"  {title}: {step.outcome}".rstrip()
        yield from (
            f"      {text}" for text in (step.equation, step.working, step.citation and f"[{step.citation}]") if text
        )
