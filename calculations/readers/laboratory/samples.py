"""Gathers a laboratory's results into samples, with one value for each substance."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import fsum, isclose
from typing import Any

from calculations.core import finding_kinds
from calculations.core.corrections import ANALYTE_NAMES, HEADINGS, ROWS_TAKEN_FOR_TOTALS, SAMPLE_FLOWS
from calculations.core.errors import InputError
from calculations.core.result import WARNING
from calculations.equations.chemistry import reported_as
from calculations.readers.analytes import METALS
from calculations.readers.laboratory.alike import kinds
from calculations.readers.laboratory.analytes import DISSOLVED, ISOMER, PART, SUBSTANCE, Meaning, meaning_of_analyte
from calculations.readers.laboratory.delivery import USED, Delivery, LabResult, by_delivery, by_place
from calculations.readers.laboratory.roles import FLOW_UNITS, ROLES, is_discharge
from calculations.readers.laboratory.skipped import Skipped
from calculations.readers.laboratory.values import UNITS, Value, read_value
from calculations.readers.rows import Row
from calculations.tables.account import REPEATS
from calculations.tables.faults import Faults, Remarks, quoted, refuse, some
from calculations.tables.figures import decimal_mark, written_at
from calculations.tables.headings import key, same
from calculations.tables.options import IGNORE, ColumnMeaning, FileFormat
from calculations.tables.roles import meaning_of, settled_unit
from calculations.tables.stated_units import expressed_as
from factors.substances import label
from factors.units import TIME, parse_quantity

__all__ = ["UNITS", "LabResult", "Samples"]

# Two forms of one result, such as "as N" and "as NH4", are rounded separately, and may differ by this share.
SAME_RESULT_WITHIN = 0.35
_GIVEN_TWICE = "that give a sample's result a second time (such as ammonia both as N and as NH3), so only one counts"


@dataclass
class _Sample:
    delivery: Delivery
    name: str
    date: str
    place: str
    flow: str | None = None
    # By substance.
    totals: dict[str, Value] = field(default_factory=dict)
    dissolved: dict[str, Value] = field(default_factory=dict)
    # Xylenes, by the letters of their isomers.
    isomers: dict[str, Value] = field(default_factory=dict)

    def as_row(self) -> Row:
        values = self.totals.values()
        inputs: dict[str, Any] = {"date": self.date[:10] or None, "name": self.name[:200] or None}
        inputs["concentration"] = {value.analyte: value.written for value in values}
        inputs["expressed_as"] = {value.analyte: value.species for value in values if value.species}
        if self.flow:
            inputs["flow" if parse_quantity(self.flow).unit.per == TIME else "volume"] = self.flow
        return Row(place=self.place, inputs=inputs)


@dataclass(slots=True)
class _Origin:
    """What the results of one batch say of their sample. `is_timed` is whether only a time of day tells it apart."""

    identity: tuple[Any, ...]
    date: str
    is_timed: bool
    # These are set when the batch first gives a value.
    sample: _Sample | None = None
    flow: str | None = None

    @classmethod
    def of(cls, batch: LabResult, date: str) -> "_Origin":
        name, slot = batch["sample"], batch["slot"]
        time = "" if name else batch["time"]
        return cls((id(batch.delivery), same(name), date, time, slot), date, bool(time and not slot))


@dataclass(frozen=True, slots=True)
class _Outcome:
    """A result's value, with the `part` of the sample that holds it and its `name` there, or why it has no value."""

    value: Value | None = None
    part: str = ""
    name: str = ""
    reason: str = ""

    @property
    def serves_others(self) -> bool:
        """Whether other results of its kind need no reading. A result above the range needs a warning of its own."""
        return not (self.value and self.value.is_over_range)


