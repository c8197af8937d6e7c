"""Calculates a mass rate from a gas stream's sampled flow and concentration (NPI urea manual, Eq. 1 to 5)."""

from typing import Annotated

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.errors import InputError
from calculations.equations.chemistry import as_substance, by_substance, molecular_weight
from calculations.equations.impingers.catch import Catch
from calculations.equations.impingers.checks import check_urea_test, check_volumes
from calculations.equations.impingers.inputs import Impingers, check_complete
from calculations.equations.size_shares import check_pm10_fraction as check_pm10_fraction
from calculations.equations.size_shares import check_share as check_share
from calculations.equations.size_shares import part_of as part_of
from calculations.equations.size_shares import pm10_from as pm10_from
from calculations.inputs import Analyte, Choice, Inputs, Measure, Pressure, Share, Temperature, field, is_share
from calculations.working import Working
from factors.units import GAS, VOLUME, Quantity, parse_unit

ICE_K = 273
STANDARD_KPA = 101.3
MOLAR_VOLUME_M3_KMOL = 22.4
DEFAULT_DRY_DENSITY_KG_M3 = 1.62
G_PER_KG, SECONDS_PER_HOUR, PPM_IN_WHOLE, PPM_PER_PCT = 1000, 3600, 1_000_000, 1e4
KG_H_PER_G_S = 3.6
DRY, WET = "dry", "wet"

# Outdoor air is seldom this dry. The warning level is Stackledger's own.
DOUBTFUL_MOISTURE_PCT = 0.5
# A lower stack pressure is probably a gauge pressure.
MIN_ABSOLUTE_KPA = 50
FLOW_UNITS = "m3/s m3/min m3/h Nm3/s Nm3/min Nm3/h kNm3/h Sm3/h dscm/min dscfm scfm scfh acfm"
CONCENTRATION_UNITS = "mg/Nm3 g/Nm3 ug/Nm3 ppmv mg/dscm g/dscm gr/dscf mg/Sm3 mg/m3 g/m3 %"

Flow = Annotated[Quantity, Measure(FLOW_UNITS)]
Concentration = Annotated[Quantity, Measure(CONCENTRATION_UNITS, bound="<")]
Basis = Annotated[str, Choice({DRY: "Dry", WET: "Wet"})]


def standard_ratio(temperature_c: float, pressure_kpa: float) -> float:
    """Calculate the cubic metres at 0 °C and 101.3 kPa in one actual cubic metre (the bracketed term of Eq. 2).

    >>> round(standard_ratio(150, 101.3), 4)
    0.6454
    """
    return ICE_K / (ICE_K + temperature_c) * pressure_kpa / STANDARD_KPA


def moisture_by_mass_pct(water_g: float, sample_nm3: float, dry_density_kg_nm3: float) -> float:
    """Calculate water's share of the wet gas's mass (Eq. 4).

    >>> round(moisture_by_mass_pct(410, 1.2, 1.62), 1)
    17.4
    """
    water_kg_nm3 = water_g / (G_PER_KG * sample_nm3)
    return 100 * water_kg_nm3 / (water_kg_nm3 + dry_density_kg_nm3)


def mass_rate_kg_h(concentration_g_nm3: float, flow_nm3_s: float) -> float:
    """Calculate a mass rate from a concentration and a flow that are both dry or both wet (Eq. 2).

    >>> round(mass_rate_kg_h(0.072, 8.48 * 273 / 423), 2)
    1.42
    """
    return concentration_g_nm3 * flow_nm3_s * KG_H_PER_G_S


def gas_rate_kg_h(concentration_ppmv: float, weight_kg_kmol: float, flow_nm3_s: float) -> float:
    """Calculate a gas's mass rate from its concentration by volume (Eq. 5).

    >>> round(gas_rate_kg_h(15.4, 17, 8.48 * 273 / 423), 4)
    0.2303
    """
    return concentration_ppmv * weight_kg_kmol * flow_nm3_s * SECONDS_PER_HOUR / MOLAR_VOLUME_M3_KMOL / PPM_IN_WHOLE


