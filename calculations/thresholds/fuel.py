"""The fuel that a facility burned, from its fuel list and from the sources that already state some."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum, isclose

from calculations.errors import InputError
from calculations.method import FuelUse, Source
from calculations.result import WARNING
from calculations.thresholds.inputs import FUELS, Fuel
from calculations.working import Working
from factors.library import FUEL_LIBRARY, Factor
from factors.numbers import display
from factors.units import ENERGY, MASS, TIME, Quantity

SAME_WITHIN = 0.001


def fuel_t(working: Working, title: str, fuel: str, amount: Quantity, field: str) -> float:
    """An amount of fuel in tonnes, or a rate in tonnes an hour, through the fuel's cited properties."""
    rate = "/h" if amount.unit.per == TIME else ""
    if amount.unit.dimension == MASS:
        return working.given(title, amount, f"t{rate}")
    cells = {cell.variant: cell for cell in working.context.operation(f"{FUEL_LIBRARY}/{fuel}") if cell.value}
    name = FUELS.get(fuel, fuel).lower()

    def known(variant: str) -> Factor:
        if variant not in cells:
            message = f"The library has no {variant.replace('-', ' ')} for {name}. Give the fuel's mass instead."
            raise InputError(field, message)
        working.factor(f"{variant.replace('-', ' ').capitalize()} of {name}", cells[variant], field)
        return cells[variant]

    if amount.unit.dimension == ENERGY:
        heat = known("heating-value")
        energy_unit, unit = heat.quantity.unit.parts
        energy = working.given(title, amount, energy_unit + rate)
        values = f"{display(energy)} {energy_unit}{rate} / {heat.value} {heat.unit}"
        size = working.equation(title, "energy / heating value", values, energy / heat.number, unit + rate)
        return fuel_t(working, title, fuel, Quantity.of(size, unit + rate), field)
    density = known("density")
    mass_unit, unit = density.quantity.unit.parts
    if amount.unit.dimension != density.quantity.unit.per:
        raise InputError(field, f"{amount} is not a measure of {name} that converts. Give it in {unit}, GJ or t.")
    volume = working.given(title, amount, unit + rate)
    values = f"{display(volume)} {unit}{rate} × {density.value} {density.unit}"
    tonnes = Quantity.of(volume * density.number, mass_unit).to("t")
    return working.equation(f"{title}, by mass", "volume × density", values, tonnes, f"t{rate}")


def net_share_pct(working: Working, fuel: str, given: Quantity | None) -> float:
    """A fuel's net heat as a share of its gross."""
    if given:
        return working.given("Net heat as a share of gross", given)
    for cell in working.context.operation(f"{FUEL_LIBRARY}/{fuel}"):
        if cell.variant == "net-share" and cell.value:
            return working.factor("Net heat as a share of gross", cell, "fuels")
    raise InputError("fuels", f"The library has no net share for {FUELS[fuel].lower()}. Give it on the source.")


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
    """All fuel burned in the period. Fuel that is plainly stated twice counts once, and the working says so."""
    stated = [(source, use, _period_t(working, source, use)) for source, use in _uses(working, sources)]
    lots = _distinct(working, stated)
    amounts, unmatched, listed = [tonnes for _, tonnes in lots], list(lots), []
    for index, fuel in enumerate(fuels):
        title = f"{FUELS[fuel.fuel]}, listed"
        listed.append(tonnes := fuel_t(working, title, fuel.fuel, fuel.amount, f"fuels.{index}.amount"))
        alike = [lot for lot in unmatched if lot[0] in (fuel.fuel, None)]
        groups = [[lot] for lot in alike] + [alike]
        if same := next((g for g in groups if isclose(fsum(t for _, t in g), tonnes, rel_tol=SAME_WITHIN)), None):
            working.note(title, "The same amount as the sources above state, so it counts once.")
            unmatched = list((Counter(unmatched) - Counter(same)).elements())
        else:
            amounts.append(tonnes)
    counted = working.total("Fuel burned", amounts, "t") if amounts else 0.0
    names = {fuel.fuel for fuel in fuels}
    maybe_listed = fsum(tonnes for name, tonnes in lots if name is None or name in names)
    least = fsum(tonnes for _, tonnes in lots) - maybe_listed + max(fsum(listed), maybe_listed)
    return Burned(counted, least, fsum(listed) + fsum(tonnes for *_, tonnes in stated))


def peak_t_h(working: Working, fuels: Sequence[Fuel], sources: Sequence[Source]) -> float:
    """The most fuel burned in an hour. Rates are added, as they may fall together."""
    listed = [
        fuel_t(working, f"{FUELS[fuel.fuel]}, greatest rate", fuel.fuel, fuel.peak, f"fuels.{index}.peak")
        for index, fuel in enumerate(fuels)
        if fuel.peak
    ]
    stated = [
        (source, use, _stated_t(working, source, use))
        for source, use in _uses(working, sources)
        if use.amount.unit.per == TIME
    ]
    groups = {
        "Listed rates together": listed,
        "The sources' rates together": [t for _, t in _distinct(working, stated)],
    }
    return working.largest(
        "Greatest rate", [working.total(k, rates, "t/h") for k, rates in groups.items() if rates], "t/h"
    )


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


def _distinct(working: Working, stated: list[tuple[Source, FuelUse, float]]) -> list[tuple[str | None, float]]:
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
