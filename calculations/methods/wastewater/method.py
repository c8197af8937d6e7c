"""The mean concentration of an effluent's samples, times its volume."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from math import fsum
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.result import MEASUREMENT, NOTE, WARNING
from calculations.equations.chemistry import (
    EXPRESSED,
    SPECIES_KG_KMOL,
    by_substance,
    species_ratio,
)
from calculations.equations.kept_readings import Spot
from calculations.inputs import (
    VOLUME_RATE_UNITS,
    VOLUME_UNITS,
    Analyte,
    Choice,
    Date,
    Hours,
    Inputs,
    Measure,
    NonDetect,
    Substance,
    Text,
    field,
)
from calculations.inputs.form_hints import Location
from calculations.method import Emission, Source, non_detect_field, one_of
from calculations.methods.wastewater.checks import check_results, check_volume
from calculations.methods.wastewater.for_limits import MG_PER_KG, keep_samples
from calculations.methods.wastewater.months import Dated, by_month
from calculations.methods.wastewater.results import MAX_RESULTS_SHOWN, Result, Weights, mean_of_each, mean_of_many
from calculations.readers.laboratory.roles import LabColumn
from calculations.readers.laboratory.selection import read_samples
from calculations.readers.rows import from_rows, row_named
from calculations.tables.faults import some
from calculations.tables.options import FileFormat, Names, columns_field, file_field, format_field
from calculations.working import Working
from factors.numbers import display
from factors.substances import label
from factors.units import Quantity

# A missing nutrient total gives only a note below this many kilograms, which is a tenth of the Category 3 threshold.
NOTABLE_NUTRIENT_KG = {"total-nitrogen": 1500, "total-phosphorus": 300}
MAX_SAMPLED_VOLUME = 1.05

Flow = Annotated[Quantity, Measure(VOLUME_RATE_UNITS)]
Volume = Annotated[Quantity, Measure(VOLUME_UNITS)]


def annual_load_kg(concentration_mg_l: float, volume_l: float) -> float:
    """Calculate the mass carried by a year's wastewater (NPI urea manual, Eq. 7).

    >>> annual_load_kg(2000, 34e6)
    68000.0
    """
    return concentration_mg_l * volume_l / MG_PER_KG


class Sample(Inputs):
    noun = "sample"

    date: Date | None = field("Date", default=None)
    name: Text | None = field("Sample number", "The laboratory's number for the sample.", default=None, rare=True)
    flow: Flow | None = field(
        "Flow when sampled", "If every sample has a flow, the mean concentration is flow-weighted.", default=None
    )
    volume: Volume | None = field(
        "Or the volume that the sample represents",
        "Such as the discharge in the month of the sample.",
        default=None,
        rare=True,
    )
    concentration: dict[Analyte, Annotated[Quantity, Measure("mg/L ug/L g/L", bound="<")]] = field(
        "Concentration", "Write <0.01 for a result below its detection limit.", min_length=1
    )
    expressed_as: dict[Substance, Annotated[str, Choice({key: key for key in SPECIES_KG_KMOL})]] = field(
        "Expressed as", "For a result such as total phosphorus as PO4.", default={}, rare=True
    )

    @model_validator(mode="after")
    def _fitting(self) -> Self:
        if self.flow and self.volume:
            raise ValueError("This sample has both a flow and a volume. Remove one of them.")
        for substance, species in self.expressed_as.items():
            if substance not in self.concentration:
                raise ValueError(
                    f"This sample has no result for {label(substance)} to be expressed as {species}. Add the result, "
                    "or clear “Expressed as”."
                )
            if species not in EXPRESSED.get(substance, ("", {}))[1]:
                raise ValueError(
                    f"{label(substance)} cannot be expressed as {species}. Correct or clear “Expressed as”."
                )
        return self

    def result(self, analyte: str) -> Quantity:
        """Return one result, converted if the laboratory expressed it as another species, such as PO4."""
        stated, species = self.concentration[analyte], self.expressed_as.get(analyte)
        return replace(stated, value=stated.value * species_ratio(analyte, species)) if species else stated


class Wastewater(Source):
    title = "Wastewater sampling"
    guidance = "Use this method if an effluent is sampled. You need the year's volume and the laboratory's results."
    technique = MEASUREMENT
    pools_files = True
    usual_destination = "water"
    typed_rows = ("samples",)
    file_inputs = (*Source.file_inputs, "location")

    method: Literal["wastewater"] = "wastewater"
    volume: Volume | None = field("Volume", "The period's total.", default=None, compared_yearly=True)
    flow: Flow | None = field("Or flow", "A rate, with its hours.", default=None, compared_yearly=True)
    hours: Hours | None = field("Hours of discharge", default=None)
    samples: list[Sample] = field("Samples", default=[])
    file: Names = file_field("The laboratory's results, in place of typing them.", default=[])
    location: Annotated[Text, Location()] | None = field(
        "Location", "The sampling point, as the files name it.", default=None, carried_forward=True
    )
    non_detect: NonDetect | None = non_detect_field()
    columns: list[LabColumn] = columns_field()
    file_format: FileFormat = format_field()

    def estimate(self, working: Working) -> Iterator[Emission]:
        """Estimate each substance from the samples, typed or read from laboratory files."""
        one_of(self.samples, "samples", self.file)
        if self.file:
            period = working.context.period
            parsed = working.read(
                self.file,
                self.settings("location", "columns", "file_format"),
                lambda opened: read_samples(opened, self.location, self.columns, self.file_format, period),
            )
            rows = parsed.facts["rows"]
            places = [f"{number} starts at {row['place']}" for number, row in enumerate(rows, start=1)]
            working.note("Samples", f"Sample {some(places, 60)}.")
            with row_named("samples", rows):
                typed = self.model_copy(update={"samples": from_rows(Sample, rows)})
                yield from typed._from_samples(working, parsed.facts["nutrient_parts"])
        else:
            yield from self._from_samples(working, {})

    def _from_samples(self, working: Working, nutrient_parts: dict[str, Any]) -> Iterator[Emission]:
        discharge = self.volume or self.flow
        if discharge is None or (self.volume and self.flow):
            raise InputError("volume", "Give either the volume, or a flow with its hours.")
        volume = working.amount("Wastewater", discharge, self.hours, "L")
        results = self._results()
        weights = Weights.of([s.flow for s in self.samples], [s.volume for s in self.samples])
        self._check_samples(working.context, volume, is_weighted=weights is not None)
        _check_nutrient_parts(working.context, nutrient_parts, volume)
        check_volume(working.context, volume, "volume" if self.volume else "flow")
        check_results(working.context, chain.from_iterable(results.values()))
        for own in results.values():
            yield self._emission(working.fork(), own, weights, volume)

    def _results(self) -> dict[str, list[Result]]:
        """List each substance's results, in the order of the samples."""
        results = defaultdict[str, list[Result]](list)
        for index, sample in enumerate(self.samples):
            about = ", ".join(str(part) for part in (sample.date, sample.name) if part)
            title = f"Sample {index + 1}" + (f" ({about})" if about else "")
            for substance, analyte in by_substance(sample.concentration, f"samples.{index}.concentration").items():
                entered, species = sample.concentration[analyte], sample.expressed_as.get(analyte)
                stated = sample.result(analyte) if species else entered
                results[substance].append(Result(title, substance, analyte, stated, index, entered, species))
        return results

    def _emission(self, line: Working, results: list[Result], weights: Weights | None, volume_l: float) -> Emission:
        if self.file and len(results) > MAX_RESULTS_SHOWN:
            mg_l, mean = mean_of_many(line, results, weights, self.non_detect, self.file)
        else:
            mg_l, mean = mean_of_each(line, results, weights, self.non_detect)
        samples, substance = [self.samples[result.index] for result in results], results[0].substance
        amounts = [weights.amounts[result.index] for result in results] if weights else [0.0] * len(results)
        dated = Dated([sample.date for sample in samples], mg_l, amounts, weights.name if weights else None)
        mean = by_month(line, dated, mean, self.volume)
        kg = line.calculate("Emission", annual_load_kg(mean, volume_l), "kg", cite(NPI_UREA, "Eq. 7"))
        figures = {"concentration_mg_l": mean, "highest_mg_l": max(mg_l)}
        limits = [result.detection_limit_mg_l for result in results]
        if known := [limit for limit in limits if limit is not None]:
            figures["detection_limit_mg_l"] = max(known)
        if mg_l[1:]:
            figures |= {"low_kg": annual_load_kg(min(mg_l), volume_l), "high_kg": annual_load_kg(max(mg_l), volume_l)}

        def spots() -> Iterator[tuple[Spot, Quantity | None]]:
            for result, sample, value, limit in zip(results, samples, mg_l, limits, strict=True):
                yield Spot(f"Sample {sample.name or result.index + 1}", sample.date, float(value), limit), sample.flow

        keep_samples(line.context, self, substance, spots)
        return Emission(substance, kg, line, figures)

    def _check_samples(self, context: Context, volume_l: float, *, is_weighted: bool) -> None:
        if not is_weighted and any(sample.flow or sample.volume for sample in self.samples):
            message = (
                "Only some samples have a flow, so the mean is not flow-weighted. For a weighted mean, enter a flow "
                "for every sample."
            )
            context.add_finding(
                finding_kinds.UNWEIGHTED_MEAN.at(WARNING if self.file else NOTE), message, field="samples"
            )
        sampled_l = fsum(sample.volume.to("L") for sample in self.samples if sample.volume)
        if sampled_l > MAX_SAMPLED_VOLUME * volume_l:
            message = (
                f"The samples' volumes add up to {display(sampled_l / 1000)} kL, and the period's volume is only "
                f"{display(volume_l / 1000)} kL. Correct the volumes, or explain why they are right."
            )
            context.add_finding(finding_kinds.UNIT_SLIP, message, field="volume" if self.volume else "flow")
        period = context.period
        if outside := [str(s.date) for s in self.samples if s.date and not period.start <= s.date <= period.end]:
            message = (
                f"Samples from outside the period are in the mean: {', '.join(outside)}. "
                "Remove these samples, or explain why they apply."
            )
            context.add_finding(finding_kinds.OUTSIDE_PERIOD, message, field="samples")


def _check_nutrient_parts(context: Context, parts: dict[str, Any], volume_l: float) -> None:
    """Add a finding if a file has part of a nutrient, such as nitrate, but no total. The parts are never added up."""
    for substance, (names, highest_mg_l) in parts.items():
        notable = annual_load_kg(highest_mg_l, volume_l) >= NOTABLE_NUTRIENT_KG[substance]
        message = (
            f"The samples have {some(names, 4)}, and no {label(substance).lower()}, so none is estimated here. Add "
            f"the results for {label(substance).lower()}{', or explain why there are none' * notable}."
        )
        context.add_finding(
            finding_kinds.TOTAL_NOT_MEASURED.at(WARNING if notable else NOTE),
            message,
            field="file",
            substance=substance,
        )
