"""Every module, public name and argument of release 0.1.0 still works."""

import importlib
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest
from django.utils.datastructures import MultiValueDict

from calculations.document import Production
from calculations.method import Source
from calculations.methods import all_methods
from tests.engine.helpers import lines

RELEASED = Path(__file__).parent / "released" / "0.1.0"
FROZEN = [line.split() for line in (RELEASED / "python-names.txt").read_text().splitlines()]


@pytest.mark.parametrize(("module", "names"), [(row[0], row[1:]) for row in FROZEN], ids=[row[0] for row in FROZEN])
def test_a_name_of_release_0_1_0_imports_with_its_arguments(module, names):
    imported = importlib.import_module(module)
    for path, arguments in (re.fullmatch(r"([\w.]+)(?:\((.*)\))?", name).groups() for name in names):
        found = imported
        for part in path.split("."):
            found = getattr(found, part)
        if arguments:
            now = [name for name in inspect.signature(found).parameters if name not in ("self", "cls")]
            before = arguments.split(",")
            assert set(before) <= set(now), path
            positional = [name for name in now if inspect.signature(found).parameters[name].kind < 2]
            assert [name for name in before if name in positional] == positional[
                : len(set(before) & set(positional))
            ], path


def test_an_old_path_is_the_same_module_and_loads_nothing_until_it_is_used():
    program = (
        "import sys, calculations; assert 'calculations.core.errors' not in sys.modules;"
        "import calculations.errors, calculations.core.errors as new; assert calculations.errors is new;"
        "from calculations.thresholds.categories import reportable; from calculations import bundle, marks"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=Path(__file__).parents[1]).returncode == 0


def test_a_method_written_as_the_manual_of_release_0_1_0_showed(monkeypatch):
    exec((RELEASED / "method.txt").read_text("utf-8"), written := {"__name__": __name__})
    monkeypatch.setitem(all_methods(), "hose-losses", method := written["HoseLosses"])
    line = lines({"method": "hose-losses", "substance": "ammonia", "uncouplings": 400, "each": "250 g"})["ammonia"]
    assert (line.kg, line.steps[-1].working) == (100, "400 × 0.25 kg")
    assert method.carried_forward() == ["released_at", "substance", "each"]


def test_the_declarations_of_release_0_1_0_still_read_and_write():
    class Upset(Source):
        recurs = False

    assert (Upset.repeats_yearly, all_methods()["spill"].recurs) == (False, False)
    assert all_methods()["wastewater"].activities.split() == ["volume", "flow"]
    production = Production(urea="5 kt")
    assert (production.urea.to("t"), production.ammonia, production.tonnes) == (5000, None, [5000])


def test_the_records_of_release_0_1_0_take_their_fields_in_the_same_order():
    names = "lines totals npi_totals thresholds reportable greenhouse opacity limits control_options findings errors"
    for module, record, fields in (
        ("calculations.result", "Result", [*names.split(), "operations", "factors"]),
        ("calculations.readers.factor_tables", "FactorTable", ["layout", "factors", "skipped", "remarks"]),
    ):
        made = getattr(importlib.import_module(module), record)(*fields)
        assert [getattr(made, name) for name in fields] == fields


def test_the_choice_of_variants_takes_plain_labels():
    from reporting.forms.controls import Sheet, Variants

    control = Variants(choices={"nox": {"uncontrolled": "No control", "low-nox": "Low NOx burner"}})
    sheet = Sheet(MultiValueDict({"variants.nox": ["low-nox"]}))
    assert control.gather(sheet, "variants", "variants") == {"nox": "low-nox"}
    assert control.show(sheet, "variants")["fields"][0]["control"].prompt == "Uncontrolled, unless you choose"
