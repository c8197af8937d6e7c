"""The control for an amount that may be taken from the monthly sheet."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calculations.document.monthly import MonthlySeries
from calculations.inputs import Measure
from calculations.inputs.monthly import Link
from calculations.method import Source
from reporting.forms.controls import Amount, Control, FormData


@dataclass(frozen=True, kw_only=True)
class AmountOrSeries(Amount):
    """An amount whose list of units also offers each fitting series. The number is then a percentage of the series."""

    # Each series' name by its link.
    series: dict[str, str]

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        if (link := Link.of(value)) is None:
            return super().spread(value, name, sheet)
        sheet.data[name], sheet.data[f"{name}.unit"] = f"{link.share_pct:.12g}", str(Link(link.series))
        return None

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        if not (unit := sheet.text(f"{name}.unit")).startswith("monthly "):
            return super().gather(sheet, name, path)
        return f"{share} % of {unit}" if (share := sheet.text(name).removesuffix("%").strip()) else None

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        shown = super().show(sheet, name)
        chosen = {shown["unit"]: shown["unit"]} if shown["unit"].startswith("monthly ") else {}
        return {**shown, "units": [x for x in shown["units"] if x not in chosen], "series": chosen | self.series}


def with_series(
    children: Mapping[str, Control], method: type[Source], found: list[MonthlySeries]
) -> dict[str, Control]:
    """Let each of a source's amounts be taken from a series whose unit fits."""
    controls = dict(children)
    for name in method.monthly_inputs():
        if isinstance(amount := controls.get(name), Amount):
            fits = Measure(" ".join(amount.units)).fits
            series = {str(Link(each.key)): each.name for each in found if each.unit and fits(each.unit)}
            advice = " To take it from the monthly sheet, choose the series in place of a unit." * bool(series)
            controls[name] = AmountOrSeries(**{**vars(amount), "help": (amount.help + advice).strip()}, series=series)
    return controls
