"""The PDF of record. Every word reaches the template as data, so users' text is never read as markup."""

import json
from itertools import groupby
from pathlib import Path
from typing import Any

import typst
from django.utils import dateparse

from calculations.core.destinations import DESTINATIONS, EMISSIONS
from calculations.core.result import ERROR, NOT_ESTIMATED, TECHNIQUES, WARNING, Assessment, Step, Total
from factors.numbers import display, display_apart
from factors.substances import SUBSTANCES, label
from factors.units import typeset
from reporting.exports.filing import Filing
from reporting.exports.transcription import technique_codes
from reporting.results.limits import records_of, verdict_of
from reporting.results.presenting import SECTIONS, SubstanceRow, section_of

TEMPLATE = Path(__file__).with_name("report.typ")

# Only a draft can have these.
_OPEN = {ERROR: "An error, which must be corrected before submission.", WARNING: "Not yet explained."}


def report_pdf(filing: Filing) -> bytes:
    # Dated by its certification, and set in the bundled fonts only, a sealed version gives the same bytes every time.
    at = dateparse.parse_datetime(filing.details["certification"]["at"]) if filing.seal else None
    data = {**_data(filing), "date": at and [at.year, at.month, at.day]}
    return bytes(typst.compile(str(TEMPLATE), sys_inputs={"data": json.dumps(data)}, ignore_system_fonts=True))


def _reported(total: Total | None) -> list[str] | None:
    return [display(total.kg, 2), display(total.kg), technique_codes(total.techniques)] if total else None


def _official(key: str) -> str:
    """Give a substance's name for the NPI, with its id if that is known."""
    substance = SUBSTANCES[key]
    return f"{substance.filing_name}, NPI\u00a0{substance.npi_id}" if substance.npi_id else substance.filing_name


def _emissions(row: SubstanceRow) -> list[Any]:
    """Give a substance's name and cells. A substance that is not estimated at all has one text for all its cells."""
    if row.gap and not row.has_figure:
        return [_official(row.substance), NOT_ESTIMATED]
    cells = [_reported(total) or (NOT_ESTIMATED if marked else None) for total, marked in row.marked_cells]
    return [_official(row.substance) + (" (partial)" if row.gap else ""), cells]


def _steps(steps: list[Step]) -> list[list[str]]:
    return [
        [
            step.title + (" (default)" if step.kind == "default" else ""),
            step.equation,
            step.working if step.kind == "note" else typeset(step.working),
            step.citation,
            typeset(step.outcome),
        ]
        for step in steps
    ]


def _limit(limit: Assessment) -> list[str]:
    title = limit.title + (f" ({terms})" if (terms := limit.details.get("terms")) else "")
    if "actual" not in limit.details:
        return [title, "", "", verdict_of(limit)]
    numbers = display_apart(limit.details["actual"], limit.details["allowed"])
    figures = [f"{number} {typeset(limit.details['unit'])}" for number in numbers]
    return [title, *figures, verdict_of(limit)]


def _limit_records(filing: Filing) -> list[dict[str, Any]]:
    return [
        {
            **record,
            "heading": f"{limit.title}: {filing.source_name(record['source'])}",
            "unit": typeset(limit.details["unit"]),
            "allowed": display(limit.details["allowed"]),
            "summary": typeset(record["summary"]),
        }
        for limit, record in records_of(filing.result)
    ]


def _data(filing: Filing) -> dict[str, Any]:
    result, shown, name = filing.result, filing.shown, filing.source_name
    return {
        "title": f"Emission report {filing.period}",
        "facility": filing.document["facility"]["name"],
        "state": filing.state,
        "seal": filing.seal,
        "particulars": filing.particulars,
        "certification": filing.certification,
        "destinations": list(EMISSIONS.values()),
        "techniques": "; ".join(f"{code} {words.lower()}" for code, words in enumerate(TECHNIQUES.values(), start=1)),
        "emissions": [_emissions(row) for row in shown.npi_emissions],
        "not_estimated": [[label(gap.substance), gap.statement] for gap in shown.not_estimated],
        "transfers": [[_official(t.substance), DESTINATIONS[t.destination], _reported(t)] for t in shown.npi_transfers],
        "others": [
            [section, [[label(t.substance), DESTINATIONS[t.destination], display(t.kg)] for t in totals]]
            for section in SECTIONS[1:]
            if (totals := [t for t in shown.not_for_npi if section_of(t.substance, due=False) == section])
        ],
        "thresholds": [
            [
                t.category,
                t.subject,
                f"{t.shown[0]} {t.unit}" if t.stated else "None given",
                f"{t.shown[1]} {t.unit}",
                "Yes" if t.tripped else "No",
            ]
            for t in result.thresholds
        ],
        "release_points": [
            [shown.point_names[key], "; ".join(f"{label(x.substance)} {display(x.kg, 3)} kg" for x in releases)]
            for key, releases in groupby(result.release_points, lambda release: release.id)
        ],
        "greenhouse": [[item.title, typeset(item.steps[-1].outcome)] for item in result.greenhouse],
        "limits": [_limit(limit) for limit in result.limits],
        "limit_records": _limit_records(filing),
        "assessment_working": [
            [title, "", _steps(item.steps)]
            for title, item in filing.shown.assessments
            if item not in result.control_options
        ],
        "warnings": [
            [name(check["source"]), check["message"], check["explanation"] or _OPEN[check["level"]]]
            for check in filing.details["checks"]
            if check["level"] in _OPEN
        ],
        "cited_factors": [
            [name(cited.source), label(cited.substance), typeset(cited.factor), cited.citation]
            for cited in shown.cited_factors
        ],
        "files": [[name(file["source"]), file["name"], file["sha256"]] for file in filing.details["files"]],
        "sources": [
            {
                "name": row.name,
                "about": f"{row.method}. {DESTINATIONS[row.inputs['destination']]}."
                + (
                    f" A cross-check of “{name(checked)}”, not in the totals."
                    if (checked := row.inputs.get("cross_checks"))
                    else ""
                ),
                "comment": row.inputs.get("comment", ""),
                "notes": [finding.message for finding in row.findings if finding.level != WARNING],
                "lines": [[line.label, f"{display(line.kg)} kg", _steps(line.steps)] for line in row.lines],
            }
            for row in shown.sources
        ],
        "threshold_working": [
            [f"Category {t.category}: {t.subject}", f"{display(t.amount)} {t.unit}", _steps(t.steps)]
            for t in result.thresholds
            if t.tripped
        ],
    }
