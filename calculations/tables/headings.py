"""Headings and units, as people and instruments write them."""

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache

from factors.units import all_symbols, parse_unit

_SYMBOLS = [symbol for symbols in all_symbols().values() for symbol in symbols]
# What a file may call a unit, in lower case. Where there are several readings, the column's kind chooses.
_SPELLINGS = {
    **dict.fromkeys(["ppm", "ppmvd", "ppmd", "ppmvw", "ppm(v)", "ppmvol"], "ppmv mg/L mg/kg"),
    **dict.fromkeys(["ppb", "ppbvd"], "ppbv ug/L"),
    **dict.fromkeys(["c", "°c", "oc", "degreesc", "celsius"], "degC"),
    **dict.fromkeys(["f", "°f", "degreesf"], "degF"),
    **dict.fromkeys(["percent", "pct", "wt%", "%wt", "%w/w", "weight%", "vol%", "%vol", "%v/v"], "%"),
    **dict.fromkeys(["hr", "hrs", "hour", "hours"], "h"),
    **dict.fromkeys(["shorttons", "shortton"], "short_ton"),
    **{"lbs": "lb", "tonne": "t", "tonnes": "t", "day": "d", "days": "d", "sec": "s", "tph": "t/h", "am3": "m3"},
}
_BRACKETED = re.compile(r"(.*?\S)\s*[(\[]([^()\[\]]*)[)\]]", re.DOTALL)
_TRAILING = re.compile(r"(.*?\S)(?:\s+in)?[\s,_]+([^\s,_]+)", re.DOTALL)


def key(text: str) -> str:
    """Text without its case, spaces and punctuation.

    >>> key(" NO₂ (Dry) ")
    'no2dry'
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def same(text: str) -> str:
    """Text without its case and stray spaces, for names in which punctuation counts."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


@lru_cache(maxsize=4096)
def _readings(text: str) -> list[str]:
    """Every unit that the text may be, whatever its letter case."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("μ", "u").replace("Μ", "u").lower()
    plain = re.sub(r"\s+per\s+", "/", plain).strip("()[] ")
    plain, standard = re.subn(r"[\s,]+(at\s|@\s*)?[sn]tp\b", "", re.sub(r"[\s,]+(dry|wet)\b", "", plain))
    plain = re.sub(r"[\s^.]|(?<=h)/y(ea)?r?$", "", plain)
    plain = re.sub(r"\bm3", "nm3", plain) if standard else plain
    if plain in _SPELLINGS:
        return _SPELLINGS[plain].split()
    parts = [
        _SPELLINGS.get(part, "").split() or [symbol for symbol in _SYMBOLS if symbol.lower() == part]
        for part in plain.split("/")[:3]
    ]
    readings = []
    for symbol in parts[0] if len(parts) == 1 else [f"{a}/{b}" for a in parts[0] for b in parts[1] if len(parts) == 2]:
        with suppress(ValueError):
            readings.append(parse_unit(symbol).symbol)
    return readings


def is_unit(text: str) -> bool:
    return bool(_readings(text[:40]))


def unit_in(text: str, offered: str) -> str | None:
    """The unit that a file means, for a column that takes units of the kinds in `offered`.

    >>> unit_in("MG/L", "mg/L ug/L"), unit_in("ppm", "ppmv"), unit_in("Nm³/hr", "Nm3/s"), unit_in("kg", "ppmv")
    ('mg/L', 'ppmv', 'Nm3/h', None)
    """
    usual = offered.split()
    kinds = {parse_unit(symbol).kind for symbol in usual}
    fitting = [symbol for symbol in _readings(text[:40]) if parse_unit(symbol).kind in kinds]
    # Only letter case tells mg from Mg and mL from ML, and files do not keep to it.
    parts = {part for symbol in usual for part in symbol.split("/")}
    for choice in (
        fitting,
        [symbol for symbol in fitting if symbol in usual],
        [symbol for symbol in fitting if symbol.split("/")[0] in parts],
        [symbol for symbol in fitting if symbol == text.strip()],
    ):
        if len(choice) == 1:
            return choice[0]
    return None


def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and its unit. Brackets with no known unit in them stay with the name, but for a ratio.

    >>> split_heading("NOx Mass (lbs)"), split_heading("Flow, Nm3/h"), split_heading("Zinc (total)")
    (('NOx Mass', 'lbs'), ('Flow', 'Nm3/h'), ('Zinc (total)', ''))
    """
    heading = heading[:200]
    if heading.startswith("% "):
        return heading[2:], "%"
    if (found := _BRACKETED.fullmatch(heading)) and (is_unit(found[2]) or "/" in found[2]):
        return found[1], found[2].strip()
    if (found := _TRAILING.fullmatch(heading)) and is_unit(found[2]) and (found[2][1:] or found[2] == "%"):
        return found[1], found[2]
    return heading, ""
