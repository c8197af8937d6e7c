"""Putting back the stack tests, counts, tanks and control devices that a withdrawn amendment changed.

A record goes back to what it was when the amendment was opened. If another report relies on the changed record, the
record stays as it is, and the amended report is given a copy with the earlier figures.

`rows` is a report's `before_amendment`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calculations.core.differences import Difference, differences
from reporting.documents import source_as_dict
from reporting.method_lookup import facility_record
from reporting.models import ControlDevice, EquipmentCount, ProcessUnit, Report, Source, StackTest, Tank, User, Version
from reporting.services import facilities
from reporting.services.record_changes import figures_in
from reporting.services.records import delete_record
from reporting.services.tanks import save_tank

# By the name of a source's link, and then by the record's id. A process unit's entry holds its control devices.
Records = dict[str, dict[str, dict[str, Any]]]
Linked = StackTest | Tank | EquipmentCount | ProcessUnit


@dataclass(frozen=True)
class PutBack:
    """One record to put back. `record` is None if it has been deleted."""

    link: str
    pk: str
    record: Any
    wanted: dict[str, Any]
    # The periods of the other reports that rely on the record as it is now.
    kept_for: list[str]

    @property
    def subject(self) -> str:
        if self.link == "stack_test":
            return f"The stack test “{self.record or self.wanted['test']}”"
        if self.link == "tank":
            return f"The tank “{self.record or self.wanted['tank']}”"
        if self.link == "equipment":
            return f"The equipment count “{self.record or EquipmentCount(**self.wanted)}”"
        return f"The list of control devices on “{self.record or self.wanted['name']}”"

    @property
    def differences(self) -> list[Difference]:
        return differences(self.record and _figures(_values(self.record)), _figures(self.wanted))

    @property
    def outcome(self) -> str:
        if self.kept_for:
            return (
                f"{self.subject} stays as it is for {' and '.join(self.kept_for)}. "
                "This report gets a copy with the earlier figures."
            )
        return f"{self.subject} is put back." if self.record else f"{self.subject} was deleted, and is put back."


def records_of(sources: list[Source]) -> Records:
    """Collect the facility records that these sources take figures from."""
    used: dict[str, list[Any]] = {
        "stack_test": [source.stack_test for source in sources],
        "tank": [source.tank for source in sources],
        "equipment": [count for source in sources for count in source.equipment.all()],
        "process_unit": [source.process_unit for source in sources if source.use_devices],
    }
    return {link: {str(one.pk): _values(one) for one in set(records) if one} for link, records in used.items()}


def plan(report: Report, rows: dict[str, Any]) -> list[PutBack]:
    """List what withdrawing the amendment now would do to the facility's records."""
    facility = report.facility
    held: dict[str, Any] = {
        "stack_test": facility.stack_tests.prefetch_related("runs"),
        "tank": facility.tanks.all(),
        "equipment": facility.equipment_counts.all(),
        "process_unit": facility.process_units.prefetch_related("control_devices"),
    }
    present = {link: {str(record.pk): record for record in records} for link, records in held.items()}
    earlier = rows.get("records") or _sealed_records(report, rows)
    found = []
    for link, records in present.items():
        for pk, wanted in earlier.get(link, {}).items():
            record = records.get(pk)
            if record is None and link == "process_unit":  # it may have been deleted, and then made again
                record = next((unit for unit in records.values() if unit.name == wanted["name"]), None)
            if record is None:
                found.append(PutBack(link, pk, None, wanted, []))
            elif _figures(_values(record)) != _figures(wanted):
                found.append(PutBack(link, pk, record, wanted, sorted(set(_relying_on(record, report)))))
    return found


def put_back(actor: User, report: Report, items: list[PutBack], sources: list[dict[str, Any]]) -> None:
    """Carry out a plan, and point `sources`, the rows that are about to be restored, at any record that it makes."""
    for item in items:
        users = [row for row in sources if item.pk in row[item.link]]
        if item.link == "process_unit" and item.kept_for:
            _give_own_devices(item, [row["fields"] for row in users])
            continue
        save = {"stack_test": _save_test, "tank": _save_tank, "equipment": _save_count, "process_unit": _save_devices}
        saved = str(save[item.link](actor, report, item).pk)
        for row in users:
            row[item.link] = [saved if pk == item.pk else pk for pk in row[item.link]]


def _values(record: Linked) -> dict[str, Any]:
    if not isinstance(record, ProcessUnit):
        return record.written()
    devices = record.control_devices.all()
    return {
        "name": record.name,
        "control_devices": [device.written() for device in devices],
        "kinds": {device.name: device.kind for device in devices},
    }


