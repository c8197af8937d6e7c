"""Checks that a urea test kept within the limits that the EPA found for its method (the 1981 report, Appendix B)."""

from collections.abc import Iterator

from calculations.core.citations import EPA_1981, cite
from calculations.core.expressions import named
from calculations.core.findings import FindingKind, register
from calculations.core.result import NOTE, WARNING
from calculations.equations.chemistry import NITROGEN_IN_AMMONIA
from calculations.equations.impingers import formulas
from calculations.equations.impingers.inputs import (
    METHOD_5,
    METHODS,
    PDAB,
    PDAB_WITH_AMMONIA,
    UREA_ANALYSES,
    Impingers,
)
from calculations.working import Working
from factors.numbers import display, exceeds
from factors.units import Quantity

# The report gives the limit as both 160 °F and 71 °C. The first is 0.1 °C higher.
MAX_PROBE_F = 160
PROBE_ABOVE_STACK_C = 6
MAX_HELD_DAYS = 20
AUDIT_RANGE_PCT = (90, 110)
# The upper end of the report's 5 to 7 mg/L.
PDAB_THRESHOLD_MG_L = 7
MAX_MOLAR_RATIO = 20
MIN_WEIGHED_MG = 10
# Our own limits, meant to catch mL for L or the reverse. The train starts with 100 mL in each impinger.
USUAL_LIQUID_ML = (50, 20_000)

PROBE_TEMPERATURE = register(
    "probe-temperature",
    (WARNING, NOTE),
    "A urea test's probe was above 71 °C, where urea may decompose. This is a note when the probe was instead cooler "
    "than the stack, so that water may condense.",
)
UREA_HELD_TOO_LONG = register(
    "urea-held-too-long", WARNING, "A urea sample was analysed more than 20 days after it was taken."
)
UREA_AUDIT = register("urea-audit", WARNING, "The result for a urea audit sample was more than 10 % from the truth.")
UREA_NEAR_DETECTION = register(
    "urea-near-detection",
    WARNING,
    "A PDAB result for urea is under 7 mg/L, and is not marked as below the detection limit.",
)
AMMONIA_INTERFERENCE = register(
    "ammonia-interference",
    WARNING,
    "Urea was analysed by PDAB with the ammonia left in. The liquid has over 20 moles of ammonia for each mole of "
    "urea, or its ammonia is not given.",
)
STANDARDS_NOT_BOILED = register(
    "standards-not-boiled",
    WARNING,
    "Urea samples were boiled before a PDAB analysis, and the standards were not. The result may be 12 to 14 % low.",
)
UREA_BY_METHOD_5 = register(
    "urea-by-method-5",
    WARNING,
    "Urea was sampled on a heated filter, by Method 5. The result cannot be compared with one from water impingers.",
)
IMPINGER_VOLUME = register(
    "impinger-volume", WARNING, "The liquid from a sampling train's impingers is under 50 mL or over 20 L."
)

# A kind of finding, the input that it is about, and its message.
_Doubt = tuple[FindingKind, str, str]


def check_volumes(working: Working, impingers: Impingers, path: str, name: str) -> None:
    """Warn of a volume of liquid that looks like the wrong unit."""
    low, high = USUAL_LIQUID_ML
    for key, volume in (("volume", impingers.volume), ("acid_volume", impingers.acid_volume)):
        if volume and not low <= volume.to("mL") <= high:
            message = (
                f"{name}: {volume} is unusual for impingers, which each start with 100 mL. Check the unit, or explain "
                "why the volume is right."
            )
            working.context.add_finding(IMPINGER_VOLUME, message, field=f"{path}.{key}")


def check_urea_test(
    working: Working, impingers: Impingers, path: str, name: str, stack: Quantity | None, weighed: Quantity | None
) -> None:
    """Record how the urea was sampled, and warn of each limit that was broken.

    `stack` is the stack's temperature, and `weighed` is a catch of particulate that was entered as a mass.
    """
    facts = {
        "Sampled with": METHODS.get(impingers.train or ""),
        "Analysis": UREA_ANALYSES.get(impingers.urea_analysis or ""),
        "Probe": impingers.probe_temperature,
        "Held for": impingers.held_for,
        "Audit recovery": impingers.audit_recovery,
    }
    if remark := " ".join(f"{title}: {fact}." for title, fact in facts.items() if fact):
        working.note(f"{name}: urea test", remark, cite(EPA_1981, "Appendix B"))
    doubts = [*_of_sampling(impingers, stack, weighed), *_of_analysis(impingers)]
    if impingers.urea_analysis == PDAB_WITH_AMMONIA:
        doubts += _of_ammonia(working, impingers, name)
    for kind, key, message in doubts:
        working.context.add_finding(kind, f"{name}: {message}", field=f"{path}.{key}")


