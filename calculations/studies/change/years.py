"""Reads from a year's document and result what the split needs: each source's activity, masses and control."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from calculations.core.destinations import without_site
from calculations.core.result import Line, Result
from calculations.inputs import ProductKey
from calculations.methods import all_methods
from calculations.studies.change.parts import exact_sum
from calculations.studies.plain_amounts import with_totals
from factors.library import CONTROLLED
from factors.numbers import display
from factors.units import ENERGY, GAS, MASS, TIME, VOLUME, Quantity, all_symbols, parse_quantity

_UNITS = {MASS: "t", VOLUME: "kL", GAS: "Sm3", ENERGY: "GJ", TIME: "h"}


@dataclass(frozen=True)
class Activity:
    """How much a source did in the period. Two activities can be compared only if they have the same unit."""

    amount: float
    unit: str
    # The product, if the activity is the report's production.
    product: str = ""

    def __str__(self) -> str:
        return f"{display(self.amount)} {self.unit}".strip()


@dataclass(frozen=True)
class CountedSource:
    """A source that counts in a year's totals, with its lines by substance."""

    id: str
    name: str
    method: str
    destination: str
    activity: Activity | None
    lines: dict[str, list[Line]]

    @property
    def method_title(self) -> str:
        return all_methods()[self.method].title if self.method in all_methods() else self.method

    @property
    def is_single_event(self) -> bool:
        return any(not line.recurs for lines in self.lines.values() for line in lines)

    def kg(self, substance: str, kinds: Collection[str]) -> Fraction:
        """The mass that goes to some kinds of destination."""
        return exact_sum(x.kg for x in self.lines.get(substance, []) if without_site(x.destination) in kinds)

    def uncontrolled_kg(self, substance: str) -> Fraction | None:
        """The mass before capture and control, or None if the lines do not show it."""
        masses = [self._before_control(line) for line in self.lines[substance]]
        return None if None in masses else exact_sum(kg for kg in masses if kg is not None)

    def controlled_factors(self, substance: str) -> set[str]:
        """The variants of the published factors that already allow for control, such as `controlled-scr`."""
        variants = {key.rpartition("/")[2] for line in self.lines[substance] for key in line.factors}
        return {variant for variant in variants if variant.startswith(CONTROLLED)}

    def _before_control(self, line: Line) -> Fraction | None:
        if line.is_sum_of_named_vocs:
            named = (x for key in line.details["sum_of"] for x in self.lines[key] if x.uncaptured == line.uncaptured)
            return Fraction(line.kg) + exact_sum(map(_removed_kg, named))
        takes_devices = self.method in all_methods() and all_methods()[self.method].takes_devices
        if line.control or not takes_devices or not (efficiency_pct := line.figures.get("efficiency_pct")):
            return Fraction(line.kg) + _removed_kg(line)
        # A line that release 0.1.0 sealed has no `control`.
        return Fraction(line.kg) * 100 / (100 - Fraction(efficiency_pct)) if efficiency_pct < 100 else None


def _removed_kg(line: Line) -> Fraction:
    if not line.control:
        return Fraction(0)
    return Fraction(line.control["captured_kg"]) - Fraction(line.control["devices"][-1]["outlet_kg"])


@dataclass(frozen=True)
class Year:
    """A year as the split sees it."""

    sources: dict[str, CountedSource]
    # For each cross-check, the id of the source that it checks.
    cross_checks: dict[str, str]
    # The production of each product that is given as a mass.
    tonnes: dict[str, float]


def read_year(document: dict[str, Any], result: Result) -> Year:
    """Read a document and its result. This is the only place where the split and the trends read a document."""
    document = with_totals(document)
    production = {
        ProductKey().check(name): amount
        for name, text in document.get("production", {}).items()
        if (amount := _quantity(text))
    }
    lines: dict[str, dict[str, list[Line]]] = {}
    for line in result.lines:
        lines.setdefault(line.source, {}).setdefault(line.substance, []).append(line)
    listed = document.get("sources", [])
    return Year(
        sources={
            source["id"]: CountedSource(
                id=source["id"],
                name=source.get("name") or source["id"],
                method=source["method"],
                destination=without_site(source["destination"]),
                activity=_activity(source, production),
                lines=lines[source["id"]],
            )
            for source in listed
            if source["id"] in lines and not source.get("cross_checks")
        },
        cross_checks={source["id"]: source["cross_checks"] for source in listed if source.get("cross_checks")},
        tonnes={key: amount.to("t") for key, amount in production.items() if amount.unit.kind == (MASS, None)},
    )


def _quantity(text: Any) -> Quantity | None:
    """Parse an amount. A draft with errors may hold one that cannot be read."""
    try:
        return parse_quantity(text) if isinstance(text, str) else None
    except ValueError:
        return None


def _activity(source: dict[str, Any], production: dict[str, Quantity]) -> Activity | None:
    """Find a source's production, or else its yearly amount, or else its operating hours."""
    hours = _quantity(source.get("hours"))
    if product := source.get("activity_from"):
        key = ProductKey().check(product)
        return _total(production.get(key), hours, key)
    method = all_methods().get(source["method"])
    given = [source[name] for name in (method.compared_yearly() if method else []) if source.get(name) is not None]
    if not given:
        return _total(hours, None)
    return Activity(given[0], "") if isinstance(given[0], int | float) else _total(_quantity(given[0]), hours)


def _total(amount: Quantity | None, hours: Quantity | None, product: str = "") -> Activity | None:
    if amount is None:
        return None
    unit = _UNITS.get(amount.unit.dimension) or all_symbols()[amount.unit.dimension][0]
    if amount.unit.per is None:
        return Activity(amount.to(unit), unit, product)
    if amount.unit.per == TIME and hours:
        return Activity(amount.to(f"{unit}/h") * hours.to("h"), unit, product)
    return None
