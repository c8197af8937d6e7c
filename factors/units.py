"""The closed list of units, and quantities written in them.

A unit is one entry of the table, or a ratio of two. Ratios never cancel: `mg/kg` stays a mass per mass, and so cannot
be mistaken for `ppmv`. Gas at standard conditions is a dimension of its own, because reaching it from an actual volume
takes a temperature.
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import isfinite

from factors.numbers import display_exact, parse_number

MASS, VOLUME, GAS, TIME, ENERGY = "mass", "volume", "standard gas volume", "time", "energy"
LENGTH, AREA, COUNT = "length", "area", "count"
SHARE, BY_VOLUME, TEMPERATURE = "share", "share by volume", "temperature"

_POUND = Fraction("0.45359237")
_FOOT = Fraction("0.3048")
_CUBIC_FOOT = _FOOT**3
# 550 foot-pounds a second.
_HORSEPOWER_W = 550 * _FOOT * _POUND * Fraction("9.80665")
_US_GALLON = Fraction("0.003785411784")
_ICE_K = Fraction("273.15")
_RANKINE = Fraction(5, 9)
_AT_20_C = _ICE_K / (_ICE_K + 20)
_AT_60_F = _ICE_K / (Fraction("519.67") * _RANKINE)

# Each dimension's units, as exact multiples of the first.
_TABLE: dict[str, dict[str, Fraction | int | str]] = {
    MASS: {
        **{"kg": 1, "ng": "1e-12", "ug": "1e-9", "mg": "1e-6", "g": "1e-3", "t": 1000, "Mg": 1000},
        **{"kt": 10**6, "Gg": 10**6, "gr": _POUND / 7000, "lb": _POUND, "short_ton": _POUND * 2000},
        **{"klb": _POUND * 1000, "kshort_ton": _POUND * 2_000_000},
    },
    VOLUME: {
        **{"m3": 1, "mL": "1e-6", "L": "1e-3", "kL": 1, "ML": 1000, "acf": _CUBIC_FOOT, "ft3": _CUBIC_FOOT},
        **{"US_gal": _US_GALLON, "kUS_gal": 1000 * _US_GALLON, "bbl": 42 * _US_GALLON, "kbbl": 42_000 * _US_GALLON},
        **{"MUS_gal": 10**6 * _US_GALLON, "kft3": 1000 * _CUBIC_FOOT, "yd3": 27 * _CUBIC_FOOT},
    },
    GAS: {
        **{"Nm3": 1, "Sm3": _ICE_K / (_ICE_K + 15), "dscm": _AT_20_C, "dscf": _CUBIC_FOOT * _AT_20_C},
        **{"scf": _CUBIC_FOOT * _AT_60_F, "kscf": 1000 * _CUBIC_FOOT * _AT_60_F},
        "MMscf": 10**6 * _CUBIC_FOOT * _AT_60_F,
        **{"kNm3": 1000, "kSm3": 1000 * _ICE_K / (_ICE_K + 15)},
    },
    TIME: {"h": 1, "s": Fraction(1, 3600), "min": Fraction(1, 60), "d": 24},
    ENERGY: {
        **{"MJ": 1, "GJ": 1000, "TJ": 10**6, "PJ": 10**9, "MMBtu": "1055.05585262", "kWh": "3.6", "MWh": 3600},
        **{"Btu": "0.00105505585262", "hp-h": _HORSEPOWER_W * 3600 / 10**6, "khp-h": _HORSEPOWER_W * 3600 / 1000},
    },
    TEMPERATURE: {"K": 1, "degC": 1, "degF": _RANKINE},
    "pressure": {
        **{"kPa": 1, "Pa": "1e-3", "hPa": "0.1", "bar": 100, "atm": "101.325", "mmHg": Fraction(101325, 760000)},
        "psia": _POUND * Fraction("9.80665") / (_FOOT / 12) ** 2 / 1000,
    },
    "amount of substance": {"mol": 1, "kmol": 1000},
    LENGTH: {"m": 1, "km": 1000, "mm": "1e-3", "um": "1e-6", "ft": _FOOT, "mi": 5280 * _FOOT},
    AREA: {
        **{"m2": 1, "ha": 10_000, "km2": 10**6, "ft2": _FOOT**2, "acre": 43_560 * _FOOT**2},
        **{"kft2": 1000 * _FOOT**2, "MMft2": 10**6 * _FOOT**2},
    },
    COUNT: {"item": 1, "kitem": 1000},
    SHARE: {"%": "0.01"},
    BY_VOLUME: {"ppmv": "1e-6", "ppbv": "1e-9"},
}
_SIMPLE = {symbol: (name, Fraction(scale)) for name, units in _TABLE.items() for symbol, scale in units.items()}
_NAMED_RATIOS = {
    **{"acfm": "acf/min", "dscfm": "dscf/min", "dscfh": "dscf/h", "scfm": "scf/min", "scfh": "scf/h"},
    **{"kscfm": "kscf/min", "kscfh": "kscf/h", "MW": "MWh/h", "kW": "kWh/h", "hp": "hp-h/h"},
    "mph": "mi/h",
}
_MEASURED_AT = {
    **dict.fromkeys(["Nm3", "kNm3"], "at 0 °C"),
    **dict.fromkeys(["Sm3", "kSm3"], "at 15 °C"),
    **dict.fromkeys(["scf", "kscf", "MMscf"], "at 60 °F"),
    **dict.fromkeys(["dscm", "dscf"], "dry, at 20 °C"),
}
_ZERO_K = {"degC": _ICE_K, "degF": Fraction("459.67") * _RANKINE}
_DRY = {"dscm", "dscf"}
_SPELLINGS = {
    **dict.fromkeys(["hr", "hrs", "hour", "hours"], "h"),
    **dict.fromkeys(["tonne", "tonnes"], "t"),
    **dict.fromkeys(["hp-hr", "hph", "hphr", "bhp-hr", "bhp-h"], "hp-h"),
    **dict.fromkeys(["kW-h", "kW-hr", "kWhr"], "kWh"),
    **{"VKT": "km", "VMT": "mi", "mile": "mi", "miles": "mi", "acres": "acre", "items": "item"},
    **dict.fromkeys(["day", "days"], "d"),
    **{"sec": "s", "l": "L", "kl": "kL", "°C": "degC", "°F": "degF", "dsm3": "dscm", "lbs": "lb"},
}
_AMBIGUOUS = {
    **dict.fromkeys(["ton", "tons"], "t (1,000 kg) or short_ton (2,000 lb)"),
    "mt": "t (one tonne) or kt (a thousand tonnes)",
    "gal": "US_gal (3.785 L), or L for imperial gallons",
    "ppm": "ppmv (by volume), mg/kg (by mass) or mg/L (in water)",
    **dict.fromkeys(["psi", "psig"], "psia, which is the absolute pressure, or kPa"),
    "ml": "mL (a millilitre) or ML (a megalitre)",
}
_TYPOGRAPHY = str.maketrans({"³": "3", "²": "2", "·": "-", "µ": "u", "μ": "u", "º": "°", " ": None})
# A laboratory's results have few digits, so the same quantities come many times in a large file.
RECENT_QUANTITIES = 32_768
_QUANTITY = re.compile(r"([<>]?)\s*([-+−]?[\d.,][\d., ]*(?:[eE][-+]?\d+)?)\s*(.*)")


@dataclass(frozen=True)
class Unit:
    """A unit, or a ratio of two. `per` is the dimension below the line, and `scale` converts to the base units."""

    symbol: str
    dimension: str
    per: str | None
    scale: Fraction
    dry: bool

    @property
    def kind(self) -> tuple[str, str | None]:
        """The unit's dimensions. Units of the same kind convert to each other."""
        return self.dimension, self.per

    @property
    def parts(self) -> list[str]:
        """The symbols above and below the line."""
        return _NAMED_RATIOS.get(self.symbol, self.symbol).split("/")


