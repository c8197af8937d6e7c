from types import SimpleNamespace

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from reporting.documents import document_of
from reporting.models import Attachment, Change, ControlDevice, EquipmentCount, Report
from reporting.services import amendments, carrying, facilities, review, submission
from reporting.services.errors import Refused
from reporting.services.evidence import attach
from reporting.services.records import delete_record
from reporting.services.reports import save_report, save_source
from tests.api.client import Api
from tests.conftest import add_source, fresh, import_demo, kg, make_report, submit, upload
from tests.engine.helpers import EXAMPLES
from tests.web.forms import fill
from tests.web.test_facilities import RUN, VALVES, make_test


def test_withdrawing_puts_back_the_accepted_inputs_files_and_evidence(cast, officer, facility):
    import_demo(cast, report := make_report(cast, facility, 2026))
    attach(
        actor=cast.officer,
        source=report.sources.get(key="relief-valves"),
        file=ContentFile(b"Approved", "approval.txt"),
    )
    review.decide(actor=cast.regulator, version=(version := submit(cast, report)), accept=True)
    amendments.amend(actor=cast.officer, report=report, reason="Opened by mistake.")
    save_report(actor=cast.officer, report=report, values={"production": {"urea": "1 t"}})
    delete_record(actor=cast.officer, record=report.sources.get(key="relief-valves"))
    add_source(cast, report, name="Another")
    upload(cast, report, "demo-monitor.csv", "\n".join((EXAMPLES / "demo-monitor.csv").read_text().splitlines()[:300]))
    upload(cast, report, "counts.csv", "Type,Service,Count\nValve,Gas,1\n")

    assert fill(officer, reverse("report-withdraw-amendment", args=[report.pk])).status_code == 302
    report = fresh(report)
    assert (report.status, report.amendment_reason, report.sealed) == ("accepted", "", version)
    assert document_of(report) == version.document
    assert [file.name for file in report.uploads.all()] == ["demo-monitor.csv"]
    assert [(file.source.key, file.name) for file in Attachment.objects.all()] == [("relief-valves", "approval.txt")]


def test_a_returned_report_is_no_amendment_to_withdraw(cast, report, version):
    review.decide(actor=cast.regulator, version=version, accept=False, message="Correct it.")
    with pytest.raises(Refused):
        amendments.withdraw(actor=cast.officer, report=report)


def test_withdrawing_leaves_changes_that_were_made_before_the_amendment(cast, facility, report):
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


# The test: 10 Nm3/s × 100 mg/Nm3 × 3,600 s/h × 1,000 h is 3,600 kg, and 85 mg/Nm3 gives 3,060 kg.
# The valves: 10 × 0.00597 kg/h × 1,000 h is 59.7 kg. The tower: 75,000 t × 1.46 kg/t is 109,500 kg before control.
ACCEPTED = {"vent": 3600, "leaks": 59.7, "tower": 109_500 * 0.1}
AMENDED = {"vent": 3060, "leaks": 119.4, "tower": 109_500 * 0.5}


@pytest.fixture
def works(cast, facility, report):
    """An accepted report that uses each kind of the facility's records."""
    test = make_test(cast, facility)
    count = facilities.save_equipment_count(actor=cast.officer, count=EquipmentCount(facility=facility), values=VALVES)
    unit = facilities.unit_named(actor=cast.officer, facility=facility, name="Tower")
    values = {"name": "Scrubber", "kind": "wet-scrubber", "efficiency": {"ammonia": "90 %"}}
    device = facilities.save_control_device(actor=cast.officer, device=ControlDevice(process_unit=unit), values=values)
    add_source(cast, report, {"hours": "1000 h"}, name="Vent", method="stack-test", stack_test=test)
    add_source(cast, report, {"hours": "1000 h"}, name="Leaks", method="leak-average", equipment=[count])
    tower = {"factors": "npi-urea/fluidised-prilling-agricultural", "activity": "75000 t"}
    add_source(cast, report, tower, name="Tower", process_unit=unit, use_devices=True)
    review.decide(actor=cast.regulator, version=submit(cast, report), accept=True)
    return SimpleNamespace(test=test, count=count, unit=unit, device=device)


def edit_records(cast, works):
    runs = [{**RUN, "concentration": {"ammonia": "85 mg/Nm3"}}]
    facilities.save_stack_test(actor=cast.officer, test=works.test, values={"runs": runs})
    facilities.save_equipment_count(actor=cast.officer, count=works.count, values={**VALVES, "count": 20})
    facilities.save_control_device(actor=cast.officer, device=works.device, values={"efficiency": {"ammonia": "50 %"}})


def amend(cast, report, release=None):
    amendments.amend(actor=cast.officer, report=report, reason="A correction.")
    if release == "0.1.0":
        rows = {key: report.before_amendment[key] for key in ("inputs", "uploads", "sources")}
        Report.objects.filter(pk=report.pk).update(before_amendment=rows)


def ammonia(report):
    assert kg(report, "ammonia")
    return pytest.approx(
        {line.source: line.kg for line in fresh(report).run.outcome.lines if line.substance == "ammonia"}
    )


def found(report, *codes):
    checks = submission.draft_of(fresh(report)).checks
    return {(check.finding.source, check.finding.level) for check in checks if check.finding.code in codes}


