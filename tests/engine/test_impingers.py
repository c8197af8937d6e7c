"""The 1981 report's Appendix B. With 1 Nm3 sampled from 1,000 Nm3/h for 1,000 h, each mg caught is 1 kg emitted."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.helpers import calculate, codes, lines, refusal

UREA = {"volume": "500 mL", "urea": "93 mg/L", "urea_analysis": "pdab"}
AMMONIA = {"ammonia": "50 mg/L", "ammonia_analysis": "direct", "acid_volume": "200 mL", "acid_ammonia": "100 mg/L"}
KJELDAHL = UREA | AMMONIA | {"urea_analysis": "kjeldahl", "ammonia_analysis": "distilled"}
UNBOILED = UREA | AMMONIA | {"urea_analysis": "pdab-with-ammonia"}
SOUND = {"train": "method-28", "probe_temperature": "160 degF", "held_for": "20 d", "audit_recovery": "110 %"}
AMMONIA_FROM_UREA = 34.062 / 60.056


def sampled(impingers, **run):
    run = {"flow": "1000 Nm3/h", "sample_volume": "1 Nm3", "temperature": "45 degC", "impingers": impingers, **run}
    return {"method": "stack-test", "hours": "1000 h", "flow_basis": "dry", "runs": [run] * 3}


@pytest.mark.parametrize(
    ("impingers", "substance", "mg"),
    [
        (UREA, "pm", 46.5),
        (UREA, "pm10", 46.5),
        (UREA | {"insoluble": "1.5 mg"}, "pm", 48),
        (UREA | {"aliquot": "400 mL", "made_up_to": "100 mL"}, "pm", 46.5 / 4),
        (UREA | {"urea": "<7 mg/L"}, "pm", 1.75),
        (UREA | {"formaldehyde": "400 ug/L"}, "formaldehyde", 0.2),
        (UREA | AMMONIA, "ammonia", 25 + 20),
        (UREA | AMMONIA | {"as_nitrogen": True}, "ammonia", 45 * 17.031 / 14.007),
        (KJELDAHL, "pm", 50),
        (KJELDAHL, "ammonia", 45 - 3.5 * AMMONIA_FROM_UREA),
        (KJELDAHL | {"ammonia_analysis": "direct"}, "ammonia", 45),
        (KJELDAHL | {"ammonia": "<2 mg/L"}, "ammonia", 20.5),
        (KJELDAHL | {"urea_analysis": "pdab"}, "ammonia", 45 - 0.07 * 46.5 * AMMONIA_FROM_UREA),
        (KJELDAHL | {"conversion": "0 %"}, "pm", 46.5),
        (KJELDAHL | {"conversion": "0 %"}, "ammonia", 45),
        (KJELDAHL | {"conversion": "10 %"}, "pm", 46.5 / 0.9),
    ],
)
def test_the_catch(impingers, substance, mg):
    assert lines(sampled(impingers))[substance].kg == pytest.approx(mg)


def test_an_inlet_has_its_own_train():
    inlet = {"flow": "1000 Nm3/h", "sample_volume": "1 Nm3", "impingers": UREA | {"urea": "9.3 g/L"}}
    assert lines(sampled(UREA, inlet=inlet))["pm"].figures["efficiency_pct"] == pytest.approx(99)


@pytest.mark.parametrize(
    ("impingers", "code"),
    [
        (UREA | AMMONIA | SOUND, None),
        (KJELDAHL | SOUND, None),
        (UREA | {"probe_temperature": "72 degC"}, "probe-temperature"),
        (UREA | {"probe_temperature": "40 degC"}, "probe-temperature"),
        (UREA | {"held_for": "21 d"}, "urea-held-too-long"),
        (UREA | {"audit_recovery": "89 %"}, "urea-audit"),
        (UREA | {"audit_recovery": "193 %"}, "urea-audit"),
        (UREA | {"urea": "6 mg/L"}, "urea-near-detection"),
        (UREA | {"urea": "30 mg/L", "aliquot": "600 mL", "made_up_to": "100 mL"}, None),
        (UREA | {"standards_not_boiled": True}, "standards-not-boiled"),
        (UREA | {"volume": "500 L"}, "impinger-volume"),
        # 93 mg/L of urea is 1.549 mmol/L, and 20 times that is 527.5 mg/L of ammonia.
        (UNBOILED | {"ammonia": "527 mg/L"}, None),
        (UNBOILED | {"ammonia": "528 mg/L"}, "ammonia-interference"),
        (UNBOILED | {"ammonia": "440 mg/L", "as_nitrogen": True}, "ammonia-interference"),
        (UREA | {"urea_analysis": "pdab-with-ammonia"}, "ammonia-interference"),
        (UREA | AMMONIA | {"ammonia": "5000 mg/L"}, None),
        (UREA | {"ammonia": "50 mg/L", "ammonia_analysis": "direct"}, "part-of-ammonia-train"),
        (KJELDAHL | {"urea": "930 mg/L"}, "large-ammonia-correction"),
    ],
)
def test_the_checks(impingers, code):
    assert codes(sampled(impingers)) == {code} - {None}


def test_a_weighed_catch_by_method_5_keeps_its_figure_and_gives_a_warning():
    source = sampled({"train": "method-5"}, catch={"pm": "8 mg"})
    assert lines(source)["pm"].kg == pytest.approx(8)
    warning = next(each for each in calculate(source).findings if each.code == "urea-by-method-5")
    assert "under 10 mg" in warning.message


@pytest.mark.parametrize(
    ("impingers", "key", "words"),
    [
        (KJELDAHL | {"urea": "1860 mg/L"}, "ammonia", "from 50 to"),
        (UREA | {"volume": None}, "volume", "volume"),
        (UREA | {"urea": "0 mg/L"}, "urea", "zero"),
        (UREA | {"urea_analysis": None}, "urea_analysis", "Choose"),
        (UREA | {"aliquot": "100 mL"}, "made_up_to", "final volume"),
        (UREA | AMMONIA | {"acid_volume": None}, "acid_volume", "volume"),
        (UREA | {"conversion": "7 %"}, "conversion", "Kjeldahl"),
        (UREA | {"train": "method-5"}, "train", "filter"),
        (KJELDAHL | {"conversion": "100 %"}, "conversion", "no urea"),
        (KJELDAHL | {"urea": None}, "urea", "needs the urea"),
    ],
)
def test_refused(impingers, key, words):
    problem = calculate(sampled(impingers)).errors[0]
    assert (problem.field, words in problem.message) == (f"runs.0.impingers.{key}", True)


def test_a_substance_has_one_result_and_a_catch_needs_its_gas():
    assert "given twice" in refusal(sampled(UREA, catch={"pm": "5 mg"})).message
    assert refusal(sampled(UREA, sample_volume=None)).field == "runs.0.sample_volume"


@given(st.floats(0.01, 100), st.floats(0.1, 5))
def test_units_do_not_matter(g_l, litres):
    liquid = UREA | {"urea": f"{g_l} g/L", "volume": f"{litres} L", "aliquot": "0.2 L", "made_up_to": "100 mL"}
    assert lines(sampled(liquid))["pm"].kg == pytest.approx(500 * g_l * litres)
