"""Multiplies factors by their activities, and says why where a substance gets no figure."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import reduce

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.result import NOTE, Step
from calculations.equations.control import DUSTS, controlled_kg
from calculations.equations.formula_factors import factor_value
from calculations.equations.published.activities import Activities, per_unit
from calculations.equations.published.choosing import Chooser, factors_for
from calculations.equations.published.outlets import check_outlets
from calculations.equations.published.terms import Term, terms_of
from calculations.industries import PRODUCTS, product_name
from calculations.method import Emission
from calculations.working import Working
from factors.library import IMPLAUSIBLE, NO_DATA, NOT_APPLICABLE, WITHDRAWN, Factor
from factors.numbers import display_apart, exceeds
from factors.substances import label
from factors.units import Quantity, parse_unit


def emission_kg(activity: float, factor_kg: float, efficiency_pct: float = 0) -> float:
    """Calculate an emission from an activity and a factor per unit of that activity (NPI urea manual, Eq. 8).

    >>> emission_kg(50 * 1500, 1.46, 25)
    82125.0
    """
    return controlled_kg(activity * factor_kg, efficiency_pct) if efficiency_pct else activity * factor_kg


def manual_for(products: Iterable[str], place: str) -> str:
    """Cite the urea manual only if one of the products is covered by the NPI's urea or ammonia manual."""
    return cite(NPI_UREA, place) if any(key in PRODUCTS and PRODUCTS[key].in_urea_manual for key in products) else ""


def multiplied(line: Working, title: str, amount: float, factor: Quantity, citation: str) -> tuple[float, float]:
    """Record an amount times a factor. Return the mass in kg, and the factor in kg per unit of the amount."""
    unit = f"kg/{per_unit(factor.unit)}"
    factor_kg = factor.value if factor.unit.symbol == unit else line.given("Emission factor", factor, unit)
    return line.calculate(title, emission_kg(amount, factor_kg), "kg", citation), factor_kg


def figures_of(kg: float, factor: Quantity | None, factor_kg: float, hours: Quantity | None) -> dict[str, float]:
    """Return the figures that a licence limit is compared with."""
    figures = {"factor_kg_t": factor_kg} if factor and per_unit(factor.unit) == "t" else {}
    return figures | ({"rate_kg_h": kg / hours.to("h")} if hours and hours.value else {})


