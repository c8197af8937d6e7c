"""A draft's greenhouse gases, limits, stacks, control options and confidence, and the form for a control study."""

from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from calculations.document.control_studies import DEVICES, ControlStudy
from calculations.studies.model_plants import MODEL_PLANTS
from reporting.forms.generated import InputsForm, controls_for
from reporting.forms.records import SectionsForm
from reporting.models import Report
from reporting.results import analysis
from reporting.services.checks import months_before
from reporting.services.errors import Invalid
from reporting.services.records import checked
from reporting.services.reports import save_report
from reporting.views.common import Request, own, posted, submitted, trail
from reporting.views.frame import sections_page, source_offers

# The sections of the document that each page edits.
_EDITS = {"greenhouse": ["gwp"], "limits": ["opacity"], "releases": ["downtime"]}


def page(request: Request, pk: UUID, part: str) -> HttpResponse:
    report = own(request, Report, pk)
    if part not in analysis.PARTS:
        raise Http404

    def more(request: Request, context: dict[str, Any]) -> dict[str, Any]:
        return {
            **analysis.page_context(
                part,
                context["shown"].document,
                context["shown"].result,
                request.GET.get("substance"),
                partial(months_before, report),
            ),
            "editing": report.editable,
            "limit_ids": dict(report.facility.limits.values_list("name", "pk")),
            "point_ids": dict(report.facility.release_points.values_list("key", "pk")),
            "source_ids": dict(report.sources.values_list("key", "pk")),
            "stacks_url": reverse("report-export", args=[report.pk, "stacks"]),
            "plants": {key: study["id"] for key, study in MODEL_PLANTS.items()},
            "devices": list(DEVICES.values()),
        }

    return sections_page(request, report, _EDITS.get(part, []), "reports/analysis.html", more)


def study(request: Request, pk: UUID) -> HttpResponse:
    """Edit the study that `?study=` names, or add one, which may start from the model plant that `?plant=` names."""
    report, name = own(request, Report, pk), request.GET.get("study")
    studies = {item["id"]: item for item in report.inputs.get("control_studies", [])}
    if name and name not in studies and request.method != "POST":
        raise Http404
    initial = studies.get(name or "") or MODEL_PLANTS.get(request.GET.get("plant", ""), {})
    form = SectionsForm(posted(request), report)
    controls = controls_for(ControlStudy, offers=source_offers(report))
    form.inputs = inputs = InputsForm(controls, posted(request), initial)
    then = reverse("report-analysis", args=[report.pk, "control-options"])

    def save() -> None:
        typed = None if "remove" in request.POST else checked(ControlStudy, inputs.values)
        if typed and typed["id"] != name and typed["id"] in studies:
            raise Invalid.at("id", "Another study has this name. Choose another.")
        kept = [item for item in {**studies, name: typed}.values() if item]
        seen = form.revision or report.revision
        save_report(actor=request.user, report=report, values={"control_studies": kept}, revision=seen)

    if "remove" in request.POST:
        inputs.errors.clear()
    if submitted(form, save, lambda: report.revision):
        messages.success(request, "Removed the study." if "remove" in request.POST else "Saved the study.")
        return redirect(then)
    context = {
        "form": form,
        "title": f"Edit {name}" if name else "New control study",
        "lead": (
            "Costs are in 1980 US dollars unless you give a cost index, or mark a device's costs as your own quotes."
        ),
        "trail": trail(report),
        "back": then,
        "removable": bool(name),
    }
    return render(request, "form.html", context)
