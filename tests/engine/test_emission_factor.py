import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.helpers import calculate, codes, lines, refusal

TOWER = {"method": "emission-factor", "factors": "npi-urea/fluidised-prilling-feed", "activity": "1000 t"}
AP42 = {**TOWER, "factors": "ap42-urea/fluidised-prilling-agricultural"}
BOILER = {**TOWER, "factors": "webfire/gas-boiler-large", "activity": "100 MMscf"}
SITE = {"method": "emission-factor", "activity": "1000 t", "site_factors": {"ammonia": "2 lb/short_ton"}}


def test_devices_in_series():
    assert lines({**TOWER, "control_efficiency": {"ammonia": ["50 %", "80 %"]}})["ammonia"].kg == pytest.approx(207)


def test_named_devices_appear_in_the_working():
    line = lines({**TOWER, "control_devices": [{"name": "Scrubber", "efficiency": {"pm10": "75 %"}}]})["pm10"]
    assert line.kg == pytest.approx(108)
    assert "Control efficiency, Scrubber" in [step.title for step in line.steps]


def test_controlled_column():
    found = lines({**TOWER, "controlled": ["ammonia"]})
    assert (found["ammonia"].kg, found["pm10"].kg) == pytest.approx((1040, 432))


def test_full_control_is_a_zero_and_not_a_blank():
    assert lines({**TOWER, "control_efficiency": {"ammonia": "100 %"}})["ammonia"].kg == 0


def test_size_table_gives_pm10_and_pm25_of_uncontrolled_dust_only():
    assert {key: line.kg for key, line in lines(AP42).items()} == pytest.approx(
        {"pm": 3100, "pm10": 1860, "pm2.5": 1333, "ammonia": 1460}
    )
    assert set(lines({**AP42, "controlled": ["pm"]})) == {"pm", "ammonia"}
    assert "no-factor-data" in codes({**AP42, "controlled": ["pm"]})


def test_control_of_total_dust_is_not_lent_to_fine_dust_in_silence():
    assert "control-not-applied" in codes({**AP42, "control_efficiency": {"pm": "85 %"}})


def test_not_applicable_is_no_finding_but_no_data_is():
    result = calculate({**TOWER, "factors": "npi-urea/bagging"})
    assert [finding.substance for finding in result.findings if finding.source] == ["pm10"]


def test_published_range():
    figures = lines({**TOWER, "factors": "ap42-urea/solution"})["ammonia"].figures
    assert (figures["low_kg"], figures["high_kg"]) == pytest.approx((4010, 14450))


def test_boiler_factor_per_gas_volume():
    found = lines({**BOILER, "variants": {"nox": "uncontrolled-post-nsps"}})
    assert found["nox"].kg == pytest.approx(100 * 190 * 0.45359237)
    assert "pyrene" not in found


def test_site_factor():
    assert lines({**SITE, "approval": "EPA-7"})["ammonia"].kg == pytest.approx(1000)


def test_activity_from_production():
    source = {**TOWER, "activity": None, "activity_from": "urea"}
    assert lines(source, production={"urea": "2 kt"})["ammonia"].kg == pytest.approx(4140)


def test_factor_for_water_sent_to_air():
    assert "destination-mismatch" in codes({**TOWER, "factors": "npi-urea/wastewater-new-plant"})


@pytest.mark.parametrize(
    ("source", "field"),
    [
        (SITE, "approval"),
        (
            {**SITE, "approval": "A", "controlled": ["ammonia"], "control_efficiency": {"ammonia": "5 %"}},
            "control_efficiency.ammonia",
        ),
        (BOILER, "variants.nox"),
        ({**TOWER, "control_devices": [{"name": "Scrubber"}] * 2}, "control_devices"),
        ({**BOILER, "activity": "5 t", "substances": ["co"]}, "activity"),
        ({**TOWER, "control_efficiency": {"pm": "90 %"}}, "control_efficiency"),
        ({**TOWER, "control_efficiency": {"ammonia": "default"}}, "control_efficiency.ammonia"),
        ({**TOWER, "control_efficiency": {"ammonia": "101 %"}}, "control_efficiency.ammonia"),
        ({**TOWER, "control_efficiency": {"ammonia": 0.8}}, "control_efficiency.ammonia"),
        ({**TOWER, "factors": "npi-urea/prilling"}, "factors"),
        ({**TOWER, "factors": "erg-leaks/connector"}, "factors"),
        ({**TOWER, "activity": "-5 t"}, "activity"),
        ({**TOWER, "activity": "<5 t"}, "activity"),
        ({**TOWER, "hours": "8761 h"}, "hours"),
        ({**TOWER, "activity": None, "activity_from": "urea"}, "activity_from"),
        ({**TOWER, "activity": None, "activity_from": "ammonia"}, "activity_from"),
    ],
)
def test_refused(source, field):
    assert refusal(source).field == field


@given(st.floats(0.001, 1e6), st.integers(0, 100))
def test_the_same_activity_in_any_unit_gives_the_same_emission(tonnes, efficiency):
    source = {**TOWER, "control_efficiency": {"ammonia": f"{efficiency} %"}, "hours": "10 d"}
    for activity in (f"{tonnes} t", f"{tonnes / 0.90718474} short_ton", f"{tonnes / 10} t/d", f"{tonnes / 0.24} kg/h"):
        assert lines({**source, "activity": activity})["ammonia"].kg == pytest.approx(
            tonnes * 2.07 * (1 - efficiency / 100)
        )


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({}, set()),
        ({"activity": "1 t/h", "hours": "1000 h"}, set()),
        ({"activity": "1 t", "hours": "1000 h"}, {"hours-not-used"}),
        ({"activity": "1000 kt"}, {"activity-exceeds-production"}),
        ({"control_efficiency": {"ammonia": "0.85 %"}}, {"efficiency-like-fraction"}),
    ],
)
def test_likely_slips_are_queried(changes, found):
    assert codes({**TOWER, **changes}, production={"urea": "1 kt"}) == found
