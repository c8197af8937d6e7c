"""A report beside last year: each substance's change, its trend, and the causes of the change."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from math import fsum
from typing import Any

from calculations.core.destinations import EMISSIONS
from calculations.core.result import Result
from calculations.studies.change.parts import Split
from calculations.studies.change.splitting import Pair, pair_sources, split_by_production, split_change
from calculations.studies.change.wording import causes_in_words
from calculations.studies.change.years import read_year
from factors.numbers import display, without_noise
from factors.substances import label
from reporting.models import Report, Version
from reporting.results import filed_years as filed
from reporting.results.filed_years import FiledYear, destinations_in_words
from reporting.results.periods import DAY, Period, days_in_words, year_from
from reporting.results.trends import TREND_YEARS, Point

NEEDS_PRODUCTION = (
    "The change cannot be split, because the imported year has no sources, and the two years do not both give the "
    "tonnes of the main product."
)


@dataclass(frozen=True)
class SubstanceChange:
    """One substance's emissions in both years, to the `destinations` that can be compared."""

    substance: str
    destinations: list[str]
    before: Point | None
    now: Point
    trend: list[Point]
    # This year's emission to the destinations for which the imported year has no figure.
    not_compared_kg: float | None
    split: Split | None
    # Why there is no change, or no split.
    remark: str

    @property
    def change_kg(self) -> float | None:
        if self.before is None or self.before.kg is None or self.now.kg is None:
            return None
        if self.before.not_estimated or self.now.not_estimated:
            return None
        return 0 if without_noise(self.now.kg) == without_noise(self.before.kg) else self.now.kg - self.before.kg

    @property
    def change_pct(self) -> float | None:
        before_kg = self.before.kg if self.before else None
        return 100 * self.change_kg / before_kg if before_kg and self.change_kg is not None else None

    @property
    def scope(self) -> str:
        """The destinations in words, or nothing if every emission is compared."""
        return "" if len(self.destinations) == len(EMISSIONS) else destinations_in_words(self.destinations)

    @property
    def sentences(self) -> list[str]:
        return causes_in_words(self.split) if self.split else []


