"""Reports, their sources and results, and the bodies of their actions."""

from typing import Any, cast
from uuid import UUID

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from calculations.core.result import LEVELS
from calculations.document import GWP_SETS, Sections
from calculations.methods import all_methods
from calculations.models import Run
from reporting import models
from reporting.api.serializers.common import (
    TIMES,
    ProblemSerializer,
    RecordSerializer,
    Strict,
    array,
    described,
    engine,
)
from reporting.api.serializers.facilities import DifferenceSerializer, FactorEffectSerializer, MessageSerializer
from reporting.api.serializers.months import MONTHLY, SERIES


class AttentionSerializer(serializers.Serializer[Any]):
    score = serializers.IntegerField(source="attention")
    reasons = serializers.ListField(child=serializers.CharField(), source="attention_reasons")


class ReportSerializer(RecordSerializer):
    status = serializers.ChoiceField(
        models.Report.Status.choices,
        source="seen_status",
        read_only=True,
        help_text="A regulator sees the status of the latest version.",
    )
    due = serializers.DateField(read_only=True)
    latest_version = serializers.IntegerField(source="latest_version.number", read_only=True, allow_null=True)
    attention = serializers.SerializerMethodField(help_text="For the regulator: how much there is to examine, and why.")
    production = described(engine("Production"), source="inputs.production", required=False)
    monthly = described(MONTHLY, source="inputs.monthly", required=False, help_text="Each series' amount by month.")
    series = described(SERIES, source="inputs.series", required=False)
    usage = described(array("Usage"), source="inputs.usage", required=False)
    fuels = described(array("Fuel"), source="inputs.fuels", required=False)
    electricity = described(engine("Electricity"), source="inputs.electricity", required=False)
    weather = described(engine("Weather"), source="inputs.weather", required=False)
    downtime = described(array("Downtime"), source="inputs.downtime", required=False)
    not_estimated = described(
        {"type": "object", "additionalProperties": {"type": "string", "maxLength": 4000}},
        source="inputs.not_estimated",
        required=False,
        help_text="The reason why each of some reportable substances is not estimated, by the substance's key.",
    )
    gwp = described({"type": "string", "enum": [*GWP_SETS]}, source="inputs.gwp", required=False)
    opacity = described(array("Observation"), source="inputs.opacity", required=False)
    control_studies = described(array("ControlStudy"), source="inputs.control_studies", required=False)
    updated_at = serializers.DateTimeField(source="seen_updated_at", read_only=True)

    class Meta:
        model = models.Report
        read_only_fields = ["amendment_reason"]
        fields = [
            *("id", "facility", "period_start", "period_end", "status", "due", "latest_version", "amendment_reason"),
            *("attention", *Sections.model_fields, *TIMES),
        ]

    @extend_schema_field(AttentionSerializer(allow_null=True))
    def get_attention(self, report: Any) -> Any:
        return None if report.is_own else AttentionSerializer(report.latest_version).data

    def to_representation(self, instance: Any) -> dict[str, Any]:
        data = super().to_representation(instance)
        if instance.is_own or not instance.editable:
            return data
        # The facility is working on it again. The regulator goes on seeing what was sealed.
        sealed = instance.latest_version.document
        return {
            **{key: value for key, value in data.items() if key not in Sections.model_fields},
            **{key: sealed[key] for key in Sections.model_fields if key in sealed},
            "amendment_reason": "",
        }


@extend_schema_field({"type": "string"})
class SourceKey(serializers.RelatedField[Any, Any, Any]):
    """A source of this report, named by its `key` or by its `id`."""

    def get_queryset(self) -> Any:
        return self.context["view"].report.sources.all()

    def to_representation(self, value: Any) -> str:
        return str(value.key)

    def to_internal_value(self, data: Any) -> models.Source:
        sources = {
            name: source for source in self.get_queryset().defer("inputs") for name in (str(source.pk), source.key)
        }
        if not isinstance(data, str) or data not in sources:
            raise serializers.ValidationError("Give the `key` of one of this report's sources.")
        return cast(models.Source, sources[data])


_APPLYING_DEVICES = ", ".join(key for key, method in all_methods().items() if method.applies_unit_devices)


class SourceSerializer(RecordSerializer):
    key = serializers.CharField(
        required=False,
        max_length=200,
        help_text="The source's `id` in the document. The default is made from the name.",
    )
    method = serializers.ChoiceField([(key, method.title) for key, method in all_methods().items()])
    report = serializers.UUIDField(source="report_id", read_only=True)
    use_devices = serializers.BooleanField(
        required=False,
        help_text="Whether to apply the control devices of the source's process unit. "
        f"For a new source, the default is true with these methods: {_APPLYING_DEVICES}.",
    )
    cross_checks = SourceKey(required=False, allow_null=True, help_text="The source that this is a second estimate of.")
    inputs = described(engine("SourceInputs"))
    carried = serializers.ListField(
        child=serializers.CharField(), read_only=True, help_text="Inputs that are still last year's."
    )

    class Meta:
        model = models.Source
        fields = [
            *("id", "report", "key", "name", "method", "destination", "process_unit", "use_devices", "stack_test"),
            *("tank", "equipment", "approved_factors", "cross_checks", "comment", "inputs", "carried", *TIMES),
        ]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """Ignore `id` like any read-only field, but refuse an `id` that was clearly meant as the document's id."""
        try:
            UUID(str(self.initial_data.get("id", UUID(int=0))))
        except ValueError:
            raise serializers.ValidationError({"id": "Send the document's id as `key`. Here `id` is a UUID."}) from None
        return attrs


