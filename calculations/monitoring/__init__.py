"""The parts of the continuous-monitoring method."""
