"""The split of a change into its causes. Every facility here is made up."""

import json
import zipfile
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.core.destinations import EMISSIONS
from calculations.engine import estimate
from calculations.formats.seals.stored import read_result
from calculations.studies.change.parts import rounded_together
from calculations.studies.change.splitting import pair_sources, split_by_production, split_change
from calculations.studies.change.wording import causes_in_words
from calculations.studies.change.years import read_year
from factors.library import shipped_library
from tests.engine.helpers import HEADING
from tests.seals.bundles import RELEASED


def vent(activity="1000 t", factor=2, **more):
    cited = [{"substance": "ammonia", "factor": f"{factor} kg/t", "citation": "A made-up manual, Table 1"}]
    source = {"id": "vent", "name": "Vent", "method": "emission-factor", "destination": "air-point"}
    return {**source, "cited_factors": cited, **({"activity": activity} if activity else {}), **more}


def outfall(volume, concentration):
    samples = [{"concentration": {"ammonia": concentration}}]
    return {"id": "outfall", "method": "wastewater", "destination": "water", "volume": volume, "samples": samples}


def spill(spilled):
    return {
        "id": "spill",
        "method": "spill",
        "destination": "land",
        "composition": {"ammonia": "100 %"},
        "spilled": spilled,
    }


def scrubbed(percent):
    return {"control_efficiency": {"ammonia": f"{percent} %"}}


def year(*sources, **sections):
    document = {**HEADING, "sources": list(sources), **sections}
    result = estimate(document, shipped_library())
    assert result.errors == []
    return read_year(document, result)


def causes(before, now, kinds=EMISSIONS, substance="ammonia"):
    split = split_change(pair_sources(before, now), substance, kinds)
    return {cause: pytest.approx(float(kg)) for cause, kg in split.by_cause.items()}


def test_activity_then_factor_then_control():
    # 1,000 × 2 × 0.5 = 1,000 kg; then 1,500 t gives 1,500; then 3 kg/t gives 2,250; then 80 % gives 900.
    before, now = year(vent(**scrubbed(50))), year(vent("1500 t", 3, **scrubbed(80)))
    assert causes(before, now) == {"activity": 500, "factor": 750, "control": -1350}
    assert causes_in_words(split_change(pair_sources(before, now), "ammonia", EMISSIONS)) == [
        "A change in control took away 1,350 kg (Vent, from 50 % to 20 % of the uncontrolled mass).",
        "A change in the factor, or the emission per unit of activity, added 750 kg (Vent, up 50 %).",
        "A change in activity added 500 kg (Vent, from 1,000 t to 1,500 t).",
    ]


def test_the_same_activity_written_another_way_is_no_change():
    assert causes(year(vent("1000 t")), year(vent("500 kg/h", hours="2000 h"))) == {}


def test_floating_point_error_is_not_given_as_a_cause():
    before, now = (year(vent(activity, 0.37, **scrubbed(33.3))) for activity in ("1234.5 t", "7777.7 t"))
    assert causes(before, now) == {"activity": 6543.2 * 0.37 * 0.667}


def test_activity_may_come_from_production():
    before, now = (year(vent(None, activity_from="urea"), production={"urea": made}) for made in ("1000 t", "1300 t"))
    assert causes(before, now) == {"activity": 600}


def test_better_capture_is_control_for_the_stack_and_for_what_escapes():
    before, now = (year(vent(capture=capture, **scrubbed(90))) for capture in ("50 %", "80 %"))
    assert causes(before, now, ["air-point"]) == {"control": 160 - 100}
    assert causes(before, now, ["air-fugitive"]) == {"control": 400 - 1000}
    before, now = (year(vent(capture=x, destination="air-fugitive", **scrubbed(90))) for x in ("50 %", "80 %"))
    assert causes(before, now) == {"control": 560 - 1100}


def test_a_measured_source_has_a_change_in_its_measured_rate():
    before, now = year(outfall("10 ML", "5 mg/L")), year(outfall("12 ML", "8 mg/L"))
    assert causes(before, now) == {"activity": 10, "measured-rate": 36}


