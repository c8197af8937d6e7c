"""The material handling method: the dust from dropping a bulk solid, as from a conveyor, a stacker or a loader."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.core.citations import AP42, cite
from calculations.core.errors import InputError
from calculations.core.result import EMISSION_FACTOR
from calculations.document.weather import WindSpeed
from calculations.equations.dust import DustSource
from calculations.equations.ranges import check_range
from calculations.equations.site_weather import needed_weather
from calculations.inputs import Count, Mass, Measure, Product, field
from calculations.method import Emission, activity_of
from calculations.working import Working
from factors.units import MASS, Quantity

SECTION = cite(AP42, "section 13.2.4")
SIZE_MULTIPLIERS = {"pm2.5": 0.053, "pm10": 0.35, "pm": 0.74}
WIND_RANGE_M_S, MOISTURE_RANGE_PCT = (0.6, 6.7), (0.25, 4.8)


def drop_factor_kg_t(multiplier: float, wind_m_s: float, moisture_pct: float) -> float:
    """Calculate the dust from dropping one tonne once (AP-42 section 13.2.4).

    >>> round(drop_factor_kg_t(0.35, 5, 6.5), 6)
    0.000313
    """
    return 0.0016 * multiplier * (wind_m_s / 2.2) ** 1.3 / (moisture_pct / 2) ** 1.4


class MaterialHandling(DustSource):
    title = "Material handling"
    guidance = (
        "Use this method for the dust from conveyors, stackers and loaders. You need the amount moved, its moisture "
        "and the wind speed."
    )
    technique = EMISSION_FACTOR
    uses_weather = ("wind_speed",)

    method: Literal["material-handling"] = "material-handling"
    amount: Mass | None = field("Amount moved", "The period's total.", default=None, compared_yearly=True)
    activity_from: Product | None = field("Or take the amount from", default=None, carried_forward=True)
    moisture: Annotated[Quantity, Measure("%", positive=True)] = field(
        "Moisture", "By weight of the material.", carried_forward=True
    )
    drops: Count | None = field(
        "Drops", "How many times each tonne falls. The default is 1.", default=None, ge=1, carried_forward=True
    )
    wind_speed: WindSpeed | None = field(
        "Wind speed here",
        "Only if it differs from the site's, as in a shed.",
        default=None,
        rare=True,
        carried_forward=True,
    )

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate each size of dust as the amount, times its drops, times the factor for one drop."""
        title, amount = activity_of(working, self.amount, self.activity_from, "amount")
        if amount.unit.dimension != MASS:
            raise InputError("activity_from", f"{amount} is not a mass. Give the amount moved as a mass.")
        tonnes = working.given(title, amount, "t")
        drops = working.value("Drops", self.drops) if self.drops else working.default("Drops", 1, "", "None given.")
        wind = needed_weather(working, "wind_speed", self.wind_speed, "m/s")
        moisture = working.given("Moisture", self.moisture)
        wind_field = "wind_speed" if self.wind_speed else "weather.wind_speed"
        check_range(working, "The wind speed", wind, WIND_RANGE_M_S, "m/s", wind_field)
        check_range(working, "The moisture", moisture, MOISTURE_RANGE_PCT, "%", "moisture")
        for substance, multiplier in SIZE_MULTIPLIERS.items():
            line = working.fork()
            size = line.constant("Size multiplier", multiplier, "", SECTION)
            factor = line.calculate("Factor for one drop", drop_factor_kg_t(size, wind, moisture), "kg/t", SECTION)
            yield Emission(substance, line.calculate("Emission", tonnes * drops * factor, "kg"), line)
