"""Checks of a wastewater source's volume and results. The warning levels here are Stackledger's own."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import fsum
from statistics import median_low

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.equations.chemistry import AMMONIA_AS_N, NITROGEN_IN_AMMONIA
from factors.numbers import display, exceeds
from factors.substances import label
from factors.units import Quantity

MAX_KL_PER_T = 500
# Effluents vary widely, so this is generous. It still catches mg/L typed for µg/L, which is 1,000 times out.
MAX_FROM_MEDIAN = 100
MAX_LIMIT_OVER_DETECTED = 10
# Ammonia and total nitrogen are separate analyses, so the ammonia result may be somewhat the higher.
MAX_AMMONIA_OVER_NITROGEN = 1.5


@dataclass(slots=True)
class Analysed:
    """One sample's result for one substance, as entered."""

    sample: str
    substance: str
    analyte: str
    stated: Quantity

    @property
    def mg_l(self) -> float:
        """The result in mg/L. Ammonia is converted to its nitrogen content."""
        as_ammonia = self.substance == "ammonia" and self.analyte != AMMONIA_AS_N
        return self.stated.to("mg/L") * (NITROGEN_IN_AMMONIA if as_ammonia else 1)


def check_volume(context: Context, volume_l: float, field: str) -> None:
    """Warn if the volume of effluent is implausibly large for the facility's production."""
    made = fsum(context.production.tonnes)
    if made and exceeds(kl_per_t := volume_l / 1000 / made, MAX_KL_PER_T):
        message = (
            f"The effluent comes to {display(kl_per_t, 3)} kL for each tonne of product. "
            "Check the units of the volume and the production, such as ML typed for kL."
        )
        context.add_finding(finding_kinds.UNIT_SLIP, message, field=field)


def check_results(context: Context, results: Iterable[Analysed]) -> None:
    """Warn about results that are far from the other samples, and about ammonia above total nitrogen."""
    by_substance: dict[str, list[Analysed]] = {}
    for result in results:
        by_substance.setdefault(result.substance, []).append(result)
    for substance, own in by_substance.items():
        if doubt := _outlier(own):
            message = (
                f"{label(substance)}: {doubt}. Check the units, such as mg/L typed for µg/L, or explain why the "
                "result is right."
            )
            context.add_finding(finding_kinds.RESULTS_DIFFER, message, field="samples", substance=substance)
    _check_nitrogen(context, by_substance.get("ammonia", []), by_substance.get("total-nitrogen", []))


def _outlier(results: list[Analysed]) -> str:
    detected = [result for result in results if result.stated.value and not result.stated.bound]
    if not detected:
        return ""
    mg_l = [result.mg_l for result in detected]
    median, most = median_low(mg_l), max(mg_l)
    for result, value in zip(detected, mg_l, strict=True):
        if exceeds(value / median if value > median else median / value, MAX_FROM_MEDIAN):
            return (
                f"{result.sample} has {result.stated}, over {MAX_FROM_MEDIAN} times higher or lower than the median, "
                f"{detected[mg_l.index(median)].stated}"
            )
    for result in results:
        if result.stated.bound and exceeds(result.mg_l, MAX_LIMIT_OVER_DETECTED * most):
            highest = detected[mg_l.index(most)]
            return f"{result.sample} has {result.stated}, and the most that was detected is {highest.stated}"
    return ""


def _check_nitrogen(context: Context, ammonia: list[Analysed], nitrogen: list[Analysed]) -> None:
    """Warn if ammonia exceeds a sample's total nitrogen, or the highest total nitrogen if the sample has none."""
    if not nitrogen:
        return
    totals, highest = {result.sample: result for result in nitrogen}, max(nitrogen, key=lambda result: result.mg_l)
    for part in (result for result in ammonia if not result.stated.bound):
        whole = totals.get(part.sample, highest)
        if exceeds(part.mg_l, MAX_AMMONIA_OVER_NITROGEN * whole.mg_l):
            message = (
                f"{part.sample} has {display(part.mg_l, 3)} mg/L of nitrogen as ammonia, yet the total nitrogen, "
                f"which includes ammonia, is only {whole.stated}. Check the units of both results, or explain why "
                "they are right."
            )
            context.add_finding(
                finding_kinds.AMMONIA_EXCEEDS_NITROGEN, message, field="samples", substance="total-nitrogen"
            )
            return
