"""An honest filing of an earlier release still verifies, and says what has been corrected since."""

import json

import pytest

from calculations.commands.verify import main
from calculations.core import corrections
from calculations.formats.seals.recomputing import substances_before
from calculations.formats.seals.stored import reference_of
from calculations.formats.seals.verdict import Verdict
from tests.seals.bundles import (
    CORPUS,
    RELEASED,
    change_substance,
    files_of,
    forged,
    refuse_laboratory_files,
    refuse_monitor_logs,
    verdict_of,
)

SOUND = ["controls", "epa-stack-tests", "greenhouse", "sound-factor", "sound-laboratory", "thresholds"]


def shown(verdict):
    return {change.subject: change.shown for change in verdict.changes}


@pytest.mark.parametrize("name", CORPUS)
def test_every_bundle_verifies(name):
    verdict = verdict_of(files_of(name))
    assert verdict.faults == []
    assert verdict.answer in (["reproduced"] if name in SOUND else ["reproduced", "corrected"])
    assert all(change.corrections for change in verdict.changes)
    assert Verdict.from_json(json.loads(json.dumps(verdict.as_json()))).as_json() == verdict.as_json()


def test_a_correction_changes_its_own_line_and_what_follows_from_it():
    verdict = verdict_of(files_of("misread-beside-sound"))
    assert [correction.id for correction in verdict.corrections] == ["expressed-as"]
    assert shown(verdict) == {
        "Total phosphorus, total (water)": ["4,010 kg", "1,314.6 kg"],
        "Total nitrogen, to be reported": ["yes, Category 3", "no"],
        "Total phosphorus, to be reported": ["yes, Category 3", "no"],
        "The limit “Phosphorus”": ["exceeded", "not exceeded"],
        "Total phosphorus from “outfall”": ["4,000 kg", "1,304.6 kg"],
    }


def test_a_source_that_is_refused_today_has_no_figure_for_today(monkeypatch):
    refuse_monitor_logs(monkeypatch)
    verdict = verdict_of(files_of("two-stacks"))
    assert verdict.answer == "corrected"
    assert {change.today for change in verdict.changes} == {"cannot be calculated"}
    assert verdict.doubts == ["“s”: The log holds two stacks. Choose one."]


def test_no_decision_is_given_for_today_from_the_sources_that_are_left(monkeypatch):
    refuse_laboratory_files(monkeypatch)
    changes = verdict_of(files_of("misread-beside-sound")).changes
    whole = [change for change in changes if change.section in ("reportable", "limits", "greenhouse")]
    assert {change.section for change in whole} == {"reportable", "limits"}
    assert {change.today for change in whole} == {"cannot be calculated"}


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("sound-factor", "Intact, and reproduced. The bundle verifies: every hash matches, and all 2 lines recompute"),
        ("clean-log", "The bundle verifies"),
        ("flow-column", "Intact, and corrected since. The bundle verifies"),
        ("column-unit", "Zinc and compounds, total (water): sealed as 210,000 kg, today 210 kg [files-own-unit]"),
    ],
)
def test_the_command_gives_the_answer(name, words, capsys):
    assert main([str(RELEASED / "corpus" / f"{name}.zip")]) == 0
    assert words in (printed := capsys.readouterr().out)
    assert "all 1 lines" not in printed


@pytest.mark.parametrize("path", sorted(RELEASED.parent.glob("*/reference.json")), ids=lambda path: path.parent.name)
def test_every_change_to_the_substance_list_is_a_listed_correction(path):
    released = json.loads(path.read_text())["substances"]
    rebuilt = reference_of(substances_before(corrections.since(path.parent.name)))["substances"]
    assert {key: rebuilt.get(key) for key in released} == released, "List it in calculations/core/corrections.py."


def test_a_substance_added_to_category_2b(monkeypatch):
    change_substance(monkeypatch, "zinc", categories=("1", "2b"), listed_in="0.2.0")
    verdict = verdict_of(files_of("../bundle"))
    assert verdict.answer == "corrected"
    (change,) = [change for change in verdict.changes if change.substance == "zinc"]
    assert (change.shown, change.corrections) == (["no", "yes, Category 2b"], ["substance-list"])


@pytest.mark.parametrize("name", ["npi-urea", "sound-laboratory"])
@pytest.mark.parametrize(("key", "weight"), [("methanol", 32.0419), ("ammonia", 17.0305)])
def test_a_fourth_decimal_in_a_molecular_weight(monkeypatch, name, key, weight):
    before = shown(verdict_of(files_of(name)))
    change_substance(monkeypatch, key, molecular_weight=weight, listed_in="0.2.0")
    verdict = verdict_of(files_of(name))
    assert verdict.faults == []
    for change in verdict.changes:
        assert change.shown[0] != change.shown[1]
        assert change.subject in before or "substance-list" in change.corrections


def test_a_changed_weight_is_shown_with_its_correction(monkeypatch):
    change_substance(monkeypatch, "methanol", molecular_weight=32.0419, listed_in="0.2.0")
    changes = [change for change in verdict_of(files_of("npi-urea")).changes if change.substance == "methanol"]
    assert {change.section for change in changes} == {"totals", "lines"}
    assert all(change.corrections == ["substance-list"] for change in changes)


def test_an_unlisted_change_to_the_substance_list_is_unexplained_and_never_altered(monkeypatch):
    change_substance(monkeypatch, "zinc", categories=("1", "2b"))
    assert verdict_of(files_of("../bundle")).answer == "unexplained"


@pytest.mark.parametrize(
    ("name", "ids"),
    [("crusher", ["process-dust"]), ("charcoal", ["fuel-names"]), ("ammonia-only", []), ("no-product", [])],
)
def test_a_filing_of_another_industry(name, ids):
    verdict = verdict_of(files_of(name))
    assert (verdict.faults, [correction.id for correction in verdict.corrections]) == ([], ids)
    assert bool(verdict.changes) == bool(ids)


def test_process_dust_does_not_excuse_another_mass():
    def halve(result):
        line = next(line for line in result["lines"] if line["substance"] == "pm2.5")
        for item in (line, line["steps"][-1], *result["totals"], *result["npi_totals"]):
            item |= {key: 25_000.0 for key in ("kg", "value") if item.get(key) == 50_000}

    assert verdict_of(forged("crusher", halve)).answer == "unexplained"
