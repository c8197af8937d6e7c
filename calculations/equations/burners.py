"""Groups a report's sources into pieces of equipment that burn fuel, so that a total can say which it leaves out."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.context import Context
from calculations.core.result import Line
from calculations.method import Source


@dataclass(frozen=True)
class Burner:
    """A source whose factors are for burning fuel, together with the other sources on its process unit."""

    source: Source
    fuel: str | None
    source_ids: set[str]
    # The substances that these sources estimate. A sum of a few named VOCs is not an estimate of total VOCs.
    substances: set[str]

    @property
    def name(self) -> str:
        return f"“{self.source.name or self.source.id}”"


def burners(context: Context, sources: Sequence[Source], lines: Sequence[Line]) -> list[Burner]:
    """List the equipment that burned some fuel in the period. Each process unit is listed once."""
    by_source: dict[str, list[Line]] = {}
    for line in (line for line in lines if line.is_emitted and not line.is_sum_of_named_vocs):
        by_source.setdefault(line.source, []).append(line)
    units: dict[tuple[str, str], list[Source]] = {}
    for source in (source for source in sources if source.id in by_source):
        units.setdefault((source.process_unit, "") if source.process_unit else ("", source.id), []).append(source)
    found = []
    for unit in units.values():
        uses = ((source, source.fuel_use(context)) for source in unit if source.estimates_burning)
        if burning := next(((source, use.fuel) for source, use in uses if use and use.amount.value), None):
            substances = {line.substance for source in unit for line in by_source[source.id]}
            found.append(Burner(*burning, {source.id for source in unit}, substances))
    return found
