"""The urea manual's section 3.4.1: a site's own correlations, and surrogates."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.engine import read_source
from tests.engine.helpers import calculate, codes, lines, refusal
from tests.engine.test_leaks import survey
from tests.files import saving

VALVES = {"type": "valve", "service": "gas", "coefficient": "2e-6 kg/h", "exponent": 0.9}
WHOLE = VALVES | {"zero_rate": "1e-6 kg/h", "pegged_rate": "30 g/h", "pegged_at": "2000 ppmv"}
LEAK = {"component": "F-1", "collected": "200 mg", "collected_over": "4 h"}
ACID_LINE = {
    "method": "leak-surrogate",
    "hours": "8000 h",
    "surrogate": "potassium iodide",
    "surrogate_share": "0.5 %",
    "approval": "EPA 12",
    "composition": {"sulfuric-acid": "30 %"},
    "leaks": [LEAK],
}


def own(correlation, *readings):
    return survey(*readings) | {"correlations": [correlation], "approval": "EPA 12"}


@pytest.mark.parametrize(
    ("correlation", "reading", "kg_h", "found"),
    [
        (WHOLE, {"reading": "505 ppmv", "background": "5 ppmv"}, 2e-6 * 500**0.9, set()),
        (WHOLE, {"reading": "0 ppmv"}, 1e-6, set()),
        (WHOLE, {"reading": ">2000 ppmv"}, 0.03, set()),
        (WHOLE, {"reading": ">100000 ppmv"}, 0.11, {"published-leak-rate"}),
        (WHOLE | {"pegged_at": "10000 ppmv"}, {"reading": ">10000 ppmv"}, 0.03, set()),
        (VALVES, {"reading": "0 ppmv"}, 6.6e-7, {"published-leak-rate"}),
        (
            VALVES | {"exponent": 1.1},
            {"reading": ">10000 ppmv"},
            0.024,
            {"published-leak-rate", "doubtful-correlation"},
        ),
        (VALVES | {"coefficient": "2e-6 g/h"}, {"reading": "1 ppmv"}, 2e-9, {"doubtful-correlation"}),
        (WHOLE | {"pegged_rate": "30 kg/h"}, {"reading": ">2000 ppmv"}, 30, {"doubtful-correlation"}),
        (VALVES | {"type": "open-ended-line"}, {"reading": "1 ppmv", "type": "open-ended-line"}, 2e-6, set()),
        (WHOLE, {"reading": "1 ppmv", "service": "light-liquid"}, 6.41e-6, {"correlation-not-used"}),
    ],
)
def test_a_site_correlation(correlation, reading, kg_h, found):
    assert lines(own(correlation, reading))["ammonia"].kg == pytest.approx(1000 * kg_h)
    assert codes(own(correlation, reading)) == found


def test_an_unused_correlation_is_a_warning_only_if_it_may_have_the_wrong_service():
    def level(**reading):
        found = calculate(own(WHOLE, {"reading": "1 ppmv", **reading})).findings
        return next(each.level for each in found if each.code == "correlation-not-used")

    assert (level(service="light-liquid"), level(type="connector")) == ("warning", "note")


def test_a_correlation_for_pumps_does_not_reach_the_equipment_that_borrows_their_published_one():
    pumps = WHOLE | {"type": "pump-seal", "service": "light-liquid"}
    agitator = {"reading": "1 ppmv", "type": "agitator-seal", "service": "light-liquid"}
    assert lines(own(pumps, agitator))["ammonia"].kg == pytest.approx(1000 * 1.9e-5)


def test_a_large_file_uses_site_and_published_figures_side_by_side():
    rows = "".join(f"V-{n},valve,gas,{n}\nF-{n},flange,gas,{n}\n" for n in range(1, 31))
    source = own(WHOLE) | {"pegged_at": "2000 ppmv"}
    result = saving.calculate(source, f"Tag,Type,Service,Reading\n{rows}A,valve,gas,OL\nB,valve,gas,0\nC,valve,gas,\n")
    read = sum(2e-6 * n**0.9 + 3.05e-6 * n**0.885 for n in range(1, 31))
    assert saving.kg(result) == {"ammonia": pytest.approx(1000 * (read + 0.03 + 1e-6 + 0.00597))}


@pytest.mark.parametrize(
    ("source", "field", "words"),
    [
        (own(WHOLE, {"reading": "1 ppmv"}) | {"approval": None}, "approval", "agency's approval"),
        (own(WHOLE, {"reading": "1 ppmv"}) | {"correlations": [WHOLE, VALVES]}, "correlations.1.type", "Keep one"),
        (own(WHOLE | {"pegged_at": None}, {"reading": "1 ppmv"}), "correlations.0.pegged_at", "both"),
        (own(WHOLE | {"zero_rate": "0 kg/h"}, {"reading": "1 ppmv"}), "correlations.0.zero_rate", "zero"),
        (own(WHOLE | {"exponent": 85}, {"reading": "1 ppmv"}), "correlations.0.exponent", "2"),
        (own(WHOLE, {"reading": ">5000 ppmv"}), "readings.0.reading", "no pegged rate for 5,000 ppmv"),
        (
            own(VALVES | {"service": "heavy-liquid"}, {"reading": "0 ppmv", "service": "heavy-liquid"}),
            "correlations",
            "no zero rate",
        ),
        (ACID_LINE | {"approval": None}, "approval", ""),
        (ACID_LINE | {"surrogate_share": "0 %"}, "surrogate_share", "zero"),
        (ACID_LINE | {"leaks": [LEAK | {"collected": "0 mg"}]}, "leaks.0.collected", "zero"),
        (ACID_LINE | {"leaks": [LEAK, LEAK | {"component": "f-1"}]}, "leaks.1.leaked_for", "16,000 h"),
    ],
)
def test_refused(source, field, words):
    problem = refusal(source)
    assert (problem.field, words in problem.message) == (field, True)


def test_what_needs_approval():
    sources = (survey({"reading": "1 ppmv"}), own(WHOLE, {"reading": "1 ppmv"}), ACID_LINE)
    parsed = [read_source({"id": "s", "destination": "air-fugitive", **source})[0] for source in sources]
    assert [source.needs_approval() for source in parsed] == [False, True, True]


def test_a_surrogate_scales_to_the_stream_and_then_to_the_substance():
    # 50 mg/h of a surrogate that is 0.5 % of the stream is 10 g/h of the stream, and 3 g/h of acid.
    assert lines(ACID_LINE)["sulfuric-acid"].kg == pytest.approx(24)
    assert codes(ACID_LINE) == set()
    repaired = [LEAK | {"leaked_for": "1000 h"}, LEAK | {"collected": "<2 mg", "leaked_for": "7000 h"}]
    assert lines(ACID_LINE | {"leaks": repaired})["sulfuric-acid"].kg == pytest.approx(3 + 21 / 200)
    assert codes(ACID_LINE | {"leaks": [LEAK | {"collected": "200 kg"}]}) == {"large-surrogate-leak"}


@given(st.floats(1e-3, 1e3))
def test_units_do_not_matter(size):
    in_pounds = own(VALVES | {"coefficient": f"{size} lb/h"}, {"reading": "1 ppmv"})
    assert lines(in_pounds)["ammonia"].kg == pytest.approx(1000 * size * 0.45359237)
    leak = LEAK | {"collected": f"{size} g", "collected_over": "240 min"}
    source = ACID_LINE | {"surrogate_share": "5000 mg/kg", "leaks": [leak]}
    assert lines(source)["sulfuric-acid"].kg == pytest.approx(24 * size / 0.2)
