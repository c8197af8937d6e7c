"""Counts the VOCs that have names of their own, such as methanol, in total VOCs to air."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import fsum

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.destinations import is_air
from calculations.core.expressions import named as figure
from calculations.core.months import added, shape_of
from calculations.core.result import Finding, Line
from calculations.method import Source
from calculations.working import Working
from factors.numbers import display, display_apart, exceeds
from factors.substances import label

VOC = "voc"


def with_named_vocs(context: Context, sources: Sequence[Source], lines: list[Line]) -> tuple[list[Line], list[Finding]]:
    """Raise each source's total VOCs to at least the sum of its named VOCs. Return the lines and any findings.

    A source's total VOCs include that source's named VOCs. They also include the named VOCs that another source
    estimates for the same process unit's stack, because that is the same gas. Fugitive sources are separate releases,
    so they are added.
    """
    by_source: dict[str, list[Line]] = {source.id: [] for source in sources}
    uncaptured: dict[str, list[Line]] = {}
    for line in lines:
        (uncaptured.setdefault(line.source, []) if line.uncaptured else by_source[line.source]).append(line)
    counted = [source for source in sources if is_air(source.destination) and not source.cross_checks]
    unnamed_kg: dict[str, float] = {}
    for source in counted:
        if (stack := _stack(source)) and (total := _total(by_source[source.id])):
            rest = total.kg - fsum(line.kg for line in _named(context, by_source[source.id]))
            unnamed_kg[stack] = unnamed_kg.get(stack, 0) + max(rest, 0)
    findings: list[Finding] = []
    for source in counted:
        own = by_source[source.id]
        if not (named := _named(context, own)):
            continue
        named_kg, total, stack = fsum(line.kg for line in named), _total(own), _stack(source)
        included_kg = min(unnamed_kg.get(stack, 0), named_kg) if total is None else 0
        if included_kg:
            unnamed_kg[stack] -= included_kg
        by_source[source.id] = _raised(context, own, included_kg)
        findings += _findings(source, named_kg, total, included_kg)
    for source in (source for source in sources if source.id in uncaptured):
        escaped = uncaptured[source.id] if source.cross_checks else _raised(context, uncaptured[source.id], 0)
        by_source[source.id] = sorted([*by_source[source.id], *escaped], key=lambda line: line.substance)
    return [line for own in by_source.values() for line in own], findings


def _raised(context: Context, lines: list[Line], included_kg: float) -> list[Line]:
    """Return one release's lines, with total VOCs that are at least its named VOCs."""
    named, total = _named(context, lines), _total(lines)
    if not exceeds(fsum(line.kg for line in named), included_kg if total is None else total.kg):
        return lines
    others = [line for line in lines if line is not total]
    return sorted([*others, _voc_line(context, named, total, included_kg)], key=lambda line: line.substance)


def _stack(source: Source) -> str:
    return source.process_unit or "" if source.destination == "air-point" and source.repeats_yearly else ""


def _total(lines: list[Line]) -> Line | None:
    return next((line for line in lines if line.substance == VOC), None)


def _named(context: Context, lines: list[Line]) -> list[Line]:
    return [line for line in lines if line.kg and context.substances[line.substance].is_voc]


def _voc_line(context: Context, named: list[Line], total: Line | None, included_kg: float) -> Line:
    working = Working(context)
    working.steps = list(total.steps) if total else []
    working.note("Named VOCs", "Total VOCs include each VOC that this source emits by name.")
    masses = [working.value(label(line.substance), line.kg, "kg") for line in named]
    kg = working.total("Named VOCs together", masses)
    if total:
        kg = working.largest(
            "Total VOCs, which are at least the named ones", [figure(total.kg, "Total VOCs", "kg"), kg], "kg"
        )
    elif included_kg:
        kg = working.calculate(
            "Added to total VOCs", kg - figure(included_kg, "Already in the unit's total VOCs", "kg"), "kg"
        )
    parts = [*named, *([total] if total else [])]
    shapes = [shape_of(line.kg, line.months, context.period.months) for line in named]
    return replace(
        named[0],
        substance=VOC,
        kg=kg,
        steps=working.steps,
        figures={},
        control={},
        months=added(shapes).in_kg(kg) if any(line.months for line in named) else {},
        factors=list(dict.fromkeys(key for line in parts for key in line.factors)),
        ratings=sorted({rating for line in parts for rating in line.ratings}),
        details={} if total else {"sum_of": [line.substance for line in named]},
    )


def _findings(source: Source, named_kg: float, total: Line | None, included_kg: float) -> Iterator[Finding]:
    if total and exceeds(named_kg, total.kg):
        named, whole = display_apart(named_kg, total.kg)
        message = (
            f"This source's named VOCs add up to {named} kg, and its total VOCs are only {whole} kg. Total VOCs "
            f"include the named ones, so we counted {named} kg. Correct the total, or explain why it is right."
        )
        yield finding_kinds.NAMED_VOCS_EXCEED_TOTAL.finding(source.id, message, "", VOC)
    elif included_kg:
        message = (
            f"{display(included_kg)} kg of this source's named VOCs are not added to total VOCs, because another "
            f"source already estimates total VOCs for “{source.process_unit}”. If these are separate stacks, give "
            "each its own process unit."
        )
        yield finding_kinds.NAMED_VOCS_INCLUDED.finding(source.id, message, "process_unit", VOC)
