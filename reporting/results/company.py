"""The company's view: the totals, trends, deadlines and limits at risk of all of an organisation's sites."""

import datetime
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from math import isnan
from typing import Any
from uuid import UUID

from django.db.models import Exists, F, OuterRef

from calculations import __version__
from calculations.industries import product_name
from factors.substances import label
from reporting.models import Facility, Organisation, PastYear, Projection, Recalculation, Report, User
from reporting.results import filed_years as filed
from reporting.results.company_sites import Deadline, Site
from reporting.results.filed_years import FiledYear
from reporting.results.trends import TREND_YEARS, Point

EXCEEDED, PROJECTED = "exceeded", "projected"
# With these faults, a site's emissions and its production may not be for the same activity.
_NO_INTENSITY = {filed.LEFT_OUT, filed.MONTH_MISSING, filed.CARRIED}


@dataclass(frozen=True)
class Coverage:
    """How many sites stand behind a year's totals. Each site has one basis, or has no figures."""

    year: int
    submitted: int
    reopened: int
    draft: int
    imported: int
    no_figures: int
    # Of the sites that have a basis, those whose figures may be less than a whole year's.
    incomplete: int

    @property
    def partial(self) -> bool:
        return bool(self.no_figures or self.incomplete)


@dataclass(frozen=True)
class Total:
    """One substance's emissions from all sites in one year. A mass is None if no site has such a figure."""

    year: int
    kg: float | None
    draft_kg: float | None
    imported_kg: float | None
    sites: int
    # How many sites did not estimate the substance in full, and how many have an imported year that lacks some of it.
    not_estimated: int
    not_imported: int
    partial: bool
    kg_per_t: float | None
    sites_per_t: int

    @property
    def point(self) -> Point:
        basis = filed.DRAFT if self.draft_kg is not None else filed.SUBMITTED
        basis = filed.IMPORTED if basis != filed.DRAFT and self.imported_kg is not None else basis
        return Point(str(self.year), self.kg, basis, self.partial, bool(self.not_estimated))


@dataclass(frozen=True)
class SubstanceTotals:
    substance: str
    # The earliest year first, and the chosen year last.
    trend: list[Total]

    @property
    def total(self) -> Total:
        return self.trend[-1]

    @property
    def points(self) -> list[Point]:
        return [total.point for total in self.trend]


@dataclass(frozen=True)
class Risk:
    """A limit that a report exceeds, or a limit or threshold that a draft is projected to pass."""

    facility: UUID
    site: str
    report: UUID | None
    period: str
    basis: str
    state: str
    kind: str
    id: str
    passes_in: str | None
    message: str


@dataclass(frozen=True)
class SiteYear:
    """One site in one year."""

    id: UUID
    name: str
    year: int
    periods: list[FiledYear]
    deadline: Deadline
    shortfalls: list[str]
    notes: list[str]
    kg: dict[str, float]
    not_estimated: list[str]
    not_imported: list[str]
    # The tonnes of the chosen product, or None if they are not known for the same activity as the emissions.
    tonnes: float | None

    @property
    def kg_per_t(self) -> dict[str, float]:
        lacking = {*self.not_estimated, *self.not_imported}
        return {key: kg / self.tonnes for key, kg in self.kg.items() if key not in lacking} if self.tonnes else {}


def reports_of(user: User, organisation: Organisation) -> Any:
    return Report.objects.visible_to(user, as_member=True).filter(facility__organisation=organisation)


