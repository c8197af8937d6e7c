"""Organisations, facilities and their lasting records."""

from typing import Any

from rest_framework import serializers

from reporting import models
from reporting.api.serializers.common import (
    SHARES,
    TIMES,
    Own,
    RecordSerializer,
    Strict,
    array,
    described,
    engine,
)
from reporting.results.factor_effects import Effect
from reporting.services.factor_effects import MAX_FIGURES_KEPT
from reporting.services.plant_templates import PLANTS


class OrganisationSerializer(RecordSerializer):
    class Meta:
        model = models.Organisation
        fields = ["id", "name", "abn", *TIMES]


class MemberSerializer(RecordSerializer):
    organisation = serializers.UUIDField(source="organisation_id", read_only=True)
    username = serializers.CharField(source="user.username", read_only=True)

    class Meta:
        model = models.Membership
        fields = ["id", "organisation", "username", "role", *TIMES]
        extra_kwargs = {"role": {"required": True}}


class InvitationSerializer(RecordSerializer):
    class Meta:
        model = models.Invitation
        fields = ["id", "organisation", "email", "role", "expires_at", *TIMES]


class JoinSerializer(Strict):
    token = serializers.CharField(help_text="The last part of the invitation's link.")


class FacilitySerializer(RecordSerializer):
    organisation = Own(
        models.Organisation, required=False, help_text="Needed only if you belong to several organisations."
    )
    first_year = serializers.IntegerField(
        write_only=True,
        required=False,
        min_value=1971,
        max_value=2200,
        help_text="On creation: also start the report for the reporting year that ends in this year.",
    )
    plant_template = serializers.ChoiceField(
        list(PLANTS.items()),
        write_only=True,
        required=False,
        help_text="On creation: fill the first report from this plant template.",
    )

    class Meta:
        model = models.Facility
        fields = [
            *("id", "organisation", "name", "abn", "anzsic", "address", "latitude", "longitude", "jurisdiction"),
            *("reporting_year", "first_year", "plant_template", *TIMES),
        ]


class ProcessUnitSerializer(RecordSerializer):
    class Meta:
        model = models.ProcessUnit
        fields = ["id", "facility", "name", "description", "retired_on", *TIMES]


class ControlDeviceSerializer(RecordSerializer):
    efficiency = described(SHARES, required=False)

    class Meta:
        model = models.ControlDevice
        fields = ["id", "process_unit", "name", "kind", "efficiency", *TIMES]


class EquipmentCountSerializer(RecordSerializer):
    count = serializers.IntegerField(min_value=0, max_value=10**9)
    composition = described(SHARES)

    class Meta:
        model = models.EquipmentCount
        fields = ["id", "facility", "stream", "type", "service", "count", "hours", "composition", *TIMES]


class LimitSerializer(RecordSerializer):
    inputs = described(engine("LimitInputs"), help_text="The keys that a limit has in the document, without `id`.")

    class Meta:
        model = models.LicenceLimit
        fields = ["id", "facility", "name", "period_start", "period_end", "inputs", *TIMES]


class TankSerializer(RecordSerializer):
    inputs = described(engine("TankInputs"), help_text="The keys of a source that describe its tank, such as `roof`.")

    class Meta:
        model = models.Tank
        fields = ["id", "facility", "name", "inputs", *TIMES]


class ReleasePointSerializer(RecordSerializer):
    key = serializers.CharField(
        required=False,
        max_length=200,
        help_text="The point's `id` in the document, by which a source's `released_at` names it. The default is made "
        "from the name.",
    )
    inputs = described(engine("ReleasePointInputs"), required=False, help_text="Its other keys in the document.")

    class Meta:
        model = models.ReleasePoint
        fields = ["id", "facility", "key", "name", "inputs", *TIMES]


class StackTestSerializer(RecordSerializer):
    runs = described(array("Run"), source="run_inputs")

    class Meta:
        model = models.StackTest
        fields = ["id", "facility", "name", "process_unit", "flow_basis", "concentration_basis", "runs", *TIMES]


