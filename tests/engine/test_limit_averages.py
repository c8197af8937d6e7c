"""Licence limits against a monitor's log. Expected values come from plain loops and hand arithmetic."""

import datetime
import json
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.engine import calculate
from calculations.equations.kept_readings import Series
from calculations.studies.limits.windows import averages_of, block_windows, rolling_windows
from factors.library import shipped_library
from tests.engine.helpers import HEADING
from tests.files.saving import files_of

MONITOR = {
    "id": "stack",
    "method": "continuous-monitoring",
    "destination": "air-point",
    "file": "log.csv",
    "time": "Time",
    "interval": "1 h",
    "flow": {"column": "Flow", "unit": "Nm3/h"},
    "flow_basis": "dry",
    "concentration": {"nox": {"column": "NOx", "unit": "mg/Nm3"}},
}
HOURLY = {"concentration": "100 mg/Nm3", "averaging": "1 h"}
AT_15 = {**HOURLY, "reference_oxygen": "15 %"}
OPACITY_ONLY = {"flow": None, "flow_basis": None, "concentration": None, "opacity": "Opacity", "interval": "1 min"}


def log(rows, head="Flow,NOx", minutes=60):
    """A bare reading gets a flow of 10,000 Nm3/h, so 100 mg/Nm3 is 1 kg/h. None leaves the row out."""
    times = (datetime.datetime(2024, 7, 1) + datetime.timedelta(minutes=minutes * n) for n in range(len(rows)))
    flow = "10000," if head.startswith("Flow") else ""
    cells = [row if row is None or str(row).startswith("0,") else f"{flow}{row}" for row in rows]
    return f"Time,{head}\n" + "".join(f"{t},{row}\n" for t, row in zip(times, cells, strict=True) if row is not None)


def calculation(limits, content, period=("2024-07-01", "2024-07-01"), others=(), **source):
    limits = [{"id": "L", "source": "stack", "substance": "nox", **limit} for limit in limits]
    document = {**HEADING, "period": dict(zip(("start", "end"), period, strict=True)), "limits": limits}
    document["sources"] = [MONITOR | source, *others]
    return calculate(document, shipped_library(), files=files_of({"log.csv": content}))


def check(limit, content, **source):
    """The limit's assessment, and the level of each of its findings."""
    result = calculation([limit], content, **source).result()
    assert result.errors == []
    json.dumps(result.as_json(), allow_nan=False)
    return result.limits[0], {f.code: f.level for f in result.findings if f.field == "limits.L"}


def listed(limit, keys=("start", "end", "length", "peak")):
    return [tuple(row[key] for key in keys) for row in limit.details["records"][0]["exceedances"]]


def test_a_sound_log_meets_its_limit_with_no_finding():
    limit, found = check(HOURLY, log([100] * 20 + ["0,"] * 4))
    assert (limit.details["verdict"], found, limit.figures["running_h"]) == ("Met", {}, 20)


def test_each_exceedance_has_its_time_length_and_size():
    limit, found = check(HOURLY, log([50, 120, 150, 50, 101] + [50] * 19))
    assert listed(limit, ("start", "end", "length", "peak", "over")) == [
        ("2024-07-01 01:00", "2024-07-01 03:00", "2 h", "150", "50 (50 %)"),
        ("2024-07-01 04:00", "2024-07-01 05:00", "1 h", "101", "1 (1 %)"),
    ]
    assert (limit.figures["exceedances"], limit.figures["above_h"], found) == (2, 3, {"limit-exceeded": "warning"})


def test_a_rolling_average_finds_what_blocks_split():
    content, terms = log([50] * 3 + [140] * 2 + [50] * 19), {"concentration": "90 mg/Nm3", "averaging": "4 h"}
    assert check(terms, content)[0].figures["actual_mg_nm3"] == pytest.approx(72.5)
    rolling = check(terms | {"rolling": True}, content)[0]
    assert listed(rolling) == [("2024-07-01 01:00", "2024-07-01 07:00", "6 h", "95")]


