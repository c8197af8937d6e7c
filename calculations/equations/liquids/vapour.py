"""A liquid's vapour: its pressure by Raoult's law, and each substance's share of it."""

from collections.abc import Iterator

from calculations.core.citations import AP42, cite
from calculations.core.destinations import is_air
from calculations.core.errors import InputError
from calculations.core.expressions import named, total
from calculations.equations.liquids.inputs import LiquidSource
from calculations.equations.liquids.parts import VOC, Part, Properties
from calculations.equations.liquids.vapour_pressure import celsius
from calculations.equations.ranges import check_range
from calculations.method import Emission
from calculations.working import Working
from factors.numbers import display
from factors.substances import label
from factors.units import MASS, Quantity

SECTION = cite(AP42, "section 7.1, 2006 edition")


class Liquid:
    """The liquid of one source. Making one records the liquid's properties in the working."""

    def __init__(self, working: Working, source: LiquidSource) -> None:
        if not is_air(source.destination):
            raise InputError("destination", "Vapour goes to air. Choose an air destination.")
        self.working, self.source = working, source
        self.properties = Properties(working, source)
        self.parts, self.field = self.properties.parts(), self.properties.field
        self.mole_fractions = self._mole_fractions() if source.mixture else []

    def pressures_psia(self, title: str, temperature_r: float) -> tuple[float, list[float]]:
        """Record the vapour pressure at a temperature. Return it, and the partial pressure of each part."""
        if not self.mole_fractions:
            whole = self.working.calculate(title, self.parts[0].psia_at(temperature_r), "psia", SECTION)
            return whole, [whole]
        partials = [
            self.working.calculate(f"{title}, {part.name}", fraction * part.psia_at(temperature_r), "psia", SECTION)
            for part, fraction in zip(self.parts, self.mole_fractions, strict=True)
        ]
        return self.working.total(title, partials, "psia"), partials

    def vapour_weight(self, whole_psia: float, partials: list[float]) -> float:
        """Record the vapour's molecular weight, which is the mean of its parts' by their partial pressures."""
        if len(self.parts) == 1:
            return self.parts[0].vapour_weight
        weight = total(psia * part.vapour_weight for part, psia in zip(self.parts, partials, strict=True)) / whole_psia
        return self.working.calculate("Molecular weight of the vapour", weight, "kg/kmol", SECTION)

    def check_temperature(self, temperature_r: float) -> None:
        """Warn if the liquid is warmer or colder than the data for its vapour pressure."""
        for part in (part for part in self.parts if part.substance):
            subject = f"For the vapour pressure of {part.name}, the liquid's temperature"
            check_range(self.working, subject, celsius(temperature_r), part.range_c, "°C", self.field)

    def refuse_if_boiling(self, psia: float, air_psia: float, temperature_r: float) -> None:
        """Refuse a liquid whose vapour pressure reaches the air's pressure."""
        if psia >= air_psia:
            kpa, air_kpa = (display(Quantity.of(each, "psia").to("kPa"), 3) for each in (psia, air_psia))
            message = (
                f"At {display(celsius(temperature_r), 3)} °C this liquid's vapour pressure is {kpa} kPa, and the air's "
                f"pressure is {air_kpa} kPa, so the liquid would boil. Check the liquid and the temperatures. For a "
                "pressurised or refrigerated vessel, use a mass balance or a leak method."
            )
            own = "vapour_pressure" if self.source.stated_pressure else "vapour_pressures"
            raise InputError(own if self.properties.is_own else self.field, message)

    def volume(self, title: str, amount: Quantity, unit: str, field: str) -> tuple[float, float | None]:
        """Record an amount as a volume in `unit`. Return it, and the mass in kg if the density is known."""
        working, is_mass = self.working, amount.unit.dimension == MASS
        density = self._density() if is_mass or self._named_parts() else None
        if not is_mass:
            mass = amount.to("m3") * density if density else None
            return working.given(title, amount, unit), mass
        if density is None:
            raise InputError("density", f"The {field} is a mass. Give the liquid's density, or give a volume.")
        cubic_metres = working.calculate(f"{title}, by volume", working.given(title, amount, "kg") / density, "m3")
        return working.given(title, Quantity.of(cubic_metres, "m3"), unit), amount.to("kg")

    def emissions(
        self, vapour_kg: float, partials: list[float], liquid_kg: float | None, figures: dict[str, float]
    ) -> Iterator[Emission]:
        """Split the vapour among its substances. `figures` are masses of the whole vapour, and are split alike."""
        masses = [psia * part.vapour_weight for part, psia in zip(self.parts, partials, strict=True)]
        known = self.working.context.substances
        for substance in dict.fromkeys(part.substance for part in self.parts if part.substance):
            line = self.working.fork()
            own = [
                index
                for index, part in enumerate(self.parts)
                if part.substance == substance or (substance == VOC and part.substance and known[part.substance].is_voc)
            ]
            if len(own) == len(self.parts):
                share, kg = 1.0, vapour_kg
            else:
                by_weight = total(masses[index] for index in own) / total(masses)
                share = line.calculate(f"{label(substance)} in the vapour, by weight", by_weight, "", SECTION)
                kg = line.calculate("Emission", vapour_kg * share, "kg")
            split = {name: value * share for name, value in figures.items()}
            if liquid_kg and (handled := [part for part in self._named_parts() if part.substance == substance]):
                split["input_kg"] = liquid_kg * sum(part.share_pct for part in handled) / 100
            yield Emission(substance, kg, line, split)

    def _named_parts(self) -> list[Part]:
        """The parts that are pure chemicals. Handling one counts as using it."""
        return [part for part in self.parts if part.substance and "antoine-a" in (part.cells or {})]

    def _density(self) -> float | None:
        if self.source.density:
            return self.working.given("Density", self.source.density, "kg/m3")
        if not all("density" in (part.cells or {}) for part in self.parts):
            return None
        each = [
            self.properties.figure(part.cells or {}, "density", f"Density of {part.name}", "kg/m3")
            for part in self.parts
        ]
        if not self.mole_fractions:
            return each[0]
        volume = total(part.share_pct / density for part, density in zip(self.parts, each, strict=True))
        return self.working.calculate("Density of the mixture", 100 / volume, "kg/m3")

    def _mole_fractions(self) -> list[float]:
        moles = [part.share_pct / self._liquid_weight(part) for part in self.parts]
        whole = self.working.calculate("Amount in 100 kg", total(moles), "kmol")
        return [
            self.working.calculate(f"Mole fraction, {part.name}", own / whole, "", cite(SECTION, "Raoult's law"))
            for part, own in zip(self.parts, moles, strict=True)
        ]

    def _liquid_weight(self, part: Part) -> float:
        if "vapour-molecular-weight" not in (cells := part.cells or {}):
            return named(part.vapour_weight, f"Molecular weight, {part.name}", "kg/kmol")
        return self.properties.figure(cells, "molecular-weight", f"Molecular weight, liquid {part.name}", "kg/kmol")
