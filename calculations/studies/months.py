"""Each substance's emissions by month."""

from collections.abc import Iterable, Iterator, Mapping
from math import fsum, ulp

from calculations.core.months import Shape, added, shape_of
from calculations.core.result import Line, Month


def by_month(lines: Iterable[Line], days: Mapping[str, int]) -> list[Month]:
    """List each substance's months. A month for which no source has a figure is left out, because it is not zero."""
    emitted: dict[str, list[Line]] = {}
    for line in lines:
        if line.is_emitted:
            emitted.setdefault(line.substance, []).append(line)
    return [month for substance in sorted(emitted) for month in _months(substance, emitted[substance], days)]


def shape_of_lines(lines: list[Line], days: Mapping[str, int]) -> Shape:
    """Add up some lines' kilograms in each month."""
    by_days = [line.kg for line in lines if not line.months]
    shapes = [shape_of(line.kg, line.months, days) for line in lines if line.months]
    return added([*shapes, shape_of(fsum(by_days), {}, days)] if by_days else shapes)


def exactly(parts: list[float], whole: float) -> list[float]:
    """Nudge parts that nearly add up to a whole, so that they give exactly the whole when added in any order.

    Each part becomes a multiple of the whole's last binary digit, and such multiples add up with no rounding.

    >>> sum([0.1] * 10), sum(exactly([0.1] * 10, 1.0))
    (0.9999999999999999, 1.0)
    """
    step = ulp(whole)
    nudged = [round(part / step) * step for part in parts]
    largest = nudged.index(max(nudged))
    nudged[largest] = whole - fsum(part for index, part in enumerate(nudged) if index != largest)
    return nudged


def _months(substance: str, lines: list[Line], days: Mapping[str, int]) -> Iterator[Month]:
    shape = shape_of_lines(lines, days)
    lacking = [set(line.months.get("missing", ())) for line in lines]
    unknown = set.intersection(*lacking) - shape.own.keys() - shape.spread.keys()
    known = [month for month in days if month not in unknown]
    # The year's figure is the sum of the totals, which are each destination's lines added up.
    places = {line.destination for line in lines}
    whole = fsum(fsum(line.kg for line in lines if line.destination == place) for place in places)
    masses, so_far = exactly([shape.own.get(x, 0) + shape.spread.get(x, 0) for x in known], whole), 0.0
    for month, kg in zip(known, masses, strict=True):
        so_far += kg
        spread_kg = min(shape.spread.get(month, 0.0), kg) if shape.own.get(month) else kg
        yield Month(month, substance, kg, so_far, spread_kg, month in shape.missing)