def _symbol(spelling: str) -> str:
    symbol = _SPELLINGS.get(spelling, spelling)
    if symbol in _SIMPLE or symbol in _NAMED_RATIOS:
        return symbol
    if choices := _AMBIGUOUS.get(symbol.lower()):
        raise ValueError(f"'{symbol}' is ambiguous. Write {choices}.")
    if symbol.lower() in {"y", "yr", "year", "a"}:
        raise ValueError("A year is not a unit here. Give the period's total, or an hourly or daily rate with hours.")
    alike = [known for known in (*_SIMPLE, *_NAMED_RATIOS) if known.lower() == symbol.lower()]
    advice = f"Letter case matters: did you mean {' or '.join(alike)}?" if alike else "Choose one of the listed units."
    raise ValueError(f"'{symbol[:20]}' is not a known unit. {advice}")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Look a unit up, in any of its usual spellings.

    >>> parse_unit("m³/hr").symbol, parse_unit("m3/h (STP)").symbol
    ('m3/h', 'Nm3/h')
    """
    plain, standard = re.subn(r"\(?STP\)?$", "", text.translate(_TYPOGRAPHY))
    if standard and "m3" in plain:
        text = re.sub(r"\bm3", "Nm3", plain)
    symbol = "/".join(_symbol(part) for part in text.translate(_TYPOGRAPHY).split("/"))
    parts = _NAMED_RATIOS.get(symbol, symbol).split("/")
    if len(parts) == 1:
        return Unit(symbol, _SIMPLE[symbol][0], None, _SIMPLE[symbol][1], symbol in _DRY)
    if len(parts) > 2 or any(part not in _SIMPLE or _SIMPLE[part][0] == TEMPERATURE for part in parts):
        raise ValueError(f"'{text[:20]}' is not a known unit. Use one unit, or a ratio of two such as kg/t.")
    (above, above_scale), (below, below_scale) = (_SIMPLE[part] for part in parts)
    return Unit(symbol, above, below, above_scale / below_scale, bool(_DRY.intersection(parts)))


def typeset(text: str) -> str:
    """Write units for display, such as m³ for m3. Documents spell units in plain letters."""
    for plain, printed in {
        "m3": "m³",
        "m2": "m²",
        "degC": "°C",
        "degF": "°F",
        "ug/": "µg/",
        "short_ton": "short ton",
        "US_gal": "US gal",
    }.items():
        text = text.replace(plain, printed)
    return text


def with_conditions(symbol: str) -> str:
    """A unit as a form offers it. A standard volume is given its temperature, since the standards differ.

    >>> with_conditions("mg/Nm3"), with_conditions("scfm"), with_conditions("kg/h")
    ('mg/Nm³ (at 0 °C)', 'scfm (at 60 °F)', 'kg/h')
    """
    parts = _NAMED_RATIOS.get(symbol, symbol).split("/")
    return typeset(symbol) + "".join(f" ({_MEASURED_AT[part]})" for part in parts if part in _MEASURED_AT)


def all_symbols() -> dict[str, list[str]]:
    """Every unit, by dimension."""
    return {**{name: list(units) for name, units in _TABLE.items()}, "rate": list(_NAMED_RATIOS)}


@dataclass(frozen=True)
class Quantity:
    """A number with its unit. `bound` is `<` below a detection limit, and `>` above an instrument's range."""

    value: float
    unit: Unit
    bound: str = ""

    @classmethod
    def of(cls, value: float, symbol: str) -> "Quantity":
        """Build a quantity from a number and a unit's symbol."""
        return cls(value, parse_unit(symbol))

    def to(self, symbol: str) -> float:
        """The value in another unit of the same kind.

        >>> parse_quantity("212 degF").to("degC"), parse_quantity("2 lb/short_ton").to("kg/t")
        (100.0, 1.0)
        """
        return _converted(float(self.value), self.unit.symbol, symbol)

    @property
    def number(self) -> str:
        """The number alone, in a form that reads back exactly."""
        return self.bound + repr(self.value).removesuffix(".0")

    @property
    def written(self) -> str:
        """The quantity as a document holds it."""
        return f"{self.number} {self.unit.symbol}"

    def __str__(self) -> str:
        return f"{self.bound}{display_exact(self.value)} {self.unit.symbol}"


