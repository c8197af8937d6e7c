"""Saves a draft report and its sources."""

from typing import Any

from django.db.models import Max

from calculations.core.errors import InputError, Problem
from calculations.document import LONGEST_PERIOD_DAYS, Document, Period, Sections
from calculations.document.reading import check_shape
from calculations.document.totals import series_in, with_sums, without_years_replaced
from calculations.engine import read_source
from calculations.methods import all_methods
from calculations.studies.plain_amounts import links_in, with_totals
from calculations.tables.files import names_in
from reporting.documents import hashes_of, linked_inputs, source_as_dict
from reporting.method_lookup import method_named, record_link
from reporting.models import EquipmentCount, Report, SiteFactor, Source, User
from reporting.services.calculation import preview_source
from reporting.services.errors import Invalid
from reporting.services.records import changing, checked, free_key, write
from reporting.services.tanks import tank_described


def save_report(
    *,
    actor: User,
    report: Report,
    values: dict[str, Any],
    revision: int | None = None,
    months_replace_years: bool = False,
) -> Report:
    """Save a report. `values` may hold the period's dates and any document section, such as `production`.

    A yearly figure that disagrees with its monthly series is refused, or with `months_replace_years` is dropped.
    """
    with changing(actor, report, revision):
        sections = {name: value for name, value in values.items() if name in Sections.model_fields}
        fields = {name: value for name, value in values.items() if name not in sections}
        inputs = checked(Sections, {**report.inputs, **sections})
        inputs = without_years_replaced(inputs) if months_replace_years else inputs
        inputs = {name: value for name, value in inputs.items() if value}
        _check_months(inputs, _check_period(report, fields))
        write(report, {**fields, "inputs": inputs, "carried": _unchanged(report.carried, report.inputs, inputs)})
    return report


def _check_period(report: Report, fields: dict[str, Any]) -> Period:
    start, end = (fields.get(name) or getattr(report, name) for name in ("period_start", "period_end"))
    if report.latest_version_id and (start, end) != (report.period_start, report.period_end):
        raise Invalid.at("period_start", "This report has been submitted for its period, so the period cannot change.")
    if not 0 <= (end - start).days < LONGEST_PERIOD_DAYS:
        raise Invalid.at("period_end", "A report ends after it starts, and covers at most a year. Correct the dates.")
    if not 1970 <= start.year <= 2200:
        raise Invalid.at("period_start", f"The year {start.year} cannot be right. Correct the date.")
    others = report.facility.reports.exclude(pk=report.pk)
    if other := others.filter(period_start__lte=end, period_end__gte=start).first():
        raise Invalid.at("period_start", f"The report for {other.period} already covers some of these days.")
    return Period(start=start, end=end)


def _check_months(inputs: dict[str, Any], period: Period) -> None:
    if inputs.keys() & {"monthly", "series"}:
        try:
            with_sums(Document.model_validate({**inputs, "format": 1, "facility": {"name": "-"}, "period": period}))
        except InputError as error:
            raise Invalid.at(error.field, error.message) from None


def save_source(
    *, actor: User, source: Source, values: dict[str, Any], revision: int | None = None, calculate: bool = True
) -> Source:
    """Save a source. `values` holds its fields, `inputs`, `equipment` counts and `approved_factors`.

    With `calculate`, inputs that the engine would refuse are refused here. Without it, only their form is checked.
    """
    with changing(actor, source, revision):
        fields = dict(values)
        equipment, approved = (
            list(fields.pop(name, [] if source._state.adding else getattr(source, name).all()))
            for name in ("equipment", "approved_factors")
        )
        if source._state.adding:
            fields["key"] = fields.get("key") or free_key(source.report.sources.all(), fields.get("name", ""), "source")
            source.position = (source.report.sources.aggregate(last=Max("position"))["last"] or 0) + 1
        if "inputs" in fields and (method := all_methods().get(fields.get("method", source.method))):
            fields["inputs"] = method.with_activity_linked(fields["inputs"], ())
        fields |= _with_own_tank(actor, source, fields)
        trial = Source(**{**{f.name: getattr(source, f.name) for f in Source._meta.fields}, **fields})
        _check_links(trial, equipment)
        _check_approved(trial, approved)
        fields["inputs"] = _checked_inputs(trial, source_as_dict(trial, equipment, approved), calculate)
        fields["carried"] = _unchanged(source.carried, source.inputs, fields["inputs"])
        write(source, fields)
        source.equipment.set(equipment)
        source.approved_factors.set(approved)
    return source


def _with_own_tank(actor: User, source: Source, fields: dict[str, Any]) -> dict[str, Any]:
    """If a source describes its tank among its inputs, keep the tank as a record of the facility."""
    method, inputs = fields.get("method", source.method), fields.get("inputs", source.inputs)
    described = inputs.keys() & set(linked_inputs(method, inputs))
    if record_link(method) != "tank" or (fields.get("tank", source.tank) and not described):
        return {}
    if fields.get("tank") not in (None, source.tank):
        raise Invalid.at(min(described), "The source names a tank of the facility too. Give one of the two.")
    name = fields.get("name", source.name) or fields.get("key", source.key)
    tank = tank_described(actor=actor, source=source, inputs=inputs, default_name=name)
    return {"tank": tank, "inputs": {key: value for key, value in inputs.items() if key not in described}}


