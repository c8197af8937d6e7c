"""An amount that is taken from a monthly series, as in `volume: monthly outfall` or `60 % of monthly natural-gas`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from math import fsum
from typing import Any, NamedTuple

from pydantic_core import CoreSchema, core_schema

from calculations.core.months import ACTIVITY, Shape, read_month
from factors.numbers import parse_number
from factors.units import Quantity, parse_unit

_LINK = re.compile(r"(?:(.{1,30}?) ?% of )?monthly (.{1,200})", re.IGNORECASE)


def series_key(name: str) -> str:
    """Turn the name of a series, or of a product, into its key."""
    return re.sub(r"[\W_]+", "-", name.lower()).strip("-")


class Link(NamedTuple):
    """The series that an input is taken from, and the percentage of it."""

    series: str
    share_pct: float = 100

    @classmethod
    def of(cls, written: Any) -> "Link | None":
        """Read an input's value as a link. Return None if the value is anything else.

        >>> Link.of("60 % of monthly Natural gas"), Link.of("12 t")
        (Link(series='natural-gas', share_pct=60.0), None)
        """
        if not isinstance(written, str) or not (match := _LINK.fullmatch(" ".join(written.split()))):
            return None
        share_pct = parse_number(match[1]) if match[1] else 100
        if not 0 < share_pct <= 100:
            raise ValueError(f"A share of a monthly series is above 0 % and at most 100 %. Correct {match[1]} %.")
        return cls(series_key(match[2]), share_pct)

    def __str__(self) -> str:
        share = "" if self.share_pct == 100 else f"{repr(float(self.share_pct)).removesuffix('.0')} % of "
        return f"{share}monthly {self.series}"


@dataclass(frozen=True)
class ByMonth(Quantity):
    """A share of a series' sum. It serves as any other quantity does, and remembers its months for the working."""

    link: Link = field(kw_only=True)
    name: str = ""
    # The whole series, in this quantity's unit, and the months of the period that it lacks.
    months: Mapping[str, float] = field(default_factory=dict, hash=False)
    missing: tuple[str, ...] = ()

    @property
    def written(self) -> str:
        return str(self.link)

    @property
    def plain(self) -> Quantity:
        """The same amount, with no link to its series."""
        return Quantity(self.value, self.unit)

    @property
    def shape(self) -> Shape:
        return Shape(ACTIVITY, own=self.months, missing=self.missing)

    def share(self, share_pct: float) -> "ByMonth":
        """Return this percentage of the whole series."""
        whole = fsum(self.months.values())
        value = whole if share_pct == 100 else whole * share_pct / 100
        return replace(self, value=value, link=Link(self.link.series, share_pct))


# Each series' sum by its key, or None for a series that has no month yet.
Sums = Mapping[str, ByMonth | None]


def linked(link: Link, sums: Sums | None, usual_unit: str) -> ByMonth:
    """Return the amount that a link gives. With no `sums`, only a source's form is being checked, so it is zero."""
    if sums is None:
        return ByMonth(0, parse_unit(usual_unit), link=link)
    if link.series not in sums:
        close = get_close_matches(link.series, sums, n=1)
        advice = f"Did you mean '{close[0]}'?" if close else "Add it to the monthly sheet, or enter an amount here."
        raise ValueError(f"The report has no monthly series '{link.series[:60]}'. {advice}")
    if (whole := sums[link.series]) is None:
        raise ValueError(f"The monthly series '{link.series}' has no figures yet. Enter them on the monthly sheet.")
    return whole.share(link.share_pct)


@dataclass(frozen=True)
class MonthKey:
    """Marks a month, which is kept like `2024-07`."""

    def check(self, written: Any) -> str:
        if (month := read_month(str(written))) is None:
            raise ValueError(f"'{str(written)[:40]}' is not a month with its year. Write it like 2024-07.")
        return month

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, core_schema.str_schema())

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "examples": ["2024-07"]}


def series_of(amount: Quantity | None) -> str | None:
    """Return the key of the series that an amount is taken from, or None for an amount that was entered."""
    return amount.link.series if isinstance(amount, ByMonth) else None
