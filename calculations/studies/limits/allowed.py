"""The amount that a licence limit allows, in the unit in which it is compared."""

from calculations.core.citations import EPA_1981, cite
from calculations.core.errors import InputError
from calculations.document.limits import Limit
from calculations.document.process_weight import RULE_NAMES, allowed_lb_h
from calculations.equations.chemistry import molecular_weight
from calculations.equations.stack_gas import MOLAR_VOLUME_M3_KMOL
from calculations.working import Working
from factors.units import BY_VOLUME, Quantity

# Each unit in which limits are compared, and that unit's suffix in a figure's name.
SUFFIXES = {"kg/h": "kg_h", "kg": "kg", "kg/t": "kg_t", "mg/Nm3": "mg_nm3", "mg/L": "mg_l", "%": "pct"}


def allowance(working: Working, limit: Limit) -> tuple[float, str]:
    """Return the amount that a limit allows and its unit, for comparing with a figure whose oxygen is unknown."""
    if limit.reference_oxygen:
        raise InputError("", "the limit is at a reference oxygen level, and the gas's oxygen is unknown")
    return allowed_amount(working, limit), limit.measured.unit


def allowed_amount(working: Working, limit: Limit) -> float:
    """Return the amount that a limit allows, in the terms of `limit.measured`."""
    if limit.process_weight:
        rule = limit.process_weight.rule
        weight = working.given("Process weight, P", limit.process_weight.rate, "short_ton/h")
        pounds = working.calculate(
            f"{RULE_NAMES[rule]}'s rule, as of 1980", allowed_lb_h(rule, weight), "lb/h", cite(EPA_1981, "Table 5-4")
        )
        return working.given("Allowed", Quantity.of(pounds, "lb/h"), "kg/h")
    given: Quantity = getattr(limit, limit.kind)
    if given.unit.dimension == BY_VOLUME:
        ppmv = working.given("Allowed", given, "ppmv")
        weight = molecular_weight(working, limit.substance or "", None, "")
        return working.calculate("Allowed", ppmv * weight / MOLAR_VOLUME_M3_KMOL, "mg/Nm3")
    return working.given("Allowed", given, limit.measured.unit)
