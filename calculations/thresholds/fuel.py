"""The fuel that a facility burned, from its fuel list and from the sources that already state some."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum, isclose

from calculations.errors import InputError
from calculations.fuels import fuel_t, net_share_pct
from calculations.method import FuelUse, Source
from calculations.result import WARNING
from calculations.thresholds.inputs import FUELS, Fuel
from calculations.working import Working
from factors.numbers import display
from factors.units import TIME, Quantity

SAME_WITHIN = 0.001

# A source, the fuel that it states, and that in tonnes or tonnes an hour.
Stated = tuple[Source, FuelUse, float]


def _stated_t(working: Working, source: Source, use: FuelUse) -> float:
    amount = use.amount
    if use.net:
        share = net_share_pct(working, use.fuel or "", use.net_share)
        gross = working.equation(
            f"{_title(source)}, gross",
            "net / share",
            f"{amount} / {display(share)} %",
            100 * amount.value / share,
            amount.unit.symbol,
        )
        amount = Quantity(gross, amount.unit)
    return fuel_t(working, _title(source), use.fuel or "", amount, "fuels")


@dataclass(frozen=True)
class Burned:
    """Tonnes of fuel. Where statements of it may overlap, the truth lies between `least` and `most`."""

    counted: float
    least: float
    most: float


def burned_t(working: Working, fuels: Sequence[Fuel], sources: Sequence[Source]) -> Burned:
    """All fuel burned in the period."""
    stated = [(source, use, _period_t(working, source, use)) for source, use in _uses(working, sources)]
    listed = [
        (fuel.fuel, fuel_t(working, f"{FUELS[fuel.fuel]}, listed", fuel.fuel, fuel.amount, f"fuels.{index}.amount"))
        for index, fuel in enumerate(fuels)
    ]
    return _together(working, stated, listed, "Fuel burned", "t")


def peak_t_h(working: Working, fuels: Sequence[Fuel], sources: Sequence[Source]) -> Burned:
    """The most fuel burned in an hour. Rates are added, as they may fall together."""
    rates = ((source, use, _hourly_t(working, source, use)) for source, use in _uses(working, sources))
    stated = [rate for rate in rates if rate[2]]
    listed = [
        (fuel.fuel, fuel_t(working, f"{FUELS[fuel.fuel]}, greatest rate", fuel.fuel, fuel.peak, f"fuels.{index}.peak"))
        for index, fuel in enumerate(fuels)
        if fuel.peak
    ]
    return _together(working, stated, listed, "Rates together", "t/h")


def _together(working: Working, stated: list[Stated], listed: list[tuple[str, float]], title: str, unit: str) -> Burned:
    """Fuel that is plainly stated twice counts once, and the working says so."""
    lots = _distinct(working, stated)
    amounts, unmatched = [tonnes for _, tonnes in lots], list(lots)
    for fuel, tonnes in listed:
        alike = [lot for lot in unmatched if lot[0] in (fuel, None)]
        groups = [[lot] for lot in alike] + [alike]
        if same := next((g for g in groups if isclose(fsum(t for _, t in g), tonnes, rel_tol=SAME_WITHIN)), None):
            working.note(f"{FUELS[fuel]}, listed", "The same amount as the sources above state, so it counts once.")
            unmatched = list((Counter(unmatched) - Counter(same)).elements())
        else:
            amounts.append(tonnes)
    counted = working.total(title, amounts, unit) if amounts else 0.0
    all_listed = fsum(tonnes for _, tonnes in listed)
    maybe_listed = fsum(tonnes for name, tonnes in lots if name is None or name in dict(listed))
    least = fsum(tonnes for _, tonnes in lots) - maybe_listed + max(all_listed, maybe_listed)
    return Burned(counted, least, all_listed + fsum(tonnes for *_, tonnes in stated))


def _uses(working: Working, sources: Sequence[Source]) -> Iterator[tuple[Source, FuelUse]]:
    for source in sources:
        if not source.cross_checks and (use := source.fuel_use(working.context)):
            try:
                _stated_t(Working(working.context), source, use)
            except InputError:
                message = (
                    f"{_title(source)}: {use.amount} does not convert to tonnes, so it is not in the Category 2 "
                    "thresholds. List its mass under fuel burned, and say that you have."
                )
                working.context.find("fuel-not-counted", WARNING, message, field="fuels")
            else:
                yield source, use


def _title(source: Source) -> str:
    return f"Fuel of “{source.name or source.id}”"


def _period_t(working: Working, source: Source, use: FuelUse) -> float:
    tonnes = _stated_t(working, source, use)
    if use.amount.unit.per != TIME or use.hours is None:
        return tonnes
    values = f"{display(tonnes)} t/h × {use.hours}"
    return working.equation(_title(source), "rate × OpHrs", values, tonnes * use.hours.to("h"), "t")


def _hourly_t(working: Working, source: Source, use: FuelUse) -> float:
    """A total's greatest rate is at least its mean over its hours. With no hours, nothing is known of it."""
    if use.amount.unit.per == TIME:
        return _stated_t(working, source, use)
    if use.hours is None or not use.hours.value:
        return 0
    tonnes = _stated_t(working, source, use)
    values = f"{display(tonnes)} t / {use.hours}"
    return working.equation(f"{_title(source)}, mean rate", "total / OpHrs", values, tonnes / use.hours.to("h"), "t/h")


def _distinct(working: Working, stated: list[Stated]) -> list[tuple[str | None, float]]:
    """Each lot of fuel once. Sources on one unit with the same amount, for different pollutants, describe one lot."""
    seen, counted = Counter[tuple[object, ...]](), Counter[tuple[object, ...]]()
    lots = []
    for source, use, tonnes in stated:
        lot = (source.process_unit, display(tonnes))
        seen[*lot, use.purpose] += 1
        if seen[*lot, use.purpose] > counted[lot]:
            counted[lot] += 1
            lots.append((use.fuel, tonnes))
        else:
            working.note(_title(source), "The same amount as an earlier source on this unit, so it counts once.")
    return lots
