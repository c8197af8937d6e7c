"""Imports an inventory document into a report. This is the reverse of `reporting.documents`."""

import re
from collections.abc import Iterator
from typing import Any

from calculations.core.errors import Problem
from calculations.document import Document, Sections
from calculations.engine import read_source
from calculations.method import Source as SourceInputs
from reporting.documents import approved_inputs, document_of, linked_inputs
from reporting.method_lookup import method_named, record_link
from reporting.models import (
    Change,
    ControlDevice,
    EquipmentCount,
    Facility,
    ProcessUnit,
    Report,
    SiteFactor,
    Source,
    StackTest,
    Tank,
    User,
)
from reporting.services import facilities
from reporting.services.calculation import preview_document
from reporting.services.errors import Invalid
from reporting.services.history import change_to
from reporting.services.limits import import_limits
from reporting.services.records import delete_record, editing, require_editable, touch_report
from reporting.services.release_points import import_release_points
from reporting.services.reports import save_report, save_source
from reporting.services.tanks import tank_described

# A document's sources, by id.
Items = dict[str, dict[str, Any]]

_LINKS = {"control_devices", "site_factors", "cross_checks"}


def import_document(*, actor: User, report: Report, data: Any) -> None:
    """Make a draft match a document, all or nothing. Records that already match are not touched.

    The facility's own details are not changed. Its tests, counts, tanks and devices are reused where they match, and
    added to where they do not: a record that another source uses is never rewritten.
    """
    with editing(actor, report):
        require_editable(report)
        if problems := preview_document(report, data).errors:
            # A draft may wait for its production or a file. That stops no other change.
            known = preview_document(report, document_of(report)).errors
            if problems := [problem for problem in problems if problem not in known]:
                raise Invalid(problems)
        if data.get("sources") is None:
            raise Invalid.at("sources", "The document has no sources. To remove every source, give an empty list.")
        document = Document.model_validate(data)
        whole = document.written()
        period = {"period_start": document.period.start, "period_end": document.period.end}
        save_report(actor=actor, report=report, values={**period, **{n: whole.get(n) for n in Sections.model_fields}})
        import_limits(actor=actor, report=report, wanted=whole.get("limits") or [])
        import_release_points(actor=actor, facility=report.facility, wanted=whole.get("release_points") or [])
        wanted = [source.written() for item in document.sources if (source := read_source(item)[0])]
        _replace_sources(actor, report, wanted)


def _replace_sources(actor: User, report: Report, wanted: list[dict[str, Any]]) -> None:
    sources = {source.key: source for source in report.sources.all()}
    held = {item["id"]: item for item in document_of(report)["sources"]}
    by_id = {item["id"]: item for item in wanted}
    for source in sources.values():
        if source.cross_checks and by_id.get(source.key, {}).get("cross_checks") != source.cross_checks.key:
            save_source(actor=actor, source=source, values={"cross_checks": None}, calculate=False)
    for key in sources.keys() - by_id.keys():
        delete_record(actor=actor, record=sources.pop(key))
    plain = {n: item for n, item in enumerate(wanted, start=1) if item["id"] not in sources and not _has_links(item)}
    applying = _applying_devices(report, wanted)
    sources |= _add_plain_sources(actor, report, plain, applying)
    held |= {item["id"]: item for item in plain.values()}
    changed = [item for item in wanted if item != held.get(item["id"])]
    for item in sorted(changed, key=lambda item: "cross_checks" in item):
        source = sources.setdefault(item["id"], Source(report=report, use_devices=item["id"] in applying))
        try:
            values = _values(actor, source, item, by_id)
            values["cross_checks"] = sources.get(item.get("cross_checks", ""))
            save_source(actor=actor, source=source, values=values, calculate=False)
        except Invalid as error:
            raise Invalid(Problem(item["id"], p.field, p.message) for p in error.problems) from None
    for position, item in enumerate(wanted, start=1):
        if sources[item["id"]].position != position:
            Source.objects.filter(pk=sources[item["id"]].pk).update(position=position)


def _has_links(item: dict[str, Any]) -> bool:
    return bool(_LINKS & item.keys() or _linked(item))


def _applying_devices(report: Report, wanted: list[dict[str, Any]]) -> set[str]:
    """Return the ids of the sources that start with `use_devices`, if they are new.

    An import must give the document's own figures. So a method's default holds only on a process unit that has no
    control devices, either at the facility or in the document.
    """
    fitted = ControlDevice.objects.filter(process_unit__facility=report.facility_id)
    with_devices = {*fitted.values_list("process_unit__name", flat=True)}
    with_devices |= {item["process_unit"] for item in wanted if item.get("control_devices") and "process_unit" in item}
    return {
        item["id"]
        for item in wanted
        if method_named(item["method"]).applies_unit_devices and item.get("process_unit") not in with_devices
    }


def _add_plain_sources(
    actor: User, report: Report, items: dict[int, dict[str, Any]], applying: set[str]
) -> dict[str, Source]:
    """Add new sources that link to no record in bulk, since thousands of saves would hold the lock for minutes."""
    names = dict.fromkeys(item["process_unit"] for item in items.values() if "process_unit" in item)
    units = {name: facilities.unit_named(actor=actor, facility=report.facility, name=name) for name in names}
    added = [
        Source(
            report=report,
            position=position,
            process_unit=units.get(item.get("process_unit")),
            use_devices=item["id"] in applying,
            **_own_values(item),
        )
        for position, item in items.items()
    ]
    Source.objects.bulk_create(added, batch_size=500)
    changes = (change_to(actor, source, "created", None, source.own_snapshot()) for source in added)
    Change.objects.bulk_create(changes, batch_size=500)
    if added:
        touch_report(report)
    return {source.key: source for source in added}


