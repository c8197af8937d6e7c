"""Shares an effluent's load among the months, by the dates of its samples and any monthly volumes."""

import datetime
from collections.abc import Mapping
from math import fsum
from typing import NamedTuple

from calculations.core.expressions import named, total
from calculations.core.months import SAMPLES, Shape, month_id, month_name, months_named
from calculations.inputs.monthly import ByMonth
from calculations.working import Working
from factors.units import Quantity


class Dated(NamedTuple):
    """One sample's result. `weight` is its flow, or the volume that it represents, if every sample has one."""

    date: datetime.date | None
    mg_l: float
    weight: float | None
    is_volume: bool


def by_month(line: Working, samples: list[Dated], mean_mg_l: float, volume: Quantity | None) -> float:
    """Give the line its months, and return the concentration that multiplies the period's volume.

    That is `mean_mg_l`, unless the volume is by the month. Each month's volume then weights that month's samples.
    """
    days, sampled = line.context.period.months, dict[str, list[Dated]]()
    for sample in samples:
        if sample.date and (month := month_id(sample.date)) in days:
            sampled.setdefault(month, []).append(sample)
    if len(sampled) < 2 or not all(sample.date for sample in samples):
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


def _mean(samples: list[Dated]) -> float:
    if whole := fsum(sample.weight or 0 for sample in samples):
        return fsum(sample.mg_l * (sample.weight or 0) for sample in samples) / whole
    return fsum(sample.mg_l for sample in samples) / len(samples)


def _sizes(sampled: Mapping[str, list[Dated]], days: Mapping[str, int]) -> Mapping[str, float]:
    """Judge each month's share of the discharge from the samples' flows or volumes, or else from its days."""
    first = next(iter(sampled.values()))[0]
    if first.weight is None:
        return days
    daily = {
        month: fsum(sample.weight or 0 for sample in own) / (days[month] if first.is_volume else len(own))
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
