"""Earlier years' totals, imported from a table."""

from typing import Any

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from calculations.readers.history.places import PLACES
from factors.numbers import plain
from factors.substances import label
from reporting.models.base import Record
from reporting.models.facilities import Facility
from reporting.models.people import User
from reporting.models.reports import Report, period_label


class PastYear(Record):
    """One year of a facility that was reported elsewhere. It is history: never a draft, never due and never sealed."""

    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="past_years")
    period_start = models.DateField("first day")
    period_end = models.DateField("last day")
    # Each has a `substance`, a `destination` and its `kg`. The destination "air" is point and fugitive together.
    totals = models.JSONField()
    # The tonnes of each product, where they are known.
    tonnes = models.JSONField(default=dict, blank=True)
    origin = models.CharField("imported from", max_length=200)
    imported_by = models.ForeignKey(User, models.PROTECT, null=True, editable=False, related_name="+")

    class Meta:
        ordering = ["-period_end", "id"]
        constraints = [models.UniqueConstraint(fields=["facility", "period_start"], name="one_past_year_a_period")]

    def __str__(self) -> str:
        return f"Imported year {self.period}"

    def get_absolute_url(self) -> str:
        return reverse("past-year", args=[self.pk])

    @classmethod
    def sent_to(cls, jurisdiction: str) -> Q:
        """Match the jurisdiction's imported years, because each one stands where a filing would otherwise be owed."""
        return Q(facility__jurisdiction=jurisdiction)

    @staticmethod
    def has_report(*, submitted: bool) -> Exists:
        """Match the imported years that share a day with a report. A submitted report supersedes the imported year."""
        reports = Report.objects.filter(
            facility=OuterRef("facility"),
            period_start__lte=OuterRef("period_end"),
            period_end__gte=OuterRef("period_start"),
        )
        return Exists(reports.exclude(latest_version=None) if submitted else reports)

    def snapshot(self) -> dict[str, Any]:
        """Name each total, so that the history shows which figures a new import changed."""
        totals = {
            f"{label(total['substance'])} ({PLACES[total['destination']].lower()})": f"{plain(total['kg'])} kg"
            for total in self.totals
        }
        return {**super().snapshot(), "totals": totals}

    @property
    def period(self) -> str:
        return period_label(self.period_start, self.period_end)
