"""A report's monthly sheet, its results by month, and where its year is heading."""

from dataclasses import asdict
from typing import Any

from django.db import transaction
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import action
from rest_framework.response import Response

from calculations.core.months import read_month
from reporting.api.requests import UploadParser, dry_run_of
from reporting.api.schema import DRY_RUN
from reporting.api.serializers import months as shapes
from reporting.documents import period_of
from reporting.results.months import months_of, rolling_twelve
from reporting.services import monthly
from reporting.services.access import sealed_for
from reporting.services.calculation import current_run
from reporting.services.checks import months_before
from reporting.services.errors import Invalid, Refused
from reporting.services.projections import projection_of

MONTH = OpenApiParameter("month", str, OpenApiParameter.PATH, description="Such as 2024-07.")
NOT_FINISHED = "The report has no complete result. Ask `results/` until its status is `done`."


class MonthActions:
    """The routes of `Reports` that are about months."""

    record: Any
    given: Any

    @extend_schema(responses=shapes.MonthsSerializer)
    @action(["get"], detail=True)
    def months(self, request: Any, **kwargs: Any) -> Response:
        """Each substance's emissions in each month, with the year to date and the last twelve months."""
        version = sealed_for(request.user, self.record)
        run = None if version else current_run(self.record)
        document, result = (version.document, version.result) if version else (run.document, run.outcome)  # type: ignore[union-attr]
        if result is None or result.errors:
            raise Refused(NOT_FINISHED)
        found = months_of(document, result)
        rolling = rolling_twelve(found, months_before(self.record))
        rows = [{**asdict(month), "rolling_12_kg": rolling.get((month.id, month.substance))} for month in found]
        return Response({"version": version and version.number, "months": rows})

    @extend_schema(
        operation_id="reports_month_update",
        request=shapes.AMOUNTS_BODY,
        responses={200: shapes.AMOUNTS},
        parameters=[MONTH],
    )
    @action(["put"], detail=True, url_path="months/<str:month>")
    def month(self, request: Any, month: str, **kwargs: Any) -> Response:
        """Send one month's amounts by series. An amount replaces any sent before, and null makes it missing again."""
        if (key := read_month(month)) is None or key not in period_of(self.record).months:
            months = list(period_of(self.record).months)
            raise Invalid.at("month", f"Give a month of this report, from {months[0]} to {months[-1]}.")
        monthly.save_month(actor=request.user, report=self.record, month=key, amounts=dict(request.data))
        sheet = self.record.inputs.get("monthly", {})
        return Response(
            {series: sheet.get(series, {}).get(key) for series in {**self.record.inputs.get("series", {}), **sheet}}
        )

    @extend_schema(request=shapes.SheetSerializer, responses=shapes.SheetReadSerializer, parameters=[DRY_RUN])
    @action(["post"], detail=True, url_path="monthly-sheet", parser_classes=[UploadParser])
    def monthly_sheet(self, request: Any, **kwargs: Any) -> Response:
        """Add the figures of a monthly sheet, sent as `multipart/form-data`. Other months keep their figures."""
        given = self.given(shapes.SheetSerializer)
        content = given["file"].read(monthly.MAX_SHEET_BYTES + 1)
        sheet = monthly.read_sheet(self.record, given["file"].name, content, given.get("decimal"))
        with transaction.atomic():
            replaced = monthly.save_sheet(actor=request.user, report=self.record, sheet=sheet)
            transaction.set_rollback(dry_run_of(request))
        saved = {name: self.record.inputs.get(name, {}) for name in ("monthly", "series")}
        return Response({**saved, "notes": [*sheet.notes, *replaced], "doubts": sheet.doubts})

    @extend_schema(responses=shapes.ProjectionSerializer)
    @action(["get"], detail=True)
    def projection(self, request: Any, **kwargs: Any) -> Response:
        """Where a draft's year is heading, against its thresholds and annual limits. It is never sealed."""
        if not self.record.editable:
            return Response({"items": [], "sources_left_out": []})
        if (run := current_run(self.record)).outcome is None:
            raise Refused(NOT_FINISHED)
        left_out = list(dict.fromkeys(problem.source for problem in run.outcome.errors if problem.source))
        return Response({"items": projection_of(self.record, run), "sources_left_out": left_out})
