"""Saving a table another way does not change its result. Each expected figure is worked out here."""

import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.files.saving import calculate, kg, ways

DAY = datetime.datetime(2024, 8, 14)
# Each table has a figure such as 1234.5, which shows the decimal mark. Without one, the mark may be asked for.
figures = st.lists(st.integers(1, 9_000_000).map(lambda n: n / 1000), max_size=6).map(lambda more: [1234.5, *more])


@settings(max_examples=150)
@given(ways, figures)
def test_a_monitor_log(way, readings):
    rows = [[DAY + datetime.timedelta(hours=hour), 100_000, value] for hour, value in enumerate(readings)]
    source = {
        "method": "continuous-monitoring",
        "time": "Time",
        "interval": "1 h",
        "flow": {"column": "Flow", "unit": "Nm3/h"},
        "flow_basis": "dry",
        "concentration": {"nox": {"column": "NOx", "unit": "mg/Nm3"}},
        "gaps": "idle",
    }
    result = calculate(source, way.save([("Time", ""), ("Flow", "Nm³/h"), ("NOx", "mg/Nm³")], rows))
    assert kg(result) == {"nox": pytest.approx(sum(readings) * 100_000 / 1e6)}
    assert "unit-differs" not in [finding.code for finding in result.findings]


@given(ways, figures)
def test_a_leak_survey(way, readings):
    rows = [[f"V-{n}", "Valve", "Gas/vapour", DAY, value] for n, value in enumerate(readings)]
    rows.append(["V-99", "Valve", "Gas", DAY, ">10000"])
    headings = [("Tag", ""), ("Component type", ""), ("Service", ""), ("Date", ""), ("Reading", "ppmv")]
    source = {"method": "leak-screening", "hours": "100 h", "composition": {"ammonia": "100 %"}}
    expected = 100 * (0.024 + sum(1.87e-6 * value**0.873 for value in readings))
    assert kg(calculate(source, way.save(headings, rows))) == {"ammonia": pytest.approx(expected)}


@given(ways, figures, st.booleans())
def test_laboratory_results(way, results, wide):
    days = [DAY + datetime.timedelta(days=n) for n in range(len(results))]
    if wide:
        headings = [("Location", ""), ("Date", ""), ("Total nitrogen", "mg/L")]
        rows = [["Outfall", day, value] for day, value in zip(days, results, strict=True)]
    else:
        headings = [("Location", ""), ("Date", ""), ("Analyte", ""), ("Units", ""), ("Result", "")]
        rows = [["Outfall", day, "Total nitrogen", "mg/L", value] for day, value in zip(days, results, strict=True)]
    source = {"method": "wastewater", "volume": "1 ML", "location": "Outfall"}
    assert kg(calculate(source, way.save(headings, rows))) == {
        "total-nitrogen": pytest.approx(sum(results) / len(results))
    }


@given(ways, figures)
def test_stack_test_runs(way, results):
    headings = [("Run", ""), ("Flow", "m³/s"), ("Temperature", "°C"), ("Ammonia", "mg/Nm³")]
    rows = [[n, 10, 273, value] for n, value in enumerate(results, start=1)]
    source = {"method": "stack-test", "hours": "1 h", "flow_basis": "dry"}
    expected = sum(results) / len(results) * 5 * 3600 / 1e6
    assert kg(calculate(source, way.save(headings, rows))) == {"ammonia": pytest.approx(expected)}


@given(ways, st.lists(st.integers(0, 2_000_000), min_size=1, max_size=5))
def test_equipment_counts(way, counts):
    headings = [("Type", ""), ("Service", ""), ("Ammonia", "%"), ("Count", "")]
    rows = [["Flanges", "Light liquid", 37.5, count] for count in counts]
    result = calculate({"method": "leak-average", "hours": "100 h"}, way.save(headings, rows))
    assert kg(result) == {"ammonia": pytest.approx(sum(counts) * 0.00183 * 0.375 * 100)}
