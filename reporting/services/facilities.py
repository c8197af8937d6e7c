"""A facility and its lasting records: process units, control devices, equipment counts and stack tests."""

from typing import Any

from calculations.core import finding_kinds
from calculations.core.canonical import digest
from calculations.core.errors import Problem
from calculations.core.result import Result
from calculations.equations.control import ControlDevice as DeviceInputs
from reporting.method_lookup import facility_record, record_method, record_row
from reporting.models import ControlDevice, EquipmentCount, Facility, ProcessUnit, StackTest, StackTestRun, User
from reporting.services.calculation import calculate_source
from reporting.services.errors import Invalid, Refused, Stale
from reporting.services.records import changing, checked, delete_record, editing, in_use, write

# A test or a count is tried outside any report, so it gets a leap year that no date is too old for.
ANY_YEAR = {"format": 1, "facility": {"name": "-"}, "period": {"start": "1904-01-01", "end": "1904-12-31"}}


def trial_source(link: str, inputs: dict[str, Any]) -> dict[str, Any]:
    """Make a source around a facility record, so that the engine can check the record."""
    method, others = record_method(link), facility_record(link).trial_inputs
    return {"id": "-", "method": method.key(), "destination": method.usual_destination, **others, **inputs}


def free_name(stem: str, taken: set[str]) -> str:
    """Return `stem`, or `stem` with the first number that makes a name which is not taken.

    >>> free_name("Tank", {"Tank", "Tank (2)"})
    'Tank (3)'
    """
    names = (stem if number == 1 else f"{stem[:190]} ({number})" for number in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)


def save_facility(*, actor: User, facility: Facility, values: dict[str, Any], revision: int | None = None) -> Facility:
    with changing(actor, facility, revision):
        moved = values.get("jurisdiction", facility.jurisdiction) != facility.jurisdiction
        if moved and (facility.reports.exclude(latest_version=None).exists() or facility.site_factors.exists()):
            raise Invalid.at(
                "jurisdiction",
                "The jurisdiction cannot change, because its regulator already holds this facility's filings.",
            )
        write(facility, values)
    return facility


def save_process_unit(
    *, actor: User, unit: ProcessUnit, values: dict[str, Any], revision: int | None = None
) -> ProcessUnit:
    with changing(actor, unit, revision):
        write(unit, values)
    return unit


def unit_named(*, actor: User, facility: Facility, name: str) -> ProcessUnit:
    """Return the facility's process unit of this name, creating the unit if there is none."""
    unit = facility.process_units.filter(name=name).first()
    return unit or save_process_unit(actor=actor, unit=ProcessUnit(facility=facility), values={"name": name})


def save_control_device(
    *, actor: User, device: ControlDevice, values: dict[str, Any], revision: int | None = None
) -> ControlDevice:
    with changing(actor, device, revision):
        inputs = checked(DeviceInputs, {"name": "-", "efficiency": values.get("efficiency", device.efficiency)})
        write(device, {**values, "efficiency": inputs.get("efficiency", {})})
    return device


def save_equipment_count(
    *, actor: User, count: EquipmentCount, values: dict[str, Any], revision: int | None = None
) -> EquipmentCount:
    """Save a count. `values` has the keys of a document's equipment row, and replaces every field."""
    with changing(actor, count, revision):
        row = checked(record_row("equipment"), {key: value for key, value in values.items() if value != ""})
        trial = trial_source("equipment", {"equipment": [row]})
        if problems := calculate_source(ANY_YEAR, trial).errors:
            raise Invalid(Problem(None, p.field.removeprefix("equipment.0."), p.message) for p in problems)
        write(count, {"stream": "", "hours": "", **row})
    return count


def delete_equipment_count(*, actor: User, record: EquipmentCount, revision: int | None = None) -> None:
    with editing(actor, record):
        if sources := list(record.sources.all()):
            raise Refused(f"{in_use(record, sources)} Untick the count on that source first, or set the count to 0.")
        delete_record(actor=actor, record=record, revision=revision)


def equipment_stamp(facility: Facility) -> str:
    """Return a hash that changes whenever any of a facility's equipment counts changes."""
    return digest([(str(pk), revision) for pk, revision in facility.equipment_counts.values_list("pk", "revision")])


def replace_equipment_counts(*, actor: User, facility: Facility, rows: list[dict[str, Any]], stamp: str) -> None:
    """Make the facility's counts these rows, all or nothing. A row with an `id` updates that count."""
    with editing(actor, facility):
        if stamp != equipment_stamp(facility):
            raise Stale("Someone saved the equipment counts after you opened them.")
        unused = {str(count.pk): count for count in facility.equipment_counts.all()}
        problems = []
        for index, row in enumerate(rows):
            count = unused.pop(row.get("id", ""), None) or EquipmentCount(facility=facility)
            try:
                save_equipment_count(actor=actor, count=count, values={k: v for k, v in row.items() if k != "id"})
            except Invalid as error:
                problems += [Problem(None, f"equipment.{index}.{p.field}", p.message) for p in error.problems]
        if problems:
            raise Invalid(problems)
        for count in unused.values():
            delete_equipment_count(actor=actor, record=count)


def try_stack_test(keys: dict[str, Any]) -> Result:
    """Calculate a test's rates, as one hour's emission. `keys` are the inputs that a test adds to a source."""
    source = trial_source("stack_test", keys)
    result = calculate_source(ANY_YEAR, {key: value for key, value in source.items() if value})
    result.findings = [f for f in result.findings if f.code != finding_kinds.OUTSIDE_PERIOD.code and f.field != "hours"]
    return result


def save_stack_test(*, actor: User, test: StackTest, values: dict[str, Any], revision: int | None = None) -> StackTest:
    """Save a stack test. If `values` has `runs`, they replace the test's runs."""
    with changing(actor, test, revision):
        fields = {name: value for name, value in values.items() if name != "runs"}
        if (unit := fields.get("process_unit")) and unit.facility_id != test.facility_id:
            raise Invalid.at("process_unit", "This process unit belongs to another facility.")
        write(test, fields)
        runs = values.get("runs", test.run_inputs)
        # A molecular weight belongs to the source, which asks for it where a substance has none of its own.
        problems = try_stack_test({**test.written(), "runs": runs}).errors
        if problems := [problem for problem in problems if problem.field != "molecular_weight"]:
            raise Invalid(problems)
        test.runs.all().delete()
        StackTestRun.objects.bulk_create(
            StackTestRun(test=test, number=number, inputs=checked(record_row("stack_test"), run))
            for number, run in enumerate(runs, start=1)
        )
    return test
