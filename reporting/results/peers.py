"""Compares one report with other facilities: per tonne with accepted reports, and in kg with a published year."""

from math import fsum
from typing import Any
from uuid import UUID

from calculations.industries import PRODUCTS, product_name
from reporting.models import AcceptedFigures, PublishedYear, User, Version
from reporting.results.periods import Period
from reporting.results.sector_figures import figures_of, measure_name
from reporting.results.sector_published import published_masses, published_years
from reporting.results.sector_reports import AcceptedReports, sector_year


def among_peers(user: User, version: Version) -> dict[str, Any]:
    """Compare a version with other facilities in the same year, or else in the latest earlier year."""
    own, facility = figures_of(version), version.report.facility_id
    product = _main_product(own["tonnes"])
    last = sector_year(version.report, own["year"])
    year, rows = None, []
    if product and (found := _latest_with_peers(user, facility, product, last)):
        year, accepted = found
        peers = [n for n, one in enumerate(accepted.entries) if one.facility != facility and not one.is_transition]
        totals = accepted.totals(product)
        whole = {key: kg / own["tonnes"][product] for key, kg in own["kg"].items() if key not in own["not_estimated"]}
        rows = _ranked(whole, totals[totals["entry"].isin(peers)], "kg_per_t", "mean")
    return {
        "year": year,
        "product": product,
        "product_name": product_name(product or ""),
        "rows": rows,
        "published": _among_published(user, version, last),
    }


def _ranked(own: dict[str, float], peers: Any, value: str, middle: str) -> list[dict[str, Any]]:
    """Rank each of `own` figures among the column `value` of a frame. `middle` is "mean" or "median"."""
    import pandas as pd

    mine = pd.Series(own, name="own", dtype=float)
    both = peers.dropna(subset=value).join(mine, on="measure", how="inner")
    table = (
        both.assign(above=both[value] > both["own"])
        .groupby("measure")
        .agg(
            lowest=(value, "min"),
            highest=(value, "max"),
            **{middle: (value, middle)},
            rank=("above", "sum"),
            of=(value, "count"),
        )
    )
    table[["rank", "of"]] += 1
    found = table.to_dict("index")
    return [
        {"measure": measure, "name": measure_name(measure), value: own[measure], **found[measure]}
        for measure in sorted(own, key=lambda measure: -own[measure])
        if measure in found and (own[measure] or found[measure]["highest"])
    ]


def _latest_with_peers(user: User, facility: UUID, product: str, last: int) -> tuple[int, AcceptedReports] | None:
    """Return the latest year, up to `last`, in which another facility made the product, with that year's reports."""
    others = AcceptedFigures.objects.visible_to(user).filter(tonnes__has_key=product).exclude(report__facility=facility)
    ends = others.order_by().values_list("report__period_end__year", flat=True).distinct()
    for year in sorted({year for end in ends for year in (end, end + 1) if year <= last}, reverse=True):
        accepted = AcceptedReports(user, year)
        peers = (one for pk, one in accepted.by_year.get(year, {}).items() if pk != facility)
        if any(product in part.tonnes for one in peers for part in one.parts):
            return year, accepted
    return None


def _main_product(tonnes: dict[str, float]) -> str | None:
    """Choose the product to compare by: an industry's product, or else the only product that has a mass."""
    made = [product for product, amount in tonnes.items() if amount]
    return next((product for product in PRODUCTS if product in made), made[0] if len(made) == 1 else None)


def _among_published(user: User, version: Version, last: int) -> dict[str, Any] | None:
    """Compare kg with the facility's ANZSIC class in the latest published year, which gives no production."""
    year = PublishedYear.objects.visible_to(user).filter(year__lte=last).first()
    if year is None:
        return None
    report, result, covered = version.report, version.result, year.covered
    anzsic = report.facility.anzsic
    others = published_years(user, year.year)[year.year].without([report.facility_id])
    peers = [listed for listed in others if anzsic and listed.anzsic == anzsic]
    masses: dict[str, list[float]] = {}
    for line in result.lines:
        if line.counts_for_npi and line.destination in covered and line.substance not in result.gaps:
            masses.setdefault(line.substance, []).append(line.kg)
    return {
        "year": year.year,
        "period": year.period,
        "media": year.media,
        "anzsic": anzsic,
        "is_part_year": not Period(report.period_start, report.period_end).is_whole_year,
        "rows": _ranked({key: fsum(each) for key, each in masses.items()}, published_masses(peers), "kg", "median"),
    }
