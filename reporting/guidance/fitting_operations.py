"""Finds the operations that fit a facility: those of its products, its industry and the fuels that it burns."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from django.db.models import Case, Q, Value, When

from calculations.industries import INDUSTRIES
from calculations.studies.plain_amounts import with_totals
from factors.fuels import may_be_same
from factors.meaning import FUEL_KEYS, OTHER_FUEL
from factors.models import Operation
from factors.operation_search import LIKELIEST_FIRST
from reporting.models import Report

MAX_SUGGESTIONS = 5
# A source classification code's first six digits name one kind of plant, and the rest name its equipment.
PLANT_DIGITS = 6


@cache
def _table(name: str) -> dict[str, Any]:
    return dict(yaml.safe_load((Path(__file__).parent / name).read_text(encoding="utf-8")))


def usual_equipment(fuel: str) -> dict[str, str]:
    """Map the operations of the equipment that usually burns a fuel to the equipment's names."""
    return dict(_table("equipment.yaml").get(fuel, {}))


@dataclass(frozen=True)
class Works:
    """What a report shows of a facility. `used` holds the operations of its sources."""

    products: list[str]
    anzsic: str
    listed_fuels: list[str]
    used: list[Operation]
    # The fuels that a source estimates from published or cited factors.
    estimated_fuels: set[str]

    @classmethod
    def of(cls, report: Report) -> "Works":
        sources = report.sources.filter(cross_checks=None, inputs__has_any_keys=["factors", "cited_factors"])
        with_factors = [
            (inputs.get("factors"), inputs.get("fuel")) for inputs in sources.values_list("inputs", flat=True)
        ]
        used = Operation.objects.defer("left_out").in_bulk({path for path, _ in with_factors if path})
        fuels = {fuel or (_fuel_of(used[path]) if path in used else "") for path, fuel in with_factors}
        inputs = with_totals(report.inputs)
        listed, products = [each["fuel"] for each in inputs.get("fuels", [])], list(inputs.get("production", {}))
        return cls(products, report.facility.anzsic, listed, list(used.values()), fuels - {""})

    def estimates(self, fuel: str) -> bool:
        """Whether a source already estimates what burning this fuel emits."""
        return any(
            fuel == other or (other != OTHER_FUEL and may_be_same(fuel, other)) for other in self.estimated_fuels
        )

    def suggestions(self, substances: list[str]) -> dict[str, list[Operation]]:
        """List at most five fitting operations for each substance. One query finds the candidates for all of them."""
        if not substances:
            return {}
        fuels = list(dict.fromkeys([*self.listed_fuels, *sorted(self.estimated_fuels)]))
        equipment = [path for fuel in fuels for path in usual_equipment(fuel)]
        # An operation's fuel is "other" for wood and for waste gas alike, so that word shows no fit.
        named = [key for key in FUEL_KEYS if key != OTHER_FUEL and any(may_be_same(key, fuel) for fuel in fuels)]
        of_process = self._process() & Q(fuel__in=["", *named])
        # Boilers and engines have codes that start with 1 and 2. Other burners belong to one industry.
        of_fuel = Q(fuel__in=named) & (Q(scc__regex="^[12].{7}$") | Q(scc=""))
        fits = [Q(path__in=equipment), Q(product__in=self.products), of_process, of_fuel]
        candidates = (
            Operation.objects.for_sources()
            .filter(Q(*fits, _connector=Q.OR), retired=False)
            .filter(Q(*(("substances__contains", f" {key} ") for key in substances), _connector=Q.OR))
            .exclude(path__in=[operation.path for operation in self.used])
            .alias(fit=Case(When(fits[0] | fits[1], then=Value(0)), When(of_process, then=Value(1)), default=Value(2)))
            .order_by("fit", "-is_australian", *LIKELIEST_FIRST)
            .only("path", "library", "name", "scc", "substances")
        )
        taken = {operation.scc for operation in self.used if operation.scc}
        return {
            key: _first_few([each for each in candidates if f" {key} " in each.substances], taken) for key in substances
        }

    def _process(self) -> Q:
        """The condition that an operation is a process of the facility's industry, or of a plant that it has."""
        codes = [str(code) for code in _table("industry-codes.yaml").get(self.anzsic, [])]
        codes += [each.scc[:PLANT_DIGITS] for each in self.used if each.scc and not each.fuel]
        libraries = [name for each in INDUSTRIES if each.product.key in self.products for name in each.libraries]
        libraries += [each.library for each in self.used if not each.scc and not each.fuel]
        return Q(("library__in", libraries), *(("scc__startswith", code) for code in set(codes)), _connector=Q.OR)


def _fuel_of(operation: Operation) -> str:
    """Return the fuel that an operation burns. The list of equipment tells wood and bagasse from other fuels."""
    listed = (fuel for fuel, equipment in _table("equipment.yaml").items() if operation.path in equipment)
    return next(listed, OTHER_FUEL) if operation.fuel == OTHER_FUEL else operation.fuel


def _first_few(operations: list[Operation], taken: set[str]) -> list[Operation]:
    """Keep the first few operations. One whose code is `taken`, or is already kept, is the same under another name."""
    kept: dict[str, Operation] = {}
    for operation in operations:
        if operation.scc not in taken:
            kept.setdefault(operation.scc or operation.path, operation)
    return list(kept.values())[:MAX_SUGGESTIONS]
