"""The figures that differ between two results of one document."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calculations.core.destinations import DESTINATIONS
from calculations.core.result import Result
from calculations.formats.seals.changes import REFUSED
from calculations.formats.seals.figures import same_figure
from factors.numbers import display, display_apart
from factors.substances import label
from reporting.results.analysis import STUDY_ROWS

Value = float | str | None
# In the order in which they are shown.
SECTIONS = ("totals", "npi_totals", "reportable", "limits", "lines", "greenhouse", "thresholds", "control_options")
_LINE_FIGURES = {"kg": "", "low_kg": ", low end of range", "high_kg": ", high end of range"}


@dataclass(frozen=True)
class _Place:
    section: str
    subject: str
    unit: str = ""
    source: str | None = None
    substance: str = ""


@dataclass(frozen=True)
class MovedFigure:
    """One figure before and after. Each is a number, words such as "exceeded", or None where there is no figure."""

    section: str
    subject: str
    unit: str
    source: str | None
    substance: str
    before: Value
    after: Value

    @property
    def difference(self) -> float | None:
        """How much the figure rose, or None unless it is a number both before and after."""
        return self.after - self.before if isinstance(self.before, float) and isinstance(self.after, float) else None

    @property
    def percent(self) -> float | None:
        """The difference as a percentage of the earlier figure, or None if that was zero or not a number."""
        return 100 * self.difference / float(self.before) if self.difference and self.before else None

    @property
    def shown(self) -> list[str]:
        """The two figures in words, with enough digits to tell them apart."""
        pair = (self.before, self.after)
        numbers = [value if isinstance(value, float) else 0.0 for value in pair]
        return [
            f"{text} {self.unit}".strip() if isinstance(value, float) else value or "no figure"
            for value, text in zip(pair, display_apart(numbers[0], numbers[1]), strict=True)
        ]

    @property
    def shown_difference(self) -> str:
        """How much the figure moved, in words.

        >>> MovedFigure("totals", "Ammonia", "kg", None, "ammonia", 2000.0, 1500.0).shown_difference
        '−500 kg (−25 %)'
        """
        if self.difference is None:
            return ""
        sign = "+" if self.difference > 0 else "−"
        share = f" ({sign}{display(abs(self.percent), 3)} %)" if self.percent else ""
        return f"{sign}{display(abs(self.difference))} {self.unit}".strip() + share


def same_figures(one: Result, other: Result) -> bool:
    """Whether two results have the same figures, and the same sources that cannot be calculated."""
    return _failing(one) == _failing(other) and not moved_figures(one, other, {})


def moved_figures(before: Result, after: Result, names: Mapping[str, str]) -> list[MovedFigure]:
    """List the figures that differ, the totals first. `names` has each source's name by its id."""
    old, new = dict(_figures(before, names)), dict(_figures(after, names))
    places = [place for place in old | new if not same_figure(old.get(place), new.get(place))]
    # A total for the NPI is listed only if it moved by itself, as it does when dust is no longer counted.
    listed = {place.substance for place in places if place.section in ("totals", "reportable")}
    lost_before, lost_after = _lost(places, before, after), _lost(places, after, before)
    found = [
        MovedFigure(
            **vars(place),
            before=REFUSED if place in lost_before else old.get(place),
            after=REFUSED if place in lost_after else new.get(place),
        )
        for place in places
        if place.section != "npi_totals" or place.substance not in listed
    ]
    return sorted(found, key=lambda each: (SECTIONS.index(each.section), -abs(each.difference or 0)))


def _failing(result: Result) -> set[str | None]:
    return {problem.source for problem in result.errors}


def _lost(places: list[_Place], result: Result, other: Result) -> set[_Place]:
    """Select the figures that `result` lacks a part of, because of a failure that `other` does not have."""
    if not (failed := _failing(result) - _failing(other)):
        return set()
    incomplete = {line.substance for line in other.lines if line.source in failed}
    return {
        place
        for place in places
        # A threshold, limit or indicator may depend on any source.
        if {"lines": place.source in failed, "totals": place.substance in incomplete}.get(place.section, True)
    }


def _figures(result: Result, names: Mapping[str, str]) -> Iterator[tuple[_Place, Value]]:
    for section, words in (("totals", "total"), ("npi_totals", "for the NPI")):
        for total in getattr(result, section):
            subject = f"{label(total.substance)}, {words} ({DESTINATIONS[total.destination].lower()})"
            yield _Place(section, subject, "kg", substance=total.substance), float(total.kg)
    for due in result.reportable:
        place = _Place("reportable", f"{label(due.substance)}, to be reported", substance=due.substance)
        yield place, f"Category {', '.join(due.categories)}"
    for limit in (each for each in result.limits if "actual" in each.details):
        yield _Place("limits", f"The limit “{limit.id}”"), "exceeded" if limit.figures["exceeded"] else "not exceeded"
        yield _Place("limits", f"The figure for “{limit.id}”", limit.details["unit"]), float(limit.details["actual"])
    for line in result.lines:
        subject = f"{line.label} from “{names.get(line.source, line.source)}”"
        for key, words in _LINE_FIGURES.items():
            if (kg := line.kg if key == "kg" else line.figures.get(key)) is not None:
                yield _Place("lines", subject + words, "kg", line.source, line.substance), float(kg)
    for item in result.greenhouse:
        yield _Place("greenhouse", item.title, item.steps[-1].unit), float(item.figures[item.id])
    for each in result.thresholds:
        for words, value in (("amount", each.amount), ("threshold", each.limit)):
            subject = f"Category {each.category} {words}: {each.subject}"
            yield _Place("thresholds", subject, each.unit, substance=each.substance), float(value)
    for option in result.control_options:
        for key, title, unit in (row for row in STUDY_ROWS if row[0] in option.figures):
            yield _Place("control_options", f"{option.id}: {title.lower()}", unit), float(option.figures[key])
