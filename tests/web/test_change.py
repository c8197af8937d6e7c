"""A report beside last year. The facility is made up."""

import datetime

import pytest
from django.urls import reverse

from reporting.models import Explanation, PastYear, ReportFigures
from reporting.services.reports import save_report
from tests.api.client import Api
from tests.conftest import EXAMPLE_4, add_source, explain_all, fresh, make_report, signed_in, submit


def add_vent(cast, report, tonnes, substances=("ammonia",), **values):
    """Add a source that emits 2 kg of each substance for each tonne."""
    cited = [{"substance": key, "factor": "2 kg/t", "citation": "A made-up manual, Table 1"} for key in substances]
    return add_source(cast, report, {"activity": f"{tonnes} t", "cited_factors": cited}, **{"name": "Vent", **values})


def add_past(facility, year, tonnes=None, **places):
    """Add an imported year. Each keyword is a destination, with its masses by substance."""
    start, end = facility.year_ending(year)
    totals = [
        {"substance": key, "destination": place.replace("_", "-"), "kg": kg}
        for place, masses in places.items()
        for key, kg in masses.items()
    ]
    return PastYear.objects.create(
        facility=facility, period_start=start, period_end=end, totals=totals, tonnes=tonnes or {}, origin="made-up.csv"
    )


def set_sections(cast, report, **values):
    save_report(actor=cast.officer, report=fresh(report), values=values)


def change_of(cast, report):
    body = Api(cast.officer).ok("get", f"reports/{report.pk}/change/")
    return body, {row["substance"]: row for row in body["substances"]}


def suggestions(cast, report):
    found = Api(cast.officer).ok("get", f"reports/{report.pk}/findings/")["results"]
    assert all(each["suggested_explanation"] == "" for each in found if each["code"] != "large-change")
    return {each["field"]: each["suggested_explanation"] for each in found if each["code"] == "large-change"}


def test_a_draft_beside_the_submitted_year_with_the_causes_offered_as_its_reason(cast, facility, version, officer):
    add_past(facility, 2025, air={"ammonia": 1})  # the submitted report comes first
    report = make_report(cast, facility, 2026)
    add_source(cast, report, {**EXAMPLE_4, "hours": "3000 h", "control_efficiency": {"ammonia": "50 %"}})
    body, rows = change_of(cast, report)
    assert (body["last_year"]["basis"], body["this_year"]["basis"]) == ("submitted", "draft")
    # 75,000 t × 1.46 kg/t × 0.75, and then 150,000 t × 1.46 kg/t × 0.5.
    ammonia = rows["ammonia"]
    assert [ammonia["last_year"]["kg"], ammonia["this_year"]["kg"]] == pytest.approx([82_125, 109_500])
    assert {x["cause"]: x["kg"] for x in ammonia["parts"]} == pytest.approx({"activity": 82_125, "control": -54_750})
    reason = (
        "Ammonia to air from point sources rose from 82,125 kg to 109,500 kg. A change in activity added 82,125 kg "
        "(Prill tower, from 75,000 t to 150,000 t). A change in control took away 54,750 kg (Prill tower, from 75 % to "
        "50 % of the uncontrolled mass)."
    )
    found = Api(cast.officer).ok("get", f"reports/{report.pk}/findings/")["results"]
    offered = [x["suggested_explanation"] for x in found if x["code"] == "large-change" and x["blocks"]]
    assert reason in offered
    assert all(offered)
    assert reason in officer.get(reverse("report-checks", args=[report.pk])).text
    assert not Explanation.objects.filter(report=report).exists()
    assert "+27,375" in officer.get(reverse("report-change", args=[report.pk])).text
    assert reverse("report-change", args=[report.pk]) in officer.get(report.get_absolute_url()).text


def test_totals_that_moved_alike_get_one_sentence(cast, facility, report):
    metals = ("ammonia", "lead", "zinc", "copper")
    add_vent(cast, report, 10, metals)
    submit(cast, report)
    add_vent(cast, later := make_report(cast, facility, 2026), 15, metals)
    assert suggestions(cast, later)["air-point"] == (
        "A change in activity made the whole change in each of these 4 totals (Vent, from 10 t to 15 t)."
    )


