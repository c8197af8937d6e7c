"""A liquid's vapour pressure at a temperature. Pressures are in psia, and temperatures in degrees Rankine."""

from calculations.core.expressions import exp, ln

MMHG_PER_PSIA = 51.7149
ICE_R, RANKINE_PER_KELVIN = 491.67, 1.8


def celsius(temperature_r: float) -> float:
    """
    >>> round(celsius(671.67), 9)
    100.0
    """
    return (temperature_r - ICE_R) / RANKINE_PER_KELVIN


def petroleum_psia(a: float, b: float, temperature_r: float) -> float:
    """Calculate a petroleum liquid's true vapour pressure from its two constants (AP-42 section 7.1).

    >>> round(petroleum_psia(11.724, 5237.3, 519.67), 1)
    5.2
    """
    return exp(a - b / temperature_r)


def antoine_psia(a: float, b: float, c: float, temperature_r: float) -> float:
    """Calculate a chemical's vapour pressure from Antoine's constants, which are for mmHg and °C.

    >>> round(antoine_psia(8.079, 1581.3, 239.65, 519.67), 3)
    1.476
    """
    return 10 ** (a - b / (c + celsius(temperature_r))) / MMHG_PER_PSIA


def interpolated_psia(lower: tuple[float, float], upper: tuple[float, float], temperature_r: float) -> float:
    """Calculate a vapour pressure from two known points of temperature and pressure. ln P is linear in 1/T.

    >>> round(interpolated_psia((400, 1), (600, 4), 480), 9)
    2.0
    """
    (cold_r, cold_psia), (warm_r, warm_psia) = lower, upper
    return cold_psia * exp(ln(warm_psia / cold_psia) * (1 / cold_r - 1 / temperature_r) / (1 / cold_r - 1 / warm_r))
