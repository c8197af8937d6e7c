"""Units as files write them: in any letter case, in words, and with parts such as "as N" or "@ 15% O2".

`unit_in` takes only a unit that it understands whole. A reader that can act on such a part finds it with `expressed_as`
or `oxygen_correction`, and then passes on the `bare_unit`.
"""

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache

from calculations.tables.faults import quoted
from factors.units import all_symbols, parse_unit

_SYMBOLS = [symbol for symbols in all_symbols().values() for symbol in symbols]
_MASSES = {"": "g", "kilo": "kg", "milli": "mg", "micro": "ug", "nano": "ng"}
_VOLUMES = {"": "L", "kilo": "kL", "mega": "ML", "milli": "mL"}
_CUBIC = {"": "m3", "actual": "m3", "normal": "Nm3", "standard": "Sm3", "drystandard": "dscm"}
# What a file may call a unit, in lower case. Where there are several readings, the column's kind chooses.
_SPELLINGS = {
    **dict.fromkeys(["ppm", "ppmvd", "ppmd", "ppmvw", "ppm(v)", "ppmvol", "parts/million"], "ppmv mg/L mg/kg"),
    **dict.fromkeys(["ppb", "ppbvd", "parts/billion"], "ppbv ug/L"),
    **dict.fromkeys(["c", "°c", "oc", "degreesc", "celsius", "degreescelsius"], "degC"),
    **dict.fromkeys(["f", "°f", "degreesf", "degreesfahrenheit"], "degF"),
    **dict.fromkeys(["percent", "pct", "wt%", "%wt", "%w/w", "weight%", "vol%", "%vol", "%v/v", "%v"], "%"),
    **dict.fromkeys(["percentbyvolume", "%byvolume", "%volume", "percentbyweight", "%byweight"], "%"),
    **dict.fromkeys(["hr", "hrs", "hour", "hours"], "h"),
    **dict.fromkeys(["shorttons", "shortton"], "short_ton"),
    **{"lbs": "lb", "tonne": "t", "tonnes": "t", "day": "d", "days": "d", "sec": "s", "tph": "t/h", "am3": "m3"},
    **{"second": "s", "minute": "min", "minutes": "min", "pounds": "lb", "mcg": "ug", "parts/millionbyvolume": "ppmv"},
    **{"mgd": "MUS_gal/d", "mgal": "MUS_gal", "gpm": "US_gal/min", "gpd": "US_gal/d", "cfs": "ft3/s", "mld": "ML/d"},
    **{"1000nm3": "kNm3", "cubicfeet": "ft3"},
    **{f"{size}{word}": unit for size, unit in _MASSES.items() for word in ("gram", "grams", "gramme", "grammes")},
    **{f"{size}{word}": unit for size, unit in _VOLUMES.items() for word in ("litre", "litres", "liter", "liters")},
    **{f"{at}cubic{word}": unit for at, unit in _CUBIC.items() for word in ("metre", "metres", "meter", "meters")},
}
_FORMULA = r"(?:NH[34][- ]?N|NO[23x][- ]?N|PO4[- ]?P|NH[34]|NO[23]|PO4|P2O5|CaCO3|CN|Cl2|[NP])"
_SPECIES = [
    re.compile(r"(?i)[\s,(\[]*(?<![a-z])(?:expressed )?as[\s_]+([a-z][\w+-]*(?: [a-z]+ate)?)\s*[)\]]?"),
    re.compile(rf"(?i)(?<=g)[\s-]?\(?({_FORMULA})\)?\s?(?=/| l-1)"),
    re.compile(rf"(?i)(?:(?<=/l)|(?<=/m3)|(?<=ppm))[\s-]+\(?({_FORMULA})\)?$"),
]
_PERCENT = r"(?P<pct>\d+(?:[.,]\d+)?)"
_CORRECTED = [
    re.compile(rf"(?i)[\s,(\[]*(?:(?:@|\bat|\b(?:corr|ref|norm)[a-z]*\.?(?: to)?)\s*)?{_PERCENT}\s*%\s*O2\b[)\]]?"),
    re.compile(rf"(?i)[\s,(\[]*(?:@|\b(?:corr|ref)[a-z]*\.?(?: to)?)\s*{_PERCENT}\s*(?:%|O2|$)(?:\s*CO2)?[)\]]?"),
    re.compile(rf"(?i)_{_PERCENT}_?(?:pct|pc)?_?O2\b"),
    re.compile(
        r"(?i)[\s,(\[]*(?:(?:@|\bat\b|(?<![a-z])ref).{0,12}\bO2\b|(?:O2 )?(?<![a-z])corr(?:ected)?(?![a-z]))[)\]]?"
    ),
]
_CONDITIONS = re.compile(r"(?i)[\s,]*[(\[]?\b(?:(?:at\s|@\s*)?[sn]tp|dry|wet)\b(?: basis)?[)\]]?")
MULTIPLIER = re.compile(r"(?i)(?<![a-z])[x×*]\s*10(?:0+|\^?\d|[³⁶])|['’]000s?|\bthousands?\b|\b000s\b")


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:200].replace("º", "°")).replace("−", "-")


