"""The inputs for licence limits, and for the opacity readings that are compared with them."""

from typing import Annotated, Any, NamedTuple, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from calculations.document.process_weight import RULE_NAMES, formula_for
from calculations.inputs import (
    MASS_RATE_UNITS,
    Choice,
    Date,
    Inputs,
    Mass,
    Measure,
    Number,
    Product,
    Share,
    Substance,
    Text,
    field,
)
from calculations.inputs.form_hints import Percentages, SourceId
from factors.numbers import display, plain, without_noise
from factors.units import VOLUME, Quantity

KINDS = {
    "concentration": "Concentration",
    "rate": "Rate",
    "annual": "Mass in the year",
    "per_tonne": "Per tonne of product",
    "opacity": "Opacity",
    "process_weight": "By process weight",
}
MEDIA = {"air": "Air", "water": "Water", "land": "Land"}
AVERAGE_S = 360
MAX_AVERAGING_DAYS = 366
OXYGEN_IN_AIR_PCT = 20.9
# These limits keep a set of readings within one cell of the workbook.
MAX_READINGS, MAX_CHARACTERS = 2880, 30_000


def in_per_cent(level: Any) -> Any:
    """Read a bare number such as 15 as 15 %. A number below 1 could be a fraction, so it must be written with %."""
    return f"{level} %" if type(level) in (int, float) and level >= 1 else level


def _below_air(level: Quantity) -> Quantity:
    if level.to("%") >= OXYGEN_IN_AIR_PCT:
        raise ValueError(f"{level} is not below the 20.9 % of oxygen in air. Enter a lower level, such as 15 %.")
    return level


def _not_a_fraction(level: Quantity) -> Quantity:
    if 0 < level.to("%") <= OXYGEN_IN_AIR_PCT / 100:
        raise ValueError(f"{level} is too little oxygen. Enter a percentage, such as 15 %, and not a fraction.")
    return level


def _a_percentile(percentile: float) -> float:
    if not 1 <= percentile <= 100:
        raise ValueError("A percentile is from 1 to 100. For a 90th percentile limit, enter 90.")
    return percentile


def _whole_seconds(time: Quantity) -> Quantity:
    if without_noise(time.to("s")) % 1 or time.to("d") > MAX_AVERAGING_DAYS:
        raise ValueError(f"{time} cannot be an averaging time. Enter a whole number of seconds, up to 366 d.")
    return time


OxygenLevel = Annotated[
    Share, BeforeValidator(in_per_cent), AfterValidator(_below_air), AfterValidator(_not_a_fraction)
]


def ordinal(number: float) -> str:
    """Write a percentile as licences do.

    >>> [ordinal(number) for number in (50, 91, 12, 99.5)]
    ['50th', '91st', '12th', '99.5th']
    """
    ending = "th" if number % 1 or 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(int(number) % 10, "th")
    return f"{plain(number)}{ending}"


class Measured(NamedTuple):
    """The unit in which a limit is compared, and its reference oxygen level if it has one."""

    unit: str
    oxygen_pct: float | None = None


class ProcessWeight(Inputs):
    rule: Annotated[str, Choice(RULE_NAMES)] = field("Rule", "A US state's rule, as of 1980.")
    rate: Annotated[Quantity, Measure(MASS_RATE_UNITS, positive=True)] = field("Process weight")

    @model_validator(mode="after")
    def _within_the_rule(self) -> Self:
        formula_for(self.rule, self.rate.to("short_ton/h"))
        return self


