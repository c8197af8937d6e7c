"""The monthly sheet, and results by month. Every figure here is made up."""

import datetime
from math import fsum

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.engine import estimate
from calculations.methods import all_methods
from calculations.studies.plain_amounts import with_totals
from calculations.tables.files import Folder
from factors.library import shipped_library
from factors.units import parse_quantity
from tests.engine.helpers import DEMO, HEADING, calculate, codes, lines, refusal

MONTHS = [f"2024-{n:02}" for n in range(7, 13)] + [f"2025-{n:02}" for n in range(1, 7)]
DAYS = dict(zip(MONTHS, [31, 31, 30, 31, 30, 31, 31, 28, 31, 30, 31, 30], strict=True))
VENT = {"method": "emission-factor", "factors": "npi-urea/solution", "activity_from": "urea"}  # 9.23 kg/t
BOILER = {"method": "emission-factor", "factors": "webfire/gas-boiler-small", "activity": "monthly natural-gas"}
FIXED = {"method": "declared", "emissions": {"ammonia": "365 kg"}, "approval": "Made up"}


def series(amounts, unit):
    return {month: f"{amount!r} {unit}" for month, amount in zip(MONTHS, amounts, strict=False) if amount is not None}


def months(result, substance):
    assert result.errors == []
    return {month.id: month for month in result.months if month.substance == substance}


def monthly_codes(result):
    return [finding.code for finding in result.findings if finding.field.startswith("monthly")]


def test_months_follow_their_activity_and_the_rest_is_spread_and_marked():
    result = calculate(VENT, FIXED, monthly={"urea": series(range(100, 1300, 100), "t")})
    august = months(result, "ammonia")["2024-08"]
    assert (august.kg, august.spread_kg) == pytest.approx((200 * 9.23 + 31, 31))
    assert august.year_to_date_kg == pytest.approx(300 * 9.23 + 62)
    assert monthly_codes(result) == []
    assert any("100 t + 200 t" in step.working for step in result.lines[0].steps)


@given(
    st.lists(st.none() | st.just(0) | st.floats(1e-6, 1e7), min_size=12, max_size=12).filter(
        lambda xs: any(x is not None for x in xs)
    ),
    st.just(0) | st.floats(1e-6, 1e9),
    st.sampled_from(["air-point", "air-fugitive", "land"]),
)
def test_months_add_up_to_the_year_exactly(tonnes, kg, destination):
    fixed = FIXED | {"emissions": {"ammonia": f"{kg!r} kg"}, "destination": destination}
    vent = VENT | {"capture": "70 %", "control_efficiency": {"ammonia": "33 %"}}
    result = calculate(vent, fixed, monthly={"urea": series(tonnes, "t")})
    for substance in {total.substance for total in result.totals}:
        year, found = fsum(x.kg for x in result.totals if x.substance == substance), months(result, substance).values()
        assert sum(x.kg for x in found) == sum(x.kg for x in reversed(found)) == year == [*found][-1].year_to_date_kg
        assert all(0 <= x.spread_kg <= x.kg for x in found)


@given(st.lists(st.sampled_from([("t", 1), ("kg", 1000), ("kt", 0.001)]), min_size=12, max_size=12))
def test_a_series_gives_the_same_in_any_units(units):
    urea = {month: f"{500 * scale} {unit}" for month, (unit, scale) in zip(MONTHS, units, strict=True)}
    assert lines(VENT, monthly={"urea": urea})["ammonia"].kg == pytest.approx(6000 * 9.23)


