"""From an edited workbook back to its document."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from calculations.core.errors import InputError, Problem
from calculations.document import Document
from calculations.formats.workbook import layout
from calculations.formats.workbook.layout import FINGERPRINT, HELP, JOIN, ORDER, REPORT, UNIT, Path, Sheet
from calculations.inputs import Choice
from calculations.inputs.field_types import FieldType
from calculations.inputs.types import SubstanceKey
from calculations.tables.faults import MAX_LISTED, quoted, refuse
from calculations.tables.grid import Grid
from calculations.tables.headings import same
from calculations.tables.sheets.marks import NO_VALUE
from factors.substances import key_named

MAX_CELLS = 3_000_000


@dataclass
class Workbook:
    """A document that was read from a workbook, with the sheet and row that each item came from."""

    document: dict[str, Any] = field(default_factory=dict)
    # The digest of the document that it was made from.
    fingerprint: str = ""
    unread_sheets: list[str] = field(default_factory=list)
    # Each item's sheet and row, by its source and its path.
    places: dict[tuple[str | None, str], str] = field(default_factory=dict)

    def placed(self, problem: Problem) -> Problem:
        """Return the engine's problem with its sheet, row and column added to the message."""
        parts = problem.field.split(".")
        for size in range(len(parts), -1, -1):
            if place := self.places.get((problem.source, ".".join(parts[:size]))):
                column = JOIN.join(parts[size:]).replace("pm2: 5", "pm2.5")
                return replace(problem, message=f"{', '.join(filter(None, [place, column]))}: {problem.message}")
        return problem


def _lines(grid: Grid) -> list[list[str]]:
    """Return a sheet's rows as text. Only spaces are trimmed, because a comment may end in a quotation mark."""
    return [
        [cell.strip() for cell in row] for row in zip(*(column.to_pylist() for column in grid.columns), strict=True)
    ]


def is_inputs_workbook(grids: list[Grid]) -> bool:
    """Whether these sheets are an inputs workbook that Stackledger wrote."""
    return any(same(grid.sheet) == same(REPORT) and same(grid.head[0][0]) == "input" for grid in grids)


def read_workbook(name: str, grids: list[Grid]) -> Workbook:
    """Read an inputs workbook into a document. Raises `InputError` with the places of any mistakes."""
    if not is_inputs_workbook(grids):
        refuse(
            name,
            "this is not a report's inputs. Download the inputs workbook from the report's “Files” page, and edit "
            "that.",
        )
    if sum(len(grid) * len(grid.columns) for grid in grids) > MAX_CELLS:
        refuse(
            name,
            "the workbook has more than the limit of 3 million cells. Upload long lists of readings as separate data "
            "files.",
        )
    reader, pages = _Reader(), {same(grid.sheet): grid for grid in grids}
    reader.report(_lines(pages.pop(same(REPORT))))
    for sheet in layout.sheets():
        if grid := pages.pop(same(sheet.title), None):
            reader.items(sheet, _lines(grid))
    for grid in pages.values():
        if same(grid.head[0][0]) in ("source", ORDER, "belongs to"):
            reader.faults.append(
                f"Sheet {grid.sheet} has inputs, and an unknown name. Restore the name that the sheet had when you "
                "downloaded the workbook."
            )
    if reader.faults:
        raise InputError("file", *reader.faults[:MAX_LISTED])
    reader.book.document["sources"] = [item for _, item in sorted(reader.sources, key=lambda source: source[0])]
    reader.book.unread_sheets = [grid.sheet for key, grid in pages.items() if key != same(HELP)]
    return reader.book


