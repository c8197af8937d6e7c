"""Forms generated from the inputs that a method declares."""

import datetime
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from django.utils.datastructures import MultiValueDict
from pydantic import StringConstraints

from calculations.core.errors import Problem
from calculations.industries import INDUSTRIES, PRODUCTS, product_name
from calculations.inputs import AddsToWhole, Choice, Inputs, Measure, ProductKey, Series, SubstanceKey, UnitOf
from calculations.inputs.field_types import FieldType, is_rare
from calculations.inputs.form_hints import (
    Bases,
    ColumnName,
    DeviceName,
    FileNames,
    Location,
    OperationPath,
    Percentages,
    ReleasePointId,
    SourceId,
    Suggested,
    UnitName,
    Variables,
    Variants,
)
from factors.substances import AMMONIA_AS_N, NPI, SUBSTANCES, label
from factors.units import with_conditions
from reporting.forms import controls, factor_controls, product_controls
from reporting.forms.controls import Control, FormData, Group, Options

# The substances at the top of a list: those of most facilities, and then those that mark out an industry.
_OF_MOST_FACILITIES = ("pm", "pm10", "pm2.5", "voc", "co", "nox", "so2", "total-nitrogen", "total-phosphorus")
_OF_INDUSTRIES = [key for each in INDUSTRIES for key in (*each.easily_missed, each.product.is_substance) if key]
USUAL_SUBSTANCES = " ".join(dict.fromkeys([*_OF_MOST_FACILITIES, *_OF_INDUSTRIES, AMMONIA_AS_N]))


class InputsForm:
    """Reads and draws a group of controls. Give it `data` that was posted, or else `initial` values."""

    def __init__(
        self,
        children: Mapping[str, Control],
        data: MultiValueDict[str, str] | None,
        initial: Mapping[str, Any],
    ) -> None:
        self.group = Group(children=dict(children))
        self.sheet = FormData(MultiValueDict() if data is None else data)
        if data is None:
            self.group.spread(initial, "", self.sheet)
        self.values: dict[str, Any] = self.group.gather(self.sheet, "", "") or {}

    @property
    def errors(self) -> dict[str, list[str]]:
        return self.sheet.errors

    def place(self, problem: Problem) -> bool:
        """Show a problem beside the control nearest to its path. Return False if the form has no such control."""
        path = problem.field
        while path and path not in self.sheet.names:
            path = path.rpartition(".")[0]
        if path == "file" and problem.message not in self.errors.setdefault(path, []):
            self.errors[path].append(problem.message)  # a file may have many
        elif path:
            self.sheet.fault(self.sheet.names[path], problem.message)
        return bool(path)

    @property
    def shown(self) -> dict[str, Any]:
        return self.group.show(self.sheet, "")


# What a form offers for the inputs that have one of these marks, such as the headings of a source's files.
# For the class of a list's rows, it holds `ReadyRows`.
Offers = Mapping[type, Any]


def controls_for(
    model: type[Inputs], names: Iterable[str] | None = None, offers: Offers | None = None
) -> dict[str, Control]:
    fields = {name: model.model_fields[name] for name in (model.model_fields if names is None else names)}
    return {
        name: _control(
            FieldType.of(info),
            offers or {},
            {
                "label": info.title,
                "help": info.description or "",
                "rare": is_rare(info),
                "required": info.is_required(),
            },
        )
        for name, info in fields.items()
    }


def _control(declared: FieldType, offers: Offers, common: dict[str, Any]) -> Control:
    if marked := next(filter(None, (_marked(mark, offers, common) for mark in declared.marks)), None):
        return marked
    if declared.origin is dict:
        key, item = _control(declared.key, offers, {}), _control(declared.item, offers, {})
        if declared.key.mark(ProductKey) and isinstance(item, controls.Amount):
            return product_controls.Products(listed=offers.get(ProductKey, []), product=key, amount=item, **common)
        rows = controls.Shares if AddsToWhole in declared.marks else controls.BySubstance
        return rows.of(key, item, _noun(declared.key), **common)
    if declared.origin is list:
        item = _control(declared.item, offers, {"label": common["label"]})
        return controls.Rows(item=item, noun=_noun(declared.item), ready=offers.get(declared.item.annotation), **common)
    if declared.model:
        return Group(children=controls_for(declared.model, offers=offers), **common)
    if declared.annotation is bool:
        return controls.Flag(**common)
    long = any(isinstance(mark, StringConstraints) and (mark.max_length or 0) > 200 for mark in declared.marks)
    return Control(input_type="date" if declared.annotation is datetime.date else "long" if long else "text", **common)


def _noun(item: FieldType) -> str:
    """Return the word that a form uses for one item of a list."""
    if item.model:
        return item.model.noun
    if choice := item.mark(Choice):
        return str(choice.noun)
    nouns = {ColumnName: "column", SubstanceKey: "substance", ReleasePointId: "release point"}
    return next((noun for mark, noun in nouns.items() if item.mark(mark)), "word")


def _marked(mark: Any, offers: Offers, common: dict[str, Any]) -> Control | None:
    match mark:
        case Measure():
            return controls.Amount(units=mark.units.split(), **common)
        case Series():
            return controls.Efficiencies(**common)
        case Choice():
            return controls.Select(options=[("", list(mark.labels.items()))], **common)
        case SubstanceKey():
            return controls.Select(options=_substance_options(mark.measured), prompt="Choose a substance", **common)
        case ProductKey():
            return product_controls.ProductName(suggestions=product_suggestions(offers.get(ProductKey, [])), **common)
        case OperationPath():
            return factor_controls.OperationPicker(chosen=offers.get(OperationPath), **common)
        case Bases():
            return factor_controls.OtherAmounts(bases=offers.get(Bases, {}), **common)
        case UnitOf():
            return controls.Select(
                options=[("", [(unit, with_conditions(unit)) for unit in mark.units.split()])], **common
            )
        case Suggested() | ColumnName() | Location() | DeviceName() | UnitName():
            texts = mark.choices if isinstance(mark, Suggested) else offers.get(type(mark), ())
            return controls.Select(options=[("", [(text, text) for text in texts])], **common)
        case SourceId() | ReleasePointId():
            return controls.Select(options=[("", offers.get(type(mark), []))], **common)
        case Percentages():
            return controls.Pasted(input_type="long", **common)
        case FileNames():
            return controls.Ticks(choices=offers.get(FileNames, []), **common)
        case Variables():
            return controls.Named(meanings=offers.get(Variables, {}), **common)
        case Variants():
            return factor_controls.Variants(choices=offers.get(Variants, {}), **common)
    return None


def product_suggestions(products: Iterable[str]) -> list[str]:
    """List the names of these products, and then the names of the industries' products."""
    return [product_name(key) for key in dict.fromkeys([*products, *PRODUCTS])]


@cache
def _substance_options(measured: bool) -> Options:
    usual = [key for key in USUAL_SUBSTANCES.split() if measured or key != AMMONIA_AS_N]
    rest = sorted(
        (s for s in SUBSTANCES.values() if s.key not in usual), key=lambda s: s.label.lstrip("0123456789,-'").lower()
    )
    return [
        ("Usual", [(key, label(key)) for key in usual]),
        ("Other NPI substances", [(s.key, s.label) for s in rest if s.group == NPI]),
        ("Not NPI substances", [(s.key, s.label) for s in rest if s.group != NPI]),
    ]
