"""Gives the rest of a document the totals of its monthly series, so that a number is entered once."""

from collections.abc import Mapping
from math import fsum, isclose
from typing import Any

from calculations.core.errors import InputError
from calculations.core.months import month_name
from calculations.document.inventory import Document, Period, Sections
from calculations.document.monthly import ELECTRICITY, PRODUCT, USE, MonthlySeries, substance_used
from calculations.document.thresholds import Usage
from calculations.inputs.monthly import ByMonth, Sums
from factors.units import TIME, Quantity

# A yearly figure that repeats a series may be rounded.
SAME_WITHIN = 0.001


def check_series(sections: Sections, period: Period) -> None:
    """Refuse a series whose unit does not fit, or that has a month outside the period or more hours than a month."""
    for series in sections.all_series:
        if fault := series.fault():
            raise InputError(f"monthly.{series.key}", fault)
        for month, amount in series.months.items():
            field, name = f"monthly.{series.key}.{month}", month_name(month)
            if month not in period.months:
                message = (
                    f"{name} is outside the period, {period.start} to {period.end}. Remove the month, or correct it."
                )
                raise InputError(field, message)
            # One more hour is allowed for the end of daylight saving.
            if amount.unit.dimension == TIME and amount.to("h") > (most := 24 * period.months[month]) + 1:
                raise InputError(field, f"{amount} is more than the {most} h in {name}. Correct the figure.")


def sums_of(sections: Sections, period: Period) -> Sums:
    return {series.key: series.summed(period.months) for series in sections.all_series}


def with_sums(document: Document) -> Document:
    """Return the document with the production, use and electricity that its series give."""
    if not document.all_series:
        return document
    check_series(document, document.period)
    sums, made, power = sums_of(document, document.period), dict[str, ByMonth](), dict[str, list[ByMonth]]()
    for series in document.all_series:
        if (whole := sums[series.key]) is not None:
            if series.counts_as == PRODUCT:
                made[series.key] = whole
            for name in ELECTRICITY.get(series.counts_as, ()):
                power.setdefault(name, []).append(whole)
    used = [
        Usage.model_construct(substance=substance_used(series.key) or "", amount=whole, name=series.name)
        for series in document.all_series
        if series.counts_as == USE and (whole := sums[series.key])
    ]
    electricity = {name: together(meters) for name, meters in power.items()}
    _check_once("production", document.production.amounts, made)
    _check_once("electricity", vars(document.electricity), electricity)
    return document.model_copy(
        update={
            "usage": [*document.usage, *used],
            "production": document.production.model_copy(update=made),
            "electricity": document.electricity.model_copy(update=electricity),
        }
    )


def together(meters: list[ByMonth]) -> ByMonth:
    """Add up several meters' series, month by month."""
    if not meters[1:]:
        return meters[0]
    unit, missing = meters[0].unit, tuple(sorted({month for each in meters for month in each.missing}))
    months = {
        month: fsum(Quantity(each.months.get(month, 0), each.unit).to(unit.symbol) for each in meters)
        for month in sorted({month for each in meters for month in each.months})
    }
    name = " and ".join(each.name for each in meters)
    return ByMonth(fsum(months.values()), unit, "", name, months, missing, link=meters[0].link)


def _check_once(section: str, yearly: Mapping[str, Any], by_month: Mapping[str, ByMonth]) -> None:
    for key, whole in by_month.items():
        if (given := yearly.get(key)) is None:
            continue
        if given.unit.kind != whole.unit.kind or not isclose(
            given.to(whole.unit.symbol), whole.value, rel_tol=SAME_WITHIN
        ):
            message = (
                f"The year's figure is {given}, and the months of {whole.name} come to {whole}. Remove the year's "
                "figure, because the months give it."
            )
            raise InputError(f"{section}.{key}", message)


def series_in(data: Mapping[str, Any]) -> list[MonthlySeries]:
    """List the series of a valid document, or of a report's sections, that is still plain data."""
    given = {name: data[name] for name in ("monthly", "series") if data.get(name)}
    return Sections.model_validate(given).all_series if given else []


def without_years_replaced(data: dict[str, Any]) -> dict[str, Any]:
    """Drop each yearly figure of production or electricity that a series with figures gives too."""
    entered = [series for series in series_in(data) if series.months]
    given = {
        "production": {series.key for series in entered if series.counts_as == PRODUCT},
        "electricity": {name for series in entered for name in ELECTRICITY.get(series.counts_as, ())},
    }
    kept = {name: {key: x for key, x in data.get(name, {}).items() if key not in keys} for name, keys in given.items()}
    return data | kept
