"""The readings that a method keeps, so that licence limits can be compared with more than the period's mean."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from calculations.context import Context
from calculations.core.errors import InputError
from calculations.core.result import Step
from calculations.document.limits import OXYGEN_IN_AIR_PCT, Measured
from calculations.method import Source
from calculations.working import Working

Floats = NDArray[np.float64]

# A monitor's opacity and typed opacity readings are kept under these names, in place of a substance.
OPACITY, OBSERVED = "opacity", "observed opacity"


def at_reference_oxygen(concentration: Any, oxygen_pct: Any, reference_pct: float) -> Any:
    """Convert a dry concentration, or an array of them, from the gas's oxygen level to a reference level.

    >>> round(at_reference_oxygen(200, 9.1, 15), 1)
    100.0
    """
    return concentration * (OXYGEN_IN_AIR_PCT - reference_pct) / (OXYGEN_IN_AIR_PCT - oxygen_pct)


@dataclass(frozen=True)
class Series:
    """A monitor's readings. Each array has an item for every interval of the period, whether or not it was logged."""

    interval_s: float
    # The interval's mean, or 0 if the interval has no reading.
    values: Floats
    # The seconds in which the plant ran with a reading, and those in which it ran or may have run.
    valid_s: Floats
    running_s: Floats
    # The usual time between readings. A historian's tag may be logged less often than once an interval.
    spacing_s: float = 0
    # Time with no reading, which the source's rule for gaps counts as stopped.
    assumed_stopped_s: float = 0
    # From each of these seconds of the period, how far the plant's clock has been put forward since the period began.
    clock_changes: tuple[tuple[int, int], ...] = ((0, 0),)
    steps: list[Step] = field(default_factory=list)

    def scaled(self, share: float) -> Self:
        """Return a share of each reading, such as the PM10 in total particulate."""
        return replace(self, values=self.values * share)


@dataclass(frozen=True)
class Spot:
    """The result of one sample or test run. A non-detect is counted as `value`, and is at most `detection_limit`."""

    name: str
    date: datetime.date | None
    value: float
    detection_limit: float | None = None


@dataclass(frozen=True)
class Spots:
    """A discharge's samples, or a stack test's runs."""

    results: list[Spot]
    are_runs: bool = False
    steps: list[Step] = field(default_factory=list)

    def scaled(self, share: float) -> Self:
        """Return a share of each result, such as the PM10 in total particulate."""
        results = [
            replace(
                spot, value=spot.value * share, detection_limit=spot.detection_limit and spot.detection_limit * share
            )
            for spot in self.results
        ]
        return replace(self, results=results)


def keep(
    context: Context,
    source: Source,
    substance: str,
    units: tuple[str, ...],
    readings: Callable[[Working, Measured], Series | Spots],
) -> None:
    """Keep a substance's readings in each of the `units` that a limit on this source needs.

    If `readings` raises `InputError`, the error is kept in their place. The limit is then not checked, and the source's
    emission is unaffected.
    """
    names = {OPACITY: (None,), "pm": ("pm", "pm10", "pm2.5")}.get(substance, (substance,))
    wanted = dict.fromkeys(
        limit.measured
        for limit in context.limits
        if limit.source and limit.source in (source.id, source.cross_checks)
        if (None if limit.opacity else limit.substance) in names and limit.measured.unit in units
    )
    for measured in wanted:
        kept, working = context.measurements.setdefault((source.id, substance), {}), Working(context)
        try:
            kept[measured] = replace(readings(working, measured), steps=working.steps)
        except InputError as error:
            kept[measured] = error
