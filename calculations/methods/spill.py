"""The spill method: the amount spilled, less the amount recovered."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.months import DATE, Shape, month_id
from calculations.core.result import MASS_BALANCE
from calculations.equations.composition import check_composition, contained_kg, working_unit
from calculations.equations.control import ControllableSource
from calculations.inputs import Date, Measure, Substance, WithinWhole, field
from calculations.method import Emission
from calculations.working import Working
from factors.units import Quantity

Amount = Annotated[Quantity, Measure("kg t lb L kL m3 US_gal")]


class Spill(ControllableSource):
    title = "Spill"
    guidance = (
        "Use this method for each accidental release. You need the amounts spilled and recovered, and the "
        "composition of the spilled material."
    )
    technique = MASS_BALANCE
    applies_unit_devices = False
    usual_destination = "land"
    repeats_yearly = False

    method: Literal["spill"] = "spill"
    spilled: Amount = field("Spilled")
    date: Date | None = field("Date", "It puts the spill in its month.", default=None)
    recovered: Amount | None = field(
        "Recovered", "The amount recovered or consumed in the clean-up, within 24 hours of the spill.", default=None
    )
    composition: Annotated[dict[Substance, Annotated[Quantity, Measure("% mg/kg mg/L g/L")]], WithinWhole] = field(
        "Composition",
        "The NPI substances in the spilled material. Give them by weight if the spill is a mass, or per litre if the "
        "spill is a volume.",
        min_length=1,
        carried_forward=True,
    )

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate each substance in the part of the spill that was not recovered."""
        if self.date:
            if not working.context.period.start <= self.date <= working.context.period.end:
                raise InputError("date", f"{self.date} is outside the period. Put the spill in that year's report.")
            working.months = Shape(DATE, own={month_id(self.date): 1})
        unit = working_unit(self.spilled)
        spilled = working.given("Spilled", self.spilled, unit)
        if self.recovered is None:
            recovered = working.default("Recovered", 0, unit, "None given.")
        elif working_unit(self.recovered) != unit:
            raise InputError(
                "recovered", "One amount is a mass and the other a volume. Give both as masses, or both as volumes."
            )
        elif (recovered := working.given("Recovered", self.recovered, unit)) > spilled:
            raise InputError(
                "recovered",
                f"{self.recovered} is more than the {self.spilled} spilled. Correct one of the two amounts.",
            )
        net = working.calculate("Net spill", spilled - recovered, unit, cite(NPI_UREA, "section 3"))
        check_composition(working.context, self.composition, "composition")
        for substance, share in self.composition.items():
            line = working.fork()
            yield Emission(
                substance, contained_kg(line, "Emission", net, unit, share, f"composition.{substance}"), line
            )
