"""Adds up each interval's rate to give the period's mass, and fills the gaps in the data."""

from typing import Any

import numpy as np

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.months import READINGS, Shape
from calculations.core.result import NOTE, WARNING
from calculations.method import Emission
from calculations.methods.continuous_monitoring.doubts import (
    MATERIAL_SHARE,
    SPIKE_TIMES_MEDIAN,
    check_spikes,
    check_stopped,
)
from calculations.methods.continuous_monitoring.timeline import Timeline
from calculations.tables.faults import counted, some
from calculations.working import Working
from factors.numbers import display, display_apart, without_noise
from factors.substances import label

__all__ = ["IDLE", "IDLE_WITHOUT_ROW", "MATERIAL_SHARE", "MEAN", "SPIKE_TIMES_MEDIAN", "summed"]

# Gaps count as running at the mean rate, as stopped, or as stopped only where the log has no row.
MEAN, IDLE, IDLE_WITHOUT_ROW = "mean", "idle", "idle-without-row"
# Below this availability, the gaps need an explanation. The NPI manuals set no figure, so this is Stackledger's own.
USUAL_AVAILABILITY_PCT = 90
MAX_BARS = 366
LONGEST_LISTED = 5


def summed(
    line: Working, timeline: Timeline, substance: str, rate_kg_h: Any, running: Any, gaps: str | None
) -> Emission:
    """Add up one substance's measured mass, fill the gaps, and check the data's availability.

    `rate_kg_h` is the rate while running, and `running` is the share of each interval in which the plant ran. Both are
    NaN where unknown.
    """
    interval_h, name = timeline.clock.interval_s / 3600, label(substance)
    stopped = running == 0
    valid = ~np.isnan(rate_kg_h) & (running > 0)
    measured, blank_h, valid_h = _measured(timeline, rate_kg_h, running, valid)
    absent_h = round(3600 * (timeline.count * interval_h - float(timeline.hours.sum()))) / 3600
    gap_h = float(blank_h.sum()) + absent_h
    filled_h = float(blank_h.sum()) if gaps == IDLE_WITHOUT_ROW else gap_h
    with_reading, idle, blank = map(timeline.intervals, (valid, stopped, ~valid & ~stopped))
    line.note(
        "Intervals",
        f"In the period: {timeline.count:,}. With a reading: {with_reading:,}. Stopped: {idle:,}. "
        f"With a row and no reading: {blank:,}. With no row: {round(absent_h / interval_h):,}.",
    )
    if gap_h and not valid_h:
        advice = "Check its column, the running column, and which statuses are listed as valid."
        raise InputError("file", f"{name} has no reading while the plant ran. {advice}")
    rows = f"{counted(with_reading, 'interval')} with a reading in {some(timeline.labels)}"
    kg = line.sum_of_rows("Measured", "Σ(rate × hours run)", rows, measured.sum(), "kg", cite(NPI_UREA, "Eq. 6"))
    valid_h, gap_h = line.sum_of_rows("Valid hours", "Σ hours run", rows, valid_h, "h"), named(gap_h, "Gaps", "h")
    mean = float(kg / valid_h) if valid_h else 0.0
    availability = line.calculate("Availability", 100 * valid_h / (valid_h + gap_h) if gap_h else 100, "%")
    fill_kg_h = 0.0 if gaps == IDLE else mean
    filled = _filled(line, kg, valid_h, named(filled_h, "Gaps", "h"), gaps) if filled_h else named(0, "Filled in", "kg")
    total = line.calculate("Emission", kg + filled, "kg")
    filled_pct = 100 * filled / total if total else 0.0
    if gap_h:
        counts = (
            "The gaps count as stopped."
            if gaps == IDLE
            else f"{display(filled_pct, 3)} % of the emission is filled in."
        )
        low = without_noise(availability) < USUAL_AVAILABILITY_PCT
        shown = display_apart(availability, USUAL_AVAILABILITY_PCT if low else 100, 4)[0]
        message = f"{name}: there is no reading for {display(gap_h)} h, so availability is {shown} %. {counts}"
        advice = " Add the missing data, or explain why the figure is reliable." if low else ""
        if low and gaps is None:
            advice += " If the plant was stopped, choose that under “Gaps count as”."
        line.context.add_finding(
            finding_kinds.DATA_GAPS.at(WARNING if low else NOTE), message + advice, field="gaps", substance=substance
        )
    check_stopped(line.context, timeline, substance, rate_kg_h, stopped, kg)
    check_spikes(line.context, timeline, substance, rate_kg_h, valid, measured)
    line.months = _months(timeline, measured, blank_h, fill_kg_h, gaps)
    figures = {"rate_kg_h": mean, "availability_pct": availability, "filled_pct": filled_pct}
    details = {
        "series": _series(timeline, measured, blank_h, fill_kg_h, gaps),
        "gaps": timeline.gaps(valid | stopped, LONGEST_LISTED),
    }
    return Emission(substance, total, line, figures, details)


