"""Forms for the records' own fields. They read and check what was typed; the services save it."""

import copy
from collections.abc import Iterable
from typing import Any

from django import forms
from django.db.models import BLANK_CHOICE_DASH
from django.utils import timezone
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calculations.core.errors import Problem
from reporting.forms.generated import InputsForm, product_suggestions
from reporting.forms.official_lists import anzsic_options
from reporting.models import (
    ControlDevice,
    Facility,
    Invitation,
    LicenceLimit,
    Membership,
    Organisation,
    ProcessUnit,
    Record,
    ReleasePoint,
    Report,
    StackTest,
    Tank,
    UnreportedPlant,
)
from reporting.services.plant_templates import PLANTS


class PageForm(forms.Form):
    """A form that may also have generated `inputs`, and that shows a service's problems beside its fields."""

    inputs: InputsForm | None = None

    def add_problem(self, problem: Problem) -> None:
        if self.inputs is not None and self.inputs.place(problem):
            return
        if problem.field in self.fields:
            self.add_error(problem.field, problem.message)
        else:
            self.add_error(None, ": ".join(filter(None, [problem.place, problem.message])))

    @property
    def faulty(self) -> bool:
        return bool(self.errors or (self.inputs and self.inputs.errors))


class RecordForm(forms.ModelForm[Any], PageForm):
    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, record: Record, **kwargs: Any) -> None:
        super().__init__(data, instance=copy.copy(record), **kwargs)
        self.adding = record._state.adding
        self.initial["seen"] = record.revision
        for field in self.fields.values():
            if isinstance(field.widget, forms.Textarea):
                field.widget.attrs["rows"] = 2
            if isinstance(field, forms.ModelChoiceField):
                field.empty_label = "None"
            elif isinstance(field, forms.ChoiceField) and BLANK_CHOICE_DASH[0] in (choices := list[Any](field.choices)):  # type: ignore[arg-type]
                field.choices = [("", "Choose" if field.required else "Not stated"), *choices[1:]]
            if isinstance(field, forms.DateField):
                field.widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")

    @property
    def values(self) -> dict[str, Any]:
        return {name: value for name, value in self.cleaned_data.items() if name in (self._meta.fields or ())}

    @property
    def revision(self) -> int | None:
        return self.cleaned_data.get("seen")

    def limit(self, name: str, queryset: Any, empty: str | None = "None") -> None:
        """Offer only these records in a choice."""
        field: Any = self.fields[name]
        field.queryset, field.empty_label = queryset, empty


class OrganisationForm(RecordForm):
    class Meta:
        model = Organisation
        fields = ["name", "abn"]


class MembershipForm(RecordForm):
    class Meta:
        model = Membership
        fields = ["role"]


class InvitationForm(RecordForm):
    class Meta:
        model = Invitation
        fields = ["email", "role"]
        help_texts = {"role": Membership._meta.get_field("role").help_text}


class FacilityForm(RecordForm):
    class Meta:
        model = Facility
        fields = ["name", "jurisdiction", "abn", "anzsic", "address", "reporting_year", "latitude", "longitude"]
        help_texts = {"anzsic": "The facility's main industry. To jump to a class, type its four digits."}

    def __init__(self, data: Any, record: Facility, **kwargs: Any) -> None:
        super().__init__(data, record, **kwargs)
        self.fields["anzsic"].widget = forms.Select(choices=anzsic_options(record.anzsic))


def _years() -> list[tuple[int, str]]:
    this_year = timezone.localdate().year
    return [
        (year, f"{year - 1}–{year % 100:02} (or calendar {year})") for year in range(this_year + 1, this_year - 9, -1)
    ]


class NewFacilityForm(FacilityForm):
    plant = forms.ChoiceField(
        label="Start from a plant template",
        choices=[("", "No template"), *PLANTS.items()],
        required=False,
        help_text="A template adds the usual process units and sources. You can change all of them.",
    )
    year = forms.TypedChoiceField(
        label="First report",
        choices=_years,
        coerce=int,
        initial=lambda: Facility().last_full_year(timezone.localdate())[1].year,
    )
    field_order = ["name", "jurisdiction", "plant", "year"]


class ProcessUnitForm(RecordForm):
    class Meta:
        model = ProcessUnit
        fields = ["name", "retired_on", "description"]


class ControlDeviceForm(RecordForm):
    class Meta:
        model = ControlDevice
        fields = ["name", "kind"]
        help_texts = {
            "kind": "A device only removes. For what it makes, such as a flare's NOx or an SCR's ammonia, add a source."
        }


class StackTestForm(RecordForm):
    class Meta:
        model = StackTest
        fields = ["name", "process_unit", "flow_basis", "concentration_basis"]

    def __init__(self, data: Any, record: StackTest) -> None:
        super().__init__(data, record)
        self.limit("process_unit", record.facility.process_units.all())


class TankForm(RecordForm):
    class Meta:
        model = Tank
        fields = ["name"]


class ReleasePointForm(RecordForm):
    class Meta:
        model = ReleasePoint
        fields = ["name"]


class ReportForm(RecordForm):
    class Meta:
        model = Report
        fields = ["period_start", "period_end"]


class SectionsForm(RecordForm):
    """Carries a report's revision, for pages that edit only its generated inputs."""

    class Meta:
        model = Report
        fields: list[str] = []


class EquipmentForm(PageForm):
    seen = forms.CharField(widget=forms.HiddenInput)


class LimitForm(RecordForm):
    class Meta:
        model = LicenceLimit
        fields = ["name", "period_start", "period_end"]


class _SuggestingInput(forms.TextInput):
    """A text box that suggests some values, and accepts any other."""

    def __init__(self, suggestions: list[str]) -> None:
        super().__init__({"autocomplete": "off"})
        self.suggestions = suggestions

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        box = super().render(name, value, {**(attrs or {}), "list": f"{name}-suggestions"}, renderer)
        options = format_html_join("", '<option value="{}"></option>', ([text] for text in self.suggestions))
        return format_html('{}<datalist id="{}-suggestions">{}</datalist>', box, name, options)


class UnreportedPlantForm(RecordForm):
    class Meta:
        model = UnreportedPlant
        fields = ["name", "facility", "year", "product", "production", "basis"]

    def __init__(self, data: Any, record: UnreportedPlant, products: Iterable[str] = ()) -> None:
        super().__init__(data, record)
        self.initial["product"] = record.product_name
        self.fields["product"].widget = _SuggestingInput(product_suggestions(products))
        self.fields["facility"].queryset = Facility.objects.filter(jurisdiction=record.jurisdiction)  # type: ignore[attr-defined]