class SiteFactorSerializer(RecordSerializer):
    reference = serializers.CharField(read_only=True)
    substance = described(engine("Substance"))
    value = serializers.CharField(required=False, max_length=60, help_text="Such as `0.5 kg/t`. Or give `stack_test`.")
    stack_test = Own(models.StackTest, write_only=True, required=False, help_text="Derive the factor from this test.")
    parallel_stacks = serializers.IntegerField(write_only=True, required=False, min_value=1, max_value=1000)
    working = described(array("Step"), read_only=True)

    class Meta:
        model = models.SiteFactor
        read_only_fields = ["status", "decision", "decided_at"]
        fields = [
            *("id", "facility", "reference", "applies_to", "substance", "value", "stack_test", "parallel_stacks"),
            *("controlled", "justification", "working", *read_only_fields, *TIMES),
        ]


class MessageSerializer(Strict):
    message = serializers.CharField(required=False, allow_blank=True, default="", max_length=4000)


class DifferenceSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(allow_blank=True)
    before = described({"type": ["string", "number", "boolean", "null"]})
    after = described({"type": ["string", "number", "boolean", "null"]})


_FIGURE = "A number, words such as `cannot be calculated`, or null where there is no such figure."


class RevisedFactorSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    name = serializers.CharField()
    differences = DifferenceSerializer(many=True)
    reasons = serializers.ListField(child=serializers.CharField(), help_text="One for each revision, oldest first.")


class MovedFigureSerializer(serializers.Serializer[Any]):
    section = serializers.CharField(help_text="The result's section, such as `totals`.")
    subject = serializers.CharField()
    source = serializers.CharField(allow_null=True)  # type: ignore[assignment]
    substance = serializers.CharField(allow_blank=True)
    before = described({"type": ["number", "string", "null"]}, help_text=_FIGURE)
    after = described({"type": ["number", "string", "null"]}, help_text=_FIGURE)
    unit = serializers.CharField(allow_blank=True)
    difference = serializers.FloatField(allow_null=True, help_text="`after` less `before`, if both are numbers.")
    percent = serializers.FloatField(allow_null=True)


class NewErrorSerializer(serializers.Serializer[Any]):
    source = serializers.CharField(allow_null=True)  # type: ignore[assignment]
    message = serializers.CharField()


class FactorEffectSerializer(serializers.Serializer[Any]):
    """What a change to the factor library did to a draft."""

    at = serializers.DateTimeField(source="change.at")
    factors = RevisedFactorSerializer(many=True, source="stored.factors")
    figures = MovedFigureSerializer(many=True, help_text=f"The totals come first. At most {MAX_FIGURES_KEPT} are kept.")
    figures_moved = serializers.IntegerField(
        source="stored.figures_moved", allow_null=True, help_text="How many moved, or null if that is not known."
    )
    incomplete = serializers.BooleanField(
        source="stored.incomplete", help_text="Whether the totals leave out a source that failed both before and after."
    )
    errors = NewErrorSerializer(many=True, source="stored.errors", help_text="The errors that the change caused.")  # type: ignore[assignment]

    def to_representation(self, instance: models.Change) -> Any:
        return super().to_representation(Effect(instance)) if instance.factor_effect else None


class ChangeSerializer(serializers.ModelSerializer[Any]):
    facility = serializers.UUIDField(source="facility_id", allow_null=True)
    report = serializers.UUIDField(source="report_id", allow_null=True)
    record = serializers.UUIDField(source="record_id")
    actor = serializers.SlugRelatedField[Any](slug_field="username", read_only=True, allow_null=True)
    differences = DifferenceSerializer(many=True)
    factor_effect = FactorEffectSerializer(source="*", allow_null=True)

    class Meta:
        model = models.Change
        fields = [
            "id",
            "at",
            "actor",
            "action",
            "kind",
            "label",
            "organisation",
            "facility",
            "report",
            "record",
            "differences",
            "factor_effect",
        ]
