"""Opening an accepted report again, and closing it unchanged."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from calculations.document import Sections
from reporting.models import Attachment, Report, SiteFactor, Source, Upload, User
from reporting.models.base import StoredFile
from reporting.services.errors import Invalid, Refused
from reporting.services.history import move
from reporting.services.records import changing, delete_record, editing, reload, write
from reporting.services.reports import save_report, save_source

_SOURCE = ("key", "name", "method", "destination", "use_devices", "comment", "inputs")
_FILE = ("name", "sha256", "size")


def amend(*, actor: User, report: Report, reason: str) -> None:
    """Open an accepted report again. Its accepted version stands until another is accepted."""
    with editing(actor, report):
        reload(report, None)
        if report.status != Report.Status.ACCEPTED:
            raise Refused(f"Only an accepted report is amended, and this one is {report.status}.")
        if not reason.strip():
            raise Invalid.at("reason", "Say what was wrong, and why it must change.")
        report.amendment_reason, report.before_amendment = reason.strip(), _rows_of(report)
        move(actor, report, Report.Status.DRAFT, "opened for amendment", reason=report.amendment_reason)


def withdraw(*, actor: User, report: Report) -> None:
    """Put the report's own inputs back, for next year's copy to start from. The facility's records stay as they are."""
    with editing(actor, report):
        reload(report, None)
        if (rows := report.before_amendment) is None:
            raise Refused("Only an amendment that is open, and has not been submitted, can be withdrawn.")
        try:
            save_report(
                actor=actor, report=report, values={name: rows["inputs"].get(name) for name in Sections.model_fields}
            )
            _restore_files(actor, report.uploads.all(), rows["uploads"], lambda: Upload(report=report))
            _restore_sources(actor, report, rows["sources"])
        except Invalid as error:
            raise Refused(f"The accepted inputs can no longer be put back ({error}). Submit the amendment.") from None
        reload(report, None)
        report.amendment_reason, report.before_amendment = "", None
        move(actor, report, Report.Status.ACCEPTED, "had its amendment withdrawn")


def _rows_of(report: Report) -> dict[str, Any]:
    sources = report.sources.select_related("cross_checks").prefetch_related(
        "equipment", "approved_factors", "attachments"
    )
    return {
        "inputs": report.inputs,
        "uploads": list(report.uploads.values(*_FILE, "outline", "applied")),
        "sources": [
            {
                "fields": {name: getattr(source, name) for name in _SOURCE},
                "cross_checks": source.cross_checks and source.cross_checks.key,
                "process_unit": [str(pk) for pk in [source.process_unit_id] if pk],
                "stack_test": [str(pk) for pk in [source.stack_test_id] if pk],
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
        "equipment": facility.equipment_counts,
        "approved_factors": SiteFactor.usable_at(facility),
    }
    for name, records in kinds.items():
        found = list(records.filter(pk__in=row[name]))
        if len(found) < len(row[name]):
            raise Invalid.at(row["fields"]["key"], f"its {name.replace('_', ' ')} has been deleted")
        links[name] = found if name in ("equipment", "approved_factors") else next(iter(found), None)
    return links
