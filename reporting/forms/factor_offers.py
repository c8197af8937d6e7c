"""What a source's form asks about the operation that is chosen: its activity, other amounts, variables and variants."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculations.context import Context
from calculations.document import Document, Period
from calculations.document.totals import series_in
from calculations.equations.published.activities import Activities, Amount, Entered
from calculations.equations.published.choosing import choices_for, describe, factors_for
from calculations.equations.published.terms import substances_of
from calculations.inputs import ProductKey
from calculations.inputs.monthly import Link
from calculations.tables.files import Files
from factors.library import CONTROLLED, CURRENT, DOUBTFUL, IMPLAUSIBLE, UNCONTROLLED, WITHDRAWN, Factor
from factors.meaning import HEAT
from factors.models import InstalledLibrary, Operation
from factors.species import counts_towards
from factors.substances import OTHER, SUBSTANCES, label
from factors.units import AREA, COUNT, ENERGY, GAS, LENGTH, MASS, TIME, VOLUME, Quantity, parse_quantity, parse_unit
from reporting.forms.factor_controls import FurtherBasis, VariantChoice, field_key
from reporting.models import Source

# The units that the form offers for each kind of amount. An engine's output has units of its own.
_UNITS = {
    **{MASS: "t kg t/h kg/h", VOLUME: "kL L m3 L/h", GAS: "Sm3 Nm3 Sm3/h", ENERGY: "GJ TJ MMBtu GJ/h"},
    **{LENGTH: "km m", AREA: "m2 ha", TIME: "h", COUNT: "item"},
}
_UNITS_OF_OUTPUT = "kWh MWh kW"


@dataclass
class ChosenOperation:
    """The operation that a source's form names. `data` is what was posted, or None for the source as it is saved."""

    source: Source
    data: Mapping[str, str] | None

    @cached_property
    def path(self) -> str:
        return self._given("factors")

    @cached_property
    def operation(self) -> Operation | None:
        return Operation.objects.defer("left_out").named(self.path) if self.path else None

    @cached_property
    def cells(self) -> list[Factor]:
        """The operation's factors, without those that are withdrawn."""
        return [cell for cell in self._all_cells if cell.status != WITHDRAWN]

    @cached_property
    def reported_cells(self) -> list[Factor]:
        """The factors that count towards a substance which is reported."""
        return [cell for cell in self.cells if any(map(_is_reported, counts_towards(cell.substance)))]

    @cached_property
    def activity_units(self) -> dict[str, list[str]]:
        """Map each thing that the activity may be an amount of to some units. The engine goes by the unit."""
        cells = sorted(self._per_amount, key=lambda cell: cell.basis != self._usual_basis)
        units: dict[str, list[str]] = {}
        for unit in dict.fromkeys([*(_units_for(cell)[0] for cell in cells), "GJ"]):
            if basis := self._basis_for(Quantity.of(1, unit)):
                units.setdefault(basis.basis, []).append(unit)
        return units

    @property
    def activity_basis(self) -> str:
        """What the engine takes the activity to be an amount of. It is empty if the activity's unit fits no factor."""
        return self._typed_basis.basis if self._typed_basis else ""

    def variables(self) -> dict[str, str]:
        """Map each variable of the factors' formulas to its meaning."""
        return {name: meaning for cell in self.cells for name, meaning in cell.inputs.items()}

    def further_bases(self) -> dict[str, FurtherBasis]:
        """List the bases whose factors the activity cannot serve, and any for which an amount is already entered."""
        unserved = [cell for cell in self._per_amount if self._activities.how_served(cell) is None]
        served = set(map(_case, set(self._per_amount).difference(unserved)))
        typed = [
            basis
            for basis in {cell.basis for cell in self.cells}
            if self._given(f"other_activities.{field_key(basis)}")
        ]
        lacking: dict[str, list[Factor]] = {}
        for cell in unserved:
            is_needed = _case(cell) not in served or cell in self._chosen_cells
            if is_needed and cell.material != self._activities.amounts[0].material:
                lacking.setdefault(cell.basis, []).append(cell)
        lacking = {
            basis: lacking.get(basis, []) for basis in sorted({*lacking, *typed, *self._held("other_activities")})
        }
        return {
            basis: FurtherBasis(
                units=[*dict.fromkeys(u for cell in self._per_amount if cell.basis == basis for u in _units_for(cell))]
                or ["t"],
                substances=list(dict.fromkeys(label(key) for cell in cells for key in counts_towards(cell.substance))),
            )
            for basis, cells in lacking.items()
        }

    def variants(self) -> dict[str, VariantChoice]:
        """List the factors to choose from, for each substance that has a real choice or already has one chosen."""
        held, offered = self._held("variants"), {}
        for key in dict.fromkeys([*substances_of(self._context, self.cells), *held]):
            cells = self._distinct(choices_for(key, self.cells))
            usual = {(cell.value, cell.unit) for cell in cells if not cell.controlled and cell.status != IMPLAUSIBLE}
            is_plain = len(usual) == 1 and (len(cells) == 1 or {c.variant for c in cells} == {UNCONTROLLED, CONTROLLED})
            labels = {cell.variant: _described(cell) for cell in cells}
            # Saving must never swap a chosen factor for another.
            for variant in filter(None, [held.get(key), (self.data or {}).get(f"variants.{key}")]):
                if cell := self._named(key, variant):
                    labels.setdefault(variant, _described(cell))
                elif variant == held.get(key):
                    labels[variant] = f"{variant}: no longer in the library"
            if key in held or (any(cell.value for cell in cells) and not is_plain and _is_reported(key)):
                offered[key] = VariantChoice(labels, usual_count=len(usual))
        return offered

    def _distinct(self, cells: list[Factor]) -> list[Factor]:
        """Where one case is published per several amounts, keep the factors that the activity serves best."""
        ranks = {cell: 2 if (how := self._activities.how_served(cell)) is None else how for cell in cells}
        best = {_case(cell): ranks[cell] for cell in sorted(cells, key=lambda cell: -ranks[cell])}
        return [cell for cell in cells if ranks[cell] == best[_case(cell)]]

    def _named(self, substance: str, variant: str) -> Factor | None:
        names = (variant, f"{CONTROLLED}-{variant}", f"{UNCONTROLLED}-{variant}")
        return next((cell for cell in factors_for(substance, self.cells) if cell.variant in names), None)

    @cached_property
    def _chosen_cells(self) -> set[Factor | None]:
        chosen = {key: self._given(f"variants.{key}") for key in SUBSTANCES} if self.data else self._held("variants")
        return {self._named(key, variant) for key, variant in chosen.items() if variant}

    def _held(self, name: str) -> dict[str, Any]:
        """Return a saved input, unless the form now names another operation."""
        return dict(self.source.inputs.get(name, {})) if self.path == self.source.inputs.get("factors") else {}

    @cached_property
    def _context(self) -> Context:
        """A context for the engine's look-ups in the library. They read nothing of the report but its period."""
        period = Period(start=self.source.report.period_start, end=self.source.report.period_end)
        return Context(None, Document.model_construct(period=period), InstalledLibrary(), Files())

    @property
    def _all_cells(self) -> list[Factor]:
        return self._context.operation(self.operation.path) if self.operation else []

    @cached_property
    def _per_amount(self) -> list[Factor]:
        usable = (CURRENT, DOUBTFUL, IMPLAUSIBLE)
        return [
            cell for cell in self.reported_cells if cell.basis and cell.status in usable and cell.unit not in ("", "%")
        ]

    @property
    def _usual_basis(self) -> str:
        return self.operation.basis if self.operation else ""

    @cached_property
    def _typed_activity(self) -> Quantity | None:
        """An amount in the activity's unit, if an activity is entered or is taken from the production."""
        if self._product:
            return self._production_of(self._product)
        with suppress(ValueError):
            given = self.source.inputs.get("activity") if self.data is None else self.data.get("activity.unit")
            if link := Link.of(given):
                return self._production_of(link.series)
            if self.data is None:
                return parse_quantity(given or "")
            if self.data.get("activity"):
                return Quantity.of(1, self.data.get("activity.unit", ""))
        return None

    @cached_property
    def _typed_basis(self) -> Factor | None:
        return self._basis_for(self._typed_activity) if self._typed_activity else None

    def _production_of(self, product: str) -> Quantity:
        inputs = self.source.report.inputs
        if unit := next((series.unit for series in series_in(inputs) if series.key == product), None):
            return Quantity(1, unit)
        return parse_quantity(inputs.get("production", {}).get(product, "1 t"))

    @cached_property
    def _product(self) -> str | None:
        with suppress(ValueError):
            return ProductKey().check(self._given("activity_from"))
        return None

    def _given(self, name: str) -> str:
        return str((self.source.inputs if self.data is None else self.data).get(name) or "").strip()

    def _basis_for(self, activity: Quantity) -> Factor | None:
        cell = Entered({}, self._product, None, None).basis(Amount("", activity, ""), self._all_cells)
        return cell if cell and self._serves_any(self._serving(activity, cell)) else None

    def _serves_any(self, activities: Activities) -> bool:
        return any(activities.how_served(cell) is not None for cell in self._per_amount)

    def _serving(self, activity: Quantity, basis: Factor) -> Activities:
        fuel = (self._given("fuel") or basis.fuel) if basis.fuel or basis.material == HEAT else ""
        return Activities(self._context, [Amount("", activity, "", basis.material, fuel)], None, None)

    @cached_property
    def _activities(self) -> Activities:
        """The activity as the engine would take it. Until a fitting one is typed, it is of the usual basis."""
        if self._typed_activity and self._typed_basis:
            return self._serving(self._typed_activity, self._typed_basis)
        if usual := min(self._per_amount, key=lambda cell: cell.basis != self._usual_basis, default=None):
            return self._serving(Quantity.of(1, _units_for(usual)[0]), usual)
        return Activities(self._context, [], None, None)


def _is_reported(key: str) -> bool:
    return key in SUBSTANCES and SUBSTANCES[key].group != OTHER


def _case(cell: Factor) -> tuple[Any, ...]:
    return cell.substance, cell.controlled, cell.controlled_by, cell.applies_to, cell.status == IMPLAUSIBLE


def _units_for(cell: Factor) -> list[str]:
    """List the units to offer for the amount that a factor is per."""
    unit = parse_unit(cell.unit)
    is_output = unit.per == ENERGY and not cell.fuel and cell.material != HEAT
    return (_UNITS_OF_OUTPUT if is_output else _UNITS.get(str(unit.per), unit.parts[-1])).split()


def _described(cell: Factor) -> str:
    words = cell.variant.replace("-", " ").replace("nsps", "NSPS").replace("nox", "NOx")
    return describe(cell).replace(f"{cell.variant}:", f"{words}:")
