"""A facility, and the parts of it that outlive a reporting year."""

import datetime
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models import Q
from django.urls import reverse

from calculations.equations.leaks import SERVICES, TYPES, describe
from reporting.models.base import Record
from reporting.models.people import Jurisdiction, Organisation, validate_abn

BASES = {"dry": "Dry", "wet": "Wet"}


def unique_name(*fields: str, name: str) -> models.UniqueConstraint:
    message = "This name is already in use here. Choose another."
    return models.UniqueConstraint(fields=[*fields, "name"], name=name, violation_error_message=message)


class Facility(Record):
    class Year(models.TextChoices):
        FINANCIAL = "financial", "1 July to 30 June"
        CALENDAR = "calendar", "Calendar year, by agreement with the agency"

    organisation_path = "organisation"

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="facilities")
    name = models.CharField(max_length=200)
    abn = models.CharField("ABN", max_length=14, blank=True, validators=[validate_abn])
    anzsic = models.CharField(
        "ANZSIC class",
        max_length=4,
        blank=True,
        validators=[RegexValidator(r"^[0-9]{4}\Z", "An ANZSIC class has four digits.")],
    )
    address = models.CharField(max_length=200, blank=True)
    latitude = models.FloatField(
        null=True,
        blank=True,
        validators=[
            MinValueValidator(-90),
            MaxValueValidator(0, "Australia is south of the equator. Add a minus sign."),
        ],
        help_text="In degrees. South is negative.",
    )
    longitude = models.FloatField(
        null=True, blank=True, validators=[MinValueValidator(-180), MaxValueValidator(180)], help_text="In degrees."
    )
    jurisdiction = models.CharField(max_length=3, choices=Jurisdiction, db_index=True)
    reporting_year = models.CharField(max_length=10, choices=Year, default=Year.FINANCIAL)

    class Meta:
        verbose_name_plural = "facilities"
        ordering = ["name", "id"]
        constraints = [unique_name("organisation", name="one_facility_a_name")]
        indexes = [models.Index(fields=["name", "id"], name="order_of_facilities")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("facility", args=[self.pk])

    @classmethod
    def sent_to(cls, jurisdiction: str) -> Q:
        """Match every facility in the jurisdiction, so that the regulator can see which are overdue."""
        return Q(jurisdiction=jurisdiction)

    def year_ending(self, year: int) -> tuple[datetime.date, datetime.date]:
        """Return the first and last day of the reporting year that ends in `year`."""
        if self.reporting_year == self.Year.CALENDAR:
            return datetime.date(year, 1, 1), datetime.date(year, 12, 31)
        return datetime.date(year - 1, 7, 1), datetime.date(year, 6, 30)

    def year_holding(self, day: datetime.date) -> tuple[datetime.date, datetime.date]:
        year = self.year_ending(day.year)
        return year if day <= year[1] else self.year_ending(day.year + 1)

    def last_full_year(self, today: datetime.date) -> tuple[datetime.date, datetime.date]:
        this_year = self.year_ending(today.year)
        return this_year if this_year[1] < today else self.year_ending(today.year - 1)


class ProcessUnit(Record):
    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="process_units")
    name = models.CharField(max_length=200)
    description = models.TextField(blank=True, max_length=2000)
    retired_on = models.DateField(
        null=True,
        blank=True,
        help_text="The day the unit was shut down for good. Later reports need no source for the unit.",
    )

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [unique_name("facility", name="one_unit_a_name")]

    def __str__(self) -> str:
        return self.name


class ControlDevice(Record):
    class Kind(models.TextChoices):
        WET_SCRUBBER = "wet-scrubber", "Wet scrubber"
        FIBRE_FILTER = "wetted-fibre-filter", "Wetted fibre filter"
        FABRIC_FILTER = "fabric-filter", "Fabric filter (baghouse)"
        CYCLONE = "cyclone", "Cyclone"
        PRECIPITATOR = "electrostatic-precipitator", "Electrostatic precipitator"
        ABSORBER = "absorber", "Absorber or acid scrubber"
        SCR = "scr", "Selective catalytic reduction (SCR)"
        FLARE = "flare", "Flare"
        OXIDISER = "oxidiser", "Thermal or catalytic oxidiser"
        CARBON_BED = "carbon-bed", "Activated carbon bed"
        VAPOUR_RECOVERY = "vapour-recovery", "Vapour recovery"
        DRIFT_ELIMINATOR = "drift-eliminator", "Drift eliminator"
        WATERING = "watering", "Watering"
        OTHER = "other", "Other"

    organisation_path = "process_unit.facility.organisation"

    process_unit = models.ForeignKey(ProcessUnit, models.CASCADE, related_name="control_devices")
    name = models.CharField(max_length=200)
    kind = models.CharField(max_length=30, choices=Kind, default=Kind.OTHER)
    efficiency = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [unique_name("process_unit", name="one_device_a_name")]

    def __str__(self) -> str:
        return self.name

    def written(self) -> dict[str, Any]:
        return {"name": self.name, "efficiency": self.efficiency}


class EquipmentCount(Record):
    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="equipment_counts")
    stream = models.CharField(max_length=200, blank=True)
    type = models.CharField(max_length=30, choices=TYPES)
    service = models.CharField(max_length=20, choices=SERVICES)
    count = models.PositiveIntegerField()
    hours = models.CharField("hours in service", max_length=40, blank=True)
    composition = models.JSONField()

    class Meta:
        ordering = ["created_at", "id"]

    def __str__(self) -> str:
        return ": ".join(filter(None, [self.stream, f"{self.count:,} × {describe(self.type, self.service).lower()}"]))

    def written(self) -> dict[str, Any]:
        names = ("stream", "type", "service", "count", "hours", "composition")
        return {name: value for name in names if (value := getattr(self, name)) not in ("", None)}


class StackTest(Record):
    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="stack_tests")
    name = models.CharField(max_length=200, help_text="Such as the stack and the test report's number.")
    process_unit = models.ForeignKey(ProcessUnit, models.SET_NULL, null=True, blank=True, related_name="stack_tests")
    flow_basis = models.CharField(
        max_length=3, choices=BASES, blank=True, help_text="A dry unit, such as dscfm, needs no choice here."
    )
    concentration_basis = models.CharField(max_length=3, choices=BASES, blank=True, help_text="The default is dry.")

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [unique_name("facility", name="one_test_a_name")]

    def __str__(self) -> str:
        return self.name

    def written(self) -> dict[str, Any]:
        """Return the inputs that this test adds to a source."""
        keys = {"test": self.name, "flow_basis": self.flow_basis, "concentration_basis": self.concentration_basis}
        return {**{key: value for key, value in keys.items() if value}, "runs": self.run_inputs}

    @property
    def run_inputs(self) -> list[dict[str, Any]]:
        return [run.inputs for run in self.runs.all()]

    def snapshot(self) -> dict[str, Any]:
        return {**super().snapshot(), "runs": list(self.runs.values_list("inputs", flat=True))}


class StackTestRun(models.Model):
    """One run, saved and shown with its test. `inputs` has the keys of a run in the document."""

    test = models.ForeignKey(StackTest, models.CASCADE, related_name="runs")
    number = models.PositiveSmallIntegerField()
    inputs = models.JSONField()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["test", "number"], name="one_run_a_number")]

    def __str__(self) -> str:
        return f"Run {self.number}"
