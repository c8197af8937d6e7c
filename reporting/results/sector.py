"""A jurisdiction's inventory: its accepted reports, its published years, and estimates of the plants in neither."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from math import fsum
from statistics import fmean
from uuid import UUID

from calculations.industries import INDUSTRIES, PRODUCTS
from reporting.models import PublishedFacility, UnreportedPlant, User
from reporting.models.sector import DEFAULT_PRODUCT
from reporting.results.sector_estimates import estimated_row
from reporting.results.sector_figures import measure_name
from reporting.results.sector_published import published_years
from reporting.results.sector_reports import AcceptedReports, FacilityYear
from reporting.results.sector_rows import Row, Year

_UNMATCHED = "This facility has no match in the published year, and may be counted twice."


class Inventory:
    """Each plant counts once in a year: by its accepted reports, or else its published figure, or else an estimate."""

    def __init__(self, user: User, year: int | None = None) -> None:
        self.plants = list(UnreportedPlant.objects.visible_to(user).filter(**({"year": year} if year else {})))
        self.accepted = AcceptedReports(user, year)
        self.reported = self.accepted.by_year
        self.published = published_years(user, year)

    @cached_property
    def years(self) -> list[int]:
        return sorted({*self.reported, *self.published, *(plant.year for plant in self.plants)})

    @cached_property
    def measures(self) -> list[str]:
        found = set(self.accepted.masses["measure"].unique())
        found |= {key for published in self.published.values() for listed in published.facilities for key in listed.kg}
        return sorted(found, key=lambda measure: measure_name(measure).lower())

    @cached_property
    def products(self) -> list[str]:
        """List the products that have a mass: the industries' products first, and then the most often reported."""
        counts = self.accepted.production["product"].value_counts().to_dict()
        found = {*counts, *(plant.product for plant in self.plants)}
        others = sorted(found - PRODUCTS.keys(), key=lambda key: (-counts.get(key, 0), key))
        return [*(key for key in PRODUCTS if key in found), *others]

    @property
    def usual_product(self) -> str:
        """Return the product that the sector's pages start with."""
        return next(iter(self.products), DEFAULT_PRODUCT)

    def usual_measure(self, product: str) -> str:
        """Return the substance to show first: one that the product's industry expects, or one that its makers emit."""
        expected = [key for each in INDUSTRIES if each.product.key == product for key in each.expected_substances]
        emitted = set(self.accepted.of_makers(product).query("kg > 0")["measure"].unique())
        choices = [*expected, *(key for key in self.measures if key in emitted), *self.measures]
        return next((key for key in choices if key in self.measures), "")

    def _reports_of(self, plant: UnreportedPlant) -> FacilityYear | None:
        """Find the reports of the plant's facility. If the plant has no facility, match a facility by name."""
        reported = self.reported.get(plant.year, {})
        if plant.facility_id:
            return reported.get(plant.facility_id)
        named = (one for one in reported.values() if one.name.casefold() == plant.name.casefold())
        return max(named, key=lambda one: one.coverage.reported, default=None)

    def is_replaced(self, plant: UnreportedPlant) -> bool:
        """Whether accepted reports cover every day of the plant's year."""
        reports = self._reports_of(plant)
        return reports is not None and not reports.coverage.unreported

    def published_figures(self, plant: UnreportedPlant) -> dict[str, float]:
        """Return the plant's published kg by substance. Each one that is there replaces the plant's estimate."""
        published = self.published.get(plant.year)
        listed = published.listing_of_plant(plant) if published and not self._reports_of(plant) else None
        return listed.kg if listed else {}

    @cached_property
    def _counted(self) -> dict[int, list[PublishedFacility]]:
        """List each year's published facilities that have no accepted report in that year."""
        return {year: published.without(self.reported.get(year, {})) for year, published in self.published.items()}

    def factors(self, year: int, measure: str, product: str, but: UUID | None = None) -> list[float]:
        """List the kg per tonne of each facility that reported the year, apart from the facility `but`."""
        return [
            figure.kg_per_t
            for figure in self.accepted.figures(year, measure, product)
            if figure.kg_per_t is not None and not figure.of.is_transition and figure.of.facility != but
        ]

    def year(self, year: int, measure: str, product: str) -> Year:
        published, estimated = self._published(year, measure, product), self._estimated(year, measure)
        reported, transitions, unmatched = [], [], 0
        for entry, kg, kg_per_t in self.accepted.figures(year, measure, product):
            row = entry.row(measure, product, kg, kg_per_t)
            if entry.is_transition:
                transitions.append(row)
            elif published and entry.facility not in self.published[year].matches:
                reported.append(replace(row, working=f"{row.working} {_UNMATCHED}".strip()))
                unmatched += 1
            else:
                reported.append(row)
        reported.sort(key=lambda row: (row.kg_per_t is None, -(row.kg_per_t or 0), row.name))
        factors = self.factors(year, measure, product)
        has_figure = published or any(row.kg is not None for row in reported)
        is_unknown = not has_figure and bool(reported or year in self.published)
        return Year(
            year,
            measure,
            reported_kg=None if is_unknown else _kg(reported),
            estimated_kg=None if is_unknown else _kg(estimated),
            total_kg=None if is_unknown else _kg(reported) + _kg(published) + _kg(estimated),
            mean_kg_per_t=fmean(factors) if factors else None,
            rows=reported + published + estimated,
            without=len(self.reported.get(year, {})) - len(reported),
            transitions=transitions,
            published_kg=_kg(published) if published else None,
            unmatched=unmatched,
        )

    def _published(self, year: int, measure: str, product: str) -> list[Row]:
        listed = [one for one in self._counted.get(year, []) if measure in one.kg]
        listed.sort(key=lambda one: -one.kg[measure])
        return [self.published[year].row(one, measure, product) for one in listed]

    def _estimated(self, year: int, measure: str) -> list[Row]:
        plants = [
            plant
            for plant in self.plants
            if plant.year == year and not self.is_replaced(plant) and measure not in self.published_figures(plant)
        ]
        factors = {made: self.factors(year, measure, made) for made in {plant.product for plant in plants}}
        return [estimated_row(plant, factors[plant.product], self._reports_of(plant)) for plant in plants]


def _kg(rows: Iterable[Row]) -> float:
    return fsum(row.kg or 0 for row in rows)
