from django.core.files.base import ContentFile

from reporting.documents import document_of
from tests.api.client import Api, faults
from tests.conftest import kg, make_facility, make_report, upload
from tests.engine.helpers import HEADING
from tests.library.test_importing import OWN
from tests.web.test_inputs_workbook import edited

LOG = b"Date,NH3 (kg)\n2024-07-01,1\n2024-07-02,2\n"


def send(api, path, name, content, **fields):
    return api.post(path, {"file": ContentFile(content, name), **fields}, content_type="multipart")


def test_a_file_is_uploaded_proposed_used_and_corrected(api, report):
    path = f"reports/{report.pk}/"
    held = send(api, path + "uploads/", "vent.csv", LOG).json()
    inputs = {**held["proposal"]["inputs"], "file": held["name"], "gaps": "idle"}
    api.ok(
        "post", path + "sources/", {"method": held["proposal"]["method"], "destination": "air-point", "inputs": inputs}
    )
    assert kg(report, "ammonia") == 3
    outdated = api.ok("get", path + "document/")
    assert outdated["files"] == {"vent.csv": held["sha256"]}
    assert faults(send(api, path + "uploads/", "vent.csv", LOG + b"soon,3\n")) == [("file", "invalid")] * 2
    assert send(api, path + "uploads/", "fixed.csv", LOG + b"2024-07-03,4\n", replaces=held["id"]).status_code == 201
    assert kg(report, "ammonia") == 7
    assert faults(api.put(path + "document/", outdated)) == [("file", "invalid")]
    assert faults(api.delete(f"{path}uploads/{held['id']}/"), 409) == [("", "conflict")]


def test_a_hash_in_a_document_opens_no_stored_file(api, cast, report):
    held = upload(cast, make_report(cast, make_facility(cast, "Another")), "vent.csv", LOG)
    source = {"id": "s", "method": held.kind, "destination": "air-point", "file": "vent.csv", **held.outline["inputs"]}
    document = {**HEADING, "files": {"vent.csv": held.sha256}, "sources": [source]}
    started = api.ok("post", "estimates/", document)
    assert "no such file has been uploaded" in api.ok("get", f"estimates/{started['id']}/")["errors"][0]["message"]
    assert faults(api.put(f"reports/{report.pk}/document/", document)) == [("file", "invalid")]


def test_the_workbook_round_trip(api, report, source):
    path = f"reports/{report.pk}/"
    content = edited(api.get(path + "inputs-workbook/").getvalue(), "emission-factor", {2: {"hours": 3000}})
    apply, before = (
        f"{path}uploads/{send(api, path + 'uploads/', 'inputs.xlsx', content).json()['id']}/apply/",
        document_of(report),
    )
    assert api.ok("post", apply + "?dry_run=true")["result"]["totals"][0]["kg"] == 164250
    assert document_of(report) == before
    assert api.ok("post", apply)["changes"][0]["differences"] == [
        {"field": "hours", "before": "1500 h", "after": "3000 h"}
    ]
    assert kg(report, "ammonia") == 164250


def test_an_administrator_imports_factors(cast):
    api = Api(cast.admin)
    for query, added in (("?dry_run=true", 1), ("", 1), ("", 0)):
        assert send(api, f"factor-imports/{query}", "own.csv", OWN.encode(), reason="New.").json()["added"] == added
