"""Checks that compare a report with last year's report."""

from collections.abc import Iterator
from dataclasses import replace
from math import floor, fsum, isclose, log10
from typing import Any

from calculations.core import finding_kinds
from calculations.core.destinations import kind_label, without_site
from calculations.core.findings import kind_of
from calculations.core.result import Finding, Result
from calculations.document.thresholds import FUELS
from calculations.industries import product_name
from calculations.methods import all_methods
from calculations.readers.history.places import AIR, covered_by
from calculations.studies.plain_amounts import with_totals
from factors.numbers import display, exceeds, rounded, without_noise
from factors.substances import label
from factors.units import ENERGY, GAS, MASS, TIME, VOLUME, all_symbols, parse_quantity

LARGE_CHANGE = 0.2
MAX_APART = 3
MAX_POWER_RATIO = 100
# The ratios that common unit mistakes give, each with its wording and its relative tolerance.
SLIPS = {1000: ("units such as t and kg, or ML and kL,", 0.3), 2.2046: ("pounds and kilograms", 0.05)}
_UNITS = {MASS: "t", VOLUME: "kL", GAS: "Sm3", ENERGY: "GJ"}

# An activity's source, field, description and unit.
Place = tuple[str | None, str, str, str]


def movement(before: float, now: float) -> tuple[str, str] | None:
    """Return the finding code and wording for a change that needs explaining, or None.

    >>> movement(100, 120), movement(100, 119), movement(0, 0)
    (('large-change', 'is up 20 %'), None, None)
    """
    if without_noise(before) == without_noise(now):
        return (finding_kinds.SAME_AS_LAST_YEAR.code, "is exactly as it was") if now else None
    if not before or not now:
        return finding_kinds.LARGE_CHANGE.code, "is new" if now else "is gone"
    for ratio, (units, within) in SLIPS.items():
        if isclose(max(before, now) / min(before, now), ratio, rel_tol=within):
            return (
                finding_kinds.UNIT_SLIP.code,
                f"has changed about {display(ratio, 2)} times, as if {units} were mixed up",
            )
    if without_noise(abs(now - before) / before) >= LARGE_CHANGE:
        return (
            finding_kinds.LARGE_CHANGE.code,
            f"is {'up' if now > before else 'down'} {display(100 * abs(now / before - 1), 3)} %",
        )
    return None


def against_last_year(
    document: dict[str, Any], result: Result, earlier_document: dict[str, Any], earlier: Result
) -> Iterator[Finding]:
    """Warn about large changes since last year, identical figures, and missing sources or substances."""
    document, earlier_document = with_totals(document), with_totals(earlier_document)
    earlier_activities = _activities(earlier_document)
    for place, amount in _activities(document).items():
        source, field, subject, unit = place
        if place in earlier_activities and (moved := movement(earlier_activities[place], amount)):
            yield kind_of(moved[0]).finding(
                source, _message(subject, moved, earlier_activities[place], amount, unit), field
            )
    yield from _electricity(document.get("electricity", {}), earlier_document.get("electricity", {}))

    earlier_kg, now_kg = _kg_by_kind(earlier), _kg_by_kind(result)
    still, was = {key for key, _ in now_kg}, {key for key, _ in earlier_kg}
    alike: dict[tuple[str, str], list[Finding]] = {}
    for key, destination in sorted(earlier_kg.keys() | now_kg.keys()):
        before, now = earlier_kg.get((key, destination), 0), now_kg.get((key, destination), 0)
        if key in still and key in was and (moved := movement(before, now)):
            subject = f"{label(key)} ({kind_label(destination).lower()})"
            finding = kind_of(moved[0]).finding(None, _message(subject, moved, before, now, "kg"), destination, key)
            alike.setdefault(moved, []).append(finding)
    for moved, findings in alike.items():
        yield from findings if len(findings) <= MAX_APART else [_together(moved, findings)]
    for key in sorted(was - still):
        message = (
            f"{label(key)} had an estimate last year, and has none now. Add an estimate, or explain why the substance "
            "is no longer emitted."
        )
        if key in result.gaps:
            message = (
                f"{label(key)} had an estimate last year, and is marked as not estimated now. Add an estimate, or "
                "explain why last year's technique cannot be used."
            )
        yield finding_kinds.SUBSTANCE_GONE.finding(None, message, "sources", key)

    ids = {source["id"] for source in document.get("sources", [])}
    for gone in earlier_document.get("sources", []):
        if gone["id"] not in ids and all_methods()[gone["method"]].repeats_yearly:
            message = (
                f"“{gone.get('name', gone['id'])}” was a source last year, and is not now. Add the source, or explain "
                "why it no longer applies."
            )
            yield finding_kinds.SOURCE_GONE.finding(None, message, f"sources.{gone['id']}")


