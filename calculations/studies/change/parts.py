"""A change in mass, and the parts that add up to it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor, log10

from factors.numbers import DISPLAY_FIGURES

ACTIVITY, FACTOR, MEASURED_RATE, CONTROL, METHOD = "activity", "factor", "measured-rate", "control", "method"
ADDED, REMOVED, OTHER, PRODUCTION, INTENSITY = "added", "removed", "other", "production", "intensity"
# Each cause, as the subject of a sentence.
CAUSES = {
    ACTIVITY: "A change in activity",
    FACTOR: "A change in the factor, or the emission per unit of activity,",
    MEASURED_RATE: "A change in the measured rate",
    CONTROL: "A change in control",
    METHOD: "A change of method",
    ADDED: "Sources that are new this year",
    REMOVED: "Sources that are no longer counted",
    OTHER: "A change in other inputs",
    PRODUCTION: "A change in production",
    INTENSITY: "A change in the emission per tonne of product",
}
# A part that is this small beside its mass is floating-point error.
NOISE = Fraction(1, 10**11)


@dataclass(frozen=True)
class Part:
    """What one cause did to one source. `kg` is a fraction, so that parts add up with no floating-point error."""

    cause: str
    kg: Fraction
    # The source's id. It is None where last year has totals only.
    source: str | None
    # The source's name and what changed, such as "Prill tower, from 75,000 t to 90,000 t".
    detail: str


@dataclass(frozen=True)
class Split:
    """Two years' masses, and parts that add up to the change exactly."""

    before_kg: Fraction
    now_kg: Fraction
    parts: list[Part]

    @property
    def change_kg(self) -> Fraction:
        return self.now_kg - self.before_kg

    @property
    def by_cause(self) -> dict[str, Fraction]:
        """The sum of each cause's parts, for the causes that have any."""
        causes = {part.cause for part in self.parts}
        return {key: exact_sum(x.kg for x in self.parts if x.cause == key) for key in CAUSES if key in causes}

    def parts_of(self, cause: str) -> list[Part]:
        """One cause's parts, the largest first."""
        return sorted((part for part in self.parts if part.cause == cause), key=lambda part: -abs(part.kg))


def exact_sum(masses: Iterable[float | Fraction]) -> Fraction:
    return sum((Fraction(kg) for kg in masses), Fraction(0))


def without_noise_parts(parts: list[Part], size_kg: Fraction) -> list[Part]:
    """Move each part that is only floating-point error in a mass of `size_kg` into the largest part."""
    largest = max(parts, key=lambda part: abs(part.kg))
    others = [part for part in parts if part is not largest and abs(part.kg) > NOISE * size_kg]
    rest_kg = exact_sum(part.kg for part in parts) - exact_sum(part.kg for part in others)
    return [*others, replace(largest, kg=rest_kg)] if rest_kg else others


def rounded_together(masses: dict[str, Fraction]) -> dict[str, Fraction]:
    """Round masses to one decimal place, so that the rounded masses add up to their rounded sum.

    >>> [float(kg) for kg in rounded_together(dict.fromkeys("abc", Fraction(100_000, 3))).values()]
    [33334.0, 33333.0, 33333.0]
    """
    if not (largest := max(map(abs, masses.values()), default=0)):
        return masses
    step = Fraction(10) ** min(floor(log10(largest)) + 1 - DISPLAY_FIGURES, 0)
    steps = {key: floor(kg / step) for key, kg in masses.items()}
    short = round(exact_sum(masses.values()) / step) - sum(steps.values())
    raised = sorted(masses, key=lambda key: steps[key] - masses[key] / step)[:short]
    return {key: (count + (key in raised)) * step for key, count in steps.items()}
