"""The screening survey method for equipment leaks."""

from calculations.equations.leaks import correlated_rate_kg_h
from calculations.methods.leak_screening.method import MAX_ITEMISED, LeakScreening, Reading
from calculations.methods.leak_screening.rates import AVERAGE, CORRELATION, LARGEST_LISTED, PEGGED, RULES, ZERO

__all__ = [
    "AVERAGE",
    "CORRELATION",
    "LARGEST_LISTED",
    "MAX_ITEMISED",
    "PEGGED",
    "RULES",
    "ZERO",
    "LeakScreening",
    "Reading",
    "correlated_rate_kg_h",
]
