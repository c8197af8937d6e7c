"""The whole sector inventory as CSV: a row for each year, substance and facility."""

import csv

from django.http import HttpResponse

from reporting.exports.tables import csv_cell
from reporting.models import User
from reporting.results.sector import Inventory
from reporting.results.sector_figures import measure_name
from reporting.results.sector_rows import Row

HEADINGS = (
    "Year ending",
    "Key",
    "Substance",
    "Facility",
    "Basis",
    "kg",
    "Product",
    "Production (t)",
    "kg/t",
    "Working",
    "Days covered",
    "Days in year",
    "Periods",
    "Apportioned by days",
    "kg in no year's total",
    "Not estimated, because",
    "Year's total is incomplete",
)


def sector_csv(user: User, product: str) -> HttpResponse:
    disposition = f'attachment; filename="sector-inventory-{user.jurisdiction.lower()}.csv"'
    response = HttpResponse(
        "\ufeff", content_type="text/csv; charset=utf-8", headers={"Content-Disposition": disposition}
    )
    inventory, writer = Inventory(user), csv.writer(response)
    writer.writerow(HEADINGS)
    for year in inventory.years:
        for measure in inventory.measures:
            found, about = inventory.year(year, measure, product), (year, measure, measure_name(measure))
            incomplete = "yes" if found.incomplete else "no"
            for row in found.rows:
                gap = (csv_cell(row.not_estimated), incomplete)
                writer.writerow((*about, csv_cell(row.name), _basis(row), row.kg, *_details(row), None, *gap))
            for row in found.transitions:  # their kg has a column of its own, so that "kg" adds up to the year's total
                gap = (csv_cell(row.not_estimated), incomplete)
                writer.writerow((*about, csv_cell(row.name), "transition", None, *_details(row), row.kg, *gap))
    return response


def _basis(row: Row) -> str:
    if row.not_estimated:
        return "not estimated" if row.kg is None else "partial"
    return "estimated" if row.estimated else "published" if row.published else "reported"


def _details(row: Row) -> tuple[object, ...]:
    days = (row.days, row.days_in_year, "; ".join(map(str, row.periods)), "yes" if row.apportioned else "no")
    return (row.product, row.tonnes, row.kg_per_t, row.working, *days)
