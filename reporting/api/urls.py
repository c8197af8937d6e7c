"""The routes under /api/v1/. They are kept for good."""

from typing import Any

from csp.decorators import csp_update
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import path, re_path
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.routers import SimpleRouter

from calculations.core.errors import Problem
from calculations.formats.schema import document_schema_text
from reporting.api import errors
from reporting.api.views import (
    cited_factors,
    estimates,
    facilities,
    factor_imports,
    history,
    operations,
    reference,
    report_parts,
    reports,
    review,
    sector,
    uploads,
)

RESOURCES: dict[str, Any] = {
    "organisations": facilities.Organisations,
    "members": facilities.Members,
    "invitations": facilities.Invitations,
    "facilities": facilities.Facilities,
    "process-units": facilities.ProcessUnits,
    "control-devices": facilities.ControlDevices,
    "equipment-counts": facilities.EquipmentCounts,
    "stack-tests": facilities.StackTests,
    "tanks": facilities.Tanks,
    "release-points": facilities.ReleasePoints,
    "limits": facilities.Limits,
    "site-factors": facilities.SiteFactors,
    "cited-factors": cited_factors.CitedFactors,
    "changes": facilities.Changes,
    "reports": reports.Reports,
    "reports/<uuid:report_id>/sources": report_parts.Sources,
    "reports/<uuid:report_id>/attachments": report_parts.Attachments,
    "reports/<uuid:report_id>/uploads": uploads.Uploads,
    "reports/<uuid:report_id>/findings": report_parts.Findings,
    "reports/<uuid:report_id>/versions": review.Versions,
    "reports/<uuid:report_id>/comments": review.Comments,
    "reports/<uuid:report_id>/notes": review.Notes,
    "sector": sector.Sector,
    "unreported-plants": sector.UnreportedPlants,
    "published-years": history.PublishedYears,
    "published-year-imports": history.PublishedYearImports,
    "past-years": history.PastYears,
    "past-year-imports": history.PastYearImports,
    "estimates": estimates.Estimates,
    "factors": reference.Factors,
    "operations": operations.Operations,
    "factor-imports": uploads.FactorImports,
    "factor-import-jobs": factor_imports.FactorImportJobs,
    "substances": reference.Substances,
    "destinations": reference.Destinations,
    "anzsic-classes": reference.AnzsicClasses,
    "units": reference.Units,
    "methods": reference.Methods,
}

router = SimpleRouter(use_regex_path=False)
for prefix, resource in RESOURCES.items():
    router.register(prefix, resource, basename=f"api-{prefix.rpartition('/')[2]}")


@login_not_required
@require_safe
def document_schema(request: HttpRequest) -> HttpResponse:
    return HttpResponse(document_schema_text(), content_type="application/schema+json")


@login_not_required
@csrf_exempt
def not_found(request: HttpRequest) -> JsonResponse:
    message = f"{errors.NOT_FOUND} Every route ends in a slash, and /api/v1/docs/ lists them."
    return JsonResponse(errors.body([Problem(None, "", message, "not-found")]), status=404)


_PUBLIC: dict[str, Any] = {
    "authentication_classes": [],
    "throttle_classes": [],
    "content_negotiation_class": DefaultContentNegotiation,
}

# The browsable docs set styles inline. They still run no inline script.
_with_styles = csp_update({"style-src": ["'self'", "'unsafe-inline'"]})

urlpatterns = [
    *router.urls,
    path("schema/", SpectacularAPIView.as_view(**_PUBLIC), name="api-schema"),
    path("schema/document/", document_schema, name="api-document-schema"),
    path("docs/", _with_styles(SpectacularSwaggerSplitView.as_view(url_name="api-schema", **_PUBLIC)), name="api-docs"),
    re_path("", not_found, name="api-not-found"),
]
