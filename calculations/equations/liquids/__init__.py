"""The vapour above a liquid or a mixture, for the methods that estimate evaporation."""
