"""The few figures of each report that trends and the company's view read, so that they open no result."""

from django.db import models

from reporting.models.base import Scoped
from reporting.models.reports import Report, Version


class ReportFigures(Scoped):
    """A copy from a report's latest version, or from its draft's run if it has never been submitted."""

    organisation_path = "report.facility.organisation"

    report = models.OneToOneField(Report, models.CASCADE, related_name="figures")
    # Where the figures came from: a version, or else a run and the release that calculated it.
    version = models.OneToOneField(Version, models.CASCADE, null=True, related_name="+")
    run_id = models.UUIDField(null=True)
    release = models.CharField(max_length=20)
    # `kg` has the emissions by destination and then by substance, and `tonnes` has the production by product.
    # `not_estimated` has the destinations that each such substance may go to. `faults` has the codes of what makes the
    # figures incomplete, and `exceeded` has the `id` and `message` of each exceeded limit.
    figures = models.JSONField()

    class Meta:
        verbose_name_plural = "report figures"

    def __str__(self) -> str:
        return f"Figures of {self.report}"
