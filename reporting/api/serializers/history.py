"""A facility's imported years, and a regulator's published years."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from calculations.readers.history.places import EMITTED_TO
from calculations.readers.history.totals import History
from calculations.tables.options import COMMA, POINT
from reporting import models
from reporting.api.serializers.common import TIMES, Own, RecordSerializer, Strict, array, described, engine
from reporting.api.serializers.sector import Seen
from reporting.results.sector_published import published_years, substance_totals
from reporting.services.past_years import ADDED, REFUSED, REPLACED

_TOTALS = {
    "type": "array",
    "items": {
        "type": "object",
        "required": ["substance", "destination", "kg"],
        "properties": {
            "substance": engine("Substance"),
            "destination": {"type": "string", "description": "A destination's key, or `air` for point and fugitive."},
            "kg": {"type": "number", "minimum": 0},
        },
    },
}
_TONNES = {"type": "object", "additionalProperties": {"type": "number"}}


class PastYearSerializer(RecordSerializer):
    period = serializers.CharField(read_only=True)
    totals = described(_TOTALS, help_text="Leave out a figure that is unknown. A 0 is a stated zero.")
    tonnes = described(_TONNES, required=False, help_text="The tonnes of each product.")
    origin = serializers.CharField(max_length=200, required=False, help_text="Where the figures come from.")
    superseded = serializers.BooleanField(read_only=True, help_text="Whether a submitted report covers these days.")

    class Meta:
        model = models.PastYear
        fields = [
            "id",
            "facility",
            "period",
            "period_start",
            "period_end",
            "totals",
            "tonnes",
            "origin",
            "superseded",
            *TIMES,
        ]


class HistoryFileSerializer(Strict):
    file = serializers.FileField(help_text="CSV, TSV, xlsx, xls or ods, up to 30 MB.")
    year = serializers.CharField(
        required=False, help_text="Such as 2023-24. The year of a file that gives none, or the one year to read."
    )
    destination = serializers.ChoiceField(list(EMITTED_TO), required=False, help_text="Where the file gives none.")
    unit = serializers.ChoiceField(["kg", "t"], required=False, help_text="Where the file gives none.")
    decimal = serializers.ChoiceField([POINT, COMMA], required=False)
    sheet = serializers.CharField(required=False, help_text="The sheet's name, or * for every sheet.")


class PastYearsFileSerializer(HistoryFileSerializer):
    facility = Own(models.Facility)
    facility_in_file = serializers.CharField(
        required=False, help_text="If the file lists several facilities, the id or the name of yours."
    )


class UnrecognisedSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    rows = serializers.ListField(child=serializers.IntegerField(), help_text="Empty for a column's heading.")


class HistoryReadSerializer(serializers.Serializer[Any]):
    saved = serializers.BooleanField(help_text="False for a dry run.")
    files = described(array("FileAccount"), help_text="What became of each row and column.")
    unrecognised = UnrecognisedSerializer(many=True, help_text="The names whose figures were left out.")
    blanks = serializers.IntegerField(help_text="How many cells have no figure. They are unknown, and not zero.")


def history_read(history: History, *, saved: bool) -> dict[str, Any]:
    """Give the keys of `HistoryReadSerializer`."""
    return {
        "saved": saved,
        "files": [vars(account) for account in history.accounts],
        "unrecognised": [{"name": name, "rows": rows} for name, rows in history.unrecognised.items()],
        "blanks": history.blanks,
    }


class PlannedYearSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField(source="record.pk", allow_null=True, help_text="Null for a year that is not saved.")
    period = serializers.CharField()
    period_start = serializers.DateField()
    period_end = serializers.DateField()
    outcome = serializers.CharField(help_text=f"`{ADDED}`, `{REPLACED}` or `{REFUSED}`.")
    reason = serializers.CharField(allow_blank=True, help_text="Why the year is refused.")
    totals = described(_TOTALS)
    tonnes = described(_TONNES)


class PastYearsImportedSerializer(HistoryReadSerializer):
    years = PlannedYearSerializer(many=True)


class PublishedTotalSerializer(serializers.Serializer[Any]):
    substance = serializers.CharField()
    kg = serializers.FloatField()
    facilities = serializers.IntegerField()


class PublishedYearSerializer(RecordSerializer):
    period = serializers.CharField(read_only=True)
    destinations = serializers.ListField(child=serializers.CharField(), read_only=True)

    class Meta:
        model = models.PublishedYear
        fields = ["id", "year", "period", "period_start", "period_end", "destinations", "origin", *TIMES]


class MatchSerializer(Strict):
    facility = Seen(models.Facility)
    published_id = serializers.CharField(allow_blank=True, help_text="Empty if the year does not list the facility.")
    by_regulator = serializers.BooleanField(read_only=True, help_text="False for a match by name.")


class PublishedYearDetailSerializer(PublishedYearSerializer):
    totals = serializers.SerializerMethodField()
    matches = serializers.SerializerMethodField()

    class Meta(PublishedYearSerializer.Meta):
        fields = [*PublishedYearSerializer.Meta.fields, "totals", "matches"]

    @extend_schema_field(PublishedTotalSerializer(many=True))
    def get_totals(self, year: models.PublishedYear) -> Any:
        return substance_totals(year.facilities.all())

    @extend_schema_field(MatchSerializer(many=True))
    def get_matches(self, year: models.PublishedYear) -> Any:
        matches = published_years(self.context["request"].user, year.year)[year.year].matches
        return [
            {"facility": pk, "published_id": listed.published_id if listed else "", "by_regulator": by_regulator}
            for pk, (listed, by_regulator) in matches.items()
        ]


class PublishedYearLoadedSerializer(HistoryReadSerializer):
    id = serializers.UUIDField(allow_null=True, help_text="Null for a dry run.")
    period = serializers.CharField()
    replaces = serializers.BooleanField(help_text="Whether it takes the place of a year that was already loaded.")
    facilities = serializers.IntegerField()
    totals = PublishedTotalSerializer(many=True)
