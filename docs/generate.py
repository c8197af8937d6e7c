"""Writes the pages that come from the code: `make docs`. A test fails when they are out of date."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import calculations.engine  # noqa: F401  (its checks register their findings)
from calculations.core.findings import KINDS
from calculations.core.result import ERROR, LEVELS, TECHNIQUES
from calculations.document import Sections
from calculations.formats.schema import definitions, document_schema_text
from calculations.method import Source
from calculations.methods import all_methods
from factors.library import shipped_library
from factors.substances import OTHER, SUBSTANCES, label
from factors.units import all_symbols
from reporting.guidance.glossary import terms

NOTICE = "<!-- Written by `make docs`. Edit the code, and not this page. -->"
SCHEMAS = definitions("{model}")


def takes(schema: dict[str, Any]) -> str:
    """An input's type, in words."""
    if "anyOf" in schema:
        return takes(schema["anyOf"][0])
    if "$ref" in schema:
        model = SCHEMAS[schema["$ref"]]
        return "a substance" if "enum" in model else "the keys below" if model["properties"] else takes(model)
    if "enum" in schema:
        return ", ".join(f"`{value}`" for value in schema["enum"][:20]) + (", …" if schema["enum"][20:] else "")
    if "examples" in schema:
        return "such as " + ", ".join(f"`{example}`" for example in schema["examples"])
    if schema["type"] == "array":
        return f"a list; each: {takes(schema['items'])}"
    if schema["type"] == "object":
        key = "substance" if "$ref" in schema.get("propertyNames", {}) else "name"
        return f"by {key}; each: {takes(schema['additionalProperties'])}"
    words = {"string": "text", "integer": "a whole number", "number": "a number", "boolean": "`true` or `false`"}
    return "a date" if schema.get("format") == "date" else words[schema["type"]]


def rows(model: str, names: list[str] | None = None, prefix: str = "") -> Iterator[str]:
    schema = SCHEMAS[model]
    for name in names or schema["properties"]:
        found = schema["properties"][name]
        needed = "yes" if name in schema.get("required", []) else ""
        about = ". ".join(filter(None, [found.get("title") or name.capitalize(), found.get("description")]))
        yield f"| `{prefix}{name}` | {needed} | {takes(found)} | {about} |"
        inner = found.get("items") or found.get("anyOf", [found])[0]
        if "properties" in SCHEMAS.get(inner.get("$ref"), {}):
            yield from rows(inner["$ref"], prefix=f"{prefix}{name}{'[]' if 'items' in found else ''}.")


def table(model: str, names: list[str]) -> Iterator[str]:
    yield from ("| Key | Needed | Takes | What it is |", "|---|---|---|---|", *rows(model, names), "")


def inputs_page() -> Iterator[str]:
    yield from ("# Every input", "", NOTICE, "", "[Methods](methods.md) explains how the inputs are used.", "")
    yield from ("## Sections", "", *table("Document", [*Sections.model_fields, "limits"]))
    yield from ("## Keys of every source", "", *table("Spill", [n for n in Source.model_fields if n != "method"]))
    for key, method in all_methods().items():
        yield from (
            f"## `{key}`",
            "",
            f"**{method.title}.** {method.guidance} Technique: {TECHNIQUES[method.technique].lower()}.",
            "",
        )
        yield from table(method.__name__, [name for name in method.own_fields() if name not in Source.model_fields])
    yield from (
        "## Substances",
        "",
        "These are the keys of the NPI substances, total particulate and greenhouse gases:",
        "",
    )
    yield from (" ".join(f"`{key}`" for key, known in SUBSTANCES.items() if known.group != OTHER), "")
    yield from (
        "## Units",
        "",
        "A ratio of any two of these units, such as `kg/t`, is a unit too.",
        "",
        "| Kind | Units |",
        "|---|---|",
    )
    yield from (f"| {kind.capitalize()} | `{' '.join(symbols)}` |" for kind, symbols in all_symbols().items())


def operations_page() -> Iterator[str]:
    yield from ("# Shipped operations", "", NOTICE, "")
    yield from ("The **Factors** page has every value with its rating, range and citation.", "")
    yield "This list leaves out the [WebFIRE operations](factors.md#webfire), which are named by their SCC."
    yield ""
    yield from ("| `factors` | Operation | Per amount of | Has factors for |", "|---|---|---|---|")
    library = shipped_library()
    for path in library.paths():
        if path.partition("/")[2].isdigit() or not (factors := library.operation(path))[0].basis:
            continue
        names = list(dict.fromkeys(label(factor.substance) for factor in factors if factor.value))
        bases = ", or ".join(sorted({factor.basis for factor in factors}))
        listed = f"{len(names)} substances" if names[8:] else ", ".join(names) or "none (no data)"
        yield f"| `{path}` | {factors[0].operation_name} | {bases} | {listed} |"


def findings_page() -> Iterator[str]:
    yield from ("# Every check", "", NOTICE, "")
    yield from ("An error blocks submission, a warning needs an explanation, and a note needs nothing.", "")
    yield "Checks marked † run only in the web application and the API."
    yield "The weight is what one [finding](glossary.md#finding) adds to a report's"
    yield from (
        "priority in the regulator's queue.",
        "",
        "| Code | Level | Weight | Raised when |",
        "|---|---|---|---|",
    )
    all_methods()  # a method may register findings of its own
    for kind in sorted(KINDS.values(), key=lambda kind: (LEVELS.index(kind.level), kind.code)):
        levels, weight = " or ".join(kind.levels).capitalize(), "" if kind.levels == (ERROR,) else kind.weight
        yield f"| `{kind.code}`{' †' * kind.web_only} | {levels} | {weight} | {kind.raised_when} |"


def glossary_page() -> Iterator[str]:
    yield from ("# Glossary", "", NOTICE, "")
    yield "These are the words that Stackledger uses. The facilities and figures in the examples are made up."
    for term in terms().values():
        yield from ("", f"## {term.name}", "", term.meaning, "", f"*Example:* {term.example}")


def pages() -> dict[Path, str]:
    here = Path(__file__).parent
    return {
        here / "inputs.md": "\n".join(inputs_page()) + "\n",
        here / "factor-operations.md": "\n".join(operations_page()) + "\n",
        here / "findings.md": "\n".join(findings_page()) + "\n",
        here / "glossary.md": "\n".join(glossary_page()) + "\n",
        here / "document.schema.json": document_schema_text(),
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
