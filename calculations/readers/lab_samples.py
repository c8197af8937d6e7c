"""Gathers a laboratory's results into samples, with a substance and a quantity for each."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calculations.errors import InputError
from calculations.inputs import VOLUME_RATE_UNITS
from calculations.readers.analytes import METALS, substance_in_water
from calculations.readers.lab_layouts import ROLES, Delivery
from calculations.readers.rows import Row
from calculations.result import NOTE, WARNING
from calculations.tables.faults import Faults, Remarks, quoted, refuse, some
from calculations.tables.figures import decimal_mark, written_at
from calculations.tables.headings import key, same
from calculations.tables.options import IGNORE, ColumnMeaning, FileFormat
from calculations.tables.roles import meaning_of
from factors.substances import AMMONIA_AS_N, label

UNITS = "mg/L ug/L g/L"
_NOT_DETECTED = re.compile(r"(?i)n\.?d\.?|bdl|not detected|<\s*(lor|lod|eql|pql|dl|mdl)")
_DISSOLVED = re.compile(r"(?i)\(?\b(dissolved|filtered|soluble|filterable)\b\)?")
_WORTH_A_WARNING = re.compile(
    r"(?i)ammon|nh[34]|total.*(nitrogen|phosph)|^phosphorus|^nitrogen|chromium|cyanide|fluori|\btotal [np]\b|"
    + "|".join(METALS)
)


@dataclass
class LabResult:
    """One result of one of the site's own samples."""

    delivery: Delivery
    place: int
    about: dict[str, str]

    def __getitem__(self, role: str) -> str:
        return self.about.get(role) or self.delivery.at(role, self.place)

    @property
    def row(self) -> int:
        return int(self.delivery.columns["result"].rows[self.place])

    @property
    def location(self) -> str:
        return self["location"] or self["field_id"]


