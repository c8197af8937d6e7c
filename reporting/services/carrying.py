"""Starts next year's report as a copy, and tracks the figures that are still last year's."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calculations.core.differences import Difference, differences
from calculations.document import Sections
from calculations.document.totals import series_in
from calculations.industries import product_name
from calculations.inputs.field_types import FieldType, is_marked
from calculations.methods import all_methods
from calculations.studies.plain_amounts import links_in
from calculations.tables.files import names_in
from factors.models import StoredFactor
from factors.substances import label
from reporting.documents import document_of
from reporting.models import Attachment, Report, Source, Upload, User
from reporting.results.comparing import factor_changes
from reporting.services.errors import Refused
from reporting.services.history import record_change
from reporting.services.record_changes import RecordChange, since_last_year
from reporting.services.records import editing, reload, require_editable
from reporting.services.reports import save_report, save_source, value_at

_OF_ONE_YEAR = ("monthly", "opacity", "control_studies")


@dataclass(frozen=True)
class Carried:
    """A figure copied from last year. `source` is None for a figure of the whole report, such as production."""

    source: Source | None
    path: str
    value: Any

    @property
    def id(self) -> str:
        return f"{self.source.key}:{self.path}" if self.source else self.path

    @property
    def label(self) -> str:
        """Return the label that the figure has on its form."""
        section, _, key = self.path.partition(".")
        if self.source is None and section == "production":
            return f"{product_name(key).capitalize()} produced"
        if self.source is None and section == "not_estimated":
            return f"Reason why {label(key)} is not estimated"
        model: Any = all_methods()[self.source.method] if self.source else Sections
        for name in self.path.split("."):
            info = model.model_fields[name]
            model = FieldType.of(info).model
        return str(info.title)

    @property
    def summary(self) -> str:
        if isinstance(self.value, dict):
            return ", ".join(f"{label(key)} {amount}" for key, amount in self.value.items())
        if not isinstance(self.value, list):
            return str(self.value)
        rows = [", ".join(str(leaf["after"]) for leaf in differences(None, row)) for row in self.value[:3]]
        return "; ".join(rows) + (f"; and {len(self.value) - 3} more" if self.value[3:] else "")


def copy_report(*, actor: User, report: Report) -> Report:
    """Start the following reporting year. Single events, monthly figures, opacity and studies are left behind."""
    facility, start = report.facility, report.period_end + datetime.timedelta(days=1)
    with editing(actor, report):
        reload(report, None)
        end = facility.year_holding(start)[1]
        if existing := facility.reports.filter(period_start__lte=end, period_end__gte=start).first():
            raise Refused(f"There is already a report for {existing.period}.")
        sections = {name: value for name, value in report.inputs.items() if name not in _OF_ONE_YEAR}
        sections["series"] = _series_described(report)
        values = {"period_start": start, "period_end": end, **sections}
        copy = save_report(actor=actor, report=Report(facility=facility, copied_from=report), values=values)
        copy.carried = [
            path
            for section, value in copy.inputs.items()
            for path in ([f"{section}.{key}" for key in value] if isinstance(value, dict) else [section])
            if not _is_carried_forward(path)
        ]
        copy.save(update_fields=["carried"])
        copies: dict[Any, Source] = {}
        for source in sorted(report.sources.all(), key=lambda source: source.cross_checks_id is not None):
            if all_methods()[source.method].repeats_yearly and source.cross_checks_id in (None, *copies):
                copies[source.pk] = _copy_source(actor, source, copy, copies.get(source.cross_checks_id))
    copy.refresh_from_db()
    return copy


def _series_described(report: Report) -> dict[str, Any]:
    """Describe each monthly series in full, so that next year's sheet has its column before it has a figure."""
    return {
        series.key: {"name": series.name, "counts_as": series.counts_as, "position": position}
        | ({"unit": series.unit.symbol} if series.unit else {})
        for position, series in enumerate(series_in(report.inputs), start=1)
    }


def _is_carried_forward(path: str) -> bool:
    """Whether an input of the whole report, such as `electricity.grid`, is kept next year without asking."""
    section, _, key = path.partition(".")
    info = Sections.model_fields[section]
    group = FieldType.of(info).model
    return is_marked(group.model_fields.get(key, info) if group else info, "carried-forward")


def _copy_source(actor: User, source: Source, report: Report, checks: Source | None) -> Source:
    names = ("key", "name", "method", "destination", "process_unit", "use_devices", "stack_test", "comment", "inputs")
    values = {name: getattr(source, name) for name in (*names, "tank")}
    values |= {"equipment": source.equipment.all(), "approved_factors": source.approved_factors.all()}
    copy = save_source(
        actor=actor, source=Source(report=report), values={**values, "cross_checks": checks}, calculate=False
    )
    method = all_methods()[source.method]
    lasting = [*method.carried_forward(), *links_in({"method": source.method, **source.inputs})]
    if method.facility_record:  # a test's runs and a count outlive the year, as the facility's records do
        for upload in source.report.uploads.filter(name__in=names_in(source.inputs)):
            kept = {name: getattr(upload, name) for name in ("sha256", "size", "outline")}
            Upload.objects.get_or_create(report=report, name=upload.name, defaults=kept)
    else:
        lasting.append("file")  # this year's must be uploaded, so there is nothing to confirm
    copy.carried, copy.position = [key for key in copy.inputs if key not in lasting], source.position
    copy.save(update_fields=["carried", "position"])
    if source.stack_test_id or "approval" in source.inputs:  # a test report or an approval is still valid
        for file in source.attachments.all():
            Attachment.objects.create(source=copy, name=file.name, sha256=file.sha256, size=file.size)
    return copy


def unconfirmed(report: Report) -> Iterator[Carried]:
    yield from (Carried(None, path, value_at(report.inputs, path)) for path in report.carried)
    for source in report.sources.exclude(carried=[]):
        yield from (Carried(source, key, source.inputs[key]) for key in source.carried)


def factors_changed(report: Report) -> list[Difference]:
    """List the factors of last year's report that have changed since."""
    origin = report.copied_from
    record = origin and (origin.latest_version or origin.run)
    used = record.used_factors if record else []
    return factor_changes(used, StoredFactor.objects.library({factor.path for factor in used}))


def records_changed(report: Report) -> list[RecordChange]:
    """List the facility records of a draft that differ from those in the report it was copied from."""
    return list(since_last_year(report, report.copied_from, document_of(report))) if report.editable else []


def confirm_carried(*, actor: User, report: Report, ids: list[str]) -> None:
    """Record that the chosen figures from last year are also right for this year."""
    with editing(actor, report):
        reload(report, None)
        require_editable(report)
        for item in list(unconfirmed(report)):
            if item.id in ids:
                record = item.source or report
                record.carried = [path for path in record.carried if path != item.path]
                record.save(update_fields=["carried"])
                record_change(actor, record, "had last year's figure confirmed", None, {item.path: item.value})
