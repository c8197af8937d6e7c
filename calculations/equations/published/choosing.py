"""Chooses one factor where an operation has several for a substance."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import NoReturn

from calculations.core.errors import InputError
from factors.formulas import holds
from factors.library import CONTROLLED, IMPLAUSIBLE, WITHDRAWN, Factor
from factors.numbers import parse_number
from factors.species import SPECIES, counts_towards
from factors.substances import label
from factors.units import typeset

CONDENSABLE = "pm-condensible"


def describe(cell: Factor) -> str:
    """Say what tells a factor from the others for its substance: its control, its case, its value and its rating."""
    part = f"{label(cell.substance)}, " if cell.substance in SPECIES else ""
    about = [
        f"{cell.value} {typeset(cell.unit)}" if cell.value else "no data",
        cell.condition and f"where {cell.condition}",
        cell.rating and f"rating {cell.rating}",
        cell.status == IMPLAUSIBLE and "implausible",
    ]
    return f"{part}{cell.case}: {', '.join(text for text in about if text)}"


def factors_for(substance: str, cells: Sequence[Factor]) -> list[Factor]:
    """List the factors that can estimate a substance: its own, and then those of its species."""
    parts = [cell for cell in cells if cell.substance != substance and substance in counts_towards(cell.substance)]
    return [*(cell for cell in cells if cell.substance == substance), *parts]


def choices_for(substance: str, cells: Sequence[Factor]) -> list[Factor]:
    """List the factors that a user may choose for a substance.

    One factor stands for all the species of a case, and for the same case on another basis.
    """
    usable = [cell for cell in factors_for(substance, cells) if cell.status != WITHDRAWN]
    cases: dict[tuple[bool, str, str], list[Factor]] = {}
    for cell in usable:
        if cell.substance == substance or not _is_outranked(cell, substance, usable):
            cases.setdefault(_case(cell), []).append(cell)
    choices = []
    for case in cases.values():
        alike = [cell for cell in case if cell.substance == case[0].substance]
        choices += alike[:1] if len({cell.material for cell in alike}) == len(alike) else alike
    return choices


def is_outlet(cell: Factor) -> bool:
    """Whether a factor is its substance's only controlled one, and names the device at whose outlet it was measured."""
    return cell.variant == CONTROLLED and bool(cell.controlled_by)


def _control(cell: Factor) -> tuple[bool, str]:
    return cell.controlled, cell.controlled_by


def _case(cell: Factor) -> tuple[bool, str, str]:
    return cell.controlled, cell.controlled_by, cell.applies_to


def _is_outranked(part: Factor, substance: str, cells: list[Factor]) -> bool:
    """Whether the substance has a sound factor of its own for the same control."""
    own = (cell for cell in cells if cell.substance == substance and cell.status != IMPLAUSIBLE)
    return any(_control(cell) == _control(part) for cell in own)


def _is_same_control(one: Factor, other: Factor) -> bool:
    """Whether two factors are for one control. WebFIRE often names a device only in the case that a factor is for."""
    return (
        bool(one.controlled_by)
        and one.controlled_by == other.controlled_by
        and len({one.applies_to, other.applies_to} - {""}) < 2
    )


