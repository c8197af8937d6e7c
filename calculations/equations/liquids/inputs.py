"""The inputs that say which liquid a tank holds or a tanker takes."""

from typing import Annotated, Any

from calculations.equations.control import ControllableSource
from calculations.inputs import (
    AddsToWhole,
    Inputs,
    LongChoice,
    Measure,
    MolecularWeight,
    Share,
    Temperature,
    between,
    field,
)
from factors import shipped
from factors.substances import NPI, SUBSTANCES
from factors.units import Quantity

LIBRARY = "ap42-tanks"
WATER = "water"


def _listed(kind: str) -> dict[str, str]:
    rows = [row for row in shipped.catalogued(LIBRARY) if row["kind"] == kind]
    return {row["operation"]: row["name"] for row in sorted(rows, key=lambda row: row["name"].lower())}


PAINTS = {key.removeprefix("paint-"): name for key, name in _listed("paint").items()}
LIQUIDS = _listed("petroleum") | _listed("chemical")
# A substance that the table lacks can be a liquid too, if the source gives its vapour pressure.
_OTHER_SUBSTANCES = {
    key: f"{known.label}, with your own vapour pressure"
    for key, known in SUBSTANCES.items()
    if known.group == NPI and key not in LIQUIDS and (known.molecular_weight or key == "voc")
}

AMOUNT_UNITS = "kL ML L m3 US_gal bbl t kg"
LiquidAmount = Annotated[Quantity, Measure(AMOUNT_UNITS)]
LiquidTemperature = Annotated[Temperature, between(-50, 300, "degC", "a liquid's temperature")]
VapourPressure = Annotated[Quantity, Measure("kPa Pa hPa mmHg psia bar", positive=True)]


class KnownPressure(Inputs):
    noun = "vapour pressure"

    temperature: LiquidTemperature = field("Temperature")
    pressure: VapourPressure = field("Vapour pressure")


class LiquidSource(ControllableSource):
    """A source whose emission is the vapour of a liquid."""

    is_one_item = True
    usual_destination = "air-fugitive"

    liquid: Annotated[str, LongChoice({k: v for k, v in LIQUIDS.items() if k != WATER} | _OTHER_SUBSTANCES)] | None = (
        field("Liquid", "Type the start of its name to jump to it.", default=None, carried_forward=True)
    )
    mixture: Annotated[dict[Annotated[str, LongChoice(LIQUIDS, "liquid")], Share], AddsToWhole] = field(
        "Or a mixture",
        "Every part by weight, with any water, up to 100 %.",
        default={},
        carried_forward=True,
    )
    vapour_pressures: list[KnownPressure] = field(
        "Own vapour pressures",
        "For a liquid that is not listed, give its vapour pressure at two or more temperatures. For a solution such as "
        "aqua ammonia, choose the substance as the liquid, and give its partial pressures over the solution.",
        default=[],
        rare=True,
        carried_forward=True,
    )
    molecular_weight: MolecularWeight | None = field(
        "Molecular weight of the vapour",
        "The default is the liquid's own.",
        default=None,
        rare=True,
        carried_forward=True,
    )
    density: (
        Annotated[Quantity, Measure("kg/m3 kg/L lb/US_gal"), between(300, 3500, "kg/m3", "a liquid's density")] | None
    ) = field("Density", "The default is the liquid's own.", default=None, rare=True, carried_forward=True)

    @property
    def stated_pressure(self) -> Any:
        """One vapour pressure that holds at the liquid's temperature, for a method that takes one."""
        return vars(self).get("vapour_pressure")
