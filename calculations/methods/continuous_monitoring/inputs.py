"""The inputs that say which column of a monitor's log holds each measurement, and in which unit."""

from typing import Annotated, Any, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, model_validator

from calculations.document.limits import in_per_cent
from calculations.equations.stack_gas import CONCENTRATION_UNITS, FLOW_UNITS, Basis
from calculations.inputs import Inputs, OneOrMore, Pressure, Share, Substance, Temperature, Text, UnitOf, field
from calculations.inputs.form_hints import Suggested
from calculations.readers.monitor.settings import MASS_UNITS
from calculations.tables.options import Heading, Word
from factors.units import Quantity

_CITIES = ("Sydney", "Melbourne", "Hobart", "Adelaide", "Brisbane", "Darwin", "Perth")


def _zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (LookupError, ValueError, OSError):
        raise ValueError(f"'{name[:40]}' is not a time zone. Write one such as Australia/Sydney.") from None
    return name


TimeZone = Annotated[Text, AfterValidator(_zone), Suggested(tuple(f"Australia/{city}" for city in _CITIES))]


class FlowColumn(Inputs):
    column: Heading = field("Column")
    unit: Annotated[str, UnitOf(FLOW_UNITS)] = field("Unit")


class ConcentrationColumn(Inputs):
    column: Heading = field("Column")
    unit: Annotated[str, UnitOf(CONCENTRATION_UNITS)] = field("Unit")


class MassColumn(Inputs):
    column: Heading = field("Column")
    unit: Annotated[str, UnitOf(MASS_UNITS)] = field("Unit")
    cumulative: bool = field("Running total", "The column counts up, and may be reset to zero.", default=False)

    @model_validator(mode="after")
    def _total_is_a_mass(self) -> Self:
        if self.cumulative and "/" in self.unit:
            raise ValueError(f"A running total is a mass, and {self.unit} is a rate. Choose a unit such as kg.")
        return self


class RunningColumn(Inputs):
    column: Heading = field("Column")
    unit: Annotated[str, UnitOf("% min h s")] | None = field(
        "Unit", "Leave this empty if the column holds 0 to 1, or On and Off.", default=None
    )


class StatusColumn(Inputs):
    column: Annotated[list[Heading], OneOrMore()] = field(
        "Column", "A column that names one reading, such as NOx Status, applies only to that reading.", min_length=1
    )
    valid: Annotated[list[Word], OneOrMore()] = field(
        "Values that mean valid", "For an empty cell, write (blank).", min_length=1
    )
    stopped: Annotated[list[Word], OneOrMore()] = field(
        "Values that mean stopped", "A value that is in neither list counts as a gap in the data.", default=[]
    )

    @model_validator(mode="after")
    def _one_meaning(self) -> Self:
        for word in {word.casefold() for word in self.valid} & {word.casefold() for word in self.stopped}:
            raise ValueError(f"'{word}' is listed as valid and as stopped. Keep it in one list.")
        return self


class OxygenColumn(Inputs):
    column: Heading = field("Column", "In % by volume.")
    basis: Basis | None = field("Basis", "The default is the concentration's basis.", default=None)


class OxygenCorrection(Inputs):
    column: Heading = field("Column of measured oxygen", "In % by volume, on the same basis as the concentration.")
    reference: Annotated[Share, BeforeValidator(in_per_cent)] = field("Reference level", "Such as 15 % or 3 %.")
    substances: Annotated[list[Substance], OneOrMore()] = field(
        "Corrected substances", "Leave this empty if every concentration is corrected.", default=[]
    )

    @model_validator(mode="after")
    def _below_air(self) -> Self:
        if self.reference.to("%") >= 20.9:
            raise ValueError(
                f"A reference level of {self.reference} is not below the 20.9 % of oxygen in air. Enter a lower "
                "level, such as 15 %."
            )
        return self


class Condition(Inputs):
    """A column with its unit, or one value for the whole period."""

    column: Heading | None = field("Column", default=None)
    unit: str | None = None
    value: Quantity | None = None

    model_config = {"arbitrary_types_allowed": True}

    @model_validator(mode="before")
    @classmethod
    def _bare_value(cls, data: Any) -> Any:
        return {"value": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if bool(self.value) == bool(self.column) or bool(self.column) != bool(self.unit):
            raise ValueError("Give a column and its unit, or else one value.")
        return self


class TemperatureCondition(Condition):
    unit: Annotated[str, UnitOf("degC K degF")] | None = field("Unit", default=None)
    value: Temperature | None = field("Or one value", default=None)


class MoistureCondition(Condition):
    unit: Annotated[str, UnitOf("%")] | None = field("Unit", default=None)
    value: Share | None = field("Or one value", default=None)


class PressureCondition(Condition):
    unit: Annotated[str, UnitOf("kPa hPa bar atm mmHg")] | None = field("Unit", default=None)
    value: Pressure | None = field("Or one value", default=None)
