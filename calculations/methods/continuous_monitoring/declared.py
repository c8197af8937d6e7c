"""The inputs of a continuous monitoring source."""

from typing import Annotated, Any, Literal

from calculations.core.errors import InputError
from calculations.equations.kept_readings import OPACITY
from calculations.equations.stack_gas import (
    Basis,
    check_pm10_fraction,
)
from calculations.inputs import Choice, Measure, MolecularWeight, OneOrMore, Share, Substance, Text, field
from calculations.method import Source, process_dust_field
from calculations.methods.continuous_monitoring.inputs import (
    ConcentrationColumn,
    FlowColumn,
    MassColumn,
    MoistureCondition,
    OxygenColumn,
    OxygenCorrection,
    PressureCondition,
    RunningColumn,
    StatusColumn,
    TemperatureCondition,
    TimeZone,
)
from calculations.methods.continuous_monitoring.timeline import END, START
from calculations.methods.continuous_monitoring.totals import IDLE, IDLE_WITHOUT_ROW, MEAN
from calculations.readers.monitor.settings import OXYGEN, RUNNING, Channels, channel_of
from calculations.tables.options import FileFormat, Heading, Names, file_field, format_field
from factors.substances import label
from factors.units import Quantity

GAP_RULES = {
    MEAN: "Running at the mean rate",
    IDLE: "Stopped",
    IDLE_WITHOUT_ROW: "Stopped if the log has no row, or else running",
}
# A stack's condition outside these limits is a fault of the log, or is in the wrong unit.
PLAUSIBLE = {"temperature": (-100, 2000, "degC"), "pressure": (50, 1000, "kPa"), "moisture": (0, 99.9, "%")}


