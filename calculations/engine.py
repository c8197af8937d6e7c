"""The engine: a pure function from a document, a factor library and the files that it names to a result."""

from collections.abc import Callable, Mapping
from dataclasses import astuple, dataclass, field, replace
from difflib import get_close_matches
from math import inf
from typing import Any

from pydantic import ValidationError

from calculations.checks.consistency import checked_findings
from calculations.checks.unit_mistakes import unused_hours
from calculations.context import Context
from calculations.core.corrections import Applied, recording
from calculations.core.destinations import FUGITIVE
from calculations.core.errors import MAX_LISTED, InputError, Problem, problems_from
from calculations.core.result import FileAccount, Finding, Line, Result, totals
from calculations.document import Document
from calculations.document.monthly import PRODUCT
from calculations.document.reading import check_shape
from calculations.document.totals import sums_of, with_sums
from calculations.method import Emission, SeriesAtHand, Source
from calculations.methods import all_methods, method_named
from calculations.npi.fuel_series import with_fuel_listed
from calculations.npi.not_estimated import not_estimated
from calculations.npi.reportable import npi_totals, reportable
from calculations.npi.thresholds import thresholds
from calculations.npi.vocs import with_named_vocs
from calculations.studies.controls import control_options
from calculations.studies.greenhouse import indicators
from calculations.studies.limits import limits
from calculations.studies.months import by_month
from calculations.studies.opacity import opacity
from calculations.studies.releases import by_release_point, check_release_points
from calculations.studies.scope2 import scope2
from calculations.tables.files import Files
from calculations.working import Working
from factors.library import Library
from factors.substances import SUBSTANCES, Substance

ROWS_CHECKED_AT_ONCE = 20_000


@dataclass
class Calculation:
    """A document's sources, each calculated alone. `result` adds them up, and assesses the report as a whole."""

    library: Library
    files: Files
    substances: Mapping[str, Substance]
    # None if the document has errors outside its sources.
    document: Document | None = None
    sources: list[Source] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    accounts: list[FileAccount] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)
    operations: set[str] = field(default_factory=set)
    # For each source, the corrections to earlier releases that affected it. Reading a cached file records none.
    corrections: dict[str, Applied] = field(default_factory=dict)
    measurements: dict[tuple[str, str], Any] = field(default_factory=dict)

    def result(self, *, named_vocs: bool = True) -> Result:
        """Add up the sources and assess the report. With `named_vocs=False`, total VOCs are counted as in 0.1.0."""
        result = Result(lines=self.lines, findings=[*self.findings], errors=[*self.errors], files=self.accounts)
        if self.document is None:
            return result
        calculated = {line.source for line in self.lines}
        refused = {problem.source for problem in self.errors} - calculated
        sound = [source for source in self.sources if source.id not in refused]
        context = Context(None, self.document, self.library, self.files, self.substances, self.measurements)
        if named_vocs:
            result.lines, findings = with_named_vocs(context, sound, self.lines)
            result.findings += findings
        result.totals = totals(result.lines)
        result.release_points = by_release_point(context, sound, result.lines)
        result.months = by_month(result.lines, self.document.period.months)
        _assess(context, with_fuel_listed(context, self.document, sound), sound, result)
        result.operations = sorted(self.operations | context.operations)
        result.factors = [factor for path in result.operations for factor in self.library.operation(path)]
        return result


def estimate(
    data: Any, library: Library, progress: Callable[[int, int], None] | None = None, *, files: Files | None = None
) -> Result:
    """Calculate a document. Invalid input is listed in the result's `errors`, and valid sources are still calculated.

    `progress` is called with the number of sources done and the total number of sources.
    """
    return calculate(data, library, progress, files=files).result()


