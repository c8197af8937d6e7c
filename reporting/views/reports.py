"""Creating, editing and deleting a report, and reading a facility's history."""

import datetime
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from reporting.forms.records import ReportForm
from reporting.models import Change, Facility, Report
from reporting.services.reports import save_report
from reporting.views.common import Request, among, delete_page, edit_page, own, posted, trail


def create(request: Request, pk: UUID) -> HttpResponse:
    facility = own(request, Facility, pk)
    start, end = facility.last_full_year(timezone.localdate())
    if "last-year" not in request.GET and (latest := facility.reports.first()):
        start = latest.period_end + datetime.timedelta(days=1)
        end = facility.year_holding(start)[1]
    return _period_page(request, Report(facility=facility, period_start=start, period_end=end))


def edit(request: Request, pk: UUID) -> HttpResponse:
    return _period_page(request, own(request, Report, pk))


def _period_page(request: Request, report: Report) -> HttpResponse:
    form = ReportForm(posted(request), report)

    def save() -> None:
        save_report(actor=request.user, report=report, values=form.values, revision=form.revision)

    lead = "Both days are included. A part year is reported as it is, and not scaled up."
    return edit_page(request, report, form, save, then=report.get_absolute_url(), lead=lead, delete="report-delete")


def delete(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    return delete_page(request, report, report.facility.get_absolute_url())


def history(request: Request, pk: UUID) -> HttpResponse:
    """A facility's changes, or with `report`, that report's and those to the facility's lasting records."""
    facility = own(request, Facility, pk)
    changes = Change.objects.visible_to(request.user).filter(facility_id=facility.pk).select_related("actor")
    report = among(facility.reports.all(), request.GET.get("report"))
    if report:
        changes = changes.filter(report_id=report.pk) | changes.filter(report_id=None)
    context = {"page": Paginator(changes, 50).get_page(request.GET.get("page")), "trail": trail(report or facility)}
    return render(request, "facilities/history.html", context)