def _of_sampling(impingers: Impingers, stack: Quantity | None, weighed: Quantity | None) -> Iterator[_Doubt]:
    if impingers.train == METHOD_5:
        is_small = weighed and weighed.to("mg") < MIN_WEIGHED_MG
        message = (
            "Method 5 heats its filter, where urea may be lost. Its results cannot be compared or averaged with those "
            "from water impingers (Method 28), which the published urea factors come from. "
            f"{'A catch of under 10 mg is also hard to weigh. ' if is_small else ''}"
            "Use results from water impingers, or explain why this result is right."
        )
        yield UREA_BY_METHOD_5, "train", message
    if (probe := impingers.probe_temperature) and exceeds(probe.to("degF"), MAX_PROBE_F):
        message = (
            f"the probe was at {probe}. Urea may decompose above 71 °C, so the result may be too low. Exclude the "
            "run, or explain why it is valid."
        )
        yield PROBE_TEMPERATURE, "probe_temperature", message
    elif probe and stack and exceeds(stack.to("K"), probe.to("K")):
        message = (
            f"the probe, at {probe}, was cooler than the stack, so water may have condensed in it. The method keeps "
            f"the probe about {PROBE_ABOVE_STACK_C} °C above the stack, up to 71 °C."
        )
        yield PROBE_TEMPERATURE.at(NOTE), "probe_temperature", message


def _of_analysis(impingers: Impingers) -> Iterator[_Doubt]:
    if (held := impingers.held_for) and exceeds(held.to("d"), MAX_HELD_DAYS):
        message = (
            f"the sample was held for {held}, and urea is known to keep for only {MAX_HELD_DAYS} days. Exclude the "
            "run, or explain why it is valid."
        )
        yield UREA_HELD_TOO_LONG, "held_for", message
    low, high = AUDIT_RANGE_PCT
    if (audit := impingers.audit_recovery) and not low <= audit.value <= high:
        message = (
            f"the audit sample's recovery was {audit}, and should be {low} to {high} %. Have the samples analysed "
            "again, or explain why the result is valid."
        )
        yield UREA_AUDIT, "audit_recovery", message
    urea, is_pdab = impingers.urea, impingers.urea_analysis in (PDAB, PDAB_WITH_AMMONIA)
    if urea and is_pdab and not urea.bound and urea.to("mg/L") < PDAB_THRESHOLD_MG_L:
        message = (
            f"{urea} of urea is too little for PDAB to measure reliably, since its threshold is 5 to 7 mg/L. If the "
            "aliquot was boiled down, enter the result as measured, with the aliquot. Otherwise write <7, or explain "
            "why the result is right."
        )
        yield UREA_NEAR_DETECTION, "urea", message
    if impingers.standards_not_boiled:
        message = (
            "boiling loses 12 to 14 % of the urea, and standards that were not boiled do not allow for that loss. Have "
            "the result calculated with boiled standards, or explain why it is right."
        )
        yield STANDARDS_NOT_BOILED, "standards_not_boiled", message


def _of_ammonia(working: Working, impingers: Impingers, name: str) -> Iterator[_Doubt]:
    """Check the ammonia that was left in a PDAB sample. A result below its detection limit counts as that limit."""
    if not (impingers.urea and impingers.ammonia):
        message = "ammonia raises a PDAB result, and we need the liquid's urea and ammonia to check by how much."
        yield AMMONIA_INTERFERENCE, "ammonia", f"{message} Enter both results, or explain why the urea is right."
        return
    urea = impingers.urea.to("mg/L")
    if impingers.aliquot and impingers.made_up_to:
        urea = formulas.before_aliquot_mg_l(urea, impingers.aliquot.to("mL"), impingers.made_up_to.to("mL"))
    ammonia = impingers.ammonia.to("mg/L") / (NITROGEN_IN_AMMONIA if impingers.as_nitrogen else 1)
    ratio = formulas.molar_ratio(named(ammonia, "Ammonia", "mg/L"), named(urea, "Urea", "mg/L"))
    ratio = working.calculate(f"{name}: moles of ammonia to urea", ratio, "", cite(EPA_1981, "section B.1.3.6"))
    if exceeds(ratio, MAX_MOLAR_RATIO):
        message = (
            f"the liquid has {display(ratio, 3)} moles of ammonia for each mole of urea. Above {MAX_MOLAR_RATIO}, "
            "ammonia raises a PDAB result by more than about 2 %. Have the ammonia boiled off before the analysis, or "
            "explain why the result is right."
        )
        yield AMMONIA_INTERFERENCE, "urea_analysis", message
