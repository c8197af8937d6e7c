import datetime
from typing import Any

from django.db import models
from django.db.models import Q

from calculations.studies.limit_inputs import KINDS
from factors.substances import label
from factors.units import typeset
from reporting.models.base import Record
from reporting.models.facilities import Facility, unique_name


class LicenceLimit(Record):
    """A limit of the facility's licence. It goes into each report whose period it applied in, for any day."""

    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="limits")
    name = models.CharField(max_length=200, help_text="Such as the licence's condition.")
    first_day = models.DateField(null=True, blank=True, help_text="Empty if it has always applied.")
    last_day = models.DateField(null=True, blank=True, help_text="Empty if it still applies.")
    # The keys of a limit in the document, but for its id.
    inputs = models.JSONField()

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [unique_name("facility", name="one_limit_a_name")]

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def during(start: datetime.date, end: datetime.date) -> Q:
        return (Q(first_day=None) | Q(first_day__lte=end)) & (Q(last_day=None) | Q(last_day__gte=start))

    def written(self) -> dict[str, Any]:
        return {"id": self.name, **self.inputs}

    @property
    def summary(self) -> str:
        kind = next(kind for kind in KINDS if kind in self.inputs)
        allowed = typeset(self.inputs[kind]) if isinstance(self.inputs[kind], str) else KINDS[kind].lower()
        subject = label(self.inputs["substance"]) if "substance" in self.inputs else "Opacity"
        return f"{subject} from {self.inputs.get('source', 'the whole facility')}: {allowed}"

    def snapshot(self) -> dict[str, Any]:
        snapshot = super().snapshot()
        return {**snapshot, **snapshot.pop("inputs"), "inputs": None}
