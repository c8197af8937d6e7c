"""The short cuts that large files take give the same figures as the plain way. All data is made up."""

import datetime
import random
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from statistics import fmean

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import example, given, seed
from hypothesis import strategies as st

from calculations.engine import estimate
from calculations.methods.wastewater import method as wastewater
from calculations.tables import grid, scanning
from calculations.tables.figures import plain_numbers, read_figure
from factors.library import shipped_library
from factors.units import Quantity
from tests.engine.helpers import HEADING
from tests.files.saving import calculate, files_of, found, kg, refusal

WATER = {"method": "wastewater", "destination": "water", "volume": "1 ML"}
START = datetime.datetime(2024, 7, 1)


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(scanning, "BLOCK_CELLS", 5)
    monkeypatch.setattr(grid, "BLOCK_CELLS", 5)


@seed(1)
@given(st.lists(st.text("ab1,' \xa0é", max_size=4), max_size=20), st.integers(0, 3))
def test_a_look_at_the_bytes_misses_no_cell(texts, start):
    cells, texts = pa.array(texts, pa.string())[start:], texts[start:]
    assert scanning.cells_with(cells, lambda text: text == ord(",")).tolist() == ["," in text for text in texts]
    marked = scanning.may_have_words(cells)
    assert all(marked[at] for at, text in enumerate(texts) if re.search("[a-z]{3}", text))
    assert scanning.may_need_trimming(cells) or [text.strip("' \xa0") for text in texts] == texts


@seed(1)
@given(st.lists(st.text("019.,-e ", max_size=6), max_size=8), st.sampled_from(["point", "comma"]))
@example(["5.", ".5", "-.5", "1" * 16, "0." + "1" * 17], "point")
def test_a_plain_number_is_what_its_cell_alone_gives(texts, mark):
    for text, value in zip(texts, plain_numbers(pa.array(texts, pa.string()), mark), strict=True):
        if not np.isnan(value):
            assert read_figure(text, mark) == ("", value, "")
        else:
            assert not re.fullmatch(r"-?\d{1,15}", text)


@seed(1)
@given(st.floats(-1e12, 1e12))
def test_a_conversion_is_rounded_once(value):
    exact = Fraction(repr(value))
    assert Quantity.of(value, "ug/L").to("mg/L") == float(exact / 1000)
    assert Quantity.of(value, "lb").to("kg") == float(exact * Fraction("0.45359237"))
    assert Quantity.of(value, "degF").to("degC") == float((exact - 32) * 5 / 9)


@pytest.mark.parametrize("time_format", ["%Y-%m-%d %H:%M", "%d/%m/%Y %H:%M"])
@pytest.mark.parametrize("order", [list, reversed, lambda rows: random.Random(1).sample(rows * 2, 2 * len(rows))])
def test_a_log_is_read_across_blocks_in_any_order(small_blocks, time_format, order):
    times = [(START + datetime.timedelta(days=29, hours=hour)).strftime(time_format) for hour in range(72)]
    rows = [f"{time},{'CAL' if hour == 50 else f' {hour % 7}.5'}" for hour, time in enumerate(times)]
    source = {"method": "continuous-monitoring", "time": "Time", "interval": "1 h", "gaps": "idle"}
    source |= {"mass": {"nox": {"column": "NOx", "unit": "kg"}}}
    result = calculate(source, "\n".join(["Time,NOx", *order(rows), "Total,999"]))
    july, august = (sum(hour % 7 + 0.5 for hour in hours if hour != 50) for hours in (range(48), range(48, 72)))
    assert kg(result) == {"nox": july + august}
    assert [result.lines[0].months["own"][month] for month in ("2024-07", "2024-08")] == [july, august]
    assert result.files[0].rows_used == 72


def delivery(samples, *, flows):
    """A long table sorted by analyte, and each sample's month, flow, and zinc and ammonia as they count, in mg/L."""
    draw, rows, counted = random.Random(1), [], []
    for number in range(samples):
        day, flow = START + datetime.timedelta(days=number % 365), draw.randint(1, 9) if flows else 1
        zinc, nitrogen = round(draw.uniform(1, 90), 3), round(draw.uniform(1, 9), 2)
        sample = f"S{number},{day:%d/%m/%Y},{flow if flows else ''}"
        rows += [f"Zinc,{'<10' if zinc < 10 else zinc},ug/L,{sample}", f"Ammonia as N,{nitrogen},mg/L,{sample}"]
        counted.append((day.month, flow, (5 if zinc < 10 else zinc) / 1000, nitrogen * 17.031 / 14.007))
    return "\n".join(["Analyte,Result,Unit,Sample,Date,Flow (ML/d)", *sorted(rows)]), counted


@pytest.mark.parametrize("flows", [False, True])
def test_over_a_thousand_samples_are_one_sum_with_the_same_figures(monkeypatch, flows):
    table, counted = delivery(1001, flows=flows)
    limit = {"id": "zinc", "source": "it", "substance": "zinc", "concentration": "0.08 mg/L"}
    document = {**HEADING, "sources": [{"id": "it", "file": "lab.csv", **WATER}], "limits": [limit]}
    summed = estimate(document, shipped_library(), files=files_of({"lab.csv": table}))
    _, weights, zinc, ammonia = zip(*counted, strict=True)
    assert kg(summed) == pytest.approx({"zinc": fmean(zinc, weights), "ammonia": fmean(ammonia, weights)}, rel=1e-12)
    steps, below = summed.lines[1].steps, zinc.count(0.005)
    assert len(steps) < 20
    assert {step.working for step in steps if step.kind == "sum"} == {
        f"1,001 results in lab.csv, with {below} below a detection limit"
    }

    monkeypatch.setattr(wastewater, "MAX_RESULTS_SHOWN", 1001)
    listed = estimate(document, shipped_library(), files=files_of({"lab.csv": table}))
    assert len(listed.lines[1].steps) > 1001
    assert [(x.kg, x.figures, x.months) for x in summed.lines] == [(x.kg, x.figures, x.months) for x in listed.lines]
    assert (summed.findings, summed.limits, summed.files) == (listed.findings, listed.limits, listed.files)
    assert len(summed.lines[1].months["own"]) == 12


def test_each_result_above_the_range_has_its_own_warning():
    rows = [f"2024-08-0{day},Zinc,{day},mg/L,>" for day in range(1, 5)]
    warnings = found(calculate(WATER, "\n".join(["Date,Analyte,Result,Unit,Prefix", *rows])))["over-range"]
    assert re.findall(r"row (\d): .*? counts as (\d)", warnings) == [("2", "1"), ("3", "2"), ("4", "3"), ("5", "4")]


def test_a_table_whose_results_are_left_out_is_refused():
    source = WATER | {"columns": [{"column": "Result", "holds": "ignore"}]}
    assert "no column is read as the result" in refusal(calculate(source, "Analyte,Result,Unit\nZinc,1,mg/L"))


def test_estimate_imports_neither_pandas_nor_a_method_that_it_does_not_use():
    program = (
        "import sys; from config.cli import main; sys.argv[1:] = ['estimate', 'tests/cases/monitoring.yaml'];"
        "assert main() == 0; assert not {'pandas', 'calculations.methods.storage_tank'} & set(sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=Path(__file__).parents[2], capture_output=True)
    assert done.returncode == 0, done.stderr
