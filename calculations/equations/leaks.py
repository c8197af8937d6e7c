"""Types of leaking equipment, and the row of the NPI urea manual's leak tables that applies to each type."""

from typing import Annotated, Any

from calculations.core.errors import InputError
from calculations.core.expressions import named
from calculations.inputs import Choice
from calculations.working import Working
from factors.library import Factor

TYPES = {
    "valve": "Valve",
    "pump-seal": "Pump seal",
    "compressor-seal": "Compressor seal",
    "relief-valve": "Pressure relief valve",
    "agitator-seal": "Agitator seal",
    "connector": "Connector",
    "open-ended-line": "Open-ended line",
    "sampling-connection": "Sampling connection",
}
SERVICES = {"gas": "Gas", "light-liquid": "Light liquid", "heavy-liquid": "Heavy liquid"}

EquipmentType = Annotated[str, Choice(TYPES)]
Service = Annotated[str, Choice(SERVICES)]

LIBRARY = "erg-leaks"
_PUMP = "pump-seal-light-liquid"
_ANY_SERVICE = {"connector", "open-ended-line", "sampling-connection"}


def correlated_rate_kg_h(coefficient: float, exponent: float, screening_ppmv: Any) -> Any:
    """Calculate a leak rate from a screening value (NPI urea manual, Table 6).

    >>> f"{correlated_rate_kg_h(1.90e-5, 0.824, 20):.2e}"
    '2.24e-04'
    """
    return coefficient * screening_ppmv**exponent


def describe(kind: str, service: str) -> str:
    """Name an equipment type and service, such as "Valve, light liquid"."""
    return f"{TYPES[kind]}, {SERVICES[service].lower()}"


def average_row(kind: str, service: str) -> str:
    """Return the equipment's row in Table 7. Under note a, agitator seals use the pump seal's factor."""
    if kind == "agitator-seal":
        return _PUMP
    return kind if kind in _ANY_SERVICE else f"{kind}-{service}"


def correlation_row(kind: str, service: str) -> str:
    """Return the equipment's row in Table 6.

    Under note b, other seals and relief valves use the pump seal's figures.
    """
    if kind in {"compressor-seal", "relief-valve", "agitator-seal"} or (kind, service) == ("pump-seal", "heavy-liquid"):
        return _PUMP
    return average_row(kind, service)


def leak_factors(working: Working, row: str) -> dict[str, Factor]:
    """Return the factors in one row of the leak tables, by variant."""
    return {factor.variant: factor for factor in working.context.operation(f"{LIBRARY}/{row}")}


def leak_rate_kg_h(working: Working, title: str, factor: Factor, field: str) -> float:
    """Return a table's leak rate in kg/h, and cite the factor the first time that it is used."""
    if factor.key not in working.factors:
        working.factor(title, factor, field)
    return named(factor.quantity.to("kg/h"), title, "kg/h")


def average_rate_kg_h(working: Working, kind: str, service: str, field: str) -> float:
    """Return the average leak rate for an equipment type and service, or raise `InputError` if there is none."""
    factor = leak_factors(working, average_row(kind, service)).get("average")
    if factor is None:
        message = f"The leak tables have no factor for this: {describe(kind, service).lower()}. Check the service."
        raise InputError(field, message)
    return leak_rate_kg_h(working, "Average leak rate", factor, field)
