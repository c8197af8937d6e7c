"""Headings, as people and instruments write them: a name, and perhaps a unit."""

import re
import unicodedata
from functools import lru_cache

from calculations.core.corrections import HEADINGS
from calculations.tables.stated_units import MULTIPLIER, bare_unit, is_unit, unit_in

__all__ = ["is_plain", "is_unit", "key", "same", "split_heading", "unit_in", "unit_of"]

_BRACKETED = re.compile(r"(.*?\S)\s*[(\[]([^()\[\]]*)[)\]]", re.DOTALL)
# In the name "Particulate Matter 10.0 um", the micrometres are the particles' size and not the column's unit.
_PARTICLE_SIZE = re.compile(r"(?i)(particulate matter ([0-9]+(?:\.[0-9]+)?)) [uµμ]m")
_TRAILING = re.compile(r"(.*?\S)(?:\s+in)?[\s,_]+([^\s,_]+)", re.DOTALL)
_UNDERSCORED = re.compile(r"(.*?\S)_([^\W_]+)_(?:per_)?([^\W_]+)")
# A ratio, or a unit that can be nothing else, wherever it stands in a heading.
_WITHIN = re.compile(
    r"(?i)(?<=[\s,_(\[])(\w{0,4}(m[3³]|g|lbs?|cf|l)/(\w?m[3³]|l|dscm|dscf|hr?|min|s|sec|d|day)|pp[mb][vdw]*|[kda]{0,2}s?cf[mh])"
    r"(?![^\W_])[)\]]?"
)


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Text without its case, spaces and punctuation.

    >>> key(" NO₂ (Dry) ")
    'no2dry'
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def same(text: str) -> str:
    """Text without its case and stray spaces, for names in which punctuation counts."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def split_heading(heading: str) -> tuple[str, str]:
    """Split a heading into its name and its unit. Brackets stay with the name unless they hold a unit or a ratio.

    >>> split_heading("NOx Mass (lbs)"), split_heading("Flow, Nm3/h"), split_heading("Zinc (total)")
    (('NOx Mass', 'lbs'), ('Flow', 'Nm3/h'), ('Zinc (total)', ''))
    >>> split_heading("Ammonia mg/L as N"), split_heading("Flow Nm3/s avg"), split_heading("NOx_mg_Nm3")
    (('Ammonia', 'mg/L as N'), ('Flow avg', 'Nm3/s'), ('NOx', 'mg/Nm3'))
    """
    heading = heading[:200]
    if (found := _UNDERSCORED.fullmatch(heading)) and is_unit(ratio := f"{found[2]}/{found[3]}"):
        return found[1], ratio
    if at_end := _unit_at_end(heading):
        return at_end
    if found := _WITHIN.search(heading):
        name, rest = heading[: found.start()].rstrip(" ,_(["), heading[found.end() :].strip(" ,_")
        qualifies = not re.search(r"\w", bare_unit(f" {rest}"))
        return (name, f"{found[1]} {rest}".strip()) if qualifies else (f"{name} {rest}", found[1])
    return heading, ""


def _unit_at_end(heading: str) -> tuple[str, str] | None:
    if heading.startswith("% "):
        return heading[2:], "%"
    if (found := _BRACKETED.fullmatch(heading)) and (is_unit(found[2]) or "/" in found[2]):
        return found[1], found[2].strip()
    if found := _PARTICLE_SIZE.fullmatch(heading):
        HEADINGS.applies(f"pm{float(found[2]):g}")
        return found[1], ""
    if (found := _TRAILING.fullmatch(heading)) and is_unit(found[2]) and (found[2][1:] or found[2] == "%"):
        return found[1], found[2]
    return None


def unit_of(heading: str, below: str = "") -> str:
    """Return a column's unit, from its heading or the row below. STP or x1000 in the heading is added to the unit.

    >>> unit_of("Flow at STP (m3/h)"), unit_of("Flow x1000", "Nm3/h")
    ('m3/h STP', 'Nm3/h x1000')
    """
    name, unit = split_heading(heading)
    unit = unit or below
    if "m3" in key(unit) and re.search(r"\b[SN]TP\b", name) and "TP" not in unit:
        unit += " STP"
    return f"{unit} {found[0]}".strip() if (found := MULTIPLIER.search(name)) else unit


def is_plain(heading: str) -> bool:
    """Whether a heading has no unit, or a simple one at its end. Release 0.1.0 understood only those."""
    name, unit = split_heading(heading)
    simple = not unit or (_unit_at_end(heading[:200]) == (name, unit) and ("/" in unit or " " not in unit))
    return simple and not MULTIPLIER.search(name)
