"""The mass balance method: the emission is the mass that went in, less the mass that left in other ways."""

from collections.abc import Iterator
from math import fsum
from typing import Annotated, Literal

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named, sqrt, tidied, total
from calculations.core.result import MASS_BALANCE
from calculations.equations.composition import contained_kg, working_unit
from calculations.equations.control import ControllableSource
from calculations.industries.urea import ammonia_in_urea_kg
from calculations.inputs import (
    MASS_RATE_UNITS,
    MASS_UNITS,
    VOLUME_RATE_UNITS,
    VOLUME_UNITS,
    Choice,
    Hours,
    Inputs,
    Measure,
    Share,
    Substance,
    Text,
    field,
)
from calculations.method import Emission
from calculations.working import Working
from factors.numbers import display
from factors.units import Quantity

DEFAULT_UNCERTAINTY_PCT = 5
ROLES = {
    "input": "Input",
    "product": "Product",
    "recycled": "Recycled",
    "waste": "Waste",
    "accumulated": "Added to stock",
    "depleted": "Drawn from stock",
}
INWARD = {"input", "depleted"}


def balance_kg(signed_kg: list[float]) -> float:
    """Calculate the mass in less the mass out (NPI urea manual, Eq. 9). A floating-point residue counts as zero.

    >>> balance_kg([0.3, -0.1, -0.2])
    0.0
    """
    net = fsum(signed_kg)
    return net if abs(net) > 1e-14 * fsum(map(abs, signed_kg)) else 0.0


class Stream(Inputs):
    noun = "stream"

    role: Annotated[str, Choice(ROLES)] = field("Role")
    amount: Annotated[
        Quantity, Measure(f"{MASS_UNITS} {VOLUME_UNITS} {MASS_RATE_UNITS} {VOLUME_RATE_UNITS} Nm3 Nm3/h")
    ] = field("Amount")
    concentration: Annotated[Quantity, Measure("% mg/kg mg/L g/L mg/Nm3")] | None = field(
        "Concentration", "Leave empty for the pure substance.", default=None
    )
    name: Text | None = field("Name", default=None, rare=True)
    reacted_to: Annotated[str, Choice({"urea": "Urea"})] | None = field(
        "Reacted to",
        "Choose Urea if this amount is urea. We then count 34/60 of the mass as ammonia.",
        default=None,
        rare=True,
    )
    uncertainty: Share | None = field("Uncertainty", "The default is ±5 %.", default=None, rare=True)


class MassBalance(ControllableSource):
    title = "Mass balance"
    guidance = (
        "Use this method if every other way in and out of the process is well metered. You need the amount and "
        "concentration of each stream."
    )
    technique = MASS_BALANCE
    applies_unit_devices = False
    usual_destination = "air-fugitive"

    method: Literal["mass-balance"] = "mass-balance"
    substance: Substance = field("Substance", carried_forward=True)
    hours: Hours | None = field("Operating hours", "Needed when an amount is a rate.", default=None)
    streams: list[Stream] = field("Streams", min_length=1)

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate the emission as the streams in less the streams out, with its uncertainty."""
        masses = [self._mass_kg(working, index, stream) for index, stream in enumerate(self.streams)]
        signed = [kg if stream.role in INWARD else -kg for kg, stream in zip(masses, self.streams, strict=True)]
        kg = balance_kg(signed)
        if kg < 0:
            message = f"{display(-kg)} kg more leaves than enters. Check each stream's amount, unit and role."
            raise InputError("streams", message)
        spread = self._uncertainty_kg(working, masses)

        working.calculate("Emission", tidied(total(signed), kg), "kg", cite(NPI_UREA, "Eq. 9 and 10"))
        if spread > kg:
            message = (
                f"The streams' uncertainty, ±{display(spread, 2)} kg, is larger than the result of {display(kg)} kg. "
                "Use another method, or explain why the balance can be trusted."
            )
            working.context.add_finding(
                finding_kinds.BALANCE_UNCERTAIN, message, field="streams", substance=self.substance
            )
        figures = {"low_kg": max(kg - spread, 0), "high_kg": kg + spread, "input_kg": fsum(t for t in signed if t > 0)}
        yield Emission(self.substance, kg, working, figures)

    def _mass_kg(self, working: Working, index: int, stream: Stream) -> float:
        title = f"{stream.name or f'Stream {index + 1}'} ({ROLES[stream.role].lower()})"
        unit, path = working_unit(stream.amount), f"streams.{index}"
        kg = working.amount(title, stream.amount, self.hours, unit)
        if stream.concentration is not None:
            kg = contained_kg(working, title, kg, unit, stream.concentration, f"{path}.concentration")
        elif unit == "kg":
            working.default(f"{title}: concentration", 100, "%", "None given, so the stream is taken as pure.")
        else:
            raise InputError(f"{path}.concentration", f"A volume needs a concentration. Give one in mg/{unit}.")
        if stream.reacted_to is None:
            return kg
        if self.substance != "ammonia":
            raise InputError(
                f"{path}.reacted_to",
                "Only ammonia reacts to urea. Clear “Reacted to”, or change the substance to ammonia.",
            )

        return working.calculate(
            f"{title}: ammonia in the urea", ammonia_in_urea_kg(kg), "kg", cite(NPI_UREA, "Example 5")
        )

    def _uncertainty_kg(self, working: Working, masses: list[float]) -> float:
        if any(stream.uncertainty is None for stream in self.streams):
            why = "Used for each stream with no uncertainty entered. The uncertainty does not change the emission."
            working.default("Uncertainty of a stream", DEFAULT_UNCERTAINTY_PCT, "%", why, cite(NPI_UREA, "section 4.2"))
        shares = [
            stream.uncertainty.value if stream.uncertainty else DEFAULT_UNCERTAINTY_PCT for stream in self.streams
        ]
        pairs = list(zip(masses, shares, strict=True))
        spread = sqrt(total((kg * named(share, "Uncertainty", "%") / 100) ** 2 for kg, share in pairs))
        return working.calculate("Uncertainty of the balance", spread, "kg")
