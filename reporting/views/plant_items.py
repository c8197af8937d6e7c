"""The forms for a facility's tanks and release points, and for a report's weather."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from calculations.document import Sections
from calculations.document.release_points import STACK
from calculations.document.release_points import ReleasePoint as PointInputs
from reporting.forms.generated import InputsForm, controls_for
from reporting.forms.records import ReleasePointForm, SectionsForm, TankForm
from reporting.method_lookup import record_method
from reporting.models import Facility, ReleasePoint, Report, Tank
from reporting.services import release_points, tanks
from reporting.services.reports import save_report
from reporting.views.common import Request, among, delete_page, edit_page, own, posted, submitted, trail


def create_tank(request: Request, pk: UUID) -> HttpResponse:
    return _tank_page(request, Tank(facility=own(request, Facility, pk), inputs={}))


def edit_tank(request: Request, pk: UUID) -> HttpResponse:
    return _tank_page(request, own(request, Tank, pk))


def _tank_page(request: Request, tank: Tank) -> HttpResponse:
    form = TankForm(posted(request), tank)
    controls = controls_for(record_method(tanks.LINK), tanks.tank_keys())
    form.inputs = inputs = InputsForm(controls, posted(request), tank.inputs)

    def save() -> None:
        values = {**form.values, "inputs": inputs.values}
        tanks.save_tank(actor=request.user, tank=tank, values=values, revision=form.revision)

    lead = "Every draft report that has this tank follows a change here. Its liquid and throughput are on its source."
    report = among(tank.facility.reports.all(), request.GET.get("report"))
    then = (report or tank.facility).get_absolute_url()
    return edit_page(request, tank, form, save, then=then, lead=lead, delete="tank-delete")


def delete_tank(request: Request, pk: UUID) -> HttpResponse:
    tank = own(request, Tank, pk)
    return delete_page(request, tank, tank.facility.get_absolute_url())


def create_point(request: Request, pk: UUID) -> HttpResponse:
    return _point_page(request, ReleasePoint(facility=own(request, Facility, pk), inputs={"kind": STACK}))


def edit_point(request: Request, pk: UUID) -> HttpResponse:
    return _point_page(request, own(request, ReleasePoint, pk))


def _point_page(request: Request, point: ReleasePoint) -> HttpResponse:
    form = ReleasePointForm(posted(request), point)
    names = [name for name in PointInputs.model_fields if name not in ("id", "name")]
    form.inputs = inputs = InputsForm(controls_for(PointInputs, names), posted(request), point.inputs)

    def save() -> None:
        values = {**form.values, "inputs": inputs.values}
        release_points.save_release_point(actor=request.user, point=point, values=values, revision=form.revision)

    report = among(point.facility.reports.all(), request.GET.get("report"))
    then = reverse("report-analysis", args=[report.pk, "releases"]) if report else point.facility.get_absolute_url()
    lead = (
        "A stack, a vent or an outfall. Only its name is needed, and the rest goes into the file for dispersion "
        "modellers. Then open each source that leaves by it, and choose it under “Released at”."
    )
    return edit_page(request, point, form, save, then=then, lead=lead, delete="release-point-delete")


def delete_point(request: Request, pk: UUID) -> HttpResponse:
    point = own(request, ReleasePoint, pk)
    return delete_page(request, point, point.facility.get_absolute_url(), release_points.delete_release_point)


def weather(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    form = SectionsForm(posted(request), report)
    form.inputs = inputs = InputsForm(controls_for(Sections, ["weather"]), posted(request), report.inputs)

    def save() -> None:
        values = {"weather": inputs.values.get("weather")}
        save_report(actor=request.user, report=report, values=values, revision=form.revision)

    if submitted(form, save, lambda: report.revision):
        messages.success(request, "Saved the weather.")
        return redirect(report)
    context = {"form": form, "title": f"Weather for {report.period}", "trail": trail(report)}
    return render(request, "form.html", {**context, "back": report.get_absolute_url()})
