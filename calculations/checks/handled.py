"""Checks for a threshold of use that several tanks would trip together, although none trips it alone."""

from collections.abc import Iterator, Sequence
from math import fsum

from calculations.context import Context
from calculations.core.findings import register
from calculations.core.result import WARNING, Finding, Result
from calculations.method import Source
from calculations.npi.thresholds import USE_CATEGORIES
from calculations.npi.use import fed_kg
from factors.numbers import display, exceeds
from factors.substances import label
from factors.units import Quantity

HANDLED_TOGETHER = register(
    "handled-together",
    WARNING,
    "Several tanks, or several loading bays, handle enough of a substance together to trip its threshold, and the "
    "report lists no use of the substance.",
    weight=2,
    summary="a threshold that may be tripped",
)


def handled_together(
    context: Context, sources: Sequence[Source], result: Result, listed: set[str]
) -> Iterator[Finding]:
    """Ask for the use of a substance. We cannot add the tanks' throughputs, because one tank may feed another."""
    methods = {source.id: source.method for source in sources if source.is_one_item and not source.cross_checks}
    vocs = {key for key, known in context.substances.items() if known.is_voc} | {"voc"}
    for threshold in result.thresholds if methods else ():
        key = threshold.substance
        if threshold.tripped or threshold.category not in USE_CATEGORIES or key in listed:
            continue
        fed = fed_kg(result, vocs if key == "voc" else {key})
        kg = max(fsum(kg for id_, kg in fed.items() if methods.get(id_) == method) for method in {*methods.values()})
        if kg and not exceeds(Quantity.of(threshold.limit, threshold.unit).to("kg"), kg):
            message = (
                f"{label(key)}: the sources handle {display(kg / 1000)} t together, which would trip Category "
                f"{threshold.category}. We counted only the largest source, because one may feed another. Enter the "
                "amount used under Thresholds."
            )
            yield HANDLED_TOGETHER.finding(None, message, "usage", key)
