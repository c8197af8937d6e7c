"""A facility's imported years. Every figure here is made up."""

import datetime
import re

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from calculations.checks.last_year import against_imported_year
from calculations.core.result import Line, Result, totals
from reporting.guidance.agenda import tasks_for
from reporting.models import Change, Facility, PastYear
from reporting.services import deadlines
from reporting.services.past_years import save_past_year
from tests.api.client import Api, faults
from tests.conftest import add_source, fresh, make_facility, make_report, open_checks, signed_in, submit
from tests.files.test_history import LAYOUTS, PUBLISHED
from tests.web.forms import form_data

YEAR_ON_YEAR = {"large-change", "unit-slip", "same-as-last-year", "substance-gone"}


def add_past_year(cast, facility, ending, kg=1000, destination="air"):
    start, end = facility.year_ending(ending)
    given = [{"substance": "ammonia", "destination": destination, "kg": kg}]
    values = {"period_start": start, "period_end": end, "totals": given, "origin": "Made up"}
    return save_past_year(actor=cast.officer, year=PastYear(facility=facility), values=values)


def as_file(text):
    return ContentFile(text.encode(), "history.csv")


def again(client, page, **changes):
    """Send a page's form again, as a browser does: without the file."""
    data = {name: value for name, value in form_data(page).items() if name != "file"}
    return client.post(page.wsgi_request.path, {**data, **changes})


def confirm(client, page, **changes):
    return again(client, page, confirm=re.search(r'name="confirm" value="(\w+)"', page.text)[1], **changes)


def test_an_officer_previews_imports_replaces_and_deletes(officer, facility):
    url, table = reverse("past-year-import", args=[facility.pk]), LAYOUTS["long"] + "2023-24,<b>Stuff,Air,1,kg\n"
    preview = officer.post(url, {"file": as_file(table)})
    assert "“&lt;b&gt;Stuff”, in row 8" in preview.text and not PastYear.objects.exists()
    assert "something changed after your last preview" in confirm(officer, preview, year="2023").text
    assert confirm(officer, preview).status_code == 302
    latest, earlier = facility.past_years.all()
    assert (latest.period, latest.tonnes) == ("2023–24", {"urea": 218_000})
    assert earlier.totals == [{"substance": "ammonia", "destination": "air", "kg": 310_000}]
    assert "Imported year 2022–23" in officer.get(facility.get_absolute_url()).text

    preview = officer.post(url, {"file": as_file(table.replace(",310,", ",311,"))})
    assert "replaces the imported year" in preview.text
    confirm(officer, preview)
    assert Change.objects.get(record_id=earlier.pk, action="changed").differences == [
        {"field": "totals, Ammonia (air, point and fugitive)", "before": "310000 kg", "after": "311000 kg"}
    ]
    officer.post(reverse("past-year-delete", args=[earlier.pk]))
    assert list(facility.past_years.all()) == [latest]


def test_the_file_is_kept_while_the_officer_chooses_a_facility_and_a_year(cast, officer, facility):
    page = officer.post(reverse("past-year-import", args=[facility.pk]), {"file": as_file(PUBLISHED)})
    assert '<option value="2">Hillside (B Pty Ltd, id 2)' in page.text and "We have kept “history.csv”" in page.text
    assert again(signed_in(cast.certifier), page).context["form"].errors == {"file": ["Choose a file."]}
    page = again(officer, page, facility_in_file="2")
    assert list(page.context["form"].errors) == ["year"]
    confirm(officer, again(officer, page, year="2019-20"))
    assert [(year.period, year.totals[0]["kg"]) for year in facility.past_years.all()] == [("2019–20", 7)]


def test_a_file_through_the_api_skips_a_year_that_has_a_report(cast, facility):
    make_report(cast, facility, 2024)
    api = Api(cast.officer)

    def send(query="", **said):
        body = {"facility": facility.pk, "file": as_file(LAYOUTS["long"]), **said}
        return api.post(f"past-year-imports/{query}", body, "multipart")

    assert send("?dry_run=true").json()["saved"] is False and not PastYear.objects.exists()
    refused, added = send().json()["years"]
    assert (refused["outcome"], refused["id"], added["id"]) == ("refused", None, str(PastYear.objects.get().pk))
    assert faults(send(year="2024"), 409) == [("", "conflict")]
    assert faults(send(year="soon")) == [("year", "invalid")]


