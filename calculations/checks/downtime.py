"""Checks that each entry of downtime is for one device that the report applies."""

from collections.abc import Iterator, Sequence

from calculations.core.findings import register
from calculations.core.result import ERROR, WARNING, Finding
from calculations.document import Document
from calculations.equations.control import ControllableSource
from calculations.method import Source
from calculations.tables.faults import some

DOWNTIME_NOT_APPLIED = register(
    "downtime-not-applied",
    (WARNING, ERROR),
    "Downtime names a device that no source applies, which is a warning. Or it names a device that several process "
    "units have, without saying which, and that is an error.",
    weight=2,
    summary="downtime that changes no figure",
)


def unmatched_downtime(document: Document, sources: Sequence[Source]) -> Iterator[Finding]:
    """Find downtime that reaches no source, or that reaches the devices of several process units."""
    if not document.downtime or len(sources) < len(document.sources):
        return  # a source with errors may be the one that applies the device
    controllable = [source for source in sources if isinstance(source, ControllableSource)]
    applied = {(device.name, source.process_unit) for source in controllable for device in source.control_devices}
    for index, entry in enumerate(document.downtime):
        units = sorted(unit or "" for name, unit in applied if entry.applies_to(name, unit))
        if not units:
            message = (
                f"No source applies a device named “{entry.device}”, so its {entry.down} of downtime adds no emission. "
                "Correct the name, or estimate what escaped in that time with a source of its own."
            )
            yield DOWNTIME_NOT_APPLIED.finding(None, message, f"downtime.{index}.device")
        elif len(named := list(filter(None, units))) > 1:
            message = f"A device named “{entry.device}” is on {some(named)}. Choose the process unit of this downtime."
            yield DOWNTIME_NOT_APPLIED.at(ERROR).finding(None, message, f"downtime.{index}.process_unit")
