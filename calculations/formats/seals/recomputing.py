"""Recomputes a sealed report, and tells a figure that a correction has changed from one that nothing explains.

The report is calculated twice. The first time gives today's figures. The second time gives what the sealing release
must have given: each line that a later correction applies to is taken as it was sealed, and all else is calculated.
So a correction explains a change only in the lines that it applies to. The sealed totals must still add up.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from calculations import __version__
from calculations.core import corrections
from calculations.core.corrections import EVERY_SUBSTANCE, NAMED_VOCS, Correction
from calculations.core.destinations import FUGITIVE
from calculations.core.differences import differences
from calculations.core.result import NOTE, Line, Result
from calculations.engine import Calculation, calculate
from calculations.formats.seals.changes import changes
from calculations.formats.seals.figures import Place, differing, figures_of, same_figure
from calculations.formats.seals.stored import reference_of
from calculations.formats.seals.verdict import Verdict
from calculations.method import Source
from calculations.npi.vocs import VOC
from calculations.tables.files import Files
from factors.library import Factor, Library, shipped_library
from factors.substances import SUBSTANCES, Substance

# The parts of a factor that can change a figure.
_FACTOR_FIGURES = ("value", "unit", "low", "high", "status", "basis", "medium", "condition", "fuel", "combustion")
MONTHS_ADDED_IN = "0.2.0"


@dataclass(frozen=True)
class Sealed:
    """What a bundle holds. `indicators` repeats the result's, and `reference` is None in format 1."""

    version: str
    document: dict[str, Any]
    factors: list[Factor]
    result: Result
    indicators: dict[str, float]
    reference: dict[str, Any] | None
    files: Files


def recompute(sealed: Sealed, verdict: Verdict) -> None:
    """Calculate a sealed report again, and record each difference and its explanation in `verdict`."""
    since, library, same_release = (
        corrections.since(sealed.version),
        Library(sealed.factors),
        sealed.version == __version__,
    )
    calculation = calculate(sealed.document, library, files=sealed.files)
    today = _without_later_additions(calculation.result(), sealed.version)
    substances, then_library = substances_before(since), _library_before(library, since)
    if substances != SUBSTANCES or list(then_library) != list(library):
        calculation = calculate(sealed.document, then_library, files=sealed.files, substances=substances)
    causes = _causes(calculation, sealed.result, since)
    then = _with_sealed_lines(calculation, sealed.result, causes).result(named_vocs=NAMED_VOCS.id not in since)
    then = _without_later_additions(then, sealed.version)

    stated, expected = (figures_of(result, with_working=same_release) for result in (sealed.result, then))
    verdict.lines = len(today.lines)
    verdict.faults += [f"The document is refused: {p.source or ''} {p.place}: {p.message}" for p in then.errors]
    verdict.faults += [
        f"{place}: the bundle has {stated.get(place)}, and recomputing gives {expected.get(place)}."
        for place in differing(stated, expected)
    ]
    verdict.faults += _inconsistencies(sealed)
    _compare_factors(sealed, since, verdict)
    _compare_reference(sealed, substances, verdict)
    if not same_release:
        verdict.remarks.append(f"Release {sealed.version} sealed the report, and release {__version__} recomputed it.")
    if not verdict.faults and since:
        _explain(sealed, today, since, causes, verdict)


def _without_later_additions(result: Result, release: str) -> Result:
    """Drop the months and indicators that were added after `release`, so that they do not count as differences."""
    later = {correction.release for correction in corrections.since(release).values()}
    greenhouse = [item for item in result.greenhouse if item.details.get("added_in") not in later]
    return replace(result, greenhouse=greenhouse, months=[] if MONTHS_ADDED_IN in later else result.months)


def _library_before(library: Library, since: Mapping[str, Correction]) -> Library:
    """The sealed factors, as they were understood before these corrections."""
    factors = list(library)
    for was in (correction.factor_was for correction in reversed(list(since.values()))):
        factors = list(map(was, factors)) if was else factors
    return Library(factors)


