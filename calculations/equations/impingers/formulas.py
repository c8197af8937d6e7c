"""The arithmetic of an impinger analysis. The 1981 report describes each step in words, and prints no equations."""

from calculations.equations.chemistry import AMMONIA_KG_KMOL

UREA_KG_KMOL = 60.056
# Each molecule of urea, CO(NH2)2, gives two of ammonia.
AMMONIA_PER_UREA = 2
MG_PER_G = 1000


def catch_g(concentration_mg_l: float, volume_l: float) -> float:
    """Calculate the mass that is dissolved in the impingers' liquid (the 1981 report, section B.1.3.8).

    >>> catch_g(120, 0.5)
    0.06
    """
    return concentration_mg_l * volume_l / MG_PER_G


def before_aliquot_mg_l(measured_mg_l: float, aliquot_ml: float, final_ml: float) -> float:
    """Calculate the liquid's concentration from that of an aliquot which was boiled down or diluted (section B.1.3.7).

    >>> before_aliquot_mg_l(30, 500, 100)
    6.0
    """
    return measured_mg_l * final_ml / aliquot_ml


def corrected_urea_mg_l(indicated_mg_l: float, converted_pct: float) -> float:
    """Put back the urea that the Kjeldahl distillation turned into ammonia (section B.1.3.4).

    >>> corrected_urea_mg_l(93, 7)
    100.0
    """
    return indicated_mg_l * 100 / (100 - converted_pct)


def corrected_ammonia_mg_l(indicated_mg_l: float, urea_mg_l: float, converted_pct: float) -> float:
    """Take off the ammonia that distillation made from urea (section B.1.3.4). The result can be negative.

    >>> round(corrected_ammonia_mg_l(50, 100, 7), 2), round(corrected_ammonia_mg_l(50, 2000, 7), 1)
    (46.03, -29.4)
    """
    return indicated_mg_l - urea_mg_l * converted_pct / 100 * AMMONIA_PER_UREA * AMMONIA_KG_KMOL / UREA_KG_KMOL


def molar_ratio(ammonia_mg_l: float, urea_mg_l: float) -> float:
    """Calculate the moles of ammonia for each mole of urea (section B.1.3.6).

    >>> round(molar_ratio(170.31, 30.028), 6)
    20.0
    """
    return ammonia_mg_l / AMMONIA_KG_KMOL / (urea_mg_l / UREA_KG_KMOL)
