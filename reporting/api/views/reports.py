"""A report, its whole document, its results and the steps of its workflow."""

from typing import Any

from django.db.models import Case, Exists, F, OuterRef, Value, When
from django.db.models.functions import Coalesce
from django.http import Http404, HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.response import Response

from reporting import models
from reporting.api import filters
from reporting.api.outcomes import cited_in, replacement_outcome, run_outcome, sealed_outcome, without_errors
from reporting.api.requests import JsonParser, YamlParser, dry_run_of
from reporting.api.schema import DOCUMENT, DOCUMENT_BODY, DRY_RUN, analysis, download
from reporting.api.serializers import reports as shapes
from reporting.api.serializers.company import YearOnYearSerializer
from reporting.api.serializers.facilities import FactorEffectSerializer
from reporting.api.serializers.sector import PeersSerializer
from reporting.api.views.base import Editable, certifier, etag_of, member, regulator
from reporting.api.views.months import MonthActions
from reporting.documents import document_of
from reporting.exports import downloads
from reporting.exports.filing import Filing
from reporting.results.analysis import as_json
from reporting.results.change import YearOnYear
from reporting.results.factor_effects import effects_on
from reporting.results.peers import among_peers
from reporting.services import amendments, carrying, review, submission
from reporting.services.access import sealed_for
from reporting.services.calculation import current_run, parse_ahead
from reporting.services.errors import Invalid, Refused, Stale
from reporting.services.figures import catch_up
from reporting.services.replacing import replace_document
from reporting.services.reports import save_report


