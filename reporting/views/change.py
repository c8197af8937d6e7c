"""A report beside last year."""

from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import render

from reporting.models import Report
from reporting.results.change import YearOnYear
from reporting.services.figures import catch_up
from reporting.views.common import Request, own
from reporting.views.frame import report_context


def page(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    catch_up(report.facility.reports.exclude(pk=report.pk))
    context = report_context(report)
    if context["run"] is None or context["run"].outcome:
        years = YearOnYear(report, context["shown"].document, context["shown"].result)
        changes = years.substances()
        context |= {"years": years, "changes": changes, "unchanged": not any(x.sentences or x.remark for x in changes)}
    return render(request, "reports/change.html", context)
