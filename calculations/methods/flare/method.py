"""Each substance from a flare: what the flame makes, and what it does not destroy."""

from collections.abc import Iterator
from typing import Literal

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.destinations import is_air
from calculations.core.errors import InputError
from calculations.core.expressions import total
from calculations.core.findings import register
from calculations.core.result import EMISSION_FACTOR, NOTE, WARNING
from calculations.equations.chemistry import AMMONIA_KG_KMOL
from calculations.equations.fuels import net_share_pct
from calculations.equations.ranges import check_range
from calculations.equations.size_shares import check_share
from calculations.inputs import Share, field
from calculations.method import Emission, FuelUse
from calculations.methods.flare.gas import MOSTLY_NATURAL_GAS_PCT, FlareInputs, Gas
from calculations.working import Working
from factors.library import Factor
from factors.substances import label
from factors.units import Quantity

FACTORS, GREENHOUSE_FACTORS = "ap42-flares/elevated", "nga-process/flare-gas"
NO2_KG_KMOL, SO2_KG_KMOL, CO2_KG_KMOL = 46.005, 64.058, 44.009
USUAL_DESTRUCTION_PCT = (80, 99.9)
# The atoms of sulfur in a molecule of each gas that burns to SO2.
SULFUR_ATOMS = {"hydrogen-sulfide": 1, "carbon-disulfide": 2}
# These gases do not burn, so all of each passes through the flame.
UNBURNT = ("co2", "so2", "nox", "n2o", "hydrochloric-acid", "chlorine", "mercury", "nitric-acid", "sulfuric-acid")
# These gases burn to one molecule of CO2 each, and are not hydrocarbons.
ONE_CARBON = ("co", "carbon-disulfide")

AMMONIA_NOX_NOT_ESTIMATED = register(
    "ammonia-nox-not-estimated",
    WARNING,
    "A flare burns ammonia, and the source does not say what share of that ammonia becomes NOx.",
    weight=2,
    summary="a flare whose NOx leaves out its ammonia",
)


def not_destroyed_kg(flared_kg: float, destruction_pct: float) -> float:
    """
    >>> not_destroyed_kg(500, 98)
    10.0
    """
    return flared_kg * (100 - destruction_pct) / 100


def made_by_burning_kg(flared_kg: float, destruction_pct: float, weight: float, product_weight: float) -> float:
    """Calculate the product of burning a gas, one molecule for one.

    >>> round(made_by_burning_kg(34.076, 98, 34.076, 64.058), 2)
    62.78
    """
    return flared_kg * destruction_pct / 100 * product_weight / weight


