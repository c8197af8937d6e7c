"""Saves a report's monthly sheet: whole, one month at a time, or from a file."""

from dataclasses import dataclass, field
from typing import Any

from django.utils import timezone

from calculations.core.errors import InputError
from calculations.core.months import month_id, months_named
from calculations.document.monthly import PRODUCT, USE
from calculations.document.totals import series_in
from calculations.industries import PRODUCTS
from calculations.inputs.monthly import series_key
from calculations.readers.monthly_sheet import MonthlySheet, SheetSeries, read_monthly_sheet
from calculations.readers.monthly_sheet.naming import key_for, proposed_counts_as
from calculations.studies.plain_amounts import links_in
from factors.numbers import without_noise
from factors.units import Quantity, parse_quantity, parse_unit
from reporting.documents import period_of, products_of
from reporting.models import Report, User
from reporting.services.errors import Invalid
from reporting.services.records import editing, reload
from reporting.services.reports import save_report

MAX_SHEET_BYTES = 20 * 2**20


@dataclass
class Column:
    """One series while it is being edited. `key` is empty for a new one, and each month's figure is text."""

    key: str = ""
    name: str = ""
    unit: str = ""
    counts_as: str = ""
    figures: dict[str, str] = field(default_factory=dict)

    @property
    def saved_key(self) -> str:
        """The key to save under. That of a product or a substance follows its name. Others stay, for their links."""
        return self.key if self.key and self.counts_as not in (PRODUCT, USE) else key_for(self.name, self.counts_as)


def columns_of(report: Report) -> list[Column]:
    columns = []
    for series in series_in(report.inputs):
        unit = series.unit.symbol if series.unit else ""
        figures = {month: _figure(amount, unit) for month, amount in series.months.items()}
        is_named = series.counts_as not in (PRODUCT, USE) or key_for(series.name, series.counts_as) == series.key
        name = series.name if is_named else series.key
        columns.append(Column(series.key, name, unit, series.counts_as, figures))
    return columns


def _figure(amount: Quantity, unit: str) -> str:
    return (amount if amount.unit.symbol == unit else Quantity.of(without_noise(amount.to(unit)), unit)).number


def save_columns(*, actor: User, report: Report, columns: list[Column], revision: int | None = None) -> list[str]:
    """Replace the whole sheet. Return a sentence for each yearly figure that the months now take the place of."""
    keys = [column.saved_key for column in columns]
    if twice := next((column for place, column in enumerate(columns) if column.saved_key in keys[:place]), None):
        raise Invalid.at("monthly", f"Two series have the name “{twice.name}”, or nearly. Give each its own name.")
    monthly, series = {}, {}
    for position, (key, column) in enumerate(zip(keys, columns, strict=True), start=1):
        monthly[key] = {month: f"{figure} {column.unit}" for month, figure in column.figures.items()}
        series[key] = {"name": column.name, "unit": column.unit, "counts_as": column.counts_as, "position": position}
    return _save(actor, report, {key: months for key, months in monthly.items() if months}, series, revision)


def save_month(*, actor: User, report: Report, month: str, amounts: dict[str, Any]) -> None:
    """Set one month of some series, by key or name. None makes the month missing, and other series are unchanged."""
    with editing(actor, report):
        reload(report, None)
        monthly = {key: dict(months) for key, months in report.inputs.get("monthly", {}).items()}
        found = series_in(report.inputs)
        keys = {series_key(series.name): series.key for series in found} | {series.key: series.key for series in found}
        for name, amount in amounts.items():
            product = key_for(name, PRODUCT)
            key = keys.get(series_key(name)) or (product if product in (*PRODUCTS, *keys) else series_key(name))
            months = monthly.setdefault(key, {})
            months.pop(month, None)
            months |= {} if amount is None else {month: amount}
        entered = {key: months for key, months in monthly.items() if months}
        _save(actor, report, entered, report.inputs.get("series", {}), None)


