"""Counts each monthly series of fuel once: on the sources that take it, and the rest as listed fuel."""

from collections.abc import Sequence
from math import fsum

from calculations.context import Context
from calculations.core.findings import register
from calculations.core.result import WARNING
from calculations.document import Document
from calculations.document.thresholds import Fuel
from calculations.inputs.types import SHARES_WITHIN_PCT
from calculations.method import Source
from calculations.npi.fuel import shares_taken
from factors.fuels import fuel_name, may_be_same

FUEL_ENTERED_TWICE = register(
    "fuel-entered-twice",
    WARNING,
    "Sources that estimate the same substance take more than all of a fuel's monthly series, or a fuel that has a "
    "series is also listed for the year.",
    weight=2,
)


def with_fuel_listed(context: Context, document: Document, sources: Sequence[Source]) -> Document:
    """Return the document with the share of each fuel series that no source takes added to its `fuels`."""
    if not (fuels := [series for series in document.all_series if series.fuel and series.months]):
        return document
    taken, listed = shares_taken(context, sources), list(document.fuels)
    for series in fuels:
        whole, fuel = series.summed(document.period.months), series.counts_as
        taken_pct = fsum(pct for (key, burned), pct in taken.items() if key == series.key and may_be_same(burned, fuel))
        if whole and taken_pct < 100 - SHARES_WITHIN_PCT:
            listed.append(Fuel.model_construct(fuel=fuel, amount=whole.share(100 - taken_pct), peak=None))
    by_month = {series.counts_as for series in fuels}
    for yearly in (each for each in document.fuels if each.fuel in by_month and each.amount.value):
        message = (
            f"{yearly.amount} of {fuel_name(yearly.fuel)} is listed for the year, and the monthly sheet has that fuel "
            "too. Both are counted. Remove the listed amount, or explain why it is other fuel."
        )
        context.add_finding(FUEL_ENTERED_TWICE, message, field="fuels")
    return document.model_copy(update={"fuels": listed})
