"""Finds the parts of a source's liquid, each with its vapour pressure and molecular weight."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from math import inf

from calculations.core.errors import InputError
from calculations.equations.chemistry import molecular_weight
from calculations.equations.liquids import vapour_pressure
from calculations.equations.liquids.inputs import LIBRARY, LIQUIDS, WATER, LiquidSource
from calculations.equations.liquids.vapour_pressure import RANKINE_PER_KELVIN, celsius
from calculations.equations.ranges import OUTSIDE_RANGE
from calculations.working import Working
from factors.library import Factor
from factors.substances import label

VOC = "voc"
# How far beyond a source's own vapour pressures the curve may be drawn with no warning. This margin is our own.
EXTRAPOLATION_C = 10


@dataclass(frozen=True)
class Part:
    """One part of a liquid. `substance` is what its vapour counts as, and is empty for water."""

    name: str
    substance: str
    vapour_weight: float
    psia_at: Callable[[float], float]
    # The temperatures for which the vapour pressure holds.
    range_c: tuple[float, float] = (-inf, inf)
    # The part's properties in the library, and its share of the liquid's mass.
    cells: dict[str, Factor] | None = None
    share_pct: float = 100


class Properties:
    """Reads a liquid's properties from the library or from the source, and records them in the working."""

    def __init__(self, working: Working, source: LiquidSource) -> None:
        self.working, self.source = working, source
        self.field = "mixture" if source.mixture else "liquid"
        self.is_own = bool(source.vapour_pressures or source.stated_pressure)

    def parts(self) -> list[Part]:
        """Return the liquid's parts. A liquid that is not a mixture has one."""
        parts = self._mixture() if self.source.mixture else [self._own() if self.is_own else self._pure()]
        if not any(part.substance for part in parts):
            message = (
                f"Nothing in this liquid is reported: {' and '.join(part.name for part in parts)} is no NPI substance, "
                "and no VOC by the NPI's test of 0.01 kPa at 20 °C. Add the liquid's other parts, or remove the source."
            )
            raise InputError(self.field, message)
        return parts

    def figure(self, cells: dict[str, Factor], variant: str, title: str, unit: str | None = None) -> float:
        """Record one of a liquid's properties, which must be above zero."""
        if variant not in cells:
            raise InputError(self.field, f"The library lacks this figure: {title}. Ask an administrator.")
        if not (value := self.working.factor(title, cells[variant], self.field, unit)):
            raise InputError(self.field, f"The library gives zero for this figure: {title}. Ask an administrator.")
        return value

    def _cells(self, key: str) -> dict[str, Factor]:
        return {cell.variant: cell for cell in self.working.context.operation(f"{LIBRARY}/{key}")}

    def _listed(self, key: str, share_pct: float = 100) -> Part:
        cells, name = self._cells(key), _in_a_sentence(key)
        if "constant-a" in cells:
            constants = [self.figure(cells, f"constant-{x}", f"Constant {x.upper()}, {name}") for x in "ab"]
            curve = partial(vapour_pressure.petroleum_psia, *constants)
        else:
            constants = [self.figure(cells, f"antoine-{x}", f"Antoine's {x.upper()}, {name}") for x in "abc"]
            curve = partial(vapour_pressure.antoine_psia, *constants)
        low, high = (
            cells[end].quantity.to("degC") if end in cells else default
            for end, default in (("lowest-temperature", -50), ("highest-temperature", 300))
        )
        return Part(name, _substance(cells), self._weight(cells, name), curve, (low, high), cells, share_pct)

    def _weight(self, cells: dict[str, Factor], name: str) -> float:
        if self.source.molecular_weight:
            return self.working.value("Molecular weight, as entered", self.source.molecular_weight, "kg/kmol")
        variant = "vapour-molecular-weight" if "vapour-molecular-weight" in cells else "molecular-weight"
        return self.figure(cells, variant, f"Molecular weight, vapour of {name}", "kg/kmol")

    def _pure(self) -> Part:
        if (key := self.source.liquid) is None:
            raise InputError("liquid", "Choose the liquid, or give a mixture or your own vapour pressures.")
        if key not in LIQUIDS:
            message = f"We have no vapour pressures for {label(key)}. Give your own, from the supplier's data."
            raise InputError("vapour_pressures", message)
        return self._listed(key)

    def _own(self) -> Part:
        working, source, key = self.working, self.source, self.source.liquid or VOC
        name = _in_a_sentence(key) if source.liquid else "this liquid"
        cells = self._cells(key) if key in LIQUIDS else {}
        if cells:
            substance, weight = _substance(cells), self._weight(cells, name)
        else:
            substance, weight = key, molecular_weight(working, key, source.molecular_weight, "molecular_weight")
        if source.stated_pressure:
            if source.vapour_pressures:
                raise InputError("vapour_pressure", "Vapour pressures are also listed by temperature. Keep one way.")
            psia = working.given("Vapour pressure, as entered", source.stated_pressure, "psia")
            return Part(name, substance, weight, lambda _: psia)
        points = sorted(
            (
                working.calculate(f"Point {n}: temperature {n}", RANKINE_PER_KELVIN * kelvin, "°R"),
                working.given(f"Point {n}: pressure {n}", point.pressure, "psia"),
            )
            for n, point in enumerate(source.vapour_pressures, start=1)
            for kelvin in [working.given(f"Point {n}: temperature", point.temperature, "K")]
        )
        if not points[1:] or any(a[0] >= b[0] or a[1] >= b[1] for a, b in pairwise(points)):
            message = "Give the vapour pressure at two or more temperatures. It must be higher at each warmer one."
            raise InputError("vapour_pressures", message)

        def curve(temperature_r: float) -> float:
            lower, upper = next((pair for pair in pairwise(points) if temperature_r <= pair[1][0]), points[-2:])
            return vapour_pressure.interpolated_psia(lower, upper, temperature_r)

        ends = celsius(points[0][0]) - EXTRAPOLATION_C, celsius(points[-1][0]) + EXTRAPOLATION_C
        return Part(name, substance, weight, curve, ends)

    def _mixture(self) -> list[Part]:
        source = self.source
        if source.liquid or self.is_own or source.molecular_weight:
            message = "A mixture's parts decide its vapour. Clear the liquid, and any own pressure or molecular weight."
            raise InputError("mixture", message)
        shares = {key: share for key, share in source.mixture.items() if share.value}
        if WATER in shares:
            message = (
                "Raoult's law is for liquids that are alike, and it gives too little vapour for most chemicals in "
                "water. Give the chemical's own partial pressures, or explain why this estimate is fair."
            )
            self.working.context.add_finding(OUTSIDE_RANGE, message, field="mixture")
        return [
            self._listed(key, self.working.given(f"Share by weight, {_in_a_sentence(key)}", share))
            for key, share in shares.items()
        ]


def _substance(cells: dict[str, Factor]) -> str:
    return next(iter(cells.values())).substance


def _in_a_sentence(key: str) -> str:
    name = WATER if key == WATER else LIQUIDS.get(key) or label(key)
    return name[0].lower() + name[1:]