class Company:
    """An organisation's sites in one year, from the stored figures. The number of queries does not grow with them."""

    def __init__(
        self, user: User, organisation: Organisation, today: datetime.date, year: int | None = None, product: str = ""
    ) -> None:
        self.user, self.organisation, self.today = user, organisation, today
        reports = reports_of(user, organisation)
        imported = PastYear.objects.visible_to(user, as_member=True).filter(facility__organisation=organisation)
        ends = set(reports.order_by().values_list("period_end").union(imported.order_by().values_list("period_end")))
        ended = [end.year for (end,) in ends if end < today]
        self.year = year or max(ended or [end.year for (end,) in ends] or [today.year])
        facilities = Facility.objects.visible_to(user, as_member=True).filter(organisation=organisation)
        self._sites = {row[0]: Site(*row) for row in facilities.values_list("pk", "name", "reporting_year")}
        since = datetime.date(min(self.year, today.year) - TREND_YEARS, 7, 1)
        for each in filed.filed_years(reports, imported, since):
            if site := self._sites.get(each.facility):
                site.filed.append(each)
        for site in self._sites.values():
            site.place()
        placed = {year for site in self._sites.values() for year in site.by_year}
        self.years = sorted({self.year, *placed, *(end.year for (end,) in ends)}, reverse=True)
        self.trend_years = list(range(max(self.year - TREND_YEARS + 1, self.years[-1]), self.year + 1))
        self.product = product or next(iter(self.products), "")

    @cached_property
    def products(self) -> dict[str, str]:
        """Name each product that is made in the years of the trend, starting with the one that is made most often."""
        made = Counter(key for site, year in self._site_years for x in site.by_year[year] for key in x.tonnes)
        return {key: product_name(key) for key in sorted(made, key=lambda key: (-made[key], key))}

    @cached_property
    def _site_years(self) -> list[tuple[Site, int]]:
        return [(site, year) for site in self._sites.values() for year in self.trend_years if year in site.by_year]

    @cached_property
    def _tables(self) -> tuple[Any, Any, Any, Any]:
        """Make tables with a row for each site and year: its facts, its masses, and two kinds of gap in its masses."""
        import pandas as pd

        facts, masses, not_estimated, not_imported = [], [], [], []
        for site, year in self._site_years:
            own = site.by_year[year]
            facts.append((year, _basis(own), bool(site.shortfalls(year, self.today)), self._tonnes(own)))
            masses.append(_summed(own))
            not_estimated += [(len(facts) - 1, key) for key in {key for each in own for key in each.not_estimated}]
            not_imported += [(len(facts) - 1, key) for key in _not_imported(site, own)]
        about = pd.DataFrame(facts, columns=["year", "basis", "incomplete", "tonnes"]).astype({"tonnes": float})
        kg = pd.DataFrame(masses, index=about.index, dtype=float)
        kg = kg.reindex(columns=list({*kg.columns, *(key for _, key in not_estimated)}))
        return about, kg, _marked(kg, not_estimated), _marked(kg, not_imported)

    def _tonnes(self, own: list[FiledYear]) -> float | None:
        if not own or any(self.product not in x.tonnes or _NO_INTENSITY.intersection(x.faults) for x in own):
            return None
        return sum(each.tonnes[self.product] for each in own)

    @cached_property
    def coverage(self) -> list[Coverage]:
        """Count the sites behind each year of the trend."""
        about = self._tables[0]
        about = about[about["basis"] != ""]
        bases = about.groupby(["year", "basis"]).size().to_dict()
        incomplete = about.groupby("year")["incomplete"].sum().to_dict()
        found = []
        for year in self.trend_years:
            counts = {basis: int(bases.get((year, basis), 0)) for basis in filed.BASES}
            without = len(self._sites) - sum(counts.values())
            found.append(Coverage(year, **counts, no_figures=without, incomplete=int(incomplete.get(year, 0))))
        return found

    @cached_property
    def substances(self) -> list[SubstanceTotals]:
        """Total each substance by year. A sum of no figures is a gap, and never zero."""
        about, kg, not_estimated, not_imported = self._tables
        if kg.empty:
            return []

        def by_year(table: Any) -> Any:
            return table.groupby(about["year"]).sum(min_count=1).reindex(self.trend_years)

        # Only a site with both its production and a whole figure counts in an intensity, above the line and below it.
        whole = kg.where(~(not_estimated | not_imported))[about["tonnes"] > 0]
        tonnes = whole.notna().mul(about["tonnes"][whole.index], axis="index")
        masses = [by_year(table) for table in (kg, *(kg[about["basis"] == x] for x in (filed.DRAFT, filed.IMPORTED)))]
        masses.append(by_year(whole) / by_year(tonnes))
        counts = [by_year(x).fillna(0) for x in (kg.notna(), not_estimated, not_imported, whole.notna())]
        columns = [table.to_numpy(dtype=float).T.tolist() for table in (*masses, *counts)]
        found = [
            SubstanceTotals(key, [_total(*each) for each in zip(self.coverage, *figures, strict=True)])
            for key, *figures in zip(kg.columns, *columns, strict=True)
        ]
        return sorted(found, key=lambda row: label(row.substance).lower())

    @cached_property
    def _deadlines(self) -> dict[UUID, Deadline]:
        return {key: site.deadline(self.today) for key, site in self._sites.items()}

    @cached_property
    def site_ids(self) -> list[UUID]:
        """The sites in the order of their next deadlines, and then by name."""
        return sorted(self._sites, key=lambda key: self._deadlines[key].due or datetime.date.min)

    def site(self, key: UUID, year: int | None = None) -> SiteYear:
        site, year = self._sites[key], year or self.year
        own = site.by_year.get(year, [])
        return SiteYear(
            id=key,
            name=site.name,
            year=year,
            periods=own,
            deadline=self._deadlines[key],
            shortfalls=site.shortfalls(year, self.today) if own else ["No report or imported year counts here."],
            notes=site.notes(year),
            kg=_summed(own),
            not_estimated=sorted({key for each in own for key in each.not_estimated}),
            not_imported=sorted(_not_imported(site, own)),
            tonnes=self._tonnes(own),
        )

    @cached_property
    def risks(self) -> list[Risk]:
        """List the limits exceeded in the chosen year or since, and then those that a draft is projected to pass."""
        found = [
            Risk(site.id, site.name, x.report, x.label, x.basis, EXCEEDED, "limit", limit["id"], None, limit["message"])
            for site in self._sites.values()
            for x in site.filed
            if x.exceeded and (x.period.end.year >= self.year or x in site.by_year.get(self.year, []))
            for limit in x.exceeded
        ]
        reports = {x.report: (site, x) for site in self._sites.values() for x in site.filed}
        for report, items in self._projections():
            if report in reports:
                site, each = reports[report]
                about = (site.id, site.name, report, each.label, filed.DRAFT, PROJECTED)
                found += [
                    Risk(*about, x["kind"], x["id"], x["passes_in"], x["message"]) for x in items if x["passes_in"]
                ]
        return sorted(found, key=lambda risk: (risk.state != EXCEEDED, risk.kind != "limit", risk.site))

    def _projections(self) -> Any:
        """Select the projections of the drafts' present runs."""
        awaits_new_factors = Exists(Recalculation.objects.filter(report=OuterRef("report"), done=False))
        current = Projection.objects.visible_to(self.user, as_member=True).filter(
            ~awaits_new_factors,
            report__facility__organisation=self.organisation,
            report__status__in=Report.EDITABLE,
            report__run__engine_version=__version__,
            run_id=F("report__run"),
        )
        return current.values_list("report", "items")


