"""The losses of a fixed-roof tank (AP-42 section 7.1, 2006 edition).

The equations are in feet, psia, degrees Rankine and pounds. Sunshine is in Btu/ft² a day.
"""

from math import pi

from calculations.core.expressions import named, sqrt

GAS_CONSTANT_PSIA_FT3_LBMOL_R = 10.731
FT3_PER_BBL = 5.614583
MAX_SATURATED_TURNOVERS = 36


def bulk_temperature_r(air_r: float, absorptance: float) -> float:
    """Calculate the temperature of the liquid's bulk.

    >>> round(bulk_temperature_r(520, 0.17), 2)
    520.02
    """
    return air_r + 6 * absorptance - 1


def surface_temperature_r(air_r: float, bulk_r: float, absorptance: float, sunshine: float) -> float:
    """Calculate the daily mean temperature of the liquid's surface.

    >>> round(surface_temperature_r(520, 520, 0.5, 1000), 2)
    523.95
    """
    return 0.44 * air_r + 0.56 * bulk_r + 0.0079 * absorptance * sunshine


def vapour_temperature_range_r(air_range_r: float, absorptance: float, sunshine: float) -> float:
    """Calculate the daily range of the vapour's temperature.

    >>> round(vapour_temperature_range_r(20, 0.5, 1000), 2)
    28.4
    """
    return 0.72 * air_range_r + 0.028 * absorptance * sunshine


def cone_outage_ft(slope: float, diameter_ft: float) -> float:
    """Calculate the height of a cylinder that holds as much as a cone roof.

    >>> cone_outage_ft(0.0625, 96)
    1.0
    """
    return slope * diameter_ft / 2 / 3


def dome_height_ft(dome_radius_ft: float, diameter_ft: float) -> float:
    """Calculate how far a dome rises above the shell.

    >>> dome_height_ft(5, 6)
    1.0
    """
    return dome_radius_ft - sqrt(dome_radius_ft**2 - (diameter_ft / 2) ** 2)


def dome_outage_ft(roof_height_ft: float, diameter_ft: float) -> float:
    """Calculate the height of a cylinder that holds as much as a dome roof. For a hemisphere, it is 2/3 of the radius.

    >>> round(dome_outage_ft(3, 6), 9)
    2.0
    """
    return roof_height_ft * (0.5 + (2 * roof_height_ft / diameter_ft) ** 2 / 6)


def cylinder_ft3(diameter_ft: float, height_ft: float) -> float:
    """
    >>> round(cylinder_ft3(2, 10), 2)
    31.42
    """
    return named(pi, "Pi") / 4 * diameter_ft**2 * height_ft


def vapour_density_lb_ft3(weight: float, pressure_psia: float, surface_r: float) -> float:
    """Calculate the density of the liquid's vapour at saturation, as an ideal gas.

    >>> round(vapour_density_lb_ft3(66, 5.2, 520), 4)
    0.0615
    """
    return weight * pressure_psia / (GAS_CONSTANT_PSIA_FT3_LBMOL_R * surface_r)


def expansion_factor(
    range_r: float, surface_r: float, range_psia: float, vents_psia: float, air_psia: float, pressure_psia: float
) -> float:
    """Calculate the share of the vapour space that the tank breathes out in a day.

    >>> round(expansion_factor(26, 520, 1.06, 0.06, 14.7, 4.7), 9)
    0.15
    """
    return range_r / surface_r + (range_psia - vents_psia) / (air_psia - pressure_psia)


def saturation_factor(pressure_psia: float, outage_ft: float) -> float:
    """Calculate how near to saturation the vented vapour is.

    >>> round(saturation_factor(2, 10), 4)
    0.4854
    """
    return 1 / (1 + 0.053 * pressure_psia * outage_ft)


def turnover_factor(turnovers: float) -> float:
    """Calculate the allowance for a tank that is filled too often for its vapour to saturate.

    >>> turnover_factor(36), turnover_factor(180)
    (1, 0.3333333333333333)
    """
    return (180 + turnovers) / (6 * turnovers) if turnovers > MAX_SATURATED_TURNOVERS else 1


def working_loss_lb(weight: float, pressure_psia: float, throughput_bbl: float, turnover_factor: float) -> float:
    """Calculate the vapour that filling pushes out of the tank.

    >>> round(working_loss_lb(66, 5, 1000, 1), 9)
    330.0
    """
    return 0.001 * weight * pressure_psia * throughput_bbl * turnover_factor
