"""Finds the facilities that have not submitted, and reminds them."""

import datetime
from collections.abc import Iterator

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet

from calculations.npi.due_dates import due_date
from reporting.models import Facility, PastYear, Reminder, Report
from reporting.models.reports import period_label
from reporting.services.emails import members_of, send_email

REMINDER_DAYS = (7, 30)

Year = tuple[datetime.date, datetime.date]


def last_year_due(facility: Facility, today: datetime.date) -> Year:
    """Return the latest reporting year whose due date has passed."""
    year = facility.last_full_year(today)
    return year if due_date(year[1]) < today else facility.year_ending(year[1].year - 1)


def next_due(today: datetime.date) -> datetime.date:
    """Return the next day on which reports for a financial year are due."""
    return due_date(Facility().year_ending(last_year_due(Facility(), today)[1].year + 1)[1])


def overdue(facilities: QuerySet[Facility], today: datetime.date) -> QuerySet[Facility]:
    """Select the facilities that have not submitted for the latest year whose due date has passed.

    A facility that imported the year is not overdue. `imported_instead` lists those for the regulator.
    """
    return _unsubmitted(facilities, _years_due(today), today)


def imported_instead(facilities: QuerySet[Facility], today: datetime.date) -> QuerySet[PastYear]:
    """Select the imported years without which these facilities would be overdue."""
    return _imported(_years_due(today)).filter(facility__in=facilities)


def _years_due(today: datetime.date) -> dict[str, Year]:
    return {kind.reporting_year: last_year_due(kind, today) for kind in _kinds()}


def _imported(years: dict[str, Year]) -> QuerySet[PastYear]:
    """Select the imports of `years`. A year is owed again once the facility starts a report for it."""
    same = Q(pk__in=[])
    for kind, (start, end) in years.items():
        same |= Q(facility__reporting_year=kind, period_start=start, period_end=end)
    found: QuerySet[PastYear] = PastYear.objects.filter(same, ~PastYear.has_report(submitted=False))
    return found


def send_reminders(today: datetime.date) -> None:
    """Email each facility that has not submitted, once within 30 days of its due date and once within 7."""
    for kind in _kinds():
        year = kind.last_full_year(today)
        due = due_date(year[1])
        if (stage := next((days for days in REMINDER_DAYS if 0 <= (due - today).days <= days), None)) is None:
            continue
        told = Reminder.objects.filter(due=due, days_before=stage).values("facility")
        untold = Facility.objects.filter(reporting_year=kind.reporting_year).exclude(pk__in=told)
        for facility in list(_unsubmitted(untold, {kind.reporting_year: year}, today)):
            with transaction.atomic():
                if Reminder.objects.get_or_create(facility=facility, due=due, days_before=stage)[1]:
                    body = f"The report of {facility} for {period_label(*year)} is due on {due.day} {due:%B %Y}."
                    send_email(members_of(facility), f"Report due: {facility}", body, facility.get_absolute_url())


def _kinds() -> Iterator[Facility]:
    """Make an unsaved facility for each kind of reporting year, from which to get that year's dates."""
    return (Facility(reporting_year=kind) for kind in Facility.Year.values)


def _unsubmitted(facilities: QuerySet[Facility], years: dict[str, Year], today: datetime.date) -> QuerySet[Facility]:
    """Select facilities with no submission or import for `years`, which has a year for each kind."""
    met = Q(pk__in=[])
    for kind, year in years.items():
        met |= Q(facility__reporting_year=kind) & _meets(year, today)
    submitted = Report.objects.filter(met, facility=OuterRef("pk"), latest_version__isnull=False)
    return facilities.filter(~Exists(submitted), ~Exists(_imported(years).filter(facility=OuterRef("pk"))))


def _meets(year: Year, today: datetime.date) -> Q:
    """Match the submitted reports that fulfil a reporting year.

    A part year does, as its warning was explained, unless a report for another part was started and not submitted.
    A report that began in the year before leaves the later days owing, unless their report is not due yet.
    """
    start, end = year
    drafts = Report.objects.filter(facility=OuterRef("facility"), latest_version=None)
    inside, to_the_end = Q(period_start__gte=start, period_end__lte=end), Q(period_start__lte=end, period_end__gte=end)
    years, month = divmod(today.month - 4, 12)
    not_due = Q(period_end__gt=end, period_end__gte=datetime.date(today.year + years, month + 1, 1))
    continued = Q(period_end__range=year) & Exists(drafts.filter(to_the_end, not_due))
    return (inside | to_the_end | continued) & ~Exists(drafts.filter(inside))
