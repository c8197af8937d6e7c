"""Inputs that are a thousand times out, in a year with none before it. All of the figures are made up."""

import pytest

from calculations.stack_gas import FLOW_UNITS
from tests.engine.helpers import calculate
from tests.engine.test_first_mistakes import BOILER, TOWER, found, stack, zeros


def message(code, *sources, **sections):
    result = calculate(*sources, **sections)
    assert result.errors == []
    return " ".join(
        finding.message for finding in result.findings if (finding.code, finding.level) == (code, "warning")
    )


@pytest.mark.parametrize(
    ("urea", "ammonia", "words"),
    [
        ("240000 t", "150000 kg", "over 50 times apart"),
        ("240.000 t", "150000 t", "240 t of urea"),
        ("240000 t", "17 t", "the period's total"),
        ("240000 kt", None, "240,000,000 t"),
    ],
)
def test_production_that_is_out(urea, ammonia, words):
    assert words in message("unit-slip", production={"urea": urea, "ammonia": ammonia})


@pytest.mark.parametrize(("urea", "ammonia"), [("240000 t", "150000 t"), ("50000 t", "1000 t"), ("0 t", "9000 t")])
def test_production_that_may_be(urea, ammonia):
    assert not message("unit-slip", production={"urea": urea, "ammonia": ammonia})


@pytest.mark.parametrize(("hours", "meant"), [("8.760 h", "8,760 h"), ("1.5 h", "1,500 h"), ("9 h", ""), ("0.5 h", "")])
def test_hours_with_a_point_between_their_thousands(hours, meant):
    said = message("unit-slip", {**TOWER, "activity": "5 t/h", "hours": hours})
    assert f"If that is {meant}," in said if meant else not said


@pytest.mark.parametrize(
    ("inputs", "mean"),
    [
        ({"activity": "4000000 GJ"}, "127 MW"),  # 4e9 MJ / 31,536,000 s
        ({"activity": "400 GJ"}, "0.0127 MW"),
        ({"activity": "400 TJ", "hours": "1000 h"}, "111 MW"),
        ({"activity": "360 GJ/h", "hours": "10 h"}, "100 MW"),
        ({"activity": "4000 GJ", "factors": "webfire/gas-boiler-large", "substances": ["co"]}, "0.127 MW"),
        ({"activity": "400 TJ"}, ""),
        ({"activity": "400 GJ", "hours": "20 h"}, ""),
        ({"activity": "0 GJ"}, ""),
    ],
)
def test_a_boilers_fuel_is_held_against_its_size(inputs, mean):
    said = message("boiler-size", {**BOILER, **inputs})
    assert f"a mean of {mean}," in said if mean else not said


def runs(*flows, production=("10 t/h",) * 3, **keys):
    rows = [
        {"flow": flow, "concentration": {"pm10": "20 mg/Nm3"}, "production": made}
        for flow, made in zip(flows, production, strict=True)
    ]
    return stack({}, runs=rows, **keys)


def test_one_run_in_another_unit():
    said = message("results-differ", runs("30000 Nm3/h", "310 Nm3/s", "29000 Nm3/h"))
    assert "run 2 gives 22.32 kg/h and run 3 gives 0.58 kg/h" in said
    assert not message("results-differ", runs("30000 Nm3/h", "3000 Nm3/h", "0 Nm3/h"))


def test_one_runs_production_in_another_unit_matters_where_it_scales_the_test():
    flows, made = ["30000 Nm3/h"] * 3, ("10 t/h", "10 kg/h", "10 t/h")
    assert "run 2 gives 60 kg/t" in message("results-differ", runs(*flows, production=made, activity="80000 t"))
    assert not message("results-differ", runs(*flows, production=made))


def test_every_run_in_the_wrong_unit():
    assert "30,000 Nm3/s is very large" in message("unit-slip", runs(*["30000 Nm3/s"] * 3))
    assert not message("unit-slip", runs(*["30000 Nm3/h"] * 3))


@pytest.mark.parametrize(
    ("results", "odd"),
    [
        (["40 ug/L", "45 mg/L", "50 ug/L"], "sample 2 has 45 mg/L"),
        (["40 mg/L", "45 mg/L", "50 ug/L"], "sample 3 has 0.05 mg/L"),
        (["40 ug/L", "45 mg/L"], "sample 2 has 45 mg/L"),
        (["<0.001 mg/L", "<0.001 mg/L", "5 mg/L", "0 mg/L", "80 mg/L"], ""),
    ],
)
def test_one_sample_in_another_unit(results, odd):
    samples = [{"concentration": {"ammonia": result}} for result in results]
    said = message(
        "results-differ", {"method": "wastewater", "destination": "water", "volume": "1 ML", "samples": samples}
    )
    assert odd in said if odd else not said


def test_one_boiler_under_two_names():
    boiler = {**BOILER, "process_unit": "Boiler"}
    assert ("same-inputs", "s1") in found(boiler, {**BOILER, "process_unit": "Steam raising"})
    assert not message("same-inputs", boiler, {**BOILER, "process_unit": "Other", "activity": "40000 GJ"})
    assert not message("same-inputs", boiler, boiler)  # that is a double count
    assert not message("same-inputs", *({**zeros("co"), "process_unit": unit} for unit in "AB"))


@pytest.mark.parametrize("unit", FLOW_UNITS.split())
def test_a_vast_flow_is_seen_in_every_unit(unit):
    def test(number):
        run = {"flow": f"{number} {unit}", "concentration": {"pm10": "20 mg/Nm3"}, "temperature": "20 degC"}
        return stack({}, runs=[run] * 3, flow_basis="dry")

    assert "very large" in message("unit-slip", test(10**7))
    assert not message("unit-slip", test(1000))


@pytest.mark.parametrize(
    ("fuels", "electricity", "asked"),
    [
        ([{"amount": "30 t"}], "0 MWh", "30 t"),
        ([{"amount": "30 t", "peak": "0.6 t/h"}, {"amount": "0.4 t"}], "0 MWh", "0.4 t"),
        ([{"amount": "30 t", "peak": "0.6 t/h"}, {"amount": "0.3 t"}], "0 MWh", ""),
        ([{"amount": "30 t", "peak": "1 t/h"}, {"amount": "30 t"}], "0 MWh", ""),
        ([{"amount": "400 t"}], "0 MWh", ""),
        ([{"amount": "30 t"}], "60000 MWh", ""),
    ],
)
def test_a_fuels_rate_is_asked_for_only_where_it_could_decide(fuels, electricity, asked):
    listed = [{"fuel": "diesel", **fuel} for fuel in fuels]
    said = message("fuel-rate-missing", fuels=listed, electricity={"used": electricity})
    assert said.partition(" of fuel")[0] == asked
