"""Filters and tags that every template may use."""

import datetime
import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlsplit

from django import forms, template
from django.urls import get_script_prefix, resolve, reverse
from django.utils import timezone
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calculations.core.destinations import DESTINATIONS
from calculations.core.errors import Problem
from calculations.core.result import TECHNIQUES
from calculations.industries.anzsic import anzsic_label
from calculations.methods import all_methods
from calculations.tables.faults import some
from factors.library import STATUSES
from factors.numbers import display, display_apart
from factors.substances import SUBSTANCES, label
from factors.units import all_symbols, typeset, with_conditions
from reporting.guidance.glossary import terms
from reporting.results.charts import monitor_chart
from reporting.results.factor_effects import Effect
from reporting.results.plant_items import point_in_words, tank_in_words
from reporting.results.trends import small_trend

register = template.Library()

_UNITS = "|".join(re.escape(symbol) for symbols in all_symbols().values() for symbol in symbols)
_BEFORE_A_UNIT = re.compile(rf"(?<![\w.,/-])[1-9][0-9]{{3,17}}(?=(?:\.[0-9]+)? (?:{_UNITS})(?![\w-]))")
# The words on a link from a finding, by the route that the link leads to.
_LINK_LABELS = {
    "source-edit": "Edit {source}",
    "evidence": "Attach evidence to {source}",
    "source-choose": "Choose a source to add",
    "test-edit": "Edit the stack test",
    "tank-edit": "Edit the tank",
    "report-weather": "Edit the site's weather",
    "report-analysis": "Edit the downtime",
    "equipment": "Edit the equipment counts",
    "facility": "Edit the control devices",
    "facility-edit": "Edit the facility",
    "report": "See the report's sources",
    "report-carried": "Review last year's figures",
    "report-edit": "Edit the period",
    "report-months": "Edit the months",
    "report-files": "See the uploaded files",
    "report-thresholds": "Enter use, fuel or electricity",
    "report-working": "See the working",
}

register.filter("substance", label)
register.filter("listed", lambda key: SUBSTANCES.get(key))
register.filter("anzsic", anzsic_label)
register.filter("destination", lambda key: DESTINATIONS.get(key, key))
register.filter("technique", lambda key: TECHNIQUES.get(key, key))
register.filter("factor_status", lambda key: STATUSES.get(key, key))
register.filter("units", typeset)
register.filter("unit_with_conditions", with_conditions)
register.filter("monitor_chart", monitor_chart)
register.filter("small_trend", small_trend)
register.filter("as_effect", lambda change: Effect(change))
register.filter("some", some)
register.filter("tank_in_words", tank_in_words)
register.filter("point_in_words", point_in_words)


@register.filter
def figure(value: float | None, figures: int | None = None) -> str:
    return "" if value is None or isinstance(value, str) else display(value, figures)


@register.filter
def signed(value: float, figures: int | None = None) -> str:
    """A change, with its plus or minus sign."""
    return ("+" if value > 0 else "−" if value < 0 else "") + display(abs(value), figures)


@register.filter
def apart(value: float, bound: float) -> tuple[str, str]:
    """A figure and the bound that it is compared with, to four figures or as many more as tell them apart."""
    return display_apart(value, bound, 4)


@register.filter
def days_left(due: datetime.date) -> int:
    return (due - timezone.localdate()).days


@register.filter
def at(mapping: Mapping[Any, Any], key: Any) -> Any:
    return mapping.get(key) if mapping else None


@register.filter
def styled(field: forms.BoundField) -> str:
    """A Django form's widget, with Bootstrap's classes."""
    kinds = {"select": "form-select", "checkbox": "form-check-input", "checkboxselectmultiple": "", "radioselect": ""}
    classes = kinds.get(field.widget_type, "form-control") + (" is-invalid" if field.errors else "")
    return field.as_widget(attrs={"class": classes})


@register.filter
def words(key: str) -> str:
    return re.sub(r"^(\w+)\.(?=\D)", r"\1 ", key).replace("_", " ")


@register.filter
def place(problem: Problem, method: str = "") -> str:
    """Where a problem is, by the label that its method's form has for it."""
    top, _, rest = problem.place.partition(", ")
    info = all_methods()[method].model_fields.get(top) if method in all_methods() else None
    return ", ".join(filter(None, [info.title if info else words(top), words(label(rest))]))


@register.filter
def amounts(text: Any) -> str:
    """Quantities as a document writes them, set for reading.

    >>> amounts("9400000 Sm3, 2500.5 t and 0.00012 kg in 2025")
    '9,400,000 Sm³, 2,500.5 t and 0.00012 kg in 2025'
    """
    return typeset(_BEFORE_A_UNIT.sub(lambda number: f"{int(number[0]):,}", str(text)))


@register.filter
def items(mapping: Mapping[Any, Any]) -> Any:
    return mapping.items()


@register.filter
def lowerfirst(text: str) -> str:
    """Start in lower case, unless the first word is an abbreviation such as PM₁₀."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


@register.simple_tag
def options(groups: list[tuple[str, list[tuple[str, str]]]], chosen: str) -> SafeString:
    """A select's options. A form may hold thousands, which a template loop draws too slowly."""
    drawn = []
    for heading, items in groups:
        rows = ((key, " selected" if key == chosen else "", name) for key, name in items)
        inner = format_html_join("", '<option value="{}"{}>{}</option>', rows)
        drawn.append([format_html('<optgroup label="{}">{}</optgroup>', heading, inner) if heading else inner])
    return format_html_join("", "{}", drawn)


@register.simple_tag
def term(key: str, shown: str = "") -> SafeString:
    """Link some words to their entry in the glossary, as in {% term "process-unit" "process units" %}."""
    entry = terms()[key]
    link = '<a class="term" href="{}#{}" title="{}">{}</a>'
    return format_html(link, reverse("glossary"), key, entry.meaning, shown or lowerfirst(entry.name))


@register.filter
def link_label(url: str, source: Any) -> str:
    """Say what the user can do on the page that a finding links to, such as "Edit Boiler 1"."""
    address = urlsplit(url)
    route = resolve(address.path.replace(get_script_prefix(), "/", 1)).view_name
    if route == "report" and address.fragment.startswith("production"):
        return "Edit the production"
    if route == "report-thresholds" and address.fragment.startswith("due-"):
        return "Estimate this substance"
    if route == "report-thresholds" and address.fragment.startswith("not_estimated."):
        return "Change the reason, or remove the mark"
    return _LINK_LABELS.get(route, "Open the page for this finding").format(source=source)
