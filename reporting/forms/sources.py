"""A source's form: the fields that every source has, and those generated from its method."""

from dataclasses import replace
from typing import Any

from django import forms
from django.utils.html import format_html

from calculations.core.errors import Problem
from calculations.document.totals import series_in
from calculations.document.weather import Weather
from calculations.inputs import ProductKey
from calculations.inputs.form_hints import (
    Bases,
    ColumnName,
    FileNames,
    Location,
    OperationPath,
    ReleasePointId,
    Variables,
    Variants,
)
from calculations.methods import all_methods
from calculations.tables.files import names_in
from reporting.documents import linked_inputs, products_of
from reporting.forms.cited_factors import cited_factor_offers
from reporting.forms.controls import Control, Group
from reporting.forms.factor_offers import ChosenOperation
from reporting.forms.generated import InputsForm, Offers, controls_for
from reporting.forms.monthly_controls import with_series
from reporting.forms.official_lists import destination_options
from reporting.forms.records import RecordForm
from reporting.method_lookup import record_link
from reporting.models import ControlDevice, Report, SiteFactor, Source

SITE_WEATHER = "site_weather"


class SourceForm(RecordForm):
    class Meta:
        model = Source
        fields = [
            "name",
            "destination",
            "process_unit",
            "use_devices",
            "stack_test",
            "equipment",
            "approved_factors",
            "cross_checks",
            "comment",
        ]
        widgets = dict.fromkeys(["equipment", "approved_factors"], forms.CheckboxSelectMultiple)
        labels = {
            "equipment": "Equipment counts",
            "approved_factors": "Approved site-specific factors, in place of published ones",
            "cross_checks": "This is a cross-check of",
        }

    new_unit = forms.CharField(label="Or a new process unit", max_length=200, required=False)
    field_order = ["name", "destination", "process_unit", "new_unit"]
    inputs: InputsForm

    def __init__(self, data: Any, record: Source, **kwargs: Any) -> None:
        super().__init__(data, record, **kwargs)
        facility, method = record.report.facility, all_methods()[record.method]
        has_file = bool(record.inputs.get("file"))
        self.fields["name"].required = self.adding
        self.fields["destination"].widget.choices = destination_options(record.destination, adding=self.adding)
        self.limit("process_unit", facility.process_units.all())
        self.fields[
            "process_unit"
        ].help_text = "With a process unit, we can warn you if two sources estimate the same release."
        self.limit("stack_test", facility.stack_tests.all(), "Choose a test")
        self.limit("equipment", facility.equipment_counts.all(), None)
        self.limit(
            "cross_checks", record.report.sources.filter(cross_checks=None).exclude(pk=record.pk), "No other source"
        )
        for link in ("stack_test", "equipment"):
            if has_file or link != record_link(record.method):
                del self.fields[link]
        if not method.takes_devices:
            del self.fields["use_devices"]
        else:
            devices = ControlDevice.objects.filter(process_unit__facility=facility).select_related("process_unit")
            fitted = "; ".join(f"{device} on {device.process_unit}" for device in devices[:10]) or "no device yet"
            self.fields["use_devices"].help_text = format_html(
                'Only the devices on the chosen process unit are applied. <a href="{}#units">The facility</a> has {}.',
                facility.get_absolute_url(),
                fitted,
            )
        approved = SiteFactor.usable_at(facility)
        self.limit("approved_factors", approved, None)
        if not method.takes_factors or not approved:
            del self.fields["approved_factors"]
        # Devices are kept on the process unit, and weather on the report. Only a document gives a source its own.
        elsewhere = {"control_devices", "weather"} - record.inputs.keys()
        # A new tank is described on its first source's form, and takes that source's name.
        is_new_tank = record_link(record.method) == "tank" and record.tank is None
        elsewhere |= {"tank"} if is_new_tank else {*linked_inputs(record.method, record.inputs)}
        points = [(point.key, point.name) for point in facility.release_points.all()]
        elsewhere |= set() if points else {"released_at"} - record.inputs.keys()
        # A source's rows are typed or are in files. Which of the two is settled when it is made.
        if method.takes_file() and not method.needs_file():
            elsewhere |= set(method.typed_rows if has_file else method.file_inputs) - record.inputs.keys()
        self.chosen = ChosenOperation(record, data)
        names = [name for name in method.own_fields() if name not in elsewhere]
        offers = {**_offers(record, data, self.chosen), **cited_factor_offers(method, facility), ReleasePointId: points}
        children = with_series(controls_for(method, names, offers), method, series_in(record.report.inputs))
        children |= _missing_weather(record, data)
        self.inputs = InputsForm(children, data, record.inputs)

    def clean_new_unit(self) -> str:
        if self.cleaned_data["new_unit"] and self.cleaned_data.get("process_unit"):
            raise forms.ValidationError("You also chose an existing process unit. Clear one of the two fields.")
        if unit := self.instance.report.facility.process_units.filter(
            name__iexact=self.cleaned_data["new_unit"]
        ).first():
            raise forms.ValidationError(f"“{unit}” is there already. Choose it from the list, and clear this field.")
        return str(self.cleaned_data["new_unit"])

    @property
    def values(self) -> dict[str, Any]:
        inputs = {name: value for name, value in self.inputs.values.items() if name != SITE_WEATHER}
        values = {**super().values, "inputs": inputs}
        if (test := values.get("stack_test")) and not values.get("process_unit"):
            values["process_unit"] = test.process_unit
        return values

    def with_weather(self, report: Report) -> dict[str, Any]:
        """Return a report's weather, with any that was typed on this form."""
        return {**report.inputs.get("weather", {}), **self.inputs.values.get(SITE_WEATHER, {})}

    def add_problem(self, problem: Problem) -> None:
        top = problem.field.partition(".")[0]
        if top == "weather" and f"site_{problem.field}" in self.inputs.sheet.names:
            problem = replace(problem, field=f"site_{problem.field}")
        link = {"control_devices": "use_devices", "equipment": "equipment", "runs": "stack_test"}.get(top)
        if link in self.fields and top not in self.inputs.group.children:
            where = f"{problem.place.capitalize()}: " if "." in problem.field else ""
            problem = Problem(None, str(link), where + problem.message)
        super().add_problem(problem)