@pytest.mark.parametrize("gap", ["", "CAL", None])
def test_a_gap_is_never_plainly_met(gap):
    limit, found = check(HOURLY, log([50] * 5 + [gap] * 6 + [50] * 13))
    assert limit.details["verdict"] == "Met where checked, but 6 h (25 %) of the running time was not checked"
    assert found == {"limit-partly-checked": "warning"}
    (record,) = limit.details["records"]
    assert record["gaps"] == [{"start": "2024-07-01 05:00", "end": "2024-07-01 11:00", "length": "6 h"}]
    assert len(record["chart"]["gaps"]) == 1


def test_gaps_that_count_as_stopped_are_said_to():
    limit, found = check(HOURLY, log([50] * 12), gaps="idle")
    assert "12 h with no reading is assumed to be stopped" in limit.details["verdict"]
    assert found == {"limit-partly-checked": "note"}
    assert check(HOURLY, log([50] * 23 + [""]), gaps="idle")[0].figures["unchecked_h"] == 1  # it has a flow


def test_a_window_with_too_few_readings_counts_only_if_it_must_be_above():
    terms = {"concentration": "100 mg/Nm3", "averaging": "4 h"}
    limit, _ = check(terms, log([150, 150, "", ""] + [50] * 20))
    assert (limit.figures["exceeded"], limit.figures["unchecked_h"]) == (0, 4)
    assert "1 average with too few readings" in limit.details["verdict"]
    assert check(terms, log([201, 201, "", ""] + [50] * 20))[0].figures["exceeded"] == 1
    assert check(terms, log([101, 101, 101, ""] + [50] * 20))[0].figures["exceeded"] == 1


@pytest.mark.parametrize(
    ("averaging", "why"), [("6 min", "longer than the aver"), ("90 min", "evenly"), ("2 d", "period")]
)
def test_an_average_that_the_log_cannot_show_is_not_checked(averaging, why):
    limit, found = check(HOURLY | {"averaging": averaging}, log([50] * 24))
    assert why in limit.details["verdict"]
    assert ("exceeded" in limit.figures, found) == (False, {"limit-not-checked": "warning"})


def test_readings_above_a_limit_with_no_averaging_time_are_mentioned_and_add_no_figure():
    limit, found = check({"concentration": "100 mg/Nm3"}, log([290] + [50] * 23))
    assert limit.figures == pytest.approx({"allowed_mg_nm3": 100, "actual_mg_nm3": 60, "exceeded": 0, "margin_pct": 40})
    assert limit.details["verdict"] == "Met on the mean, but 1 reading is above the limit, up to 290 mg/Nm3"
    assert found == {"limit-readings-above": "warning"}
    assert listed(limit) == [("2024-07-01 00:00", "2024-07-01 01:00", "1 h", "290")]


def test_a_mass_with_filled_gaps_is_not_plainly_met():
    assert check({"annual": "1 t"}, log([50] * 18))[0].details["status"] == "met where checked"


@pytest.mark.parametrize(("percentile", "actual"), [(50, 120), (90, 220), (100, 240)])
def test_a_percentile_of_averages(percentile, actual):
    limit, _ = check(HOURLY | {"percentile": percentile}, log([10 * n for n in range(24, 0, -1)]))
    assert limit.figures["actual_mg_nm3"] == actual


