"""Opening an accepted report again, and closing it unchanged."""

from typing import Any

from django.core.files.base import ContentFile

from calculations.storage import read_stored
from reporting.models import Attachment, Report, Upload, User, Version
from reporting.services import uploads
from reporting.services.errors import Invalid, Refused
from reporting.services.evidence import attach
from reporting.services.history import move
from reporting.services.importing import import_document
from reporting.services.records import changing, delete_record, editing, reload, write


def amend(*, actor: User, report: Report, reason: str) -> None:
    """Open an accepted report again. Its accepted version stands until another is accepted."""
    with editing(actor, report):
        reload(report, None)
        if report.status != Report.Status.ACCEPTED:
            raise Refused(f"Only an accepted report is amended, and this one is {report.status}.")
        if not reason.strip():
            raise Invalid.at("reason", "Say what was wrong, and why it must change.")
        report.amendment_reason = reason.strip()
        move(actor, report, Report.Status.DRAFT, "opened for amendment", reason=report.amendment_reason)


def withdraw(*, actor: User, report: Report) -> None:
    """Put the accepted inputs back, so that next year's copy and any later amendment start from what was filed."""
    with editing(actor, report):
        reload(report, None)
        if not report.can_withdraw_amendment or (version := report.latest_version) is None:
            raise Refused("Only an amendment that is open, and has not been submitted, can be withdrawn.")
        try:
            _restore(actor, report, version)
        except Invalid as error:
            raise Refused(f"The accepted inputs can no longer be put back ({error}). Submit the amendment.") from None
        reload(report, None)
        report.amendment_reason = ""
        move(actor, report, Report.Status.ACCEPTED, "had its amendment withdrawn")


def _restore(actor: User, report: Report, version: Version) -> None:
    data = {file["name"]: file for file in version.filing["files"] if file["kind"] == "data"}
    evidence = [file for file in version.filing["files"] if file["kind"] == "evidence"]
    for name, file in data.items():
        upload = report.uploads.filter(name=name).first() or Upload(report=report)
        if upload.sha256 != file["sha256"]:
            with changing(actor, upload, None):
                write(upload, uploads.described(report, _content(file)))
    # Limits are the facility's, and stay as they now are.
    import_document(actor=actor, report=report, data={**version.document, "limits": None})
    for upload in report.uploads.exclude(name__in=data):
        delete_record(actor=actor, record=upload)
    sealed = {(file["source"], file["name"], file["sha256"]): file for file in evidence}
    for held in Attachment.objects.filter(source__report=report):
        if sealed.pop((held.source.key, held.name, held.sha256), None) is None:
            delete_record(actor=actor, record=held)
    for file in sealed.values():
        attach(actor=actor, source=report.sources.get(key=file["source"]), file=_content(file))


def _content(file: dict[str, Any]) -> ContentFile[bytes]:
    return ContentFile(read_stored(file["sha256"]), file["name"])
