"""Keeps each draft's projection up to date, and warns its members while there is time."""

import datetime
from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.db import transaction
from django.urls import reverse

from calculations.core.months import last_day, months_named
from calculations.document.totals import series_in
from calculations.jobs.storage import Stored
from calculations.models import Run
from calculations.projection import project
from calculations.tables.faults import some
from factors.models import InstalledLibrary
from reporting.documents import period_of
from reporting.models import Alert, Projection, Report
from reporting.services.emails import members_of, send_email

# A month's figures are overdue this many days after the month ends.
DAYS_TO_ENTER_A_MONTH = 14
_TURNING_OFF = "You can turn these emails off on your account's page."


def projection_of(report: Report, run: Run) -> list[dict[str, Any]]:
    """Return where a draft is heading, and work that out if it is not yet stored for this finished run."""
    if stored := Projection.objects.filter(report=report, run_id=run.pk).first():
        return list(stored.items)
    if run.outcome is None:
        return []
    items = [asdict(item) for item in project(run.document, run.outcome, InstalledLibrary(), Stored(run.files))]
    if items or Projection.objects.filter(report=report).exists():
        with transaction.atomic():
            # The lock keeps a slow projection of an earlier run from replacing a later one.
            if Report.objects.select_for_update().filter(pk=report.pk, run=run).values_list("pk").first():
                Projection.objects.update_or_create(report=report, defaults={"run_id": run.pk, "items": items})
                _warn_of_crossings(report, items)
    return items


def project_run(run_id: UUID) -> None:
    """Project the draft whose run has just finished, if the run is still that draft's."""
    drafts = Report.objects.filter(run=run_id, status__in=Report.EDITABLE).select_related("run", "facility")
    if (report := drafts.first()) and report.run:
        projection_of(report, report.run)


def _is_new(report: Report, subject: str) -> bool:
    return Alert.objects.get_or_create(report=report, subject=subject)[1]


def _warn_of_crossings(report: Report, items: list[dict[str, Any]]) -> None:
    if new := [item for item in items if item["passes_in"] and _is_new(report, f"{item['kind']} {item['id']}")]:
        subject = f"{report.facility} is heading past a {new[0]['kind']} in {report.period}"
        _send(report, subject, "\n\n".join(item["message"] for item in new))


def overdue_months(report: Report, today: datetime.date) -> dict[str, list[str]]:
    """For each month that is overdue, list the names of the series that lack it."""
    found, grace = series_in(report.inputs), datetime.timedelta(days=DAYS_TO_ENTER_A_MONTH)
    past = [month for month in period_of(report).months if last_day(month) + grace < today]
    lacking = {month: [series.name for series in found if month not in series.months] for month in past}
    return {month: names for month, names in lacking.items() if names}


def warn_of_overdue_months(today: datetime.date) -> None:
    """Email the members of each draft that has a monthly sheet, once for each month that becomes overdue."""
    drafts = Report.objects.filter(latest_version=None, inputs__has_any_keys=["monthly", "series"])
    for report in list(drafts.select_related("facility")):
        told = set(report.alerts.values_list("subject", flat=True))
        lacking = {
            month: names for month, names in overdue_months(report, today).items() if f"month {month}" not in told
        }
        if not lacking:
            continue
        with transaction.atomic():
            if new := [month for month in lacking if _is_new(report, f"month {month}")]:
                names = some(list(dict.fromkeys(name for month in new for name in lacking[month])))
                body = f"The monthly sheet of {report.facility} has no figure for {months_named(new)} in: {names}."
                _send(report, f"Monthly figures overdue: {report.facility}", body)


def _send(report: Report, subject: str, body: str) -> None:
    recipients = members_of(report.facility, wants_alerts=True)
    send_email(recipients, subject, f"{body}\n\n{_TURNING_OFF}", reverse("report-months", args=[report.pk]))
