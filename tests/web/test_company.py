"""The company's view. Every site is made up."""

import datetime
import io
import uuid

import openpyxl
import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calculations.core.result import Finding, Result
from calculations.jobs import runs
from calculations.models import Run
from reporting.models import Facility, Projection, Recalculation, Report, ReportFigures
from reporting.results.company import Company
from reporting.results.filed_years import figures_in
from reporting.services import amendments, carrying, figures, review
from reporting.services.reports import save_report, save_source
from tests.api.client import Api, faults
from tests.conftest import EXAMPLE_4, add_source, fresh, make_facility, make_report, submit
from tests.web.test_analysis import add_limit
from tests.web.test_change import add_past, add_vent, change_of, set_sections

TODAY = datetime.date(2025, 8, 1)


def view(cast, query="year=2025"):
    body = Api(cast.officer).ok("get", f"organisations/{cast.organisation.pk}/sites/?{query}")
    body["totals"] = {row["substance"]: row["total"] for row in body["substances"]}
    return body | {"by_name": {site["name"]: site for site in body["sites"]}}


def page(client, cast, query=""):
    response = client.get(f"{reverse('company', args=[cast.organisation.pk])}?{query}")
    assert response.status_code == 200
    return response.text


def add_report(cast, facility, start, end, tonnes):
    period = {"period_start": datetime.date.fromisoformat(start), "period_end": datetime.date.fromisoformat(end)}
    add_vent(cast, report := save_report(actor=cast.officer, report=Report(facility=facility), values=period), tonnes)
    return report


def calendar_site(cast, name):
    Facility.objects.filter(pk=(facility := make_facility(cast, name)).pk).update(reporting_year="calendar")
    return fresh(facility)


def test_submitted_draft_and_imported_sites_add_up_and_are_told_apart(cast, report, officer):
    add_vent(cast, report, 500)
    set_sections(cast, report, production={"gravel": "100 t"})
    submit(cast, report)
    draft = add_report(cast, calendar_site(cast, "=Calendar <b>"), "2025-01-01", "2025-12-31", 100)
    set_sections(cast, draft, production={"gravel": "300 t"})
    add_past(old := make_facility(cast, "Old"), 2025, air={"ammonia": 30})
    add_past(old, 2023, air={"ammonia": 0})
    add_past(Facility.objects.create(organisation=cast.other, name="Theirs"), 2025, air={"ammonia": 7})

    body = view(cast)
    assert body["totals"]["ammonia"] | {"partial": None} == {
        **{"year": 2025, "kg": 1230, "draft_kg": 200, "imported_kg": 30, "sites": 3, "partial": None},
        **{"not_estimated": 0, "not_imported": 0, "kg_per_t": 1200 / 400, "sites_per_t": 2},
    }
    trend = body["substances"][0]["trend"]
    assert [(x["year"], x["kg"], x["partial"]) for x in trend[:2]] == [(2023, 0, True), (2024, None, False)]
    assert {name: site["periods"][0]["basis"] for name, site in body["by_name"].items()} == {
        "The works": "submitted",
        "=Calendar <b>": "draft",
        "Old": "imported",
    }
    text = page(officer, cast, "year=2025")
    assert all(words in text for words in ("1 submitted, 1 in draft, 1 imported", "1,230", "=Calendar &lt;b&gt;"))

    response = officer.get(reverse("company-workbook", args=[cast.organisation.pk]) + "?year=2025")
    book = openpyxl.load_workbook(io.BytesIO(b"".join(response.streaming_content)))
    totals = dict(zip(*book["Totals"].values, strict=True))
    assert (totals["kg"], totals["From drafts, kg"], totals["kg per tonne of gravel"]) == (1230, 200, 3)
    assert [row[2] for row in book["Trends"].values][1:] == [0, "No figure", 1230]
    assert {cell.data_type for cell in book["Sites"]["A"]} == {"s"}


def test_a_total_is_partial_for_each_reason_and_only_then(cast, facility, report):
    def totals():
        return {row.substance: row.total for row in Company(cast.officer, cast.organisation, TODAY, 2025).substances}

    add_vent(cast, report, 500, ("ammonia", "lead", "zinc"))
    submit(cast, report)
    assert not any(total.partial for total in totals().values())
    other = make_facility(cast, "Other")
    assert totals()["ammonia"].partial  # a site has no figures

    add_vent(cast, draft := make_report(cast, other), 10)
    set_sections(cast, draft, usage=[{"substance": "lead", "amount": "20 t"}], not_estimated={"lead": "No data."})
    assert {key: (x.kg, x.partial, x.not_estimated) for key, x in totals().items()} == {
        "ammonia": (1020, False, 0),
        "lead": (1000, True, 1),
        "zinc": (1000, False, 0),
    }
    add_source(cast, draft, {"factors": EXAMPLE_4["factors"], "activity_from": "urea"})
    assert totals()["zinc"].partial
    assert "left out" in view(cast)["by_name"]["Other"]["shortfalls"][0]