@lru_cache(maxsize=RECENT_QUANTITIES)
def _converted(value: float, own: str, symbol: str) -> float:
    """Convert the decimal number that `value` prints as. The arithmetic is in whole numbers, and is rounded once."""
    times, plus, over = _conversion(own, symbol)
    if not isfinite(value):
        raise ValueError(f"{value} {own} cannot be converted to {symbol}.")
    above, below = Decimal(repr(value)).as_integer_ratio()
    return (above * times + below * plus) / (below * over)


@lru_cache(maxsize=1024)
def _conversion(own: str, symbol: str) -> tuple[int, int, int]:
    """Return the whole numbers that convert between two units, as (value × times + plus) / over."""
    unit, target = parse_unit(own), parse_unit(symbol)
    if target.kind != unit.kind:
        raise ValueError(f"{own} cannot be converted to {symbol}.")
    scale, zero = unit.scale / target.scale, (_ZERO_K.get(own, 0) - _ZERO_K.get(target.symbol, 0)) / target.scale
    return scale.numerator * zero.denominator, zero.numerator * scale.denominator, scale.denominator * zero.denominator


def parse_quantity(text: str) -> Quantity:
    """Read a number and its unit.

    >>> print(parse_quantity("<0.01 mg/l"))
    <0.01 mg/L
    """
    typed = " ".join(text.split())
    if not (match := _QUANTITY.fullmatch(typed)):
        raise ValueError(f"'{typed[:40]}' does not start with a number. Write a number and its unit.")
    bound, number, unit = match.groups()
    value = parse_number(number)
    if not unit:
        raise MissingUnitError(f"'{typed}' has no unit.")
    return Quantity(value, parse_unit(unit), bound)


class MissingUnitError(ValueError):
    """A number was given without the unit that it needs."""
