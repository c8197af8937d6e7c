"""Corrects a release that two sources both count, such as a stack test added beside a template's factor."""

from dataclasses import dataclass
from typing import Any

from calculations.checks.overlaps import counted_twice
from calculations.core import finding_kinds
from calculations.core.result import Line
from calculations.engine import read_source
from calculations.models import Run
from reporting.models import Source, User
from reporting.services.calculation import current_run
from reporting.services.errors import Refused
from reporting.services.records import editing
from reporting.services.reports import save_source


@dataclass(frozen=True)
class Handover:
    """The `substances` that a source would leave to a `better` source, and the substances that it would keep."""

    better: str
    substances: list[str]
    kept: list[str]


def handovers(run: Run) -> dict[str, Handover]:
    """Find the sources that can leave their double-counted substances to a better source, and lose no others."""
    if run.outcome is None:
        return {}
    lines: dict[str, dict[str, Line]] = {}
    for line in run.outcome.lines:
        lines.setdefault(line.source, {}).setdefault(line.substance, line)
    # A source must go on counting its uncaptured share, which no measurement of the stack covers.
    leaking = {line.source for line in run.outcome.lines if line.uncaptured}
    sources = [read_source(item)[0] for item in run.document["sources"] if item["id"] in lines]
    no_data = [finding for finding in run.outcome.findings if finding.code == finding_kinds.NO_FACTOR_DATA.code]
    found: dict[str, Handover] = {}
    for source, better, shared in counted_twice(
        [s for s in sources if s and s.repeats_yearly and not s.cross_checks], lines
    ):
        kept = [key for key in lines[source.id] if key not in shared]
        if source.id not in leaking and (not kept or "substances" in source.own_fields()):
            # What has no factor stays named, so that the source goes on saying so.
            lacking = [f.substance for f in no_data if kept and f.source == source.id]
            found.setdefault(source.id, Handover(better.id, shared, kept + lacking))
    return found


def hand_over(*, actor: User, source: Source, better: str) -> None:
    """Leave substances to the better source. A source with no substances left becomes a cross-check."""
    with editing(actor, source):
        source.refresh_from_db()
        handover = handovers(current_run(source.report)).get(source.key)
        if handover is None or handover.better != better:
            raise Refused("The report has changed since you opened that page. Read the warnings again.")
        values: dict[str, Any] = {"inputs": {**source.inputs, "substances": handover.kept}}
        if not handover.kept:
            values = {"cross_checks": source.report.sources.get(key=better)}
        save_source(actor=actor, source=source, values=values)
