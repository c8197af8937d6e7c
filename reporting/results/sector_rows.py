"""One year of the sector inventory for one substance, and its rows."""

from dataclasses import dataclass, field
from uuid import UUID

from reporting.results.periods import Period


@dataclass(frozen=True)
class Row:
    """One plant's figures for a year.

    `kg` is None for a facility that did not estimate the substance, and for an unreported plant with no factor.
    """

    name: str
    estimated: bool
    kg: float | None
    product: str
    tonnes: float | None
    kg_per_t: float | None
    versions: list[UUID] = field(default_factory=list)
    reports: list[UUID] = field(default_factory=list)
    plant: UUID | None = None
    working: str = ""
    # The days that the row's figure covers, and those of its twelve months.
    days: int = 0
    days_in_year: int = 0
    periods: list[Period] = field(default_factory=list)
    # Whether the production of an estimate was shared out by days. A reported figure never is.
    apportioned: bool = False
    # For an estimate of the rest of a year: the reports of the other part.
    completes: list[UUID] = field(default_factory=list)
    # The facility's reason for not estimating the substance. If there is a `kg` too, that mass is partial.
    not_estimated: str = ""
    # Whether the figure comes from a published year, and not from a report that was accepted here.
    published: bool = False


@dataclass(frozen=True)
class Year:
    year: int
    measure: str
    # All three are None if no plant has a figure, and a facility did not estimate it or a published year lacks it.
    reported_kg: float | None
    estimated_kg: float | None
    total_kg: float | None
    mean_kg_per_t: float | None
    # The reports with the highest factor first, then the published figures, and then the estimates.
    rows: list[Row]
    # Those with an accepted report that neither gives this measure nor marks it as not estimated. They are in no total.
    without: int
    # Accepted reports that end in this year, and that no year has room for. They are in no total.
    transitions: list[Row] = field(default_factory=list)
    # The part of `total_kg` that comes from a published year, or None if that gives no figure.
    published_kg: float | None = None
    # Facilities with a reported row and no match in the published year. Each may be in `published_kg` too.
    unmatched: int = 0

    @property
    def has_reports(self) -> bool:
        """Whether any row comes from an accepted report."""
        return any(row.reports for row in self.rows)

    @property
    def has_reported_figure(self) -> bool:
        """Whether any accepted report gives a mass."""
        return any(row.reports and row.kg is not None for row in self.rows)

    @property
    def not_estimated(self) -> int:
        """Count the facilities that did not estimate the substance, or estimated only a part of it."""
        return sum(bool(row.not_estimated) for row in self.rows)

    @property
    def incomplete(self) -> bool:
        """Whether the totals lack an emission that a facility marked as not estimated."""
        return bool(self.not_estimated)

    @property
    def plants(self) -> int:
        """Count the plants. A plant with both a reported row and an estimated row counts once."""
        reported = {report for row in self.rows if not row.estimated for report in row.reports}
        return sum(not (row.estimated and reported.intersection(row.completes)) for row in self.rows)
