from django.db import models

from reporting.models.reports import Report


class Recalculation(models.Model):
    """A draft to recalculate after factors changed. One that is done stays until the next change, for the count."""

    report = models.OneToOneField(Report, models.CASCADE, primary_key=True, related_name="+")
    claimed_at = models.DateTimeField(null=True)
    done = models.BooleanField(default=False, db_index=True)

    def __str__(self) -> str:
        return f"Recalculation of {self.report_id}"