def _figures(values: dict[str, Any]) -> dict[str, Any]:
    """Keep only the values that affect a figure. A unit's name, and its devices' kinds and order, do not."""
    if "control_devices" not in values:
        return values
    return {"devices": sorted(values["control_devices"], key=lambda device: device["name"])}


def _sealed_records(report: Report, rows: dict[str, Any]) -> Records:
    """Read the earlier records from the accepted version, for an amendment that release 0.1.0 opened."""
    sealed = {item["id"]: item for item in report.latest_version.document["sources"]} if report.latest_version else {}
    records: Records = {"stack_test": {}, "equipment": {}, "process_unit": {}}
    for row in rows["sources"]:
        fields = row["fields"]
        item = sealed[fields["key"]]
        for pk in row["stack_test"]:
            records["stack_test"][pk] = {key: item[key] for key in facility_record("stack_test").inputs if key in item}
        # The ids and the sealed rows are both in the order in which the counts were made.
        records["equipment"] |= zip(row["equipment"], item.get("equipment", []), strict=False)
        for pk in row["process_unit"] if fields["use_devices"] else []:
            devices = item.get("control_devices", [])
            fitted = devices[: len(devices) - len(fields["inputs"].get("control_devices") or [])]
            records["process_unit"][pk] = {"name": item["process_unit"], "control_devices": fitted, "kinds": {}}
    return records


def _relying_on(record: Linked, report: Report) -> Iterator[str]:
    """Give the period of each other report that uses the record as it is now, as a draft or as submitted."""
    sources = record.sources.exclude(report=report).select_related("report")
    for source in sources.filter(use_devices=True) if isinstance(record, ProcessUnit) else sources:
        version = source.report.sealed
        if version is None or _sealed_as_it_is(record, source, version):
            yield source.report.period


def _sealed_as_it_is(record: Linked, source: Source, version: Version) -> bool:
    sealed = next(item for item in version.document["sources"] if item["id"] == source.key)
    if isinstance(record, EquipmentCount):
        return record.written() in sealed.get("equipment", [])
    key = {StackTest: "runs", Tank: "tank", ProcessUnit: "control_devices"}[type(record)]
    return figures_in(sealed)[key] == figures_in(source_as_dict(source, [], []))[key]


def _save_test(actor: User, report: Report, item: PutBack) -> StackTest:
    test = item.record if item.record and not item.kept_for else StackTest(facility=report.facility)
    taken = set(report.facility.stack_tests.exclude(pk=test.pk).values_list("name", flat=True))
    values = {
        "name": facilities.free_name(item.wanted["test"], taken),
        "process_unit": item.record and item.record.process_unit,
        **{key: item.wanted.get(key, "") for key in ("flow_basis", "concentration_basis", "runs")},
    }
    return facilities.save_stack_test(actor=actor, test=test, values=values)


def _save_tank(actor: User, report: Report, item: PutBack) -> Tank:
    tank = item.record if item.record and not item.kept_for else Tank(facility=report.facility)
    taken = set(report.facility.tanks.exclude(pk=tank.pk).values_list("name", flat=True))
    inputs = {key: value for key, value in item.wanted.items() if key != "tank"}
    values = {"name": facilities.free_name(item.wanted["tank"], taken), "inputs": inputs}
    return save_tank(actor=actor, tank=tank, values=values)


def _save_count(actor: User, report: Report, item: PutBack) -> EquipmentCount:
    count = item.record if item.record and not item.kept_for else EquipmentCount(facility=report.facility)
    return facilities.save_equipment_count(actor=actor, count=count, values=item.wanted)


def _save_devices(actor: User, report: Report, item: PutBack) -> ProcessUnit:
    unit: ProcessUnit = item.record or facilities.unit_named(
        actor=actor, facility=report.facility, name=item.wanted["name"]
    )
    wanted, kinds = item.wanted["control_devices"], item.wanted["kinds"]
    fitted = {device.name: device for device in ControlDevice.objects.filter(process_unit=unit)}
    spare = [device for name, device in fitted.items() if name not in {values["name"] for values in wanted}]
    for values in wanted:
        device = fitted.get(values["name"]) or (spare.pop(0) if spare else ControlDevice(process_unit=unit))
        kind = kinds.get(values["name"], device.kind)
        facilities.save_control_device(actor=actor, device=device, values={**values, "kind": kind})
    for device in spare:
        delete_record(actor=actor, record=device)
    return unit


def _give_own_devices(item: PutBack, sources: list[dict[str, Any]]) -> None:
    """Copy the earlier devices into each source's inputs, because a unit can have only one list of devices."""
    for fields in sources:
        if fields["use_devices"]:
            devices = item.wanted["control_devices"] + (fields["inputs"].get("control_devices") or [])
            fields["inputs"] |= {"control_devices": devices} if devices else {}
            fields["use_devices"] = False
