"""Writes the shipped properties of liquids and tank paints from transcriptions of AP-42 section 7.1's tables.

    python -m tools.ship_liquids FOLDER

FOLDER holds `chemicals.csv`, `petroleum-liquids.csv` and `paint.csv`. docs/works-methods.md says where they are from.
"""

import csv
import re
import sys
from collections.abc import Iterable, Iterator
from math import log10
from pathlib import Path
from typing import NamedTuple

from factors.library import DOUBTFUL
from factors.substances import DATA_DIR, OTHER, SUBSTANCES

PETROLEUM = {
    "Motor Gasoline RVP 13": ("petrol-rvp-13", "Petrol, Reid vapour pressure 13 psi (90 kPa)"),
    "Motor Gasoline RVP 10": ("petrol-rvp-10", "Petrol, Reid vapour pressure 10 psi (69 kPa)"),
    "Motor Gasoline RVP 7": ("petrol-rvp-7", "Petrol, Reid vapour pressure 7 psi (48 kPa)"),
    "Jet Naphtha (JP-4)": ("jet-naphtha", "Jet naphtha (JP-4)"),
    "Jet Kerosene (Jet A)": ("jet-kerosene", "Jet kerosene (Jet A)"),
    "No. 2 Fuel Oil (Diesel)": ("diesel", "Diesel (No. 2 fuel oil)"),
    "No. 6 Fuel Oil": ("fuel-oil", "Fuel oil (No. 6)"),
    "Vacuum Residual Oil": ("vacuum-residual-oil", "Vacuum residual oil"),
}
# Chemicals that count as a substance which has another CAS number, or none.
COUNT_AS = {"108-38-3": "xylenes", "95-47-6": "xylenes", "106-42-3": "xylenes", "74-90-8": "cyanide"}
WATER_NOTE = (
    "Water is not in AP-42's table. These constants are in wide use, and we have not seen where they were first "
    "published. They give water's boiling point at one atmosphere within 0.01 °C."
)
# The NPI counts a chemical as a VOC only if its vapour pressure at 20 °C is above 0.01 kPa.
MIN_VOC_MMHG, VOC_TESTED_AT_C = 0.075006, 20
ATMOSPHERE_MMHG, MAX_RATIO_AT_BOILING, NEAR_THE_RANGE_C = 760, 1.3, 15
OWN_PRESSURES = "Give your own vapour pressures, from the supplier's data."
# 2-chlorobutane, whose constants are those of 1-chlorobutane.
REPEATED = "78-86-4"


