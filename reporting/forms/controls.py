"""The controls that a generated form is built from.

Each control goes three ways: `spread` turns a document's value into form data, `gather` turns form data back into that
value, and `show` prepares the data for its template. Pages are always drawn from form data, so whatever was typed,
however faulty, comes back as it was typed.
"""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

from django.utils.datastructures import MultiValueDict

from calculations.inputs import DEFAULT
from factors.numbers import parse_number
from factors.units import parse_quantity

Options = list[tuple[str, list[tuple[str, str]]]]

# In a field that usually holds thousands, 240.000 is likelier to be grouped than to be exact to the third place.
_IN_THOUSANDS = {"h", "t", "GJ", "MWh", "kL", "Nm3/h"}
_MAYBE_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d\d0", re.ASCII)


@dataclass
class FormData:
    """One form's data, with the field names and errors found while reading the data."""

    data: MultiValueDict[str, str]
    # The form's name for each path in the document. They differ, because blank and removed rows leave gaps.
    names: dict[str, str] = field(default_factory=dict)
    errors: dict[str, list[str]] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return (self.data.get(name) or "").strip()

    def fault(self, name: str, message: str) -> None:
        self.errors.setdefault(name, [message])


@dataclass(frozen=True, kw_only=True)
class Control:
    """Plain text, and the base of the other controls."""

    template: ClassVar[str] = "text"

    label: str = ""
    help: str = ""
    rare: bool = False
    required: bool = False
    input_type: str = "text"

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        sheet.data[name] = str(value).removesuffix(".0") if isinstance(value, float) else str(value)

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        """Read the value from the form's data. Return None if nothing was entered."""
        return sheet.text(name).replace("\r\n", "\n") or None

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        errors = sheet.errors.get(name, [])
        return {
            "control": self,
            "template": f"inputs/{self.template}.html",
            "name": name,
            "value": sheet.data.get(name, ""),
            "errors": errors,
            "in_use": bool(errors or sheet.text(name)),
        }


@dataclass(frozen=True, kw_only=True)
class Flag(Control):
    template = "flag"

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        sheet.data[name] = "on" if value else ""

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        return True if sheet.text(name) else None


@dataclass(frozen=True, kw_only=True)
class Select(Control):
    template = "select"

    options: Options
    wide: bool = False
    prompt: str = ""

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        """Prepare the list for its template. Add the saved value if the list lacks it, so that saving keeps it."""
        value = sheet.text(name)
        offered = not value or any(key == value for _, items in self.options for key, _ in items)
        return {
            **super().show(sheet, name),
            "options": self.options if offered else [*self.options, ("", [(value, value)])],
        }


@dataclass(frozen=True, kw_only=True)
class Ticks(Control):
    """Tick boxes for choosing from a list of names."""

    template = "ticks"

    choices: list[str]

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        sheet.data.setlist(name, _as_list(value))

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        return sheet.data.getlist(name) or None

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        ticked = sheet.data.getlist(name)
        boxes = [(text, text in ticked, text in self.choices) for text in dict.fromkeys([*ticked, *self.choices])]
        return {**super().show(sheet, name), "boxes": boxes}


@dataclass(frozen=True, kw_only=True)
class FactorFields(Control):
    """Fields that depend on the chosen factors. The live estimate sends them again when the page's are out of date."""

    template = "named"

    def show_fields(self, sheet: FormData, name: str, names: str, **shown: Any) -> dict[str, Any]:
        """Prepare the fields for their template. The page sends `names` back, to say which fields it has."""
        return {**super().show(sheet, name), **shown, "names": names, "outdated": sheet.text(name) != names}


@dataclass(frozen=True, kw_only=True)
class Named(FactorFields):
    """A number for each variable of the chosen factors. A percentage is typed without the % sign."""

    meanings: dict[str, str]

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        for key, number in value.items():
            sheet.data[f"{name}.{key}"] = number.removesuffix("%").strip()

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        values = {}
        for key, meaning in self.meanings.items():
            sheet.names[f"{path}.{key}"] = f"{name}.{key}"
            if number := sheet.text(f"{name}.{key}"):
                values[key] = f"{number.removesuffix('%').strip()} %" if "%" in meaning else number
        return values or None

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        fields = [
            (Efficiencies if "%" in meaning else Control)(label=key, help=meaning).show(sheet, f"{name}.{key}")
            for key, meaning in self.meanings.items()
        ]
        return self.show_fields(sheet, name, " ".join(self.meanings), fields=fields)


