"""How much of a substance a facility used. Use includes making the substance, even as a by-product, and handling it."""

from calculations.core.expressions import named, total
from calculations.core.result import Result
from calculations.document import Document
from calculations.document.thresholds import Usage
from calculations.industries import PRODUCTS, Product, product_name
from calculations.inputs import fraction
from calculations.readers.analytes import substance_named
from calculations.working import Working
from factors.substances import NPI, SUBSTANCES, label
from factors.units import Quantity


def _made(document: Document) -> list[tuple[Product, Quantity]]:
    """List the products that are given as a mass. One with a substance's name is that substance."""
    return [
        (PRODUCTS.get(key) or Product(key, is_substance=_npi_substance(key)), amount)
        for key, amount in document.production.masses.items()
    ]


def _npi_substance(product: str) -> str:
    found = SUBSTANCES.get(substance_named(product_name(product)) or "")
    return found.key if found and found.group == NPI else ""


def used_in_products(document: Document) -> set[str]:
    """Return the substances that the facility makes as products, or makes its products from."""
    products = [product for product, _ in _made(document)]
    found = {product.is_substance for product in products} | {key for p in products for key in p.made_from}
    return found - {""}


def stated_use_kg(working: Working, document: Document, substance: str) -> float | None:
    """Calculate a substance's use from the usage list and the production. Return None if neither involves it."""
    amounts = [_listed_kg(working, usage) for usage in document.usage if usage.substance == substance]
    made = _made(document)
    for amount in (amount for product, amount in made if product.is_substance == substance):
        amounts.append(working.given(f"{label(substance)} made on site", amount, "kg"))
    candidates = [working.total("Listed and made", amounts)] if amounts else []
    within = []
    for product, amount in made:
        if substance in product.made_from:
            name = product_name(product.key)
            product_kg = working.given(f"{name.capitalize()} made", amount, "kg")
            within.append(
                working.calculate(f"{label(substance)} in that {name}", product.made_from[substance](product_kg), "kg")
            )
    if within:
        candidates.append(working.total("In the products together", within))
    if substance == "voc" and (listed := [usage for usage in document.usage if usage.substance in _vocs(working)]):
        candidates.append(working.total("VOCs listed by name", [_listed_kg(working, usage) for usage in listed]))
    return working.largest("Use, the largest of these, as they overlap", candidates, "kg") if candidates else None


def use_kg(working: Working, document: Document, result: Result, substance: str) -> float:
    """Calculate a substance's use, which is at least the mass released or fed into a balance or a tank."""
    candidates = [] if (stated := stated_use_kg(working, document, substance)) is None else [stated]
    groups = {"Emitted and transferred": {substance}}
    if substance == "voc":
        groups["VOCs emitted and transferred by name"] = _vocs(working)
    for title, keys in groups.items():
        if released := [each.kg for each in result.totals if each.substance in keys]:
            candidates.append(working.calculate(title, total(named(kg, "Released", "kg") for kg in released), "kg"))
        candidates += [working.value(f"Fed into “{key}”", kg, "kg") for key, kg in fed_kg(result, keys).items()]
    return working.largest("Use, which is at least each of these", candidates, "kg")


def fed_kg(result: Result, substances: set[str]) -> dict[str, float]:
    """Give the mass of these substances that goes into each balance, tank or tanker, by the source's id."""
    fed: dict[str, float] = {}
    for line in (line for line in result.lines if line.substance in substances and "input_kg" in line.figures):
        fed[line.source] = fed.get(line.source, 0) + line.figures["input_kg"]
    return fed


def _vocs(working: Working) -> set[str]:
    return {key for key, known in working.context.substances.items() if known.is_voc}


def _listed_kg(working: Working, usage: Usage) -> float:
    title = usage.name or f"{label(usage.substance)}, listed"
    amount = working.given(title, usage.amount, "kg")
    if usage.concentration is None:
        return amount
    ends = [
        named(100 * fraction(end), "Concentration", "%")
        for end in (usage.concentration, usage.concentration_high)
        if end
    ]
    share_pct = total(ends) / 2 if ends[1:] else ends[0]
    return working.calculate(f"{label(usage.substance)} in it", amount * share_pct / 100, "kg")
