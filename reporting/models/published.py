"""A year of the NPI's published data, as a regulator loaded it."""

from django.db import models
from django.db.models import Q
from django.urls import reverse

from calculations.readers.history.places import covered_by
from reporting.models.base import Record, Scoped
from reporting.models.people import Jurisdiction, User
from reporting.models.reports import period_label


class PublishedYear(Record):
    """One jurisdiction's published emissions for one year. It is history, and no part of any filing."""

    organisation_path = ""
    members_see = False

    jurisdiction = models.CharField(max_length=3, choices=Jurisdiction, editable=False)
    period_start = models.DateField("first day")
    period_end = models.DateField("last day")
    # The year of the sector inventory that it counts in, which is the year that it ends in.
    year = models.PositiveSmallIntegerField()
    # The destinations that the file has figures for. "air" is point and fugitive together.
    destinations = models.JSONField()
    # The regulator's own matches: by a registered facility's id, its `published_id`, or "" if it is not listed.
    matches = models.JSONField(default=dict, blank=True)
    origin = models.CharField("loaded from", max_length=200)
    loaded_by = models.ForeignKey(User, models.PROTECT, editable=False, related_name="+")

    class Meta:
        ordering = ["-year", "id"]
        constraints = [models.UniqueConstraint(fields=["jurisdiction", "year"], name="one_published_year_each")]

    def __str__(self) -> str:
        return f"Published year {self.period}"

    def get_absolute_url(self) -> str:
        return reverse("published-year", args=[self.pk])

    @classmethod
    def sent_to(cls, jurisdiction: str) -> Q:
        return Q(jurisdiction=jurisdiction)

    @property
    def period(self) -> str:
        return period_label(self.period_start, self.period_end)

    @property
    def covered(self) -> set[str]:
        """The destinations of a report that these figures include."""
        return {destination for place in self.destinations for destination in covered_by(place)}

    @property
    def media(self) -> str:
        """Name the media that the figures cover, such as "air and water"."""
        *first, last = [name for name in ("air", "water", "land") if any(name in place for place in self.destinations)]
        return f"{', '.join(first)} and {last}" if first else last


class PublishedFacility(Scoped):
    """A facility in a published year. It need not be registered here."""

    organisation_path = ""
    members_see = False

    published_year = models.ForeignKey(PublishedYear, models.CASCADE, related_name="facilities")
    published_id = models.CharField(max_length=200)
    name = models.CharField(max_length=200)
    business = models.CharField(max_length=200, blank=True)
    anzsic = models.CharField("ANZSIC class", max_length=4, blank=True)
    suburb = models.CharField(max_length=200, blank=True)
    # By substance, the emissions to all of the destinations that the file gives.
    kg = models.JSONField()

    class Meta:
        verbose_name_plural = "published facilities"
        ordering = ["name", "published_id"]
        constraints = [
            models.UniqueConstraint(fields=["published_year", "published_id"], name="one_published_facility_an_id")
        ]

    def __str__(self) -> str:
        number = f"id {self.published_id}" if not self.published_id.startswith(self.name) else ""
        about = ", ".join(filter(None, [self.business, self.suburb, number]))
        return f"{self.name} ({about})" if about else self.name

    @classmethod
    def sent_to(cls, jurisdiction: str) -> Q:
        return Q(published_year__jurisdiction=jurisdiction)
