"""The monthly sheet: a series of amounts for each product, fuel or other activity, and what each series counts as."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import fsum, inf
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator

from calculations.core.months import read_month
from calculations.industries import PRODUCTS, product_name
from calculations.inputs import MASS_UNITS, Choice, Count, Inputs, Measure, Product, Text, UnitOf, field
from calculations.inputs.monthly import ByMonth, Link, MonthKey, series_key
from factors.fuels import FUELS
from factors.substances import SUBSTANCES, key_named
from factors.units import AREA, ENERGY, GAS, MASS, VOLUME, Quantity, Unit, parse_unit

MAX_SERIES = 200
UNITS = f"{MASS_UNITS} ML kL L m3 Sm3 kSm3 Nm3 GJ TJ MMBtu MWh kWh h d km m2 item"

PRODUCT, USE, ACTIVITY = "product", "substance-used", "activity"
# For each way that electricity can count, the inputs of the section `electricity` that it gives.
ELECTRICITY = {"electricity-bought": ("bought",), "electricity-used": ("used",), "electricity": ("bought", "used")}
COUNTS_AS = {
    PRODUCT: "Production",
    ACTIVITY: "Activity, such as water or hours",
    USE: "Use of an NPI substance",
    "electricity-bought": "Electricity bought, for scope 2",
    "electricity-used": "Electricity used, without lighting and motive power",
    "electricity": "Electricity, both bought and used",
    **{key: f"Fuel: {name[0].lower() + name[1:] if name[1:].islower() else name}" for key, name in FUELS.items()},
}
_FUEL_WORDS = {"fuel", "gas", "oil", *(key.rpartition("-")[2] for key in FUELS)} - {"other"}


class SeriesInfo(Inputs):
    """What is known about a series beyond its figures. Next year's report keeps it."""

    name: Text | None = field("Name", default=None)
    counts_as: Annotated[str, Choice(COUNTS_AS)] | None = field(
        "Counts as", "The default follows from the series' key and unit.", default=None
    )
    unit: Annotated[str, UnitOf(UNITS)] | None = field("Unit", "The unit that the sheet shows.", default=None)
    position: Count | None = field("Position", "The series' place on the sheet, from 1.", default=None)


def _given_once(key_of: Any, noun: str) -> BeforeValidator:
    """Make a mark that refuses two spellings of one key, and takes an empty value as not given."""

    def check(data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        keys = [key_of(str(key)) or key for key in data]
        if twice := next((key for index, key in enumerate(keys[: MAX_SERIES + 1]) if key in keys[:index]), None):
            raise ValueError(f"The {noun} {twice} is listed twice. Keep one.")
        if len(data) > MAX_SERIES:
            raise ValueError(f"There may be at most {MAX_SERIES} of these.")
        return {key: value for key, value in data.items() if value not in (None, "")}

    return BeforeValidator(check)


def _of_one_kind(months: dict[str, Quantity]) -> dict[str, Quantity]:
    if len({amount.unit.kind for amount in months.values()}) > 1:
        units = " and ".join(dict.fromkeys(amount.unit.symbol for amount in months.values()))
        raise ValueError(f"These months are in {units}, which cannot be added. Use one kind of unit.")
    return dict(sorted(months.items()))


MonthlyAmount = Annotated[Quantity, Measure(UNITS)]
Months = Annotated[
    dict[Annotated[str, MonthKey()], MonthlyAmount], _given_once(read_month, "month"), AfterValidator(_of_one_kind)
]
Monthly = Annotated[dict[Product, Months], _given_once(series_key, "series")]
SeriesList = Annotated[dict[Product, SeriesInfo], _given_once(series_key, "series")]


def substance_used(key: str) -> str | None:
    """Return the substance that a series of use is named after.

    >>> substance_used("methanol-used"), substance_used("solvent")
    ('methanol', None)
    """
    name = "-".join(word for word in key.split("-") if word not in ("use", "used", "usage", "consumed", "consumption"))
    return name if name in SUBSTANCES else key_named(name)


def usual_counts_as(key: str, unit: Unit | None) -> str:
    """Say what a series counts as if its entry in `series` does not.

    >>> [usual_counts_as(key, parse_unit("t")) for key in ("aggregate", "diesel", "boiler-coal")]
    ['product', 'diesel', 'activity']
    """
    if key in PRODUCTS:
        return PRODUCT
    if key in ELECTRICITY or (key in FUELS and key != "other"):
        return key
    if unit and unit.dimension == MASS and key.endswith("-used") and substance_used(key):
        return USE
    is_product = unit and unit.dimension == MASS and not _FUEL_WORDS.intersection(key.split("-"))
    return PRODUCT if is_product else ACTIVITY


@dataclass(frozen=True)
class MonthlySeries:
    """One series, with its figures and its entry in `series` together. `unit` is None while neither gives one."""

    key: str
    name: str
    counts_as: str
    unit: Unit | None
    months: Mapping[str, Quantity]

    @property
    def fuel(self) -> str | None:
        return self.counts_as if self.counts_as in FUELS else None

    def fault(self) -> str:
        """Say why the series' unit or name cannot be right, or return an empty string."""
        if self.counts_as == USE and not substance_used(self.key):
            return f"{self.name} is not the name of a substance. Name the series like “Methanol used”."
        if self.unit is None:
            return ""
        if other := next((x.unit for x in self.months.values() if x.unit.kind != self.unit.kind), None):
            return f"The unit of {self.name} is {self.unit.symbol}, and its months are in {other.symbol}. Use one."
        fitting: tuple[str, ...] = (self.unit.dimension,)
        like = ""
        if self.counts_as == USE or (self.key in PRODUCTS and self.counts_as == PRODUCT):
            fitting, like = (MASS,), "t"
        elif self.counts_as in ELECTRICITY:
            fitting, like = (ENERGY,), "MWh"
        elif self.fuel or self.counts_as == PRODUCT:
            fitting, like = (MASS, VOLUME, GAS, ENERGY, *((AREA,) * (not self.fuel))), "t, kL, Sm3 or GJ"
        if self.unit.dimension in fitting:
            return ""
        return f"{self.name} cannot be in {self.unit.symbol}. Use a unit such as {like}, or change what it counts as."

    def summed(self, period_months: Mapping[str, int]) -> ByMonth | None:
        """Return the sum of the months that are entered, or None if none is."""
        if not (self.months and self.unit):
            return None
        months = {month: amount.to(self.unit.symbol) for month, amount in self.months.items()}
        missing = tuple(month for month in period_months if month not in months)
        return ByMonth(fsum(months.values()), self.unit, "", self.name, months, missing, link=Link(self.key))


def all_series(monthly: Mapping[str, Mapping[str, Quantity]], infos: Mapping[str, SeriesInfo]) -> list[MonthlySeries]:
    """List the series by their positions, and then any others by name."""
    found = []
    for key in {**infos, **monthly}:
        info, months = infos.get(key, SeriesInfo()), monthly.get(key, {})
        unit = parse_unit(info.unit) if info.unit else next((amount.unit for amount in months.values()), None)
        name = info.name or product_name(key).capitalize()
        found.append(MonthlySeries(key, name, info.counts_as or usual_counts_as(key, unit), unit, months))
    positions = {key: info.position for key, info in infos.items() if info.position}
    return sorted(found, key=lambda series: (positions.get(series.key, inf), series.name.lower(), series.key))
