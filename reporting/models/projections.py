"""Where a draft's year is heading."""

from django.db import models

from reporting.models.base import Scoped
from reporting.models.reports import Report


class Projection(Scoped):
    """A draft with its missing months filled at the rate so far. Only members see it, and it is not sealed."""

    organisation_path = "report.facility.organisation"

    report = models.OneToOneField(Report, models.CASCADE, related_name="projection")
    # The run that was projected.
    run_id = models.UUIDField()
    # One for each threshold and annual limit that is not passed yet. Each has its `kind` ("threshold" or "limit"),
    # `id`, `subject`, `unit`, `limit`, `so_far` and `projected`, the month it `passes_in` or None, and a `message`.
    items = models.JSONField(default=list)

    def __str__(self) -> str:
        return f"Projection of {self.report}"


class Alert(models.Model):
    """A record that a draft's members were warned of something, so that they are warned only once."""

    report = models.ForeignKey(Report, models.CASCADE, related_name="alerts")
    # Such as "month 2024-07", or "limit" and the limit's name.
    subject = models.CharField(max_length=250)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["report", "subject"], name="one_alert_a_subject")]

    def __str__(self) -> str:
        return self.subject
