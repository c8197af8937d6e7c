"""Calculates a train's catch of urea, ammonia or formaldehyde from the laboratory's results for its liquid."""

from functools import cached_property
from typing import cast

from calculations.core.citations import EPA_1981, cite
from calculations.core.errors import InputError
from calculations.core.findings import FindingKind, register
from calculations.core.result import WARNING
from calculations.equations.chemistry import as_substance
from calculations.equations.impingers import formulas
from calculations.equations.impingers.inputs import KJELDAHL, Impingers
from calculations.working import Working
from factors.numbers import display
from factors.substances import AMMONIA_AS_N
from factors.units import Quantity

USUAL_CONVERSION_PCT = 7
# Our own limit. The report doubts that the conversion is constant, so a result that is mostly correction is weak.
MAX_SHARE_TAKEN_OFF = 0.5

PART_OF_AMMONIA_TRAIN = register(
    "part-of-ammonia-train",
    WARNING,
    "A urea sampling train has an ammonia result for its water impingers or its acid impingers, but not for both. "
    "Each holds about half of the ammonia.",
)
LARGE_AMMONIA_CORRECTION = register(
    "large-ammonia-correction",
    WARNING,
    "The correction for urea that distillation turned into ammonia takes off more than half of an ammonia result.",
)


class Catch:
    """Calculates one substance's catch. `path` is the field of the impingers, and `name` is the sampling's title."""

    def __init__(self, working: Working, impingers: Impingers, path: str, name: str, non_detect: str | None) -> None:
        self.working, self.impingers, self.path, self.name, self.non_detect = working, impingers, path, name, non_detect

    def grams(self, substance: str) -> float:
        """Calculate the catch of one of `Impingers.substances`."""
        if substance == "pm":
            return self._particulate_g()
        if substance == "ammonia":
            return self._ammonia_g()
        return self._in_water_g("catch", self._measured_mg_l("formaldehyde", self._given("formaldehyde"), substance))

    def _particulate_g(self) -> float:
        working, insoluble = self.working, self.impingers.insoluble
        urea = self._in_water_g("urea caught", self._urea_mg_l("pm"))
        if insoluble is None:
            remark = "The urea is taken as the total particulate. In one EPA test, 1.4 % of the catch was insoluble."
            working.note(f"{self.name}: insoluble particulate", remark, cite(EPA_1981, "section B.1.3.4"))
            return urea
        filtered = working.given(f"{self.name}: insoluble particulate", insoluble, "g")
        return working.calculate(f"{self.name}: catch", urea + filtered, "g")

    def _urea_mg_l(self, substance: str) -> float:
        """Calculate the urea in the liquid. `substance` is the one whose figure needs it."""
        working, impingers = self.working, self.impingers
        urea = self._measured_mg_l("urea measured", self._given("urea"), substance)
        if impingers.aliquot:
            aliquot = working.given(f"{self.name}: aliquot", impingers.aliquot, "mL")
            final = working.given(f"{self.name}: final volume of the aliquot", self._given("made_up_to"), "mL")
            urea = formulas.before_aliquot_mg_l(urea, aliquot, final)
            urea = working.calculate(
                f"{self.name}: urea in the liquid", urea, "mg/L", cite(EPA_1981, "section B.1.3.7")
            )
        if impingers.urea_analysis != KJELDAHL:
            return urea
        urea = formulas.corrected_urea_mg_l(urea, self._conversion_pct)
        return working.calculate(f"{self.name}: corrected urea", urea, "mg/L", cite(EPA_1981, "section B.1.3.4"))

    @cached_property
    def _conversion_pct(self) -> float:
        title = f"{self.name}: share converted"
        if conversion := self.impingers.conversion:
            return self.working.given(title, conversion)
        why = "The standard share of urea that distillation turns into ammonia. The real share may vary."
        return self.working.default(title, USUAL_CONVERSION_PCT, "%", why, cite(EPA_1981, "section B.1.3.4"))

    def _ammonia_g(self) -> float:
        working, impingers, parts = self.working, self.impingers, []
        if impingers.ammonia:
            parts.append(
                self._in_water_g("ammonia caught in the water", self._ammonia_in_water_mg_l(impingers.ammonia))
            )
        if impingers.acid_ammonia:
            strength = self._ammonia_mg_l("ammonia in the acid", impingers.acid_ammonia)
            litres = working.given(f"{self.name}: acid volume", self._given("acid_volume"), "L")
            parts.append(self._caught_g("ammonia caught in the acid", strength, litres))
        if len(parts) == 1:
            lacking, key = ("acid", "acid_ammonia") if impingers.ammonia else ("water", "ammonia")
            message = (
                f"there is no ammonia result for the {lacking} impingers, which usually hold about half of the "
                "ammonia. Add that result, or explain why the catch is complete."
            )
            self._warn(PART_OF_AMMONIA_TRAIN, message, key)
        return working.total(f"{self.name}: catch", parts, "g")

    def _ammonia_in_water_mg_l(self, result: Quantity) -> float:
        working, impingers, title = self.working, self.impingers, f"{self.name}: corrected ammonia"
        indicated = self._ammonia_mg_l("ammonia in the water", result)
        if not impingers.corrects_ammonia:
            return indicated
        if result.bound:
            working.note(title, "A result below its detection limit is not corrected for distillation.")
            return indicated
        corrected = formulas.corrected_ammonia_mg_l(indicated, self._urea_mg_l("ammonia"), self._conversion_pct)
        fix = "Use a result from direct nesslerisation or an electrode"
        if corrected <= 0:
            raise InputError(
                f"{self.path}.ammonia",
                f"The correction for distillation lowers the ammonia from {display(indicated)} to {display(corrected)} "
                f"mg/L. That does not mean that there is no ammonia. {fix}, or enter the share of urea that your "
                "laboratory's distillation converts.",
            )
        if corrected < indicated * (1 - MAX_SHARE_TAKEN_OFF):
            message = (
                f"the correction for distillation lowers the ammonia from {display(indicated)} to "
                f"{display(corrected)} mg/L, so the result is very uncertain. {fix}, or explain why this result is "
                "right."
            )
            self._warn(LARGE_AMMONIA_CORRECTION, message, "ammonia")
        return working.calculate(title, corrected, "mg/L", cite(EPA_1981, "section B.1.3.4"))

    def _ammonia_mg_l(self, title: str, result: Quantity) -> float:
        analyte = AMMONIA_AS_N if self.impingers.as_nitrogen else "ammonia"
        measured = self._measured_mg_l(title, result, "ammonia")
        return as_substance(self.working, f"{self.name}: {title}", analyte, measured, "mg/L")

    def _measured_mg_l(self, title: str, result: Quantity, substance: str) -> float:
        return self.working.measured(f"{self.name}: {title}", result, "mg/L", self.non_detect, substance)

    def _in_water_g(self, title: str, strength_mg_l: float) -> float:
        litres = self.working.given(f"{self.name}: liquid volume", self._given("volume"), "L")
        return self._caught_g(title, strength_mg_l, litres)

    def _caught_g(self, title: str, strength_mg_l: float, litres: float) -> float:
        grams = formulas.catch_g(strength_mg_l, litres)
        return self.working.calculate(f"{self.name}: {title}", grams, "g", cite(EPA_1981, "section B.1.3.8"))

    def _given(self, key: str) -> Quantity:
        """Return an input that `check_complete` has found to be there."""
        return cast(Quantity, getattr(self.impingers, key))

    def _warn(self, kind: FindingKind, message: str, key: str) -> None:
        field = f"{self.path}.{key}"
        self.working.context.add_finding(kind, f"{self.name}: {message}", field=field, substance="ammonia")
