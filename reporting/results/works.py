"""Where one substance goes in a works: from its sources, through their devices, to the release points."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import fsum
from typing import Any

from calculations.core.destinations import DESTINATIONS, FUGITIVE, POINT
from calculations.core.result import Line, Result
from calculations.studies.releases import KIND_OF
from factors.substances import NPI, SUBSTANCES, label
from reporting.results.works_drawing import Outlet, Route, Target, drawing

MAX_SOURCES_DRAWN = 14


@dataclass(frozen=True)
class PointRow:
    key: str
    name: str
    inputs: dict[str, Any]
    # The chosen substance's release. These are None if no source sends the substance here.
    kg: float | None = None
    mean_g_s: float | None = None
    running_g_s: float | None = None


class Works:
    """The routes of the `chosen` substance. By default that is the largest NPI substance that leaves by a stack."""

    def __init__(self, document: dict[str, Any], result: Result, chosen: str | None) -> None:
        self.result, self.downtime = result, document.get("downtime", [])
        self.points = {point["id"]: point for point in document.get("release_points", [])}
        self.sources = {source["id"]: source for source in document.get("sources", [])}
        masses: dict[str, float] = {}
        for total in result.totals:
            masses[total.substance] = masses.get(total.substance, 0) + total.kg
        self.substances = sorted(masses, key=lambda key: label(key).lower())
        placed = {each.substance for each in result.release_points if each.id}
        usual = max(masses, key=lambda key: (SUBSTANCES[key].group == NPI, key in placed, masses[key]), default="")
        self.substance = chosen if chosen in masses else usual

    @cached_property
    def routes(self) -> list[Route]:
        """Each source's route, starting with the source that releases most."""
        lines: dict[str, list[Line]] = {}
        for line in self.result.lines:
            if line.substance == self.substance and not line.cross_checks:
                lines.setdefault(line.source, []).append(line)
        shares: dict[tuple[str, str], dict[str, float]] = {}
        for release in (each for each in self.result.release_points if each.substance == self.substance):
            for source, kg in release.sources.items():
                shares.setdefault((source, release.destination), {})[release.id] = kg
        routes = [self._route(source, own, shares) for source, own in lines.items()]
        return sorted((route for route in routes if route.made_kg), key=lambda route: -route.released_kg)

    @property
    def drawing(self) -> dict[str, Any]:
        routes = self.routes
        if len(routes) > MAX_SOURCES_DRAWN:
            routes = [*routes[: MAX_SOURCES_DRAWN - 1], _together(routes[MAX_SOURCES_DRAWN - 1 :])]
        return drawing(routes)

    @property
    def point_rows(self) -> list[PointRow]:
        """Each release point, with its release of the chosen substance."""
        releases = [each for each in self.result.release_points if each.substance == self.substance]
        rows = []
        for key, point in self.points.items():
            own = [(each.kg, each.mean_g_s, each.running_g_s) for each in releases if each.id == key]
            sums = (None if None in column else fsum(column) for column in zip(*own, strict=True))
            rows.append(PointRow(key, point.get("name", key), point, *sums))
        return rows

    @property
    def unplaced(self) -> dict[str, str]:
        """The names of the sources that leave by a stack or an outfall, and do not say which, by their ids."""
        keys = (key for each in self.result.release_points if not each.id for key, kg in each.sources.items() if kg)
        return {key: self._name(key) for key in keys}

    def _name(self, source: str) -> str:
        return str(self.sources[source].get("name") or source)

    def _route(self, source: str, lines: list[Line], shares: dict[tuple[str, str], dict[str, float]]) -> Route:
        main = lines[0]
        devices = [(each["name"] or "Control", each["outlet_kg"]) for each in main.control.get("devices", [])]
        outlet_kg = devices[-1][1] if devices else main.kg
        outlets = list(self._outlets(main.destination, outlet_kg, shares.get((source, main.destination), {})))
        escaped_kg = fsum(line.kg for line in lines) - outlet_kg
        if escaped_kg > 1e-9 * outlet_kg:
            outlets.append(Outlet(self._target("", FUGITIVE), escaped_kg, is_uncaptured=True))
        return Route(source, self._name(source), main.control.get("captured_kg", main.kg), devices, outlets)

    def _outlets(self, destination: str, kg: float, by_point: dict[str, float]) -> Iterator[Outlet]:
        for point, share_kg in (by_point or {"": kg}).items():
            yield Outlet(self._target(point, destination), share_kg)

    def _target(self, point: str, destination: str) -> Target:
        if point:
            return Target(point, self.points[point].get("name", point), destination)
        if self.points and destination in KIND_OF:
            return Target("", "No stack given" if destination == POINT else "No outfall given", destination)
        return Target("", DESTINATIONS[destination], destination)


def _together(routes: list[Route]) -> Route:
    masses: dict[Target, float] = {}
    for outlet in (outlet for route in routes for outlet in route.outlets):
        masses[outlet.target] = masses.get(outlet.target, 0) + outlet.kg
    outlets = [Outlet(target, kg) for target, kg in masses.items()]
    return Route("", f"{len(routes)} other sources", fsum(masses.values()), [], outlets)
