"""Adds up the fuel that a facility burned, from the report's fuel list and the fuel entered on its sources."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import fsum, isclose

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.document.thresholds import Fuel
from calculations.equations.fuels import fuel_t, net_share_pct
from calculations.inputs.monthly import ByMonth, series_of
from calculations.method import FuelUse, Source
from calculations.working import Working
from factors.fuels import FUELS, may_be_same
from factors.numbers import display
from factors.units import TIME, Quantity

SAME_WITHIN = 0.001


def _entered_t(working: Working, source: Source, use: FuelUse) -> float:
    amount = use.amount
    if use.net:
        share = net_share_pct(working, use.fuel or "", use.net_share)
        gross = working.calculate(
            f"{_title(source)}, gross",
            100 * named(amount.value, "Net energy", amount.unit.symbol) / share,
            amount.unit.symbol,
        )
        amount = Quantity(gross, amount.unit)
    return fuel_t(working, _title(source), use.fuel or "", amount, "fuels", use.heating_value)


@dataclass(frozen=True)
class Burned:
    """Tonnes of fuel burned. If some entries may be the same fuel, the true amount is between `least` and `most`."""

    counted: float
    least: float
    most: float
    # The fuels that are in the fuel list but not entered on any source.
    only_listed: tuple[Fuel, ...] = ()
    # The tonnes of fuel for which no hourly rate is known.
    without_rate: float = 0


@dataclass(eq=False)
class _FuelEntry:
    """One amount of fuel, entered on one source or repeated on several sources of a process unit."""

    fuel: str | None
    tonnes: float
    uses: list[tuple[Source, FuelUse]]

    @property
    def is_by_month(self) -> bool:
        return bool(series_of(self.uses[0][1].amount))


def burned(year: Working, hour: Working, fuels: Sequence[Fuel], sources: Sequence[Source]) -> tuple[Burned, Burned]:
    """Return the tonnes burned in the period, and the most burned in any hour.

    Fuel that is clearly entered twice counts once. The rates of separate fuels are added, because their peaks may fall
    in the same hour. The steps are recorded in the workings `year` and `hour`.
    """
    entries = _fuel_entries(year, sources)
    unlisted, listed = list(entries), list[tuple[float, list[_FuelEntry]]]()
    for index, fuel in enumerate(fuels):
        title = f"{FUELS[fuel.fuel]}, listed"
        series = series_of(fuel.amount)
        tonnes = fuel_t(year, title, fuel.fuel, fuel.amount, f"monthly.{series}" if series else f"fuels.{index}.amount")
        # What is listed of a series is the share that no source takes, so it repeats no source that takes a share.
        alike = [x for x in unlisted if may_be_same(x.fuel, fuel.fuel) and not (series and x.is_by_month)]
        groups = [*([entry] for entry in alike), alike]
        if same := next(
            (g for g in groups if isclose(fsum(entry.tonnes for entry in g), tonnes, rel_tol=SAME_WITHIN)), []
        ):
            year.note(title, "This amount matches the fuel entered on the sources above, so it counts once.")
            unlisted = [entry for entry in unlisted if entry not in same]
        listed.append((tonnes, same))
    peaks = [
        fuel_t(hour, f"{FUELS[f.fuel]}, greatest rate", f.fuel, f.peak, f"fuels.{index}.peak") if f.peak else 0
        for index, f in enumerate(fuels)
    ]
    rates = {entry: [_hourly_t(hour, *use) for use in entry.uses] for entry in entries}
    hourly = [max(rates[entry]) for entry in unlisted]
    for peak, (_, same) in zip(peaks, listed, strict=True):
        stated = [rate for rate in (peak, fsum(max(rates[entry]) for entry in same)) if rate]
        hourly.append(hour.largest("The same fuel's rate", stated, "t/h"))
    amounts = [*(entry.tonnes for entry in entries), *(tonnes for tonnes, same in listed if not same)]
    annual = {entry: [entry.tonnes] * len(entry.uses) for entry in entries}
    only_listed = tuple(fuel for fuel, (tonnes, same) in zip(fuels, listed, strict=True) if tonnes and not same)
    whole = _bounded(_sum(year, "Fuel burned", amounts, "t"), annual, fuels, [tonnes for tonnes, _ in listed])
    each = [*(entry.tonnes for entry in unlisted), *(tonnes for tonnes, _ in listed)]
    without_rate = fsum(tonnes for tonnes, rate in zip(each, hourly, strict=True) if not rate)
    return (
        replace(whole, only_listed=only_listed, without_rate=without_rate),
        _bounded(_sum(hour, "Rates together", hourly, "t/h"), rates, fuels, peaks),
    )


def shares_taken(context: Context, sources: Sequence[Source]) -> dict[tuple[str, str | None], float]:
    """By monthly series and fuel, add up the percentages that the sources burn. A repeated amount counts once."""
    taken: dict[tuple[str, str | None], float] = {}
    for entry in _fuel_entries(Working(context.apart()), sources):
        if isinstance(amount := entry.uses[0][1].amount, ByMonth):
            place = amount.link.series, entry.fuel
            taken[place] = taken.get(place, 0) + amount.link.share_pct
    return taken


def _sum(working: Working, title: str, values: list[float], unit: str) -> float:
    return working.total(title, given, unit) if (given := [value for value in values if value]) else 0.0


def _bounded(
    counted: float, stated: dict[_FuelEntry, list[float]], fuels: Sequence[Fuel], listed: list[float]
) -> Burned:
    """Find the range of the true amount of fuel.

    The low end assumes that the fuel list repeats the sources' fuel wherever it could. The high end assumes that every
    entry is separate fuel.
    """
    names = {fuel.fuel for fuel in fuels}
    alike = {entry for entry in stated if entry.fuel is None or any(may_be_same(entry.fuel, name) for name in names)}
    maybe_listed, apart = (fsum(max(v) for entry, v in stated.items() if (entry in alike) == x) for x in (True, False))
    return Burned(counted, apart + max(fsum(listed), maybe_listed), fsum(listed) + fsum(map(fsum, stated.values())))


def _uses(working: Working, sources: Sequence[Source]) -> Iterator[tuple[Source, FuelUse]]:
    """Yield each source whose fuel counts towards the thresholds, with that fuel.

    Fuel entered on a cross-check counts only if no fuel is entered on the source being checked, or on any counted
    source of the same process unit.
    """
    uses = [(source, use) for source in sources if (use := source.fuel_use(working.context))]
    ids = {source.id for source, _ in uses if not source.cross_checks}
    units = {source.process_unit for source, _ in uses if not source.cross_checks and source.process_unit}
    for source, use in uses:
        if source.cross_checks and (source.cross_checks in ids or source.process_unit in units):
            continue
        try:
            _entered_t(Working(working.context), source, use)
        except InputError:
            message = (
                f"{_title(source)}: {use.amount} does not convert to tonnes, so this fuel is not in the Category 2 "
                "thresholds. List the fuel's mass under “Fuel burned”, then confirm that you have done so."
            )
            working.context.add_finding(finding_kinds.FUEL_NOT_COUNTED, message, field="fuels")
        else:
            yield source, use


def _each_series_once(working: Working, uses: list[tuple[Source, FuelUse]]) -> Iterator[tuple[Source, FuelUse]]:
    """Where sources estimate different things from one series, count the set of sources that takes most of it.

    For example, a boiler may take 60 % of the gas and a turbine 40 %, while one source of greenhouse gases takes all.
    """

    def role(source: Source) -> str:
        return "" if source.estimates_burning else source.method

    shares: dict[str | None, dict[str, float]] = {}
    for source, use in uses:
        if isinstance(use.amount, ByMonth):
            by_role = shares.setdefault(use.amount.link.series, {})
            by_role[role(source)] = by_role.get(role(source), 0) + use.amount.link.share_pct
    counted = {key: min(by_role, key=lambda x: (-min(by_role[x], 100), x)) for key, by_role in shares.items()}
    for source, use in uses:
        if counted.get(series_of(use.amount), role(source)) == role(source):
            yield source, use
        else:
            working.note(_title(source), "Other sources take this monthly series too, so it counts once.")


def _title(source: Source) -> str:
    return f"Fuel of “{source.name or source.id}”"


def _period_t(working: Working, source: Source, use: FuelUse) -> float:
    tonnes = _entered_t(working, source, use)
    if use.amount.unit.per != TIME or use.hours is None:
        return tonnes
    return working.calculate(_title(source), tonnes * named(use.hours.to("h"), "Operating hours", "h"), "t")


def _hourly_t(working: Working, source: Source, use: FuelUse) -> float:
    """Return a source's tonnes per hour: its rate, or else its total divided by its hours. Zero if neither is known."""
    if use.amount.unit.per == TIME:
        return _entered_t(working, source, use)
    if use.hours is None or not use.hours.value:
        return 0
    tonnes = _entered_t(working, source, use)
    return working.calculate(
        f"{_title(source)}, mean rate", tonnes / named(use.hours.to("h"), "Operating hours", "h"), "t/h"
    )


def _fuel_entries(working: Working, sources: Sequence[Source]) -> list[_FuelEntry]:
    """Group the sources' fuel. The same amount on one process unit, entered for different pollutants, counts once."""
    seen, entries = Counter[tuple[object, ...]](), dict[tuple[object, ...], _FuelEntry]()
    for source, use in _each_series_once(working, list(_uses(working, sources))):
        tonnes = _period_t(working, source, use)
        alike = (source.process_unit, use.amount.written if series_of(use.amount) else display(tonnes))
        seen[*alike, use.purpose] += 1
        entry = entries.setdefault((*alike, seen[*alike, use.purpose]), _FuelEntry(use.fuel, tonnes, []))
        if entry.uses:
            working.note(
                _title(source), "This amount matches an earlier source on the same process unit, so it counts once."
            )
        entry.uses.append((source, use))
    return list(entries.values())
