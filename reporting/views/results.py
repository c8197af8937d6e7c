"""A report's results, thresholds and working, as its own organisation sees them."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from calculations.document.totals import series_in
from reporting.documents import products_of
from reporting.exports import downloads
from reporting.exports.filing import Filing
from reporting.guidance import suggestions
from reporting.models import Attachment, Report
from reporting.results.factor_effects import latest_effects
from reporting.services import rechecks
from reporting.services.calculation import current_run
from reporting.services.errors import Refused
from reporting.services.plant_templates import ASSUMPTION
from reporting.views.common import Request, own, trail
from reporting.views.frame import report_context, sections_page


def _sources(request: Request, context: dict[str, Any]) -> dict[str, Any]:
    report = context["report"]
    files: dict[str, list[Attachment]] = {}
    for attachment in Attachment.objects.filter(source__report=report).select_related("source"):
        files.setdefault(attachment.source.key, []).append(attachment)
    return {
        "page": context["shown"].page_of_sources(request.GET.get("page")),
        "source_ids": dict(report.sources.values_list("key", "pk")),
        "files": files,
        "factor_effects": latest_effects(report),
        "has_assumptions": report.sources.filter(comment__startswith=ASSUMPTION).exists(),
    }


def _overview(request: Request, context: dict[str, Any]) -> dict[str, Any]:
    version = context["report"].latest_version
    by_month = {series.key for series in series_in(context["report"].inputs) if series.months}
    return {
        **_sources(request, context),
        "recheck": version and rechecks.verdict_on(version),
        "has_monthly_products": by_month and (products := products_of(context["report"])) and by_month >= {*products},
    }


def detail(request: Request, pk: UUID) -> HttpResponse:
    return sections_page(request, own(request, Report, pk), ["production"], "reports/detail.html", _overview)


def results(request: Request, pk: UUID) -> HttpResponse:
    """Show the results part of the report's page. The page asks for it again while the calculation runs."""
    context = report_context(own(request, Report, pk))
    return render(request, "reports/results.html", {**context, **_sources(request, context)})


def _offers(request: Request, context: dict[str, Any]) -> dict[str, Any]:
    return suggestions.for_what_is_due(context["report"], context["shown"].result)


def thresholds(request: Request, pk: UUID) -> HttpResponse:
    names = ["usage", "fuels", "electricity"]
    return sections_page(request, own(request, Report, pk), names, "reports/thresholds.html", _offers)


@require_POST
def recalculate(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    if report.editable:
        current_run(report, again=True)
    return redirect(report)


def working(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    context = report_context(report)
    context |= {**context["shown"].working(request.GET), "trail": trail(report)}
    return render(request, "reports/working.html", context)


def export(request: Request, pk: UUID, kind: str) -> HttpResponseBase:
    report = own(request, Report, pk)
    if kind not in downloads.EXPORTS:
        raise Http404
    try:
        return downloads.export(Filing.current(report), kind)
    except Refused as error:
        messages.error(request, str(error))
        return redirect(report)