class Samples:
    def __init__(self, corrections: Sequence[ColumnMeaning], options: FileFormat, remarks: Remarks) -> None:
        self.corrections, self.options, self.remarks = corrections, options, remarks
        self.skipped: dict[str, None] = {}
        self.samples: dict[tuple[Any, ...], Row] = {}
        self.dissolved: dict[tuple[Any, ...], dict[str, str]] = {}

    def rows(self, results: list[LabResult], dates: dict[int, str]) -> list[Row]:
        for delivery in {id(result.delivery): result.delivery for result in results}.values():
            faults = Faults(delivery.grid.label)
            figures = [delivery.columns[role] for role in ("result", "limit", "flow") if role in delivery.columns]
            own = [(r, analyte) for r in results if r.delivery is delivery and (analyte := self._analyte(r))]
            mark = decimal_mark(figures, delivery.grid.delimiter, self.options.decimal, faults, self.remarks)
            for result, analyte in own:
                try:
                    self._add(result, analyte, mark, dates[id(result)])
                except ValueError as error:
                    faults.add(result.row, result["analyte"], str(error))
            faults.check()
        self._use_dissolved()
        doubtful = [name for name in self.skipped if _WORTH_A_WARNING.search(name) and "kjeldahl" not in name.lower()]
        if doubtful:
            message = (
                f"These look like NPI substances, and are skipped: {some(doubtful, 20)}. Under columns, say what "
                "each holds, or say why."
            )
            self.remarks.find("analytes-skipped", WARNING, message)
        if rest := [name for name in self.skipped if name not in doubtful]:
            self.remarks.find(
                "analytes-skipped", NOTE, f"Skipped, as they are not NPI substances: {'; '.join(rest[:100])}."
            )
        rows = self._once_each()
        if not rows:
            raise InputError(
                "file", f"The samples have no result for an NPI substance. They have: {some(list(self.skipped), 30)}."
            )
        return rows

    def _analyte(self, result: LabResult) -> str | None:
        if not (name := result["analyte"]) and result["result"]:
            refuse(f"{result.delivery.grid.label}, row {result.row}", "this result has no analyte. Give it one.")
        if meaning := meaning_of(name, self.corrections):
            return None if meaning.holds in (IGNORE, *ROLES) else meaning.holds
        analyte = substance_in_water(_DISSOLVED.sub("", name).strip(" ,-"))
        if analyte == "ammonia" and re.search(
            r"(?i)\bas N\b|g[ -]?N/|NH[34]-N", f"{result['unit']} {result['method']}"
        ):
            return analyte if key(name).endswith("asnh3") else AMMONIA_AS_N
        if analyte is None and result["result"].strip("-"):
            self.skipped[name[:80]] = None
        return analyte

    def _add(self, result: LabResult, analyte: str, mark: str, date: str) -> None:
        columns, meaning = result.delivery.columns, meaning_of(result["analyte"], self.corrections)
        unit = (meaning and meaning.unit) or result["unit"] or columns["result"].unit
        unit = re.sub(r"(?i)\s*\(?as \w+\)?$|(?<=g)[ -]?[NP](?=/)", "", unit)
        text, sign = result["result"], result["prefix"].upper()
        if sign not in ("", "=", "<", "U", "ND", "J"):
            raise ValueError(f"The sign {quoted(sign)} is not understood. Write < for a non-detect, or leave it blank.")
        absent = bool(_NOT_DETECTED.fullmatch(text)) or (not text and sign in ("<", "U", "ND"))
        if absent and not result["limit"]:
            raise ValueError(f"{quoted(text)} gives no detection limit. Write it like <0.01.")
        if (value := written_at(columns["limit" if absent else "result"], result.place, mark, UNITS, unit)) is None:
            return
        if result["matrix"] and re.search(r"(?i)soil|sediment|sludge|solid|air", result["matrix"]):
            raise ValueError(
                f"This is a sample of {quoted(result['matrix'])}, and not of water. Give it another location."
            )
        if absent or sign in ("<", "U", "ND"):
            value = "<" + value.removeprefix("<")
        identity = (id(result.delivery), same(result["sample"]), date, result["slot"])
        inputs: dict[str, Any] = {
            "date": date[:10] or None,
            "name": result["sample"][:200] or None,
            "concentration": {},
        }
        sample = self.samples.setdefault(
            identity, Row(place=f"{result.delivery.grid.label}, row {result.row}", inputs=inputs)
        )
        if "flow" in columns and (flow := written_at(columns["flow"], result.place, mark, VOLUME_RATE_UNITS)):
            sample["inputs"]["flow"] = flow
        is_part = _is_dissolved(result) and (analyte in METALS or analyte.startswith("total-"))
        held = self.dissolved.setdefault(identity, {}) if is_part else sample["inputs"]["concentration"]
        if held.setdefault(analyte, value) != value:
            raise ValueError(
                f"This sample already has {held[analyte]} of it. Keep one result, or give each sample its own number."
            )

    def _use_dissolved(self) -> None:
        """The NPI wants the total. Where only the dissolved part was measured, that is the best that there is."""
        used: dict[str, None] = {}
        for identity, results in self.dissolved.items():
            totals = self.samples[identity]["inputs"]["concentration"]
            used |= {label(analyte): None for analyte in results if analyte not in totals}
            totals |= {analyte: value for analyte, value in results.items() if analyte not in totals}
        if used:
            message = (
                f"Only the dissolved part was measured of {some(list(used))}, so the total may be more. Say why "
                "it stands."
            )
            self.remarks.find("dissolved-only", WARNING, message)

    def _once_each(self) -> list[Row]:
        """A sample that is in two files, as when a report is issued again, counts once."""
        rows: list[Row] = []
        dated: dict[str, int] = {}
        first: dict[tuple[Any, ...], tuple[int, Row]] = {}
        for (delivery, name, date, _), row in self.samples.items():
            results = row["inputs"]["concentration"]
            owner, earlier = first.setdefault(
                (name, date) if name else (date, *sorted(results.items())), (delivery, row)
            )
            if owner == delivery:
                if date and not name and dated.setdefault(date, delivery) != delivery:
                    message = (
                        f"{row['place']}: another file has other results for {date[:10]}, and both count. "
                        "If this corrects them, remove the earlier file. If not, say why."
                    )
                    self.remarks.find("duplicate-rows", WARNING, message)
                rows.append(row)
                continue
            held = earlier["inputs"]["concentration"]
            if differing := [label(analyte) for analyte, value in results.items() if held.get(analyte, value) != value]:
                message = (
                    f"{row['place']}: this sample has another result for {some(differing)} in {earlier['place']}. "
                    "Keep the corrected file only."
                )
                raise InputError("file", message)
            held |= results
            self.remarks.find(
                "duplicate-rows", NOTE, f"{row['place']} is the sample of {earlier['place']}, and counts once."
            )
        return sorted(rows, key=lambda row: row["inputs"]["date"] or "")


def _is_dissolved(result: LabResult) -> bool:
    """The analyte's name says so, or else the fraction, or else the method."""
    if _DISSOLVED.search(result["analyte"]):
        return True
    if result["fraction"]:
        return key(result["fraction"]) in ("f", "d") or bool(_DISSOLVED.search(result["fraction"]))
    return "total" not in key(result["analyte"]) and bool(_DISSOLVED.search(result["method"]))
