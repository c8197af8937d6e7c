"""The form for a facility's licence limits."""

from uuid import UUID

from django.http import HttpResponse
from django.urls import reverse

from calculations.document.limits import KINDS, Limit
from calculations.inputs import ProductKey
from calculations.inputs.form_hints import SourceId
from reporting.documents import limits_of, products_of
from reporting.forms.generated import InputsForm, Offers, controls_for
from reporting.forms.records import LimitForm
from reporting.models import Facility, LicenceLimit, Report, Source
from reporting.services.limits import save_limit
from reporting.views.common import Request, among, delete_page, edit_page, own, posted

_ABOUT, _AMOUNT = ["source", "substance", "medium"], [*KINDS, "product"]
# The form's headings, each with its inputs.
_SECTIONS = {
    "What the limit covers": _ABOUT,
    "The amount allowed (fill in one)": _AMOUNT,
    "How it applies (only if the licence says)": [name for name in Limit.model_fields if name not in _ABOUT + _AMOUNT],
}


def create(request: Request, pk: UUID) -> HttpResponse:
    return _page(request, LicenceLimit(facility=own(request, Facility, pk), inputs={}))


def edit(request: Request, pk: UUID) -> HttpResponse:
    return _page(request, own(request, LicenceLimit, pk))


def _page(request: Request, limit: LicenceLimit) -> HttpResponse:
    facility, form = limit.facility, LimitForm(posted(request), limit)
    sources = Source.objects.filter(report__facility=facility).order_by("report__period_end", "position")
    offers: Offers = {
        SourceId: list({key: name or key for key, name in sources.values_list("key", "name")}.items()),
        ProductKey: [key for report in facility.reports.all() for key in products_of(report)],
    }
    names = [name for name in Limit.model_fields if name != "id"]
    form.inputs = inputs = InputsForm(controls_for(Limit, names, offers), posted(request), limit.inputs)

    def save() -> None:
        values = {**form.values, "inputs": inputs.values}
        save_limit(actor=request.user, limit=limit, values=values, revision=form.revision)

    report = among(facility.reports.all(), request.GET.get("report"))
    then = reverse("report-analysis", args=[report.pk, "limits"]) if report else facility.get_absolute_url()
    lead = "Copy one limit from the licence. If the licence changes, give the old limit a last day and add a new limit."
    page = {"lead": lead, "delete": "limit-delete", "sections": _SECTIONS}
    return edit_page(request, limit, form, save, then=then, template="analysis/limit_form.html", **page)


def delete(request: Request, pk: UUID) -> HttpResponse:
    limit = own(request, LicenceLimit, pk)
    drafts = limit.facility.reports.filter(status__in=Report.EDITABLE)
    effects = [
        f"{report} will no longer be checked against this limit." for report in drafts if limit in limits_of(report)
    ]
    return delete_page(request, limit, limit.facility.get_absolute_url(), effects=effects)
