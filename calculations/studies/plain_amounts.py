"""A document's amounts as plain quantities, for code that reads a report and does not calculate it."""

from typing import Any

from calculations.document.monthly import ELECTRICITY, PRODUCT
from calculations.document.totals import series_in, together
from calculations.inputs.monthly import Link, Sums
from calculations.methods import all_methods


def with_totals(data: dict[str, Any]) -> dict[str, Any]:
    """Return valid document data, or a report's sections, as if each series' total had been typed where it is used.

    Every fuel series is listed in `fuels`, even if a source takes it too. An amount whose series has no months yet is
    left out. The answer has no series left in it.
    """
    found = series_in(data)
    if not (found or data.get("sources")):
        return data
    sums = {series.key: whole for series in found if (whole := series.summed({}))}
    entered = [series for series in found if series.key in sums]
    made = {series.key: sums[series.key].plain.written for series in entered if series.counts_as == PRODUCT}
    power = {
        name: together(meters).plain.written
        for name in ("bought", "used")
        if (meters := [sums[x.key] for x in entered if name in ELECTRICITY.get(x.counts_as, ())])
    }
    fuels = [{"fuel": series.fuel, "amount": sums[series.key].plain.written} for series in entered if series.fuel]
    activities = {series.key for series in found if series.counts_as != PRODUCT}
    totals = {
        "production": {**data.get("production", {}), **made},
        "electricity": {**data.get("electricity", {}), **power},
        "fuels": [*data.get("fuels", []), *fuels],
        "sources": [_plain(source, sums, activities) for source in data.get("sources", [])],
    }
    rest = {name: value for name, value in data.items() if name not in ("monthly", "series")}
    return rest | {name: value for name, value in totals.items() if value}


def links_in(source: dict[str, Any]) -> dict[str, Link]:
    """Return the series that each of a source's inputs is taken from. `activity_from` is not included."""
    names = method.monthly_inputs() if (method := all_methods().get(source["method"])) else ()
    return {name: link for name in names if (link := Link.of(source.get(name)))}


def _plain(source: dict[str, Any], sums: Sums, activities: set[str]) -> dict[str, Any]:
    if method := all_methods().get(source["method"]):
        source = method.with_activity_linked(source, activities)
    amounts = {
        name: whole.share(link.share_pct).plain.written if (whole := sums.get(link.series)) else None
        for name, link in links_in(source).items()
    }
    return {name: value for name, value in (source | amounts).items() if value is not None}
