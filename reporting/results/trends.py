"""A figure over a few years, and the geometry of its small chart."""

from dataclasses import dataclass
from typing import Any

from factors.numbers import display
from reporting.results.filed_years import DRAFT, IMPORTED

TREND_YEARS = 5
PITCH, HEIGHT = 14, 24


@dataclass(frozen=True)
class Point:
    """One year of a trend. `kg` is None for a gap."""

    period: str
    kg: float | None
    # A key of `BASES`, or nothing for a year that has no report and was not imported.
    basis: str
    partial: bool
    not_estimated: bool

    def __str__(self) -> str:
        if self.kg is None:
            return f"{self.period}: {'not estimated' if self.not_estimated else 'no figure'}"
        marks = [self.basis] * (self.basis in (DRAFT, IMPORTED)) + ["partial"] * self.partial
        return ", ".join([f"{self.period}: {display(self.kg)} kg", *marks])


def small_trend(points: list[Point]) -> dict[str, Any]:
    """Lay out a bar for each year, from zero, with the latest on the right. A gap has no bar."""
    tallest = max((point.kg or 0 for point in points), default=0) or 1
    bars = []
    for place, point in enumerate(points, start=TREND_YEARS - len(points)):
        height = 0 if point.kg is None else max(round(HEIGHT * point.kg / tallest), 1)
        bars.append({"point": point, "x": str(place * PITCH), "y": str(HEIGHT - height), "height": height})
    return {"bars": bars, "width": TREND_YEARS * PITCH, "words": "; ".join(map(str, points))}
