"""Keeps a monitor's readings in each licence limit's terms: dry, at standard conditions and at its oxygen level."""

import re
from dataclasses import dataclass

import numpy as np

from calculations.core.errors import InputError
from calculations.document.limits import OXYGEN_IN_AIR_PCT, Measured
from calculations.equations.kept_readings import OPACITY, Series, at_reference_oxygen, keep
from calculations.equations.stack_gas import DRY, WET
from calculations.methods.continuous_monitoring.declared import MonitorInputs
from calculations.methods.continuous_monitoring.rates import condition, mg_nm3_per_unit, to_standard_ratio
from calculations.methods.continuous_monitoring.readings import Flags, Floats
from calculations.methods.continuous_monitoring.timeline import Timeline
from calculations.methods.continuous_monitoring.totals import IDLE, IDLE_WITHOUT_ROW
from calculations.readers.monitor.settings import FLOW, OXYGEN, RUNNING, channel_of
from calculations.working import Working
from factors.numbers import display
from factors.units import VOLUME, Quantity, parse_unit


@dataclass(frozen=True)
class LimitReadings:
    """`running` is the share of each piece of the timeline in which the plant ran, or NaN if that is unknown."""

    source: MonitorInputs
    timeline: Timeline
    running: Floats

    def keep_substance(self, line: Working, substance: str, logged: Floats, rate_kg_h: Floats) -> None:
        """Keep what the limits on a substance need. `logged` is its column before any oxygen correction is undone."""

        def readings(working: Working, measured: Measured) -> Series:
            if measured.unit == "kg/h":
                working.note("Readings", "Each interval's rate while running, as in the source's own working.")
                return self._series(rate_kg_h, channel_of(substance))
            return self._series(self._mg_nm3(working, substance, logged, measured.oxygen_pct), channel_of(substance))

        keep(line.context, self.source, substance, ("kg/h", "mg/Nm3"), readings)

    def keep_opacity(self, read: Working) -> None:
        """Keep the opacity column if a limit needs it. `read` is the working of how the log was read."""

        def readings(working: Working, _: Measured) -> Series:
            values = self.timeline.values[OPACITY]
            working.steps += read.steps
            working.note("Readings", f"From “{self.source.opacity}”, in %. A reading above 100 % is a gap.")
            faulty = (values > 100) | ((values == 0) & self.source.zeros_are_gaps)
            return self._series(np.where(faulty, np.nan, values), OPACITY)

        keep(read.context, self.source, OPACITY, ("%",), readings)

    def _mg_nm3(self, working: Working, substance: str, logged: Floats, reference_pct: float | None) -> Floats:
        source = self.source
        if (given := source.concentration.get(substance)) is None:
            raise InputError("", "its source logs the mass, and not the concentration")
        title = f"One unit of “{given.column}”"
        scale: Floats | float
        if parse_unit(given.unit).per == VOLUME:
            scale = working.given(title, Quantity.of(1, given.unit), "mg/m3")
            scale = scale / to_standard_ratio(source, working, self.timeline)
        else:
            scale = working.value(title, mg_nm3_per_unit(source, working.context, substance), "mg/Nm3")
        if is_wet := source.concentration_basis == WET:
            scale = scale / self._dry_share(working, "concentration")
        measured: Floats = self.timeline.values[channel_of(substance)] * scale
        logged_pct = source.oxygen.reference.to("%") if source.oxygen else None
        is_corrected = substance in source.corrected_substances()
        if reference_pct is None:
            if is_corrected:
                working.note("Oxygen", "The limit has no reference oxygen level, so the log's correction is undone.")
            return measured
        air, level = OXYGEN_IN_AIR_PCT, display(reference_pct)
        if is_corrected and logged_pct is not None and not is_wet:
            how = f"The log is corrected to {display(logged_pct)} % oxygen"
            more = f", so each reading is multiplied by ({air} − {level}) / ({air} − {display(logged_pct)})."
            working.note("Oxygen", how + (", as the limit is." if logged_pct == reference_pct else more))
            return np.asarray(at_reference_oxygen(logged * scale, logged_pct, reference_pct))
        oxygen_pct = self._dry_oxygen_pct(working)
        working.note(
            f"Concentration at {level} % oxygen",
            f"C × ({air} − {level}) / ({air} − O₂), in each interval, with O₂ from “{source.oxygen_column}”. An "
            "interval is a gap if its O₂ is missing, is zero, or is as high as that of air.",
        )
        return np.asarray(at_reference_oxygen(measured, oxygen_pct, reference_pct))

    def _dry_share(self, working: Working, what: str) -> Floats:
        why = f"its source logs the {what} in wet gas, and has no moisture. Give the source's moisture"
        moisture = condition(self.source, working, self.timeline, "moisture", why)
        working.note(f"Dry {what}", f"The wet {what} / (1 − moisture / 100), in each interval.")
        return np.asarray(1 - moisture / 100)

    def _dry_oxygen_pct(self, working: Working) -> Floats:
        source = self.source
        if (heading := source.oxygen_column) is None:
            raise InputError("", "its source's oxygen is unknown. On the source, choose the column of measured oxygen")
        logged = self.timeline.values[OXYGEN]
        if np.max(logged, initial=0, where=logged < OXYGEN_IN_AIR_PCT) <= OXYGEN_IN_AIR_PCT / 100:
            raise InputError("", f"“{heading}” has no reading between 0.21 % and 20.9 %. Export the oxygen in %")
        stated = source.measured_oxygen.basis if source.measured_oxygen else None
        basis = stated or source.concentration_basis or DRY
        if not stated and re.search(f"(?i){DRY if basis == WET else WET}", " ".join(self.timeline.headings[OXYGEN])):
            raise InputError("", f"“{heading}” does not seem to be {basis}. Give the basis of the measured oxygen")
        dry = logged / self._dry_share(working, "oxygen") if basis == WET else logged
        return np.where((dry > 0) & (dry < OXYGEN_IN_AIR_PCT), dry, np.nan)

    def _series(self, values: Floats, channel: str) -> Series:
        timeline, valid = self.timeline, ~np.isnan(values) & (self.running > 0)
        clock_changes, run_share = timeline.clock_changes(), np.where(np.isnan(self.running), 1, self.running)
        running_s, assumed_stopped_s = self._running_s(run_share, valid, channel)
        means = timeline.seconds_by_interval(np.where(valid, values * run_share, 0))
        valid_s = timeline.seconds_by_interval(run_share * valid)
        np.divide(means, valid_s, out=means, where=valid_s > 0)
        means[valid_s <= 0] = 0
        spacing_s = timeline.spacing_s(channel)
        return Series(timeline.clock.interval_s, means, valid_s, running_s, spacing_s, assumed_stopped_s, clock_changes)

    def _running_s(self, run_share: Floats, valid: Flags, channel: str) -> tuple[Floats, float]:
        """Each interval's seconds that count as running, and all the seconds that the rule for gaps makes stopped."""
        timeline = self.timeline
        unknown_s = timeline.clock.interval_s - timeline.seconds_by_interval(np.ones(len(valid)))
        unknown_s += (running_s := timeline.seconds_by_interval(run_share))
        if self.source.gaps == IDLE:
            # Where the log itself shows that the plant ran, no rule for gaps makes that time stopped.
            shown = valid | (timeline.values.get(FLOW, 0) > 0) | (timeline.values.get(RUNNING, 0) > 0)
            running_s = timeline.seconds_by_interval(run_share * (shown | (timeline.values[channel] > 0)))
        elif self.source.gaps != IDLE_WITHOUT_ROW:
            return unknown_s, 0.0
        return running_s, float((unknown_s - running_s).sum())
