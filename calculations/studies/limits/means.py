"""Compares a limit with the figures of the whole period: a mass, a mean, or the highest sample."""

from collections.abc import Iterator, Mapping
from math import fsum, inf

from calculations.core import finding_kinds
from calculations.core.destinations import DESTINATIONS, is_air
from calculations.core.errors import InputError
from calculations.core.expressions import named, total
from calculations.core.months import months_named
from calculations.core.result import MEASUREMENT, NOTE, Line, Result
from calculations.document.limits import OXYGEN_IN_AIR_PCT, Limit
from calculations.equations.kept_readings import at_reference_oxygen
from calculations.industries import product_name
from calculations.inputs.monthly import ByMonth
from calculations.method import Source
from calculations.studies.limits.allowed import SUFFIXES
from calculations.studies.limits.outcome import PARTLY_CHECKED, Compared, Doubt, Outcome
from calculations.working import Working
from factors.numbers import display
from factors.substances import label

_FIGURES = {"kg/h": "rate_kg_h", "mg/Nm3": "concentration_mg_nm3", "mg/L": "concentration_mg_l"}
_NEEDS = {
    "kg/h": "its source has no operating hours",
    "kg/t": "the report has no production",
    "mg/Nm3": "its source has no measured concentration in dry gas",
    "mg/L": "its source has no water samples. For a stack, write the limit in mg/Nm3",
}


def lines_under(limit: Limit, lines: list[Line]) -> list[Line]:
    """Select the lines whose masses a limit counts: its source's, or else the facility's emissions to its medium."""
    own = [line for line in lines if line.substance == limit.substance]
    if limit.source:
        return [line for line in own if line.source == limit.source]
    media = ((line, "air" if is_air(line.destination) else line.destination) for line in own if line.is_emitted)
    return [line for line, medium in media if limit.medium in (None, medium)]


