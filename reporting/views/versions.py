"""A sealed version, as the regulator reviews it and the facility reads it."""

from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse

from calculations.core.result import WARNING
from factors.models import StoredFactor
from reporting.exports import downloads
from reporting.exports.filing import Filing
from reporting.models import Comment, PrivateNote, Version
from reporting.results import analysis
from reporting.results.comparing import beside_earlier_years, changed_parts, factor_changes
from reporting.results.peers import among_peers
from reporting.services import rechecks
from reporting.services.access import require_regulator
from reporting.services.checks import months_before
from reporting.services.errors import Refused
from reporting.views.common import Request, among, trail, visible

EARLIER_YEARS = 3


def _is_member(request: Request, version: Version) -> bool:
    return request.user.role_in(version.report.facility.organisation) is not None


def version_trail(request: Request, version: Version) -> list[tuple[str, str]]:
    above = trail(version) if _is_member(request, version) else [("Review queue", reverse("queue"))]
    return [*above, (f"Version {version.number}", version.get_absolute_url())]


def _by_source(items: Any, key: Any) -> dict[str, list[Any]]:
    groups: dict[str, list[Any]] = {}
    for item in items:
        groups.setdefault(key(item) or "", []).append(item)
    return groups


def detail(request: Request, pk: UUID, **extra: Any) -> HttpResponse:
    version = visible(request, Version, pk)
    report, filing = version.report, Filing.sealed(version)
    reports = report.facility.reports.filter(period_end__lt=report.period_start).exclude(latest_version=None)
    earlier = [
        r.latest_version
        for r in reports.select_related("latest_version__decision", "latest_version__report")[:EARLIER_YEARS]
    ]
    comments = Comment.objects.visible_to(request.user).filter(
        version__report=report, version__number__lte=version.number
    )
    comments = comments.select_related("author", "version").defer(*(f"version__{text}" for text in Version.TEXTS))
    comments_on = _by_source(comments, lambda comment: comment.source if comment.source in filing.shown.by_key else "")
    notes = PrivateNote.objects.visible_to(request.user).filter(version__report=report).select_related("author")
    sealed_factors = version.used_factors
    reviewing = not _is_member(request, version)
    context = {
        "version": version,
        "filing": filing,
        "shown": filing.shown,
        "trail": version_trail(request, version)[:-1],
        "working_url": reverse("version-working", args=[version.pk]),
        "earlier": earlier,
        "rows": beside_earlier_years(version.result, [v.result for v in earlier if v]),
        "page": filing.shown.page_of_sources(request.GET.get("page")),
        "warnings": [(filing.source_name(c["source"]), c) for c in version.filing["checks"] if c["level"] == WARNING],
        "files": _by_source(version.filing["files"], lambda file: file["source"]),
        "other_files": [file for file in version.filing["files"] if file["source"] is None],
        "comments": comments_on,
        "general_comments": comments_on.get(""),
        "versions": report.versions.select_related("decision").defer(*Version.TEXTS),
        "revised_factors": factor_changes(
            sealed_factors, StoredFactor.objects.library({f.path for f in sealed_factors})
        ),
        "reviewing": reviewing,
        "recheck": rechecks.verdict_on(version),
        "previous": (previous := report.versions.filter(number=version.number - 1).first()),
        "changed": previous and changed_parts(previous.document, version.document),
        "parts": analysis.PARTS,
        "notes": notes if reviewing else [],
    }
    return render(request, "versions/detail.html", {**context, **extra})


def verify(request: Request, pk: UUID) -> HttpResponse:
    return detail(request, pk, verdict=rechecks.recheck(visible(request, Version, pk)))


def working(request: Request, pk: UUID) -> HttpResponse:
    version = visible(request, Version, pk)
    context = Filing.sealed(version).shown.working(request.GET)
    return render(request, "reports/working.html", {**context, "trail": version_trail(request, version)})


def analysis_page(request: Request, pk: UUID, part: str) -> HttpResponse:
    version = visible(request, Version, pk)
    if part not in analysis.PARTS:
        raise Http404
    context = {
        **analysis.page_context(
            part, version.document, version.result, request.GET.get("substance"), partial(months_before, version.report)
        ),
        "version": version,
        "stacks_url": reverse("version-export", args=[version.pk, "stacks"]),
        "working_url": reverse("version-working", args=[version.pk]),
        "trail": version_trail(request, version),
    }
    return render(request, "versions/analysis.html", context)


def peers(request: Request, pk: UUID) -> HttpResponse:
    """Show the comparison with other facilities. It loads after the review page, as it reads every facility."""
    version = visible(request, Version, pk)
    require_regulator(request.user, version.report.facility)
    return render(request, "sector/peers.html", {"peers": among_peers(request.user, version)})


def compare(request: Request, pk: UUID) -> HttpResponse:
    """Compare this version with another of the facility's versions. Members may also compare with the draft."""
    version = visible(request, Version, pk)
    report = version.report
    others = list(
        Version.objects.visible_to(request.user)
        .filter(report__facility=report.facility_id)
        .exclude(pk=version.pk)
        .select_related("report")
        .defer(*Version.TEXTS)
        .order_by("-report__period_end", "-number")
    )
    has_draft = report.editable and _is_member(request, version)
    before_this = [v for v in others if (v.report.period_end, v.number) < (report.period_end, version.number)]
    other = among(others, request.GET.get("with")) or next(iter(before_this or others), None)
    context: dict[str, Any] = {
        "version": version,
        "others": others,
        "has_draft": has_draft,
        "trail": version_trail(request, version),
    }
    if has_draft and (request.GET.get("with") == "draft" or other is None):
        try:
            context |= _compared(Filing.sealed(version), Filing.current(report))
        except Refused as error:
            messages.error(request, str(error))
    elif other is not None:
        pair = (other, version) if other in before_this else (version, other)
        context |= {**_compared(*map(Filing.sealed, pair)), "other": other}
    return render(request, "versions/compare.html", context)


def _compared(before: Filing, after: Filing) -> dict[str, Any]:
    return {"before": before, "after": after, **before.changes_to(after)}


def export(request: Request, pk: UUID, kind: str) -> HttpResponseBase:
    version = visible(request, Version, pk)
    if kind == "bundle":
        return downloads.bundle(version)
    if kind not in downloads.EXPORTS:
        raise Http404
    return downloads.export(Filing.sealed(version), kind)


def file(request: Request, pk: UUID, sha256: str) -> HttpResponseBase:
    return downloads.sealed_file(visible(request, Version, pk), sha256)
