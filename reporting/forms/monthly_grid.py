"""The monthly grid: a column for each series, and a row for each month. A field is named like `c2.2024-07`."""

import re
from contextlib import suppress
from typing import Any

from django import forms

from calculations.core.errors import Problem
from calculations.core.months import month_name
from calculations.document.monthly import COUNTS_AS, MAX_SERIES, UNITS
from calculations.inputs import UnitOf
from calculations.readers.monthly_sheet.naming import proposed_counts_as
from calculations.tables.options import COMMA, POINT
from factors.numbers import parse_number
from reporting.documents import period_of, products_of
from reporting.forms.controls import grouping_fault
from reporting.forms.records import SectionsForm
from reporting.forms.uploads import TABLES
from reporting.models import Report
from reporting.services.monthly import Column, columns_of


class GridForm(SectionsForm):
    file = forms.FileField(label="Your own monthly sheet", required=False, widget=forms.FileInput({"accept": TABLES}))
    decimal = forms.ChoiceField(
        label="Numbers are written like",
        choices=[(POINT, "1,234.5"), (COMMA, "1.234,5")],
        required=False,
    )
    # A block that was pasted into the grid, and the name of the cell that it was pasted at.
    pasted = forms.CharField(widget=forms.HiddenInput, required=False, strip=False)
    pasted_at = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, files: Any, report: Report) -> None:
        super().__init__(data, report, files=files)
        self.report, self.months = report, period_of(report).months
        self.columns = self._posted_columns() if self.is_bound else columns_of(report)
        # Each message by the position of its column, and by the month or the heading's field.
        self.faults: dict[tuple[int, str], str] = {}

    def _posted_columns(self) -> list[Column]:
        numbers = sorted(int(match[1]) for name in self.data if (match := re.fullmatch(r"c(\d{1,4})\.name", name)))
        return [
            Column(
                **{part: self._text(number, part) for part in ("key", "name", "unit", "counts_as")},
                figures={month: text for month in self.months if (text := self._text(number, month))},
            )
            for number in numbers[: MAX_SERIES + 1]
        ]

    def _text(self, number: int, part: str) -> str:
        text = str(self.data.get(f"c{number}.{part}", "")).replace("\0", "").strip()
        if part == "unit":
            with suppress(ValueError):
                return UnitOf(UNITS).check(text)
        return "" if part == "unit" or (part == "counts_as" and text not in COUNTS_AS) else text

    def drop_unused(self) -> None:
        """Drop the columns that have neither a name nor a figure."""
        self.columns = [column for column in self.columns if column.name or column.figures]

    def check_columns(self) -> None:
        """Mark each heading and figure that cannot be saved."""
        for place, column in enumerate(self.columns):
            if not column.counts_as:
                column.counts_as = proposed_counts_as(column.name, column.unit, products_of(self.report))
            if not column.name or not column.saved_key:
                self.faults[place, "name"] = "Name this series, or clear its figures."
            if not column.unit:
                self.faults[place, "unit"] = "Choose the unit."
            for month, text in column.figures.items():
                try:
                    parse_number(text)
                except ValueError as error:
                    self.faults[place, month] = str(error)
                if fault := grouping_fault(text):
                    self.faults[place, month] = fault

    @property
    def faulty(self) -> bool:
        return bool(self.errors or self.faults)

    def add_problem(self, problem: Problem) -> None:
        section, key, part, *_ = [*problem.field.split("."), "", ""]
        places = [place for place, column in enumerate(self.columns) if column.saved_key == key]
        if section in ("monthly", "series") and places:
            self.faults[places[0], part if part in (*self.months, "name") else "unit"] = problem.message
        else:
            self.add_error(None, problem.message)

    @property
    def headings(self) -> list[dict[str, Any]]:
        """Describe each column's heading for the template. The last column is a spare one."""
        return [
            {
                "field": f"c{place}",
                "column": column,
                "title": column.name or f"series {place + 1}",
                "units": list(dict.fromkeys([*UNITS.split(), *filter(None, [column.unit])])),
                "name_fault": self.faults.get((place, "name")),
                "unit_fault": self.faults.get((place, "unit")),
                "total": _total(column),
            }
            for place, column in enumerate([*self.columns, Column()])
        ]

    @property
    def rows(self) -> list[tuple[str, list[dict[str, Any]]]]:
        """Describe each month's cells for the template."""
        headings = self.headings
        return [
            (
                month_name(month, short=True),
                [
                    {
                        "field": f"{heading['field']}.{month}",
                        "label": f"{heading['title']}, {month_name(month)}",
                        "text": heading["column"].figures.get(month, ""),
                        "is_used": heading["column"].name or heading["column"].figures,
                        "fault": self.faults.get((place, month)),
                    }
                    for place, heading in enumerate(headings)
                ],
            )
            for month in self.months
        ]

    @property
    def kinds(self) -> dict[str, str]:
        return COUNTS_AS


def _total(column: Column) -> float | None:
    try:
        return sum(map(parse_number, column.figures.values())) if column.figures else None
    except ValueError:
        return None
