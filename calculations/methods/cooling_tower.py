"""The cooling tower method: the dissolved solids in the droplets that drift out of a tower."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.core.citations import AP42, cite
from calculations.core.errors import InputError
from calculations.core.findings import register
from calculations.core.result import ENGINEERING, WARNING
from calculations.equations.composition import MG_PER_KG
from calculations.equations.dust import DustSource
from calculations.equations.ranges import check_range
from calculations.equations.size_shares import check_share
from calculations.inputs import Hours, Measure, Number, Share, field
from calculations.method import Emission
from calculations.working import Working
from factors.numbers import display
from factors.units import MASS, Quantity

SECTION = cite(AP42, "section 13.4")
# These ranges are Stackledger's own. They run from the best drift eliminators to an old tower with none, and from rain
# water to concentrated sea water.
USUAL_DRIFT_PCT, USUAL_SOLIDS_MG_L = (0.0001, 0.2), (20, 100_000)
MAX_SOLIDS_MG_L = 400_000
MAX_ELIMINATED_DRIFT_PCT = 0.01

DRIFT_CONTROLLED_TWICE = register(
    "drift-controlled-twice",
    WARNING,
    "A cooling tower has a control efficiency, and a drift of 0.01 % or less. So low a drift is usually that of a "
    "tower with its drift eliminators.",
)


def drift_solids_kg(circulated_l: float, drift_pct: float, solids_mg_l: float) -> float:
    """Calculate the solids that are left when a tower's drift dries (AP-42 section 13.4).

    >>> drift_solids_kg(1e9, 0.02, 2000)
    400.0
    """
    return circulated_l * drift_pct / 100 * solids_mg_l / MG_PER_KG


class CoolingTower(DustSource):
    title = "Cooling tower"
    guidance = (
        "Use this method for the particulate from a wet cooling tower. You need the water's flow and dissolved solids, "
        "and the tower's drift."
    )
    technique = ENGINEERING
    usual_destination = "air-point"

    method: Literal["cooling-tower"] = "cooling-tower"
    circulation: Annotated[Quantity, Measure("m3/h L/s ML/d US_gal/min ML")] = field(
        "Circulating water", "The flow over the tower, and not the make-up water.", compared_yearly=True
    )
    hours: Hours | None = field("Operating hours", default=None)
    drift: Annotated[Quantity, Measure("%", positive=True)] = field(
        "Drift",
        "The share of the circulating water that leaves as droplets, from the maker's data.",
        carried_forward=True,
    )
    dissolved_solids: Annotated[Quantity, Measure("mg/L g/L mg/kg", positive=True)] = field(
        "Dissolved solids", "In the circulating water. Or enter the make-up water's, with the cycles."
    )
    cycles: Number | None = field(
        "Cycles of concentration",
        "Enter these only if the dissolved solids are those of the make-up water.",
        default=None,
        ge=1,
    )
    pm10_fraction: Share | None = field(
        "PM₁₀ share of particulate", "The default is 100 %.", default=None, rare=True, carried_forward=True
    )

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate total particulate as the solids in the drift, and PM10 as a share of that."""
        water = working.amount("Circulating water", self.circulation, self.hours, "L")
        drift = working.given("Drift", self.drift)
        check_range(working, "The drift", drift, USUAL_DRIFT_PCT, "%", "drift")
        if drift <= MAX_ELIMINATED_DRIFT_PCT and (self.efficiencies("pm") or self.efficiencies("pm10")):
            message = (
                f"A drift of {self.drift} usually allows for the drift eliminators, and this source has a control "
                "efficiency too. Remove the control, or confirm that the drift is that of the tower without it."
            )
            working.context.add_finding(DRIFT_CONTROLLED_TWICE, message, field="drift")
        solids = drift_solids_kg(water, drift, self._solids_mg_l(working))
        line = working.fork()
        yield Emission("pm", line.calculate("Emission", solids, "kg", SECTION), line)
        whole = working.calculate("Total particulate", solids, "kg", SECTION)
        if self.pm10_fraction is None:
            share = working.default("PM₁₀ share", 100, "%", "None given, so all of the solids count as PM₁₀.", SECTION)
        else:
            share = working.given("PM₁₀ share", self.pm10_fraction)
            check_share(working.context, "A PM₁₀ share", share, 1, "pm10_fraction")
        yield Emission("pm10", working.calculate("Emission", whole * share / 100, "kg"), working)

    def _solids_mg_l(self, working: Working) -> float:
        if self.dissolved_solids.unit.per == MASS:
            working.note("Dissolved solids", "A litre of the water is taken to weigh a kilogram.")
        solids = working.given(
            "Dissolved solids", self.dissolved_solids, "mg/kg" if self.dissolved_solids.unit.per == MASS else "mg/L"
        )
        if self.cycles:
            solids = working.calculate(
                "Dissolved solids in the tower", solids * working.value("Cycles", self.cycles), "mg/L"
            )
        if solids > MAX_SOLIDS_MG_L:
            message = f"Water cannot hold {display(solids)} mg/L of dissolved solids. Check the number and its unit."
            raise InputError("dissolved_solids", message)
        check_range(
            working, "The concentration of dissolved solids", solids, USUAL_SOLIDS_MG_L, "mg/L", "dissolved_solids"
        )
        return solids
