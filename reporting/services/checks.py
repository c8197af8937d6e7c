"""The to-do list before submission: the engine's findings, and the checks that need a report's records or its past."""

import datetime
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from django.db.models import Count
from django.utils import timezone

from calculations.checks.completeness import missing_energy, missing_for_plant
from calculations.checks.last_year import against_imported_year, against_last_year
from calculations.core import finding_kinds
from calculations.core.canonical import digest
from calculations.core.result import ERROR, LEVELS, NOTE, WARNING, Finding, Month, Result
from calculations.engine import read_source
from calculations.models import Run
from factors.numbers import without_noise
from factors.substances import label
from reporting.method_lookup import method_named
from reporting.models import Attachment, ControlDevice, EquipmentCount, Explanation, Report, User, Version
from reporting.results.comparing import factor_changes
from reporting.results.months import months_of
from reporting.services.calculation import current_run
from reporting.services.errors import Invalid, Refused
from reporting.services.past_years import imported_last_year
from reporting.services.period_checks import period_findings
from reporting.services.plant_templates import ASSUMPTION
from reporting.services.record_changes import NAMES, changed_records, since_last_year
from reporting.services.records import changing, delete_record, editing, require_editable, write


@dataclass(frozen=True)
class Check:
    id: str
    finding: Finding
    # A hash of the message and the figures behind it.
    figures: str
    explanation: str = ""
    # An earlier explanation, written for figures that have since changed.
    lapsed: str = ""

    @property
    def blocks(self) -> bool:
        return self.finding.level == ERROR or (self.finding.level == WARNING and not self.explanation)

    @property
    def takes_explanation(self) -> bool:
        """Whether the user writes an explanation. A substance that is not estimated has its reason instead."""
        return self.finding.level == WARNING and self.finding.code != finding_kinds.NOT_ESTIMATED.code

    def as_json(self) -> dict[str, Any]:
        return {"id": self.id, **asdict(self.finding), "explanation": self.explanation}


def checks_of(report: Report, run: Run) -> list[Check]:
    """List a report's errors, then its warnings, then its notes. `run` is the report's current run."""
    if run.outcome is None:
        message = run.failure or "The result is not current: the calculation has not finished. Wait a moment."
        return [Check("not-current", finding_kinds.NOT_CURRENT.finding(None, message), "")]
    explanations = {explanation.check_id: explanation for explanation in report.explanations.all()}
    behind = _figures_behind(run.outcome)
    checks, seen = [], Counter[str]()
    for finding in sorted(_findings(report, run, run.outcome), key=lambda f: LEVELS.index(f.level)):
        key = digest([finding.code, finding.source, finding.substance, finding.field])[:16]
        seen[key] += 1
        check_id = key if seen[key] == 1 else f"{key}-{seen[key]}"
        rests_on = (
            None
            if finding.code == finding_kinds.TEMPLATE_ASSUMPTION.code
            else behind.get((finding.source, finding.substance))
        )
        figures = digest([finding.message, rests_on])
        earlier = explanations.get(check_id) if finding.level == WARNING else None
        words = {"explanation" if earlier.figures == figures else "lapsed": earlier.text} if earlier else {}
        if finding.code == finding_kinds.NOT_ESTIMATED.code:
            words = {"explanation": run.outcome.gaps[finding.substance].reason}
        checks.append(Check(check_id, finding, figures, **words))
    return checks


def explain(*, actor: User, report: Report, texts: dict[str, str], figures: dict[str, str] | None = None) -> None:
    """Save explanations by check id. Empty text removes one. `figures` has the hashes that the writer saw."""
    with editing(actor, report):
        require_editable(report)
        warnings = {c.id: c for c in checks_of(report, current_run(report)) if c.finding.level == WARNING}
        for check_id, text in texts.items():
            check = warnings.get(check_id)
            if check is None or (figures or {}).get(check_id, check.figures) != check.figures:
                raise Refused("The report changed while you were writing. Read the warnings again, and then save.")
            if not check.takes_explanation:
                if text.strip() == check.explanation:
                    continue
                message = (
                    "This warning's explanation is the reason in the report's `not_estimated`. Change that reason."
                )
                raise Invalid.at(check_id, message)
            existing = report.explanations.filter(check_id=check_id).first()
            if text.strip():
                explanation = existing or Explanation(report=report, check_id=check_id)
                if len(text) > 4000:
                    raise Invalid.at(
                        check_id, "An explanation holds at most 4,000 characters. Attach the rest as evidence."
                    )
                with changing(actor, explanation, None):
                    write(
                        explanation, {"figures": check.figures, "warning": check.finding.message, "text": text.strip()}
                    )
            elif existing and not check.lapsed:
                delete_record(actor=actor, record=existing)


