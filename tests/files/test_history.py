"""Tables of earlier years. Every figure here is made up."""

import io

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from calculations.core.errors import InputError
from calculations.readers.history.reading import read_history
from calculations.readers.history.totals import Choices
from calculations.readers.history.years import year_named
from calculations.tables.options import FileFormat

EXPECTED = {
    (2023, "ammonia", "air"): 310_000,
    (2024, "ammonia", "air"): 325_500,
    (2024, "total-nitrogen", "water"): 8400,
    (2023, "urea", "production"): 210e6,
    (2024, "urea", "production"): 218e6,
}
LAYOUTS = {
    "long": """Year,Substance,Destination,Amount,Unit
2022-23,Ammonia (total),Air,310,t
2023-24,NH3,Air,325.5,tonnes
2022-23,Total nitrogen,Water,,kg
2023-24,Total nitrogen,Water,8400,kg/yr
2022-23,Urea,Production,210000,t
2023-24,Urea production,,218,kt
""",
    "years across": """Our NPI returns
,Medium,Units,FY23,FY24,Total,Comment
Ammonia,air,t,310,325.5,635.5,Checked
"Nitrogen, total",water,kg,n/a,"8,400",8400,
Urea produced,,t,210000,218000,428000,
""",
    "years down": """Financial year;Ammonia to air (t);Total N to water (kg/yr);Production of urea (tpa)
2022/2023;310;-;210000
2023/2024;325,5;8400;218000
Total;635,5;8400;428000
""",
    "sections": """Item,2023,2024
Production (t),,
Urea,210000,218000
Emissions to air (t),,
Ammonia,310,325.5
Emissions to water (kg),,
Total nitrogen,,8400
""",
    "a row of units": """Year ending,Ammonia - air,Total nitrogen - water,Urea production
,t,kg,t
30/06/2023,310,,210000
30/06/2024,325.5,8400,218000
""",
}
PUBLISHED = """facility_id,facility_name,registered_business_name,substance_id,substance_name,air_total_emission_kg
1,Hillside,A Pty Ltd,69,Oxides of Nitrogen,135.360
1,Hillside,A Pty Ltd,92,Particulate Matter ≤2.5 µm (PM2.5),2571.8
2,Hillside,B Pty Ltd,69,Oxides of Nitrogen,7
3,Creek,B Pty Ltd,69,Oxides of Nitrogen,9
"""


def read(content, year="", **choices):
    content = content.encode() if isinstance(content, str) else content
    return read_history("history.csv", content, Choices(year=year_named(year), **choices))


def figures(content, **choices):
    return {(each.days[1].year, each.subject, each.place): each.kg for each in read(content, **choices).amounts}


def refusal(content, **choices):
    with pytest.raises(InputError) as error:
        read(content, **choices)
    return error.value.field, " ".join(error.value.messages)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_figures_and_a_blank_is_no_zero(layout):
    assert figures(LAYOUTS[layout]) == EXPECTED
    history = read(LAYOUTS[layout])
    assert (history.unrecognised, history.blanks) == ({}, 1)


def test_the_published_layout_needs_a_year_and_one_facility():
    assert refusal(PUBLISHED, year="2019-20")[0] == "facility_in_file"
    assert "B Pty Ltd, id 2" in refusal(PUBLISHED, year="2019-20", facility="hillside")[1]
    assert refusal(PUBLISHED, facility="Creek")[0] == "year"
    assert figures(PUBLISHED, year="2019-20", facility="001") == {
        (2020, "nox", "air"): 135.36,
        (2020, "pm2.5", "air"): 2571.8,
    }
    assert (
        read(PUBLISHED, year="2020", facility="Creek").accounts[0].summary == "4 read = 1 used + 3 of other facilities"
    )


def test_air_counts_once_in_the_fuller_layout():
    headings = "substance_name,air_point_emission_kg,air_point_eet,air_fugitive_emission_kg,air_total_emission_kg"
    rows = "Ammonia,100,3 4,20,120,5,7\nBenzene,,,3,3,,\nMethanol,0,1,,,Not estimated,\n"
    table = f"{headings},water_emission_kg,off_site_sewer_transfer_kg\n{rows}"
    assert {place[1:]: kg for place, kg in figures(table, year="2020").items()} == {
        **{("ammonia", "air-point"): 100, ("ammonia", "air-fugitive"): 20, ("ammonia", "water"): 5},
        **{("ammonia", "transfer/sewer"): 7, ("benzene", "air"): 3, ("methanol", "air-point"): 0},
    }
    assert "add up to 120 kg" in refusal(table.replace(",120,", ",500,"), year="2020")[1]


