"""The mean concentration of an effluent's samples, times its volume."""

from collections.abc import Iterator
from dataclasses import replace
from math import fsum
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.core.expressions import total
from calculations.core.result import MEASUREMENT, NOTE, WARNING
from calculations.equations.chemistry import (
    EXPRESSED,
    SPECIES_KG_KMOL,
    as_substance,
    by_substance,
    from_species,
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
from calculations.method import Emission, Source, one_of
from calculations.methods.wastewater.checks import Analysed, check_results, check_volume
from calculations.methods.wastewater.for_limits import MG_PER_KG, keep_samples
from calculations.methods.wastewater.months import Dated, by_month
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
    non_detect: NonDetect | None = field(
        "Non-detects count as",
        "The default is half the detection limit.",
        default=None,
        rare=True,
        carried_forward=True,
    )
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
        analytes = [
            by_substance(sample.concentration, f"samples.{index}.concentration")
            for index, sample in enumerate(self.samples)
        ]
        self._check_samples(working.context, volume)
        _check_nutrient_parts(working.context, nutrient_parts, volume)
        check_volume(working.context, volume, "volume" if self.volume else "flow")
        check_results(
            working.context,
            [
                Analysed(self._title(index), substance, analyte, self.samples[index].result(analyte))
                for index, found in enumerate(analytes)
                for substance, analyte in found.items()
            ],
        )
        for substance in dict.fromkeys(key for found in analytes for key in found):
            line = working.fork()
            results = {
                index: self._result_mg_l(line, index, substance, found[substance])
                for index, found in enumerate(analytes)
                if substance in found
            }
            mean = by_month(line, self._dated(results), self._mean_mg_l(line, results), self.volume)
            kg = line.calculate("Emission", annual_load_kg(mean, volume), "kg", cite(NPI_UREA, "Eq. 7"))
            loads = [annual_load_kg(result, volume) for result in results.values()]
            figures = {"concentration_mg_l": mean, "highest_mg_l": max(results.values())}
            spots = [self._spot(working, n, analytes[n][substance], result) for n, result in results.items()]
            if limits := [spot.detection_limit for spot in spots if spot.detection_limit is not None]:
                figures["detection_limit_mg_l"] = max(limits)
            keep_samples(working.context, self, substance, spots, [self.samples[n].flow for n in results])
            yield Emission(
                substance, kg, line, figures | ({"low_kg": min(loads), "high_kg": max(loads)} if loads[1:] else {})
            )

    def _dated(self, results: dict[int, float]) -> list[Dated]:
        amounts, unit = self._weights, "L/h" if self.samples[0].flow else "L"
        return [
            Dated(self.samples[index].date, mg_l, amounts[index].to(unit) if amounts else None, is_volume=unit == "L")
            for index, mg_l in results.items()
        ]

    def _spot(self, working: Working, index: int, analyte: str, counted_mg_l: float) -> Spot:
        sample, limit = self.samples[index], None
        if (stated := sample.result(analyte)).bound:
            limit = float(as_substance(working.fork(), "", analyte, stated.to("mg/L"), "mg/L"))
        return Spot(f"Sample {sample.name or index + 1}", sample.date, float(counted_mg_l), limit)

    def _title(self, index: int) -> str:
        sample = self.samples[index]
        about = ", ".join(str(part) for part in (sample.date, sample.name) if part)
        return f"Sample {index + 1}" + (f" ({about})" if about else "")

    def _result_mg_l(self, line: Working, index: int, substance: str, analyte: str) -> float:
        sample, title = self.samples[index], self._title(index)
        value = line.measured(title, sample.concentration[analyte], "mg/L", self.non_detect, substance)
        if species := sample.expressed_as.get(analyte):
            return from_species(line, title, substance, species, value, "mg/L")
        return as_substance(line, title, analyte, value, "mg/L")

    @property
    def _weights(self) -> dict[int, Quantity]:
        """The weights for the mean: each sample's flow, or else each sample's volume.

        Empty if some samples lack them.
        """
        for amounts in ([s.flow for s in self.samples], [s.volume for s in self.samples]):
            if all(amounts):
                return {index: amount for index, amount in enumerate(amounts) if amount}
        return {}

    def _mean_mg_l(self, line: Working, results: dict[int, float]) -> float:
        if len(results) == 1 or not (amounts := self._weights):
            return line.mean("Mean concentration", list(results.values()), "mg/L")
        name, unit = ("flow", "L/h") if self.samples[0].flow else ("volume", "L")
        weights = {index: line.given(f"Sample {index + 1}: {name}", amounts[index], unit) for index in results}
        if not (whole := total(weights.values())):
            raise InputError("samples", "Every sample's flow is zero, so none has any weight. Correct the flows.")

        mean = total(results[index] * weights[index] for index in results) / whole
        return line.calculate("Flow-weighted mean concentration", mean, "mg/L")

    def _check_samples(self, context: Context, volume_l: float) -> None:
        if not self._weights and any(sample.flow or sample.volume for sample in self.samples):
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
