"""The inventory document: one facility's inputs for one period. Each method declares its own sources' keys."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, StringConstraints, model_validator

from calculations.core.months import days_by_month
from calculations.document.control_studies import ControlStudy
from calculations.document.downtime import Downtime
from calculations.document.electricity import Electricity
from calculations.document.limits import Limit, Observation
from calculations.document.monthly import Monthly, MonthlySeries, SeriesList, all_series
from calculations.document.production import Production
from calculations.document.release_points import ReleasePoint
from calculations.document.thresholds import Fuel, Usage
from calculations.document.weather import Weather
from calculations.inputs import Choice, Date, Inputs, LongText, Substance, Text, field, unique_ids

MAX_SOURCES = 20_000
LONGEST_PERIOD_DAYS = 366
GWP_SETS = {"AR4": "AR4 (2007)", "AR5": "AR5 (2013)", "AR6": "AR6 (2021)"}


class Facility(Inputs):
    name: Text = field("Name")
    abn: Text | None = field("ABN", default=None)
    anzsic: Text | None = field("ANZSIC class", default=None)
    address: Text | None = field("Address", default=None)
    jurisdiction: Text | None = field("Jurisdiction", default=None)
    latitude: float | None = field("Latitude", default=None, ge=-90, le=90)
    longitude: float | None = field("Longitude", default=None, ge=-180, le=180)


class Period(Inputs):
    """The reporting period. The first and last days are both included."""

    start: Date = field("First day")
    end: Date = field("Last day")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.end < self.start:
            raise ValueError("The period ends before it starts. Correct the dates.")
        return self

    @property
    def days(self) -> int:
        """The number of days in the period."""
        return (self.end - self.start).days + 1

    @property
    def hours(self) -> int:
        """The number of hours in the period."""
        return self.days * 24

    @property
    def months(self) -> Mapping[str, int]:
        """Each month of the period, with the number of its days that are in the period."""
        return days_by_month(self.start, self.end)


def _within_limit(sources: Any) -> Any:
    if isinstance(sources, list) and len(sources) > MAX_SOURCES:
        raise ValueError(f"A report holds at most {MAX_SOURCES:,} sources. Combine sources that are alike.")
    return sources


class Sections(Inputs):
    """The sections of a report that describe the whole facility, and not one source."""

    production: Production = field("Production", "The amount of each product that was made.", default=Production())
    monthly: Monthly = field(
        "Monthly figures",
        "For each product, fuel or other activity, its amount in each month. A month that is left out is missing, "
        "and is not zero.",
        default={},
    )
    series: SeriesList = field(
        "Monthly series", "Each series' name and unit, and what it counts as.", default={}, carried_forward=True
    )
    usage: list[Usage] = field(
        "Substances used",
        "Substances that were bought, handled or made. Production and emissions are counted already.",
        default=[],
    )
    fuels: list[Fuel] = field(
        "Fuel burned",
        "Leave out fuel that is already entered on a source, such as a boiler. We add that fuel to this list.",
        default=[],
    )
    electricity: Electricity = field("Electricity", default=Electricity())
    weather: Weather = field(
        "Weather at the site",
        "Tanks, loading, roads and material handling read these figures. Use the long-term means of the nearest "
        "weather station, or your own records.",
        default=Weather(),
    )
    downtime: list[Downtime] = field(
        "Downtime of control devices",
        "The time for which a device was off or bypassed while its plant ran. The device removes nothing in that time.",
        default=[],
    )
    not_estimated: dict[Substance, LongText] = field(
        "Not estimated",
        "For each reportable substance that you cannot estimate, the reason. The report then has no figure for the "
        "substance, and the regulator reads the reason.",
        default={},
    )
    gwp: Annotated[str, Choice(GWP_SETS)] | None = field(
        "Warming potentials",
        "The IPCC assessment report that the global warming potentials come from. The default is AR5.",
        default=None,
        carried_forward=True,
    )
    opacity: list[Observation] = field("Opacity readings", default=[])
    control_studies: Annotated[list[ControlStudy], AfterValidator(unique_ids)] = field("Control studies", default=[])

    @property
    def all_series(self) -> list[MonthlySeries]:
        return all_series(self.monthly, self.series)


class Document(Sections):
    format: Annotated[Literal[1], BeforeValidator(lambda written: 1 if written == "1" else written)] = field("Format")
    facility: Facility = field("Facility")
    period: Period = field("Period")
    limits: Annotated[list[Limit], AfterValidator(unique_ids)] = field("Licence limits", default=[])
    release_points: Annotated[list[ReleasePoint], AfterValidator(unique_ids)] = field(
        "Release points", "The facility's stacks and outfalls.", default=[]
    )
    files: dict[Text, Annotated[str, StringConstraints(pattern="^[0-9a-f]{64}$")]] = field(
        "Files",
        "The SHA-256 checksum of each file that the sources name. A file with a different checksum is refused.",
        default={},
    )
    # The engine reads each source alone, so that a faulty one does not hide the others.
    sources: Annotated[list[Any], BeforeValidator(_within_limit)] = field("Sources", default=[])
