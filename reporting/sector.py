"""A jurisdiction's inventory from its accepted reports, with unreported plants filled in (Munawar et al., Eq. 5)."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import fsum
from statistics import fmean
from typing import Any
from uuid import UUID

from django.db.models import Max

from calculations.destinations import EMISSIONS
from calculations.studies.greenhouse import CO2_NAMES
from factors.numbers import display
from factors.substances import label
from factors.units import parse_quantity
from reporting.models import AcceptedFigures, UnreportedPlant, User, Version
from reporting.models.sector import PRODUCTS

CO2E = "co2e"


def measure_name(measure: str) -> str:
    return {**CO2_NAMES, CO2E: "CO₂-e, by each report's own potentials"}.get(measure) or label(measure)


def figures_of(version: Version) -> dict[str, Any]:
    """A version's year, its production, and its emissions to air, water and land as the NPI counts them."""
    masses: dict[str, list[float]] = {}
    for line in version.result.lines:
        if line.counts_for_npi and line.destination in EMISSIONS:
            masses.setdefault(line.substance, []).append(line.kg)
            if kind := line.details.get("co2_kind"):
                masses.setdefault(kind, []).append(line.kg)
    if "co2e_t" in version.result.indicators:
        masses[CO2E] = [1000 * version.result.indicators["co2e_t"]]
    made = version.document.get("production", {})
    return {
        "year": version.report.facility.year_holding(version.report.period_end)[1].year,
        "tonnes": {product: parse_quantity(amount).to("t") for product, amount in made.items()},
        "kg": {measure: fsum(each) for measure, each in masses.items()},
    }


@dataclass
class _Reported:
    """One facility's year, which may be several reports for parts of it."""

    name: str
    parts: list[tuple[dict[str, float], dict[str, float]]] = field(default_factory=list)
    versions: list[UUID] = field(default_factory=list)
    reports: list[UUID] = field(default_factory=list)

    def kg(self, measure: str) -> float | None:
        found = [kg[measure] for _, kg in self.parts if measure in kg]
        return fsum(found) if found else None

    def tonnes(self, product: str) -> float | None:
        return fsum(made.get(product, 0) for made, _ in self.parts) or None

    def factor(self, measure: str, product: str) -> float | None:
        """From the reports that give both figures."""
        both = [(kg[measure], made[product]) for made, kg in self.parts if measure in kg and product in made]
        tonnes = fsum(made for _, made in both)
        return fsum(kg for kg, _ in both) / tonnes if tonnes else None


@dataclass(frozen=True)
class Row:
    """`kg` is None for an unreported plant where no facility gives a factor."""

    name: str
    estimated: bool
    kg: float | None
    product: str
    tonnes: float | None
    kg_per_t: float | None
    versions: list[UUID] = field(default_factory=list)
    reports: list[UUID] = field(default_factory=list)
    plant: UUID | None = None
    working: str = ""


@dataclass(frozen=True)
class Year:
    year: int
    measure: str
    reported_kg: float
    estimated_kg: float
    total_kg: float
    mean_kg_per_t: float | None
    # The reports with the highest factor first, and then the estimates.
    rows: list[Row]
    # Those with an accepted report that does not give this measure. They are in no total.
    without: int


