"""Ammonium nitrate plants. One mole of ammonia, at 17, and one of nitric acid, at 63, make one of nitrate, at 80."""

from calculations.industries.industry import Industry, Product


def ammonia_in_nitrate_kg(nitrate_kg: float) -> float:
    """
    >>> ammonia_in_nitrate_kg(80_000)
    17000.0
    """
    return nitrate_kg * 17 / 80


def acid_in_nitrate_kg(nitrate_kg: float) -> float:
    """
    >>> acid_in_nitrate_kg(80_000)
    63000.0
    """
    return nitrate_kg * 63 / 80


AMMONIUM_NITRATE = Industry(
    Product(
        "ammonium-nitrate",
        "As 100 % ammonium nitrate, whether it is sold as a solid or in solution.",
        made_from={"ammonia": ammonia_in_nitrate_kg, "nitric-acid": acid_in_nitrate_kg},
    ),
    expected_substances=("ammonia", "pm10"),
    expected_by="The factor library, from WebFIRE,",
    easily_missed=("pm10",),
)
