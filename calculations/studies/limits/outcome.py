"""What comparing a source with a limit gives: the figure that decides, the results behind it, and any doubts."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil

import numpy as np
from numpy.typing import NDArray

from calculations.core.findings import FindingKind, register
from calculations.core.result import NOTE, WARNING
from calculations.document.limits import Limit, ordinal
from calculations.equations.kept_readings import Floats
from calculations.tables.faults import counted
from calculations.working import Working
from factors.numbers import display

PARTLY_CHECKED = register(
    "limit-partly-checked",
    (WARNING, NOTE),
    "A [licence limit](limits.md#time-that-was-not-checked) could not be checked for some of the running time. This is "
    "a note if the limit states no averaging time or percentile, or if it is checked by a test or by an observer.",
    weight=2,
    summary="a licence limit checked only in part",
)
READINGS_ABOVE = register(
    "limit-readings-above",
    WARNING,
    "A [licence limit](limits.md#a-limit-with-no-averaging-time) with no averaging time is met by the period's mean, "
    "but some of a monitor's readings or a discharge's loads are above the limit.",
    weight=3,
    summary="readings above a licence limit",
)
# A sum of many readings carries more floating-point error than a single figure does.
_NOISE = 1e-10


@dataclass(frozen=True)
class Compared:
    """A figure that is compared with a limit. Only a figure with `counts` set can make the limit exceeded."""

    what: str
    value: float
    counts: bool


@dataclass(frozen=True)
class Doubt:
    """A reason why a limit is not plainly met. `cause` is a clause for the verdict, and `advice` is a sentence."""

    cause: str
    advice: str = ""
    kind: FindingKind | None = None


@dataclass(frozen=True)
class Results:
    """The readings, samples or averages that are compared with a limit, in order of time.

    Times are in seconds along an axis of `span_s`, and `when` writes one of them for a reader.
    """

    noun: str
    values: Floats
    starts_s: Floats
    ends_s: Floats
    span_s: float
    when: Callable[[float], str]
    ticks: list[tuple[float, str]]
    # The start and end of each stretch that was not checked.
    gaps_s: Floats = field(default_factory=lambda: np.zeros((0, 2)))
    # Samples and runs have names. Each is listed alone, and one with no place on the axis has a start of NaN.
    names: list[str] | None = None
    rolling: bool = False
    # Whether the times are whole days, so that a stretch is written with its last day and not the midnight after.
    in_days: bool = False


@dataclass
class Outcome:
    """One source's comparison with a limit. The first of `compared` decides."""

    compared: list[Compared]
    results: Results | None = None
    doubts: list[Doubt] = field(default_factory=list)
    figures: dict[str, float] = field(default_factory=dict)
    # How much was checked, in a sentence.
    coverage: str = ""
    # Whether each result above the limit is an exceedance. It is not if a mean or a percentile decides.
    each_counts: bool = True
    # The highest that the deciding figure could be, if its non-detects were at their detection limits.
    at_most: float = 0
    is_continuous: bool = False
    source: str = ""


def snapped(values: Floats, allowed: float) -> Floats:
    """Make values that differ from the limit only by floating-point error equal to the limit."""
    return np.where(np.abs(values - allowed) <= _NOISE * allowed, float(allowed), values)


def nearest_rank(count: int, percentile: float) -> int:
    """The position, from the lowest, of the result that a percentile limit is compared with.

    >>> nearest_rank(12, 90), nearest_rank(10, 90), nearest_rank(12, 50), nearest_rank(12, 100)
    (11, 9, 6, 12)
    """
    return ceil(Fraction(str(percentile)) * count / 100)


def ranked(values: Floats, limit: Limit) -> float:
    """Return the limit's percentile of some results, or the highest if the limit has no percentile."""
    place = nearest_rank(len(values), limit.percentile or 100) - 1
    return float(np.partition(values, place)[place])


def how_many_above(above: int, count: int, noun: str) -> str:
    """Say how many of some results are above the limit."""
    noun = noun.split()[-1]  # "3 of 24 1 h block averages" would be hard to read
    return f"{above:,} of {counted(count, noun)} {'is' if above == 1 else 'are'} above the limit"


def deciding(working: Working, limit: Limit, values: Floats, noun: str, allowed: float) -> Compared:
    """Choose the result that decides a limit, and record the rule in the working."""
    count, above = len(values), int((values > allowed).sum())
    remark = f"{how_many_above(above, count, noun)}."
    what = f"The highest {noun}"
    if limit.percentile:
        rank, what = nearest_rank(count, limit.percentile), f"The {ordinal(limit.percentile)} percentile of the {noun}s"
        remark += (
            f" The percentile is number {rank:,} from the lowest ({display(limit.percentile)} % of {count:,}, rounded "
            f"up), so {count - rank:,} may be above the limit."
        )
    return Compared(what, working.value(what, ranked(values, limit), limit.measured.unit, remark), counts=True)


def stretches(marked: NDArray[np.bool_]) -> NDArray[np.int64]:
    """Return the start and end of each unbroken run of marked items.

    >>> stretches(np.array([True, True, False, True])).tolist()
    [[0, 2], [3, 4]]
    """
    return np.flatnonzero(np.diff(marked, prepend=False, append=False)).reshape(-1, 2)


def length(seconds: float) -> str:
    """Write a length of time in the unit that suits it.

    >>> [length(seconds) for seconds in (45, 390, 12_000, 86_400, 30 * 86_400)]
    ['45 s', '6.5 min', '3 h 20 min', '24 h', '30 d']
    """
    if seconds > 86_400 and not seconds % 86_400:
        return f"{display(seconds / 86_400)} d"
    if seconds < 3600:
        return f"{display(seconds / 60, 4)} min" if seconds >= 60 else f"{display(seconds, 4)} s"
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{hours:,} h" + f" {minutes} min" * bool(minutes)