def test_sources_added_and_removed_and_single_events():
    before, now = year(vent(), spill("70 kg")), year(outfall("10 ML", "5 mg/L"), spill("30 kg"))
    assert causes(before, now) == {"added": 80, "removed": -2070}


def test_a_new_method_is_not_a_new_source():
    measured = outfall("10 ML", "5 mg/L")
    before = year(vent(destination="water"))
    assert causes(before, year({**measured, "id": "vent"})) == {"method": -1950}
    assert causes(before, year({**measured, "name": "Vent"})) == {"method": -1950}
    assert causes(before, year(measured, vent(destination="water", cross_checks="outfall"))) == {"method": -1950}


def test_activities_of_different_kinds_are_not_divided():
    by_energy = vent("500 GJ")
    by_energy["cited_factors"][0]["factor"] = "1 kg/GJ"
    assert causes(year(vent()), year(by_energy)) == {"other": -1500}


def test_a_version_from_the_first_release_still_shows_its_control():
    with zipfile.ZipFile(RELEASED / "corpus" / "npi-urea.zip") as bundle:
        document, result = (json.loads(bundle.read(name)) for name in ("document.json", "result.json"))
    document["sources"] = [source for source in document["sources"] if source["id"] == "example-4"]
    now = year({**document["sources"][0], **scrubbed(50)})
    assert causes(read_year(document, read_result(1, result)), now) == {"control": -75_000 * 1.46 * 0.25}


def test_totals_alone_are_split_only_with_the_same_product():
    assert split_by_production(1000, 1500, {}, {"urea": 120}) is None
    assert split_by_production(1000, 1500, {"ammonia": 100}, {"urea": 120}) is None
    assert split_by_production(1000, 1500, {"urea": 0}, {"urea": 120}) is None
    assert split_by_production(1000, 1500, {"gravel": 100}, {"gravel": 150}).by_cause == {"production": 500}


AMOUNTS = st.sampled_from([0, 0.001, 1e7]) | st.floats(0.01, 1e5)
PERCENTS = st.sampled_from([0, 100]) | st.floats(1, 99.9)
VENTS = st.builds(
    lambda tonnes, factor, place, control, capture: vent(
        f"{tonnes} t", factor, destination=place, **control, **capture
    ),
    AMOUNTS,
    st.floats(0.001, 50),
    st.sampled_from(["air-point", "air-fugitive"]),
    st.just({}) | PERCENTS.map(scrubbed),
    st.just({}) | PERCENTS.map(lambda percent: {"capture": f"{percent} %"}),
)
SOURCES = (
    VENTS | VENTS | AMOUNTS.map(lambda x: outfall(f"{x} kL", "3.3 mg/L")) | AMOUNTS.map(lambda x: spill(f"{x} kg"))
)
PLANTS = st.dictionaries(st.sampled_from("abc"), SOURCES, min_size=1)


@given(PLANTS, PLANTS, st.sampled_from([list(EMISSIONS), ["air-point"], ["air-fugitive", "water"]]))
def test_the_parts_add_up_to_the_change_exactly(before, now, kinds):
    years, masses = [], []
    for plant in (before, now):
        document = {**HEADING, "sources": [{**source, "id": key, "name": key} for key, source in plant.items()]}
        result = estimate(document, shipped_library())
        assert result.errors == []
        years.append(read_year(document, result))
        masses.append(sum(Fraction(line.kg) for line in result.lines if line.destination in kinds))
    split = split_change(pair_sources(*years), "ammonia", kinds)
    assert sum(part.kg for part in split.parts) == sum(split.by_cause.values()) == masses[1] - masses[0]
    largest = max(map(abs, split.by_cause.values()), default=0)
    assert abs(sum(rounded_together(split.by_cause).values()) - (masses[1] - masses[0])) <= largest / 20_000
    assert len(causes_in_words(split)) <= len(split.by_cause)
    assert split_change(pair_sources(years[0], years[0]), "ammonia", kinds).change_kg == 0