def _save(
    actor: User, report: Report, monthly: dict[str, Any], series: dict[str, Any], revision: int | None
) -> list[str]:
    with editing(actor, report):
        reload(report, revision)
        _check_still_there(report, {*monthly, *series})
        before = report.inputs
        values = {"monthly": monthly, "series": series}
        save_report(actor=actor, report=report, values=values, revision=revision, months_replace_years=True)
    return [
        f"The months take the place of the year's figure for {words.format(key.replace('-', ' '))}, which was "
        f"{parse_quantity(amount)}."
        for section, words in (("production", "{}"), ("electricity", "electricity {}"))
        for key, amount in before.get(section, {}).items()
        if key not in report.inputs.get(section, {})
    ]


def _check_still_there(report: Report, keys: set[str]) -> None:
    """Refuse to remove a series that a source takes an amount from."""
    gone = {series.key: series for series in series_in(report.inputs) if series.key not in keys}
    for source in report.sources.all() if gone else ():
        taken = {link.series for link in links_in({"method": source.method, **source.inputs}).values()}
        for key in (taken | {source.inputs.get("activity_from")}) & gone.keys():
            if key in taken or gone[key].counts_as != PRODUCT:
                message = (
                    f"“{source}” takes an amount from {gone[key].name}. Edit that source before removing the series."
                )
                raise Invalid.at("monthly", message)


def read_sheet(report: Report, name: str, content: bytes, decimal: str | None) -> MonthlySheet:
    """Read a sheet for a report's period. A formula's zero for a month that has not begun is not a figure."""
    if len(content) > MAX_SHEET_BYTES:
        raise Invalid.at("file", f"{name} is over 20 MB. Save the monthly sheet as a file of its own.")
    period = period_of(report)
    try:
        sheet = read_monthly_sheet(name, content, period.months, decimal)
    except InputError as error:
        raise Invalid(error.problems()) from None
    this_month, early = month_id(timezone.localdate()), set[str]()
    for series in sheet.series:
        zeros = {month for month, value in series.months.items() if month > this_month and not value}
        series.months, early = {m: value for m, value in series.months.items() if m not in zeros}, early | zeros
    if early:
        sheet.notes.append(f"The zeros for {months_named(early)} are left out, because that time is still to come.")
    return sheet


def with_sheet(report: Report, columns: list[Column], sheet: MonthlySheet, first: int | None = None) -> list[Column]:
    """Put a sheet's figures into the columns of the same names, and add the other series as new columns.

    Series with no name go into the columns from the position `first`, if one is given. Other months keep their figures.
    """
    products, columns = products_of(report), list(columns)
    for place, series in enumerate(sheet.series):
        counts_as = proposed_counts_as(series.name, series.unit, products)
        names = {series_key(series.name), key_for(series.name, counts_as)} - {""}
        column = next((each for each in columns if names & {each.key, series_key(each.name)}), None)
        if not series.name and first is not None and first + place < len(columns):
            column = columns[first + place]
        if column is None:
            columns.append(column := Column(name=series.name, counts_as=counts_as if series.name else ""))
        _put(column, series, sheet)
    return columns


def _put(column: Column, series: SheetSeries, sheet: MonthlySheet) -> None:
    if series.unit and not (column.unit and column.figures.keys() - series.months.keys()):
        column.unit = series.unit
    if not series.unit:
        sheet.notes += [f"The sheet gives no unit for {column.name}, so it is read as {column.unit}."] * bool(
            column.unit
        )
        column.figures |= {month: Quantity.of(value, "item").number for month, value in series.months.items()}
    elif parse_unit(series.unit).kind == parse_unit(column.unit).kind:
        column.figures |= {
            month: _figure(Quantity.of(v, series.unit), column.unit) for month, v in series.months.items()
        }
    else:
        message = (
            f"{column.name} is in {series.unit} here, and its other months are in {column.unit}. Use one kind of unit."
        )
        raise Invalid.at("file", message)


def save_sheet(*, actor: User, report: Report, sheet: MonthlySheet) -> list[str]:
    """Add a sheet's figures to the report, with no one to ask about a missing name or unit."""
    with editing(actor, report):
        reload(report, None)
        columns = with_sheet(report, columns_of(report), sheet)
        if lacking := next((column for column in columns if not (column.name and column.unit)), None):
            message = f"Give {lacking.name or 'each series'} a heading with its unit, such as Urea (t)."
            raise Invalid.at("file", message)
        return save_columns(actor=actor, report=report, columns=columns)
