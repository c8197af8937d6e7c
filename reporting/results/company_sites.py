"""One site in the company's view: which of its reports count in each year, and what is due next."""

import datetime
from dataclasses import dataclass, field
from functools import cache
from uuid import UUID

from calculations.npi.due_dates import due_date
from reporting.models import Facility, Report
from reporting.models.reports import period_label
from reporting.results import filed_years as filed
from reporting.results.filed_years import FiledYear, destinations_in_words
from reporting.results.periods import DAY, Period
from reporting.results.sector_years import Placement

DAYS_IN_YEAR = 365


@cache
def _year_holding(reporting_year: str, day: datetime.date) -> Period:
    return Period(*Facility(reporting_year=reporting_year).year_holding(day))


@dataclass(frozen=True)
class Deadline:
    period: str
    # None for a report that the regulator returned. The scheme sets no date for a correction.
    due: datetime.date | None


@dataclass
class Site:
    id: UUID
    name: str
    reporting_year: str
    # Every report and imported year, the earliest first.
    filed: list[FiledYear] = field(default_factory=list)
    # Those that count, by the year in which their reporting year ends.
    by_year: dict[int, list[FiledYear]] = field(default_factory=dict)

    def place(self) -> None:
        """Count each period whole in one year. A transition between kinds of reporting year may be in none."""
        counted = filed.counted(self.filed)
        self.by_year = {each.period.end.year: [each] for each in counted if each.period.days >= DAYS_IN_YEAR}
        if len(self.by_year) < len(counted):
            of = {each.period: each for each in counted}
            placement = Placement({period: _year_holding(self.reporting_year, period.end).end.year for period in of})
            self.by_year = {year: [of[period] for period in periods] for year, periods in placement.by_year.items()}

    def deadline(self, today: datetime.date) -> Deadline:
        """Find the report that is due first. An imported year is never due."""
        if returned := next((each for each in self.filed if each.status == Report.Status.RETURNED), None):
            return Deadline(returned.label, None)
        owed = [Deadline(x.label, self._due(x.period)) for x in self.filed if x.basis == filed.DRAFT]
        year = _year_holding(self.reporting_year, _year_holding(self.reporting_year, today).start - DAY)
        while any(year.start <= each.period.end <= year.end for each in self.filed):
            year = _year_holding(self.reporting_year, year.end + DAY)
        owed.append(Deadline(period_label(*year), due_date(year.end)))
        return min(owed, key=lambda deadline: deadline.due or today)

    def _due(self, period: Period) -> datetime.date:
        year = _year_holding(self.reporting_year, period.end)
        return due_date(year.end if year.start <= period.start else period.end)

    def shortfalls(self, year: int, today: datetime.date) -> list[str]:
        """Say why the site's figures for a year may be less than its whole year's emissions."""
        own = self.by_year[year]
        found = [filed.FAULTS[code] for each in own for code in each.faults]
        if own[-1].basis == filed.DRAFT and own[-1].period.end >= today:
            found.append("The year has not ended.")
        only_air = any(x.basis == filed.IMPORTED and not x.kg.keys() & {"water", "land"} for x in own)
        if only_air and not any(each.report and each.kg for each in self.filed):
            found.append("No report shows whether the site also emits to water or land.")
        if (days := sum(each.period.days for each in own)) < DAYS_IN_YEAR:
            found.append(f"The figures cover {days} days, and are not scaled up.")
        return found

    def not_imported(self, year: FiledYear) -> set[str]:
        """List the substances of the site's nearest report that an imported year lacks, wholly or for a medium."""
        reports = [each for each in self.filed if each.report and each.kg]
        if year.basis != filed.IMPORTED or not reports:
            return set()
        nearest = min(reports, key=lambda each: abs(each.period.end - year.period.end))
        lacking: set[str] = set()
        for destination, masses in nearest.kg.items():
            together = year.kg.get(filed.AIR, {}) if destination in filed.spelt_out(filed.AIR) else {}
            lacking |= masses.keys() - year.kg.get(destination, {}).keys() - together.keys()
        return lacking

    def notes(self, year: int) -> list[str]:
        """Say what else a reader should know about the site's figures for a year."""
        notes, own = [], self.by_year.get(year, [])
        for each in own:
            if each.basis == filed.REOPENED:
                notes.append("The report is open again. These are the figures that were last submitted.")
            if each.needs_review:
                notes.append("The submitted figures may need amending.")
            if each.basis == filed.IMPORTED:
                media = destinations_in_words({one for key in each.kg for one in filed.spelt_out(key)})
                notes.append(f"The imported year has {f'emissions to {media}' if media else 'no emissions'}.")
        placed = {id(each) for periods in self.by_year.values() for each in periods}
        for each in self.filed:
            if each.period.end.year == year and id(each) not in placed:
                what = {filed.DRAFT: "draft", filed.IMPORTED: "imported year"}.get(each.basis, "report")
                notes.append(f"The {what} for {each.label} is not counted, because this year has other figures.")
        return notes