class Limit(Inputs):
    noun = "limit"

    id: Text = field("Name", "Such as the licence's condition.")
    source: Annotated[Text, SourceId()] | None = field(
        "Source", "Leave this empty for a limit on the whole facility.", default=None
    )
    substance: Substance | None = field("Substance", "Leave this empty for an opacity limit.", default=None)
    concentration: Annotated[Quantity, Measure("mg/Nm3 g/Nm3 ppmv gr/dscf g/dscm mg/L ug/L")] | None = field(
        KINDS["concentration"], "In dry gas for a stack, or in mg/L for a discharge.", default=None
    )
    rate: Annotated[Quantity, Measure("kg/h g/s g/min lb/h kg/d")] | None = field(
        KINDS["rate"], "From a stack, or a discharge's load.", default=None
    )
    annual: Mass | None = field(KINDS["annual"], default=None)
    per_tonne: Annotated[Quantity, Measure("kg/t g/t lb/short_ton")] | None = field(KINDS["per_tonne"], default=None)
    opacity: Share | None = field(
        KINDS["opacity"], "As a six-minute average, unless you give another time.", default=None
    )
    averaging: Annotated[Quantity, Measure("h min d", positive=True), AfterValidator(_whole_seconds)] | None = field(
        "Averaging time",
        "Such as 1 h or 30 d. If empty, we compare the period's mean, or each water sample.",
        default=None,
    )
    rolling: bool = field("Rolling average", "Otherwise the averages are of consecutive blocks.", default=False)
    percentile: Annotated[Number, AfterValidator(_a_percentile)] | None = field(
        "Percentile", "Enter 90 if 90 % of the samples or averages must meet the limit.", default=None
    )
    reference_oxygen: OxygenLevel | None = field(
        "Reference oxygen", "The level that a stack's concentration is corrected to, such as 15 %.", default=None
    )
    medium: Annotated[str, Choice(MEDIA)] | None = field(
        "Emitted to", "For a limit on the whole facility. If empty, we add air, water and land.", default=None
    )
    max_sample_gap: Annotated[Quantity, Measure("d", positive=True)] | None = field(
        "Longest time between samples",
        "For a discharge. A longer time is reported as not checked. The default follows the samples' usual spacing.",
        default=None,
        rare=True,
    )
    product: Product | None = field(
        "Tonnes of",
        "The default is the source's own activity, or else the report's main product.",
        default=None,
        rare=True,
    )
    process_weight: ProcessWeight | None = field(KINDS["process_weight"], default=None, rare=True)

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        if sum(getattr(self, kind) is not None for kind in KINDS) != 1:
            raise ValueError("Give exactly one kind of limit. Use a separate limit for each.")
        if self.substance is None and self.opacity is None:
            raise ValueError("Choose the substance that this limit applies to.")
        if self.source is None and self.kind not in ("annual", "per_tonne"):
            raise ValueError(
                "Choose the source. A limit on the whole facility must be a mass in the year, or a mass per tonne."
            )
        if self.product and self.per_tonne is None:
            raise ValueError("A product applies only to a limit per tonne. Remove the product.")
        return self

    @model_validator(mode="after")
    def _terms_fit_the_kind(self) -> Self:
        if self.kind in ("annual", "per_tonne") and self.is_statistical:
            raise ValueError(
                "A mass in the year or per tonne covers the whole period. Remove the averaging time, the rolling "
                "average and the percentile."
            )
        if self.rolling and not self.averaging_s:
            raise ValueError("A rolling average needs its length. Enter the averaging time, such as 24 h.")
        if self.reference_oxygen and self.measured.unit != "mg/Nm3":
            raise ValueError(
                "Reference oxygen needs a concentration in gas, such as mg/Nm3. Correct the unit, or remove the level."
            )
        if self.medium and self.source:
            raise ValueError("A source has its own destination. Remove the source, or clear “Emitted to”.")
        if self.max_sample_gap and self.measured.unit not in ("mg/L", "kg/h"):
            raise ValueError("The time between samples applies only to a discharge's concentration or rate. Remove it.")
        return self

    @property
    def measured(self) -> Measured:
        """What a figure must be converted to before it is compared with this limit."""
        of_water = self.concentration and self.concentration.unit.per == VOLUME
        units = {"concentration": "mg/L" if of_water else "mg/Nm3", "annual": "kg", "per_tonne": "kg/t", "opacity": "%"}
        return Measured(units.get(self.kind, "kg/h"), self.reference_oxygen.to("%") if self.reference_oxygen else None)

    @property
    def is_statistical(self) -> bool:
        """Whether the limit states an averaging time, a rolling average or a percentile."""
        return bool(self.averaging or self.rolling or self.percentile)

    @property
    def averaging_s(self) -> int | None:
        """The averaging time in seconds. Opacity is averaged over six minutes unless the limit gives another time."""
        return round(self.averaging.to("s")) if self.averaging else AVERAGE_S if self.opacity else None

    @property
    def average_name(self) -> str:
        """One of the limit's averages in words, such as "rolling 24 h average", or "" if it has none."""
        length = "six-minute" if self.averaging_s == AVERAGE_S else self.averaging
        return "" if not length else f"rolling {length} average" if self.rolling else f"{length} block average"

    @property
    def terms(self) -> str:
        """How the limit applies, such as "at 15 % oxygen, 1 h block average, 95th percentile"."""
        terms = [
            self.medium and f"to {self.medium}",
            self.reference_oxygen and f"at {display(self.reference_oxygen.to('%'))} % oxygen",
            self.average_name,
            self.percentile and f"{ordinal(self.percentile)} percentile",
        ]
        return ", ".join(term for term in terms if isinstance(term, str) and term)

    @property
    def kind(self) -> str:
        """The kind of limit, as a key of `KINDS`."""
        return next(kind for kind in KINDS if getattr(self, kind) is not None)


def _fits_a_cell(readings: list[Quantity]) -> list[Quantity]:
    if len(readings) > MAX_READINGS or sum(len(reading.written) + 2 for reading in readings) > MAX_CHARACTERS:
        raise ValueError("One set can hold at most 2,880 readings. Split the readings into several sets.")
    return readings


class Observation(Inputs):
    """Opacity readings that were taken one after another."""

    noun = "set of readings"

    source: Annotated[Text, SourceId()] = field("Source")
    date: Date | None = field("Date", default=None)
    interval: Annotated[Quantity, Measure("s min", positive=True)] = field(
        "Time between readings", "Such as 15 s for an observer's readings, or 6 min for averages."
    )
    readings: Annotated[list[Share], Percentages(), AfterValidator(_fits_a_cell)] = field(
        "Readings", "Paste the readings in order, separated by spaces or new lines.", min_length=1
    )

    @model_validator(mode="after")
    def _divides_the_average(self) -> Self:
        if without_noise(AVERAGE_S / self.interval.to("s")) % 1:
            raise ValueError(f"{self.interval} does not divide six minutes evenly. Correct the time between readings.")
        return self
