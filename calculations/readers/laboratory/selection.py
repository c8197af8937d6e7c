"""Picks out of a laboratory's delivery the results of one location, in the period, without the control samples."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from difflib import get_close_matches

import numpy as np

from calculations.core import finding_kinds
from calculations.core.dates import moment
from calculations.core.errors import InputError
from calculations.document import Period
from calculations.readers.laboratory.alike import batches
from calculations.readers.laboratory.delivery import (
    LONG,
    SAMPLES,
    USED,
    Batch,
    Delivery,
    LabResult,
    by_delivery,
    by_place,
)
from calculations.readers.laboratory.layouts import deliver, layout_of
from calculations.readers.laboratory.roles import ABOUT_SAMPLE
from calculations.readers.laboratory.samples import Samples
from calculations.tables.account import OUTSIDE_PERIOD
from calculations.tables.faults import Faults, Remarks, counted, once_each, quoted, refuse, some
from calculations.tables.files import Opened, Parsed
from calculations.tables.grid import Grid
from calculations.tables.headings import key, same
from calculations.tables.options import EVERY_SHEET, ColumnMeaning, FileFormat
from calculations.tables.roles import check_corrections, note_other_sheets, refuse_tags
from calculations.tables.table import Column, choose_sheets
from calculations.tables.times import Calendar

_REGULAR = re.compile(
    r"|n|reg|trg|tic|(normal|regular|routine|primary|grab|composite|field)?(sample)?|.*(water|effluent)"
    r"|sample(routine|composite|integrated|other).*|fieldmsrobs.*|(replicatefirst|regular).*"
)
_CONTROL = re.compile(
    r"(qc|qa|qaqc)(\d.*|mrg.*|sample)?|[ft]b\d*"
    r"|.*(blank|dup|duplicate|triplicate|spike|control|surrogate|rinsate|replicate)(\d*|[a-z]{1,2})"
    r"|(lcs|lcsd|mb|ms|msd|crm|srm|ncp|sur|surr|labd|labt|fieldd|fieldb|tripb|trips|interlabd)"
)
# Codes that mean a control sample in a column of types. As the name of a place, SB might be a bore.
_CONTROL_TYPE = re.compile(r"sb|sc|is|[aelr]b|bs|bd|bsd|sd|fd|fr|fs|lr|fieldt|interlabt|qualitycontrol.*|blank.*")
_LEACHATE = re.compile(r"leach.*")
_CONTROLS = "of blanks, spikes, duplicates and other control samples"


def read_samples(
    opened: Opened, location: str | None, corrections: Sequence[ColumnMeaning], options: FileFormat, period: Period
) -> Parsed:
    """Read laboratory files into the samples of one location within the reporting period."""
    parsed = Parsed()
    deliveries = list(_deliveries(opened, corrections, options, parsed.remarks))
    own = list(_own_results(deliveries, parsed.remarks))
    results = _keep(own, _at(location, own, parsed.remarks), "from other locations")
    if corrections:
        analytes = {r.delivery.at("analyte", place) for r in results for place in r.places}
        check_corrections(corrections, [*(text for d in deliveries for row in d.grid.head for text in row), *analytes])
    dates = _dates(deliveries, results, options, period, parsed.remarks)
    _check_dated(results, dates)
    inside = [r for r in results if str(period.start) <= (dates[id(r)][:10] or str(period.start)) <= str(period.end)]
    if outside := sorted({dates[id(r)][:10] for r in results} - {dates[id(r)][:10] for r in inside}):
        if not inside:
            raise InputError("file", f"No sample is from the period. They are dated {some(outside)}. Check the files.")
        message = f"Samples from outside the period are left out: {some(outside)}. Check that their dates are right."
        parsed.remarks.add(finding_kinds.OUTSIDE_PERIOD, message)
    _check_types(inside)
    samples = Samples(corrections, options, parsed.remarks)
    parsed.facts["rows"] = samples.rows(_keep(results, inside, OUTSIDE_PERIOD), dates)
    parsed.facts["nutrient_parts"] = samples.nutrient_parts()
    _settle(deliveries, inside)
    return parsed


def _keep(results: list[LabResult], kept: list[LabResult], reason: str) -> list[LabResult]:
    """Return `kept`, and record `reason` against every other result."""
    ids = set(map(id, kept))
    for result in (result for result in results if id(result) not in ids):
        result.end_as(reason)
    return kept


def _settle(deliveries: list[Delivery], results: list[LabResult]) -> None:
    """Complete each sheet's account of its rows. A sample file's row is used if any result of that sample is used."""
    used = {same(batch["sample"]) for batch in results if USED in map(batch.delivery.fates.get, batch.places)}
    for delivery in deliveries:
        for place in range(len(delivery)) if delivery.layout == SAMPLES else ():
            unused = (
                _CONTROLS
                if _is_control(LabResult(delivery, place, {}))
                else "of samples with no result that this source uses"
            )
            delivery.fates[place] = USED if same(delivery.at("sample", place)) in used else unused
        delivery.settle()


def _is_control(result: LabResult) -> bool:
    kinds = key(result["sample_type"]), key(result["result_type"])
    names = key(result.location), key(result["field_id"]), key(result["sample"])
    return any(map(_CONTROL_TYPE.fullmatch, kinds)) or any(map(_CONTROL.fullmatch, (*kinds, *names)))


def _check_types(results: list[LabResult]) -> None:
    def unknown_types(result: LabResult) -> list[str]:
        return [kind for kind in (result["sample_type"], result["result_type"]) if not _REGULAR.fullmatch(key(kind))]

    unknown = [
        (
            LabResult(batch.delivery, place, {}).where,
            f"The type {quoted(kind)} is not known. Write Normal for a sample of the site, or QC for a quality "
            "control sample.",
        )
        for own in by_delivery(filter(unknown_types, results))
        for place, batch in by_place(own).items()
        for kind in unknown_types(batch)
    ]
    if unknown:
        raise InputError("file", *once_each(unknown))


def locations_in(name: str, grids: list[Grid]) -> list[str]:
    """The sampling points that one file names, as far as it can be read alone."""
    found: dict[str, None] = {}
    with suppress(InputError):
        for delivery in _deliveries(iter([(name, grids)]), (), FileFormat(sheet=EVERY_SHEET), Remarks()):
            results = (LabResult(delivery, places[0], {}) for places in batches(delivery))
            found |= {r.location[:200]: None for r in results if r.location and not _is_control(r)}
    return list(found)[:1000]


def _deliveries(
    opened: Opened, corrections: Sequence[ColumnMeaning], options: FileFormat, remarks: Remarks
) -> Iterator[Delivery]:
    for name, grids in opened:
        # Two sheets may be one delivery: its results, and its samples.
        is_pair = sorted(filter(None, (layout_of(grid, corrections) for grid in grids[:3]))) == [LONG, SAMPLES]
        wanted = options.model_copy(update={"sheet": EVERY_SHEET}) if is_pair and not options.sheet else options
        chosen = choose_sheets(name, grids, wanted, lambda grid: layout_of(grid, corrections) is not None)
        note_other_sheets(name, grids, chosen, remarks)
        refuse_tags(name, options)
        for grid in chosen:
            if (layout := layout_of(grid, corrections)) is None:
                message = (
                    "no analytes were found. Use the headings Analyte and Result, or give each analyte a column with "
                    "a heading such as Zinc (mg/L)."
                )
                refuse(grid.label, message)
            # Filters choose among the results. A file of samples only says what each sample is.
            own = FileFormat(decimal=options.decimal, dates=options.dates) if layout == SAMPLES else options
            yield deliver(grid, layout, corrections, own, remarks)


def _own_results(deliveries: list[Delivery], remarks: Remarks) -> Iterator[LabResult]:
    """Yield the site's own results in batches, and leave out control samples and leaching tests."""
    samples = {
        same(delivery.at("sample", place)): {
            role: delivery.at(role, place) for role in ABOUT_SAMPLE if role != "comment"
        }
        for delivery in deliveries
        if delivery.layout == SAMPLES
        for place in range(len(delivery))
    }
    if all(delivery.layout == SAMPLES for delivery in deliveries):
        refuse(
            deliveries[0].grid.label,
            "this lists samples, and has no results. Add the chemistry file that came with it.",
        )
    for delivery in (delivery for delivery in deliveries if delivery.layout != SAMPLES):
        faults, controls = Faults(delivery.grid.label), 0
        needs_samples = delivery.layout == LONG and not {"location", "field_id", "date"} & delivery.columns.keys()
        needs_samples &= "sample" in delivery.columns and key(delivery.columns["sample"].name) == "samplecode"
        for places in batches(delivery):
            result = Batch(delivery, places[0], samples.get(same(delivery.at("sample", places[0])), {}), places)
            if needs_samples and not result.about:
                faults.add(
                    result.row,
                    "",
                    f"The sample {quoted(result['sample'])} is in no sample file. Add the sample file that the "
                    "laboratory sent with these results.",
                )
                break
            if _is_control(result):
                controls += len(places) if result["result"].strip("-") else 0
                result.end_as(_CONTROLS)
            elif _LEACHATE.fullmatch(key(result["result_type"])):
                result.end_as("of leaching tests on solids")
                remarks.add(
                    finding_kinds.ROWS_LEFT_OUT, f"{delivery.grid.label}: left out the results of leaching tests."
                )
            else:
                yield result
        faults.check()
        if controls:
            message = f"{delivery.grid.label}: left out {counted(controls, 'result')} {_CONTROLS}."
            remarks.add(finding_kinds.ROWS_LEFT_OUT, message)


