"""What a heading, or the name of a row, says about its figures: their year, substance, destination and unit."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from calculations.inputs import ProductKey
from calculations.readers.analytes import substance_named
from calculations.readers.history.places import place_named
from calculations.readers.history.years import Year, year_named
from calculations.tables.headings import is_unit, key, split_heading, unit_in
from factors.substances import SUBSTANCES, key_named

MASSES = "kg t g kt lb"
# It stands in the place of a destination, for an amount that was made and not emitted.
PRODUCTION = "production"

_MAX_WORDS = 16
_MADE = re.compile(r"(?i)\b(?:(?:annual|total) )?(?:production(?: of)?|produced|made|output|product)\b")
_A_YEAR = re.compile(r"(?i)\s*(?:/|\bper |\ba )\s*(?:y|yr|year|a|annum)\b|\s+p\.?a\b\.?")
_AMOUNT = re.compile(r"(annual|total|reported|amount|quantity|qty|mass|load|value|emissions?|emitted|released|in)*")
_MASS_WORDS = {"tpa": "t", "tpy": "t", "kgs": "kg", "kgpa": "kg", "ktpa": "kt"}
_EDGES = " ,:;-–—"


@dataclass(frozen=True)
class Label:
    """`name` is a substance or a product as it is written, and is empty for a heading such as Amount."""

    name: str = ""
    place: str | None = None
    year: Year | None = None
    unit: str = ""


@lru_cache(maxsize=4096)
def substance_of(name: str) -> str | None:
    """Return the key of the substance that a name means, or None. Ammonia as N is not a mass of ammonia."""
    found = key_named(name) or substance_named(name)
    return found if found in SUBSTANCES else None


@lru_cache(maxsize=4096)
def mass_unit(text: str) -> str | None:
    """Return the unit of a year's mass, or None.

    >>> mass_unit("tonnes per year"), mass_unit("KG/yr"), mass_unit("tpa"), mass_unit("kg/h")
    ('t', 'kg', 't', None)
    """
    plain = _A_YEAR.sub("", text).strip()
    return _MASS_WORDS.get(plain.lower()) or unit_in(plain, MASSES)


def product_of(name: str) -> str | None:
    """Return the key of the product that has this name, or None."""
    try:
        return ProductKey().check(name)
    except ValueError:
        return None


def place_of(text: str) -> str | None:
    """Return the destination that a cell names, or `PRODUCTION`, or None."""
    return PRODUCTION if _MADE.fullmatch(text) else place_named(text)


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    """Take a heading apart.

    >>> read_label("NOx to air (t/yr)")
    Label(name='NOx', place='air', year=None, unit='t')
    >>> read_label("Urea production, tonnes")
    Label(name='Urea', place='production', year=None, unit='tonnes')
    >>> read_label("2023-24 kg").year.ending, read_label("air_point_emission_kg").place
    (2024, 'air-point')
    """
    text = " ".join(text[:200].replace("_", " ").split())
    if substance_of(text):
        return Label(text)
    text, unit = _without_unit(text)
    label = Label(text, unit=unit)
    if not substance_of(text):
        label = _without_place(_without_year(label))
    return replace(label, name="") if _AMOUNT.fullmatch(key(label.name)) else label


def _without_unit(text: str) -> tuple[str, str]:
    text = _A_YEAR.sub("", text)
    if mass_unit(text):
        return "", text
    found = re.fullmatch(r"(.*?)(?: in)?[ ,(\[]+([a-zA-Z]+)[)\]]?", text)
    if found and mass_unit(found[2]):
        return found[1], found[2]
    name, unit = split_heading(text)
    return (name, unit) if is_unit(unit) or "/" in unit else (text, "")


def _ends(text: str) -> list[tuple[str, str]]:
    """List each way of taking words from one end of a text, as those words and the rest. The longest come first."""
    words = text.split()[:_MAX_WORDS]
    cuts = [
        cut
        for size in range(len(words), 0, -1)
        for cut in ((words[-size:], words[:-size]), (words[:size], words[size:]))
    ]
    return [(" ".join(taken).strip(_EDGES + "()[]"), " ".join(rest).strip(_EDGES)) for taken, rest in cuts]


def _without_year(label: Label) -> Label:
    for taken, rest in _ends(label.name):
        if year := year_named(taken):
            return replace(label, name=rest, year=year)
    return label


def _without_place(label: Label) -> Label:
    if _MADE.search(label.name):
        return replace(label, name=_MADE.sub("", label.name).strip(_EDGES + "()"), place=PRODUCTION)
    for taken, rest in _ends(label.name):
        if (place := place_named(taken)) and (substance_of(rest) or _AMOUNT.fullmatch(key(rest))):
            return replace(label, name=rest, place=place)
    name = re.sub(r"(?i) emissions?$", "", label.name)
    return replace(label, name=name) if substance_of(name) else label
