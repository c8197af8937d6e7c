"""The request and response bodies for a report's months."""

from typing import Any

from rest_framework import serializers

from calculations.projection import LIMIT, THRESHOLD
from calculations.tables.options import COMMA, POINT
from reporting.api.serializers.common import Strict, described, engine

AMOUNTS = {
    "type": "object",
    "additionalProperties": {"type": "string", "nullable": True},
    "example": {"urea": "21000 t", "natural-gas": "64000 GJ"},
}
AMOUNTS_BODY = {"application/json": AMOUNTS}
MONTHLY = {"type": "object", "additionalProperties": {"type": "object", "additionalProperties": {"type": "string"}}}
SERIES = {"type": "object", "additionalProperties": engine("SeriesInfo")}


class MonthSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(help_text="Such as 2024-07. A month for which no source has a figure is left out.")
    substance = serializers.CharField()
    kg = serializers.FloatField()
    spread_kg = serializers.FloatField(help_text="The part of `kg` that is a longer time's figure, spread by days.")
    partial = serializers.BooleanField(help_text="Whether a source is left out, because its month is missing.")  # type: ignore[assignment]
    year_to_date_kg = serializers.FloatField()
    rolling_12_kg = serializers.FloatField(allow_null=True, help_text="Null unless all twelve months are known.")


class MonthsSerializer(serializers.Serializer[Any]):
    version = serializers.IntegerField(allow_null=True, help_text="The sealed version, or null for the draft.")
    months = MonthSerializer(many=True)


class SheetSerializer(Strict, serializers.Serializer[Any]):
    file = serializers.FileField(help_text="CSV, TSV, xlsx, xls or ods, with the months down or across.")
    decimal = serializers.ChoiceField([POINT, COMMA], required=False, help_text="For figures that do not show it.")


class SheetReadSerializer(serializers.Serializer[Any]):
    monthly = described(MONTHLY)
    series = described(SERIES)
    notes = serializers.ListField(child=serializers.CharField(), help_text="What was left out, assumed or replaced.")
    doubts = serializers.ListField(child=serializers.CharField(), help_text="What looks wrong in the sheet.")


class HeadingSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(help_text=f"`{LIMIT}` or `{THRESHOLD}`.")
    id = serializers.CharField()
    subject = serializers.CharField()
    unit = serializers.CharField()
    limit = serializers.FloatField()
    so_far = serializers.FloatField()
    projected = serializers.FloatField()
    passes_in = serializers.CharField(allow_null=True, help_text="The month, such as 2025-04.")
    message = serializers.CharField()


class ProjectionSerializer(serializers.Serializer[Any]):
    items = HeadingSerializer(many=True)
    sources_left_out = serializers.ListField(child=serializers.CharField(), help_text="Sources that have errors.")
