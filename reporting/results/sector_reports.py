"""A jurisdiction's accepted reports, placed in sector years and grouped by facility."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import fsum, isnan
from typing import Any, NamedTuple
from uuid import UUID

from reporting.models import AcceptedFigures, Report, User
from reporting.results.periods import Period, days_in_words, usual_years
from reporting.results.sector_rows import Row
from reporting.results.sector_years import Coverage, Placement

_DATES = ("report__facility", "report__period_start", "report__period_end", "year")


class Part(NamedTuple):
    """One accepted report. `gaps` has the reason for each substance that the report does not estimate."""

    period: Period
    report: UUID
    version: UUID
    tonnes: dict[str, float]
    kg: dict[str, float]
    gaps: dict[str, str]


@dataclass
class FacilityYear:
    """One facility's year, which may be several reports for parts of it. A transition period counts in no year."""

    facility: UUID
    name: str
    year: int
    coverage: Coverage
    working: str
    is_transition: bool = False
    parts: list[Part] = field(default_factory=list)

    def tonnes_of_every_part(self, product: str) -> float | None:
        """Add up the year's production, or return None if any report of the year does not give it."""
        found = [part.tonnes[product] for part in self.parts if product in part.tonnes]
        return fsum(found) if len(found) == len(self.parts) else None

    def row(self, measure: str, product: str, kg: float | None, kg_per_t: float | None) -> Row:
        periods = [part.period for part in self.parts]
        given = [part.period for part in self.parts if measure in part.kg] or periods
        lacking = [
            f"The report for {period} has no figure for this substance." for period in periods if period not in given
        ]
        return Row(
            self.name,
            False,
            kg,
            product,
            fsum(part.tonnes.get(product, 0) for part in self.parts) or None,
            kg_per_t,
            [part.version for part in self.parts],
            [part.report for part in self.parts],
            working=" ".join([self.working, *lacking]).strip(),
            days=sum(period.days for period in given),
            days_in_year=self.coverage.days_in_year,
            periods=given,
            not_estimated=" ".join(dict.fromkeys(part.gaps[measure] for part in self.parts if measure in part.gaps)),
        )


class Figure(NamedTuple):
    """A facility's emission of one measure in one year. `kg` is None if the facility did not estimate it."""

    of: FacilityYear
    kg: float | None
    kg_per_t: float | None


class AcceptedReports:
    """The accepted reports that a user may see, for one sector year or for all of them."""

    def __init__(self, user: User, year: int | None = None) -> None:
        self.entries = _facility_years(user, year)
        self.by_year: dict[int, dict[UUID, FacilityYear]] = {}
        for entry in self.entries:
            if not entry.is_transition:
                self.by_year.setdefault(entry.year, {})[entry.facility] = entry
        self._parts = [(number, part) for number, entry in enumerate(self.entries) for part in entry.parts]
        self._grouped: dict[str, tuple[Any, dict[tuple[int, str], Any]]] = {}

    @cached_property
    def masses(self) -> Any:
        """A frame with a row for each part and measure. `kg` is NaN, or not `whole`, if it is not estimated."""
        import pandas as pd

        rows = [
            (entry, number, measure, part.kg.get(measure), measure not in part.gaps)
            for number, (entry, part) in enumerate(self._parts)
            for measure in {**part.kg, **part.gaps}
        ]
        types = {"entry": int, "part": int, "measure": str, "kg": float, "whole": bool}
        return pd.DataFrame(rows, columns=list(types)).astype(types)

    @cached_property
    def production(self) -> Any:
        """A frame with a row for each part and product."""
        import pandas as pd

        rows = [(number, *made) for number, (_, part) in enumerate(self._parts) for made in part.tonnes.items()]
        types = {"part": int, "product": str, "tonnes": float}
        return pd.DataFrame(rows, columns=list(types)).astype(types)

    def of_makers(self, product: str) -> Any:
        """Select the `masses` of the reports that give this product, each with the report's `tonnes`."""
        return self.masses.merge(self.production[self.production["product"] == product], on="part")

    def totals(self, product: str) -> Any:
        """Make a frame with each facility's `kg` and `kg_per_t` of each measure in each year.

        Kg per tonne comes only from the reports that give both the whole emission and the production.
        """
        keys = ["entry", "measure"]
        both = self.of_makers(product).query("whole").groupby(keys)[["kg", "tonnes"]].sum().query("tonnes > 0")
        totals = self.masses.groupby(keys)[["kg"]].sum(min_count=1)
        totals = totals.join((both["kg"] / both["tonnes"]).rename("kg_per_t")).reset_index()
        return totals.assign(year=[self.entries[entry].year for entry in totals["entry"].tolist()])

    def figures(self, year: int, measure: str, product: str) -> list[Figure]:
        """List the facilities that give a measure in a year, or say why they do not. Transitions are included."""
        if product not in self._grouped:
            totals = self.totals(product)
            self._grouped[product] = (
                totals[["entry", "kg", "kg_per_t"]].to_numpy(),
                totals.groupby(["year", "measure"]).indices,
            )
        values, groups = self._grouped[product]
        return [
            Figure(self.entries[int(entry)], None if isnan(kg) else kg, None if isnan(kg_per_t) else kg_per_t)
            for entry, kg, kg_per_t in values[groups.get((year, measure), [])].tolist()
        ]


