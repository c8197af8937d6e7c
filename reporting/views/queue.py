"""The regulator's queue of submitted reports."""

import datetime
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from calculations.npi.due_dates import due_date
from reporting.models import Facility, Report, SiteFactor, User, Version
from reporting.models.reports import period_label
from reporting.results import corrected
from reporting.services import deadlines
from reporting.services.access import require_any_regulator
from reporting.views.common import Request

STATUSES = {
    "waiting": ("Waiting for review", Q(status=Report.Status.SUBMITTED)),
    "returned": ("Returned", Q(latest_version__decision__outcome="returned")),
    "accepted": ("Accepted", Q(latest_version__decision__outcome="accepted")),
    "all": ("All", Q()),
}


def _page_of(user: User, reports: QuerySet[Report], number: str | None) -> Page[Any]:
    """Fetch one page of the queue. Only ids are sorted, and only that page's rows are read in full."""
    order = ("-latest_attention", "latest_submitted_at", "id")
    page: Page[Any] = Paginator(reports.order_by(*order).values_list("latest_version", flat=True), 50).get_page(number)
    versions = Version.objects.visible_to(user).select_related("decision", "report__facility__organisation")
    by_id = versions.defer(*Version.TEXTS).in_bulk(ids := list(page))
    page.object_list = [by_id[pk] for pk in ids]
    return page


def _years(reports: QuerySet[Report]) -> list[str]:
    ends = reports.order_by("period_end").values_list("period_end", flat=True)
    first, last = ends.first(), ends.last()
    return [str(year) for year in range(last.year, first.year - 1, -1)] if first and last else []


def _imported(facilities: QuerySet[Facility], today: datetime.date, number: str | None) -> Page[Any]:
    """Fetch a page of the years that were imported and not filed. A facility that used to file here comes first."""
    filed = Report.objects.filter(
        facility=OuterRef("facility"), period_end__lt=OuterRef("period_start"), latest_version__isnull=False
    )
    years = deadlines.imported_instead(facilities, today).annotate(filed_before=Exists(filed))
    years = years.select_related("facility__organisation").order_by("-filed_before", "facility__name", "id")
    return Paginator(years, 25).get_page(number)


def queue(request: Request) -> HttpResponse:
    user, today = request.user, timezone.localdate()
    require_any_regulator(user)
    search, year = request.GET.get("q", "").replace("\0", "").strip(), request.GET.get("year", "")
    status = request.GET.get("status", "") if request.GET.get("status") in STATUSES else "waiting"
    sent = Report.objects.filter(Report.sent_to(user.jurisdiction))
    years, found = _years(sent), sent.filter(STATUSES[status][1])
    if search:
        found = found.filter(Q(facility__name__icontains=search) | Q(facility__organisation__name__icontains=search))
    if year in years:
        found = found.filter(period_end__year=year)

    facilities = Facility.objects.filter(
        Facility.sent_to(user.jurisdiction), Q(name__icontains=search) if search else Q()
    )
    late = Paginator(deadlines.overdue(facilities, today).prefetch_related("organisation"), 25).get_page(
        request.GET.get("late")
    )
    years_due = [(facility, deadlines.last_year_due(facility, today)) for facility in late]
    rechecked = Paginator(corrected.for_regulator(user, search), 25).get_page(request.GET.get("corrected"))
    page = _page_of(user, found, request.GET.get("page"))
    context = {
        "page": page,
        "to_review": corrected.versions_to_review(user, [version.pk for version in page]),
        "status": status,
        "unfiltered": not (search or year) and status == "waiting",
        "next_due": deadlines.next_due(today),
        "statuses": {key: name for key, (name, _) in STATUSES.items()},
        "years": years,
        "corrected": rechecked,
        "corrected_rows": [(row, corrected.summary(row.verdict)) for row in rechecked if row.verdict],
        "late": late,
        "imported": _imported(facilities, today, request.GET.get("imported")),
        "overdue": [(facility, period_label(*days), due_date(days[1])) for facility, days in years_due],
        "site_factors": SiteFactor.objects.visible_to(user).filter(status="requested").select_related("facility"),
    }
    return render(request, "review/queue.html", context)
