"""Suggests sources for the reportable substances that have no estimate, and fills in their forms."""

import re
from typing import Any

from django.http import QueryDict

from calculations.core import finding_kinds
from calculations.core.result import Result
from calculations.document.totals import series_in
from calculations.industries import INDUSTRIES, product_name
from calculations.npi.thresholds import NUTRIENTS
from calculations.studies.plain_amounts import with_totals
from factors.fuels import fuel_name
from factors.library import FUEL_LIBRARY, Factor
from factors.models import InstalledLibrary, Operation
from factors.numbers import rounded
from factors.substances import SUBSTANCES, label
from factors.units import MASS, Quantity, parse_quantity, parse_unit
from reporting.guidance.fitting_operations import Works, usual_equipment
from reporting.method_lookup import declaration_method, factor_method, method_named
from reporting.models import Report, Source
from reporting.services.calculation import current_run


def _made_by_burning_fuel(report: Report) -> str:
    """Name a product of the report whose own process burns fuel, as an ammonia reformer does. It may be empty."""
    made = with_totals(report.inputs).get("production", {})
    return next(
        (product_name(each.product.key) for each in INDUSTRIES if each.burns_fuel and each.product.key in made), ""
    )


def _fuels_of(report: Report) -> list[dict[str, str]]:
    """List the fuels that are entered for the year or by the month. One that has a series also has its `link`."""
    series = [(each, whole) for each in series_in(report.inputs) if each.fuel and (whole := each.summed({}))]
    by_month = [
        {"fuel": each.counts_as, "amount": whole.plain.written, "link": whole.written} for each, whole in series
    ]
    return [*report.inputs.get("fuels", []), *by_month]


def without_estimate(result: Result) -> list[str]:
    """List the reportable substances that have neither an estimate nor a reason for the lack of one."""
    return [f.substance for f in result.findings if f.code == finding_kinds.REPORTABLE_NOT_ESTIMATED.code]


def for_what_is_due(report: Report, result: Result) -> dict[str, Any]:
    """Suggest factors for each substance with no estimate and each listed fuel, and list possible zeros."""
    works, missing = Works.of(report), without_estimate(result)
    offers = {
        key: {each.path: f"{each.name} ({each.library})" for each in operations}
        for key, operations in works.suggestions(missing).items()
    }
    burning_counts = any(each.tripped and each.category.startswith("2") for each in result.thresholds)
    is_wanted = any(f.code == finding_kinds.FUEL_WITHOUT_SOURCE.code for f in result.findings)
    listed = _fuels_of(report) if is_wanted or (missing and burning_counts) else []
    fuels = [
        (number, fuel_name(fuel["fuel"]), fuel["amount"], equipment)
        for number, fuel in enumerate(listed)
        if (equipment := usual_equipment(fuel["fuel"]))
        and parse_quantity(fuel["amount"]).value
        and not works.estimates(fuel["fuel"])
    ]
    # Zeros are offered together only once the fuel's own factors have been taken, or there are none.
    zeros = [] if fuels else [key for key in offers if key not in NUTRIENTS]
    return {
        "offers": offers,
        "fuel_offers": fuels,
        "zeros": zeros,
        "made_by_burning_fuel": _made_by_burning_fuel(report),
        "factor_method": factor_method().key(),
        "declaration_method": declaration_method().key(),
    }


def fill_in(source: Source, query: QueryDict) -> dict[str, Any]:
    """Give a new source the inputs of the chosen suggestion, and return its form's other initial values."""
    due, path = [key for key in query.getlist("substance") if key in SUBSTANCES], query.get("factors", "")
    method = method_named(source.method)
    listed = {str(number): item for number, item in enumerate(_fuels_of(source.report))}
    fuel = listed.get(query.get("fuel", "")) if method.takes_factors else None
    operation = Operation.objects.named(path) if path and method.takes_factors else None
    # Where a source already burns the fuel, a second one must estimate only what the first lacks.
    if operation and operation.fuel and (fuel or not due or not Works.of(source.report).estimates(operation.fuel)):
        return _burner(source, operation, fuel)
    if fuel:
        source.inputs = {"fuel": fuel["fuel"], **_listed_activity(source.report, fuel, [])}
    if not due:
        return {}
    source.inputs = method.inputs_to_estimate(due, path or None)
    name = ", ".join(map(label, due)) if len(due) < 4 else "Reportable substances"
    return {"name": name, **({"destination": "water"} if set(due) <= set(NUTRIENTS) else {})}


def _burner(source: Source, operation: Operation, fuel: dict[str, str] | None) -> dict[str, Any]:
    """Fill in a source that burns a fuel. Propose a new process unit only if no other source may be this burner."""
    report, named = source.report, usual_equipment(fuel["fuel"] if fuel else operation.fuel).get(operation.path)
    name = re.split(r" (?:of|over|under|or) | \(", named or operation.name)[0]
    source.inputs = {"factors": operation.path}
    if fuel:
        source.inputs |= _listed_activity(report, fuel, InstalledLibrary().operation(operation.path))
        source.inputs |= {"fuel": fuel["fuel"]} if fuel["fuel"] != operation.fuel else {}
    if twin := report.sources.filter(inputs__factors=operation.path, cross_checks=None).first():
        return {"name": name, "process_unit": twin.process_unit}
    result = current_run(report).outcome
    if result is None or any(line.substance == "nox" or "co2_kind" in line.details for line in result.lines):
        return {"name": name}
    unit = report.facility.process_units.filter(name__iexact=name).first()
    return {"name": name, **({"process_unit": unit} if unit else {"new_unit": name})}


def _listed_activity(report: Report, fuel: dict[str, str], cells: list[Factor]) -> dict[str, str]:
    """Take a listed fuel as the activity. Where the process itself burns fuel, only the officer knows the share."""
    return (
        {} if _made_by_burning_fuel(report) else {"activity": fuel.get("link") or _as_activity(fuel["amount"], cells)}
    )


def _as_activity(listed: str, cells: list[Factor]) -> str:
    """Convert a listed mass of fuel to a volume, if no factor is per mass and the density is known."""
    amount, per_fuel = parse_quantity(listed), [cell for cell in cells if cell.fuel and cell.value]
    if amount.unit.dimension != MASS or not per_fuel or any(parse_unit(cell.unit).per == MASS for cell in per_fuel):
        return listed
    properties = InstalledLibrary().operation(f"{FUEL_LIBRARY}/{per_fuel[0].fuel}")
    density = next((found.quantity for found in properties if found.variant == "density" and found.value), None)
    if density is None or not density.value:
        return listed
    mass_unit, unit = density.unit.parts
    return Quantity.of(rounded(amount.to(mass_unit) / density.value, 6), unit).written
