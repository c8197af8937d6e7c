"""Molecular weights, and conversions between species, such as from phosphate to phosphorus."""

from collections.abc import Iterable

from calculations.core.errors import InputError
from calculations.working import Working
from factors.substances import AMMONIA_AS_N, label

AMMONIA_KG_KMOL = 17.031
NITROGEN_KG_KMOL = 14.007
NITROGEN_IN_AMMONIA = NITROGEN_KG_KMOL / AMMONIA_KG_KMOL

# The mass of each species that holds a kilomole of the element, from standard atomic weights.
_NITROGEN = {"N": NITROGEN_KG_KMOL, "NH3": AMMONIA_KG_KMOL, "NH4": 18.039, "NO2": 46.005, "NO3": 62.004}
_PHOSPHORUS = {"P": 30.974, "PO4": 94.971, "P2O5": 70.9715}
_SULFUR = {"S": 32.06, "H2S": 34.076}
SPECIES_KG_KMOL = {**_NITROGEN, **_PHOSPHORUS, **_SULFUR}
# For each substance, the species that it is reported as, and those that a laboratory may express it as.
EXPRESSED = {
    "ammonia": ("NH3", _NITROGEN),
    "total-nitrogen": ("N", _NITROGEN),
    "total-phosphorus": ("P", _PHOSPHORUS),
    "hydrogen-sulfide": ("H2S", _SULFUR),
}


def species_ratio(substance: str, species: str) -> float:
    """Return the multiplier that converts a result expressed as `species` to the substance as it is reported.

    >>> round(species_ratio("total-phosphorus", "PO4"), 4)
    0.3261
    """
    own, weights = EXPRESSED[substance]
    return weights[own] / weights[species]


def converted(substance: str, species: str, value: float) -> float:
    """Convert a result that is expressed as `species` to the substance as it is reported.

    >>> round(converted("total-phosphorus", "PO4", 3), 2)
    0.98
    """
    own, weights = EXPRESSED[substance]
    return value * weights[own] / weights[species]


def molecular_weight(working: Working, substance: str, given: float | None, field: str) -> float:
    """Return the molecular weight that was entered, or else the substance's standard one."""
    if given is not None:
        return working.value("Molecular weight, as entered", given, "kg/kmol")
    if (known := working.context.substances[substance].molecular_weight) is None:
        raise InputError(
            field, f"{label(substance)} has no single molecular weight. Enter the molecular weight that applies."
        )
    why = "Oxides of nitrogen are counted as NO₂." if substance == "nox" else "From standard atomic weights."
    return working.default("Molecular weight", known, "kg/kmol", why)


def reported_as(analyte: str) -> str:
    """Return the substance that an analyte is reported as. Ammonia as nitrogen is reported as ammonia."""
    return "ammonia" if analyte == AMMONIA_AS_N else analyte


def by_substance(analytes: Iterable[str], field: str) -> dict[str, str]:
    """Map each substance to the one analyte that measures it."""
    found: dict[str, str] = {}
    for analyte in analytes:
        if (substance := reported_as(analyte)) in found:
            raise InputError(field, f"{label(substance)} is given twice. Keep one result.")
        found[substance] = analyte
    return found


def as_substance(working: Working, title: str, analyte: str, value: float, unit: str) -> float:
    """Turn a mass of ammonia's nitrogen into a mass of ammonia. Other analytes are unchanged."""
    if analyte != AMMONIA_AS_N:
        return value
    return working.calculate(f"{title}, as ammonia", converted("ammonia", "N", value), unit)


def from_species(working: Working, title: str, substance: str, species: str, value: float, unit: str) -> float:
    """Turn a result that is expressed as another species, such as PO4, into the one that is reported."""
    return working.calculate(f"{title}, as {EXPRESSED[substance][0]}", converted(substance, species, value), unit)
