"""Tanks and loading. The printed results of TANKS 4.0.9d are in tests/cases/works. The rest is worked here in SI."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.equations.liquids.inputs import LIQUIDS, PAINTS
from factors.library import shipped_library
from tests.engine.helpers import calculate, codes, lines, refusal, rewritten

WEATHER = {"daily_max": "28 degC", "daily_min": "18 degC", "daily_sunshine": "20 MJ/m2"}
TANK = {
    **{"method": "storage-tank", "destination": "air-fugitive", "roof": "cone", "diameter": "10 m", "height": "8 m"},
    **{"liquid_height": "5 m", "paint": "white-average", "liquid": "methanol", "throughput": "3000 kL"},
    "weather": WEATHER,
}
RACK = {"method": "liquid-loading", "volume": "1000 kL", "filling": "splash", "temperature": "25 degC"}
METHANOL, TOLUENE, BENZENE = (8.079, 1581.3, 239.65), (7.017, 1377.6, 222.64), (6.906, 1211.0, 220.79)


def kpa(constants, kelvin):
    a, b, c = constants
    return 10 ** (a - b / (c + kelvin - 273.15)) * 101.325 / 760


def by_hand(absorptance=0.25, throughput_m3=3000, days=365):
    """The methanol tank's standing and working losses in kg, with each of AP-42's constants converted to SI."""
    air, sunshine = 296.15, 20 * 88.055
    surface = air + (0.56 * (6 * absorptance - 1) + 0.0079 * absorptance * sunshine) / 1.8
    swing = 0.72 * 10 + 0.028 * absorptance * sunshine / 1.8
    pressure = kpa(METHANOL, surface)
    rise = kpa(METHANOL, surface + swing / 4) - kpa(METHANOL, surface - swing / 4)
    outage = 3 + 0.0625 * 5 / 3
    density = pressure * 32.04 / (8.3145 * surface)
    breathed = swing / surface + (rise - 0.4137) / (101.325 - pressure)
    standing = days * math.pi * 25 * outage * density * breathed / (1 + 0.053 * pressure / 6.8948 * outage / 0.3048)
    turnovers = throughput_m3 / (math.pi * 25 * 8)
    factor = (180 + turnovers) / (6 * turnovers) if turnovers > 36 else 1
    return standing, 0.001 * 32.04 * pressure / 6.8948 * throughput_m3 / 0.158987 * factor * 0.453592


def test_a_cone_roof_tank_of_a_chemical():
    found = lines(TANK)
    losses = found["methanol"].figures["standing_kg"], found["methanol"].figures["working_kg"]
    assert losses == pytest.approx(by_hand(), rel=3e-4)
    assert found["methanol"].kg == found["voc"].kg == pytest.approx(sum(losses))
    assert codes(TANK) == set()


def test_a_tank_that_is_filled_often_and_a_dark_tank():
    assert lines(TANK | {"throughput": "60 ML"})["voc"].kg == pytest.approx(
        sum(by_hand(throughput_m3=60_000)), rel=3e-4
    )
    assert lines(TANK | {"paint": "black-new"})["voc"].kg == pytest.approx(sum(by_hand(0.97)), rel=3e-4)


def test_the_weather_is_the_sites_unless_the_tank_has_its_own():
    bare = TANK | {"weather": None}
    assert lines(bare, weather=WEATHER)["voc"].kg == lines(TANK, weather={"daily_max": "45 degC"})["voc"].kg
    assert refusal(bare).field == "weather.daily_max"


def test_each_default_is_in_the_working():
    steps = lines(TANK | {"liquid_height": None})["methanol"].steps
    assert {step.title for step in steps if step.kind == "default" and step.working} >= {
        *("Height of the liquid", "Slope of the roof", "Air pressure", "Range of the vents", "Highest level"),
    }


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"liquid": "butane-n"}, "liquid", "would boil"),
        ({"liquid_temperature": "70 degC"}, "liquid", "would boil"),
        ({"liquid": "methanl"}, "liquid", "Did you mean 'methanol'"),
        ({"liquid": "ammonia"}, "vapour_pressures", "Give your own"),
        ({"liquid": "tridecane-n"}, "liquid", "no VOC by the NPI's test"),
        ({"liquid": None}, "liquid", "Choose the liquid"),
        ({"liquid_height": "9 m"}, "liquid_height", "above the tank's height"),
        ({"diameter": "10000 m"}, "diameter", "not possible"),
        ({"roof": "dome", "dome_radius": "4 m"}, "dome_radius", "at least half"),
        ({"absorptance": 0.2}, "paint", "not both"),
        ({"days": 400}, "days", "365 days"),
        ({"destination": "water"}, "destination", "goes to air"),
        ({"weather": WEATHER | {"daily_max": "82 degC"}}, "weather.daily_max", "not possible"),
        ({"weather": WEATHER | {"daily_min": "30 degC"}}, "weather", "below the daily minimum"),
        ({"liquid": None, "mixture": {"toluene": "60 %"}}, "mixture", "come to 60 %"),
    ],
)
def test_impossible_input_names_its_field(change, field, words):
    problem = refusal(TANK | change)
    assert (problem.field, words in problem.message) == (field, True), problem


@pytest.mark.parametrize(
    "change",
    [
        {"liquid": "ethanolamine-mono"},
        {"throughput": "3000 ML"},
        {"weather": WEATHER | {"daily_sunshine": "5.5 MJ/m2"}},
        {"liquid": None, "mixture": {"methanol": "10 %", "water": "90 %"}},
    ],
)
def test_input_outside_the_equations_range_gives_a_warning(change):
    assert codes(TANK | change) == {"outside-range"}


def test_tight_vents_stop_the_breathing_and_never_reverse_it():
    assert lines(TANK | {"vent_range": "13 kPa"})["methanol"].figures["standing_kg"] == 0


def test_a_mixture_is_split_by_raoults_law():
    found = lines(RACK | {"mixture": {"benzene": "40 %", "toluene": "60 %"}})
    moles = {"benzene": 40 / 78.11, "toluene": 60 / 92.14}
    for key, constants, weight in (("benzene", BENZENE, 78.11), ("toluene", TOLUENE, 92.14)):
        partial_kpa = moles[key] / sum(moles.values()) * kpa(constants, 298.15)
        assert found[key].kg == pytest.approx(1.45 * partial_kpa * 1000 * weight / (8.3145 * 298.15), rel=2e-3)
    assert found["voc"].kg == pytest.approx(found["benzene"].kg + found["toluene"].kg)


def test_total_vocs_of_a_mixture_hold_its_named_and_unnamed_parts():
    mixed = lines(RACK | {"mixture": {"toluene": "50 %", "heptane-n": "50 %"}})
    pure = [lines(RACK | {"liquid": key})["voc"].kg for key in ("toluene", "heptane-n")]
    toluene = (50 / 92.14) / (50 / 92.14 + 50 / 100.2)
    assert mixed["voc"].kg == pytest.approx(toluene * pure[0] + (1 - toluene) * pure[1], rel=1e-3)
    assert lines(TANK | {"liquid": None, "mixture": {"methanol": "100 %"}})["voc"].kg == pytest.approx(
        sum(by_hand()), rel=3e-4
    )


def test_own_vapour_pressures_give_what_the_table_gives():
    points = [{"temperature": f"{c} degC", "pressure": f"{kpa(METHANOL, c + 273.15):.6f} kPa"} for c in (30, 15, 22)]
    own = TANK | {"liquid": None, "vapour_pressures": points, "molecular_weight": 32.04}
    assert lines(own)["voc"].kg == pytest.approx(sum(by_hand()), rel=3e-3)
    assert refusal(own | {"vapour_pressures": points[:1]}).field == "vapour_pressures"
    assert refusal(own | {"throughput": "100 t"}).field == "density"


def test_a_tank_with_two_liquids_needs_the_days_of_each():
    first, second = TANK | {"tank": "T1"}, TANK | {"tank": "T1", "liquid": "ethanol"}
    assert "counted more than once" in calculate(first, second).errors[0].message
    result = calculate(first | {"days": 100}, second | {"days": 265})
    assert (result.errors, result.lines[0].figures["standing_kg"]) == (
        [],
        pytest.approx(by_hand(days=100)[0], rel=3e-4),
    )


def test_handling_a_chemical_counts_as_using_it():
    assert "methanol" in [item.substance for item in calculate(TANK | {"throughput": "11 t"}).reportable]
    two = calculate(*(TANK | {"throughput": "6 t", "tank": name} for name in "AB"))
    assert (two.reportable, [f.code for f in two.findings]) == ([], ["handled-together"])


def test_two_tanks_on_a_unit_are_not_one_release_but_a_factor_beside_them_may_be():
    tanks = [TANK | {"process_unit": "Farm", "tank": name} for name in "AB"]
    declared = {"method": "declared", "destination": "air-fugitive", "process_unit": "Farm", "reason": "Made up."}
    assert codes(*tanks) == set()
    assert codes(*tanks, declared | {"emissions": {"methanol": "5 kg"}, "approval": "1"}) == {"double-count"}


def test_loading_takes_the_airs_temperature_by_default():
    cool = RACK | {"liquid": "toluene", "temperature": None}
    expected = 1.45 * kpa(TOLUENE, 296.15) * 1000 * 92.14 / (8.3145 * 296.15)
    assert lines(cool, weather=WEATHER)["toluene"].kg == pytest.approx(expected, rel=1e-3)
    assert refusal(cool).field == "temperature"
    assert refusal(RACK | {"liquid": "ammonia", "vapour_pressure": "10 bar"}).field == "vapour_pressure"


def test_every_listed_liquid_gives_a_figure_or_boils():
    sources = [TANK | {"liquid": key} for key in LIQUIDS if key != "water"]
    result = calculate(*sources, *(TANK | {"paint": paint} for paint in PAINTS))
    assert all("would boil" in x.message or "Nothing in this liquid" in x.message for x in result.errors)
    assert len({line.source for line in result.lines if line.kg}) + len(result.errors) == 191 + 42


def test_constants_that_contradict_the_boiling_point_give_a_warning():
    assert "doubtful-factor" in codes(TANK | {"liquid": "acrylic-acid"})
    supplied = [{"temperature": "20 degC", "pressure": "0.4 kPa"}, {"temperature": "40 degC", "pressure": "1.4 kPa"}]
    assert codes(TANK | {"liquid": "acrylic-acid", "vapour_pressures": supplied}) == set()


def test_the_constants_for_water_give_its_boiling_point():
    cells = {cell.variant: cell for cell in shipped_library().operation("ap42-tanks/water")}
    assert kpa([cells[f"antoine-{x}"].number for x in "abc"], 373.15) == pytest.approx(101.325, rel=3e-4)


LENGTHS, VOLUMES = st.sampled_from(["m", "ft", "mm"]), st.sampled_from(["L", "ML", "US_gal", "bbl"])
DEGREES = st.sampled_from(["K", "degF"])


@given(
    st.fixed_dictionaries({"diameter": LENGTHS, "height": LENGTHS, "liquid_height": LENGTHS, "throughput": VOLUMES}),
    st.fixed_dictionaries(
        {"daily_max": DEGREES, "daily_min": DEGREES, "daily_sunshine": st.sampled_from(["kWh/m2", "Btu/ft2"])}
    ),
)
def test_a_tank_gives_the_same_in_any_units(sizes, weather):
    other = rewritten(TANK, sizes) | {"weather": rewritten(WEATHER, weather)}
    assert lines(other)["voc"].kg == pytest.approx(lines(TANK)["voc"].kg, rel=1e-9)


@given(
    st.fixed_dictionaries(
        {"volume": VOLUMES, "temperature": DEGREES, "vapour_pressure": st.sampled_from(["psia", "mmHg"])}
    )
)
def test_loading_gives_the_same_in_any_units(units):
    rack = RACK | {"vapour_pressure": "20 kPa", "molecular_weight": 70}
    assert lines(rewritten(rack, units))["voc"].kg == pytest.approx(lines(rack)["voc"].kg, rel=1e-9)


def test_a_mass_is_converted_by_the_liquids_density():
    tonnes = 3000 * 6.61 * 0.45359237 / 3.785411784
    assert lines(TANK | {"throughput": f"{tonnes} t"})["voc"].kg == pytest.approx(lines(TANK)["voc"].kg)
