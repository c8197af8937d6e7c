"""Saves, imports and deletes a facility's stacks and outfalls."""

from typing import Any

from calculations.document.release_points import ReleasePoint as PointInputs
from reporting.models import Facility, ReleasePoint, Source, User
from reporting.services.errors import Invalid, Refused
from reporting.services.records import changing, checked, delete_record, editing, free_key, in_use, write

_KEPT_APART = ("id", "name")


def save_release_point(
    *, actor: User, point: ReleasePoint, values: dict[str, Any], revision: int | None = None
) -> ReleasePoint:
    """Save a stack or an outfall. A new one gets its key from its name, unless `values` has one."""
    with changing(actor, point, revision):
        if not isinstance(inputs := values.get("inputs", point.inputs), dict):
            raise Invalid.at("inputs", "Give the release point as a set of keys, such as height and diameter.")
        inputs = {k: v for k, v in checked(PointInputs, {**inputs, "id": "-"}).items() if k not in _KEPT_APART}
        others, name = point.facility.release_points.exclude(pk=point.pk), values.get("name", point.name)
        key = point.key or values.get("key") or free_key(others, name, "point")
        if (values.get("key") or key) != key:
            raise Invalid.at("key", "Sources name a release point by its key, so the key cannot change.")
        if "key" not in values and name != point.name and others.filter(name=name).exists():
            raise Invalid.at("name", "This name is already in use here. Choose another.")
        write(point, {**values, "key": key, "inputs": inputs})
    return point


def sources_at(point: ReleasePoint) -> list[Source]:
    """List the sources of every report that leave by this release point."""
    sources = Source.objects.filter(report__facility=point.facility_id, inputs__has_key="released_at")
    return [source for source in sources.select_related("report") if point.key in source.inputs["released_at"]]


def delete_release_point(*, actor: User, record: ReleasePoint, revision: int | None = None) -> None:
    with editing(actor, record):
        if sources := sources_at(record):
            raise Refused(in_use(record, sources))
        delete_record(actor=actor, record=record, revision=revision)


def import_release_points(*, actor: User, facility: Facility, wanted: list[dict[str, Any]]) -> None:
    """Add or correct the facility's release points from a document. Remove none, because other years may need it."""
    held = {point.key: point for point in facility.release_points.all()}
    for item in wanted:
        values = {"key": item["id"], "name": item.get("name", item["id"]), "inputs": item}
        save_release_point(actor=actor, point=held.get(item["id"]) or ReleasePoint(facility=facility), values=values)
