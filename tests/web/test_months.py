"""The monthly sheet in the forms and the API, its projections and its emails. Every figure is made up."""

import datetime
import io

import pytest
from django.core import mail
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calculations.formats.workbook.reading import read_workbook
from calculations.tables.table import read_grids
from reporting.documents import document_of
from reporting.models import Change, LicenceLimit, Projection
from reporting.services import carrying, projections
from reporting.services.limits import save_limit
from reporting.services.monthly import save_month
from reporting.services.reports import save_report
from tests.api.client import Api, faults
from tests.conftest import add_source, fresh, kg, open_checks, signed_in, submit
from tests.engine.test_months import DAYS, MONTHS, series
from tests.web.forms import fill, form_data

VENT = {"factors": "npi-urea/solution", "activity_from": "urea", "substances": ["ammonia"]}  # 9.23 kg/t
STEADY = [10 * days for days in DAYS.values()]


def url(report):
    return reverse("report-months", args=[report.pk])


def enter(cast, report, tonnes=STEADY, **others):
    save_report(actor=cast.officer, report=fresh(report), values={"monthly": {"urea": series(tonnes, "t"), **others}})


def test_typed_months_take_the_place_of_the_years_production(cast, officer, report):
    save_report(actor=cast.officer, report=report, values={"production": {"urea": "5000 t"}})
    add_source(cast, report, VENT)
    typed = {"c0.name": "Urea production", "c0.unit": "t", "c0.2024-07": "100", "c0.2024-08": "0"}
    page = fill(officer, url(report), typed, follow=True)
    assert "which was 5,000 t" in page.text
    assert fresh(report).inputs["monthly"] == {"urea": {"2024-07": "100 t", "2024-08": "0 t"}}
    assert kg(report, "ammonia") == pytest.approx(923)
    assert "month-missing" in {check.finding.code for check in open_checks(report)}
    assert "Urea production 100&nbsp;t" in officer.get(report.get_absolute_url()).text


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"c0.2024-07": "1,500"}, "could be"),
        ({"c0.2024-07": "-5"}, "is negative"),
        ({"c0.unit": ""}, "Choose the unit"),
        ({"c0.name": ""}, "Name this series"),
        ({"c0.unit": "ML"}, "cannot be in ML"),
        ({"c0.name": "Run", "c0.unit": "h", "c0.2024-07": "900"}, "744 h in July"),
    ],
)
def test_a_fault_is_shown_in_its_cell_and_nothing_is_lost(officer, report, typed, words):
    page = fill(
        officer, url(report), {"c0.name": "Urea", "c0.unit": "t", "c0.2024-07": "1", "c0.2024-09": "7", **typed}
    )
    assert words in page.text
    assert form_data(page)["c0.2024-09"] == ["7"]
    assert "monthly" not in fresh(report).inputs


def test_a_file_fills_the_grid_for_checking_and_keeps_other_months(cast, officer, report):
    enter(cast, report, [100, 200])
    sheet = b"Item,Unit,Aug-24,Sep-24,Total\nUrea made,kt,0.25,0.3,0.55\nDiesel,kL,4,5,9\nOutfall,ML,1,2,3\n"
    page = fill(officer, url(report), {"file": SimpleUploadedFile("record.csv", sheet)})
    assert "Nothing is saved yet" in page.text
    assert fresh(report).inputs["monthly"].keys() == {"urea"}
    assert officer.post(url(report), form_data(page)).status_code == 302
    inputs = fresh(report).inputs
    assert inputs["monthly"]["urea"] == series([100, 250, 300], "t")
    assert {key: each["counts_as"] for key, each in inputs["series"].items()} == {
        "urea": "product",
        "diesel": "diesel",
        "outfall": "activity",
    }


def test_a_block_with_no_headings_goes_where_it_is_pasted(cast, officer, report):
    enter(cast, report, [100])
    data = form_data(fill(officer, url(report), {"pasted": "1,200\r\n1,300\r\n", "pasted_at": "c0.2024-09"}))
    assert [data[f"c0.{month}"] for month in MONTHS[:4]] == [["100"], [""], ["1200"], ["1300"]]


def test_a_source_takes_a_share_of_a_series_which_cannot_then_be_removed(cast, officer, report):
    enter(cast, report, gas=series([1000] * 12, "GJ"))
    source = add_source(cast, report, {"factors": "webfire/gas-boiler-small", "activity": "3000 GJ"})
    typed_kg = kg(report, "nox")
    assert (
        fill(officer, source.get_absolute_url(), {"activity": "25", "activity.unit": "monthly gas"}).status_code == 302
    )
    assert (fresh(source).inputs["activity"], kg(report, "nox")) == ("25 % of monthly gas", pytest.approx(typed_kg))
    assert form_data(officer.get(source.get_absolute_url()))["activity.unit"] == ["monthly gas"]
    cleared = {f"c0.{part}": "" for part in ("name", *MONTHS)}
    assert "takes an amount from Gas" in fill(officer, url(report), cleared).text
    book = officer.get(reverse("report-inputs", args=[report.pk])).getvalue()
    read = read_workbook("inputs.xlsx", read_grids("inputs.xlsx", book)).document
    assert (read["monthly"], read["sources"][0]["activity"]) == (fresh(report).inputs["monthly"], "25 % of monthly gas")


