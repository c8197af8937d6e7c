import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.helpers import calculate


def due(*sources, **sections):
    result = calculate(*sources, **sections)
    assert result.errors == []
    return {item.substance: item.categories for item in result.reportable}


def fuel_t(*sources, **sections):
    return next(t.amount for t in calculate(*sources, **sections).thresholds if t.subject == "Fuel burned")


def use(substance, amount, **more):
    return {"substance": substance, "amount": amount, **more}


def released(substance, mass, destination):
    return {"method": "declared", "emissions": {substance: mass}, "approval": "A", "destination": destination}


def analysis(element, fuel="300 t", **more):
    return {"method": "fuel-analysis", "fuel": fuel, "element": element, "content": "1 mg/kg", **more}


BOILER = {"method": "emission-factor", "factors": "webfire/gas-boiler-small", "activity": "500000 Sm3"}


@pytest.mark.parametrize(
    ("sections", "substance", "categories"),
    [
        ({"usage": [use("mercury", "5 kg")]}, "mercury", ["1b"]),
        ({"usage": [use("mercury", "4.99 kg")]}, "mercury", None),
        ({"usage": [use("zinc", "100 t", concentration=["5 %", "15 %"])]}, "zinc", ["1"]),
        ({"usage": [use("methanol", "13 t"), use("toluene", "12 t")]}, "voc", ["1a"]),
        ({"usage": [use("methanol", "13 t"), use("voc", "24 t")]}, "voc", None),
        ({"usage": [use("methanol", "6 t"), use("toluene", "6 t")]}, "methanol", None),
        ({"production": {"ammonia": "10 t"}}, "ammonia", ["1"]),
        ({"production": {"urea": "18 t"}}, "ammonia", ["1"]),
        ({"production": {"urea": "17 t", "ammonia": "9.7 t"}}, "ammonia", None),
        ({"fuels": [{"fuel": "coal", "amount": "1 t", "peak": "1000 kg/h"}]}, "nox", ["2a"]),
        ({"fuels": [{"fuel": "coal", "amount": "2000 t"}]}, "nox", ["2a", "2b"]),
        ({"electricity": {"used": "60000 MWh"}}, "nox", ["2b"]),
        ({"electricity": {"max_demand": "20000 kW"}}, "mercury", ["2b"]),
        ({"electricity": {"used": "59999 MWh", "max_demand": "19.9 MW"}}, "nox", None),
    ],
)
def test_what_is_due(sections, substance, categories):
    assert due(**sections).get(substance) == categories


@given(st.lists(st.integers(1, 9999), min_size=1, max_size=9, unique=True))
def test_parts_that_add_up_to_exactly_ten_tonnes_trip_whatever_binary_arithmetic_makes_of_them(cuts):
    edges = [0, *sorted(cuts), 10_000]
    usage = [use("zinc", f"{(edges[n + 1] - edges[n]) / 100} t", concentration="10 %") for n in range(len(cuts) + 1)]
    assert "zinc" in due(usage=usage)


@pytest.mark.parametrize(
    ("fuel", "amount", "tonnes"),
    [
        ("natural-gas", "1000 Sm3", 0.6963),
        ("natural-gas", "38.9 GJ", 0.6963),
        ("diesel", "1 kL", 0.8361),
        ("diesel", "38.21 GJ", 0.8361),
    ],
)
def test_energy_and_volume_convert_by_the_fuels_properties(fuel, amount, tonnes):
    assert fuel_t(fuels=[{"fuel": fuel, "amount": amount}]) == pytest.approx(tonnes)


@pytest.mark.parametrize(("fuel", "amount"), [("coal", "5 m3"), ("natural-gas", "5 m3"), ("diesel", "5 Sm3")])
def test_fuel_that_does_not_convert_is_refused(fuel, amount):
    assert [problem.field for problem in calculate(fuels=[{"fuel": fuel, "amount": amount}]).errors] == [
        "fuels.0.amount"
    ]