def substances_before(since: Mapping[str, Correction]) -> dict[str, Substance]:
    """The substance list as it was before these corrections."""
    substances = dict(SUBSTANCES)
    for correction in reversed(list(since.values())):
        substances |= {key: replace(substances[key], **were) for key, were in correction.substances_were.items()}
    return substances


def _causes(
    calculation: Calculation, sealed: Result, since: Mapping[str, Correction]
) -> dict[tuple[str, str], set[str]]:
    """By source and substance, the corrections that apply to a line which is not as it was sealed."""
    old, new = _by_source_and_substance(sealed.lines), _by_source_and_substance(calculation.lines)
    methods = {source.id: source.method for source in calculation.sources}
    refused = {problem.source for problem in calculation.errors}
    causes = {}
    for source, substance in {**old, **new}:
        ids = {
            key
            for key, concerned in calculation.corrections.get(source, ())
            if key in since and methods[source] in since[key].methods
            if concerned in (EVERY_SUBSTANCE, substance) or source in refused
        }
        pair = [Result(lines=lines.get((source, substance), [])) for lines in (old, new)]
        if ids and differing(*map(figures_of, pair)):
            causes[source, substance] = ids
    return causes


def _by_source_and_substance(lines: list[Line]) -> dict[tuple[str, str], list[Line]]:
    groups: dict[tuple[str, str], list[Line]] = {}
    for line in lines:
        groups.setdefault((line.source, line.substance), []).append(line)
    return groups


def _with_sealed_lines(
    calculation: Calculation, sealed: Result, causes: Mapping[tuple[str, str], set[str]]
) -> Calculation:
    """The calculation, with each line that a correction applies to as it was sealed."""
    sources, corrected = {source.id: source for source in calculation.sources}, {source for source, _ in causes}
    lines = [line for line in calculation.lines if (line.source, line.substance) not in causes]
    excused = {(x.source, x.substance, x.uncaptured): x for x in sealed.lines if (x.source, x.substance) in causes}
    lines += [_as_its_source_says(line, sources[line.source]) for line in excused.values()]
    order = {source: position for position, source in enumerate(sources)}
    return replace(
        calculation,
        lines=sorted(lines, key=lambda line: (order[line.source], line.substance)),
        errors=[problem for problem in calculation.errors if problem.source not in corrected],
        findings=[
            *(finding for finding in calculation.findings if (finding.source, finding.substance) not in causes),
            *(finding for finding in sealed.findings if (finding.source, finding.substance) in causes),
        ],
    )


def _as_its_source_says(line: Line, source: Source) -> Line:
    """Reset a sealed line's destination, technique and flags from its source. No correction changes those."""
    from_factor = line.process_dust and source.takes_factors  # its factor's operation decides
    return replace(
        line,
        destination=FUGITIVE if line.uncaptured else source.destination,
        cross_checks=source.cross_checks,
        technique=source.technique_used(),
        recurs=source.repeats_yearly,
        process_dust=line.substance == "pm2.5" and (from_factor or source.emits_process_dust),
    )


def _inconsistencies(sealed: Sealed) -> Iterator[str]:
    """Yield a message where the sealed result contradicts itself, as when a line differs from its working."""
    for line in sealed.result.lines:
        if line.kg < 0:
            yield f"lines, {line.source} {line.substance}, kg: the bundle has {line.kg}, which is below zero."
        if not _follows_from_working(line):
            yield (
                f"lines, {line.source} {line.substance}, kg: the bundle has {line.kg}, and its working does not give "
                "that figure."
            )
    for found in differences(sealed.indicators, sealed.result.indicators):
        yield f"indicators, {found['field']}: the bundle has {found['before']}, and also {found['after']}."


def _follows_from_working(line: Line) -> bool:
    return any(same_figure(step.value, line.kg) for step in line.steps)


