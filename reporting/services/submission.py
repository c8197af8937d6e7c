"""The facility's side of the workflow: ready and submit."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.utils import timezone

from calculations.core.canonical import digest
from calculations.core.errors import Problem
from calculations.formats import bundle
from calculations.formats.seals.stored import reference_of
from calculations.models import Run
from calculations.tables.files import names_in
from factors.substances import SUBSTANCES
from reporting.models import Attachment, Report, SiteFactor, Upload, User, Version
from reporting.results.review_priority import review_priority
from reporting.services.access import require_certifier
from reporting.services.calculation import current_run
from reporting.services.checks import Check, checks_of
from reporting.services.emails import members_of, regulators_of, send_email
from reporting.services.errors import Invalid, Refused, Stale
from reporting.services.figures import keep_from_version
from reporting.services.history import move
from reporting.services.records import editing, reload

STATEMENT = (
    "I am authorised to submit this report for the facility. It was prepared with due diligence, and to the best of "
    "my knowledge it is true and complete."
)


class Blocked(Refused):
    """The report has errors or unexplained warnings, so it cannot be submitted."""

    def __init__(self, checks: list[Check]) -> None:
        super().__init__(
            f"The to-do list has {len(checks)} open item{'s' if checks[1:] else ''}. Deal with the list first."
        )
        self.checks = checks


@dataclass(frozen=True)
class Draft:
    """Everything that would be sealed if a report were submitted now."""

    run: Run
    checks: list[Check]
    filing: dict[str, Any]

    @property
    def blocking(self) -> list[Check]:
        return [check for check in self.checks if check.blocks]

    @property
    def fingerprint(self) -> str:
        return digest([self.run.document, self.run.factors, self.filing])


def draft_of(report: Report) -> Draft:
    run = current_run(report)
    checks = checks_of(report, run)
    attachments = Attachment.objects.filter(source__report=report).select_related("source")
    approved = SiteFactor.objects.filter(sources__report=report).distinct()
    filing = {
        "organisation": report.facility.organisation.name,
        "amendment_reason": report.amendment_reason,
        "checks": [check.as_json() for check in checks],
        "files": [*(_sealed(a, a.source.key, "evidence") for a in attachments), *_data_files(report, run.document)],
        "approved_factors": [
            {"id": str(factor.pk), "reference": factor.reference, "factor": str(factor)} for factor in approved
        ],
    }
    return Draft(run, checks, filing)


def _sealed(file: Attachment | Upload, source: str | None, kind: str) -> dict[str, Any]:
    path = f"files/{file.sha256[:12]}/{file.name}"
    return {"source": source, "kind": kind, "name": file.name, "sha256": file.sha256, "size": file.size, "path": path}


def _data_files(report: Report, document: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """List each upload, once for each source that reads the upload."""
    for upload in report.uploads.defer("outline"):
        readers = [source["id"] for source in document["sources"] if upload.name in names_in(source)]
        yield from (_sealed(upload, key, "data") for key in readers or [None])


def _passing_draft(report: Report) -> Draft:
    reload(report, None)
    if not report.editable:
        raise Refused(f"This report is already {report.status}.")
    draft = draft_of(report)
    if draft.blocking:
        raise Blocked(draft.blocking)
    return draft


def mark_ready(*, actor: User, report: Report) -> None:
    """Hand a report to the certifier. Any later change to its inputs or factors makes it a draft again."""
    with editing(actor, report):
        _passing_draft(report)
        if report.status != Report.Status.READY:
            move(actor, report, Report.Status.READY, "marked ready")


def submit(*, actor: User, report: Report, confirmed: bool, password: str, fingerprint: str | None = None) -> Version:
    """Seal a version of the report. `fingerprint` identifies the draft that the certifier read."""
    require_certifier(actor, report.facility.organisation)
    problems = [] if confirmed else [Problem(None, "confirmed", "Confirm the due diligence statement.")]
    if not actor.check_password(password):
        problems.append(Problem(None, "password", "This is not your password. Type it again."))
    if problems:
        raise Invalid(problems)
    with editing(actor, report):
        draft = _passing_draft(report)
        if fingerprint is not None and fingerprint != draft.fingerprint:
            raise Stale("The report changed after you opened this page. Read it again before you certify it.")
        report.latest_version = version = _seal(actor, report, draft)
        keep_from_version(version)
        report.before_amendment = None
        report.latest_attention, report.latest_submitted_at = version.attention, version.submitted_at
        move(actor, report, Report.Status.SUBMITTED, f"submitted as version {version.number}", seal=version.seal)
        facility = report.facility
        body = f"{actor} submitted the report of {facility} for {version}.\n\nSeal: {version.seal}"
        send_email(
            members_of(facility) + regulators_of(facility),
            f"Submitted: {facility}, {report.period}",
            body,
            version.get_absolute_url(),
        )
    return version


def _seal(actor: User, report: Report, draft: Draft) -> Version:
    previous, now = report.latest_version, timezone.now()
    number = previous.number + 1 if previous else 1
    filing = {
        "version": number,
        "previous_seal": previous.seal if previous else None,
        "certification": {"statement": STATEMENT, "name": str(actor), "account": actor.username, "at": now.isoformat()},
        **draft.filing,
    }
    parts = {
        bundle.DOCUMENT: bundle.as_text(draft.run.document),
        bundle.FACTORS: bundle.as_text(draft.run.factors),
        bundle.RESULT: bundle.as_text(draft.run.result),
        bundle.FILING: bundle.as_text(filing),
        bundle.REFERENCE: bundle.as_text(reference_of(SUBSTANCES)),
    }
    manifest = bundle.manifest_for(parts, {file["path"]: file["sha256"] for file in draft.filing["files"]})
    score, reasons = review_priority(draft.run.document, draft.run.outcome, filing)
    return Version.objects.create(
        report=report,
        number=number,
        submitted_by=actor,
        submitted_at=now,
        seal=bundle.sha256(manifest),
        attention=score,
        attention_reasons=reasons,
        **{Version.FIELDS[name]: text for name, text in {bundle.MANIFEST: manifest, **parts}.items()},
    )
