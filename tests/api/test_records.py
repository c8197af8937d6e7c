import io

import pytest
from django.core.files.base import ContentFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from reporting.api.urls import RESOURCES
from reporting.models import Facility
from reporting.services import amendments, review
from tests.api.client import Api, faults
from tests.conftest import EXAMPLE_4, kg, make_facility, make_report, submit
from tests.web.test_facilities import RUN, VALVES


def fill_in(api, facility, report, number=0):
    """One of every record, through the API. Returns each one's path."""

    def create(path, body, content_type="application/json"):
        response = api.post(path, body, content_type)
        assert response.status_code == 201, response.content
        made[path.split("/")[-2]] = response["Location"]
        return response.json()["id"]

    made, at, sources = {}, {"facility": str(facility.pk)}, f"reports/{report.pk}/sources/"
    unit = create("process-units/", {**at, "name": f"Unit {number}"})
    create("control-devices/", {"process_unit": unit, "name": "Scrubber", "efficiency": {"ammonia": "50%"}})
    count = create("equipment-counts/", {**at, **VALVES})
    test = create("stack-tests/", {**at, "name": f"Test {number}", "flow_basis": "dry", "runs": [RUN]})
    create("site-factors/", {**at, "applies_to": "towers", "substance": "co", "value": "1 kg/t", "justification": "J"})
    to_air = {"destination": "air-point", "process_unit": unit}
    create(sources, {**to_air, "method": "stack-test", "stack_test": test, "inputs": {"hours": "1000 h"}})
    create(sources, {**to_air, "method": "leak-average", "equipment": [count], "inputs": {"hours": "1000 h"}})
    inputs = {"factors": "npi-urea/solution", "activity": "100 t"}
    source = create(sources, {**to_air, "method": "emission-factor", "use_devices": True, "inputs": inputs})
    create(f"reports/{report.pk}/attachments/", {"source": source, "file": io.BytesIO(b"Evidence")}, "multipart")
    return made


def test_a_plant_entered_record_by_record(api, facility, report):
    made = fill_in(api, facility, report)
    assert kg(report, "ammonia") == pytest.approx(3600 + 59.7 + 461.5)
    api.ok("patch", made["equipment-counts"], {"count": 20})
    api.ok("patch", made["stack-tests"], {"runs": [{**RUN, "flow": "20 Nm3/s"}]})
    api.ok("delete", made["control-devices"])
    assert kg(report, "ammonia") == pytest.approx(7200 + 119.4 + 923)
    assert b"".join(api.get(made["attachments"] + "content/").streaming_content) == b"Evidence"
    assert faults(api.delete(made["stack-tests"]), 409) == [("", "conflict")]


def test_what_was_got_can_be_put_back_and_changes_nothing(cast, api, facility, report):
    api.ok("patch", f"reports/{report.pk}/", {"production": {"urea": "5 t"}})
    made = fill_in(api, facility, report)
    changes = api.ok("get", "changes/")["count"]
    paths = [path for name, path in made.items() if name not in ("site-factors", "attachments")]
    for path in [
        *paths,
        f"facilities/{facility.pk}/",
        f"reports/{report.pk}/",
        f"organisations/{cast.organisation.pk}/",
    ]:
        got = api.get(path)
        put = api.put(path, got.json(), If_Match=got["ETag"])
        assert (put.json(), put["ETag"]) == (got.json(), got["ETag"])
    assert api.ok("get", "changes/")["count"] == changes


def test_if_match_stops_a_lost_update(cast, api, report, source):
    path = f"reports/{report.pk}/sources/{source.pk}/"
    etag = api.get(path)["ETag"]
    Api(cast.certifier).ok("patch", path, {"inputs": {**EXAMPLE_4, "activity": "100 t/h"}}, If_Match=etag)
    assert faults(api.patch(path, {"inputs": EXAMPLE_4}, If_Match=etag), 412) == [("", "stale")]
    assert faults(api.delete(path, If_Match=etag), 412)
    assert kg(report, "ammonia") == 164250


