"""The engine's result: emissions with their working, totals, thresholds and findings."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from math import fsum
from typing import Any

from calculations.core.destinations import DESTINATIONS, EMISSIONS, is_air
from calculations.core.errors import Problem
from factors.library import Factor
from factors.numbers import display, display_apart
from factors.substances import label

LEVELS = ERROR, WARNING, NOTE = "error", "warning", "note"

NOT_ESTIMATED = "Not estimated"

MASS_BALANCE = "mass-balance"
ENGINEERING = "engineering-calculation"
MEASUREMENT = "direct-measurement"
EMISSION_FACTOR = "emission-factor"
APPROVED = "approved-alternative"
# In the order of the NPI's own codes, 1 to 5.
TECHNIQUES = {
    MASS_BALANCE: "Mass balance",
    ENGINEERING: "Engineering calculation",
    MEASUREMENT: "Direct measurement",
    EMISSION_FACTOR: "Emission factor",
    APPROVED: "Approved alternative",
}


@dataclass(frozen=True)
class Step:
    """One step of a working. `kind` is input, conversion, default, factor, equation, sum or note.

    `equation` is the arithmetic in words. `working` is the same arithmetic in figures, or a remark about an input.
    `expression` and `inputs` are enough to recalculate the value. A `sum` step adds up a file's rows, and has no
    expression or inputs.
    """

    kind: str
    title: str
    equation: str = ""
    working: str = ""
    value: float | None = None
    unit: str = ""
    citation: str = ""
    expression: str = ""
    inputs: dict[str, float] = field(default_factory=dict, hash=False)

    @property
    def outcome(self) -> str:
        """The step's value and unit as text, or an empty string if the step has no value."""
        return "" if self.value is None else f"{display(self.value)} {self.unit}".strip()


@dataclass(frozen=True)
class Line:
    """One substance from one source. A line that `cross_checks` another source is in no total."""

    source: str
    substance: str
    destination: str
    technique: str
    kg: float
    steps: list[Step]
    figures: dict[str, float]
    factors: list[str]
    ratings: list[str]
    cross_checks: str | None
    # The NPI counts PM2.5 from combustion only.
    process_dust: bool
    # False for a single event, such as a spill.
    recurs: bool = True
    # A monitor's `series` and `gaps`, a survey's `largest_leaks`, `share_of`, `sum_of`, or `co2_kind`.
    details: dict[str, Any] = field(default_factory=dict)
    # Whether this is the source's second line of the substance: the share that its hoods and ducts do not capture.
    uncaptured: bool = False
    # For a line that passed control: the `captured_kg`, and the `name` and `outlet_kg` of each of its `devices`.
    control: dict[str, Any] = field(default_factory=dict)
    # The `basis` of the line's months, the kilograms in each that are its `own` or are `spread` by time, and the months
    # that are `missing`. A line that has none of this is spread by days.
    months: dict[str, Any] = field(default_factory=dict)

    @property
    def label(self) -> str:
        """The substance's name, which also tells a source's uncaptured line from its main one."""
        return label(self.substance) + ", not captured" * self.uncaptured

    @property
    def is_emitted(self) -> bool:
        """Whether this line counts towards the facility's emissions."""
        return self.cross_checks is None and self.destination in EMISSIONS

    @property
    def is_share_of_pm(self) -> bool:
        """Whether this line is calculated as a share of measured total particulate."""
        return self.details.get("share_of") == "pm"

    @property
    def is_sum_of_named_vocs(self) -> bool:
        """Whether this line of total VOCs holds only the VOCs that its source emits by name."""
        return "sum_of" in self.details

    @property
    def counts_for_npi(self) -> bool:
        """Whether this line can count towards the NPI totals. Cross-checks and PM2.5 from process dust cannot."""
        return self.cross_checks is None and not self.process_dust


@dataclass(frozen=True)
class Total:
    substance: str
    destination: str
    kg: float
    techniques: list[str]


@dataclass(frozen=True)
class Release:
    """One substance from one stack or outfall. `id` is empty for the sources that name no release point."""

    id: str
    substance: str
    destination: str
    kg: float
    # The kilograms from each source, by the source's id.
    sources: dict[str, float]
    # The rate over the whole period, and the rate while all of the sources run, which is None if any lacks its hours.
    mean_g_s: float
    running_g_s: float | None


@dataclass(frozen=True)
class Month:
    """One substance's emissions to air, water and land in one month. `id` is like `2024-07`."""

    id: str
    substance: str
    kg: float
    year_to_date_kg: float
    # The part of `kg` that has no months of its own, and is a longer time's figure spread by days.
    spread_kg: float
    # Whether a source is left out of `kg`, because its activity for this month is missing.
    partial: bool


@dataclass(frozen=True)
class Threshold:
    category: str
    subject: str
    substance: str
    amount: float
    limit: float
    unit: str
    tripped: bool
    steps: list[Step]

    @property
    def percent(self) -> float:
        """The amount as a percentage of the threshold."""
        return 100 * self.amount / self.limit if self.limit else 100

    @property
    def shown(self) -> tuple[str, str]:
        """The amount and the threshold, with enough digits to show which is the larger."""
        return display_apart(self.amount, self.limit)

    @property
    def shown_percent(self) -> str:
        """The percentage as text, with enough digits to show whether it is above or below 100."""
        return display_apart(self.percent, 100, 4)[0]

    @property
    def stated(self) -> bool:
        """Whether any input counts towards this threshold. If none does, the only step is the threshold itself."""
        return bool(self.amount) or len(self.steps) > 1


