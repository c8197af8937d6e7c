"""Splits a change source by source.

A source's emission is its activity × its factor × the share that control lets through. The split moves these from last
year's values to this year's one at a time, in that order, so the three steps add up to the whole change.
"""

from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction

from calculations.core.destinations import kind_label
from calculations.core.result import MEASUREMENT, TECHNIQUES
from calculations.document import Production
from calculations.industries import product_name
from calculations.studies.change import parts as causes
from calculations.studies.change.parts import Part, Split, exact_sum, without_noise_parts
from calculations.studies.change.years import CountedSource, Year
from factors.numbers import display, display_apart

Pair = tuple[CountedSource | None, CountedSource | None]


def pair_sources(before: Year, now: Year) -> list[Pair]:
    """Match last year's sources with this year's: by id, then a source with its own cross-check, and then by name."""
    left = {key: source for key, source in before.sources.items() if key not in now.sources}
    now_checked_by = {now.cross_checks[key]: key for key in left if key in now.cross_checks}
    named = {source.name: key for key, source in left.items()}
    pairs: list[Pair] = []
    for key, source in now.sources.items():
        others = (now_checked_by.get(key), before.cross_checks.get(key), named.get(source.name))
        earlier = before.sources.get(key) or next((left.pop(other) for other in others if other in left), None)
        pairs.append((earlier, source))
    return [*pairs, *((source, None) for source in left.values())]


def split_change(pairs: list[Pair], substance: str, kinds: Collection[str]) -> Split:
    """Split the change in the mass of a substance that goes to some kinds of destination."""
    before_kg = exact_sum(before.kg(substance, kinds) for before, _ in pairs if before)
    now_kg = exact_sum(now.kg(substance, kinds) for _, now in pairs if now)
    return Split(before_kg, now_kg, [x for pair in pairs for x in _source_parts(*pair, substance, kinds) if x.kg])


def _source_parts(
    before: CountedSource | None, now: CountedSource | None, substance: str, kinds: Collection[str]
) -> Iterator[Part]:
    if before is None or now is None or before.is_single_event or now.is_single_event:
        if now:
            yield Part(causes.ADDED, now.kg(substance, kinds), now.id, now.name)
        if before:
            yield Part(causes.REMOVED, -before.kg(substance, kinds), before.id, before.name)
        return
    before_kg, now_kg = before.kg(substance, kinds), now.kg(substance, kinds)
    if not before_kg and not now_kg:
        return
    if what := _change_of_method(before, now, substance, kinds):
        yield Part(causes.METHOD, now_kg - before_kg, now.id, f"{now.name}, {what}")
    else:
        yield from without_noise_parts(list(_steps(before, now, substance, kinds)), max(before_kg, now_kg))


def _change_of_method(before: CountedSource, now: CountedSource, substance: str, kinds: Collection[str]) -> str:
    """Say how a source is estimated differently, so that its two years cannot be compared step by step."""
    if substance not in before.lines:
        return "which did not estimate this substance last year"
    if substance not in now.lines:
        return "which no longer estimates this substance"
    if before.method != now.method:
        return f"from “{before.method_title}” to “{now.method_title}”"
    earlier, later = (TECHNIQUES[source.lines[substance][0].technique].lower() for source in (before, now))
    if earlier != later:
        return f"from {earlier} to {later}"
    if (before.destination in kinds) != (now.destination in kinds):
        return f"moved from “{kind_label(before.destination)}” to “{kind_label(now.destination)}”"
    return ""


def _steps(before: CountedSource, now: CountedSource, substance: str, kinds: Collection[str]) -> Iterator[Part]:
    """Yield the activity's part, the factor's part and the control's part of one source's change."""
    before_kg, now_kg = before.kg(substance, kinds), now.kg(substance, kinds)
    after_activity_kg, rate_cause = before_kg, causes.OTHER
    if before.activity and now.activity and before.activity.unit == now.activity.unit:
        rate_cause = causes.FACTOR
        if before.activity.amount:
            after_activity_kg = before_kg * Fraction(now.activity.amount) / Fraction(before.activity.amount)
        elif now.activity.amount and not before_kg:
            after_activity_kg = now_kg
        detail = f"{now.name}, from {before.activity} to {now.activity}"
        yield Part(causes.ACTIVITY, after_activity_kg - before_kg, now.id, detail)
    if now.lines[substance][0].technique == MEASUREMENT:
        rate_cause = causes.MEASURED_RATE

    raw_before_kg, raw_now_kg = before.uncontrolled_kg(substance), now.uncontrolled_kg(substance)
    if raw_before_kg is None or raw_now_kg is None:
        yield Part(causes.CONTROL, now_kg - after_activity_kg, now.id, now.name)
    elif before.controlled_factors(substance) != now.controlled_factors(substance):
        yield Part(causes.CONTROL, now_kg - after_activity_kg, now.id, f"{now.name}, by a factor for other control")
    elif not raw_before_kg or not raw_now_kg:
        yield Part(rate_cause, now_kg - after_activity_kg, now.id, now.name)
    else:
        share_before, share_now = before_kg / raw_before_kg, now_kg / raw_now_kg
        after_rate_kg = raw_now_kg * share_before
        moved = f", {_up_or_down(after_rate_kg / after_activity_kg)}" if after_activity_kg else ""
        yield Part(rate_cause, after_rate_kg - after_activity_kg, now.id, now.name + moved)
        was, is_now = display_apart(float(100 * share_before), float(100 * share_now), 3)
        detail = f"{now.name}, from {was} % to {is_now} % of the uncontrolled mass"
        yield Part(causes.CONTROL, now_kg - after_rate_kg, now.id, detail)


def _up_or_down(ratio: Fraction) -> str:
    return f"{'up' if ratio > 1 else 'down'} {display(float(100 * abs(ratio - 1)), 3)} %"


def split_by_production(
    before_kg: float, now_kg: float, before_tonnes: Mapping[str, float], now_tonnes: Mapping[str, float]
) -> Split | None:
    """Split a change from a year that has totals only. Return None unless both years give the main product's tonnes.

    >>> split = split_by_production(1000, 1500, {"urea": 100}, {"urea": 120})
    >>> {cause: float(kg) for cause, kg in split.by_cause.items()}
    {'production': 200.0, 'intensity': 300.0}
    """
    product = Production.model_validate({key: f"{tonnes!r} t" for key, tonnes in now_tonnes.items()}).main_product
    if product is None or not before_tonnes.get(product):
        return None
    earlier_t, later_t = before_tonnes[product], now_tonnes[product]
    before, now = Fraction(before_kg), Fraction(now_kg)
    scaled = before * Fraction(later_t) / Fraction(earlier_t)
    made = f"{product_name(product)}, from {display(earlier_t)} t to {display(later_t)} t"
    rates = f"from {display(before_kg / earlier_t)} kg/t to {display(now_kg / later_t)} kg/t" if later_t else made
    steps = [Part(causes.PRODUCTION, scaled - before, None, made), Part(causes.INTENSITY, now - scaled, None, rates)]
    return Split(before, now, without_noise_parts(steps, max(before, now)))