def _at(location: str | None, results: list[LabResult], remarks: Remarks) -> list[LabResult]:
    places = _last_spellings(results, lambda result: result.location, same)
    named = some([quoted(name) for name in places.values() if name], 30)
    if location is None or not any(places):
        by_sample = [result for result in results if same(result["sample"]) == same(location or "-")]
        if len(places) > 1:
            blank = ", and some results have none" if "" in places else ""
            raise InputError(
                "file",
                f"The files have several locations: {named}{blank}. Under “Location”, enter the one that this source "
                "reports.",
            )
        stems = _last_spellings(
            [result for result in results if result["sample"]],
            lambda result: result["sample"],
            lambda name: re.sub(r"[\d\W_]+", "", same(name)),
        )
        if len(stems) > 1 and not by_sample and not any(places):
            message = (
                f"Samples such as {some(list(map(quoted, stems.values())))} are all treated as coming from one "
                "location. If they are from several, enter the sample name to use under “Location”. If not, explain "
                "why they are one location."
            )
            remarks.add(finding_kinds.NO_LOCATION, message)
        if location and not by_sample and results:
            message = (
                f"The files name no location, so all of their samples count as {quoted(location)}. Add a Location "
                "column, or explain why every sample is from there."
            )
            remarks.add(finding_kinds.NO_LOCATION, message)
        return by_sample or results
    chosen = [r for r in results if same(location) in (same(r["location"]), same(r["field_id"]), same(r["sample"]))]
    if not chosen:
        raise InputError(
            "file",
            f"No sample is from {quoted(location)}. The files have: {named}. Under “Location”, enter one of those.",
        )
    if nowhere := [result for result in results if not result.location and result["result"]]:
        count = sum(len(result.places) for result in nowhere)
        message = (
            f"{nowhere[0].delivery.grid.label}: {counted(count, 'result')} with no location, from row "
            f"{nowhere[0].row}, are left out. Fill in their location, or explain why they do not belong to this "
            "source."
        )
        remarks.add(finding_kinds.NO_LOCATION, message)
    own = {same(result.location) for result in chosen}
    if others := [name for name in places.values() if name and same(name) not in own]:
        remarks.add(finding_kinds.ROWS_LEFT_OUT, f"Results from other locations are left out: {some(others, 20)}.")
    digits = re.findall(r"[1-9]\d*", location)
    close = get_close_matches(key(location), list(map(key, others)), n=5, cutoff=0.8)
    if alike := [
        name for name in others if key(name) in close and re.findall(r"[1-9]\d*", name) in (digits, ["".join(digits)])
    ]:
        message = (
            f"Left out {some(list(map(quoted, alike)))}, which may be {quoted(location)} misspelt. Correct the "
            "spelling in the file, or explain why it is a different location."
        )
        remarks.add(finding_kinds.NO_LOCATION, message)
    return chosen


