import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from reporting.documents import document_of
from reporting.models import Attachment, ControlDevice
from reporting.services import amendments, facilities, review
from reporting.services.errors import Refused
from reporting.services.evidence import attach
from reporting.services.records import delete_record
from reporting.services.reports import save_report
from tests.conftest import add_source, fresh, import_demo, make_report, submit, upload
from tests.engine.helpers import EXAMPLES
from tests.web.forms import fill


def test_withdrawing_puts_back_the_accepted_inputs_files_and_evidence(cast, officer, facility):
    import_demo(cast, report := make_report(cast, facility, 2026))
    attach(actor=cast.officer, source=report.sources.get(key="flare"), file=ContentFile(b"Approved", "approval.txt"))
    review.decide(actor=cast.regulator, version=(version := submit(cast, report)), accept=True)
    amendments.amend(actor=cast.officer, report=report, reason="Opened by mistake.")
    save_report(actor=cast.officer, report=report, values={"production": {"urea": "1 t"}})
    delete_record(actor=cast.officer, record=report.sources.get(key="flare"))
    add_source(cast, report, name="Another")
    upload(cast, report, "demo-monitor.csv", "\n".join((EXAMPLES / "demo-monitor.csv").read_text().splitlines()[:300]))
    upload(cast, report, "counts.csv", "Type,Service,Count\nValve,Gas,1\n")

    assert fill(officer, reverse("report-withdraw-amendment", args=[report.pk])).status_code == 302
    report = fresh(report)
    assert (report.status, report.amendment_reason, report.sealed) == ("accepted", "", version)
    assert document_of(report) == version.document
    assert [file.name for file in report.uploads.all()] == ["demo-monitor.csv"]
    assert [(file.source.key, file.name) for file in Attachment.objects.all()] == [("flare", "approval.txt")]


def test_a_returned_report_is_no_amendment_to_withdraw(cast, report, version):
    review.decide(actor=cast.regulator, version=version, accept=False, message="Correct it.")
    with pytest.raises(Refused):
        amendments.withdraw(actor=cast.officer, report=report)


def test_withdrawing_leaves_the_facilitys_records_as_they_now_are(cast, facility, report):
    tower = facilities.unit_named(actor=cast.officer, facility=facility, name="Tower")
    scrubber = ControlDevice.objects.create(process_unit=tower, name="Scrubber", efficiency={"pm10": "90 %"})
    source = add_source(cast, report, process_unit=tower, use_devices=True)
    review.decide(actor=cast.regulator, version=submit(cast, report), accept=True)
    facilities.save_control_device(actor=cast.officer, device=scrubber, values={"efficiency": {"pm10": "50 %"}})
    facilities.save_process_unit(actor=cast.officer, unit=tower, values={"name": "Tower A"})
    amendments.amend(actor=cast.officer, report=report, reason="Opened by mistake.")
    amendments.withdraw(actor=cast.officer, report=report)
    assert fresh(scrubber).efficiency == {"pm10": "50 %"}
    assert [unit.name for unit in facility.process_units.all()] == ["Tower A"]
    assert (fresh(source).process_unit, fresh(source).use_devices) == (tower, True)
