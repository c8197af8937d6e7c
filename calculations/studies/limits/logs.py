"""Compares a monitor's readings with a limit."""

import numpy as np

from calculations.core.dates import moment, seconds_of
from calculations.core.errors import InputError
from calculations.core.result import NOTE, WARNING
from calculations.document.limits import Limit
from calculations.equations.kept_readings import Series
from calculations.studies.limits.chart import date_ticks
from calculations.studies.limits.outcome import (
    PARTLY_CHECKED,
    READINGS_ABOVE,
    Compared,
    Doubt,
    Outcome,
    Results,
    deciding,
    length,
    snapped,
    stretches,
)
from calculations.studies.limits.windows import (
    HOUR_S,
    MIN_VALID_SHARE,
    Averages,
    Windows,
    averages_of,
    block_windows,
    rolling_windows,
)
from calculations.tables.faults import counted
from calculations.working import Working
from factors.numbers import display_apart

# A tag's times may wander by this much before its readings are too far apart for an average.
_SPACING_TOLERANCE = 1.25
MEAN_OF_READINGS = "The mean of the readings"


def compare_log(working: Working, limit: Limit, series: Series, allowed: float) -> Outcome:
    """Compare the limit's averages with the limit. With no averaging time or percentile, the period's mean decides."""
    if not series.valid_s.any():
        raise InputError("", "its source's log has no usable reading while the plant ran")
    noun, by_mean = limit.average_name or "reading", not (limit.averaging_s or limit.percentile)
    windows = _windows(working, limit, series, allowed)
    found = averages_of(series, windows, allowed, MIN_VALID_SHARE if limit.averaging_s else 0)
    if not len(found.values):
        cause = f"no {noun} has readings for {100 * MIN_VALID_SHARE:.0f} % of its running time"
        raise InputError("", cause + _some_above(series, allowed))
    outcome = Outcome([], _results(working, series, found, noun, limit.rolling), is_continuous=True)
    outcome.each_counts = not by_mean and (limit.percentile or 100) == 100
    if by_mean:
        _by_mean(working, limit, series, found, allowed, outcome)
    else:
        outcome.compared.append(deciding(working, limit, found.values, noun, allowed))
    _account_for_time(working, series, found, outcome, NOTE if by_mean else WARNING)
    if limit.rolling and (limit.averaging_s or 0) > HOUR_S:
        outcome.coverage += " Averages that would begin before the period are not calculated."
    if limit.rolling and limit.averaging_s == series.interval_s:
        cause = f"the readings are {length(series.interval_s)} apart, so the averages between them are unknown"
        outcome.doubts.append(Doubt(cause, "Export the log at a shorter interval.", PARTLY_CHECKED))
    return outcome


def _some_above(series: Series, allowed: float) -> str:
    above = int((snapped(series.values, allowed) > allowed).sum())
    return f". The log is above the limit in {counted(above, 'interval')}" if above else ""


def _windows(working: Working, limit: Limit, series: Series, allowed: float) -> Windows:
    count, interval_s = len(series.values), series.interval_s
    if (window_s := limit.averaging_s) is None:
        return block_windows(count, 1, interval_s)
    apart_s = series.spacing_s if series.spacing_s > _SPACING_TOLERANCE * window_s else interval_s
    if apart_s > window_s or window_s % interval_s:
        cause = "is longer than" if apart_s > window_s else "does not divide evenly into"
        raise InputError(
            "",
            f"the log's interval of {length(apart_s)} {cause} the averaging time of {length(window_s)}"
            f"{_some_above(series, allowed)}. Export the log at a shorter interval",
        )
    if window_s > count * interval_s + HOUR_S:
        raise InputError("", f"the averaging time of {length(window_s)} is longer than the report's period")
    size = min(round(window_s / interval_s), count)
    how = (
        f"An average of the last {length(window_s)} is taken every {length(interval_s)} while the plant runs. Averages "
        "that would begin before the period are not calculated."
        if limit.rolling
        else f"The blocks of {length(window_s)} start at the period's first midnight. A shorter last block counts."
    )
    working.note(
        "Averages",
        f"{how} Time when the plant was stopped is left out. An average needs readings for "
        f"{100 * MIN_VALID_SHARE:.0f} % of its running time, unless it would be above the limit even with "
        "zero for its gaps.",
    )
    if limit.rolling:
        return rolling_windows(count, size)
    return block_windows(count, size, interval_s, series.clock_changes)


