"""The figures that turn a reading into a leak rate: a site's own correlation, or else the manual's Table 6."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Annotated

from calculations.context import Context
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.findings import register
from calculations.core.result import NOTE, WARNING
from calculations.equations.leaks import (
    EquipmentType,
    Service,
    correlated_rate_kg_h,
    correlation_row,
    describe,
    leak_factors,
    leak_rate_kg_h,
)
from calculations.inputs import Inputs, Measure, Number, field
from calculations.working import Working
from factors.numbers import display, exceeds
from factors.units import Quantity

# These limits are Stackledger's own, and are meant to catch a wrong unit or a lost power of ten. At 10,000 ppmv, the
# correlations of Table 6 give 0.006 to 0.04 kg/h, and their exponents are 0.797 to 0.885.
COMPARED_AT_PPMV = 10_000
USUAL_RATES_KG_H = (0.0001, 1)
MAX_PEGGED_KG_H = 10
MAX_ZERO_KG_H = 0.0003
MAX_EXPONENT = 2

DOUBTFUL_CORRELATION = register(
    "doubtful-correlation",
    WARNING,
    "A site's leak correlation gives under 0.0001 or over 1 kg/h at 10,000 ppmv, its zero rate is over 0.0003 kg/h, or "
    "its pegged rate is over 10 kg/h. Or the pegged rate in use is less than the correlation gives at the top of the "
    "instrument's range.",
)
CORRELATION_NOT_USED = register(
    "correlation-not-used",
    (WARNING, NOTE),
    "No component in a leak survey has the type and service of a site correlation. This is a warning when components "
    "of that type, in another service, use the published figures.",
)
PUBLISHED_LEAK_RATE = register(
    "published-leak-rate",
    NOTE,
    "A site correlation has no zero rate or pegged rate for a reading that needs one, so the published rate is used.",
)

LeakRate = Annotated[Quantity, Measure("kg/h g/h lb/h", positive=True)]


class Correlation(Inputs):
    """A site's own figures for one type of equipment in one service."""

    noun = "correlation"

    type: EquipmentType = field("Type")
    service: Service = field("Service")
    coefficient: LeakRate = field(
        "Coefficient",
        "The a in leak rate = a × ppmv^b, such as 2.5e-6. The rate is of the whole stream, not of one substance.",
    )
    exponent: Number = field("Exponent", "The b in the same equation, such as 0.85.", gt=0, le=MAX_EXPONENT)
    zero_rate: LeakRate | None = field(
        "Zero rate", "For a reading at or below its background. The default is the published rate.", default=None
    )
    pegged_rate: LeakRate | None = field(
        "Pegged rate", "For a reading at the top of the range. The default is the published rate.", default=None
    )
    pegged_at: Annotated[Quantity, Measure("ppmv", positive=True)] | None = field(
        "Range of the pegged rate", "The top of the instrument's range. Needed with a pegged rate.", default=None
    )

    def rate_kg_h(self, ppmv: float) -> float:
        """Return the leak rate that this correlation gives for a screening value."""
        return float(correlated_rate_kg_h(self.coefficient.to("kg/h"), self.exponent, ppmv))


def by_equipment(correlations: Sequence[Correlation]) -> dict[tuple[str, str], Correlation]:
    """Key the correlations by type and service. Refuse a repeated one, or a pegged rate without its range."""
    found: dict[tuple[str, str], Correlation] = {}
    for index, each in enumerate(correlations):
        if (each.type, each.service) in found:
            message = f"{describe(each.type, each.service)} has two site correlations. Keep one."
            raise InputError(f"correlations.{index}.type", message)
        if bool(each.pegged_rate) != bool(each.pegged_at):
            raise InputError(
                f"correlations.{index}.{'pegged_at' if each.pegged_rate else 'pegged_rate'}",
                "A pegged rate holds for one range of instrument. Give both the rate and its range, or neither.",
            )
        found[each.type, each.service] = each
    return found