class AttachmentSerializer(RecordSerializer):
    source = SourceKey()  # type: ignore[assignment]
    size = serializers.IntegerField(read_only=True, help_text="In bytes.")
    file = serializers.FileField(write_only=True, help_text="Up to 300 MB. The same name replaces an earlier file.")

    class Meta:
        model = models.Attachment
        read_only_fields = ["name", "sha256"]
        fields = ["id", "source", "file", "size", *read_only_fields, *TIMES]


class CalculationSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(Run.Status.choices)
    percent_done = serializers.IntegerField()
    result = described(engine("Result"), required=False, help_text="Given only when the calculation is done.")
    errors = ProblemSerializer(many=True, required=False, help_text="Given only when the calculation has failed.")  # type: ignore[assignment]


class EstimateSerializer(CalculationSerializer):
    id = serializers.UUIDField()


class SourceCitationSerializer(serializers.Serializer[Any]):
    source = serializers.CharField()  # type: ignore[assignment]
    substance = serializers.CharField()
    factor = serializers.CharField(help_text="A quantity, such as `1.2 kg/t`.")
    citation = serializers.CharField()


class ResultsSerializer(CalculationSerializer):
    cited_factors = SourceCitationSerializer(
        many=True, help_text="The factors behind the result that the facility cites from publications."
    )
    factor_effects = FactorEffectSerializer(
        many=True,
        required=False,
        help_text="For a draft: the factor changes that moved its figures since its last submission, newest first.",
    )
    partial_result = described(
        engine("Result"),
        required=False,
        help_text="After a failed calculation: the result of the sources that have no error.",
    )
    version = serializers.IntegerField(
        allow_null=True, help_text="The number of the sealed version, or null for a draft."
    )
    fingerprint = serializers.CharField(
        required=False, help_text="Identifies the calculated draft. Send this value to `submit/`."
    )


class FindingSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    code = serializers.CharField()
    level = serializers.ChoiceField(LEVELS)
    source = serializers.CharField(allow_null=True)  # type: ignore[assignment]
    field = serializers.CharField(allow_blank=True)
    substance = serializers.CharField(allow_blank=True)
    message = serializers.CharField()
    explanation = serializers.CharField(allow_blank=True)
    blocks = serializers.BooleanField(help_text="An error, or a warning with no explanation.")
    figures_hash = serializers.CharField(
        allow_blank=True, help_text="In a draft, a hash of the figures behind the finding."
    )
    suggested_explanation = serializers.CharField(
        default="", allow_blank=True, help_text="In a draft, the causes of a large change. It is never saved for you."
    )


class ExplanationSerializer(Strict):
    explanation = serializers.CharField(
        allow_blank=True, max_length=4000, help_text="Send empty text to remove the explanation."
    )


class SubmitSerializer(Strict):
    confirmed = serializers.BooleanField(help_text="The certifier confirms the due diligence statement.")
    password = serializers.CharField(trim_whitespace=False, style={"input_type": "password"})
    fingerprint = serializers.CharField(
        required=False, help_text="From `results/`. If the draft has changed since, the answer is 412."
    )


class DecideSerializer(MessageSerializer):
    version = serializers.IntegerField(
        required=False, help_text="The version that was reviewed. If there is a later one, the answer is 412."
    )


class AmendSerializer(Strict):
    reason = serializers.CharField(max_length=4000)


class CarriedSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    source = serializers.CharField(source="source.key", allow_null=True)  # type: ignore[assignment]
    field = serializers.CharField(source="path")
    value = serializers.JSONField()


class RecordChangeSerializer(serializers.Serializer[Any]):
    source = serializers.CharField(source="source.key")  # type: ignore[assignment]
    field = serializers.CharField(help_text="`runs`, `equipment` or `control_devices`.")
    differences = DifferenceSerializer(many=True)


class CarriedOverSerializer(serializers.Serializer[Any]):
    unconfirmed = CarriedSerializer(many=True)
    factor_changes = DifferenceSerializer(many=True)
    record_changes = RecordChangeSerializer(many=True, help_text="The facility's records that differ from last year's.")


class ConfirmSerializer(Strict):
    confirm = serializers.ListField(
        child=serializers.CharField(), help_text="The ids of last year's figures that are also right for this year."
    )


class InputChangesSerializer(serializers.Serializer[Any]):
    heading = serializers.CharField()
    differences = DifferenceSerializer(many=True)


class DocumentWrittenSerializer(serializers.Serializer[Any]):
    dry_run = serializers.BooleanField()
    changes = InputChangesSerializer(many=True)
    evidence_removed = serializers.ListField(
        child=serializers.CharField(), help_text="The evidence files of the sources that are removed."
    )
    not_applied = DifferenceSerializer(
        many=True, help_text="Where the document's `facility` differs from the facility, which is left as it is."
    )
    remarks = serializers.ListField(
        child=serializers.CharField(), help_text="Remarks about a workbook, such as that the workbook is out of date."
    )
    result = described(engine("Result"), required=False, help_text="Only in a dry run.")