def _check_links(source: Source, equipment: list[EquipmentCount]) -> None:
    links = [("process_unit", source.process_unit), ("stack_test", source.stack_test), ("tank", source.tank)]
    for name, record in [*links, *(("equipment", count) for count in equipment)]:
        if record is not None and record.facility_id != source.report.facility_id:
            raise Invalid.at(name, "This record belongs to another facility.")
    needed = "" if source.inputs.get("file") else record_link(source.method)
    for link, given, noun in (
        ("stack_test", source.stack_test, "a stack test"),
        ("equipment", equipment, "equipment counts"),
        ("tank", source.tank, "a tank"),
    ):
        if link == needed and not given:
            raise Invalid.at(link, f"This source needs {noun}. Choose from the facility's records, or upload a file.")
        if link != needed and given:
            why = "reads a file" if link == record_link(source.method) else "uses another method"
            raise Invalid.at(link, f"This source {why}, so it cannot use {noun}. Clear this field.")
    if (checked_source := source.cross_checks) is not None:
        if checked_source.report_id != source.report_id or checked_source.pk == source.pk:
            raise Invalid.at("cross_checks", "Choose another source of this report.")
        if checked_source.cross_checks_id or Source.objects.filter(cross_checks=source.pk).exists():
            raise Invalid.at(
                "cross_checks", "A cross-check cannot itself be checked. Choose a source that counts in the totals."
            )


def _check_approved(source: Source, approved: list[SiteFactor]) -> None:
    if not approved:
        return
    if not method_named(source.method).takes_factors:
        raise Invalid.at("approved_factors", "This source's method does not use emission factors. Clear this field.")
    if not set(approved) <= set(SiteFactor.usable_at(source.report.facility)):
        message = "Choose only factors that this jurisdiction's regulator has approved for this facility."
        raise Invalid.at("approved_factors", message)
    if len({factor.substance for factor in approved}) < len(approved):
        raise Invalid.at("approved_factors", "Two of the ticked factors are for the same substance. Tick only one.")
    if {"factors", "site_factors", "approval", "controlled"} & source.inputs.keys():
        message = "Approved factors replace published and typed factors. Clear the other factors, or use two sources."
        raise Invalid.at("approved_factors", message)


def _unchanged(paths: list[str], before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    """Keep the paths whose figures are unchanged. A carried-over figure needs no confirming once replaced."""
    return [path for path in paths if value_at(before, path) == value_at(after, path)]


def value_at(inputs: dict[str, Any], path: str) -> Any:
    section, _, key = path.partition(".")
    return inputs.get(section, {}).get(key) if key else inputs.get(section)


def _checked_inputs(source: Source, data: dict[str, Any], calculate: bool) -> dict[str, Any]:
    method = method_named(source.method)
    own = [name for name in method.own_fields() if name not in linked_inputs(source.method, source.inputs)]
    if source.use_devices and not method.takes_devices:
        message = "Control devices cannot be applied to this source, because its method gives the final emission."
        raise Invalid.at("use_devices", message)
    try:
        check_shape(data)
    except InputError as error:
        raise Invalid.at(error.field, error.message) from None
    parsed, problems = read_source(data)
    if parsed is not None:
        problems = [
            Problem(None, key, "This key is not an input that can be set on this source.", "unknown-key")
            for key in source.inputs
            if key not in own
        ]
    if parsed is not None and not problems and calculate:
        found = preview_source(source.report, data).errors
        problems = [problem for problem in found if not _may_come_later(source, parsed.written(), problem)]
    if parsed is None or problems:
        raise Invalid(problems)
    inputs = {key: value for key, value in parsed.written().items() if key in source.inputs}
    if "control_devices" in inputs:  # the unit's devices come first, and are not the source's own
        fitted = len(data["control_devices"]) - len(source.inputs["control_devices"] or [])
        inputs["control_devices"] = inputs["control_devices"][fitted:]
    return inputs


def _may_come_later(source: Source, written: dict[str, Any], problem: Problem) -> bool:
    """Say whether a problem only means that the production, the first month or the new year's file is still to come."""
    if problem.field == "file":
        saved = Source.objects.filter(pk=source.pk).values_list("inputs", flat=True).first() or {}
        missing = set(names_in(source.inputs)) - hashes_of(source.report).keys()
        return bool(missing) and missing <= set(names_in(saved))
    empty = {series.key for series in series_in(source.report.inputs) if not series.months}
    if (link := links_in(written).get(problem.field)) or written.get("activity_from") in empty:
        return problem.field in (*method_named(source.method).monthly_inputs(), "activity_from") and (
            not link or link.series in empty
        )
    made = with_totals(source.report.inputs).get("production", {})
    return problem.field == "activity_from" and written.get("activity_from") not in made