def test_a_blank_month_is_missing_and_is_not_zero():
    urea = series([100, None, 100, 0], "t") | dict.fromkeys(MONTHS[4:11], "100 t") | {"2025-06": None}
    limit = {"id": "A1", "substance": "ammonia", "annual": "100 t"}
    alone = calculate(VENT, monthly={"urea": urea}, limits=[limit])
    assert MONTHS[1] not in months(alone, "ammonia")
    assert months(alone, "ammonia")["2024-10"].kg == 0
    assert "August 2024 and June 2025" in next(x.message for x in alone.findings if x.code == "month-missing")
    assert alone.limits[0].details["status"] == "met where checked"
    with_more = months(calculate(VENT, FIXED, monthly={"urea": urea}), "ammonia")
    assert [month for month, item in with_more.items() if item.partial] == ["2024-08", "2025-06"]


@pytest.mark.parametrize(
    ("tonnes", "far"),
    [
        ([900, 1000, 11_000, 950] + [1000] * 8, "September 2024"),
        ([1, 1000, 1000, 950] + [1000] * 8, "July 2024"),
        ([1000] * 5 + [1e6, 1e6] + [1000] * 5, "December 2024 (1,000,000 t), January 2025"),
        ([0] * 6 + [1000] * 6, None),
        ([500, 700, 1000, 1400, 1800, 2000, 2000, 1600, 1200, 900, 600, 500], None),
    ],
)
def test_a_month_far_from_its_neighbours_is_questioned(tonnes, far):
    found = [x.message for x in calculate(VENT, monthly={"urea": series(tonnes, "t")}).findings if "far" in x.code]
    assert far in found[0] if far else not found


def fuel_t(*sources, **sections):
    result = calculate(*sources, monthly={"natural-gas": series([1000] * 12, "GJ")}, **sections)
    assert result.errors == []
    return result.fuel_t, [x.code for x in result.findings if x.code == "fuel-entered-twice"]


def test_a_fuel_is_entered_once_and_counts_once():
    typed = calculate(fuels=[{"fuel": "natural-gas", "amount": "12000 GJ"}]).fuel_t
    gases = {"method": "combustion", "library": "nga", "fuel": "natural-gas", "energy": "monthly natural-gas"}
    gases["heat_basis"] = "gross"
    half = BOILER | {"activity": "50 % of monthly natural-gas"}
    by_name = BOILER | {"activity": None, "activity_from": "natural-gas"}
    gases["substances"] = ["n2o"]
    turbine = BOILER | {"factors": "npi-engines/gas-turbine", "activity": "40 % of monthly natural-gas"}
    most = BOILER | {"activity": "60 % of monthly natural-gas", "substances": ["nox", "co"]}
    assert fuel_t(BOILER, gases | {"substances": []}) == (pytest.approx(typed), ["fuel-entered-twice"])
    on_one_unit = [source | {"process_unit": "Utilities"} for source in (most, turbine)]
    assert "double-count" not in codes(*on_one_unit, monthly={"natural-gas": series([1000] * 12, "GJ")})
    for sources in ([], [BOILER], [by_name], [most, turbine, gases], [most, gases], [half], [half, half]):
        assert fuel_t(*sources) == (pytest.approx(typed), [])
    assert fuel_t(BOILER, half)[1] == ["fuel-entered-twice"]
    assert fuel_t(fuels=[{"fuel": "natural-gas", "amount": "11000 GJ"}])[1] == ["fuel-entered-twice"]
    gas = {"natural-gas": series([1000] * 12, "GJ")}
    assert lines(half, monthly=gas)["nox"].kg == pytest.approx(lines(BOILER | {"activity": "6000 GJ"})["nox"].kg)


def test_production_and_electricity_come_from_their_series():
    sheet = {"ammonia": series([1] * 12, "t"), "a": series([50] * 12, "MWh"), "b": series([50_000] * 12, "kWh")}
    kinds = {key: {"counts_as": "electricity"} for key in "ab"}
    result = calculate(monthly=sheet, series=kinds, electricity={"grid": "QLD"})
    amounts = {x.subject: x.amount for x in result.thresholds}
    assert (amounts["Ammonia used"], amounts["Electricity used"]) == (12, 1200)
    assert result.indicators == calculate(electricity={"grid": "QLD", "bought": "1200 MWh"}).indicators
    assert "grid-missing" in {x.code for x in calculate(monthly=sheet, series=kinds).findings}


