"""The whole sector inventory as CSV: a row for each year, substance and facility."""

import csv

from django.http import HttpResponse

from reporting.exports.tables import csv_cell
from reporting.models import User
from reporting.sector import Inventory, measure_name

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
            for row in inventory.year(year, measure, product).rows:
                about = (year, measure, measure_name(measure), csv_cell(row.name))
                basis = "estimated" if row.estimated else "reported"
                writer.writerow((*about, basis, row.kg, row.product, row.tonnes, row.kg_per_t, row.working))
    return response