class Sampling(Inputs):
    """What was measured at one place in a duct."""

    flow: Flow = field("Flow", "m³ and acfm are at stack conditions.")
    temperature: Temperature | None = field("Temperature", "Needed for a flow at stack conditions.", default=None)
    concentration: dict[Analyte, Concentration] = field(
        "Concentration", "Write <0.01 for a result below its detection limit.", default={}
    )
    catch: dict[Analyte, Annotated[Quantity, Measure("g mg ug gr", bound="<")]] = field(
        "Catch", "The mass caught from the sample volume, in place of a concentration.", default={}, rare=True
    )
    sample_volume: Annotated[Quantity, Measure("Nm3 dscm dscf Sm3", positive=True)] | None = field(
        "Sample volume", "Metered, at standard conditions.", default=None, rare=True
    )
    moisture: Share | None = field("Moisture", "By volume.", default=None, rare=True)
    moisture_collected: Annotated[Quantity, Measure("g kg")] | None = field(
        "Moisture collected", "The water caught from the sample volume.", default=None, rare=True
    )
    gas_density: Annotated[Quantity, Measure("kg/Nm3 kg/m3", positive=True)] | None = field(
        "Dry gas density", "At 0 °C and 101.3 kPa. The default is 1.62.", default=None, rare=True
    )
    pressure: Pressure | None = field("Stack pressure", "Absolute. The default is 101.3 kPa.", default=None, rare=True)
    impingers: Impingers | None = field(
        "Urea sampling train",
        "The laboratory's results for the impinger liquid, in place of a catch, and the checks of a urea test. "
        "Results also need the sample volume.",
        default=None,
        rare=True,
    )