def _results(working: Working, series: Series, found: Averages, noun: str, rolling: bool) -> Results:
    period, interval_s = working.context.period, series.interval_s

    def when(second: float) -> str:
        shift_s = next(shift_s for at_s, shift_s in reversed(series.clock_changes) if at_s <= second)
        return moment(seconds_of(period.start) + round(second) + shift_s)

    starts_s, ends_s, gaps_s = (
        at.astype(float) * interval_s for at in (found.first, found.stop, stretches(found.unchecked_s > 0))
    )
    span_s = len(series.values) * interval_s
    return Results(noun, found.values, starts_s, ends_s, span_s, when, date_ticks(period), gaps_s, rolling=rolling)


def _by_mean(working: Working, limit: Limit, series: Series, found: Averages, allowed: float, outcome: Outcome) -> None:
    mean = float(snapped(np.average(series.values, weights=series.valid_s, keepdims=True), allowed)[0])
    rows, unit = f"{counted(len(found.values), 'interval')} with a reading", limit.measured.unit
    mean = working.sum_of_rows(MEAN_OF_READINGS, "Σ(reading × time run) / Σ time run", rows, mean, unit)
    outcome.compared.append(Compared(MEAN_OF_READINGS, mean, counts=True))
    if above := int((found.values > allowed).sum()):
        highest = display_apart(float(found.values.max()), allowed)[0]
        cause = f"{counted(above, 'reading')} {'is' if above == 1 else 'are'} above the limit, up to {highest} {unit}"
        advice = "Enter the licence's averaging time, or explain why only the period's mean matters."
        outcome.doubts.append(Doubt(cause, advice, READINGS_ABOVE))


def _account_for_time(working: Working, series: Series, found: Averages, outcome: Outcome, level: str) -> None:
    running_s, unchecked_s = float(series.running_s.sum()), float(found.unchecked_s.sum())
    running = working.value("Running time", running_s / HOUR_S, "h", "This includes any time that the log leaves out.")
    unchecked = working.value("Time not checked", unchecked_s / HOUR_S, "h", "No reading, or too few for an average.")
    share_pct = working.calculate("Share not checked", 100 * unchecked / running, "%")
    outcome.figures |= {"running_h": running, "unchecked_h": unchecked, "unchecked_pct": share_pct}
    outcome.coverage = f"All {length(running_s)} of the running time was checked."
    if unchecked_s:
        cause = f"{length(unchecked_s)} ({display_apart(share_pct, 100, 3)[0]} %) of the running time was not checked"
        outcome.coverage = f"{cause}."
        if found.too_few:
            outcome.coverage += f" Averages with too few readings to count: {found.too_few:,}."
        if found.too_few_above:
            cause += f", and {counted(found.too_few_above, 'average')} with too few readings to count would be above it"
            outcome.coverage += f" Of those, {found.too_few_above:,} would be above the limit."
        advice = "Add the missing readings, or explain how the limit was met in that time."
        outcome.doubts.append(Doubt(cause, advice, PARTLY_CHECKED.at(level)))
    if series.assumed_stopped_s > 1e-3:
        outcome.figures["assumed_stopped_h"] = series.assumed_stopped_s / HOUR_S
        cause = f"{length(round(series.assumed_stopped_s))} with no reading is assumed to be stopped time"
        outcome.coverage += f" Another {cause}, as the source's rule for gaps says."
        advice = "If the plant ran in that time, change “Gaps count as” on the source."
        outcome.doubts.append(Doubt(cause, advice, PARTLY_CHECKED.at(NOTE)))
