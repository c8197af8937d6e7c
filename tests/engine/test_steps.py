"""Every step's value follows from its own sealed expression, and so does its spreadsheet formula."""

import json
import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calculations.api import Step, evaluate, largest, named, spreadsheet_formula, sqrt, total
from calculations.commands.estimate import main
from calculations.core.expressions import in_figures, sealed
from tests.engine.helpers import EXAMPLES
from tests.engine.test_cases import CASES

DOCUMENTS = [*sorted(EXAMPLES.glob("*.yaml")), *sorted(CASES.rglob("*.yaml"))]
# Python reads these as a spreadsheet does, so the formulas are checked by other arithmetic than `evaluate`.
SPREADSHEET = {"SUM": lambda *x: sum(x), "MAX": max, "MIN": min, "SQRT": math.sqrt, "EXP": math.exp, "LN": math.log}


def workings(document, capsys):
    factors = document.with_suffix(".factors.csv")
    main([str(document), "--json", *(["--factors", str(factors)] if factors.exists() else [])])
    result = json.loads(capsys.readouterr().out)
    items = [item for section in result.values() if isinstance(section, list) for item in section if "steps" in item]
    return [[Step(**step) for step in item["steps"]] for item in items]


def close(step):
    """A difference of two large figures is only as exact as they are. A margin is a difference from 100 %."""
    sizes = [*map(abs, step.inputs.values()), 100 if step.unit == "%" else 0]
    return pytest.approx(step.value, rel=1e-10, abs=1e-11 * max(sizes))


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda path: path.stem)
def test_every_step_is_worked_out_again(document, capsys):
    for steps in workings(document, capsys):
        cells = {f"C{row}": step.value for row, step in enumerate(steps)}
        for row, step in enumerate(steps):
            assert bool(step.expression) == (step.kind in ("equation", "conversion")), step
            if step.expression:
                assert evaluate(step.expression, step.inputs) == close(step), step
                formula = spreadsheet_formula(step, list(zip(steps[:row], cells, strict=False)))
                assert eval(formula[1:].replace("^", "**"), SPREADSHEET | cells) == close(step), formula
            if step.kind == "sum":
                assert re.search(r"\d", step.working), step


def test_a_formula_refers_to_the_cells_of_earlier_steps(capsys):
    (steps, *_) = (each for each in workings(CASES / "npi-urea.yaml", capsys) if each[-1].value == 82125)
    earlier = [(step, f"C{row}") for row, step in enumerate(steps[:-1], start=1)]
    assert spreadsheet_formula(steps[-1], earlier) == f"=C{len(steps) - 2} * (100 - C{len(steps) - 1}) / 100"


NUMBERS = st.integers(-50, 50).map(float)
LEAVES = NUMBERS | st.builds(
    named, NUMBERS, st.sampled_from(["Flow", "Run 1: flow", "2 tanks", "sum", "if", "=A1", "Ω"])
)
OPERATIONS = [
    *(lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b, lambda a, b: a / b if b else a, lambda a, b: -a),
    *(lambda a, b: a**2, lambda a, b: total([a, -b, a]), largest, lambda a, b: sqrt(a * a + b * b)),
]
TERMS = st.recursive(
    LEAVES, lambda inner: st.builds(lambda f, a, b: f(a, b), st.sampled_from(OPERATIONS), inner, inner), max_leaves=8
)


@given(TERMS)
def test_any_arithmetic_is_sealed_and_printed_with_its_brackets(term):
    assert evaluate(*sealed(term)) == term
    printed = in_figures(term)
    assume("e" not in printed.replace("the largest", ""))
    for shown, meant in {
        ",": "",
        "×": "*",
        "−": "-",
        "^": "**",
        "√": "sqrt",
        "the largest of ": "max",
        ";": ",",
    }.items():
        printed = printed.replace(shown, meant)
    assert eval(printed, {"sqrt": math.sqrt}) == pytest.approx(term, rel=1e-9, abs=1e-6)


@pytest.mark.parametrize("text", ["__import__('os')", "a.b", "unknown", "'text'", "[1]"])
def test_only_arithmetic_is_evaluated(text):
    with pytest.raises(ValueError, match="not an expression"):
        evaluate(text, {"a": 1})