def test_a_retried_create_makes_no_duplicate(api, facility):
    body = {"facility": str(facility.pk), **VALVES}
    assert faults(api.post("equipment-counts/", {**body, "count": -1}, Idempotency_Key="k"))
    first, second = (api.post("equipment-counts/", body, Idempotency_Key="k") for _ in range(2))
    assert (second.status_code, second.json(), second["Location"]) == (201, first.json(), first["Location"])
    assert faults(api.post("equipment-counts/", {**body, "count": 2}, Idempotency_Key="k"), 409)[0][1] == "key-reused"
    assert facility.equipment_counts.count() == 1


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"inputs": {**EXAMPLE_4, "activity": "5 ton"}}, ("inputs.activity", "invalid")),
        ({"inputs": {**EXAMPLE_4, "hours": "9000 h"}}, ("inputs.hours", "invalid")),
        ({"inputs": {**EXAMPLE_4, "control_eficiency": {}}}, ("inputs.control_eficiency", "unknown-key")),
        ({"inputs": {**EXAMPLE_4, "destination": "land"}}, ("inputs.destination", "unknown-key")),
        ({"method": "spill", "inputs": {"composition": {"ammonia": "1 %"}}}, ("inputs.spilled", "required")),
        ({"inputs": []}, ("inputs", "invalid")),
        ({"destinaton": "land"}, ("destinaton", "unknown-key")),
        ({"method": "stack-test"}, ("stack_test", "invalid")),
    ],
)
def test_an_error_has_a_field_path_and_a_code(api, report, source, changes, found):
    assert faults(api.patch(f"reports/{report.pk}/sources/{source.pk}/", changes)) == [found]


def test_a_record_stays_with_its_facility(cast, api, facility, report):
    other = str(make_facility(cast, "Second").pk)
    assert faults(api.patch(f"reports/{report.pk}/", {"facility": other})) == [("facility", "invalid")]


def test_a_facility_from_a_template(api):
    facility = api.ok(
        "post", "facilities/", {"name": "N", "jurisdiction": "SA", "plant_template": "prilling", "first_year": 2024}
    )
    (report,) = api.ok("get", f"reports/?facility={facility['id']}&period_end=2024-06-30")["results"]
    assert api.ok("get", f"reports/{report['id']}/results/")["status"] == "failed"
    api.ok("patch", f"reports/{report['id']}/", {"production": {"urea": "1000 t"}})
    assert kg(Facility.objects.get().reports.get(), "ammonia") == pytest.approx(10690)


def test_members_and_invitations(cast, mailoutbox):
    certifier, consultant = Api(cast.certifier), Api(cast.outsider)
    certifier.ok("post", "invitations/", {"organisation": str(cast.organisation.pk), "email": "c@example.com"})
    consultant.ok("post", "invitations/accept/", {"token": mailoutbox[0].body.split("/")[-2]})
    assert faults(consultant.post("facilities/", {"name": "N", "jurisdiction": "SA"})) == [("organisation", "required")]
    joined = certifier.ok("get", "members/")["results"][-1]
    assert certifier.ok("patch", f"members/{joined['id']}/", {"role": "certifier"})["username"] == "outsider"
    assert cast.outsider.role_in(cast.organisation) == "certifier"


def test_reference_lists(api):
    (factor,) = api.ok("get", "factors/?library=npi-urea&status=withdrawn")["results"]
    assert (factor["path"], factor["value"]) == ("npi-urea/nonfluidised-prilling-agricultural", "3.42")
    assert api.ok("get", "factors/")["next"].endswith("page=2")
    assert "short_ton" in [unit["symbol"] for unit in api.ok("get", "units/")["results"]]
    methods = {method["key"]: method["schema"] for method in api.ok("get", "methods/")["results"]}
    assert "flow" in methods["stack-test"]["$defs"]["Run"]["properties"]


