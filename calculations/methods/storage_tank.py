"""The storage tank method: what a fixed-roof tank breathes out each day, and what filling it pushes out."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Literal

from calculations.core.errors import InputError
from calculations.core.expressions import largest, named
from calculations.core.months import Shape, shape_of
from calculations.core.result import ENGINEERING
from calculations.document.weather import Climate
from calculations.equations import tanks
from calculations.equations.liquids.inputs import LIBRARY, PAINTS, LiquidAmount, LiquidSource, LiquidTemperature
from calculations.equations.liquids.vapour import SECTION, Liquid
from calculations.equations.liquids.vapour_pressure import RANKINE_PER_KELVIN
from calculations.equations.ranges import check_range
from calculations.equations.site_weather import needed_weather, weather_figure
from calculations.inputs import Choice, Length, Measure, Number, Text, between, field
from calculations.method import Emission, FacilityRecord, Source
from calculations.tables.faults import some
from calculations.working import Working
from factors.numbers import exceeds
from factors.units import Quantity

CONE, DOME = "cone", "dome"
DEFAULT_ROOF_SLOPE, DEFAULT_VENT_RANGE_PSI, ATMOSPHERE_PSIA = 0.0625, 0.06, 14.696
DAYS_IN_A_YEAR = 365
# These ranges are Stackledger's own, and are meant to catch a wrong unit.
USUAL_SUNSHINE_MJ_M2, MAX_TURNOVERS = (6, 30), 2000
MAX_VENT_RANGE_PSI = 2

Size = Annotated[Length, between(0.2, 150, "m", "a tank's size")]
_OF_THE_TANK = ("tank", "roof", "diameter", "height", "paint", "absorptance")
_RARE = ("max_liquid_height", "roof_slope", "dome_radius", "vent_range")
_ANY_CONTENTS = {
    "liquid": "diesel",
    "throughput": "0 kL",
    "weather": {"daily_max": "25 degC", "daily_min": "15 degC", "daily_sunshine": "18 MJ/m2"},
}


def _months(throughput: Shape, standing: float, filling: float, days: Mapping[str, int]) -> Shape:
    """The working loss follows each month's throughput, and the standing loss is spread by days."""
    own = throughput.in_kg(filling).get("own", {})
    return Shape(throughput.basis, own, shape_of(standing, {}, days).spread)


