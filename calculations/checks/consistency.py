"""Checks that need nothing but the document and its own result."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import fsum

from calculations.canonical import digest
from calculations.destinations import DESTINATIONS, EMISSIONS
from calculations.document import Document
from calculations.method import Source
from calculations.result import ERROR, WARNING, Finding, Line, Result
from calculations.thresholds.use import stated_use_kg
from calculations.working import Context, Working
from factors.numbers import display, without_noise
from factors.substances import SUBSTANCES, label

CROSS_CHECK_RATIO = 2
# Without one of these, the CO2-e is too low.
_WARMING = ("co2", "ch4", "n2o")


def checked_findings(context: Context, document: Document, sources: Sequence[Source], result: Result) -> list[Finding]:
    """The methods' findings, at their final level, and those that take the whole report to see."""
    due = {item.substance for item in result.reportable}
    by_source: dict[str, dict[str, Line]] = {source.id: {} for source in sources}
    for line in result.lines:
        by_source[line.source][line.substance] = line
    return [
        *(
            replace(finding, level=WARNING)
            if finding.code == "no-factor-data" and (finding.substance in due or finding.substance in _WARMING)
            else finding
            for finding in result.findings
        ),
        *_not_estimated(result),
        *(finding for lines in by_source.values() for finding in _particle_sizes(lines)),
        *_cross_checks(sources, by_source),
        *_counted_twice(sources, by_source),
        *_more_than_used(context, document, result),
        *_named_vocs(result),
    ]


def _exceeds(larger: float, smaller: float) -> bool:
    return without_noise(larger) > without_noise(smaller)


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
        if _exceeds(lines[fine].kg, lines[coarse].kg):
            message = (
                f"{label(fine)}, at {display(lines[fine].kg)} kg, is more than the {display(lines[coarse].kg)} kg of "
                f"{label(coarse)} that it is part of. Correct the results or the control efficiencies."
            )
            yield Finding("particle-sizes", ERROR, lines[fine].source, message, "control_efficiency", fine)


def _cross_checks(sources: Sequence[Source], by_source: dict[str, dict[str, Line]]) -> Iterator[Finding]:
    for source in sources:
        if not (counted := by_source.get(source.cross_checks or "")):
            continue
        shared = [key for key in by_source[source.id] if key in counted]
        if not shared:
            message = (
                "This shares no substance with the source that it checks, and is in no total. Is it a cross-check?"
            )
            yield Finding("cross-check-differs", WARNING, source.id, message, "cross_checks")
        for key in shared:
            pair = by_source[source.id][key].kg, counted[key].kg
            if _exceeds(max(pair), CROSS_CHECK_RATIO * min(pair)):
                message = (
                    f"{label(key)}: this cross-check gives {display(pair[0])} kg against the "
                    f"{display(pair[1])} kg that "
                    "is counted, more than a factor of two apart. Say why the counted figure is the better one."
                )
                yield Finding("cross-check-differs", WARNING, source.id, message, "cross_checks", key)


def _counted_twice(sources: Sequence[Source], by_source: dict[str, dict[str, Line]]) -> Iterator[Finding]:
    """Two sources may be one release where they share a unit, a destination and a substance, or all their inputs."""
    first: dict[tuple[str, ...], Source] = {}
    for source in sources:
        if source.cross_checks or not source.recurs:
            continue
        inputs = {key: value for key, value in source.written().items() if key in source.own_fields()}
        place = source.process_unit or digest([source.method, inputs])
        shared: dict[str, list[str]] = {}
        for key, line in by_source[source.id].items():
            if line.kg and (other := first.setdefault((place, source.destination, key), source)) is not source:
                shared.setdefault(other.name or other.id, []).append(label(key))
        for name, labels in shared.items():
            message = (
                f"“{name}” also estimates {', '.join(labels)} to {DESTINATIONS[source.destination].lower()}, from the "
                f"same {'unit' if source.process_unit else 'inputs'}. "
                "If it is the same release, make one a cross-check."
            )
            yield Finding("double-count", WARNING, source.id, message, "cross_checks")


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
        if used is not None and _exceeds(emitted, used):
            message = (
                f"{label(key)}: {display(emitted)} kg is emitted, and only {display(used)} kg is used. "
                "Use includes what the process makes by accident. Correct one, or say why."
            )
            yield Finding("emission-exceeds-use", WARNING, None, message, "usage", key)


def _named_vocs(result: Result) -> Iterator[Finding]:
    to_air = [total for total in result.totals if total.destination.startswith("air-")]
    named = fsum(total.kg for total in to_air if SUBSTANCES[total.substance].is_voc)
    whole = [total.kg for total in to_air if total.substance == "voc"]
    if whole and _exceeds(named, fsum(whole)):
        message = (
            f"The VOCs that are named add up to {display(named)} kg to air, and total VOCs are only "
            f"{display(fsum(whole))} kg. Total VOCs include them: add the missing estimate, or say why."
        )
        yield Finding("named-vocs-exceed-total", WARNING, None, message, "sources", "voc")
