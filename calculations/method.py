"""What every estimation method has in common. Each file in `methods/` subclasses `Source` once."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from dataclasses import field as dataclass_field
from functools import cache
from typing import Annotated, Any, ClassVar, NamedTuple

from pydantic import ValidationInfo, field_validator, model_validator

from calculations.context import Context
from calculations.core.destinations import DESTINATIONS
from calculations.core.errors import InputError
from calculations.industries import product_name
from calculations.inputs import AddsToWhole, Choice, Inputs, LongText, Measure, Share, Text, field
from calculations.inputs.field_types import FieldType, is_marked
from calculations.inputs.form_hints import ReleasePointId
from calculations.inputs.monthly import ByMonth, Link, Sums, linked, series_key
from calculations.working import Working
from factors.units import Quantity, parse_unit

DIRECT_CO2, INDIRECT_CO2 = "direct_co2", "indirect_co2"


@dataclass(frozen=True)
class Emission:
    """One substance's mass for the period, with the working that led to it."""

    substance: str
    kg: float
    working: Working
    figures: dict[str, float] = dataclass_field(default_factory=dict)
    details: dict[str, Any] = dataclass_field(default_factory=dict)
    # Whether the mass already allows for control devices, as one from a controlled factor does.
    allows_for_control: bool = False
    # Whether it is known not to come from combustion. The NPI counts PM2.5 from combustion only.
    process_dust: bool = False
    # The control step sets these two, which become the line's fields of the same names.
    uncaptured: bool = False
    control: dict[str, Any] = dataclass_field(default_factory=dict)


@dataclass(frozen=True)
class FuelUse:
    """Fuel that a source burns. `fuel` is None where it does not say which. `purpose` is what it estimates."""

    fuel: str | None
    amount: Quantity
    hours: Quantity | None
    purpose: str
    # An energy that is net heat, and perhaps its share of the gross. Heating values are gross.
    net: bool = False
    net_share: Quantity | None = None
    # The kind of equipment, if the source says: a key of `BURNERS`.
    burned_in: str | None = None
    # The fuel's own gross heating value, if the source gives one.
    heating_value: Quantity | None = None


@dataclass(frozen=True)
class FacilityRecord:
    """A record that the facility keeps from year to year, and that gives a source some of its inputs."""

    # The name of the link from a source to the record: "stack_test", "equipment" or "tank".
    link: str
    inputs: tuple[str, ...]
    # How many empty rows the form for a new record starts with.
    usual_rows: int = 1
    # The other inputs of a source that can be calculated with any sound record, so that a record can be checked alone.
    trial_inputs: dict[str, Any] = dataclass_field(default_factory=lambda: {"hours": "1 h"})


class SeriesAtHand(NamedTuple):
    """What a source may take from a report's monthly series. It is the context in which a source is validated."""

    sums: Sums
    # The series that are not products.
    activities: frozenset[str]


