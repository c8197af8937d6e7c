"""The demo's made-up history: three imported years of the works, and one published year for the regulator."""

import csv
import io

from django.core.files.base import ContentFile

from calculations.core.destinations import EMISSIONS
from factors.numbers import rounded
from factors.units import parse_quantity
from reporting.models import PastYear, User, Version
from reporting.services.past_years import save_past_year
from reporting.services.published_years import load_published_year, read_published_year

# By years before the first report: production and emissions, each as a share of that report's.
SHARES = {1: (0.97, 1.02), 2: (0.99, 1.09), 3: (0.91, 1.06)}
PUBLISHED_YEARS_BEFORE = 2
# The published plants beside the works, each with its emissions as a share of the works'.
PUBLISHED_PEERS = {"North": 0.35, "River": 0.6, "Harbour": 1.4}


def add_history(officer: User, regulator: User, first: Version) -> None:
    """Make up the years before the works' `first` report, by scaling that report's totals."""
    facility, years = first.report.facility, {}
    made = {product: parse_quantity(amount).to("t") for product, amount in first.document["production"].items()}
    emitted = [total for total in first.result.npi_totals if total.destination in EMISSIONS]
    for before, (production, emission) in SHARES.items():
        start, end = facility.year_ending(first.report.period_end.year - before)
        values = {
            "period_start": start,
            "period_end": end,
            "totals": [
                {"substance": total.substance, "destination": total.destination, "kg": rounded(total.kg * emission, 3)}
                for total in emitted
            ],
            "tonnes": {product: rounded(tonnes * production, 3) for product, tonnes in made.items()},
            "origin": "Earlier returns (made up)",
        }
        years[before] = save_past_year(actor=officer, year=PastYear(facility=facility), values=values)
    _publish(regulator, years[PUBLISHED_YEARS_BEFORE])


def _publish(regulator: User, year: PastYear) -> None:
    plants = {year.facility.name: 1.0} | {
        f"{name} fertiliser plant (made up)": s for name, s in PUBLISHED_PEERS.items()
    }
    writer = csv.writer(text := io.StringIO())
    writer.writerow(["facility_name", "anzsic", "substance_name", "destination", "kg"])
    writer.writerows(
        [name, year.facility.anzsic, total["substance"], total["destination"], rounded(total["kg"] * share, 3)]
        for name, share in plants.items()
        for total in year.totals
    )
    file = ContentFile(text.getvalue().encode(), "Published data (made up).csv")
    loading = read_published_year(actor=regulator, file=file, said={"year": year.period})
    load_published_year(actor=regulator, loading=loading)
