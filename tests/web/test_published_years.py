"""A regulator's published years. Every facility and figure here is made up."""

import csv

from django.urls import reverse

from reporting.models import Facility, PublishedFacility, PublishedYear
from reporting.results.peers import among_peers
from reporting.results.sector import Inventory
from reporting.services.evidence import attach
from reporting.services.facilities import save_facility
from reporting.services.published_years import load_published_year, read_published_year
from tests.api.client import Api, faults
from tests.conftest import add_source, fresh, make_facility, make_report, signed_in
from tests.web.test_past_years import as_file, confirm
from tests.web.test_sector import accept, accepted, add_plant, ammonia, declared, filled

TABLE = """facility_id,facility_name,registered_business_name,anzsic,state,substance_name,air_total_emission_kg
1,Hillside,WORKS PTY LTD,1831,QLD,Ammonia (total),1000
2,Hillside,Another Pty Ltd,1831,QLD,Ammonia (total),200
3,=Creek,Another Pty Ltd,1831,Queensland,Ammonia (total),30
3,=Creek,Another Pty Ltd,1831,Queensland,Benzene,
4,Winery,Another Pty Ltd,1214,QLD,Ammonia (total),4
4,Winery,Another Pty Ltd,1214,QLD,Ethanol,9
5,Far,Another Pty Ltd,1831,WA,Ammonia (total),50000
"""


def load(regulator, table=TABLE, year="2024-25"):
    loading = read_published_year(actor=regulator, file=as_file(table), said={"year": year})
    return load_published_year(actor=regulator, loading=loading)


def test_a_regulator_previews_loads_and_removes_a_year(cast):
    client = signed_in(cast.regulator)
    preview = client.post(reverse("published-year-new"), {"file": as_file(TABLE), "year": "2024-25"})
    assert "of other jurisdictions" in preview.text and not PublishedYear.objects.exists()
    confirm(client, preview)
    year = ammonia(cast.regulator)
    assert (year.published_kg, year.total_kg, year.plants) == (1234, 1234, 4)
    assert "published history" in client.get(reverse("sector")).text
    rows = list(csv.DictReader(client.get(reverse("sector-csv")).text.splitlines()))
    assert ({row["Basis"] for row in rows}, rows[2]["Facility"][:7]) == ({"published"}, "'=Creek")
    assert Inventory(cast.far_regulator).years == Inventory(cast.officer).years == []
    client.post(reverse("published-year-delete", args=[PublishedYear.objects.get().pk]))
    assert Inventory(cast.regulator).years == [] and not PublishedFacility.objects.exists()


def test_a_facility_with_an_accepted_report_counts_once(cast):
    published, client = load(cast.regulator), signed_in(cast.regulator)
    accepted(cast, "hillside", 1000, ammonia=1100)
    assert (ammonia(cast.regulator).total_kg, ammonia(cast.regulator).unmatched) == (1100 + 234, 0)

    renamed = accepted(cast, "Creek works", 1000, ammonia=33).report.facility
    assert "may be counted twice" in client.get(reverse("sector")).text
    client.post(published.get_absolute_url(), {"facility": renamed.pk, "published_id": "3"})
    assert "counted twice" not in client.get(reverse("sector")).text
    load(cast.regulator, TABLE.replace(",200", ",300"))
    assert (ammonia(cast.regulator).total_kg, PublishedYear.objects.get().pk) == (1100 + 33 + 304, published.pk)
    assert load(cast.regulator, year="2023-24").matches == {str(renamed.pk): "3"}


def test_a_namesake_in_another_industry_is_not_matched(cast):
    load(cast.regulator)
    accepted(cast, "Winery", 1000, ammonia=1)
    assert ammonia(cast.regulator).published_kg == 1230
    Facility.objects.update(anzsic="1831")
    assert (ammonia(cast.regulator).published_kg, ammonia(cast.regulator).unmatched) == (1234, 1)


def test_a_published_figure_replaces_an_estimate_and_a_missing_one_is_no_zero(cast):
    accepted(cast, "A", 1000, ammonia=500, nox=20)
    add_plant(cast.regulator, name="winery")
    load(cast.regulator)
    load(cast.regulator, year="2019-20")
    inventory = Inventory(cast.regulator)
    totals = [inventory.year(*wanted, "urea").total_kg for wanted in ((2025, "ammonia"), (2025, "nox"), (2020, "nox"))]
    assert totals == [500 + 1234, 20 + 4000 * 20 / 1000, None]


def test_published_peers_are_the_same_class_and_the_same_media_without_the_facility_itself(cast):
    load(cast.regulator, year="2019-20")
    facility = save_facility(actor=cast.officer, facility=make_facility(cast, "Hillside"), values={"anzsic": "1831"})
    report = filled(cast, make_report(cast, facility), 1000, ammonia=50)
    outfall = add_source(cast, report, declared(ammonia=900), name="Outfall", method="declared", destination="water")
    attach(actor=cast.officer, source=outfall, file=as_file("Approved"))
    version = accept(cast, report)
    (row,) = among_peers(cast.regulator, fresh(version))["published"]["rows"]
    assert [row[key] for key in ("kg", "lowest", "median", "highest", "rank", "of")] == [50, 30, 115, 200, 2, 3]
    assert Api(cast.regulator).ok("get", f"reports/{report.pk}/peers/")["published"]["rows"][0]["median"] == 115
    assert "2 of 3" in signed_in(cast.regulator).get(reverse("version-peers", args=[version.pk])).text


def test_the_api(cast, facility):
    api = Api(cast.regulator)

    def send(query="", table=TABLE, **said):
        return api.post(f"published-year-imports/{query}", {"file": as_file(table), **said}, "multipart")

    two_years = "Facility,Year,NOx to air (kg)\nA,2019,1\nA,2020,2\n"
    assert faults(send()) == faults(send(table=two_years)) == faults(send(year="2150")) == [("year", "invalid")]
    assert send("?dry_run=true", two_years, year="2020").json()["totals"][0]["kg"] == 2
    loaded = send(year="2024-25").json()
    assert (loaded["facilities"], loaded["totals"][0]) == (4, {"substance": "ammonia", "kg": 1234, "facilities": 4})
    path, match = f"published-years/{loaded['id']}/", {"facility": str(facility.pk), "published_id": "4"}
    assert api.ok("post", f"{path}match/", match)["matches"] == [{**match, "by_regulator": True}]
    assert faults(api.post(f"{path}match/", {**match, "published_id": "5"})) == [("published_id", "invalid")]
    (year,) = api.ok("get", "sector/?measure=ethanol")["results"]
    assert (year["published_kg"], year["rows"][0]["published"]) == (9, True)
    api.ok("delete", path)
    assert api.ok("get", "published-years/")["count"] == 0
