"""The facility's steps: the to-do list, ready, submit and amend."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from calculations.core import finding_kinds
from reporting.forms.records import PageForm
from reporting.forms.workflow import AmendForm, ExplanationsForm, SubmitForm
from reporting.guidance.reasons import suggested_reasons
from reporting.guidance.steps import link_to
from reporting.models import Report, Role, Source, Version
from reporting.results.change import YearOnYear
from reporting.results.corrected import amendment_reason
from reporting.services import amendments, overlaps, rechecks, submission
from reporting.services.access import require_certifier
from reporting.services.checks import explain
from reporting.services.emails import regulators_of
from reporting.services.errors import Invalid, Refused
from reporting.views.common import Request, own, posted, submitted, trail
from reporting.views.frame import report_context


def steps(request: Request, pk: UUID) -> HttpResponse:
    """Show the row of steps. The page asks for it again while the calculation runs."""
    context = report_context(own(request, Report, pk))
    return render(request, "reports/steps.html", {**context, "here": request.GET.get("here")})


def checks(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    if report.sealed:
        return redirect(f"{report.sealed.get_absolute_url()}#warnings")
    draft = submission.draft_of(report)
    form = ExplanationsForm(posted(request), draft.checks)

    def save() -> None:
        if draft.run.outcome is None:
            raise Refused("The report is being calculated again. Go back, and save once more in a moment.")
        explain(actor=request.user, report=report, texts=form.edited, figures=form.figures)

    if submitted(form, save):
        passes = "certify" in request.POST and not submission.draft_of(report).blocking
        return redirect("report-submit" if passes else "report-checks", report.pk)
    sources = {source.key: source for source in report.sources.all()}
    groups: dict[str, list[dict[str, Any]]] = {"error": [], "warning": [], "note": []}
    twice = {check.finding.source for check in draft.checks if check.finding.code == finding_kinds.DOUBLE_COUNT.code}
    fixes = overlaps.handovers(draft.run) if twice else {}
    reasons = suggested_reasons(report, draft.run, draft.checks)
    for check in draft.checks:
        fix = (
            fixes.pop(check.finding.source or "", None)
            if check.finding.code == finding_kinds.DOUBLE_COUNT.code
            else None
        )
        groups[check.finding.level].append(
            {
                "check": check,
                "source": sources.get(check.finding.source or ""),
                "link": link_to(check.finding, report, sources),
                "box": form[check.id] if check.id in form.fields else None,
                "reason": reasons.get(check.id),
                "fix": fix and {"better": sources[fix.better], "substances": fix.substances},
            }
        )
    is_certifier = request.user.role_in(report.facility.organisation) == Role.CERTIFIER
    context = {"form": form, "groups": groups, "open": len(draft.blocking), "is_certifier": is_certifier}
    return render(request, "reports/checks.html", {**report_context(report, draft.run), **context})


@require_POST
def hand_over(request: Request, pk: UUID) -> HttpResponse:
    source = own(request, Source, pk)
    try:
        overlaps.hand_over(actor=request.user, source=source, better=request.POST.get("better", ""))
    except (Invalid, Refused) as error:
        messages.error(request, str(error))
    else:
        messages.success(request, f"“{source}” no longer counts the substances that the other source estimates.")
    return redirect("report-checks", source.report_id)


@require_POST
def ready(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    try:
        submission.mark_ready(actor=request.user, report=report)
    except Refused as error:
        messages.error(request, str(error))
    else:
        messages.success(request, "The report is ready. A certifier can now submit it.")
    return redirect("report-checks", report.pk)


def submit(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    require_certifier(request.user, report.facility.organisation)
    form = SubmitForm(posted(request))

    def seal() -> None:
        data = form.cleaned_data
        submission.submit(
            actor=request.user,
            report=report,
            confirmed=data["confirmed"],
            password=data["password"],
            fingerprint=data["seen"],
        )

    # The second of two clicks finds the report submitted, and lands where the first did.
    submitted(form, seal)
    report.refresh_from_db()
    if version := report.sealed:
        messages.success(request, f"{version.submitted_by} submitted this report as version {version.number}.")
        return redirect(version)
    draft = submission.draft_of(report)
    context = {"form": form, "fingerprint": draft.fingerprint, "open": len(draft.blocking)}
    context["has_regulator"] = bool(regulators_of(report.facility))
    if draft.run.outcome and (years := YearOnYear(report, draft.run.document, draft.run.outcome)).last_year:
        context |= {"years": years, "changes": years.substances(with_splits=False)}
    return render(
        request, "reports/submit.html", {**report_context(report, draft.run), **context, "trail": trail(report)}
    )


def amend(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    verdict = rechecks.verdict_on(report.sealed) if report.sealed else None
    form = AmendForm(posted(request), initial={"reason": amendment_reason(verdict)})
    if form.initial["reason"]:
        form.fields["reason"].widget.attrs["rows"] = 10
    if submitted(form, lambda: amendments.amend(actor=request.user, report=report, reason=form.cleaned_data["reason"])):
        return redirect(report)
    context = {
        "title": f"Amend the report for {report.period}",
        "lead": "This opens a new draft. The accepted version remains in force until a new version is accepted.",
        "action": "Open the amendment",
    }
    return render(
        request, "form.html", {**context, "form": form, "trail": trail(report), "back": report.get_absolute_url()}
    )


def withdraw_amendment(request: Request, pk: UUID) -> HttpResponse:
    report, form = own(request, Report, pk), PageForm(posted(request))

    def withdraw() -> None:
        outcomes = amendments.withdraw(actor=request.user, report=report)
        messages.success(request, " ".join(["The amendment is withdrawn.", *outcomes[:5]]))

    if submitted(form, withdraw):
        return redirect(report)
    context = {
        "title": f"Withdraw the amendment of {report.period}",
        "lead": "This undoes the changes to the report's inputs, files and evidence, and to the records listed below.",
        "action": "Withdraw the amendment",
        "put_back": amendments.records_to_put_back(report),
        "back": report.get_absolute_url(),
    }
    return render(request, "reports/withdraw.html", {**context, "form": form, "trail": trail(report)})


def versions(request: Request, pk: UUID) -> HttpResponse:
    report = own(request, Report, pk)
    listed = report.versions.select_related("submitted_by", "decision__author").defer(*Version.LONG_TEXTS)
    return render(request, "reports/versions.html", {**report_context(report), "versions": listed})
