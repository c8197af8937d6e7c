"""Converts stack test results at a reference oxygen level back to the measured results, which a mass needs."""

import re
from dataclasses import replace

from calculations.readers.rows import cell
from calculations.tables.faults import quoted
from calculations.tables.figures import written_at
from calculations.tables.headings import key, split_heading
from calculations.tables.stated_units import oxygen_correction, without_correction
from calculations.tables.table import Column, Table
from factors.numbers import display

AIR_OXYGEN_PCT = 20.9

_TO_CONDITIONS = re.compile(
    r"(?i)\bcorr(ected|\.)? (to|for) (?=[sn]tp|dry|standard|normal|moisture|blank|\d+ ?°?[CK]\b)"
)
_NOT_CORRECTED = re.compile(r"(?i)\b(not|non|un)[- ]?corr(ected)?\b( (to|for))?( \d+ ?%)?( O2)?")
_IN_OTHER_WORDS = re.compile(r"(?i)\bO2[- ]?(ref|adj|norm)[a-z]*|\b(adj|norm)[a-z]*\.? (to|for) O2")
_OXYGEN = re.compile(r"(outlet|stack|measured|actual|dry)*(o2|oxygen)(o2|content|concentration|measured|actual|dry)*")


def measured_concentration(corrected: float, oxygen_pct: float, reference_pct: float) -> float:
    """The concentration in the stack, from one that is corrected to a reference oxygen level.

    >>> round(measured_concentration(100, 9.1, 15), 1)
    200.0
    """
    return corrected * (AIR_OXYGEN_PCT - oxygen_pct) / (AIR_OXYGEN_PCT - reference_pct)


def _plain(text: str) -> str:
    text = re.sub(r"(?i)\boxygen\b|O₂|(?<=%)\s?02\b", "O2", text[:200])
    return _IN_OTHER_WORDS.sub("corrected", _TO_CONDITIONS.sub("", _NOT_CORRECTED.sub("", text)))


def reference_in(text: str, *, must_name_gas: bool = False) -> str | None:
    """The oxygen level that a text says figures are corrected to. It is empty where we cannot tell the level.

    >>> [reference_in(text) for text in ("NOx at 3% oxygen", "PM @ 12% CO2", "NOx corrected to STP", "NOx")]
    ['3', '', None, None]
    """
    plain = _plain(text)
    if re.search(r"(?i)\d\s*%\s*CO[2₂]", plain):
        return ""
    level = oxygen_correction(plain)
    if level == "" and must_name_gas and not re.search(r"(?i)\bO[2₂]|oxygen", text):
        return None
    return level


def reference_of(column: Column, *, is_flow: bool = False) -> str | None:
    """Return the oxygen level that a column is corrected to: "" if the level is unknown, or None if uncorrected.

    A flow that is only called "corrected" is taken to be at standard conditions, and not corrected for oxygen.
    """
    levels = [reference_in(text, must_name_gas=is_flow) for text in (column.name, column.unit)]
    stated = {level for level in levels if level}
    return stated.pop() if len(stated) == 1 else "" if stated or "" in levels else None


def uncorrected(column: Column) -> Column:
    """The column under the heading that it would have with no correction."""
    name = without_correction(_plain(column.name))
    name += ")" * (name.count("(") - name.count(")"))
    return replace(column, name=name, unit=without_correction(_plain(column.unit)) or split_heading(name)[1])


def is_oxygen(column: Column) -> bool:
    """Whether a column holds the measured dry oxygen."""
    return bool(_OXYGEN.fullmatch(key(column.stem))) and "wet" not in column.unit.lower()


def why_not_undone(column: Column, reference: str, oxygen: Column | None) -> str | None:
    """The cause and the fix, where the measured figures cannot be recovered from a corrected column."""
    if not reference or float(reference) >= AIR_OXYGEN_PCT:
        return (
            f"{quoted(column.name)} is corrected to a reference level, and a mass needs the measured figures. Enter "
            "the uncorrected figures, or put the oxygen level in the heading, as in @ 15% O2."
        )
    if oxygen is None:
        return (
            f"{quoted(column.name)} is corrected to {reference} % oxygen, and a mass needs the measured figures. "
            "Enter the uncorrected figures, or add each run's dry oxygen in a column headed O2 (%)."
        )
    return None


def undone(table: Table, value: str, reference: str, oxygen: Column, place: int, mark: str, *, is_flow: bool) -> str:
    """One run's measured figure, from its corrected `value`. A corrected flow moves the opposite way."""
    if (oxygen_pct := cell(table.faults, oxygen, place, _oxygen_pct, mark)) is None:
        return value
    number, unit = value.split()
    bound = number[0] if number[0] in "<>" else ""
    ratio = measured_concentration(1, oxygen_pct, float(reference))
    measured = float(number.removeprefix(bound)) * (1 / ratio if is_flow else ratio)
    terms = [f"(20.9 − {display(oxygen_pct)})", f"(20.9 − {reference})"][:: -1 if is_flow else 1]
    table.remarks.say(
        f"Row {oxygen.rows[place]}: {value} at {reference} % oxygen × {terms[0]} / {terms[1]} is "
        f"{bound}{display(measured)} {unit} as measured."
    )
    return f"{bound}{measured:.12g} {unit}"


def oxygen_of_run(oxygen: Column, place: int, mark: str) -> str | None:
    """One run's measured oxygen, or None if the cell is not a usable level. Only a licence limit needs the level."""
    try:
        oxygen_pct = _oxygen_pct(oxygen, place, mark)
    except ValueError:
        return None
    return f"{oxygen_pct:.12g} %" if oxygen_pct > AIR_OXYGEN_PCT / 100 else None


def _oxygen_pct(column: Column, place: int, mark: str) -> float:
    number = (written_at(column, place, mark, "%", column.unit or "%") or "<").split()[0]
    if number[0] in "<>" or not 0 <= float(number) < AIR_OXYGEN_PCT:
        raise ValueError(
            "We need this run's oxygen to undo the oxygen correction. Enter a value from 0 to below 20.9 %."
        )
    return float(number)
