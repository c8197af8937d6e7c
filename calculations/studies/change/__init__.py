"""Splits the change in an emission between two years into its causes. Nothing here enters a result or a seal."""