class PeriodFigures:
    """Finds the figure of the whole period that one limit is compared with."""

    def __init__(self, working: Working, limit: Limit, sources: Mapping[str, Source], result: Result) -> None:
        self.working, self.limit, self.sources, self.result = working, limit, sources, result
        self.unit = limit.measured.unit
        self._non_detects = {
            (f.source, f.substance) for f in result.findings if f.code == finding_kinds.NON_DETECT.code
        }

    def has_non_detects(self, line: Line) -> bool:
        """Whether any result behind a line was below its detection limit."""
        measured = ("", "pm" if line.is_share_of_pm else line.substance)
        return any((line.source, substance) in self._non_detects for substance in measured)

    def of_facility(self) -> Outcome:
        """Add up the facility's emissions to the limit's medium, or to air, water and land."""
        limit, medium = self.limit, self.limit.medium
        if not (lines := lines_under(limit, self.result.lines)):
            raise InputError("", f"no source estimates {label(limit.substance or '')}" + f" to {medium}" * bool(medium))
        self.working.note("Emissions counted", f"Those to {medium or 'air, water and land'}. Transfers are left out.")
        masses = (named(line.kg, self.name(line), "kg") for line in lines)
        kg = self.working.calculate("The facility's emission", total(masses), "kg")
        tonnes = 1 if self.unit == "kg" else self._tonnes()
        value = kg if self.unit == "kg" else self._per_tonne(kg, tonnes)
        at_most = fsum(self._at_most(line, line.kg) for line in lines) / tonnes
        compared = [Compared("The facility's total", value, counts=True)]
        return Outcome(compared, doubts=list(self._gaps_filled(lines)), at_most=at_most)

    def of_source(self, lines: list[Line], *, counts: bool) -> Outcome:
        """Find one source's figure. A mass adds up its lines. A concentration or a rate is its first line's."""
        line, unit = lines[0], self.unit
        if (value := self._mass(lines) if unit in ("kg", "kg/t") else self._mean(line)) is None:
            raise InputError("", _NEEDS[unit])
        name = f"The {'measured figure' if line.technique == MEASUREMENT else 'estimate'} of “{self.name(line)}”"
        if self.limit.measured.oxygen_pct is not None:
            value = self._corrected(line, value, self.limit.measured.oxygen_pct)
        compared = [Compared(name, self.working.value(name, value, unit), counts)]
        highest = None if self.limit.reference_oxygen else line.figures.get(f"highest_{SUFFIXES[unit]}")
        if highest is not None and highest > value:
            # A discharge limit applies to each sample. A stack limit applies to the mean of the test's runs.
            what = "The highest sample" if unit == "mg/L" else "The highest run"
            compared.append(Compared(what, self.working.value(what, highest, unit), counts=unit == "mg/L"))
        at_most = line.figures.get("detection_limit_mg_l", 0) if unit == "mg/L" else self._at_most(line, value)
        doubts = list(self._gaps_filled(lines)) if unit in ("kg", "kg/t") and counts else []
        return Outcome(compared, doubts=doubts, at_most=at_most if counts else 0)

    def name(self, line: Line) -> str:
        """The name of a line's source."""
        return self.sources[line.source].name or line.source

    def _at_most(self, line: Line, value: float) -> float:
        """Return a figure's upper bound if every result were a non-detect. Those counted as zero give no bound."""
        if not self.has_non_detects(line):
            return value
        return {"half": 2 * value, "limit": value}.get(self.sources[line.source].non_detect_rule, inf)

    def _gaps_filled(self, lines: list[Line]) -> Iterator[Doubt]:
        monitored = {(line.source, line.substance): line.figures.get("availability_pct") for line in self.result.lines}
        for line in lines:
            if missing := line.months.get("missing"):
                yield Doubt(f"“{self.name(line)}” has no activity for {months_named(missing)}", "", None)
            if line.technique != MEASUREMENT:
                continue
            share_pct = line.figures.get(
                "availability_pct", monitored.get((line.source, "pm")) if line.is_share_of_pm else None
            )
            if share_pct is not None and share_pct < 100:
                cause = f"“{self.name(line)}” has no reading for {display(100 - share_pct, 3)} % of its time"
                advice = "The mass in that time follows the source's rule for gaps."
                yield Doubt(cause, advice, PARTLY_CHECKED.at(NOTE))

    def _mean(self, line: Line) -> float | None:
        hours = self.sources[line.source].operating_hours
        if self.unit == "kg/h" and "rate_kg_h" not in line.figures and hours and hours.value:
            return float(line.kg / hours.to("h"))
        return line.figures.get(_FIGURES[self.unit])

    def _corrected(self, line: Line, mg_nm3: float, reference_pct: float) -> float:
        if not 0 <= (oxygen_pct := line.figures.get("oxygen_pct", -1)) < OXYGEN_IN_AIR_PCT:
            raise InputError("", "the limit is at a reference oxygen level, and its source's oxygen is unknown")
        dry = self.working.value("Dry concentration", mg_nm3, "mg/Nm3")
        oxygen, reference = self.working.value("Oxygen", oxygen_pct, "%"), named(reference_pct, "Reference oxygen", "%")
        title = f"Concentration at {display(reference_pct)} % oxygen"
        return self.working.calculate(title, at_reference_oxygen(dry, oxygen, reference), "mg/Nm3")

    def _mass(self, lines: list[Line]) -> float:
        first = lines[0]
        kg = self.working.total(
            "The source's emission", [named(line.kg, DESTINATIONS[line.destination], "kg") for line in lines]
        )
        if self.unit == "kg":
            return kg
        is_own = self.limit.product is None and self.sources[first.source].fuel_use(self.working.context) is None
        if not is_own or "factor_kg_t" not in first.figures:
            return self._per_tonne(kg, self._tonnes())
        if all("factor_kg_t" in line.figures for line in lines):
            return fsum(line.figures["factor_kg_t"] for line in lines)
        if not first.kg or not first.figures["factor_kg_t"]:
            return self._per_tonne(kg, self._tonnes())
        return self._per_tonne(kg, named(first.kg / first.figures["factor_kg_t"], "The source's activity", "t"))

    def _tonnes(self) -> float:
        production = self.working.context.production
        if (product := self.limit.product or production.main_product) is None:
            raise InputError(
                "", "the limit does not say which product it is per tonne of" if production.masses else _NEEDS["kg/t"]
            )
        if not (made := production.masses.get(product)) or not made.value:
            raise InputError("", f"the report has no {product_name(product)} production by mass")
        if isinstance(made, ByMonth) and made.missing:
            raise InputError("", f"the {product_name(product)} production lacks {months_named(made.missing)}")
        return self.working.given(f"{product_name(product).capitalize()} produced", made, "t")

    def _per_tonne(self, kg: float, tonnes: float) -> float:
        return self.working.calculate("Per tonne", named(kg, "Emission", "kg") / tonnes, "kg/t")