class Chooser:
    """Chooses among one operation's factors, as a source's inputs direct.

    A factor that is chosen for one substance also describes the source. So it settles a choice for another substance
    between the same cases, and it admits factors for the same control where a substance has no uncontrolled factor.
    """

    def __init__(
        self,
        cells: list[Factor],
        *,
        variants: Mapping[str, str],
        controlled: Sequence[str],
        variables: Mapping[str, str],
        how_served: Callable[[Factor], int | None],
    ) -> None:
        self.cells, self._controlled, self._variables, self._how_served = cells, controlled, variables, how_served
        self.named = {substance: self._named(substance, variant) for substance, variant in variants.items()}
        # The factors that the source has asked for, by their variant or as the controlled factor.
        self.chosen = [*self.named.values(), *(c for c in cells if is_outlet(c) and c.substance in controlled)]

    def _named(self, substance: str, variant: str) -> Factor:
        """Find the factor that a variant names. A WebFIRE id alone is enough.

        If the source lacks the amount that the factor is per, the factor for the same case on another basis is used.
        """
        options = factors_for(substance, self.cells)
        names = (variant, f"controlled-{variant}", f"uncontrolled-{variant}")
        if (cell := next((cell for cell in options if cell.variant in names), None)) is None:
            self._ask(substance, choices_for(substance, self.cells))
        if substance in self._controlled and not cell.controlled:
            raise InputError(
                "variants",
                f"{variant} is not a controlled factor, yet {substance} is listed as controlled. Choose a controlled "
                "variant, or remove the substance from “Use the controlled factor for”.",
            )
        if self._how_served(cell) is not None:
            return cell
        twins = [other for other in options if (other.substance, _case(other)) == (cell.substance, _case(cell))]
        served = [other for other in twins if other.status == cell.status and self._how_served(other) is not None]
        return served[0] if len(served) == 1 else cell

    def _ask(self, substance: str, options: list[Factor]) -> NoReturn:
        listed = "; ".join(f"{cell.variant} ({describe(cell)})" for cell in options if cell.value)
        raise InputError(f"variants.{substance}", f"Choose the variant of the factor for {label(substance)}: {listed}.")

    def pick(self, key: str, substance: str, beside: Factor | None = None) -> Factor | None:
        """Return the factor for `key`, which is a substance or one of its species, or None if no factor fits.

        `beside` is a factor that is already chosen for another species of the substance, whose control must match.
        """
        for named in filter(None, (self.named.get(key), self.named.get(substance))):
            if named.substance == key:
                return named
        beside = beside or self.named.get(substance)
        if beside and key == substance:
            return None
        fitting = self._fitting(key, substance, beside)
        for narrowed in (self._best_served, self._meeting_conditions, lambda some: self._same_case(some, beside)):
            fitting = narrowed(fitting) or fitting if len(fitting) > 1 else fitting
        if len({(cell.value, cell.unit) for cell in fitting}) > 1 and not beside:
            self._ask(substance, list(dict.fromkeys([*fitting, *choices_for(substance, self.cells)])))
        return min(fitting, key=lambda cell: cell.rating or "U", default=None)

    def _fitting(self, key: str, substance: str, beside: Factor | None) -> list[Factor]:
        own = [cell for cell in self.cells if cell.substance == key and cell.status not in (WITHDRAWN, IMPLAUSIBLE)]
        if beside:
            alike = [cell for cell in own if _control(cell) == _control(beside)]
            # A species with no factor for that control is counted as uncontrolled, which is safer than leaving it out.
            same_case = [cell for cell in own if cell.applies_to and cell.applies_to == beside.applies_to]
            return alike or same_case or [cell for cell in own if not cell.controlled]
        plain = [cell for cell in own if cell.controlled == (substance in self._controlled)]
        return plain or [cell for cell in own if any(_is_same_control(cell, chosen) for chosen in self.chosen)]

    def _best_served(self, cells: list[Factor]) -> list[Factor]:
        served = {cell: how for cell in cells if (how := self._how_served(cell)) is not None}
        return [cell for cell, how in served.items() if how == min(served.values())] or cells[:1]

    def _meeting_conditions(self, cells: list[Factor]) -> list[Factor]:
        """Drop the factors whose conditions fail. If every factor lacks a variable, keep one, which asks for it."""
        values = {name: parse_number(text.removesuffix("%")) for name, text in self._variables.items()}
        if all(cell.condition and cell.inputs.keys() - values.keys() for cell in cells):
            return cells[:1]

        def may_hold(cell: Factor) -> bool:
            with suppress(KeyError, ValueError):
                return not cell.condition or holds(cell.condition, values)
            return True

        return list(filter(may_hold, cells))

    def _same_case(self, cells: list[Factor], beside: Factor | None) -> list[Factor]:
        chosen = [beside] if beside else list(self.named.values())
        same = [cell for cell in cells if any(cell.applies_to == c.applies_to for c in chosen if c.applies_to)] or cells
        return [
            cell for cell in same if any(cell.controlled_by == c.controlled_by for c in chosen if c.controlled_by)
        ] or same
