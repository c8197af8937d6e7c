"""A monitor's period as bars: what was measured, what was filled in, and where the gaps are."""

import datetime
from math import floor, log10
from typing import Any

from factors.numbers import display

WIDTH, HEIGHT = 732, 150


def monitor_chart(series: dict[str, Any], first_day: str) -> dict[str, Any]:
    start, step = datetime.datetime.fromisoformat(first_day), datetime.timedelta(hours=series["step_h"])
    rows = list(zip(series["measured_kg"], series["filled_kg"], series["gap_h"], strict=True))
    tallest = max(measured + filled for measured, filled, _ in rows) or 1
    unit = 10.0 ** floor(log10(tallest))
    top = next(unit * size for size in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if unit * size >= tallest)
    pitch, hourly = WIDTH / len(rows), series["step_h"] < 24
    bars, ticks = [], []
    for index, (measured, filled, gap_h) in enumerate(rows):
        when = start + index * step
        low, high = (HEIGHT * kg / top for kg in (measured, measured + filled))
        gap = f", and {display(filled, 3)} kg filled in for a gap of {display(gap_h, 3)} h" if gap_h else ""
        geometry = {
            "x": index * pitch,
            "measured_y": HEIGHT - low,
            "measured": low,
            "filled_y": HEIGHT - high,
            "filled": high - low,
        }
        title = f"{when.day} {when:%b}{f' {when:%H:%M}' if hourly else ''}: {display(measured, 3)} kg{gap}"
        bars.append({**{name: f"{value:.2f}" for name, value in geometry.items()}, "gap": bool(gap_h), "title": title})
        if len(rows) > 62 and not hourly:
            label = f"{when:%b}" if when.day == 1 else ""
        else:
            label = (
                ""
                if index % -(-len(rows) // 8)
                else f"{when:%H:%M}"
                if len(rows) <= 24 and hourly
                else f"{when.day} {when:%b}"
            )
        if label:
            ticks.append({"x": f"{index * pitch:.1f}", "label": label})
    return {
        "bars": bars,
        "ticks": ticks,
        "bar_width": f"{pitch * (0.85 if len(rows) < 100 else 1):.2f}",
        "top": display(top),
        "per": {1: "an hour", 24: "a day"}.get(series["step_h"], f"in {display(series['step_h'])} h"),
    }
