"""Capture, downtime and release points."""

import json
from math import fsum

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.core.result import Result
from calculations.formats.seals.figures import differing, figures_of
from calculations.formats.seals.stored import read_result
from calculations.methods import all_methods
from tests.engine.helpers import DEMO, calculate, codes, lines, refusal
from tests.engine.test_dust import DROP, TOWER
from tests.engine.test_tanks import RACK

# 9,230 kg of ammonia.
VENT = {"method": "emission-factor", "factors": "npi-urea/solution", "activity": "1000 t", "substances": ["ammonia"]}
DEVICES = [
    {"name": name, "efficiency": {"ammonia": share}} for name, share in (("Scrubber", "90 %"), ("Filter", "50 %"))
]
SCRUBBED = VENT | {"process_unit": "Synthesis", "control_devices": DEVICES}
POINTS = [{"id": "north"}, {"id": "south", "kind": "stack"}, {"id": "creek", "kind": "outfall"}]
EFFLUENT = {"method": "wastewater", "destination": "water", "volume": "10 ML"}
EFFLUENT |= {"samples": [{"concentration": {"ammonia": "5 mg/L"}}]}
MEASURED = {"stack-test", "continuous-monitoring", "f-factor", "wastewater", "sludge", "declared"}


def totals(*sources, substance="ammonia", **sections):
    result = calculate(*sources, **sections)
    assert result.errors == []
    return {total.destination: total.kg for total in result.totals if total.substance == substance}


def test_every_method_but_a_measured_or_final_figure_takes_control():
    assert {key for key, method in all_methods().items() if not method.takes_devices} == MEASURED


@pytest.mark.parametrize(
    "source",
    {s["method"]: s for s in DEMO["sources"] if s["method"] not in MEASURED}.values(),
    ids=lambda source: source["method"],
)
def test_capture_devices_and_downtime_apply_to_each_method(source):
    left_out = ("capture", "control_devices", "control_efficiency", "released_at", "cross_checks", "id")
    bare = {key: value for key, value in source.items() if key not in left_out} | {"destination": "air-point"}
    sections = {key: DEMO[key] for key in ("production", "weather")}
    substance, line = next(iter(lines(bare, **sections).items()))
    devices = [{"name": name, "efficiency": {substance: "50 %"}} for name in "AB"]
    controlled = bare | {"capture": "80 %", "control_devices": devices}
    found = totals(controlled, substance=substance, downtime=[{"device": "B", "down": "20 %"}], **sections)
    assert found == pytest.approx({"air-point": line.kg * 0.8 * 0.5 * 0.6, "air-fugitive": line.kg * 0.2})


def test_a_fugitive_source_keeps_one_line():
    line = lines(SCRUBBED | {"capture": "60 %", "destination": "air-fugitive"})["ammonia"]
    assert line.kg == line.steps[-1].value == pytest.approx(9230 * (0.4 + 0.6 * 0.05))


def test_named_vocs_count_in_both_parts():
    rack = RACK | {"liquid": "toluene", "capture": "75 %", "control_efficiency": {"toluene": "90 %"}}
    assert totals(rack, substance="voc") == pytest.approx(totals(rack, substance="toluene"))


def test_a_device_for_total_vocs_does_not_miss_a_named_voc_in_silence():
    rack = RACK | {"liquid": "toluene", "control_devices": [{"name": "Carbon bed", "efficiency": {"voc": "95 %"}}]}
    assert [(f.code, f.level) for f in calculate(rack).findings if f.source] == [("control-not-applied", "warning")]


def test_control_does_not_reduce_what_a_balance_uses():
    streams = [{"role": "input", "amount": "12 t"}, {"role": "product", "amount": "2 t"}]
    balance = {"method": "mass-balance", "substance": "toluene", "streams": streams}
    result = calculate(balance | {"capture": "50 %", "control_efficiency": {"toluene": "99 %"}})
    assert [t.amount for t in result.thresholds if t.substance == "toluene"] == [12]


def test_capture_that_cannot_be_right_is_refused_or_questioned():
    controlled = {**VENT, "factors": "npi-urea/fluidised-prilling-feed", "controlled": ["ammonia"], "capture": "90 %"}
    assert refusal(controlled).field == refusal(VENT | {"capture": "90 %", "destination": "water"}).field == "capture"
    assert codes(SCRUBBED | {"capture": "0.8 %"}) == {"share-like-fraction"}
    assert (codes(SCRUBBED | {"capture": "100 %"}), len(calculate(SCRUBBED | {"capture": "100 %"}).lines)) == (set(), 1)


@pytest.mark.parametrize(
    ("entries", "hours", "down_share"),
    [
        ([{"down": "876 h"}], {}, 0.1),
        ([{"down": "100 h", "out_of": "500 h"}, {"down": "5 %"}], {}, 0.25),
        ([{"down": "10 d"}], {"activity": "1 t/h", "hours": "1000 h"}, 0.24),
        ([{"down": "50 %", "process_unit": "Another"}], {}, 0),
    ],
)
def test_downtime_is_a_share_of_the_running_time(entries, hours, down_share):
    downtime = [{"device": "Scrubber", **entry} for entry in entries]
    found = totals(SCRUBBED | hours, downtime=downtime)
    assert found["air-point"] == pytest.approx(9230 * (1 - 0.9 * (1 - down_share)) * 0.5)


