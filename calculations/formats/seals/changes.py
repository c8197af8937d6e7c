"""Describes, in words, each figure that a correction has changed since the report was sealed."""

from collections.abc import Iterator, Mapping
from typing import Any

from calculations.core.destinations import DESTINATIONS
from calculations.core.result import Result
from calculations.formats.seals.figures import Figures, Place, differing
from calculations.formats.seals.verdict import Change, Value
from factors.substances import label

REFUSED = "cannot be calculated"
_IN_ORDER = ("totals", "npi_totals", "reportable", "limits", "greenhouse", "lines")


def changes(
    sealed: Figures,
    today: Figures,
    results: tuple[Result, Result],
    causes: Mapping[tuple[str, str], set[str]],
    names: Mapping[str, str],
) -> list[Change]:
    """List the main figures that differ between the sealed result and today's.

    `causes` has the corrections by source and substance. `names` has each source's name by its id.
    """
    refused = {problem.source for problem in results[1].errors}
    incomplete = {line.substance for line in results[0].lines if line.source in refused}
    titles = {item.id: (item.title, item.steps[-1].unit) for result in results for item in result.greenhouse}
    found = []
    places = differing(sealed, today)
    # A total for the NPI is shown only if it moved by itself, as it does when dust is no longer counted.
    moved = {place.item[0] for place in places if place.section in ("totals", "reportable")}
    for place in (place for place in places if place.section != "npi_totals" or place.item[0] not in moved):
        for subject, unit, source, substance in _described(place, titles, names):
            # A threshold, limit or indicator may depend on any source, so show none if any source is refused.
            lost = {"lines": source in refused, "totals": substance in incomplete}.get(place.section, bool(refused))
            found.append(
                Change(
                    place.section,
                    subject,
                    _value(place, sealed.get(place)),
                    REFUSED if lost else _value(place, today.get(place)),
                    unit,
                    _causes(causes, source, substance),
                    source,
                    substance,
                )
            )
    return sorted(found, key=lambda change: _IN_ORDER.index(change.section))


def _described(
    place: Place, titles: dict[str, tuple[str, str]], names: Mapping[str, str]
) -> Iterator[tuple[str, str, str | None, str]]:
    """The subject, unit, source and substance of a figure that is worth showing."""
    match place:
        case Place("lines", (source, substance), "kg"):
            yield f"{label(substance)} from “{names.get(source, source)}”", "kg", source, substance
        case Place("totals", (substance, destination), "kg"):
            yield f"{label(substance)}, total ({DESTINATIONS[destination].lower()})", "kg", None, substance
        case Place("npi_totals", (substance, destination), "kg"):
            yield f"{label(substance)}, for the NPI ({DESTINATIONS[destination].lower()})", "kg", None, substance
        case Place("reportable", (substance,), _):
            yield f"{label(substance)}, to be reported", "", None, substance
        case Place("limits", (limit,), "exceeded"):
            yield f"The limit “{limit}”", "", None, ""
        case Place("greenhouse", (key,), field) if field == key:
            yield *titles[key], None, ""


def _value(place: Place, value: Any) -> Value:
    if place.section == "reportable":
        return f"yes, Category {', '.join(value)}" if value else "no"
    if place.section == "limits":
        return "not checked" if value is None else "exceeded" if value else "not exceeded"
    return None if value is None else float(value)


def _causes(causes: Mapping[tuple[str, str], set[str]], source: str | None, substance: str) -> list[str]:
    """List the corrections behind one figure. A figure with none of its own, such as a limit, gets them all."""
    own = [ids for (at, key), ids in causes.items() if key == substance and source in (None, at)]
    return sorted(set().union(*(own or causes.values())))