def test_sending_a_month_again_replaces_it_and_the_history_shows_that(cast, report):
    api, route = Api(cast.officer), f"reports/{report.pk}/months/"
    add_source(cast, report, VENT)
    api.ok("put", f"{route}2024-07/", {"urea": "100 t", "Diesel": "2 kL"})
    assert api.ok("put", f"{route}2024-07/", {"Urea produced": "110 t"}) == {"urea": "110 t", "diesel": "2 kL"}
    (change,) = Change.objects.filter(report_id=report.pk).first().differences
    assert (change["before"], change["after"]) == ("100 t", "110 t")
    assert [(x["id"], x["kg"]) for x in api.ok("get", route)["months"]] == [("2024-07", pytest.approx(1015.3))]
    assert api.ok("put", f"{route}2024-07/", {"diesel": None}) == {"urea": "110 t"}
    assert faults(api.put(f"{route}2025-07/", {"urea": "1 t"})) == [("month", "invalid")]
    assert faults(api.put(f"{route}2024-08/", {"urea": 5}))[0][0] == "monthly.urea.2024-08"


def test_the_api_takes_a_sheet(cast, report):
    api, route = Api(cast.officer), f"reports/{report.pk}/monthly-sheet/"

    def send(text, query=""):
        file = io.BytesIO(text)
        file.name = "record.csv"
        return api.post(route + query, {"file": file}, "multipart")

    assert send(b"Month,Urea (t)\nJul-24,5", "?dry_run=true").json()["monthly"] == {"urea": {"2024-07": "5 t"}}
    assert "monthly" not in fresh(report).inputs
    assert faults(send(b"Month,Urea\nJul-24,5")) == [("file", "invalid")]
    assert send(b"Month,Urea (t)\nJul-24,5").status_code == 200
    assert fresh(report).inputs["monthly"] == {"urea": {"2024-07": "5 t"}}


def test_next_year_keeps_the_columns_and_rolls_over_twelve_months(cast, officer, report):
    enter(cast, report, run=series([700 - 28 * (n == 7) for n in range(12)], "h"))
    add_source(cast, report, VENT)
    add_source(
        cast, fresh(report), {**VENT, "activity_from": None, "activity": "1 t/h", "hours": "monthly run"}, name="Other"
    )
    version = submit(cast, report)
    later = carrying.copy_report(actor=cast.officer, report=fresh(report))
    assert ("monthly" in later.inputs, later.inputs["series"]["run"]["unit"]) == (False, "h")
    assert {item.path for item in carrying.unconfirmed(later)} & {"hours", "series.run"} == set()
    assert fill(officer, later.sources.get(name="Other").get_absolute_url(), {"name": "Renamed"}).status_code == 302
    save_month(actor=cast.officer, report=later, month="2025-07", amounts={"urea": "400 t", "run": "600 h"})
    (july,) = Api(cast.officer).ok("get", f"reports/{later.pk}/months/")["months"]
    assert july["rolling_12_kg"] == pytest.approx(9.23 * (3650 - 310 + 400 + 8372 - 700 + 600))
    page = signed_in(cast.regulator).get(reverse("version-analysis", args=[version.pk, "months"]))
    assert "310 t" in page.text
    assert "310 t" in officer.get(url(report)).text


@pytest.fixture
def limited(cast, facility, report):
    """At 10 t a day, the vent emits 92.3 kg a day, and so passes 27 t on day 293, which is in April."""
    add_source(cast, report, VENT)
    inputs = {"substance": "ammonia", "annual": "27 t"}
    save_limit(actor=cast.officer, limit=LicenceLimit(facility=facility), values={"name": "A1", "inputs": inputs})
    return report


def test_a_projection_warns_once_and_is_never_sealed(cast, officer, limited):
    cast.certifier.wants_alerts = False
    cast.certifier.save()
    enter(cast, limited, STEADY[:3])
    assert "At this rate, ammonia passes its limit in April 2025." in officer.get(url(limited)).text
    enter(cast, limited, STEADY[:4])
    assert [message.to for message in mail.outbox] == [["officer@example.com"]]
    (item,) = Api(cast.officer).ok("get", f"reports/{limited.pk}/projection/")["items"]
    assert (item["so_far"], item["projected"]) == pytest.approx((123 * 92.3, 365 * 92.3))
    version = submit(cast, limited)
    assert version.result.totals[0].kg == pytest.approx(123 * 92.3)
    assert not any("heading for" in text for text in version.parts.values())


def test_a_finished_year_has_no_projection(cast, limited):
    enter(cast, limited, STEADY[:11])
    enter(cast, limited)
    assert Projection.objects.get().items == []


def test_a_threshold_is_projected(cast, report):
    """At 50 kg a day, 10 t is reached on day 200, which is 16 January."""
    used = series([50 * days for days in DAYS.values()][:2], "kg")
    save_report(actor=cast.officer, report=report, values={"monthly": {"methanol-used": used}})
    passing = [item for item in Projection.objects.get().items if item["passes_in"]]
    assert [(item["subject"], item["passes_in"]) for item in passing] == [("Category 1: Methanol used", "2025-01")]
    assert "methanol-used" in document_of(fresh(report))["monthly"]


def test_an_overdue_month_is_emailed_once(cast, report):
    enter(cast, report, STEADY[:2])
    mail.outbox.clear()
    for day, sent in ((14, 0), (15, 2), (16, 2)):
        projections.warn_of_overdue_months(datetime.date(2024, 10, day))
        assert len(mail.outbox) == sent
    assert "no figure for September 2024 in: Urea" in mail.outbox[0].body


def test_a_user_turns_the_emails_off(cast, officer):
    assert officer.post(reverse("account"), {"first_name": "", "last_name": ""}).status_code == 302
    assert not fresh(cast.officer).wants_alerts
