"""The 1981 report's Table 4-2. The expected figures are typed from the report."""

import pytest

from factors.library import shipped_library
from tests.engine.helpers import calculate, lines, refusal

A, B = "drum-granulation-plant-a", "drum-granulation-plant-b"
C, E = "nonfluidised-prilling-agricultural-plant-c", "nonfluidised-prilling-agricultural-plant-e"
D, D_FEED = "fluidised-prilling-agricultural-plant-d", "fluidised-prilling-feed-plant-d"
SUBSTANCES = ("pm", "ammonia", "formaldehyde")
# Appendix A's outlet factors in lb/ton, for the whole tower or granulator.
APPENDIX_A_LB_TON = {
    A: ((0.238 + 0.221) / 2, (8.181 + 4.090) / 2, 0.00271),
    B: (0.244, 1.69, 0.0055),
    C: (4 * 0.0938, 4 * 4.487 / (295 / 24)),
    D: (4 * (0.099 + 0.0972), 4 * (1.255 + 0.372), 4 * (0.000114 + 0.000096)),
    D_FEED: (2 * (0.124 + 0.116), 2 * (0.512 + 0.526), 2 * (0.000250 + 0.000249)),
    E: ((0.0641 + 0.0440) / 2, (5.82 + 6.00) / 2),
}


def source(operation, **inputs):
    return {"method": "emission-factor", "factors": f"epa-1981/{operation}", "activity": "1000 t", **inputs}


def kg(inputs):
    return {substance: line.kg for substance, line in lines(inputs).items() if substance != "voc"}


def about_control(inputs):
    found = calculate(inputs).findings
    codes = ("rises-across-control", "controlled-factor-unused", "doubtful-factor")
    return {(each.code, each.level, each.substance) for each in found if each.code in codes}


@pytest.mark.parametrize(("operation", "lb_ton"), APPENDIX_A_LB_TON.items())
def test_each_outlet_factor_agrees_with_appendix_a_or_is_marked_doubtful(operation, lb_ton):
    outlets = {cell.substance: cell for cell in shipped_library().operation(f"epa-1981/{operation}") if cell.controlled}
    assert len(outlets) == len(lb_ton)
    for substance, expected in zip(SUBSTANCES, lb_ton, strict=False):
        cell = outlets[substance]
        assert cell.controlled_by
        assert (cell.number == pytest.approx(expected / 2, rel=0.005)) == (cell.status == "current"), cell.key


@pytest.mark.parametrize(
    ("operation", "table_3_1"),
    [
        (A, (148_800, 1080, 3.59)),
        (B, (63_600, 1070, 5.55)),
        (D, (3120, 1455, 9.5)),
        (D_FEED, (1800, 2070, 2)),
        (E, (1900, 433)),
    ],
)
def test_a_source_that_chooses_nothing_stays_uncontrolled(operation, table_3_1):
    assert kg(source(operation)) == pytest.approx(dict(zip(SUBSTANCES, table_3_1, strict=False)))
    assert about_control(source(operation)) == set()


@pytest.mark.parametrize("choice", [{"controlled": ["pm"]}, {"variants": {"pm": "controlled"}}])
def test_choosing_the_scrubber_for_dust_alone_warns_that_ammonia_is_too_low(choice):
    assert kg(source(A, **choice)) == pytest.approx({"pm": 115, "ammonia": 1080, "formaldehyde": 3.59})
    assert about_control(source(A, **choice)) == {
        ("rises-across-control", "warning", "ammonia"),
        ("controlled-factor-unused", "note", "formaldehyde"),
    }


def test_ammonia_that_rises_is_used_as_printed_with_a_note():
    scrubbed = source(D, controlled=list(SUBSTANCES))
    assert kg(scrubbed) == pytest.approx({"pm": 392, "ammonia": 3250, "formaldehyde": 0.42})
    assert about_control(scrubbed) == {("rises-across-control", "note", "ammonia")}
    assert about_control(source(B, controlled=list(SUBSTANCES))) == set()


def test_an_efficiency_of_the_sites_own_gives_a_note_and_the_same_figures():
    filtered = source(E, control_efficiency={"pm": "98 %"})
    assert kg(filtered) == pytest.approx({"pm": 38, "ammonia": 433})
    assert about_control(filtered) == {("rises-across-control", "note", "ammonia")}


def test_a_controlled_factor_takes_no_efficiency():
    assert "already allows" in refusal(source(A, controlled=["pm"], control_efficiency={"pm": "99 %"})).message


@pytest.mark.parametrize("choice", [{"controlled": ["pm"]}, {"variants": {"pm": "controlled"}}])
def test_plant_c_has_no_inlet_so_one_choice_serves_both_substances(choice):
    assert kg(source(C, **choice)) == pytest.approx({"pm": 188, "ammonia": 640})
    assert about_control(source(C, **choice)) == {("doubtful-factor", "warning", "ammonia")}


def test_plant_c_is_never_taken_as_uncontrolled():
    result = calculate(source(C))
    assert result.lines == []
    assert "nothing-estimated" in {finding.code for finding in result.findings}
