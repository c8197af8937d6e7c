"""A general industrial site: any facility that makes none of the other industries' products."""

from calculations.industries.industry import Industry, Product

# The list is Stackledger's own. Nearly every site burns some fuel, stores some, and has traffic.
GENERAL_SITE = Industry(Product(""), expected_substances=("co", "nox", "so2", "pm10", "voc"), expected_by="Stackledger")
