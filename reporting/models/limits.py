"""A facility's licence limits."""

import datetime
from typing import Any

from django.db import models
from django.db.models import Q

from calculations.document.limits import KINDS, Limit
from factors.substances import label
from factors.units import typeset
from reporting.models.base import Record
from reporting.models.facilities import Facility, unique_name


class LicenceLimit(Record):
    """A limit in the facility's licence. A report includes the limit if it applied on any day of the period."""

    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="limits")
    name = models.CharField(max_length=200, help_text="Such as the licence's condition.")
    period_start = models.DateField(
        "first day", null=True, blank=True, help_text="Leave this empty if the limit has always applied."
    )
    period_end = models.DateField(
        "last day", null=True, blank=True, help_text="Leave this empty if the limit still applies."
    )
    # The keys that a limit has in the document, without `id`.
    inputs = models.JSONField()

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [unique_name("facility", name="one_limit_a_name")]

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def during(start: datetime.date, end: datetime.date) -> Q:
        return (Q(period_start=None) | Q(period_start__lte=end)) & (Q(period_end=None) | Q(period_end__gte=start))

    def written(self) -> dict[str, Any]:
        return {"id": self.name, **self.inputs}

    @property
    def summary(self) -> str:
        kind = next(kind for kind in KINDS if kind in self.inputs)
        allowed = typeset(self.inputs[kind]) if isinstance(self.inputs[kind], str) else KINDS[kind].lower()
        subject = label(self.inputs["substance"]) if "substance" in self.inputs else "Opacity"
        key = self.inputs.get("source")
        named = self.facility.reports.filter(sources__key=key or "").values_list("sources__name", flat=True).first()
        source = named or key or "the whole facility"
        terms = Limit.model_validate(self.written() | {"id": "-"}).terms
        return f"{subject} from {source}: {allowed}" + f", {terms}" * bool(terms)