@dataclass(frozen=True, kw_only=True)
class Amount(Control):
    """A number, and a choice of the units that fit."""

    template = "amount"

    units: list[str]

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        quantity = parse_quantity(value)
        sheet.data[name], sheet.data[f"{name}.unit"] = quantity.number, quantity.unit.symbol

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        unit = sheet.text(f"{name}.unit") or (self.units[0] if len(self.units) == 1 else "")
        if not (number := sheet.text(name)):
            return None
        number = number.removesuffix(unit).strip()
        try:
            parse_number(number.lstrip("<>"))
        except ValueError as error:
            sheet.fault(name, str(error))
        if _IN_THOUSANDS.intersection(self.units) and (fault := grouping_fault(number)):
            sheet.fault(name, fault)
        return f"{number} {unit}"

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        # A document may have used a fitting unit that the form does not usually offer.
        unit = sheet.text(f"{name}.unit") or self.units[0]
        return {**super().show(sheet, name), "unit": unit, "units": list(dict.fromkeys([*self.units, unit]))}


@dataclass(frozen=True, kw_only=True)
class Efficiencies(Control):
    """Percentages for devices in series, separated by semicolons."""

    template = "efficiencies"

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        sheet.data[name] = "; ".join(item.removesuffix(" %") for item in _as_list(value))

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        items = [item.strip(" %") for item in sheet.text(name).lower().split(";") if item.strip(" %")]
        return [item if item == DEFAULT else f"{item} %" for item in items] or None


@dataclass(frozen=True, kw_only=True)
class Pasted(Control):
    """Many percentages pasted from a spreadsheet. A comma between digits is kept, so that validation refuses it."""

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        sheet.data[name] = " ".join(item.removesuffix("%").strip() for item in value)

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        return [f"{item} %" for item in re.split(r"(?:,\s|[\s;%])+", sheet.text(name)) if item] or None


@dataclass(frozen=True, kw_only=True)
class Group(Control):
    template = "group"

    children: dict[str, Control]

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        for key, child in self.children.items():
            if value.get(key) is not None:
                child.spread(value[key], _join(name, key), sheet)

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        values = {}
        for key, child in self.children.items():
            sheet.names[_join(path, key)] = _join(name, key)
            if (value := child.gather(sheet, _join(name, key), _join(path, key))) is not None:
                values[key] = value
        return values or None

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        shown = [child.show(sheet, _join(name, key)) for key, child in self.children.items()]
        # A rare field that holds something is never hidden.
        rare = [item for item in shown if item["control"].rare and not item["in_use"]]
        own = super().show(sheet, name)
        return {
            **own,
            "usual": [item for item in shown if item["in_use"] or not item["control"].rare],
            "rare": rare,
            "in_use": own["in_use"] or any(item["in_use"] for item in shown),
        }


@dataclass(frozen=True)
class ReadyRows:
    """Rows that a user may pick in place of typing them. `find` gives each row's label and its value in a document."""

    label: str
    help: str
    find: Callable[[], list[tuple[str, Any]]]


