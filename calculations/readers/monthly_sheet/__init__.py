"""Reads a monthly sheet as an officer keeps it, with its months down or across."""

from calculations.readers.monthly_sheet.sheets import MonthlySheet, SheetSeries, read_monthly_sheet

__all__ = ["MonthlySheet", "SheetSeries", "read_monthly_sheet"]
