"""Compares each licence limit with the report's figures, and with the readings behind them."""

from calculations.studies.limits.allowed import SUFFIXES, allowance
from calculations.studies.limits.assessing import limits
from calculations.studies.limits.outcome import Compared

__all__ = ["SUFFIXES", "Compared", "allowance", "limits"]
