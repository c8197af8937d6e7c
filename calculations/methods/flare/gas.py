"""The inputs that describe a flare's gas, and the gas's volume, heat and composition."""

from typing import Annotated

from pydantic import AfterValidator

from calculations.core import finding_kinds
from calculations.core.errors import InputError
from calculations.core.expressions import named, total
from calculations.equations.chemistry import molecular_weight
from calculations.equations.control import ControllableSource
from calculations.equations.ranges import OUTSIDE_RANGE
from calculations.inputs import Hours, Measure, MolecularWeight, Share, Substance, field, fraction
from calculations.working import Working
from factors.library import FUEL_LIBRARY
from factors.numbers import display, exceeds, without_noise
from factors.substances import label
from factors.units import ENERGY, GAS, MASS, Quantity

# The volume of a kilomole of ideal gas at 15 °C and one atmosphere.
MOLAR_VOLUME_SM3 = 23.645
HYDROGEN_KG_KMOL, NITROGEN_KG_KMOL = 2.016, 28.014
# With at least this share of natural gas, its heating value serves for the whole gas. This share is our own.
MOSTLY_NATURAL_GAS_PCT = 90
# Below about 300 Btu/scf, a flame is unstable.
MIN_HEATING_VALUE_MJ_SM3, MAX_HEATING_VALUE_MJ_SM3 = 11.2, 200
VOC = "voc"

ByVolume = Annotated[Quantity, Measure("% ppmv")]


def _gases_only(composition: dict[str, Quantity]) -> dict[str, Quantity]:
    for key in (key for key in composition if key.startswith("pm")):
        raise ValueError(f"{label(key)} has no share by volume. Remove it, and estimate any soot with a factor.")
    return composition


class FlareInputs(ControllableSource):
    gas: Annotated[Quantity, Measure("Sm3 Nm3 kSm3 scf MMscf t kg GJ Sm3/h Nm3/h kg/h")] = field(
        "Gas flared", "With any pilot and purge gas: the total, or a rate with its hours.", compared_yearly=True
    )
    hours: Hours | None = field("Hours of flaring", "Needed when the gas is a rate.", default=None)
    heating_value: Annotated[Quantity, Measure("MJ/Sm3 MJ/Nm3 MJ/kg Btu/scf", positive=True)] | None = field(
        "Heating value",
        "Gross. For a gas that is at least 90 % natural gas, the default is that of natural gas.",
        default=None,
        carried_forward=True,
    )
    composition: Annotated[dict[Substance, ByVolume], AfterValidator(_gases_only)] = field(
        "Composition", "By volume. Whatever you do not list here or below is taken as natural gas.", default={}
    )
    hydrogen: Share | None = field("Hydrogen", "By volume.", default=None)
    inert_gas: Share | None = field("Nitrogen, argon and steam", "By volume.", default=None)
    molecular_weight: dict[Substance, MolecularWeight] = field(
        "Molecular weight", "Needed for total VOCs.", default={}, rare=True, carried_forward=True
    )


