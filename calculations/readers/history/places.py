"""Where an earlier year's substance went. History may give air as one figure, which a report never does."""

import re

from calculations.core.destinations import DESTINATIONS, EMISSIONS, FUGITIVE, POINT, TRANSFER_DETAILS, overlapping
from calculations.tables.headings import key

AIR = "air"
EMITTED_TO = {AIR: "Air, point and fugitive", **EMISSIONS}
PLACES = {**EMITTED_TO, **DESTINATIONS}

_FILLER = re.compile(r"(?i)\b(to|totals?|emissions?|emitted|releases?|released|discharges?|sources?|transfers?)\b")
_OTHER_NAMES = {
    AIR: "atmosphere",
    POINT: "point pointair stack stacks airstack stackair",
    FUGITIVE: "fugitive fugitives fugitiveair",
    "water": "surfacewater",
}


def _bare(text: str) -> str:
    return key(_FILLER.sub("", text.replace("_", " ")))


_NAMES = {
    **{_bare(name): place for place, label in PLACES.items() for name in (place, label)},
    **{_bare(f"{each.site or 'site not stated'} {each.kind}"): each.key for each in TRANSFER_DETAILS.values()},
    **{name: place for place, names in _OTHER_NAMES.items() for name in names.split()},
}


def place_named(text: str) -> str | None:
    """Return the key of the destination that a text means, or None.

    >>> [place_named(text) for text in ("air_total_emission", "Emissions to water", "Stack", "off_site_sewer_transfer")]
    ['air', 'water', 'air-point', 'transfer/sewer']
    """
    return _NAMES.get(_bare(text))


def covered_by(place: str) -> list[str]:
    """List the destinations of a report that an imported figure for this place includes.

    >>> covered_by("air"), covered_by("water")
    (['air-point', 'air-fugitive'], ['water'])
    """
    return [POINT, FUGITIVE] if place == AIR else overlapping(place)
