"""One substance's results in an effluent's samples, and their mean."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum
from operator import mul

from calculations.core.errors import InputError
from calculations.core.expressions import total
from calculations.equations.chemistry import as_substance, converted, from_species
from calculations.methods.wastewater.checks import Analysed
from calculations.tables.faults import counted, some
from calculations.working import Working, non_detect_rule
from factors.substances import AMMONIA_AS_N
from factors.units import Quantity

# A file with more results than this for a substance gets one sum in the working, and not a step for each sample.
MAX_RESULTS_SHOWN = 1000
_NO_WEIGHT = "Every sample's flow is zero, so none has any weight. Correct the flows."
_WEIGHTED_MEAN = "Flow-weighted mean concentration"


@dataclass(slots=True)
class Result(Analysed):
    """A result as the laboratory `entered` it, perhaps as another `species`. `index` is its sample's position."""

    index: int
    entered: Quantity
    species: str | None

    @property
    def detection_limit_mg_l(self) -> float | None:
        """A non-detect's detection limit, as the substance that is reported."""
        if not self.stated.bound:
            return None
        mg_l = self.stated.to("mg/L")
        return converted("ammonia", "N", mg_l) if self.analyte == AMMONIA_AS_N else mg_l


@dataclass(frozen=True)
class Weights:
    """Each sample's flow, or else the volume that each sample represents. `amounts` are in `unit`."""

    name: str
    unit: str
    entered: list[Quantity]
    amounts: list[float]

    @classmethod
    def of(cls, flows: Sequence[Quantity | None], volumes: Sequence[Quantity | None]) -> "Weights | None":
        """Return the weights for the mean, or None if some samples lack them."""
        for name, unit, given in (("flow", "L/h", flows), ("volume", "L", volumes)):
            if len(entered := [amount for amount in given if amount]) == len(given):
                return cls(name, unit, entered, [amount.to(unit) for amount in entered])
        return None


def mean_of_each(
    line: Working, results: list[Result], weights: Weights | None, rule: str | None
) -> tuple[list[float], float]:
    """Record a step for each result, and then their mean. Return what each counts as in mg/L, and the mean."""
    mg_l = [_recorded_mg_l(line, result, rule) for result in results]
    if len(results) == 1 or not weights:
        return mg_l, line.mean("Mean concentration", mg_l, "mg/L")
    amounts = [
        line.given(f"Sample {result.index + 1}: {weights.name}", weights.entered[result.index], weights.unit)
        for result in results
    ]
    if not (whole := total(amounts)):
        raise InputError("samples", _NO_WEIGHT)
    return mg_l, line.calculate(_WEIGHTED_MEAN, total(map(mul, mg_l, amounts)) / whole, "mg/L")


def mean_of_many(
    line: Working, results: list[Result], weights: Weights | None, rule: str | None, files: list[str]
) -> tuple[list[float], float]:
    """Do as `mean_of_each` does, but record only the first result of each form, and then sums over the files' rows."""
    line.note(
        "Results",
        f"There are {len(results):,}, which is too many to list. The first result in each unit and form follows, and "
        "the others are converted in the same way.",
    )
    examples: dict[tuple[str | None, ...], Result] = {}
    for result in results:
        examples.setdefault((result.analyte, result.species, result.entered.unit.symbol, result.entered.bound), result)
    for result in examples.values():
        _recorded_mg_l(line, result, rule)
    share = non_detect_rule(rule)[0]
    mg_l = [_counted_mg_l(result, share) for result in results]
    non_detects = sum(1 for result in results if result.entered.bound)
    rows = f"{counted(len(results), 'result')} in {some(files)}, with {non_detects:,} below a detection limit"
    if not weights:
        summed = line.sum_of_rows("Sum of the results", "Σ concentration", rows, fsum(mg_l), "mg/L")
        return mg_l, line.calculate("Mean concentration", summed / line.value("Samples", len(results)), "mg/L")
    name, amounts = weights.name, [weights.amounts[result.index] for result in results]
    if not (whole := line.sum_of_rows(f"Sum of the {name}s", f"Σ {name}", rows, fsum(amounts), weights.unit)):
        raise InputError("samples", _NO_WEIGHT)
    unit, load = "mg/h" if weights.unit == "L/h" else "mg", fsum(map(mul, mg_l, amounts))
    load = line.sum_of_rows("Sum of the loads", f"Σ(concentration × {name})", rows, load, unit)
    return mg_l, line.calculate(_WEIGHTED_MEAN, load / whole, "mg/L")


def _recorded_mg_l(line: Working, result: Result, rule: str | None) -> float:
    value = line.measured(result.sample, result.entered, "mg/L", rule, result.substance)
    if result.species:
        return from_species(line, result.sample, result.substance, result.species, value, "mg/L")
    return as_substance(line, result.sample, result.analyte, value, "mg/L")


def _counted_mg_l(result: Result, non_detect_share: float) -> float:
    """The figure that `_recorded_mg_l` gives, with no step."""
    value = result.entered.to("mg/L") * (non_detect_share if result.entered.bound else 1)
    species = "N" if result.analyte == AMMONIA_AS_N else result.species
    return converted(result.substance, species, value) if species else value
