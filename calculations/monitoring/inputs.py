"""How a monitoring source says which column holds what, and in which unit."""

from typing import Annotated, Any, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, model_validator

from calculations.inputs import Inputs, Pressure, Share, Temperature, Text, UnitOf, field
from calculations.marks import Suggested
from calculations.stack_gas import CONCENTRATION_UNITS, FLOW_UNITS
from calculations.tables.options import Heading
from factors.units import Quantity

MASS_UNITS = "kg lb g t short_ton kg/h g/s g/min lb/h t/h"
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


class RunningColumn(Inputs):
    column: Heading = field("Column")
    unit: Annotated[str, UnitOf("% min h s")] | None = field(
        "Unit", "None for 0 to 1, or for on and off.", default=None
    )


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