def last_years(report: Report) -> Version | None:
    """Return the latest version of the report that ends in the year before this report starts."""
    window = (report.period_start - datetime.timedelta(days=365), report.period_start)
    earlier = (
        report.facility.reports.filter(period_end__range=window)
        .exclude(latest_version=None)
        .exclude(pk=report.pk)
        .first()
    )
    return earlier.latest_version if earlier else None


def months_before(report: Report) -> list[Month]:
    """Return the months of last year's latest version, or none if last year was not submitted."""
    return months_of(earlier.document, earlier.result) if (earlier := last_years(report)) else []


def _figures_behind(result: Result) -> dict[tuple[str | None, str], list[float]]:
    behind: dict[tuple[str | None, str], list[float]] = {}
    for line in result.lines:
        for key in ((line.source, line.substance), (line.source, "")):
            behind.setdefault(key, []).append(without_noise(line.kg))
    for total in result.totals:
        behind.setdefault((None, total.substance), []).append(without_noise(total.kg))
    return behind


def _findings(report: Report, run: Run, result: Result) -> Iterator[Finding]:
    for problem in result.errors:
        yield finding_kinds.CANNOT_CALCULATE.finding(problem.source, problem.message, problem.field)
    yield from result.findings
    yield from _unsupported(report, run.document)
    unconfirmed = bool(report.carried) or report.sources.exclude(carried=[]).exists()
    if unconfirmed:
        message = "Some figures are still last year's. Confirm or replace each one."
        yield finding_kinds.CARRIED_OVER.finding(None, message, "carried")
    yield from period_findings(report)
    earlier = last_years(report)
    yield from _records_moved(report, report.copied_from or (earlier.report if earlier else None), run)
    if result.errors:
        return  # with sources left out, what is missing or has moved says nothing
    yield from missing_for_plant(run.document, result)
    yield from missing_energy(run.document, result)
    yield from _assumed(run.document)
    yield from _unused_records(report)
    yield from _unapplied_devices(report, run.document, result)
    for name in report.uploads.filter(applied=False).exclude(name__in=run.files).values_list("name", flat=True):
        message = f"No source reads the file {name}. Add the file to a source, remove it, or explain why not."
        yield finding_kinds.FILE_NOT_USED.finding(None, message, f"files.{name}")
    if report.period_end >= timezone.localdate():
        message = "The reporting period has not ended. Wait until it ends, or explain why the figures are final."
        yield finding_kinds.PERIOD_NOT_ENDED.finding(None, message, "period")
    # Until the year ends, a total that lacks months has not fallen.
    is_under_way = report.period_end >= timezone.localdate() and any(
        line.months.get("missing") for line in result.lines
    )
    is_comparable = not (unconfirmed or is_under_way)
    if is_comparable and (imported := imported_last_year(report, earlier)):
        yield from against_imported_year(run.document, result, imported.totals, imported.tonnes)
    elif is_comparable and earlier:
        yield from against_last_year(run.document, result, earlier.document, earlier.result)
    if report.latest_version:
        yield from _moved_since(report.latest_version, run)


def _unsupported(report: Report, document: dict[str, Any]) -> Iterator[Finding]:
    """Find sources that need the agency's approval, and have neither evidence nor an approval given here."""
    backed = set(Attachment.objects.filter(source__report=report).values_list("source__key", flat=True))
    backed |= set(report.sources.exclude(approved_factors=None).values_list("key", flat=True))
    for source in document.get("sources", []):
        if source["id"] not in backed and (parsed := read_source(source)[0]) and parsed.needs_approval():
            message = "This source's figures need the agency's approval. Attach the approval as evidence."
            yield finding_kinds.APPROVAL_MISSING.finding(source["id"], message, "evidence")


def _assumed(document: dict[str, Any]) -> Iterator[Finding]:
    """Warn of each source whose comment still holds an assumption from a plant template."""
    for source in document.get("sources", []):
        if source.get("comment", "").startswith(ASSUMPTION) and "cross_checks" not in source:
            message = f"{source['comment']} Confirm that this is true, or correct the source and its comment."
            yield finding_kinds.TEMPLATE_ASSUMPTION.finding(source["id"], message, "comment")


