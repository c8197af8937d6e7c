"""A facility's tanks, stacks and outfalls, which are entered once and serve every year's report."""

from typing import Any

from django.db import models
from django.urls import reverse

from reporting.models.base import Record
from reporting.models.facilities import Facility, unique_name


class Tank(Record):
    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="tanks")
    name = models.CharField(max_length=200, help_text="Such as its number on the site plan.")
    # The keys of a source that describe the tank, such as `diameter`.
    inputs = models.JSONField()

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [unique_name("facility", name="one_tank_a_name")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("tank-edit", args=[self.pk])

    def written(self) -> dict[str, Any]:
        """Return the inputs that this tank adds to a source."""
        return {"tank": self.name, **self.inputs}


class ReleasePoint(Record):
    organisation_path = "facility.organisation"

    facility = models.ForeignKey(Facility, models.CASCADE, related_name="release_points")
    # The point's id in the document. Sources name it by this key, which stays the same if the name changes.
    key = models.CharField("id", max_length=200)
    name = models.CharField(max_length=200, help_text="Such as its name or number in the licence.")
    # The other keys that a release point has in the document.
    inputs = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [
            models.UniqueConstraint(
                fields=["facility", "key"],
                name="one_release_point_a_key",
                violation_error_message="Another release point of this facility has this id. Choose another.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("release-point-edit", args=[self.pk])

    def written(self) -> dict[str, Any]:
        return {"id": self.key, **({"name": self.name} if self.name != self.key else {}), **self.inputs}