@lru_cache(maxsize=4096)
def readings(text: str) -> list[str]:
    """Every unit that the text may be, whatever its letter case."""
    plain = _normal(text[:60]).replace("μ", "u").replace("Μ", "u").lower()
    standard = re.search(r"\b[sn]tp\b", plain)
    plain = re.sub(
        r"\s+per\s+(?!cent)", "/", _CONDITIONS.sub("", plain) if plain.split()[1:] or "(" in plain else plain
    )
    plain = re.sub(r"[\s.·]+(\w+)\^?-1$", r"/\1", plain.strip("()[] ") if "(v)" not in plain else plain)
    plain = re.sub(r"[\s^.]|(?<=h)/y(ea)?r?$", "", plain)
    plain = re.sub(r"\bm3", "nm3", plain) if standard else plain
    if plain in _SPELLINGS:
        return _SPELLINGS[plain].split()
    parts = [
        _SPELLINGS.get(part, "").split() or [symbol for symbol in _SYMBOLS if symbol.lower() == part]
        for part in plain.split("/")[:3]
    ]
    found = []
    for symbol in parts[0] if len(parts) == 1 else [f"{a}/{b}" for a in parts[0] for b in parts[1] if len(parts) == 2]:
        with suppress(ValueError):
            found.append(parse_unit(symbol).symbol)
    return found


@lru_cache(maxsize=4096)
def expressed_as(text: str) -> str:
    """The species that a unit or a name says its result is expressed as.

    >>> expressed_as("mg/L as PO4"), expressed_as("mg N/L"), expressed_as("Ammonia (as N)"), expressed_as("mg/L")
    ('PO4', 'N', 'N', '')
    """
    return next((found[1] for pattern in _SPECIES if (found := pattern.search(_normal(text)))), "")


@lru_cache(maxsize=4096)
def without_species(text: str) -> str:
    """Remove a chemical form, such as "as N", from a unit or a name."""
    text = _normal(text)
    for pattern in _SPECIES:
        text = pattern.sub("", text)
    return text.strip()


def oxygen_correction(text: str) -> str | None:
    """The oxygen level that a heading says its readings are corrected to. It is empty if no level is given.

    >>> [oxygen_correction(text) for text in ("mg/Nm3 @ 15% O2", "NOx@3%", "NOx corr", "NOx uncorrected", "O2 (%)")]
    ['15', '3', '', None, None]
    """
    found = next(filter(None, (pattern.search(_normal(text)) for pattern in _CORRECTED)), None)
    return found and (found.groupdict().get("pct") or "").replace(",", ".")


def without_correction(text: str) -> str:
    """Remove an oxygen correction, such as "@ 15% O2", from a unit or a name."""
    text = _normal(text)
    for pattern in _CORRECTED:
        text = pattern.sub("", text)
    return text.strip()


@lru_cache(maxsize=4096)
def bare_unit(text: str) -> str:
    """A unit without its species and its oxygen level. One that is only conditions, such as "(dry)", becomes empty."""
    bare = without_correction(without_species(text))
    if not _CONDITIONS.sub("", bare).strip():
        return ""
    return text if bare == _normal(text).strip() else bare


def is_unit(text: str) -> bool:
    """Whether the text is a unit that we know, apart from any chemical form or oxygen correction."""
    return bool(readings(bare_unit(text[:60])))


@lru_cache(maxsize=4096)
def unit_in(text: str, offered: str) -> str | None:
    """The unit that a file means, for a column that takes units of the kinds in `offered`.

    >>> unit_in("MG/L", "mg/L ug/L"), unit_in("ppm", "ppmv"), unit_in("Nm³/hr", "Nm3/s"), unit_in("kg", "ppmv")
    ('mg/L', 'ppmv', 'Nm3/h', None)
    >>> unit_in("micrograms per litre", "mg/L"), unit_in("m3/h (STP)", "Nm3/s"), unit_in("mg L-1", "mg/L")
    ('ug/L', 'Nm3/h', 'mg/L')
    """
    usual = offered.split()
    kinds = {parse_unit(symbol).kind for symbol in usual}
    fitting = [symbol for symbol in readings(text[:60]) if parse_unit(symbol).kind in kinds]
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


def why_unfit(text: str, offered: str) -> str:
    """Says which part of a unit is not understood, where the rest of it is.

    >>> why_unfit("mg/Nm3 @ 15% O2", "mg/Nm3")
    "In 'mg/Nm3 @ 15% O2', the part '@ 15% O2' is not understood here. Give the result in plain mg/Nm3."
    """
    words = text.split()
    for size in range(len(words) - 1, 0, -1):
        for known, rest in ((words[:size], words[size:]), (words[-size:], words[:-size])):
            if symbol := unit_in(" ".join(known), offered):
                part = quoted(" ".join(rest))
                return f"In {quoted(text)}, the part {part} is not understood here. Give the result in plain {symbol}."
    return f"{quoted(text)} is not a unit that fits here. Use one such as {', '.join(offered.split())}."
