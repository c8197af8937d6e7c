"""The figures that the sector takes from a sealed version."""

from math import fsum
from typing import Any

from calculations.core.destinations import EMISSIONS
from calculations.studies.greenhouse import CO2_NAMES
from calculations.studies.plain_amounts import with_totals
from factors.substances import label
from factors.units import MASS, parse_quantity
from reporting.models import AcceptedFigures, Version
from reporting.results.periods import Period
from reporting.results.sector_years import first_choice

CO2E = "co2e"


def measure_name(measure: str) -> str:
    return {**CO2_NAMES, CO2E: "CO₂-e, by each report's own potentials"}.get(measure) or label(measure)


def figures_of(version: Version) -> dict[str, Any]:
    """Extract a version's year, its production by mass, the emissions that the NPI counts, and its gaps."""
    masses: dict[str, list[float]] = {}
    for line in version.result.lines:
        if line.counts_for_npi and line.destination in EMISSIONS:
            masses.setdefault(line.substance, []).append(line.kg)
            if kind := line.details.get("co2_kind"):
                masses.setdefault(kind, []).append(line.kg)
    if "co2e_t" in version.result.indicators:
        masses[CO2E] = [1000 * version.result.indicators["co2e_t"]]
    made = {
        product: parse_quantity(amount)
        for product, amount in with_totals(version.document).get("production", {}).items()
    }
    report = version.report
    # An amendment keeps the year of the first acceptance, though the facility may have changed its reporting year.
    known = AcceptedFigures.objects.filter(report=report).values_list("year", flat=True).first()
    period = Period(report.period_start, report.period_end)
    return {
        "year": first_choice(period, known or report.facility.year_holding(period.end)[1].year),
        "tonnes": {product: amount.to("t") for product, amount in made.items() if amount.unit.dimension == MASS},
        "kg": {measure: fsum(each) for measure, each in masses.items()},
        "not_estimated": {gap.substance: gap.reason for gap in version.result.not_estimated},
    }
