from pathlib import Path

from calculations.document.reading import read_document
from calculations.engine import estimate
from factors.library import shipped_library
from factors.units import parse_quantity

EXAMPLES = Path(__file__).parents[2] / "examples"
DEMO = read_document((EXAMPLES / "demo-works.yaml").read_bytes())
HEADING = {"format": 1, "facility": {"name": "Made up"}, "period": {"start": "2024-07-01", "end": "2025-06-30"}}


def calculate(*sources, **sections):
    sources = [{"id": f"s{n}", "destination": "air-point", **source} for n, source in enumerate(sources)]
    return estimate({**HEADING, "sources": sources, **sections}, shipped_library())


def lines(source, **sections):
    """One source's lines, by substance."""
    result = calculate(source, **sections)
    assert result.errors == [], result.errors
    return {line.substance: line for line in result.lines}


def refusal(source, **sections):
    (problem,) = calculate(source, **sections).errors
    return problem


def codes(*sources, **sections):
    """The codes of the findings that concern a source."""
    result = calculate(*sources, **sections)
    assert result.errors == [], result.errors
    return {finding.code for finding in result.findings if finding.source}


def rewritten(source, units):
    """The same inputs, with some of them converted to these units."""
    return source | {key: f"{parse_quantity(source[key]).to(unit)!r} {unit}" for key, unit in units.items()}
