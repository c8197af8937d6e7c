"""What one control device removes, allowing for its downtime, and what several remove in series."""

from functools import reduce
from operator import mul

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.document.downtime import Downtime
from calculations.inputs import DEFAULT, is_share
from calculations.method import Source
from calculations.working import Working
from factors.numbers import display, exceeds
from factors.substances import label
from factors.units import Quantity

DEFAULT_PM10_EFFICIENCY_PCT = 90


def controlled_kg(uncontrolled_kg: float, efficiency_pct: float) -> float:
    """Calculate the mass that is left after a control device.

    >>> controlled_kg(109_500, 25)
    82125.0
    """
    return uncontrolled_kg * (100 - efficiency_pct) / 100


def series_efficiency_pct(efficiencies_pct: list[float]) -> float:
    """Calculate the overall efficiency of devices in series. Each device acts on what the previous one let through.

    >>> series_efficiency_pct([50, 75])
    87.5
    """
    return 100 - 100 * reduce(mul, ((100 - efficiency) / 100 for efficiency in efficiencies_pct))


def allowing_for_downtime_pct(efficiency_pct: float, downtime_pct: float) -> float:
    """Calculate a device's efficiency over the period. It removes nothing while it is down.

    >>> allowing_for_downtime_pct(99, 2)
    97.02
    """
    return efficiency_pct * (100 - downtime_pct) / 100


def device_pct(line: Working, source: Source, name: str, efficiency: Quantity | str, substance: str, key: str) -> float:
    """Record one device's efficiency over the period. `name` is empty for an efficiency that names no device."""
    stated = _stated_pct(line, name, efficiency, substance, key)
    if not (entries := [entry for entry in line.context.downtime if entry.applies_to(name, source.process_unit)]):
        return stated
    down = line.total(f"Downtime, {name}", [_downtime_pct(line, source, entry) for entry in entries], "%")
    if exceeds(down, 100):
        message = f"“{name}” is down for {display(down)} % of this source's running time. Correct the downtime."
        raise InputError("control_devices", message)
    return line.calculate(f"Efficiency with downtime, {name}", allowing_for_downtime_pct(stated, min(down, 100)), "%")


def _downtime_pct(line: Working, source: Source, entry: Downtime) -> float:
    if entry.reason:
        line.note(f"Why {entry.device} was down", entry.reason)
    if is_share(entry.down):
        return line.given(f"Downtime, {entry.device}", entry.down)
    down_h = line.given(f"Time down, {entry.device}", entry.down, "h")
    if entry.out_of:
        running_h = line.hours(entry.out_of, "control_devices", "Running time")
    elif source.operating_hours and source.operating_hours.value:
        running_h = line.hours(source.operating_hours, title="Running time")
    else:
        why = "Neither the source nor the downtime gives it, so the plant is taken to run for the whole period."
        running_h = line.default("Running time", line.context.period.hours, "h", why)
    return line.calculate(f"Downtime, {entry.device}", 100 * down_h / running_h, "%")


def _stated_pct(line: Working, name: str, efficiency: Quantity | str, substance: str, key: str) -> float:
    title = ", ".join(filter(None, ["Control efficiency", name]))
    if isinstance(efficiency, Quantity):
        if 0 < efficiency.value <= 1:
            meant = display(100 * efficiency.value)
            message = (
                f"A control efficiency of {efficiency} removes almost no {label(substance)}. If you mean {meant} %, "
                "enter a percentage and not a fraction."
            )
            line.context.add_finding(finding_kinds.EFFICIENCY_LIKE_FRACTION, message, field=key, substance=substance)
        return line.given(title, efficiency)
    if substance != "pm10":
        raise InputError(key, f"'{DEFAULT}' is for pm10 only. Give the efficiency for {substance} in %.")
    message = "The default PM₁₀ control efficiency of 90 % is used. Enter the device's real efficiency if you know it."
    line.context.add_finding(finding_kinds.DEFAULT_CONTROL, message, field=key, substance=substance)
    why = "The manual's figure for a PM₁₀ device of unknown efficiency."
    return line.default(title, DEFAULT_PM10_EFFICIENCY_PCT, "%", why, cite(NPI_UREA, "section 3.2"))