class YearOnYear:
    """Compares a report's result with the facility's earlier years."""

    def __init__(self, report: Report, document: dict[str, Any], result: Result) -> None:
        self.report, self.document, self.result = report, document, result
        period, basis = (
            Period(report.period_start, report.period_end),
            filed.SUBMITTED if report.sealed else filed.DRAFT,
        )
        self.now = FiledYear(report.facility_id, period, basis, report.pk, **filed.figures_in(document, result))

    @cached_property
    def earlier(self) -> list[FiledYear]:
        facility, start = self.report.facility, self.report.period_start
        since = start - 365 * (TREND_YEARS - 1) * DAY
        reports, imported = (rows.filter(period_end__lt=start) for rows in (facility.reports, facility.past_years))
        return [each for each in filed.counted(filed.filed_years(reports, imported, since)) if each.period.end >= since]

    @cached_property
    def last_year(self) -> FiledYear | None:
        """The latest submitted or imported year that ends in the twelve months before this report starts."""
        since = self.report.period_start - 365 * DAY
        found = [each for each in self.earlier if each.period.end >= since and each.basis != filed.DRAFT]
        last = found[-1] if found else None
        if last and filed.NOT_CURRENT in last.faults:
            version = self._version_of(last)
            figures = filed.figures_in(version.document, version.result)
            return FiledYear(last.facility, last.period, last.basis, last.report, **figures)
        return last

    def _version_of(self, year: FiledYear) -> Version:
        version: Version = Version.objects.filter(report=year.report).latest("number")
        return version

    @cached_property
    def pairs(self) -> list[Pair] | None:
        """Last year's sources beside this year's, or None if last year has no sources."""
        if self.last_year is None or self.last_year.report is None:
            return None
        version = self._version_of(self.last_year)
        return pair_sources(read_year(version.document, version.result), read_year(self.document, self.result))

    @property
    def notes(self) -> list[str]:
        """What a reader must know about the comparison as a whole."""
        notes = [f"This year's figures are incomplete. {filed.FAULTS[code]}" for code in self.now.faults]
        if Report.objects.filter(filed.has_carried_figures(), pk=self.report.pk).exists():
            notes.append(filed.FAULTS[filed.CARRIED])
        if (last := self.last_year) is None:
            return [*notes, "No report was submitted for last year, and none was imported, so no change is shown."]
        if last.basis == filed.IMPORTED:
            notes.append(
                f"{last.label} was imported. Each substance is compared only where the imported year has a figure."
            )
            dust_kg = fsum(line.kg for line in self.result.lines if line.process_dust and line.is_emitted)
            if dust_kg and last.destinations_of("pm2.5"):
                notes.append(
                    f"This year's PM₂.₅ includes {display(dust_kg)} kg of process dust. The NPI's published figures "
                    "leave process dust out."
                )
        if last.basis == filed.REOPENED:
            notes.append(f"The report for {last.label} is open again. These are the figures that were last submitted.")
        if last.needs_review:
            notes.append(f"The submitted figures for {last.label} may need amending. Open that report to see why.")
        notes += [f"Last year's figures are incomplete. {filed.FAULTS[code]}" for code in last.faults]
        if abs(last.period.days - self.now.period.days) > 1:
            days = [days_in_words(each.period.days) for each in (last, self.now)]
            notes.append("Last year's period has {}, and this year's has {}. Neither is scaled.".format(*days))
        return notes

    def destinations_for(self, substance: str) -> list[str]:
        """The destinations that are compared. An imported year says nothing of those for which it has no figure."""
        last = self.last_year
        known = last.destinations_of(substance) if last and last.basis == filed.IMPORTED else set()
        return [key for key in EMISSIONS if key in known or not known]

    def substances(self, *, with_splits: bool = True) -> list[SubstanceChange]:
        """List each substance that either year emits or marks as not estimated."""
        years = [self.now, *([self.last_year] if self.last_year else [])]
        keys = {key for year in years for masses in year.kg.values() for key in masses}
        keys |= {key for year in years for key in year.not_estimated}
        return [self._change(key, with_splits) for key in sorted(keys, key=lambda key: label(key).lower())]

    def _change(self, substance: str, with_split: bool) -> SubstanceChange:
        destinations = self.destinations_for(substance)
        now = _point(self.now, substance, destinations)
        before = _point(self.last_year, substance, destinations) if self.last_year else None
        split, remark = self.split(substance, destinations) if with_split and before else (None, "")
        if before and not (before.not_estimated or now.not_estimated) and None in (before.kg, now.kg):
            when = "Last year" if before.kg is None else "This year"
            split, remark = None, f"{when} has no figure, so there is no change to split."
        trend = [_point(year, substance, destinations) for year in self._trend_years]
        not_compared_kg = self.now.kg_to(substance, EMISSIONS.keys() - destinations)
        return SubstanceChange(substance, destinations, before, now, trend, not_compared_kg, split, remark)

    @cached_property
    def _trend_years(self) -> list[FiledYear]:
        """The latest years up to this one, with an empty year for each that is missing between them."""
        last = self.last_year
        years: list[FiledYear] = []
        for year in [*(last if last and each.period == last.period else each for each in self.earlier), self.now]:
            while years and (year.period.start - years[-1].period.end).days > 365:
                start = years[-1].period.end + DAY
                years.append(FiledYear(year.facility, year_from(start), ""))
            years.append(year)
        return years[-TREND_YEARS:]

    def split(self, substance: str, destinations: Collection[str]) -> tuple[Split | None, str]:
        """Split a substance's change to some kinds of destination, or say why it cannot be split."""
        if (last := self.last_year) is None:
            return None, ""
        for year, when in ((last, "last year"), (self.now, "this year")):
            if set(year.not_estimated.get(substance, [])) & set(destinations):
                return None, f"The change is not known, because {when}'s emission is not estimated in full."
        if self.result.errors:
            return None, "The change cannot be split until every input can be calculated."
        if self.pairs is not None:
            return split_change(self.pairs, substance, destinations), ""
        before_kg, now_kg = (year.kg_to(substance, destinations) for year in (last, self.now))
        if before_kg is None or now_kg is None:
            return None, "The change cannot be split, because one of the two years has no such figure."
        split = split_by_production(before_kg, now_kg, last.tonnes, self.now.tonnes)
        return split, "" if split else NEEDS_PRODUCTION


def _point(year: FiledYear, substance: str, destinations: list[str]) -> Point:
    kg = year.kg_to(substance, destinations)
    not_estimated = any(key in destinations for key in year.not_estimated.get(substance, []))
    lacks_some = year.basis == filed.IMPORTED and not year.destinations_of(substance).issuperset(destinations)
    partial = kg is not None and (not_estimated or lacks_some or bool(year.faults))
    return Point(year.label, kg, year.basis, partial, not_estimated)