@dataclass(frozen=True, kw_only=True)
class Rows(Control):
    """A list. Each row has a token in `NAME.row`, and the page's script adds rows from a blank one."""

    template = "rows"

    item: Control
    noun: str = "row"
    ready: ReadyRows | None = None

    def ready_options(self) -> list[tuple[str, str]]:
        """Give each ready row's label, and its form data as JSON. The names are relative to the row."""
        options = []
        for text, value in self.ready.find() if self.ready else ():
            self.item.spread(value, "", sheet := FormData(MultiValueDict()))
            options.append((text, json.dumps(sheet.data.dict(), ensure_ascii=False)))
        return options

    def tokens(self, sheet: FormData, name: str) -> list[str]:
        return [t for t in dict.fromkeys(sheet.data.getlist(f"{name}.row")) if re.fullmatch(r"\w{1,12}", t, re.ASCII)]

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        for index, item in enumerate(_as_list(value)):
            sheet.data.appendlist(f"{name}.row", str(index))
            self.item.spread(item, f"{name}.{index}", sheet)

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        values: list[Any] = []
        for token in self.tokens(sheet, name):
            sheet.names[f"{path}.{len(values)}"] = f"{name}.{token}"
            if (value := self.item.gather(sheet, f"{name}.{token}", f"{path}.{len(values)}")) is not None:
                values.append(value)
        return values or None

    def show(self, sheet: FormData, name: str) -> dict[str, Any]:
        tokens = self.tokens(sheet, name) or ([] if self.rare or self.ready else ["0"])
        rows = [{"token": token, "item": self.item.show(sheet, f"{name}.{token}")} for token in tokens]
        placeholder = f"__{name.count('.')}__"
        own = super().show(sheet, name)
        return {
            **own,
            "rows": rows,
            "blank": {
                "token": placeholder,
                "item": self.item.show(FormData(MultiValueDict()), f"{name}.{placeholder}"),
            },
            "boxed": type(self) is Rows and isinstance(self.item, Group),
            "in_use": own["in_use"] or any(row["item"]["in_use"] for row in rows),  # type: ignore[index]
        }


@dataclass(frozen=True, kw_only=True)
class BySubstance(Rows):
    """A value for each of some substances, columns or words, edited as rows of a key and its value."""

    @classmethod
    def of(cls, key: Control, value: Control, noun: str = "substance", **common: Any) -> "BySubstance":
        value_label = {"substance": common["label"], "column": "Value", "word": "Means"}.get(noun, "Share")
        pair = {"key": replace(key, label=noun.capitalize()), "value": replace(value, label=value_label)}
        return cls(item=Group(children=pair), noun=noun, **common)

    def spread(self, value: Any, name: str, sheet: FormData) -> None:
        super().spread([{"key": key, "value": item} for key, item in value.items()], name, sheet)

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        values = {}
        for token in self.tokens(sheet, name):
            row = f"{name}.{token}"
            pair = self.item.gather(sheet, row, f"{path}.{token}") or {}
            if "value" not in pair:
                if pair:
                    sheet.fault(f"{row}.value", f"Enter a value, or remove this {self.noun}.")
            elif "key" not in pair:
                sheet.fault(f"{row}.key", f"{'Enter' if self.noun == 'word' else 'Choose'} the {self.noun}.")
            elif pair["key"] in values:
                sheet.fault(f"{row}.key", f"This {self.noun} is already listed. Keep one row for it.")
            else:
                values[pair["key"]] = pair["value"]
                for part in getattr(self.item.children["value"], "children", ()):  # type: ignore[attr-defined]
                    sheet.names[f"{path}.{pair['key']}.{part}"] = f"{row}.value.{part}"
                sheet.names[f"{path}.{pair['key']}"] = f"{row}.value"
        return values or None


@dataclass(frozen=True, kw_only=True)
class Shares(BySubstance):
    """Shares of a whole. If there is only one row, its share may be left empty, and is then 100 %."""

    def gather(self, sheet: FormData, name: str, path: str) -> Any:
        rows = [f"{name}.{token}" for token in self.tokens(sheet, name) if sheet.text(f"{name}.{token}.key")]
        if len(rows) == 1 and not sheet.text(f"{rows[0]}.value"):
            return {sheet.text(f"{rows[0]}.key"): "100 %"}
        return super().gather(sheet, name, path)


def grouping_fault(number: str) -> str:
    """Say if a number such as 240.000 may have a point between its thousands, or return an empty string."""
    if not _MAYBE_GROUPED.fullmatch(number):
        return ""
    return f"'{number}' could be {float(number):g} or {number.replace('.', '')}. Write it as one of those."


def _join(prefix: str, key: str) -> str:
    return f"{prefix}.{key}" if prefix else key


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
