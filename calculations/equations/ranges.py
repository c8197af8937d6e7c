"""Warns of an input that is outside the conditions for which its equation was derived."""

from calculations.core.findings import register
from calculations.core.result import WARNING
from calculations.working import Working
from factors.numbers import display, display_apart, exceeds
from factors.units import typeset

OUTSIDE_RANGE = register(
    "outside-range",
    WARNING,
    "An input is outside the [range of its equation](works-methods.md), so the estimate is less certain, or the input "
    "is in the wrong unit.",
    weight=2,
    summary="an input outside its equation's range",
)


def check_range(working: Working, subject: str, value: float, ends: tuple[float, float], unit: str, field: str) -> None:
    """Warn if `value` is outside `ends`. `subject` starts the sentence, as in "The moisture"."""
    low, high = ends
    if exceeds(low, value) or exceeds(value, high):
        shown = display_apart(value, low if value < low else high, 3)[0]
        unit = f" {typeset(unit)}".rstrip()
        message = (
            f"{subject} is {shown}{unit}, and the equation is for {display(low, 3)} to {display(high, 3)}{unit}. "
            "Check the number and its unit, or explain why the estimate still applies."
        )
        working.context.add_finding(OUTSIDE_RANGE, message, field=field)