def _unused_records(report: Report) -> Iterator[Finding]:
    facility = report.facility
    for unit in facility.process_units.exclude(sources__report=report).exclude(retired_on__lt=report.period_start):
        message = f"The process unit “{unit}” has no source. Add a source, or explain why the unit releases nothing."
        yield finding_kinds.UNIT_WITHOUT_SOURCE.finding(None, message, f"process_unit.{unit.pk}")
    days = (report.period_start.isoformat(), report.period_end.isoformat())
    for test in facility.stack_tests.exclude(sources__report=report).prefetch_related("runs", "sources"):
        dates = [run["date"] for run in test.run_inputs if "date" in run]
        if any(days[0] <= date <= days[1] for date in dates) or not (dates or test.sources.all()):
            message = f"No source uses the stack test “{test}”. Add a source for the test, or explain why not."
            yield finding_kinds.TEST_NOT_USED.finding(None, message, f"process_unit.{test.pk}")
    for tank in facility.tanks.filter(sources=None):
        message = f"No source uses the tank “{tank}”. Add a source for the tank, or explain why it emits nothing."
        yield finding_kinds.TANK_NOT_USED.finding(None, message, f"process_unit.{tank.pk}")
    if counts := _uncounted(report):
        message = (
            f"No source uses these equipment counts: {'; '.join(map(str, counts))}. "
            "Add the counts to a source, or explain why not."
        )
        yield finding_kinds.EQUIPMENT_NOT_COUNTED.finding(None, message, "sources")


def _uncounted(report: Report) -> list[EquipmentCount]:
    """List the counts that no source uses, apart from other years' counts of equipment that this report has."""
    counts = report.facility.equipment_counts
    unused = list(
        counts.exclude(sources__report=report)
        .exclude(count=0)
        .annotate(uses=Count("sources"))
        .order_by("created_at", "id")
    )
    if not unused:
        return []
    counted = set(counts.filter(sources__report=report).values_list("stream", "type", "service"))
    return [count for count in unused if not (count.uses and (count.stream, count.type, count.service) in counted)]


def _unapplied_devices(report: Report, document: dict[str, Any], result: Result) -> Iterator[Finding]:
    """Warn of a control device that no source applies, although a source on its unit emits what the device removes."""
    sources = {source["id"]: source for source in document.get("sources", [])}
    controllable: dict[tuple[str | None, str], list[dict[str, Any]]] = {}
    for line in result.lines:
        source = sources[line.source]
        if line.kg and not line.cross_checks and method_named(source["method"]).takes_devices:
            controllable.setdefault((source.get("process_unit"), line.substance), []).append(source)
    devices = ControlDevice.objects.filter(process_unit__facility=report.facility_id)
    for device in devices.select_related("process_unit"):
        for substance, efficiency in device.efficiency.items():
            found = controllable.get((device.process_unit.name, substance), [])
            applied = {used["name"] for source in found for used in source.get("control_devices", [])}
            if found and device.name not in applied:
                factor = " and use the uncontrolled factor" if method_named(found[0]["method"]).takes_factors else ""
                message = (
                    f"“{device}” removes {efficiency} of {label(substance)}, but this source does not apply the "
                    f"device. Apply the unit's control devices{factor}, or explain why not."
                )
                yield finding_kinds.DEVICE_NOT_APPLIED.finding(found[0]["id"], message, "use_devices", substance)


def _moved_since(version: Version, run: Run) -> Iterator[Finding]:
    """Find factors and facility records that have changed since the report was last submitted."""
    for change in factor_changes(version.used_factors, run.used_factors):
        message = (
            f"The factor {change['field']} was {change['before']} in version {version.number}, and is "
            f"{change['after']} now. Explain why the new factor applies to this period."
        )
        yield finding_kinds.FACTOR_REVISED.finding(None, message, f"factors.{change['field']}")
    for source, key in changed_records(version.document, run.document):
        message = (
            f"The facility's record of the {NAMES[key]} has changed since version {version.number}. "
            "Say why the change applies to this period."
        )
        yield finding_kinds.RECORD_CHANGED.finding(source, message, key)


def _records_moved(report: Report, origin: Report | None, run: Run) -> Iterator[Finding]:
    """Find facility records that differ from those in last year's report."""
    if report.amendment_reason:
        return  # an amendment is compared with its own accepted version
    for change in since_last_year(report, origin, run.document):
        first, *more = change.differences
        before, after = ("empty" if value is None else value for value in (first["before"], first["after"]))
        message = (
            f"The facility's record of the {change.name} differs from what was {change.version.status} for "
            f"{change.version.report.period}: “{first['field'].replace('_', ' ')}” was {before}, and is {after} now."
        )
        if more:
            message += f" It differs in {len(change.differences)} places in all."
        if change.inherited:
            message += " Correct the record, or say why the change applies to this period."
        yield finding_kinds.RECORD_DIFFERS.at(WARNING if change.inherited else NOTE).finding(
            change.source.key, message, change.field
        )
