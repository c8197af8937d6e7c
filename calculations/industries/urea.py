"""Urea plants."""

from calculations.industries.industry import Industry, Product


def ammonia_in_urea_kg(urea_kg: float) -> float:
    """Two moles of ammonia, at 17, make one of urea, at 60 (NPI urea manual, Example 5).

    >>> round(ammonia_in_urea_kg(175_000_000))
    99166667
    """
    return urea_kg * 34 / 60


UREA = Industry(
    Product("urea", made_from={"ammonia": ammonia_in_urea_kg}, in_urea_manual=True),
    expected_substances=("ammonia", "formaldehyde", "methanol", "total-nitrogen", "pm10", "voc"),
    expected_by="The NPI urea manual's Table 1",
    easily_missed=("formaldehyde", "methanol"),
    libraries=("npi-urea", "ap42-urea"),
)
