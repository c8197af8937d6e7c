"""The analyses of a result, arranged for their pages and API routes."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from typing import Any

from calculations.core import finding_kinds
from calculations.core.destinations import EMISSIONS
from calculations.core.result import Month, Result
from calculations.studies.confidence import confidence
from calculations.studies.scope2 import SCOPE_2
from factors.substances import GREENHOUSE, SUBSTANCES
from reporting.results.months import ByMonth
from reporting.results.works import Works

PARTS = {
    "greenhouse": "Greenhouse gases",
    "months": "By month",
    "limits": "Licence limits",
    "releases": "Stacks and controls",
    "control-options": "Control options",
    "confidence": "How far to trust it",
}
# The rows of a study's table: each figure's name, title and unit.
STUDY_ROWS = [
    ("efficiency_pct", "Efficiency", "%"),
    ("factor_kg_t", "Emission left", "kg/t"),
    ("emission_kg", "Emission left in a year", "kg"),
    ("removed_t", "Removed in a year", "t"),
    ("capital_cost", "Capital cost", "$"),
    ("net_annual_cost", "Annual cost, net of recovered urea", "$"),
    ("cost_per_t_removed", "Cost per tonne removed", "$/t"),
    ("incremental_cost_per_t", "Incremental cost over the baseline", "$/t"),
    ("cost_per_t_product", "Cost per tonne of product", "$/t"),
    ("added_energy_gj", "Added energy in a year", "GJ"),
    ("power_station_kg", "Added particulate at the power station", "kg"),
]


def _greenhouse(result: Result) -> dict[str, list[Any]]:
    gases = [x for x in result.lines if SUBSTANCES[x.substance].group == GREENHOUSE and x.destination in EMISSIONS]
    return {"greenhouse": result.greenhouse, "lines": gases}


_SECTIONS: dict[str, Callable[[Result], dict[str, list[Any]]]] = {
    "greenhouse": _greenhouse,
    "months": lambda result: {"months": result.months},
    "limits": lambda result: {"limits": result.limits, "opacity": result.opacity},
    "releases": lambda result: {"release_points": result.release_points},
    "control-options": lambda result: {"control_options": result.control_options},
    "confidence": lambda result: {"substances": list(confidence(result.lines))},
}


def as_json(part: str, result: Result) -> dict[str, list[Any]]:
    return {name: [asdict(item) for item in items] for name, items in _SECTIONS[part](result).items()}


def page_context(
    part: str,
    document: dict[str, Any],
    result: Result,
    substance: str | None = None,
    earlier: Callable[[], list[Month]] = list,
) -> dict[str, Any]:
    """Gather what an analysis page shows. `substance` is the user's choice, and `earlier` gives last year's months."""
    studies = [
        (study, [option for option in result.control_options if option.details["study"] == study["id"]])
        for study in document.get("control_studies", [])
    ]
    return {
        "part": part,
        "parts": PARTS,
        "part_title": PARTS[part],
        "part_template": f"analysis/{part}.html",
        "energy_notes": [
            finding.message for finding in result.findings if finding.code == finding_kinds.ENERGY_INCOMPLETE.code
        ],
        "scope1": [item for item in result.greenhouse if item.id != SCOPE_2],
        "scope2": next((item for item in result.greenhouse if item.id == SCOPE_2), None),
        "biogenic_notes": dict.fromkeys(
            f.message for f in result.findings if f.code == finding_kinds.BIOGENIC_CO2.code
        ),
        "found": _SECTIONS[part](result),
        "names": {source["id"]: source.get("name") or source["id"] for source in document.get("sources", [])},
        "months": lambda: ByMonth(document, result, earlier(), substance),
        "works": partial(Works, document, result, substance),
        "studies": studies,
        "study_rows": STUDY_ROWS,
    }
