"""Adding and editing a report's sources, with the estimate that follows the typing."""

import copy
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from calculations.core.result import Result
from calculations.methods import all_methods
from calculations.tables.files import names_in
from factors.numbers import display
from factors.substances import label
from reporting.documents import hashes_of, limits_of, source_as_dict
from reporting.forms.sources import SITE_WEATHER, SourceForm
from reporting.forms.uploads import QuestionsForm
from reporting.guidance import suggestions
from reporting.method_lookup import methods_in_order, record_link, record_method
from reporting.models import Report, Source, Upload
from reporting.results.plant_items import weather_in_words
from reporting.services.calculation import preview_source
from reporting.services.facilities import unit_named
from reporting.services.records import editing
from reporting.services.reports import save_report, save_source
from reporting.services.uploads import proposal, questions_about
from reporting.templatetags.ledger import lowerfirst
from reporting.views.common import Request, among, delete_page, edit_page, own, posted, trail
from reporting.views.frame import report_context


def choose_method(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    context = {
        "report": report,
        "trail": trail(report),
        "methods": [(m.key(), m.title, m.technique, m.guidance.partition(". ")) for m in methods_in_order()],
    }
    return render(request, "sources/choose.html", context)


def create(request: Request, pk: UUID, method: str) -> HttpResponse:
    report = own(request, Report, pk)
    if method not in all_methods():
        raise Http404
    facility, declared, link = report.facility, all_methods()[method], record_link(method)
    # For each link to a facility record: the facility's records, and the page where they are entered.
    records: dict[str, Any] = {
        "stack_test": (facility.stack_tests, "test-new"),
        "equipment": (facility.equipment_counts, "equipment"),
    }
    uploads = _uploads(request, report) if declared.takes_file() else []
    if declared.needs_file() and not uploads:
        messages.info(request, "This method reads its data from a file. Upload the file, or open one listed here.")
        return redirect("report-files", report.pk)
    if link in records and not uploads and not records[link][0].exists():
        messages.info(
            request,
            "Enter the facility's measurements first, and then the source. Later years can use them too.",
        )
        other = "" if declared is record_method(link) else f"&method={method}"
        return redirect(f"{reverse(records[link][1], args=[facility.pk])}?report={report.pk}{other}")
    source = Source(
        report=report,
        method=method,
        destination=declared.usual_destination,
        use_devices=declared.applies_unit_devices,
    )
    initial = suggestions.fill_in(source, request.GET)
    source.inputs = {**declared.usual_inputs, **source.inputs}
    if uploads:
        proposed = proposal(uploads[0], method)
        answers = QuestionsForm(questions_about(uploads, proposed), request.GET)
        source.inputs = {**answers.added_to(proposed["inputs"]), "file": [upload.name for upload in uploads]}
        return _page(
            request, source, {"name": uploads[0].name.rpartition(".")[0]}, remembered=proposed["remembered_from"]
        )
    if link == "equipment":
        initial["equipment"] = list(facility.equipment_counts.exclude(sources__report=report))
    if link == "tank" and (tank := among(facility.tanks.all(), request.GET.get("tank"))):
        source.tank, initial = tank, {"name": tank.name}
    if test := among(facility.stack_tests.all(), request.GET.get("test")):
        initial = {"stack_test": test, "name": test.name, "process_unit": test.process_unit}
    return _page(request, source, initial)


def edit(request: Request, pk: UUID) -> HttpResponse:
    source = own(request, Source, pk)
    # Files to add. They take the place of any that are named and not uploaded, as last year's are.
    if request.method == "GET" and "file" in source.inputs and (uploads := _uploads(request, source.report)):
        kept = [name for name in names_in(source.inputs) if name in hashes_of(source.report)]
        source.inputs = {**source.inputs, "file": [*kept, *(upload.name for upload in uploads)]}
    return _page(request, source, {})


def _uploads(request: Request, report: Report) -> list[Upload]:
    held = {str(upload.pk): upload for upload in report.uploads.all() if not upload.is_workbook}
    return [held[pk] for pk in dict.fromkeys(request.GET.getlist("upload")) if pk in held]


def _page(request: Request, source: Source, initial: dict[str, Any], remembered: str = "") -> HttpResponse:
    form = SourceForm(posted(request), source, initial=initial)
    method = all_methods()[source.method]
    if not form.is_bound:
        form.inputs.sheet.data["factors.search"] = request.GET.get("search", "")
    if request.htmx:
        context = {
            "result": _preview(source, form),
            "form": form,
            "method": source.method,
            "first_day": source.report.period_start.isoformat(),
        }
        return render(request, "partials/preview.html", context)

    def save() -> None:
        if "file" in form.inputs.values:
            _preview(source, form)  # reads the files before the facility is locked
        with editing(request.user, source.report):
            values = form.values
            if SITE_WEATHER in form.inputs.values:
                report = Report.objects.get(pk=source.report_id)
                source.report = save_report(
                    actor=request.user, report=report, values={"weather": form.with_weather(report)}
                )
            if name := form.cleaned_data["new_unit"]:
                values["process_unit"] = unit_named(actor=request.user, facility=source.report.facility, name=name)
            save_source(actor=request.user, source=source, values=values, revision=form.revision)

    return edit_page(
        request,
        source,
        form,
        save,
        then=reverse("report-thresholds" if "due" in request.GET else "report", args=[source.report_id]),
        template="sources/form.html",
        title=f"New source: {lowerfirst(method.title)}" if form.adding else f"Edit {source}",
        lead=method.guidance if form.adding else f"{method.title}. {method.guidance}",
        live="Estimate",
        delete="source-delete",
        remembered=remembered,
        upload=source.report.uploads.filter(name__in=names_in(form.inputs.values)).first(),
        tanks=source.report.facility.tanks.all() if record_link(source.method) == "tank" else [],
        weather=weather_in_words(source.report.inputs.get("weather", {}), method.uses_weather),
        could_upload=method.takes_file() and "file" not in source.inputs,
    )


def _preview(source: Source, form: SourceForm) -> Result:
    form.is_valid()
    trial = copy.copy(source)
    values = form.values if form.is_bound else {}
    equipment, approved = values.pop("equipment", []), values.pop("approved_factors", [])
    for name, value in {**values, "key": source.key or "new"}.items():
        setattr(trial, name, value)
    report = copy.copy(source.report)
    report.inputs = {**report.inputs, "weather": form.with_weather(report)}
    return preview_source(report, source_as_dict(trial, equipment, approved))


def delete(request: Request, pk: UUID) -> HttpResponse:
    source = own(request, Source, pk)
    result = report_context(source.report)["shown"].result
    lines = [line for line in result.lines if line.source == source.key and not line.cross_checks and line.kg]
    masses = "; ".join(f"{label(line.substance)}, {display(line.kg)} kg" for line in lines)
    limits = [str(limit) for limit in limits_of(source.report) if limit.inputs.get("source") == source.key]
    effects = [f"These emissions are removed from the totals: {masses}."] if lines else []
    effects += [f"The limit “{name}” can no longer be checked." for name in limits]
    return delete_page(request, source, source.report.get_absolute_url(), effects=effects)
