"""Keeps each draft's run in step with its inputs and factors."""

from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Model, QuerySet

from calculations.core import finding_kinds
from calculations.core.result import Result
from calculations.engine import estimate
from calculations.jobs import runs
from calculations.jobs.storage import Stored
from calculations.models import Run
from calculations.tables.files import Files, names_in
from factors.models import InstalledLibrary
from reporting.documents import document_header, document_of, hashes_of
from reporting.models import EarlierRun, Facility, Report
from reporting.services.history import move

_READ_BY_METHODS = (
    "format",
    "facility",
    "period",
    "production",
    "monthly",
    "series",
    "weather",
    "downtime",
    "release_points",
)


def lock(record: Model) -> None:
    """Lock a row until the transaction ends. Every change within a facility locks the facility's row."""
    list(type(record)._base_manager.select_for_update().filter(pk=record.pk).values_list("pk"))


def current_run(report: Report, *, again: bool = False) -> Run:
    """Return the run for a draft's present inputs and factors, starting one if needed. It may be unfinished.

    `again` also replaces a run that failed.
    """
    if report.run is not None and not again and runs.is_current(report.run, document_of(report)):
        return report.run
    with transaction.atomic():
        lock(Facility(pk=report.facility_id))
        report.refresh_from_db()
        return _refresh(report, again=again)


def refresh_drafts(facility_id: UUID) -> None:
    """Bring the drafts' runs up to date. Call this with the facility locked."""
    drafts = Report.objects.filter(facility=facility_id, status__in=Report.EDITABLE)
    for report in drafts.select_related("facility", "run").defer("run__result"):
        _refresh(report)


def _refresh(report: Report, *, again: bool = False) -> Run:
    document, former = document_of(report), report.run
    if former is not None and runs.is_current(former, document) and not (again and former.status == Run.Status.FAILED):
        return former
    report.run = run = runs.start(document, document.get("files"))
    report.save(update_fields=["run", "updated_at"])
    if report.status == Report.Status.READY:
        move(None, report, Report.Status.DRAFT, "went back to draft, as its inputs or factors changed")
    if former is not None:
        _retire(report, former)
    return run


def _retire(report: Report, former: Run) -> None:
    """Keep a replaced run to compare the next result with, unless it has no result or an earlier run is kept."""
    if former.status == Run.Status.DONE and not EarlierRun.objects.filter(report=report).exists():
        EarlierRun.objects.create(report=report, run=former)
    else:
        Run.objects.filter(pk=former.pk).delete()


def discard_runs(reports: QuerySet[Report]) -> None:
    earlier = EarlierRun.objects.filter(report__in=reports).values_list("run", flat=True)
    Run.objects.filter(pk__in=[*reports.values_list("run", flat=True), *earlier]).delete()


def calculate_source(heading: dict[str, Any], source: dict[str, Any], files: Files | None = None) -> Result:
    """Calculate one source at once, as a form does while it is typed in."""
    alone = {key: value for key, value in source.items() if key != "cross_checks"}
    heading = {key: value for key, value in heading.items() if key in _READ_BY_METHODS}
    result = estimate({**heading, "sources": [alone]}, InstalledLibrary(), files=files)
    # What a source leaves out may be estimated by another, which is not here.
    result.findings = [
        f for f in result.findings if f.source is not None and f.code != finding_kinds.SUBSTANCE_LEFT_OUT.code
    ]
    return result


def preview_source(report: Report, source: dict[str, Any]) -> Result:
    """Calculate one source at once, with a report's period, production and files."""
    return calculate_source(document_header(report), source, Stored(hashes_of(report)))


def preview_document(report: Report, document: Any) -> Result:
    return estimate(document, InstalledLibrary(), files=Stored(hashes_of(report)))


def parse_ahead(report: Report, sources: Any) -> None:
    """Read the files of sources that are about to be saved, so that the facility's lock is not held meanwhile."""
    for source in sources if isinstance(sources, list) else ():
        if isinstance(source, dict) and names_in(source):
            preview_source(report, source)