class Liquid(NamedTuple):
    key: str
    name: str
    kind: str
    emits: str
    # Each property's value and unit, by its variant.
    properties: dict[str, tuple[str, str]]
    place: str
    note: str = ""
    is_doubtful: bool = False


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _key(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")


def _petroleum(row: dict[str, str]) -> Liquid:
    properties = {
        "molecular-weight": (row["liquid_mw"], "kg/kmol"),
        "vapour-molecular-weight": (row["vapour_mw"], "kg/kmol"),
        "density": (row["density_lb_gal"], "lb/US_gal"),
        "constant-a": (row["A"], ""),
        "constant-b": (row["B_degR"], ""),
    }
    return Liquid(*PETROLEUM[row["name"]], "petroleum", "voc", properties, "the table of petroleum liquids")


def _celsius(fahrenheit: str) -> float:
    return (float(fahrenheit) - 32) / 1.8


def _mmhg(row: dict[str, str], temperature_c: float) -> float:
    a, b, c = (float(row[f"antoine_{letter}"]) for letter in "ABC")
    return float(10 ** (a - b / (c + temperature_c)))


def _doubt(row: dict[str, str]) -> str:
    """Say if a chemical's constants contradict its listed boiling point, within or near the range that they fit."""
    if row["cas"].lstrip("0") == REPEATED:
        return f"The table gives these constants for 1-chlorobutane too. {OWN_PRESSURES}"
    if not row["boils_F"]:
        return ""
    a, b, c = (float(row[f"antoine_{letter}"]) for letter in "ABC")
    listed_c, own_c = _celsius(row["boils_F"]), b / (a - log10(ATMOSPHERE_MMHG)) - c
    ratio = _mmhg(row, listed_c) / ATMOSPHERE_MMHG
    is_near = not row["max_F"] or min(listed_c, own_c) <= _celsius(row["max_F"]) + NEAR_THE_RANGE_C
    if not is_near or max(ratio, 1 / ratio) <= MAX_RATIO_AT_BOILING:
        return ""
    return (
        f"By these constants the liquid boils at {own_c:.0f} °C, and the table lists {listed_c:.0f} °C. {OWN_PRESSURES}"
    )


def _chemical(row: dict[str, str]) -> Liquid:
    cas, name = row["cas"].lstrip("0"), row["name"].replace("{", "(").replace("}", ")")
    known = next((each for each in SUBSTANCES.values() if each.cas == cas), None)
    key, name = (known.key, known.label) if known else (_key(row["name"].partition("{")[0]), name)
    properties = {
        "molecular-weight": (row["mw"], "kg/kmol"),
        "density": (row["density_lb_gal"], "lb/US_gal"),
        **{f"antoine-{letter.lower()}": (row[f"antoine_{letter}"], "") for letter in "ABC"},
        "lowest-temperature": (row["min_F"], "degF"),
        "highest-temperature": (row["max_F"], "degF"),
    }
    unlisted = "voc" if _mmhg(row, VOC_TESTED_AT_C) > MIN_VOC_MMHG else ""
    emits = known.key if known and known.group != OTHER else COUNT_AS.get(cas, unlisted)
    return Liquid(key, name, "chemical", emits, properties, "the table of chemicals", _doubt(row), bool(_doubt(row)))


def _water() -> Liquid:
    properties = {
        "molecular-weight": ("18.015", "kg/kmol"),
        "density": ("1000", "kg/m3"),
        **{"antoine-a": ("8.07131", ""), "antoine-b": ("1730.63", ""), "antoine-c": ("233.426", "")},
        **{"lowest-temperature": ("1", "degC"), "highest-temperature": ("100", "degC")},
    }
    return Liquid("water", "Water, as part of a mixture", "chemical", "", properties, "which lacks water", WATER_NOTE)


def _paint(row: dict[str, str]) -> Liquid:
    colour = row["colour"].lower().replace("aluminum -", "aluminium,").replace("gray", "grey").replace("/", " or ")
    name = f"{colour}, {row['condition'].lower()}".capitalize()
    properties = {"absorptance": (row["absorptance"], "")}
    return Liquid(f"paint-{_key(name)}", name, "paint", "", properties, "the table of paints")


def _cells(item: Liquid) -> Iterator[list[str]]:
    for variant, (value, unit) in item.properties.items():
        note, status = (item.note, DOUBTFUL * item.is_doubtful) if variant == "antoine-a" else ("", "")
        if value:
            yield [item.key, item.emits, variant, value, unit, "", "", "", status, item.place, note]


def _write(name: str, headings: str, rows: Iterable[list[str]]) -> None:
    with (DATA_DIR / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([headings.split(), *rows])


def main(folder: Path) -> None:
    """Write the two files of the library `ap42-tanks`, sorted by operation as a catalogue must be."""
    # These solids count towards PAHs by their toxicity, which a tank's vapour is not weighted by.
    pahs = {row["cas"] for row in _rows(DATA_DIR / "species.csv") if "pah" in row.values()}
    chemicals = [row for row in _rows(folder / "chemicals.csv") if row["cas"].lstrip("0") not in pahs]
    items = [
        *map(_petroleum, _rows(folder / "petroleum-liquids.csv")),
        *map(_chemical, chemicals),
        *map(_paint, _rows(folder / "paint.csv")),
        _water(),
    ]
    items.sort(key=lambda item: item.key)
    _write("ap42-tanks-operations", "operation name kind", ([item.key, item.name, item.kind] for item in items))
    headings = "operation substance variant value unit rating low high status place note"
    _write("ap42-tanks", headings, (cell for item in items for cell in _cells(item)))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
