"""Roads, material handling and cooling towers. The printed results are in tests/cases/works."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.helpers import calculate, codes, lines, refusal, rewritten

ROAD = {"method": "road-dust", "destination": "air-fugitive", "distance": "1000 km", "vehicle_mass": "30 short_ton"}
PAVED, UNPAVED = ROAD | {"surface": "paved", "silt_loading": "1 g/m2"}, ROAD | {"surface": "unpaved", "silt": "12 %"}
DROP = {"method": "material-handling", "amount": "100000 t", "wind_speed": "2.2 m/s", "moisture": "2 %"}
TOWER = {"method": "cooling-tower", "circulation": "1000 m3/h", "hours": "8000 h", "drift": "0.02 %"}
TOWER |= {"dissolved_solids": "2000 mg/L"}


def kg(source, **sections):
    return {key: line.kg for key, line in lines(source, **sections).items()}


def test_roads_whose_silt_terms_are_one():
    assert kg(PAVED) == pytest.approx({k: v * 30**1.02 for k, v in {"pm2.5": 0.15, "pm10": 0.62, "pm": 3.23}.items()})
    assert kg(UNPAVED) == pytest.approx(
        {k: 281.9 * v * 10**0.45 for k, v in {"pm2.5": 0.15, "pm10": 1.5, "pm": 4.9}.items()}
    )
    assert kg(UNPAVED | {"silt": "6 %"})["pm"] == pytest.approx(kg(UNPAVED)["pm"] * 0.5**0.7)


def test_rain_holds_down_a_quarter_as_much_on_a_paved_road():
    weather = {"wet_days": 73}
    assert kg(PAVED, weather=weather)["pm10"] == pytest.approx(0.95 * kg(PAVED)["pm10"])
    assert kg(UNPAVED, weather=weather)["pm10"] == pytest.approx(0.8 * kg(UNPAVED)["pm10"])
    assert kg(UNPAVED | {"wet_days": 0}, weather=weather) == kg(UNPAVED)


def test_the_fleets_distance_and_mean_mass_are_worked_out():
    trucks = {"round_trip": "2 km", "empty_mass": "15 t", "load": "30 t", "carried": "9000 t"}
    cars = {"round_trip": "1 km", "empty_mass": "2 t", "trips": 400}
    fleet = PAVED | {"distance": None, "vehicle_mass": None, "vehicles": [trucks, cars]}
    # 600 km at 30 t, and 400 km at 2 t.
    assert kg(fleet) == pytest.approx(kg(PAVED | {"vehicle_mass": "18.8 t"}))
    assert refusal(fleet | {"distance": "5 km"}).field == "vehicles"


def test_each_drop_counts_and_the_amount_may_be_a_product():
    assert kg(DROP) == pytest.approx({"pm2.5": 160 * 0.053, "pm10": 160 * 0.35, "pm": 160 * 0.74})
    from_report = DROP | {"amount": None, "activity_from": "salt", "wind_speed": None, "drops": 3}
    found = kg(from_report, production={"salt": "100 kt"}, weather={"wind_speed": "2.2 m/s"})
    assert found["pm10"] == pytest.approx(3 * 160 * 0.35)


def test_the_fine_dust_of_roads_and_handling_is_not_for_the_npi():
    result = calculate(PAVED, DROP, fuels=[{"fuel": "diesel", "amount": "500 t"}])
    assert {total.substance for total in result.npi_totals} == {"pm10"}


def test_a_towers_particulate_is_the_solids_in_its_drift():
    assert kg(TOWER) == pytest.approx({"pm": 3200, "pm10": 3200})
    assert kg(TOWER | {"dissolved_solids": "500 mg/kg", "cycles": 4, "pm10_fraction": "25 %"})["pm10"] == pytest.approx(
        800
    )


def test_a_drift_eliminator_is_not_counted_twice_in_silence():
    control = {"control_efficiency": {"pm": "90 %", "pm10": "90 %"}}
    assert codes(TOWER | control) == set()
    assert codes(TOWER | control | {"drift": "0.002 %"}) == {"drift-controlled-twice"}


def test_sound_input_is_quiet_even_on_one_process_unit():
    assert codes(*(source | {"process_unit": "Yard"} for source in (PAVED, UNPAVED, DROP, TOWER))) == set()
    assert codes(PAVED, PAVED) == {"double-count"}


@pytest.mark.parametrize(
    "source",
    [
        *(PAVED | {"silt_loading": "500 g/m2"}, PAVED | {"vehicle_mass": "60 t"}, UNPAVED | {"silt": "0.07 %"}),
        *(DROP | {"moisture": "6.5 %"}, DROP | {"wind_speed": "18 m/s"}),
        *(TOWER | {"drift": "2 %"}, TOWER | {"drift": "0.00002 %"}, TOWER | {"dissolved_solids": "2 mg/L"}),
    ],
)
def test_input_outside_the_equations_range_gives_a_warning(source):
    assert codes(source) == {"outside-range"}


@pytest.mark.parametrize(
    ("source", "field"),
    [
        (PAVED | {"silt": "5 %"}, "silt"),
        (UNPAVED | {"silt": None}, "silt"),
        (UNPAVED | {"wet_days": 400}, "wet_days"),
        (UNPAVED | {"vehicle_mass": "38000 t"}, "vehicle_mass"),
        (UNPAVED | {"distance": None}, "distance"),
        (DROP | {"moisture": "0 %"}, "moisture"),
        (DROP | {"wind_speed": None}, "weather.wind_speed"),
        (DROP | {"amount": None}, "amount"),
        (DROP | {"destination": "land"}, "destination"),
        (TOWER | {"hours": None}, "hours"),
        (TOWER | {"dissolved_solids": "2000 g/L"}, "dissolved_solids"),
    ],
)
def test_impossible_input_names_its_field(source, field):
    assert refusal(source).field == field


def units(**choices):
    return st.fixed_dictionaries({key: st.sampled_from(each.split()) for key, each in choices.items()})


@given(
    st.tuples(st.just(PAVED), units(distance="mi m", vehicle_mass="t lb kg", silt_loading="mg/m2 gr/ft2"))
    | st.tuples(st.just(UNPAVED), units(distance="mi m", vehicle_mass="t lb kg"))
    | st.tuples(st.just(DROP), units(amount="kt short_ton lb", wind_speed="km/h mph"))
    | st.tuples(st.just(TOWER), units(circulation="L/s US_gal/min ML/d", hours="d min", dissolved_solids="g/L kg/m3"))
)
def test_any_units_give_the_same(case):
    assert kg(rewritten(*case)) == pytest.approx(kg(case[0]), rel=1e-9)


def test_control_of_total_particulate_alone_gives_a_warning():
    road = {"method": "road-dust", "surface": "unpaved", "silt": "8 %", "distance": "100 km", "vehicle_mass": "30 t"}
    assert codes(road | {"control_efficiency": {"pm": "50 %"}}) == {"control-not-applied"}
    assert codes(road | {"control_efficiency": {"pm": "50 %", "pm10": "50 %"}}) == set()
