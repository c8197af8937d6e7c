"""Opacity readings as six-minute averages, as the 1981 report's Appendix A and Table 4-3 give them."""

from collections.abc import Sequence
from statistics import fmean

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.citations import EPA_1981, cite
from calculations.core.result import Assessment
from calculations.document.limits import AVERAGE_S, Observation
from calculations.equations.kept_readings import OBSERVED
from calculations.working import Working
from factors.numbers import display


def six_minute_averages(readings_pct: Sequence[float], interval_s: float) -> list[float]:
    """Average the readings in consecutive six-minute sets. A shorter last set is averaged too, as in Table A-22.

    >>> six_minute_averages([5] * 12 + [10] * 12 + [20], 15)
    [7.5, 20.0]
    """
    size = round(AVERAGE_S / interval_s)
    return [fmean(readings_pct[start : start + size]) for start in range(0, len(readings_pct), size)]


def opacity(context: Context, observations: Sequence[Observation], names: dict[str, str]) -> list[Assessment]:
    """Summarise the opacity readings of each observed source. `names` holds the sources' names by id."""
    found = []
    for source in dict.fromkeys(observation.source for observation in observations):
        working, averages = Working(context), list[float]()
        context.measurements[source, OBSERVED] = sets = [seen for seen in observations if seen.source == source]
        for number, seen in enumerate(sets, start=1):
            own = six_minute_averages([reading.value for reading in seen.readings], seen.interval.to("s"))
            short = (
                " The last average covers less than six minutes."
                if len(seen.readings) % round(AVERAGE_S / seen.interval.to("s"))
                else ""
            )
            remark = (
                f"{len(seen.readings):,} readings, {seen.interval} apart, average "
                f"{'; '.join(display(a, 3) for a in own)} %.{short}"
            )
            working.note(f"Set {number}" + (f" ({seen.date})" if seen.date else ""), remark)
            if seen.date and not context.period.start <= seen.date <= context.period.end:
                message = (
                    f"Opacity readings of {seen.date} are from outside the period. Remove the readings, or explain "
                    "why they apply."
                )
                context.add_finding(finding_kinds.OUTSIDE_PERIOD, message, field="opacity")
            averages += own
        figures = {
            "count": len(averages),
            "min_pct": min(averages),
            "max_pct": max(averages),
            "mean_pct": fmean(averages),
        }
        working.sum_of_rows(
            "Mean of the six-minute averages",
            "Σ average / number of averages",
            f"The {len(averages):,} averages above",
            figures["mean_pct"],
            "%",
            cite(EPA_1981, "Table 4-3"),
        )
        found.append(
            Assessment(
                source, names.get(source, source), figures, working.steps, source, details={"averages": averages}
            )
        )
    return found
