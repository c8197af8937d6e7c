"""Licence limits against water samples, stack test runs and typed opacity, with hand arithmetic."""

import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations import engine
from factors.library import shipped_library
from tests.engine.helpers import HEADING
from tests.engine.test_limits import DECLARED, STACK, TOWER, observed, stack, water, with_limit
from tests.files.saving import files_of

MONTHS = [f"{2024 + (month < 7)}-{month:02}-15" for month in (*range(7, 13), *range(1, 7))]
AT_15 = {"concentration": "60 mg/Nm3", "reference_oxygen": "15 %"}


def sampled(values, dates=MONTHS, **keys):
    source = water(*values)
    return source | {"samples": [{**s, "date": day, **keys} for s, day in zip(source["samples"], dates, strict=False)]}


def with_oxygen(source, *levels):
    return source | {"runs": [run | {"oxygen": level} for run, level in zip(source["runs"], levels, strict=True)]}


def check(limit, *sources, **sections):
    result = with_limit(limit, *sources, **sections)
    assert result.errors == []
    json.dumps(result.as_json(), allow_nan=False)
    return result.limits[0], {f.code: f.level for f in result.findings if f.field == "limits.L1"}


def rows(limit):
    return [
        (row["start"], row["end"] or row["name"], row["peak"]) for row in limit.details["records"][0]["exceedances"]
    ]


@given(st.lists(st.integers(1, 40), min_size=1, max_size=12), st.sampled_from([50, 80, 90, 100]))
def test_a_percentile_is_met_if_that_share_of_the_samples_is_within_the_limit(values, percentile):
    limit, _ = check({"concentration": "20 mg/L", "percentile": percentile}, sampled(values))
    assert limit.figures["exceeded"] == (100 * sum(value <= 20 for value in values) < percentile * len(values))


def test_monthly_samples_meet_a_90th_percentile_with_one_above_it():
    limit, found = check({"concentration": "20 mg/L", "percentile": 90}, sampled([10] * 10 + [35, 18]))
    assert (limit.details["verdict"], found, limit.figures["actual_mg_l"]) == ("Met", {}, 18)
    assert rows(limit) == [("2025-05-15", "Sample 11", "35")]


def test_a_plain_limit_lists_each_sample_above_it():
    assert rows(check({"concentration": "20 mg/L"}, sampled([10, 35]))[0]) == [("2024-08-15", "Sample 2", "35")]


@pytest.mark.parametrize(
    ("values", "status"),
    [
        (["<50"] * 12, "not checked"),
        (["<30"] * 12, "not checked"),
        (["<50"] + [5] * 11, "met"),
        ([25] * 2 + ["<50"] * 10, "exceeded"),
    ],
)
def test_a_non_detect_decides_nothing(values, status):
    assert check({"concentration": "20 mg/L", "percentile": 90}, sampled(values))[0].details["status"] == status


def test_a_missed_month_and_missing_dates_are_reported():
    terms, missed = {"concentration": "20 mg/L", "percentile": 50}, sampled([10] * 11, MONTHS[:3] + MONTHS[4:])
    limit, found = check(terms, missed)
    assert limit.details["records"][0]["gaps"] == [{"start": "2024-09-16", "end": "2024-11-14", "length": "60 d"}]
    assert (limit.details["status"], found) == ("met where checked", {"limit-partly-checked": "warning"})
    assert check(terms | {"max_sample_gap": "92 d"}, missed)[0].details["status"] == "met"
    assert check(terms, water(10, 12))[1] == {"limit-partly-checked": "warning"}
    assert check(terms | {"averaging": "30 d"}, water(10, 12))[0].details["status"] == "not checked"


def test_a_sample_from_another_year_is_in_no_percentile():
    limit, _ = check({"concentration": "20 mg/L", "percentile": 100}, sampled([99, 10], ["2023-01-01", "2024-08-01"]))
    assert limit.figures["actual_mg_l"] == 10


def test_averages_of_samples():
    source = sampled([10, 40, 20], ["2024-07-02", "2024-07-30", "2024-07-31"])
    terms = {"concentration": "24 mg/L", "averaging": "30 d"}
    assert rows(check(terms, source)[0]) == [("2024-07-01", "2024-07-30", "25")]
    assert check(terms | {"rolling": True}, source)[0].figures["actual_mg_l"] == 30
    assert check(terms | {"averaging": "1 h"}, source)[0].details["status"] == "not checked"


def test_a_load_limit_needs_each_samples_flow():
    terms = {"rate": "48 kg/d", "percentile": 100}
    limit, _ = check(terms, sampled([10, 30], flow="2.4 ML/d"))
    assert (limit.figures["actual_kg_h"], limit.figures["exceeded"]) == (pytest.approx(72 / 24), 1)
    assert "has no flow" in check(terms, sampled([10, 30]))[0].details["verdict"]


