"""The average factor method for equipment leaks: the number of components times an average leak rate."""

from collections.abc import Iterator
from typing import Literal

from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.result import EMISSION_FACTOR
from calculations.equations.composition import check_composition
from calculations.equations.control import ControllableSource
from calculations.equations.leaks import EquipmentType, Service, average_rate_kg_h, describe
from calculations.inputs import Composition, Count, Hours, Inputs, Text, field, fraction
from calculations.method import Emission, FacilityRecord, one_of
from calculations.readers.leaks.counts import CountColumn, read_counts
from calculations.readers.leaks.words import SiteWords, service_field, services_field, types_field
from calculations.readers.rows import from_rows, row_named
from calculations.tables.options import FileFormat, Names, columns_field, file_field, format_field
from calculations.working import Working


def average_leak_kg(rate_kg_h: float, weight_fraction: float, hours: float, count: float) -> float:
    """Calculate the mass leaked by a group of similar components (NPI urea manual, Eq. 12).

    >>> round(average_leak_kg(0.0199, 0.80, 8760, 15))
    2092
    """
    return rate_kg_h * weight_fraction * hours * count


class Equipment(Inputs):
    noun = "count"

    stream: Text | None = field("Stream", default=None)
    type: EquipmentType = field("Type")
    service: Service = field("Service")
    count: Count = field("Count")
    hours: Hours | None = field(
        "Hours in service", "Enter these only if they differ from the hours of the whole source.", default=None
    )
    composition: Composition = field("Composition", "By weight.", min_length=1)


class LeakAverage(ControllableSource):
    title = "Equipment leaks, average factors"
    guidance = (
        "Use this method for equipment leaks if there is no leak survey. You need the number of valves, seals and "
        "connectors on each process stream."
    )
    technique = EMISSION_FACTOR
    applies_unit_devices = False
    facility_record = FacilityRecord("equipment", ("equipment",))
    usual_destination = "air-fugitive"
    release_kind = "leaks"
    typed_rows = ("equipment",)
    file_inputs = (*ControllableSource.file_inputs, "composition", "types", "service", "services")

    method: Literal["leak-average"] = "leak-average"
    hours: Hours | None = field("Hours in service", "For equipment that has no hours of its own.", default=None)
    equipment: list[Equipment] = field("Equipment", default=[])
    file: Names = file_field("A table of the counts, in place of typing them.", default=[])
    composition: Composition = field(
        "Composition",
        "By weight. Used for any row of the file that has no composition.",
        default={},
        rare=True,
        carried_forward=True,
    )
    types: dict[Text, EquipmentType] = types_field()
    service: Service | None = service_field()
    services: dict[Text, Service] = services_field()
    columns: list[CountColumn] = columns_field()
    file_format: FileFormat = format_field()

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate each substance's leaks from the equipment counts, typed or read from a file."""
        one_of(self.equipment, "equipment", self.file)
        if self.file:
            words = SiteWords(self.types, self.services, self.service)
            parsed = working.read(
                self.file,
                self.settings("types", "service", "services", "columns", "file_format"),
                lambda opened: read_counts(opened, self.columns, self.file_format, words),
            )
            usual = {"composition": {key: share.written for key, share in self.composition.items()}}
            rows = [{**row, "inputs": usual | row["inputs"]} for row in parsed.facts["rows"]]
            if bare := next((row for row in rows if not row["inputs"]["composition"]), None):
                message = (
                    f"{bare['place']} has no composition. Enter the composition here, or in a column such as Ammonia "
                    "(%)."
                )
                raise InputError("composition", message)
            typed = {"equipment": from_rows(Equipment, rows), "file": [], "composition": {}}
            with row_named("equipment", rows):
                yield from self.model_copy(update=typed).uncontrolled(working)
            return
        if self.composition:
            raise InputError(
                "composition",
                "This composition applies only to the rows of a file, and the source has no file. Enter the "
                "composition on each equipment count instead.",
            )
        for group in self.equipment:
            check_composition(working.context, group.composition, "equipment")
        for substance in dict.fromkeys(key for group in self.equipment for key in group.composition):
            line = working.fork()
            masses = [
                self._group_kg(line, index, group, substance)
                for index, group in enumerate(self.equipment)
                if substance in group.composition
            ]
            yield Emission(substance, line.total("Emission", masses), line)

    def _group_kg(self, line: Working, index: int, group: Equipment, substance: str) -> float:
        title = ": ".join(filter(None, [group.stream, describe(group.type, group.service)]))
        if (in_service := group.hours or self.hours) is None:
            raise InputError(f"equipment.{index}.hours", "Give the hours in service, here or for the whole source.")
        rate = average_rate_kg_h(line, group.type, group.service, f"equipment.{index}.service")
        hours = line.hours(in_service, f"equipment.{index}.hours" if group.hours else "hours", f"{title}, hours")
        share_pct = named(100 * fraction(group.composition[substance]), "Share by weight", "%")
        return line.calculate(
            title,
            average_leak_kg(rate, share_pct / 100, hours, named(group.count, "Count")),
            "kg",
            cite(NPI_UREA, "Eq. 12"),
        )
