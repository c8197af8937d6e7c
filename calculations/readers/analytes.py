"""Substances, as laboratories, instruments and databases name them."""

import re
from functools import cache

from calculations.tables.headings import key
from factors.substances import AMMONIA_AS_N, SUBSTANCES

_OTHER_NAMES = {
    "ammonia": "nh3 totalammonia ammoniaasnh3",
    "pm": (
        "dust tsp tpm particulate particulates particulatematter totalparticulatematter solidparticles "
        "totalsolidparticles"
    ),
    "nox": "nitrogenoxides nitrogenoxidesnox noxasno2 oxidesofnitrogenasno2 nitrogenoxidesasno2",
    "so2": "sox sulfuroxides sulfuroxidessox",
    "voc": "vocs tvoc totalvoc volatileorganiccompounds volatileorganiccompoundsvoc",
    "formaldehyde": "hcho ch2o",
    "hydrogen-sulfide": "h2s",
    "hydrochloric-acid": "hcl hydrogenchloride",
    "total-nitrogen": "tn totaln ntotal nitrogentotal totalnitrogenasn nitrogentotalasn totalnasn totalnitrogentn",
    "total-phosphorus": (
        "tp totalp ptotal phosphorustotal totalphosphorusasp phosphorustotalasp totalphosphorustp totalpasp "
        "phosphatetotalasp"
    ),
    "chromium-vi": "hexavalentchromium chromiumhexavalent chromiumvi crvi cr6",
    "chromium-iii": "trivalentchromium chromiumtrivalent chromiumiii criii cr3",
    "chlorine": "totalresidualchlorine chlorinetotalresidual",
    "fluoride": "fluorideasf fluoridef",
}
METALS = dict(
    zip(
        "antimony arsenic beryllium boron cadmium cobalt copper lead manganese mercury nickel selenium zinc".split(),  # noqa: SIM905
        "sb as be b cd co cu pb mn hg ni se zn".split(),  # noqa: SIM905
        strict=True,
    )
)
_AS_N = re.compile(
    r"(total)?(ammoni(a|um|acal)|nh[34])(total)?(nh[34])?(as)?(n|nitrogen|nh[34]n)(total)?|nitrogenammoniaasn|tan"
)


@cache
def _names() -> dict[str, str]:
    names: dict[str, str] = {}
    for substance in SUBSTANCES.values():
        short = re.sub(r"\s*(&|and)?\s*compounds$|\s\(.*\)$", "", substance.name)
        # In brackets may be a different measure, as in "dioxins and furans (TEQ)".
        for name in (
            substance.key,
            substance.name,
            substance.label,
            *([] if "eq" in substance.name.lower() else [short]),
        ):
            names.setdefault(key(name), substance.key)
    del names["pah"], names["dioxins"]
    return names | {name: substance for substance, others in _OTHER_NAMES.items() for name in others.split()}


def substance_named(name: str) -> str | None:
    """
    >>> [substance_named(name) for name in ("Sulphur Dioxide", "NH3-N", "PM2.5", "Total Zinc", "Nitrate as N")]
    ['so2', 'ammonia-as-n', 'pm2.5', 'zinc', None]
    """
    plain = key(re.sub(r"(?i)\(calc\w*\.?\)", "", name)).replace("sulph", "sulf").replace("phosphorous", "phosphorus")
    if _AS_N.fullmatch(plain):
        return AMMONIA_AS_N
    if found := _names().get(plain):
        return found
    bare = re.sub(r"^total(recoverable)?|total(recoverable)?$", "", plain)
    metal = next(
        (
            metal
            for metal, symbol in METALS.items()
            if bare in (metal, metal + symbol, f"{metal}as{symbol}", bare != plain and symbol)
        ),
        None,
    )
    if metal or (found := _names().get(bare)) not in (None, "pm"):
        return metal or found
    # Such as "Ammonia (NH3)", where both names agree.
    parts = re.fullmatch(r"([^()]+)\(([^()]+)\)", name)
    both = {_names().get(key(part).replace("sulph", "sulf")) for part in parts.groups()} if parts else set()
    return both.pop() if len(both) == 1 else None


def substance_in_water(name: str) -> str | None:
    """In water, NOx is nitrate and nitrite, Co is cobalt, and solids are not particulate."""
    found = {symbol: metal for metal, symbol in METALS.items()}.get(key(name)) or substance_named(name)
    gases = ("nox", "so2", "co", "co2", "ch4", "n2o", "pm", "pm10", "pm2.5")
    return None if found in gases or (found in SUBSTANCES and SUBSTANCES[found].group != "npi") else found