def test_downtime_that_fits_no_one_device_is_not_silent():
    def levels(*sources, device="Scrubber", **more):
        result = calculate(*sources, downtime=[{"device": device, "down": "5 %", **more}])
        return [f.level for f in result.findings if f.code == "downtime-not-applied"]

    twin = SCRUBBED | {"process_unit": "Second", "activity": "7 t"}
    assert (levels(SCRUBBED), levels(SCRUBBED, twin, process_unit="Second")) == ([], [])
    assert (levels(SCRUBBED, device="Scruber"), levels(SCRUBBED, twin)) == (["warning"], ["error"])
    long = [{"device": "Scrubber", "down": "2000 h"}]
    assert "200 %" in refusal(SCRUBBED | {"activity": "1 t/h", "hours": "1000 h"}, downtime=long).message


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (VENT | {"released_at": {"north": "60 %", "south": "30 %"}}, "come to 90 %"),
        (VENT | {"released_at": {"west": "100 %"}}, "no release point 'west'"),
        (VENT | {"released_at": {"creek": "100 %"}}, "does not suit"),
        (VENT | {"released_at": {"north": "100 %"}, "destination": "air-fugitive"}, "leaves by no stack"),
    ],
)
def test_a_wrong_release_point_is_refused(source, words):
    problem = refusal(source, release_points=POINTS)
    assert (problem.field, words in problem.message) == ("released_at", True)


def test_air_and_water_cannot_share_a_point():
    north = {"released_at": {"north": "100 %"}}
    assert "mixed-release-point" in codes(VENT | north, EFFLUENT | north, release_points=POINTS)


def test_sources_of_a_unit_that_leave_by_different_stacks_are_separate_releases():
    def found(*points):
        sources = (VENT | {"process_unit": "A", "released_at": {point: "100 %"}} for point in points)
        return codes(*sources, release_points=POINTS)

    assert (found("north", "south"), found("north", "north")) == (set(), {"double-count"})


def test_rates_are_over_the_period_and_while_running():
    timed = VENT | {"activity": "1 t/h", "hours": "1000 h", "released_at": {"north": "60 %", "south": "40 %"}}
    north, south = calculate(timed, VENT | {"released_at": {"south": "100 %"}}, release_points=POINTS).release_points
    assert (north.mean_g_s, north.running_g_s) == pytest.approx((5538e3 / (365 * 86_400), 5538e3 / 3.6e6))
    assert (south.sources, south.running_g_s) == (pytest.approx({"s0": 3692, "s1": 9230}), None)


@st.composite
def sources(draw):
    source = dict(draw(st.sampled_from([VENT, SCRUBBED, DROP, TOWER, RACK | {"liquid": "toluene"}, EFFLUENT])))
    if source["method"] == "wastewater":
        return source | draw(st.sampled_from([{}, {"released_at": {"creek": "100 %"}}]))
    north = draw(st.integers(0, 1000)) / 10
    shares = {"north": f"{north} %", "south": f"{100 - north - draw(st.sampled_from([0, -0.05])):.2f} %"}
    source["capture"] = draw(st.none() | st.integers(0, 100).map("{} %".format))
    return source | {"released_at": draw(st.sampled_from([None, shares if north else {"south": "100 %"}]))}


@given(st.lists(sources(), min_size=1, max_size=5))
def test_results_by_release_point_add_up_to_the_totals(some):
    result = calculate(*some, VENT | {"cross_checks": "s0", "released_at": {"north": "100 %"}}, release_points=POINTS)
    assert result.errors == []
    expected = {(t.substance, t.destination): t.kg for t in result.totals if t.destination != "air-fugitive"}
    places = {(each.substance, each.destination) for each in result.release_points}
    found = {p: fsum(x.kg for x in result.release_points if (x.substance, x.destination) == p) for p in places}
    assert found == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "forge",
    [
        lambda data: data["lines"][1].update(kg=1),
        lambda data: data["lines"][1].update(uncaptured=False),
        lambda data: data["lines"][0]["control"]["devices"][0].update(outlet_kg=1),
        lambda data: data["release_points"][0].update(id="south"),
        lambda data: data["release_points"][0].update(mean_g_s=0),
    ],
)
def test_a_seal_covers_the_uncaptured_line_the_devices_and_the_stacks(forge):
    result = calculate(SCRUBBED | {"capture": "80 %", "released_at": {"north": "100 %"}}, release_points=POINTS)
    data = json.loads(json.dumps(result.as_json()))

    def changed():
        return differing(*(figures_of(each, with_working=True) for each in (result, read_result(2, data))))

    assert (changed(), Result.from_json(data).release_points) == ([], result.release_points)
    forge(data)
    assert changed()