class StorageTank(LiquidSource):
    title = "Storage tank"
    guidance = (
        "Use this method for an upright tank with a fixed roof that vents to the air. You need the tank's size and "
        "colour, its liquid, and the amount pumped in."
    )
    technique = ENGINEERING
    facility_record = FacilityRecord("tank", (*_OF_THE_TANK, *_RARE), trial_inputs=_ANY_CONTENTS)
    uses_weather = ("daily_max", "daily_min", "daily_sunshine", "pressure")
    leading_inputs = ("liquid", "throughput", "mixture")

    method: Literal["storage-tank"] = "storage-tank"
    throughput: LiquidAmount = field("Throughput", "The amount pumped in during the period.", compared_yearly=True)
    tank: Text | None = field("Tank", "The tank's name or number.", default=None, rare=True)
    roof: Annotated[str, Choice({CONE: "Cone, or flat", DOME: "Dome"})] = field("Roof")
    diameter: Size = field("Diameter")
    height: Size = field("Height", "The height of the shell, without the roof.")
    paint: Annotated[str, Choice(PAINTS)] | None = field("Paint", "The colour, and its condition.", default=None)
    liquid_height: Annotated[Quantity, Measure("m ft mm")] | None = field(
        "Mean height of the liquid", "The default is half the tank's height.", default=None
    )
    absorptance: Number | None = field(
        "Solar absorptance", "From 0 to 1, in place of the paint.", default=None, le=1, rare=True
    )
    max_liquid_height: Size | None = field(
        "Highest level of the liquid", "The default is the tank's height.", default=None, rare=True
    )
    roof_slope: Number | None = field(
        "Slope of a cone", "The rise for each unit of radius. The default is 0.0625.", default=None, le=2, rare=True
    )
    dome_radius: Size | None = field("Radius of a dome", "The default is the tank's diameter.", default=None, rare=True)
    vent_range: Annotated[Quantity, Measure("kPa Pa hPa psia")] | None = field(
        "Range of the vents",
        "From the vacuum setting to the pressure setting. Enter 0 for an open vent. The default is 0.41 kPa.",
        default=None,
        rare=True,
    )
    days: Number | None = field(
        "Days in use",
        "The days for which the tank held this liquid. The default is every day.",
        default=None,
        rare=True,
    )
    liquid_temperature: LiquidTemperature | None = field(
        "Temperature of the liquid",
        "For a liquid that is kept warm or cool. By default it follows the air.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    weather: Climate = field(
        "Weather",
        "Only if the weather at this tank differs from the site's.",
        default=Climate(),
        rare=True,
        carried_forward=True,
    )

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate the standing and working losses, and split them among the liquid's substances."""
        if self.tank:
            working.note("Tank", self.tank)
        diameter, height = working.given("Diameter", self.diameter, "ft"), working.given("Height", self.height, "ft")
        outage = self._outage_ft(working, diameter, height)
        surface, swing = self._temperatures_r(working)
        liquid = Liquid(working, self)
        liquid.check_temperature(surface)
        pressure, partials = liquid.pressures_psia("Vapour pressure", surface)
        weight = liquid.vapour_weight(pressure, partials)
        expansion = self._expansion(working, liquid, surface, swing, pressure)
        space = working.calculate("Vapour space", tanks.cylinder_ft3(diameter, outage), "ft3", SECTION)
        density = working.calculate(
            "Vapour density", tanks.vapour_density_lb_ft3(weight, pressure, surface), "lb/ft3", SECTION
        )
        saturation = working.calculate("Saturation factor", tanks.saturation_factor(pressure, outage), "", SECTION)
        days = self._days(working)
        standing = working.calculate("Standing loss", days * space * density * expansion * saturation, "lb", SECTION)
        barrels, liquid_kg = liquid.volume("Throughput", self.throughput, "bbl", "throughput")
        factor = self._turnover_factor(working, barrels, diameter, height, days)
        filling = working.calculate(
            "Working loss", tanks.working_loss_lb(weight, pressure, barrels, factor), "lb", SECTION
        )
        if by_month := working.shape:
            working.months = _months(by_month, standing, filling, working.context.period.months)
        pounds = working.calculate("Vapour lost", standing + filling, "lb")
        kg = working.given("Vapour lost" if self.mixture else "Emission", Quantity.of(pounds, "lb"), "kg")
        losses = {"standing_kg": standing, "working_kg": filling}
        yield from liquid.emissions(
            kg, partials, liquid_kg, {k: Quantity.of(lb, "lb").to("kg") for k, lb in losses.items()}
        )

    def check_beside(self, sources: Sequence[Source]) -> None:
        """Refuse to count one tank's days twice. A tank may have a source for each liquid that it held."""
        if not self.tank or self.cross_checks:
            return
        same = [x for x in sources if isinstance(x, StorageTank) and x.tank == self.tank and not x.cross_checks]
        if same[1:] and sum(each.days or DAYS_IN_A_YEAR + 1 for each in same) > DAYS_IN_A_YEAR + 1:
            message = (
                f"{some([f'“{each.name or each.id}”' for each in same])} are all the tank “{self.tank}”, so its daily "
                "loss is counted more than once. On each of these sources, give the days for which it held that liquid."
            )
            raise InputError("sources", message)

    def _outage_ft(self, working: Working, diameter: float, height: float) -> float:
        """The height of the vapour space, with the roof's share."""
        for name in ("liquid_height", "max_liquid_height"):
            if (level := getattr(self, name)) and exceeds(level.to("m"), self.height.to("m")):
                raise InputError(name, f"{level} is above the tank's height of {self.height}. Correct one of the two.")
        if self.liquid_height is None:
            why = "None given, so the tank is taken as half full."
            liquid = working.default("Height of the liquid", height / 2, "ft", why)
        elif self.max_liquid_height and exceeds(self.liquid_height.to("m"), self.max_liquid_height.to("m")):
            raise InputError("liquid_height", "The mean level is above the highest level. Correct one of the two.")
        else:
            liquid = working.given("Height of the liquid", self.liquid_height, "ft")
        roof = self._cone_ft(working, diameter) if self.roof == CONE else self._dome_ft(working, diameter)
        return working.calculate("Height of the vapour space", height - liquid + roof, "ft", SECTION)

    def _cone_ft(self, working: Working, diameter: float) -> float:
        if self.dome_radius:
            raise InputError("dome_radius", "This roof is a cone. Clear the radius, or choose a dome.")
        if self.roof_slope is None:
            slope = working.default("Slope of the roof", DEFAULT_ROOF_SLOPE, "", "None given.", SECTION)
        else:
            slope = working.value("Slope of the roof", self.roof_slope)
        return working.calculate("Roof outage", tanks.cone_outage_ft(slope, diameter), "ft", SECTION)

    def _dome_ft(self, working: Working, diameter: float) -> float:
        if self.roof_slope is not None:
            raise InputError("roof_slope", "This roof is a dome. Clear the slope, or choose a cone.")
        if self.dome_radius is None:
            radius = working.default("Radius of the dome", diameter, "ft", "None given: the tank's diameter.", SECTION)
        elif (radius := working.given("Radius of the dome", self.dome_radius, "ft")) < diameter / 2:
            raise InputError("dome_radius", "A dome's radius is at least half the tank's diameter. Correct the radius.")
        rise = working.calculate("Height of the roof", tanks.dome_height_ft(radius, diameter), "ft")
        return working.calculate("Roof outage", tanks.dome_outage_ft(rise, diameter), "ft", SECTION)

    def _absorptance(self, working: Working) -> float:
        if (self.paint is None) == (self.absorptance is None):
            raise InputError("paint", "Choose the tank's paint, or give its solar absorptance, but not both.")
        if self.absorptance is not None:
            return working.value("Absorptance", self.absorptance)
        if not (cells := working.context.operation(f"{LIBRARY}/paint-{self.paint}")):
            raise InputError("paint", "The library has no absorptance for this paint. Ask an administrator.")
        return working.factor("Absorptance", cells[0], "paint")

    def _temperatures_r(self, working: Working) -> tuple[float, float]:
        """The mean temperature of the liquid's surface, and the daily range of the vapour's."""
        high, low = (needed_weather(working, n, getattr(self.weather, n), "K") for n in ("daily_max", "daily_min"))
        if high < low:
            raise InputError("weather", "The daily maximum is below the daily minimum. Correct the two temperatures.")
        sunshine = needed_weather(working, "daily_sunshine", self.weather.daily_sunshine, "Btu/ft2")
        in_mj = Quantity.of(sunshine, "Btu/ft2").to("MJ/m2")
        check_range(working, "The daily sunshine", in_mj, USUAL_SUNSHINE_MJ_M2, "MJ/m²", "weather.daily_sunshine")
        air = working.calculate("Mean air temperature", RANKINE_PER_KELVIN * (high + low) / 2, "°R")
        air_range = working.calculate("Daily range of the air", RANKINE_PER_KELVIN * (high - low), "°R")
        absorptance = self._absorptance(working)
        if self.liquid_temperature:
            kelvin = working.given("Temperature of the liquid", self.liquid_temperature, "K")
            # A liquid that is held at a temperature is as warm at its surface.
            surface = working.calculate("Surface temperature", RANKINE_PER_KELVIN * kelvin, "°R")
        else:
            bulk = working.calculate("Bulk temperature", tanks.bulk_temperature_r(air, absorptance), "°R", SECTION)
            surface = working.calculate(
                "Surface temperature", tanks.surface_temperature_r(air, bulk, absorptance, sunshine), "°R", SECTION
            )
        swing = tanks.vapour_temperature_range_r(air_range, absorptance, sunshine)
        return surface, working.calculate("Daily range of the vapour", swing, "°R", SECTION)

    def _expansion(self, working: Working, liquid: Liquid, surface: float, swing: float, pressure: float) -> float:
        air = weather_figure(working, "pressure", self.weather.pressure, "psia")
        air = air or working.default("Air pressure", ATMOSPHERE_PSIA, "psia", "None given: one standard atmosphere.")
        warmest = working.calculate("Highest surface temperature", surface + swing / 4, "°R", SECTION)
        coolest = working.calculate("Lowest surface temperature", surface - swing / 4, "°R", SECTION)
        highest = liquid.pressures_psia("Highest vapour pressure", warmest)[0]
        liquid.refuse_if_boiling(highest, air, warmest)
        lowest = liquid.pressures_psia("Lowest vapour pressure", coolest)[0]
        rise = working.calculate("Daily range of the vapour pressure", highest - lowest, "psia")
        if self.vent_range is None:
            vents = working.default("Range of the vents", DEFAULT_VENT_RANGE_PSI, "psia", "None given.", SECTION)
        else:
            vents = working.given("Range of the vents", self.vent_range, "psia")
            ends = 0, Quantity.of(MAX_VENT_RANGE_PSI, "psia").to("kPa")
            check_range(working, "The range of the vents", self.vent_range.to("kPa"), ends, "kPa", "vent_range")
        share = tanks.expansion_factor(swing, surface, rise, vents, air, pressure)
        subject = "So near to boiling, the share of the vapour space that is breathed out each day"
        check_range(working, subject, 100 * max(share, 0), (0, 100), "%", liquid.field)
        return working.calculate("Expansion factor", share if share >= 0 else largest(share, 0), "", SECTION)

    def _days(self, working: Working) -> float:
        whole = working.context.period.days
        if self.days is None:
            return working.default("Days in use", whole, "d", "None given: every day of the period.")
        if not 0 < self.days <= whole:
            raise InputError("days", f"The period has {whole} days. Enter a number above 0, and at most {whole}.")
        return working.value("Days in use", self.days, "d")

    def _turnover_factor(self, working: Working, barrels: float, diameter: float, height: float, days: float) -> float:
        if self.max_liquid_height is None:
            level = working.default("Highest level", height, "ft", "None given: the tank's height.")
        else:
            level = working.given("Highest level", self.max_liquid_height, "ft")
        volume = working.calculate("Working volume", tanks.cylinder_ft3(diameter, level), "ft3")
        turnovers = barrels * tanks.FT3_PER_BBL / volume
        if days < DAYS_IN_A_YEAR:
            turnovers = turnovers * named(DAYS_IN_A_YEAR, "Days in a year", "d") / days
        turnovers = working.calculate("Turnovers a year", turnovers, "", SECTION)
        check_range(working, "The throughput", turnovers, (0, MAX_TURNOVERS), "tankfuls a year", "throughput")
        return working.calculate("Turnover factor", tanks.turnover_factor(turnovers), "", SECTION)