def calculate(
    data: Any,
    library: Library,
    progress: Callable[[int, int], None] | None = None,
    *,
    files: Files | None = None,
    substances: Mapping[str, Substance] = SUBSTANCES,
) -> Calculation:
    """Calculate each of a document's sources."""
    found = Calculation(library, files or Files(), substances)
    try:
        found.document = document = with_sums(_read_sections(check_shape(data)))
    except InputError as error:
        return replace(found, errors=error.problems())
    except ValidationError as error:
        own = _problems_in_sources(data, library, found.files)
        return replace(found, errors=problems_from(error, Document, None) + own)

    found.sources = _read_sources(document.sources, _sheet_of(document), found.errors)
    for done, source in enumerate(found.sources, start=1):
        context = Context(source.id, document, library, found.files, substances, found.measurements)
        with recording() as found.corrections[source.id]:
            try:
                found.lines += _lines(source, context)
                found.findings += sorted(context.findings, key=astuple)
                found.accounts += context.accounts
            except InputError as error:
                found.errors += error.problems(source.id)
        found.operations |= context.operations
        if progress:
            progress(done, len(found.sources))
    return found


def _read_sections(data: Any) -> Document:
    """Validate the document's sections. A long list is first checked in batches, because each error takes memory."""
    for name, rows in data.items() if isinstance(data, dict) else ():
        if name != "sources" and isinstance(rows, list) and len(rows) > ROWS_CHECKED_AT_ONCE:
            short = {key: value for key, value in data.items() if not isinstance(value, list)}
            for start in range(0, len(rows), ROWS_CHECKED_AT_ONCE):
                try:
                    Document.model_validate({**short, name: rows[start : start + ROWS_CHECKED_AT_ONCE]})
                except ValidationError as error:
                    if error.error_count() > MAX_LISTED:
                        raise InputError(name, "The errors here are too many to list. Try a few rows first.") from None
    return Document.model_validate(data)


def _sheet_of(document: Document) -> SeriesAtHand:
    activities = frozenset(series.key for series in document.all_series if series.counts_as != PRODUCT)
    return SeriesAtHand(sums_of(document, document.period), activities)


def _assess(context: Context, document: Document, sources: list[Source], result: Result) -> None:
    """Find what must be reported, and check the report as a whole."""
    try:
        result.thresholds = thresholds(context, document, sources, result)
    except InputError as error:
        result.errors += error.problems()
    try:
        result.greenhouse = indicators(context, document, sources, result.lines, result.fuel_t)
    except InputError as error:
        result.errors += error.problems()
    try:
        result.greenhouse += scope2(context, document)
    except InputError as error:
        result.errors += error.problems()
    result.reportable = reportable(result.thresholds, context.substances)
    result.npi_totals = npi_totals(result.lines, result.reportable)
    result.not_estimated = not_estimated(result, document.not_estimated)
    result.opacity = opacity(context, document.opacity, {source.id: source.name or source.id for source in sources})
    result.limits = limits(context, document.limits, sources, result)
    result.control_options = list(control_options(context, document.control_studies, document.limits))
    result.findings = [*checked_findings(context, document, sources, result), *context.findings]


def read_source(
    data: Any, fallback_id: str = "", sheet: SeriesAtHand | None = None
) -> tuple[Source | None, list[Problem]]:
    """Validate one source against its method. Return the source, or None and the problems.

    With no `sheet`, an amount that is taken from a monthly series is checked only for its form, and is zero.
    """
    if not isinstance(data, dict):
        return None, [Problem(fallback_id, "", "A source should be a set of keys, starting with id and method.")]
    source_id = str(data.get("id") or fallback_id)
    key = str(data.get("method") or "")
    if (method := method_named(key)) is None:
        close = get_close_matches(key[:60], all_methods(), n=1)
        advice = f"Did you mean '{close[0]}'?" if close else f"Use one of: {', '.join(all_methods())}."
        return None, [Problem(source_id, "method", f"'{key[:40]}' is not a known method. {advice}")]
    try:
        return method.model_validate(data, context=sheet), []
    except ValidationError as error:
        return None, problems_from(error, method, source_id)


