"""Nitric acid plants."""

from calculations.industries.industry import Industry, Product


def ammonia_in_nitric_acid_kg(acid_kg: float) -> float:
    """One mole of ammonia, at 17, is burnt to make one of nitric acid, at 63.

    >>> ammonia_in_nitric_acid_kg(63_000)
    17000.0
    """
    return acid_kg * 17 / 63


NITRIC_ACID = Industry(
    Product(
        "nitric-acid",
        "As 100 % acid. Include acid that went on to make other products.",
        is_substance="nitric-acid",
        made_from={"ammonia": ammonia_in_nitric_acid_kg},
    ),
    expected_substances=("nox", "n2o"),
    expected_by="The factor library, from WebFIRE and the National Greenhouse Accounts,",
    easily_missed=("nox",),
)
