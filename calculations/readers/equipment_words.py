"""Equipment types and services, as surveys and registers spell them."""

from calculations.equipment import SERVICES, TYPES
from calculations.tables.faults import quoted
from calculations.tables.headings import key
from calculations.tables.roles import Role

TYPE = Role("Type", "componenttype equipmenttype comptype type equipment componentclass class category", needed=True)
SERVICE = Role("Service", "service servicetype phase chemicalstate physicalstate state", needed=True)

_TYPES = {
    "valve": "v vlv controlvalve blockvalve manualvalve gatevalve globevalve ballvalve checkvalve",
    "pump-seal": "pump pmp",
    "compressor-seal": "compressor cmp",
    "relief-valve": "prv psv prd rv safetyvalve safetyreliefvalve pressuresafetyvalve pressurereliefdevice relief",
    "agitator-seal": "agitator mixer",
    "connector": "conn connection flange flg fitting threadedconnector screwedconnector union flangeconnector",
    "open-ended-line": "oel openend openended openline",
    "sampling-connection": "sampleconnection samplepoint samplingpoint",
}
_SERVICES = {
    "gas": "g gv vapour vapor gasvapour gasvapor gaseous",
    "light-liquid": "ll light lightliq liquidlight",
    "heavy-liquid": "hl heavy heavyliq liquidheavy",
}


def _spellings(labels: dict[str, str], others: dict[str, str]) -> dict[str, str]:
    return {word: name for name, label in labels.items() for word in (key(name), key(label), *others[name].split())}


_KNOWN = {"type": (TYPES, _spellings(TYPES, _TYPES)), "service": (SERVICES, _spellings(SERVICES, _SERVICES))}


def read_word(role: str, text: str) -> str:
    """
    >>> read_word("type", "Flanges"), read_word("type", "PSV"), read_word("service", "Gas/Vapour")
    ('connector', 'relief-valve', 'gas')
    """
    labels, spellings = _KNOWN[role]
    plain = key(text).removesuffix("service")
    if found := spellings.get(plain) or spellings.get(plain.removesuffix("s")):
        return found
    cause = f"{quoted(text)} is not a known {role}" if text else f"The {role} is blank"
    raise ValueError(f"{cause}. Write one of: {', '.join(labels.values()).lower()}.")
