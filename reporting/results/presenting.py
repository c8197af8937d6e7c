"""A result arranged for reading. Every page and export draws on this, so no two of them disagree."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import fsum
from typing import Any

from django.core.paginator import Page, Paginator

from calculations.checks.months import MONTH_MISSING
from calculations.core.destinations import DESTINATIONS, EMISSIONS, TRANSFERS
from calculations.core.errors import Problem
from calculations.core.months import months_named
from calculations.core.result import (
    TECHNIQUES,
    Assessment,
    Finding,
    Line,
    NotEstimated,
    Result,
    Threshold,
    Total,
    totals,
)
from calculations.document import Period
from calculations.document.totals import series_in
from calculations.methods import all_methods
from factors.substances import GREENHOUSE, NPI, SUBSTANCES, label
from reporting.results.charts import source_chart
from reporting.results.cited_factors import CitedFactor, cited_by

SECTIONS = ("Reportable", "Not reportable", "Greenhouse gases (not NPI substances)")

# How many lines a page of sources shows. A source's own heading takes as much room as several lines.
MAX_ROWS_A_PAGE, ROWS_A_HEADING = 240, 4


@dataclass
class SourceRow:
    key: str
    inputs: dict[str, Any]
    lines: list[Line] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def name(self) -> str:
        return str(self.inputs.get("name") or self.key)

    @property
    def method(self) -> str:
        return all_methods()[self.inputs["method"]].title

    @property
    def cited_factors(self) -> list[CitedFactor]:
        return cited_by(self.inputs, self.lines)


@dataclass(frozen=True)
class SubstanceRow:
    """A substance's emissions. `cells` has air point, air fugitive, water and land, with None for no estimate."""

    substance: str
    cells: list[Total | None]
    gap: NotEstimated | None = None

    @property
    def has_figure(self) -> bool:
        return any(self.cells)

    @property
    def marked_cells(self) -> list[tuple[Total | None, bool]]:
        """Pair each cell with whether an emission that is not estimated may belong in it."""
        return [
            (total, bool(self.gap and self.gap.covers(destination)))
            for total, destination in zip(self.cells, EMISSIONS, strict=True)
        ]

    @property
    def kg(self) -> float:
        return fsum(total.kg for total in self.cells if total)

    @property
    def techniques(self) -> list[str]:
        return [key for key in TECHNIQUES if any(key in total.techniques for total in self.cells if total)]


def _is_far(threshold: Threshold) -> bool:
    """Say whether a threshold is far from being reached. Dozens of those would hide the ones that matter."""
    return threshold.category == "1" and threshold.percent < 1


def section_of(substance: str, due: bool) -> str:
    return SECTIONS[0 if due else 2 if SUBSTANCES[substance].group == GREENHOUSE else 1]


def _rows(found: list[Total], substances: Iterable[str], gaps: Mapping[str, NotEstimated]) -> list[SubstanceRow]:
    cells = {(total.substance, total.destination): total for total in found}
    return [
        SubstanceRow(key, [cells.get((key, destination)) for destination in EMISSIONS], gaps.get(key))
        for key in sorted(substances, key=lambda key: label(key).lower())
    ]