@dataclass(frozen=True)
class Published:
    """Estimates a source's substances from one operation."""

    chooser: Chooser
    activities: Activities
    variables: Mapping[str, str]
    # The substances that the source asks for by name, and those that it wants a controlled factor for.
    asked: list[str]
    controlled: list[str]
    has_efficiency: Callable[[str], bool]

    def emissions(self, working: Working, substances: Mapping[str, list[str]]) -> list[Emission]:
        """Estimate each of these substances that a factor fits. Each is given with its species."""
        found = {key: self._estimate(working.fork(), key, species) for key, species in substances.items()}
        whole, finer = found.get("pm"), [each.kg for key in ("pm10", "pm2.5") if (each := found.get(key))]
        is_as_published = not (self.asked or any(map(self.has_efficiency, DUSTS)) or self.chooser.named.keys() & DUSTS)
        if whole and is_as_published and not self.controlled and exceeds(max(finer, default=0), whole.kg):
            # The NPI does not ask for total particulate, so it gives way.
            _leave_out(working, "pm", "The factor for total particulate is smaller than that for a part of it")
            del found["pm"]
        emissions = [emission for emission in found.values() if emission]
        check_outlets(working.context, self.chooser, emissions, self.has_efficiency)
        return emissions

    def _estimate(self, line: Working, substance: str, species: list[str]) -> Emission | None:
        """Estimate one substance. If no factor can, leave a finding that says why, and return None."""
        terms = terms_of(line, substance, species, self.chooser)
        if not terms or terms[0].cell.status in (NO_DATA, NOT_APPLICABLE):
            self._no_factor(line, substance, terms)
            return None
        if unserved := next((t.cell for t in terms if self.activities.how_served(t.cell) is None), None):
            self._no_amount(line, substance, unserved)
            return None
        if terms[0].cell.unit == "%":
            return self._by_size(line, substance, terms[0].cell)
        groups: dict[tuple[str, str | None], list[Term]] = {}
        for term in terms:
            groups.setdefault((term.cell.material, parse_unit(term.cell.unit).per), []).append(term)
        if len(groups) == 1:
            return self._emission(line, substance, terms, self._factor(line, substance, terms))
        masses = [
            self._mass(line, f"Mass by {group[0].cell.basis}", group[0].cell, self._factor(line, substance, group))[0]
            for group in groups.values()
        ]
        return self._finished(line, substance, terms, line.total("Emission", masses), {})

    def _field(self, substance: str) -> str:
        return "controlled" if substance in self.controlled else "factors"

    def _factor(self, line: Working, substance: str, terms: list[Term]) -> Quantity:
        """Record some terms that have one basis, and return their sum."""
        field, unit = self._field(substance), terms[0].cell.unit
        if terms == [Term(terms[0].cell)]:
            return Quantity.of(factor_value(line, terms[0].cell, self.variables, field), unit)
        values, parts = dict[Factor, float](), []
        for term in terms:
            cell, name = term.cell, label(term.cell.substance)
            if cell not in values:
                value = factor_value(line, cell, self.variables, field, title=name)
                values[cell] = value if cell.unit == unit else line.given(name, Quantity.of(value, cell.unit), unit)
            title = "Share that is chromium (VI)" if cell.substance == "total-chromium" else f"Weight of {name}"
            parts.append(values[cell] * line.factor(title, term.weight, field) if term.weight else values[cell])
        first = 0 - parts[0] if terms[0].is_subtracted else parts[0]
        signed = zip(terms[1:], parts[1:], strict=True)
        summed = reduce(lambda so_far, x: so_far - x[1] if x[0].is_subtracted else so_far + x[1], signed, first)
        return Quantity.of(line.calculate("Emission factor", summed, unit), unit)

    def _mass(self, line: Working, title: str, cell: Factor, factor: Quantity) -> tuple[float, float]:
        amount = self.activities.for_factor(line, cell, factor.unit)
        if per_unit(factor.unit) == "t":
            _compare_with_production(line.context, cell.product, amount)
        return multiplied(line, title, amount, factor, manual_for([cell.product], "Eq. 8"))

    def _emission(self, line: Working, substance: str, terms: list[Term], factor: Quantity) -> Emission | None:
        cell = terms[0].cell
        kg, factor_kg = self._mass(line, "Emission", cell, factor)
        figures = figures_of(kg, factor, factor_kg, self.activities.hours)
        if len(terms) == 1 and cell.low and cell.number:
            figures |= {"low_kg": kg * float(cell.low) / cell.number, "high_kg": kg * float(cell.high) / cell.number}
        return self._finished(line, substance, terms, kg, figures)

    def _finished(
        self, line: Working, substance: str, terms: list[Term], kg: float, figures: dict[str, float]
    ) -> Emission | None:
        cell = terms[0].cell
        if kg < 0:
            _leave_out(line, substance, "The factor for chromium (VI) is larger than that for total chromium")
            return None
        if substance == "pm2.5" and not cell.is_combustion:
            remark = "This operation burns nothing, so the NPI does not count its PM₂.₅."
            line.steps.insert(0, Step(NOTE, "Process dust", working=remark))
        figures = figures or figures_of(kg, None, 0, self.activities.hours)
        is_controlled = any(term.cell.controlled or term.cell.controlled_by for term in terms)
        return Emission(
            substance, kg, line, figures, allows_for_control=is_controlled, process_dust=not cell.is_combustion
        )

    def _by_size(self, line: Working, substance: str, size: Factor) -> Emission | None:
        """Estimate a size of particulate whose factor is a share of total particulate."""
        named = self.chooser.named.get("pm")
        if ("pm" in self.controlled or (named and named.controlled)) and not self.has_efficiency(substance):
            # Published size fractions describe uncontrolled dust. A control device changes the fractions.
            _leave_out(line, substance, f"These factors have no controlled figure for {label(substance)}")
            return None
        whole = next((cell for cell in self.chooser.cells if cell.substance == "pm" and not cell.controlled), None)
        if whole is None or whole.unit == "%" or whole.inputs:
            message = f"{size.key} is a share of total particulate, which has no factor here. Choose other factors."
            raise InputError("factors", message)
        field = self._field(substance)
        total, share = line.factor("Total particulate factor", whole, field), line.factor("Size", size, field)
        factor = Quantity.of(line.calculate("Emission factor", total * share / 100, whole.unit), whole.unit)
        if self.has_efficiency("pm") and not self.has_efficiency(substance):
            message = (
                f"Total particulate has a control efficiency and {label(substance)} has none, so {label(substance)} "
                "is estimated as uncontrolled. Enter a separate efficiency, because devices remove fine dust less "
                "well."
            )
            line.context.add_finding(
                finding_kinds.CONTROL_NOT_APPLIED, message, field="control_efficiency", substance=substance
            )
        return self._emission(line, substance, [Term(size)], factor)

    def _no_amount(self, line: Working, substance: str, cell: Factor) -> None:
        """Leave a substance out for want of the amount that its factor is per, unless the source needs it."""
        is_any_served = any(self.activities.how_served(c) is not None for c in self.chooser.cells if c.unit != "%")
        if not is_any_served:
            self.activities.for_factor(line, cell, parse_unit(cell.unit))  # raises, with the units that would fit
        fix = f"Enter the amount of {cell.basis} under “{'Amount of fuel' if cell.fuel else 'Other activities'}”"
        if cell.fuel and any(amount.fuel for amount in self.activities.amounts):
            fix = f"Enter the fuel's heating value, or the amount of {cell.basis} under “Other activities”"
        cause = f"The factor for {label(substance)} is per {per_unit(parse_unit(cell.unit))} of {cell.basis}"
        if substance in self.asked or substance in self.chooser.named:
            raise InputError("other_activities", f"{cause}. {fix}.")
        _leave_out(line, substance, cause, f"{fix}.")

    def _no_factor(self, line: Working, substance: str, terms: list[Term]) -> None:
        if terms and terms[0].cell.status == NOT_APPLICABLE and substance not in self.asked:
            return
        cells, wants_controlled = factors_for(substance, self.chooser.cells), substance in self.controlled
        alike = [cell for cell in cells if cell.controlled == wants_controlled and not terms]
        for cell in (cell for cell in alike if cell.status == WITHDRAWN):
            # A factor that came into the library already revoked is only a gap, if the operation has others.
            is_alone = all(other.status == WITHDRAWN for other in self.chooser.cells)
            if is_alone or substance in self.asked or cell.revision > 1 or not cell.note.startswith("Revoked"):
                line.cite("Emission factor", cell, self._field(substance))  # raises
        if suspect := next((cell for cell in alike if cell.status == IMPLAUSIBLE), None):
            cause = f"The factor for {label(substance)}, {suspect.value} {suspect.unit}, is used only if you choose it"
            return _leave_out(
                line,
                substance,
                cause,
                f"{suspect.note} Choose it under “Variants” only if you know that it is true of this source.",
            )
        if not wants_controlled and (fitted := [c for c in cells if c.controlled_by and c.status != WITHDRAWN]):
            controls = "; ".join(dict.fromkeys(cell.controlled_by for cell in fitted))
            cause = f"These factors give {label(substance)} only after a control ({controls})"
            return _leave_out(line, substance, cause, "If one fits, choose it under “Variants”, or use another method.")
        state = "controlled " if wants_controlled else ""
        _leave_out(line, substance, f"These factors have no {state}figure for {label(substance)}")


def _leave_out(line: Working, substance: str, cause: str, fix: str = "") -> None:
    fix = fix or "If the source emits this substance, use another method."
    message = f"{cause}, so none is estimated here. A missing factor does not mean zero. {fix}"
    line.context.add_finding(finding_kinds.NO_FACTOR_DATA.at(NOTE), message, field="factors", substance=substance)


def _compare_with_production(context: Context, product: str, tonnes: float) -> None:
    if (made := context.production.masses.get(product)) and exceeds(tonnes, made.to("t")):
        message = (
            f"The activity comes to {display_apart(tonnes, made.to('t'))[0]} t, but the report's "
            f"{product_name(product)} production is {made}. Check the units of both amounts."
        )
        context.add_finding(finding_kinds.ACTIVITY_EXCEEDS_PRODUCTION, message, field="activity")
