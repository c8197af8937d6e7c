"""Keeps a discharge's samples, so that licence limits can be compared with each of them."""

from collections.abc import Callable, Iterable

from calculations.context import Context
from calculations.core.errors import InputError
from calculations.document.limits import Measured
from calculations.equations.kept_readings import Spot, Spots, keep
from calculations.method import Source
from calculations.working import Working
from factors.units import Quantity

MG_PER_KG = 1_000_000


def keep_samples(
    context: Context, source: Source, substance: str, samples: Callable[[], Iterable[tuple[Spot, Quantity | None]]]
) -> None:
    """Keep each sample's concentration or load, as the limits on this substance need.

    `samples` gives each sample in mg/L, with its flow. It is called only if a limit needs the samples.
    """

    def readings(working: Working, measured: Measured) -> Spots:
        if measured.unit == "mg/L":
            return Spots([sample for sample, _ in samples()])
        loads = []
        for sample, flow in samples():
            if flow is None:
                raise InputError("", f"{sample.name} has no flow, so its load is unknown. Give each sample's flow")
            loads += Spots([sample]).scaled(flow.to("L/h") / MG_PER_KG).results
        working.note("Loads", "Each sample's load is its concentration × the flow when it was sampled.")
        return Spots(loads)

    keep(context, source, substance, ("mg/L", "kg/h"), readings)
