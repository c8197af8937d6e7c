"""Monthly sheets as officers keep them. Every figure is made up."""

import datetime
import io

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from calculations.core.errors import InputError
from calculations.readers.monthly_sheet import read_monthly_sheet
from calculations.readers.monthly_sheet.pasted import with_months
from tests.engine.test_months import MONTHS

DATES = [datetime.date(int(month[:4]), int(month[5:]), 1) for month in MONTHS]
UREA = dict(zip(MONTHS, range(21_000, 33_000, 1000), strict=True))
FORMATS = ["%b-%y", "%B %Y", "%Y-%m", "%d/%m/%Y", "%m/%d/%Y", "%b", "%y-%b", "%Y%m", "%m/%Y", "%Y-%m-%d 00:00:00"]


def read(rows, decimal=None, delimiter=","):
    text = rows if isinstance(rows, str) else "\n".join(delimiter.join(map(str, row)) for row in rows)
    return read_monthly_sheet("sheet.csv", text.encode(), MONTHS, decimal)


def found(sheet):
    return {(series.name, series.unit): series.months for series in sheet.series}


@given(
    st.lists(st.tuples(st.none() | st.integers(0, 10**7), st.integers(0, 10**6)), min_size=12, max_size=12),
    st.sampled_from(FORMATS),
    st.sampled_from(",;\t"),
    st.fixed_dictionaries(dict.fromkeys(["across", "units_row", "totals", "title"], st.booleans())),
)
def test_any_layout_gives_the_same(figures, written, delimiter, layout):
    figures[0] = (5, 7)
    rows = (
        [["Month", "Urea", "Gas"], ["Unit", "tonnes", "GJ"]]
        if layout["units_row"]
        else [["Month", "Urea (t)", "Gas (GJ)"]]
    )
    rows += [
        [f"{day:{written}}", "" if urea is None else urea, gas] for day, (urea, gas) in zip(DATES, figures, strict=True)
    ]
    rows += [["Total", *(sum(filter(None, column)) for column in zip(*figures, strict=True))]] * layout["totals"]
    rows = [list(row) for row in zip(*rows, strict=True)] if layout["across"] else rows
    sheet = read([["Works record"] + [""] * (len(rows[0]) - 1)] * layout["title"] + rows, delimiter=delimiter)
    urea, gas = (
        {m: x for m, x in zip(MONTHS, column, strict=True) if x is not None} for column in zip(*figures, strict=True)
    )
    assert found(sheet) == {("Urea", "t"): urea, ("Gas", "GJ"): gas}
    assert sheet.notes == sheet.doubts == []


def test_a_workbook_with_real_dates_and_a_sheet_for_each_year():
    book = xlsxwriter.Workbook(output := io.BytesIO())
    for years_back in (1, 0):
        page = book.add_worksheet(f"FY{25 - years_back}")
        page.write_row(2, 1, ["Month", "Urea t/month", "Gas per tonne (GJ/t)", "Urea YTD (t)", "Comment"])
        for row, (day, tonnes) in enumerate(zip(DATES, UREA.values(), strict=True), start=3):
            page.write_datetime(
                row, 1, day.replace(year=day.year - years_back), book.add_format({"num_format": "mmm-yy"})
            )
            page.write_row(row, 2, [tonnes, 3.125, 1, "Steady"])
    book.close()
    sheet = read_monthly_sheet("record.xlsx", output.getvalue(), MONTHS)
    assert found(sheet) == {("Urea", "t"): UREA}
    assert [word in note for word, note in zip(["FY24", "GJ/t", "YTD"], sheet.notes, strict=True)] == [True] * 3


def test_a_cell_may_have_its_own_unit():
    rows = [["Month", "Outfall"], ["Jul-24", "2ML"], ["Aug-24", "500 kL"]]
    assert found(read(rows)) == {("Outfall", "ML"): {"2024-07": 2, "2024-08": 0.5}}


def test_years_and_months_in_two_columns():
    rows = [["Year", "Month", "Urea (t)"], [2023, 7, 1], [2024, 7, 2], ["", 8, 3]]
    assert found(read(rows)) == {("Urea", "t"): {"2024-07": 2, "2024-08": 3}}


def test_a_wrong_total_and_a_mistyped_month_are_questioned():
    sheet = read([["Month", "Urea (t)"], ["Jul-24", 100], ["Agu-24", 200], ["Sep-24", "-"], ["Total", 300]])
    assert found(sheet) == {("Urea", "t"): {"2024-07": 100}}
    assert "is 300, and its months come to 100" in sheet.doubts[0]
    assert "row 3 'Agu-24'" in sheet.doubts[1]
    assert "If there was none, enter 0" in sheet.notes[0]


def test_grouped_thousands_need_the_decimal_mark_only_if_no_figure_shows_it():
    text = "Month\tUrea (t)\nJul-24\t21,500\nAug-24\t{}\n"
    assert [*read(text.format("1,200.5")).series[0].months.values()] == [21_500, 1200.5]
    assert [*read(text.format("1200,5"), "point").series[0].months.values()] == [21.5, 1200.5]
    assert [*read(text.format("900"), "point").series[0].months.values()] == [21_500, 900]
    with pytest.raises(InputError, match=r"could be 21\.5 or 21500"):
        read(text.format("900"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Month,Urea (t)\nJul-24,shutdown\nAug-24,5", "row 2, Urea, July 2024: 'shutdown' is not an amount"),
        ("Month,Urea (t)\nJul-24,-5", "is negative"),
        ("Month,Urea (t)\nJul-24,5\nJuly 2024,6", "July 2024 is there more than once"),
        ("Month,Urea (t)\nJul-22,5\nAug-22,6", "this has July 2022 and August 2022, and the report is for"),
        ("Item,Amount\nUrea,5", "no row or column names the months"),
        ("Month,Urea (t),Urea (t)\nJul-24,5,6", "two series are named 'Urea'"),
        ("Month,Urea ('000 t)\nJul-24,5", "is not known"),
    ],
)
def test_a_faulty_sheet_names_its_cause(text, words):
    with pytest.raises(InputError) as caught:
        read(text)
    assert words in caught.value.message


def test_a_pasted_block_with_too_many_rows_loses_none_in_silence():
    sheet = read(with_months("1\n2\n3", MONTHS, "2025-05"))
    assert found(sheet) == {("", ""): {"2025-05": 1, "2025-06": 2}}
    assert "After the period" in sheet.doubts[0]