def _read_sources(items: list[Any], sheet: SeriesAtHand, problems: list[Problem]) -> list[Source]:
    checks = {str(item.get("id")).strip(): item.get("cross_checks") for item in items if isinstance(item, dict)}
    sources: dict[str, Source] = {}
    for number, item in enumerate(items, start=1):
        source, faults = read_source(item, f"source {number}", sheet)
        problems += faults
        if source is None:
            continue
        if source.id in sources:
            problems.append(Problem(source.id, "id", "Two sources have this id. Give each its own."))
        elif source.cross_checks is not None and source.cross_checks not in checks:
            problems.append(
                Problem(
                    source.id,
                    "cross_checks",
                    f"No source has the id '{source.cross_checks}'. Choose one of this report's sources.",
                )
            )
        elif source.cross_checks is not None and checks[source.cross_checks] is not None:
            message = f"'{source.cross_checks}' is itself a cross-check. Name the source that is counted."
            problems.append(Problem(source.id, "cross_checks", message))
        else:
            sources[source.id] = source
    return list(sources.values())


def _emissions(source: Source, context: Context) -> list[Emission]:
    """Run a source's method, and check that it gave one finite, non-negative mass for each substance."""
    try:
        emissions = sorted(source.estimate(Working(context)), key=lambda emission: emission.substance)
    except OverflowError:
        raise InputError("", "These inputs give a figure that is too large to calculate. Check each input.") from None
    if len({(emission.substance, emission.uncaptured) for emission in emissions}) < len(emissions):
        raise InputError(
            "method", "The method gave one substance twice. This is a fault in Stackledger, so please report it."
        )
    for emission in emissions:
        if not 0 <= emission.kg < inf:
            raise InputError(
                "",
                f"These inputs give {emission.kg} kg of {emission.substance}, which is impossible. Check each input.",
            )
    return emissions


def _co2_kind(source: Source, emission: Emission, context: Context) -> dict[str, str]:
    return {"co2_kind": kind} if emission.substance == "co2" and (kind := source.co2_kind(context)) else {}


def _lines(source: Source, context: Context) -> list[Line]:
    if (hours := source.operating_hours) is not None:
        context.check_hours(hours)  # impossible hours are a fault even where the method does not need them
    check_release_points(context, source)
    lines = [
        Line(
            source=source.id,
            substance=emission.substance,
            destination=FUGITIVE if emission.uncaptured else source.destination,
            technique=source.technique_used(),
            kg=float(emission.kg),
            steps=emission.working.steps,
            figures={name: float(value) for name, value in emission.figures.items()},
            recurs=source.repeats_yearly,
            details=emission.details | _co2_kind(source, emission, context),
            factors=list(emission.working.factors),
            ratings=sorted({factor.rating for factor in emission.working.factors.values() if factor.rating}),
            cross_checks=source.cross_checks,
            process_dust=emission.substance == "pm2.5" and (emission.process_dust or source.emits_process_dust),
            uncaptured=emission.uncaptured,
            control=emission.control,
            months=shape.in_kg(emission.kg) if (shape := emission.working.shape) else {},
        )
        for emission in _emissions(source, context)
    ]
    if hours is not None and lines and not context.hours_used:
        unused_hours(context, source, hours)
    return lines


def _problems_in_sources(data: Any, library: Library, files: Files) -> list[Problem]:
    """List the errors in the sources when other sections are invalid, so that one run shows every error."""
    if not isinstance(data, dict):
        return []
    sound = {"format": 1, "facility": {"name": "-"}}
    for key in ("period", "sources", "production", "monthly", "series", "weather", "release_points"):
        sound[key] = data.get(key)
    try:
        Document.model_validate(sound)
    except ValidationError:
        return []
    return [problem for problem in estimate(sound, library, files=files).errors if problem.source is not None]
