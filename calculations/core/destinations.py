"""Where a substance goes: an emission to air, water or land, or a transfer in waste, on-site or off-site."""

from collections.abc import Iterator
from dataclasses import dataclass

EMISSIONS = {"air-point": "Air, point source", "air-fugitive": "Air, fugitive", "water": "Water", "land": "Land"}

POINT, FUGITIVE, WATER = "air-point", "air-fugitive", "water"
ON_SITE, OFF_SITE = "on-site", "off-site"

# Each kind of transfer, with its name and its off-site id in the NPI's published data.
_MANDATORY = {
    "landfill": ("landfill", 19),
    "tailings": ("tailings storage", 28),
    "underground-injection": ("underground injection", 30),
    "long-term-storage": ("long term waste storage", 20),
    "destruction": ("destruction", 16),
    "sewer": ("sewerage", 27),
    "treatment": ("treatment (leading to mandatory destination)", 29),
}
_VOLUNTARY = {
    "reuse": ("reuse", 26),
    "recycling": ("recycling", 23),
    "reprocessing": ("reprocessing", 25),
    "purification": ("purification", 22),
    "partial-purification": ("partial purification", 21),
    "immobilisation": ("immobilisation", 18),
    "remediation": ("remediation", 24),
    "energy-recovery": ("energy recovery", 17),
}
_ALWAYS_OFF_SITE = ("sewer", "treatment")


@dataclass(frozen=True)
class Transfer:
    """A destination for waste. `site` is None for a key that does not say, such as `transfer/landfill`."""

    key: str
    kind: str
    name: str
    site: str | None
    mandatory: bool
    npi_id: int | None

    @property
    def label(self) -> str:
        """The destination's name on pages and in exports."""
        return f"Transfer: {self.site} {self.name}" if self.site else f"Transfer: {self.name}, site not stated"


def _transfers() -> Iterator[Transfer]:
    for kind, (name, off_site_id) in (_MANDATORY | _VOLUNTARY).items():
        sites: dict[str, str | None] = {f"transfer/{kind}": OFF_SITE}
        if kind not in _ALWAYS_OFF_SITE:
            sites = {f"transfer/{site}/{kind}": site for site in (ON_SITE, OFF_SITE)} | {f"transfer/{kind}": None}
        for key, site in sites.items():
            yield Transfer(key, kind, name, site, kind in _MANDATORY, off_site_id if site == OFF_SITE else None)


TRANSFER_DETAILS = {transfer.key: transfer for transfer in _transfers()}
TRANSFERS = {key: transfer.label for key, transfer in TRANSFER_DETAILS.items()}
MANDATORY_TRANSFERS = {key: transfer.label for key, transfer in TRANSFER_DETAILS.items() if transfer.mandatory}
DESTINATIONS = {**EMISSIONS, **TRANSFERS}


def destination_choices() -> dict[str, str]:
    """Every destination's label by its key. A model takes this function, so that a new label needs no migration."""
    return DESTINATIONS


def is_air(destination: str) -> bool:
    """Whether a destination is an emission to air, from a point source or fugitive."""
    return destination.startswith("air-")


def lacks_site(destination: str) -> bool:
    """Whether a destination is a transfer that does not say if it is on-site or off-site."""
    return destination in TRANSFER_DETAILS and TRANSFER_DETAILS[destination].site is None


def without_site(destination: str) -> str:
    """The key of a destination's kind, which is the same on-site and off-site.

    >>> without_site("transfer/on-site/landfill"), without_site("water")
    ('transfer/landfill', 'water')
    """
    return f"transfer/{TRANSFER_DETAILS[destination].kind}" if destination in TRANSFER_DETAILS else destination


def overlapping(destination: str) -> list[str]:
    """The destination, and each other that may be the same place because one of the two states no site.

    >>> overlapping("transfer/on-site/landfill")
    ['transfer/on-site/landfill', 'transfer/landfill']
    """
    if lacks_site(destination):
        return [destination, *(f"transfer/{site}/{TRANSFER_DETAILS[destination].kind}" for site in (ON_SITE, OFF_SITE))]
    return list(dict.fromkeys([destination, without_site(destination)]))


def kind_label(destination: str) -> str:
    """The name of a destination's kind, with nothing about its site.

    >>> kind_label("transfer/off-site/energy-recovery")
    'Transfer: energy recovery'
    """
    if destination in EMISSIONS:
        return EMISSIONS[destination]
    return f"Transfer: {TRANSFER_DETAILS[destination].kind.replace('-', ' ')}"