def test_fuel_that_sources_state_is_not_typed_twice_or_counted_twice():
    assert fuel_t(BOILER) == pytest.approx(348.15)
    assert fuel_t(BOILER, BOILER) == pytest.approx(696.3)
    assert fuel_t(BOILER, {**BOILER, "cross_checks": "s0"}) == pytest.approx(348.15)
    assert fuel_t(analysis("sulfur"), analysis("lead")) == 300
    assert fuel_t(analysis("sulfur"), fuels=[{"fuel": "diesel", "amount": "300 t"}]) == 300
    assert fuel_t(analysis("sulfur"), fuels=[{"fuel": "diesel", "amount": "100 t"}]) == 400
    assert "nox" in due(analysis("sulfur", "1 t/h", hours="5 h"))


def test_what_was_emitted_was_used():
    assert due(released("co", "10 t", "air-point")) == {"co": ["1"]}


def test_category_3_counts_water_and_mandatory_transfers_and_trips_both():
    water = released("total-phosphorus", "2 t", "water")
    assert set(due(water, released("total-phosphorus", "1 t", "transfer/sewer"))) == {
        "total-nitrogen",
        "total-phosphorus",
    }
    assert due(water, released("total-phosphorus", "1 t", "transfer/reuse")) == {}


def test_the_npis_totals_hold_only_what_is_due():
    tower = {"method": "emission-factor", "factors": "ap42-urea/fluidised-prilling-feed", "activity": "1000 t"}
    sources = [
        tower,
        BOILER,
        released("lead", "1 kg", "transfer/landfill"),
        released("zinc", "11 t", "transfer/landfill"),
    ]
    result = calculate(*sources, electricity={"max_demand": "20 MW"})
    npi = {(total.substance, total.destination): total.kg for total in result.npi_totals}
    assert npi["pm2.5", "air-point"] == pytest.approx(
        500_000 / 28262.4 * 7.6 * 0.45359237, rel=1e-5
    )  # the boiler's only
    assert ("zinc", "transfer/landfill") in npi
    assert not {
        ("lead", "transfer/landfill"),
        ("ammonia", "air-point"),
        ("co2", "air-point"),
        ("pm", "air-point"),
    } & set(npi)


def overlaps(*sources, **sections):
    return "fuel-overlap" in {finding.code for finding in calculate(*sources, **sections).findings}


def test_different_fuels_of_one_mass_both_count():
    coal = [{"fuel": "coal", "amount": "348.15 t"}]
    assert fuel_t(BOILER, fuels=coal) == pytest.approx(696.3)
    assert not overlaps(BOILER, fuels=coal)


@pytest.mark.parametrize(("listed", "warned"), [("50 t", False), ("200 t", True), ("300 t", True), ("450 t", False)])
def test_an_overlap_is_queried_where_it_decides_a_threshold(listed, warned):
    assert overlaps(analysis("sulfur"), fuels=[{"fuel": "diesel", "amount": listed}]) == warned


def test_the_sources_rates_are_added():
    assert "nox" in due(analysis("sulfur", "0.6 t/h", hours="5 h"), analysis("sulfur", "0.7 t/h", hours="5 h"))


def test_a_part_trips_the_threshold_of_its_whole():
    assert "total-nitrogen" in due(released("ammonia", "18.3 t", "water"))  # 15.05 t of nitrogen
    assert "total-nitrogen" not in due(released("ammonia", "18.2 t", "water"))
    assert due(released("methanol", "30 t", "air-point")) == {"methanol": ["1"], "voc": ["1a"]}


def test_what_goes_into_a_balance_was_used():
    streams = [{"role": "input", "amount": "11 t"}, {"role": "product", "amount": "10 t"}]
    assert due({"method": "mass-balance", "substance": "methanol", "streams": streams}) == {"methanol": ["1"]}
