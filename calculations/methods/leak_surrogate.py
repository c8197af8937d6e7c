"""Equipment leaks that are measured through a surrogate: something in the stream that is easier to measure.

The NPI urea manual allows a surrogate (section 3.4.1), and gives no equation for one. `stream_rate_kg_h` is
Stackledger's own.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated, Literal

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.findings import register
from calculations.core.result import ENGINEERING, WARNING
from calculations.equations.composition import check_composition
from calculations.equations.control import ControllableSource
from calculations.inputs import Composition, Hours, Inputs, Measure, Text, field, fraction
from calculations.method import Emission
from calculations.working import Working
from factors.numbers import display, exceeds
from factors.units import Quantity

# Our own limit, meant to catch a wrong unit. The largest rate in the manual's Table 6 is 0.62 kg/h.
MAX_USUAL_LEAK_KG_H = 10
LARGE_SURROGATE_LEAK = register(
    "large-surrogate-leak", WARNING, "A surrogate's measurement means that one component leaks over 10 kg an hour."
)


def stream_rate_kg_h(collected_kg: float, collection_h: float, surrogate_pct: float) -> float:
    """Calculate a component's leak rate from the surrogate that escaped (the ER of the NPI urea manual's Eq. 11).

    The leak is taken to have the same composition as the stream.

    >>> stream_rate_kg_h(0.001, 4, 0.5)
    0.05
    """
    return collected_kg / collection_h * 100 / surrogate_pct


def substance_kg(leaked_kg: float, share_pct: float) -> float:
    """Calculate one substance's part of the mass that leaked (NPI urea manual, Eq. 11).

    >>> substance_kg(400, 30)
    120.0
    """
    return leaked_kg * share_pct / 100


class SurrogateLeak(Inputs):
    noun = "leak"

    component: Text = field("Component", "The component's tag number.")
    collected: Annotated[Quantity, Measure("mg g ug kg", positive=True, bound="<")] = field(
        "Surrogate collected", "Write <0.1 for a result below its detection limit."
    )
    collected_over: Annotated[Quantity, Measure("h min d", positive=True)] = field("Collection time")
    leaked_for: Annotated[Quantity, Measure("h d", positive=True)] | None = field(
        "Leaked for", "How long the leak lasted in the period. The default is the hours in service.", default=None
    )


class LeakSurrogate(ControllableSource):
    title = "Equipment leaks, by a surrogate"
    guidance = (
        "Use this method if leaks were measured through something else in the stream, such as potassium iodide in an "
        "acid line. You need the mass collected at each leak, its share of the stream, and the agency's approval."
    )
    technique = ENGINEERING
    release_kind = "leaks"
    applies_unit_devices = False
    usual_destination = "air-fugitive"

    method: Literal["leak-surrogate"] = "leak-surrogate"
    hours: Hours = field("Hours in service")
    surrogate: Text = field("Surrogate", "What was measured, such as potassium iodide.", carried_forward=True)
    surrogate_share: Annotated[Quantity, Measure("% mg/kg g/kg", positive=True)] = field(
        "Surrogate's share", "The surrogate's share of the process stream, by weight.", carried_forward=True
    )
    approval: Text = field(
        "Approval", "The agency's reference for its approval of this surrogate.", carried_forward=True
    )
    composition: Composition = field(
        "Composition", "The composition of the process stream, by weight.", min_length=1, carried_forward=True
    )
    leaks: list[SurrogateLeak] = field("Leaks", "Only the components that you list are counted.", min_length=1)

    def needs_approval(self) -> bool:
        """Whether the agency must approve this source. It must, because the manual has no equation for a surrogate."""
        return True

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate the total mass leaked, then each substance's share of that mass."""
        remark = (
            f"Measured through {self.surrogate}, approval: {self.approval}. The manual gives no equation for a "
            "surrogate. We take each leak to have the same composition as the stream."
        )
        working.note("Surrogate", remark, cite(NPI_UREA, "section 3.4.1"))
        hours = working.hours(self.hours, title="Hours in service")
        self._check_durations(hours)
        entered = f"Entered as {self.surrogate_share}."
        share_pct = working.value("Surrogate's share", 100 * fraction(self.surrogate_share), "%", entered)
        masses = [self._leaked_kg(working, index, share_pct, hours) for index in range(len(self.leaks))]
        leaked = working.total("All that leaked", masses)
        check_composition(working.context, self.composition, "composition")
        for substance, share in self.composition.items():
            line = working.fork()
            kg = substance_kg(leaked, named(100 * fraction(share), "Share by weight", "%"))
            yield Emission(substance, line.calculate("Emission", kg, "kg", cite(NPI_UREA, "Eq. 11")), line)

    def _check_durations(self, hours: float) -> None:
        so_far: defaultdict[str, float] = defaultdict(float)
        for index, leak in enumerate(self.leaks):
            so_far[tag := leak.component.upper()] += leak.leaked_for.to("h") if leak.leaked_for else hours
            if exceeds(so_far[tag], hours):
                raise InputError(
                    f"leaks.{index}.leaked_for",
                    f"{tag} would leak for {display(so_far[tag])} h, which is more than the {self.hours} in service. "
                    "Enter the time to which each of its measurements applies.",
                )

    def _leaked_kg(self, working: Working, index: int, share_pct: float, hours: float) -> float:
        leak, context = self.leaks[index], working.context
        tag = leak.component.upper()
        collected = working.given(f"{tag}: surrogate collected", leak.collected, "kg")
        if leak.collected.bound:
            collected = working.calculate(f"{tag}: surrogate collected, counted as half the limit", collected / 2, "kg")
            message = f"Results for {self.surrogate} below the detection limit count as half the limit."
            context.add_finding(finding_kinds.NON_DETECT, message, field="leaks")
        over = working.given(f"{tag}: collection time", leak.collected_over, "h")
        rate = working.calculate(f"{tag}: leak rate", stream_rate_kg_h(collected, over, share_pct), "kg/h")
        if exceeds(rate, MAX_USUAL_LEAK_KG_H):
            message = (
                f"{tag} would leak {display(rate)} kg/h, which is very large for one component. Check the units of "
                "the mass collected and the surrogate's share, or explain why the rate is right."
            )
            context.add_finding(LARGE_SURROGATE_LEAK, message, field=f"leaks.{index}.collected")
        lasted = working.given(f"{tag}: time leaking", leak.leaked_for, "h") if leak.leaked_for else hours
        return working.calculate(f"{tag}: leaked", rate * lasted, "kg", cite(NPI_UREA, "Eq. 11"))
