"""Times the company page for an organisation of 200 made-up sites, beside one of 10.

    python -m benchmarks.company

Both organisations are in one throwaway database. Every site is a copy of the demo's works, with two imported years, two
submitted years and a draft that has a projected exceedance. The two pages are requested in turn, through the whole of
Django and with no network, and the medians are compared.
"""

import os
import statistics
import time
import uuid
from typing import Any

import django

SMALL, LARGE, ROUNDS, GOAL = 10, 200, 31, 3


def copy_of(record: Any, **values: Any) -> Any:
    fields = {field.attname: getattr(record, field.attname) for field in record._meta.concrete_fields}
    return type(record).objects.create(**{**fields, "id": uuid.uuid4(), **values})


def first_site() -> tuple[Any, Any]:
    """Load the demo, and give its works two imported years. Return the works and one of its members."""
    from reporting.models import Facility, PastYear, Projection, User
    from reporting.operations.demo import load_demo

    load_demo("made up")
    works = Facility.objects.get(name__startswith="Demo")
    first, draft = works.reports.last(), works.reports.first()
    works.past_years.all().delete()
    totals = [{"substance": x.substance, "destination": x.destination, "kg": x.kg} for x in first.sealed.result.totals]
    for age in (1, 2):
        start, end = works.year_ending(first.period_end.year - age)
        PastYear.objects.create(facility=works, period_start=start, period_end=end, totals=totals, origin="Made up")
    item = {"kind": "limit", "id": "A1", "passes_in": "2027-04", "message": "At this rate, a made-up limit is passed."}
    Projection.objects.update_or_create(report=draft, defaults={"run_id": draft.run_id, "items": [item]})
    return works, User.objects.get(username="officer")


def organisation_of(count: int, works: Any, member: Any) -> Any:
    """Copy the works. The copies' seals are not real ones, so they would not verify."""
    from reporting.models import Membership, Organisation, Projection, Report

    organisation = Organisation.objects.create(name=f"{count} made-up sites")
    Membership.objects.create(organisation=organisation, user=member, role="officer")
    reports = list(works.reports.all())
    for number in range(count):
        site = copy_of(works, organisation_id=organisation.pk, name=f"Site {number}")
        for year in works.past_years.all():
            copy_of(year, facility_id=site.pk)
        for original in reports:
            run_id = copy_of(original.run).pk if original.editable else None
            report = copy_of(original, facility_id=site.pk, run_id=run_id, latest_version_id=None, copied_from_id=None)
            version_id = None
            if original.latest_version:
                version_id = copy_of(original.latest_version, report_id=report.pk, seal=uuid.uuid4().hex).pk
                Report.objects.filter(pk=report.pk).update(latest_version=version_id)
            copy_of(original.figures, report_id=report.pk, run_id=run_id, version_id=version_id)
            for projection in Projection.objects.filter(report=original):
                copy_of(projection, report_id=report.pk, run_id=run_id)
    return organisation


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from django.core.management import call_command
    from django.db import connection, transaction
    from django.test import Client
    from django.test.utils import CaptureQueriesContext
    from django.urls import reverse

    call_command("migrate", verbosity=0)
    works, member = first_site()
    with transaction.atomic():
        organisations = {count: organisation_of(count, works, member) for count in (SMALL, LARGE)}
    year = works.reports.first().period_end.year
    urls = {count: f"{reverse('company', args=[each.pk])}?year={year}" for count, each in organisations.items()}
    (client := Client(SERVER_NAME="localhost")).force_login(member)
    seconds: dict[int, list[float]] = {count: [] for count in urls}
    for count, url in urls.items():
        with CaptureQueriesContext(connection) as queries:
            response = client.get(url)
        if f"Of {count} sites: 0 submitted, {count} in draft" not in response.text:
            raise SystemExit(f"The page does not count all {count} sites.")
        print(f"{count:>3} sites: {len(queries)} queries, {len(response.content) // 1000} kB")
    for _ in range(ROUNDS):
        for count, url in urls.items():
            start = time.perf_counter()
            client.get(url)
            seconds[count].append(time.perf_counter() - start)
    small, large = (statistics.median(seconds[count]) for count in (SMALL, LARGE))
    print(f"Median of {ROUNDS}: {1000 * small:.0f} ms with {SMALL} sites, and {1000 * large:.0f} ms with {LARGE}.")
    print(f"The ratio is {large / small:.2f}. The goal is at most {GOAL}.")
    raise SystemExit(large / small > GOAL)


if __name__ == "__main__":
    main()
