"""Opens an accepted report for amendment, and withdraws an amendment."""

from collections.abc import Callable, Iterable
from copy import deepcopy
from functools import partial
from typing import Any

from calculations.document import Sections
from reporting.models import Attachment, Report, SiteFactor, Source, Upload, User
from reporting.models.base import StoredFile
from reporting.services.errors import Invalid, Refused
from reporting.services.facilities import unit_named
from reporting.services.history import move
from reporting.services.put_back import PutBack, plan, put_back, records_of
from reporting.services.record_changes import WITHDRAWN
from reporting.services.records import changing, delete_record, editing, reload, write
from reporting.services.reports import save_report, save_source

_SOURCE = ("key", "name", "method", "destination", "use_devices", "comment", "inputs")
_FILE = ("name", "sha256", "size")


def amend(*, actor: User, report: Report, reason: str) -> None:
    """Open an accepted report again. The accepted version remains in force until another is accepted."""
    with editing(actor, report):
        reload(report, None)
        if report.status != Report.Status.ACCEPTED:
            raise Refused(f"Only an accepted report can be amended, and this report is {report.status}.")
        if not reason.strip():
            raise Invalid.at("reason", "Say what was wrong, and why the report must change.")
        report.amendment_reason, report.before_amendment = reason.strip(), _rows_of(report)
        move(actor, report, Report.Status.DRAFT, "opened for amendment", reason=report.amendment_reason)


def records_to_put_back(report: Report) -> list[PutBack]:
    """List what withdrawing the report's amendment would do to the facility's records."""
    return plan(report, report.before_amendment) if report.before_amendment else []


def withdraw(*, actor: User, report: Report) -> list[str]:
    """Restore the report's inputs and the facility records that they use. Return what happened to each record."""
    with editing(actor, report):
        reload(report, None)
        if (rows := deepcopy(report.before_amendment)) is None:
            raise Refused("Only an amendment that is open, and has not been submitted, can be withdrawn.")
        records = plan(report, rows)
        outcomes = [item.outcome for item in records]
        try:
            save_report(
                actor=actor, report=report, values={name: rows["inputs"].get(name) for name in Sections.model_fields}
            )
            _restore_files(actor, report.uploads.all(), rows["uploads"], lambda: Upload(report=report))
            put_back(actor, report, records, rows["sources"])
            _restore_units(actor, report, rows)
            _restore_sources(actor, report, rows["sources"])
        except Invalid as error:
            raise Refused(f"The accepted inputs can no longer be put back ({error}). Submit the amendment.") from None
        reload(report, None)
        report.amendment_reason, report.before_amendment = "", None
        move(actor, report, Report.Status.ACCEPTED, WITHDRAWN, records=outcomes)
    return outcomes


def _rows_of(report: Report) -> dict[str, Any]:
    sources = report.sources.select_related("cross_checks", "stack_test", "tank", "process_unit").prefetch_related(
        "equipment", "approved_factors", "attachments"
    )
    return {
        "inputs": report.inputs,
        "records": records_of(list(sources)),
        "uploads": list(report.uploads.values(*_FILE, "outline", "applied")),
        "sources": [
            {
                "fields": {name: getattr(source, name) for name in _SOURCE},
                "cross_checks": source.cross_checks and source.cross_checks.key,
                "process_unit": [str(pk) for pk in [source.process_unit_id] if pk],
                "stack_test": [str(pk) for pk in [source.stack_test_id] if pk],
                "tank": [str(pk) for pk in [source.tank_id] if pk],
                "equipment": [str(count.pk) for count in source.equipment.all()],
                "approved_factors": [str(factor.pk) for factor in source.approved_factors.all()],
                "evidence": [{name: getattr(file, name) for name in _FILE} for file in source.attachments.all()],
            }
            for source in sources
        ],
    }


def _restore_files(
    actor: User, held: Iterable[StoredFile], rows: list[dict[str, Any]], new: Callable[[], StoredFile]
) -> None:
    others = {file.name: file for file in held}
    for row in rows:
        with changing(actor, file := others.pop(row["name"], None) or new(), None):
            write(file, row)
    for file in others.values():
        delete_record(actor=actor, record=file)


def _restore_units(actor: User, report: Report, rows: dict[str, Any]) -> None:
    """Make again any process unit that was deleted along with its sources."""
    held = {str(pk) for pk in report.facility.process_units.values_list("pk", flat=True)}
    sealed = report.latest_version.document["sources"] if report.latest_version else []
    names = {item["id"]: item.get("process_unit") for item in sealed}
    recorded = rows.get("records", {}).get("process_unit", {})
    for row in rows["sources"]:
        for pk in set(row["process_unit"]) - held:
            name = recorded[pk]["name"] if pk in recorded else names[row["fields"]["key"]]
            row["process_unit"] = [str(unit_named(actor=actor, facility=report.facility, name=name).pk)]


def _restore_sources(actor: User, report: Report, rows: list[dict[str, Any]]) -> None:
    by_key = {row["fields"]["key"]: row for row in rows}
    for source in report.sources.exclude(cross_checks=None):
        if source.cross_checks and by_key.get(source.key, {}).get("cross_checks") != source.cross_checks.key:
            save_source(actor=actor, source=source, values={"cross_checks": None}, calculate=False)
    for source in report.sources.exclude(key__in=by_key):
        delete_record(actor=actor, record=source)
    sources = {source.key: source for source in report.sources.all()}
    for position, row in sorted(enumerate(rows, start=1), key=lambda item: bool(item[1]["cross_checks"])):
        source = sources.setdefault(row["fields"]["key"], Source(report=report))
        values = {**row["fields"], **_links(report, row), "cross_checks": sources.get(row["cross_checks"])}
        save_source(actor=actor, source=source, values=values, calculate=False)
        Source.objects.filter(pk=source.pk).update(position=position)
        _restore_files(actor, source.attachments.all(), row["evidence"], partial(Attachment, source=source))


def _links(report: Report, row: dict[str, Any]) -> dict[str, Any]:
    facility, links = report.facility, dict[str, Any]()
    kinds: dict[str, Any] = {
        "process_unit": facility.process_units,
        "stack_test": facility.stack_tests,
        "tank": facility.tanks,
        "equipment": facility.equipment_counts,
        "approved_factors": SiteFactor.usable_at(facility),
    }
    for name, records in kinds.items():
        wanted = row.get(name, [])  # an amendment that release 0.1.0 opened has no tanks
        found = list(records.filter(pk__in=wanted))
        if len(found) < len(wanted):
            raise Invalid.at(row["fields"]["key"], f"its {name.replace('_', ' ')} has been deleted")
        links[name] = found if name in ("equipment", "approved_factors") else next(iter(found), None)
    return links
