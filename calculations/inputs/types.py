"""The types that an input can have, such as a quantity with its unit, a substance or a date."""

import datetime
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property, lru_cache
from math import fsum
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    StringConstraints,
)
from pydantic_core import CoreSchema, core_schema

from calculations.core.dates import date_readings
from calculations.inputs.monthly import ByMonth, series_key
from factors.numbers import display, parse_number, without_noise
from factors.substances import AMMONIA_AS_N, SUBSTANCES, check_key, label
from factors.units import (
    MASS,
    RECENT_QUANTITIES,
    SHARE,
    TEMPERATURE,
    MissingUnitError,
    Quantity,
    Unit,
    parse_quantity,
    parse_unit,
)

DEFAULT = "default"
MAX_PRODUCT_LENGTH = 60
# Three shares of 33.3 % pass as a whole.
SHARES_WITHIN_PCT = 0.1
MIN_GAS_TEMPERATURE_C = -200


@dataclass(frozen=True)
class Choice:
    """Marks text that must be one of a set of keys, each with its label."""

    labels: dict[str, str]
    # What a form calls one of these, where they are the keys of a list.
    noun: str = "word"

    def __hash__(self) -> int:
        return hash(tuple(self.labels))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.literal_schema(list(self.labels))


class LongChoice(Choice):
    """Marks a choice among so many keys that an error suggests the nearest, and does not list them all."""

    def check(self, written: str) -> str:
        """Return the key, or raise `ValueError` with the nearest keys."""
        if written in self.labels:
            return written
        words = re.sub(r"[\W_]+", "-", written[:60].lower())
        close = [key for key in self.labels if words in key][:3] or get_close_matches(words, self.labels, n=3)
        advice = f"Did you mean {' or '.join(map(repr, close))}?" if close else "The manual lists them."
        raise ValueError(f"'{written[:40]}' is not one of the choices. {advice}")

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_after_validator_function(self.check, core_schema.str_schema())

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.labels)}


@dataclass(frozen=True)
class Measure:
    """Marks a quantity. A form offers `units`; a document may use any unit of the same kind as one of them."""

    units: str
    positive: bool = False
    bound: str = ""
    over_whole: bool = False

    def check(self, written: Any) -> Quantity:
        """Parse a number with its unit. Raise `ValueError` if the unit or the size does not fit."""
        if isinstance(written, ByMonth):
            if not self.fits(written.unit):
                raise ValueError(
                    f"{written.name} is in {written.unit.symbol}, which does not fit here. {self._fitting()}"
                )
            return written
        if isinstance(written, bool) or not isinstance(written, str | int | float):
            raise ValueError(f"This should be a number and its unit, such as 12 {self.units.split()[0]}.")
        return self._parsed(str(written))

    @cached_property
    def _parsed(self) -> Callable[[str], Quantity]:
        return lru_cache(RECENT_QUANTITIES)(self._parse)

    def _parse(self, written: str) -> Quantity:
        offered = self.units.split()
        try:
            quantity = parse_quantity(written)
        except MissingUnitError as error:
            advice = "Write a percentage with %, such as 80 % for 0.8." if offered[0] == "%" else self._fitting()
            raise ValueError(f"{error} {advice}") from None
        if not self.fits(quantity.unit):
            raise ValueError(f"{quantity.unit.symbol} does not fit here. {self._fitting()}")
        if quantity.bound not in ("", self.bound):
            raise ValueError(f"'{quantity}' is a limit, and this needs a value. Remove the {quantity.bound}.")
        self._check_size(quantity)
        return quantity

    def fits(self, unit: Unit) -> bool:
        return unit.kind in self._kinds

    @cached_property
    def _kinds(self) -> set[tuple[str, str | None]]:
        return {parse_unit(symbol).kind for symbol in self.units.split()}

    def _fitting(self) -> str:
        return f"Use a unit such as {', '.join(self.units.split())}."

    def _check_size(self, quantity: Quantity) -> None:
        if quantity.unit.dimension == TEMPERATURE:
            if quantity.to("degC") < MIN_GAS_TEMPERATURE_C:
                raise ValueError(f"{quantity} is too cold for a gas stream. Check the number and its unit.")
        elif quantity.value < 0:
            raise ValueError(f"{quantity} is negative. Enter zero or more.")
        elif self.positive and quantity.value == 0:
            raise ValueError("This cannot be zero. Enter a value above zero.")
        elif is_share(quantity) and not self.over_whole and fraction(quantity) > 1:
            raise ValueError(f"{quantity} is more than 100 %. Check the number and its unit.")

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            self.check, serialization=core_schema.plain_serializer_function_ser_schema(lambda value: value.written)
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "examples": [f"12 {symbol}" for symbol in self.units.split()[:3]]}


