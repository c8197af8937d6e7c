"""The flare method: what burning a gas makes, and what passes through the flame."""

from calculations.methods.flare.method import Flare

__all__ = ["Flare"]
