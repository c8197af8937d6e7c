"""A reader for each format in which a result, its factors and its substance list have been sealed.

Each reader names the keys that its format has. When one of today's classes changes, the readers change with it, and the
sealed text never does.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from calculations.core.errors import Problem
from calculations.core.result import (
    Assessment,
    FileAccount,
    Finding,
    Line,
    Month,
    NotEstimated,
    Release,
    Reportable,
    Result,
    Step,
    Threshold,
    Total,
)
from factors.library import Factor, shipped_library
from factors.substances import Substance

_STEP = ("kind", "title", "equation", "working", "value", "unit", "citation")
_STEP_2 = ("expression", "inputs")
_FACTOR_2 = ("scc", "material", "product", "fuel", "combustion")
_LINE = (
    *("source", "substance", "destination", "technique", "kg", "steps", "figures", "factors", "ratings"),
    *("cross_checks", "process_dust", "recurs", "details"),
)
_TOTAL = ("substance", "destination", "kg", "techniques")
_RELEASE = ("id", "substance", "destination", "kg", "sources", "mean_g_s", "running_g_s")
_MONTH = ("id", "substance", "kg", "year_to_date_kg", "spread_kg", "partial")
_THRESHOLD = ("category", "subject", "substance", "amount", "limit", "unit", "tripped", "steps")
_ASSESSMENT = ("id", "title", "figures", "steps", "source", "details")
_FINDING = ("code", "level", "source", "message", "field", "substance")
_ACCOUNT = ("source", "file", "label", "rows_read", "rows_used", "left_out", "columns")
_FACTOR = (
    *("library", "operation", "substance", "variant", "operation_name", "basis", "medium", "value", "unit", "rating"),
    *("low", "high", "status", "citation", "note", "revision", "variables", "condition"),
)
# What the engine reads of a substance.
REFERENCE_KEYS = ("group", "categories", "molecular_weight", "is_voc")


def _read(kind: type, keys: tuple[str, ...], items: list[dict[str, Any]], added: tuple[str, ...] = ()) -> list[Any]:
    """Build a `kind` from each item. `added` are the keys that format 2 has and format 1 lacks."""
    return [
        kind(
            **{key: _read(Step, _STEP, item[key], _STEP_2) if key == "steps" else item[key] for key in keys},
            **{key: item[key] for key in added if key in item},
        )
        for item in items
    ]


def _result_1(data: dict[str, Any]) -> Result:
    return Result(
        lines=_read(Line, _LINE, data["lines"]),
        totals=_read(Total, _TOTAL, data["totals"]),
        npi_totals=_read(Total, _TOTAL, data["npi_totals"]),
        thresholds=_read(Threshold, _THRESHOLD, data["thresholds"]),
        reportable=_read(Reportable, ("substance", "categories"), data["reportable"]),
        greenhouse=_read(Assessment, _ASSESSMENT, data["greenhouse"]),
        opacity=_read(Assessment, _ASSESSMENT, data["opacity"]),
        limits=_read(Assessment, _ASSESSMENT, data["limits"]),
        control_options=_read(Assessment, _ASSESSMENT, data["control_options"]),
        findings=_read(Finding, _FINDING, data["findings"]),
        errors=_read(Problem, ("source", "field", "message", "code"), data.get("errors", [])),
    )


def _result_2(data: dict[str, Any]) -> Result:
    """Read a result in format 2, which adds file accounts, what is not estimated, capture, stacks and months."""
    result = _result_1(data)
    result.lines = _read(Line, _LINE, data["lines"], ("uncaptured", "control", "months"))
    result.months = _read(Month, _MONTH, data.get("months", []))
    result.release_points = _read(Release, _RELEASE, data.get("release_points", []))
    result.files = _read(FileAccount, _ACCOUNT, data["files"])
    result.not_estimated = _read(NotEstimated, ("substance", "reason", "partial"), data.get("not_estimated", []))
    return result


RESULT_READERS: dict[int, Callable[[dict[str, Any]], Result]] = {1: _result_1, 2: _result_2}


def read_result(bundle_format: int, data: dict[str, Any]) -> Result:
    """Read a sealed result with the reader for its bundle's format."""
    return RESULT_READERS[bundle_format](data)


def read_factors(data: list[dict[str, Any]]) -> list[Factor]:
    """Read the sealed factors.

    Format 1 lacks an operation's material, product and fuel, so a shipped operation takes them from today's library.
    """
    factors = _read(Factor, _FACTOR, data, (*_FACTOR_2, "controlled_by", "applies_to"))
    for index, factor in enumerate(factors):
        shipped = [other for other in shipped_library().operation(factor.path) if other.basis == factor.basis]
        if shipped and "combustion" not in data[index]:
            factors[index] = replace(factor, **{name: getattr(shipped[0], name) for name in _FACTOR_2})
    return list(factors)


def reference_of(substances: Mapping[str, Substance]) -> dict[str, Any]:
    """The substance list as a bundle seals it."""
    rows = {key: {name: getattr(item, name) for name in REFERENCE_KEYS} for key, item in substances.items()}
    return {"substances": {key: {**row, "categories": list(row["categories"])} for key, row in rows.items()}}