def is_share(quantity: Quantity) -> bool:
    """Whether a quantity is a share of a whole, such as %, ppmv or mg/kg."""
    return quantity.unit.dimension.startswith(SHARE) or quantity.unit.kind == (MASS, MASS)


def fraction(share: Quantity) -> float:
    """Convert a share to a fraction of one, such as 0.8 for 80 %."""
    return without_noise(share.value * float(share.unit.scale))


@dataclass(frozen=True)
class Series:
    """Marks a control efficiency: a share, `default`, or a list of these for devices in series."""

    def check(self, written: Any) -> list[Quantity | str]:
        """Parse one efficiency, or a list of efficiencies, into a list."""
        items = written if isinstance(written, list) else [written]
        if not items:
            raise ValueError("Give an efficiency, such as 90 %.")
        return [DEFAULT if item == DEFAULT else Measure("%").check(item) for item in items]

    @staticmethod
    def write(series: list[Quantity | str]) -> str | list[str]:
        """Return the efficiencies as document data. A single efficiency is written without a list."""
        items = [item if isinstance(item, str) else item.written for item in series]
        return items[0] if len(items) == 1 else items

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            self.check, serialization=core_schema.plain_serializer_function_ser_schema(self.write)
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        one = {"type": "string", "examples": ["90 %", DEFAULT]}
        return {"anyOf": [one, {"type": "array", "items": one, "minItems": 1}]}


@dataclass(frozen=True)
class SubstanceKey:
    """Marks a substance's key. A `measured` one may also be ammonia as nitrogen."""

    measured: bool = False

    @property
    def keys(self) -> list[str]:
        """Every substance key that the input accepts."""
        return [*SUBSTANCES, *([AMMONIA_AS_N] if self.measured else [])]

    def check(self, key: str) -> str:
        """Return the substance's key, or raise `ValueError` if the substance is unknown."""
        return key if self.measured and key == AMMONIA_AS_N else check_key(key)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_after_validator_function(self.check, core_schema.str_schema())

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "enum": self.keys}


@dataclass(frozen=True)
class ProductKey:
    """Marks a product's name. It is kept in lower case with hyphens, so that "Nitric acid" is `nitric-acid`."""

    def check(self, written: str) -> str:
        """Convert a product's name to its key. Raise `ValueError` if the name is empty or too long."""
        if not (key := series_key(written)) or len(key) > MAX_PRODUCT_LENGTH:
            raise ValueError(f"Give the product a name of up to {MAX_PRODUCT_LENGTH} letters, such as aggregate.")
        return key

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_after_validator_function(self.check, core_schema.str_schema())

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "examples": ["urea", "aggregate"]}


@dataclass(frozen=True)
class OneOrMore:
    """Marks a list that may be written as its only item."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda written: written if isinstance(written, list) else [written],
            handler(source),
            serialization=core_schema.plain_serializer_function_ser_schema(
                lambda items: items[0] if len(items) == 1 else list(items)
            ),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        several = handler(schema)
        return {"anyOf": [several, several["items"]]}


@dataclass(frozen=True)
class UnitOf:
    """Marks a unit with no number, such as a column's unit. Any unit of the same kind as one of `units` is accepted."""

    units: str

    def check(self, written: str) -> str:
        """Return the unit's standard symbol, or raise `ValueError` if the unit does not fit."""
        unit, offered = parse_unit(written.strip()), self.units.split()
        if unit.kind not in {parse_unit(symbol).kind for symbol in offered}:
            raise ValueError(f"{unit.symbol} does not fit here. Use a unit such as {', '.join(offered)}.")
        return unit.symbol

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_after_validator_function(self.check, core_schema.str_schema())

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "examples": self.units.split()[:3]}