class Curve:
    """The figures for one type and service of equipment. Each is put in the working when it is first asked for.

    `path` is the field of the equipment's first reading.
    """

    def __init__(self, working: Working, equipment: tuple[str, str], own: Correlation | None, path: str) -> None:
        self.working, self.equipment, self.own, self.path = working, equipment, own, path
        self.name, self.table = describe(*equipment), leak_factors(working, correlation_row(*equipment))
        self.exists = bool(own) or {"coefficient", "exponent", "default-zero"} <= self.table.keys()
        self.citation = cite(NPI_UREA, "section 3.4.1" if own else "Table 6")
        self._pegged = {
            float(name.removeprefix("pegged-")): cell for name, cell in self.table.items() if name.startswith("pegged-")
        }
        self._own_range = own.pegged_at.to("ppmv") if own and own.pegged_at else None
        # The instrument ranges that have a pegged rate.
        self.ranges_ppmv = list(dict.fromkeys(filter(None, [*self._pegged, self._own_range])))

    @cached_property
    def constants(self) -> tuple[float, float]:
        """The correlation's coefficient in kg/h, and its exponent."""
        working, table = self.working, self.table
        if self.own:
            coefficient = working.given(f"{self.name}: site coefficient", self.own.coefficient, "kg/h")
            return coefficient, working.value(f"{self.name}: site exponent", self.own.exponent)
        coefficient = leak_rate_kg_h(working, "Correlation coefficient, a", table["coefficient"], self.path)
        if table["exponent"].key not in working.factors:
            working.factor("Correlation exponent, b", table["exponent"], self.path)
        return coefficient, named(table["exponent"].number, "Correlation exponent")

    def zero_kg_h(self) -> float:
        """Return the leak rate for a reading at or below its background."""
        if self.own and self.own.zero_rate:
            return self.working.given(f"{self.name}: site zero rate", self.own.zero_rate, "kg/h")
        if "default-zero" not in self.table:
            raise InputError(
                "correlations",
                f"{self.name}: a reading is at or below its background, and no zero rate is published for this "
                "equipment. Give the site correlation's zero rate.",
            )
        self._note_published("zero rate")
        return leak_rate_kg_h(self.working, "Default zero rate", self.table["default-zero"], self.path)

    def pegged_kg_h(self, ppmv: float) -> float:
        """Return the leak rate for an instrument that is pegged at one of `ranges_ppmv`."""
        if self.own and self.own.pegged_rate and ppmv == self._own_range:
            rate = self.working.given(f"{self.name}: site pegged rate", self.own.pegged_rate, "kg/h")
        else:
            self._note_published(f"pegged rate for {display(ppmv)} ppmv")
            rate = leak_rate_kg_h(self.working, "Pegged rate", self._pegged[ppmv], self.path)
        if self.own and exceeds(at_top := self.own.rate_kg_h(ppmv), rate):
            message = (
                f"{self.name}: the pegged rate of {display(rate)} kg/h is less than the {display(at_top)} kg/h that "
                f"the site correlation gives at {display(ppmv)} ppmv, so the largest leaks may be counted too low. "
                "Give the site's pegged rate and check its unit, or explain why the rate is right."
            )
            self.working.context.add_finding(DOUBTFUL_CORRELATION, message, field="correlations")
        return rate

    def no_pegged_rate(self, ppmv: float) -> str:
        """Say why a reading that is pegged at this range is refused."""
        if not self.own:
            return "The table has pegged rates for 10,000 and 100,000 ppmv only. Enter the instrument's range."
        return (
            f"{self.name} has no pegged rate for {display(ppmv)} ppmv. Give that rate and range in the site "
            "correlation, or correct the reading."
        )

    def _note_published(self, rate: str) -> None:
        if self.own:
            message = f"{self.name}: the site correlation has no {rate}, so we used the published rate."
            self.working.context.add_finding(PUBLISHED_LEAK_RATE, message, field="correlations")


def check_correlations(context: Context, correlations: Sequence[Correlation], curves: Iterable[Curve]) -> None:
    """Warn of a site correlation that fits none of the survey's components, or whose figures look mistyped."""
    has_own = {curve.equipment: bool(curve.own) for curve in curves}
    for index, each in enumerate(correlations):
        name, path = describe(each.type, each.service), f"correlations.{index}"
        if (each.type, each.service) not in has_own:
            message = f"{name}: no component has this type and service, so the site correlation is not used."
            level = NOTE
            if others := [describe(*key).lower() for key, own in has_own.items() if key[0] == each.type and not own]:
                message += (
                    f" We used the published figures for: {'; '.join(others)}. Check the correlation's service, or "
                    "explain why it is right."
                )
                level = WARNING
            context.add_finding(CORRELATION_NOT_USED.at(level), message, field=f"{path}.service")
            continue
        low, high = USUAL_RATES_KG_H
        if not low <= (rate := each.rate_kg_h(COMPARED_AT_PPMV)) <= high:
            message = (
                f"{name}: the site correlation gives {display(rate)} kg/h at 10,000 ppmv, and the published ones give "
                "0.006 to 0.04 kg/h. Check the coefficient, its unit and the exponent, or explain why they are right."
            )
            context.add_finding(DOUBTFUL_CORRELATION, message, field=f"{path}.coefficient")
        for key, given, most in (
            ("zero", each.zero_rate, MAX_ZERO_KG_H),
            ("pegged", each.pegged_rate, MAX_PEGGED_KG_H),
        ):
            if given and exceeds(given.to("kg/h"), most):
                message = (
                    f"{name}: the {key} rate of {given} is far above any that is published. Check its unit, or explain "
                    "why it is right."
                )
                context.add_finding(DOUBTFUL_CORRELATION, message, field=f"{path}.{key}_rate")
