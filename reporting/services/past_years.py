"""Imports a facility's earlier years. An imported year is history: it is never a draft, due or sealed."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from django.core.files import File
from django.db.models import QuerySet
from django.utils import timezone

from calculations.inputs import Choice, Inputs, Number, ProductKey, Substance, field
from calculations.readers.history.labels import PRODUCTION
from calculations.readers.history.places import PLACES, covered_by
from calculations.readers.history.totals import Amount, Days, History
from factors.numbers import without_noise
from factors.substances import label
from reporting.models import Facility, PastYear, Report, User, Version
from reporting.models.reports import period_label
from reporting.results.periods import usual_years
from reporting.services.access import require_member
from reporting.services.errors import Invalid, Refused
from reporting.services.history_files import read_file
from reporting.services.records import changing, checked, editing, write

ADDED, REPLACED, REFUSED = "added", "replaced", "refused"


class _Total(Inputs):
    substance: Substance = field("Substance")
    destination: Annotated[str, Choice(PLACES)] = field("Destination")
    kg: Number = field("Kilograms")


class _Figures(Inputs):
    totals: list[_Total] = field("Totals")
    tonnes: dict[Annotated[str, ProductKey()], Number] = field("Tonnes of each product")


@dataclass
class PlannedYear:
    """What importing a file does to one year. `record` is the year that is replaced, and afterwards the saved year."""

    period_start: datetime.date
    period_end: datetime.date
    amounts: list[Amount]
    outcome: str
    reason: str
    record: PastYear | None

    @property
    def period(self) -> str:
        return period_label(self.period_start, self.period_end)

    @property
    def totals(self) -> list[dict[str, Any]]:
        emitted = (amount for amount in self.amounts if amount.place != PRODUCTION)
        return [{"substance": amount.subject, "destination": amount.place, "kg": amount.kg} for amount in emitted]

    @property
    def tonnes(self) -> dict[str, float]:
        return {
            amount.subject: without_noise(amount.kg / 1000) for amount in self.amounts if amount.place == PRODUCTION
        }


def read_years(*, actor: User, facility: Facility, file: File[Any], said: Mapping[str, Any]) -> History:
    """Read a file of the facility's earlier years, and save nothing."""
    require_member(actor, facility.organisation)
    return read_file(file, said, usually_financial=facility.reporting_year == Facility.Year.FINANCIAL)


def plan_years(facility: Facility, history: History) -> list[PlannedYear]:
    """Say whether each year of a file would be added, would replace an imported year, or would be refused."""
    by_year: dict[Days, list[Amount]] = {}
    for amount in history.amounts:
        by_year.setdefault(amount.days, []).append(amount)
    plan = []
    for (start, end), amounts in sorted(by_year.items(), reverse=True):
        earlier = facility.past_years.filter(period_start=start).first()
        reason = _why_refused(facility, (start, end), earlier)
        if twins := [days for days in by_year if days != (start, end) and days[0] <= end and start <= days[1]]:
            reason = f"The file also has {period_label(*twins[0])}, which overlaps this year. Keep one of the two."
        elif not reason and all(amount.place == PRODUCTION for amount in amounts):
            reason = "The file has only production for this year. Add at least one emission or transfer."
        outcome = REFUSED if reason else REPLACED if earlier else ADDED
        plan.append(PlannedYear(start, end, amounts, outcome, reason, None if reason else earlier))
    return plan


def import_years(*, actor: User, facility: Facility, history: History, origin: str) -> list[PlannedYear]:
    """Save each year of a file that is not refused. Raises `Refused` if every year is."""
    with editing(actor, facility):
        plan = plan_years(facility, history)
        if all(year.outcome == REFUSED for year in plan):
            raise Refused(" ".join(f"{year.period}: {year.reason}" for year in plan))
        for year in plan:
            if year.outcome != REFUSED:
                values = {name: getattr(year, name) for name in ("period_start", "period_end", "totals", "tonnes")}
                record = year.record or PastYear(facility=facility)
                year.record = save_past_year(actor=actor, year=record, values={**values, "origin": origin})
    return plan


def save_past_year(*, actor: User, year: PastYear, values: dict[str, Any]) -> PastYear:
    """Add an imported year, or replace its figures."""
    if year._state.adding:
        year.totals = []
    with changing(actor, year, None):
        names = ("period_start", "period_end", "totals", "tonnes", "origin")
        new = {name: values.get(name, getattr(year, name)) for name in names}
        days = new["period_start"], new["period_end"]
        if not (1970 < days[1].year <= 2200 and days in usual_years(days[1].year)):
            message = "An imported year runs from 1 July to 30 June, or is a calendar year. Correct the dates."
            raise Invalid.at("period_end", message)
        if reason := _why_refused(year.facility, days, year):
            raise Refused(reason)
        figures = checked(_Figures, {"totals": new["totals"], "tonnes": new["tonnes"]})
        _check_totals(figures["totals"])
        write(year, {**new, **figures, "imported_by_id": actor.pk})
    return year


def _check_totals(totals: list[dict[str, Any]]) -> None:
    if not totals:
        raise Invalid.at("totals", "Give at least one total.")
    given: dict[str, list[str]] = {}
    for number, total in enumerate(totals):
        place, others = total["destination"], given.setdefault(total["substance"], [])
        if any(place == other or place in covered_by(other) or other in covered_by(place) for other in others):
            message = f"Another total already covers {label(total['substance'])} to this destination. Keep one."
            raise Invalid.at(f"totals.{number}.destination", message)
        others.append(place)


def _why_refused(facility: Facility, days: Days, replaced: PastYear | None) -> str:
    """Say why the facility cannot import a year, or return an empty string."""
    start, end = days
    overlapping = {"period_start__lte": end, "period_end__gte": start}
    if end >= timezone.localdate():
        return "This year has not ended, so it is not history. Start a report for it."
    if report := facility.reports.filter(**overlapping).first():
        if report.latest_version_id:
            return f"The submitted report for {report.period} covers this year. To change a figure, amend that report."
        return f"The draft report for {report.period} covers this year. If it was filed elsewhere, delete the draft."
    if other := next((year for year in facility.past_years.filter(**overlapping) if year != replaced), None):
        return f"The imported year {other.period} covers some of these days. Delete that year first."
    return ""


def with_status(years: QuerySet[PastYear]) -> QuerySet[PastYear]:
    """Give each imported year `superseded`, which is true if a submitted report covers any of its days."""
    return years.annotate(superseded=PastYear.has_report(submitted=True))


def imported_last_year(report: Report, submitted: Version | None) -> PastYear | None:
    """Return the imported year before a report, unless the `submitted` version of an earlier report is as recent."""
    window = (report.period_start - datetime.timedelta(days=365), report.period_start - datetime.timedelta(days=1))
    years = report.facility.past_years.filter(period_end__range=window)
    return (years.filter(period_start__gt=submitted.report.period_end) if submitted else years).first()