def test_an_imported_year_that_lacks_a_medium_of_the_site_is_partial(cast, facility, report):
    add_vent(cast, report, 10, ("ammonia", "lead"))
    add_vent(cast, report, 10, name="Drain", destination="water")
    add_past(facility, 2024, air={"ammonia": 30, "lead": 4})
    body = view(cast, "year=2024")
    assert {key: total["partial"] for key, total in body["totals"].items()} == {"ammonia": True, "lead": False}
    assert body["sites"][0]["notes"] == ["The imported year has emissions to air."]


def test_an_import_of_air_alone_is_partial_if_no_report_shows_the_other_media(cast, facility):
    add_past(facility, 2025, air={"ammonia": 30})
    assert view(cast)["totals"]["ammonia"]["partial"]


def test_figures_copied_from_last_year_are_incomplete_until_confirmed(cast, version):
    copy = carrying.copy_report(actor=cast.officer, report=fresh(version.report))
    assert "copies of last year's" in view(cast, "year=2026")["sites"][0]["shortfalls"][0]
    assert "copies of last year's" in change_of(cast, copy)[0]["notes"][0]
    copy.sources.update(carried=[])
    assert not any("copies" in words for words in view(cast, "year=2026")["sites"][0]["shortfalls"])


def test_a_substance_that_no_site_estimates_has_no_total(cast, report):
    set_sections(cast, report, usage=[{"substance": "lead", "amount": "20 t"}], not_estimated={"lead": "No data."})
    lead = view(cast)["totals"]["lead"]
    assert (lead["kg"], lead["kg_per_t"], lead["not_estimated"], lead["sites"]) == (None, None, 1, 0)


def test_a_missing_month_is_kept_as_a_fault():
    result = Result(findings=[Finding("month-missing", "warning", None, "March is blank.")])
    assert figures_in({"sources": [{"id": "a", "method": "declared"}]}, result)["faults"] == ["month-missing"]


def test_an_amendment_counts_only_once_it_is_submitted(cast, report, source, version):
    review.decide(actor=cast.regulator, version=version, accept=True)
    amendments.amend(actor=cast.officer, report=fresh(report), reason="The hours were wrong.")
    save_source(actor=cast.officer, source=fresh(source), values={"inputs": {**EXAMPLE_4, "hours": "3000 h"}})
    body = view(cast)
    assert (body["totals"]["ammonia"]["kg"], body["coverage"][-1]["reopened"]) == (82_125, 1)
    submit(cast, report)
    assert view(cast)["totals"]["ammonia"]["kg"] == 164_250


def test_part_years_are_added_and_a_transition_is_counted_nowhere(cast, facility):
    add_report(cast, facility, "2024-07-01", "2024-12-31", 10)
    add_report(cast, facility, "2025-01-01", "2025-06-30", 20)
    moved = calendar_site(cast, "Moved")
    add_report(cast, moved, "2024-07-01", "2025-06-30", 100)
    add_report(cast, moved, "2025-07-01", "2025-12-31", 1000)
    add_report(cast, moved, "2026-01-01", "2026-12-31", 10_000)
    body = view(cast)
    assert body["totals"]["ammonia"]["kg"] == 2 * (10 + 20 + 100)
    assert body["by_name"]["The works"]["shortfalls"] == []
    assert "1 Jul 2025 to 31 Dec 2025 is not counted" in body["by_name"]["Moved"]["notes"][0]


def test_each_site_has_its_next_deadline(cast, version):
    make_facility(cast, "Not started")
    add_past(make_facility(cast, "Imported"), 2025, air={"ammonia": 1})
    add_report(cast, calendar_site(cast, "Late"), "2024-01-01", "2024-12-31", 1)

    def deadlines():
        company = Company(cast.officer, cast.organisation, TODAY)
        return [(site.name, str(site.deadline.due)) for site in map(company.site, company.site_ids)]

    assert deadlines() == [
        ("Late", "2025-03-31"),
        ("Not started", "2025-09-30"),
        ("Imported", "2026-09-30"),
        ("The works", "2026-09-30"),
    ]
    review.decide(actor=cast.regulator, version=version, accept=False, message="Correct it.")
    assert deadlines()[0] == ("The works", "None")