def number(written: Any) -> Any:
    """Parse a number written as text. True and False are refused."""
    if isinstance(written, bool):
        raise ValueError("This should be a number.")
    return parse_number(str(written)) if isinstance(written, str | int | float) else written


def _date(written: Any) -> Any:
    if isinstance(written, datetime.date):
        return written
    days = {day for day in date_readings(re.sub(r"[ T]00:00(:00)?$", "", str(written))) if day}
    if len(days) == 1 and re.search(r"\d{4}", str(written)):
        return days.pop()
    meanings = " or ".join(f"{day.day} {day:%B}" for day in sorted(days))
    cause = f"could be {meanings}" if len(days) > 1 else "is not a date with its year in full"
    raise ValueError(f"'{str(written)[:40]}' {cause}. Write it like 2025-06-30.")


def between(low: float, high: float, unit: str, subject: str) -> AfterValidator:
    """Make a mark that refuses a quantity outside these bounds. `subject` names the input, as in "a wind speed"."""

    def check(quantity: Quantity) -> Quantity:
        if not low <= quantity.to(unit) <= high:
            raise ValueError(
                f"{quantity} is not possible for {subject}, which is from {low:g} to {high:g} {unit}. Check the number "
                "and its unit."
            )
        return quantity

    return AfterValidator(check)


def unique_ids(items: list[Any]) -> list[Any]:
    """Return the items, or raise `ValueError` if two of them have the same id."""
    seen = Counter(item.id for item in items)
    if twice := [key for key, count in seen.items() if count > 1]:
        raise ValueError(f"Two of these are named '{twice[0]}'. Give each its own name.")
    return items


def _within_whole(composition: dict[str, Quantity]) -> dict[str, Quantity]:
    # These totals include substances that may be listed beside them.
    overlapping = {"voc", "pm", "pm10", "total-nitrogen", "total-phosphorus"}
    shares = {key: fraction(share) for key, share in composition.items() if is_share(share) and key not in overlapping}
    if without_noise(sum(shares.values())) > 1:
        raise ValueError(f"{' and '.join(map(label, shares))} add up to more than 100 %. Correct the shares.")
    return composition


def _adds_to_whole(shares: dict[str, Quantity]) -> dict[str, Quantity]:
    whole = fsum(share.value for share in shares.values())
    if shares and round(abs(whole - 100), 9) > SHARES_WITHIN_PCT:
        raise ValueError(f"These shares come to {display(whole)} %. Correct them, so that they come to 100 %.")
    return shares


Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
LongText = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=4000)]
Date = Annotated[datetime.date, BeforeValidator(_date)]
Count = Annotated[int, Field(ge=0, le=10**9), BeforeValidator(number)]
Number = Annotated[float, Field(ge=0), BeforeValidator(number)]
MolecularWeight = Annotated[float, Field(ge=1, le=2000), BeforeValidator(number)]
Substance = Annotated[str, SubstanceKey()]
Analyte = Annotated[str, SubstanceKey(measured=True)]
AddsToWhole = AfterValidator(_adds_to_whole)
WithinWhole = AfterValidator(_within_whole)

MASS_UNITS = "t kg kt g lb short_ton"
MASS_RATE_UNITS = "t/h t/d kg/h short_ton/d lb/h"
VOLUME_UNITS = "ML kL L m3 US_gal"
VOLUME_RATE_UNITS = "kL/d ML/d L/h L/s m3/h"

Mass = Annotated[Quantity, Measure(MASS_UNITS)]
MassOrRate = Annotated[Quantity, Measure(f"{MASS_UNITS} {MASS_RATE_UNITS}")]
Hours = Annotated[Quantity, Measure("h d")]
Length = Annotated[Quantity, Measure("m ft mm", positive=True)]
Share = Annotated[Quantity, Measure("%")]
MassFraction = Annotated[Quantity, Measure("% mg/kg g/kg")]
Temperature = Annotated[Quantity, Measure("degC K degF")]
Pressure = Annotated[Quantity, Measure("kPa hPa bar atm mmHg", positive=True)]
Composition = Annotated[dict[Substance, MassFraction], WithinWhole]
Product = Annotated[str, ProductKey()]
NonDetect = Annotated[str, Choice({"half": "Half the detection limit", "zero": "Zero", "limit": "The detection limit"})]
