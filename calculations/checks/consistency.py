"""Checks that need nothing but the document and its own result."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import fsum

from calculations.checks.factor_sources import estimated_on_units, factor_source_findings
from calculations.checks.overlaps import overlaps
from calculations.checks.slips import unit_slips
from calculations.checks.zeros import doubtful_zeros
from calculations.destinations import EMISSIONS, is_air
from calculations.document import LONGEST_PERIOD_DAYS, Document
from calculations.method import Source
from calculations.result import ERROR, WARNING, Finding, Line, Result
from calculations.studies.warming import GASES
from calculations.thresholds.use import stated_use_kg
from calculations.working import Context, Working
from factors.numbers import display, exceeds
from factors.substances import SUBSTANCES, label


def checked_findings(context: Context, document: Document, sources: Sequence[Source], result: Result) -> list[Finding]:
    """The methods' findings, at their final level, and those that take the whole report to see."""
    due = {item.substance for item in result.reportable}
    by_source: dict[str, dict[str, Line]] = {source.id: {} for source in sources}
    for line in result.lines:
        by_source[line.source][line.substance] = line
    units, estimated = {s.id: s.process_unit for s in sources}, estimated_on_units(sources, result)

    def matters(finding: Finding) -> bool:
        covered = (unit := units.get(finding.source or "")) and (unit, finding.substance) in estimated
        return (finding.substance in due or finding.substance in GASES) and not covered

    return [
        *(
            replace(finding, level=WARNING) if finding.code == "no-factor-data" and matters(finding) else finding
            for finding in result.findings
        ),
        *_not_estimated(result),
        *(finding for lines in by_source.values() for finding in _particle_sizes(lines)),
        *overlaps(context, sources, by_source),
        *factor_source_findings(context, document, sources, result),
        *doubtful_zeros(context, sources, result),
        *unit_slips(context, document, sources, result),
        *_more_than_used(context, document, result),
        *_named_vocs(result),
        *_unknown_sources(document),
        *_long_period(document),
    ]


def _not_estimated(result: Result) -> Iterator[Finding]:
    estimated = {line.substance for line in result.lines if line.counts_for_npi and line.destination in EMISSIONS}
    for item in result.reportable:
        if item.substance not in estimated:
            only = " from combustion" if item.substance == "pm2.5" else ""
            message = (
                f"{label(item.substance)} must be reported (Category {', '.join(item.categories)}) and has no "
                f"estimate of its emission{only}. Add a source for it, or declare a zero with its reason."
            )
            yield Finding("reportable-not-estimated", ERROR, None, message, "sources", item.substance)


def _particle_sizes(lines: dict[str, Line]) -> Iterator[Finding]:
    for fine, coarse in combinations([key for key in ("pm2.5", "pm10", "pm") if key in lines], 2):
        if exceeds(lines[fine].kg, lines[coarse].kg):
            message = (
                f"{label(fine)}, at {display(lines[fine].kg)} kg, is more than the {display(lines[coarse].kg)} kg of "
                f"{label(coarse)} that it is part of. Correct the results or the control efficiencies."
            )
            yield Finding("particle-sizes", ERROR, lines[fine].source, message, "control_efficiency", fine)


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
            message = (
                f"{label(key)}: {display(emitted)} kg is emitted, and only {display(used)} kg is used. "
                "Use includes what the process makes by accident. Correct one, or say why."
            )
            yield Finding("emission-exceeds-use", WARNING, None, message, "usage", key)


def _named_vocs(result: Result) -> Iterator[Finding]:
    to_air = [total for total in result.totals if is_air(total.destination)]
    named = fsum(total.kg for total in to_air if SUBSTANCES[total.substance].is_voc)
    whole = [total.kg for total in to_air if total.substance == "voc"]
    if whole and exceeds(named, fsum(whole)):
        message = (
            f"The VOCs that are named add up to {display(named)} kg to air, and total VOCs are only "
            f"{display(fsum(whole))} kg. Total VOCs include them: add the missing estimate, or say why."
        )
        yield Finding("named-vocs-exceed-total", WARNING, None, message, "sources", "voc")


def _unknown_sources(document: Document) -> Iterator[Finding]:
    ids = {str(item.get("id")).strip() for item in document.sources if isinstance(item, dict)}
    named = [("opacity", "Opacity readings name", seen.source) for seen in document.opacity]
    named += [("control_studies", f"The study “{s.id}” names", s.source) for s in document.control_studies if s.source]
    for field, subject, source in dict.fromkeys(named):
        if source not in ids:
            message = f"{subject} the source '{source}', which the report does not have. Correct it, or say why."
            yield Finding("unknown-source", WARNING, None, message, field)


def _long_period(document: Document) -> Iterator[Finding]:
    if (days := document.period.days) > LONGEST_PERIOD_DAYS:
        message = f"The period is {days:,} days, and the thresholds are for one year. Use a document for each year."
        yield Finding("long-period", WARNING, None, message, "period")