def _own_values(item: dict[str, Any]) -> dict[str, Any]:
    elsewhere = {*SourceInputs.common_fields(), *linked_inputs(item["method"], item)}
    return {
        "key": item["id"],
        **{name: item.get(name, "") for name in ("name", "method", "destination", "comment")},
        "inputs": {key: value for key, value in item.items() if key not in elsewhere},
    }


def _values(actor: User, source: Source, item: dict[str, Any], wanted: Items) -> dict[str, Any]:
    facility = source.report.facility
    own = _own_values(item)
    inputs = own["inputs"]
    name = item.get("process_unit")
    unit = facilities.unit_named(actor=actor, facility=facility, name=name) if name else None
    return {
        **own,
        "approved_factors": _take_approved(facility, inputs),
        "process_unit": unit,
        "use_devices": method_named(item["method"]).takes_devices and _take_devices(actor, source, unit, inputs),
        "stack_test": _test(actor, source, item, unit, wanted) if item.get("runs") else None,
        "tank": _tank(actor, source, item),
        "equipment": list(_counts(actor, facility, source, item.get("equipment", []))),
    }


def _tank(actor: User, source: Source, item: dict[str, Any]) -> Tank | None:
    if record_link(item["method"]) != "tank":
        return None
    return tank_described(actor=actor, source=source, inputs=item, default_name=item.get("name", item["id"]))


def _take_approved(facility: Facility, inputs: dict[str, Any]) -> list[SiteFactor]:
    """Remove site-specific factors from `inputs` if they match approved factors exactly, and return those."""
    if "site_factors" not in inputs:
        return []
    references = inputs.get("approval", "").split(", ")
    factors = [factor for factor in SiteFactor.usable_at(facility) if factor.reference in references]
    stated = {key: inputs[key] for key in ("site_factors", "controlled", "approval") if key in inputs}
    if stated != approved_inputs(factors):
        return []
    for key in stated:
        del inputs[key]
    return factors


def _take_devices(actor: User, source: Source, unit: ProcessUnit | None, inputs: dict[str, Any]) -> bool:
    """Remove a source's first devices from `inputs` if they are its unit's devices. Return `use_devices`."""
    devices = [{"efficiency": {}, **device} for device in inputs.get("control_devices", [])]
    fitted = list(unit.control_devices.all()) if unit else []
    if unit is None or not devices:
        return source.use_devices and not fitted
    if not unit.sources.filter(use_devices=True).exclude(pk=source.pk).exists():
        names = [device.name for device in fitted]
        applied = source.use_devices and source.process_unit == unit
        if not fitted or (applied and names == [device["name"] for device in devices[: len(names)]]):
            fitted += [ControlDevice(process_unit=unit) for _ in devices[len(fitted) :]]
            for device, values in zip(fitted, devices, strict=True):
                facilities.save_control_device(actor=actor, device=device, values=values)
    if not fitted or devices[: len(fitted)] != [device.written() for device in fitted]:
        return False
    if rest := inputs.pop("control_devices")[len(fitted) :]:
        inputs["control_devices"] = rest
    return True


def _test(actor: User, source: Source, item: dict[str, Any], unit: ProcessUnit | None, wanted: Items) -> StackTest:
    """Return the source's stack test: a test that matches, or its own test corrected, or else a new test."""
    facility, keys, own = source.report.facility, _linked(item), source.stack_test
    name = keys.get("test")
    if own and name and not re.fullmatch(rf"{re.escape(name)}( \(\d+\))?", own.name):
        own = None  # another name is another test, and the first one is kept
    for test in (own, facility.stack_tests.filter(name=name or "").first()):
        if test and test.written() == {**keys, "test": test.name}:
            return test
    values = {key: keys.get(key, "") for key in ("flow_basis", "concentration_basis", "runs")}
    if own and all(
        user.report_id == source.report_id and _linked(wanted[user.key]) == keys for user in own.sources.all()
    ):
        return facilities.save_stack_test(actor=actor, test=own, values=values)
    taken, stem = set(facility.stack_tests.values_list("name", flat=True)), name or item.get("name", item["id"])
    values |= {"name": facilities.free_name(stem, taken), "process_unit": unit}
    return facilities.save_stack_test(actor=actor, test=StackTest(facility=facility), values=values)


def _linked(item: dict[str, Any]) -> dict[str, Any]:
    return {key: item[key] for key in linked_inputs(item["method"], item) if key in item}


def _counts(actor: User, facility: Facility, source: Source, rows: list[dict[str, Any]]) -> Iterator[EquipmentCount]:
    own = [] if source._state.adding else list(source.equipment.all())
    # A count that another source of this report has is that source's equipment, however alike it is.
    free = [*own, *facility.equipment_counts.exclude(sources__report=source.report)] if rows else []
    unmatched = []
    for row in rows:
        if match := next((count for count in free if count.written() == row), None):
            free.remove(match)
            yield match
        else:
            unmatched.append(row)
    spare = [count for count in own if count in free and count.sources.count() == 1]
    for row in unmatched:
        count = spare.pop(0) if spare else EquipmentCount(facility=facility)
        yield facilities.save_equipment_count(actor=actor, count=count, values=row)
