"""Compares typed opacity readings with a limit. The sets are laid end to end, and never averaged together."""

from bisect import bisect_right
from collections.abc import Sequence

import numpy as np

from calculations.core.errors import InputError
from calculations.core.result import NOTE
from calculations.document.limits import AVERAGE_S, Limit, Observation
from calculations.equations.kept_readings import Floats
from calculations.studies.limits.outcome import PARTLY_CHECKED, Doubt, Outcome, Results, deciding, length, snapped
from calculations.studies.limits.windows import block_windows, rolling_windows
from calculations.working import Working
from factors.numbers import display, without_noise

MAX_TICKS = 6


def compare_observed(working: Working, limit: Limit, sets: Sequence[Observation], allowed: float) -> Outcome:
    """Average each set of readings as the limit says, and compare the averages with the limit."""
    window_s = limit.averaging_s or AVERAGE_S
    names = [f"Set {number}" + (f" ({seen.date})" if seen.date else "") for number, seen in enumerate(sets, start=1)]
    lengths_s = [len(seen.readings) * seen.interval.to("s") for seen in sets]
    # A space between the sets keeps an exceedance at the end of one apart from one at the start of the next.
    offsets_s = np.cumsum([0, *(seconds + window_s for seconds in lengths_s)]).tolist()
    parts = [_averages(limit, name, seen, window_s) for name, seen in zip(names, sets, strict=True)]
    values = snapped(np.concatenate([part[0] for part in parts]), allowed)
    starts_s, ends_s = (np.concatenate([part[n] + offsets_s[at] for at, part in enumerate(parts)]) for n in (1, 2))

    def when(second: float) -> str:
        at = bisect_right(offsets_s, second + 1e-6) - 1
        return f"{names[at]}, minute {display(round(second - offsets_s[at], 3) / 60)}"

    span_s = offsets_s[-1] - window_s
    ticks: list[tuple[float, str]] = []
    for number, offset_s in enumerate(offsets_s[:-1], start=1):
        if not ticks or offset_s - ticks[-1][0] >= span_s / MAX_TICKS:
            ticks.append((offset_s, f"Set {number}"))
    step = "starts at every reading" if limit.rolling else "starts where the last one ends"
    working.note("Averages", f"Within each set, an average {step}. Readings that fill less than one average count too.")
    outcome = Outcome(
        [deciding(working, limit, values, limit.average_name, allowed)],
        Results(limit.average_name, values, starts_s, ends_s, span_s, when, ticks, rolling=limit.rolling),
        figures={"observed_h": sum(lengths_s) / 3600},
        each_counts=(limit.percentile or 100) == 100,
    )
    cause = f"only the {length(without_noise(sum(lengths_s)))} of observations could be checked"
    outcome.coverage = f"O{cause[1:]}."
    advice = "To check all of the running time, add a monitor's log."
    outcome.doubts.append(Doubt(cause, advice, PARTLY_CHECKED.at(NOTE) if limit.is_statistical else None))
    if limit.rolling and any(without_noise(seen.interval.to("s")) == window_s for seen in sets):
        cause = f"the readings are {length(window_s)} apart, so the averages between them are unknown"
        outcome.doubts.append(Doubt(cause, "Enter the single readings in place of their averages.", PARTLY_CHECKED))
    return outcome


def _averages(limit: Limit, name: str, seen: Observation, window_s: int) -> tuple[Floats, Floats, Floats]:
    """Return one set's averages, with the seconds at which each starts and ends."""
    interval_s, readings = seen.interval.to("s"), np.array([reading.value for reading in seen.readings], float)
    if (size := without_noise(window_s / interval_s)) % 1:
        message = f"the readings of {name} are {seen.interval} apart, which does not divide the averaging time evenly"
        raise InputError("", message)
    count, size = len(readings), min(int(size), len(readings))
    windows = rolling_windows(count, size) if limit.rolling else block_windows(count, size, interval_s)
    starts_s, ends_s = (edge.astype(float) * interval_s for edge in (windows.first, windows.stop))
    return windows.sums(readings) / (windows.stop - windows.first), starts_s, ends_s