class Source(Inputs):
    """One source of a report. A subclass is a method: it declares its inputs, and writes `estimate`.

    A method says what it takes by its inputs. `hours` is its operating hours, `file` its data files, `non_detect` its
    rule for results below the detection limit, and `process_dust` a tick for dust that is not from combustion. A method
    that takes control devices subclasses `ControllableSource`.
    """

    title: ClassVar[str]
    # When to use the method, and what data it needs.
    guidance: ClassVar[str]
    technique: ClassVar[str]
    usual_destination: ClassVar[str] = "air-point"
    # What a new source's form starts with. A document gets none of these unless it gives them.
    usual_inputs: ClassVar[dict[str, Any]] = {}
    # Whether the method is listed first, as one that most facilities use.
    is_common: ClassVar[bool] = False
    # False for a single event, such as a spill, which is not copied into next year's report.
    repeats_yearly: ClassVar[bool] = True
    facility_record: ClassVar[FacilityRecord | None] = None
    # Where a file may take the place of typed rows: the input that holds the rows, and those that only a file needs.
    typed_rows: ClassVar[tuple[str, ...]] = ()
    file_inputs: ClassVar[tuple[str, ...]] = ("file", "columns", "file_format")
    # Whether files with different headings belong in one source, as a laboratory's results and its samples do.
    pools_files: ClassVar[bool] = False
    takes_devices: ClassVar[bool] = False
    # Whether a new source applies the control devices of its process unit, unless the user says otherwise.
    applies_unit_devices: ClassVar[bool] = False
    # Whether the method takes a published operation as `factors`, approved factors as `site_factors`, and rows of
    # `substance`, `factor` and `citation` as `cited_factors`.
    takes_factors: ClassVar[bool] = False
    # Whether the facility simply states the figures, so that the regulator should look at them.
    is_declaration: ClassVar[bool] = False

    # Inputs that a form shows first, although they are inherited or declared later.
    leading_inputs: ClassVar[tuple[str, ...]] = ()
    # The keys of the report's `weather` that the method reads.
    uses_weather: ClassVar[tuple[str, ...]] = ()
    # What kind of release the method estimates, if only one. Sources of different kinds never count the same release.
    release_kind: ClassVar[str] = ""
    # Whether each source is one item, such as a tank or a road, so that two on a process unit are separate releases.
    is_one_item: ClassVar[bool] = False

    # Release 0.1.0's ways to say `repeats_yearly`, `carried_forward` and `compared_yearly`. They still work.
    recurs: ClassVar[bool] = True
    lasting: ClassVar[str] = ""
    activities: ClassVar[str] = ""

    id: Text = field("Id", "Unique within the document.")
    method: str = field("Method")
    destination: Annotated[str, Choice(DESTINATIONS)] = field("Destination")
    name: Text | None = field("Name", default=None)
    process_unit: Text | None = field("Process unit", default=None)
    comment: LongText | None = field("Comment", default=None)
    cross_checks: Text | None = field(
        "Cross-checks",
        "The id of a source that this is a second estimate of. It is never added to totals.",
        default=None,
    )
    released_at: Annotated[dict[Annotated[Text, ReleasePointId()], Share], AddsToWhole] = field(
        "Released at",
        "The stacks or outfalls that this source leaves by, each with its share. The shares must come to 100 %.",
        default={},
        carried_forward=True,
    )

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        """Keep each of release 0.1.0's declarations in step with today's."""
        super().__pydantic_init_subclass__(**options)
        cls.recurs = cls.repeats_yearly = cls.recurs if "recurs" in vars(cls) else cls.repeats_yearly
        cls.lasting, cls.activities = " ".join(cls.carried_forward()), " ".join(cls.compared_yearly())

    @model_validator(mode="before")
    @classmethod
    def _activity_from_series(cls, data: Any, info: ValidationInfo) -> Any:
        return cls.with_activity_linked(data, info.context.activities if info.context else ())

    @classmethod
    def with_activity_linked(cls, data: Any, activities: Collection[str]) -> Any:
        """Rewrite `activity_from` as a link in the method's main amount, if it names one of these series.

        A method that has no `activity_from` of its own takes any series in this way.
        """
        name = next((name for name in cls.compared_yearly() if name in cls.monthly_inputs()), None)
        if not (name and isinstance(data, dict) and isinstance(data.get("activity_from"), str)) or data.get(name):
            return data
        key = series_key(data["activity_from"])
        if key not in activities and "activity_from" in cls.model_fields:
            return data
        return {each: value for each, value in data.items() if each != "activity_from"} | {name: str(Link(key))}

    @field_validator("*", mode="before")
    @classmethod
    def _from_series(cls, written: Any, info: ValidationInfo) -> Any:
        if (unit := cls.monthly_inputs().get(info.field_name or "")) and (link := Link.of(written)):
            return linked(link, info.context.sums if info.context else None, unit)
        return written

    @classmethod
    @cache
    def monthly_inputs(cls) -> dict[str, str]:
        """The inputs that may be taken from a monthly series, each with its usual unit for a total."""
        names = [name for name in (*cls.compared_yearly(), "fuel_amount", "hours") if name in cls.model_fields]
        measures = {name: FieldType.of(cls.model_fields[name]).mark(Measure) for name in names}
        totals = {
            name: [unit for unit in measure.units.split() if parse_unit(unit).per is None]
            for name, measure in measures.items()
            if measure
        }
        return {name: units[0] for name, units in totals.items() if units}

    def estimate(self, working: Working) -> Iterable[Emission]:
        """Give each substance's emission, or raise `InputError`."""
        raise NotImplementedError

    @property
    def operating_hours(self) -> Quantity | None:
        return vars(self).get("hours")

    @property
    def link(self) -> Link | None:
        """The monthly series that the source's amount is taken from, and the share of it."""
        amounts = (vars(self)[name] for name in self.monthly_inputs() if name != "hours")
        return next((amount.link for amount in amounts if isinstance(amount, ByMonth)), None)

    @property
    def non_detect_rule(self) -> str:
        return vars(self).get("non_detect") or "half"

    @property
    def emits_process_dust(self) -> bool:
        return bool(vars(self).get("process_dust"))

    def operation_used(self) -> str | None:
        """The published operation, as `LIBRARY/OPERATION`, whose factors multiply this source's activity."""
        return None

    def substances_chosen(self) -> list[str]:
        """The substances to which the user has limited this source. The list is empty if there is no limit."""
        return []

    def needs_approval(self) -> bool:
        """Whether the figures rest on something that the agency must have approved."""
        return False

    def zeros_declared(self) -> tuple[list[str], str]:
        """The substances that are declared as zero with no approval, and the reason that is given."""
        return [], ""

    def check_beside(self, sources: Sequence["Source"]) -> None:
        """Raise `InputError` if this source cannot be counted together with the report's other sources."""

    def technique_used(self) -> str:
        return self.technique

    def fuel_use(self, context: Context) -> FuelUse | None:
        """Fuel that this source's inputs state, for the Category 2 thresholds."""
        return None

    @property
    def estimates_burning(self) -> bool:
        """Whether, if this source burns fuel, it stands for the equipment's NPI substances from burning."""
        return self.takes_factors

    def co2_kind(self, context: Context) -> str | None:
        """Which of Munawar et al.'s two kinds its CO2 is, if either."""
        return DIRECT_CO2 if self.fuel_use(context) else None

    def settings(self, *names: str) -> list[Any]:
        """Some inputs as JSON, to tell one reading of a file from another."""
        return [self.method, self.model_dump(mode="json", include=set(names))]

    @classmethod
    def key(cls) -> str:
        return str(cls.model_fields["method"].default)

    @classmethod
    def own_fields(cls) -> list[str]:
        """The inputs beyond `common_fields`. Those that the method declares come first, and then those it inherits."""
        declared = (name for base in cls.__mro__ for name in vars(base).get("__annotations__", ()))
        names = dict.fromkeys([*cls.leading_inputs, *declared])
        return [name for name in names if name in cls.model_fields and name not in _COMMON]

    @staticmethod
    def common_fields() -> list[str]:
        """The keys that say what a source is. The web application keeps them apart from the source's inputs."""
        return list(_COMMON)

    @classmethod
    def carried_forward(cls) -> list[str]:
        """The inputs that next year's report keeps without asking."""
        return cls._marked("carried-forward", cls.lasting)

    @classmethod
    def compared_yearly(cls) -> list[str]:
        """The inputs that are compared with last year's."""
        return cls._marked("compared-yearly", cls.activities)

    @classmethod
    def _marked(cls, mark: str, listed: str) -> list[str]:
        return [name for name, info in cls.model_fields.items() if is_marked(info, mark) or name in listed.split()]

    @classmethod
    def takes_file(cls) -> bool:
        return "file" in cls.model_fields

    @classmethod
    def needs_file(cls) -> bool:
        return cls.takes_file() and cls.model_fields["file"].is_required()

    @classmethod
    def inputs_to_estimate(cls, substances: list[str], operation: str | None) -> dict[str, Any]:
        """The first inputs of a source that is started in order to estimate these substances."""
        return {}


