"""What a member has to do next for a facility, and by when."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from django.urls import reverse

from calculations.npi.due_dates import due_date
from reporting.models import Facility, Recheck, Report
from reporting.models.reports import period_label
from reporting.results.corrected import summary


@dataclass(frozen=True)
class Task:
    facility: Facility
    period: str
    action: str
    url: str
    why: str
    # The scheme sets no date for a correction or an amendment.
    due: datetime.date | None
    # A task that makes something is a button, and not a link.
    posts: bool = False


def tasks_for(facility: Facility, today: datetime.date, *, is_certifier: bool) -> Iterator[Task]:
    reports = list(facility.reports.all())
    yield from (_finish(report, today, is_certifier) for report in reports if report.editable)
    start, end = facility.last_full_year(today)
    imported = any((year.period_start, year.period_end) == (start, end) for year in facility.past_years.all())
    if not imported and not any(start <= report.period_end <= end for report in reports):
        yield _begin(facility, start, end, next((report for report in reports if report.period_end < start), None))


def review_task(recheck: Recheck) -> Task:
    """Make the task for a submitted report that this release corrects, questions or cannot verify."""
    report, verdict = recheck.version.report, recheck.verdict
    action = "Review the correction" if verdict and verdict.changes else "Review the report"
    why = summary(verdict) if verdict else ""
    return Task(report.facility, report.period, action, f"{report.get_absolute_url()}#recheck", why, None)


def in_order(tasks: list[Task]) -> list[Task]:
    """Sort tasks: first those that the regulator is waiting for, and then the rest by date."""
    return sorted(tasks, key=lambda task: (task.due or datetime.date.min, task.facility.name))


def _finish(report: Report, today: datetime.date, is_certifier: bool) -> Task:
    route, action, why = "report", "Continue the report", "Open the report to see what is left to do."
    if report.status == Report.Status.READY and is_certifier:
        route, action, why = "report-submit", "Certify and submit", "An officer has marked the report as ready."
    elif report.status == Report.Status.READY:
        action, why = "Ask a certifier to submit", "The report is ready. Only a certifier can submit it."
    elif report.status == Report.Status.RETURNED:
        action, why = "Correct the report", "The regulator returned the report, and is waiting for a new version."
    elif report.latest_version_id:
        why = "The report is open again. Your changes count only after it is submitted again."
    elif report.period_end >= today:
        why = "The reporting year has not ended. Enter figures as you get them."
    elif report.carried:
        route, why = "report-carried", "Replace or confirm last year's figures."
    due = None if report.latest_version_id else report.due
    return Task(report.facility, report.period, action, reverse(route, args=[report.pk]), why, due)


def _begin(facility: Facility, start: datetime.date, end: datetime.date, last: Report | None) -> Task:
    about = (facility, period_label(start, end), "Start the report")
    if last and last.period_end + datetime.timedelta(days=1) == start:
        url = reverse("report-copy", args=[last.pk])
        return Task(*about, url, f"The new report starts as a copy of {last.period}.", due_date(end), posts=True)
    url = f"{reverse('report-new', args=[facility.pk])}?last-year"
    return Task(*about, url, "The reporting year has ended, and has no report.", due_date(end))
