"""A split in plain sentences."""

from fractions import Fraction

from calculations.studies.change.parts import CAUSES, NOISE, Part, Split, rounded_together
from factors.numbers import display, display_apart, display_exact

MAX_DETAILS = 3


def movement_in_words(subject: str, before_kg: float | Fraction, now_kg: float | Fraction) -> str:
    """Say how a mass moved.

    >>> movement_in_words("Ammonia", 1000, 1500)
    'Ammonia rose from 1,000 kg to 1,500 kg.'
    """
    before, now = display_apart(float(before_kg), float(now_kg))
    if before == now:
        return f"{subject} stayed at {now} kg."
    return f"{subject} {'rose' if now_kg > before_kg else 'fell'} from {before} kg to {now} kg."


def causes_in_words(split: Split) -> list[str]:
    """Write a sentence for each cause, the largest first. The figures are rounded so that they still add up."""
    masses = rounded_together(split.by_cause)
    sentences = []
    for cause in sorted(masses, key=lambda cause: -abs(masses[cause])):
        if abs(kg := masses[cause]) > NOISE * max(split.before_kg, split.now_kg):
            effect = f"{'added' if kg > 0 else 'took away'} {display_exact(float(abs(kg)))} kg"
            sentences.append(f"{CAUSES[cause]} {effect} ({details_of(split.parts_of(cause))}).")
    return sentences


def details_of(parts: list[Part], *, with_masses: bool = True) -> str:
    """Name the sources behind one cause. If there are several, give each one's mass."""
    if len(parts) == 1:
        return parts[0].detail
    named = [
        part.detail + f": {'+' if part.kg > 0 else '−'}{display(float(abs(part.kg)))} kg" * with_masses
        for part in parts[:MAX_DETAILS]
    ]
    return "; ".join(named) + (f"; and {rest} more" if (rest := len(parts) - len(named)) else "")
