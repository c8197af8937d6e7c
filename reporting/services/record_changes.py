"""Where the facility's stack tests, counts, tanks and control devices differ from what a version sealed."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calculations.core.differences import Difference, differences
from reporting.documents import document_of
from reporting.models import Change, Report, Source, Version
from reporting.services.tanks import tank_keys

WITHDRAWN = "had its amendment withdrawn"
# By the key that each kind of record has in a document's source.
NAMES = {"runs": "stack test", "equipment": "equipment counts", "tank": "tank", "control_devices": "control devices"}


@dataclass(frozen=True)
class RecordChange:
    """A facility record that a draft's source uses, and that differs from the record in last year's `version`."""

    source: Source
    field: str
    version: Version
    differences: list[Difference]
    # False where the record was edited while this draft was open and no amendment was, and so for this draft.
    inherited: bool

    @property
    def name(self) -> str:
        return NAMES[self.field]


def figures_in(source: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Pick out the inputs that each kind of record adds to a source, apart from a test's or a tank's name."""
    return {
        "runs": {key: source.get(key) for key in ("flow_basis", "concentration_basis", "runs")},
        "tank": {key: source.get(key) for key in tank_keys()} if "tank" in source else {},
        "equipment": {"counts": source.get("equipment", [])},
        "control_devices": {"devices": sorted(source.get("control_devices", []), key=lambda device: device["name"])},
    }


def changed_records(before: dict[str, Any], after: dict[str, Any]) -> dict[tuple[str, str], list[Difference]]:
    """Compare the facility records in two documents, by source and kind of record."""
    earlier = {source["id"]: source for source in before.get("sources", [])}
    found: dict[tuple[str, str], list[Difference]] = {}
    for source in after.get("sources", []):
        if source["id"] in earlier:
            old, new = figures_in(earlier[source["id"]]), figures_in(source)
            new["equipment"]["counts"] = _in_order_of(old["equipment"]["counts"], new["equipment"]["counts"])
            found |= {(source["id"], key): rows for key in NAMES if (rows := differences(old[key], new[key]))}
    return found


def _in_order_of(old: list[Any], new: list[Any]) -> list[Any]:
    """Reorder `new` so that each unchanged count has its position in `old`. Order changes no figure.

    >>> _in_order_of(["a", "b", "c"], ["c", "x", "a", "y"])
    ['a', 'x', 'c', 'y']
    """
    rest = list(new)
    same = [rest.pop(rest.index(row)) if row in rest else None for row in old]
    return [row or (rest.pop(0) if rest else None) for row in same] + rest


def since_last_year(report: Report, origin: Report | None, document: dict[str, Any]) -> Iterator[RecordChange]:
    """Find the draft's records that differ from `origin`'s accepted version, or else from its latest version."""
    if origin is None or origin.latest_version_id is None:
        return
    version = origin.versions.filter(decision__outcome=Report.Status.ACCEPTED).first() or origin.latest_version
    if version is None or not (changed := changed_records(version.document, document)):
        return
    withdrawal = Change.objects.filter(record_id=origin.pk, action=WITHDRAWN, at__gt=report.created_at).first()
    amending = bool(origin.amendment_reason)
    if not (withdrawal or amending):
        # Choosing another test or count for the new year changes no record, so last year's sources still agree.
        shared = changed_records(version.document, document_of(origin))
        changed = {place: rows for place, rows in changed.items() if place in shared}
    since = withdrawal.at if withdrawal else report.created_at
    sealed = {source["id"]: source for source in version.document["sources"]}
    sources = report.sources.filter(key__in={key for key, _ in changed}).select_related("stack_test", "process_unit")
    for source in sources.prefetch_related("equipment", "process_unit__control_devices"):
        for field in NAMES:
            if (rows := changed.get((source.key, field))) and _uses(source, field):
                edited = _edited_at(source, field, sealed[source.key])
                yield RecordChange(source, field, version, rows, amending or edited is None or edited < since)


def _uses(source: Source, field: str) -> bool:
    uses = {"runs": source.stack_test_id, "equipment": source.equipment.all(), "control_devices": source.use_devices}
    return bool((uses | {"tank": source.tank_id})[field])


def _edited_at(source: Source, field: str, sealed: dict[str, Any]) -> datetime.datetime | None:
    """Return the earliest of the differing records' last edits, or None if a record was only removed."""
    if field in ("runs", "tank"):
        record = source.stack_test if field == "runs" else source.tank
        return record.updated_at if record else None
    devices = source.process_unit.control_devices.all() if source.process_unit else []
    records: Any = source.equipment.all() if field == "equipment" else devices
    return min((one.updated_at for one in records if one.written() not in sealed.get(field, [])), default=None)
