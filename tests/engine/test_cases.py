"""Each document in tests/cases, through the command, against the expected figures beside it."""

import csv
import json
from pathlib import Path

import pytest

from calculations.commands.estimate import main

CASES = Path(__file__).parents[1] / "cases"


def matching(output, row):
    section, wanted = row["section"], row["id"]
    if section == "indicators":
        return [output[section]]
    if section == "warnings":
        return [item for item in output["findings"] if item["source"] == wanted and item["level"] != "note"]
    tests = {
        **dict.fromkeys(["limits", "control_options"], lambda item: item["id"] == wanted),
        "findings": lambda item: item["code"] == row["field"] and wanted in ("", item["source"]),
        "errors": lambda item: item["source"] == wanted and row["field"] in item["field"],
        "reportable": lambda item: item["substance"] == row["substance"] and row["field"] in item["categories"],
        "lines": lambda item: (item["source"], item["substance"]) == (wanted, row["substance"]),
        "months": lambda item: (item["id"], item["substance"]) == (wanted, row["substance"]),
        "release_points": lambda item: (item["id"], item["substance"]) == (wanted, row["substance"]),
        "npi_totals": lambda item: (item["destination"], item["substance"]) == (wanted, row["substance"]),
        "totals": lambda item: (item["destination"], item["substance"]) == (wanted, row["substance"]),
    }
    return [item for item in output[section] if tests[section](item)]


@pytest.mark.parametrize("document", sorted(CASES.rglob("*.yaml")), ids=lambda path: path.stem)
def test_case(document, capsys):
    factors = document.with_suffix(".factors.csv")
    status = main([str(document), "--json", *(["--factors", str(factors)] if factors.exists() else [])])
    output = json.loads(capsys.readouterr().out)
    assert status == (2 if document.stem in ("refused", "two-stacks") else 0)
    for row in csv.DictReader(document.with_suffix(".expected.csv").read_text().splitlines()):
        if row["section"] == "flagged":  # a doubtful input gives a refusal, a warning, or the right mass
            if status or matching(output, {**row, "section": "warnings"}):
                continue
            row["section"] = "lines"
        found = matching(output, row)
        if row["value"] in ("present", "absent"):
            assert bool(found) == (row["value"] == "present"), row
        else:
            (item,) = found
            got = {**item, **item.get("figures", {})}[row["field"]]
            assert got == pytest.approx(float(row["value"]), rel=float(row["within_pct"]) / 100), row


def test_table_and_working_are_readable(capsys):
    assert main([str(CASES / "npi-urea.yaml"), "--explain"]) == 0
    printed = capsys.readouterr().out
    assert "example-4: Ammonia, 82,125 kg" in printed
    assert "75,000 t × 1.46 kg/t" in printed
    assert "109,500 kg × (100 − 25) / 100" in printed
    assert "Control efficiency (default): 90 %" in printed
    assert "Urea Manufacturing (version 2.0, 2004), Table 4" in printed


def test_a_refusal_names_each_source_and_prints_no_totals(capsys):
    assert main([str(CASES / "refused.yaml")]) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "no-temperature, runs, row 1, temperature: " in printed.err
    assert "'ton' is ambiguous. Write t (1,000 kg) or short_ton (2,000 lb)." in printed.err


def test_a_missing_file_is_an_error_in_the_usual_shape(capsys, tmp_path):
    assert main([str(tmp_path / "none.yaml"), "--json"]) == 2
    assert "cannot be read" in json.loads(capsys.readouterr().out)["errors"][0]["message"]
