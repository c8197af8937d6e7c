"""A published year in the sector inventory, and which of its facilities are registered here."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple
from uuid import UUID

from calculations.tables.headings import key
from factors.substances import label
from reporting.models import Facility, PublishedFacility, PublishedYear, UnreportedPlant, User
from reporting.results.periods import Period
from reporting.results.sector_rows import Row

_COMPANY_WORDS = re.compile(r"(?i)\b(the|pty|proprietary|ltd|limited)\b")


class Match(NamedTuple):
    """A registered facility in a published year. `listed` is None if the regulator said that it is not there."""

    listed: PublishedFacility | None
    by_regulator: bool


class Published:
    """One published year. `registered` has the jurisdiction's facilities, each with its organisation."""

    def __init__(self, year: PublishedYear, facilities: list[PublishedFacility], registered: list[Facility]) -> None:
        self.year, self.facilities, self.registered = year, facilities, registered

    @cached_property
    def _by_name(self) -> dict[str, list[PublishedFacility]]:
        found: dict[str, list[PublishedFacility]] = {}
        for listed in self.facilities:
            found.setdefault(key(listed.name), []).append(listed)
        return found

    @cached_property
    def matches(self) -> dict[UUID, Match]:
        """Match registered facilities as the regulator said, or else by name. A doubtful facility has no entry."""
        by_id = {listed.published_id: listed for listed in self.facilities}
        said = {one.pk: self.year.matches[str(one.pk)] for one in self.registered if str(one.pk) in self.year.matches}
        taken, names = set(said.values()), Counter(key(one.name) for one in self.registered)
        found = {pk: Match(by_id.get(published_id), True) for pk, published_id in said.items()}
        for one in self.registered:
            listed = None if one.pk in said else self._namesake(one, is_unique=names[key(one.name)] == 1)
            if listed and listed.published_id not in taken:
                found[one.pk] = Match(listed, False)
        return found

    def _namesake(self, facility: Facility, *, is_unique: bool) -> PublishedFacility | None:
        """Find a facility by name. Many are named after their town, so the business or the industry must not differ."""
        named = self._by_name.get(key(facility.name), [])
        owned = [listed for listed in named if _business(listed.business) == _business(facility.organisation.name)]
        if len(owned) == 1:
            return owned[0]
        if is_unique and len(named) == 1 and len({facility.anzsic, named[0].anzsic} - {""}) < 2:
            return named[0]
        return None

    def listing_of(self, facility: UUID) -> PublishedFacility | None:
        return self.matches[facility].listed if facility in self.matches else None

    def listing_of_plant(self, plant: UnreportedPlant) -> PublishedFacility | None:
        """Find a plant that did not report, by its facility or else by a name that only one facility has."""
        if plant.facility_id and plant.facility_id in self.matches:
            return self.listing_of(plant.facility_id)
        named = self._by_name.get(key(plant.name), [])
        return named[0] if len(named) == 1 else None

    def without(self, facilities: Iterable[UUID]) -> list[PublishedFacility]:
        """List the published facilities, apart from those that match these registered facilities."""
        left_out = {listed.published_id for pk in facilities if (listed := self.listing_of(pk))}
        return [listed for listed in self.facilities if listed.published_id not in left_out]

    def row(self, listed: PublishedFacility, measure: str, product: str) -> Row:
        period = Period(self.year.period_start, self.year.period_end)
        days: dict[str, Any] = {"days": period.days, "days_in_year": period.days, "periods": [period]}
        working = f"Published emissions to {self.year.media}."
        return Row(str(listed), False, listed.kg[measure], product, None, None, working=working, published=True, **days)


def _business(name: str) -> str:
    return key(_COMPANY_WORDS.sub("", name))


def published_years(user: User, year: int | None = None) -> dict[int, Published]:
    """Load the published years that a user may see, or only one of them, by the year that each ends in."""
    years = list(PublishedYear.objects.visible_to(user).filter(**({"year": year} if year else {})))
    if not years:
        return {}
    registered = list(
        Facility.objects.visible_to(user).filter(jurisdiction=user.jurisdiction).select_related("organisation")
    )
    listed = list(PublishedFacility.objects.visible_to(user).filter(published_year__in=years))
    return {
        each.year: Published(each, [one for one in listed if one.published_year_id == each.pk], registered)
        for each in years
    }


def published_masses(facilities: Iterable[PublishedFacility]) -> Any:
    """Make a frame with a row for each facility and substance."""
    import pandas as pd

    rows = [emission for listed in facilities for emission in listed.kg.items()]
    return pd.DataFrame(rows, columns=["measure", "kg"]).astype({"measure": str, "kg": float})


def substance_totals(facilities: Iterable[PublishedFacility]) -> list[dict[str, Any]]:
    """Add up each `substance`, giving its `kg` and the number of `facilities` that have a figure for it."""
    totals = published_masses(facilities).groupby("measure")["kg"].agg(kg="sum", facilities="count")
    return sorted(totals.reset_index(names="substance").to_dict("records"), key=lambda row: label(row["substance"]))
