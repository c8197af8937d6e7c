"""Lists each time that a limit's results were above the limit, and each time that could not be checked."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from calculations.studies.limits.outcome import Results, how_many_above, length
from calculations.tables.faults import counted
from factors.numbers import display, display_apart

MAX_LISTED = 500
MAX_GAPS_LISTED = 20


@dataclass(frozen=True)
class Listing:
    """`rows` may be only the highest of the `count` exceedances. Samples have no length in `seconds`."""

    rows: list[dict[str, Any]]
    count: int
    seconds: float | None
    summary: str


def exceedances(results: Results, allowed: float, unit: str, *, each_counts: bool, with_numbers: bool) -> Listing:
    """List the results above the limit. Averages that touch or overlap are joined into one exceedance."""
    above = np.flatnonzero(results.values > allowed)
    if not len(above):
        return Listing([], 0, None if results.names else 0, f"No {results.noun} is above the limit.")
    starts_s, ends_s = results.starts_s[above], results.ends_s[above]
    is_first = np.ones(len(above), bool) if results.names else np.append(True, starts_s[1:] > ends_s[:-1])
    firsts = np.flatnonzero(is_first)
    starts_s, ends_s = starts_s[firsts], ends_s[np.roll(is_first, -1)]
    peaks = np.maximum.reduceat(results.values[above], firsts)
    rows = []
    for at in np.sort(np.argsort(-peaks, kind="stable")[:MAX_LISTED]).tolist():
        peak, seconds = float(peaks[at]), float(ends_s[at] - starts_s[at])
        if results.names:
            day = "No date" if np.isnan(starts_s[at]) else results.when(starts_s[at])
            row: dict[str, Any] = {"start": day, "end": "", "length": "", "name": results.names[above[at]]}
        else:
            row = _stretch(results, starts_s[at], ends_s[at]) | {"name": ""}
        share = f" ({display(100 * (peak / allowed - 1), 3)} %)" if allowed else ""
        row |= {"peak": display_apart(peak, allowed, 4)[0], "over": f"{display(peak - allowed, 4)}{share}"}
        if with_numbers:
            row["figures"] = {"peak": peak} | ({} if results.names else {"length_h": seconds / 3600})
        rows.append(row)
    total_s = None if results.names else float((ends_s - starts_s).sum())
    summary = how_many_above(len(above), len(results.values), results.noun)
    if total_s is not None:
        summary += f", in {counted(len(peaks), 'exceedance' if each_counts else 'episode')} lasting {length(total_s)}"
        summary += " in all" * (len(peaks) > 1)
    summary += f". The highest is {display_apart(float(peaks.max()), allowed, 4)[0]} {unit}."
    if results.rolling:
        summary += " Each time runs from the start of the first such average to the end of the last."
    if len(peaks) > MAX_LISTED:
        summary += f" Only the highest {MAX_LISTED} of the {len(peaks):,} are listed."
    return Listing(rows, len(peaks), total_s, summary)


def longest_gaps(results: Results) -> tuple[list[dict[str, str]], str]:
    """List the longest stretches that were not checked, in order of time. Return them with a title."""
    gaps_s = results.gaps_s
    longest = np.sort(np.argsort(gaps_s[:, 0] - gaps_s[:, 1], kind="stable")[:MAX_GAPS_LISTED])
    title = "Times not checked" + (f": the longest {len(longest)} of {len(gaps_s):,}" * (len(gaps_s) > len(longest)))
    return [_stretch(results, start, end) for start, end in gaps_s[longest].tolist()], title


def _stretch(results: Results, start_s: float, end_s: float) -> dict[str, str]:
    end = results.when(end_s - results.in_days)
    return {"start": results.when(start_s), "end": end, "length": length(round(end_s - start_s, 3))}
