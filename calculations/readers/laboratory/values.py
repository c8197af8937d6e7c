"""One result as a quantity: its unit, what it is expressed as, and whether it was detected."""

import re
from dataclasses import dataclass

from calculations.core import finding_kinds
from calculations.core.corrections import EXPRESSED_AS, NON_DETECTS, RESULTS_LEFT_IN
from calculations.equations.chemistry import EXPRESSED, reported_as, species_ratio
from calculations.readers.analytes import METALS, substance_in_water
from calculations.readers.laboratory.delivery import LONG, LabResult
from calculations.tables.faults import Remarks, quoted
from calculations.tables.figures import is_no_result, mark_at, written
from calculations.tables.headings import key
from calculations.tables.stated_units import expressed_as, without_species
from factors.substances import AMMONIA_AS_N, label
from factors.units import parse_quantity

UNITS = "mg/L ug/L g/L"
BELOW, REJECTED, ABOVE = "below", "rejected", "above"

_ABSENT = (
    r"n\.?d\.?|b[dqr]l|not detected|non-?\s?detect(ed)?|undetected|(<|below( the)?|less than)\s*"
    r"(lor|lod|loq|eql|pql|m?dl|rd?l|(method )?(detection|reporting|quanti\w+)( limit)?|limit of \w+)"
)
_NOT_DETECTED = re.compile(rf"(?i){_ABSENT}")
_SAYS_NOT_DETECTED = re.compile(rf"(?i)(?<!\w)({_ABSENT})(?!\w)")
_WITH_ITS_LIMIT = re.compile(r"(?i)(?:n\.?d\.?|bdl)\s*[(<\[]+\s*([\d.,]+)\s*[)\]]?")
_WITH_A_QUALIFIER = re.compile(r"([<>]?\s*[\d.,]+)\s*\(?(UJ|[UJBEHDR]|J[-+]|[*#])\)?")
# The US EPA's data qualifiers, and the signs. An empty meaning is a result that is used as written.
_QUALIFIERS = {
    **dict.fromkeys(["<", "<=", "≤", "U", "UJ", "UB", "U*", "UH", "LT"], BELOW),
    **dict.fromkeys(["=", "J", "J+", "J-", "B", "D", "E", "H", "M", "*", "#", "DNQ", "DETECTED", "ESTIMATED"], ""),
    **dict.fromkeys(["R", "UR", "REJECTED"], REJECTED),
    **dict.fromkeys([">", ">=", "≥", "GT"], ABOVE),
}
_YES, _NO = ("y", "yes", "true", "t", "1"), ("n", "no", "false", "f", "0")
_ACCEPTED = (*_YES, "accepted", "final", "validated", "provisional", "preliminary", "historical", "approved", "ok")
_SPECIES_WORDS = {
    **{"nitrogen": "N", "ammonia": "NH3", "ammonium": "NH4", "nitrate": "NO3", "nitrite": "NO2"},
    **{"phosphorus": "P", "phosphate": "PO4", "sulfur": "S", "sulphur": "S"},
}
# Chemical forms that mean the substance itself and need no converting, such as fluoride "as F".
_OWN_SPECIES = {
    **{metal: (symbol,) for metal, symbol in METALS.items()},
    **{"fluoride": ("f",), "cyanide": ("cn",), "chlorine": ("cl", "cl2")},
    **{"chromium-iii": ("cr",), "chromium-vi": ("cr",)},
}


@dataclass(slots=True)
class Value:
    """A result as a document would write it. `species` is empty where it needs no converting."""

    analyte: str
    written: str
    species: str
    result: LabResult
    is_over_range: bool = False

    def like(self, result: LabResult, number: str) -> "Value":
        """Return the value of another result that is read in the same way. `number` is its own, if it has one."""
        if not number:
            return Value(self.analyte, self.written, self.species, result)
        bound, unit = "<" if self.written[0] == "<" else "", self.written.partition(" ")[2]
        return Value(self.analyte, f"{bound}{number} {unit}", self.species, result)

    @property
    def mg_l(self) -> float:
        """The concentration in mg/L, converted to the substance that is reported (ammonia, and not ammonia as N)."""
        species = "N" if self.analyte == AMMONIA_AS_N else self.species
        ratio = species_ratio(reported_as(self.analyte), species) if species else 1
        return parse_quantity(self.written).to("mg/L") * ratio


