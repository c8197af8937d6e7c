"""Nitric acid, ammonium nitrate and the general site: their examples, and what each is expected to report."""

import pytest

from calculations.checks.completeness import missing_for_plant
from calculations.document.reading import read_document
from calculations.engine import estimate
from factors.library import shipped_library
from tests.engine.helpers import EXAMPLES, calculate


def example(name, without=""):
    document = read_document((EXAMPLES / f"{name}.yaml").read_bytes())
    document["sources"] = [source for source in document["sources"] if source["id"] != without]
    result = estimate(document, shipped_library())
    assert result.errors == []
    return result, list(missing_for_plant(document, result))


def test_nitric_acids_nitrous_oxide_is_in_the_greenhouse_section():
    result, missing = example("nitric-acid-plant")
    assert (result.indicators["co2e_t"], missing) == (pytest.approx(120_000 * 1.86 * 0.15), [])
    nox = next(total.kg for total in result.totals if total.substance == "nox")
    assert nox == pytest.approx(120_000 * 57 / 2 * (1 - 0.97 * (1 - 30 / 8200)))


@pytest.mark.parametrize(
    ("name", "without", "level", "lacking"),
    [
        ("nitric-acid-plant", "tail-gas-n2o", "warning", "Nitrous oxide"),
        ("nitric-acid-plant", "tail-gas-nox", "warning", "Oxides of nitrogen"),
        ("general-site", "boiler", "note", "Carbon monoxide, Oxides of nitrogen"),
    ],
)
def test_an_expected_substance_is_asked_for(name, without, level, lacking):
    (finding,) = example(name, without)[1]
    assert (finding.level, lacking in finding.message) == (level, True)


def test_ammonium_nitrate_uses_its_ammonia_and_its_acid():
    result, missing = example("ammonium-nitrate-plant")
    used = {t.substance: t.amount for t in result.thresholds if t.tripped}
    assert (used, missing) == (pytest.approx({"ammonia": 31_875, "nitric-acid": 118_125}), [])


@pytest.mark.parametrize(
    ("name", "doubted"), [("nitric-acd", True), ("citric-acid", False), ("urea-ammonium-nitrate", False)]
)
def test_only_a_misspelt_product_is_questioned(name, doubted):
    assert bool(calculate(production={name: "1000 t"}).findings) == doubted
