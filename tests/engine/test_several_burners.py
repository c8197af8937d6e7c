"""A made-up works with several pieces of equipment that burn fuel."""

import pytest

from tests.engine.helpers import calculate


def burner(name, factors, activity, **more):
    return {"method": "emission-factor", "name": name, "factors": factors, "activity": activity, **more}


BOILER = burner("Boiler", "webfire/gas-boiler-small", "12000000 Sm3")
TURBINE = burner("Turbine", "npi-engines/gas-turbine", "900000 GJ")
GENERATOR = burner("Generator", "npi-engines/diesel-over-450kw", "90 kL", variables={"FS": "0.001 %"})
GAS = {"method": "combustion", "fuel": "natural-gas", "energy": "900000 GJ", "heat_basis": "gross", "library": "nga"}


def messages(code, *sources, **sections):
    result = calculate(*sources, **sections)
    assert result.errors == []
    return [finding.message for finding in result.findings if finding.code == code]


def test_one_warning_names_what_each_burner_lacks():
    (message,) = messages("partial-totals", BOILER, TURBINE)
    assert "For “Turbine”, there is no estimate of: Arsenic" in message
    assert "“Boiler”" not in message and "Oxides of nitrogen" not in message


def test_a_factor_on_one_small_burner_does_not_pass_for_the_whole_works():
    copper = {"substance": "copper", "factor": "0.0001 kg/m3", "citation": "Made up, Table 1"}
    (message,) = messages("partial-totals", BOILER, GENERATOR | {"cited_factors": [copper]})
    assert "For “Boiler”, there is no estimate of: Copper" in message


@pytest.mark.parametrize(
    "sources",
    [
        [TURBINE],
        [BOILER, BOILER | {"activity": "5000 Sm3"}],
        [BOILER, TURBINE | {"activity": "0 GJ"}],
        [BOILER, TURBINE | {"cross_checks": "s0"}],
        [BOILER, GAS],
    ],
)
def test_totals_that_cover_all_of_the_equipment_are_quiet(sources):
    assert messages("partial-totals", *sources) == []


def co2e_title(*sources):
    result = calculate(*sources)
    assert result.errors == []
    return result.greenhouse[0].title


def test_the_greenhouse_total_names_the_fuel_that_it_lacks():
    assert co2e_title(BOILER, TURBINE, GENERATOR) == "CO₂-e, without the fuel of “Turbine”, “Generator”"
    assert co2e_title(BOILER, TURBINE, GENERATOR, GAS) == "CO₂-e, without the fuel of “Generator”"
    turbine = TURBINE | {"process_unit": "Turbine"}
    assert co2e_title(turbine, GAS | {"process_unit": "Turbine"}) == "CO₂-e"
    assert co2e_title(turbine, GAS | {"process_unit": "Kiln"}) == "CO₂-e, without the fuel of “Turbine”"


def test_different_equipment_is_not_taken_for_one_release():
    assert messages("no-process-unit", BOILER, TURBINE, GENERATOR) == []
    assert messages("no-process-unit", BOILER, TURBINE | {"activity": BOILER["activity"]}) != []


@pytest.mark.parametrize(
    ("product", "substance"), [("Nitric acid", "nitric-acid"), ("sulphuric-acid", "sulfuric-acid")]
)
def test_making_a_substance_is_using_it(product, substance):
    due = [[each.substance for each in calculate(production={product: f"{t} t"}).reportable] for t in (9, 10)]
    assert due == [[], [substance]]


def test_a_product_that_only_contains_a_substances_name_is_not_that_substance():
    assert calculate(production={"zinc ore": "1000 t", "ammonium sulfate": "1000 t"}).reportable == []
