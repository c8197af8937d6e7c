"""Reads the shipped factor tables in `data/`, one operation at a time.

`libraries.yaml` describes each library and its operations, and `LIBRARY.csv` holds the library's factors. A library
with thousands of operations also has a `catalogue`: a pair of files that are searched and never parsed whole. Each line
of those files is one row, and the lines are sorted by their first cell, which is the operation.
"""

import csv
import hashlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from factors.meaning import MEANING_FIELDS
from factors.substances import DATA_DIR

# Separates the items of a list that one cell holds.
SEPARATOR = " | "


@cache
def _index() -> dict[str, Any]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return dict(yaml.load((DATA_DIR / "libraries.yaml").read_bytes(), loader))


@cache
def _table(name: str) -> dict[str, list[dict[str, str]]]:
    operations: dict[str, list[dict[str, str]]] = {}
    with (DATA_DIR / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, restval=""):
            operations.setdefault(row["operation"], []).append(row)
    return operations


@cache
def _content(name: str) -> bytes:
    return (DATA_DIR / f"{name}.csv").read_bytes()


def _catalogue_rows(name: str, operation: str) -> list[dict[str, str]]:
    content = _content(name)

    def operation_at(offset: int) -> bytes:
        start = content.rfind(b"\n", 0, offset) + 1
        return content[start : content.index(b",", start)]

    offsets, first_row = range(len(content)), content.index(b"\n") + 1
    wanted = operation.encode(errors="replace")
    start, end = (search(offsets, wanted, first_row, key=operation_at) for search in (bisect_left, bisect_right))
    return list(csv.DictReader((content[:first_row] + content[start:end]).decode().splitlines()))


def paths() -> Iterator[str]:
    """Yield every shipped `LIBRARY/OPERATION`."""
    for library, entry in _index().items():
        yield from (f"{library}/{operation}" for operation in entry["operations"])
        if "catalogue" in entry:
            lines = _content(f"{entry['catalogue']}-operations").splitlines()[1:]
            yield from (f"{library}/{line.partition(b',')[0].decode()}" for line in lines)


def catalogued(library: str) -> list[dict[str, str]]:
    """Return the row that describes each operation of a small catalogue."""
    return [rows[0] for rows in _table(f"{_index()[library]['catalogue']}-operations").values()]


def about(path: str) -> dict[str, str]:
    """Return the keys that describe an operation, such as its name and basis. There are none if it is not shipped."""
    library, _, operation = path.partition("/")
    entry = _index().get(library, {})
    if operation in entry.get("operations", {}):
        return {key: value for key, value in entry.items() if key != "catalogue"} | dict(entry["operations"][operation])
    rows = _catalogue_rows(f"{entry['catalogue']}-operations", operation) if "catalogue" in entry else []
    if not rows:
        return {}
    shared = {"publication": entry["catalogue_publication"], "medium": entry.get("medium", "air")}
    return {**shared, "catalogue": entry["catalogue"], **rows[0]}


def is_australian(library: str) -> bool:
    """Whether a library is a shipped Australian publication, which a search lists first."""
    return _index().get(library, {}).get("country") == "Australia"


def factor_rows(path: str) -> Iterator[dict[str, Any]]:
    """Yield the fields of each factor of an operation. A cell of the table overrides what the operation says."""
    if not (operation := about(path)):
        return
    library, _, name = path.partition("/")
    catalogue = operation.get("catalogue")
    shared = {key: operation.get(key, "") for key in ("basis", "medium", *MEANING_FIELDS)}
    for row in _catalogue_rows(catalogue, name) if catalogue else _table(library).get(name, []):
        cells = {key: value for key, value in row.items() if key != "place" and (value or key not in shared)}
        citation = f"{operation['publication']}, {row['place']}"
        yield {"library": library, "operation_name": operation["name"], "citation": citation, **shared, **cells}


def fingerprint() -> str:
    """Return a hash that changes whenever a data file does."""
    digest = hashlib.sha256()
    for file in sorted(DATA_DIR.glob("*.*")):
        digest.update(file.read_bytes())
    return digest.hexdigest()
