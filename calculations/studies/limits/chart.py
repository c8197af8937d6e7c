"""The chart of a limit's results. It is sealed with the report, so it is small, and its positions are text in %."""

import datetime
from math import floor, log10
from typing import Any

import numpy as np

from calculations.core.dates import DAY_S
from calculations.document import Period
from calculations.studies.limits.outcome import Results, stretches
from factors.numbers import display, display_apart

MAX_MARKS = 183
MAX_TICKS = 6


def date_ticks(period: Period) -> list[tuple[float, str]]:
    """Label a period's axis with a few months, days or hours. Each label comes with its second in the period."""
    if period.days == 1:
        return [(hour * 3600, f"{hour:02}:00") for hour in range(0, 24, 4)]
    days = [period.start + datetime.timedelta(days=number) for number in range(period.days)]
    labels = {n: f"{day:%b}" for n, day in enumerate(days) if day.day == 1}
    if len(labels) < 3:
        labels = {n: f"{day.day} {day:%b}" for n, day in enumerate(days)}
    return [(n * DAY_S, text) for n, text in list(labels.items())[:: -(-len(labels) // MAX_TICKS)]]


def chart_of(results: Results, allowed: float) -> dict[str, Any] | None:
    """Lay out the results against the limit. Where there are too many, a mark spans the lowest and highest of several.

    Return None if no result has a place on the axis.
    """
    span_s = results.span_s
    placed = (results.starts_s >= 0) & (results.starts_s < span_s)
    if not placed.any() or not results.ticks:
        return None
    values, starts_s, ends_s = results.values[placed], results.starts_s[placed], results.ends_s[placed]
    tallest = 1.05 * max(float(values.max()), allowed) or 1
    unit = 10.0 ** floor(log10(tallest))
    top = next(unit * size for size in (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12) if unit * size >= tallest)
    at_s = ends_s if results.rolling else (starts_s + ends_s) / 2
    grouped = len(values) > MAX_MARKS
    groups = np.minimum(at_s * MAX_MARKS // span_s, MAX_MARKS - 1) if grouped else np.arange(len(values))
    firsts = np.flatnonzero(np.diff(groups, prepend=-1))
    lows, highs = np.minimum.reduceat(values, firsts), np.maximum.reduceat(values, firsts)

    def across(second: float) -> str:
        return f"{100 * second / span_s:.2f}"

    def down(value: float) -> str:
        return f"{100 * (1 - value / top):.1f}"

    marks = []
    for first, low, high in zip(firsts.tolist(), lows.tolist(), highs.tolist(), strict=True):
        left_s = right_s = (groups[first] + 0.5) * span_s / MAX_MARKS if grouped else at_s[first]
        if not (grouped or results.rolling or results.names):
            left_s, right_s = starts_s[first], ends_s[first]
        shown = " to ".join(dict.fromkeys(display_apart(value, allowed, 4)[0] for value in (low, high)))
        mark = {"x1": across(left_s), "x2": across(right_s), "low": down(low), "high": down(high)}
        time = results.when(ends_s[first] - results.in_days if results.rolling else starts_s[first])
        mark["title"] = f"{'From ' if grouped else 'To ' if results.rolling else ''}{time}: {shown}"
        # The part of a mark that is above the limit starts at `above`.
        marks.append(mark | ({"above": down(max(low, allowed))} if high > allowed else {}))
    return {
        "noun": results.noun,
        "top": display(top),
        "limit": down(allowed),
        "marks": marks,
        "gaps": [{"x": across(start), "width": across(end - start)} for start, end in _gaps_s(results)],
        "ticks": [{"x": across(second), "label": text} for second, text in results.ticks],
        "note": "Each mark spans the lowest and the highest in its part of the period." if grouped else "",
    }


def _gaps_s(results: Results) -> list[tuple[float, float]]:
    """Widen each gap to whole marks, so that none is too thin to see and their number is bounded."""
    mark_s, marked = results.span_s / MAX_MARKS, np.zeros(MAX_MARKS + 1, np.int64)
    np.add.at(marked, np.floor(results.gaps_s[:, 0] / mark_s).astype(int), 1)
    np.add.at(marked, np.minimum(np.ceil(results.gaps_s[:, 1] / mark_s).astype(int), MAX_MARKS), -1)
    return [(start * mark_s, end * mark_s) for start, end in stretches(np.cumsum(marked) > 0).tolist()]
