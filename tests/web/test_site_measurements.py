"""Site correlations, surrogates and impinger results, through the database, the inputs workbook and next year."""

from django.urls import reverse

from reporting.documents import document_of
from reporting.models import Report
from reporting.services.importing import import_document
from reporting.services.replacing import apply_workbook
from tests.conftest import fresh, open_checks, upload
from tests.engine.helpers import HEADING
from tests.engine.test_impingers import KJELDAHL, SOUND, sampled
from tests.engine.test_site_leaks import ACID_LINE, WHOLE, own
from tests.web.test_inputs_workbook import download

SOURCES = [
    {"id": "survey", "destination": "air-fugitive", **own(WHOLE, {"reading": "500 ppmv"})},
    {"id": "acid", "destination": "air-fugitive", **ACID_LINE},
    {"id": "stack", "destination": "air-point", **sampled(KJELDAHL | SOUND | {"as_nitrogen": True})},
]


def test_the_inputs_survive_the_workbook_and_the_plants_own_are_carried_forward(cast, officer, report):
    import_document(actor=cast.officer, report=report, data={**HEADING, "sources": SOURCES})
    before = document_of(fresh(report))
    assert before["sources"][2]["runs"] == SOURCES[2]["runs"]
    held = upload(cast, report, "inputs.xlsx", download(officer, report))
    outcome = apply_workbook(actor=cast.officer, upload=held, dry_run=False)
    assert (outcome.changes, outcome.not_applied, document_of(fresh(report))) == ([], [], before)
    findings = [check.finding for check in open_checks(report)]
    assert {each.source for each in findings if each.code == "approval-missing"} == {"survey", "acid"}

    officer.post(reverse("report-copy", args=[report.pk]))
    copy = Report.objects.get(copied_from=report)
    assert copy.sources.get(key="survey").inputs["correlations"] == before["sources"][0]["correlations"]
    to_confirm = {source.key: set(source.carried) for source in copy.sources.all()}
    assert to_confirm == {"survey": {"hours", "readings"}, "acid": {"hours", "leaks"}, "stack": {"hours"}}