@pytest.mark.parametrize(("medium", "kg"), [("air", 3600), ("water", 200), (None, 3800), ("land", None)])
def test_a_facilitys_limit_covers_its_medium(medium, kg):
    limit, _ = check({"annual": "9 t", "source": None, "medium": medium}, STACK, water(10, 30))
    assert limit.figures.get("actual_kg") == pytest.approx(kg)


def test_each_run_is_corrected_with_its_own_oxygen():
    source = with_oxygen(STACK, "9.1 %", "15 %", "3.2 %")
    limit, found = check(AT_15, source)
    assert (limit.figures["actual_mg_nm3"], found) == (pytest.approx((40 + 100 + 40) / 3), {})
    assert check(AT_15, with_oxygen(STACK, "9.1 %", None, "3.2 %"))[0].details["status"] == "not checked"
    assert rows(check(AT_15 | {"averaging": "1 h"}, source)[0]) == [("No date", "Run 2", "100")]
    assert check(AT_15 | {"averaging": "24 h"}, source)[0].details["status"] == "not checked"


def test_a_wet_run_is_dried_first():
    source = with_oxygen(stack(80, flow_basis="wet", concentration_basis="wet"), "9.1 %")
    assert check(AT_15, source)[0].details["status"] == "not checked"
    source["runs"][0]["moisture"] = "20 %"
    assert check(AT_15, source)[0].figures["actual_mg_nm3"] == pytest.approx(50)


def test_a_file_of_runs_gives_its_oxygen():
    content = "Run,Flow (Nm3/s),NOx (mg/Nm3),O2 (%)\n1,10,80,9.1\n2,10,100,9.1\n3,10,120,9.1\n"
    source = {"id": "s", "destination": "air-point", **stack(), "file": "runs.csv"}
    document = {**HEADING, "sources": [source], "limits": [{"id": "L", "source": "s", "substance": "nox", **AT_15}]}
    result = engine.estimate(document, shipped_library(), files=files_of({"runs.csv": content}))
    assert result.limits[0].figures["actual_mg_nm3"] == pytest.approx(50)


def test_a_line_with_no_readings_uses_its_figures_and_a_mass_adds_up_a_sources_lines():
    about = {"source": "s", "substance": "ammonia"}
    limits = [{"id": "C", **about, **AT_15}, {"id": "M", **about, "annual": "9 t"}]
    document = {**HEADING, "sources": [{"id": "s", "destination": "air-point", **DECLARED}], "limits": limits}
    found = engine.calculate(document, shipped_library())
    assert found.result().limits[0].details["status"] == "not checked"
    (line,) = found.lines
    measured = replace(line, figures={"concentration_mg_nm3": 100, "oxygen_pct": 9.1})
    found.lines = [measured, replace(line, kg=500, destination="air-fugitive")]
    assert [limit.details["actual"] for limit in found.result().limits] == pytest.approx([50, 2500])


def test_an_estimate_can_exceed_an_average_and_cannot_meet_one():
    assert check({"rate": "72 kg/h", "averaging": "1 h"}, TOWER)[0].details["status"] == "exceeded"
    assert check({"rate": "74 kg/h", "averaging": "1 h"}, TOWER)[0].details["status"] == "not checked"


def test_rolling_opacity_from_typed_readings():
    opacity, terms = [observed([0] * 12 + [30] * 24 + [0] * 12, "15 s")], {"opacity": "29 %", "substance": None}
    assert check(terms, STACK, opacity=opacity)[0].figures["actual_pct"] == 15
    limit, _ = check(terms | {"rolling": True}, STACK, opacity=opacity)
    assert rows(limit) == [("Set 1, minute 3", "Set 1, minute 9", "30")]
    averaged = check(terms | {"rolling": True}, STACK, opacity=[observed([15, 15])])
    assert averaged[1] == {"limit-partly-checked": "warning"}


@pytest.mark.parametrize(
    "limit",
    [
        {"annual": "1 t", "averaging": "1 h"},
        {"rate": "1 kg/h", "rolling": True},
        {"rate": "1 kg/h", "reference_oxygen": "15 %"},
        {"concentration": "1 mg/L", "reference_oxygen": "15 %"},
        {"concentration": "1 mg/Nm3", "reference_oxygen": "21 %"},
        {"concentration": "1 mg/Nm3", "reference_oxygen": "0.15 %"},
        {"concentration": "1 mg/Nm3", "max_sample_gap": "7 d"},
        {"concentration": "1 mg/L", "percentile": 0.9},
        {"rate": "1 kg/h", "averaging": "400 d"},
        {"rate": "1 kg/h", "averaging": "1e-12 s"},
        {"annual": "1 t", "medium": "water"},
    ],
)
def test_terms_that_make_no_sense_are_refused(limit):
    (problem,) = with_limit(limit, STACK).errors
    assert problem.field.startswith("limits")
