"""What a method may know beyond its own inputs."""

from collections.abc import Mapping
from copy import copy
from typing import Any

from calculations.core.errors import InputError
from calculations.core.findings import FindingKind
from calculations.core.result import FileAccount, Finding
from calculations.document import Document
from calculations.tables.files import Files
from factors.library import Factor, Library
from factors.substances import SUBSTANCES, Substance
from factors.units import Quantity


class Context:
    """What a method may know beyond its own inputs, and where it leaves its findings."""

    def __init__(
        self,
        source: str | None,
        document: Document,
        library: Library,
        files: Files,
        substances: Mapping[str, Substance] = SUBSTANCES,
        measurements: dict[tuple[str, str], Any] | None = None,
    ) -> None:
        self.source = source
        self.substances = substances
        self.accounts: list[FileAccount] = []
        self.period = document.period
        self.production = document.production
        self.weather = document.weather
        self.downtime = document.downtime
        self.release_points = document.release_points
        self.limits = document.limits
        # By source and substance, the readings that methods keep for comparing with limits. They are never sealed.
        self.measurements = {} if measurements is None else measurements
        self.files = files
        self.expected_hashes = document.files
        self._library = library
        self.operations: set[str] = set()
        self.hours_used = False
        self.findings: dict[Finding, None] = {}

    def apart(self) -> "Context":
        """Return a context for working a figure out again. Its findings are dropped, and its factors are sealed."""
        other = copy(self)
        other.findings = {}
        return other

    def operation(self, path: str) -> list[Factor]:
        self.operations.add(path)
        return self._library.operation(path)

    def peek(self, path: str) -> list[Factor]:
        """Return an operation's factors for a message. Unlike `operation`, this does not seal them with the report."""
        return self._library.operation(path)

    def operation_names(self) -> list[str]:
        return self._library.paths()

    def check_hours(self, hours: Quantity, field: str = "hours") -> None:
        if hours.to("h") > self.period.hours:
            raise InputError(
                field, f"{hours} is more than the {self.period.hours:,} h in the period. Correct the hours."
            )

    def add_finding(self, kind: FindingKind, message: str, *, field: str = "", substance: str = "") -> None:
        """Raise a warning or a note about the source. `field` is the input at which the user can put it right."""
        self.findings[kind.finding(self.source, message, field, substance)] = None

    def find(self, code: str, level: str, message: str, *, field: str = "", substance: str = "") -> None:
        """Release 0.1.0's way to raise a finding, whose code need not be registered."""
        self.findings[Finding(code, level, self.source, message, field, substance)] = None