_COMMON = [name for name in Source.model_fields if name != "released_at"]


def process_dust_field() -> Any:
    return field(
        "Process dust",
        "Its PM₂.₅ is not from combustion, so the NPI does not count it.",
        default=False,
        rare=True,
        carried_forward=True,
    )


def non_detect_field() -> Any:
    """Declare the rule for results below their detection limit."""
    return field(
        "Non-detects count as",
        "The default is half the detection limit.",
        default=None,
        rare=True,
        carried_forward=True,
    )


def ppmv_weights_field() -> Any:
    """Declare the molecular weights that convert results in ppmv to a mass."""
    return field(
        "Molecular weight",
        "For results in ppmv. The default is the substance's own.",
        default={},
        rare=True,
        carried_forward=True,
    )


def activity_of(
    working: Working, activity: Quantity | None, product: str | None, name: str = "activity"
) -> tuple[str, Quantity]:
    """A source's own activity in the input `name`, or the report's production of a product, with a working's title."""
    if product is None:
        if activity is None:
            raise InputError(name, f"Give the {name}, or take it from the report's production.")
        return name.capitalize(), activity
    if activity is not None:
        raise InputError(name, f"The {name} is also taken from the report's production. Keep only one.")
    if (produced := working.context.production.amounts.get(product)) is None:
        raise InputError(
            "activity_from",
            f"The report has no {product_name(product)} production yet. Enter it on the report, or by the month.",
        )
    return f"{name.capitalize()}, the report's {product_name(product)} production", produced


def one_of(rows: list[Any], field: str, files: list[str]) -> None:
    """A source's rows are typed in, or are in files."""
    if not rows and not files:
        raise InputError(field, "Give at least one, or a file that has them.")
    if rows and files:
        raise InputError(field, "A file is given too. Keep one of the two, or use a separate source for each.")