@pytest.mark.parametrize(
    ("source", "actual"),
    [
        ({"measured_oxygen": {"column": "O2"}}, 100 * 5.9 / 11.8),
        ({"oxygen": {"column": "O2", "reference": "15 %"}}, 100),
        ({"oxygen": {"column": "O2", "reference": "3 %"}}, 100 * 5.9 / 17.9),
        ({"measured_oxygen": {"column": "O2", "basis": "wet"}, "moisture": "20 %"}, 100 * 5.9 / (20.9 - 9.1 / 0.8)),
        (
            {"measured_oxygen": {"column": "O2", "basis": "dry"}, "moisture": "20 %", "concentration_basis": "wet"},
            125 * 5.9 / 11.8,
        ),
        (
            {
                "measured_oxygen": {"column": "O2"},
                "concentration": {"nox": {"column": "NOx", "unit": "mg/m3"}},
                "temperature": "273 degC",
            },
            200 * 5.9 / 11.8,
        ),
    ],
)
def test_reference_oxygen(source, actual):
    for terms in (AT_15, AT_15 | {"averaging": None}):
        limit, _ = check(terms, log(["100,9.1"] * 24, "Flow,NOx,O2"), **source)
        assert limit.figures["actual_mg_nm3"] == pytest.approx(actual)


def test_unknown_oxygen_is_never_met():
    content, column = log(["50,9.1"] * 21 + ["50,", "50,0", "50,20.9"], "Flow,NOx,O2"), {"column": "O2"}
    assert check(AT_15, content)[0].details["status"] == "not checked"
    assert check(AT_15, content, measured_oxygen=column)[0].figures["unchecked_h"] == 3
    assert check(AT_15, content.replace("9.1", "0.091"), measured_oxygen=column)[0].details["status"] == "not checked"
    wet = check(AT_15, content.replace("O2", "O2 wet"), measured_oxygen={"column": "O2 wet"})[0]
    assert wet.details["status"] == "not checked"


def test_a_pm10_limit_takes_its_share_of_each_reading():
    source = {"concentration": {"pm": {"column": "NOx", "unit": "mg/Nm3"}}, "pm10_fraction": "40 %"}
    limit, _ = check(HOURLY | {"substance": "pm10"}, log([300] + [50] * 23), **source)
    assert limit.figures["actual_mg_nm3"] == pytest.approx(120)


def test_a_monitor_that_cross_checks_an_estimate_decides():
    estimate = {
        "id": "est",
        "method": "declared",
        "destination": "air-point",
        "emissions": {"nox": "9 kg"},
        "approval": "A",
    }
    limit, _ = check(HOURLY | {"source": "est"}, log([150] * 24), cross_checks="est", others=[estimate])
    assert limit.figures["exceeded"] == 1


@pytest.mark.parametrize(("averaging", "status"), [("1 h", "exceeded"), ("24 h", "met")])
def test_a_test_that_cross_checks_a_monitor_decides_only_a_short_average(averaging, status):
    runs = [{"flow": "1 Nm3/s", "concentration": {"nox": "150 mg/Nm3"}}]
    test = {"id": "test", "method": "stack-test", "destination": "air-point", "cross_checks": "stack"}
    test |= {"hours": "24 h", "flow_basis": "dry", "runs": runs}
    assert check(HOURLY | {"averaging": averaging}, log([50] * 24), others=[test])[0].details["status"] == status


@pytest.mark.parametrize(("day", "hours"), [(datetime.date(2024, 10, 6), 23), (datetime.date(2025, 4, 6), 25)])
def test_a_daily_block_follows_daylight_saving(day, hours):
    zone, one = ZoneInfo("Australia/Sydney"), datetime.timedelta(days=1)
    start = datetime.datetime.combine(day - one, datetime.time(), zone).astimezone(datetime.UTC)
    times = [(start + datetime.timedelta(hours=n)).astimezone(zone) for n in range(48 + hours)]
    content = "Time,Flow,NOx\n" + "".join(f"{t:%Y-%m-%d %H:%M},1000,{150 if t.date() == day else 50}\n" for t in times)
    for clock in [{"time_zone": "Australia/Sydney"}, *([{}] if hours == 25 else [])]:
        limit, _ = check(HOURLY | {"averaging": "24 h"}, content, period=(day - one, day + one), **clock)
        assert listed(limit) == [(f"{day} 00:00", f"{day + one} 00:00", f"{hours} h", "150")]