def test_the_queries_of_every_list_do_not_grow_with_its_rows(cast, api, facility, report):
    users = {"officer": api, "regulator": Api(cast.regulator)}
    certifier = Api(cast.certifier)

    def grow(number):
        fill_in(api, facility, report, number)
        make_report(cast, make_facility(cast, f"Works {number}"))
        api.ok("post", "organisations/", {"name": f"Company {number}"})
        certifier.ok(
            "post", "invitations/", {"organisation": str(cast.organisation.pk), "email": f"{number}@example.com"}
        )
        submit(cast, make_report(cast, facility, 2000 + 2 * number))
        version = submit(cast, report)
        review.add_comment(actor=cast.regulator, version=version, text="A comment")
        review.add_private_note(actor=cast.regulator, version=version, text="A note")
        review.decide(actor=cast.regulator, version=version, accept=True)

    def counts():
        found = {}
        for prefix in RESOURCES.keys() - {"estimates", "factor-imports", "past-year-imports", "published-year-imports"}:
            url = reverse(f"api-{prefix.rpartition('/')[2]}-list", args=[report.pk] if "/" in prefix else [])
            for name, user in users.items():
                user.get(url)
                with CaptureQueriesContext(connection) as queries:
                    assert user.get(url).status_code in (200, 403)
                found[prefix, name] = len(queries)
        return found

    grow(0)
    few = counts()
    for number in (1, 2):
        amendments.amend(actor=cast.officer, report=report, reason="More")
        grow(number)
    assert counts() == few


@pytest.mark.parametrize(("devices", "status"), [(None, 200), ("Scrubber", 400), ({"name": "Scrubber"}, 400)])
def test_devices_that_are_no_list_beside_the_units_own(cast, api, facility, report, source, devices, status):
    unit = api.ok("post", "process-units/", {"facility": str(facility.pk), "name": "Tower"})["id"]
    api.ok("post", "control-devices/", {"process_unit": unit, "name": "Filter", "efficiency": {"pm10": "50 %"}})
    changes = {"process_unit": unit, "use_devices": True, "inputs": {**EXAMPLE_4, "control_devices": devices}}
    assert api.patch(f"reports/{report.pk}/sources/{source.pk}/", changes).status_code == status
    assert kg(report, "pm10") == (69750 if status == 200 else 139500)


def test_a_source_goes_by_its_key_wherever_another_record_names_it(cast, report, source):
    api, path = Api(cast.officer), f"reports/{report.pk}/"
    new = {"method": "emission-factor", "destination": "air-point", "inputs": EXAMPLE_4}
    assert faults(api.post(f"{path}sources/", {**new, "id": "mine"})) == [("id", "invalid")]
    made = api.ok("post", f"{path}sources/", {**new, "key": "mine", "cross_checks": source.key})
    assert (made["cross_checks"], made["use_devices"]) == ("prill-tower", True)
    assert api.ok("put", f"{path}sources/{made['id']}/", made)["cross_checks"] == "prill-tower"
    assert [row["id"] for row in api.ok("get", f"{path}sources/?key=mine")["results"]] == [made["id"]]
    evidence = {"source": "mine", "file": ContentFile(b"Made up", "approval.txt")}
    assert api.post(f"{path}attachments/", evidence, "multipart").json()["source"] == "mine"


def test_no_list_passes_over_a_filter_that_it_does_not_have(cast, report, source):
    api = Api(cast.officer)
    for path in ("reports/", "factors/", f"reports/{report.pk}/findings/", f"reports/{report.pk}/sources/"):
        assert faults(api.get(f"{path}?year=2025")) == [("year", "unknown-key")]
    assert faults(Api(cast.regulator).get("sector/csv/?year=2025"))[0][0] == "year"
    assert {row["level"] for row in api.ok("get", f"reports/{report.pk}/findings/?level=warning")["results"]} == {
        "warning"
    }
    assert {row["path"] for row in api.ok("get", "factors/?path=npi-urea/solution")["results"]} == {"npi-urea/solution"}
