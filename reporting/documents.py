"""Builds a report's inventory document from the database."""

from collections.abc import Iterable, Mapping
from typing import Any

from calculations.document import Period
from calculations.document.monthly import PRODUCT
from calculations.document.totals import series_in
from calculations.tables.files import names_in
from reporting.method_lookup import method_named
from reporting.models import EquipmentCount, LicenceLimit, Report, SiteFactor, Source

FACILITY_KEYS = ("name", "abn", "anzsic", "address", "jurisdiction", "latitude", "longitude")


def document_of(report: Report) -> dict[str, Any]:
    sources = report.sources.select_related("process_unit", "stack_test", "tank", "cross_checks").prefetch_related(
        "equipment", "approved_factors", "stack_test__runs", "process_unit__control_devices"
    )
    items = [source_as_dict(source, source.equipment.all(), source.approved_factors.all()) for source in sources]
    named = {name for item in items for name in names_in(item)}
    files = {name: sha256 for name, sha256 in hashes_of(report).items() if name in named} if named else {}
    limits = [limit.written() for limit in limits_of(report)]
    return {**document_header(report), **_given({"limits": limits, "files": files}), "sources": items}


def limits_of(report: Report) -> list[LicenceLimit]:
    return list(report.facility.limits.filter(LicenceLimit.during(report.period_start, report.period_end)))


def hashes_of(report: Report) -> dict[str, str]:
    """Return the SHA-256 of each of a report's uploads, by file name."""
    return dict(report.uploads.values_list("name", "sha256"))


def linked_inputs(method: str, inputs: Mapping[str, Any]) -> tuple[str, ...]:
    """Name the inputs that are not stored on the source, because a facility record or a file supplies them.

    A source that reads its runs or counts from a file has no facility record, and stores the other inputs itself.
    """
    declared = method_named(method)
    if declared.facility_record is None:
        return ()
    return declared.typed_rows if inputs.get("file") else declared.facility_record.inputs


def products_of(report: Report) -> list[str]:
    """List the products that a report has production for, and then any others that its sources take activity from."""
    wanted = report.sources.filter(inputs__has_key="activity_from").values_list("inputs", flat=True)
    found = series_in(report.inputs)
    keys = [*report.inputs.get("production", {}), *(series.key for series in found if series.counts_as == PRODUCT)]
    keys += [key for inputs in wanted if (key := inputs["activity_from"]) not in {series.key for series in found}]
    return list(dict.fromkeys(filter(None, keys)))


def period_of(report: Report) -> Period:
    return Period(start=report.period_start, end=report.period_end)


def document_header(report: Report) -> dict[str, Any]:
    """Build the part of a document that comes before the sources: the facility, period, sections and stacks."""
    return {
        "format": 1,
        "facility": _given({key: getattr(report.facility, key) for key in FACILITY_KEYS}),
        "period": {"start": report.period_start.isoformat(), "end": report.period_end.isoformat()},
        **report.inputs,
        **_given({"release_points": [point.written() for point in report.facility.release_points.all()]}),
    }


def source_as_dict(
    source: Source, equipment: Iterable[EquipmentCount], approved: Iterable[SiteFactor]
) -> dict[str, Any]:
    """Write a source in the document's form. The source need not be saved."""
    unit = source.process_unit
    data = {
        "id": source.key,
        "name": source.name,
        "method": source.method,
        "destination": source.destination,
        "process_unit": unit and unit.name,
        "comment": source.comment,
        "cross_checks": source.cross_checks and source.cross_checks.key,
        **source.inputs,
        **(source.stack_test.written() if source.stack_test else {}),
        **(source.tank.written() if source.tank else {}),
        "equipment": [count.written() for count in equipment],
    }
    own_devices = source.inputs.get("control_devices") or []
    if unit and source.use_devices and isinstance(own_devices, list):  # anything else is left for the engine to refuse
        data["control_devices"] = [device.written() for device in unit.control_devices.all()] + own_devices
    if approved := list(approved):
        data |= approved_inputs(approved)
    return _given(data)


def approved_inputs(factors: list[SiteFactor]) -> dict[str, Any]:
    """Return the inputs that approved site-specific factors add to a source."""
    factors = sorted(factors, key=lambda factor: factor.substance)
    return _given(
        {
            "site_factors": {factor.substance: factor.value for factor in factors},
            "controlled": [factor.substance for factor in factors if factor.controlled],
            "approval": ", ".join(factor.reference for factor in factors),
        }
    )


def _given(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value not in (None, "", [], {})}
