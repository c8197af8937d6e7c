"""A file's problems, by row and column, and remarks on what was done with it."""

from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from calculations.errors import InputError

MOST_LISTED = 25


def refuse(label: str, message: str) -> NoReturn:
    raise InputError("file", f"{label}: {message}")


def quoted(text: str) -> str:
    return "'" + " ".join(text[:60].split()) + "'"


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "row"), counted(1200, "row")
    ('1 row', '1,200 rows')
    """
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def some(items: Sequence[Any], most: int = 8) -> str:
    """
    >>> some([1, 2, 3], 2)
    '1, 2 and 1 more'
    """
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(str(item) for item in items[:most]) + more


def rows_named(rows: Any) -> str:
    return f"row{'' if len(rows) == 1 else 's'} {some(rows)}"


class Faults:
    """Collects problems, so that one reading of a file names them all."""

    def __init__(self, label: str) -> None:
        self.label = label
        self._found: list[tuple[int, str, str]] = []
        self._count = 0

    def add(self, row: int, column: str, message: str) -> None:
        self._count += 1
        if len(self._found) < 20 * MOST_LISTED:
            self._found.append((int(row), column, message))

    def each(self, rows: Any, places: Any, column: str, message: Callable[[int], str]) -> None:
        """One problem for each of `places`, which are positions in `rows`."""
        for place in places[:MOST_LISTED]:
            self.add(rows[place], column, message(int(place)))
        self._count += len(places[MOST_LISTED:])

    def check(self) -> None:
        if not self._count:
            return
        listed = sorted(self._found, key=lambda fault: fault[0])[:MOST_LISTED]
        messages = [
            ", ".join(filter(None, [self.label, f"row {row}", column[:60]])) + f": {message}"
            for row, column, message in listed
        ]
        if more := self._count - len(listed):
            messages.append(f"{self.label}: there are {more:,} more problems. Correct these first.")
        raise InputError("file", *messages)


class Remarks(list[tuple[str, str, str]]):
    """Each is a finding's code and level with its message. One with no code goes only into the working."""

    def say(self, message: str) -> None:
        self.find("", "", message)

    def find(self, code: str, level: str, message: str) -> None:
        if (code, level, message) not in self:
            self.append((code, level, message))
