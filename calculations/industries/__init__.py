"""What Stackledger knows of each industry: its products, and what such a plant is expected to report.

A facility may make any product. If it makes none of these industries' products, it is a general site.
"""

from calculations.industries.ammonia import AMMONIA
from calculations.industries.ammonium_nitrate import AMMONIUM_NITRATE
from calculations.industries.general_site import GENERAL_SITE
from calculations.industries.industry import Industry, Product
from calculations.industries.nitric_acid import NITRIC_ACID
from calculations.industries.urea import UREA

__all__ = ["GENERAL_SITE", "INDUSTRIES", "PRODUCTS", "Industry", "Product", "product_name"]

# Where a facility makes several of their products, intensities are per tonne of the first.
INDUSTRIES = (UREA, AMMONIA, AMMONIUM_NITRATE, NITRIC_ACID)
PRODUCTS = {industry.product.key: industry.product for industry in INDUSTRIES}


def product_name(key: str) -> str:
    """
    >>> product_name("nitric-acid")
    'nitric acid'
    """
    return key.replace("-", " ")
