"""Keeps a stack test's runs in the terms of each licence limit: dry, and at the limit's oxygen level."""

from dataclasses import dataclass
from datetime import date
from math import inf

from calculations.context import Context
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.document.limits import Measured
from calculations.equations.kept_readings import Spot, Spots, at_reference_oxygen, keep
from calculations.equations.stack_gas import DRY, SampledGas
from calculations.method import Source
from calculations.working import Working
from factors.numbers import display
from factors.units import Quantity


@dataclass(frozen=True)
class RunResult:
    """One run's result for one substance. `gas` has already worked out the rate."""

    gas: SampledGas
    day: date | None
    oxygen: Quantity | None
    rate_kg_h: float


def keep_runs(
    context: Context,
    source: Source,
    substance: str,
    runs: list[RunResult],
    flow_basis: str | None,
    weight: float | None,
) -> None:
    """Keep each run's rate or concentration, as the limits on this substance need."""

    def concentration_mg_nm3(working: Working, run: RunResult) -> float:
        gas, title = run.gas, f"{run.gas.name}: dry concentration"
        if gas.dry_mg_nm3 is not None:
            return working.value(title, gas.dry_mg_nm3, "mg/Nm3")
        if gas.moisture_pct is None or gas.sampling.moisture is None or not gas.sampling.flow.value:
            raise InputError("", f"{gas.name} has no concentration in dry gas. Give the run's flow and its moisture")
        # Reading the wet result as if it were dry converts its unit, and does nothing else.
        wet = SampledGas(Working(context), gas.sampling, gas.path, gas.name)
        wet.rate_kg_h(substance, flow_basis, DRY, weight, source.non_detect_rule)
        mg_nm3 = working.value(f"{gas.name}: wet concentration", wet.dry_mg_nm3 or 0, "mg/Nm3")
        return working.calculate(title, mg_nm3 / (1 - named(gas.moisture_pct, "Moisture", "%") / 100), "mg/Nm3")

    def result(working: Working, run: RunResult, measured: Measured) -> float:
        name = run.gas.name
        if measured.unit == "kg/h":
            return working.value(f"{name}: rate", run.rate_kg_h, "kg/h")
        dry = concentration_mg_nm3(working, run)
        if measured.oxygen_pct is None:
            return dry
        if run.oxygen is None:
            raise InputError("", f"the oxygen of {name} is unknown. Give each run's measured oxygen")
        oxygen, reference = working.given(f"{name}: oxygen", run.oxygen, "%"), measured.oxygen_pct
        corrected = at_reference_oxygen(dry, oxygen, named(reference, "Reference oxygen", "%"))
        return working.calculate(f"{name} at {display(reference)} % oxygen", corrected, "mg/Nm3")

    def readings(working: Working, measured: Measured) -> Spots:
        spots = []
        for run in runs:
            value, sampling, analyte = (
                float(result(working, run, measured)),
                run.gas.sampling,
                run.gas.analytes[substance],
            )
            is_detected = not (sampling.concentration.get(analyte) or sampling.catch[analyte]).bound
            at_most = {"half": 2 * value, "limit": value}.get(source.non_detect_rule, inf)
            spots.append(Spot(run.gas.name, run.day, value, None if is_detected else at_most))
        return Spots(spots, are_runs=True)

    keep(context, source, substance, ("mg/Nm3", "kg/h"), readings)
