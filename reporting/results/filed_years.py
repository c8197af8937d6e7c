"""Each report and imported year of some facilities, read from their stored figures in two queries."""

import datetime
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any
from uuid import UUID

from django.db.models import Exists, F, OuterRef, Q, TextField
from django.db.models.functions import Cast
from pydantic_core import from_json

from calculations import __version__
from calculations.core.destinations import EMISSIONS, FUGITIVE, POINT
from calculations.core.result import ERROR, Assessment, Result
from calculations.studies.change.years import read_year
from factors.numbers import display_apart
from reporting.models import Recalculation, Recheck, Report, Source
from reporting.models.reports import period_label
from reporting.results.periods import Period

# An imported year's destination for point and fugitive emissions together.
AIR = "air"
SUBMITTED, REOPENED, DRAFT, IMPORTED = "submitted", "reopened", "draft", "imported"
BASES = {SUBMITTED: "Submitted", REOPENED: "Submitted, and open again", DRAFT: "Draft", IMPORTED: "Imported"}

LEFT_OUT, HAS_ERRORS, MONTH_MISSING, NOT_CURRENT = "left-out", "errors", "month-missing", "not-current"
NO_SOURCES, CARRIED = "no-sources", "carried"
FAULTS = {
    LEFT_OUT: "Some inputs cannot be calculated, and are left out.",
    HAS_ERRORS: "The draft has errors.",
    MONTH_MISSING: "A month is missing.",
    NO_SOURCES: "The draft has no sources.",
    CARRIED: "Some figures are copies of last year's, and are not confirmed yet.",
    NOT_CURRENT: "The figures are not calculated yet.",
}

# Kilograms by destination, and then by substance.
Masses = dict[str, dict[str, float]]


@dataclass(slots=True)
class FiledYear:
    """One report, or one imported year. A substance that has no figure is absent from `kg`, and is never zero."""

    facility: UUID
    period: Period
    basis: str
    report: UUID | None = None
    status: str = ""
    # Whether this release corrects or questions the sealed figures.
    needs_review: bool = False
    kg: Masses = field(default_factory=dict)
    tonnes: dict[str, float] = field(default_factory=dict)
    not_estimated: dict[str, list[str]] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    exceeded: list[dict[str, str]] = field(default_factory=list)

    @property
    def label(self) -> str:
        return period_label(*self.period)

    def destinations_of(self, substance: str) -> set[str]:
        """The destinations for which a substance has a figure."""
        return {each for key, masses in self.kg.items() if substance in masses for each in spelt_out(key)}

    def kg_to(self, substance: str, destinations: Collection[str]) -> float | None:
        """A substance's mass to some destinations, or None if there is no figure that lies wholly within them."""
        found = [
            masses[substance]
            for key, masses in self.kg.items()
            if substance in masses and all(each in destinations for each in spelt_out(key))
        ]
        return sum(found) if found else None


def spelt_out(destination: str) -> tuple[str, ...]:
    return (POINT, FUGITIVE) if destination == AIR else (destination,)


def destinations_in_words(destinations: Collection[str]) -> str:
    """Name some destinations of emissions.

    >>> destinations_in_words({"air-point", "air-fugitive", "water"}), destinations_in_words({"air-point"})
    ('air and water', 'air from point sources')
    """
    names = {POINT: "air from point sources", FUGITIVE: "air from fugitive sources"}
    if POINT in destinations and FUGITIVE in destinations:
        names = {POINT: "air", FUGITIVE: ""}
    return " and ".join(filter(None, (names.get(key, key) for key in EMISSIONS if key in destinations)))


def figures_in(document: dict[str, Any], result: Result) -> dict[str, Any]:
    """Extract what `ReportFigures` keeps. The keys are fields of `FiledYear`."""
    faults = {
        LEFT_OUT: bool(result.errors),
        HAS_ERRORS: not result.errors and any(finding.level == ERROR for finding in result.findings),
        MONTH_MISSING: any(finding.code == MONTH_MISSING for finding in result.findings),
        NO_SOURCES: not document.get("sources"),
    }
    return {
        "kg": _masses(map(vars, result.totals)),
        "tonnes": read_year(document, result).tonnes,
        "not_estimated": {gap.substance: list(filter(gap.covers, EMISSIONS)) for gap in result.not_estimated},
        "faults": [code for code, applies in faults.items() if applies],
        "exceeded": [{"id": x.id, "message": _exceedance(x)} for x in result.limits if x.figures.get("exceeded")],
    }


