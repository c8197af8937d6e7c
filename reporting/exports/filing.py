"""What every export is made from: a sealed version, or a draft that is marked as one."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils import dateformat, dateparse, timezone
from django.utils.text import slugify

from calculations.core.result import Result
from calculations.industries import product_name
from calculations.industries.anzsic import anzsic_label
from calculations.studies.plain_amounts import with_totals
from factors.library import Factor
from factors.units import parse_quantity
from reporting.models import Report, Version
from reporting.results.comparing import factor_changes, input_changes, total_changes
from reporting.results.presenting import Presented
from reporting.services.errors import Refused
from reporting.services.submission import draft_of


@dataclass(frozen=True)
class Filing:
    period: str
    document: dict[str, Any]
    result: Result
    factors: list[Factor]
    details: dict[str, Any]
    seal: str = ""

    @classmethod
    def sealed(cls, version: Version) -> "Filing":
        return cls(
            version.report.period, version.document, version.result, version.used_factors, version.filing, version.seal
        )

    @classmethod
    def current(cls, report: Report) -> "Filing":
        if report.sealed:
            return cls.sealed(report.sealed)
        draft = draft_of(report)
        if draft.run.outcome is None or draft.run.outcome.errors:
            raise Refused("The report has no complete result yet. Wait for its calculation, or correct its errors.")
        return cls(report.period, draft.run.document, draft.run.outcome, draft.run.used_factors, draft.filing)

    @cached_property
    def shown(self) -> Presented:
        return Presented(self.document, self.result)

    @property
    def state(self) -> str:
        return f"Version {self.details['version']}" if self.seal else "Draft, not submitted"

    @property
    def file_stem(self) -> str:
        version = f"v{self.details['version']}" if self.seal else "draft"
        return slugify(f"{self.document['facility']['name'][:60]} {self.period.replace('–', '-')} {version}")

    @property
    def particulars(self) -> list[tuple[str, str]]:
        facility, period = self.document["facility"], self.document["period"]
        made = with_totals(self.document).get("production", {})
        rows = [
            ("Facility", facility["name"]),
            ("Organisation", self.details["organisation"]),
            ("ABN", facility.get("abn")),
            ("ANZSIC class", anzsic_label(facility.get("anzsic") or "")),
            ("Address", facility.get("address")),
            ("Coordinates", ", ".join(str(facility[key]) for key in ("latitude", "longitude") if key in facility)),
            ("Jurisdiction", facility.get("jurisdiction")),
            ("Period", f"{period['start']} to {period['end']}"),
            (
                "Production",
                "; ".join(f"{parse_quantity(mass)} of {product_name(product)}" for product, mass in made.items()),
            ),
            ("Filing", self.state),
            ("Reason for amendment", self.details["amendment_reason"]),
        ]
        return [(name, value) for name, value in rows if value]

    @property
    def certification(self) -> list[tuple[str, str]]:
        if not self.seal:
            return [("Certified", "No. This is a draft.")]
        signed = self.details["certification"]
        at = dateformat.format(timezone.localtime(dateparse.parse_datetime(signed["at"])), "j F Y, H:i T")
        name = signed["name"] if signed["name"] == signed["account"] else f"{signed['name']} ({signed['account']})"
        return [
            ("Statement", signed["statement"]),
            ("Certified by", name),
            ("Certified on", at),
            ("Seal (SHA-256)", self.seal),
        ]

    def source_name(self, key: str | None) -> str:
        return self.shown.by_key[key].name if key in self.shown.by_key else "The report"

    def changes_to(self, after: "Filing") -> dict[str, Any]:
        return {
            "inputs": input_changes(self.document, after.document),
            "totals": sorted(total_changes(self.result, after.result), key=lambda change: not change.changed),
            "factors": factor_changes(self.factors, after.factors),
        }
