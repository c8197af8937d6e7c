"""What makes a factor usable. An administrator's entry must pass this, as the shipped tables do."""

import re
from collections.abc import Iterator

from factors.formulas import MAX_CHARACTERS, definitions_in, names_in
from factors.library import (
    CONTROLLED,
    FUEL_LIBRARY,
    NO_DATA,
    NOT_APPLICABLE,
    RATINGS,
    STATUSES,
    UNCONTROLLED,
    WITHDRAWN,
    Factor,
    Library,
)
from factors.meaning import FUEL_KEYS
from factors.numbers import parse_number
from factors.species import SPECIES
from factors.substances import SUBSTANCES
from factors.units import AREA, COUNT, ENERGY, GAS, LENGTH, MASS, TIME, VOLUME, parse_unit

KEY_PATTERN, KEY_ADVICE = r"^[a-z0-9]([a-z0-9.-]*[a-z0-9])?\Z", "Use lower-case letters, digits and hyphens."
LONGEST = {
    **{"library": 40, "operation": 80, "variant": 60, "operation_name": 200, "basis": 80, "unit": 30, "low": 30},
    **{"high": 30, "citation": 400, "value": MAX_CHARACTERS, "condition": MAX_CHARACTERS},
    **{"scc": 14, "material": 80, "product": 60, "controlled_by": 250, "applies_to": 250},
}


def faults(factor: Factor, library: Library) -> dict[str, str]:
    """Each faulty field with its message. `library` holds the factors that this one joins or replaces."""
    siblings = [other for other in library.operation(factor.path) if other.key != factor.key]
    former = next((other for other in library.operation(factor.path) if other.key == factor.key), None)
    like = former or next((other for other in siblings if _without_edition(other) == _without_edition(factor)), None)
    return dict([*_text_faults(factor), *_place_faults(factor, former, siblings), *value_faults(factor, like)])


def _without_edition(factor: Factor) -> tuple[str, str]:
    return factor.substance, re.sub(r"^\d{4}-", "", factor.variant)


def _text_faults(factor: Factor) -> Iterator[tuple[str, str]]:
    for name in ("library", "operation", "variant"):
        if not re.fullmatch(KEY_PATTERN, getattr(factor, name)):
            yield name, KEY_ADVICE
    for name, longest in LONGEST.items():
        if len(getattr(factor, name)) > longest:
            yield name, f"This is longer than the limit of {longest} characters. Shorten it."
    listed = {"status": [*STATUSES], "rating": ["", *RATINGS], "medium": ["", "air", "water"]}
    if factor.product and not re.fullmatch(r"[^\WA-Z_]+(-[^\WA-Z_]+)*", factor.product):
        yield "product", KEY_ADVICE
    for name, choices in (listed | {"fuel": ["", *FUEL_KEYS], "combustion": ["", "yes", "no"]}).items():
        if getattr(factor, name) not in choices:
            yield name, f"Use one of: {', '.join(filter(None, choices))}."
    if not factor.citation:
        yield "citation", "Give the publication, and the table in it."


def _formula_faults(factor: Factor) -> Iterator[tuple[str, str]]:
    if not factor.basis or factor.unit == "%" or (factor.is_formula and (factor.low or factor.high)):
        yield (
            "value",
            "Only a factor per amount of activity, such as kg/t, may have a formula or a condition. A formula cannot "
            "have a low and high range.",
        )
    if factor.is_formula and not re.search(r"(?<![\d.])[A-Za-z_]", factor.value):
        yield (
            "value",
            f"'{factor.value[:40]}' is not one number. Write it like 0.005 or 5e-3, and a range as low and high.",
        )
        return
    for name, text in (("value", factor.value if factor.is_formula else ""), ("condition", factor.condition)):
        try:
            undefined = (
                set(names_in(text, condition=name == "condition") if text else ())
                - definitions_in(factor.variables).keys()
            )
        except ValueError as error:
            yield name, str(error)
        else:
            if undefined:
                yield (
                    "variables",
                    f"Say what {', '.join(sorted(undefined))} is, as in CS=Coal sulfur content (weight %).",
                )


