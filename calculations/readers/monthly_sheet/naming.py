"""Proposes what a series counts as from its heading, and makes its key."""

from collections.abc import Collection

from calculations.document.monthly import ACTIVITY, PRODUCT, USE, substance_used
from calculations.industries import PRODUCTS
from calculations.inputs.monthly import series_key
from calculations.inputs.types import MAX_PRODUCT_LENGTH
from factors.fuels import FUELS
from factors.units import ENERGY, MASS, TIME, parse_unit

_MADE = {"production", "produced", "made", "output", "prod"}
_FORMULAS = {"nh3": "ammonia", "hno3": "nitric-acid", "nh4no3": "ammonium-nitrate"}
_BURNED = {"burned", "burnt", "used", "use", "usage", "consumed", "consumption", "fuel", "total"}
# A fuel in such a heading is not, or not all, burned as fuel.
_NOT_BURNED = {"feed", "feedstock", "flare", "flared", "throughput", "delivered", "deliveries", "sold", "tank", "stock"}


def key_for(name: str, counts_as: str) -> str:
    """Make a series' key from its name. A product's key is the product's own.

    >>> key_for("Urea production", "product"), key_for("Boiler 1 gas", "natural-gas")
    ('urea', 'boiler-1-gas')
    """
    key = series_key(name)
    if counts_as == PRODUCT:
        key = "-".join(word for word in key.split("-") if word not in _MADE | {"total", "of"}) or key
        key = _FORMULAS.get(key, key)
    return key[:MAX_PRODUCT_LENGTH].strip("-")


def proposed_counts_as(name: str, unit: str, products: Collection[str]) -> str:
    """Say what a heading most likely counts as. `products` are the keys of the report's own products.

    >>> [proposed_counts_as(*each, []) for each in [("NH3", "t"), ("Gas used", "GJ"), ("Feed gas", "GJ")]]
    ['product', 'natural-gas', 'activity']
    """
    key, dimension = series_key(name), parse_unit(unit).dimension if unit else None
    words = set(key.split("-"))
    if dimension == TIME or words & _NOT_BURNED:
        return ACTIVITY
    if words & {"electricity", "power", "elec"} and dimension in (ENERGY, None):
        return ACTIVITY if words & (_MADE | {"generated", "exported"}) else "electricity-bought"
    if words & _MADE or key_for(name, PRODUCT) in (*PRODUCTS, *products):
        return PRODUCT
    if words - _BURNED in ({"gas"}, {"ng"}):
        return "natural-gas"
    if fuel := next((fuel for fuel in FUELS if fuel != "other" and f"-{fuel}-" in f"-{key}-"), None):
        return fuel
    return USE if dimension == MASS and words & _BURNED and substance_used(key) else ACTIVITY
