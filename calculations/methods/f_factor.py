"""The F factor method: a stack test with no flow, whose flue gas is worked out from the fuel burned (EPA Method 19)."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.context import Context
from calculations.core.citations import METHOD_19
from calculations.core.destinations import is_air
from calculations.core.errors import InputError
from calculations.core.result import MEASUREMENT
from calculations.document.limits import OXYGEN_IN_AIR_PCT
from calculations.equations.chemistry import molecular_weight
from calculations.equations.composition import MG_PER_KG
from calculations.equations.fuels import fuel_as
from calculations.equations.ranges import check_range
from calculations.equations.size_shares import check_share
from calculations.equations.stack_gas import MOLAR_VOLUME_M3_KMOL
from calculations.inputs import Choice, Hours, Measure, MolecularWeight, NonDetect, Share, Substance, field, is_share
from calculations.method import Emission, FuelUse, Source, non_detect_field, ppmv_weights_field
from calculations.working import Working
from factors.fuels import FUELS
from factors.substances import label
from factors.units import ENERGY, Quantity

# Method 19's name for each fuel that has a usual F factor.
PUBLISHED_AS = {
    "natural-gas": "natural-gas",
    **dict.fromkeys(["diesel", "fuel-oil", "oil"], "oil"),
    **dict.fromkeys(["black-coal", "coal", "bituminous-coal"], "bituminous-coal"),
}
_METHODS_OWN_FUELS = {"oil": "fuel-oil", "bituminous-coal": "black-coal"}
# These ranges are Stackledger's own. Near the oxygen of air, a small error in the reading changes the result greatly.
USUAL_OXYGEN_PCT, USUAL_F_FACTOR = (0, 19), (5000, 20_000)


def dry_gas_dscf(f_factor: float, heat_mmbtu: float, oxygen_pct: float) -> float:
    """Calculate the dry flue gas, with its excess air, at 68 °F (EPA Method 19).

    >>> round(dry_gas_dscf(8710, 1, 3))
    10170
    """
    return f_factor * heat_mmbtu * OXYGEN_IN_AIR_PCT / (OXYGEN_IN_AIR_PCT - oxygen_pct)


class FFactor(Source):
    title = "Stack test with no flow"
    guidance = (
        "Use this method for a boiler, heater or turbine whose flue gas was analysed, but whose flow was not measured. "
        "You need the fuel burned, the concentrations and the oxygen."
    )
    technique = MEASUREMENT

    method: Literal["f-factor"] = "f-factor"
    fuel: Annotated[str, Choice(FUELS | {"oil": "Oil", "bituminous-coal": "Bituminous coal"})] | None = field(
        "Fuel", default=None, carried_forward=True
    )
    energy: Annotated[Quantity, Measure("GJ TJ MMBtu GJ/h MW Sm3 Sm3/h kL L t")] = field(
        "Fuel burned", "The period's total, or a rate with its hours. An energy is gross.", compared_yearly=True
    )
    hours: Hours | None = field("Operating hours", "Needed when the fuel is a rate.", default=None)
    oxygen: Share = field(
        "Oxygen", "In the dry gas. If the concentrations are corrected to a reference level, enter that level."
    )
    concentration: dict[Substance, Annotated[Quantity, Measure("ppmv mg/Nm3 mg/dscm gr/dscf %", bound="<")]] = field(
        "Concentration", "In the dry gas. Write <0.01 for a result below its detection limit.", min_length=1
    )
    f_factor: Annotated[Quantity, Measure("dscf/MMBtu dscm/GJ Nm3/GJ", positive=True)] | None = field(
        "Own F factor",
        "The dry gas from a unit of gross heat, with no excess air. We know it for gas, oil and black coal.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    molecular_weight: dict[Substance, MolecularWeight] = ppmv_weights_field()
    non_detect: NonDetect | None = non_detect_field()

    def estimate(self, working: Working) -> Iterator[Emission]:
        """Estimate each substance as its concentration times the flue gas that the fuel makes."""
        if not is_air(self.destination):
            raise InputError("destination", "Flue gas goes to air. Choose an air destination.")
        oxygen = working.given("Oxygen", self.oxygen)
        if oxygen >= OXYGEN_IN_AIR_PCT:
            raise InputError("oxygen", f"Flue gas has less oxygen than the {OXYGEN_IN_AIR_PCT} % of air. Correct it.")
        check_range(working, "The oxygen", oxygen, USUAL_OXYGEN_PCT, "%", "oxygen")
        check_share(working.context, "An oxygen level", oxygen, OXYGEN_IN_AIR_PCT / 100, "oxygen")
        heat = self._heat_mmbtu(working)
        dscf = working.calculate("Dry flue gas", dry_gas_dscf(self._f_factor(working), heat, oxygen), "dscf", METHOD_19)
        gas_nm3 = working.given("Dry flue gas", Quantity.of(dscf, "dscf"), "Nm3")
        for substance, result in self.concentration.items():
            line = working.fork()
            mg_nm3 = self._concentration_mg_nm3(line, substance, result)
            kg = line.calculate("Emission", mg_nm3 * gas_nm3 / MG_PER_KG, "kg")
            yield Emission(substance, kg, line, {"concentration_mg_nm3": mg_nm3, "oxygen_pct": oxygen})

    @property
    def estimates_burning(self) -> bool:
        return True

    def fuel_use(self, context: Context) -> FuelUse:
        """Return the fuel that this source burns."""
        return FuelUse(self._fuel, self.energy, self.hours, f"{self.method} {sorted(self.concentration)}")

    @property
    def _fuel(self) -> str | None:
        return _METHODS_OWN_FUELS.get(self.fuel or "", self.fuel)

    def _heat_mmbtu(self, working: Working) -> float:
        heat = fuel_as(working, self._fuel, self.energy, ENERGY, "energy") if self._fuel else self.energy
        if heat.unit.dimension != ENERGY:
            advice = (
                "Give the fuel's gross energy, such as in GJ." if self.fuel else "Choose the fuel, or give its energy."
            )
            raise InputError("energy", f"We cannot convert {self.energy} to heat. {advice}")
        return working.amount("Heat input", heat, self.hours, "MMBtu")

    def _f_factor(self, working: Working) -> float:
        if self.f_factor:
            own = working.given("F factor", self.f_factor, "dscf/MMBtu")
            check_range(working, "The F factor", own, USUAL_F_FACTOR, "dscf/MMBtu", "f_factor")
            return own
        if self.fuel is None:
            raise InputError("fuel", "Choose the fuel, or give your own F factor.")
        name = PUBLISHED_AS.get(self.fuel)
        if not (cells := working.context.operation(f"epa-method-19/{name}") if name else []):
            raise InputError("f_factor", "We have no F factor for this fuel. Give your own, from the fuel's analysis.")
        return working.factor("F factor", cells[0], "fuel", "dscf/MMBtu")

    def _concentration_mg_nm3(self, line: Working, substance: str, result: Quantity) -> float:
        if not is_share(result):
            return line.measured("Concentration", result, "mg/Nm3", self.non_detect, substance)
        if substance.startswith("pm"):
            message = f"{label(substance)} has no share by volume. Give a mass per volume, such as mg/Nm3."
            raise InputError(f"concentration.{substance}", message)
        if result.unit.symbol == "%":
            line.note("Concentration", f"{result} is read as a share by volume.")
            result = Quantity(result.value * 10_000, Quantity.of(1, "ppmv").unit, result.bound)
        ppmv = line.measured("Concentration", result, "ppmv", self.non_detect, substance)
        weight = molecular_weight(line, substance, self.molecular_weight.get(substance), "molecular_weight")
        return line.calculate("Concentration by mass", ppmv * weight / MOLAR_VOLUME_M3_KMOL, "mg/Nm3")
