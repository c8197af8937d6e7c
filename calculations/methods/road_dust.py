"""The road dust method: the dust that vehicles raise from a paved or an unpaved road."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import model_validator

from calculations.core.citations import AP42, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named, total
from calculations.core.result import EMISSION_FACTOR
from calculations.equations.dust import DustSource
from calculations.equations.ranges import check_range
from calculations.equations.stack_gas import G_PER_KG
from calculations.inputs import Choice, Inputs, Mass, Measure, Number, Text, between, field
from calculations.method import Emission
from calculations.working import Working
from factors.units import Quantity

PAVED, UNPAVED = "paved", "unpaved"
SECTIONS = {PAVED: cite(AP42, "section 13.2.1"), UNPAVED: cite(AP42, "section 13.2.2")}
PAVED_MULTIPLIERS = {"pm2.5": 0.15, "pm10": 0.62, "pm": 3.23}
# Each size's multiplier, and the exponent of its silt.
UNPAVED_CONSTANTS = {"pm2.5": (0.15, 0.9), "pm10": (1.5, 0.9), "pm": (4.9, 0.7)}
SILT_LOADING_RANGE_G_M2, SILT_RANGE_PCT = (0.03, 400), (1.8, 25.2)
VEHICLE_RANGES_T = {PAVED: (1.8, 38), UNPAVED: (1.8, 260)}

VehicleMass = Annotated[Quantity, Measure("t kg short_ton lb", positive=True), between(0.1, 1000, "t", "a vehicle")]


def paved_g_km(multiplier: float, silt_loading_g_m2: float, vehicle_short_ton: float) -> float:
    """Calculate the dust from one vehicle on a kilometre of dry paved road (AP-42 section 13.2.1).

    >>> round(paved_g_km(0.62, 2.4, 8.8185), 2)
    12.67
    """
    return multiplier * silt_loading_g_m2**0.91 * vehicle_short_ton**1.02


def unpaved_g_km(multiplier: float, silt_exponent: float, silt_pct: float, vehicle_short_ton: float) -> float:
    """Calculate the dust from one vehicle on a kilometre of dry unpaved industrial road (AP-42 section 13.2.2).

    >>> round(unpaved_g_km(1.5, 0.9, 12, 3), 2)
    422.85
    """
    return 281.9 * multiplier * (silt_pct / 12) ** silt_exponent * (vehicle_short_ton / 3) ** 0.45


class Vehicles(Inputs):
    noun = "kind of vehicle"

    name: Text | None = field("Name", default=None)
    round_trip: Annotated[Quantity, Measure("km m mi", positive=True)] = field("Round trip", "On this road.")
    empty_mass: VehicleMass = field("Mass when empty")
    load: VehicleMass | None = field("Load", "What one vehicle carries, one way.", default=None)
    trips: Number | None = field("Round trips", "In the period.", default=None)
    carried: Mass | None = field("Or the amount carried", "In the period.", default=None)

    @model_validator(mode="after")
    def _counted_one_way(self) -> Self:
        if (self.trips is None) == (self.carried is None):
            raise ValueError("Give the number of round trips, or the amount carried, but not both.")
        if self.carried and not self.load:
            raise ValueError("Give the load of one vehicle, so that we can count the trips.")
        return self


class RoadDust(DustSource):
    title = "Road dust"
    guidance = (
        "Use this method for the dust that vehicles raise from a road on the site. You need the vehicles' trips and "
        "masses, and the silt on the road."
    )
    technique = EMISSION_FACTOR
    uses_weather = ("wet_days",)

    method: Literal["road-dust"] = "road-dust"
    surface: Annotated[str, Choice({PAVED: "Paved", UNPAVED: "Unpaved"})] = field("Surface", carried_forward=True)
    silt_loading: Annotated[Quantity, Measure("g/m2", positive=True)] | None = field(
        "Silt loading", "For a paved road: the loose dust finer than 75 µm.", default=None, carried_forward=True
    )
    silt: Annotated[Quantity, Measure("%", positive=True)] | None = field(
        "Silt content", "For an unpaved road: the share finer than 75 µm.", default=None, carried_forward=True
    )
    vehicles: list[Vehicles] = field("Vehicles", "We work out the distance and the mean mass from these.", default=[])
    distance: Annotated[Quantity, Measure("km mi")] | None = field(
        "Distance travelled",
        "By all vehicles, in place of listing them.",
        default=None,
        rare=True,
        compared_yearly=True,
    )
    vehicle_mass: VehicleMass | None = field(
        "Mean mass of the vehicles",
        "Loaded and empty, over that distance.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    wet_days: Number | None = field("Wet days here", "Only if they differ from the site's.", default=None, rare=True)

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate each size of dust as the distance times its factor, less what rain holds down."""
        section, (km, mean_t) = SECTIONS[self.surface], self._traffic(working)
        mass_field = "vehicles" if self.vehicles else "vehicle_mass"
        check_range(working, "The vehicles' mean mass", mean_t, VEHICLE_RANGES_T[self.surface], "t", mass_field)
        short_tons = working.given("Mean mass", Quantity.of(mean_t, "t"), "short_ton")
        silt, dry = self._silt(working), self._dry_share(working)
        for substance in PAVED_MULTIPLIERS:
            line = working.fork()
            if self.surface == PAVED:
                size = line.constant("Size multiplier", PAVED_MULTIPLIERS[substance], "g/km", section)
                grams = paved_g_km(size, silt, short_tons)
            else:
                multiplier, exponent = UNPAVED_CONSTANTS[substance]
                size = line.constant("Size multiplier", multiplier, "lb/mi", section)
                grams = unpaved_g_km(size, line.constant("Exponent", exponent, "", section), silt, short_tons)
            factor = line.calculate("Factor for a dry road", grams, "g/km", section)
            yield Emission(substance, line.calculate("Emission", km * factor * dry / G_PER_KG, "kg"), line)

    def _traffic(self, working: Working) -> tuple[float, float]:
        """The distance that all vehicles travel in km, and their mean mass in tonnes."""
        if self.vehicles and (self.distance or self.vehicle_mass):
            raise InputError("vehicles", "A distance or a mean mass is given too. Keep the vehicles, or those two.")
        if self.distance and self.vehicle_mass:
            return working.given("Distance", self.distance, "km"), working.given("Mean mass", self.vehicle_mass, "t")
        if not self.vehicles:
            place = "vehicle_mass" if self.distance else "distance" if self.vehicle_mass else "vehicles"
            raise InputError(place, "List the vehicles, or give both the distance travelled and their mean mass.")
        legs = [_leg(working, each.name or f"Vehicles {n}", each) for n, each in enumerate(self.vehicles, start=1)]
        km = working.total("Distance", [distance for distance, _ in legs], "km")
        if not legs[1:] or not km:
            return km, legs[0][1]
        return km, working.calculate("Mean mass", total(distance * mass for distance, mass in legs) / km, "t")

    def _silt(self, working: Working) -> float:
        needed, other = ("silt_loading", "silt") if self.surface == PAVED else ("silt", "silt_loading")
        title = str(type(self).model_fields[needed].title)
        if getattr(self, other):
            raise InputError(other, f"This road is {self.surface}. Clear this figure, and give the {title.lower()}.")
        if (given := getattr(self, needed)) is None:
            raise InputError(needed, f"This road is {self.surface}. Give its {title.lower()}.")
        unit, ends = ("g/m2", SILT_LOADING_RANGE_G_M2) if self.surface == PAVED else ("%", SILT_RANGE_PCT)
        silt = working.given(title, given, unit)
        check_range(working, f"The {title.lower()}", silt, ends, unit, needed)
        return silt

    def _dry_share(self, working: Working) -> float:
        """The share of a dry road's dust that is left after the rain."""
        period_days, of_site = working.context.period.days, working.context.weather.wet_days
        if self.wet_days is not None:
            wet = working.value("Wet days", self.wet_days, "d")
        elif of_site is not None:
            wet = working.value("Wet days, from the site's weather", of_site, "d")
        else:
            wet = working.default("Wet days", 0, "d", "None given, so rain holds down no dust.")
        if wet > period_days:
            place = "weather.wet_days" if self.wet_days is None else "wet_days"
            raise InputError(place, f"The period has only {period_days} days. Correct the wet days.")
        days = named(period_days, "Days in the period", "d")
        share = 1 - wet / (4 * days) if self.surface == PAVED else (days - wet) / days
        return working.calculate("Share left after rain", share, "", SECTIONS[self.surface])


def _leg(working: Working, name: str, vehicles: Vehicles) -> tuple[float, float]:
    """One kind of vehicle's distance and mean mass. It is loaded for half of each round trip."""
    mass = working.given(f"{name}: mass when empty", vehicles.empty_mass, "t")
    if vehicles.load:
        load = working.given(f"{name}: load", vehicles.load, "t")
        mass = working.calculate(f"{name}: mean mass, loaded one way", mass + load / 2, "t")
    if vehicles.carried:
        carried = working.given(f"{name}: amount carried", vehicles.carried, "t")
        trips = working.calculate(f"{name}: round trips", carried / load, "")
    else:
        trips = working.value(f"{name}: round trips", vehicles.trips or 0)
    length = working.given(f"{name}: length of a round trip", vehicles.round_trip, "km")
    return working.calculate(f"{name}: distance", trips * length, "km"), mass
