"""The geometry of the drawing of a works. Each source has a row, with a lane for each way in which it releases."""

from dataclasses import dataclass
from math import fsum, sqrt
from typing import Any

from calculations.core.destinations import EMISSIONS

SOURCE_WIDTH, DEVICE_WIDTH, TARGET_WIDTH = 215, 150, 225
LABEL_WIDTH, CURVE_WIDTH = 105, 130
LANE, ROW_GAP, TARGET_HEIGHT, TOP = 32, 8, 40, 24
MAX_THICKNESS = 10


@dataclass(frozen=True)
class Target:
    """A release point, or a destination if `point` is empty."""

    point: str
    name: str
    destination: str


@dataclass(frozen=True)
class Outlet:
    target: Target
    kg: float
    is_uncaptured: bool = False


@dataclass(frozen=True)
class Route:
    """One source's way to the environment. `devices` has each device's name, and the mass that leaves the device."""

    source: str
    name: str
    captured_kg: float
    devices: list[tuple[str, float]]
    outlets: list[Outlet]

    @property
    def released_kg(self) -> float:
        return fsum(outlet.kg for outlet in self.outlets)

    @property
    def made_kg(self) -> float:
        """The mass before capture and control."""
        return self.captured_kg + fsum(outlet.kg for outlet in self.outlets if outlet.is_uncaptured)


def drawing(routes: list[Route]) -> dict[str, Any]:
    """Lay out the boxes and paths. A path's thickness follows the square root of its mass."""
    columns = max((len(route.devices) for route in routes), default=0)
    label_x = SOURCE_WIDTH + columns * (LABEL_WIDTH + DEVICE_WIDTH)
    target_x = label_x + LABEL_WIDTH + CURVE_WIDTH
    most = max((route.made_kg for route in routes), default=0) or 1
    boxes, paths, ends, top = [], [], list[tuple[Outlet, int, int]](), TOP

    def path(shape: str, x: int, y: int, kg: float, hue: str, words: str = "") -> dict[str, Any]:
        thickness = f"{max(MAX_THICKNESS * sqrt(kg / most), 1):.1f}"
        return {"shape": shape, "x": x + 6, "y": y - 7, "kg": kg, "hue": hue, "thickness": thickness, "words": words}

    for route in routes:
        ducted = sum(not outlet.is_uncaptured for outlet in route.outlets)
        boxes.append(_box("from", route.name, 0, top, SOURCE_WIDTH, len(route.outlets) * LANE, route.source))
        x, kg, y = SOURCE_WIDTH, route.captured_kg, top + 20
        for name, outlet_kg in route.devices:
            paths.append(path(f"M{x} {y}h{LABEL_WIDTH}", x, y, kg, "mixed"))
            boxes.append(_box("device", name, x + LABEL_WIDTH, top, DEVICE_WIDTH, ducted * LANE))
            x, kg = x + LABEL_WIDTH + DEVICE_WIDTH, outlet_kg
        ends += [(out, SOURCE_WIDTH if out.is_uncaptured else x, y + n * LANE) for n, out in enumerate(route.outlets)]
        top += len(route.outlets) * LANE + ROW_GAP
    targets = _targets(ends, target_x)
    for outlet, x, y in ends:
        end, bend = targets[outlet.target]["y"] + TARGET_HEIGHT // 2, target_x - CURVE_WIDTH // 2
        shape = f"M{x} {y}H{target_x - CURVE_WIDTH}C{bend} {y} {bend} {end} {target_x} {end}"
        paths.append(path(shape, x, y, outlet.kg, _hue(outlet.target), ", not captured" * outlet.is_uncaptured))
    height = max([top, *(box["y"] + TARGET_HEIGHT + ROW_GAP for box in targets.values())])
    return {
        "boxes": boxes,
        "targets": list(targets.values()),
        "paths": paths,
        "width": target_x + TARGET_WIDTH + 2,
        "height": height,
        "device_x": SOURCE_WIDTH + LABEL_WIDTH if columns else None,
        "target_x": target_x,
    }


def _box(kind: str, name: str, x: int, y: int, width: int, height: int, source: str = "") -> dict[str, Any]:
    letters = (width - 12) * 10 // 68
    short = name if len(name) <= letters else f"{name[: letters - 1].rstrip()}…"
    return {
        "kind": kind,
        "name": name,
        "short": short,
        "x": x,
        "y": y,
        "width": width,
        "height": height,
        "source": source,
    }


def _hue(target: Target) -> str:
    return target.destination if target.destination in EMISSIONS else "mixed"


def _targets(ends: list[tuple[Outlet, int, int]], x: int) -> dict[Target, dict[str, Any]]:
    """Place each target level with its largest source where there is room, so that few paths cross."""
    arriving: dict[Target, list[tuple[float, int]]] = {}
    for outlet, _, y in ends:
        arriving.setdefault(outlet.target, []).append((outlet.kg, y))
    placed, free = {}, TOP
    for target, parts in sorted(arriving.items(), key=lambda item: max(item[1])[1]):
        y = max(free, max(parts)[1] - TARGET_HEIGHT // 2)
        box = _box(_hue(target), target.name, x, y, TARGET_WIDTH, TARGET_HEIGHT)
        placed[target], free = {**box, "kg": fsum(kg for kg, _ in parts)}, y + TARGET_HEIGHT + ROW_GAP
    return placed
