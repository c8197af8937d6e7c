"""The feedstock CO2 method: the CO2 made by reforming, less the CO2 that goes into urea (Munawar et al., Eq. 4)."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import MUNAWAR, cite
from calculations.core.destinations import is_air
from calculations.core.errors import InputError
from calculations.core.expressions import largest
from calculations.core.result import MASS_BALANCE
from calculations.equations.control import ControllableSource
from calculations.inputs import Mass, Measure, Share, field
from calculations.method import INDIRECT_CO2, Emission, Source
from calculations.working import Working
from factors.numbers import display_apart, exceeds
from factors.units import Quantity

CO2_KG_MOL = 0.044
CO2_KG_KMOL, UREA_KG_KMOL = 44, 60
# Pure methane gives about 1,185 mol/MMBtu gross. A yield outside this range probably has the wrong unit.
USUAL_YIELD_MOL_MMBTU = (600, 2400)


def co2_made_kg(feed_mmbtu: float, yield_mol_mmbtu: float, non_carbon_pct: float) -> float:
    """Calculate the mass of CO2 that reforming makes (the first term of Munawar et al., Eq. 4, which is in moles).

    >>> round(co2_made_kg(1000, 1200, 2))
    51744
    """
    return feed_mmbtu * yield_mol_mmbtu * (1 - non_carbon_pct / 100) * CO2_KG_MOL


def co2_in_urea_kg(urea_kg: float) -> float:
    """Calculate the CO2 that goes into urea, at one mole per mole (the second term of Munawar et al., Eq. 4).

    >>> co2_in_urea_kg(600)
    440.0
    """
    return urea_kg * CO2_KG_KMOL / UREA_KG_KMOL


class FeedstockCo2(ControllableSource):
    title = "Feedstock CO₂"
    guidance = (
        "Use this method for the CO₂ from reforming that does not go into urea. You need the amount of feed gas and "
        "the amount of urea made."
    )
    technique = MASS_BALANCE
    applies_unit_devices = False

    method: Literal["feedstock-co2"] = "feedstock-co2"
    feed_gas: Annotated[Quantity, Measure("GJ TJ PJ MMBtu")] = field(
        "Feed gas", "The gas that is reformed. Leave out gas that is burned as fuel.", compared_yearly=True
    )
    co2_yield: Annotated[Quantity, Measure("mol/GJ mol/MMBtu kmol/GJ", positive=True)] = field(
        "CO₂ yield",
        "The CO₂ made per unit of feed gas energy. Use the same heat basis, gross or net, as the feed gas. Methane "
        "gives about 1,120 mol/GJ gross.",
        carried_forward=True,
    )
    non_carbon_fraction: Share = field(
        "Share with no carbon",
        "The share of the feed gas, by volume, that holds no carbon, such as nitrogen.",
        carried_forward=True,
    )
    urea: Mass | None = field("Urea made", "The default is the report's production.", default=None)

    def co2_kind(self, context: Context) -> str:
        """Classify this source's CO2 as indirect, which means from feedstock."""
        return INDIRECT_CO2

    def check_beside(self, sources: Sequence[Source]) -> None:
        """Refuse to subtract all of the report's urea if the report has more than one feedstock CO2 source."""
        counted = [source for source in sources if isinstance(source, FeedstockCo2) and not source.cross_checks]
        if self.urea is None and not self.cross_checks and counted[1:]:
            message = (
                f"“{self.name or self.id}” subtracts the CO₂ in all of the report's urea, but the report has more "
                "than one feedstock CO₂ source. On each source, enter the urea made from that source's gas."
            )
            raise InputError("urea", message)

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate the CO2 that reforming makes, less the CO2 in the urea."""
        if not is_air(self.destination):
            raise InputError("destination", "These gases go to air. Choose an air destination.")
        feed = working.given("Feed gas", self.feed_gas, "MMBtu")
        moles = working.given("CO₂ yield", self.co2_yield, "mol/MMBtu")
        inert = working.given("Share with no carbon", self.non_carbon_fraction)
        if not USUAL_YIELD_MOL_MMBTU[0] <= moles <= USUAL_YIELD_MOL_MMBTU[1]:
            message = (
                f"The CO₂ yield of {self.co2_yield} is far from the 1,120 mol/GJ of methane. Check the unit, or "
                "explain why the yield is right."
            )
            working.context.add_finding(finding_kinds.UNUSUAL_VARIABLE, message, field="co2_yield")
        made = working.calculate("CO₂ made", co2_made_kg(feed, moles, inert), "kg", cite(MUNAWAR, "Eq. 4"))
        if (urea := self.urea or working.context.production.masses.get("urea")) is None:
            raise InputError(
                "urea", "Give the urea made, here or as the report's production. Enter 0 t if none was made."
            )
        urea_kg = working.given("Urea made" if self.urea else "Urea made, the report's production", urea, "kg")
        bound = working.calculate("CO₂ in that urea", co2_in_urea_kg(urea_kg), "kg")
        if exceeds(bound, made):
            held, most = display_apart(bound / 1000, made / 1000)
            message = (
                f"The urea holds {held} t of CO₂, and the feed gas makes only {most} t. "
                "Check the units. If CO₂ was brought in, count only the urea made from this gas."
            )
            raise InputError("feed_gas", message)
        kg = working.calculate(
            "Emission", made - bound if made >= bound else largest(made - bound, 0), "kg", cite(MUNAWAR, "Eq. 4")
        )
        yield Emission("co2", kg, working)
