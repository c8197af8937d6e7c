"""The stack test method: the mean rate of a test's runs, scaled to the year by operating hours or production."""

from collections.abc import Iterator
from statistics import fmean
from typing import Annotated, Literal

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.destinations import is_air
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.result import MEASUREMENT
from calculations.document import LONGEST_PERIOD_DAYS
from calculations.document.limits import OxygenLevel
from calculations.equations.impactor import SIZES_UM, Stage, sized_share_pct
from calculations.equations.kept_runs import RunResult, keep_runs
from calculations.equations.stack_gas import DRY, Basis, SampledGas, Sampling, check_pm10_fraction, part_of, pm10_from
from calculations.inputs import (
    MASS_RATE_UNITS,
    Count,
    Date,
    Hours,
    MassOrRate,
    Measure,
    MolecularWeight,
    NonDetect,
    Product,
    Share,
    Substance,
    Text,
    field,
)
from calculations.method import (
    Emission,
    FacilityRecord,
    Source,
    activity_of,
    non_detect_field,
    one_of,
    ppmv_weights_field,
    process_dust_field,
)
from calculations.readers.bases import check_bases
from calculations.readers.rows import from_rows, row_named
from calculations.readers.stack_tests.runs import RunColumn, read_runs
from calculations.tables.options import FileFormat, Names, columns_field, file_field, format_field
from calculations.working import Working
from factors.numbers import display, exceeds
from factors.substances import label
from factors.units import MASS, TIME, VOLUME, Quantity

ISOKINETIC_RANGE_PCT = (90, 110)
USUAL_RUNS = 3
OLDEST_TEST_YEARS = 5
LOAD_TOLERANCE = 0.25
# These warning levels are Stackledger's own, and are meant to catch a wrong unit.
MAX_RUN_RATIO = 10
MAX_FLOW_M3_S = 2000


class StackRun(Sampling):
    noun = "run"

    date: Date | None = field("Date", default=None)
    production: Annotated[Quantity, Measure(MASS_RATE_UNITS, positive=True)] | None = field(
        "Production rate",
        "The rate during the run. We use this rate to calculate an emission factor in kg/t.",
        default=None,
    )
    oxygen: OxygenLevel | None = field(
        "Oxygen",
        "In dry gas, for a licence limit at a reference oxygen level. Enter the concentrations uncorrected.",
        default=None,
        rare=True,
    )
    isokinetic: Annotated[Quantity, Measure("%", over_whole=True)] | None = field("Isokinetic", default=None, rare=True)
    excluded: Text | None = field(
        "Excluded because", "Enter a reason to leave this run out of the mean.", default=None, rare=True
    )
    inlet: Sampling | None = field(
        "Inlet of the control device",
        "Results from before the device, used to calculate its efficiency.",
        default=None,
        rare=True,
    )


