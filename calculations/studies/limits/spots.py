"""Compares a discharge's samples, or a stack test's runs, with a limit."""

import datetime
from dataclasses import replace
from itertools import pairwise
from statistics import median

import numpy as np

from calculations.core.dates import DAY_S
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.result import NOTE, WARNING
from calculations.document.limits import Limit
from calculations.equations.kept_readings import Floats, Spot, Spots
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
    ranked,
    snapped,
    stretches,
)
from calculations.studies.limits.windows import HOUR_S, block_windows, rolling_windows
from calculations.tables.faults import counted, some
from calculations.working import Working
from factors.numbers import display, exceeds

# Unless the limit says how often to sample, a gap is this many times the usual spacing, within these numbers of days.
# It passes over a sample that is a fortnight late in a monthly round, and catches one that is missed.
GAP_TIMES_USUAL, MIN_GAP_DAYS, MAX_GAP_DAYS = 1.75, 7, 120


def compare_runs(working: Working, limit: Limit, runs: Spots, allowed: float) -> Outcome:
    """Compare a test's runs with a limit. The mean decides, unless the limit is on short averages or a percentile."""
    values, lows, highs = _bounds(runs.results, allowed)
    if not limit.is_statistical or (limit.averaging_s or 0) > HOUR_S:
        unit = limit.measured.unit
        mean = working.mean("The mean of the runs", [named(x.value, x.name, unit) for x in runs.results], unit)
        mean = float(snapped(np.array(float(mean)), allowed))
        compared = [Compared("The mean of the runs", mean, True), Compared("The highest run", values.max(), False)]
        if limit.averaging_s and not (exceeds(mean, allowed) and (limit.percentile or 100) == 100):
            raise InputError(
                "", f"a stack test cannot show a {limit.average_name}. The runs' mean is {display(mean)} {unit}"
            )
        return Outcome(compared, at_most=float(snapped(highs.mean(), allowed)))
    working.note("Runs", "A test has no continuous readings, so each run is taken as one average.")
    values = _proven(values, lows, allowed)
    cause = f"only the test's {counted(len(values), 'run')} could be checked"
    return Outcome(
        [deciding(working, limit, values, "run", allowed)],
        replace(_each(working, runs.results, values, "run"), ticks=[]),
        [Doubt(cause, "To check all of the running time, add a monitor's log.", PARTLY_CHECKED.at(NOTE))],
        coverage=f"O{cause[1:]}.",
        each_counts=(limit.percentile or 100) == 100,
        at_most=ranked(highs, limit),
    )


def compare_samples(working: Working, limit: Limit, kept: Spots, allowed: float) -> Outcome:
    """Compare samples, or their averages, with a limit. Report the long stretches that have no sample."""
    period, samples = working.context.period, sorted(kept.results, key=lambda spot: spot.date or datetime.date.max)
    if limit.is_statistical and (
        outside := [s for s in samples if s.date and not period.start <= s.date <= period.end]
    ):
        working.note("Left out", f"These are from outside the period: {some([spot.name for spot in outside], 20)}.")
        if not (samples := [spot for spot in samples if spot not in outside]):
            raise InputError("", "its source has no sample in the period")
    values, lows, highs = _bounds(samples, allowed)
    doubts, noun = list[Doubt](), "sample"
    results = _each(working, samples, values, noun)
    if limit.averaging_s:
        noun = limit.average_name
        results, (values, lows, highs) = _averaged(working, limit, results, np.array([values, lows, highs]), allowed)
    if limit.is_statistical:
        if (lows < highs).any():
            rule = "A non-detect never makes the limit exceeded. The limit is met only if it would be met with every"
            working.note("Non-detects", f"{rule} non-detect at its detection limit.")
        values = _proven(values, lows, allowed)
        results = replace(results, values=values)
    by_mean = not limit.is_statistical and limit.measured.unit == "kg/h"
    if by_mean and (above := int((values > allowed).sum())):
        advice = "If the limit applies to each sample, enter 100 as its percentile. Otherwise explain the loads."
        doubts.append(Doubt(f"the load of {counted(above, 'sample')} is above the limit", advice, READINGS_ABOVE))
    compared = [] if by_mean else [deciding(working, limit, values, noun, allowed)]
    each_counts = not by_mean and (limit.percentile or 100) == 100
    outcome = Outcome(compared, results, doubts, each_counts=each_counts, at_most=ranked(highs, limit))
    _account_for_days(working, limit, samples, outcome)
    return outcome


def _bounds(spots: list[Spot], allowed: float) -> tuple[Floats, Floats, Floats]:
    """Each result as it is counted, and the least and the most that it can be."""
    rows = [
        (s.value, s.value, s.value) if s.detection_limit is None else (s.value, 0, s.detection_limit) for s in spots
    ]
    values, lows, highs = snapped(np.nan_to_num(np.array(rows, float), nan=np.inf, posinf=np.inf), allowed).T
    return values, lows, highs


