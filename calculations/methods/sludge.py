"""The sludge method: the substances that wastewater treatment leaves in its sludge."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.result import MASS_BALANCE
from calculations.equations.composition import contained_kg, working_unit
from calculations.inputs import MASS_UNITS, Hours, Measure, NonDetect, Substance, WithinWhole, field
from calculations.method import Emission, Source, non_detect_field
from calculations.working import Working
from factors.units import Quantity

Masses = dict[Substance, Annotated[Quantity, Measure("kg t g lb kg/d kg/h")]]


class Sludge(Source):
    title = "Sludge"
    guidance = (
        "Use this method for sludge from wastewater treatment. You need either the amount and analysis of the "
        "sludge, or the mass that treatment removed."
    )
    technique = MASS_BALANCE
    usual_destination = "transfer/landfill"

    method: Literal["sludge"] = "sludge"
    amount: Annotated[Quantity, Measure(f"{MASS_UNITS} t/d kg/d kL m3 kL/d")] | None = field(
        "Amount of sludge",
        "Enter the dry amount if the analysis is on a dry basis, or the wet amount if the analysis is on a wet basis.",
        default=None,
        compared_yearly=True,
    )
    hours: Hours | None = field("Operating hours", "Needed when an amount is a rate.", default=None)
    concentration: Annotated[
        dict[Substance, Annotated[Quantity, Measure("mg/kg g/kg % mg/L", bound="<")]], WithinWhole
    ] = field("Concentration", "Write <0.01 for a result below its detection limit.", default={})
    removed: Masses = field(
        "Removed in treatment",
        "The mass removed from the wastewater. Use this in place of the sludge's amount and analysis.",
        default={},
        rare=True,
    )
    biodegraded: Masses = field(
        "Biodegraded", "The part of the removed mass that broke down in treatment.", default={}, rare=True
    )
    non_detect: NonDetect | None = non_detect_field()

    def estimate(self, working: Working) -> Iterator[Emission]:
        """Estimate each substance from the sludge's analysis, or from the mass that treatment removed."""
        if stray := [key for key in self.biodegraded if key not in self.removed]:
            raise InputError(
                f"biodegraded.{stray[0]}",
                f"No {stray[0]} is listed as removed. Enter the mass under “Removed in treatment” first.",
            )
        if self.removed:
            if self.amount or self.concentration:
                raise InputError("removed", "Give either the sludge's amount and analysis, or what was removed.")
            yield from (self._by_difference(working.fork(), substance) for substance in self.removed)
            return
        if self.amount is None:
            raise InputError("amount", "Give the amount of sludge, or what treatment removed.")
        if not self.concentration:
            raise InputError("concentration", "Give the concentration of each substance in the sludge.")
        unit = working_unit(self.amount)
        amount = working.amount("Sludge", self.amount, self.hours, unit)
        for substance, content in self.concentration.items():
            line = working.fork()
            if content.bound:
                symbol = content.unit.symbol
                content = Quantity.of(line.measured("Result", content, symbol, self.non_detect, substance), symbol)
            kg = contained_kg(line, "In the sludge", amount, unit, content, f"concentration.{substance}")
            yield Emission(substance, kg, line)

    def _by_difference(self, line: Working, substance: str) -> Emission:
        removed = line.amount("Removed", self.removed[substance], self.hours, "kg")
        if substance not in self.biodegraded:
            why = "Not known, so all that was removed is taken to be in the sludge."
            degraded = line.default("Biodegraded", 0, "kg", why, cite(NPI_UREA, "section 3.3"))
        elif (degraded := line.amount("Biodegraded", self.biodegraded[substance], self.hours, "kg")) > removed:
            raise InputError(
                f"biodegraded.{substance}", "More is biodegraded than was removed. Correct one of the two amounts."
            )
        kg = line.calculate("In the sludge", removed - degraded, "kg", cite(NPI_UREA, "section 3.3"))
        return Emission(substance, kg, line)
