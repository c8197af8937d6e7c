"""Quick looks at the bytes of a long column, which spare most of its cells a slow match with a pattern."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

# A long column is worked on in blocks, so that no step needs much memory.
BLOCK_CELLS = 65_536

Bytes = NDArray[np.uint8]
Flags = NDArray[np.bool_]


def blocks(cells: Any) -> Iterator[Any]:
    """Yield a pyarrow array in slices. An empty array gives one empty slice."""
    return (cells[start : start + BLOCK_CELLS] for start in range(0, len(cells) or 1, BLOCK_CELLS))


def _bytes_of(cells: Any) -> tuple[Bytes, NDArray[np.int32]]:
    """The UTF-8 of all the cells, and the position in it at which each cell starts and the last cell ends."""
    assert cells.type == pa.string()
    if not len(cells):
        return np.zeros(0, np.uint8), np.zeros(1, np.int32)
    _, offsets, data = cells.buffers()
    edges = np.frombuffer(offsets, np.int32, len(cells) + 1, 4 * cells.offset)
    return np.frombuffer(data or b"", np.uint8)[edges[0] : edges[-1]], edges - edges[0]


def cells_with(cells: Any, test: Callable[[Bytes], Flags]) -> Flags:
    """Mark each cell that has a byte which `test` marks.

    >>> cells_with(pa.array(["1,5", "", "2", ","]), lambda text: text == ord(",")).tolist()
    [True, False, False, True]
    """
    found = []
    for text, edges in map(_bytes_of, blocks(cells)):
        places = np.flatnonzero(test(text))
        found.append(np.diff(np.searchsorted(places, edges)) > 0 if len(places) else np.zeros(len(edges) - 1, bool))
    return np.concatenate(found)


def may_have_words(cells: Any) -> Flags:
    """Mark every cell that has three letters in a row, and perhaps some others.

    >>> may_have_words(pa.array(["2024-07-01T00:00", "1:30 PM", "12", "Sum"])).tolist()
    [False, False, False, True]
    """

    def starts_a_word(text: Bytes) -> Flags:
        letter = text >= ord("A")
        return letter[:-2] & letter[1:-1] & letter[2:]

    return cells_with(cells, starts_a_word)


def may_need_trimming(cells: Any) -> bool:
    """Whether a cell may start or end with a space, a quotation mark or a character that is not ASCII."""
    for text, edges in map(_bytes_of, blocks(cells)):
        if not len(text):
            continue
        ends = np.concatenate([text.take(edges, mode="clip"), text.take(edges - 1, mode="clip")])
        if ends.min() <= ord("'") or ends.max() > ord("~"):
            return True
    return False


def matching(cells: Any, pattern: str, among: Flags) -> Flags:
    """Mark the cells in which a regular expression is found. Only the cells that `among` marks are tried."""
    found = np.zeros(len(cells), bool)
    if among.any():
        tried = cells if among.all() else cells.filter(among)
        found[among] = pc.match_substring_regex(tried, pattern).to_numpy(zero_copy_only=False)
    return found