def _proven(values: Floats, lows: Floats, allowed: float) -> Floats:
    """Leave out the non-detects of any value that only its non-detects put above the limit."""
    return np.where((values > allowed) & (lows <= allowed), lows, values)


def _each(working: Working, spots: list[Spot], values: Floats, noun: str) -> Results:
    period = working.context.period
    days = np.array([(spot.date - period.start).days if spot.date else np.nan for spot in spots], float)
    names = [spot.name + ("" if spot.detection_limit is None else ", below its detection limit") for spot in spots]

    def when(second: float) -> str:
        return str(period.start + datetime.timedelta(days=second // DAY_S))

    starts_s, span_s = days * DAY_S, period.days * DAY_S
    return Results(
        noun, values, starts_s, starts_s + DAY_S, span_s, when, date_ticks(period), names=names, in_days=True
    )


def _averaged(working: Working, limit: Limit, each: Results, rows: Floats, allowed: float) -> tuple[Results, Floats]:
    """Average each row of `rows`, which has a column for each sample, over the limit's windows."""
    window_s, count = limit.averaging_s or 0, working.context.period.days
    if window_s % DAY_S:
        raise InputError("", f"samples have only dates, so they cannot show an average over {length(window_s)}")
    if np.isnan(each.starts_s).any():
        raise InputError("", "some samples have no date, so they cannot be averaged. Give each sample's date")
    if (size := window_s // DAY_S) > count:
        raise InputError("", f"the averaging time of {length(window_s)} is longer than the report's period")
    windows = rolling_windows(count, size) if limit.rolling else block_windows(count, size, DAY_S)
    days = (each.starts_s // DAY_S).astype(np.int64)
    taken = windows.sums(np.bincount(days, minlength=count).astype(float))
    sampled = taken > 0
    means = np.array(
        [windows.sums(np.bincount(days, row, count).astype(float))[sampled] / taken[sampled] for row in rows]
    )
    how = "end on each day, and lie wholly within the period" if limit.rolling else "start on the period's first day"
    working.note("Averages", f"Each is the plain mean of the samples in {length(window_s)}. The averages {how}.")
    starts_s, ends_s = (edge[sampled].astype(float) * DAY_S for edge in (windows.first, windows.stop))
    empty = np.column_stack([windows.first, windows.stop])[~sampled & (size > 1 and not limit.rolling)]
    averaged = replace(each, noun=limit.average_name, starts_s=starts_s, ends_s=ends_s, names=None)
    return replace(averaged, gaps_s=empty.astype(float) * DAY_S, rolling=limit.rolling), snapped(means, allowed)


def _longest_gap_days(working: Working, limit: Limit, days: list[int]) -> float:
    title = "Longest time between samples"
    if limit.max_sample_gap:
        return working.given(title, limit.max_sample_gap, "d")
    usual = median(np.diff(days).tolist()) if days[1:] else MAX_GAP_DAYS
    why = f"None given: {GAP_TIMES_USUAL} times the usual spacing, but from {MIN_GAP_DAYS} to {MAX_GAP_DAYS} days."
    return working.default(title, min(max(GAP_TIMES_USUAL * usual, MIN_GAP_DAYS), MAX_GAP_DAYS), "d", why)


def _account_for_days(working: Working, limit: Limit, samples: list[Spot], outcome: Outcome) -> None:
    assert outcome.results
    period, is_stated = working.context.period, limit.is_statistical or limit.max_sample_gap
    if undated := sum(spot.date is None for spot in samples):
        cause = f"{counted(undated, 'sample')} {'has' if undated == 1 else 'have'} no date, so gaps cannot be found"
        outcome.coverage = f"{cause}."
        outcome.doubts.append(Doubt(cause, "Give each sample's date.", PARTLY_CHECKED if is_stated else None))
        return
    dates = {spot.date for spot in samples if spot.date and period.start <= spot.date <= period.end}
    days = sorted((date - period.start).days for date in dates)
    longest, edges = _longest_gap_days(working, limit, days), [-1, *days, period.days]
    unchecked = np.zeros(period.days, bool)
    for before, after in pairwise(edges):
        unchecked[before + 1 : after] = after - before > longest or not days
    for start, end in (outcome.results.gaps_s // DAY_S).astype(int):
        unchecked[start:end] = True
    outcome.results = replace(outcome.results, gaps_s=stretches(unchecked).astype(float) * DAY_S)
    outcome.figures["unchecked_d"] = missed = working.value(
        "Days in long stretches with no sample", unchecked.sum(), "d"
    )
    outcome.coverage = f"The period has {counted(len(samples), 'sample')}, and no long stretch without one."
    if missed:
        cause = f"{missed:.0f} of the period's {period.days} days are in long stretches with no sample"
        outcome.coverage = f"{cause}."
        advice = "Add the missing samples, or explain why none was needed, such as when nothing was discharged."
        outcome.doubts.append(Doubt(cause, advice, PARTLY_CHECKED.at(WARNING if is_stated else NOTE)))
