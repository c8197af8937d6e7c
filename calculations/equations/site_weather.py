"""Reads one figure of the weather, from a source's own inputs or else from the report's."""

from calculations.core.errors import InputError
from calculations.document.weather import Weather
from calculations.working import Working
from factors.units import Quantity


def weather_figure(working: Working, name: str, own: Quantity | None, unit: str) -> float | None:
    """Record the source's `own` figure, or else the site's. Return None if there is neither."""
    title, of_site = Weather.model_fields[name].title, getattr(working.context.weather, name)
    if own is not None:
        return working.given(f"{title}", own, unit)
    return working.given(f"{title}, from the site's weather", of_site, unit) if of_site else None


def needed_weather(working: Working, name: str, own: Quantity | None, unit: str) -> float:
    """The same, for a figure that has no default."""
    if (value := weather_figure(working, name, own, unit)) is None:
        title = str(Weather.model_fields[name].title).lower()
        raise InputError(f"weather.{name}", f"This source needs the {title}. Enter it in the site's weather.")
    return value