def _measured(timeline: Timeline, rate_kg_h: Any, running: Any, valid: Any) -> tuple[Any, Any, float]:
    """Return each piece's measured mass, each piece's hours run with no reading, and the total hours with a reading."""
    run_h = np.where(np.isnan(running), 1, running) * timeline.hours
    valid_h = float(run_h[valid].sum())
    measured_kg = np.multiply(rate_kg_h, run_h, out=np.zeros(len(run_h)), where=valid)
    run_h[valid] = 0
    return measured_kg, run_h, valid_h


def _filled(line: Working, kg: float, valid_h: float, gap_h: float, gaps: str | None) -> float:
    if gaps == IDLE:
        return line.value("Filled in", 0, "kg", f"The {display(gap_h)} h of gaps count as stopped.")
    mean = line.calculate("Mean rate while running", kg / valid_h, "kg/h")
    if gaps is None:
        line.default("Rate in the gaps", mean, "kg/h", "The mean rate, as no other rule was chosen.")
    return line.calculate("Filled in", mean * gap_h, "kg")


def _months(timeline: Timeline, measured: Any, blank_h: Any, fill_kg_h: float, gaps: str | None) -> Shape:
    """Give each month its measured mass as its own, and what is filled in for its gaps as spread."""
    gap_h = timeline.by_month(blank_h)
    if gaps != IDLE_WITHOUT_ROW:
        logged_s = (3600 * timeline.by_month(timeline.hours)).round()
        gap_h += np.maximum(np.diff(timeline.month_edges) * timeline.clock.interval_s - logged_s, 0) / 3600
    months = timeline.working.context.period.months
    own, filled = (
        dict(zip(months, kg.tolist(), strict=True)) for kg in (timeline.by_month(measured), gap_h * fill_kg_h)
    )
    return Shape(READINGS, own, {month: kg for month, kg in filled.items() if kg})


def _series(timeline: Timeline, measured: Any, blank_h: Any, fill_kg_h: float, gaps: str | None) -> dict[str, Any]:
    """Build the chart's data: one bar a day, or one bar an hour for a short period."""
    interval_s = timeline.clock.interval_s
    lengths = (3600, 86_400 * -(-timeline.count * interval_s // (86_400 * (MAX_BARS + 1))))
    step_s = next(
        (s for s in lengths if s >= interval_s and not s % interval_s and timeline.count * interval_s <= s * MAX_BARS),
        lengths[1],
    )
    per_bar = step_s // interval_s
    bars = max(round(timeline.count / per_bar), 1)
    bar = timeline.slots // per_bar
    bar[bar >= bars] = bars - 1
    sizes = np.diff([*range(0, bars * per_bar, per_bar), timeline.count])
    blank_h = np.bincount(bar, blank_h, bars)
    gap_h = blank_h + (sizes * interval_s - (3600 * np.bincount(bar, timeline.hours, bars)).round()) / 3600
    return {
        "step_h": step_s / 3600,
        "measured_kg": np.bincount(bar, measured, bars).tolist(),
        "filled_kg": ((blank_h if gaps == IDLE_WITHOUT_ROW else gap_h) * fill_kg_h).tolist(),
        "gap_h": gap_h.tolist(),
    }
