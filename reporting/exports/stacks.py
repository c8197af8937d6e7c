"""The sheet that a dispersion modeller asks for: each stack's parameters, and its emission rates in g/s."""

import csv
import io
from math import pi

from calculations.core.destinations import POINT
from calculations.core.result import Release
from calculations.document.release_points import OUTFALL, ReleasePoint
from factors.numbers import plain, rounded
from factors.substances import SUBSTANCES
from factors.units import VOLUME
from reporting.exports.filing import Filing
from reporting.exports.tables import csv_cell

ICE_K = 273.15
HEADINGS = [
    *("stack_id", "stack_name", "latitude", "longitude", "height_m", "diameter_m", "temperature_k"),
    *("actual_flow_m3_s", "exit_velocity_m_s", "substance", "kg_in_period", "mean_g_s", "running_g_s"),
]
NO_STACK = "Point sources with no stack given"


def actual_flow_m3_s(point: ReleasePoint) -> float | None:
    """Give the flow at the outlet's temperature and one atmosphere. A dry flow cannot be converted."""
    if point.flow is None or point.flow.unit.dimension == VOLUME:
        return point.flow.to("m3/s") if point.flow else None
    if point.temperature is None or point.flow.unit.dry:
        return None
    return point.flow.to("Nm3/s") * point.temperature.to("K") / ICE_K


def _parameters(point: ReleasePoint) -> list[str]:
    sizes = ((point.height, "m"), (point.diameter, "m"), (point.temperature, "K"))
    height, diameter, kelvin = (quantity.to(unit) if quantity else None for quantity, unit in sizes)
    flow = actual_flow_m3_s(point)
    velocity = flow / (pi / 4 * diameter**2) if flow is not None and diameter else None
    place = ["" if degrees is None else plain(degrees) for degrees in (point.latitude, point.longitude)]
    names = csv_cell(point.id), csv_cell(point.name or point.id)
    return [*names, *place, *map(_number, (height, diameter, kelvin, flow, velocity))]


def _number(value: float | None) -> str:
    return "" if value is None else plain(rounded(value, 6))


def _rates(release: Release) -> list[str]:
    return [SUBSTANCES[release.substance].name, *map(_number, (release.kg, release.mean_g_s, release.running_g_s))]


def stacks_csv(filing: Filing) -> bytes:
    """Write a row for each substance of each stack. Point sources that name no stack come last, so none is lost."""
    releases, output = filing.result.release_points, io.StringIO()
    writer = csv.writer(output)
    writer.writerow(HEADINGS)
    for point in map(ReleasePoint.model_validate, filing.document.get("release_points", [])):
        own = [each for each in releases if each.id == point.id]
        if point.kind != OUTFALL and all(each.destination == POINT for each in own):
            writer.writerows([*_parameters(point), *cells] for cells in [*map(_rates, own)] or [[""] * 4])
    unplaced = (each for each in releases if not each.id and each.destination == POINT)
    writer.writerows(["", NO_STACK, *[""] * 7, *_rates(each)] for each in unplaced)
    return output.getvalue().encode()
