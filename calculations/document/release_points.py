"""A facility's stacks and outfalls."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from calculations.inputs import Choice, Inputs, Length, Measure, Temperature, Text, between, field, number
from factors.units import Quantity

STACK, OUTFALL = "stack", "outfall"
KINDS = {STACK: "Stack or vent", OUTFALL: "Outfall"}


class ReleasePoint(Inputs):
    noun = "release point"

    id: Text = field("Id", "Unique within the document.")
    name: Text | None = field("Name", default=None)
    kind: Annotated[str, Choice(KINDS)] | None = field("Kind", default=None)
    height: Annotated[Quantity, Measure("m ft"), between(0, 500, "m", "a stack's height")] | None = field(
        "Height", "Above the ground.", default=None
    )
    diameter: Annotated[Length, between(0, 150, "m", "an outlet's diameter")] | None = field(
        "Diameter", "Inside the outlet.", default=None
    )
    temperature: Temperature | None = field("Temperature", "At the outlet.", default=None)
    flow: Annotated[Quantity, Measure("m3/s m3/min m3/h acfm Nm3/s Nm3/h L/s kL/d ML/d")] | None = field(
        "Flow", "The usual flow, with its moisture. m³ and acfm are at the outlet's temperature.", default=None
    )
    latitude: Annotated[float, Field(ge=-90, le=90), BeforeValidator(number)] | None = field(
        "Latitude", "In degrees. South is negative.", default=None
    )
    longitude: Annotated[float, Field(ge=-180, le=180), BeforeValidator(number)] | None = field(
        "Longitude", "In degrees.", default=None
    )
