"""Runs the checks that need only the document and its result."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import fsum

from calculations.checks.downtime import unmatched_downtime
from calculations.checks.factor_sources import estimated_on_units, factor_source_findings
from calculations.checks.handled import handled_together
from calculations.checks.months import fuel_taken_twice, monthly_findings
from calculations.checks.official_lists import transfers_without_site, unknown_anzsic
from calculations.checks.overlaps import overlaps
from calculations.checks.partial_totals import burners_left_out
from calculations.checks.particles import particle_sizes
from calculations.checks.unit_mistakes import unit_mistakes
from calculations.checks.zeros import doubtful_zeros
from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.destinations import EMISSIONS
from calculations.core.result import WARNING, Finding, Line, Result
from calculations.document import LONGEST_PERIOD_DAYS, Document
from calculations.equations.warming import GASES
from calculations.method import Source
from calculations.npi.not_estimated import estimate_findings
from calculations.npi.use import stated_use_kg
from calculations.working import Working
from factors.numbers import display_apart, exceeds
from factors.substances import label


def checked_findings(context: Context, document: Document, sources: Sequence[Source], result: Result) -> list[Finding]:
    """Return the methods' findings, followed by the findings from checks of the whole report.

    A note about a missing factor becomes a warning if the substance is reportable or a greenhouse gas, unless another
    source on the same process unit estimates that substance.
    """
    due = {item.substance for item in result.reportable}
    by_source: dict[str, dict[str, Line]] = {source.id: {} for source in sources}
    for line in (line for line in result.lines if not (line.is_sum_of_named_vocs or line.uncaptured)):
        by_source[line.source][line.substance] = line
    units, estimated = {s.id: s.process_unit for s in sources}, estimated_on_units(sources, result)

    def matters(finding: Finding) -> bool:
        covered = (unit := units.get(finding.source or "")) and (unit, finding.substance) in estimated
        is_explained = finding.substance in document.not_estimated
        return (finding.substance in due or finding.substance in GASES) and not covered and not is_explained

    return [
        *(
            replace(finding, level=WARNING)
            if finding.code == finding_kinds.NO_FACTOR_DATA.code and matters(finding)
            else finding
            for finding in result.findings
        ),
        *estimate_findings(result, document.not_estimated),
        *burners_left_out(context, sources, result),
        *particle_sizes(sources, result.lines),
        *overlaps(context, sources, by_source),
        *factor_source_findings(context, document, sources, result),
        *doubtful_zeros(context, sources, result),
        *unit_mistakes(context, document, sources, result),
        *_more_than_used(context, document, result),
        *handled_together(context, sources, result, {usage.substance for usage in document.usage}),
        *_unknown_sources(document),
        *unmatched_downtime(document, sources),
        *monthly_findings(document, sources),
        *fuel_taken_twice(document, sources, result.lines),
        *_long_period(document),
        *unknown_anzsic(document),
        *transfers_without_site(sources, result),
    ]


def _emitted_kg(result: Result) -> dict[str, float]:
    emitted: dict[str, list[float]] = {}
    for total in result.totals:
        if total.destination in EMISSIONS:
            emitted.setdefault(total.substance, []).append(total.kg)
    return {key: fsum(masses) for key, masses in emitted.items()}


def _more_than_used(context: Context, document: Document, result: Result) -> Iterator[Finding]:
    for key, emitted in _emitted_kg(result).items():
        if key == "voc" and not any(usage.substance == key for usage in document.usage):
            continue  # VOCs that are listed by name are only part of all VOCs
        used = stated_use_kg(Working(context), document, key)
        if used is not None and exceeds(emitted, used):
            more, less = display_apart(emitted, used)
            message = (
                f"{label(key)}: {more} kg is emitted, and only {less} kg is used. "
                "Use includes any amount made as a by-product. "
                "Correct the use or the emission, or explain why both are right."
            )
            yield finding_kinds.EMISSION_EXCEEDS_USE.finding(None, message, "usage", key)


def _unknown_sources(document: Document) -> Iterator[Finding]:
    ids = {str(item.get("id")).strip() for item in document.sources if isinstance(item, dict)}
    named = [("opacity", "Opacity readings name", seen.source) for seen in document.opacity]
    named += [("control_studies", f"The study “{s.id}” names", s.source) for s in document.control_studies if s.source]
    for field, subject, source in dict.fromkeys(named):
        if source not in ids:
            message = (
                f"{subject} the source '{source}', which the report does not have. Choose one of the report's "
                "sources, or explain why the name is right."
            )
            yield finding_kinds.UNKNOWN_SOURCE.finding(None, message, field)


def _long_period(document: Document) -> Iterator[Finding]:
    if (days := document.period.days) > LONGEST_PERIOD_DAYS:
        message = f"The period is {days:,} days, and the thresholds are for one year. Use a document for each year."
        yield finding_kinds.LONG_PERIOD.finding(None, message, "period")
