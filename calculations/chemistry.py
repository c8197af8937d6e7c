"""Molecular weights, and results that are reported as another species."""

from collections.abc import Iterable

from calculations.errors import InputError
from calculations.working import Working
from factors.numbers import display
from factors.substances import AMMONIA_AS_N, SUBSTANCES, label

AMMONIA_KG_KMOL = 17.031
NITROGEN_KG_KMOL = 14.007
NITROGEN_IN_AMMONIA = NITROGEN_KG_KMOL / AMMONIA_KG_KMOL


def ammonia_in_urea_kg(urea_kg: float) -> float:
    """Two moles of ammonia, at 17, make one of urea, at 60 (NPI urea manual, Example 5).

    >>> round(ammonia_in_urea_kg(175_000_000))
    99166667
    """
    return urea_kg * 34 / 60


def molecular_weight(working: Working, substance: str, given: float | None, field: str) -> float:
    """The molecular weight that was entered, or else the substance's own."""
    if given is not None:
        return working.equation("Molecular weight, as entered", "", "", given, "kg/kmol")
    if (known := SUBSTANCES[substance].molecular_weight) is None:
        raise InputError(field, f"{label(substance)} has no single molecular weight. Give the one that applies.")
    why = "Oxides of nitrogen are counted as NO₂." if substance == "nox" else "From standard atomic weights."
    return working.default("Molecular weight", known, "kg/kmol", why)


def reported_as(analyte: str) -> str:
    return "ammonia" if analyte == AMMONIA_AS_N else analyte


def by_substance(analytes: Iterable[str], field: str) -> dict[str, str]:
    """Map each substance to the one analyte that measures it."""
    found: dict[str, str] = {}
    for analyte in analytes:
        if reported_as(analyte) in found:
            raise InputError(field, f"{label(reported_as(analyte))} is given twice. Keep one result.")
        found[reported_as(analyte)] = analyte
    return found


def as_substance(working: Working, title: str, analyte: str, value: float, unit: str) -> float:
    """Turn a mass of ammonia's nitrogen into a mass of ammonia. Other analytes are unchanged."""
    if analyte != AMMONIA_AS_N:
        return value
    ratio = f"{AMMONIA_KG_KMOL} / {NITROGEN_KG_KMOL}"
    ammonia = value * AMMONIA_KG_KMOL / NITROGEN_KG_KMOL
    return working.equation(f"{title}, as ammonia", f"NH₃ = N × {ratio}", f"{display(value)} × {ratio}", ammonia, unit)