def test_an_imported_year_is_compared_only_where_it_has_a_figure(cast, facility, report):
    add_vent(cast, report, 600)
    add_vent(cast, report, 150, name="Leaks", destination="air-fugitive")
    add_vent(cast, report, 20, ("ammonia", "zinc"), name="Drain", destination="water")
    past = add_past(facility, 2024, air={"ammonia": 1000, "lead": 5})
    add_past(facility, 2022, air_point={"ammonia": 700}, water={"ammonia": 9})
    body, rows = change_of(cast, report)
    ammonia = rows["ammonia"]
    assert body["last_year"]["basis"] == "imported"
    assert (ammonia["destinations"], ammonia["not_compared_kg"]) == (["air-point", "air-fugitive"], 40)
    assert (ammonia["change_kg"], ammonia["change_pct"], ammonia["parts"]) == (500, 50, None)
    assert "cannot be split" in ammonia["remark"]
    assert [(x["period"], x["kg"], x["basis"], x["partial"]) for x in ammonia["trend"]] == [
        ("2021–22", 700, "imported", True),
        ("2022–23", None, "", False),
        ("2023–24", 1000, "imported", False),
        ("2024–25", 1500, "draft", False),
    ]
    assert (rows["zinc"]["last_year"]["kg"], rows["zinc"]["change_kg"]) == (None, None)
    assert (rows["lead"]["this_year"]["kg"], rows["lead"]["change_kg"]) == (None, None)

    PastYear.objects.filter(pk=past.pk).update(tonnes={"gravel": 100})
    set_sections(cast, report, production={"gravel": "120 t"})
    parts = change_of(cast, report)[1]["ammonia"]["parts"]
    assert {part["cause"]: part["kg"] for part in parts} == {"production": 200, "intensity": 300}

    explain_all(cast, report)
    page = signed_in(cast.certifier).get(reverse("report-submit", args=[report.pk])).text
    table = page.partition('id="last-year"')[2]
    assert all(words in table for words in ("2023–24", "imported", "1,000", "1,500", "to air only", "Another 40 kg"))


def test_not_estimated_is_not_a_fall_to_zero(cast, facility, report):
    add_past(facility, 2024, air={"lead": 5})
    set_sections(cast, report, usage=[{"substance": "lead", "amount": "20 t"}], not_estimated={"lead": "No data."})
    lead = change_of(cast, report)[1]["lead"]
    assert (lead["this_year"]["kg"], lead["this_year"]["not_estimated"], lead["change_kg"]) == (None, True, None)


def test_a_draft_or_an_older_report_is_in_the_trend_and_is_not_last_year(cast, facility, version):
    add_vent(cast, make_report(cast, facility, 2026), 10)
    add_vent(cast, report := make_report(cast, facility, 2027), 20)
    ReportFigures.objects.all().delete()
    body, rows = change_of(cast, report)
    assert body["last_year"] is None
    assert [(x["kg"], x["basis"]) for x in rows["ammonia"]["trend"]] == [
        (82_125, "submitted"),
        (20, "draft"),
        (40, "draft"),
    ]
    assert suggestions(cast, report) == {}


def test_a_part_year_and_a_source_that_cannot_be_calculated_are_named(cast, facility, version):
    report = make_report(cast, facility, 2026)
    set_sections(cast, report, period_end=datetime.date(2025, 12, 31))
    add_vent(cast, report, 10)
    add_source(cast, report, {"factors": EXAMPLE_4["factors"], "activity_from": "urea"})
    body, rows = change_of(cast, report)
    assert "cannot be calculated" in body["notes"][0]
    assert "365 days, and this year's has 184 days" in body["notes"][-1]
    assert (rows["ammonia"]["parts"], rows["ammonia"]["this_year"]["partial"]) == (None, True)
