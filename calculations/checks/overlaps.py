"""Checks of sources that estimate the same release, either as a cross-check or by mistake."""

from collections.abc import Iterator, Mapping, Sequence

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.canonical import digest
from calculations.core.destinations import DESTINATIONS, overlapping
from calculations.core.result import EMISSION_FACTOR, MEASUREMENT, Finding, Line
from calculations.method import Source
from factors.fuels import may_be_same
from factors.numbers import display, exceeds
from factors.substances import NPI, SUBSTANCES, label

CROSS_CHECK_RATIO = 2
MAX_NAMED = 3
PIPED_AWAY = ("transfer/sewer", "transfer/treatment")

# Each source's lines, by substance.
Lines = Mapping[str, Mapping[str, Line]]


def overlaps(context: Context, sources: Sequence[Source], lines: Lines) -> Iterator[Finding]:
    """Warn about releases that may be counted twice, and about cross-checks that disagree with the counted source."""
    counted = [source for source in sources if not source.cross_checks and source.repeats_yearly]
    yield from _cross_checks(sources, lines)
    yield from _only_in_a_cross_check(sources, lines)
    for source, other, substances in counted_twice(counted, lines):
        message = (
            f"“{other.name or other.id}” also estimates {', '.join(map(label, substances))} to "
            f"{DESTINATIONS[other.destination].lower()}, from the same {'unit' if source.process_unit else 'inputs'}. "
            "If both sources describe the same release, count the release in only one of them."
        )
        yield finding_kinds.DOUBLE_COUNT.finding(source.id, message, "cross_checks")
    yield from _twins(counted, lines)
    yield from _without_a_unit(context, counted, lines)


def counted_twice(counted: Sequence[Source], lines: Lines) -> Iterator[tuple[Source, Source, list[str]]]:
    """Find pairs of sources that send the same substances to the same destination.

    The two sources share a process unit, or have identical inputs. Each item is the duplicate source, the preferred
    source and the shared substances. A measurement is preferred to an estimate. Otherwise the first source is
    preferred.
    """
    # The first source of each kind of release, by place, destination and substance.
    first: dict[tuple[str, ...], dict[str, Source]] = {}
    for source in sorted(counted, key=lambda source: source.technique != MEASUREMENT):
        place, kind = source.process_unit or _inputs_hash(source), _release(source)
        shared: dict[str, tuple[Source, list[str]]] = {}
        for key, line in lines[source.id].items():
            if not line.kg:
                continue
            first.setdefault((place, source.destination, key), {}).setdefault(kind, source)
            alike = (_rival(source, kind, first.get((place, to, key), {})) for to in overlapping(source.destination))
            other = next((each for each in alike if each is not None and each is not source), source)
            # An effluent factor covers all of the plant's effluent, including any that is sent to a sewer or to
            # treatment.
            if other is source and (source.technique, source.destination) == (EMISSION_FACTOR, "water"):
                other = next((each for to in PIPED_AWAY for each in first.get((place, to, key), {}).values()), source)
            if other is not source:
                shared.setdefault(other.id, (other, []))[1].append(key)
        yield from ((source, other, substances) for other, substances in shared.values())


def _release(source: Source) -> str:
    """Name the release that a source estimates, as nearly as is known. An empty name may be any of the unit's."""
    if source.is_one_item:
        return _inputs_hash(source)
    if _takes_a_share(source):
        return source.id
    return source.release_kind or digest(sorted(source.released_at)) * bool(source.released_at)


def _rival(source: Source, kind: str, by_kind: Mapping[str, Source]) -> Source | None:
    """Return the first of these sources that may estimate the same release as `source`."""
    others = (other for key, other in by_kind.items() if key == kind or not _are_separate(source, other))
    return next(others, None)


def _takes_a_share(source: Source) -> bool:
    return source.link is not None and source.link.share_pct < 100


def _is_specific(source: Source) -> bool:
    return source.is_one_item or bool(source.release_kind)


def _are_separate(source: Source, other: Source) -> bool:
    """Whether two sources leave by different stacks, or each has its own share of a series, item or kind of release."""
    one, another = source.link, other.link
    if one and another and one.series == another.series and one.share_pct + another.share_pct <= 100:
        return True
    if source.released_at and other.released_at and not source.released_at.keys() & other.released_at.keys():
        return True
    return _is_specific(source) and _is_specific(other) and (source.is_one_item or other.is_one_item)


def _inputs_hash(source: Source) -> str:
    own = source.own_fields()
    return digest([source.method, {key: value for key, value in source.written().items() if key in own}])


