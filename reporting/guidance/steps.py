"""Works out what is left in each step of a report, and where each finding can be corrected."""

from dataclasses import dataclass
from urllib.parse import quote

from django.template.defaultfilters import pluralize
from django.urls import reverse

from calculations.core import finding_kinds
from calculations.core.destinations import DESTINATIONS
from calculations.core.findings import FixedAt, kind_of
from calculations.core.result import ERROR, Finding, Result
from calculations.document.totals import series_in
from calculations.models import Run
from calculations.studies.plain_amounts import with_totals
from calculations.tables.files import names_in
from reporting.documents import linked_inputs, period_of
from reporting.models import Report, Source
from reporting.services.carrying import unconfirmed
from reporting.services.checks import checks_of

TO_DO, DONE, OPTIONAL = "to-do", "done", "optional"
NAMES = {
    "report-carried": "From last year",
    "report": "Sources and emissions",
    "report-months": "Months",
    "report-files": "Files",
    "report-thresholds": "Thresholds",
    "report-analysis": "Analysis",
    "report-checks": "Check and submit",
    "report-versions": "Versions and exports",
}
# For findings about the whole report: the page that holds each field.
_PAGES = {
    **dict.fromkeys(["usage", "fuels", "electricity"], "report-thresholds"),
    **{"carried": "report-carried", "period": "report-edit", "process_unit": "source-choose", "production": "report"},
    **{"files": "report-files", "monthly": "report-months"},
}


def link_to(finding: Finding, report: Report, sources: dict[str, Source]) -> str:
    """Return the address of the field in which a finding can be corrected."""
    top, fixed_at = finding.field.partition(".")[0], kind_of(finding.code).fixed_at
    if source := sources.get(finding.source or ""):
        if fixed_at is FixedAt.RESULTS and top not in source.inputs:
            if source.stack_test_id:
                return f"{reverse('test-edit', args=[source.stack_test_id])}#runs"
            return source.get_absolute_url()
        if top == "weather" and top not in source.inputs:
            return f"{reverse('report-weather', args=[report.pk])}#{quote(finding.field)}"
        if source.tank_id and top in linked_inputs(source.method, source.inputs):
            return f"{reverse('tank-edit', args=[source.tank_id])}#{quote(finding.field)}"
        if top == "evidence":
            return reverse("evidence", args=[source.pk])
        if top == "activity_from" and finding.code == finding_kinds.CANNOT_CALCULATE.code:
            return f"{report.get_absolute_url()}#production.{source.inputs.get('activity_from')}"
        if (
            finding.code == finding_kinds.EFFICIENCY_LIKE_FRACTION.code
            and top == "control_devices"
            and source.use_devices
        ):
            return f"{report.facility.get_absolute_url()}#units"
        if finding.code == finding_kinds.RECORD_DIFFERS.code and top != "runs":
            units = f"{report.facility.get_absolute_url()}#units"
            return reverse("equipment", args=[report.facility_id]) if top == "equipment" else units
        if top == "runs" and source.stack_test_id:
            return f"{reverse('test-edit', args=[source.stack_test_id])}#{quote(finding.field)}"
        return f"{source.get_absolute_url()}#{quote(finding.field)}"
    if fixed_at is FixedAt.THRESHOLDS:
        return f"{reverse('report-thresholds', args=[report.pk])}#due-{finding.substance}"
    if fixed_at is FixedAt.RESULTS:
        return reverse("source-choose", args=[report.pk])
    if top == "facility":
        return f"{reverse('facility-edit', args=[report.facility_id])}#{quote(finding.field.partition('.')[2])}"
    if top == "downtime":
        return f"{reverse('report-analysis', args=[report.pk, 'releases'])}#{quote(finding.field)}"
    if top == "not_estimated":
        return f"{reverse('report-thresholds', args=[report.pk])}#{quote(finding.field)}"
    if top in DESTINATIONS:
        return f"{reverse('report-working', args=[report.pk])}?substance={finding.substance}"
    if top in _PAGES and fixed_at is FixedAt.FIELD:
        return f"{reverse(_PAGES[top], args=[report.pk])}#{quote(finding.field)}"
    return f"{report.get_absolute_url()}#sources"