def _exceedance(limit: Assessment) -> str:
    (actual, allowed), unit = display_apart(limit.details["actual"], limit.details["allowed"]), limit.details["unit"]
    return f"The limit “{limit.title}” allows {allowed} {unit}, and the figure is {actual} {unit}."


def _masses(totals: Iterable[dict[str, Any]]) -> Masses:
    masses: Masses = {}
    for total in totals:
        if (destination := total["destination"]) in EMISSIONS or destination == AIR:
            masses.setdefault(destination, {})[total["substance"]] = total["kg"]
    return masses


def has_current_figures() -> Q:
    """Match the reports whose stored figures are of the latest version, or of the present inputs and factors."""
    awaits_new_factors = Exists(Recalculation.objects.filter(report=OuterRef("pk"), done=False))
    of_draft = Q(latest_version=None, figures__run_id=F("run"), figures__release=__version__) & Q(~awaits_new_factors)
    return Q(figures__version=F("latest_version")) | of_draft


def has_carried_figures() -> Q:
    """Match the drafts that hold unconfirmed figures from last year. Confirming one starts no calculation."""
    in_sources = Exists(Source.objects.filter(report=OuterRef("pk")).exclude(carried=[]))
    return Q(latest_version=None) & (~Q(carried=[]) | Q(in_sources))


def filed_years(reports: Any, past_years: Any, since: datetime.date) -> list[FiledYear]:
    """Read what ends on or after a day, and any older drafts, the earliest first."""
    found = list(_reports(reports.filter(Q(period_end__gte=since) | Q(status__in=Report.EDITABLE))))
    imported = past_years.filter(period_end__gte=since).order_by()
    found += [
        FiledYear(facility, Period(start, end), IMPORTED, kg=_masses(from_json(totals)), tonnes=tonnes)
        for facility, start, end, totals, tonnes in imported.values_list(
            "facility", "period_start", "period_end", _as_text("totals"), "tonnes"
        )
    ]
    return sorted(found, key=lambda filed: filed.period)


def _as_text(name: str) -> Cast:
    """Select a JSON column as text. Parsing is the company page's main cost, and `from_json` is faster."""
    return Cast(name, TextField())


def _reports(reports: Any) -> Iterator[FiledYear]:
    doubted = Recheck.objects.filter(version=OuterRef("latest_version"), release=__version__, needs_review=True)
    rows = (
        reports.order_by()
        .annotate(is_current=has_current_figures(), is_draft=Q(latest_version=None), doubted=Exists(doubted))
        .annotate(has_carried=has_carried_figures())
        .values_list(
            *("pk", "facility", "period_start", "period_end", "status"),
            *("is_current", "is_draft", "doubted", "has_carried", _as_text("figures__figures")),
        )
    )
    for pk, facility, start, end, status, is_current, is_draft, needs_review, has_carried, text in rows:
        basis = DRAFT if is_draft else REOPENED if status in Report.EDITABLE else SUBMITTED
        figures = from_json(text) if is_current else {"faults": [NOT_CURRENT]}
        figures["faults"] += [CARRIED] * has_carried
        yield FiledYear(facility, Period(start, end), basis, pk, status, needs_review, **figures)


def counted(filed: list[FiledYear]) -> list[FiledYear]:
    """Count each day of one facility once: a submitted report comes first, then an imported year, and then a draft."""
    if all(earlier.period.end < later.period.start for earlier, later in pairwise(filed)):
        return filed
    kept: list[FiledYear] = []
    for each in sorted(filed, key=lambda each: (each.basis == DRAFT, each.basis == IMPORTED)):
        if not any(each.period.days_shared(other.period) for other in kept):
            kept.append(each)
    return sorted(kept, key=lambda each: each.period)
