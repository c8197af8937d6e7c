"""Applies capture and control. This step follows every method that estimates an uncontrolled mass."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Annotated, Any

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.destinations import FUGITIVE, is_air
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.result import NOTE, WARNING
from calculations.equations.devices import controlled_kg, device_pct, series_efficiency_pct
from calculations.equations.size_shares import check_share
from calculations.inputs import Inputs, Series, Share, Substance, Text, field
from calculations.method import Emission, Source
from calculations.tables.faults import some
from calculations.working import Working
from factors.substances import OTHER, SUBSTANCES, label
from factors.units import Quantity

DUSTS = ("pm", "pm10", "pm2.5")
# Figures whose names end like this are masses or rates of emission, so capture and control change them too.
_FALL_WITH_THE_MASS = ("_kg", "_kg_h", "_kg_t")
_NOT_EMITTED = ("input_kg",)

Efficiencies = dict[Substance, Annotated[list[Quantity | str], Series()]]


class ControlDevice(Inputs):
    noun = "device"

    name: Text = field("Name")
    efficiency: dict[Substance, Share] = field("Efficiency", "The share that the device removes.", default={})


def efficiency_field(*, rare: bool) -> Any:
    """Declare the control efficiency input. A form folds it away if it is `rare`."""
    advice = "For devices in series, separate their efficiencies with semicolons. For PM₁₀ only, “default” is 90 %."
    return field("Control efficiency", advice, default={}, rare=rare, carried_forward=True)


class ControllableSource(Source):
    """A source whose method estimates the mass before control. Such a method writes `uncontrolled`, not `estimate`."""

    takes_devices = True
    applies_unit_devices = True

    control_efficiency: Efficiencies = efficiency_field(rare=True)
    control_devices: list[ControlDevice] = field(
        "Control devices", "Named devices, in series.", default=[], rare=True, carried_forward=True
    )
    capture: Share | None = field(
        "Capture",
        "The share that hoods and ducts collect and send to the devices. The rest is fugitive. The default is 100 %.",
        default=None,
        rare=True,
        carried_forward=True,
    )

    def uncontrolled(self, working: Working) -> Iterable[Emission]:
        """Give each substance's emission before control, or raise `InputError`."""
        raise NotImplementedError

    def substances_offered(self, context: Context) -> list[str]:
        """List the substances that may be given an efficiency, including any that the source does not estimate."""
        return []

    def efficiencies(self, substance: str) -> list[tuple[str, Quantity | str]]:
        """List each efficiency that applies to a substance, with the device's name if there is one."""
        devices = [
            (each.name, each.efficiency[substance]) for each in self.control_devices if substance in each.efficiency
        ]
        return [*devices, *(("", efficiency) for efficiency in self.control_efficiency.get(substance, []))]

    def estimate(self, working: Working) -> Iterator[Emission]:
        """Estimate the uncontrolled emissions, then apply the capture and the control efficiencies."""
        names = [device.name for device in self.control_devices]
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise InputError("control_devices", f"“{twice}” is applied twice. Keep one, or give each its own name.")
        if self.capture:
            if not is_air(self.destination):
                raise InputError("capture", "Capture applies only to an emission to air. Remove the capture.")
            check_share(working.context, "A capture", self.capture.value, 1, "capture")
        emissions = list(self.uncontrolled(working))
        _check_substances(self, working.context, [emission.substance for emission in emissions])
        _check_dust_sizes(self, working.context, emissions)
        return iter([part for emission in emissions for part in _after_control(self, emission)])


def _check_substances(source: ControllableSource, context: Context, estimated: list[str]) -> None:
    offered = source.substances_offered(context) or estimated
    for substance in (key for key in source.control_efficiency if key not in offered):
        others = ", ".join(key for key in offered if SUBSTANCES[key].group != OTHER)
        message = f"This source has no figure for {substance}. Remove that efficiency, or choose one of: {others}."
        if substance == "voc" and (named := [label(key) for key in offered if context.substances[key].is_voc]):
            message = f"This source's total VOCs are the sum of its named VOCs. Give the efficiency for {some(named)}."
        raise InputError("control_efficiency", message)
    uncontrolled = [key for key in estimated if not source.efficiencies(key)]
    bare = [label(key) for key in DUSTS if key in uncontrolled]
    bare_vocs = [label(key) for key in uncontrolled if context.substances[key].is_voc]
    for device in source.control_devices:
        for unused in sorted(device.efficiency.keys() - set(estimated)):
            message, level = f"{device.name} removes {label(unused)}, which this source does not estimate.", NOTE
            if unused in DUSTS and bare:
                message += (
                    f" {' and '.join(bare)} is left uncontrolled. Enter the device's efficiency for that particle size."
                )
                level = WARNING
            elif unused == "voc" and bare_vocs:
                message += f" {some(bare_vocs)} is left uncontrolled. Enter the device's efficiency for it by name."
                level = WARNING
            kind = finding_kinds.CONTROL_NOT_APPLIED.at(level)
            context.add_finding(kind, message, field="control_devices", substance=unused)


