"""Compares factors from a control device's inlet and outlet, since a device can add to a substance."""

from collections.abc import Callable, Sequence

from calculations.context import Context
from calculations.core.findings import register
from calculations.core.result import NOTE, WARNING
from calculations.equations.control import DUSTS
from calculations.equations.published.choosing import Chooser, is_outlet
from calculations.method import Emission
from factors.library import UNCONTROLLED, Factor
from factors.numbers import exceeds
from factors.substances import label

RISES_ACROSS_CONTROL = register(
    "rises-across-control",
    (WARNING, NOTE),
    "The published tests found more of a substance after a control device than before it, as with ammonia and some "
    "urea scrubbers. This is a warning when the source uses that device's factor for another substance, and the lower, "
    "uncontrolled factor for this one. This is a note when the source uses the higher factor, or has a control "
    "efficiency of its own.",
)
CONTROLLED_FACTOR_UNUSED = register(
    "controlled-factor-unused",
    NOTE,
    "A source uses a device's controlled factor for one substance, and the uncontrolled factor for another that the "
    "same device reduced in the published tests.",
)


def check_outlets(
    context: Context, chooser: Chooser, emissions: Sequence[Emission], has_efficiency: Callable[[str], bool]
) -> None:
    """Say where a source uses a factor from the other side of its device, or one that rises across the device."""
    outlets = {cell.substance: cell for cell in chooser.cells if is_outlet(cell) and _is_number(cell)}
    inlets = {cell.substance: cell for cell in chooser.cells if cell.variant == UNCONTROLLED and _is_number(cell)}
    fitted = {cell.controlled_by for cell in chooser.chosen}
    for emission in (each for each in emissions if each.substance in outlets and each.substance in inlets):
        substance, name = emission.substance, label(emission.substance)
        inlet, outlet = inlets[substance], outlets[substance]
        if inlet.unit != outlet.unit:
            continue
        rises, is_fitted = exceeds(outlet.number, inlet.number), outlet.controlled_by in fitted
        tested = (
            f"{name} {'rose' if rises else 'fell'} across {outlet.controlled_by} in the published tests: the "
            f"uncontrolled factor is {inlet.value} {inlet.unit}, and the controlled factor is {outlet.value} "
            f"{outlet.unit}."
        )
        fix = f"add {name} under “Use the controlled factor for”"
        if rises and emission.allows_for_control:
            kind, advice = RISES_ACROSS_CONTROL.at(NOTE), "We used the controlled factor, as it is printed."
        elif rises and is_fitted:
            kind = RISES_ACROSS_CONTROL
            advice = (
                "This source has that device but uses the uncontrolled factor, so its figure is probably too low. "
                f"Either {fix}, or explain why the uncontrolled factor is right."
            )
        elif rises and any(map(has_efficiency, (*DUSTS, substance))):
            kind = RISES_ACROSS_CONTROL.at(NOTE)
            advice = f"If this source has such a device, the figure is probably too low. In that case, {fix}."
        elif is_fitted and not (emission.allows_for_control or has_efficiency(substance)):
            kind, advice = CONTROLLED_FACTOR_UNUSED, f"We used the uncontrolled factor. To allow for the device, {fix}."
        else:
            continue
        context.add_finding(kind, f"{tested} {advice}", field="controlled", substance=substance)


def _is_number(cell: Factor) -> bool:
    return bool(cell.value) and not cell.is_formula
