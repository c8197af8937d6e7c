"""The facts that describe an industry."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Product:
    """A product that is measured by its mass."""

    key: str
    # Help for the field in which its production is entered.
    description: str = ""
    # The NPI substance that the product is. Making it counts as using it.
    is_substance: str = ""
    # Each NPI substance that the product is made from, and the kilograms of it in some kilograms of the product.
    made_from: Mapping[str, Callable[[float], float]] = field(default_factory=dict, hash=False)
    # Whether the equations of the NPI's urea manual are also those of this product's manual.
    in_urea_manual: bool = False


@dataclass(frozen=True)
class Industry:
    product: Product
    # The substances that such a plant is expected to report, and the table that says so.
    expected_substances: tuple[str, ...]
    expected_by: str
    # Expected substances that need an estimate even where a threshold already makes them reportable.
    easily_missed: tuple[str, ...] = ()
    # A report that uses factors of these libraries is of this industry, even with no production entered.
    libraries: tuple[str, ...] = ()
    # Whether every such plant burns fuel.
    burns_fuel: bool = False
    # Operations that burn fuel, and whose factors are per tonne of product, so that no source shows the fuel.
    hidden_burners: tuple[str, ...] = ()
    # Operations that vent the CO2 which a balance of the feedstock also estimates.
    feedstock_vents: tuple[str, ...] = ()
    # Beyond these, a figure is likely to be in the wrong unit. They are our own lines.
    max_production_t: float = 10_000_000
    # Two tonnes of gas is over 100 GJ for each tonne of product.
    max_fuel_t_per_t: float = 2
