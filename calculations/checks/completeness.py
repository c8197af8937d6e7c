"""Checks for substances, fuel and electricity that a facility of this kind would be expected to report."""

from collections.abc import Iterator
from typing import Any

from calculations.core import finding_kinds
from calculations.core.result import NOTE, Finding, Result
from calculations.industries import GENERAL_SITE, INDUSTRIES, Industry
from calculations.method import DIRECT_CO2, Source
from calculations.methods import all_methods
from calculations.studies.plain_amounts import with_totals
from factors.substances import label


def industries_of(document: dict[str, Any]) -> list[Industry]:
    """Identify the facility's industries from its products and from the factor libraries that it uses."""
    libraries = {path.partition("/")[0] for path in _operations(document)}
    made = with_totals(document).get("production", {})
    return [each for each in INDUSTRIES if each.product.key in made or libraries.intersection(each.libraries)]


def _operations(document: dict[str, Any]) -> set[str]:
    methods = all_methods()
    return {
        str(s.get("factors")) for s in document.get("sources", []) if methods.get(s["method"], Source).takes_factors
    }


def missing_for_plant(document: dict[str, Any], result: Result) -> Iterator[Finding]:
    """Warn about substances that the facility's industry usually emits and the report does not estimate."""
    # Ignore fuel burners: a boiler's trace of formaldehyde does not show that the process's formaldehyde is estimated.
    burners = {line.source for line in result.lines if line.details.get("co2_kind") == DIRECT_CO2}
    lines = [line for line in result.lines if not (line.cross_checks or line.is_sum_of_named_vocs)]
    known = {line.substance for line in lines if line.source not in burners}
    known |= {f.substance for f in result.findings if f.code == finding_kinds.REPORTABLE_NOT_ESTIMATED.code}
    known |= result.gaps.keys()
    if result.lines and not industries_of(document):
        yield from _missing_for_any_site(known | {line.substance for line in lines}, result)
    for industry in industries_of(document):
        due = {item.substance for item in result.reportable} - set(industry.easily_missed)
        if missing := [label(key) for key in industry.expected_substances if key not in known | due]:
            message = (
                f"{industry.expected_by} expects this kind of plant to emit these substances, but no process source "
                f"estimates them: {', '.join(missing)}. Add sources for them, or explain why they are absent or below "
                "their thresholds."
            )
            yield finding_kinds.EXPECTED_SUBSTANCE_MISSING.finding(None, message, f"production.{industry.product.key}")


def _missing_for_any_site(known: set[str], result: Result) -> Iterator[Finding]:
    due = {item.substance for item in result.reportable}
    if missing := [label(key) for key in GENERAL_SITE.expected_substances if key not in known | due]:
        message = (
            f"Most industrial sites emit these substances, and no source estimates them: {', '.join(missing)}. They "
            "are below their thresholds so far. Check that you have entered the site's fuel, tanks and roads."
        )
        yield finding_kinds.EXPECTED_SUBSTANCE_MISSING.at(NOTE).finding(None, message, "sources")


def missing_energy(document: dict[str, Any], result: Result) -> Iterator[Finding]:
    """Warn if the report has no fuel or no electricity, because Category 2 depends on both."""
    document = with_totals(document)
    made, operations = document.get("production", {}), _operations(document)
    burns = any(each.substance == "nox" and each.kg for each in result.totals) or any(
        (industry.burns_fuel and industry.product.key in made) or operations.intersection(industry.hidden_burners)
        for industry in INDUSTRIES
    )
    if any(threshold.category == "2b" and threshold.tripped for threshold in result.thresholds):
        return
    # An emission-factor source gives only one boiler's fuel. That does not show that a reformer's fuel is counted.
    listed = document.get("fuels") or any("energy_tj" in line.figures and line.is_emitted for line in result.lines)
    stated = listed or result.fuel_t
    if burns and not listed:
        message = (
            "This plant's products or emissions show that it burns fuel, but no fuel is listed. The amount of fuel "
            "decides whether the combustion substances must be reported. Enter the fuel under Thresholds, or explain "
            "why there is no more fuel to list."
        )
        yield finding_kinds.FUEL_MISSING.finding(None, message, "fuels")
    electricity = document.get("electricity") or {}
    given = {"fuel": stated or burns, "electricity": electricity.keys() & {"used", "max_demand"}}
    if (made or result.lines) and (lacking := [name for name, found in given.items() if not found]):
        message = (
            f"The report has no {' and no '.join(lacking)} entered. High use of fuel or electricity makes more "
            "substances reportable. Enter the year's use under Thresholds, with 0 for none, or explain why the use "
            "is below the thresholds."
        )
        if "electricity" in lacking and "bought" in electricity:
            message += " The electricity bought does not count, because it includes lighting and motive power."
        yield finding_kinds.ENERGY_MISSING.finding(None, message, "fuels" if "fuel" in lacking else "electricity")
