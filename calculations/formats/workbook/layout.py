"""The sheets and columns of the inputs workbook. They come from the declared inputs, so a new method gets a sheet."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calculations.document import Document
from calculations.industries import PRODUCTS
from calculations.inputs import Inputs, Measure, ProductKey, Series, SubstanceKey
from calculations.inputs.field_types import FieldType, is_rare
from calculations.methods import all_methods

REPORT, HELP = "Report", "Read me"
ORDER, FINGERPRINT = "order", "fingerprint"
JOIN, UNIT, BETWEEN = ": ", " (unit)", "; "
LONGEST_TITLE = 31

Path = tuple[str, ...]


@dataclass(frozen=True)
class Sheet:
    """One sheet, which holds one of the document's lists with a row for each item.

    A nested list, such as a source's runs, has the id of its `owner` in the first column.
    """

    title: str
    model: type[Inputs]
    key: str
    method: str = ""
    owner: "Sheet | None" = None
    rare: bool = False

    @property
    def lead(self) -> str:
        """The heading of the column that holds the owner's id or the source's position, or "" if there is none."""
        if self.owner:
            return "source" if self.owner.method else "belongs to"
        return ORDER if self.method else ""


def sheets() -> Iterator[Sheet]:
    """Yield every sheet that a workbook can have, each followed by the sheets of its nested lists."""
    tops = [Sheet(name, model, name) for name, model in _lists(Document)]
    tops += [Sheet(key[:LONGEST_TITLE], method, "sources", key) for key, method in all_methods().items()]
    for top in tops:
        yield top
        for name, model in _lists(top.model):
            if any(_lists(model)):
                raise TypeError(f"A row of {top.title} {name} holds a list of rows, which no sheet can. Flatten it.")
            rare = is_rare(top.model.model_fields[name])
            yield Sheet(f"{top.title} {name}"[:LONGEST_TITLE], model, name, owner=top, rare=rare)


def _lists(model: type[Inputs]) -> Iterator[tuple[str, type[Inputs]]]:
    for name, info in model.model_fields.items():
        if (declared := FieldType.of(info)).origin is list and (item := declared.item.model):
            yield name, item


def cell_fields(model: type[Inputs]) -> dict[str, Any]:
    """Return the inputs that go in a model's own row, and not on another sheet."""
    elsewhere = {"method", *dict(_lists(model)), *(("sources", "files") if model is Document else ())}
    return {name: info for name, info in model.model_fields.items() if name not in elsewhere}


def leaves(declared: FieldType, values: list[Any], path: Path = ()) -> Iterator[tuple[Path, FieldType]]:
    """Yield the path and type of each input that needs a cell.

    An input that is keyed by substance gets a cell for each substance in `values`, or one example if there are none.
    """
    if declared.model:
        for name, info in cell_fields(declared.model).items():
            yield from leaves(FieldType.of(info), [value[name] for value in values if name in value], (*path, name))
    elif declared.origin is dict:
        is_production = declared.key.mark(ProductKey) and is_quantity(declared.item)
        example = ["ammonia"] if declared.key.mark(SubstanceKey) else [*PRODUCTS] if is_production else []
        for key in dict.fromkeys(key for value in values for key in value) or example:
            yield from leaves(declared.item, [value[key] for value in values if key in value], (*path, key))
    else:
        yield path, declared


def resolve(model: type[Inputs], heading: str) -> tuple[Path, FieldType] | None:
    """Return the path and type of the input that a heading names, or None if the heading names no input."""
    declared, path = FieldType(model), list[str]()
    parts = heading.split(":")
    while parts:
        is_last = declared.origin is dict and not (declared.item.model or declared.item.origin is dict)
        if is_last and not declared.key.mark(SubstanceKey):
            parts = [":".join(parts)]  # a file's own heading or word may have a colon in it
        part = parts.pop(0).strip()
        if declared.model and (name := part.lower().replace(" ", "_")) in cell_fields(declared.model):
            declared = FieldType.of(declared.model.model_fields[name])
        elif declared.origin is dict and part:
            name, declared = part.lower() if declared.key.mark(SubstanceKey) else part, declared.item
        else:
            return None
        path.append(name)
    return None if declared.model or declared.origin is dict else (tuple(path), declared)


def is_quantity(declared: FieldType) -> bool:
    """Whether the input is a number with a unit, and so needs two cells."""
    return declared.mark(Measure) is not None


def is_list(declared: FieldType) -> bool:
    """Whether the input is a list, which is written in one cell with semicolons between the items."""
    return declared.origin is list or declared.mark(Series) is not None
