"""A facility's page and history, and the forms for it, its process units and their control devices."""

from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render

from calculations.equations.control import ControlDevice as DeviceInputs
from reporting.forms.generated import InputsForm, controls_for
from reporting.forms.records import ControlDeviceForm, FacilityForm, NewFacilityForm, ProcessUnitForm
from reporting.models import Change, ControlDevice, Facility, Organisation, ProcessUnit, Report
from reporting.services import facilities
from reporting.services.past_years import with_status
from reporting.services.plant_templates import start_facility
from reporting.views.common import Request, among, delete_page, edit_page, own, posted, submitted, trail


def create(request: Request, pk: UUID) -> HttpResponse:
    organisation = own(request, Organisation, pk)
    form = NewFacilityForm(posted(request), Facility(organisation=organisation, abn=organisation.abn))
    started: list[Report] = []

    def start() -> None:
        choices = {name: form.cleaned_data[name] for name in ("year", "plant")}
        started.append(start_facility(actor=request.user, organisation=organisation, values=form.values, **choices))

    if submitted(form, start):
        return redirect(started[0])
    lead = "One site, with one report a year. Only its name and jurisdiction are needed to start."
    return render(
        request, "form.html", {"form": form, "title": "New facility", "lead": lead, "trail": trail(organisation)}
    )


def detail(request: Request, pk: UUID) -> HttpResponse:
    facility = own(request, Facility, pk)
    context = {
        "facility": facility,
        "trail": trail(facility)[:-1],
        "past_years": with_status(facility.past_years.all()),
        "units": facility.process_units.prefetch_related("control_devices"),
        "tests": facility.stack_tests.select_related("process_unit").prefetch_related("runs"),
    }
    return render(request, "facilities/detail.html", context)


def history(request: Request, pk: UUID) -> HttpResponse:
    """Show a facility's changes. With `report`, show those to that report and to the facility's own records."""
    facility = own(request, Facility, pk)
    changes = Change.objects.visible_to(request.user).filter(facility_id=facility.pk).select_related("actor")
    report = among(facility.reports.all(), request.GET.get("report"))
    if report:
        changes = changes.filter(report_id=report.pk) | changes.filter(report_id=None)
    context = {"page": Paginator(changes, 50).get_page(request.GET.get("page")), "trail": trail(report or facility)}
    return render(request, "facilities/history.html", context)


def edit(request: Request, pk: UUID) -> HttpResponse:
    facility = own(request, Facility, pk)
    form = FacilityForm(posted(request), facility)

    def save() -> None:
        facilities.save_facility(actor=request.user, facility=facility, values=form.values, revision=form.revision)

    return edit_page(request, facility, form, save, then=facility.get_absolute_url(), delete="facility-delete")


def delete(request: Request, pk: UUID) -> HttpResponse:
    return delete_page(request, own(request, Facility, pk), "/")


def create_unit(request: Request, pk: UUID) -> HttpResponse:
    return _unit_page(request, ProcessUnit(facility=own(request, Facility, pk)))


def edit_unit(request: Request, pk: UUID) -> HttpResponse:
    return _unit_page(request, own(request, ProcessUnit, pk))


def _unit_page(request: Request, unit: ProcessUnit) -> HttpResponse:
    form = ProcessUnitForm(posted(request), unit)

    def save() -> None:
        facilities.save_process_unit(actor=request.user, unit=unit, values=form.values, revision=form.revision)

    return edit_page(request, unit, form, save, then=unit.facility.get_absolute_url(), delete="unit-delete")


def delete_unit(request: Request, pk: UUID) -> HttpResponse:
    unit = own(request, ProcessUnit, pk)
    effects = [f"The stack test “{test}” is kept, with no process unit." for test in unit.stack_tests.all()]
    return delete_page(request, unit, unit.facility.get_absolute_url(), effects=effects)


def create_device(request: Request, pk: UUID) -> HttpResponse:
    return _device_page(request, ControlDevice(process_unit=own(request, ProcessUnit, pk)))


def edit_device(request: Request, pk: UUID) -> HttpResponse:
    return _device_page(request, own(request, ControlDevice, pk))


def _device_page(request: Request, device: ControlDevice) -> HttpResponse:
    form = ControlDeviceForm(posted(request), device)
    form.inputs = inputs = InputsForm(controls_for(DeviceInputs, ["efficiency"]), posted(request), device.written())

    def save() -> None:
        values = {**form.values, "efficiency": inputs.values.get("efficiency", {})}
        facilities.save_control_device(actor=request.user, device=device, values=values, revision=form.revision)

    unit = device.process_unit
    lead = (
        f"On {unit}. The device reduces the emissions of each source that applies this unit's control devices. Enter "
        "each year's downtime on that year's report, under Analysis, in “Stacks and controls”."
    )
    return edit_page(
        request, device, form, save, then=unit.facility.get_absolute_url(), lead=lead, delete="device-delete"
    )


def delete_device(request: Request, pk: UUID) -> HttpResponse:
    device = own(request, ControlDevice, pk)
    applied = device.process_unit.sources.filter(use_devices=True, report__status__in=Report.EDITABLE)
    effects = [f"“{source}” ({source.report.period}) is no longer controlled by this device." for source in applied]
    return delete_page(request, device, device.process_unit.facility.get_absolute_url(), effects=effects)
