"""Decides what becomes of each column of stack test runs that is corrected for oxygen."""

import re
from dataclasses import replace

from calculations.core import finding_kinds
from calculations.core.corrections import CORRECTED_RUNS
from calculations.equations.stack_gas import CONCENTRATION_UNITS
from calculations.readers.stack_tests.doubts import warn_of_oxygen_remark
from calculations.readers.stack_tests.oxygen import is_oxygen, reference_in, reference_of, uncorrected, why_not_undone
from calculations.readers.stack_tests.roles import CATCH_UNITS, INLET, ROLES, role_of, substance_concerned
from calculations.tables.account import HARMLESS, NOT_READ
from calculations.tables.faults import quoted, refuse
from calculations.tables.headings import key, same, unit_in
from calculations.tables.table import Column, Table
from factors.substances import label

_REFERENCE_LEVEL = re.compile("(ref(erence)?(o2|oxygen)|(o2|oxygen)(ref(erence)?|correction))(level)?")


def role_as_measured(column: Column) -> str | None:
    """What a column holds, unless it is corrected for oxygen."""
    found = role_of(column)
    if found and _can_be_corrected(found) and reference_of(column, is_flow=found.endswith("flow")) is not None:
        if unit_in(column.unit, CONCENTRATION_UNITS):  # release 0.1.0 refused a unit that had the correction in it
            CORRECTED_RUNS.applies(substance_concerned(found))
        return None
    return found


class CorrectedColumns:
    """Finds the columns that are corrected for oxygen. Those that can be converted back are added to `columns`."""

    def __init__(self, table: Table, columns: dict[str, Column], left: list[Column]) -> None:
        self.table, self.columns, self.left = table, columns, []
        found = [column for column in left if is_oxygen(column) and column.has_text]
        self.measured = found[0] if len(found) == 1 else None
        # By role, the oxygen level of each column that is read and has to be undone.
        self.references: dict[str, str] = {}
        # The substances that the table gives both as measured and as corrected.
        self._twice: set[str] = set()
        # The columns that give a reference level, and do not say which results are corrected to it.
        self._levels: list[Column] = []
        for name, column in list(columns.items()):
            self._check_read(name, column)
        for column in sorted(left, key=lambda column: not reference_of(column)):
            name = "" if reference_of(column) is None else (role_of(uncorrected(column)) or "")
            reference = reference_of(column, is_flow=name.endswith("flow"))
            if _REFERENCE_LEVEL.fullmatch(key(column.stem)) and column.has_text:
                self._levels.append(column)
            elif reference is None or not name or not _can_be_corrected(name):
                self.left.append(column)
            elif name in columns:
                self._twice.add(name)
                table.account.explain(column.title, f"Corrected for oxygen. We read {quoted(columns[name].title)}")
            else:
                self._read_corrected(name, column, reference)
        if self.measured:
            self.left = [column for column in self.left if column is not self.measured]
            undoes = "Used to convert oxygen-corrected results back to measured ones"
            use = undoes if self.references else "Read as the oxygen, for licence limits"
            table.account.explain(self.measured.title, use, read=True)

    def _check_read(self, name: str, column: Column) -> None:
        """Check a column that already has a role for an oxygen correction, in the file's own heading and unit."""
        own = next(other for other in self.table.columns if other.index == column.index)
        if _can_be_corrected(name) and (reference := reference_of(own, is_flow=name.endswith("flow"))) is not None:
            CORRECTED_RUNS.applies(substance_concerned(name))
            if why := self._why_not(name, own, reference):
                refuse(self.table.label, why)
            self._take(name, column, reference)

    def _read_corrected(self, name: str, column: Column, reference: str) -> None:
        if (why := self._why_not(name, column, reference)) is None:
            CORRECTED_RUNS.applies(substance_concerned(name))
            self._take(name, column, reference)
        elif any(other not in ROLES and not other.startswith(INLET) for other in self.columns):
            self.table.remarks.add(finding_kinds.OXYGEN_CORRECTED, f"{self.table.label}: one result is not read. {why}")
            self.table.account.explain(column.title, NOT_READ)
        else:
            refuse(self.table.label, why)

    def _why_not(self, name: str, column: Column, reference: str) -> str | None:
        if name.startswith(INLET) or unit_in(uncorrected(column).unit, CATCH_UNITS):
            return f"{quoted(column.name)} is corrected for oxygen, which we cannot undo. Give the measured figures."
        return why_not_undone(column, reference, self.measured)

    def _take(self, name: str, column: Column, reference: str) -> None:
        self.columns[name], self.references[name] = replace(column, unit=uncorrected(column).unit), reference
        meaning = ROLES[name].in_words if name in ROLES else label(name)
        self.table.account.explain(column.title, f"Read as {meaning} at {reference} % oxygen", read=True)

    def warn_of_remarks(self, remarks: list[str]) -> None:
        """Warn if a title or a footnote says that results are corrected for oxygen, and their headings do not."""
        headings = [column for column in self.table.columns if reference_of(column) is not None]
        levels = {reference_of(column) for column in headings}
        turned = self.table.label.endswith("(turned)")
        others = [
            text
            for text in remarks
            if not any(same(text.strip("()[]")) in same(f"{column.name} {column.unit}") for column in headings)
            and not (turned and reference_in(text) in levels)
        ]
        others += [f"{column.name}: {column.at(0)}" for column in self._levels]
        doubtful = [
            column
            for name, column in self.columns.items()
            if name not in (*ROLES, *self.references, *self._twice, "co2") and not name.startswith(INLET)
            if not unit_in(column.unit, CATCH_UNITS) and not re.search("(?i)uncorr|measured", column.name)
        ]
        for column in self._levels:
            self.table.account.explain(column.title, NOT_READ if doubtful else HARMLESS)
        if others and doubtful:
            warn_of_oxygen_remark(self.table, others[0], doubtful[0])


def _can_be_corrected(name: str) -> bool:
    return name.removeprefix(INLET) not in ROLES.keys() - {"flow"}
