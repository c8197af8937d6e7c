"""What a laboratory reports of a urea sampling train."""

from typing import Annotated

from calculations.core.errors import InputError
from calculations.inputs import Choice, Inputs, Measure, Share, Temperature, field
from factors.units import Quantity

METHOD_28, METHOD_5 = "method-28", "method-5"
PDAB, PDAB_WITH_AMMONIA, KJELDAHL = "pdab", "pdab-with-ammonia", "kjeldahl"
DIRECT, DISTILLED = "direct", "distilled"

METHODS = {METHOD_28: "Water impingers (Method 28 of 1981)", METHOD_5: "Heated filter (Method 5)"}
UREA_ANALYSES = {PDAB: "PDAB, ammonia boiled off", PDAB_WITH_AMMONIA: "PDAB, ammonia left in", KJELDAHL: "Kjeldahl"}
AMMONIA_ANALYSES = {DIRECT: "Direct Nessler, or electrode", DISTILLED: "After distillation"}

Liquid = Annotated[Quantity, Measure("mL L", positive=True)]
# A laboratory cannot measure zero, so a result is above zero or below a detection limit.
InLiquid = Annotated[Quantity, Measure("mg/L g/L ug/L", positive=True, bound="<")]


class Impingers(Inputs):
    """The results of one urea sampling train, and how they were obtained."""

    volume: Liquid | None = field("Liquid volume", "The water impingers and the probe wash together.", default=None)
    urea: InLiquid | None = field(
        "Urea", "Counted as total particulate. Write <7 for a result below its detection limit.", default=None
    )
    urea_analysis: Annotated[str, Choice(UREA_ANALYSES)] | None = field(
        "Urea analysis", "Needed with a result for urea.", default=None
    )
    aliquot: Liquid | None = field(
        "Aliquot",
        "The liquid taken for the urea analysis, if the result is not yet corrected for it.",
        default=None,
        rare=True,
    )
    made_up_to: Liquid | None = field(
        "Aliquot made up to", "The aliquot's final volume, after boiling down or diluting.", default=None, rare=True
    )
    insoluble: Annotated[Quantity, Measure("mg g")] | None = field(
        "Insoluble particulate", "Filtered from the liquid. We add it to the urea.", default=None, rare=True
    )
    ammonia: InLiquid | None = field("Ammonia in the water", default=None, rare=True)
    ammonia_analysis: Annotated[str, Choice(AMMONIA_ANALYSES)] | None = field(
        "Ammonia analysis", "Needed with a result for ammonia in the water.", default=None, rare=True
    )
    acid_volume: Liquid | None = field("Acid volume", "The acid impingers together.", default=None, rare=True)
    acid_ammonia: InLiquid | None = field("Ammonia in the acid", default=None, rare=True)
    as_nitrogen: bool = field("Ammonia is given as nitrogen", "The results are NH₃-N.", default=False, rare=True)
    formaldehyde: InLiquid | None = field("Formaldehyde in the water", default=None, rare=True)
    conversion: Share | None = field(
        "Urea converted by distillation",
        "The default is 7 %. Enter 0 if the laboratory has already corrected its results.",
        default=None,
        rare=True,
    )
    standards_not_boiled: bool = field(
        "Standards were not boiled",
        "The PDAB samples were boiled, and the standards were not.",
        default=False,
        rare=True,
    )
    train: Annotated[str, Choice(METHODS)] | None = field("Sampled with", default=None, rare=True)
    probe_temperature: Temperature | None = field(
        "Probe temperature", "The highest during the run.", default=None, rare=True
    )
    held_for: Annotated[Quantity, Measure("d h")] | None = field(
        "Held for", "The time from sampling to analysis.", default=None, rare=True
    )
    audit_recovery: Annotated[Quantity, Measure("%", over_whole=True)] | None = field(
        "Audit recovery", "The urea found in an audit sample, as a share of the true amount.", default=None, rare=True
    )

    @property
    def substances(self) -> list[str]:
        """The substances that have a result in the liquid."""
        results = {"pm": self.urea, "ammonia": self.ammonia or self.acid_ammonia, "formaldehyde": self.formaldehyde}
        return [substance for substance, result in results.items() if result]

    @property
    def corrects_ammonia(self) -> bool:
        """Whether the ammonia in the water includes some that distillation made from urea."""
        return self.ammonia_analysis == DISTILLED and not (self.conversion and self.conversion.value == 0)


# An input, one that it needs, and what to say if that one is missing.
_NEEDS = (
    *((key, "volume", "A result needs the liquid's volume. Enter it.") for key in ("urea", "ammonia", "formaldehyde")),
    (
        "urea",
        "urea_analysis",
        "The correction and the checks depend on how the urea was analysed. Choose the analysis.",
    ),
    ("ammonia", "ammonia_analysis", "Distillation adds to the ammonia. Choose how the ammonia was analysed."),
    ("acid_ammonia", "acid_volume", "A result for the acid impingers needs their volume. Enter it."),
    ("acid_volume", "acid_ammonia", "The acid's volume has no result. Enter its ammonia, or remove the volume."),
    ("aliquot", "made_up_to", "An aliquot needs its final volume. Enter the volume that it was made up to."),
    ("made_up_to", "aliquot", "A final volume needs its aliquot. Enter the volume that was taken."),
    ("aliquot", "urea", "The aliquot applies only to urea. Enter the urea result, or remove the aliquot."),
    ("insoluble", "urea", "Insoluble particulate is added to the urea. Enter the urea result, or remove this mass."),
)


def check_complete(impingers: Impingers, path: str) -> None:
    """Refuse results that lack an input which they need, and inputs that would be ignored."""
    for key, needed, message in _NEEDS:
        if getattr(impingers, key) and not getattr(impingers, needed):
            raise InputError(f"{path}.{needed}", message)
    if impingers.volume and not (impingers.urea or impingers.ammonia or impingers.formaldehyde):
        raise InputError(f"{path}.urea", "The liquid's volume has no result. Enter a result, or remove the volume.")
    if impingers.ammonia and impingers.corrects_ammonia and not impingers.urea:
        raise InputError(
            f"{path}.urea",
            "Distillation turns some urea into ammonia, so the correction needs the urea. Enter the urea result, or "
            "enter 0 % as the urea converted if the laboratory has already corrected the ammonia.",
        )
    if impingers.train == METHOD_5 and impingers.urea:
        raise InputError(
            f"{path}.train",
            "Method 5 catches urea on its filter, so the liquid's urea is not the whole catch. Enter the whole mass "
            "under “Catch”, or choose water impingers.",
        )
    if conversion := impingers.conversion:
        if conversion.value >= 100:
            raise InputError(f"{path}.conversion", "A conversion of 100 % leaves no urea. Correct the share.")
        is_corrected = impingers.urea_analysis == KJELDAHL or impingers.ammonia_analysis == DISTILLED
        if conversion.value and not (is_corrected and impingers.urea):
            raise InputError(
                f"{path}.conversion",
                "This share corrects only a Kjeldahl result for urea, or ammonia after distillation, in the liquid. "
                "Check the analyses, or remove the share.",
            )
