"""Numbers that a logger writes in place of a reading when it has a fault."""

from typing import Any

import numpy as np

# What loggers write for a fault: a field full of nines, or the largest whole number that they can store.
_NINES = [float(f"{'9' * whole}.{'9' * part}") for whole in range(2, 9) for part in range(4) if whole + part > 2]
FAULT_CODES = np.array([*_NINES, 7999, 8888, 32767, 65535])


def codes_in(values: Any) -> list[float]:
    """List the fault codes among some readings. A value such as 999 is taken as real if other readings are near it.

    >>> codes_in(np.array([250, 9999, 251, 9999.0])), codes_in(np.array([990, 999, 1004.0]))
    ([9999.0], [])
    """
    low, high = np.fmin.reduce(values, initial=np.inf), np.fmax.reduce(values, initial=0)
    found = sorted(code for code in FAULT_CODES if low <= code <= high and (values == code).any())
    if not found:
        return []
    others = values[~np.isin(values, found) & ~np.isnan(values)]
    highest = np.max(others, initial=0)
    return [
        float(code)
        for code in found
        # A code under 1,000 may also be an ordinary reading, so it must be the highest.
        if (code > 1000 or code > highest) and not (np.abs(others - code) <= (0.2 if code < 100 else 0.02) * code).any()
    ]