def _basis(own: list[FiledYear]) -> str:
    """The least certain basis of a site's periods in one year, or nothing if none of them has a figure."""
    if len(own) == 1:
        return own[0].basis if own[0].kg or own[0].not_estimated or not own[0].faults else ""
    bases = {_basis([each]) for each in own}
    return next((key for key in (filed.DRAFT, filed.IMPORTED, filed.REOPENED, filed.SUBMITTED) if key in bases), "")


def _summed(own: list[FiledYear]) -> dict[str, float]:
    """Add up each substance over some periods and their destinations."""
    first, *others = [masses for each in own for masses in each.kg.values()] or [{}]
    summed = dict(first)
    for masses in others:
        for key, kg in masses.items():
            summed[key] = summed.get(key, 0) + kg
    return summed


def _not_imported(site: Site, own: list[FiledYear]) -> set[str]:
    return {key for each in own if each.basis == filed.IMPORTED for key in site.not_imported(each)}


def _marked(kg: Any, cells: list[tuple[int, str]]) -> Any:
    """Make a table of the same shape as `kg`, which is true in these cells."""
    import numpy as np
    import pandas as pd

    marks, column_of = np.zeros(kg.shape, dtype=bool), {key: place for place, key in enumerate(kg.columns)}
    known = [(row, column_of[key]) for row, key in cells if key in column_of]
    marks[[row for row, _ in known], [column for _, column in known]] = True
    return pd.DataFrame(marks, index=kg.index, columns=kg.columns)


def _total(coverage: Coverage, *figures: float) -> Total:
    kg, draft_kg, imported_kg, kg_per_t = (None if isnan(value) else value for value in figures[:4])
    sites, not_estimated, not_imported, sites_per_t = map(int, figures[4:])
    partial = kg is not None and bool(coverage.partial or not_estimated or not_imported)
    return Total(
        coverage.year, kg, draft_kg, imported_kg, sites, not_estimated, not_imported, partial, kg_per_t, sites_per_t
    )