def test_tags_with_their_own_times_are_weighted_by_time():
    rows = [f"2024-07-01 {hour:02}:00,Flow,1000" for hour in range(24)]
    rows += [f"2024-07-01 {time},NOx,{value}" for time, value in (("00:00", 40), ("00:45", 200), ("01:30", 40))]
    rows += [f"2024-07-01 {hour:02}:00,NOx,40" for hour in range(2, 24)]
    content, tags = "Time,Tag,Value\n" + "\n".join(rows), {"tags": {"name": "Tag", "value": "Value"}}
    assert listed(check(HOURLY, content, file_format=tags)[0]) == [
        ("2024-07-01 01:00", "2024-07-01 02:00", "1 h", "120")
    ]
    short = check(HOURLY | {"averaging": "6 min"}, content, file_format=tags, interval="1 min", hold="2 h")[0]
    assert short.details["status"] == "not checked"


def test_rolling_opacity_from_a_log_of_opacity_alone():
    content = log([5] * 3 + [30] * 6 + [5] * 1431, "Opacity", minutes=1)
    terms = {"substance": None, "opacity": "20 %"}
    assert check(terms, content, **OPACITY_ONLY)[0].figures["actual_pct"] == pytest.approx(17.5)
    limit, found = check(terms | {"rolling": True}, content, **OPACITY_ONLY)
    assert listed(limit) == [("2024-07-01 00:01", "2024-07-01 00:11", "10 min", "30")]
    assert found == {"limit-exceeded": "warning"}


def test_a_long_list_is_cut_and_says_so():
    limit, _ = check(HOURLY | {"averaging": "1 min"}, log([50, 150] * 720, minutes=1), interval="1 min")
    (record,) = limit.details["records"]
    assert (limit.figures["exceedances"], len(record["exceedances"])) == (720, 500)
    assert "highest 500 of the 720" in record["summary"]
    assert len(record["chart"]["marks"]) <= 183


def test_readings_are_kept_only_for_a_limit():
    assert calculation([{"annual": "1 t"}], log([50] * 24)).measurements == {}


@given(st.sampled_from([("1 kg/h", "2 h"), ("24 kg/d", "120 min"), ("1000 g/h", "7200 s")]), st.integers(90, 110))
def test_the_units_of_a_limit_do_not_change_its_verdict(units, reading):
    limit, _ = check(dict(zip(("rate", "averaging"), units, strict=True)), log([reading] * 24))
    assert (limit.figures["actual_kg_h"], limit.figures["exceeded"]) == (pytest.approx(reading / 100), reading > 100)


@given(
    st.lists(st.integers(0, 200) | st.sampled_from(["gap", "off"]), min_size=8, max_size=40),
    st.integers(1, 8),
    st.booleans(),
)
def test_windows_agree_with_a_plain_loop(cells, size, rolling):
    expected, checked = [], set()
    for start in range(len(cells) - size + 1) if rolling else range(0, len(cells), size):
        window = cells[start : start + size]
        readings, running = [c for c in window if isinstance(c, int)], [c for c in window if c != "off"]
        if not readings or (rolling and start and window[-1] == "off"):
            continue
        if 4 * len(readings) >= 3 * len(running) or sum(readings) > 100 * len(running):
            expected.append(sum(readings) / len(readings))
            checked |= {start + n for n, cell in enumerate(window) if isinstance(cell, int)}
    columns = [(c, 60, 60) if isinstance(c, int) else (0, 0, 60 * (c == "gap")) for c in cells]
    windows = rolling_windows(len(cells), size) if rolling else block_windows(len(cells), size, 60)
    found = averages_of(Series(60, *np.array(columns, float).T), windows, 100)
    assert found.values.tolist() == pytest.approx(expected)
    assert found.unchecked_s.sum() == 60 * (len(cells) - cells.count("off") - len(checked))