def _twins(counted: Sequence[Source], lines: Lines) -> Iterator[Finding]:
    """Warn about identical inputs on two process units, which may be the same equipment entered twice."""
    first: dict[tuple[str, str], Source] = {}
    for source in (source for source in counted if any(line.kg for line in lines[source.id].values())):
        other = first.setdefault((_inputs_hash(source), source.destination), source)
        if other.process_unit != source.process_unit and not (_takes_a_share(source) and _are_separate(source, other)):
            message = (
                f"“{other.name or other.id}” has the same inputs as this source, and both are counted. If they are "
                "the same equipment, delete one source. If they are two identical pieces of equipment, confirm that "
                "each source has only its own share of the activity."
            )
            yield finding_kinds.SAME_INPUTS.finding(source.id, message, "process_unit")


def _cross_checks(sources: Sequence[Source], lines: Lines) -> Iterator[Finding]:
    for source in sources:
        if (counted := lines.get(source.cross_checks or "")) is None:
            continue
        shared = [key for key in lines[source.id] if key in counted]
        if not shared:
            message = (
                "This cross-check shares no substance with the source that it checks, and is in no total. If this "
                "source is a separate release, stop using it as a cross-check."
            )
            yield finding_kinds.CROSS_CHECK_DIFFERS.finding(source.id, message, "cross_checks")
        for key in shared:
            pair = lines[source.id][key].kg, counted[key].kg
            if exceeds(max(pair), CROSS_CHECK_RATIO * min(pair)):
                message = (
                    f"{label(key)}: this cross-check gives {display(pair[0])} kg against the {display(pair[1])} kg "
                    "that is counted, more than a factor of two apart. Explain why the counted figure is better."
                )
                yield finding_kinds.CROSS_CHECK_DIFFERS.finding(source.id, message, "cross_checks", key)


def _only_in_a_cross_check(sources: Sequence[Source], lines: Lines) -> Iterator[Finding]:
    """Warn about substances that only a cross-check estimates, because a cross-check is left out of every total."""
    on_unit = {(s.process_unit, key) for s in sources if s.process_unit and not s.cross_checks for key in lines[s.id]}
    for source in sources:
        own, counted = lines[source.id], lines.get(source.cross_checks or "", {})
        lost = [
            f"{display(line.kg)} kg of {label(key)}"
            for key, line in own.items()
            if line.kg
            and key not in counted
            and (source.process_unit, key) not in on_unit
            and SUBSTANCES[key].group == NPI
        ]
        if lost and own.keys() & counted.keys():
            message = (
                f"This source is a cross-check, so its {', '.join(lost)} is in no total. The source being checked has "
                "no estimate of that emission. Add a separate source for the emission, or explain why it does not "
                "occur."
            )
            yield finding_kinds.CROSS_CHECK_ONLY.finding(source.id, message, "cross_checks")


def _without_a_unit(context: Context, counted: Sequence[Source], lines: Lines) -> Iterator[Finding]:
    """Warn if a source with no process unit may repeat another source, as a stack test may repeat a factor."""
    uses_units = any(source.process_unit for source in counted)
    others: dict[tuple[str, str], dict[str, list[Source]]] = {}
    for source in sorted(counted, key=lambda source: not source.process_unit):
        alike: dict[str, str] = {}
        for key in (key for key, line in lines[source.id].items() if line.kg):
            by_method = others.setdefault((source.destination, key), {})
            for other in (other for few in by_method.values() for other in few if not source.process_unit):
                if _are_separate(source, other) or (source.is_one_item and other.process_unit):
                    continue
                if _may_be_one(context, source, other) or (uses_units and other.method != source.method):
                    alike.setdefault(other.name or other.id, key)
            if len(few := by_method.setdefault(source.method, [])) < MAX_NAMED:
                few.append(source)
        if alike:
            names = ", ".join(f"“{name}” ({label(key)})" for name, key in list(alike.items())[:MAX_NAMED])
            message = (
                f"This source has no process unit, and is added to {names}. If two of these sources describe the same "
                "release, the release is counted twice: put both on one process unit. Otherwise give this source its "
                "own process unit, or confirm that the releases are separate."
            )
            yield finding_kinds.NO_PROCESS_UNIT.finding(source.id, message, "process_unit")


def _may_be_one(context: Context, source: Source, other: Source) -> bool:
    if {source.technique, other.technique} == {MEASUREMENT, EMISSION_FACTOR}:
        return True
    one, another = source.fuel_use(context), other.fuel_use(context)
    if one is None or another is None or not may_be_same(one.fuel, another.fuel):
        return False
    # Factors for two kinds of equipment describe two releases, unless the same amount of fuel was entered on both.
    operations = {source.operation_used(), other.operation_used()} - {None}
    return len(operations) < 2 or one.amount == another.amount