def each_source(level):
    return {(key, level) for key in ACCEPTED}


either_release = pytest.mark.parametrize("release", [None, "0.1.0"])


@either_release
def test_after_a_withdrawal_next_year_and_a_second_amendment_start_from_the_accepted_figures(
    cast, officer, report, works, release
):
    amend(cast, report, release)
    edit_records(cast, works)
    assert ammonia(report) == AMENDED
    url = reverse("report-withdraw-amendment", args=[report.pk])
    page = officer.get(url).text
    assert "The stack test “October” is put back" in page
    assert "<td>85 mg/Nm³</td><td>100 mg/Nm³</td>" in page
    fill(officer, url)
    (undone,) = Change.objects.filter(record_id=works.test.pk).first().differences
    assert (undone["before"], undone["after"]) == ("85 mg/Nm3", "100 mg/Nm3")

    copy = carrying.copy_report(actor=cast.officer, report=report)
    amend(cast, report)
    assert ammonia(copy) == ACCEPTED
    assert ammonia(report) == ACCEPTED
    assert found(copy, "record-differs") == found(report, "record-changed") == set()


@either_release
def test_a_withdrawal_leaves_another_drafts_figures_and_warns_it(cast, officer, report, works, release):
    copy = carrying.copy_report(actor=cast.officer, report=report)
    amend(cast, report, release)
    edit_records(cast, works)
    assert "stays as it is for 2025–26" in officer.get(reverse("report-withdraw-amendment", args=[report.pk])).text
    amendments.withdraw(actor=cast.officer, report=report)
    assert ammonia(copy) == AMENDED
    assert found(copy, "record-differs") == each_source("warning")
    assert found(copy, "equipment-not-counted") == set()

    amend(cast, report)
    assert ammonia(report) == ACCEPTED
    assert found(report, "record-changed", "equipment-not-counted", "device-not-applied") == set()


@pytest.mark.parametrize("submitted_with_the_change", [False, True])
def test_a_submitted_report_keeps_a_changed_record_only_if_it_has_the_change(
    cast, report, works, submitted_with_the_change
):
    copy = carrying.copy_report(actor=cast.officer, report=report)
    carrying.confirm_carried(actor=cast.officer, report=copy, ids=[item.id for item in carrying.unconfirmed(copy)])
    amend(cast, report)
    if submitted_with_the_change:
        edit_records(cast, works)
    version = submit(cast, copy)
    edit_records(cast, works)
    amendments.withdraw(actor=cast.officer, report=report)
    review.decide(actor=cast.regulator, version=version, accept=False, message="Look again.")
    assert ammonia(copy) == (AMENDED if submitted_with_the_change else ACCEPTED)
    assert report.facility.stack_tests.count() == 1 + submitted_with_the_change


@either_release
def test_a_withdrawal_brings_back_deleted_records(cast, report, works, release):
    amend(cast, report, release)
    for record in (*report.sources.all(), works.test, works.count, works.unit):
        delete_record(actor=cast.officer, record=record)
    amendments.withdraw(actor=cast.officer, report=report)
    assert document_of(report) == report.latest_version.document


@either_release
def test_a_withdrawal_undoes_a_changed_basis_and_name_and_an_added_device(cast, report, works, release):
    amend(cast, report, release)
    facilities.save_stack_test(
        actor=cast.officer, test=works.test, values={"name": "May", "concentration_basis": "dry"}
    )
    facilities.save_control_device(actor=cast.officer, device=works.device, values={"name": "Washer"})
    added = {"name": "Absorber", "efficiency": {"ammonia": "50 %"}}
    facilities.save_control_device(actor=cast.officer, device=ControlDevice(process_unit=works.unit), values=added)
    assert found(report, "record-changed") == {("vent", "warning"), ("tower", "warning")}
    amendments.withdraw(actor=cast.officer, report=report)
    assert document_of(report) == report.latest_version.document
    assert fresh(works.device).kind == "wet-scrubber"


def test_next_years_copy_is_told_of_records_that_were_edited_after_acceptance(cast, officer, report, works):
    edit_records(cast, works)
    copy = carrying.copy_report(actor=cast.officer, report=report)
    assert found(copy, "record-differs") == each_source("warning")
    assert "<td>100 mg/Nm³</td><td>85 mg/Nm³</td>" in officer.get(reverse("report-carried", args=[copy.pk])).text
    assert "was 100 mg/Nm" in officer.get(reverse("report-checks", args=[copy.pk])).text
    changes = Api(cast.officer).ok("get", f"reports/{copy.pk}/carried/")["record_changes"]
    assert [change["field"] for change in changes] == ["runs", "equipment", "control_devices"]


def test_records_that_are_chosen_or_edited_for_the_new_year_need_no_explanation(cast, facility, report, works):
    copy = carrying.copy_report(actor=cast.officer, report=report)
    newer = make_test(cast, facility, "March")
    facilities.save_stack_test(actor=cast.officer, test=newer, values={"runs": [RUN, RUN]})
    save_source(actor=cast.officer, source=copy.sources.get(key="vent"), values={"stack_test": newer})
    assert found(copy, "record-differs") == set()
    edit_records(cast, works)
    assert found(copy, "record-differs") == each_source("note")
