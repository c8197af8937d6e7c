"""The screening survey method for equipment leaks: each component's leak rate from its instrument reading."""

from collections.abc import Iterator
from typing import Annotated, Literal

import numpy as np
import pyarrow as pa
from pydantic import ValidationInfo, field_validator

from calculations.core.citations import NPI_UREA, cite
from calculations.core.dates import seconds_of
from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.core.result import ENGINEERING
from calculations.equations.composition import check_composition
from calculations.equations.control import ControllableSource
from calculations.equations.leaks import (
    SERVICES,
    TYPES,
    EquipmentType,
    Service,
)
from calculations.equations.screening import Survey
from calculations.inputs import Composition, Date, Hours, Inputs, Measure, Text, field, fraction
from calculations.method import Emission, one_of
from calculations.methods.leak_screening.correlations import Correlation, by_equipment, check_correlations
from calculations.methods.leak_screening.rates import Leaks
from calculations.readers.leaks.account import FileSurvey
from calculations.readers.leaks.survey import SurveyColumn, read_survey
from calculations.readers.leaks.values import PEGGED_RANGES_PPMV, Instrument
from calculations.readers.leaks.words import SiteWords, service_field, services_field, types_field
from calculations.tables.options import FileFormat, Names, columns_field, file_field, format_field
from calculations.working import Working
from factors.units import Quantity

# Up to this many readings, the working shows each reading. Larger surveys are grouped by equipment type and rule.
MAX_ITEMISED = 20
_READING_A_FILE = ("pegged_at", "lower_explosive_limit", "types", "service", "services")


class Reading(Inputs):
    noun = "reading"

    component: Text = field("Component", "The component's tag number.")
    type: EquipmentType = field("Type")
    service: Service = field("Service")
    reading: Annotated[Quantity, Measure("ppmv", bound=">")] = field("Reading")
    date: Date | None = field("Date", "Needed when a component is read more than once.", default=None, rare=True)
    background: Annotated[Quantity, Measure("ppmv")] | None = field("Background", default=None, rare=True)
    pegged: bool = field("Pegged", "The instrument was at the top of its range.", default=False, rare=True)


class LeakScreening(ControllableSource):
    title = "Equipment leaks, screening survey"
    guidance = (
        "Use this method for equipment leaks if the components were screened with a portable instrument. You need "
        "each component's reading."
    )
    technique = ENGINEERING
    release_kind = "leaks"
    applies_unit_devices = False
    usual_destination = "air-fugitive"
    typed_rows = ("readings",)
    file_inputs = (*ControllableSource.file_inputs, *_READING_A_FILE)

    method: Literal["leak-screening"] = "leak-screening"
    hours: Hours = field("Hours in service")
    composition: Composition = field(
        "Composition", "The composition of the process stream, by weight.", min_length=1, carried_forward=True
    )
    readings: list[Reading] = field("Readings", default=[])
    file: Names = file_field("The year's surveys, in place of typing their readings.", default=[])
    correlations: list[Correlation] = field(
        "Site correlations",
        "Your own correlations, each used in place of the published one for its type and service. The agency must "
        "approve them.",
        default=[],
        rare=True,
        carried_forward=True,
    )
    approval: Text | None = field(
        "Approval",
        "The agency's reference for its approval of the site correlations.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    pegged_at: Annotated[Quantity, Measure("ppmv")] | None = field(
        "Pegged at",
        "The top of the instrument's range: 10,000 or 100,000 ppmv, or the range in a site correlation. An off-scale "
        "reading, such as OL or a flame-out, counts as this value.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    lower_explosive_limit: Annotated[Quantity, Measure("%", positive=True)] | None = field(
        "Lower explosive limit",
        "Needed for readings in % LEL. Enter the lower explosive limit, by volume, of the instrument's calibration "
        "gas.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    types: dict[Text, EquipmentType] = types_field()
    service: Service | None = service_field()
    services: dict[Text, Service] = services_field()
    columns: list[SurveyColumn] = columns_field()
    file_format: FileFormat = format_field()

    def uncontrolled(self, working: Working) -> Iterator[Emission]:
        """Estimate the total mass leaked, then each substance's share of that mass."""
        one_of(self.readings, "readings", self.file)
        hours = working.hours(self.hours, title="Hours in service")
        own = self._approved_correlations(working)
        survey = self._from_files(working) if self.file else self._typed()
        leaks = Leaks(working, survey, hours, "file" if self.file else "readings", own)
        check_correlations(working.context, self.correlations, leaks.curves.values())
        if isinstance(survey, FileSurvey):
            working.account(self.file, survey.accounted(leaks.days))
        leaked = working.total(
            "All that leaked", leaks.itemised() if len(survey.ppmv) <= MAX_ITEMISED else leaks.grouped(self.file)
        )
        check_composition(working.context, self.composition, "composition")
        for substance, share in self.composition.items():
            line = working.fork()
            kg = line.calculate(
                "Emission",
                leaked * named(100 * fraction(share), "Share by weight", "%") / 100,
                "kg",
                cite(NPI_UREA, "Eq. 11"),
            )
            yield Emission(substance, kg, line, details={"largest_leaks": leaks.largest(fraction(share))})

    def needs_approval(self) -> bool:
        """Whether the agency must approve this source. A site correlation is a site-specific factor, so it must."""
        return bool(self.correlations)

    def _approved_correlations(self, working: Working) -> dict[tuple[str, str], Correlation]:
        if self.correlations:
            if not self.approval:
                raise InputError("approval", "Site correlations need the agency's approval. Give its reference.")
            working.note("Approval", f"Site correlations, approval: {self.approval}", cite(NPI_UREA, "section 3.4.1"))
        return by_equipment(self.correlations)

    def _typed(self) -> Survey:
        rows = self.readings
        return Survey(
            tag=pa.array([row.component.upper() for row in rows]),
            kind=np.array([list(TYPES).index(row.type) for row in rows]),
            service=np.array([list(SERVICES).index(row.service) for row in rows]),
            ppmv=np.array([row.reading.to("ppmv") for row in rows]),
            background=np.array([row.background.to("ppmv") if row.background else 0.0 for row in rows]),
            pegged=np.array([row.pegged or bool(row.reading.bound) for row in rows]),
            seconds=np.array([seconds_of(row.date) if row.date else np.nan for row in rows]),
            place=lambda index, key: (f"readings.{index}.{key}", ""),
        )

    def _from_files(self, working: Working) -> FileSurvey:
        words = SiteWords(self.types, self.services, self.service)
        instrument = Instrument(
            self.pegged_at.to("ppmv") if self.pegged_at else None,
            self.lower_explosive_limit.to("%") if self.lower_explosive_limit else None,
        )
        period = working.context.period
        parsed = working.read(
            self.file,
            self.settings(*_READING_A_FILE, "columns", "file_format"),
            lambda opened: read_survey(opened, self.columns, self.file_format, period, words, instrument),
            account=False,
        )
        return FileSurvey(parsed)

    @field_validator("pegged_at")
    @classmethod
    def _has_pegged_rate(cls, pegged_at: Quantity | None, info: ValidationInfo) -> Quantity | None:
        if not pegged_at or "correlations" not in info.data:  # faulty correlations have an error of their own
            return pegged_at
        own = [each.pegged_at.to("ppmv") for each in info.data["correlations"] if each.pegged_at]
        if pegged_at.to("ppmv") not in (*PEGGED_RANGES_PPMV, *own):
            raise ValueError(
                "The table has pegged rates for 10,000 and 100,000 ppmv only. Enter one of those, or give a site "
                "correlation with a pegged rate for this range."
            )
        return pegged_at