def is_detected(result: LabResult) -> bool:
    """Whether a result looks like a detection. This is a rough test, for analytes that are left out."""
    below = result["result"].startswith("<") or _NOT_DETECTED.fullmatch(result["result"])
    return not (below or is_no_result(result["result"]) or _QUALIFIERS.get(result["prefix"].upper()) == BELOW)


def read_value(result: LabResult, analyte: str, unit: str, mark: str, remarks: Remarks) -> Value | str:
    """The value, or the reason that there is none. Raises `ValueError` for a result that cannot be read."""
    substance, text, qualifier = reported_as(analyte), result["result"], ""
    if found := _WITH_A_QUALIFIER.fullmatch(text):
        text, qualifier = found.groups()
    elif found := _WITH_ITS_LIMIT.fullmatch(text):
        text = f"<{found[1]}"
    said = _qualifiers(result, qualifier, substance, remarks)
    if REJECTED in said:
        RESULTS_LEFT_IN.applies(substance)
        message = (
            f"{result.delivery.grid.label}: results of {label(substance)} that are marked as rejected are left out."
        )
        remarks.add(finding_kinds.RESULTS_REJECTED, f"{message} Explain why the remaining results are enough.")
        return "that the laboratory rejected"
    absent = bool(_NOT_DETECTED.fullmatch(text))
    column = result.delivery.columns["result"]
    value = (
        None
        if absent
        else written(without_species(text), mark_at(column, result.place, mark), UNITS, without_species(unit))
    )
    below = absent or BELOW in said or (value or "").startswith("<")
    if below and not (value and parse_quantity(value).value):
        if not absent and (text or result["prefix"].upper() not in ("<", "U", "ND")):
            NON_DETECTS.applies(substance)
        value, unit = _limit(result, substance, unit, mark)
    if value is None:
        return _blank(result, substance, remarks)
    if ABOVE in said:
        message = f"{result.where}: {label(substance)} is above the method's range, and counts as {value}."
        remarks.add(
            finding_kinds.OVER_RANGE,
            f"{message} The true value may be higher. Enter a retested result, or explain why this value is right.",
        )
    if not parse_quantity(value).value and (result["limit"] or result["other_limit"]):
        message = f"{result.delivery.grid.label}: some results of {label(substance)} are 0, and count as zero."
        remarks.add(
            finding_kinds.DOUBTFUL_ZERO,
            f"{message} If they are non-detects, write each with its detection limit, like <0.01. If not, explain why "
            "zero is right.",
        )
    analyte, species = _species(result, analyte, f"{unit} {text if expressed_as(text) else ''}".strip())
    return Value(analyte, "<" + value.removeprefix("<") if below else value, species, result, ABOVE in said)


def _qualifiers(result: LabResult, in_cell: str, substance: str, remarks: Remarks) -> set[str]:
    """What the columns beside a result say of it."""
    said: dict[str, set[str]] = {}
    for role, text in (("", in_cell), *((role, result[role]) for role in ("prefix", "qualifier", "condition"))):
        for token in (
            [text] if _SAYS_NOT_DETECTED.search(text) else filter(None, re.split(r"[;,/\s]+", text.strip("-")))
        ):
            if (meaning := BELOW if _SAYS_NOT_DETECTED.search(token) else _QUALIFIERS.get(token.upper())) is None:
                message = f"{result.delivery.grid.label}: the qualifier {quoted(text)} is not understood"
                remarks.add(
                    finding_kinds.COLUMN_NOT_READ,
                    f"{message}, so those results are used as written. Correct the file, or explain why the results "
                    "are right.",
                )
            said.setdefault(role, set()).add(meaning or "")
    for role, absent in (("detected", _NO), ("censored", (*_YES, "nd"))):
        if (word := key(result[role])) in absent:
            said[role] = {BELOW}
        elif word and word not in (*_YES, *_NO):
            raise ValueError(
                f"{quoted(result[role])} is neither yes nor no. Write yes or no to show whether the analyte was "
                "detected."
            )
    if (status := key(result["validity"])) in (*_NO, "rejected", "invalid", "void", "cancelled"):
        said["validity"] = {REJECTED}
    elif status and status not in _ACCEPTED:
        message = f"{result.delivery.grid.label}: the status {quoted(result['validity'])} is not understood"
        remarks.add(
            finding_kinds.COLUMN_NOT_READ,
            f"{message}, so those results are used as written. Correct the file, or explain why the results are right.",
        )
    comment, blank = result["comment"], not result["result"]
    if (
        _SAYS_NOT_DETECTED.search(comment)
        if blank
        else result.delivery.layout == LONG and _NOT_DETECTED.fullmatch(comment)
    ):
        said["comment"] = {BELOW}
    every = set().union(*said.values())
    if BELOW in every and BELOW not in said.get("prefix", ()) and not result["result"].startswith("<"):
        NON_DETECTS.applies(substance)
    return every