def test_hours_by_the_month_shape_a_rate():
    source = VENT | {"activity_from": None, "activity": "2 t/h", "hours": "monthly run"}
    result = calculate(source, monthly={"run": series([600] * 11 + [300], "h")})
    assert months(result, "ammonia")["2025-06"].kg == pytest.approx(600 * 9.23)


AMOUNTS = [
    pytest.param(source, name, id=f"{source['id']}-{name}")
    for source in DEMO["sources"]
    for name in all_methods()[source["method"]].monthly_inputs()
    if name in source and parse_quantity(source[name]).unit.per is None
]


@pytest.mark.parametrize(("source", "name"), AMOUNTS)
def test_every_amount_gives_the_same_from_a_series_and_follows_its_months(source, name):
    whole, alone = parse_quantity(source[name]), source | {"cross_checks": None, "released_at": {}}
    sheet = {"x": series([whole.value * days / 365 for days in DAYS.values()], whole.unit.symbol)}
    sections = {key: DEMO[key] for key in ("production", "weather")}
    alone |= {"readings": [row | {"date": None} for row in source["readings"]][:1]} if "readings" in source else {}
    typed = lines(alone, **sections)
    linked = lines(alone | {name: "monthly x"}, monthly=sheet, series={"x": {"counts_as": "activity"}}, **sections)
    assert {key: line.kg for key, line in linked.items()} == pytest.approx({key: x.kg for key, x in typed.items()})
    assert all(line.months for line in linked.values() if line.kg)


def test_a_tank_breathes_in_a_month_with_no_throughput():
    tank = {"method": "storage-tank", "roof": "cone", "diameter": "8 m", "height": "9 m", "absorptance": 0.2}
    weather = {"daily_max": "28 degC", "daily_min": "18 degC", "daily_sunshine": "20 MJ/m2"}
    source = tank | {"liquid": "diesel", "throughput": "monthly in", "weather": weather}
    result = calculate(source, monthly={"in": series([0] + [100] * 11, "kL")})
    july = months(result, "voc")["2024-07"]
    assert july.kg == july.spread_kg == pytest.approx(result.lines[0].figures["standing_kg"] * 31 / 365)


def samples(*results):
    return [{"date": date, "concentration": {"total-nitrogen": f"{mg_l} mg/L"}} for date, mg_l in results]


def test_an_outfall_takes_its_volume_by_the_month():
    taken = samples(("2024-07-03", 10), ("2024-07-20", 20), ("2024-08-09", 30))
    outfall = {"method": "wastewater", "destination": "water", "volume": "monthly outfall", "samples": taken}
    result = calculate(outfall, monthly={"outfall": series([2, 4, 3], "ML")})
    found = months(result, "total-nitrogen")
    assert [x.kg for x in found.values()] == pytest.approx([2 * 15, 4 * 30, 3 * 20])
    assert result.lines[0].kg == pytest.approx(210)
    by_name = outfall | {"volume": None, "activity_from": "outfall"}
    assert calculate(by_name, monthly={"outfall": series([2, 4, 3], "ML")}).months == result.months


def test_dated_samples_give_their_own_months():
    taken = samples(*((f"{month}-15", 30 if month == "2025-01" else 10) for month in MONTHS[:-1]))
    found = months(
        calculate({"method": "wastewater", "destination": "water", "volume": "365 ML", "samples": taken}),
        "total-nitrogen",
    )
    assert found["2025-01"].kg == pytest.approx(3 * found["2024-07"].kg)
    assert [month for month, item in found.items() if item.spread_kg] == ["2025-06"]


