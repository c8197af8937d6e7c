"""The liquid loading method: the vapour that a liquid pushes out of the tanker or drum that it fills."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.core.citations import AP42, cite
from calculations.core.errors import InputError
from calculations.core.result import ENGINEERING
from calculations.equations.liquids.inputs import LiquidAmount, LiquidSource, LiquidTemperature, VapourPressure
from calculations.equations.liquids.vapour import Liquid
from calculations.equations.liquids.vapour_pressure import RANKINE_PER_KELVIN
from calculations.equations.ranges import check_range
from calculations.equations.site_weather import weather_figure
from calculations.inputs import Choice, Number, field
from calculations.method import Emission
from calculations.working import Working
from factors.units import Quantity

SECTION = cite(AP42, "section 5.2")
ATMOSPHERE_PSIA = 14.696
# Each way of filling, with its saturation factor.
FILLINGS = {
    "submerged-clean": ("Below the surface, into a clean tanker", 0.5),
    "submerged-dedicated": ("Below the surface, into a tanker that carries only this liquid", 0.6),
    "vapour-balance": ("Into a tanker that took back vapour at its last delivery", 1.0),
    "splash": ("From above, with splashing", 1.45),
}
# From filling a ship below the surface, to splashing.
SATURATION_RANGE = (0.2, 1.45)


def loading_loss_lb_kgal(saturation: float, pressure_psia: float, weight: float, temperature_r: float) -> float:
    """Calculate the vapour lost for each 1,000 US gallons loaded (AP-42 section 5.2).

    >>> round(loading_loss_lb_kgal(1.0, 6.6, 66, 540), 2)
    10.05
    """
    return 12.46 * saturation * pressure_psia * weight / temperature_r


class LiquidLoading(LiquidSource):
    title = "Liquid loading"
    guidance = (
        "Use this method where road tankers, rail tankers or drums are filled. You need the liquid, the amount loaded "
        "and how the liquid enters."
    )
    technique = ENGINEERING
    leading_inputs = ("liquid",)

    method: Literal["liquid-loading"] = "liquid-loading"
    volume: LiquidAmount = field("Amount loaded", "The period's total.", compared_yearly=True)
    filling: Annotated[str, Choice({key: words for key, (words, _) in FILLINGS.items()})] | None = field(
        "How the liquid enters", "Bottom loading is below the surface.", default=None, carried_forward=True
    )
    temperature: LiquidTemperature | None = field(
        "Temperature of the liquid",
        "The default is the mean air temperature, if the site's weather is entered.",
        default=None,
        carried_forward=True,
    )
    saturation: Number | None = field(
        "Saturation factor", "In place of how the liquid enters.", default=None, gt=0, rare=True, carried_forward=True
    )
    vapour_pressure: VapourPressure | None = field(
        "Own vapour pressure",
        "At the liquid's temperature. With no liquid chosen, the vapour counts as total VOCs.",
        default=None,
        rare=True,
        carried_forward=True,
    )

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate the vapour that is pushed out, and split it among the liquid's substances."""
        saturation, temperature = self._saturation(working), self._temperature_r(working)
        liquid = Liquid(working, self)
        liquid.check_temperature(temperature)
        pressure, partials = liquid.pressures_psia("Vapour pressure", temperature)
        air = working.context.weather.pressure
        liquid.refuse_if_boiling(pressure, air.to("psia") if air else ATMOSPHERE_PSIA, temperature)
        loss = loading_loss_lb_kgal(saturation, pressure, liquid.vapour_weight(pressure, partials), temperature)
        loss = working.calculate("Loading loss", loss, "lb/kUS_gal", SECTION)
        volume, liquid_kg = liquid.volume("Amount loaded", self.volume, "kUS_gal", "amount loaded")
        pounds = working.calculate("Vapour lost", loss * volume, "lb")
        kg = working.given("Vapour lost" if self.mixture else "Emission", Quantity.of(pounds, "lb"), "kg")
        yield from liquid.emissions(kg, partials, liquid_kg, {})

    def _saturation(self, working: Working) -> float:
        if self.filling and self.saturation is None:
            words, factor = FILLINGS[self.filling]
            return working.default("Saturation factor", factor, "", f"{words}. Recalled, and not checked.", SECTION)
        if self.filling or self.saturation is None:
            raise InputError("filling", "Choose how the liquid enters, or give the saturation factor, but not both.")
        check_range(working, "The saturation factor", self.saturation, SATURATION_RANGE, "", "saturation")
        return working.value("Saturation factor", self.saturation)

    def _temperature_r(self, working: Working) -> float:
        if self.temperature:
            kelvin = working.given("Temperature of the liquid", self.temperature, "K")
        else:
            high, low = (weather_figure(working, name, None, "K") for name in ("daily_max", "daily_min"))
            if high is None or low is None:
                raise InputError("temperature", "Give the liquid's temperature, or enter the site's weather.")
            working.note("Temperature of the liquid", "None given, so the liquid is as warm as the air's daily mean.")
            kelvin = working.calculate("Temperature of the liquid", (high + low) / 2, "K")
        return working.calculate("Temperature", RANKINE_PER_KELVIN * kelvin, "°R")
