"""Earlier years' totals, imported from a table."""

from django.db import models

from reporting.models.base import Record
from reporting.models.facilities import Facility
from reporting.models.reports import period_label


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

    class Meta:
        ordering = ["-period_end", "id"]
        constraints = [models.UniqueConstraint(fields=["facility", "period_start"], name="one_past_year_a_period")]

    def __str__(self) -> str:
        return f"Imported year {self.period}"

    @property
    def period(self) -> str:
        return period_label(self.period_start, self.period_end)
