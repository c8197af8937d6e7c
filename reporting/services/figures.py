"""Keeps each report's stored figures in step with its run or its latest version.

The figures are copies, and no one's change, so the history does not record them.
"""

import logging
import time
from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.db import DatabaseError, InterfaceError, transaction
from django.db.models import Q
from django.db.models.functions import Coalesce

from calculations import __version__
from calculations.core.result import Result
from calculations.jobs.runs import queue_on_commit
from calculations.models import Run
from reporting.models import Facility, Recalculation, Report, ReportFigures, Version
from reporting.results.filed_years import figures_in, has_current_figures
from reporting.services.calculation import current_run, lock

logger = logging.getLogger(__name__)

# How long a page spends on missing figures before it leaves the rest to a job, and how long one such job lasts.
MAX_PAGE_S, MAX_JOB_S = 1, 5


def keep_from_run(run: Run, result: Result, is_wanted: Callable[[], bool] = lambda: True) -> None:
    """Store a run's figures, if it is still the run of a report that has never been submitted."""
    drafts = Report.objects.filter(run=run.pk, latest_version=None)
    if (found := drafts.values_list("pk", "facility").first()) is None:
        return
    values = {"run_id": run.pk, "release": __version__, "figures": figures_in(run.document, result)}
    with transaction.atomic():
        lock(Facility(pk=found[1]))
        if is_wanted() and drafts.exists():
            ReportFigures.objects.update_or_create(report_id=found[0], defaults=values)


def keep_from_version(version: Version) -> None:
    """Store the figures of a report's latest version. Call this with the facility locked."""
    figures = figures_in(version.document, version.result)
    values = {"version": version, "run_id": None, "release": __version__, "figures": figures}
    ReportFigures.objects.update_or_create(report_id=version.report_id, defaults=values)


def catch_up(reports: Any, seconds: float | None = None) -> None:
    """Store the figures that these reports lack, as they do after an upgrade or a restore. A job does any rest."""
    deadline = time.monotonic() + (MAX_PAGE_S if seconds is None else seconds)
    lacking = _lacking(reports)
    for done, pk in enumerate(lacking, start=1):
        try:
            _fill(pk)
        except (DatabaseError, InterfaceError):
            raise
        except Exception:
            # The report is then shown as having no figures, and the other reports are not held back.
            logger.exception("The figures of report %s could not be stored.", pk)
        if time.monotonic() > deadline and (rest := lacking[done:]):
            queue_on_commit("reporting.tasks.keep_figures", [str(pk) for pk in rest])
            return


def _lacking(reports: Any) -> list[UUID]:
    """List the reports that have no current figures, apart from drafts whose calculation is under way or has failed."""
    found = reports.annotate(is_current=Coalesce(has_current_figures(), False)).filter(is_current=False)
    under_way = Q(run__status__in=(Run.Status.QUEUED, Run.Status.RUNNING))
    under_way |= Q(pk__in=Recalculation.objects.filter(done=False).values("report"))
    failed = Q(run__status=Run.Status.FAILED, run__engine_version=__version__)
    return list(found.exclude(Q(latest_version=None) & (under_way | failed)).values_list("pk", flat=True))


@transaction.atomic
def _fill(pk: UUID) -> None:
    if (facility := Report.objects.filter(pk=pk).values_list("facility", flat=True).first()) is None:
        return
    lock(Facility(pk=facility))
    for report in Report.objects.filter(pk=pk):
        if report.latest_version:
            keep_from_version(report.latest_version)
        elif (run := current_run(report)).outcome:
            keep_from_run(run, run.outcome)
