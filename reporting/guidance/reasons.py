"""The first draft of an officer's explanation of a large change. It is only offered, and is never saved here."""

from calculations.checks.last_year import MAX_APART, movement
from calculations.core import finding_kinds
from calculations.core.destinations import EMISSIONS, TRANSFERS, kind_label, without_site
from calculations.core.result import Finding
from calculations.models import Run
from calculations.studies.change.parts import ACTIVITY, CAUSES, Split
from calculations.studies.change.splitting import Pair, split_change
from calculations.studies.change.wording import causes_in_words, details_of, movement_in_words
from factors.substances import GREENHOUSE, SUBSTANCES, label
from reporting.models import Report
from reporting.results.change import YearOnYear
from reporting.results.filed_years import AIR, destinations_in_words, spelt_out
from reporting.services.checks import Check

# An explanation holds 4,000 characters, and the officer needs room to add to the draft.
MAX_LENGTH = 3000
MAX_SUBSTANCES = 3
_KINDS = {*EMISSIONS, *map(without_site, TRANSFERS)}

# A substance, and a kind of destination.
Place = tuple[str, str]


def suggested_reasons(report: Report, run: Run, checks: list[Check]) -> dict[str, str]:
    """Draft an explanation for each large-change warning, by its check's id."""
    warnings = [check for check in checks if check.finding.code == finding_kinds.LARGE_CHANGE.code]
    if not warnings or run.outcome is None:
        return {}
    years = YearOnYear(report, run.document, run.outcome)
    drafts = {
        check.id: (_for_totals if check.finding.substance else _for_activity)(years, check.finding)
        for check in (warnings if years.last_year else [])
    }
    return {key: _fitted(paragraphs) for key, paragraphs in drafts.items() if paragraphs}


def _fitted(paragraphs: list[str]) -> str:
    kept = paragraphs[:1]
    for paragraph in paragraphs[1:]:
        if sum(map(len, kept)) + len(paragraph) > MAX_LENGTH:
            kept.append(f"This draft leaves out {len(paragraphs) - len(kept)} more of the totals.")
            break
        kept.append(paragraph)
    return "\n".join(kept)


def _for_totals(years: YearOnYear, finding: Finding) -> list[str]:
    """Explain one total, or each of the totals that one warning covers because they moved alike."""
    masses = _both_years(years)
    if (own := (finding.substance, finding.field)) not in masses:
        return []
    alike = [place for place, pair in masses.items() if movement(*pair) == movement(*masses[own])]
    alike = [place for place in alike if f"{label(place[0])} (" in finding.message]
    places = sorted(alike) if len(alike) > MAX_APART else [own]
    splits = [years.split(substance, spelt_out(kind)) for substance, kind in places]
    if len(places) > 1 and (shared := _shared_cause([split for split, _ in splits])):
        return [shared]
    return [
        " ".join([_moved(place, *masses[place]), *(causes_in_words(split) if split else [remark])])
        for place, (split, remark) in zip(places, splits, strict=True)
    ]


def _both_years(years: YearOnYear) -> dict[Place, tuple[float, float]]:
    """Give last year's mass and this year's, for each total of a substance that both years have."""
    now: dict[Place, float] = {}
    for total in years.result.totals:
        for kind in (without_site(total.destination), *[AIR] * (total.destination in spelt_out(AIR))):
            now[total.substance, kind] = now.get((total.substance, kind), 0) + total.kg
    before: dict[Place, float] = {}
    if years.pairs is None:
        imported = years.last_year.kg if years.last_year else {}
        before = {(key, kind): kg for kind, masses in imported.items() for key, kg in masses.items()}
        return {place: (kg, now.get(place, 0)) for place, kg in before.items()}
    for source, _ in years.pairs:
        for line in (line for lines in source.lines.values() for line in lines) if source else ():
            place = line.substance, without_site(line.destination)
            before[place] = before.get(place, 0) + line.kg
    shared = {key for key, _ in before} & {key for key, _ in now}
    return {x: (before.get(x, 0), now.get(x, 0)) for x in before.keys() | now.keys() if x[0] in shared and x[1] != AIR}


def _moved(place: Place, before_kg: float, now_kg: float) -> str:
    substance, kind = place
    is_emission = kind in EMISSIONS or kind == AIR
    where = f"to {destinations_in_words(spelt_out(kind))}" if is_emission else f"({kind_label(kind).lower()})"
    if not before_kg or not now_kg:
        return f"{label(substance)} {where} is {'new' if now_kg else 'gone'} this year."
    return movement_in_words(f"{label(substance)} {where}", before_kg, now_kg)


def _shared_cause(splits: list[Split | None]) -> str:
    """Write one sentence for several totals, if the whole change of each has the same one cause."""
    parts = [part for split in splits if split for part in split.parts]
    if None in splits or len({part.cause for part in parts}) != 1:
        return ""
    details = details_of(list({part.detail: part for part in parts}.values()), with_masses=False)
    return f"{CAUSES[parts[0].cause]} made the whole change in each of these {len(splits)} totals ({details})."


def _for_activity(years: YearOnYear, finding: Finding) -> list[str]:
    """Explain what an activity's change did, for the substances that the activity moved most."""
    product = finding.field.partition("production.")[2]
    if years.pairs is None:
        places = sorted(_both_years(years).items(), key=lambda item: -item[1][1])[: MAX_SUBSTANCES * bool(product)]
        found = [(place, pair, years.split(place[0], spelt_out(place[1]))[0]) for place, pair in places]
        return [" ".join([_moved(place, *pair), *causes_in_words(split)]) for place, pair, split in found if split]
    pairs: list[Pair] = [pair for pair in years.pairs if pair[1] and pair[1].id == finding.source]
    where = f" from {pairs[0][1].name}" if pairs and pairs[0][1] else ""
    if product:
        pairs = [(x, now) for x, now in years.pairs if now and now.activity and now.activity.product == product]
        pairs, where = (pairs, " from the sources that use this production") if pairs else (years.pairs, "")
    substances = sorted({key for pair in pairs for source in pair if source for key in source.lines})
    splits = {key: split_change(pairs, key, _KINDS) for key in substances}
    moved = [key for key, split in splits.items() if split.parts]
    moved.sort(key=lambda key: (SUBSTANCES[key].group == GREENHOUSE, -abs(splits[key].by_cause.get(ACTIVITY, 0))))
    return [
        " ".join([movement_in_words(label(key) + where, x.before_kg, x.now_kg), *causes_in_words(x)])
        for key, x in ((key, splits[key]) for key in moved[:MAX_SUBSTANCES])
    ]
