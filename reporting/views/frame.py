"""What every page of a report has: its steps, its result, and perhaps a form for some of its sections."""

import datetime
from functools import partial
from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from calculations.document import Sections
from calculations.document.monthly import ACTIVITY, MonthlySeries
from calculations.document.totals import series_in
from calculations.inputs import ProductKey
from calculations.inputs.form_hints import DeviceName, SourceId, UnitName
from calculations.inputs.monthly import ByMonth
from calculations.models import Run
from reporting.documents import document_of, period_of, products_of
from reporting.forms.generated import InputsForm, Offers, controls_for
from reporting.forms.records import SectionsForm
from reporting.guidance.steps import steps_of
from reporting.models import Report
from reporting.results.corrected import needs_review
from reporting.results.presenting import Presented
from reporting.services.calculation import current_run
from reporting.services.reports import save_report
from reporting.views.common import Request, posted, submitted, trail

SLOW_START = datetime.timedelta(seconds=10)


def report_context(report: Report, run: Run | None = None) -> dict[str, Any]:
    """Build a report page's context, from a draft's current run or from a submitted report's sealed result."""
    run = None if report.sealed else run or current_run(report)
    return {
        "report": report,
        "trail": trail(report)[:-1],
        "working_url": reverse("report-working", args=[report.pk]),
        "run": run,
        "waiting": run and run.status == run.Status.QUEUED and timezone.now() - run.created_at > SLOW_START,
        "shown": Presented(run.document, run.outcome) if run else _sealed(report.sealed),
        "needs_review": partial(needs_review, report.sealed),
        "monthly_totals": partial(_monthly_totals, report),
        "steps": partial(steps_of, report, run),  # only a page that draws them pays for the checks
    }


def _monthly_totals(report: Report) -> list[tuple[MonthlySeries, ByMonth]]:
    """List the series that count without a source taking them, each with its sum."""
    counted = [series for series in series_in(report.inputs) if series.counts_as != ACTIVITY]
    return [(series, whole) for series in counted if (whole := series.summed(period_of(report).months))]


def _sealed(version: Any) -> Presented:
    return Presented(version.document, version.result)


def source_offers(report: Report) -> Offers:
    return {SourceId: [(key, name or key) for key, name in report.sources.values_list("key", "name")]}


def sections_page(request: Request, report: Report, names: list[str], template: str, more: Any) -> HttpResponse:
    """Show a page of the report, with a form for the sections in `names`."""
    form = SectionsForm(posted(request), report)
    offers = {**source_offers(report)} if "opacity" in names else {}
    if "downtime" in names:
        sources = document_of(report)["sources"]
        offers[DeviceName] = sorted({device["name"] for s in sources for device in s.get("control_devices", [])})
        offers[UnitName] = list(report.facility.process_units.values_list("name", flat=True))
    if "production" in names:
        by_month = {series.key for series in series_in(report.inputs) if series.months}
        offers[ProductKey] = [key for key in products_of(report) if key not in by_month]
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
