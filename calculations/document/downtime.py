"""The time for which a control device did not work while its plant ran."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.inputs import Inputs, Measure, Text, field, is_share
from calculations.inputs.form_hints import DeviceName, UnitName
from factors.units import Quantity


class Downtime(Inputs):
    """Several entries for one device add up."""

    noun = "downtime"

    device: Annotated[Text, DeviceName()] = field("Device")
    down: Annotated[Quantity, Measure("h d %")] = field("Time down", "A time, or a share of the plant's running time.")
    out_of: Annotated[Quantity, Measure("h d", positive=True)] | None = field(
        "Plant's running time", "The default is each source's operating hours, or else the whole period.", default=None
    )
    process_unit: Annotated[Text, UnitName()] | None = field(
        "Process unit", "Needed only if two process units have a device of this name.", default=None, rare=True
    )
    reason: Text | None = field("Reason", default=None, rare=True)

    @model_validator(mode="after")
    def _within_the_running_time(self) -> Self:
        if self.out_of and is_share(self.down):
            raise ValueError("The time down is already a share of the running time. Clear the running time.")
        if self.out_of and self.down.to("h") > self.out_of.to("h"):
            raise ValueError(f"{self.down} is more than the running time of {self.out_of}. Correct one of the two.")
        return self

    def applies_to(self, device: str, process_unit: str | None) -> bool:
        """Whether this entry is for a device of this name on this process unit."""
        return self.device == device and self.process_unit in (None, process_unit)
