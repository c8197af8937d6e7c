"""The sector inventory, its unreported plants, and a report among its peers."""

from typing import Any

from rest_framework import serializers

from calculations.inputs import ProductKey
from calculations.studies.greenhouse import CO2_NAMES
from factors.substances import SUBSTANCES
from reporting import models
from reporting.api.serializers.common import TIMES, Own, RecordSerializer, Strict
from reporting.models.sector import DEFAULT_PRODUCT
from reporting.results.sector_figures import CO2E


class Seen(Own):
    def get_queryset(self) -> Any:
        return models.Facility.objects.visible_to(self.context["request"].user)


class UnreportedPlantSerializer(RecordSerializer):
    facility = Seen(models.Facility, required=False, allow_null=True)

    class Meta:
        model = models.UnreportedPlant
        fields = ["id", "name", "facility", "year", "product", "production", "basis", *TIMES]


class SectorQuerySerializer(Strict):
    year = serializers.IntegerField(
        required=False, min_value=1970, max_value=2200, help_text="The year in which the reporting period ends."
    )
    measure = serializers.ChoiceField(
        [*SUBSTANCES, *CO2_NAMES, CO2E],
        required=False,
        help_text="One substance or greenhouse total. The default is all of them.",
    )
    product = serializers.CharField(default=DEFAULT_PRODUCT, help_text="The product that `kg_per_t` is per tonne of.")

    def validate_product(self, name: str) -> str:
        try:
            return ProductKey().check(name)
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None


class SectorPeriodSerializer(serializers.Serializer[Any]):
    start = serializers.DateField()
    end = serializers.DateField()


class SectorRowSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    estimated = serializers.BooleanField()
    published = serializers.BooleanField(help_text="Whether the figure comes from a published year.")
    kg = serializers.FloatField(
        allow_null=True,
        help_text="Null where the facility did not estimate it, or no report gives a factor to estimate with.",
    )
    not_estimated = serializers.CharField(
        allow_blank=True,
        help_text="The facility's reason for not estimating the substance. A `kg` beside it is partial.",
    )
    product = serializers.CharField()
    tonnes = serializers.FloatField(allow_null=True)
    kg_per_t = serializers.FloatField(allow_null=True)
    versions = serializers.ListField(child=serializers.UUIDField())
    reports = serializers.ListField(child=serializers.UUIDField())
    plant = serializers.UUIDField(allow_null=True)
    working = serializers.CharField(allow_blank=True)
    days = serializers.IntegerField(help_text="The days that the row's figure covers.")
    days_in_year = serializers.IntegerField()
    periods = SectorPeriodSerializer(many=True, help_text="The periods of the reports. An estimate has no periods.")
    apportioned = serializers.BooleanField(help_text="Whether an estimate's production was shared out by days.")


class SectorYearSerializer(serializers.Serializer[Any]):
    year = serializers.IntegerField()
    measure = serializers.CharField()
    reported_kg = serializers.FloatField(allow_null=True)
    estimated_kg = serializers.FloatField(allow_null=True)
    published_kg = serializers.FloatField(
        allow_null=True, help_text="From a published year, for the facilities that have no accepted report."
    )
    unmatched = serializers.IntegerField(
        help_text="How many facilities with a reported row have no match in the published year, and may count twice."
    )
    total_kg = serializers.FloatField(
        allow_null=True, help_text="The sum of the three parts. It is null if the substance is unknown."
    )
    incomplete = serializers.BooleanField(help_text="Whether the totals lack an emission that is not estimated.")
    not_estimated = serializers.IntegerField(help_text="How many facilities marked the substance as not estimated.")
    mean_kg_per_t = serializers.FloatField(allow_null=True)
    without = serializers.IntegerField(
        help_text="How many facilities have an accepted report with no figure for this measure, and no reason."
    )
    rows = SectorRowSerializer(
        many=True,
        help_text="The reported rows, from the highest kg per tonne down, then the published rows, and the estimates.",
    )
    transitions = SectorRowSerializer(
        many=True, help_text="Accepted reports that would give a facility over twelve months. They are in no total."
    )


class PeerSerializer(serializers.Serializer[Any]):
    measure = serializers.CharField()
    kg_per_t = serializers.FloatField()
    lowest = serializers.FloatField()
    mean = serializers.FloatField()
    highest = serializers.FloatField()
    rank = serializers.IntegerField(help_text="Rank 1 is the facility that emits most per tonne.")
    of = serializers.IntegerField()


class PublishedPeerSerializer(serializers.Serializer[Any]):
    measure = serializers.CharField()
    kg = serializers.FloatField(help_text="This report's emission to the media that the published year covers.")
    lowest = serializers.FloatField()
    median = serializers.FloatField()
    highest = serializers.FloatField()
    rank = serializers.IntegerField(help_text="Rank 1 is the facility that emits most.")
    of = serializers.IntegerField()


class PublishedPeersSerializer(serializers.Serializer[Any]):
    year = serializers.IntegerField()
    media = serializers.CharField()
    anzsic = serializers.CharField(allow_blank=True, help_text="The class that the peers are in.")
    rows = PublishedPeerSerializer(many=True)


class PeersSerializer(serializers.Serializer[Any]):
    year = serializers.IntegerField(allow_null=True, help_text="The year of the other facilities' reports.")
    product = serializers.CharField(allow_null=True)
    rows = PeerSerializer(many=True)
    published = PublishedPeersSerializer(
        allow_null=True, help_text="Null if no published year is loaded up to this one."
    )