class Samples:
    """Groups results by sample, and chooses one value for each substance in each sample."""

    def __init__(self, corrections: Sequence[ColumnMeaning], options: FileFormat, remarks: Remarks) -> None:
        self.corrections, self.options, self.remarks = corrections, options, remarks
        self.skipped = Skipped()
        self.samples: dict[tuple[Any, ...], _Sample] = {}
        # Flows that are listed as analytes, by name, each with its date and the sample that it would be part of.
        self.flows: dict[str, list[tuple[tuple[Any, ...], str, str, LabResult]]] = {}
        self._meanings: dict[tuple[str, ...], Meaning] = {}

    def rows(self, results: list[LabResult], dates: dict[int, str]) -> list[Row]:
        """Return each sample as a row of inputs, in date order. `dates` is keyed by the `id()` of each result."""
        for own in by_delivery(results):
            self._read_delivery(own, dates)
        self._use_flows()
        self._use_parts()
        self.skipped.remark(self.remarks)
        if not (samples := self._once_each()):
            names = some(self.skipped.names, 30)
            raise InputError("file", f"The samples have no result for an NPI substance. They have: {names}.")
        return [sample.as_row() for sample in sorted(samples, key=lambda sample: sample.date[:10])]

    def nutrient_parts(self) -> dict[str, Any]:
        """For each nutrient whose total no sample has: the names of its parts, and their highest result in mg/L."""
        measured = {substance for sample in self.samples.values() for substance in sample.totals}
        return {total: parts for total, parts in self.skipped.parts.items() if total not in measured}

    def _read_delivery(self, own: list[LabResult], dates: dict[int, str]) -> None:
        """Read each result in the order of the sheet. Only the first and the last of each kind are read in full."""
        delivery, faults = own[0].delivery, Faults(own[0].delivery.grid.label)
        if "result" not in delivery.columns:
            refuse(faults.label, "no column is read as the result. Under “Columns”, choose the column of results.")
        roles = ("result", "limit", "flow", *(["other_limit"] if "limit" not in delivery.columns else []))
        figures = [delivery.columns[role] for role in roles if role in delivery.columns]
        mark = decimal_mark(figures, delivery.grid.delimiter, self.options.decimal, faults, self.remarks)
        origins = {id(batch): _Origin.of(batch, dates[id(batch)]) for batch in own}
        known: dict[tuple[int | None, bool], _Outcome | None] = {}
        batches = by_place(own)
        for (place, batch), kind, number in zip(batches.items(), *kinds(delivery, list(batches), mark), strict=True):
            result, origin = LabResult(delivery, place, batch.about), origins[id(batch)]
            try:
                if outcome := known.get((kind, origin.is_timed)):
                    self._enter(result, outcome, outcome.value and outcome.value.like(result, number), origin, mark)
                elif outcome := self._read(result, mark, origin):
                    known[kind, origin.is_timed] = outcome if kind is not None and outcome.serves_others else None
                    self._enter(result, outcome, outcome.value, origin, mark)
            except ValueError as error:
                faults.add(result.row, result["analyte"], str(error))
        faults.check()

    def _enter(self, result: LabResult, outcome: _Outcome, value: Value | None, origin: _Origin, mark: str) -> None:
        """Put a result's value in its sample, or leave the result out."""
        if value is None:
            return result.end_as(outcome.reason)
        sample = origin.sample or self._sample(origin, result, mark)
        sample.flow = origin.flow or sample.flow
        return _hold(getattr(sample, outcome.part), outcome.name, value)

    def _read(self, result: LabResult, mark: str, origin: _Origin) -> _Outcome | None:
        """Read one result in full. Return None for a flow or a part of a nutrient, whose number is kept elsewhere."""
        name, delivery = result["analyte"], result.delivery
        if not name and result["result"]:
            refuse(result.where, "this result has no analyte. Enter the analyte's name.")
        chosen, unit = meaning_of(name, self.corrections), result["unit"] or delivery.columns["result"].unit
        if chosen.holds == "flow" if chosen else is_discharge(name, unit):
            if flow := written_at(delivery.columns["result"], result.place, mark, FLOW_UNITS, unit):
                self.flows.setdefault(name, []).append((origin.identity, origin.date[:10], flow, result))
            return None
        if chosen and chosen.holds in (IGNORE, *ROLES):
            return _Outcome(reason="of analytes that you left out")
        meaning = Meaning(SUBSTANCE, chosen.holds) if chosen else self._meaning(result, unit)
        if meaning.kind not in (SUBSTANCE, ISOMER):
            self.skipped.add(result, meaning, unit, mark)
            return None if meaning.kind == PART else _Outcome(reason=delivery.fates[result.place])
        substance = reported_as(meaning.substance)
        _note_corrections(result, substance, is_timed=origin.is_timed)
        subject = f"{delivery.grid.label} gives {quoted(name)}"
        unit = settled_unit(unit, chosen.unit if chosen else None, subject, self.remarks, substance)
        if result["heading"]:
            delivery.account.explain(result["heading"], f"Read as {label(meaning.substance)}", read=True)
        if isinstance(value := read_value(result, meaning.substance, unit, mark, self.remarks), str):
            return _Outcome(reason=value)
        if meaning.kind == ISOMER:
            return _Outcome(value, "isomers", "".join(sorted(meaning.isomers)))
        return _Outcome(value, "dissolved" if _is_dissolved(result) else "totals", substance)

    def _sample(self, origin: _Origin, result: LabResult, mark: str) -> _Sample:
        """Find or start the sample of a batch, when the batch first gives a value."""
        if re.search(r"(?i)soil|sediment|sludge|solid|\bair\b", result["matrix"]):
            raise ValueError(
                f"This is a sample of {quoted(result['matrix'])}, and not of water. Give the sample a different "
                "location from the discharge, or remove it."
            )
        delivery = result.delivery
        sample = self.samples.setdefault(
            origin.identity, _Sample(delivery, result["sample"], origin.date, result.where)
        )
        if "flow" in delivery.columns:
            origin.flow = written_at(delivery.columns["flow"], result.place, mark, FLOW_UNITS, result["flow_unit"])
        origin.sample = sample
        return sample

    def _meaning(self, result: LabResult, unit: str) -> Meaning:
        name, column = result["analyte"], result["speciation"]
        species = expressed_as(name) or expressed_as(unit) or column
        known = (name, unit, result["cas"], species, result["fraction"])
        if known not in self._meanings:
            self._meanings[known] = meaning_of_analyte(
                name, unit=unit, cas=result["cas"], species=species, fraction=result["fraction"]
            )
        return self._meanings[known]

    def _use_flows(self) -> None:
        """Give each flow that is listed as an analyte to its own sample, or else to the samples of the same day."""
        listed = [flow for flows in self.flows.values() for flow in flows]
        for *_, result in listed:
            result.end_as("with a flow that is not matched to any sample")
        if len(self.flows) > 1 or (listed and any(sample.flow for sample in self.samples.values())):
            names = some([quoted(name) for name in self.flows])
            message = (
                f"The files have more than one flow, and {names} is not used. Under “Columns”, set every flow but one "
                "to “Nothing to read”."
            )
            return self.remarks.add(finding_kinds.COLUMN_NOT_READ, message)
        own = {identity: (flow, result) for identity, _, flow, result in listed}
        daily = {day: (flow, result) for _, day, flow, result in listed if day}
        for identity, sample in self.samples.items():
            if found := own.get(identity) or daily.get(sample.date[:10]):
                sample.flow = found[0]
                found[1].end_as(USED)
                SAMPLE_FLOWS.applies()
        if listed and not any(sample.flow for sample in self.samples.values()):
            message = (
                f"{quoted(next(iter(self.flows)))} was not measured on any sample's date, so the mean concentration "
                "is not weighted by flow. Add the flows for the sample dates, or explain why a plain mean is right."
            )
            self.remarks.add(finding_kinds.UNWEIGHTED_MEAN.at(WARNING), message)
        return None

    def _use_parts(self) -> None:
        """Use a sample's isomers or dissolved results where the sample has no total. The NPI asks for the total."""
        only_dissolved: dict[str, None] = {}
        for sample in self.samples.values():
            if sample.isomers and "xylenes" not in sample.totals:
                sample.totals["xylenes"] = self._xylenes(sample.isomers)
            else:
                for value in sample.isomers.values():
                    value.result.end_as("with a dissolved or isomer result that the sample's total already includes")
            for substance, value in sample.dissolved.items():
                if sample.totals.setdefault(substance, value) is not value:
                    value.result.end_as("with a dissolved or isomer result that the sample's total already includes")
                elif substance in METALS or substance.startswith("total-"):
                    only_dissolved[label(substance)] = None
        if only_dissolved:
            message = (
                f"Only the dissolved part was measured for {some(list(only_dissolved))}, so the total may be higher. "
                "Add results for the total, or explain why the dissolved results are enough."
            )
            self.remarks.add(finding_kinds.DISSOLVED_ONLY, message)

    def _xylenes(self, isomers: dict[str, Value]) -> Value:
        ANALYTE_NAMES.applies("xylenes")
        values = list(isomers.values())
        if sorted("".join(isomers)) != ["m", "o", "p"]:
            names = some([quoted(value.result["analyte"]) for value in values])
            message = (
                f"Xylenes are taken as the sum of {names}, which does not cover o-, m- and p-xylene exactly once "
                "each. Correct the results, or explain why the sum is right."
            )
            self.remarks.add(finding_kinds.ANALYTES_SKIPPED, message)
        self.remarks.say(
            "Xylenes are the sum of their isomers. If any isomer was detected, each undetected isomer adds half its "
            "detection limit."
        )
        below = [value.written.startswith("<") for value in values]
        total = fsum(v.mg_l / (2 if absent and not all(below) else 1) for v, absent in zip(values, below, strict=True))
        return replace(values[0], written=f"{'<' * all(below)}{total:.12g} mg/L")

    def _once_each(self) -> list[_Sample]:
        """Return the samples, counting a sample once if it is in two files, as when a report is reissued."""
        samples: list[_Sample] = []
        dated: dict[str, Delivery] = {}
        first: dict[tuple[Any, ...], _Sample] = {}
        for sample in self.samples.values():
            name, date = same(sample.name), sample.date
            results = ((value.analyte, value.written) for value in sample.totals.values())
            earlier = first.setdefault((name, date) if name else (date, *sorted(results)), sample)
            if earlier.delivery is not sample.delivery:
                self._merge(sample, earlier)
                continue
            if date and not name and dated.setdefault(date, sample.delivery) is not sample.delivery:
                message = (
                    f"{sample.place}: another file has other results for {date[:10]}, and both count. If this file "
                    "corrects the earlier file, remove the earlier file. If not, explain why both are right."
                )
                self.remarks.add(finding_kinds.DUPLICATE_ROWS.at(WARNING), message)
            samples.append(sample)
        return samples

    def _merge(self, sample: _Sample, earlier: _Sample) -> None:
        shared = {key: value for key, value in sample.totals.items() if key in earlier.totals}
        if differing := [label(key) for key, value in shared.items() if not _agree(value, earlier.totals[key])]:
            message = (
                f"{sample.place}: this sample has another result for {some(differing)} in {earlier.place}. "
                "Keep the corrected file only."
            )
            raise InputError("file", message)
        for value in shared.values():
            value.result.end_as(REPEATS)
        earlier.totals = sample.totals | earlier.totals
        self.remarks.add(
            finding_kinds.DUPLICATE_ROWS,
            f"{sample.place} is the same sample as {earlier.place}, so the sample counts once.",
        )


