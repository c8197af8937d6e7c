"""The verdicts of a result's licence limits, and their lists of exceedances, for the exports."""

from collections.abc import Iterator
from typing import Any

from calculations.core.result import Assessment, Result


def verdict_of(limit: Assessment) -> str:
    """Return a limit's verdict in words. A version that release 0.1.0 sealed has only the figures."""
    outcome = "Not checked" if "actual" not in limit.details else "Exceeded" if limit.figures["exceeded"] else "Met"
    return str(limit.details.get("verdict", outcome))


def records_of(result: Result) -> Iterator[tuple[Assessment, dict[str, Any]]]:
    """Yield each limit with the record of each source's readings, samples or runs against that limit."""
    return ((limit, record) for limit in result.limits for record in limit.details.get("records", []))