class Gas:
    """A flare's gas. Making one records its composition, volume and heat in the working."""

    def __init__(self, working: Working, source: FlareInputs) -> None:
        self.working, self.source = working, source
        self.shares_pct = {key: self._share_pct(label(key), share) for key, share in source.composition.items()}
        self.weights = {
            key: named(self._weight(key), f"Molecular weight, {label(key)}", "kg/kmol") for key in source.composition
        }
        known = working.context.substances
        # Total VOCs include any that are listed by name.
        self.separate = [key for key in self.shares_pct if not (VOC in self.shares_pct and known[key].is_voc)]
        self._carbon_free = [
            (self._share_pct(title, share), weight)
            for title, share, weight in (
                ("Hydrogen", source.hydrogen, HYDROGEN_KG_KMOL),
                ("Nitrogen, argon and steam", source.inert_gas, NITROGEN_KG_KMOL),
            )
            if share
        ]
        self.natural_gas_pct = self._natural_gas_pct()
        self._natural_gas_kg_sm3 = self._natural_gas("density", "kg/Sm3") if self.natural_gas_pct else 0.0
        self._density: float | None = None
        self.heating_value = self._heating_value_mj_sm3()
        self.volume_sm3 = self._volume_sm3()

    def mass_kg(self, line: Working, substance: str) -> float:
        """Record the mass of one listed substance that goes to the flare."""
        kg = self.volume_sm3 * self.shares_pct[substance] / 100 * self.weights[substance] / MOLAR_VOLUME_SM3
        return line.calculate(f"{label(substance)} flared", kg, "kg")

    def natural_gas_kg(self, line: Working) -> float:
        """Record the mass of the part that is taken as natural gas."""
        kg = self.volume_sm3 * self.natural_gas_pct / 100 * self._natural_gas_kg_sm3
        return line.calculate("Natural gas flared", kg, "kg")

    @property
    def density_kg_sm3(self) -> float:
        """The density of the whole gas, from its parts. It is recorded when it is first asked for."""
        if self._density is None:
            listed = [*((self.shares_pct[key], self.weights[key]) for key in self.separate), *self._carbon_free]
            parts = [share * weight / MOLAR_VOLUME_SM3 for share, weight in listed]
            parts += [self.natural_gas_pct * self._natural_gas_kg_sm3] if self.natural_gas_pct else []
            self._density = self.working.calculate("Density of the gas", total(parts) / 100, "kg/Sm3")
        return self._density

    def _share_pct(self, name: str, share: Quantity) -> float:
        entered = self.working.given(f"{name}, by volume", share)
        if share.unit.symbol == "%":
            return entered
        return self.working.calculate(f"{name}, by volume", entered * fraction(Quantity(100, share.unit)), "%")

    def _weight(self, key: str) -> float:
        return molecular_weight(self.working, key, self.source.molecular_weight.get(key), "molecular_weight")

    def _natural_gas(self, variant: str, unit: str) -> float:
        cells = {cell.variant: cell for cell in self.working.context.operation(f"{FUEL_LIBRARY}/natural-gas")}
        words = variant.replace("-", " ")
        if variant not in cells or cells[variant].quantity.unit.per != GAS:
            raise InputError("gas", f"The library has no {words} by volume for natural gas. Ask an administrator.")
        return self.working.factor(f"{words.capitalize()} of natural gas", cells[variant], "gas", unit)

    def _natural_gas_pct(self) -> float:
        listed = [*(self.shares_pct[key] for key in self.separate), *(share for share, _ in self._carbon_free)]
        if not listed:
            return self.working.default("Natural gas, by volume", 100, "%", "No other gas is listed.")
        if exceeds(whole := total(listed), 100):
            raise InputError("composition", f"The gas's parts come to {display(whole)} %. Correct the shares.")
        if not without_noise(100 - round(whole, 9)):
            return 0.0
        if 0.99 <= whole <= 1.01 and len(listed) > 1:
            message = "The listed parts come to 1 %. If they are the whole gas, enter percentages and not fractions."
            self.working.context.add_finding(finding_kinds.COMPOSITION_LIKE_FRACTION, message, field="composition")
        return self.working.calculate("Natural gas, the rest by volume", 100 - whole, "%")

    def _heating_value_mj_sm3(self) -> float:
        working, given = self.working, self.source.heating_value
        if given is None:
            if self.natural_gas_pct < MOSTLY_NATURAL_GAS_PCT:
                raise InputError("heating_value", "This gas is not mostly natural gas. Give its gross heating value.")
            return self._natural_gas("heating-value", "MJ/Sm3")
        if given.unit.per == MASS:
            by_mass = working.given("Heating value", given, "MJ/kg")
            value = working.calculate("Heating value, by volume", by_mass * self.density_kg_sm3, "MJ/Sm3")
        else:
            value = working.given("Heating value", given, "MJ/Sm3")
        if doubt := self._doubt(value):
            message = f"The heating value is {display(value, 3)} MJ/Sm³. {doubt}"
            working.context.add_finding(OUTSIDE_RANGE, message, field="heating_value")
        return value

    def _doubt(self, heating_value: float) -> str:
        """Say what is odd about a heating value that was entered, if anything is."""
        # Pipeline gas is never leaner than about 30 MJ/Sm3.
        if heating_value < 30 * self.natural_gas_pct / 100:
            return (
                f"That is too low for a gas that is {display(self.natural_gas_pct, 3)} % natural gas, which is what we "
                "take the unlisted part to be. List the gas's hydrogen and nitrogen, or its CO₂ will be too high."
            )
        if heating_value < MIN_HEATING_VALUE_MJ_SM3:
            return (
                f"The factors are for a stable flame, which needs about {MIN_HEATING_VALUE_MJ_SM3} MJ/Sm³. Include any "
                "gas that is added to help the flame, or explain why the destruction still holds."
            )
        return "No gas that is flared gives so much. Check the unit." * (heating_value > MAX_HEATING_VALUE_MJ_SM3)

    def _volume_sm3(self) -> float:
        working, gas, hours = self.working, self.source.gas, self.source.hours
        if gas.unit.dimension == GAS:
            return working.amount("Gas flared", gas, hours, "Sm3")
        if gas.unit.dimension == ENERGY:
            volume = working.amount("Heat of the gas flared", gas, hours, "MJ") / self.heating_value
        else:
            volume = working.amount("Mass of the gas flared", gas, hours, "kg") / self.density_kg_sm3
        return working.calculate("Gas flared", volume, "Sm3")
