"""The web application's background jobs."""

from uuid import UUID

from celery import shared_task
from django.utils import timezone

from reporting.models import Report
from reporting.services import deadlines, factor_import_jobs, figures, projections, recalculation, rechecks, uploads


@shared_task
def recalculate_next() -> None:
    recalculation.recalculate_next()


@shared_task
def resume_recalculation() -> None:
    recalculation.resume()


@shared_task
def work_on_factor_import(job_id: str) -> None:
    factor_import_jobs.execute(job_id)


@shared_task
def requeue_stale_factor_imports() -> None:
    factor_import_jobs.requeue_stale()


@shared_task
def keep_figures(report_ids: list[str]) -> None:
    figures.catch_up(Report.objects.filter(pk__in=report_ids), figures.MAX_JOB_S)


@shared_task
def recheck_versions() -> None:
    rechecks.recheck_pending()


@shared_task
def send_due_reminders() -> None:
    deadlines.send_reminders(timezone.localdate())
    projections.warn_of_overdue_months(timezone.localdate())


@shared_task
def project_run(run_id: str) -> None:
    projections.project_run(UUID(run_id))


@shared_task
def forget_unused_parsing() -> None:
    uploads.forget_unused_parsing()