class MonitorInputs(Source):
    """Which files hold the log, which column holds what, and how gaps count."""

    method: Literal["continuous-monitoring"] = "continuous-monitoring"
    file: Names = file_field("The monitor's log. A year may be in several files.", min_length=1)
    time: Annotated[list[Heading], OneOrMore()] = field(
        "Time", "One column, or the date and then the time or hour.", min_length=1, max_length=5, carried_forward=True
    )
    interval: Annotated[Quantity, Measure("min h s d", positive=True)] = field(
        "Interval", "The time between rows.", carried_forward=True
    )
    flow_basis: Basis | None = field(
        "Flow basis", "A dry unit, such as dscfm, implies dry.", default=None, carried_forward=True
    )
    gaps: Annotated[str, Choice(GAP_RULES)] | None = field(
        "Gaps count as",
        "A gap is a time with no valid reading. By default, it is filled at the mean rate.",
        default=None,
        carried_forward=True,
    )
    flow: FlowColumn | None = field("Flow", default=None, carried_forward=True)
    concentration: dict[Substance, ConcentrationColumn] = field("Concentration", default={}, carried_forward=True)
    mass: dict[Substance, MassColumn] = field(
        "Mass",
        "The mass in each interval, or a rate. A mass needs no flow.",
        default={},
        rare=True,
        carried_forward=True,
    )
    running: RunningColumn | None = field(
        "Running", "The share of each interval that the plant ran.", default=None, carried_forward=True
    )
    status: StatusColumn | None = field(
        "Status",
        "A column that says whether each row is valid, is a gap, or is from a shutdown.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    oxygen: OxygenCorrection | None = field(
        "Oxygen correction",
        "For concentrations that are logged at a reference oxygen level.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    measured_oxygen: OxygenColumn | None = field(
        "Measured oxygen",
        "For a licence limit at a reference oxygen level, if the log's concentrations are not corrected.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    opacity: Heading | None = field(
        "Opacity", "The column of opacity in %, for a licence limit.", default=None, rare=True, carried_forward=True
    )
    no_reading: Annotated[list[Text], OneOrMore()] = field(
        "Codes that mean no reading",
        "Numbers such as 999.9 that the logger writes for a gap.",
        default=[],
        rare=True,
        carried_forward=True,
    )
    gap_flags: Annotated[list[Text], OneOrMore()] = field(
        "Gap flags",
        "Letters beside a number that mean a gap, such as the C in 800 C.",
        default=[],
        rare=True,
        carried_forward=True,
    )
    zeros_are_gaps: bool = field(
        "Zeros are gaps",
        "A reading of zero while the plant runs is a fault of the instrument.",
        default=False,
        rare=True,
    )
    ignored: Annotated[list[Heading], OneOrMore()] = field(
        "Columns to ignore", "Columns or tags that change no figure.", default=[], rare=True, carried_forward=True
    )
    hold: Annotated[Quantity, Measure("h min d", positive=True)] | None = field(
        "A tag's reading holds for at most",
        "For a historian that logs a tag only when it changes. The default is just under two intervals.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    temperature: TemperatureCondition | None = field(
        "Temperature", "Needed for a flow at stack conditions.", default=None, rare=True, carried_forward=True
    )
    pressure: PressureCondition | None = field(
        "Stack pressure", "Absolute. The default is 101.3 kPa.", default=None, rare=True, carried_forward=True
    )
    moisture: MoistureCondition | None = field("Moisture", "By volume.", default=None, rare=True, carried_forward=True)
    concentration_basis: Basis | None = field(
        "Concentration basis", "The default is dry.", default=None, rare=True, carried_forward=True
    )
    time_zone: TimeZone | None = field(
        "Time zone",
        "For a clock that follows daylight saving, or times in UTC.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    time_marks: Annotated[str, Choice({START: "The interval's start", END: "The interval's end"})] | None = field(
        "Times mark",
        "The default is the start, or the end in a log with 24:00.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    repeated_times: Annotated[str, Choice({"mean": "The mean of their readings", "last": "The last row"})] | None = (
        field(
            "Repeated times count as",
            "For rows that have the same time and different readings.",
            default=None,
            rare=True,
            carried_forward=True,
        )
    )
    stopped_words: Annotated[list[Text], OneOrMore()] = field(
        "Words that mean stopped",
        "Any other word in place of a number is a gap.",
        default=[],
        rare=True,
        carried_forward=True,
    )
    pm10_fraction: Share | None = field(
        "PM₁₀ share of particulate", "The default is 100 %.", default=None, rare=True, carried_forward=True
    )
    molecular_weight: dict[Substance, MolecularWeight] = field(
        "Molecular weight",
        "For readings in ppmv. The default is the substance's own.",
        default={},
        rare=True,
        carried_forward=True,
    )
    process_dust: bool = process_dust_field()
    file_format: FileFormat = format_field()

    def corrected_substances(self) -> list[str]:
        """The substances whose concentrations are logged at a reference oxygen level."""
        return list(self.oxygen.substances or self.concentration) if self.oxygen else []

    @property
    def oxygen_column(self) -> str | None:
        """The heading of the measured oxygen, whichever input names it."""
        return given.column if (given := self.oxygen or self.measured_oxygen) else None

    @property
    def says_when_it_ran(self) -> bool:
        return bool(self.running or (self.status and self.status.stopped))

    def measured_substances(self) -> list[str]:
        if not self.concentration and not self.mass and not self.opacity:
            raise InputError("concentration", "Choose the column of a substance's concentration, or of its mass.")
        if self.measured_oxygen and self.measured_oxygen.column != self.oxygen_column:
            raise InputError("measured_oxygen", "The oxygen correction names another column. Choose the same column.")
        for key in self.concentration.keys() & self.mass.keys():
            raise InputError("mass", f"{label(key)} has both a concentration column and a mass column. Keep one.")
        if self.concentration and not self.flow:
            raise InputError("flow", "A concentration needs the flow. Choose its column and unit.")
        if self.oxygen and (not self.concentration or set(self.oxygen.substances) - set(self.concentration)):
            raise InputError("oxygen", "This applies only to a substance that has a concentration column. Correct it.")
        substances = [*self.concentration, *self.mass]
        check_pm10_fraction(self.pm10_fraction, substances)
        return substances

    def channels(self) -> Channels:
        chosen: dict[str, Any] = {name: getattr(self, name) for name in ("flow", RUNNING, *PLAUSIBLE)}
        chosen |= {channel_of(key): column for key, column in {**self.concentration, **self.mass}.items()}
        channels = {name: (given.column, given.unit) for name, given in chosen.items() if given and given.column}
        shares = {OXYGEN: self.oxygen_column, OPACITY: self.opacity}
        return channels | {name: (heading, "%") for name, heading in shares.items() if heading}
