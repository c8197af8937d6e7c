"""The regulator's published years: loading one with a preview, and matching its facilities to registered ones."""

from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from reporting.forms.history_files import MatchForm
from reporting.models import Facility, PublishedYear
from reporting.results.sector_published import published_years, substance_totals
from reporting.results.sector_reports import AcceptedReports
from reporting.services import published_years as services
from reporting.services.access import require_any_regulator
from reporting.views.common import Request, delete_page, posted, submitted, visible
from reporting.views.history_files import file_form, preview_token, previewed


def load(request: Request) -> HttpResponse:
    require_any_regulator(request.user)
    form, above = file_form(request), reverse("sector")
    loading = previewed(
        form,
        lambda: services.read_published_year(
            actor=request.user, file=form.cleaned_data["file"], said=form.cleaned_data
        ),
    )
    context = {"form": form, "trail": [("Sector inventory", above)], "back": above}
    if loading:
        token = preview_token(form, loading.replaces)
        if request.POST.get("confirm") == token and submitted(
            form, lambda: services.load_published_year(actor=request.user, loading=loading)
        ):
            messages.success(request, f"Loaded {loading.year.period} as published history.")
            return redirect(loading.year)
        context |= {
            "loading": loading,
            "history": loading.history,
            "token": token,
            "changed": "confirm" in request.POST,
        }
    return render(request, "sector/load_published.html", context)


def detail(request: Request, pk: UUID) -> HttpResponse:
    year = visible(request, PublishedYear, pk)
    published = published_years(request.user, year.year)[year.year]
    registered = Facility.objects.visible_to(request.user).filter(jurisdiction=year.jurisdiction)
    form = MatchForm(posted(request), registered, published.facilities)

    def match() -> None:
        facility = form.cleaned_data["facility"]
        services.match_facility(actor=request.user, year=year, facility=facility, published_id=form.chosen_id)

    if submitted(form, match):
        messages.success(request, f"Saved the match of “{form.cleaned_data['facility']}”.")
        return redirect(f"{year.get_absolute_url()}#matches")
    reported, matches = AcceptedReports(request.user, year.year).by_year.get(year.year, {}), published.matches
    rows = [
        (facility, facility.pk in reported, matches.get(facility.pk))
        for facility in published.registered
        if facility.pk in reported or facility.pk in matches
    ]
    context = {
        "year": year,
        "form": form,
        "count": len(published.facilities),
        "totals": substance_totals(published.facilities),
        "page": Paginator(sorted(rows, key=lambda row: row[2] is not None), 100).get_page(request.GET.get("page")),
        "trail": [("Sector inventory", reverse("sector"))],
    }
    return render(request, "sector/published.html", context)


def remove(request: Request, pk: UUID) -> HttpResponse:
    effects = ["Its figures leave the sector inventory and the comparisons with peers. No report changes."]
    year = visible(request, PublishedYear, pk)
    return delete_page(request, year, reverse("sector"), services.delete_published_year, effects)
