"""The files that a document names. The engine gets them through this, and opens nothing itself."""

import hashlib
import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calculations import __version__
from calculations.core.canonical import digest
from calculations.core.errors import InputError
from calculations.tables.account import Account
from calculations.tables.faults import Remarks, refuse
from calculations.tables.grid import MAX_BYTES, Grid, release_memory
from calculations.tables.table import read_grids


@dataclass
class Parsed:
    """What a reader made of some files: long columns in a pyarrow table, and the rest as JSON."""

    facts: dict[str, Any] = field(default_factory=dict)
    columns: Any = None
    remarks: Remarks = field(default_factory=Remarks)
    errors: list[str] = field(default_factory=list)

    def as_text(self) -> str:
        """Write everything except `columns` as JSON, for caching."""
        return json.dumps([self.facts, self.remarks, self.errors, [vars(account) for account in self.remarks.accounts]])

    @classmethod
    def from_text(cls, text: str | bytes, columns: Any) -> "Parsed":
        """Rebuild a parse from the JSON that `as_text` wrote, and its columns."""
        facts, remarks, errors, accounts = json.loads(text)
        parsed = cls(facts, columns, Remarks(map(tuple, remarks)), errors)
        parsed.remarks.accounts = [Account(**account) for account in accounts]
        return parsed


# Gives each file's name and sheets, one file at a time.
Opened = Iterator[tuple[str, list[Grid]]]


class Files:
    """Gives the engine its data files. This base class has none: a subclass finds them, and may cache their parses."""

    def sha256(self, name: str) -> str:
        """Return the named file's hash. Raises `InputError` if there is no such file."""
        refuse(name, "no such file has been uploaded. Upload it to the report, under “Files”.")

    def content(self, name: str) -> bytes:
        """Return the named file's bytes."""
        raise NotImplementedError

    def recall(self, key: str) -> Parsed | None:
        """Return the parse that was cached under this key, or None."""
        return None

    def remember(self, key: str, parsed: Parsed) -> None:
        """Cache a parse for `recall`. This base class caches nothing."""

    def parse(self, names: list[str], settings: Any, reader: Callable[[Opened], Parsed]) -> Parsed:
        """Run a reader, unless it has already read these files. `settings` is all else that its answer depends on."""
        hashes = [self.sha256(name) for name in names]
        key = f"{hashes[0]}/{digest([__version__, names, hashes, settings])}"
        if (parsed := self.recall(key)) is None:
            try:
                parsed = reader((name, read_grids(name, self.content(name))) for name in names)
            except InputError as error:
                parsed = Parsed(errors=error.messages)
            release_memory()
            self.remember(key, parsed)
        if parsed.errors:
            raise InputError("file", *parsed.errors)
        return parsed


class Folder(Files):
    """Paths from the document's own folder. Only the command line uses this."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._hashes: dict[str, str] = {}

    def sha256(self, name: str) -> str:
        """Return the file's hash, reading the file only the first time."""
        if name not in self._hashes:
            self._hashes[name] = self._hash(name)
        return self._hashes[name]

    def _hash(self, name: str) -> str:
        path = self._folder / name
        try:
            if not path.is_file():
                refuse(name, "there is no such file. Give its path from the document's folder.")
            if path.stat().st_size > MAX_BYTES:
                refuse(name, "the file is larger than the limit of 300 MB. Split it into several.")
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
        except OSError as error:
            refuse(name, f"the file cannot be read: {error.strerror}.")

    def content(self, name: str) -> bytes:
        """Read the file from the folder."""
        return (self._folder / name).read_bytes()


class Listed(Files):
    """Files that are kept by their SHA-256, with a list of their names."""

    def __init__(self, hashes: Mapping[str, str], read: Callable[[str], bytes]) -> None:
        self._hashes, self._read = hashes, read

    def sha256(self, name: str) -> str:
        """Return the hash that is listed for this name."""
        return self._hashes.get(name) or super().sha256(name)

    def content(self, name: str) -> bytes:
        """Read the file that is listed under this name."""
        return self._read(self._hashes[name])


def names_in(source: Mapping[str, Any]) -> list[str]:
    """The files that a source names, as it is written."""
    named = source.get("file")
    return [name.strip() for name in (named if isinstance(named, list) else [named]) if isinstance(name, str)]
