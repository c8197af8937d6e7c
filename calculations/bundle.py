"""The sealed bundle: a report's document, factors, result and files, with the manifest that hashes them."""

import hashlib
import json
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import isclose
from typing import IO, Any

from calculations import __version__
from calculations.differences import differences
from calculations.engine import estimate
from calculations.errors import InputError
from calculations.files import Files, Listed
from calculations.readers.document import MOST_GROUPS
from calculations.result import Result
from calculations.tables.extents import COMPRESSIONS, packed_too_tightly, unpacked
from calculations.tables.grid import MOST_BYTES, MOST_UNPACKED_BYTES
from factors.library import Factor, Library, shipped_library

FORMAT = 1
MANIFEST, DOCUMENT, FACTORS, RESULT, FILING = (
    f"{name}.json" for name in ("manifest", "document", "factors", "result", "filing")
)


def as_text(data: Any) -> str:
    return json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n"


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def manifest_for(parts: Mapping[str, str], file_hashes: Mapping[str, str]) -> str:
    """The manifest's text. Its own SHA-256 is the seal."""
    hashes = {**{name: sha256(text) for name, text in parts.items()}, **file_hashes}
    return as_text({"format": FORMAT, "engine_version": __version__, "sha256": hashes})


@dataclass
class Verdict:
    seal: str = ""
    faults: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    lines: int = 0


def verify(file: IO[bytes], seal: str | None = None) -> Verdict:
    """Check a bundle's hashes, and recompute its result. With `seal`, also check that it is that very submission."""
    verdict = Verdict()
    try:
        with zipfile.ZipFile(file) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                return Verdict(faults=["The bundle unpacks to more than the limit of 1 GB."])
            names = [member.filename for member in archive.infolist() if not member.is_dir()]
            if missing := [name for name in (MANIFEST, DOCUMENT, FACTORS, RESULT) if name not in names]:
                return Verdict(faults=[f"{name} is missing from the bundle." for name in missing])
            if any(member.compress_type not in COMPRESSIONS for member in archive.infolist()):
                return Verdict(faults=["The bundle has been packed again by another method. Download it again."])
            if _is_packed_too_tightly(archive):
                fault = "The bundle's JSON unpacks to more than the limit of 200 times its size. Download it again."
                return Verdict(faults=[fault])
            verdict.seal = hashlib.sha256(unpacked(archive, MANIFEST)).hexdigest()
            if seal and seal.strip().lower() != verdict.seal:
                verdict.faults.append(f"The bundle's seal is {verdict.seal}, and not {seal}.")
            manifest = _parsed(archive, MANIFEST)
            if manifest["format"] != FORMAT:
                return Verdict(faults=[f"The bundle has format {manifest['format']}. Use a newer Stackledger."])
            verdict.faults += _hash_faults(archive, names, manifest["sha256"])
            document, factors, result = (_parsed(archive, name) for name in (DOCUMENT, FACTORS, RESULT))
            paths = {sha256: path for path, sha256 in manifest["sha256"].items() if path in names}
            held = {name: sha256 for name, sha256 in document.get("files", {}).items() if sha256 in paths}
            files = Listed(held, lambda sha256: unpacked(archive, paths[sha256], MOST_BYTES + 1))
            _recompute(verdict, manifest["engine_version"], document, [Factor(**f) for f in factors], files, result)
    except InputError as error:
        verdict.faults += error.messages
    except zipfile.BadZipFile:
        verdict.faults.append("The file is not a zip archive, or it is damaged. Download the bundle again.")
    except Exception as error:  # whatever is wrong inside, the answer is that it does not verify
        verdict.faults.append(f"The bundle's contents are not as Stackledger writes them ({type(error).__name__}).")
    return verdict


def _is_packed_too_tightly(archive: zipfile.ZipFile) -> bool:
    """Parsed JSON takes many times its own size. A data file may pack well, and its reader has its own limits."""
    parts = [archive.getinfo(name) for name in (MANIFEST, DOCUMENT, FACTORS, RESULT)]
    return packed_too_tightly(parts, sum(part.compress_size for part in parts))


def _parsed(archive: zipfile.ZipFile, name: str) -> Any:
    """A large result has more lists and sets of keys than a document may, and each is far longer than 32 bytes."""
    content = unpacked(archive, name)
    if content.count(b"{") + content.count(b"[") > MOST_GROUPS + len(content) // 32:
        raise InputError(name, f"{name} is mostly brackets, which Stackledger never writes. Download the bundle again.")
    return json.loads(content)


def _hash_faults(archive: zipfile.ZipFile, names: list[str], hashes: dict[str, str]) -> Iterator[str]:
    if len(set(names)) != len(names):
        yield "The bundle holds two files of one name."
    yield from (f"{name} is in the manifest, and missing from the bundle." for name in hashes if name not in names)
    for name in names:
        if name in hashes:
            with archive.open(name) as member:
                if hashlib.file_digest(member, "sha256").hexdigest() != hashes[name]:  # type: ignore[call-overload]
                    yield f"{name} does not match its hash in the manifest."
        elif name != MANIFEST:
            yield f"{name} is in the bundle, and not in the manifest."


def _recompute(
    verdict: Verdict, version: str, document: Any, factors: list[Factor], files: Files, sealed: dict[str, Any]
) -> None:
    result = estimate(document, Library(factors), files=files)
    verdict.lines = len(result.lines)
    verdict.faults += [f"The document is refused: {p.source or ''} {p.place}: {p.message}" for p in result.errors]
    whole = version == __version__
    if not whole:
        verdict.remarks.append(
            f"Sealed by engine {version} and recomputed by {__version__}: only figures are compared."
        )
    stated = Result.from_json(sealed)
    if not whole:  # a later engine may have more indicators
        result.greenhouse = [item for item in result.greenhouse if item.id in stated.indicators]
    for found in differences(_keyed(stated, whole), _keyed(result, whole)):
        before, after = found["before"], found["after"]
        numbers = isinstance(before, float | int) and isinstance(after, float | int)
        if not (numbers and isclose(before, after, rel_tol=1e-11)):
            verdict.faults.append(f"{found['field']}: the bundle has {before}, and recomputing gives {after}.")

    published = {factor.key: factor for factor in shipped_library()}
    for factor in factors:
        ours = published.get(factor.key)
        if ours is None or replace(factor, revision=1) != ours:
            words = f"{factor.key} is {factor.value} {factor.unit} ({factor.status}), revision {factor.revision}"
            theirs = f"This version ships {ours.value} {ours.unit} ({ours.status})." if ours else "It is not shipped."
            # An installation's own edit always has a later revision.
            tampered = ours is not None and whole and factor.revision == 1
            (verdict.faults if tampered else verdict.remarks).append(f"The factor {words}. {theirs}")


def _keyed(result: Result, whole: bool) -> dict[str, Any]:
    """A result by names and not by positions, so that each difference says what it concerns."""
    data = result.as_json()
    keys = {
        "lines": ("source", "substance"),
        "totals": ("substance", "destination"),
        "npi_totals": ("substance", "destination"),
        "reportable": ("substance",),
    }
    keyed: dict[str, Any] = {**data} if whole else {"indicators": data["indicators"]}
    if not whole:
        keyed["limits"] = {limit.id: limit.figures.get("exceeded") for limit in result.limits}
    for section, names in keys.items():
        keyed[section] = {"count": len(data[section])}
        for item in data[section]:
            kept = item if whole else {name: item.get(name) for name in ("kg", "destination", "categories")}
            keyed[section][" ".join(item[name] for name in names)] = kept
    return keyed