class SampledGas:
    """Calculates one substance's mass rate from one sampling.

    `path` is the sampling's field, and `name` is its title.
    """

    def __init__(self, working: Working, sampling: Sampling, path: str, name: str) -> None:
        self.working, self.sampling, self.path, self.name = working, sampling, path, name
        if sampling.impingers:
            check_complete(sampling.impingers, f"{path}.impingers")
        self.moisture_pct: float | None = None
        # Set by `rate_kg_h`, if the concentration is on a dry basis.
        self.dry_mg_nm3: float | None = None
        self._ratio: float | None = None
        self._sample_nm3: float | None = None

    @property
    def analytes(self) -> dict[str, str]:
        """The analyte that was measured for each substance."""
        sampling = self.sampling
        in_liquid = sampling.impingers.substances if sampling.impingers else []
        return by_substance([*sampling.concentration, *sampling.catch, *in_liquid], f"{self.path}.concentration")

    def rate_kg_h(
        self, substance: str, flow_basis: str | None, basis: str, weight: float | None, non_detect: str | None
    ) -> float:
        """Calculate a substance's mass rate. The flow is converted to `basis`, the concentration's dry or wet basis."""
        analyte = self.analytes[substance]
        title = f"{self.name}: concentration"
        result = self.sampling.concentration.get(analyte)
        if basis == WET and (measured := result or self.sampling.sample_volume) and measured.unit.dry:
            message = (
                f"{measured.unit.symbol} is a dry unit, yet the concentration basis is wet. Correct the unit or the "
                "basis."
            )
            raise InputError("concentration_basis", message)
        if impingers := self.sampling.impingers:
            self._check_impingers(impingers, substance)
        flow = self._flow_nm3_s(flow_basis, basis)
        if result is not None and is_share(result):
            if substance.startswith("pm"):
                message = "Particulate has no share by volume. Give a mass per volume, such as mg/Nm3."
                raise InputError(f"{self.path}.concentration.{analyte}", message)
            if result.unit.symbol == "%":
                self.working.note(title, f"{result} is read as a share by volume.")
                result = Quantity(result.value * PPM_PER_PCT, parse_unit("ppmv"), result.bound)
            ppmv = self.working.measured(title, result, "ppmv", non_detect, substance)
            weight = molecular_weight(self.working, substance, weight, "molecular_weight")
            rate, place = gas_rate_kg_h(ppmv, weight, flow), "Eq. 5"
        else:
            grams = self._concentration_g_nm3(title, substance, analyte, non_detect)
            grams = as_substance(self.working, title, analyte, grams, "g/Nm3")
            rate, place = mass_rate_kg_h(grams, flow), "Eq. 2"
        self.dry_mg_nm3 = rate / flow / KG_H_PER_G_S * 1000 if flow and basis == DRY else None
        return self.working.calculate(f"{self.name}: rate", rate, "kg/h", cite(NPI_UREA, place))

    def _concentration_g_nm3(self, title: str, substance: str, analyte: str, non_detect: str | None) -> float:
        working = self.working
        if (result := self.sampling.concentration.get(analyte)) is None:
            catch = self._catch_g(substance, analyte, non_detect)
            volume = self._sample_volume_nm3("A catch")
            return working.calculate(title, catch / volume, "g/Nm3", cite(NPI_UREA, "Eq. 1"))
        if result.unit.per == GAS:
            return working.measured(title, result, "g/Nm3", non_detect, substance)
        actual = working.measured(title, result, "g/m3", non_detect, substance)
        ratio = self._standard_ratio(f"A concentration in {result.unit.symbol}")
        message = (
            f"Concentrations in {result.unit.symbol} are read as at stack temperature. Test reports usually give "
            "concentrations at standard conditions. If your report does, choose a unit per Nm3 or dscm."
        )
        working.context.add_finding(finding_kinds.ACTUAL_CONCENTRATION, message, field="runs")
        return working.calculate(f"{title} at standard conditions", actual / ratio, "g/Nm3")

    def _check_impingers(self, impingers: Impingers, substance: str) -> None:
        sampling, path = self.sampling, f"{self.path}.impingers"
        check_volumes(self.working, impingers, path, self.name)
        if substance.startswith("pm"):
            check_urea_test(self.working, impingers, path, self.name, sampling.temperature, sampling.catch.get("pm"))

    def _catch_g(self, substance: str, analyte: str, non_detect: str | None) -> float:
        if (impingers := self.sampling.impingers) and analyte in impingers.substances:
            return Catch(self.working, impingers, f"{self.path}.impingers", self.name, non_detect).grams(substance)
        return self.working.measured(f"{self.name}: catch", self.sampling.catch[analyte], "g", non_detect, substance)

    def _flow_nm3_s(self, declared: str | None, basis: str) -> float:
        working, measured, title = self.working, self.sampling.flow, f"{self.name}: flow"
        if measured.unit.dry and declared == WET:
            raise InputError(
                "flow_basis",
                f"{measured.unit.symbol} is a dry flow, yet the basis is wet. Correct the unit or the basis.",
            )
        if not measured.unit.dry and declared is None:
            raise InputError("flow_basis", f"Say whether the flow in {measured.unit.symbol} is dry or wet.")
        if measured.unit.dimension == VOLUME:
            actual = working.given(title, measured, "m3/s")
            ratio = self._standard_ratio(f"A flow in {measured.unit.symbol}")
            flow = working.calculate(f"{title} at standard conditions", actual * ratio, "Nm3/s")
        else:
            flow = working.given(title, measured, "Nm3/s")
        flow_basis = declared or DRY
        self.moisture_pct = moisture = self._moisture_pct()
        if flow_basis == basis:
            if moisture is not None:
                working.note(f"{self.name}: moisture", f"Not applied: flow and concentration are both {basis}.")
            return flow
        if moisture is None:
            message = (
                f"The flow is {flow_basis} and the concentration {basis}. "
                "Give the moisture, so that we can convert the flow."
            )
            raise InputError(f"{self.path}.moisture", message)
        check_share(working.context, "A moisture", moisture, DOUBTFUL_MOISTURE_PCT, "runs")
        value = flow * (1 - moisture / 100) if basis == DRY else flow / (1 - moisture / 100)
        return working.calculate(f"{self.name}: {basis} flow", value, "Nm3/s", cite(NPI_UREA, "Eq. 3"))

    def _standard_ratio(self, needed_by: str) -> float:
        if self._ratio is not None:
            return self._ratio
        working, sampling = self.working, self.sampling
        if sampling.temperature is None:
            message = f"{needed_by} is at stack conditions. Give the temperature, or use a standard unit such as Nm3."
            raise InputError(f"{self.path}.temperature", message)
        celsius = working.given(f"{self.name}: temperature", sampling.temperature, "degC")
        if sampling.pressure is None:
            kpa = working.default(f"{self.name}: pressure", STANDARD_KPA, "kPa", "None given: one standard atmosphere.")
        elif (kpa := working.given(f"{self.name}: pressure", sampling.pressure, "kPa")) < MIN_ABSOLUTE_KPA:
            message = (
                f"{self.name}: {sampling.pressure} is far below atmospheric pressure. Enter the absolute pressure, "
                "not the gauge pressure."
            )
            working.context.add_finding(finding_kinds.LOW_PRESSURE, message, field=f"{self.path}.pressure")
        self._ratio = working.calculate(
            f"{self.name}: correction to 0 °C and 101.3 kPa", standard_ratio(celsius, kpa), "", cite(NPI_UREA, "Eq. 2")
        )
        return self._ratio

    def _sample_volume_nm3(self, needed_by: str) -> float:
        if self.sampling.sample_volume is None:
            raise InputError(
                f"{self.path}.sample_volume", f"{needed_by} needs the volume that was sampled. Enter the sample volume."
            )
        if self._sample_nm3 is None:
            self._sample_nm3 = self.working.given(f"{self.name}: sample volume", self.sampling.sample_volume, "Nm3")
        return self._sample_nm3

    def _moisture_pct(self) -> float | None:
        working, sampling, title = self.working, self.sampling, f"{self.name}: moisture"
        if sampling.moisture is not None:
            if sampling.moisture_collected is not None:
                raise InputError(
                    f"{self.path}.moisture",
                    "Both the moisture and the moisture collected are given. Keep one of the two.",
                )
            if sampling.moisture.value >= 100:
                raise InputError(f"{self.path}.moisture", "100 % moisture leaves no dry gas. Correct the figure.")
            return working.given(f"{title}, by volume", sampling.moisture)
        if sampling.moisture_collected is None:
            return None
        water = working.given(f"{title} collected", sampling.moisture_collected, "g")
        volume = self._sample_volume_nm3("The moisture collected")
        if sampling.gas_density is None:
            why = "None given: the manual's figure for half air and half CO₂."
            density = working.default(f"{self.name}: dry gas density", DEFAULT_DRY_DENSITY_KG_M3, "kg/Nm3", why)
        else:
            unit = "kg/Nm3" if sampling.gas_density.unit.per == GAS else "kg/m3"
            density = working.given(f"{self.name}: dry gas density", sampling.gas_density, unit)
        remark = "The manual finds moisture by mass and applies it to a volume flow, as is done here. "
        working.note(title, remark + "By volume it would be higher, and the dry flow lower.", cite(NPI_UREA, "Eq. 4"))
        moisture = moisture_by_mass_pct(water, volume, density)
        if moisture >= 100:
            raise InputError(
                f"{self.path}.moisture_collected",
                "This much water leaves no dry gas. Correct the moisture collected or the sample volume.",
            )
        return working.calculate(f"{title}, by mass", moisture, "%", cite(NPI_UREA, "Eq. 4"))
