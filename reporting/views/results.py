"""A report's results, thresholds and working, as its own organisation sees them."""

import datetime
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from calculations.document import Sections
from calculations.inputs import SourceId
from calculations.models import Run
from calculations.thresholds.categories import NUTRIENTS
from factors.models import StoredFactor
from reporting.exports import downloads
from reporting.exports.filing import Filing
from reporting.forms.generated import InputsForm, Offers, controls_for
from reporting.forms.records import SectionsForm
from reporting.models import Attachment, Report
from reporting.presenting import Presented
from reporting.services.calculation import current_run
from reporting.services.errors import Refused
from reporting.services.reports import save_report
from reporting.views.common import Request, own, posted, submitted, trail


def report_context(report: Report, run: Run | None = None) -> dict[str, Any]:
    """A draft shows its current run. A submitted report shows what was sealed, whatever has changed since."""
    context = {
        "report": report,
        "trail": trail(report)[:-1],
        "working_url": reverse("report-working", args=[report.pk]),
    }
    if not report.editable and report.latest_version:
        return {**context, "shown": Presented(report.latest_version.document, report.latest_version.result)}
    run = run or current_run(report)
    waiting = run.status == run.Status.QUEUED and timezone.now() - run.created_at > datetime.timedelta(seconds=10)
    return {**context, "run": run, "waiting": waiting, "shown": Presented(run.document, run.outcome)}


def source_offers(report: Report) -> Offers:
    return {SourceId: [(key, name or key) for key, name in report.sources.values_list("key", "name")]}


def sections_page(request: Request, report: Report, names: list[str], template: str, more: Any) -> HttpResponse:
    """A page of the report, with a form for these of its sections."""
    form = SectionsForm(posted(request), report)
    offers = source_offers(report) if "opacity" in names else None
    form.inputs = inputs = InputsForm(controls_for(Sections, names, offers), posted(request), report.inputs)

    def save() -> None:
        values = {name: inputs.values.get(name) for name in names}
        save_report(actor=request.user, report=report, values=values, revision=form.revision)

    if submitted(form, save, lambda: report.revision):
        return redirect(request.path)
    if form.is_bound:
        report.refresh_from_db()  # a refused save may have left its values on the record
    context = report_context(report)
    return render(request, template, {**context, **more(request, context), "form": form})


def _sources(request: Request, context: dict[str, Any]) -> dict[str, Any]:
    report = context["report"]
    files: dict[str, list[Attachment]] = {}
    for attachment in Attachment.objects.filter(source__report=report).select_related("source"):
        files.setdefault(attachment.source.key, []).append(attachment)
    return {
        "page": Paginator(context["shown"].sources, 100).get_page(request.GET.get("page")),
        "source_ids": dict(report.sources.values_list("key", "pk")),
        "files": files,
    }


def detail(request: Request, pk: UUID) -> HttpResponse:
    return sections_page(request, own(request, Report, pk), ["production"], "reports/detail.html", _sources)


def results(request: Request, pk: UUID) -> HttpResponse:
    """The part of the report's page that is asked for again while its job runs."""
    context = report_context(own(request, Report, pk))
    return render(request, "reports/results.html", {**context, **_sources(request, context)})


def _offers(request: Request, context: dict[str, Any]) -> dict[str, Any]:
    """For each due substance with no estimate, the published operations that have a factor for it."""
    missing = [f.substance for f in context["shown"].result.findings if f.code == "reportable-not-estimated"]
    offers: dict[str, dict[str, str]] = {key: {} for key in missing}
    for factor in StoredFactor.objects.filter(substance__in=missing).library():
        if factor.basis and factor.value and factor.unit != "%":
            offers[factor.substance][factor.path] = f"{factor.operation_name} ({factor.library})"
    return {"offers": offers, "due_to_air": [key for key in offers if key not in NUTRIENTS]}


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
