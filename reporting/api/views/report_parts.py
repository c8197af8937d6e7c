"""What a report holds: its sources, their evidence, and its findings."""

from dataclasses import replace
from typing import Any

from django.http import Http404, HttpResponseBase
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.response import Response

from calculations.core.result import LEVELS, WARNING
from reporting import models
from reporting.api import filters
from reporting.api.requests import UploadParser
from reporting.api.schema import download
from reporting.api.serializers import reports as shapes
from reporting.api.views.base import Deletable, Editable, OfReport, etag_of
from reporting.exports import downloads
from reporting.guidance.reasons import suggested_reasons
from reporting.method_lookup import method_named
from reporting.services.access import sealed_for
from reporting.services.calculation import parse_ahead
from reporting.services.checks import explain
from reporting.services.errors import Invalid
from reporting.services.evidence import attach
from reporting.services.reports import save_source
from reporting.services.submission import draft_of


class WorkingRows(OfReport):
    """Rows that the facility edits. A regulator sees the rows only while they match the sealed version."""

    filterset_class = filters.Changed

    @property
    def subject(self) -> Any:
        if self.request.method == "GET" and self.report.editable and sealed_for(self.request.user, self.report):
            raise Http404
        return super().subject


class Sources(WorkingRows, Editable):
    """A report's sources. `inputs` has the method's keys, except runs (`stack_test`) and counts (`equipment`)."""

    model, serializer_class = models.Source, shapes.SourceSerializer
    filterset_class = filters.SourceFilter

    def narrow(self, visible: Any) -> Any:
        return (
            visible.filter(report=self.report)
            .select_related("cross_checks")
            .prefetch_related("equipment", "approved_factors")
        )

    def prepare(self) -> None:
        if isinstance(inputs := self.request.data.get("inputs"), dict):
            method = self.request.data.get("method") or (self.record.method if self.detail else "")
            parse_ahead(self.report, [{**inputs, "id": "-", "method": method, "destination": "air-point"}])

    def blank(self, values: dict[str, Any]) -> Any:
        return models.Source(report=self.report, use_devices=method_named(values["method"]).applies_unit_devices)

    def save(self, record: Any, values: dict[str, Any]) -> None:
        if not isinstance(values.get("inputs", {}), dict):
            raise Invalid.at("inputs", "This should be a set of keys with their values.")
        try:
            save_source(actor=self.request.user, source=record, values=values)
        except Invalid as error:
            own = {"", *shapes.SourceSerializer.Meta.fields} - values.get("inputs", {}).keys()
            raise Invalid(
                replace(p, source=None, field=p.field if p.field.partition(".")[0] in own else f"inputs.{p.field}")
                for p in error.problems
            ) from None


class Attachments(WorkingRows, Deletable):
    """Evidence for a report's sources, sent as `multipart/form-data`."""

    model, serializer_class = models.Attachment, shapes.AttachmentSerializer
    parser_classes = [UploadParser]

    def narrow(self, visible: Any) -> Any:
        return visible.filter(source__report=self.report).select_related("source")

    def create(self, request: Any, **kwargs: Any) -> Response:
        return self.reply(attach(actor=request.user, **self.given()), 201)

    @download("file")
    def content(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the file."""
        return downloads.stored_file(self.record.sha256, self.record.name)


FINDING_ID = OpenApiParameter("id", str, "path")


class Findings(OfReport):
    """The to-do list: errors, then warnings, then notes. Errors block submission, and so do unexplained warnings."""

    model, serializer_class = models.Explanation, shapes.FindingSerializer
    lookup_value_converter = "slug"

    @property
    def subject(self) -> Any:
        return self.report

    def _findings(self) -> list[dict[str, Any]]:
        if version := sealed_for(self.request.user, self.report):
            return [{**check, "blocks": False, "figures_hash": ""} for check in version.filing["checks"]]
        draft = draft_of(self.report)
        reasons = suggested_reasons(self.report, draft.run, draft.checks)
        return [
            {
                **c.as_json(),
                "blocks": c.blocks,
                "figures_hash": c.figures,
                "suggested_explanation": reasons.get(c.id, ""),
            }
            for c in draft.checks
        ]

    def _finding(self) -> dict[str, Any]:
        for finding in self._findings():
            if finding["id"] == self.kwargs["pk"]:
                return dict(self.get_serializer(finding).data)
        raise Http404

    def current_etag(self) -> str:
        return etag_of(self._finding())

    @extend_schema(parameters=[OpenApiParameter("level", enum=LEVELS)])
    def list(self, request: Any, **kwargs: Any) -> Response:
        filters.check_query(request, ["level"])
        if (level := request.query_params.get("level")) not in (None, *LEVELS):
            raise Invalid.at("level", f"Use one of: {', '.join(LEVELS)}.")
        page = self.paginate_queryset([finding for finding in self._findings() if level in (None, finding["level"])])
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    @extend_schema(parameters=[FINDING_ID])
    def retrieve(self, request: Any, **kwargs: Any) -> Response:
        finding = self._finding()
        return Response(finding, headers={"ETag": etag_of(finding)})

    @extend_schema(parameters=[FINDING_ID], request=shapes.ExplanationSerializer)
    def partial_update(self, request: Any, **kwargs: Any) -> Response:
        """Explain a warning. If the figures behind the warning change, the warning needs a new explanation."""
        finding, text = self._finding(), self.given(shapes.ExplanationSerializer)["explanation"]
        if finding["level"] != WARNING:
            raise Invalid.at("explanation", "Only a warning takes an explanation. An error must be corrected.")
        explain(actor=request.user, report=self.report, texts={finding["id"]: text})
        return self.retrieve(request)
