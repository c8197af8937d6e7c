"""Finds the results of a delivery that are alike, so that what they share is worked out once."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calculations.readers.laboratory.delivery import Delivery
from calculations.readers.laboratory.roles import ABOUT_SAMPLE
from calculations.tables.figures import plain_numbers
from calculations.tables.grid import Texts, flags
from calculations.tables.table import Column

# The roles that say which sample a result is from. Every other role bears on how the result is read.
_OF_THE_SAMPLE = (*(role for role in ABOUT_SAMPLE if role != "comment"), "slot")


def batches(delivery: Delivery) -> list[list[int]]:
    """Group the places of the results that are selected or left out together, in the order of their first places.

    Such results have the same sample and result type. They are all blank, all dashes, or all filled in.
    """
    columns = [column for role, column in delivery.columns.items() if role in (*_OF_THE_SAMPLE, "result_type")]
    keys = _keys(columns)
    if result := delivery.columns.get("result"):
        keys += [flags(pc.equal(text, "")) for text in (result.text, pc.utf8_trim(result.text, "-"))]
    groups = _numbered(keys, len(delivery))
    places, ends = np.argsort(groups, kind="stable").tolist(), np.cumsum(np.bincount(groups)).tolist()
    return sorted(places[start:end] for start, end in zip([0, *ends], ends, strict=False))


def kinds(delivery: Delivery, places: list[int], mark: str) -> tuple[list[int | None], list[str]]:
    """For the results at `places`, return each one's kind, and its number as a document would write it.

    Results of one kind differ only in their sample and in that number, and so are read in the same way. The last result
    of each kind has None for its kind. The number is "" unless it is plain and above zero.
    """
    at = np.array(places)
    columns = {role: column.take(at) for role, column in delivery.columns.items() if role not in _OF_THE_SAMPLE}
    result = columns.pop("result")
    below = pc.starts_with(result.text, "<")
    numbers = plain_numbers(pc.if_else(below, pc.utf8_slice_codeunits(result.text, 1), result.text), mark)
    numbers = np.where(numbers > 0, numbers, 0)
    keys = [*_keys(columns.values()), flags(below), np.where(numbers > 0, 0, 1 + _codes(result.text))]
    keys += [] if result.typed is None else [result.typed]
    keys += [np.isin(result.rows, list(delivery.table.claimed_rows))] if delivery.table else []
    numbered = _numbered(keys, len(places))
    found: list[int | None] = numbered.tolist()
    for last in len(found) - 1 - np.unique(numbered[::-1], return_index=True)[1]:
        found[last] = None
    return found, _written(numbers)


def _written(numbers: Any) -> list[str]:
    distinct, codes = np.unique(numbers, return_inverse=True)
    texts = [repr(number).removesuffix(".0") if number else "" for number in distinct.tolist()]
    return list(np.array(texts, object)[codes].tolist())


def _codes(text: Texts) -> Any:
    return text.dictionary_encode().indices.to_numpy()


def _keys(columns: Iterable[Column]) -> list[Any]:
    return [key for column in columns for key in (_codes(column.text), column.typed) if key is not None]


def _numbered(keys: list[Any], count: int) -> Any:
    """Number the rows from 0, so that two rows have one number only if they agree in every key."""
    numbers = np.zeros(count, np.int64)
    for key in keys:
        numbers = _codes(pa.array(numbers * (int(key.max()) + 1) + key)).astype(np.int64)
    return numbers
