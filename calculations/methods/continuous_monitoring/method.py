"""A stack monitor's log, summed interval by interval."""

from collections.abc import Iterator
from dataclasses import asdict, replace

from calculations.core.dates import DAY_S
from calculations.core.errors import InputError
from calculations.core.result import MEASUREMENT
from calculations.equations.stack_gas import (
    pm10_from,
)
from calculations.method import Emission
from calculations.methods.continuous_monitoring import oxygen
from calculations.methods.continuous_monitoring.declared import MonitorInputs
from calculations.methods.continuous_monitoring.for_limits import LimitReadings
from calculations.methods.continuous_monitoring.rates import (
    mean_concentration,
    rate_from_concentration_kg_h,
    rate_from_mass_kg_h,
)
from calculations.methods.continuous_monitoring.running import check_readings, running_share
from calculations.methods.continuous_monitoring.timeline import Clock, Timeline
from calculations.methods.continuous_monitoring.totals import summed
from calculations.readers.bases import check_bases
from calculations.readers.monitor.log import read_log
from calculations.readers.monitor.settings import OXYGEN, Rules, channel_of
from calculations.working import Working
from factors.numbers import without_noise
from factors.units import TIME, parse_unit


class ContinuousMonitoring(MonitorInputs):
    title = "Continuous monitoring"
    guidance = (
        "Use this method where a stack has a monitor. You need the monitor's log, with the concentration and flow, or "
        "the mass, of each interval."
    )
    technique = MEASUREMENT

    def estimate(self, working: Working) -> Iterator[Emission]:
        substances = self.measured_substances()
        timeline = self._timeline(working)
        running = running_share(self, working, timeline)
        check_readings(self, working, timeline, running)
        for_limits = LimitReadings(self, timeline, running)
        if self.opacity:
            for_limits.keep_opacity(working)
        for substance in substances:
            line, channel = working.fork(), channel_of(substance)
            logged = timeline.values[channel]
            if self.oxygen and substance in self.corrected_substances():
                timeline.values[channel] = oxygen.undo(
                    line, timeline.values[channel], self.oxygen, timeline.values[OXYGEN]
                )
            if substance in self.mass:
                rate = rate_from_mass_kg_h(self, line, timeline, substance, running)
            else:
                rate = rate_from_concentration_kg_h(self, line, timeline, substance)
            emission = summed(line, timeline, substance, rate, running, self.gaps)
            emission.figures.update(mean_concentration(self, line, timeline, substance, running))
            for_limits.keep_substance(line, substance, logged, rate)
            del rate  # as long as the log, so it is not held beside the next substance's
            yield emission
            if substance == "pm" and "pm10" not in substances:
                yield pm10_from(emission, self.pm10_fraction)

    def _timeline(self, working: Working) -> Timeline:
        seconds = without_noise(self.interval.to("s"))
        if seconds % 1 or DAY_S % seconds:
            raise InputError("interval", f"{self.interval} does not divide a day into whole seconds. Correct it.")
        channels, context = self.channels(), working.context
        rules = Rules(no_reading=self.no_reading, gap_flags=self.gap_flags, ignored=self.ignored)
        if status := self.status:
            rules = replace(rules, status_columns=status.column, valid=status.valid, stopped=status.stopped)
        log = working.read(
            self.file,
            [self.settings("time", "stopped_words", "file_format"), channels, asdict(rules)],
            lambda opened: read_log(
                opened, self.time, channels, self.stopped_words, self.file_format, context.period, rules
            ),
            account=False,
        )
        if self.concentration:
            check_bases(context, log.facts["bases"], self.flow_basis, self.concentration_basis)
        headings = {key: log.facts["headings"][channel_of(key)] for key in self.measured_substances()}
        oxygen.check_headings(context, headings, self.oxygen, self.corrected_substances())
        working.given("Interval", self.interval, "h")
        clock = Clock(
            int(seconds),
            self.time_zone,
            self.time_marks,
            self.repeated_times,
            hold_s=self.hold.to("s") if self.hold else None,
            amounts=tuple(channel_of(key) for key, mass in self.mass.items() if parse_unit(mass.unit).per != TIME),
            running_totals=tuple(channel_of(key) for key, mass in self.mass.items() if mass.cumulative),
        )
        timeline = Timeline(working, log, clock)
        working.account(self.file, timeline.accounts)
        return timeline