def test_an_unrecognised_substance_is_listed():
    down = read("Substance,2023 (kg)\nUnobtainium,5\nAmmonia as N,3\nBenzene,1\n", place="air")
    across = read("Year,Unobtainium (kg),Benzene (kg)\n2023,5,1\n", place="air")
    assert (down.unrecognised, across.unrecognised) == (
        {"Unobtainium": [2], "Ammonia as N": [3]},
        {"Unobtainium (kg)": []},
    )


@pytest.mark.parametrize(
    ("rows", "field", "words"),
    [
        ("2023,Benzene,Air,5,", "unit", "row 2"),
        ("2023,Benzene,,5,kg", "destination", "row 2"),
        ("2023,Benzene,Moon,5,kg", "file", "'Moon' is not a destination"),
        ("2023,Benzene,Air,-5,kg", "file", "row 2, Amount: '-5' is not an amount"),
        ("2023,Benzene,Air,<5,kg", "file", "is not an amount"),
        ("2023,Benzene,Air,5,kg/h", "file", "not a unit of a year's mass"),
        ("2023,Benzene,Air,5 t,kg", "file", "both in t and in kg"),
        ("2011-12-01,Benzene,Air,5,kg", "file", "is not a reporting year"),
        ("2023,Benzene,Air,5,kg\n2022-23,Benzol,Air,5,kg", "file", "is also in row 2"),
        ("2023,,Air,5,kg", "file", "has no substance"),
        ("2023,Benzene,Air,,kg", "file", "nothing to import"),
    ],
)
def test_a_doubtful_row_is_refused(rows, field, words):
    found = refusal(f"Year,Substance,Destination,Amount,Unit\n{rows}\n")
    assert found[0] == field and words in found[1]


def test_production_and_emissions_are_not_mistaken_for_each_other():
    assert "looks like production" in refusal("Year,Ammonia (t),NOx (t)\n2023,180000,300\n", place="air")[1]
    assert "under the heading Production" in refusal("Item,2023 (t)\nProduction,\nUrea,9\nNOx,3\n", place="air")[1]
    assert figures("Item,2023 (t)\nProduction,\nUrea,9\nEmissions,\nAmmonia,3\n", place="air") == {
        (2023, "urea", "production"): 9000,
        (2023, "ammonia", "air"): 3000,
    }


def test_a_first_row_of_unknown_figures_gives_no_units():
    table = "Substance,2022,2023\nBenzene,n/a,n/a\nNOx,4,\n"
    assert figures(table, place="air", unit="t") == {(2022, "nox", "air"): 4000}


def test_a_workbook_may_have_a_sheet_for_each_year():
    with xlsxwriter.Workbook(output := io.BytesIO()) as book:
        for name, kg in (("2022-23", 1.234), ("2023-24", 2)):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["Substance", "Air (kg)"])
            sheet.write_row(1, 0, ["Benzene", kg])
    assert "several sheets" in refusal(output.getvalue())[1]
    assert figures(output.getvalue(), file_format=FileFormat(sheet="*")) == {
        (2023, "benzene", "air"): 1.234,
        (2024, "benzene", "air"): 2,
    }


@given(st.lists(st.lists(st.none() | st.integers(0, 10**6), min_size=3, max_size=3), min_size=3, max_size=3))
def test_any_grid_reads_the_same_across_and_down_and_every_row_is_accounted_for(grid):
    grid[0][0], keys, years = 1, ["benzene", "nox", "so2"], ["2021", "2022", "2023"]
    expected = {
        (int(year), key, "air"): kg
        for key, row in zip(keys, grid, strict=True)
        for year, kg in zip(years, row, strict=True)
        if kg is not None
    }
    for corner, heads, names, rows in (
        ("Substance", years, keys, grid),
        ("Year", keys, years, zip(*grid, strict=True)),
    ):
        lines = [[corner, *heads], *([name, *row] for name, row in zip(names, rows, strict=True))]
        text = "\n".join(",".join("" if cell is None else str(cell) for cell in line) for line in lines)
        assert figures(text, place="air", unit="kg") == expected
        history = read(text, place="air", unit="kg")
        assert (history.accounts[0].rows_read, history.accounts[0].rows_used) == (
            3,
            len({a.row for a in history.amounts}),
        )
