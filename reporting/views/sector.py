"""The regulator's sector inventory, and the form for a plant that did not report."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse

from calculations.industries import product_name
from calculations.inputs import ProductKey
from reporting.exports.sector import sector_csv
from reporting.forms.records import UnreportedPlantForm
from reporting.models import UnreportedPlant
from reporting.models.sector import DEFAULT_PRODUCT
from reporting.results.charts import trend_chart
from reporting.results.sector import Inventory
from reporting.results.sector_figures import measure_name
from reporting.services.access import require_any_regulator
from reporting.services.unreported import delete_plant, save_plant
from reporting.views.common import Request, delete_page, edit_page, posted, visible


def _chosen(request: Request, name: str, choices: list[Any], default: Any) -> Any:
    return next((choice for choice in choices if str(choice) == request.GET.get(name)), default)


def _product(request: Request, default: str) -> str:
    try:
        return ProductKey().check(request.GET.get("product", ""))
    except ValueError:
        return default


def inventory(request: Request) -> HttpResponse:
    require_any_regulator(request.user)
    found = Inventory(request.user)
    product = _product(request, found.usual_product)
    measure = _chosen(request, "measure", found.measures, found.usual_measure(product))
    year = _chosen(request, "year", found.years, max(found.reported or found.published or found.years, default=None))
    trend = [found.year(ending, measure, product) for ending in found.years]
    chosen = next((item for item in trend if item.year == year), None)
    context = {
        "years": found.years[::-1],
        "measures": {key: measure_name(key) for key in found.measures},
        "products": {key: product_name(key) for key in [*found.products, product]},
        "measure": measure,
        "product": product,
        "trend": trend,
        "chart": trend_chart(trend),
        "chosen": chosen,
        "page": Paginator(chosen.rows if chosen else [], 100).get_page(request.GET.get("page")),
        "totals": [found.year(year, key, product) for key in found.measures],
        "plants": [(plant, found.is_replaced(plant), found.published_figures(plant)) for plant in found.plants],
        "published": {ending: each.year for ending, each in found.published.items()},
    }
    return render(request, "sector/inventory.html", context)


def download(request: Request) -> HttpResponse:
    require_any_regulator(request.user)
    return sector_csv(request.user, _product(request, DEFAULT_PRODUCT))


def create_plant(request: Request) -> HttpResponse:
    require_any_regulator(request.user)
    return _plant_page(request, UnreportedPlant(jurisdiction=request.user.jurisdiction))


def edit_plant(request: Request, pk: UUID) -> HttpResponse:
    return _plant_page(request, visible(request, UnreportedPlant, pk))


def _plant_page(request: Request, plant: UnreportedPlant) -> HttpResponse:
    found, above = Inventory(request.user), reverse("sector")
    if plant._state.adding:
        plant.product = _product(request, found.usual_product)
    form = UnreportedPlantForm(posted(request), plant, found.products)

    def save() -> None:
        save_plant(actor=request.user, plant=plant, values=form.values, revision=form.revision)

    lead = "We multiply the plant's production by the mean kg per tonne in that year's accepted reports of the product."
    lead += " Enter the whole year's production, even if the plant has reported part of the year."
    trail = [("Sector inventory", above)]
    return edit_page(request, plant, form, save, then=above, lead=lead, trail=trail, delete="unreported-delete")


def remove_plant(request: Request, pk: UUID) -> HttpResponse:
    return delete_page(
        request,
        visible(request, UnreportedPlant, pk),
        reverse("sector"),
        delete_plant,
        ["The plant's estimate will be removed from the sector inventory."],
    )