class Presented:
    def __init__(self, document: dict[str, Any], result: Result | None) -> None:
        self.document = document
        self.result = result or Result()

    @cached_property
    def by_key(self) -> dict[str, SourceRow]:
        rows = {source["id"]: SourceRow(source["id"], source) for source in self.document.get("sources", [])}
        for line in self.result.lines:
            rows[line.source].lines.append(line)
        for problem in self.result.errors:
            if problem.source in rows:
                rows[problem.source].errors.append(problem)
        for finding in self.result.findings:
            if finding.source in rows:
                rows[finding.source].findings.append(finding)
        return rows

    @property
    def sources(self) -> list[SourceRow]:
        return list(self.by_key.values())

    @cached_property
    def cited_factors(self) -> list[CitedFactor]:
        return [cited for row in self.sources for cited in row.cited_factors]

    @cached_property
    def point_names(self) -> dict[str, str]:
        """Give each release point's name by its id. The empty id stands for the sources that name none."""
        points = self.document.get("release_points", [])
        return {"": "No stack or outfall given", **{point["id"]: point.get("name", point["id"]) for point in points}}

    @property
    def faulty(self) -> list[SourceRow]:
        return [row for row in self.sources if row.errors]

    @cached_property
    def awaits_production(self) -> bool:
        """Say whether only the production is missing, as it is at first in a report from a plant template."""
        unknown = not self.document.get("production") and not self.result.totals
        return unknown and {problem.field for problem in self.result.errors} == {"activity_from"}

    @cached_property
    def emissions(self) -> list[SubstanceRow]:
        emitted = {total.substance for total in self.result.totals if total.destination in EMISSIONS}
        return _rows(self.result.totals, emitted | self.result.gaps.keys(), self.result.gaps)

    @property
    def not_estimated(self) -> list[NotEstimated]:
        return sorted(self.result.not_estimated, key=lambda gap: label(gap.substance).lower())

    @cached_property
    def missing_months(self) -> str:
        """Name the months that a series lacks, if the totals leave any out."""
        if not any(finding.code == MONTH_MISSING.code for finding in self.result.findings):
            return ""
        months, found = Period.model_validate(self.document["period"]).months, series_in(self.document)
        return months_named(month for month in months if any(month not in series.months for series in found))

    @cached_property
    def has_process_dust(self) -> bool:
        """Whether the totals hold PM2.5 that is not from combustion, which the NPI does not count."""
        return any(line.process_dust and line.is_emitted for line in self.result.lines)

    @cached_property
    def categories(self) -> dict[str, list[str]]:
        """Give the threshold categories that make each substance reportable."""
        return {item.substance: item.categories for item in self.result.reportable}

    @property
    def thresholds(self) -> list[Threshold]:
        return [threshold for threshold in self.result.thresholds if not _is_far(threshold)]

    @property
    def far_thresholds(self) -> list[Threshold]:
        return [threshold for threshold in self.result.thresholds if _is_far(threshold)]

    @property
    def npi_emissions(self) -> list[SubstanceRow]:
        return _rows(self.result.npi_totals, self.categories, self.result.gaps)

    @property
    def npi_transfers(self) -> list[Total]:
        return [total for total in self.result.npi_totals if total.destination in TRANSFERS]

    @property
    def not_for_npi(self) -> list[Total]:
        """List what is estimated but not reported: below a threshold, not an NPI substance, or process dust's PM2.5."""
        due = {(total.substance, total.destination) for total in self.result.npi_totals}
        return totals(x for x in self.result.lines if x.process_dust or (x.substance, x.destination) not in due)

    @property
    def sections(self) -> list[tuple[str, list[SubstanceRow]]]:
        """Group the emissions under headings. Only the first group is reported to the NPI."""
        headings = {NPI: "NPI substances", GREENHOUSE: SECTIONS[2]}
        groups: dict[str, list[SubstanceRow]] = {heading: [] for heading in headings.values()}
        for row in self.emissions:
            groups.setdefault(headings.get(SUBSTANCES[row.substance].group, "Others (not NPI substances)"), []).append(
                row
            )
        return [(heading, rows) for heading, rows in groups.items() if rows]

    @property
    def assessments(self) -> list[tuple[str, Assessment]]:
        """List every indicator, opacity, limit and control option, each with a title that needs no heading."""
        result = self.result
        kinds = {"Greenhouse": result.greenhouse, "Opacity": result.opacity, "Limit": result.limits}
        titled = [(f"{kind}: {item.title}", item) for kind, items in kinds.items() for item in items]
        return titled + [
            (f"Control option: {item.id} ({item.details['money']})", item) for item in result.control_options
        ]

    @property
    def transfers(self) -> list[Total]:
        return [total for total in self.result.totals if total.destination in TRANSFERS]

    @cached_property
    def charts(self) -> list[dict[str, Any]]:
        """Chart the largest sources of each NPI substance, starting with the largest substance."""
        lines: dict[str, list[Line]] = {}
        for line in sorted(self.result.lines, key=lambda line: -line.kg):
            if line.kg and line.is_emitted:
                lines.setdefault(line.substance, []).append(line)
        rows = [row for row in self.emissions if row.kg and SUBSTANCES[row.substance].group == NPI]
        names = {key: source.name for key, source in self.by_key.items()}
        return [{"row": row, **source_chart(lines[row.substance], names)} for row in sorted(rows, key=lambda r: -r.kg)]

    def page_of_sources(self, number: str | None) -> Page[SourceRow]:
        """Return one page of the sources. A page has fewer sources if each has many lines."""
        count = len(self.sources)
        size = MAX_ROWS_A_PAGE * count // max(len(self.result.lines) + ROWS_A_HEADING * count, 1)
        return Paginator(self.sources, max(size, 1)).get_page(number)

    def working(self, query: Mapping[str, Any]) -> dict[str, Any]:
        """Select the lines behind one figure. With no source or destination, select a substance's emissions."""
        substance, source, destination = (query.get(name) or None for name in ("substance", "source", "destination"))
        places = [destination] if destination else list(DESTINATIONS if source or not substance else EMISSIONS)
        lines = [
            line
            for line in self.result.lines
            if substance in (None, line.substance) and source in (None, line.source) and line.destination in places
        ]
        if query.get("npi"):
            lines = [line for line in lines if not line.process_dust]
        counted = [line for line in lines if source or not line.cross_checks]
        parts = [
            label(substance) if substance in SUBSTANCES else "",
            self.by_key[source].name if source in self.by_key else "",
            DESTINATIONS.get(destination or "", "").lower(),
        ]
        return {
            "first_day": self.document["period"]["start"],
            "subject": ", ".join(filter(None, parts)) or "every figure",
            "gap": None if source else self.result.gaps.get(substance or ""),
            "total_kg": fsum(line.kg for line in counted) if substance and counted else None,
            "lines": Paginator([(self.by_key[line.source], line) for line in lines], 20).get_page(query.get("page")),
        }
