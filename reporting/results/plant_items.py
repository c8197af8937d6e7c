"""A tank, a release point and a site's weather, each as a line of text."""

from collections.abc import Iterable, Mapping
from typing import Any

from calculations.document.release_points import KINDS, ReleasePoint
from calculations.document.weather import Weather
from calculations.inputs import Choice, Inputs
from calculations.inputs.field_types import FieldType
from reporting.method_lookup import record_method


def _in_words(model: type[Inputs], inputs: Mapping[str, Any]) -> str:
    parts = []
    for name, info in model.model_fields.items():
        if name in inputs:
            choice = FieldType.of(info).mark(Choice)
            value = choice.labels.get(inputs[name], "").lower() if choice else str(inputs[name]).removesuffix(".0")
            parts.append(f"{str(info.title).lower()}: {value}")
    return " · ".join(parts)


def weather_in_words(weather: Mapping[str, Any], names: Iterable[str] = Weather.model_fields) -> str:
    """
    >>> weather_in_words({"wind_speed": "3 m/s", "wet_days": 90.0})
    'mean wind speed: 3 m/s · wet days: 90'
    """
    return _in_words(Weather, {name: weather[name] for name in names if name in weather})


def tank_in_words(inputs: Mapping[str, Any]) -> str:
    return _in_words(record_method("tank"), inputs)


def point_in_words(inputs: Mapping[str, Any]) -> str:
    sizes = _in_words(
        ReleasePoint, {name: value for name, value in inputs.items() if name not in ("id", "name", "kind")}
    )
    return " · ".join(filter(None, [KINDS.get(inputs.get("kind", "")), sizes]))
