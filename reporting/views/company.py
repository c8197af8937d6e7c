"""The company's view: all of an organisation's sites on one page, and as a workbook."""

from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils import timezone

from factors.substances import NPI, SUBSTANCES
from reporting.exports.company import company_workbook
from reporting.models import Organisation
from reporting.results.company import Company, reports_of
from reporting.services.figures import catch_up
from reporting.views.common import Request, own, trail

ROWS_A_PAGE = 25


def _company(request: Request, pk: UUID) -> Company:
    organisation, year = own(request, Organisation, pk), request.GET.get("year", "")
    catch_up(reports_of(request.user, organisation))
    chosen = int(year) if len(year) == 4 and year.isdecimal() and int(year) >= 1970 else None
    company = Company(request.user, organisation, timezone.localdate(), chosen)
    if (product := request.GET.get("product", "")) in company.products:
        company.product = product
    return company


def page(request: Request, pk: UUID) -> HttpResponse:
    company = _company(request, pk)
    rows = {row.substance: row for row in company.substances}
    widest = max(
        rows.values(),
        key=lambda row: (row.total.sites, SUBSTANCES[row.substance].group == NPI, row.total.kg or 0),
        default=None,
    )
    chosen = rows.get(request.GET.get("substance", ""), widest)
    sites = Paginator(company.site_ids, ROWS_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "company": company,
        "coverage": company.coverage[-1],
        "chosen": chosen,
        "trend": list(zip(chosen.trend, company.coverage, strict=True)) if chosen else [],
        "page": sites,
        "sites": [company.site(key) for key in sites],
        "risks": Paginator(company.risks, ROWS_A_PAGE).get_page(request.GET.get("risks")),
        "trail": trail(company.organisation),
    }
    return render(request, "organisations/company.html", context)


def workbook(request: Request, pk: UUID) -> HttpResponseBase:
    return company_workbook(_company(request, pk))
