"""The geometry of each chart. Their templates draw them as SVG, and app.css colours them."""

import datetime
from dataclasses import dataclass
from math import floor, fsum, log10
from typing import Any

from calculations.core.result import Line
from factors.numbers import display
from reporting.results.sector_rows import Year

MONITOR_WIDTH, MONITOR_HEIGHT = 732, 150
MAX_SOURCES, SOURCE_WIDTH, SOURCE_PITCH = 5, 340, 36
MAX_YEARS, YEAR_PITCH, YEAR_HEIGHT = 10, 110, 130


@dataclass(frozen=True)
class Bar:
    name: str
    source: str
    destination: str
    kg: float
    percent: float
    top: int

    @property
    def width(self) -> str:
        return f"{max(self.percent / 100 * SOURCE_WIDTH, 1):.1f}"


def source_chart(lines: list[Line], names: dict[str, str]) -> dict[str, Any]:
    """Lay out a bar for each of a substance's largest sources. `lines` come largest first."""
    named, whole = lines if len(lines) <= MAX_SOURCES else lines[: MAX_SOURCES - 1], fsum(line.kg for line in lines)
    parts = [
        (names[line.source] + ", not captured" * line.uncaptured, line.source, line.destination, line.kg)
        for line in named
    ]
    if rest := lines[len(named) :]:
        parts.append((f"{len(rest)} other sources", "", "mixed", fsum(line.kg for line in rest)))
    bars = [Bar(*part, 100 * part[3] / whole, index * SOURCE_PITCH) for index, part in enumerate(parts)]
    return {"bars": bars, "width": SOURCE_WIDTH, "height": len(bars) * SOURCE_PITCH}


def trend_chart(trend: list[Year]) -> dict[str, Any]:
    """Lay out upright bars, with the published part on the reported part, and the estimated part on top."""
    trend = trend[-MAX_YEARS:]
    scale = YEAR_HEIGHT / (max((year.total_kg or 0 for year in trend), default=0) or 1)
    bars = [
        {
            "year": year,
            "x": n * YEAR_PITCH,
            "reported": round((year.reported_kg or 0) * scale),
            "known": round(((year.reported_kg or 0) + (year.published_kg or 0)) * scale),
            "all": round((year.total_kg or 0) * scale),
        }
        for n, year in enumerate(trend)
    ]
    return {"bars": bars, "width": YEAR_PITCH * max(len(bars), 3)}


def monitor_chart(series: dict[str, Any], first_day: str) -> dict[str, Any]:
    """Lay out a monitor's period: what was measured, what was filled in, and where the gaps are."""
    start, step = datetime.datetime.fromisoformat(first_day), datetime.timedelta(hours=series["step_h"])
    rows = list(zip(series["measured_kg"], series["filled_kg"], series["gap_h"], strict=True))
    tallest = max(measured + filled for measured, filled, _ in rows) or 1
    unit = 10.0 ** floor(log10(tallest))
    top = next(unit * size for size in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if unit * size >= tallest)
    pitch, hourly = MONITOR_WIDTH / len(rows), series["step_h"] < 24
    bars, ticks = [], []
    for index, (measured, filled, gap_h) in enumerate(rows):
        when = start + index * step
        low, high = (MONITOR_HEIGHT * kg / top for kg in (measured, measured + filled))
        gap = f", and {display(filled, 3)} kg filled in for a gap of {display(gap_h, 3)} h" if gap_h else ""
        geometry = {
            "x": index * pitch,
            "measured_y": MONITOR_HEIGHT - low,
            "measured": low,
            "filled_y": MONITOR_HEIGHT - high,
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
