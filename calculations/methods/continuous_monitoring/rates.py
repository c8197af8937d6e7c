"""Each interval's emission rate, from a logged mass or from a concentration and a flow."""

from collections.abc import Callable
from typing import Any

import numpy as np

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.equations.chemistry import molecular_weight
from calculations.equations.stack_gas import (
    DOUBTFUL_MOISTURE_PCT,
    DRY,
    MOLAR_VOLUME_M3_KMOL,
    STANDARD_KPA,
    WET,
    check_share,
    gas_rate_kg_h,
    mass_rate_kg_h,
    standard_ratio,
)
from calculations.methods.continuous_monitoring.declared import PLAUSIBLE, MonitorInputs
from calculations.methods.continuous_monitoring.timeline import Timeline
from calculations.readers.monitor.settings import FLOW, RUNNING, STOPPED, channel_of
from calculations.working import Working
from factors.units import GAS, TIME, VOLUME, Quantity, parse_unit


def rate_from_mass_kg_h(source: MonitorInputs, line: Working, timeline: Timeline, substance: str, running: Any) -> Any:
    """Each interval's rate while running. A logged mass already allows for the time that the plant was stopped."""
    given, values = source.mass[substance], timeline.values[channel_of(substance)]
    if given.cumulative:
        line.note(
            f"“{given.column}”", "It is a running total, so each interval's mass is its rise since the row before."
        )
    is_rate = parse_unit(given.unit).per == TIME
    scale = line.given(f"One unit of “{given.column}”", Quantity.of(1, given.unit), "kg/h" if is_rate else "kg")
    return values * scale if is_rate else values * scale / source.interval.to("h") / np.where(running > 0, running, 1)


def rate_from_concentration_kg_h(source: MonitorInputs, line: Working, timeline: Timeline, substance: str) -> Any:
    """Each interval's rate, from its concentration and its flow."""
    assert source.flow
    given, flow_unit = source.concentration[substance], parse_unit(source.flow.unit)
    unit, actual_flow = parse_unit(given.unit), flow_unit.dimension == VOLUME
    flow: Any = timeline.values[FLOW] * line.given(
        f"One unit of “{source.flow.column}”", Quantity.of(1, source.flow.unit), "m3/s" if actual_flow else "Nm3/s"
    )
    flow *= _to_one_basis(source, line, timeline, flow_dry=flow_unit.dry, concentration_dry=unit.dry)
    if unit.per == VOLUME:
        message = (
            f"Concentrations in {unit.symbol} are read as at stack temperature. Monitors usually state them at "
            "standard conditions: if this one does, choose a unit per Nm3."
        )
        line.context.add_finding(finding_kinds.ACTUAL_CONCENTRATION, message, field="concentration")
    if actual_flow != (unit.per == VOLUME):
        ratio = to_standard_ratio(source, line, timeline)
        flow = flow * ratio if actual_flow else flow / ratio
    formula: Callable[[Any, Any], Any]
    values, title = timeline.values[channel_of(substance)], f"One unit of “{given.column}”"
    if unit.per in (GAS, VOLUME):
        stated = "g/Nm3" if unit.per == GAS else "g/m3"
        values = values * line.given(title, Quantity.of(1, given.unit), stated)
        formula, place = mass_rate_kg_h, "Eq. 2"
    elif substance.startswith("pm"):
        raise InputError(f"concentration.{substance}", "Particulate has no share by volume. Use a unit such as mg/Nm3.")
    else:
        stated, one = "ppmv", Quantity.of(1e4, "ppmv") if unit.symbol == "%" else Quantity.of(1, given.unit)
        values = values * line.given(title, one, stated)
        weight = molecular_weight(line, substance, source.molecular_weight.get(substance), "molecular_weight")
        formula, place = (lambda ppmv, nm3_s: gas_rate_kg_h(ppmv, weight, nm3_s)), "Eq. 5"
    rate: Any = formula(values, flow)
    if (rate > 0).any():
        at, per = int((rate > 0).argmax()), "m3/s" if unit.per == VOLUME else "Nm3/s"
        example = formula(named(values[at], "Concentration", stated), named(flow[at], "Flow", per))
        title = f"Each interval's rate, as in {timeline.place(at, channel_of(substance))}"
        line.calculate(title, example, "kg/h", cite(NPI_UREA, place))
    return np.where(timeline.values[FLOW] == 0, 0, rate)