class _Reader:
    def __init__(self) -> None:
        self.book = Workbook(places={(None, ""): f"Sheet {REPORT}"})
        self.faults: list[str] = []
        self.sources: list[tuple[float, dict[str, Any]]] = []
        self.owners: dict[tuple[str, str], tuple[str | None, str, dict[str, Any]]] = {}

    def report(self, lines: list[list[str]]) -> None:
        for number, (heading, value, unit, *_) in enumerate(([*line, "", ""] for line in lines[1:]), start=2):
            place = f"Sheet {REPORT}, row {number}"
            if same(heading) == FINGERPRINT:
                self.book.fingerprint = value.removeprefix("sha256-")
            elif (found := layout.resolve(Document, heading)) and (None, ".".join(found[0])) in self.book.places:
                self.faults.append(f"{place}: {quoted(heading)} is in an earlier row too. Delete one of the two rows.")
            elif found:
                self._put(self.book.document, *found, value, unit, place)
                self.book.places[None, ".".join(found[0])] = f"{place}, {heading}"
            elif heading or value:
                self.faults.append(f"{place}: {quoted(heading)} is not an input. Correct the name, or delete the row.")

    def items(self, sheet: Sheet, lines: list[list[str]]) -> None:
        headings = [same(heading) for heading in lines[0]]
        columns = list(self._columns(sheet, lines, headings))
        for number, line in enumerate(lines[1:], start=2):
            if not any(line):
                continue
            place, item = f"Sheet {sheet.title}, row {number}", {"method": sheet.method} if sheet.method else {}
            for index, unit_index, path, declared in columns:
                self._put(item, path, declared, line[index], "" if unit_index is None else line[unit_index], place)
            self._add(
                sheet, line[headings.index(sheet.lead)] if sheet.lead and sheet.lead in headings else "", item, place
            )

    def _columns(
        self, sheet: Sheet, lines: list[list[str]], headings: list[str]
    ) -> Iterator[tuple[int, int | None, Path, FieldType]]:
        for index, heading in enumerate(headings):
            place = f"Sheet {sheet.title}, column {index + 1}"
            if heading and headings.index(heading) != index:
                self.faults.append(
                    f"{place}: {quoted(heading)} is the heading of an earlier column too. Delete one of the two "
                    "columns."
                )
            elif not heading.endswith(UNIT) and (found := layout.resolve(sheet.model, lines[0][index])):
                yield index, headings.index(heading + UNIT) if heading + UNIT in headings else None, *found
            elif heading and (
                heading == sheet.lead or (heading.endswith(UNIT) and heading.removesuffix(UNIT) in headings)
            ):
                continue
            elif any(line[index] for line in lines[1:]):
                self.faults.append(
                    f"{place}: {quoted(heading)} is not an input here. Correct the heading, or keep notes on a sheet "
                    "of your own."
                )

    def _add(self, sheet: Sheet, lead: str, item: dict[str, Any], place: str) -> None:
        source, path, owner = None, "", self.book.document
        if sheet.owner:
            if (sheet.owner.title, lead) not in self.owners:
                self.faults.append(
                    f"{place}: the sheet {sheet.owner.title} has no id {quoted(lead)}. Correct the id, or delete the "
                    "row."
                )
                return
            source, path, owner = self.owners[sheet.owner.title, lead]
        if sheet.method:
            if "id" not in item:
                self.faults.append(
                    f"{place}: the source has no id. Give the source a short, unique id, such as boiler-1."
                )
            if lead and not lead.replace(".", "", 1).isdecimal():
                self.faults.append(
                    f"{place}, {ORDER}: {quoted(lead)} is not a number. Enter the source's position, such as 3, or "
                    "leave the cell blank."
                )
                lead = ""
            source = item.get("id")
            self.sources.append((float(lead or "inf"), item))
        else:
            path = f"{path}.{sheet.key}.{len(owner.setdefault(sheet.key, []))}".lstrip(".")
            owner[sheet.key].append(item)
        self.book.places[source, path] = place
        self.owners[sheet.title, item.get("id", "")] = source, path, item

    def _put(self, item: dict[str, Any], path: Path, declared: FieldType, text: str, unit: str, place: str) -> None:
        if not text:
            return
        if text == NO_VALUE:
            self.faults.append(
                f"{place}, {JOIN.join(path)}: the formula has no result. Correct the formula, and save the workbook "
                "again."
            )
        value: Any = text
        if layout.is_quantity(declared) and "monthly" not in text.lower():  # a link to a series has no unit
            if unit and re.search(r"\d\s*[a-df-zA-DF-Z%]", text) and not text.endswith(f" {unit}"):
                message = (
                    f"{quoted(text)} has a unit, and its unit's cell has {unit}. Give the unit in only one of the two "
                    "cells."
                )
                self.faults.append(f"{place}, {JOIN.join(path)}: {message}")
            value = text if unit and text.endswith(f" {unit}") else f"{text} {unit}".strip()
        elif choice := declared.mark(Choice):
            value = next(
                (name for name, label in choice.labels.items() if same(text) in (same(name), same(label))), text
            )
        elif declared.mark(SubstanceKey):
            value = key_named(text) or text
        elif layout.is_list(declared):
            value = [part.strip() for part in text.split(";") if part.strip()]
            with suppress(ValueError, RecursionError):
                value = json.loads(text) if text.startswith("[") else value
        for name in path[:-1]:
            item = item.setdefault(name, {})
        item[path[-1]] = value
