"""A report's sources, their evidence, and the explanations of its warnings."""

from typing import Any

from django.db import models
from django.db.models import Q
from django.urls import reverse

from calculations.core.destinations import destination_choices
from reporting.models.base import Record, StoredFile
from reporting.models.facilities import EquipmentCount, ProcessUnit, StackTest
from reporting.models.plant_items import Tank
from reporting.models.reports import Report


class Source(Record):
    organisation_path = "report.facility.organisation"

    report = models.ForeignKey(Report, models.CASCADE, related_name="sources")
    # The source's id in the document. It stays the same from year to year.
    key = models.CharField("id", max_length=200)
    position = models.PositiveIntegerField(default=0, editable=False)
    name = models.CharField(max_length=200, blank=True)
    method = models.CharField(max_length=40)
    destination = models.CharField(max_length=40, choices=destination_choices)
    process_unit = models.ForeignKey(ProcessUnit, models.RESTRICT, null=True, blank=True, related_name="sources")
    use_devices = models.BooleanField("apply the unit's control devices", default=False)
    stack_test = models.ForeignKey(StackTest, models.RESTRICT, null=True, blank=True, related_name="sources")
    tank = models.ForeignKey(Tank, models.RESTRICT, null=True, blank=True, related_name="sources")
    equipment = models.ManyToManyField(EquipmentCount, blank=True, related_name="sources")
    approved_factors: "models.ManyToManyField[Any, Any]" = models.ManyToManyField(
        "SiteFactor", blank=True, related_name="sources"
    )
    cross_checks = models.ForeignKey(
        "self",
        models.RESTRICT,
        null=True,
        blank=True,
        related_name="checked_by",
        verbose_name="cross-checks",
        help_text="A cross-check is a second estimate of another source. It is compared, and never added to totals.",
    )
    comment = models.TextField(blank=True, max_length=4000)
    # The method's other inputs, as the document holds them.
    inputs = models.JSONField(default=dict, blank=True)
    # The keys of `inputs` that still hold last year's figures, and that no one has confirmed.
    carried = models.JSONField(default=list, editable=False)

    class Meta:
        ordering = ["position", "created_at", "id"]
        constraints = [
            models.UniqueConstraint(
                fields=["report", "key"],
                name="one_source_a_key",
                violation_error_message="Another source of this report has this id. Choose another.",
            )
        ]

    def __str__(self) -> str:
        return self.name or self.key

    def get_absolute_url(self) -> str:
        return reverse("source-edit", args=[self.pk])

    @classmethod
    def sent_to(cls, jurisdiction: str) -> Q:
        return Q(report__facility__jurisdiction=jurisdiction) & ~Q(report__status__in=Report.EDITABLE)

    def snapshot(self) -> dict[str, Any]:
        links = {"equipment counts": self.equipment.all(), "approved factors": self.approved_factors.all()}
        return {
            **self.own_snapshot(),
            **{label: [str(record) for record in records] for label, records in links.items()},
        }

    def own_snapshot(self) -> dict[str, Any]:
        return super().snapshot()


class Attachment(StoredFile):
    """Evidence for a source."""

    organisation_path = "source.report.facility.organisation"

    source = models.ForeignKey(Source, models.CASCADE, related_name="attachments")

    class Meta:
        ordering = ["created_at", "id"]

    @classmethod
    def sent_to(cls, jurisdiction: str) -> Q:
        return Q(source__in=Source.objects.filter(Source.sent_to(jurisdiction)))


class Explanation(Record):
    """Why a warning is acceptable. It applies only while `figures`, a hash of the warning's figures, matches."""

    organisation_path = "report.facility.organisation"

    report = models.ForeignKey(Report, models.CASCADE, related_name="explanations")
    check_id = models.CharField(max_length=40, editable=False)
    figures = models.CharField(max_length=64, editable=False)
    warning = models.TextField()
    text = models.TextField("explanation", max_length=4000)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["report", "check_id"], name="one_explanation_a_check")]

    def __str__(self) -> str:
        return self.warning[:80]
