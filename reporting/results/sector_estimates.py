"""Estimates a plant that did not report, or the part of its year that it did not report (Munawar et al., Eq. 5)."""

from dataclasses import dataclass
from statistics import fmean

from factors.numbers import display, exceeds, without_noise
from factors.units import parse_quantity
from reporting.models import UnreportedPlant
from reporting.results.periods import days_in_words, usual_years
from reporting.results.sector_reports import FacilityYear
from reporting.results.sector_rows import Row
from reporting.results.sector_years import Coverage


@dataclass(frozen=True)
class Remainder:
    """The production left to estimate. `tonnes` is None if the reports contradict the production entered."""

    tonnes: float | None
    apportioned: bool
    working: str


def remainder(entered_t: float, reported_t: float | None, cover: Coverage) -> Remainder:
    """Subtract the reported production from the year's production, or else share the year's out by days.

    >>> remainder(3650, 400, Coverage(365, 31, 0)).tonnes, remainder(3650, None, Coverage(365, 31, 0)).tonnes
    (3250.0, 3340.0)
    """
    lead = (
        f"Accepted reports cover {cover.days_in_year - cover.unreported} of {cover.days_in_year} days, so only the "
        f"rest of the year ({days_in_words(cover.unreported)}) is estimated"
    )
    year = f"{display(entered_t)} t for the year"
    if reported_t is None:
        share = f"{year} × {cover.unreported}/{cover.days_in_year}, apportioned by days"
        return Remainder(entered_t * cover.unreported / cover.days_in_year, True, f"{lead}: {share}.")
    if exceeds(reported_t, entered_t):
        fault = f"The reports give {display(reported_t)} t, more than the {year}, so no estimate is made."
        return Remainder(None, False, f"{lead}. {fault} Correct the entry.")
    open_days = cover.unreported + cover.elsewhere
    tonnes = (without_noise(entered_t) - without_noise(reported_t)) * cover.unreported / open_days
    left = f"{year} less {display(reported_t)} t reported"
    if cover.elsewhere:
        left = f"({left}) × {cover.unreported}/{open_days}, apportioned by days"
    return Remainder(tonnes, bool(cover.elsewhere), f"{lead}: {left}.")


def estimated_row(plant: UnreportedPlant, factors: list[float], reports: FacilityYear | None) -> Row:
    """Estimate the plant's whole year, or the part of the year that its accepted `reports` do not cover."""
    entered_t = parse_quantity(plant.production).to("t")
    if reports:
        cover = reports.coverage
        left = remainder(entered_t, reports.tonnes_of_every_part(plant.product), cover)
    else:
        cover, left = Coverage(usual_years(plant.year)[0].days, 0, 0), Remainder(entered_t, False, "")
    kg, mean, working = None, fmean(factors) if factors else None, ""
    if mean is None:
        working = (
            f"No accepted report of this year gives this substance per tonne of {plant.product_name}, "
            "so this plant is left out of the total."
        )
    elif left.tonnes is not None:
        kg = left.tonnes * mean
        working = (
            f"{display(left.tonnes)} t of {plant.product_name} × {display(mean)} kg/t, "
            f"the mean of {len(factors):,} reported"
        )
    return Row(
        plant.name,
        True,
        kg,
        plant.product,
        left.tonnes,
        mean,
        plant=plant.pk,
        working=f"{left.working} {working}".strip(),
        days=cover.unreported,
        days_in_year=cover.days_in_year,
        apportioned=left.apportioned,
        completes=[part.report for part in reports.parts] if reports else [],
    )