def _last_spellings(
    results: list[LabResult], name_of: Callable[[LabResult], str], key_of: Callable[[str], str]
) -> dict[str, str]:
    """List the results' different names by their keys, each as it is spelt in the last row that has it."""
    last: dict[str, tuple[LabResult, str]] = {}
    for result in results:
        name = name_of(result)
        earlier = last.setdefault(name_key := key_of(name), (result, name))[0]
        if earlier.delivery is not result.delivery or earlier.places[-1] < result.places[-1]:
            last[name_key] = result, name
    return {name_key: name for name_key, (_, name) in last.items()}


def _check_dated(results: list[LabResult], dates: dict[int, str]) -> None:
    """Refuse an undated result among dated ones. It may be a total, a limit or the lower part of a merged cell."""
    dated = {id(result.delivery) for result in results if dates[id(result)]}
    for result in results:
        if id(result.delivery) in dated and not dates[id(result)] and result["result"].strip("-"):
            message = (
                "this row has no date, but other samples have dates. Fill in the date. If the row is not a sample, "
                "label it Total, Average or Limit."
            )
            refuse(result.where, message)


def _dates(
    deliveries: list[Delivery], results: list[LabResult], options: FileFormat, period: Period, remarks: Remarks
) -> dict[int, str]:
    """Read each result's date and time. All of a file's dates help to show whether the day or the month is first."""
    dates: dict[tuple[int, str], str] = {}
    used = {result["date"] for result in results}
    for delivery in (delivery for delivery in deliveries if "date" in delivery.columns):
        column, faults = delivery.columns["date"], Faults(delivery.grid.label)
        first = {
            text: place for place, text in reversed(list(enumerate(column.texts))) if text in used or text[:1].isdigit()
        }
        places = np.array(list(first.values()), int)
        distinct = Column(column.name, "", column.rows[places], column.text.take(places))
        seconds = Calendar(period, options.dates, faults, remarks, order_matters=False).read(distinct).seconds
        faults.check()
        for text, second in zip(first, seconds, strict=True):
            for owner in (id(delivery), *([0] if delivery.layout == SAMPLES else [])):
                dates[owner, text] = "" if np.isnan(second) else moment(second)
    return {id(r): dates.get((0 if r.about.get("date") else id(r.delivery), r["date"]), "") for r in results}