class Inventory:
    def __init__(self, user: User, year: int | None = None) -> None:
        only = {"year": year} if year else {}
        self.plants = list(UnreportedPlant.objects.visible_to(user).filter(**only))
        self.reported: dict[int, dict[UUID, _Reported]] = {}
        names = ("year", "report__facility", "report__facility__name", "report", "version", "tonnes", "kg")
        rows = AcceptedFigures.objects.visible_to(user).filter(**only).order_by("report__period_start")
        for ending, facility, name, report, version, tonnes, kg in rows.values_list(*names):
            held = self.reported.setdefault(ending, {}).setdefault(facility, _Reported(name))
            held.parts.append((tonnes, kg))
            held.versions.append(version)
            held.reports.append(report)

    @cached_property
    def years(self) -> list[int]:
        return sorted({*self.reported, *(plant.year for plant in self.plants)})

    @cached_property
    def measures(self) -> list[str]:
        found = {key for year in self.reported.values() for one in year.values() for _, kg in one.parts for key in kg}
        return sorted(found, key=lambda measure: measure_name(measure).lower())

    def is_replaced(self, plant: UnreportedPlant) -> bool:
        """By an accepted report of its facility, or where it names none, of a facility with its name."""
        reported = self.reported.get(plant.year, {})
        if plant.facility_id:
            return plant.facility_id in reported
        return any(one.name.casefold() == plant.name.casefold() for one in reported.values())

    def factors(self, year: int, measure: str, product: str, but: UUID | None = None) -> list[float]:
        found = (one.factor(measure, product) for pk, one in self.reported.get(year, {}).items() if pk != but)
        return [factor for factor in found if factor is not None]

    def year(self, year: int, measure: str, product: str) -> Year:
        facilities = self.reported.get(year, {}).values()
        reported = [
            Row(
                one.name,
                False,
                kg,
                product,
                one.tonnes(product),
                one.factor(measure, product),
                one.versions,
                one.reports,
            )
            for one in facilities
            if (kg := one.kg(measure)) is not None
        ]
        reported.sort(key=lambda row: (row.kg_per_t is None, -(row.kg_per_t or 0), row.name))
        factors = {made: self.factors(year, measure, made) for made in PRODUCTS}
        estimated = [
            _estimate(plant, factors[plant.product])
            for plant in self.plants
            if plant.year == year and not self.is_replaced(plant)
        ]
        known, filled = _kg(reported), _kg(estimated)
        mean = fmean(factors[product]) if factors[product] else None
        return Year(
            year, measure, known, filled, known + filled, mean, reported + estimated, len(facilities) - len(reported)
        )


def _kg(rows: Iterable[Row]) -> float:
    return fsum(row.kg or 0 for row in rows)


def _estimate(plant: UnreportedPlant, factors: list[float]) -> Row:
    tonnes = parse_quantity(plant.production).to("t")
    if not factors:
        working = f"No accepted report of this year gives this per tonne of {plant.product}, so the total lacks it."
        return Row(plant.name, True, None, plant.product, tonnes, None, plant=plant.pk, working=working)
    mean = fmean(factors)
    working = f"{display(tonnes)} t of {plant.product} × {display(mean)} kg/t, the mean of {len(factors):,} reported"
    return Row(plant.name, True, tonnes * mean, plant.product, tonnes, mean, plant=plant.pk, working=working)


def among_peers(user: User, version: Version) -> dict[str, Any]:
    """A version's factors beside other facilities' accepted ones, of its year or else the latest before it."""
    own, facility = figures_of(version), version.report.facility_id
    product = next((product for product in PRODUCTS if own["tonnes"].get(product)), None)
    others = AcceptedFigures.objects.visible_to(user).filter(year__lte=own["year"]).exclude(report__facility=facility)
    year = others.filter(tonnes__has_key=product).aggregate(last=Max("year"))["last"] if product else None
    rows = []
    if product and year:
        inventory = Inventory(user, year)
        for measure in sorted(own["kg"], key=lambda measure: -own["kg"][measure]):
            factor, peers = (
                own["kg"][measure] / own["tonnes"][product],
                inventory.factors(year, measure, product, facility),
            )
            if peers and (factor or any(peers)):
                rows.append(
                    {
                        "measure": measure,
                        "name": measure_name(measure),
                        "kg_per_t": factor,
                        "lowest": min(peers),
                        "mean": fmean(peers),
                        "highest": max(peers),
                        "rank": 1 + sum(peer > factor for peer in peers),
                        "of": 1 + len(peers),
                    }
                )
    return {"year": year, "product": product, "rows": rows}
