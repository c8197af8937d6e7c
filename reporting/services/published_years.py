"""Loads, matches and removes a regulator's published years."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import fsum
from typing import Any

from django.core.files import File
from django.db import IntegrityError, transaction
from django.utils import timezone

from calculations.readers.history.places import EMITTED_TO
from calculations.readers.history.totals import History, Site
from calculations.tables.faults import quoted, some
from reporting.models import Facility, PublishedFacility, PublishedYear, User
from reporting.models.reports import period_label
from reporting.results.sector_published import substance_totals
from reporting.services import calculation
from reporting.services.access import require_any_regulator
from reporting.services.errors import Invalid, Refused
from reporting.services.history_files import origin_of, read_file
from reporting.services.records import reload, write


@dataclass
class Loading:
    """A published year that has been read, and is not yet saved."""

    year: PublishedYear
    facilities: list[PublishedFacility]
    history: History
    replaces: bool

    @property
    def totals(self) -> list[dict[str, Any]]:
        return substance_totals(self.facilities)


def read_published_year(*, actor: User, file: File[Any], said: Mapping[str, Any]) -> Loading:
    """Read one year of every facility in the regulator's jurisdiction, and save nothing."""
    require_any_regulator(actor)
    history = read_file(file, said, jurisdiction=actor.jurisdiction)
    (start, end), *later = periods = sorted({amount.days for amount in history.amounts})
    if later:
        listed = some([period_label(*days) for days in periods])
        raise Invalid.at("year", f"The file has several years: {listed}. Enter the one to load.")
    if end >= timezone.localdate():
        raise Invalid.at("year", f"{period_label(start, end)} has not ended, so it cannot have been published.")
    places = {amount.place for amount in history.amounts}
    year = PublishedYear(
        jurisdiction=actor.jurisdiction,
        period_start=start,
        period_end=end,
        year=end.year,
        destinations=[place for place in EMITTED_TO if place in places],
        origin=origin_of(file),
        loaded_by=actor,
    )
    masses: dict[Site, dict[str, list[float]]] = {}
    sites = {site.id: site for site in history.sites}
    for amount in history.amounts:
        masses.setdefault(sites[amount.site.id], {}).setdefault(amount.subject, []).append(amount.kg)
    facilities = [
        PublishedFacility(
            published_id=site.id,
            name=site.name,
            business=site.business,
            anzsic=site.anzsic,
            suburb=site.suburb,
            kg={substance: fsum(each) for substance, each in kg.items()},
        )
        for site, kg in masses.items()
    ]
    return Loading(year, facilities, history, PublishedYear.objects.visible_to(actor).filter(year=end.year).exists())


@transaction.atomic
def load_published_year(*, actor: User, loading: Loading) -> PublishedYear:
    """Save a published year in place of any that ends in the same year. The regulator's matches carry over."""
    year = loading.year
    require_any_regulator(actor, year.jurisdiction)
    listed = {facility.published_id for facility in loading.facilities}
    for other in sorted(
        PublishedYear.objects.visible_to(actor).select_for_update(), key=lambda other: other.year == year.year
    ):
        is_replaced = other.year == year.year
        for facility, published_id in other.matches.items():
            if published_id in listed or (is_replaced and not published_id):
                others = {pk: taken for pk, taken in year.matches.items() if not taken or taken != published_id}
                year.matches = {**others, facility: published_id}
        if is_replaced:
            year.pk, year.revision = other.pk, other.revision + 1
            other.delete()
    try:
        year.save(force_insert=True)
    except IntegrityError:
        raise Refused("A colleague has just loaded this year. Look at it before you replace it.") from None
    for facility in loading.facilities:
        facility.published_year = year
    PublishedFacility.objects.bulk_create(loading.facilities, batch_size=500)
    return year


def _hold(actor: User, year: PublishedYear, revision: int | None) -> None:
    require_any_regulator(actor, year.jurisdiction)
    calculation.lock(year)
    reload(year, revision)


@transaction.atomic
def match_facility(*, actor: User, year: PublishedYear, facility: Facility, published_id: str) -> None:
    """Say which published facility a registered facility is. An empty id says that the year does not list it."""
    _hold(actor, year, None)
    if facility.jurisdiction != year.jurisdiction:
        raise Invalid.at("facility", "Choose a facility of your jurisdiction.")
    if published_id and not year.facilities.filter(published_id=published_id).exists():
        raise Invalid.at("published_id", f"No facility of this year has the id {quoted(published_id)}. Check the id.")
    others = {pk: taken for pk, taken in year.matches.items() if not taken or taken != published_id}
    write(year, {"matches": {**others, str(facility.pk): published_id}, "revision": year.revision + 1})


@transaction.atomic
def delete_published_year(*, actor: User, record: PublishedYear, revision: int | None = None) -> None:
    _hold(actor, record, revision)
    record.delete()