def _compare_factors(sealed: Sealed, since: Mapping[str, Correction], verdict: Verdict) -> None:
    """Compare the sealed factors with the shipped ones, and record each difference.

    An administrator's edit raises the revision number. So a changed factor at revision 1 has been tampered with.
    """
    paths = {factor.path for factor in sealed.factors}
    published = {factor.key: factor for path in paths for factor in shipped_library().operation(path)}
    revised = {key for correction in since.values() for key in correction.factors}
    for factor in Library(sealed.factors):
        ours = published.get(factor.key)
        if ours is None or any(getattr(factor, name) != getattr(ours, name) for name in _FACTOR_FIGURES):
            words = f"{factor.key} is {factor.value} {factor.unit} ({factor.status}), revision {factor.revision}"
            theirs = (
                f"This version ships {ours.value} {ours.unit} ({ours.status})."
                if ours
                else "It is not shipped with this version of Stackledger."
            )
            forged = ours is not None and factor.revision == 1 and factor.key not in revised
            (verdict.faults if forged else verdict.remarks).append(f"The factor {words}. {theirs}")


def _compare_reference(sealed: Sealed, substances: Mapping[str, Substance], verdict: Verdict) -> None:
    """Add a remark for each substance whose sealed details differ from this release's substance list."""
    if sealed.reference is None:
        return
    known = reference_of(substances)["substances"]
    for key, row in sealed.reference["substances"].items():
        if row != known.get(key):
            verdict.remarks.append(
                f"The bundle's substance list gives {key} as {row}, and this release's list gives it as "
                f"{known.get(key)}."
            )


def _add_general_causes(
    causes: dict[tuple[str, str], set[str]], places: list[Place], since: Mapping[str, Correction]
) -> None:
    """Add the corrections that belong to no one source: total VOCs, and changes to the substance list."""
    of_the_list = {key: correction for key, correction in since.items() if correction.substances_were}
    for place in places:
        source = place.item[0] if place.section == "lines" else ""
        if source and place.item[1] == VOC and NAMED_VOCS.id in since:
            causes.setdefault((source, VOC), {NAMED_VOCS.id})
        for key, correction in of_the_list.items():
            for substance in correction.substances_were.keys() & set(place.item[bool(source) :]):
                causes.setdefault((source, substance), set()).add(key)
        if source and of_the_list:  # one substance's row can change another's line, as it does total VOCs
            causes.setdefault((source, place.item[1]), set(of_the_list))
    if places and of_the_list and not causes:  # a limit in ppmv, for one, names no substance in its place
        causes["", ""] = set(of_the_list)


def _add_factor_causes(
    causes: dict[tuple[str, str], set[str]], sealed: Sealed, today: Result, since: Mapping[str, Correction]
) -> None:
    """Add each correction to how factors are understood that changes a figure of this report."""
    library, after = Library(sealed.factors), figures_of(today)
    for key, correction in since.items():
        if list(before := _library_before(library, {key: correction})) != list(library):
            without = _without_later_additions(
                calculate(sealed.document, before, files=sealed.files).result(), sealed.version
            )
            for place in differing(figures_of(without), after):
                source, substance = place.item if place.section == "lines" else ("", "")
                causes.setdefault((source, substance), set()).add(key)


def _explain(
    sealed: Sealed,
    today: Result,
    since: Mapping[str, Correction],
    causes: dict[tuple[str, str], set[str]],
    verdict: Verdict,
) -> None:
    before, after = figures_of(sealed.result), figures_of(today)
    names = {source["id"]: source.get("name") or source["id"] for source in sealed.document.get("sources", [])}
    _add_factor_causes(causes, sealed, today, since)
    _add_general_causes(causes, differing(before, after), since)
    verdict.changes = changes(before, after, (sealed.result, today), causes, names)
    verdict.corrections = [since[key] for key in since if any(key in ids for ids in causes.values())]
    known = {(finding.code, finding.source) for finding in sealed.result.findings if finding.level != NOTE}
    new = [f for f in today.findings if f.source and f.level != NOTE and (f.code, f.source) not in known]
    verdict.doubts = [
        f"“{names.get(source, source)}”: {message}" if source else message
        for source, message in [*((p.source, p.message) for p in today.errors), *((f.source, f.message) for f in new)]
    ]
