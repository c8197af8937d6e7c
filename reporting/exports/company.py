"""The company's view as a workbook, with figures as numbers at full precision."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import astuple

import xlsxwriter
from django.http import FileResponse
from django.utils.text import slugify

from calculations.core.result import NOT_ESTIMATED
from calculations.industries import product_name
from factors.substances import label
from reporting.exports.downloads import EXPORTS
from reporting.exports.workbook import Row, write_sheet
from reporting.models import Report
from reporting.results.company import Company, SiteYear, Total
from reporting.results.filed_years import BASES

NO_FIGURE = "No figure"


def company_workbook(company: Company) -> FileResponse:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"constant_memory": True}) as book:
        for name, columns, rows in _sheets(company):
            write_sheet(book, name, columns, rows)
    output.seek(0)
    name = slugify(f"{company.organisation.name[:60]} {company.year} all sites") + ".xlsx"
    return FileResponse(output, as_attachment=True, filename=name, content_type=EXPORTS["workbook"][2])


def _sheets(company: Company) -> Iterator[tuple[str, dict[str, int], Iterable[Row]]]:
    per_tonne = f"kg per tonne of {product_name(company.product) or 'product'}"
    totals = {"Substance": 36, "Year ends in": 13, "kg": 16, "Partial": 9, "From drafts, kg": 16, "Imported, kg": 16}
    totals |= {"Sites with a figure": 18, "Sites not estimated": 19, "Sites not imported in full": 24}
    totals |= {per_tonne: 24, "Sites in kg per tonne": 20}
    yield "Totals", totals, (_total(row.substance, row.total) for row in company.substances)
    yield "Trends", totals, (_total(row.substance, total) for row in company.substances for total in row.trend)
    counts = ["Year ends in", *BASES.values(), "No figures", "Incomplete"]
    yield "Sites behind each year", dict.fromkeys(counts, 24), map(astuple, company.coverage)
    yield (
        "Sites",
        {"Site": 32, "Period": 16, "Status": 14, "Figures": 24, "Next report": 16, "Due": 20, "Notes": 70},
        (_site(company.site(key)) for key in company.site_ids),
    )
    columns = {"Site": 32, "Year ends in": 13, "Figures": 24, "Substance": 36, "kg": 16, per_tonne: 24, "Notes": 70}
    years = (company.site(key, year) for key in company.site_ids for year in company.trend_years)
    yield "Figures by site", columns, (row for site in years for row in _figures(site))
    yield (
        "Limits at risk",
        {"Site": 32, "Period": 16, "Figures": 24, "State": 12, "Kind": 12, "Detail": 90},
        ((x.site, x.period, BASES[x.basis], x.state, x.kind, x.message) for x in company.risks),
    )


def _total(substance: str, total: Total) -> Row:
    kg = total.kg if total.kg is not None else NOT_ESTIMATED if total.not_estimated else NO_FIGURE
    masses = (kg, "yes" if total.partial else "no", total.draft_kg, total.imported_kg)
    counts = (total.sites, total.not_estimated, total.not_imported)
    return label(substance), total.year, *masses, *counts, total.kg_per_t, total.sites_per_t


def _bases(site: SiteYear) -> str:
    return "; ".join(BASES[each.basis] for each in site.periods)


def _site(site: SiteYear) -> Row:
    periods = "; ".join(each.label for each in site.periods)
    statuses = "; ".join(Report.Status(x.status).label if x.status else BASES[x.basis] for x in site.periods)
    due = site.deadline.due.isoformat() if site.deadline.due else "As soon as you can"
    notes = " ".join([*site.shortfalls, *site.notes])
    return site.name, periods, statuses or "No report", _bases(site), site.deadline.period, due, notes


def _figures(site: SiteYear) -> Iterator[Row]:
    kg_per_t = site.kg_per_t
    for key in sorted({*site.kg, *site.not_estimated}, key=lambda key: label(key).lower()):
        notes = [*site.shortfalls]
        if key in site.kg and key in site.not_estimated:
            notes.append("Partial: the rest of this substance is not estimated.")
        if key in site.not_imported:
            notes.append("Partial: the site's reports have this substance in a medium that was not imported.")
        kg = site.kg.get(key, NOT_ESTIMATED)
        yield site.name, site.year, _bases(site), label(key), kg, kg_per_t.get(key), " ".join(notes)