def against_imported_year(
    document: dict[str, Any], result: Result, totals: list[dict[str, Any]], tonnes: dict[str, float]
) -> Iterator[Finding]:
    """Warn about large changes since an imported year, whose `totals` each have a substance, destination and kg.

    Only what the import gives is compared, because a figure that it lacks is unknown and not zero.
    """
    for product, amount in with_totals(document).get("production", {}).items():
        made = parse_quantity(amount)
        if product in tonnes and made.unit.dimension == MASS and made.unit.per != TIME:
            subject, now = f"{product_name(product).capitalize()} production", made.to("t")
            if moved := _movement_from_import(tonnes[product], now):
                message = _message(subject, moved, tonnes[product], now, "t")
                yield kind_of(moved[0]).finding(None, _from_import(message), f"production.{product}")

    alike: dict[tuple[str, str], list[Finding]] = {}
    estimated = {total.substance for total in result.totals}
    for total in totals:
        key, place, before = total["substance"], total["destination"], total["kg"]
        lines = [line for line in result.lines if line.substance == key and line.destination in covered_by(place)]
        now = fsum(line.kg for line in lines if line.counts_for_npi)
        # The NPI's data leave out PM2.5 from process dust, and a facility's own table may not.
        with_dust = fsum(line.kg for line in lines if line.cross_checks is None)
        moved = _movement_from_import(before, now)
        if key in estimated and moved and _movement_from_import(before, with_dust):
            subject = f"{label(key)} ({'air' if place == AIR else kind_label(place).lower()})"
            message = _from_import(_message(subject, moved, before, now, "kg"))
            alike.setdefault(moved, []).append(kind_of(moved[0]).finding(None, message, place, key))
    for moved, findings in alike.items():
        yield from findings if len(findings) <= MAX_APART else [_together(moved, findings)]
    for key in sorted({total["substance"] for total in totals if total["kg"]} - estimated):
        state = "is marked as not estimated" if key in result.gaps else "has no estimate"
        message = (
            f"{label(key)} has a figure in last year's imported totals, and {state} now. Add an estimate, or explain "
            "why there is none."
        )
        yield finding_kinds.SUBSTANCE_GONE.finding(None, message, "sources", key)


def _movement_from_import(before: float, now: float) -> tuple[str, str] | None:
    """Like `movement`, for an earlier figure that may have been rounded to two significant figures.

    >>> _movement_from_import(1000, 1230), _movement_from_import(1000, 1000), _movement_from_import(1001, 1230)
    (None, None, ('large-change', 'is up 22.9 %'))
    """
    if before and rounded(before, 2) == without_noise(before):
        half_step = 10.0 ** (floor(log10(before)) - 1) / 2
        # 1,000 may have been 1,049, but no less than 995.
        lowest = before - (half_step / 10 if log10(before).is_integer() else half_step)
        if (1 - LARGE_CHANGE) * lowest < now < (1 + LARGE_CHANGE) * (before + half_step):
            return None
    return movement(before, now)


def _from_import(message: str) -> str:
    return message.replace(" last year, ", " in last year's imported totals, ")


def _kg_by_kind(result: Result) -> dict[tuple[str, str], float]:
    """Add each on-site transfer to the off-site one of its kind, because last year's may not say which it was."""
    masses: dict[tuple[str, str], float] = {}
    for total in result.totals:
        place = total.substance, without_site(total.destination)
        masses[place] = masses.get(place, 0) + total.kg
    return masses


def _electricity(stated: dict[str, str], earlier: dict[str, str]) -> Iterator[Finding]:
    """Warn only about a likely unit mistake in electricity, which changes no emission of the facility's own."""
    for key, subject, unit in (
        ("used", "Electricity used", "MWh"),
        ("bought", "Electricity bought", "MWh"),
        ("max_demand", "The maximum potential power", "MW"),
    ):
        if key in stated and key in earlier:
            before, now = (parse_quantity(year[key]).to(unit) for year in (earlier, stated))
            if before and now and exceeds(max(before / now, now / before), MAX_POWER_RATIO):
                moved = (
                    finding_kinds.UNIT_SLIP.code,
                    f"has changed over {MAX_POWER_RATIO} times, which suggests a wrong unit",
                )
                message = _message(subject, moved, before, now, unit)
                yield finding_kinds.UNIT_SLIP.finding(None, message, f"electricity.{key}")


def _together(moved: tuple[str, str], findings: list[Finding]) -> Finding:
    """Merge findings about totals that changed in the same way, so that the user explains the change once."""
    names = "; ".join(finding.message.partition(f" {moved[1]}")[0] for finding in findings)
    message = f"Each of these {len(findings)} totals {moved[1]}: {names}. Correct them, or explain why they are right."
    return replace(findings[0], message=message)


def _message(subject: str, moved: tuple[str, str], before: float, now: float, unit: str) -> str:
    figures = "{} last year, {} now".format(*(f"{display(x)} {unit}" if x else "none" for x in (before, now)))
    return f"{subject} {moved[1]}: {figures}. Correct the figure, or explain why it is right."


def _activities(document: dict[str, Any]) -> dict[Place, float]:
    """Return each amount of production, fuel or effluent as the period's total, in a standard unit."""
    written: list[tuple[str | None, str, str, str, str | None]] = [
        (None, f"production.{product}", f"{product_name(product).capitalize()} production", amount, None)
        for product, amount in document.get("production", {}).items()
    ]
    written += [(None, "fuels", f"{FUELS[f['fuel']]} burned", f["amount"], None) for f in document.get("fuels", [])]
    for source in document.get("sources", []):
        keys = [key for key in all_methods()[source["method"]].compared_yearly() if key in source]
        written += [
            (source["id"], key, f"The {key.replace('_', ' ')}", source[key], source.get("hours")) for key in keys
        ]
    activities: dict[Place, float] = {}
    for source_id, field, subject, text, hours in written:
        quantity = parse_quantity(text)
        unit = _UNITS.get(quantity.unit.dimension) or all_symbols()[quantity.unit.dimension][0]
        if quantity.unit.per != TIME:
            amount = quantity.to(unit)
        elif hours:
            amount = quantity.to(f"{unit}/h") * parse_quantity(hours).to("h")
        else:
            continue
        place = (source_id, field, subject, unit)
        activities[place] = activities.get(place, 0) + amount
    return activities