def _to_one_basis(
    source: MonitorInputs, line: Working, timeline: Timeline, *, flow_dry: bool, concentration_dry: bool
) -> Any:
    if flow_dry and source.flow_basis == WET:
        raise InputError(
            "flow_basis", "The flow's unit is a dry one, but the basis is set to wet. Correct the unit or the basis."
        )
    if not flow_dry and source.flow_basis is None:
        raise InputError("flow_basis", "Say whether the flow is dry or wet.")
    if concentration_dry and source.concentration_basis == WET:
        raise InputError(
            "concentration_basis",
            "A concentration's unit is a dry one, but the basis is set to wet. Correct the unit or the basis.",
        )
    if source.concentration_basis is None:
        line.note("Concentration basis", "None given, so concentrations are taken as dry.")
    flow_basis, basis = source.flow_basis or DRY, source.concentration_basis or DRY
    if flow_basis == basis:
        if source.moisture:
            line.note("Moisture", f"Not applied: flow and concentration are both {basis}.")
        return 1
    why = f"The flow is {flow_basis} and the concentration {basis}. Give the moisture, to bring them to one basis."
    moisture = condition(source, line, timeline, "moisture", why)
    check_share(line.context, "A moisture", float(np.nan_to_num(moisture).max()), DOUBTFUL_MOISTURE_PCT, "moisture")
    dry_share = 1 - moisture / 100
    line.note(
        f"Flow, {basis}",
        f"Q {'×' if basis == DRY else '/'} (1 − moisture / 100), in each interval.",
        cite(NPI_UREA, "Eq. 3"),
    )
    return dry_share if basis == DRY else 1 / dry_share


def to_standard_ratio(source: MonitorInputs, line: Working, timeline: Timeline) -> Any:
    """The standard cubic metres in one actual cubic metre, in each interval."""
    why = "A figure per m³ is at stack conditions. Give the temperature, or use a standard unit such as Nm3."
    celsius = condition(source, line, timeline, "temperature", why)
    if source.pressure:
        kpa = condition(source, line, timeline, "pressure", "")
    else:
        kpa = line.default("Pressure", STANDARD_KPA, "kPa", "None given: one standard atmosphere.")
    line.note(
        "Correction to 0 °C and 101.3 kPa",
        "273 / (273 + T) × P / 101.3, in each interval.",
        cite(NPI_UREA, "Eq. 2"),
    )
    return standard_ratio(celsius, kpa)


def condition(source: MonitorInputs, line: Working, timeline: Timeline, name: str, needed_because: str) -> Any:
    """The stack's temperature, pressure or moisture: one value, or one for each interval."""
    if (given := getattr(source, name)) is None:
        raise InputError(name, needed_because)
    low, high, unit = PLAUSIBLE[name]
    message = f"This is not from {low} to {high} {unit}, as a stack's {name} must be. Check it and its unit."
    if given.value:
        if not low <= (value := line.given(name.capitalize(), given.value, unit)) <= high:
            raise InputError(name, message)
        return value
    zero, one = (Quantity.of(number, given.unit).to(unit) for number in (0, 1))
    values = zero + timeline.values[name] * (one - zero)
    implausible = (values < low) | (values > high)
    flowing = (timeline.values[FLOW] > 0) & (timeline.values.get(RUNNING, 1) != 0)
    timeline.refuse(name, implausible & flowing & ~timeline.values[STOPPED], given.column, message)
    line.note(name.capitalize(), f"From “{given.column}”, in {given.unit}.")
    return np.where(implausible, np.nan, values)


def mg_nm3_per_unit(source: MonitorInputs, context: Context, substance: str) -> float:
    """The mg/Nm3 in one unit of a concentration that is logged by volume or at standard conditions."""
    symbol = source.concentration[substance].unit
    if (unit := parse_unit(symbol)).per == GAS:
        return Quantity.of(1, symbol).to("mg/Nm3")
    weight = source.molecular_weight.get(substance) or context.substances[substance].molecular_weight or 0
    return float(unit.scale) * 1e6 * weight / MOLAR_VOLUME_M3_KMOL


def mean_concentration(
    source: MonitorInputs, line: Working, timeline: Timeline, substance: str, running: Any
) -> dict[str, float]:
    """The mean concentration in dry gas at standard conditions, which a licence limit is compared with."""
    given, values = source.concentration.get(substance), timeline.values[channel_of(substance)]
    valid = ~np.isnan(values) & (running > 0)
    if given is None or source.concentration_basis == WET or parse_unit(given.unit).per == VOLUME or not valid.any():
        return {}
    scale, run_h = mg_nm3_per_unit(source, line.context, substance), (running * timeline.hours)[valid]
    return {"concentration_mg_nm3": scale * float((values[valid] * run_h).sum() / run_h.sum())}