def _facility_years(user: User, year: int | None) -> list[FacilityYear]:
    accepted = AcceptedFigures.objects.visible_to(user).order_by("report__period_start")
    # A report counts in the year that it ends in, or the next. Of the other reports, only the dates are needed.
    near = {"report__period_end__year__range": (year - 1, year)} if year else {}
    names = ("report__facility__name", "report", "version", "tonnes", "kg", "not_estimated")
    rows = list(accepted.filter(**near).values_list(*_DATES, *names))
    placements = _placements([*rows, *(accepted.exclude(**near).values_list(*_DATES) if near else [])])
    found: dict[tuple[UUID, int | Period], FacilityYear] = {}
    for facility, start, end, _, name, *figures in rows:
        period, placement = Period(start, end), placements[facility]
        ending = placement.year_of.get(period)
        if year and (ending or end.year) != year:
            continue
        if (key := (facility, ending or period)) not in found:
            found[key] = (
                FacilityYear(facility, name, ending, placement.coverage(ending), placement.working(ending))
                if ending
                else _transition(facility, name, period)
            )
        found[key].parts.append(Part(period, *figures))
    return list(found.values())


def _placements(rows: Iterable[tuple[Any, ...]]) -> dict[UUID, Placement]:
    """Assign each facility's reports to sector years. Each row starts with `_DATES`."""
    periods: dict[UUID, dict[Period, int]] = {}
    for facility, start, end, year, *_ in rows:
        periods.setdefault(facility, {})[Period(start, end)] = year
    return {facility: Placement(accepted) for facility, accepted in periods.items()}


def _transition(facility: UUID, name: str, period: Period) -> FacilityYear:
    working = (
        f"The transition period {period} ({days_in_words(period.days)}) is in no year's total, because it would give "
        "this facility more than twelve months in one year."
    )
    coverage = Coverage(usual_years(period.end.year)[0].days, period.days, 0)
    return FacilityYear(facility, name, period.end.year, coverage, working, is_transition=True)


def sector_year(report: Report, year_at_acceptance: int) -> int:
    """Return the year that a report counts in, or would count in if it were accepted now."""
    others = AcceptedFigures.objects.filter(report__facility=report.facility_id).exclude(report=report)
    own = (report.facility_id, report.period_start, report.period_end, year_at_acceptance)
    placement = _placements([own, *others.values_list(*_DATES)])[report.facility_id]
    return placement.year_of.get(Period(report.period_start, report.period_end), report.period_end.year)
