"""A site's weather, which is entered once for all of the sources that need it."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.inputs import Inputs, Measure, Number, Pressure, Temperature, between, field
from factors.units import Quantity

AirTemperature = Annotated[Temperature, between(-50, 60, "degC", "the air's mean temperature")]
# The top of the atmosphere gets under 50 MJ/m² on any day.
Sunshine = Annotated[Quantity, Measure("MJ/m2 kWh/m2 Btu/ft2"), between(0, 50, "MJ/m2", "one day's sunshine")]
AirPressure = Annotated[Pressure, between(50, 110, "kPa", "the air's pressure")]
WindSpeed = Annotated[Quantity, Measure("m/s km/h mph", positive=True), between(0, 50, "m/s", "a mean wind speed")]


class Climate(Inputs):
    """The weather that warms and cools a tank."""

    daily_max: AirTemperature | None = field(
        "Mean daily maximum", "The air's temperature.", default=None, carried_forward=True
    )
    daily_min: AirTemperature | None = field("Mean daily minimum", default=None, carried_forward=True)
    daily_sunshine: Sunshine | None = field(
        "Mean daily sunshine",
        "The energy on level ground, which weather stations call global solar exposure.",
        default=None,
        carried_forward=True,
    )
    pressure: AirPressure | None = field(
        "Air pressure", "At the site's height. The default is 101.325 kPa.", default=None, carried_forward=True
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.daily_max and self.daily_min and self.daily_max.to("K") < self.daily_min.to("K"):
            raise ValueError("The daily maximum is below the daily minimum. Correct the two temperatures.")
        return self


class Weather(Climate):
    wind_speed: WindSpeed | None = field("Mean wind speed", default=None, carried_forward=True)
    wet_days: Number | None = field(
        "Wet days", "The days in the period with 0.25 mm of rain or more. The default is none.", default=None
    )
