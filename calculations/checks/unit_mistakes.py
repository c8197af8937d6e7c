"""Checks for inputs that look 1,000 times too large or too small, without needing last year's report.

The warning levels here are Stackledger's own.
"""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from math import fsum

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.result import Finding, Result
from calculations.document import Document, Production
from calculations.equations.fuels import fuel_t_or_zero
from calculations.industries import INDUSTRIES, PRODUCTS, product_name
from calculations.method import Source
from factors.numbers import display, exceeds
from factors.units import TIME, Quantity

MAX_PRODUCT_RATIO = 50
# The range of heat input that each boiler's factors cover. A mean below 1 % of the lower end also gives a warning.
BOILER_MW = {"webfire/gas-boiler-small": (3, 29), "webfire/gas-boiler-large": (29, None)}
MIN_BOILER_LOAD = 0.01
# About 1,400 MW of gas.
MAX_FUEL_T_H = 100
GJ_PER_MWH = 3.6


def unit_mistakes(context: Context, document: Document, sources: Sequence[Source], result: Result) -> Iterator[Finding]:
    """Warn about production, fuel, hours and boiler sizes that suggest a wrong unit."""
    yield from _production(document.production)
    yield from _fuel(document.production, result.fuel_t)
    for source in sources:
        yield from _hours(source, document.period.hours)
        yield from _boiler(context, source)


def _production(production: Production) -> Iterator[Finding]:
    """Check product names and amounts. Amounts are checked only for known industries, whose usual output we know."""
    for key in production.amounts.keys() - PRODUCTS.keys():
        # Citric acid and urea ammonium nitrate are not misspellings.
        alike = [known for known in PRODUCTS if known[0] == key[0] and abs(len(known) - len(key)) <= 3]
        if close := get_close_matches(key, alike, n=1, cutoff=0.8):
            message = (
                f"“{product_name(key)}” is counted as a product of its own. If you mean {product_name(close[0])}, "
                "correct the name, because the name decides which thresholds and checks apply. Otherwise confirm "
                "that this is a different product."
            )
            yield finding_kinds.OTHER_PRODUCT.finding(None, message, "production")
    made = {key: amount for key, amount in production.masses.items() if key in PRODUCTS and amount.value}
    if not (tonnes := [amount.to("t") for amount in made.values()]):
        return
    if exceeds(max(tonnes), MAX_PRODUCT_RATIO * min(tonnes)):
        amounts = " and ".join(f"{amount} of {product_name(key)}" for key, amount in made.items())
        doubt = f"{amounts} are over {MAX_PRODUCT_RATIO} times apart"
    elif any(made[i.product.key].to("t") > i.max_production_t for i in INDUSTRIES if i.product.key in made):
        doubt = f"{display(max(tonnes))} t is a very large production for one facility"
    else:
        return
    message = f"{doubt}. Check the units, and that production is the period's total."
    yield finding_kinds.UNIT_SLIP.finding(None, message, "production")


def _fuel(production: Production, burned_t: float) -> Iterator[Finding]:
    ratios = [industry.max_fuel_t_per_t for industry in INDUSTRIES if industry.product.key in production.masses]
    made = fsum(amount.to("t") for amount in production.masses.values())
    if ratios and made and burned_t > max(ratios) * made:
        message = (
            f"The fuel comes to {display(burned_t)} t, which is {display(burned_t / made, 2)} times the production. "
            "Check the units of the fuel and the production, such as TJ typed for GJ."
        )
        yield finding_kinds.UNIT_SLIP.finding(None, message, "fuels")


def _hours(source: Source, period_hours: int) -> Iterator[Finding]:
    """Warn if the hours look 1,000 times too small, such as 8.760 typed for 8,760.

    The NPI manuals print hours that way.
    """
    hours = source.operating_hours
    if hours and 1000 <= (meant := 1000 * hours.to("h")) <= period_hours:
        message = (
            f"This source ran for only {hours}, which looks 1,000 times too small. If you mean {display(meant)} h, "
            "write the number with no decimal point. Otherwise confirm that the hours are right."
        )
        yield finding_kinds.UNIT_SLIP.finding(source.id, message, "hours")


def _boiler(context: Context, source: Source) -> Iterator[Finding]:
    if not (size := BOILER_MW.get(source.operation_used() or "")) or not (use := source.fuel_use(context)):
        return
    tonnes, per_gj = (fuel_t_or_zero(context, use.fuel, amount) for amount in (use.amount, Quantity.of(1, "GJ")))
    if not per_gj:
        return
    hours = 1 if use.amount.unit.per == TIME else (use.hours and use.hours.to("h")) or context.period.hours
    mw, (least, most) = tonnes / per_gj / hours / GJ_PER_MWH, size
    if 0 < mw < MIN_BOILER_LOAD * least or (most and exceeds(mw, most)):
        message = (
            f"{use.amount} of gas is a mean of {display(mw, 3)} MW, and these factors are for a boiler of "
            f"{f'{least} to {most}' if most else f'over {least}'} MW. Check the unit, such as TJ typed for GJ, and "
            "the choice of factors. If this source is several boilers, or a boiler that seldom ran, explain that."
        )
        yield finding_kinds.BOILER_SIZE.finding(source.id, message, "activity")


def unused_hours(context: Context, source: Source, hours: Quantity) -> None:
    """Warn that hours were entered beside a total, which may have been meant as an hourly rate.

    There is no warning if the total is more fuel than one process unit could burn in an hour, or if the total is the
    report's production and the hours give a stack's rate.
    """
    if source.released_at and vars(source).get("activity_from"):
        return
    if source.link:
        return  # a sum of months is no hourly rate
    otherwise = (
        "confirm that the hours are there only for the stack's rate"
        if source.released_at
        else "clear the hours, or explain that they are needed to check a limit on the rate"
    )
    message = (
        f"The {hours} are not used for the emission, because no amount on this source is a rate. If an amount is an "
        f"hourly rate, change its unit. Otherwise {otherwise}."
    )
    if use := source.fuel_use(context):
        if exceeds(fuel_t_or_zero(context, use.fuel, use.amount, use.heating_value), MAX_FUEL_T_H):
            return
        message = (
            f"We read this fuel amount as the total for the period, and did not multiply it by {hours}. The hours are "
            "used only for the Category 2a hourly threshold and a limit on the rate. If the amount is an hourly "
            "rate, change the unit. Otherwise confirm that it is the total."
        )
    context.add_finding(finding_kinds.HOURS_NOT_USED, message, field="hours")
