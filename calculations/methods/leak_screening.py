"""The screening survey method for equipment leaks: each component's leak rate from its instrument reading."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

import numpy as np
import pyarrow as pa
from pydantic import field_validator

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.dates import DAY_S, seconds_of
from calculations.core.errors import InputError
from calculations.core.expressions import largest, named
from calculations.core.result import ENGINEERING
from calculations.equations.composition import check_composition
from calculations.equations.control import ControllableSource
from calculations.equations.leaks import (
    SERVICES,
    TYPES,
    EquipmentType,
    Service,
    average_rate_kg_h,
    correlation_row,
    describe,
    leak_factors,
    leak_rate_kg_h,
)
from calculations.equations.screening import Survey
from calculations.inputs import Composition, Date, Hours, Inputs, Measure, Text, field, fraction
from calculations.method import Emission, one_of
from calculations.readers.leaks.account import FileSurvey
from calculations.readers.leaks.survey import SurveyColumn, read_survey
from calculations.readers.leaks.values import PEGGED_RANGES_PPMV, Instrument
from calculations.readers.leaks.words import SiteWords, service_field, services_field, types_field
from calculations.tables.faults import counted, some
from calculations.tables.options import FileFormat, Names, columns_field, file_field, format_field
from calculations.working import Working
from factors.numbers import display
from factors.units import Quantity

# Up to this many readings, the working shows each reading. Larger surveys are grouped by equipment type and rule.
MAX_ITEMISED = 20
LARGEST_LISTED = 10
AVERAGE, PEGGED, ZERO, CORRELATION = range(4)
RULES = ("the average factor", "the pegged rate", "the default zero rate", "coefficient × screening value^exponent")
_READING_A_FILE = ("pegged_at", "lower_explosive_limit", "types", "service", "services")


def correlated_rate_kg_h(coefficient: float, exponent: float, screening_ppmv: Any) -> Any:
    """Calculate a leak rate from a screening value (NPI urea manual, Table 6).

    >>> f"{correlated_rate_kg_h(1.90e-5, 0.824, 20):.2e}"
    '2.24e-04'
    """
    return coefficient * screening_ppmv**exponent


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
    pegged_at: Annotated[Quantity, Measure("ppmv")] | None = field(
        "Pegged at",
        "The top of the instrument's range: 10,000 or 100,000 ppmv. An off-scale reading, such as OL or a flame-out, "
        "counts as this value.",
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
        survey = self._from_files(working) if self.file else self._typed()
        leaks = _Leaks(working, survey, hours, "file" if self.file else "readings")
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
    def _is_in_table(cls, pegged_at: Quantity | None) -> Quantity | None:
        if pegged_at and pegged_at.to("ppmv") not in PEGGED_RANGES_PPMV:
            raise ValueError("The table has pegged rates for 10,000 and 100,000 ppmv only. Enter one of those.")
        return pegged_at


class _Leaks:
    """Calculates the leak rate and mass for each reading. `field` names the input that holds the readings."""

    def __init__(self, working: Working, survey: Survey, hours: float, field: str) -> None:
        self.working, self.survey, self.hours, self.field = working, survey, hours, field
        self.period = period = working.context.period
        self.days, repeats = survey.days(period)
        if repeats:
            message = (
                f"Left out {counted(repeats, 'reading')} with the same component, date and value as another reading."
            )
            working.context.add_finding(finding_kinds.DUPLICATE_ROWS, message, field=field)
        day = (survey.seconds - seconds_of(period.start)) / DAY_S
        if ((day < 0) | (day >= period.days)).any():
            message = (
                "Some readings are from outside the period. Each reading applies until halfway to the same "
                "component's next reading. Check that the dates are right."
            )
            working.context.add_finding(finding_kinds.OUTSIDE_PERIOD, message, field=field)
        self.net = np.maximum(survey.ppmv - survey.background, 0)
        self.rule, self.rate = np.full(len(day), AVERAGE, np.int8), np.zeros(len(day))
        self.groups = [np.flatnonzero(survey.group == group) for group in np.flatnonzero(np.bincount(survey.group))]
        self.correlations: dict[int, tuple[float, float]] = {}
        for indices in self.groups:
            self._rate(indices)
        self.kg = self.rate * hours * self.days / period.days

    def _rate(self, indices: Any) -> None:
        """Set the leak rates for the readings of one equipment type and service."""
        working, survey, first = self.working, self.survey, int(indices[0])
        equipment, path = survey.equipment(first), survey.place(first, "reading")[0]
        table = leak_factors(working, correlation_row(*equipment))
        if not {"coefficient", "exponent", "default-zero"} <= table.keys():
            self.rate[indices] = self._average(indices)
            message = (
                f"{describe(*equipment)} has no correlation equation, so we used the average factor and not the "
                "readings."
            )
            working.context.add_finding(finding_kinds.NO_CORRELATION, message, field=self.field)
            return
        pegged, net = survey.pegged[indices], self.net[indices]
        ranges = {
            float(name.removeprefix("pegged-")): cell for name, cell in table.items() if name.startswith("pegged-")
        }
        message = "The table has pegged rates for 10,000 and 100,000 ppmv only. Enter the instrument's range."
        survey.refuse(indices[pegged & ~np.isin(survey.ppmv[indices], list(ranges))], "reading", lambda _: message)
        for ppmv, cell in ranges.items():
            if len(found := indices[pegged & (survey.ppmv[indices] == ppmv)]):
                self.rule[found], self.rate[found] = PEGGED, leak_rate_kg_h(working, "Pegged rate", cell, path)
        if len(found := indices[~pegged & (net == 0)]):
            self.rule[found] = ZERO
            self.rate[found] = leak_rate_kg_h(working, "Default zero rate", table["default-zero"], path)
        if len(found := indices[~pegged & (net > 0)]):
            coefficient = leak_rate_kg_h(working, "Correlation coefficient, a", table["coefficient"], path)
            if table["exponent"].key not in working.factors:
                working.factor("Correlation exponent, b", table["exponent"], path)
            exponent = table["exponent"].number
            self.correlations[survey.group[first]] = coefficient, named(exponent, "Correlation exponent")
            self.rule[found], self.rate[found] = (
                CORRELATION,
                correlated_rate_kg_h(float(coefficient), exponent, self.net[found]),
            )
        if len(found := indices[np.isnan(net)]):
            self.rate[found] = self._average(found)
            message = (
                f"{describe(*equipment)}: we used the average factor for {counted(len(found), 'row')} with no "
                f"reading, such as {survey.name(found[0])}. Add the readings, or explain why there are none."
            )
            working.context.add_finding(finding_kinds.NOT_SCREENED, message, field=self.field)

    def _average(self, indices: Any) -> float:
        try:
            return average_rate_kg_h(self.working, *self.survey.equipment(indices[0]), self.field)
        except InputError as error:
            message = error.message
        self.survey.refuse(indices, "service", lambda _: message)
        return 0

    def itemised(self) -> list[float]:
        """Add a step to the working for each reading, and return the masses leaked."""
        working, survey, masses = self.working, self.survey, []
        for index in np.lexsort((survey.seconds, survey.component)):
            title = " on ".join(filter(None, [survey.name(index), survey.date(index)]))
            leaked = self._rate_step(title, index) * self.hours
            if self.days[index] < self.period.days:
                leaked = (
                    leaked * named(self.days[index], "Days", "d") / named(self.period.days, "Days in the period", "d")
                )
            masses.append(working.calculate(f"{title}: leaked", leaked, "kg", cite(NPI_UREA, "Eq. 11")))
        return masses

    def _rate_step(self, title: str, index: int) -> float:
        working, survey, rule = self.working, self.survey, self.rule[index]
        ppmv = named(survey.ppmv[index], "Reading", "ppmv")
        if survey.background[index] and rule in (ZERO, CORRELATION):
            net = largest(ppmv - named(survey.background[index], "Background", "ppmv"), 0)
            ppmv = working.calculate(f"{title}: screening value", net, "ppmv")
        if rule == CORRELATION:
            rate = correlated_rate_kg_h(*self.correlations[survey.group[index]], ppmv)
            return working.calculate(f"{title}: leak rate", rate, "kg/h", cite(NPI_UREA, "Table 6"))
        read = (
            "The component has no reading"
            if np.isnan(ppmv)
            else f"The instrument {'was pegged at' if rule == PEGGED else 'read'} {display(ppmv)} ppmv"
        )
        return working.value(f"{title}: leak rate", self.rate[index], "kg/h", f"{read}, so we used {RULES[rule]}.")

    def grouped(self, files: list[str]) -> list[float]:
        """Add a step to the working for each equipment type and rule, and return the masses leaked."""
        working, survey, masses = self.working, self.survey, []
        where = some(files) or "the source"
        working.note(
            "Survey",
            f"{counted(len(self.kg), 'reading')} of {counted(int(survey.component.max()) + 1, 'component')}. The "
            "screening value is the reading less its background. Each reading applies until halfway to the same "
            "component's next reading.",
        )
        for indices in self.groups:
            for rule, words in enumerate(RULES):
                if len(found := indices[self.rule[indices] == rule]):
                    title = f"{describe(*survey.equipment(found[0]))}: {counted(len(found), 'reading')}"
                    rate = working.sum_of_rows(
                        f"{title}: leak rate",
                        f"Σ({words} × share of the period)",
                        f"{counted(len(found), 'reading')} in {where}, such as {survey.name(found[0])}",
                        float(np.sum(self.rate[found] * self.days[found])) / self.period.days,
                        "kg/h",
                    )
                    masses.append(working.calculate(title, rate * self.hours, "kg", cite(NPI_UREA, "Eq. 11")))
        return masses

    def largest(self, share: float) -> list[dict[str, Any]]:
        """List the components that leaked most, each with its highest reading."""
        survey = self.survey
        totals = np.bincount(survey.component, self.kg)
        cut = np.partition(totals, -LARGEST_LISTED)[-LARGEST_LISTED] if len(totals) > LARGEST_LISTED else 0
        near = np.flatnonzero(totals >= cut * (1 - 1e-6))
        # Round before sorting, so that near ties are in the same order on every computer.
        top = near[np.argsort(-totals[near].astype(np.float32), kind="stable")[:LARGEST_LISTED]]
        among, listed = np.flatnonzero(np.isin(survey.component, top)), []
        for component in top:
            own = among[survey.component[among] == component]
            worst = own[np.nan_to_num(survey.ppmv[own], nan=-1).argmax()]
            listed.append(
                {
                    "component": survey.name(worst),
                    "equipment": describe(*survey.equipment(worst)),
                    "ppmv": None if np.isnan(survey.ppmv[worst]) else float(survey.ppmv[worst]),
                    "pegged": bool(survey.pegged[worst]),
                    "date": survey.date(worst),
                    "kg": float(totals[component]) * share,
                }
            )
        return listed
