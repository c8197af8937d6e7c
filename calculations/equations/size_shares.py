"""Estimates a size of particulate as a share of the total particulate that was measured."""

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.result import NOTE, Step
from calculations.method import Emission
from calculations.working import Working
from factors.numbers import display
from factors.substances import label
from factors.units import Quantity


def pm10_from(pm: Emission, pm10_fraction: Quantity | None) -> Emission:
    """Estimate PM10 as a share of total particulate, where only total particulate was measured."""
    line = pm.working.fork()
    line.steps.insert(
        0,
        Step(
            NOTE,
            "What was measured",
            working=("Total particulate. The last step calculates PM₁₀ as a share of the total."),
        ),
    )
    if pm10_fraction is None:
        why = "No size analysis is given, so all particulate is taken as PM₁₀."
        return part_of(pm, "pm10", line, line.default("PM₁₀ share", 100, "%", why, cite(NPI_UREA, "section 3.1.1")))
    check_share(line.context, "A PM₁₀ share", pm10_fraction.value, 1, "pm10_fraction")
    return part_of(pm, "pm10", line, line.given("PM₁₀ share", pm10_fraction))


def check_share(context: Context, subject: str, share_pct: float, doubtful_to_pct: float, field: str) -> None:
    """Warn if a percentage is so low that it may be a fraction, such as 0.8 % for 80 %."""
    if 0 < share_pct <= doubtful_to_pct:
        message = (
            f"{subject} of {display(share_pct)} % is very low. If you mean {display(100 * share_pct)} %, enter a "
            "percentage and not a fraction."
        )
        context.add_finding(finding_kinds.SHARE_LIKE_FRACTION, message, field=field)


def part_of(pm: Emission, substance: str, line: Working, share_pct: float) -> Emission:
    """Calculate a size fraction's emission as a share of the total particulate emission."""
    kg = line.calculate(
        f"{label(substance)} emission",
        named(pm.kg, "Total particulate", "kg") * share_pct / 100,
        "kg",
        cite(NPI_UREA, "section 3.1.1"),
    )
    figures = {name: value * share_pct / 100 for name, value in pm.figures.items() if not name.endswith("_pct")}
    return Emission(substance, kg, line, figures, {"share_of": "pm"})


def check_pm10_fraction(pm10_fraction: Quantity | None, substances: list[str]) -> None:
    """Refuse a PM10 share unless total particulate was measured and PM10 was not."""
    if pm10_fraction and ("pm" not in substances or "pm10" in substances):
        raise InputError(
            "pm10_fraction",
            "A PM₁₀ share applies only where total particulate (pm) is measured and pm10 is not. Remove the share.",
        )
