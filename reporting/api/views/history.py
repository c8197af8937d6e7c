"""A facility's imported years, and a regulator's published years."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.response import Response

from reporting import models
from reporting.api import filters
from reporting.api.requests import UploadParser, dry_run_of
from reporting.api.schema import DRY_RUN
from reporting.api.serializers import history as shapes
from reporting.api.views.base import Deletable, Editable, Resource, any_regulator
from reporting.services import past_years, published_years
from reporting.services.history_files import origin_of


class PastYears(Editable):
    """Years that a facility reported elsewhere. They are history: never drafts, never overdue and never sealed."""

    model, serializer_class = models.PastYear, shapes.PastYearSerializer
    filterset_class = filters.ByFacility
    fixed = ("facility",)

    def narrow(self, visible: Any) -> Any:
        return past_years.with_status(visible)

    def blank(self, values: dict[str, Any]) -> Any:
        """Start a new year, or return the imported year that starts on the same day, which is then replaced."""
        facility = values.pop("facility")
        values.setdefault("tonnes", {})
        values.setdefault("origin", "The API")
        earlier = facility.past_years.filter(period_start=values["period_start"]).first()
        return earlier or models.PastYear(facility=facility)

    def save(self, record: Any, values: dict[str, Any]) -> None:
        past_years.save_past_year(actor=self.request.user, year=record, values=values)


class PastYearImports(Resource):
    """Imports a facility's earlier years from a plain table, or from the NPI's published layout."""

    serializer_class = shapes.PastYearsFileSerializer
    parser_classes = [UploadParser]
    write_options = {"create": {"dry_run"}}

    def prepare(self) -> None:
        self.said = said = self.given()
        self.history = past_years.read_years(
            actor=self.request.user, facility=said["facility"], file=said["file"], said=said
        )

    @extend_schema(parameters=[DRY_RUN], responses={200: shapes.PastYearsImportedSerializer})
    def create(self, request: Any) -> Response:
        """Add or replace each year of the file. A year that is refused has its reason, and stops no other year."""
        facility, saved = self.said["facility"], not dry_run_of(request)
        if saved:
            origin = origin_of(self.said["file"])
            plan = past_years.import_years(actor=request.user, facility=facility, history=self.history, origin=origin)
        else:
            plan = past_years.plan_years(facility, self.history)
        reply = {**shapes.history_read(self.history, saved=saved), "years": plan}
        return Response(shapes.PastYearsImportedSerializer(reply).data)


class PublishedYears(Deletable):
    """Whole years of the NPI's published data, for the regulator's sector inventory and peers."""

    model = models.PublishedYear
    filterset_class = filters.Changed
    rules = dict.fromkeys(["destroy", "match"], any_regulator)
    delete_service = published_years.delete_published_year

    def get_serializer_class(self) -> Any:
        return shapes.PublishedYearDetailSerializer if self.detail else shapes.PublishedYearSerializer

    @extend_schema(request=shapes.MatchSerializer)
    @action(["post"], detail=True)
    def match(self, request: Any, **kwargs: Any) -> Response:
        """Say which published facility a registered facility is, so that it is not counted twice."""
        published_years.match_facility(actor=request.user, year=self.record, **self.given(shapes.MatchSerializer))
        return self.reply(self.record)


class PublishedYearImports(Resource):
    """Loads one published year for the regulator's jurisdiction, in place of any that ends in the same year."""

    serializer_class = shapes.HistoryFileSerializer
    parser_classes = [UploadParser]
    rules = {"create": any_regulator}
    write_options = {"create": {"dry_run"}}

    def prepare(self) -> None:
        said = self.given()
        self.loading = published_years.read_published_year(actor=self.request.user, file=said["file"], said=said)

    @extend_schema(parameters=[DRY_RUN], responses={200: shapes.PublishedYearLoadedSerializer})
    def create(self, request: Any) -> Response:
        loading, saved = self.loading, not dry_run_of(request)
        reply = {
            **shapes.history_read(loading.history, saved=saved),
            "id": published_years.load_published_year(actor=request.user, loading=loading).pk if saved else None,
            "period": loading.year.period,
            "replaces": loading.replaces,
            "facilities": len(loading.facilities),
            "totals": loading.totals,
        }
        return Response(shapes.PublishedYearLoadedSerializer(reply).data)