def test_limits_at_risk_are_those_exceeded_and_those_projected_from_the_present_run(cast, facility, report, officer):
    add_limit(cast, facility, inputs={"substance": "ammonia", "annual": "1 t"})
    add_vent(cast, report, 600)
    add_vent(cast, later := make_report(cast, facility, 2026), 300)
    item = {"kind": "limit", "id": "A1", "passes_in": "2026-04", "message": "At this rate, A1 is passed in April."}
    Projection.objects.create(report=later, run_id=fresh(later).run_id, items=[item, {**item, "passes_in": None}])
    assert [(x["state"], x["period"], x["message"]) for x in view(cast)["limits_at_risk"]] == [
        ("exceeded", "2024–25", "The limit “A1” allows 1,000 kg, and the figure is 1,200 kg."),
        ("projected", "2025–26", item["message"]),
    ]
    assert item["message"] in page(officer, cast, "year=2025")
    Projection.objects.update(run_id=uuid.uuid4())
    assert len(view(cast)["limits_at_risk"]) == 1


def test_stale_figures_are_never_shown(cast, report, source, monkeypatch):
    Recalculation.objects.create(report=report)  # a factor has changed
    assert view(cast)["totals"] == {}
    Recalculation.objects.update(done=True)
    assert view(cast)["totals"]["ammonia"]["kg"] == 82_125

    monkeypatch.setattr(runs, "queue_on_commit", lambda *arguments: None)
    save_source(actor=cast.officer, source=source, values={"inputs": {**EXAMPLE_4, "hours": "3000 h"}})
    body = view(cast)
    assert (body["totals"], body["coverage"][-1]["no_figures"]) == ({}, 1)
    assert body["sites"][0]["shortfalls"] == ["The figures are not calculated yet."]
    runs.execute(fresh(report).run_id)
    assert view(cast)["totals"]["ammonia"]["kg"] == 164_250


def test_a_database_from_an_earlier_release_gets_its_figures(cast, facility, version, monkeypatch):
    add_vent(cast, draft := make_report(cast, facility, 2026), 10)
    ReportFigures.objects.filter(report=version.report).delete()
    ReportFigures.objects.update(release="0.1.0", figures={"kg": {"land": {"ammonia": 1}}})
    Run.objects.update(engine_version="0.1.0")
    monkeypatch.setattr(figures, "MAX_PAGE_S", 0)  # so that a job does all but the first
    assert Company(cast.officer, cast.organisation, TODAY, 2026).substances == []
    with transaction.atomic():  # a test runs queued jobs when a block ends
        figures.catch_up(Report.objects.all())
    ammonia = Company(cast.officer, cast.organisation, TODAY, 2026).substances[0]
    assert [total.kg for total in ammonia.trend] == [82_125, 20]
    assert fresh(draft).run.engine_version != "0.1.0"


def test_more_sites_need_no_more_queries_and_no_result_is_read(cast, version, officer):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            page(officer, cast, "year=2025")
        return [query["sql"] for query in captured]

    few = queries()
    for number in range(4):
        add_past(facility := make_facility(cast, f"Site {number}"), 2024, air={"ammonia": 1})
        add_vent(cast, make_report(cast, facility), 10)
    assert len(many := queries()) == len(few)
    assert not any('"result"' in sql or "result_json" in sql for sql in many)


@pytest.mark.parametrize("query", ["", "year=abc&product=x&substance=x&page=9", "year=9999", "year=1970", "year=0001"])
def test_the_page_opens_with_no_figures_and_any_query(cast, officer, query):
    assert "has no facility yet" in page(officer, cast, query)
    make_facility(cast)
    assert "1 with no figures" in page(officer, cast, query)


def test_the_api_names_a_faulty_query(cast, facility):
    api, url = Api(cast.officer), f"organisations/{cast.organisation.pk}/sites/"
    assert faults(api.get(f"{url}?yaer=2025")) == [("yaer", "unknown-key")]
    assert faults(api.get(f"{url}?year=25"))[0][0] == "year"
    assert faults(api.get(f"{url}workbook/?product=gravel")) == [("product", "invalid")]
