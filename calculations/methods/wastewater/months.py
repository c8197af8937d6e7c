"""Shares an effluent's load among the months, by the dates of its samples and any monthly volumes."""

import datetime
from collections import defaultdict
from collections.abc import Mapping
from math import fsum
from operator import mul
from typing import NamedTuple

from calculations.core.expressions import named, total
from calculations.core.months import SAMPLES, Shape, month_id, month_name, months_named
from calculations.inputs.monthly import ByMonth
from calculations.working import Working
from factors.units import Quantity


class Dated(NamedTuple):
    """Some samples' dates, results and weights. `weighted_by` is "flow" or "volume" if every sample has one."""

    dates: list[datetime.date | None]
    mg_l: list[float]
    weights: list[float]
    weighted_by: str | None

    def take(self, places: list[int]) -> "Dated":
        """Return only the samples at these positions."""
        dates, mg_l, weights = self.dates, self.mg_l, self.weights
        return Dated(
            [dates[at] for at in places], [mg_l[at] for at in places], [weights[at] for at in places], self.weighted_by
        )


def by_month(line: Working, samples: Dated, mean_mg_l: float, volume: Quantity | None) -> float:
    """Give the line its months, and return the concentration that multiplies the period's volume.

    That is `mean_mg_l`, unless the volume is by the month. Each month's volume then weights that month's samples.
    """
    days = line.context.period.months
    if not all(samples.dates) or len(sampled := _in_months(samples, days)) < 2:
        return mean_mg_l
    mg_l = {month: _mean(own) for month, own in sampled.items()}
    if isinstance(volume, ByMonth):
        return _weighted(line, mg_l, mean_mg_l, volume) if volume.value else mean_mg_l
    sizes = line.series[0].months if line.series else _sizes(sampled, days)
    line.months = Shape(
        SAMPLES,
        own={month: mg_l[month] * size for month, size in sizes.items() if month in mg_l},
        spread={month: float(mean_mg_l * size) for month, size in sizes.items() if month not in mg_l},
    )
    return mean_mg_l


def _in_months(samples: Dated, days: Mapping[str, int]) -> dict[str, Dated]:
    """Group the samples by the period's months. A month with no sample is left out."""
    months = {date: month_id(date) for date in set(samples.dates) if date}
    places = defaultdict[str, list[int]](list)
    for place, date in enumerate(samples.dates):
        places[months[date] if date else ""].append(place)
    return {month: samples.take(own) for month, own in places.items() if month in days}


def _mean(samples: Dated) -> float:
    if whole := fsum(samples.weights):
        return fsum(map(mul, samples.mg_l, samples.weights)) / whole
    return fsum(samples.mg_l) / len(samples.mg_l)


def _sizes(sampled: Mapping[str, Dated], days: Mapping[str, int]) -> Mapping[str, float]:
    """Judge each month's share of the discharge from the samples' flows or volumes, or else from its days."""
    if not (weighted_by := next(iter(sampled.values())).weighted_by):
        return days
    daily = {
        month: fsum(own.weights) / (days[month] if weighted_by == "volume" else len(own.weights))
        for month, own in sampled.items()
    }
    usual = fsum(daily.values()) / len(daily)
    return {month: daily.get(month, usual) * count for month, count in days.items()}


def _weighted(line: Working, mg_l: Mapping[str, float], mean_mg_l: float, volume: ByMonth) -> float:
    if unsampled := [month for month, size in volume.months.items() if size and month not in mg_l]:
        line.note("Months with no sample", f"{months_named(unsampled)}: the mean concentration is used.")
    sizes = {
        month: named(size, month_name(month, short=True), volume.unit.symbol) for month, size in volume.months.items()
    }
    loads = {
        month: size * (line.value(f"Mean in {month_name(month)}", mg_l[month], "mg/L") if month in mg_l else mean_mg_l)
        for month, size in sizes.items()
    }
    line.months = Shape(SAMPLES, own={month: float(load) for month, load in loads.items()})
    mean = total(loads.values()) / total(sizes.values())
    return line.calculate("Mean concentration, weighted by each month's volume", mean, "mg/L")