class Reports(MonthActions, Editable):
    """A facility's report for one period. A regulator sees only those that were submitted, as they were sealed."""

    model, serializer_class = models.Report, shapes.ReportSerializer
    filterset_class = filters.ReportFilter
    fixed = ("facility",)
    rules = {"submit": certifier, "accept": regulator, "send_back": regulator, "peers": regulator, "carried": member}
    rules |= {"change": member, "projection": member}
    write_options = {"put_document": {"dry_run"}, "monthly_sheet": {"dry_run"}}

    def narrow(self, visible: Any) -> Any:
        mine = Exists(self.request.user.memberships.filter(organisation=OuterRef("facility__organisation")))
        decided = Coalesce("latest_version__decision__outcome", Value("submitted"))
        when = Coalesce("latest_version__decision__at", "latest_version__submitted_at")
        return (
            visible.annotate(is_own=mine)
            .annotate(
                seen_status=Case(When(is_own=True, then=F("status")), default=decided),
                seen_updated_at=Case(When(is_own=True, then=F("updated_at")), default=when),
            )
            .select_related("facility", "latest_version")
            .defer(*(f"latest_version__{text}" for text in models.Version.TEXTS))
        )

    def save(self, record: Any, values: dict[str, Any]) -> None:
        sections = values.pop("inputs", {})
        save_report(actor=self.request.user, report=record, values={**values, **sections})

    def _document(self) -> dict[str, Any]:
        version = sealed_for(self.request.user, self.record)
        return version.document if version else document_of(self.record)

    def prepare(self) -> None:
        if self.action == "put_document":
            parse_ahead(self.record, self.request.data.get("sources"))

    def current_etag(self) -> str:
        return etag_of(self._document()) if self.action == "put_document" else super().current_etag()

    @extend_schema(responses=DOCUMENT)
    @action(["get"], detail=True, parser_classes=[JsonParser, YamlParser])
    def document(self, request: Any, **kwargs: Any) -> Response:
        """Get the report's inputs as one inventory document."""
        document = self._document()
        return Response(document, headers={"ETag": etag_of(document)})

    @extend_schema(
        request=DOCUMENT_BODY,
        responses=shapes.DocumentWrittenSerializer,
        parameters=[DRY_RUN],
    )
    @document.mapping.put
    def put_document(self, request: Any, **kwargs: Any) -> Response:
        """Replace the report's period, sections and sources with a document's, all or nothing."""
        dry_run = dry_run_of(request)
        outcome = replace_document(actor=request.user, report=self.record, data=dict(request.data), dry_run=dry_run)
        etag = etag_of(outcome.before if dry_run else outcome.after)
        return Response(replacement_outcome(self.record, outcome, dry_run=dry_run), headers={"ETag": etag})

    @download("workbook", url_path="inputs-workbook")
    def inputs_workbook(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the inputs as a workbook. To apply edits, upload it to `uploads/` and post to its `apply/`."""
        return downloads.inputs(self.record, self._document())

    @extend_schema(responses=shapes.ResultsSerializer)
    @action(["get"], detail=True)
    def results(self, request: Any, **kwargs: Any) -> Response:
        """Get the result for the present inputs and factors. Ask again until `status` is `done` or `failed`."""
        if version := sealed_for(request.user, self.record):
            return Response(sealed_outcome(version))
        draft = submission.draft_of(self.record)
        outcome = {**run_outcome(draft.run), "version": None}
        outcome["cited_factors"] = cited_in(draft.run.document, draft.run.outcome)
        outcome["factor_effects"] = FactorEffectSerializer(effects_on(self.record), many=True).data
        if "result" in outcome:
            outcome["fingerprint"] = draft.fingerprint
        elif draft.run.result:
            outcome["partial_result"] = without_errors(draft.run.result)
        return Response(outcome)

    def _analysis(self, part: str) -> Response:
        version = sealed_for(self.request.user, self.record)
        result = version.result if version else current_run(self.record).outcome
        if result is None or result.errors:
            raise Refused("The report has no complete result. Ask `results/` until its status is `done`.")
        return Response({"version": version and version.number, **as_json(part, result)})

    @analysis(greenhouse="Assessment", lines="Line")
    @action(["get"], detail=True)
    def greenhouse(self, request: Any, **kwargs: Any) -> Response:
        """CO₂-e, energy and their intensities, with the lines behind them."""
        return self._analysis("greenhouse")

    @analysis(limits="Assessment", opacity="Assessment")
    @action(["get"], detail=True)
    def limits(self, request: Any, **kwargs: Any) -> Response:
        """Each licence limit beside its figure, and the six-minute averages of opacity."""
        return self._analysis("limits")

    @analysis(release_points="Release")
    @action(["get"], detail=True)
    def releases(self, request: Any, **kwargs: Any) -> Response:
        """Each substance at each stack and outfall, in kg and g/s. An empty `id` is for sources that name none."""
        return self._analysis("releases")

    @analysis(control_options="Assessment")
    @action(["get"], detail=True, url_path="control-options")
    def control_options(self, request: Any, **kwargs: Any) -> Response:
        """Each device of each control study. `details.money` says what its costs are in."""
        return self._analysis("control-options")

    @analysis(substances="Confidence")
    @action(["get"], detail=True)
    def confidence(self, request: Any, **kwargs: Any) -> Response:
        """For each substance: its ranges, its shares by technique and rating, and what to measure next."""
        return self._analysis("confidence")

    @extend_schema(responses=YearOnYearSerializer)
    @action(["get"], detail=True)
    def change(self, request: Any, **kwargs: Any) -> Response:
        """For members: each substance beside last year's, with its trend and the causes of the change."""
        report = self.record
        catch_up(report.facility.reports.exclude(pk=report.pk))
        if version := report.sealed:
            return Response(YearOnYearSerializer(YearOnYear(report, version.document, version.result)).data)
        if (run := current_run(report)).outcome is None:
            raise Refused("The report has no result yet. Ask `results/` until its status is `done`.")
        return Response(YearOnYearSerializer(YearOnYear(report, run.document, run.outcome)).data)

    @extend_schema(responses=PeersSerializer)
    @action(["get"], detail=True)
    def peers(self, request: Any, **kwargs: Any) -> Response:
        """For the regulator: the latest version's kg per tonne of product, beside other facilities'."""
        return Response(PeersSerializer(among_peers(request.user, self.record.latest_version)).data)

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def recalculate(self, request: Any, **kwargs: Any) -> Response:
        """Calculate again after a failed job. Ordinary changes are calculated automatically."""
        if not self.record.editable:
            raise Refused("A submitted report keeps its sealed result.")
        current_run(self.record, again=True)
        return self.reply(self.record)

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def ready(self, request: Any, **kwargs: Any) -> Response:
        """Hand the report to the certifier. A 409 lists the findings that block it."""
        submission.mark_ready(actor=request.user, report=self.record)
        return self.reply(self.record)

    @extend_schema(
        request=shapes.SubmitSerializer,
        description=f"A certifier seals a version, confirming: “{submission.STATEMENT}”",
    )
    @action(["post"], detail=True)
    def submit(self, request: Any, **kwargs: Any) -> Response:
        submission.submit(actor=request.user, report=self.record, **self.given(shapes.SubmitSerializer))
        return self.reply(self.record)

    def _decide(self, *, accept: bool) -> Response:
        given, version = self.given(shapes.DecideSerializer), self.record.latest_version
        if given.get("version", version.number) != version.number:
            raise Stale(f"The latest version is {version.number}. Review that one.")
        review.decide(actor=self.request.user, version=version, accept=accept, message=given["message"])
        return self.reply(self.record)

    @extend_schema(request=shapes.DecideSerializer)
    @action(["post"], detail=True, url_path="return", url_name="return")
    def send_back(self, request: Any, **kwargs: Any) -> Response:
        """The regulator returns the latest version, with a message that says what to correct."""
        return self._decide(accept=False)

    @extend_schema(request=shapes.DecideSerializer)
    @action(["post"], detail=True)
    def accept(self, request: Any, **kwargs: Any) -> Response:
        """The regulator accepts the latest version."""
        return self._decide(accept=True)

    @extend_schema(request=shapes.AmendSerializer)
    @action(["post"], detail=True)
    def amend(self, request: Any, **kwargs: Any) -> Response:
        """Open an accepted report again, as a draft."""
        amendments.amend(actor=request.user, report=self.record, **self.given(shapes.AmendSerializer))
        return self.reply(self.record)

    @extend_schema(request=None)
    @action(["post"], detail=True, url_path="withdraw-amendment")
    def withdraw_amendment(self, request: Any, **kwargs: Any) -> Response:
        """Close an amendment that has not been submitted. Its changes to inputs and facility records are undone."""
        amendments.withdraw(actor=request.user, report=self.record)
        return self.reply(self.record)

    @extend_schema(request=None, responses={201: shapes.ReportSerializer})
    @action(["post"], detail=True)
    def copy(self, request: Any, **kwargs: Any) -> Response:
        """Start the next year's report from this one. Its figures must then be confirmed or replaced."""
        return self.reply(carrying.copy_report(actor=request.user, report=self.record), 201)

    @extend_schema(responses=shapes.CarriedOverSerializer)
    @action(["get"], detail=True)
    def carried(self, request: Any, **kwargs: Any) -> Response:
        """List the figures that are still last year's, and the factors that have changed since last year."""
        found = {
            "unconfirmed": list(carrying.unconfirmed(self.record)),
            "factor_changes": carrying.factors_changed(self.record),
            "record_changes": carrying.records_changed(self.record),
        }
        return Response(shapes.CarriedOverSerializer(found).data)

    @extend_schema(request=shapes.ConfirmSerializer, responses=shapes.CarriedOverSerializer)
    @carried.mapping.post
    def confirm_carried(self, request: Any, **kwargs: Any) -> Response:
        """Confirm that some of last year's figures are this year's too."""
        ids = self.given(shapes.ConfirmSerializer)["confirm"]
        if unknown := set(ids) - {item.id for item in carrying.unconfirmed(self.record)}:
            raise Invalid.at("confirm", f"These are not waiting to be confirmed: {', '.join(sorted(unknown))}.")
        carrying.confirm_carried(actor=request.user, report=self.record, ids=ids)
        return self.carried(request)

    def _export(self, kind: str) -> HttpResponseBase:
        version = sealed_for(self.request.user, self.record)
        return downloads.export(Filing.sealed(version) if version else Filing.current(self.record), kind)

    @download("bundle")
    def bundle(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the latest version's zip bundle. A report that was never submitted has no bundle."""
        if self.record.latest_version is None:
            raise Http404
        return downloads.bundle(self.record.latest_version)

    @download("pdf")
    def pdf(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the PDF of the sealed version, or a PDF that is marked as a draft."""
        return self._export("pdf")

    @download("workbook")
    def workbook(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the Excel workbook, with the working."""
        return self._export("workbook")

    @download("transcription")
    def transcription(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the CSV sheet for typing the figures into the government's portal."""
        return self._export("transcription")

    @download("stacks")
    def stacks(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the CSV sheet of each stack's parameters and emission rates, for dispersion modelling."""
        return self._export("stacks")