@dataclass(frozen=True)
class ReportStep:
    route: str
    url: str
    state: str
    note: str

    @property
    def name(self) -> str:
        return NAMES[self.route]


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "source"), counted(2000, "source")
    ('1 source', '2,000 sources')
    """
    return f"{number:,} {noun}{pluralize(number)}"


def steps_of(report: Report, run: Run | None) -> list[ReportStep]:
    """List a report's steps and their progress. `run` is a draft's current run, or None for a sealed report."""
    routes = [route for route in NAMES if route != "report-carried" or report.copied_from_id]
    if run is None:
        states = {route: ("", "") for route in routes if route not in ("report-carried", "report-checks")}
    elif run.outcome is None:
        states = dict.fromkeys(routes, (OPTIONAL, "Not calculated" if run.finished else "Calculating…"))
    else:
        states = {route: state for route, state in _states(report, run, run.outcome).items() if route in routes}
    return [
        ReportStep(
            route, reverse(route, args=[report.pk, *(["greenhouse"] if route == "report-analysis" else [])]), *state
        )
        for route, state in states.items()
    ]


def _states(report: Report, run: Run, result: Result) -> dict[str, tuple[str, str]]:
    left = [check.finding for check in checks_of(report, run) if check.blocks]
    exceeded = sum(bool(limit.figures.get("exceeded")) for limit in result.limits)
    return {
        "report-carried": _carried(report, left),
        "report": _sources(report, run, left),
        "report-months": _months(report, left),
        "report-files": _files(report, run, left),
        "report-thresholds": _thresholds(report, result, left),
        "report-analysis": (OPTIONAL, f"{counted(exceeded, 'limit')} exceeded" if exceeded else "Optional"),
        "report-checks": _checks(report, left)
        if left or run.document["sources"]
        else (OPTIONAL, "Waits for the sources"),
        "report-versions": (OPTIONAL, "PDF and workbook"),
    }


def _carried(report: Report, left: list[Finding]) -> tuple[str, str]:
    if carried := len(list(unconfirmed(report))):
        return TO_DO, f"{counted(carried, 'figure')} to confirm"
    if changed := sum(finding.code == finding_kinds.RECORD_DIFFERS.code for finding in left):
        return TO_DO, f"{counted(changed, 'changed record')} to check"
    return DONE, "All confirmed"


def _sources(report: Report, run: Run, left: list[Finding]) -> tuple[str, str]:
    if not (sources := run.document["sources"]):
        return TO_DO, "Add the first source"
    if {source.get("activity_from") for source in sources} - {
        None,
        *report.inputs.get("production", {}),
        *report.inputs.get("monthly", {}),
    }:
        return TO_DO, "Enter the production"
    if faulty := {finding.source for finding in left if finding.source and finding.level == ERROR}:
        return TO_DO, f"{counted(len(faulty), 'source')} to correct"
    if assumed := sum(finding.code == finding_kinds.TEMPLATE_ASSUMPTION.code for finding in left):
        return TO_DO, f"{counted(assumed, 'assumption')} to check"
    return DONE, counted(len(sources), "source")


def _months(report: Report, left: list[Finding]) -> tuple[str, str]:
    if not (found := series_in(report.inputs)):
        return OPTIONAL, "Optional"
    months = period_of(report).months
    complete = sum(all(month in series.months for series in found) for month in months)
    is_open = any(finding.field.startswith("monthly") for finding in left)
    if complete < len(months):
        return TO_DO if is_open else DONE, f"{complete} of {len(months)}"
    return (TO_DO, "A month to check") if is_open else (DONE, f"All {complete}")


def _files(report: Report, run: Run, left: list[Finding]) -> tuple[str, str]:
    held = set(report.uploads.values_list("name", flat=True))
    if missing := {name for source in run.document["sources"] for name in names_in(source)} - held:
        return TO_DO, f"{counted(len(missing), 'file')} to upload"
    if unused := sum(finding.code == finding_kinds.FILE_NOT_USED.code for finding in left):
        return TO_DO, f"{counted(unused, 'file')} not used yet"
    return (DONE, counted(len(held), "file")) if held else (OPTIONAL, "Optional")


def _thresholds(report: Report, result: Result, left: list[Finding]) -> tuple[str, str]:
    codes = [finding.code for finding in left]
    if {finding_kinds.FUEL_MISSING.code, finding_kinds.ENERGY_MISSING.code} & {*codes} or (
        result.errors and "electricity" not in with_totals(report.inputs)
    ):
        return TO_DO, "Enter fuel and electricity"
    if result.errors or not result.lines:
        return OPTIONAL, "Finish the sources first"
    if missing := codes.count(finding_kinds.REPORTABLE_NOT_ESTIMATED.code):
        return TO_DO, f"{counted(missing, 'substance')} to estimate"
    if stale := codes.count(finding_kinds.NOT_ESTIMATED_STALE.code):
        return TO_DO, f"{counted(stale, 'mark')} to check"
    gaps = f", {len(result.not_estimated)} not estimated" if result.not_estimated else ""
    return DONE, f"{len(result.reportable)} reportable{gaps}"


def _checks(report: Report, left: list[Finding]) -> tuple[str, str]:
    errors = sum(finding.level == ERROR for finding in left)
    parts = [counted(n, noun) for n, noun in ((errors, "error"), (len(left) - errors, "warning")) if n]
    ready = "Waits for a certifier" if report.status == Report.Status.READY else "Ready to submit"
    return TO_DO, ", ".join(parts) or ready
