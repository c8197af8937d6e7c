"""Chooses what a limit is compared with: a monitor's readings, samples, runs, or the figure of the whole period."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from calculations.core import finding_kinds
from calculations.core.errors import InputError
from calculations.core.result import MEASUREMENT, Line, Result
from calculations.document.limits import Limit, Observation
from calculations.equations.kept_readings import OBSERVED, OPACITY, Series, Spots
from calculations.method import Source
from calculations.studies.limits.logs import compare_log
from calculations.studies.limits.means import PeriodFigures
from calculations.studies.limits.observed import compare_observed
from calculations.studies.limits.outcome import PARTLY_CHECKED, Compared, Doubt, Outcome
from calculations.studies.limits.spots import compare_runs, compare_samples
from calculations.studies.limits.windows import HOUR_S
from calculations.working import Working
from factors.numbers import display, exceeds
from factors.substances import label

_NO_AVERAGING = {
    "mg/L": "The limit has no averaging time or percentile, so it applies to each sample.",
    "mg/Nm3": "The limit has no averaging time, so it is compared with the mean while the source ran.",
    "kg/h": "The limit has no averaging time, so it is compared with the mean rate while the source ran.",
}


class Comparison:
    """Compares one limit with its source and with that source's cross-checks."""

    def __init__(
        self, working: Working, limit: Limit, sources: Mapping[str, Source], result: Result, allowed: float
    ) -> None:
        self.working, self.limit, self.sources, self.result, self.allowed = working, limit, sources, result, allowed
        self.period = PeriodFigures(working, limit, sources, result)
        # A bundle of release 0.1.0 verifies only if its limits, which have none of these terms, gain no number.
        self.has_new_terms = bool(limit.is_statistical or limit.reference_oxygen)
        self.doubts: list[Doubt] = []

    def outcomes(self) -> list[Outcome]:
        """Return an outcome for each source that can be compared. Raise `InputError` if none can decide the limit."""
        limit = self.limit
        if limit.source is None:
            return [self.period.of_facility()]
        if limit.opacity:
            return self._opacity()
        if limit.source not in self.sources:
            raise InputError("", f"the source '{limit.source}' is missing from the report, or has errors")
        by_source: dict[str, list[Line]] = {limit.source: []}
        for line in self.result.lines:
            if line.substance == limit.substance and limit.source in (line.source, line.cross_checks):
                by_source.setdefault(line.source, []).append(line)
        if not by_source[limit.source]:
            raise InputError("", f"its source has no estimate of {label(limit.substance or '')}")
        if not limit.is_statistical and limit.measured.unit in _NO_AVERAGING:
            self.working.note("What is compared", _NO_AVERAGING[limit.measured.unit])
        return self._each((source, partial(self._source, lines)) for source, lines in by_source.items())

    def _each(self, comparisons: Iterable[tuple[str, Callable[[], Outcome]]]) -> list[Outcome]:
        """Make each comparison. Readings that cannot be compared leave a doubt, if another source's can be."""
        outcomes, errors = [], []
        for source, compare in comparisons:
            try:
                outcomes.append(replace(compare(), source=source))
            except InputError as refusal:
                if self.limit.per_tonne:  # with no production, a cross-check's mass could be over the limit unseen
                    raise
                errors.append((source, refusal))
        with_readings = [(source, error) for source, error in errors if self._has_readings(source)]
        if not any(item.counts for outcome in outcomes for item in outcome.compared):
            raise (with_readings or errors)[0][1]
        for source, error in with_readings:
            name = self.sources[source].name or source if source in self.sources else source
            self.doubts.append(
                Doubt(f"“{name}” could not be checked", f"The reason is that {error.message}.", PARTLY_CHECKED)
            )
        return outcomes

    def _has_readings(self, source: str) -> bool:
        """Whether a source has readings that bear on the limit."""
        if self.limit.opacity:
            return True
        names = [self.limit.substance or "", *(["pm"] if self.limit.substance in ("pm10", "pm2.5") else [])]
        found = [self.working.context.measurements.get((source, name), {}).get(self.limit.measured) for name in names]
        return any(kept and not self._is_short_check(source, kept) for kept in found)

    def _is_short_check(self, source: str, kept: object) -> bool:
        """Whether these are the runs of a cross-check, and too short to show one of the limit's averages."""
        is_test = isinstance(kept, Spots) and kept.are_runs
        return is_test and source != self.limit.source and (self.limit.averaging_s or 0) > HOUR_S

    def _kept(self, source: str, substance: str) -> Series | Spots | None:
        kept = self.working.context.measurements.get((source, substance), {}).get(self.limit.measured)
        if isinstance(kept, InputError):
            raise InputError("", kept.message)
        assert kept is None or isinstance(kept, Series | Spots)
        return kept

    def _readings(self, line: Line) -> Series | Spots | None:
        if not line.is_share_of_pm:
            return self._kept(line.source, line.substance)
        whole = next((x.kg for x in self.result.lines if (x.source, x.substance) == (line.source, "pm")), 0)
        if (kept := self._kept(line.source, "pm")) is None or not whole:
            return kept
        working = Working(self.working.context)
        share = working.value(f"{label(line.substance)} share of each result", 100 * line.kg / whole, "%") / 100
        return replace(kept.scaled(float(share)), steps=[*kept.steps, *working.steps])

    def _source(self, lines: list[Line]) -> Outcome:
        line = lines[0]
        # A measured cross-check can exceed the limit too: the licence applies whichever source is in the totals.
        counts = line.source == self.limit.source or line.technique == MEASUREMENT
        if not self.has_new_terms:
            if (
                self.limit.measured.unit == "mg/Nm3"
                and "concentration_mg_nm3" not in line.figures
                and self._readings(line)
            ):
                cause = "its source's concentrations are in wet gas or at stack conditions"
                raise InputError("", f"{cause}. Give the limit its averaging time, and we will convert each reading")
            return self._with_readings_listed(line, self.period.of_source(lines, counts=counts))
        if (kept := self._readings(line)) is not None:
            self.working.note("Source", self.period.name(line))
            outcome = self._compare(line, kept)
            if self._is_short_check(line.source, kept):
                outcome.compared, outcome.at_most = [replace(item, counts=False) for item in outcome.compared], 0
            return outcome
        outcome = self.period.of_source(lines, counts=counts)
        mean = outcome.compared[0].value
        # If the period's mean is above the limit, then so is one of its averages. A lower mean shows nothing.
        if self.limit.is_statistical and not (exceeds(mean, self.allowed) and (self.limit.percentile or 100) == 100):
            raise InputError(
                "",
                f"its source has only a mean for the period, {display(mean)} {self.limit.measured.unit}. An averaging "
                "time or a percentile needs a monitor's log, samples or test runs",
            )
        return outcome

    def _with_readings_listed(self, line: Line, outcome: Outcome) -> Outcome:
        """Add a source's readings to an outcome that the period's figure decides."""
        with suppress(InputError):
            if (kept := self._readings(line)) is not None and not (isinstance(kept, Spots) and kept.are_runs):
                return replace(self._compare(line, kept), compared=outcome.compared, at_most=outcome.at_most)
        return outcome

    def _compare(self, line: Line, kept: Series | Spots) -> Outcome:
        self.working.steps += kept.steps
        if isinstance(kept, Spots):
            return (compare_runs if kept.are_runs else compare_samples)(self.working, self.limit, kept, self.allowed)
        outcome = self._log(line.source, kept)
        if (
            self.has_new_terms
            and self.period.has_non_detects(line)
            and exceeds(2 * outcome.compared[0].value, self.allowed)
        ):
            cause = "readings below the monitor's detection limit count as half of it, and may be higher"
            outcome.doubts.append(Doubt(cause, "Explain why those readings meet the limit.", PARTLY_CHECKED))
        return outcome

    def _log(self, source: str, series: Series) -> Outcome:
        outcome = compare_log(self.working, self.limit, series, self.allowed)
        if any((f.code, f.source) == (finding_kinds.OVER_RANGE.code, source) for f in self.result.findings):
            cause = "some of the log's readings are above the instrument's range, and may be higher"
            outcome.doubts.append(Doubt(cause, "Explain how the limit was met at those times.", PARTLY_CHECKED))
        return outcome

    def _opacity(self) -> list[Outcome]:
        own, measurements = self.limit.source or "", self.working.context.measurements
        monitors = [
            source.id
            for source in self.sources.values()
            if own in (source.id, source.cross_checks) and (source.id, OPACITY) in measurements
        ]
        self.has_new_terms |= bool(monitors)
        comparisons: list[tuple[str, Callable[[], Outcome]]] = [(x, partial(self._logged_opacity, x)) for x in monitors]
        if sets := measurements.get((own, OBSERVED)):
            comparisons.append((own, partial(self._observed_opacity, sets)))
        if not comparisons:
            raise InputError("", "its source has no opacity readings")
        return self._each(comparisons)

    def _logged_opacity(self, source: str) -> Outcome:
        series = self._kept(source, OPACITY)
        assert isinstance(series, Series)
        self.working.steps += series.steps
        return self._log(source, series)

    def _observed_opacity(self, sets: Sequence[Observation]) -> Outcome:
        outcome = compare_observed(self.working, self.limit, sets, self.allowed)
        if not self.has_new_terms:
            seen = next(item for item in self.result.opacity if item.source == self.limit.source)
            highest = replace(outcome.compared[0], value=seen.figures["max_pct"])
            outcome.compared = [highest, Compared("The mean", seen.figures["mean_pct"], counts=False)]
            outcome.figures = {"exceedances": sum(exceeds(value, self.allowed) for value in seen.details["averages"])}
        return outcome
