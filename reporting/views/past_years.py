"""A facility's imported years: the import with its preview, and each year's page."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from calculations.industries import product_name
from calculations.readers.history.places import PLACES
from factors.substances import label
from reporting.models import Facility, PastYear
from reporting.services import past_years
from reporting.services.history_files import origin_of
from reporting.views.common import Request, delete_page, own, submitted, trail
from reporting.views.history_files import file_form, preview_token, previewed


def import_years(request: Request, pk: UUID) -> HttpResponse:
    facility, form = own(request, Facility, pk), file_form(request)
    acting: dict[str, Any] = {"actor": request.user, "facility": facility}
    history = previewed(
        form, lambda: past_years.read_years(**acting, file=form.cleaned_data["file"], said=form.cleaned_data)
    )
    context = {"form": form, "history": history, "trail": trail(facility), "back": facility.get_absolute_url()}
    if history:
        form.offer_sites(history.sites)
        plan = past_years.plan_years(facility, history)
        token = preview_token(form, [[year.period, year.outcome] for year in plan])
        periods = [year.period for year in plan if year.outcome != past_years.REFUSED]
        if request.POST.get("confirm") == token and submitted(
            form,
            lambda: past_years.import_years(**acting, history=history, origin=origin_of(form.cleaned_data["file"])),
        ):
            messages.success(request, f"Imported {', '.join(periods)} as history.")
            return redirect(f"{facility.get_absolute_url()}#past-years")
        context |= {"plan": plan, "token": token, "importable": len(periods), "changed": "confirm" in request.POST}
    return render(request, "past_years/import.html", context)


def detail(request: Request, pk: UUID) -> HttpResponse:
    year = get_object_or_404(past_years.with_status(PastYear.objects.visible_to(request.user)), pk=pk)
    is_member = bool(request.user.role_in(year.facility.organisation))
    context = {
        "year": year,
        "is_member": is_member,
        "trail": trail(year) if is_member else [],
        "totals": sorted((label(row["substance"]), PLACES[row["destination"]], row["kg"]) for row in year.totals),
        "made": [(product_name(product), tonnes) for product, tonnes in year.tonnes.items()],
    }
    return render(request, "past_years/detail.html", context)


def delete(request: Request, pk: UUID) -> HttpResponse:
    year = own(request, PastYear, pk)
    effects = ["The year leaves the trends and the year-on-year check. If its report has fallen due, it is owed again."]
    return delete_page(request, year, year.facility.get_absolute_url(), effects=effects)
