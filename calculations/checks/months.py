"""Checks of the monthly sheet: missing months, months that are far from their neighbours, and unused series."""

from collections.abc import Iterator, Mapping, Sequence
from math import fsum

from calculations.core.findings import register
from calculations.core.months import month_name, months_named
from calculations.core.result import NOTE, WARNING, Finding, Line
from calculations.document import Document
from calculations.document.monthly import ACTIVITY, MonthlySeries
from calculations.inputs.monthly import series_of
from calculations.inputs.types import SHARES_WITHIN_PCT
from calculations.method import Source
from calculations.npi.fuel_series import FUEL_ENTERED_TWICE
from calculations.tables.faults import some
from factors.numbers import display
from factors.substances import label

FAR_TIMES, NEIGHBOURS = 3, 4

MONTH_MISSING = register(
    "month-missing",
    WARNING,
    "A [monthly series](months.md) has no figure for a month of the period. The totals then leave that month out.",
    weight=4,
    summary="a month with no figure",
)
MONTH_FAR = register(
    "month-far-from-neighbours",
    WARNING,
    f"A month's figure for each day is over {FAR_TIMES} times, or under a third of, that of the months around it.",
)
SERIES_NOT_USED = register(
    "series-not-used", NOTE, "No source takes a monthly series of water, hours or another activity."
)


def monthly_findings(document: Document, sources: Sequence[Source]) -> Iterator[Finding]:
    """Check the series that count towards a figure. Series that lack the same months share one warning."""
    taken = {series_of(getattr(source, name)) for source in sources for name in source.monthly_inputs()}
    lacking: dict[tuple[str, ...], list[MonthlySeries]] = {}
    for series in document.all_series:
        field = f"monthly.{series.key}"
        if series.counts_as == ACTIVITY and series.key not in taken:
            message = f"No source takes the monthly series {series.name}, so it is in no figure."
            yield SERIES_NOT_USED.finding(None, message, field)
            continue
        if missing := tuple(month for month in document.period.months if month not in series.months):
            lacking.setdefault(missing, []).append(series)
        if far := far_months(series, document.period.months):
            figures = some([f"{month_name(month)} ({series.months[month]})" for month in far])
            message = (
                f"{series.name} is far from the months around it in {figures}. Check the figure and its unit, or "
                "explain what happened, such as a shutdown."
            )
            yield MONTH_FAR.finding(None, message, field)
    for missing, alike in lacking.items():
        message = (
            f"There is no figure for {months_named(missing)} in {some([series.name for series in alike])}, so the "
            "totals leave that out. Enter each month, with 0 if there was none, or explain why it is missing."
        )
        yield MONTH_MISSING.finding(None, message, f"monthly.{alike[0].key}")


def fuel_taken_twice(document: Document, sources: Sequence[Source], lines: Sequence[Line]) -> Iterator[Finding]:
    """Warn if the sources that estimate one substance together take more than all of a fuel's series."""
    fuels = {series.key: series.name for series in document.all_series if series.fuel}
    links = {source.id: link for source in sources if (link := source.link) and link.series in fuels}
    takers: dict[tuple[str, str], set[str]] = {}
    for line in (line for line in lines if line.source in links and line.is_emitted and not line.is_sum_of_named_vocs):
        takers.setdefault((links[line.source].series, line.substance), set()).add(line.source)
    twice: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for (key, substance), ids in takers.items():
        if fsum(links[each].share_pct for each in ids) > 100 + SHARES_WITHIN_PCT:
            twice.setdefault((key, tuple(sorted(ids))), []).append(label(substance))
    names = {source.id: f"“{source.name or source.id}”" for source in sources}
    for (key, ids_), substances in twice.items():
        share = display(fsum(links[each].share_pct for each in ids_))
        message = (
            f"{some([names[each] for each in ids_])} together take {share} % of {fuels[key]}, and each estimates "
            f"{some(substances, 4)}, so that is counted twice. If they are separate equipment, give each its own "
            "share. Otherwise estimate each substance on one of them only, with “Only these substances”."
        )
        yield FUEL_ENTERED_TWICE.finding(ids_[0], message, "substances")


def far_months(series: MonthlySeries, days: Mapping[str, int]) -> list[str]:
    """List the months whose daily rate is far above, or far below, that of most of the four nearest months.

    Two of four is not most, so a lasting change, such as a plant that starts in January, is not questioned. One of
    those months must be next to it, so a steady rise is not questioned either.
    """
    if series.unit is None:
        return []
    months = [month for month in days if month in series.months]
    rates = [series.months[month].to(series.unit.symbol) / days[month] for month in months]
    return [month for place, month in enumerate(months) if _is_far(rates, place)]


def _is_far(rates: list[float], place: int) -> bool:
    nearest = sorted(range(len(rates)), key=lambda other: abs(other - place))[1 : NEIGHBOURS + 1]
    below = [other for other in nearest if rates[place] > FAR_TIMES * rates[other]]
    above = [other for other in nearest if FAR_TIMES * rates[place] < rates[other]]
    apart = max(below, above, key=len)
    return len(nearest) > 1 and 2 * len(apart) > len(nearest) and bool({place - 1, place + 1}.intersection(apart))
