"""Flares, and stack tests with no flow. The printed results are in tests/cases/works."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.helpers import calculate, codes, lines, refusal, rewritten

PILOT = {"method": "flare", "gas": "100000 Sm3"}
# 100 kmol of gas.
SOUR = PILOT | {"gas": "2364.5 Sm3", "heating_value": "36 MJ/Sm3", "destruction": "98 %"}
AMMONIA = {
    **{"method": "flare", "gas": "17.031 t", "heating_value": "22.5 MJ/kg", "composition": {"ammonia": "100 %"}},
    **{"destruction": "99 %", "ammonia_to_nox": "1 %"},
}
BOILER = {"method": "f-factor", "fuel": "natural-gas", "energy": "1000 GJ", "oxygen": "3 %"}
BOILER |= {"concentration": {"nox": "100 mg/Nm3", "co": "50 ppmv"}}
KG_GJ_PER_LB_MMBTU = 0.45359237 / 1.05505585


def kg(source):
    return {key: line.kg for key, line in lines(source).items()}


def test_natural_gas_needs_only_its_amount():
    gigajoules, tonnes = 3890, 69.63
    assert kg(PILOT) == pytest.approx(
        {
            "nox": gigajoules * 0.068 * KG_GJ_PER_LB_MMBTU,
            "co": gigajoules * 0.9 * 0.31 * KG_GJ_PER_LB_MMBTU,
            **{"co2": tonnes * 2700, "ch4": tonnes * 133 / 28, "n2o": tonnes * 26 / 265},
        }
    )
    assert (codes(PILOT), calculate(PILOT).fuel_t) == (set(), pytest.approx(tonnes))


def test_ammonia_makes_nox_and_no_carbon_dioxide():
    found = kg(AMMONIA)
    assert found["ammonia"] == pytest.approx(170.31)
    assert found["nox"] == pytest.approx(17.031 * 22.5 * 0.068 * KG_GJ_PER_LB_MMBTU + 990 * 0.01 * 46.005)
    assert found.keys() == {"ammonia", "nox", "co"}
    assert "ammonia-nox-not-estimated" in codes(AMMONIA | {"ammonia_to_nox": None})
    assert "ammonia-nox-not-estimated" not in codes(AMMONIA | {"ammonia_to_nox": "0 %"})


def test_what_burns_is_destroyed_and_the_rest_passes_through():
    shares = {"hydrogen-sulfide": "2 %", "carbon-disulfide": "1 %", "so2": "1 %", "co2": "6 %", "ch4": "90 %"}
    found = kg(SOUR | {"composition": shares})
    assert found["so2"] == pytest.approx((1 + 0.98 * (2 + 2)) * 64.058)
    assert (found["hydrogen-sulfide"], found["ch4"]) == pytest.approx((0.04 * 34.076, 1.8 * 16.043))
    assert found["co2"] == pytest.approx(90 * 16.043 * 2.7 + (6 + 0.98) * 44.009)


def test_hydrogen_and_nitrogen_make_no_carbon_dioxide():
    purge = SOUR | {"heating_value": "12 MJ/Sm3", "hydrogen": "60 %", "inert_gas": "28 %"}
    assert (kg(purge)["co2"], codes(purge)) == (pytest.approx(0.12 * 2364.5 * 0.6963 * 2.7), set())
    (finding,) = (f for f in calculate(SOUR | {"heating_value": "12 MJ/Sm3"}).findings if f.source)
    assert "too low for a gas that is 100 % natural gas" in finding.message


def test_named_vocs_are_part_of_total_vocs():
    found = kg(SOUR | {"composition": {"voc": "10 %", "benzene": "1 %"}, "molecular_weight": {"voc": 50}})
    assert (found["voc"], found["benzene"]) == pytest.approx((0.2 * 50, 0.02 * 78.114))
    assert found["co2"] == pytest.approx((500 + 0.9 * 2364.5 * 0.6963) * 2.7)


@pytest.mark.parametrize(
    ("source", "field"),
    [
        (AMMONIA | {"heating_value": None}, "heating_value"),
        (AMMONIA | {"destruction": None}, "destruction"),
        (AMMONIA | {"hydrogen": "5 %"}, "composition"),
        (PILOT | {"ammonia_to_nox": "1 %"}, "ammonia_to_nox"),
        (PILOT | {"gas": "10 Sm3/h"}, "hours"),
        (SOUR | {"composition": {"voc": "5 %"}}, "molecular_weight"),
        (BOILER | {"oxygen": "20.9 %"}, "oxygen"),
        (BOILER | {"fuel": "wood"}, "f_factor"),
        (BOILER | {"fuel": None}, "fuel"),
        (BOILER | {"energy": "30 t"}, "energy"),
        (BOILER | {"concentration": {"pm10": "5 ppmv"}}, "concentration.pm10"),
        (BOILER | {"control_efficiency": {"nox": "50 %"}}, "control_efficiency"),
    ],
)
def test_impossible_input_names_its_field(source, field):
    assert refusal(source).field == field


@pytest.mark.parametrize(
    ("source", "code"),
    [
        (SOUR | {"destruction": "0.98 %"}, "share-like-fraction"),
        (SOUR | {"destruction": "100 %"}, "outside-range"),
        (SOUR | {"heating_value": "6 MJ/Sm3", "inert_gas": "85 %"}, "outside-range"),
        (BOILER | {"oxygen": "20 %"}, "outside-range"),
        (BOILER | {"oxygen": "0.03 %"}, "share-like-fraction"),
    ],
)
def test_doubtful_input_gives_a_warning(source, code):
    assert codes(source) == {code}


@pytest.mark.parametrize(("fuel", "f_factor"), [("natural-gas", 8710), ("diesel", 9190), ("black-coal", 9780)])
def test_each_fuels_flue_gas(fuel, f_factor):
    gas_nm3 = f_factor * 1000 / 1.05505585 * 20.9 / 17.9 * 0.3048**3 * 273.15 / 293.15
    assert kg(BOILER | {"fuel": fuel}) == pytest.approx({"nox": gas_nm3 * 1e-4, "co": gas_nm3 * 50e-6 * 28.01 / 22.4})
    assert codes(BOILER | {"fuel": fuel}) == set()


def test_the_fuel_may_be_a_volume_and_counts_towards_the_thresholds():
    by_volume = BOILER | {"energy": f"{1e6 / 38.9} Sm3"}
    assert kg(by_volume) == pytest.approx(kg(BOILER))
    assert calculate(by_volume).fuel_t == pytest.approx(1000 / 38.9 * 0.6963)


@given(st.sampled_from(["Nm3", "scf", "MMscf"]), st.sampled_from(["Btu/scf", "MJ/Nm3"]), st.sampled_from(["%", "ppmv"]))
def test_a_flare_gives_the_same_in_any_units(volume, heat, share):
    other = rewritten(SOUR, {"gas": volume, "heating_value": heat})
    other["composition"] = {"hydrogen-sulfide": {"%": "0.2 %", "ppmv": "2000 ppmv"}[share]}
    assert kg(other) == pytest.approx(kg(SOUR | {"composition": {"hydrogen-sulfide": "0.2 %"}}), rel=1e-9)


@pytest.mark.parametrize("gas", [{"gas": "69.63 t"}, {"gas": "3890 GJ"}, {"gas": "20 Sm3/h", "hours": "5000 h"}])
def test_a_flares_gas_may_be_a_mass_an_energy_or_a_rate(gas):
    assert kg(PILOT | gas) == pytest.approx(kg(PILOT))


@given(
    st.sampled_from(["TJ", "MMBtu", "MWh"]),
    st.sampled_from(["dscm/GJ", "Nm3/GJ"]),
    st.sampled_from(["gr/dscf", "g/Nm3"]),
)
def test_a_test_with_no_flow_gives_the_same_in_any_units(energy, f_factor, concentration):
    other = rewritten(BOILER | {"f_factor": "8710 dscf/MMBtu"}, {"energy": energy, "f_factor": f_factor})
    other["concentration"] = rewritten(BOILER["concentration"], {"nox": concentration})
    assert kg(other) == pytest.approx(kg(BOILER), rel=1e-9)
