"""Tells a table's rows of data from its totals, its notes and its repeated headings."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow.compute as pc

from calculations.core.corrections import ROWS_TAKEN_FOR_TOTALS
from calculations.tables.grid import Grid, Texts, flags, trimmed
from calculations.tables.headings import is_unit, key, same
from calculations.tables.scanning import cells_with, matching, may_have_words

TOTALS, NOTES, HEADINGS_AGAIN = "totals or averages", "notes", "the headings again"
STATISTIC = (
    "(sub-? ?)?totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|percentile|st(an)?d(ard)?\\.? ?dev(iation)?"
)
# The label of a row that is worked out from the others, or is compared with them.
SUMMARY = (
    rf"(?i)^(({STATISTIC}|count|lor|eql|pql|(min|max)(date|time))[^a-z]*"
    r"|.*\b(totals?|average|mean|percentile|limit|guideline|criteri(a|on))[^a-z]*)$"
)
NUMERIC = re.compile(r"[<>]?\s*[-+−]?[.,]?\d[\d\s.,:/-]*(e[-+]?\d+)?\s*%?", re.IGNORECASE)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}\b.*")
_DESCRIBES_A_ROW = re.compile(r".*(comment|note|remark|status|qualifier|flag|fraction|filtered|method|statistic)s?")


def is_wordy(cell: str) -> bool:
    """Whether a cell holds words, and not a number, a date or nothing."""
    return bool(cell) and not NUMERIC.fullmatch(cell[:60])


@dataclass
class Sorted:
    """The positions of a grid's rows, sorted into data and rows that are left out.

    `claimed` are rows of data that look like totals, and that the reader's `is_data` kept.
    """

    data: Any = None
    left_out: dict[str, list[int]] = field(default_factory=dict)
    claimed: list[int] = field(default_factory=list)


def sort_rows(
    grid: Grid, start: int, names: list[str], units: list[str], is_data: Callable[[list[str]], bool]
) -> Sorted:
    """Sort the rows from `start` down into data, totals, notes and repeated headings. Blank rows are dropped."""
    first = next(index for index, name in enumerate(names) if name)
    lead = trimmed(grid.columns[first][start:])
    keep = np.ones(len(lead), bool)
    blank = empty = np.flatnonzero(flags(pc.equal(lead, "")))
    for column in grid.columns if len(empty) else ():
        blank = blank[flags(pc.equal(trimmed(column.take(blank + start)), ""))]
    keep[blank] = False

    # Only a row that starts like a heading, a total or a note, or ends the file, can be anything but data.
    last = np.flatnonzero(keep)[-20:].copy()
    suspects = np.flatnonzero(_starts_oddly(lead, [names[first], *filter(None, units[first : first + 1])]))
    if grid.columns[first + 1 :]:
        second = grid.columns[first + 1][start:]
        suspects = np.union1d(suspects, np.flatnonzero(matching(second, "(?i)total", may_have_words(second)))[:10_000])
    suspects = np.union1d(np.union1d(suspects, last), np.setdiff1d(empty, blank)[-1000:])
    suspects = suspects[keep[suspects]]

    found, headings = Sorted(), [[same(name) for name in row] for row in (names, units)]
    describing = _describing_columns(names, [row for row in grid.head[start:] if any(row)])
    for place, cells in reversed(list(zip(suspects, grid.lines(suspects + start), strict=True))):
        why = ""
        if [same(cell) for cell in cells] in headings:
            why = HEADINGS_AGAIN
        elif labelled := _summary_labels(cells):
            if is_data(cells):
                found.claimed.append(int(place) + start)
            elif _is_dated_data(cells, labelled, describing):
                ROWS_TAKEN_FOR_TOTALS.applies()
            else:
                why = TOTALS
        elif sum(map(bool, names)) > 1 and _is_note(cells, ends_file=place in last and not keep[place + 1 :].any()):
            why = NOTES
        if why:
            found.left_out.setdefault(why, []).insert(0, int(place) + start)
            keep[place] = False
    found.data = np.flatnonzero(keep).astype(np.int32) + start
    return found


def _starts_oddly(lead: Texts, headings: list[str]) -> Any:
    """Mark the cells of the first column that are a total's label, a comment, or one of that column's `headings`."""
    headings = [text[:100] for text in headings if text.isascii()]
    pattern = "|".join([SUMMARY, "^#", *(f"^{re.escape(text)}$" for text in headings)])
    if all(re.search("[A-Za-z]{3}", text) for text in headings):
        return matching(lead, pattern, may_have_words(lead) | cells_with(lead, lambda text: text == ord("#")))
    return flags(pc.match_substring_regex(lead, pattern))


def _summary_labels(cells: list[str]) -> list[int]:
    """Return the positions of a row's words if they are all labels such as Total, or else an empty list."""
    words = [index for index, cell in enumerate(cells) if is_wordy(cell) and key(cell) and not is_unit(cell)]
    return words if all(re.match(SUMMARY + "|^smp$", cells[index]) for index in words) else []


def _describing_columns(names: list[str], rows: list[list[str]]) -> set[int]:
    """The columns in which a word such as Average describes a row of data: comments, and those that always have one."""
    return {
        index
        for index, name in enumerate(names)
        if _DESCRIBES_A_ROW.fullmatch(key(name)) or (rows and all(re.match(SUMMARY, row[index]) for row in rows))
    }


def _is_dated_data(cells: list[str], labelled: list[int], describing: set[int]) -> bool:
    """Whether a dated row is data, although it has a word such as Total or Limit.

    A total's label is to the left of its figures. A remark such as "over the limit" is to their right.
    """
    dates = [index for index, cell in enumerate(cells) if _DATE.fullmatch(cell[:60])]
    figures = [index for index, cell in enumerate(cells) if cell and not is_wordy(cell) and index not in dates]
    return bool(dates and figures) and all(index in describing or index > figures[0] for index in labelled)


def _is_note(cells: list[str], *, ends_file: bool) -> bool:
    text, *others = filter(None, cells)
    return not others and (text.startswith("#") or (ends_file and " " in text and not text[0].isdigit()))