def _limit(result: LabResult, substance: str, unit: str, mark: str) -> tuple[str, str]:
    """Return a non-detect's detection limit as a quantity, and the unit text that gives its chemical form."""
    for role in (role for role in ("limit", "other_limit") if not is_no_result(result[role])):
        column = result.delivery.columns[role]
        own, text = result["limit_unit"] or column.unit, result[role].lstrip("<")
        value = written(text, mark_at(column, result.place, mark), UNITS, without_species(own or unit))
        if role != "limit" or (own and key(own) != key(without_species(unit))):
            NON_DETECTS.applies(substance)
        if value and parse_quantity(value).value:
            return value, own if expressed_as(own) else unit
    NON_DETECTS.applies(substance)
    raise ValueError(f"{quoted(result['result'] or 'ND')} gives no detection limit. Write it like <0.01.")


def _blank(result: LabResult, substance: str, remarks: Remarks) -> str:
    """Return the reason for leaving out a blank result. In a long table, warn that the blank may be a non-detect."""
    if result.delivery.layout == LONG and not result["result"] and not is_no_result(result["comment"] or "?"):
        message = (
            f"{result.delivery.grid.label}: some rows of {label(substance)} have a blank result, and are left out. If "
            "they are non-detects, write each like <0.01. If not, explain why they are blank."
        )
        remarks.add(finding_kinds.BLANK_CELLS, message)
    return "with no result"


def _species(result: LabResult, analyte: str, unit: str) -> tuple[str, str]:
    """Return the analyte, and the chemical form to convert it from, such as PO4.

    The form may be given in the analyte's name, in the unit or in a column of its own.
    """
    substance, column = reported_as(analyte), result["speciation"]
    stated = [expressed_as(result["analyte"]), expressed_as(unit), expressed_as(column) or column.strip("-")]
    named = {_formula(species) for species in stated if species} | ({"N"} if analyte == AMMONIA_AS_N else set())
    if not named and substance == "ammonia" and re.search(r"(?i)\bas N\b|g[ -]?N/|NH[34]-N", result["method"]):
        return AMMONIA_AS_N, ""
    own, convertible = EXPRESSED.get(substance, ("", {}))
    others = {
        s
        for s in named
        if s != own and key(s) not in _OWN_SPECIES.get(substance, ()) and substance_in_water(s) != substance
    }
    if not others:
        return analyte, ""
    usual = (
        others == {"N"}
        and substance == "ammonia"
        and (analyte == AMMONIA_AS_N or re.search(r"(?i)\bas N\b|g[ -]?N/|NH[34]-N", unit))
    )
    if not usual or len(named) > 1:
        EXPRESSED_AS.applies(substance)
    if len(named) > 1:
        raise ValueError(
            f"The file says that this result is expressed both as {' and as '.join(sorted(named))}. Correct the "
            "analyte's name, the unit or the column that is wrong."
        )
    if (species := others.pop()) not in convertible:
        raise ValueError(
            f"'as {species[:20]}' is not understood for {label(substance)}. Convert the result to the mass of the "
            "substance itself."
        )
    return (AMMONIA_AS_N, "") if (substance, species) == ("ammonia", "N") else (substance, species)


def _formula(species: str) -> str:
    """Return the chemical formula for a form that a result is expressed as.

    >>> _formula("nitrate"), _formula("NH4-N"), _formula("po4")
    ('NO3', 'N', 'PO4')
    """
    plain = key(species)
    if element := re.fullmatch(r"(?:nh[34]|no[23x])(n)|po4(p)", plain):
        return (element[1] or element[2]).upper()
    return _SPECIES_WORDS.get(plain) or plain.upper()
