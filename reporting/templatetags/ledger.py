"""Filters that every template may use."""

import datetime
import re
from collections.abc import Mapping
from typing import Any

from django import forms, template
from django.utils import timezone
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calculations.destinations import DESTINATIONS
from calculations.result import TECHNIQUES
from calculations.tables.faults import some
from factors.library import STATUSES
from factors.numbers import display
from factors.substances import label
from factors.units import typeset
from reporting.monitor_chart import monitor_chart

register = template.Library()

register.filter("substance", label)
register.filter("destination", lambda key: DESTINATIONS.get(key, key))
register.filter("technique", lambda key: TECHNIQUES.get(key, key))
register.filter("factor_status", lambda key: STATUSES.get(key, key))
register.filter("units", typeset)
register.filter("monitor_chart", monitor_chart)
register.filter("some", some)


@register.filter
def figure(value: float | None, figures: int | None = None) -> str:
    return "" if value is None or isinstance(value, str) else display(value, figures)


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
    return re.sub(r"\.(?=\D)", " ", key.replace("_", " "))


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
