"""Urea sampling with impingers: the calculations and checks of the 1981 report's Appendix B."""