@dataclass(frozen=True)
class Assessment:
    """An indicator, a limit, a source's opacity or a control option, with its working."""

    id: str
    title: str
    figures: dict[str, float]
    steps: list[Step]
    source: str | None = None
    details: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Reportable:
    substance: str
    categories: list[str]


@dataclass(frozen=True)
class NotEstimated:
    """A reportable substance that the facility did not estimate, with the reason. Its emission is unknown, not zero.

    With `partial`, the totals hold a part of the substance's emission, but its emission to air is not estimated.
    """

    substance: str
    reason: str
    partial: bool

    def covers(self, destination: str) -> bool:
        """Whether the emission that is not estimated may go to this destination."""
        return is_air(destination) if self.partial else destination in EMISSIONS

    @property
    def place(self) -> str:
        """Where the emission that is not estimated may go, in words."""
        return "Air" if self.partial else "Air, water or land"

    @property
    def statement(self) -> str:
        """What a reader is told in place of a figure, with the reason."""
        lead = "Not estimated to air, so the total is partial" if self.partial else NOT_ESTIMATED
        return f"{lead}. Reason: {self.reason}"


@dataclass(frozen=True)
class Finding:
    code: str
    level: str
    source: str | None
    message: str
    field: str = ""
    substance: str = ""


@dataclass(frozen=True)
class FileAccount:
    """How the rows and columns of one table were used. `rows_read` equals `rows_used` plus the rows `left_out`."""

    source: str
    file: str
    # The file's name, with the sheet's name if the file has several sheets.
    label: str
    rows_read: int
    rows_used: int
    # Each has a `reason`, its number of `rows`, and the numbers of the `first` few.
    left_out: list[dict[str, Any]]
    # Each has a `heading`, its `use` in words, and whether it was `read`.
    columns: list[dict[str, Any]]

    @property
    def summary(self) -> str:
        """The row counts as one line of text: the rows read, the rows used and the rows left out."""
        parts = "".join(f" + {item['rows']:,} {item['reason']}" for item in self.left_out)
        return f"{self.rows_read:,} read = {self.rows_used:,} used{parts}"


@dataclass
class Result:
    """The result of calculating a document. `lines` and `totals` leave out any source that is in `errors`."""

    lines: list[Line] = field(default_factory=list)
    totals: list[Total] = field(default_factory=list)
    # What goes to the NPI: reportable substances' emissions, and their transfers, voluntary ones included.
    npi_totals: list[Total] = field(default_factory=list)
    release_points: list[Release] = field(default_factory=list, kw_only=True)
    months: list[Month] = field(default_factory=list, kw_only=True)
    thresholds: list[Threshold] = field(default_factory=list)
    reportable: list[Reportable] = field(default_factory=list)
    not_estimated: list[NotEstimated] = field(default_factory=list, kw_only=True)
    greenhouse: list[Assessment] = field(default_factory=list)
    opacity: list[Assessment] = field(default_factory=list)
    limits: list[Assessment] = field(default_factory=list)
    control_options: list[Assessment] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)
    # Every operation that was looked up, and all of its factors: enough to compute the same result again.
    operations: list[str] = field(default_factory=list)
    factors: list[Factor] = field(default_factory=list)
    files: list[FileAccount] = field(default_factory=list)

    @property
    def indicators(self) -> dict[str, float]:
        """Each greenhouse indicator's value, by its id."""
        return {item.id: item.figures[item.id] for item in self.greenhouse}

    @property
    def fuel_t(self) -> float:
        """The fuel burned in the period, as the thresholds count it."""
        return next((t.amount for t in self.thresholds if (t.category, t.unit) == ("2a", "t")), 0.0)

    @property
    def gaps(self) -> dict[str, NotEstimated]:
        """The entries of `not_estimated`, by substance."""
        return {item.substance: item for item in self.not_estimated}

    def as_json(self) -> dict[str, Any]:
        """Return the result as data that can be written as JSON."""
        sections = {name: [_plain(item) for item in getattr(self, name)] for name in SECTIONS}
        return {**sections, "indicators": self.indicators}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Result":
        """Rebuild a result from the output of `as_json`."""
        sections: dict[str, Any] = {
            name: [_typed(kind, item) for item in data.get(name, [])] for name, kind in SECTIONS.items()
        }
        return cls(**sections)


SECTIONS: dict[str, type] = {
    "lines": Line,
    "totals": Total,
    "npi_totals": Total,
    "release_points": Release,
    "months": Month,
    "thresholds": Threshold,
    "reportable": Reportable,
    "not_estimated": NotEstimated,
    **dict.fromkeys(["greenhouse", "opacity", "limits", "control_options"], Assessment),
    "files": FileAccount,
    "findings": Finding,
    "errors": Problem,
}


def _plain(item: Any) -> dict[str, Any]:
    data = dict(vars(item))
    return {**data, "steps": [dict(vars(step)) for step in data["steps"]]} if "steps" in data else data


def _typed(kind: type, data: dict[str, Any]) -> Any:
    return kind(**({**data, "steps": [Step(**step) for step in data["steps"]]} if "steps" in data else data))


def totals(lines: Iterable[Line]) -> list[Total]:
    """Sum by substance and destination, leaving cross-checks out."""
    groups: dict[tuple[str, str], list[Line]] = {}
    for line in lines:
        if line.cross_checks is None:
            groups.setdefault((line.substance, line.destination), []).append(line)
    order = list(DESTINATIONS)
    return [
        Total(*key, fsum(line.kg for line in group), [t for t in TECHNIQUES if any(x.technique == t for x in group)])
        for key, group in sorted(groups.items(), key=lambda item: (item[0][0], order.index(item[0][1])))
    ]