class Flare(FlareInputs):
    title = "Flare"
    guidance = (
        "Use this method for gas that is sent to a flare. You need the amount of gas, what is in it, and the share "
        "that the flare destroys."
    )
    technique = EMISSION_FACTOR
    is_one_item = True
    applies_unit_devices = False
    leading_inputs = ("gas", "hours", "heating_value", "destruction", "composition", "hydrogen", "inert_gas")

    method: Literal["flare"] = "flare"
    destruction: Share | None = field(
        "Destruction",
        "The share of each listed gas that burns, from the maker's data. It is often 98 %.",
        default=None,
        carried_forward=True,
    )
    ammonia_to_nox: Share | None = field(
        "Burnt ammonia that becomes NOx",
        "Needed if the gas has ammonia. We know of no published figure, so ask the flare's maker.",
        default=None,
        carried_forward=True,
    )
    net_share: Share | None = field(
        "Net heat as a share of gross",
        "The default is that of natural gas.",
        default=None,
        rare=True,
        carried_forward=True,
    )

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate each substance as what the flame makes of it, plus what passes through."""
        if not is_air(self.destination):
            raise InputError("destination", "A flare's gases go to air. Choose an air destination.")
        gas = Gas(working, self)
        destruction = self._destruction_pct(working)
        for substance in dict.fromkeys(["nox", "co", "so2", "co2", "ch4", "n2o", *self.composition]):
            line = working.fork()
            masses = list(self._made(line, gas, substance, destruction))
            if substance in self.composition:
                kg = gas.mass_kg(line, substance)
                if substance not in UNBURNT:
                    kg = line.calculate("Not destroyed", not_destroyed_kg(kg, destruction), "kg")
                masses.append(kg)
            if masses:
                yield Emission(substance, line.calculate("Emission", total(masses), "kg"), line)

    @property
    def estimates_burning(self) -> bool:
        return True

    def fuel_use(self, context: Context) -> FuelUse | None:
        """Return the gas as fuel, because the NPI's thresholds count waste that is burned."""
        try:
            gas = Gas(Working(context.apart()), self)
            kg = gas.volume_sm3 * gas.density_kg_sm3
        except InputError:
            return None  # calculating the source reports the error
        fuel = "natural-gas" if gas.natural_gas_pct >= MOSTLY_NATURAL_GAS_PCT else "other"
        return FuelUse(fuel, Quantity.of(float(kg), "kg"), self.hours, self.method)

    def _destruction_pct(self, working: Working) -> float:
        if self.ammonia_to_nox and "ammonia" not in self.composition:
            raise InputError("ammonia_to_nox", "The composition has no ammonia. Add the ammonia, or clear this share.")
        if self.destruction is None:
            if burning := [key for key in self.composition if key not in UNBURNT]:
                raise InputError("destruction", f"Give the share of the {label(burning[0])} that the flare destroys.")
            return 0
        destruction = working.given("Destruction", self.destruction)
        if 0 < destruction <= 1:
            check_share(working.context, "A destruction", destruction, 1, "destruction")
        else:
            check_range(working, "The destruction", destruction, USUAL_DESTRUCTION_PCT, "%", "destruction")
        return destruction

    def _made(self, line: Working, gas: Gas, substance: str, destruction: float) -> Iterator[float]:
        """Yield each mass of a substance that the flame makes."""
        if substance in ("nox", "co"):
            yield self._by_heat(line, gas, substance)
        if substance == "nox" and gas.shares_pct.get("ammonia"):
            yield from self._nox_from_ammonia(line, gas, destruction)
        if substance in ("co2", "ch4", "n2o"):
            yield from self._greenhouse(line, gas, substance)
        for key in (key for key in {"so2": SULFUR_ATOMS, "co2": ONE_CARBON}.get(substance, ()) if key in gas.weights):
            weight = SULFUR_ATOMS[key] * SO2_KG_KMOL if substance == "so2" else CO2_KG_KMOL
            made = made_by_burning_kg(gas.mass_kg(line, key), destruction, gas.weights[key], weight)
            yield line.calculate(f"From the burnt {label(key)}", made, "kg")

    def _by_heat(self, line: Working, gas: Gas, substance: str) -> float:
        heat = line.calculate("Gross heat", gas.volume_sm3 * gas.heating_value / 1000, "GJ")
        if substance == "co":
            heat = line.calculate("Net heat", heat * net_share_pct(line, "natural-gas", self.net_share) / 100, "GJ")
        factor = line.factor("Factor", _cell(line, FACTORS, substance), "gas", "kg/GJ")
        return line.calculate("Made by the flame", heat * factor, "kg")

    def _nox_from_ammonia(self, line: Working, gas: Gas, destruction: float) -> Iterator[float]:
        if self.ammonia_to_nox is None:
            message = (
                "Burning ammonia makes NOx, and this estimate has none from the ammonia. Enter the share of the burnt "
                "ammonia that becomes NOx, or explain why it is left out."
            )
            line.context.add_finding(AMMONIA_NOX_NOT_ESTIMATED, message, field="ammonia_to_nox", substance="nox")
            line.note("From the burnt ammonia", "Not estimated, because no share is given.")
            return
        share = line.given("Burnt ammonia that becomes NOx", self.ammonia_to_nox)
        made = made_by_burning_kg(gas.mass_kg(line, "ammonia"), destruction, AMMONIA_KG_KMOL, NO2_KG_KMOL)
        yield line.calculate("From the burnt ammonia, as NO₂", made * share / 100, "kg")

    def _greenhouse(self, line: Working, gas: Gas, substance: str) -> Iterator[float]:
        """Apply the factors for flared gas to the hydrocarbons alone, since ammonia and hydrogen have no carbon."""
        known = line.context.substances
        listed = [key for key in gas.separate if key in ("ch4", "voc") or known[key].is_voc]
        # The methane that is listed has its own destruction, and listed VOCs make none.
        masses = [gas.mass_kg(line, key) for key in listed if substance != "ch4"]
        masses += [gas.natural_gas_kg(line)] if gas.natural_gas_pct else []
        if substance == "n2o" and gas.shares_pct.get("ammonia"):
            message = "Any nitrous oxide from burning the ammonia is not estimated, because no factor is published."
            line.note("From the burnt ammonia", message)
            if not masses:
                line.context.add_finding(finding_kinds.NO_FACTOR_DATA.at(NOTE), message, substance=substance)
        if masses:
            flared = line.total("Hydrocarbons flared", masses)
            factor = line.factor("Factor", _cell(line, GREENHOUSE_FACTORS, substance), "gas", "kg/kg")
            yield line.calculate("From the hydrocarbons", flared * factor, "kg")


def _cell(line: Working, path: str, substance: str) -> Factor:
    for cell in line.context.operation(path):
        if cell.substance == substance:
            return cell
    raise InputError("gas", f"The library has no flare factor for {label(substance)}. Ask an administrator.")
