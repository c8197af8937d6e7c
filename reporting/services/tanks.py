"""Saves a facility's tanks, and finds the tank that a source's inputs describe."""

import re
from typing import Any

from calculations.core.errors import InputError, Problem
from calculations.document.reading import check_shape
from calculations.engine import read_source
from reporting.method_lookup import facility_record
from reporting.models import Source, Tank, User
from reporting.services.calculation import calculate_source
from reporting.services.errors import Invalid
from reporting.services.facilities import ANY_YEAR, free_name, trial_source
from reporting.services.records import changing, write

LINK = "tank"


def tank_keys() -> list[str]:
    """List the inputs that describe a tank, without its name."""
    return [key for key in facility_record(LINK).inputs if key != LINK]


def save_tank(*, actor: User, tank: Tank, values: dict[str, Any], revision: int | None = None) -> Tank:
    with changing(actor, tank, revision):
        write(tank, {**values, "inputs": _checked(values.get("inputs", tank.inputs))})
    return tank


def _checked(inputs: Any) -> dict[str, Any]:
    if not isinstance(inputs, dict):
        raise Invalid.at("inputs", "Give the tank as a set of keys, such as roof, diameter and height.")
    try:
        trial = trial_source(LINK, check_shape(inputs))
    except InputError as error:
        raise Invalid.at(error.field, error.message) from None
    if unknown := [key for key in inputs if key not in tank_keys()]:
        message = f"This key does not describe a tank. The keys are: {', '.join(tank_keys())}."
        raise Invalid(Problem(None, key, message, "unknown-key") for key in unknown)
    if (problems := calculate_source(ANY_YEAR, trial).errors) or (parsed := read_source(trial)[0]) is None:
        raise Invalid(Problem(None, problem.field, problem.message, problem.code) for problem in problems)
    return {key: value for key, value in parsed.written().items() if key in inputs}


def tank_described(*, actor: User, source: Source, inputs: dict[str, Any], default_name: str) -> Tank:
    """Return the tank that a source's inputs describe: one that matches, its own tank corrected, or a new tank.

    A tank that another source uses is never rewritten.
    """
    facility, name = source.report.facility, str(inputs.get(LINK) or default_name).strip()
    wanted, own = _checked({key: inputs[key] for key in tank_keys() if inputs.get(key) is not None}), source.tank
    if own and inputs.get(LINK) and not re.fullmatch(rf"{re.escape(name)}( \(\d+\))?", own.name):
        own = None  # another name is another tank, and the first one is kept
    namesakes = facility.tanks.filter(name=name)
    if not inputs.get(LINK):  # two sources with one name and no tank's name may be two tanks that are alike
        namesakes = namesakes.exclude(sources__report=source.report)
    for tank in (own, namesakes.first()):
        if tank and tank.inputs == wanted:
            return tank
    if own and not own.sources.exclude(pk=source.pk).exists():
        return save_tank(actor=actor, tank=own, values={"inputs": wanted})
    name = free_name(name, set(facility.tanks.values_list("name", flat=True)))
    return save_tank(actor=actor, tank=Tank(facility=facility), values={"name": name, "inputs": wanted})
