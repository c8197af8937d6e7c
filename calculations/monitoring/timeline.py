"""Puts a log's rows on the period's intervals: one row to an interval, whatever clock wrote them."""

import datetime
from dataclasses import dataclass
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np

from calculations.dates import DAY_S, moment, seconds_of
from calculations.errors import InputError
from calculations.files import Parsed
from calculations.result import NOTE, WARNING
from calculations.tables.faults import MOST_LISTED, counted
from calculations.working import Working
from factors.numbers import display

START, END = "start", "end"
# Every Australian state that has daylight saving changes its clocks at the same local times.
AUSTRALIAN_RULE = "Australia/Sydney"
_STEP_S = 1800


@dataclass(frozen=True)
class Clock:
    interval_s: int
    zone: str | None
    marks: str | None
    repeats: str | None


class Timeline:
    """`slots` are the period's intervals that have a row, in order. `values` has each channel's readings for them."""

    def __init__(self, working: Working, log: Parsed, clock: Clock) -> None:
        self.working, self.clock, self.labels = working, clock, log.facts["labels"]
        self.values = {name: log.columns[name].to_numpy() for name in log.columns.column_names}
        period = working.context.period
        self.first_s, last_s = seconds_of(period.start), seconds_of(period.end) + DAY_S
        offsets = self.values.pop("offset")
        utc, start, end = self._universal(self.values["seconds"], offsets, last_s)
        self.count = round((end - start) / clock.interval_s)
        self._check_spacing(utc)
        self.slots = self._slots(utc - start, has_24=log.facts["has_24"])
        self.values["utc"] = utc
        self._keep_period()
        self._merge_repeats()

    def place(self, index: int) -> str:
        return f"{self.labels[self.values['part'][index]]}, row {self.values['row'][index]}"

    def _take(self, which: Any) -> None:
        self.slots = self.slots[which]
        self.values = {name: column[which] for name, column in self.values.items()}

    def _universal(self, wall: Any, offsets: Any, last_s: int) -> tuple[Any, int, int]:
        """Each row's instant, and those at which the period starts and ends."""
        written, zone = ~np.isnan(offsets), self.clock.zone
        if zone is None and not written.any() and self._follows_daylight_saving(wall, last_s):
            zone = AUSTRALIAN_RULE
            self.working.note(
                "Clock", "The hour in which daylight saving ends is logged twice, so the clock is taken to follow it."
            )
        elif zone:
            self.working.note("Clock", f"Times are those of {zone}, with its daylight saving.")
        if zone is None:
            if not written.any():
                return wall, self.first_s, last_s
            if not written.all():
                message = (
                    f"{self.place(int(written.argmin()))}: other times have an offset from UTC, and this has "
                    "none. Choose the time zone."
                )
                raise InputError("file", message)
            if not offsets.any():
                message = (
                    "The times are in UTC, so the period is taken to start at midnight UTC. Choose the plant's "
                    "time zone."
                )
                self.working.context.find("utc-times", WARNING, message, field="time_zone")
            ends = offsets[[np.abs(wall - self.first_s).argmin(), np.abs(wall - last_s).argmin()]].astype(int)
            return wall - offsets.astype(np.int64), self.first_s - int(ends[0]), last_s - int(ends[1])
        table = self._offsets(zone, last_s)
        steps = self._steps(wall, table)
        shift = table[0][steps]
        twice = np.flatnonzero((table[0] > table[1])[steps])
        second = twice[self._is_second(wall[twice], self.values["part"][twice])]
        shift[second] = table[1][steps[second]]
        shift[written] = offsets[written]
        start, end = (edge - int(table[0][self._steps(edge, table)]) for edge in (self.first_s, last_s))
        return wall - shift, start, end

    def _offsets(self, zone: str, last_s: int) -> Any:
        """The zone's offset in each half hour around the period, the first and second time that a clock shows it."""
        base = datetime.datetime(1970, 1, 1, tzinfo=ZoneInfo(zone))
        times = [base + datetime.timedelta(seconds=s) for s in range(self.first_s - DAY_S, last_s + DAY_S, _STEP_S)]
        second = datetime.timedelta(seconds=1)
        return np.array(
            [[(t.replace(fold=fold).utcoffset() or 0 * second) // second for t in times] for fold in (0, 1)]
        )

    def _steps(self, wall: Any, table: Any) -> Any:
        return np.clip((wall - self.first_s + DAY_S) // _STEP_S, 0, table.shape[1] - 1)

    @staticmethod
    def _is_second(wall: Any, part: Any) -> Any:
        seen: dict[tuple[int, int], bool] = {}
        second = []
        for pair in zip(wall.tolist(), part.tolist(), strict=True):
            second.append(seen.get(pair, False))
            seen[pair] = not second[-1]
        return np.array(second, bool)

    def _follows_daylight_saving(self, wall: Any, last_s: int) -> bool:
        if self.clock.interval_s > 3600 or (np.diff(wall) > 0).all():
            return False
        table = self._offsets(AUSTRALIAN_RULE, last_s)
        steps, repeated = self._steps(wall, table), table[0] > table[1]
        inside, beside = wall[repeated[steps]], wall[(np.roll(repeated, 2) & ~repeated)[steps]]
        skipped = (table[0] < table[1])[steps].any()
        return len(set(inside)) < len(inside) and len(set(beside)) == len(beside) and not skipped

    def _check_spacing(self, utc: Any) -> None:
        """A wrong interval multiplies the whole figure."""
        parts = [(label, utc[self.values["part"] == part][:100_000], 20) for part, label in enumerate(self.labels)]
        for label, times, enough in [("the log", utc[:100_000], 3), *parts]:
            steps = np.diff(np.sort(times))
            if not len(steps := steps[steps > 0] / self.clock.interval_s):
                continue
            usual = float(np.median(steps))
            sparse = usual > 1.25 and len(steps) >= enough and (np.abs(steps / usual - 1) < 0.1).mean() > 0.8
            if usual < 0.75 or sparse:
                minutes = display(usual * self.clock.interval_s / 60)
                raise InputError("interval", f"The rows of {label} are {minutes} min apart. Make that the interval.")

    def _slots(self, elapsed: Any, *, has_24: bool) -> Any:
        interval = self.clock.interval_s
        # Times may sit anywhere within their intervals, and wander a little.
        turn = np.exp(2j * np.pi * (elapsed[:10_000] % interval) / interval).mean()
        phase = round(np.angle(turn) / (2 * np.pi) * interval) % interval
        early = interval - phase <= min(max(2, interval / 100), interval / 4)
        slots = (elapsed - (phase - interval * early) + interval // 2) // interval
        marks = self.clock.marks
        if marks is None and has_24:
            fits = [np.count_nonzero((slots >= shift) & (slots < self.count + shift)) for shift in (0, 1)]
            marks = END if fits[1] >= fits[0] else START
        why = "" if self.clock.marks else ", as the log has 24:00" if marks == END else ", as nothing else was chosen"
        self.working.note("Times", f"Each marks the {marks or START} of its interval{why}.")
        return slots - 1 if marks == END and (early or phase < interval / 2) else slots

    def _keep_period(self) -> None:
        outside = (self.slots < 0) | (self.slots >= self.count)
        if not outside.any():
            return
        times = self.values["seconds"][outside]
        span = " to ".join(dict.fromkeys(moment(time) for time in (times.min(), times.max())))
        if outside.all():
            raise InputError(
                "file", f"No row is in the period: the files run from {span}. Check the files and their dates."
            )
        message = (
            f"Left out {counted(len(times), 'row')} from outside the period ({span}). Check that the dates are right."
        )
        self.working.context.find("outside-period", NOTE, message, field="file")
        self._take(~outside)

    def _merge_repeats(self) -> None:
        if (np.diff(self.slots) > 0).all():
            return
        self._take(np.argsort(self.slots, kind="stable"))
        is_first = np.insert(np.diff(self.slots) > 0, 0, True)
        if is_first.all():
            return
        starts, utc = np.flatnonzero(is_first), self.values["utc"]
        spread = np.maximum.reduceat(utc, starts) - np.minimum.reduceat(utc, starts)
        if (crowded := spread > self.clock.interval_s / 4).any():
            at = starts[crowded.argmax()]
            message = (
                f"{self.place(at)} and {self.place(at + 1)} are in one interval. If the log changes its interval, "
                "export all of it at one."
            )
            raise InputError("file", message)
        channels = {name: column for name, column in self.values.items() if column.dtype == np.float64}
        differ = np.zeros(len(starts), bool)
        for column in channels.values():
            differ |= np.fmin.reduceat(column, starts) < np.fmax.reduceat(column, starts)
        if differ.any() and self.clock.repeats is None:
            raise InputError(
                "file",
                *(
                    f"{self.place(at + 1)}: {moment(self.values['seconds'][at + 1])} is also in {self.place(at)}, "
                    "with other readings."
                    for at in starts[differ][: MOST_LISTED - 1]
                ),
                "If the clock follows daylight saving, choose its time zone. If the file has several stacks, "
                "choose one "
                "under file format. Otherwise say what repeated times count as.",
            )
        merged = {name: self._merged(column, starts) for name, column in channels.items()}
        repeats = len(self.slots) - len(starts)
        self._take(starts)
        self.values |= merged
        rule = {"mean": "their mean", "last": "the last"}.get(self.clock.repeats or "")
        unlike = (
            f" At {counted(int(differ.sum()), 'time')} their readings differ, and {rule} counts."
            if differ.any()
            else ""
        )
        message = f"{counted(repeats, 'row')} with the time of another count once.{unlike}"
        self.working.context.find("duplicate-rows", NOTE, message, field="file")

    def _merged(self, column: Any, starts: Any) -> Any:
        known = ~np.isnan(column)
        if self.clock.repeats == "mean":
            with np.errstate(invalid="ignore"):
                return np.add.reduceat(np.where(known, column, 0), starts) / np.add.reduceat(known.astype(int), starts)
        return column[np.maximum(np.maximum.reduceat(np.where(known, np.arange(len(column)), 0), starts), starts)]

    def gaps(self, covered: Any, most: int) -> list[dict[str, Any]]:
        """The longest runs of intervals that are not covered."""
        edges = np.concatenate([[-1], self.slots[covered], [self.count]])
        starts = np.flatnonzero(np.diff(edges) > 1)
        lengths = edges[starts + 1] - edges[starts] - 1
        return [
            {
                "start": self._wall(int(edges[starts[at]]) + 1),
                "hours": int(lengths[at]) * self.clock.interval_s / 3600,
            }
            for at in np.argsort(-lengths, kind="stable")[:most]
        ]

    def _wall(self, slot: int) -> str:
        """An interval's time as the log would write it, going by the nearest row."""
        near = min(int(np.searchsorted(self.slots, slot)), len(self.slots) - 1)
        near -= int(near > 0 and self.slots[near] > slot)
        return moment(self.values["seconds"][near] + (slot - self.slots[near]) * self.clock.interval_s)