def _check_dust_sizes(source: ControllableSource, context: Context, emissions: list[Emission]) -> None:
    """Warn if total particulate is controlled and PM10, which is what the NPI asks for, is not."""
    bare = {
        each.substance for each in emissions if not (each.allows_for_control or source.efficiencies(each.substance))
    }
    if "pm10" in bare and source.efficiencies("pm") and any(each.substance == "pm" for each in emissions):
        message = (
            "The control efficiency for total particulate does not reduce PM₁₀, which is the size that is reported. "
            "Enter an efficiency for PM₁₀ too, or confirm that the control removes none."
        )
        field = "control_efficiency" if "pm" in source.control_efficiency else "control_devices"
        context.add_finding(finding_kinds.CONTROL_NOT_APPLIED.at(WARNING), message, field=field, substance="pm10")


def _after_control(source: ControllableSource, emission: Emission) -> Iterator[Emission]:
    """Yield what leaves the devices, and then anything that is not captured and goes elsewhere."""
    line = emission.working.fork()
    last = line.steps.pop()
    if not source.efficiencies(emission.substance) and source.capture is None:
        _note_no_control(line, emission)
        line.steps.append(last)
        yield replace(emission, working=line)
        return
    line.steps.append(replace(last, title=last.title.replace("Emission", "Emission before control", 1)))
    before = named(emission.kg, line.steps[-1].title, "kg")
    if source.capture is None or source.capture.value == 100:
        if source.capture:
            line.given("Capture", source.capture)
        yield _through_devices(source, line, emission, before, "Emission")
        return
    if emission.allows_for_control:
        message = (
            f"The controlled factor for {label(emission.substance)} says nothing of what escapes before the device. "
            "Remove the capture, or use an uncontrolled factor with the device's efficiency."
        )
        raise InputError("capture", message)
    capture_pct = line.given("Capture", source.capture)
    escaping = line if source.destination == FUGITIVE else line.fork()
    escaped_kg = escaping.calculate("Not captured", before * (100 - capture_pct) / 100, "kg")
    captured_kg = line.calculate("Captured", before * capture_pct / 100, "kg")
    captured = replace(emission, figures=emission.figures | _scaled(emission, capture_pct / 100))
    if escaping is not line:
        yield _through_devices(source, line, captured, captured_kg, "Emission")
        figures = _scaled(emission, 1 - capture_pct / 100)
        yield replace(emission, kg=escaped_kg, working=escaping, figures=figures, details={}, uncaptured=True)
        return
    outlet = _through_devices(source, line, captured, captured_kg, "Left after control")
    line.note(
        "Destination", "Both parts are fugitive, as the source is. If the devices have a vent, it is a point source."
    )
    kg = line.calculate("Emission", outlet.kg + escaped_kg, "kg")
    yield replace(outlet, kg=kg, figures=outlet.figures | _scaled(emission, kg / before if before else 1))


def _note_no_control(line: Working, emission: Emission) -> float:
    why = (
        "The factor already allows for control."
        if emission.allows_for_control
        else "None given, so nothing is removed."
    )
    return line.default("Control efficiency", 0, "%", why)


def _scaled(emission: Emission, fraction: float) -> dict[str, float]:
    """Return this fraction of each of an emission's masses and rates."""
    masses = (name for name in emission.figures if name.endswith(_FALL_WITH_THE_MASS) and name not in _NOT_EMITTED)
    return {name: emission.figures[name] * fraction for name in masses}


def _through_devices(
    source: ControllableSource, line: Working, emission: Emission, inlet_kg: float, title: str
) -> Emission:
    if not (efficiencies := source.efficiencies(emission.substance)):
        kg = line.calculate(title, controlled_kg(inlet_kg, _note_no_control(line, emission)), "kg")
        return replace(emission, kg=kg, working=line)
    key = _field_of_control(source, emission)
    each_pct = [device_pct(line, source, name, stated, emission.substance, key) for name, stated in efficiencies]
    efficiency_pct = each_pct[0]
    if each_pct[1:]:
        efficiency_pct = line.calculate("Efficiency of the devices in series", series_efficiency_pct(each_pct), "%")
    kg = line.calculate(title, controlled_kg(inlet_kg, efficiency_pct), "kg")
    devices = [
        {"name": name, "outlet_kg": float(controlled_kg(inlet_kg, series_efficiency_pct(each_pct[:count])))}
        for count, (name, _) in enumerate(efficiencies, start=1)
    ]
    figures = {"efficiency_pct": efficiency_pct, **emission.figures, **_scaled(emission, (100 - efficiency_pct) / 100)}
    control = {"captured_kg": float(inlet_kg), "devices": devices}
    return replace(emission, kg=kg, working=line, figures=figures, control=control)


def _field_of_control(source: ControllableSource, emission: Emission) -> str:
    """Name the input that controls a substance. Refuse a control that may be counted twice."""
    substance, efficiencies = emission.substance, source.efficiencies(emission.substance)
    key = f"control_efficiency.{substance}" if substance in source.control_efficiency else "control_devices"
    if emission.allows_for_control:
        fix = "Stop applying the unit's control devices" if key == "control_devices" else "Remove the efficiency"
        raise InputError(
            key,
            f"The controlled factor for {label(substance)} already allows for control. "
            f"{fix}, or use an uncontrolled factor.",
        )
    if substance in source.control_efficiency and (device := efficiencies[0][0]):
        raise InputError(
            key,
            f"{device} already controls {label(substance)}, so the control may be counted twice. Give the efficiency "
            "in one place.",
        )
    return key
