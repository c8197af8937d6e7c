"""Replacing a draft's inputs with a document's or a workbook's, and saying what that changes."""

from dataclasses import dataclass, field
from typing import Any

from django.db import transaction

from calculations.core.canonical import digest
from calculations.core.differences import Difference, differences
from calculations.core.errors import InputError
from calculations.formats.workbook.reading import read_workbook
from calculations.jobs.storage import read_stored
from calculations.tables.table import read_grids
from reporting.documents import document_of
from reporting.models import Attachment, Report, Upload, User
from reporting.results.comparing import input_changes
from reporting.services.errors import Invalid, Stale
from reporting.services.importing import import_document
from reporting.services.records import changing, editing, require_editable, write


@dataclass
class Replacement:
    before: dict[str, Any]
    after: dict[str, Any]
    evidence_removed: list[str]
    # Where the document's `facility` differs from the facility, which is left as it is.
    not_applied: list[Difference]
    remarks: list[str] = field(default_factory=list)

    @property
    def changes(self) -> list[dict[str, Any]]:
        return [{"heading": heading, "differences": rows} for heading, rows in input_changes(self.before, self.after)]

    @property
    def stamp(self) -> str:
        return digest([self.before, self.after])


def replace_document(*, actor: User, report: Report, data: dict[str, Any], dry_run: bool) -> Replacement:
    def evidence() -> dict[Any, str]:
        return dict(Attachment.objects.filter(source__report=report).values_list("pk", "name"))

    with transaction.atomic():
        with editing(actor, report):
            require_editable(report)
            before, held = document_of(Report.objects.get(pk=report.pk)), evidence()
            if data != before:
                import_document(actor=actor, report=Report.objects.get(pk=report.pk), data=data)
        after, kept = document_of(Report.objects.get(pk=report.pk)), evidence()
        transaction.set_rollback(dry_run)
    stated = differences(after["facility"], {**after["facility"], **data["facility"]})
    kept_limits, kept_points = (_kept(data, after, name) for name in ("limits", "release_points"))
    return Replacement(
        before,
        after,
        [name for pk, name in held.items() if pk not in kept],
        [row for row in stated if str(row["before"]).removesuffix(".0") != str(row["after"]).removesuffix(".0")],
        [
            f"The limit “{name}” still applies. To end or delete a limit, use the facility's page."
            for name in kept_limits
        ]
        + [f"The release point “{key}” is kept. To delete it, use the facility's page." for key in kept_points],
    )


def _kept(data: dict[str, Any], after: dict[str, Any], section: str) -> list[str]:
    """List the ids of the facility's records that the new document lacks, and that an import does not remove."""
    given = {str(item["id"]).strip() for item in data.get(section) or []}
    return [item["id"] for item in after.get(section, []) if item["id"] not in given]


def apply_workbook(*, actor: User, upload: Upload, dry_run: bool, stamp: str | None = None) -> Replacement:
    """Apply an inputs workbook to its report. `stamp` comes from the dry run that the user saw."""
    report = upload.report
    try:
        book = read_workbook(upload.name, read_grids(upload.name, read_stored(upload.sha256)))
    except InputError as error:
        raise Invalid(error.problems()) from None
    with transaction.atomic():
        try:
            outcome = replace_document(actor=actor, report=report, data=book.document, dry_run=dry_run)
        except Invalid as error:
            raise Invalid(map(book.placed, error.problems)) from None
        if outcome.after["period"] != outcome.before["period"]:
            message = (
                f"The workbook is for another period than {report.period}. Upload it to its own report, or change "
                "its dates."
            )
            raise Invalid.at("file", message)
        if stamp is not None and stamp != outcome.stamp:
            raise Stale("The report changed after you saw this list. Read the list again.")
        if not dry_run:
            with changing(actor, upload, None):
                write(upload, {"applied": True})
    if outcome.changes and book.fingerprint != digest(outcome.before):
        outcome.remarks.append(
            "The report has changed since this workbook was downloaded. Applying the workbook undoes those changes."
        )
    if book.unread_sheets:
        outcome.remarks.append(f"These sheets are not read: {', '.join(book.unread_sheets)}.")
    return outcome