def _place_faults(factor: Factor, former: Factor | None, siblings: list[Factor]) -> Iterator[tuple[str, str]]:
    if (factor.substance or factor.basis) and factor.substance not in SUBSTANCES and factor.substance not in SPECIES:
        yield "substance", "Choose a substance from the list."
    if factor.basis and not factor.variant.startswith((CONTROLLED, UNCONTROLLED)):
        yield "variant", "Start with “uncontrolled” or “controlled”."
    is_second_basis = factor.basis and factor.material and all(other.basis for other in siblings)
    if siblings and factor.basis not in {other.basis for other in siblings} and not is_second_basis:
        yield (
            "basis",
            f"The operation's other factors have “{siblings[0].basis}”. Use the same, or a new operation. If this "
            "factor is per amount of something else, also give that material.",
        )
    elif not siblings and not former and not factor.basis and factor.library != FUEL_LIBRARY:
        yield "basis", "Say what the factor is counted per, such as “urea produced”."


def value_faults(factor: Factor, former: Factor | None) -> Iterator[tuple[str, str]]:
    """Yield each fault of a factor's value, range or unit. `former` is an earlier revision or edition of it."""
    if factor.status in (NO_DATA, NOT_APPLICABLE):
        if factor.value:
            yield "status", "A factor with this status is never used. Change the status, or clear the value."
        return
    if factor.status == WITHDRAWN and factor.is_formula:
        return  # it is never worked out
    if factor.is_formula or factor.condition:
        yield from _formula_faults(factor)
    numbers = {"value": 0.0}
    for name in () if factor.is_formula else ("value", "low", "high"):
        if name == "value" or getattr(factor, name):
            try:
                numbers[name] = parse_number(getattr(factor, name))
            except ValueError as error:
                yield name, str(error)
                return
    if min(numbers.values()) < 0 and factor.unit not in ("degC", "degF"):
        yield "value", "A factor cannot be negative."
    if len(numbers) == 2 or (len(numbers) == 3 and not numbers["low"] <= numbers["value"] <= numbers["high"]):
        yield "low", "Give both ends of the range, with the value between them, or leave both empty."
    if factor.variant == "exponent" and (factor.unit or numbers["value"] > 5):
        yield "value", "An exponent is a number near 1, with no unit. Correct the value, or clear the unit."
    elif former and not former.basis and not former.unit:
        if factor.unit:
            yield "unit", "This constant has no unit. Clear the unit."
    elif factor.variant != "exponent" and (message := _unit_fault(factor, former, numbers["value"])):
        yield "unit", message


def _unit_fault(factor: Factor, former: Factor | None, value: float) -> str | None:
    try:
        unit = parse_unit(factor.unit)
    except ValueError as error:
        return str(error)
    if factor.variant in ("net-share", "oxidised"):
        return None if factor.unit == "%" and 0 < value <= 100 else "This is a share, above 0 % and at most 100 %."
    if factor.library == FUEL_LIBRARY:
        fits = unit.dimension == {"density": MASS, "heating-value": ENERGY}.get(factor.variant)
        usable = fits and unit.per in (VOLUME, GAS, MASS) and unit.per != unit.dimension and value > 0
        return (
            None
            if usable
            else (
                "A fuel has a density, as in kg/m3, or a heating-value, as in MJ/kg. Use one of those variants, with "
                "a value above zero."
            )
        )
    if not factor.basis:
        kind = parse_unit(former.unit if former and former.unit else "kg/h").kind
        return None if unit.kind == kind else f"Use a unit of {' per '.join(filter(None, kind))}."
    if factor.unit == "%" and factor.substance in ("pm10", "pm5", "pm2.5") and not factor.controlled:
        return None if value <= 100 else "A share of total particulate is at most 100 %."
    if unit.dimension != MASS or unit.per not in (MASS, VOLUME, GAS, ENERGY, LENGTH, AREA, TIME, COUNT):
        return "Use a mass per unit of activity, such as kg/t, kg/GJ, lb/MMscf, kg/km or kg/h."
    return None