def test_one_year_as_json(cast, facility):
    api, total = Api(cast.officer), {"substance": "nox", "destination": "air", "kg": 5}
    body = {"facility": str(facility.pk), "period_start": "2022-07-01", "period_end": "2023-06-30", "totals": [total]}
    first = api.ok("post", "past-years/", {**body, "tonnes": {"Nitric acid": 4}})
    second = api.ok("post", "past-years/", {**body, "totals": [{**total, "kg": 0}]})
    assert (first["tonnes"], second["id"], second["totals"][0]["kg"]) == ({"nitric-acid": 4}, first["id"], 0)
    for changes, field in (
        ({"totals": [{**total, "kg": None}]}, "totals.0.kg"),
        ({"totals": [{**total, "kg": -1}]}, "totals.0.kg"),
        ({"totals": [{**total, "substance": "noxx"}]}, "totals.0.substance"),
        ({"totals": [total, {**total, "destination": "air-point"}]}, "totals.1.destination"),
        ({"totals": []}, "totals"),
        ({"period_end": "2023-01-31"}, "period_end"),
    ):
        assert faults(api.post("past-years/", {**body, **changes}))[0][0] == field
    for start, end in (("2023-01-01", "2023-12-31"), ("2150-07-01", "2151-06-30")):
        assert api.post("past-years/", {**body, "period_start": start, "period_end": end}).status_code == 409


def test_an_imported_year_is_not_owed_and_the_regulator_sees_that(cast, facility, mailoutbox):
    today, regulator = timezone.localdate(), signed_in(cast.regulator)
    ending = deadlines.last_year_due(facility, today)[1].year
    add_source(cast, earlier := make_report(cast, facility, ending - 1))
    submit(cast, earlier)
    year, other = add_past_year(cast, facility, ending), make_facility(cast, "Other")
    assert list(deadlines.overdue(Facility.objects.all(), today)) == [other]
    assert list(tasks_for(facility, datetime.date(ending, 12, 1), is_certifier=True)) == []
    mailoutbox.clear()
    deadlines.send_reminders(datetime.date(ending, 9, 25))
    assert {email.subject.rpartition(": ")[2] for email in mailoutbox} == {"Other"}

    queue = regulator.get(reverse("queue")).text
    assert year.get_absolute_url() in queue and "filed an earlier year here" in queue
    assert year.get_absolute_url() not in signed_in(cast.far_regulator).get(reverse("queue")).text
    listed = Api(cast.regulator).ok("get", "facilities/?imported_instead=true")["results"]
    assert [row["name"] for row in listed] == [facility.name]

    add_source(cast, report := make_report(cast, facility, ending))
    assert facility in deadlines.overdue(Facility.objects.all(), today)
    assert "supersedes" not in regulator.get(year.get_absolute_url()).text
    submit(cast, report)
    assert "supersedes" in regulator.get(year.get_absolute_url()).text


def changes(report):
    return [check.finding.message for check in open_checks(report) if check.finding.code in YEAR_ON_YEAR]


def test_the_check_uses_an_imported_last_year_until_a_report_supersedes_it(cast, facility, report, source):
    now = sum(total.kg for total in fresh(report).run.outcome.totals if total.substance == "ammonia")
    add_past_year(cast, facility, 2023, now / 3)
    assert changes(report) == []
    add_past_year(cast, facility, 2024, now / 1.5)
    (message,) = changes(report)
    assert message.startswith("Ammonia (air) is up 50 %") and "imported" in message
    add_source(cast, filed := make_report(cast, facility, 2024))
    submit(cast, filed)
    assert changes(report) and not any("imported" in message for message in changes(report))


def compared(imported, *lines, production=None, tonnes=None):
    made = [
        Line("s", key, place, "mass-balance", kg, [], {}, [], [], None, bool(dust)) for key, place, kg, *dust in lines
    ]
    given = [{"substance": key, "destination": place, "kg": kg} for key, place, kg in imported]
    found = against_imported_year({"production": production or {}}, Result(made, totals(made)), given, tonnes or {})
    return [(finding.code, finding.substance or finding.field) for finding in found]


@given(st.floats(1e-4, 1e8), st.floats(0.81, 1.19), st.floats(0, 1))
def test_a_sound_report_is_quiet_against_a_rounded_air_total(last_year, change, share):
    now = last_year * change
    lines = [("nox", "air-point", now * share), ("nox", "air-fugitive", now * (1 - share))]
    others = [("nox", "water", 5 * now), ("benzene", "air-point", 3)]
    assert compared([("nox", "air", float(f"{last_year:.2g}"))], *lines, *others) == []


@pytest.mark.parametrize(
    ("imported", "expected"),
    [
        (("pm2.5", "air", 123), []),
        (("pm2.5", "air", 1023), []),
        (("pm2.5", "air", 0.125), [("unit-slip", "pm2.5")]),
        (("pm2.5", "air-point", 125), [("same-as-last-year", "pm2.5")]),
        (("pm2.5", "air-point", 0), [("large-change", "pm2.5")]),
        (("pm2.5", "land", 4), [("large-change", "pm2.5")]),
        (("so2", "air", 4), [("substance-gone", "so2")]),
        (("so2", "air", 0), []),
    ],
)
def test_what_the_check_finds(imported, expected):
    assert compared([imported], ("pm2.5", "air-point", 125), ("pm2.5", "air-fugitive", 900, "dust")) == expected


def test_production_is_compared_where_both_years_give_its_mass():
    production = {"urea": "2 kt", "ammonia": "5 t", "beer": "9 kL"}
    assert compared([], production=production, tonnes={"urea": 1500, "beer": 1}) == [
        ("large-change", "production.urea")
    ]
