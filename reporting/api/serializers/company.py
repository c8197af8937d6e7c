"""A report's change since last year, and the company's view."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from calculations.inputs import ProductKey
from calculations.studies.change.parts import CAUSES
from reporting.api.serializers.common import Strict
from reporting.results.change import SubstanceChange
from reporting.results.company import Company
from reporting.results.filed_years import BASES

Shape = serializers.Serializer[Any]


def _mass(help_text: str) -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=help_text)


def _texts(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), help_text=help_text)


def _basis() -> serializers.CharField:
    return serializers.CharField(allow_blank=True, help_text=f"One of: {', '.join(BASES)}. It is empty for no report.")


class FiledYearSerializer(Shape):
    period = serializers.CharField(source="label")
    period_start = serializers.DateField(source="period.start")
    period_end = serializers.DateField(source="period.end")
    basis = _basis()
    report = serializers.UUIDField(allow_null=True, help_text="Null for an imported year.")
    status = serializers.CharField(allow_blank=True, help_text="The report's status.")


class TrendPointSerializer(Shape):
    period = serializers.CharField()
    kg = _mass("Null where there is no figure.")
    basis = _basis()
    partial = serializers.BooleanField()  # type: ignore[assignment]
    not_estimated = serializers.BooleanField()


class ChangePartSerializer(Shape):
    cause = serializers.CharField(help_text=f"One of: {', '.join(CAUSES)}.")
    kg = serializers.FloatField()
    source = serializers.CharField(allow_null=True)  # type: ignore[assignment]
    detail = serializers.CharField()


class SubstanceChangeSerializer(Shape):
    substance = serializers.CharField()
    destinations = _texts("The destinations that every figure here is for, apart from `not_compared_kg`.")
    last_year = TrendPointSerializer(source="before", allow_null=True)
    this_year = TrendPointSerializer(source="now")
    change_kg = _mass("Null if either year has no figure, or is not estimated in full.")
    change_pct = _mass("Null if there is no change, or last year's figure is zero.")
    not_compared_kg = _mass("This year's emission to destinations for which the imported year has no figure.")
    trend = TrendPointSerializer(many=True)
    parts = serializers.SerializerMethodField(help_text="They add up to the change. Null if it cannot be split.")
    sentences = _texts("The parts in words.")
    remark = serializers.CharField(allow_blank=True, help_text="Why the change cannot be split.")

    @extend_schema_field(ChangePartSerializer(many=True, allow_null=True))
    def get_parts(self, change: SubstanceChange) -> Any:
        return ChangePartSerializer(change.split.parts, many=True).data if change.split else None


class YearOnYearSerializer(Shape):
    this_year = FiledYearSerializer(source="now")
    last_year = FiledYearSerializer(allow_null=True)
    notes = _texts("What a reader must know about the comparison.")
    substances = SubstanceChangeSerializer(many=True)


class CompanyQuerySerializer(Strict):
    year = serializers.IntegerField(
        required=False, min_value=1970, max_value=2200, help_text="The year in which the reporting years end."
    )
    product = serializers.CharField(required=False, help_text="The product that `kg_per_t` is per tonne of.")

    def validate_product(self, name: str) -> str:
        try:
            return ProductKey().check(name)
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None


class CompanyCoverageSerializer(Shape):
    year = serializers.IntegerField()
    submitted = serializers.IntegerField()
    reopened = serializers.IntegerField(help_text="Sites whose submitted report was returned, or is being amended.")
    draft = serializers.IntegerField()
    imported = serializers.IntegerField()
    no_figures = serializers.IntegerField()
    incomplete = serializers.IntegerField(help_text="Sites whose figures may be less than a whole year's.")


class CompanyTotalSerializer(Shape):
    year = serializers.IntegerField()
    kg = _mass("Null if no site has a figure.")
    partial = serializers.BooleanField(help_text="Whether `kg` may lack some emissions.")  # type: ignore[assignment]
    draft_kg = _mass("The part of `kg` that is from drafts.")
    imported_kg = _mass("The part of `kg` that is from imported years.")
    sites = serializers.IntegerField(help_text="How many sites have a figure.")
    not_estimated = serializers.IntegerField(help_text="How many sites did not estimate the substance in full.")
    not_imported = serializers.IntegerField(help_text="How many sites have an imported year that lacks some of it.")
    kg_per_t = _mass("For the sites that give both the product's tonnes and a whole figure.")
    sites_per_t = serializers.IntegerField(help_text="How many sites `kg_per_t` is for.")


class CompanySubstanceSerializer(Shape):
    substance = serializers.CharField()
    total = CompanyTotalSerializer()
    trend = CompanyTotalSerializer(many=True)


class DeadlineSerializer(Shape):
    period = serializers.CharField()
    due = serializers.DateField(allow_null=True, help_text="Null for a returned report, which has no set date.")


class CompanySiteSerializer(Shape):
    facility = serializers.UUIDField(source="id")
    name = serializers.CharField()
    periods = FiledYearSerializer(many=True)
    next_deadline = DeadlineSerializer(source="deadline")
    shortfalls = _texts("Why the figures may be less than a whole year's.")
    notes = _texts("What else a reader should know.")
    kg = serializers.DictField(child=serializers.FloatField(), help_text="A substance with no figure is left out.")
    not_estimated = _texts("If `kg` has one of these substances, that mass is partial.")
    not_imported = _texts("The substances of the site's reports that the imported year lacks, wholly or in part.")
    tonnes = _mass("The tonnes of the product.")
    kg_per_t = serializers.DictField(child=serializers.FloatField())


class RiskSerializer(Shape):
    facility = serializers.UUIDField()
    site = serializers.CharField()
    report = serializers.UUIDField()
    period = serializers.CharField()
    basis = _basis()
    state = serializers.CharField(help_text="`exceeded` or `projected`.")
    kind = serializers.CharField(help_text="`limit` or `threshold`.")
    id = serializers.CharField()
    passes_in = serializers.CharField(allow_null=True, help_text="The month of a projected exceedance.")
    message = serializers.CharField()


class CompanySerializer(Shape):
    year = serializers.IntegerField()
    years = serializers.ListField(child=serializers.IntegerField())
    product = serializers.CharField(allow_blank=True)
    products = serializers.DictField(child=serializers.CharField(), help_text="Each product's name, by its key.")
    coverage = CompanyCoverageSerializer(many=True, help_text="The sites behind each year of the trends.")
    substances = CompanySubstanceSerializer(many=True)
    sites = serializers.SerializerMethodField()
    limits_at_risk = RiskSerializer(source="risks", many=True)

    @extend_schema_field(CompanySiteSerializer(many=True))
    def get_sites(self, company: Company) -> Any:
        return CompanySiteSerializer([company.site(key) for key in company.site_ids], many=True).data