def _missing_weather(source: Source, data: Any) -> dict[str, Control]:
    """Ask for the weather that the method reads and the report lacks, so that the user need not leave the form."""
    known = {**source.report.inputs.get("weather", {}), **source.inputs.get("weather", {})}
    names = [
        name
        for name in all_methods()[source.method].uses_weather
        if name not in known or f"{SITE_WEATHER}.{name}" in (data or ())
    ]
    if not names:
        return {}
    advice = "Enter these once. Every source of this report uses them, and so will next year's report."
    return {SITE_WEATHER: Group(children=controls_for(Weather, names), label="Weather at the site", help=advice)}


def _offers(source: Source, data: Any, chosen: ChosenOperation) -> Offers:
    uploads = [upload for upload in source.report.uploads.all() if not upload.is_workbook]
    named = data.getlist("file") if data else names_in(source.inputs)
    outlines = [upload.outline for upload in uploads if upload.name in named or not named]
    return {
        OperationPath: chosen,
        Bases: chosen.further_bases(),
        Variables: chosen.variables(),
        ProductKey: products_of(source.report),
        Variants: chosen.variants(),
        FileNames: [upload.name for upload in uploads if upload.name in named or upload.kind in ("", source.method)],
        ColumnName: dict.fromkeys(
            name for outline in outlines for name in [*outline.get("tags", []), *outline["headings"]]
        ),
        Location: dict.fromkeys(location for outline in outlines for location in outline["locations"]),
    }
