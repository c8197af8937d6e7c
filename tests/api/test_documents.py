from pathlib import Path

import pytest
from django.core.files.base import ContentFile

from reporting.models import Change, Membership
from reporting.services.evidence import attach
from tests.api.client import Api, faults
from tests.conftest import add_source, fresh, import_demo, kg
from tests.engine.helpers import HEADING
from tests.web.test_facilities import RUN

SMALL = (Path(__file__).parents[2] / "examples" / "small-plant.yaml").read_bytes()
YAML = "application/yaml"


@pytest.fixture
def path(report):
    return f"reports/{report.pk}/document/"


def test_a_get_followed_by_a_put_changes_nothing(api, cast, report, path):
    import_demo(cast, report)
    got, changes, run = api.get(path), Change.objects.count(), fresh(report).run_id
    put = api.put(path, got.json(), If_Match=got["ETag"])
    assert put.json() == {"dry_run": False, "changes": [], "evidence_removed": [], "not_applied": [], "remarks": []}
    assert (put["ETag"], Change.objects.count(), fresh(report).run_id) == (got["ETag"], changes, run)


def test_so_too_for_a_draft_that_cannot_be_calculated_yet(cast, api, report, path):
    add_source(cast, report, {"factors": "npi-urea/solution", "activity_from": "urea"})
    assert api.ok("put", path, api.ok("get", path))["changes"] == []


def test_a_dry_run_says_what_would_change_and_saves_nothing(api, report, path):
    before = api.ok("get", path)
    answer = api.put(f"{path}?dry_run=true", SMALL, YAML).json()
    assert [change["heading"] for change in answer["changes"]] == ["The report as a whole", "Prill tower (added)"]
    assert answer["result"]["totals"][0]["kg"] == 82125
    assert answer["not_applied"] == [{"field": "name", "before": "The works", "after": "Example plant (made up)"}]
    assert faults(api.put(f"{path}?dryrun=true", SMALL, YAML)) == [("dryrun", "unknown-key")]
    assert api.ok("get", path) == before


def test_a_put_is_all_or_nothing_and_names_every_faulty_source(api, report, source, path):
    refused = api.put(path, (Path(__file__).parents[1] / "cases" / "refused.yaml").read_bytes(), YAML)
    assert len(faults(refused)) == 9
    assert kg(report, "ammonia") == 82125


def test_a_put_replaces_the_sources_unless_someone_changed_them_first(cast, api, report, source, path):
    etag = api.get(path)["ETag"]
    add_source(cast, report, name="Second")
    assert faults(api.put(path, SMALL, YAML, If_Match=etag), 412)
    assert api.put(path, SMALL, YAML).status_code == 200
    assert [kept.pk for kept in report.sources.all()] == [source.pk]


def test_a_submitted_report_takes_no_put(api, version, path):
    assert faults(api.put(path, SMALL, YAML), 409) == [("", "conflict")]


def test_an_estimate_is_for_its_makers_organisation(cast, api):
    started = api.post("estimates/", SMALL, YAML)
    assert (started.status_code, started.json()["status"]) == (202, "queued")
    done = Api(cast.certifier).ok("get", started["Location"])
    assert (done["status"], done["result"]["totals"][0]["kg"]) == ("done", 82125)
    assert Api(cast.outsider).get(started["Location"]).status_code == 404


def test_a_consultants_estimate_reaches_only_the_client_that_it_names(cast, api):
    Membership.objects.create(organisation=cast.other, user=cast.officer)
    private = api.post("estimates/", SMALL, YAML)["Location"]
    named = api.post(f"estimates/?organisation={cast.other.pk}", SMALL, YAML)["Location"]
    readers = [api, Api(cast.certifier), Api(cast.outsider)]
    assert [reader.get(private).status_code for reader in readers] == [200, 404, 404]
    assert [reader.get(named).status_code for reader in readers] == [200, 404, 200]


def test_a_faulty_estimate_fails_with_errors_and_its_file_is_never_opened(api, tmp_path):
    readings = tmp_path / "readings.csv"
    readings.write_text("component,type,service,reading\nV-1,valve,gas,5\n")
    source = {
        "id": "s",
        "method": "leak-screening",
        "destination": "air-fugitive",
        "hours": "1 h",
        "composition": {"ammonia": "1 %"},
    }
    started = api.ok("post", "estimates/", {**HEADING, "sources": [{**source, "file": str(readings)}]})
    failed = api.ok("get", f"estimates/{started['id']}/")
    assert (failed["status"], "result" in failed) == ("failed", False)
    assert ("s", "file") in [(error["source"], error["field"]) for error in failed["errors"]]


def test_a_put_says_what_evidence_goes_and_needs_its_sources_stated(cast, api, report, source, path):
    attach(actor=cast.officer, source=source, file=ContentFile(b"x", "approval.txt"))
    assert faults(api.put(path, HEADING)) == [("sources", "invalid")]
    assert api.ok("put", f"{path}?dry_run=1", {**HEADING, "sources": []})["evidence_removed"] == ["approval.txt"]
    assert source.attachments.exists()


def with_sources(*sources):
    return {**HEADING, "sources": [{"id": f"s{n}", "destination": "air-point", **s} for n, s in enumerate(sources)]}


def stack(name, flow):
    return {
        "method": "stack-test",
        "hours": "1 h",
        "test": name,
        "flow_basis": "dry",
        "runs": [{**RUN, "flow": f"{flow} Nm3/s"}],
    }


def test_a_put_corrects_a_test_of_the_same_name_and_keeps_one_of_another(api, facility, path):
    def flows():
        return {test.name: test.run_inputs[0]["flow"] for test in facility.stack_tests.all()}

    api.ok("put", path, with_sources(stack("March", 1), stack("March", 1)))
    api.ok("put", path, with_sources(stack("March", 2), stack("March", 2)))
    assert flows() == {"March": "2 Nm3/s"}
    for _ in range(2):
        answer = api.ok("put", path, with_sources(stack("May", 3), stack("May", 4)))
    assert flows() == {"March": "2 Nm3/s", "May": "3 Nm3/s", "May (2)": "4 Nm3/s"}
    assert answer["changes"] == []


def test_a_put_corrects_the_units_device_and_a_later_edit_of_it_moves_the_report(api, report, path):
    for share in ("50 %", "70 %"):
        tower = {"method": "emission-factor", "factors": "npi-urea/solution", "activity": "100 t", "process_unit": "U"}
        api.ok(
            "put", path, with_sources({**tower, "control_devices": [{"name": "S", "efficiency": {"ammonia": share}}]})
        )
    (device,) = api.ok("get", "control-devices/")["results"]
    assert device["efficiency"] == {"ammonia": "70 %"}
    etag = api.get(f"reports/{report.pk}/")["ETag"]
    api.ok("patch", f"control-devices/{device['id']}/", {"efficiency": {"ammonia": "90 %"}})
    assert kg(report, "ammonia") == pytest.approx(92.3)
    assert api.get(f"reports/{report.pk}/")["ETag"] != etag
