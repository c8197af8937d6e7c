"""The regulator's side of the workflow: comment, note, return and accept."""

from django.db import transaction

from reporting.models import AcceptedFigures, Comment, Decision, PrivateNote, Report, User, Version
from reporting.results.sector_figures import figures_of
from reporting.services import calculation
from reporting.services.access import require_regulator
from reporting.services.emails import members_of, send_email
from reporting.services.errors import Invalid, Refused
from reporting.services.history import move, record_change


@transaction.atomic
def add_comment(*, actor: User, version: Version, text: str, source: str = "") -> Comment:
    """Add a comment to a version, from the regulator or from one of the facility's members."""
    facility = version.report.facility
    if not actor.role_in(facility.organisation):
        require_regulator(actor, facility)
    if source and source not in {item["id"] for item in version.document.get("sources", [])}:
        raise Invalid.at("source", "This version has no such source.")
    comment: Comment = Comment.objects.create(version=version, author=actor, source=source, text=_written(text))
    record_change(actor, comment, "added", None, {"version": version.number, "source": source, "text": comment.text})
    return comment


def add_private_note(*, actor: User, version: Version, text: str) -> PrivateNote:
    """Add a regulator's note. The note is not recorded in the history, because the facility reads that."""
    require_regulator(actor, version.report.facility)
    note: PrivateNote = PrivateNote.objects.create(version=version, author=actor, text=_written(text))
    return note


@transaction.atomic
def decide(*, actor: User, version: Version, accept: bool, message: str = "") -> None:
    """Accept a submitted version, or return it with what must be corrected."""
    facility = version.report.facility
    require_regulator(actor, facility)
    calculation.lock(facility)
    if earlier := Decision.objects.filter(version=version).first():
        raise Refused(f"{earlier.author} has already {earlier.outcome} this version.")
    if not accept and not message.strip():
        raise Invalid.at("message", "Say what the facility must correct.")
    outcome = Report.Status.ACCEPTED if accept else Report.Status.RETURNED
    Decision.objects.create(version=version, author=actor, outcome=outcome, text=message.strip())
    report = Report.objects.get(pk=version.report_id)
    if accept:
        report.amendment_reason = ""
        AcceptedFigures.objects.update_or_create(report=report, defaults={"version": version, **figures_of(version)})
    move(actor, report, outcome, f"{outcome} at version {version.number}", message=message.strip())
    calculation.refresh_drafts(facility.pk)
    body = f"The regulator has {outcome} the report of {facility} for {version}.\n\n{message}".strip()
    send_email(members_of(facility), f"{outcome.label}: {facility}, {report.period}", body, report.get_absolute_url())


def _written(text: str) -> str:
    if not text.strip():
        raise Invalid.at("text", "Write something first.")
    return text.strip()