class StackTest(Source):
    title = "Stack test"
    guidance = (
        "Use this method if the stack was sampled. You need each run's flow and concentrations, and the year's "
        "operating hours."
    )
    technique = MEASUREMENT
    is_common = True
    facility_record = FacilityRecord("stack_test", ("test", "flow_basis", "concentration_basis", "runs"), USUAL_RUNS)
    typed_rows = ("runs",)

    method: Literal["stack-test"] = "stack-test"
    hours: Hours | None = field("Operating hours", "We multiply the test's mean rate by these hours.", default=None)
    test: Text | None = field("Test", "The test's name or report number.", default=None)
    flow_basis: Basis | None = field(
        "Flow basis",
        "Whether the flow is of dry or wet gas. Not needed for a dry unit, such as dscfm.",
        default=None,
        carried_forward=True,
    )
    concentration_basis: Basis | None = field(
        "Concentration basis", "The default is dry.", default=None, carried_forward=True
    )
    runs: list[StackRun] = field("Runs", default=[])
    file: Names = file_field("A table of the runs, in place of typing them.", default=[])
    activity: MassOrRate | None = field(
        "Activity",
        "Enter the year's production to scale the test by its kg/t, and not by its kg/h.",
        default=None,
        rare=True,
        compared_yearly=True,
    )
    activity_from: Product | None = field("Or take the activity from", default=None, rare=True, carried_forward=True)
    pm10_fraction: Share | None = field(
        "PM₁₀ share of particulate", "The default is 100 %.", default=None, rare=True, carried_forward=True
    )
    impactor: list[Stage] = field(
        "Impactor size fractions",
        "Used to calculate the PM₁₀ and PM₂.₅ shares. If the dust is not from combustion, also tick process dust.",
        default=[],
        rare=True,
        carried_forward=True,
    )
    parallel_stacks: Count | None = field(
        "Parallel stacks",
        "If one of several identical stacks was tested, enter the total number of stacks.",
        default=None,
        ge=1,
        rare=True,
        carried_forward=True,
    )
    molecular_weight: dict[Substance, MolecularWeight] = ppmv_weights_field()
    non_detect: NonDetect | None = non_detect_field()
    process_dust: bool = process_dust_field()
    columns: list[RunColumn] = columns_field()
    file_format: FileFormat = format_field()

    @property
    def counted_runs(self) -> dict[int, StackRun]:
        """The runs that are not excluded, keyed by their position in `runs`."""
        return {index: run for index, run in enumerate(self.runs) if not run.excluded}

    def estimate(self, working: Working) -> Iterator[Emission]:
        """Estimate each measured substance from the test's runs, typed or read from a file."""
        one_of(self.runs, "runs", self.file)
        if self.file:
            period = working.context.period
            parsed = working.read(
                self.file,
                self.settings("columns", "file_format"),
                lambda opened: read_runs(opened, self.columns, self.file_format, period),
            )
            rows = parsed.facts["rows"]
            check_bases(working.context, parsed.facts["bases"], self.flow_basis, self.concentration_basis)
            working.note("Runs", "; ".join(f"{n} is {row['place']}" for n, row in enumerate(rows, start=1)))
            with row_named("runs", rows):
                yield from self.model_copy(update={"runs": from_rows(StackRun, rows), "file": []}).estimate(working)
            return
        if not self.counted_runs:
            raise InputError("runs", "Every run is excluded. Keep at least one.")
        if self.hours is None and self.activity is None and self.activity_from is None:
            raise InputError("hours", "Give the operating hours, or the year's production as the activity.")
        substances = self._substances(working)
        check_pm10_fraction(self.pm10_fraction, substances)
        if self.impactor and ("pm" not in substances or self.pm10_fraction):
            raise InputError(
                "impactor",
                "Impactor size fractions apply only if total particulate (pm) is measured and no PM₁₀ share is "
                "given. Remove the size fractions or the PM₁₀ share.",
            )
        if self.test:
            working.note("Stack test", self.test)
        for index, run in enumerate(self.runs):
            if run.excluded:
                working.note(f"Run {index + 1} is left out", run.excluded)
            elif facts := [
                words.format(fact) for words, fact in (("On {}", run.date), ("{} isokinetic", run.isokinetic)) if fact
            ]:
                working.note(f"Run {index + 1}", f"{', '.join(facts)}.")
        if self.flow_basis:
            working.note("Flow basis", f"{self.flow_basis.capitalize()}.")
        unstated = "None given, so concentrations are taken as dry."
        working.note(
            "Concentration basis", f"{self.concentration_basis.capitalize()}." if self.concentration_basis else unstated
        )
        for substance in substances:
            emission = self._emission(working.fork(), substance)
            yield emission
            if substance == "pm" and self.impactor:
                for fine in (key for key in SIZES_UM if key not in substances):
                    line = emission.working.fork()
                    yield part_of(emission, fine, line, sized_share_pct(line, self.impactor, fine))
            elif substance == "pm" and "pm10" not in substances:
                yield pm10_from(emission, self.pm10_fraction)
        self._check_quality(working.context)

    def _streams(self, working: Working, *, inlet: bool = False) -> dict[int, SampledGas]:
        path, name = (".inlet", " inlet") if inlet else ("", "")
        samplings = {index: run.inlet if inlet else run for index, run in self.counted_runs.items()}
        return {
            index: SampledGas(working, sampling, f"runs.{index}{path}", f"Run {index + 1}{name}")
            for index, sampling in samplings.items()
            if sampling is not None
        }

    def _substances(self, working: Working) -> list[str]:
        outlets, inlets = self._streams(working), self._streams(working, inlet=True)
        for index, stream in outlets.items():
            if not stream.analytes and not (index in inlets and inlets[index].analytes):
                raise InputError(f"runs.{index}.concentration", "Give a concentration or a catch, or exclude the run.")
        substances = list(dict.fromkeys(key for stream in outlets.values() for key in stream.analytes))
        if not substances:
            raise InputError("runs", "No run has a result at the outlet. Give a concentration or a catch.")
        for key in (key for stream in inlets.values() for key in stream.analytes if key not in substances):
            message = f"{label(key)} was measured at the inlet only, so none is estimated here."
            working.context.add_finding(finding_kinds.INLET_ONLY, message, field="runs", substance=key)
        return substances

    def _rates_kg_h(self, streams: dict[int, SampledGas], substance: str) -> dict[int, float]:
        basis, weight = self.concentration_basis or DRY, self.molecular_weight.get(substance)
        return {
            index: stream.rate_kg_h(substance, self.flow_basis, basis, weight, self.non_detect)
            for index, stream in streams.items()
            if substance in stream.analytes
        }

    def _emission(self, line: Working, substance: str) -> Emission:
        streams = self._streams(line)
        rates = self._rates_kg_h(streams, substance)
        if len(rates) < USUAL_RUNS:
            message = (
                f"{label(substance)} was measured in only {len(rates)} of the usual {USUAL_RUNS} runs. Add runs, or "
                "explain why there are fewer."
            )
            line.context.add_finding(finding_kinds.FEW_RUNS, message, field="runs", substance=substance)
        rate = line.mean("Mean rate of the runs", list(rates.values()), "kg/h")
        figures = self._efficiency(line, substance, rate)
        if moistures := [stream.moisture_pct for stream in streams.values() if stream.moisture_pct is not None]:
            figures["moisture_pct"] = fmean(moistures)
        stacks = self.parallel_stacks or 1
        if stacks > 1:
            rate = line.calculate("Rate of all stacks", rate * named(stacks, "Stacks"), "kg/h")
        figures |= {"rate_kg_h": rate, "highest_kg_h": max(rates.values()) * stacks}
        if len(dry := [value for index in rates if (value := streams[index].dry_mg_nm3) is not None]) == len(rates):
            figures |= {"concentration_mg_nm3": fmean(dry), "highest_mg_nm3": max(dry)}
        results = [RunResult(streams[n], self.runs[n].date, self.runs[n].oxygen, rates[n] * stacks) for n in rates]
        keep_runs(line.context, self, substance, results, self.flow_basis, self.molecular_weight.get(substance))

        by_activity = bool(self.activity or self.activity_from)
        factors = self._factors_kg_t(line, rates, stacks, needed=by_activity)
        averaged = (dict(zip(rates, factors, strict=True)), "kg/t") if by_activity else (rates, "kg/h")
        _check_spread(line.context, substance, *averaged)
        if factors:
            figures["factor_kg_t"] = line.mean("Mean factor of the runs", factors, "kg/t")
        if self.hours is not None and not by_activity:
            scale, each = line.hours(self.hours), [value * stacks for value in rates.values()]
            kg = line.calculate("Emission", rate * scale, "kg", cite(NPI_UREA, "Eq. 6"))
        else:
            title, activity = activity_of(line, self.activity, self.activity_from)
            if activity.unit.dimension != MASS:
                raise InputError(
                    "activity_from",
                    f"The test's factor is per tonne, and {activity} is not a mass. Give the activity as a mass.",
                )
            scale, each = line.amount(title, activity, self.hours, "t"), factors
            kg = line.calculate("Emission", figures["factor_kg_t"] * scale, "kg", cite(NPI_UREA, "section 3.1.1"))
        if len(each) > 1:
            figures |= {"low_kg": min(each) * scale, "high_kg": max(each) * scale}
        return Emission(substance, kg, line, figures)

    def _factors_kg_t(self, line: Working, rates: dict[int, float], stacks: int, *, needed: bool) -> list[float]:
        productions = {index: production for index in rates if (production := self.runs[index].production)}
        if missing := [index for index in rates if index not in productions]:
            if needed:
                message = (
                    "Scaling by activity needs each run's production rate. Give the rate, or use operating hours "
                    "instead."
                )
                raise InputError(f"runs.{missing[0]}.production", message)
            return []
        factors = []
        for index, rate in rates.items():
            made = line.given(f"Run {index + 1}: production", productions[index], "t/h")
            factors.append(
                line.calculate(
                    f"Run {index + 1}: factor", (rate * named(stacks, "Stacks") if stacks > 1 else rate) / made, "kg/t"
                )
            )
        return factors

    def _efficiency(self, line: Working, substance: str, outlet: float) -> dict[str, float]:
        rates = self._rates_kg_h(self._streams(line, inlet=True), substance)
        if not rates or not (inlet := line.mean("Mean inlet rate", list(rates.values()), "kg/h")):
            return {}
        efficiency = line.calculate("Efficiency", 100 * (1 - outlet / inlet), "%")
        if efficiency < 0:
            message = (
                f"More {label(substance)} leaves the control device than enters it. We counted the outlet result. "
                "Check that the inlet and outlet are not swapped."
            )
            line.context.add_finding(finding_kinds.NEGATIVE_EFFICIENCY, message, field="runs", substance=substance)
        return {"efficiency_pct": efficiency}

    def _check_quality(self, context: Context) -> None:
        low, high = ISOKINETIC_RANGE_PCT
        runs = self.counted_runs
        if outside := [
            f"run {index + 1} at {run.isokinetic}"
            for index, run in runs.items()
            if run.isokinetic and not low <= run.isokinetic.value <= high
        ]:
            message = (
                f"Sampling was outside {low} to {high} % isokinetic: {', '.join(outside)}. "
                "Exclude these runs, or explain why they are valid."
            )
            context.add_finding(finding_kinds.ISOKINETIC_RANGE, message, field="runs")
        if vast := [run.flow for run in runs.values() if _is_vast(run.flow)]:
            message = (
                f"A flow of {vast[0]} is very large for one stack. Check the unit: a flow per hour may have been "
                "entered as per second."
            )
            context.add_finding(finding_kinds.UNIT_SLIP, message, field="runs")
        end = context.period.end
        latest = max((run.date for run in runs.values() if run.date), default=None)
        if latest and (latest.year + OLDEST_TEST_YEARS, latest.month, latest.day) < (end.year, end.month, end.day):
            message = f"The test of {latest} is over five years old. Test again, or explain why the test still applies."
            context.add_finding(finding_kinds.OLD_TEST, message, field="runs")
        if latest and (latest - end).days > LONGEST_PERIOD_DAYS:
            message = (
                f"The test of {latest} is over a year after the period. Correct the date, or explain why the test "
                "applies."
            )
            context.add_finding(finding_kinds.OUTSIDE_PERIOD, message, field="runs")
        if not is_air(self.destination):
            message = "A stack test measures a release to air. Check the destination."
            context.add_finding(finding_kinds.DESTINATION_MISMATCH, message, field="destination")
        loads = [run.production.to("t/h") for run in runs.values() if run.production]
        usual = self._average_load_t_h(context)
        if loads and usual and abs(fmean(loads) / usual - 1) > LOAD_TOLERANCE:
            message = (
                f"The test ran at {display(fmean(loads), 3)} t/h and the year averaged {display(usual, 3)} t/h. "
                "Explain why the test is representative of the year."
            )
            context.add_finding(finding_kinds.TEST_LOAD, message, field="activity")

    def _average_load_t_h(self, context: Context) -> float | None:
        made = list(context.production.masses.values())
        if self.activity or self.activity_from:
            made = [activity_of(Working(context), self.activity, self.activity_from)[1]]
        if len(made) != 1:  # with two products, nothing says which one this stack serves
            return None
        if made[0].unit.per == TIME:
            return made[0].to("t/h")
        context.hours_used = True
        return made[0].to("t") / self.hours.to("h") if self.hours and self.hours.value else None


def _is_vast(flow: Quantity) -> bool:
    return flow.to("m3/s" if flow.unit.dimension == VOLUME else "Nm3/s") > MAX_FLOW_M3_S


def _check_spread(context: Context, substance: str, results: dict[int, float], unit: str) -> None:
    found = sorted((value, index + 1) for index, value in results.items() if value)
    if found and exceeds(found[-1][0], MAX_RUN_RATIO * found[0][0]):
        high, low = (f"run {number} gives {display(value)} {unit}" for value, number in (found[-1], found[0]))
        message = (
            f"{label(substance)}: {high} and {low}, over {MAX_RUN_RATIO} times apart. "
            "Check the units of each run. Then exclude a run, or explain why both are right."
        )
        context.add_finding(finding_kinds.RESULTS_DIFFER, message, field="runs", substance=substance)
