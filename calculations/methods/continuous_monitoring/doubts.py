"""Warnings about readings that may not be real measurements, such as fault codes. No warning changes a figure."""

import numpy as np

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.result import NOTE, WARNING
from calculations.methods.continuous_monitoring.readings import Flags, Floats
from calculations.methods.continuous_monitoring.timeline import Timeline
from calculations.readers.monitor import running_totals
from calculations.readers.monitor.fault_codes import codes_in
from calculations.readers.monitor.settings import FLOW, channel_of
from calculations.tables.faults import counted
from factors.numbers import display, plain
from factors.substances import label

SPIKE_TIMES_MEDIAN = 50
MATERIAL_SHARE = 0.01


def check_codes(context: Context, timeline: Timeline, channel: str, heading: str, running: Floats) -> None:
    """Warn if a column holds numbers that look like a logger's fault codes."""
    values = np.where(running == 0, np.nan, timeline.values[channel])
    if codes := codes_in(values):
        coded = np.isin(values, codes)
        written, intervals = " or ".join(map(plain, codes)), counted(timeline.intervals(coded), "interval")
        message = (
            f"“{heading}” reads {written} in {intervals}, from {timeline.place(int(coded.argmax()), channel)}, and we "
            "counted that as a real reading. If the value is a logger's code for a fault, list it under codes that "
            "mean no reading. Otherwise explain why the reading is real."
        )
        context.add_finding(finding_kinds.SPIKES, message, field="no_reading")


def check_running_total(context: Context, timeline: Timeline, channel: str, heading: str, substance: str = "") -> None:
    """Warn if a column looks like a running total but was read as one value per interval."""
    if running_totals.looks_like_one(timeline.readings(channel), heading, may_rise_steadily=channel == FLOW):
        advice = "mark the column as a running total" if substance else "export each interval's own flow"
        message = (
            f"“{heading}” counts up as a running total does, but we read each row as the figure for one interval. If "
            f"the column is a running total, {advice}. Otherwise explain why the figures are right."
        )
        context.add_finding(
            finding_kinds.UNIT_DIFFERS, message, field="mass" if substance else FLOW, substance=substance
        )


def stand_apart_from_zero(values: Floats) -> bool:
    """Whether the readings stay well above zero, so that a zero is suspect. False for a column such as 0, 1, 0, 2."""
    if not len(positive := values[values > 0][:200_000]):
        return False
    low, usual = np.percentile(positive, [5, 50])
    places = next((n for n in range(6) if np.allclose(positive, positive.round(n), rtol=1e-9, atol=0)), 6)
    return bool(low >= 0.1 * usual and (low >= 5 * 10.0**-places or low == positive.max() > 1))


def check_zeros(context: Context, timeline: Timeline, channel: str, heading: str, zeros: Flags, why: str) -> None:
    """Warn if a channel reads zero for a significant time while the plant ran.

    `zeros` marks those pieces of the timeline. `why` is the phrase that tells the user how we know that the plant ran.
    """
    hours = float(timeline.hours[zeros].sum())
    if hours > MATERIAL_SHARE * timeline.hours[timeline.values[channel] > 0].sum():
        place = timeline.place(int(zeros.argmax()), channel)
        message = (
            f"“{heading}” reads zero for {display(hours)} h {why}, from {place}. We counted no emission for that "
            "time. If the instrument had failed, tick “Zeros are gaps”. Otherwise explain why the zeros are real."
        )
        context.add_finding(finding_kinds.ZEROS_WHILE_RUNNING, message, field="zeros_are_gaps")


def check_stopped(
    context: Context, timeline: Timeline, substance: str, rate_kg_h: Floats, stopped: Flags, kg: float
) -> None:
    """Add a finding if the log shows emissions while the plant was stopped. Those emissions are not counted."""
    if (uncounted := stopped & (rate_kg_h > 0)).any():
        lost_kg = float((rate_kg_h * timeline.hours)[uncounted].sum())
        material = lost_kg > MATERIAL_SHARE * kg
        message = (
            f"{label(substance)}: {counted(timeline.intervals(uncounted), 'interval')} in which the plant was stopped "
            f"have readings, from {timeline.place(int(uncounted.argmax()), channel_of(substance))}. Their "
            f"{display(lost_kg, 3)} kg is not counted.{' Correct the log, or explain why it is right.' * material}"
        )
        context.add_finding(
            finding_kinds.READINGS_WHILE_STOPPED.at(WARNING if material else NOTE),
            message,
            field="running",
            substance=substance,
        )


def check_spikes(
    context: Context, timeline: Timeline, substance: str, rate_kg_h: Floats, valid: Flags, measured_kg: Floats
) -> None:
    """Warn if rates far above the median make up a significant share of the measured mass."""
    if not len(emitting := rate_kg_h[valid & (rate_kg_h > 0)]):
        return
    spikes = valid & (rate_kg_h > SPIKE_TIMES_MEDIAN * np.median(emitting, overwrite_input=True))
    share = float(measured_kg[spikes].sum() / measured_kg.sum())
    if share > MATERIAL_SHARE and not any(finding.field == "no_reading" for finding in context.findings):
        message = (
            f"{label(substance)}: {counted(timeline.intervals(spikes), 'interval')} over {SPIKE_TIMES_MEDIAN} times "
            f"the usual rate, from {timeline.place(int(spikes.argmax()), channel_of(substance))}, make "
            f"{display(100 * share, 3)} % of what was measured. If these readings are a logger's fault codes, list "
            "them under codes that mean no reading. Otherwise explain why they are real."
        )
        context.add_finding(finding_kinds.SPIKES, message, field="file", substance=substance)