def _note_corrections(result: LabResult, substance: str, *, is_timed: bool) -> None:
    table = result.delivery.table
    if table and result.row in table.claimed_rows:
        ROWS_TAKEN_FOR_TOTALS.applies(substance)
    if result["newly_split"] or is_timed:
        HEADINGS.applies(substance)


def _agree(one: Value, other: Value) -> bool:
    same_form = (one.analyte, one.species) == (other.analyte, other.species)
    alike = isclose(one.mg_l, other.mg_l, rel_tol=1e-9 if same_form else SAME_RESULT_WITHIN)
    return alike and one.written.startswith("<") == other.written.startswith("<")


def _hold(held: dict[str, Value], name: str, value: Value) -> None:
    """Store a result under `name`. Refuse a second result that disagrees with the first.

    Of two forms of one result, keep the form that needs no converting, or else the form "as N".
    """
    value.result.end_as(USED)
    if (first := held.setdefault(name, value)) is value:
        return
    if not _agree(first, value):
        delivery, places = value.result.delivery, (first.result.place, value.result.place)
        unread = delivery.unread if delivery.table and len(delivery.table) == len(delivery) else []
        apart = [quoted(column.title) for column in unread if len({column.at(place) for place in places}) > 1]
        advice = (
            f" The rows differ under {some(apart, 3)}: under “File format”, choose which value's rows to use."
            * bool(apart)
        )
        raise ValueError(
            f"This sample already has {first.written} for this substance. Keep one result, or give each sample its "
            f"own number.{advice}"
        )
    held[name], other = (value, first) if first.species and not value.species else (first, value)
    other.result.end_as(_GIVEN_TWICE)


def _is_dissolved(result: LabResult) -> bool:
    """Whether a result is for the dissolved part, going by the analyte's name, then the fraction, then the method."""
    if DISSOLVED.search(result["analyte"]):
        return True
    if result["fraction"]:
        return key(result["fraction"]) in ("f", "d") or bool(DISSOLVED.search(result["fraction"]))
    return "total" not in key(result["analyte"]) and bool(DISSOLVED.search(result["method"]))
