"""Scope 2 greenhouse gases: those that power stations emit to make the electricity that a facility buys."""

from math import isclose

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.errors import InputError
from calculations.core.findings import register
from calculations.core.result import WARNING, Assessment
from calculations.document import Document
from calculations.document.electricity import GRIDS, Electricity, Grid
from calculations.equations.editions import PUBLICATION, use_edition
from calculations.working import Working

SCOPE_2 = "scope2_co2e_t"
KG_PER_T, KWH_PER_MWH = 1000, 1000
UNIT_MISTAKE_WITHIN = 0.3
GRID_FIELD = "electricity.grid"
GRID_MISSING = register(
    "grid-missing", WARNING, "A monthly series gives the electricity bought, and no grid is chosen."
)


def scope2_co2e_t(bought_kwh: float, factor_kg_kwh: float) -> float:
    """Calculate the CO2-e of bought electricity, by the location-based method.

    >>> scope2_co2e_t(1_000_000, 0.73)
    730.0
    """
    return bought_kwh * factor_kg_kwh / KG_PER_T


def scope2(context: Context, document: Document) -> list[Assessment]:
    """Return the scope 2 indicator, or nothing if no electricity bought is entered. It has no line in any total."""
    electricity, working = document.electricity, Working(context)
    if electricity.bought is None:
        return []
    if electricity.grid is None:  # a yearly figure cannot be entered without its grid, but a monthly series can
        message = (
            "The monthly sheet has electricity bought, and no grid is chosen, so the report has no scope 2 figure. "
            "Choose the grid that supplied the electricity."
        )
        context.add_finding(GRID_MISSING, message, field=GRID_FIELD)
        return []
    grid = GRIDS[electricity.grid]
    _check_grid(context, grid, (document.facility.jurisdiction or "").upper())
    _check_units(context, electricity)
    bought_kwh = working.given("Electricity bought", electricity.bought, "kWh")
    edition = use_edition(working, f"nga-electricity/{grid.operation}", GRID_FIELD)
    if (cell := edition.factors.get(("", "scope-2"))) is None:
        raise InputError(GRID_FIELD, "The library has no scope 2 factor for this grid. Ask an administrator.")
    factor = working.factor("Scope 2 factor", cell, GRID_FIELD, "kg/kWh")
    working.note(
        "Scope",
        "Power stations emit these gases, so they are not added to the facility's own CO₂-e (scope 1). The factor is "
        "the grid's average, and is published as CO₂-e, so the choice of warming potentials does not change it.",
    )
    tonnes = working.calculate("Scope 2 CO₂-e", scope2_co2e_t(bought_kwh, factor), "t", PUBLICATION)
    title = "Scope 2 CO₂-e of bought electricity, not added to scope 1"
    details = {"grid": electricity.grid, "edition": edition.year}
    return [Assessment(SCOPE_2, title, {SCOPE_2: tonnes}, working.steps, details=details)]


def _check_grid(context: Context, grid: Grid, jurisdiction: str) -> None:
    own = [each.label for each in GRIDS.values() if jurisdiction in each.jurisdictions]
    if own and jurisdiction not in grid.jurisdictions:
        message = (
            f"The facility is in {jurisdiction}, but the grid for its electricity is “{grid.label}”. Choose the grid "
            "that supplies the facility, or explain why this one is right."
        )
        context.add_finding(finding_kinds.OTHER_GRID, message, field=GRID_FIELD)


def _check_units(context: Context, electricity: Electricity) -> None:
    """Warn if the electricity bought and the electricity used are about 1,000 times apart."""
    less, more = sorted(amount.to("kWh") if amount else 0 for amount in (electricity.bought, electricity.used))
    if less and isclose(more / less, KWH_PER_MWH, rel_tol=UNIT_MISTAKE_WITHIN):
        message = (
            f"The electricity bought, {electricity.bought}, and the electricity used, {electricity.used}, are about "
            "1,000 times apart, as if kWh and MWh were mixed up. Correct the unit, or explain why both are right."
        )
        context.add_finding(finding_kinds.UNIT_SLIP, message, field="electricity.bought")
