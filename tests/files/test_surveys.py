import pytest

from tests.files.saving import calculate, found, kg, refusal

SURVEY = {"method": "leak-screening", "hours": "1000 h", "composition": {"ammonia": "50 %"}}
HEAD = "Tag No,Equipment Type,Phase,Screening Value (ppm),Background,Survey Date\n"


def test_two_surveys_in_two_files_share_the_year():
    first, second = HEAD + 'V-1,Valve,G,">10,000",2.5,01/07/2024\n', HEAD + "v-1,VLV,Vapour,2,3,24/11/2024\n"
    result = calculate(SURVEY | {"file_format": {"dates": "day-first"}}, first, second)
    assert kg(result) == {"ammonia": pytest.approx(500 * (0.024 * 0.2 + 6.6e-7 * 0.8))}  # 73 of 365 days


def test_a_large_survey_is_summarised_and_lists_its_largest_leaks():
    rows = "".join(f"V-{n},valve,gas,{n},,2024-08-14\nF-{n},flange,LL,0,,2024-08-14\n" for n in range(1, 501))
    (line,) = calculate(SURVEY, HEAD + rows).lines
    assert line.kg == pytest.approx(500 * (sum(1.87e-6 * n**0.873 for n in range(1, 501)) + 500 * 6.1e-7))
    assert len(line.steps) < 16
    leaks = line.details["largest_leaks"]
    assert [leak["component"] for leak in leaks] == [f"V-{n}" for n in range(500, 490, -1)]
    assert (leaks[0]["ppmv"], leaks[0]["kg"]) == (500, pytest.approx(500 * 1.87e-6 * 500**0.873))


def test_a_component_that_was_not_read_is_not_a_zero():
    result = calculate(SURVEY, HEAD + "V-1,valve,gas,inaccessible,,\n")
    assert kg(result) == {"ammonia": pytest.approx(500 * 0.00597)}
    assert found(result)["not-screened"].startswith("warning")


def test_a_net_reading_does_not_lose_its_background_twice():
    content = "Tag,Type,Service,Net reading,Background\nV-1,valve,gas,100,60\n"
    assert kg(calculate(SURVEY, content)) == {"ammonia": pytest.approx(500 * 1.87e-6 * 100**0.873)}


def test_a_repeated_row_counts_once():
    result = calculate(SURVEY, HEAD + "V-1,valve,gas,0,,2024-08-14\n" * 2)
    assert kg(result) == {"ammonia": pytest.approx(500 * 6.6e-7)}
    assert "duplicate-rows" in found(result)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("V-1,valve,liquid,5,,", "row 2, Phase: 'liquid' is not a known service"),
        ("V-1,valve,gas,OL,,", "'OL' is not a reading"),
        ("V-1,valve,gas,>5000,,", "row 2, reading: The table has pegged rates for 10,000 and 100,000"),
        (",valve,gas,5,,", "row 2, Tag No: The component has no tag"),
        ("V-1,valve,gas,5,,\nV-1,valve,gas,6,,", "row 3, date: V-1 is read more than once"),
        ("V-1,valve,gas,5,,2024-08-14\nV-1,pump,LL,6,,2025-01-14", "row 3, type: V-1 is listed elsewhere as: valve"),
        ("V-1,valve,gas,5,,2024-08-14\nV-1,valve,gas,6,,2024-08-14", "row 3, date: V-1 has two readings on 2024-08-14"),
        ("V-1,valve,gas,5,,08/09/2024", "could be 8 September or 9 August"),
    ],
)
def test_refused(rows, words):
    assert words in refusal(calculate(SURVEY, HEAD + rows))
