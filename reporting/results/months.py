"""A result's months, arranged for reading: year to date, the rolling twelve months, and each source's part."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculations.core.months import BASES, DAYS, month_name
from calculations.core.result import Month, Result
from calculations.document import Period
from calculations.document.monthly import COUNTS_AS
from calculations.document.totals import series_in
from calculations.studies.months import by_month
from factors.substances import NPI, SUBSTANCES, label

CHART_WIDTH, CHART_HEIGHT = 732, 150


def months_of(document: dict[str, Any], result: Result) -> list[Month]:
    """Return a result's months. Release 0.1.0 sealed none, so its figures are spread by days."""
    return result.months or by_month(result.lines, Period.model_validate(document["period"]).months)


def sheet_of(document: dict[str, Any]) -> dict[str, Any]:
    """Lay out a document's monthly series for reading."""
    found, months = series_in(document), Period.model_validate(document["period"]).months
    return {
        "series": [(series, COUNTS_AS[series.counts_as], series.summed(months)) for series in found],
        "rows": [(month_name(month, short=True), [series.months.get(month) for series in found]) for month in months],
    }


def rolling_twelve(months: Iterable[Month], earlier: Iterable[Month]) -> dict[tuple[str, str], float]:
    """Add up the twelve months that end with each month, by month and substance.

    A sum is given only if all twelve are known in full. A month that two periods share has a part in each.
    """
    import pandas as pd

    frame = pd.DataFrame([vars(month) for month in (*earlier, *months)])
    if frame.empty:
        return {}
    frame["id"] = pd.PeriodIndex(frame["id"], freq="M")
    by_month = frame.groupby(["id", "substance"]).agg(kg=("kg", "sum"), partial=("partial", "any"))
    table = by_month["kg"].mask(by_month["partial"]).unstack("substance")
    table = table.reindex(pd.period_range(table.index.min(), table.index.max(), freq="M"))
    sums = table.rolling(12).apply(sum, raw=True).stack().dropna()
    return {(str(month), substance): float(kg) for (month, substance), kg in sums.items()}


@dataclass(frozen=True)
class MonthRow:
    """`figures` is None for a month that is missing. `bar` has the geometry of the month's bar."""

    name: str
    figures: Month | None
    rolling_kg: float | None
    bar: dict[str, str]


class ByMonth:
    """The months of the `chosen` substance. By default that is the largest NPI substance with months of its own."""

    def __init__(self, document: dict[str, Any], result: Result, earlier: list[Month], chosen: str | None) -> None:
        self.document, self.result, self.earlier = document, result, earlier
        self.period, self.months = Period.model_validate(document["period"]), months_of(document, result)
        self.year_kg = {month.substance: month.year_to_date_kg for month in self.months}
        own = {line.substance for line in result.lines if line.months and line.is_emitted}
        self.substances = sorted(self.year_kg, key=lambda key: label(key).lower())
        usual = max(self.year_kg, key=lambda x: (SUBSTANCES[x].group == NPI, x in own, self.year_kg[x]), default="")
        self.substance = chosen if chosen in self.year_kg else usual

    @cached_property
    def rows(self) -> list[MonthRow]:
        own = {month.id: month for month in self.months if month.substance == self.substance}
        rolling = rolling_twelve(own.values(), (x for x in self.earlier if x.substance == self.substance))
        return [
            MonthRow(
                month_name(key, short=True),
                own.get(key),
                rolling.get((key, self.substance)),
                self._bar(place, own.get(key)),
            )
            for place, key in enumerate(self.period.months)
        ]

    @cached_property
    def tallest_kg(self) -> float:
        return max((month.kg for month in self.months if month.substance == self.substance), default=0)

    def _bar(self, place: int, month: Month | None) -> dict[str, str]:
        pitch, scale = CHART_WIDTH / len(self.period.months), CHART_HEIGHT / (self.tallest_kg or 1)
        whole, spread = (month.kg * scale, month.spread_kg * scale) if month else (0, 0)
        sizes = {"x": place * pitch, "width": 0.85 * pitch, "own": whole - spread, "spread": spread}
        sizes |= {"own_y": CHART_HEIGHT - whole, "spread_y": CHART_HEIGHT - spread}
        return {name: f"{size:.2f}" for name, size in sizes.items()}

    @property
    def sources(self) -> list[tuple[str, float, str]]:
        """Each source of the substance, largest first, with its mass and where its months come from."""
        lines = [line for line in self.result.lines if line.substance == self.substance and line.is_emitted]
        lines.sort(key=lambda line: -line.kg)
        return [(line.source, line.kg, BASES[line.months.get("basis", DAYS)]) for line in lines]

    @property
    def sheet(self) -> dict[str, Any]:
        return sheet_of(self.document)
