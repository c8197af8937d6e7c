"""What the methods for process dust have in common."""

from collections.abc import Iterator

from calculations.core.destinations import is_air
from calculations.core.errors import InputError
from calculations.equations.control import ControllableSource, Efficiencies
from calculations.inputs import field
from calculations.method import Emission
from calculations.working import Working


class DustSource(ControllableSource):
    """One road, conveyor or tower whose dust is not from combustion. The NPI does not count such PM2.5."""

    is_one_item = True
    usual_destination = "air-fugitive"

    control_efficiency: Efficiencies = field(
        "Control efficiency",
        "Such as that of watering. Add a row for each size of dust that it reduces. The NPI asks for PM₁₀.",
        default={},
        carried_forward=True,
    )

    @property
    def emits_process_dust(self) -> bool:
        return True

    def estimate(self, working: Working) -> Iterator[Emission]:
        """Check the destination, and then estimate the dust that is left after control."""
        if not is_air(self.destination):
            raise InputError("destination", "This dust goes to air. Choose an air destination.")
        return super().estimate(working)