def test_a_spill_is_in_the_month_of_its_date():
    spill = {"method": "spill", "destination": "land", "spilled": "50 kg", "composition": {"methanol": "100 %"}}
    found = months(calculate(spill | {"date": "2025-03-02"}), "methanol")
    assert {month: item.kg for month, item in found.items() if item.kg} == {"2025-03": 50}
    assert refusal(spill | {"date": "2023-03-02"}).field == "date"


@pytest.mark.parametrize("zone", [None, "Australia/Sydney"])
def test_a_monitors_log_gives_its_own_months(tmp_path, zone):
    start = datetime.datetime(2024, 7, 1)
    times = [start + datetime.timedelta(hours=hour) for hour in range(8760)]
    times = [time for time in times if time.month != 2 and not (zone and f"{time:%m-%d %H}" == "10-06 02")]
    (tmp_path / "log.csv").write_text("time,nox\n" + "".join(f"{time},{time.month}\n" for time in times))
    source = {"id": "m", "method": "continuous-monitoring", "destination": "air-point", "file": "log.csv"}
    source |= {"time": "time", "interval": "1 h", "time_zone": zone, "mass": {"nox": {"column": "nox", "unit": "kg"}}}
    found = months(estimate(HEADING | {"sources": [source]}, shipped_library(), files=Folder(tmp_path)), "nox")
    assert [found[x].kg for x in ("2024-07", "2024-12", "2025-01")] == pytest.approx([7 * 744, 12 * 744, 744])
    assert found["2025-02"].kg == found["2025-02"].spread_kg > 0


@pytest.mark.parametrize(
    ("sections", "field", "words"),
    [
        ({"monthly": {"urea": {"2023-07": "1 t"}}}, "monthly.urea.2023-07", "outside the period"),
        ({"monthly": {"urea": {"2024-07": "1 t", "Jul-24": "2 t"}}}, "monthly.urea", "listed twice"),
        ({"monthly": {"urea": {"July": "1 t"}}}, "monthly.urea.July", "not a month with its year"),
        ({"monthly": {"urea": {"2024-07": "1 t/h"}}}, "monthly.urea.2024-07", "does not fit"),
        ({"monthly": {"urea": {"2024-07": "1 kL"}}}, "monthly.urea", "cannot be in kL"),
        ({"monthly": {"x": {"2024-07": "1 t", "2024-08": "1 kL"}}}, "monthly.x", "cannot be added"),
        ({"monthly": {"run": {"2025-02": "700 h"}}}, "monthly.run.2025-02", "672 h in February"),
        ({"monthly": {"urea": {"2024-07": "1 t"}}, "production": {"urea": "12 t"}}, "production.urea", "months give"),
        ({"series": {"urea": {"unit": "t"}}}, "activity_from", "no urea production yet"),
    ],
)
def test_a_faulty_sheet_names_its_place(sections, field, words):
    problem = refusal(VENT, **sections)
    assert problem.field.startswith(field)
    assert words in problem.message


@pytest.mark.parametrize(
    ("activity", "words"),
    [("monthly gaz", "Did you mean 'gas'"), ("monthly empty", "no figures yet"), ("0 % of monthly gas", "above 0 %")],
)
def test_a_faulty_link_names_its_field(activity, words):
    problem = refusal(BOILER | {"activity": activity}, monthly={"gas": {"2024-07": "1 GJ"}, "empty": {}})
    assert (problem.field, words in problem.message) == ("activity", True)


def test_totals_can_be_read_as_plain_amounts():
    sheet = {"urea": series([1, 2], "t"), "natural-gas": series([10, 20], "GJ")}
    sources = [BOILER | {"activity": "50 % of monthly natural-gas", "name": "monthly natural-gas"}]
    plain = with_totals({"monthly": sheet, "sources": sources})
    assert (plain["production"], plain["fuels"]) == ({"urea": "3 t"}, [{"fuel": "natural-gas", "amount": "30 GJ"}])
    assert (plain["sources"][0]["activity"], plain["sources"][0]["name"]) == ("15 GJ", "monthly natural-gas")
