"""A report's sealed versions, and the comments and notes on them."""

from typing import Any
from uuid import UUID

from django.db.models import Prefetch
from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins
from rest_framework.decorators import action
from rest_framework.response import Response

from calculations import __version__
from reporting import models
from reporting.api.outcomes import sealed_outcome
from reporting.api.schema import DOCUMENT, download
from reporting.api.serializers import review as shapes
from reporting.api.serializers.reports import ResultsSerializer
from reporting.api.views.base import OfReport, Readable, anyone, regulator
from reporting.exports import downloads
from reporting.exports.filing import Filing
from reporting.services import rechecks, review
from reporting.services.access import sealed_for
from reporting.services.errors import Invalid


class Versions(OfReport, Readable):
    """A report's sealed versions, the latest first. They never change, but each release gives its own `recheck`."""

    model, serializer_class = models.Version, shapes.VersionSerializer
    lookup_field, lookup_value_converter = "number", "int"

    def narrow(self, visible: Any) -> Any:
        found = visible.filter(report=self.report).select_related("submitted_by", "decision__author")
        kept = Prefetch("rechecks", models.Recheck.objects.filter(release=__version__), to_attr="kept_rechecks")
        return found.defer(*models.Version.LONG_TEXTS).prefetch_related(kept)

    def get_serializer_context(self) -> dict[str, Any]:
        return {**super().get_serializer_context(), "may_recompute": self.action == "retrieve"}

    @extend_schema(responses=DOCUMENT)
    @action(["get"], detail=True)
    def document(self, request: Any, **kwargs: Any) -> Response:
        """The sealed inputs."""
        return Response(self.record.document)

    @extend_schema(responses=ResultsSerializer)
    @action(["get"], detail=True)
    def results(self, request: Any, **kwargs: Any) -> Response:
        """The sealed result."""
        return Response(sealed_outcome(self.record))

    @extend_schema(responses=shapes.VerdictSerializer)
    @action(["get"], detail=True)
    def verify(self, request: Any, **kwargs: Any) -> Response:
        """Check the bundle's hashes and recompute its result, as `stackledger verify` does."""
        return Response(shapes.VerdictSerializer(rechecks.recheck(self.record).as_json()).data)

    @extend_schema(
        responses=shapes.ComparisonSerializer,
        parameters=[
            OpenApiParameter(
                "with",
                str,
                required=True,
                description="Another version's number, the id of any version of the facility, or `draft`.",
            )
        ],
    )
    @action(["get"], detail=True)
    def compare(self, request: Any, **kwargs: Any) -> Response:
        """List the differences between this version (`before`) and another version (`after`)."""
        other = request.query_params.get("with", "")
        if other == "draft":
            if sealed_for(request.user, self.report):
                raise Http404
            after = Filing.current(self.report)
        elif other.isascii() and other.isdecimal() and len(other) < 10:
            after = Filing.sealed(get_object_or_404(self.get_queryset(), number=int(other)))
        else:
            try:
                pk = UUID(other)
            except ValueError:
                raise Invalid.at("with", "Give a version's number or id, or `draft`.") from None
            versions = models.Version.objects.visible_to(request.user).filter(report__facility=self.report.facility_id)
            after = Filing.sealed(get_object_or_404(versions, pk=pk))
        found = Filing.sealed(self.record).changes_to(after)
        found["inputs"] = [{"heading": heading, "differences": rows} for heading, rows in found["inputs"]]
        return Response(shapes.ComparisonSerializer(found).data)

    @download("bundle")
    def bundle(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the zip bundle."""
        return downloads.bundle(self.record)

    @download("pdf")
    def pdf(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the version's PDF."""
        return downloads.export(Filing.sealed(self.record), "pdf")

    @download("workbook")
    def workbook(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the Excel workbook, with the working."""
        return downloads.export(Filing.sealed(self.record), "workbook")

    @download("transcription")
    def transcription(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the CSV sheet for typing the figures into the government's portal."""
        return downloads.export(Filing.sealed(self.record), "transcription")

    @download("stacks")
    def stacks(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the CSV sheet of each stack's parameters and emission rates."""
        return downloads.export(Filing.sealed(self.record), "stacks")

    @download("file", url_path="files/<slug:sha256>")
    def file(self, request: Any, sha256: str, **kwargs: Any) -> HttpResponseBase:
        """Download one file of the sealed evidence."""
        return downloads.sealed_file(self.record, sha256)


class Remarks(OfReport, mixins.ListModelMixin):
    def narrow(self, visible: Any) -> Any:
        found = visible.filter(version__report=self.report).select_related("author", "version")
        return found.defer(*(f"version__{text}" for text in models.Version.TEXTS))

    def add(self, **values: Any) -> Any:
        raise NotImplementedError

    def create(self, request: Any, **kwargs: Any) -> Response:
        given = self.given()
        version = self.report.versions.filter(**given.pop("version", {})).first()
        if version is None:
            raise Invalid.at("version", "The report has no such version. Comments and notes need a submitted version.")
        return self.reply(self.add(actor=request.user, version=version, **given), 201)


class Comments(Remarks):
    """Comments on a version, or on one of its sources by its id in the document. Both sides see and write them."""

    model, serializer_class = models.Comment, shapes.CommentSerializer
    rules = {"create": anyone}

    def add(self, **values: Any) -> Any:
        return review.add_comment(**values)


class Notes(Remarks):
    """The regulator's private notes."""

    model, serializer_class = models.PrivateNote, shapes.NoteSerializer
    rules = {"list": regulator, "create": regulator}

    def add(self, **values: Any) -> Any:
        return review.add_private_note(**values)
