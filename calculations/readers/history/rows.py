"""Reads the rows of one table of earlier years, and accounts for each row that gives no amount."""

from calculations.core.errors import InputError
from calculations.industries import PRODUCTS
from calculations.readers.history.labels import (
    PRODUCTION,
    Label,
    mass_unit,
    place_of,
    product_of,
    read_label,
    substance_of,
)
from calculations.readers.history.layout import PLACE, STATE, SUBSTANCE, UNIT, YEAR, Layout
from calculations.readers.history.places import EMITTED_TO
from calculations.readers.history.totals import Amount, Choices, Days, History, Site, counted_once
from calculations.readers.history.years import HOW_TO_WRITE, year_named
from calculations.tables.faults import quoted
from calculations.tables.figures import is_no_result, mark_at, mark_of, read_figure
from calculations.tables.headings import key
from calculations.tables.table import Column
from factors.numbers import without_noise
from factors.units import Quantity

_NO_FIGURE = ("notestimated", "notreported", "belowthreshold", "bt", "unknown", "nodata", "tbc", "null")
_STATES = {
    **{"australiancapitalterritory": "act", "newsouthwales": "nsw", "northernterritory": "nt", "queensland": "qld"},
    **{"southaustralia": "sa", "tasmania": "tas", "victoria": "vic", "westernaustralia": "wa"},
}
# Above this, a product such as ammonia that has no destination of its own is more likely to be production.
_MAX_UNPLACED_PRODUCT_KG = 5e6
_BLANK = "with no figure, which is unknown and not zero"


class _LeftOut(Exception):
    """A cell gives no amount. The reason is worded to follow a number of rows."""


class Rows:
    """Turns a table's rows into amounts. `site` is the one facility to read, or None to read all of them."""

    def __init__(self, layout: Layout, choices: Choices, history: History, site: Site | None) -> None:
        self.layout, self.choices, self.history, self.site = layout, choices, history, site
        self.table = layout.table
        self.mark = mark_of(self.table, [column for column, _ in layout.amounts])
        # A row that has only words such as "Emissions to water" applies to the rows below it.
        self.section = Label()

    def read(self, sites: list[Site]) -> list[Amount]:
        """Read every row. `sites` has each row's facility."""
        amounts: list[Amount] = []
        left_out: dict[str, list[int]] = {}
        for at, (row, site) in enumerate(zip(self.table.rows.tolist(), sites, strict=True)):
            try:
                amounts += self._row(at, row, site)
            except _LeftOut as reason:
                left_out.setdefault(str(reason), []).append(row)
            except ValueError as error:
                self.table.faults.add(row, "", str(error))
        for why, rows in left_out.items():
            self.table.account.leave_out(rows, why)
        amounts = list(counted_once(amounts, self.table.faults))
        self.table.faults.check()
        return amounts

    def _cell(self, role: str, at: int) -> str:
        return self.layout.roles[role].texts[at] if role in self.layout.roles else ""

    def _row(self, at: int, row: int, site: Site) -> list[Amount]:
        named = read_label(self._cell(SUBSTANCE, at))
        is_empty = not any(column.texts[at] for column, _ in self.layout.amounts)
        if is_empty and self._cell(SUBSTANCE, at) and not named.name:
            place = named.place or (self.section.place if named.year else None)
            self.section = Label("", place, named.year or self.section.year, named.unit)
            raise _LeftOut("that head the rows below")
        if is_empty and not site.id:
            if named.name and PRODUCTION not in (named.place, place_of(self._cell(PLACE, at))):
                self._note_name(named.name, row)
            self.history.blanks += len(self.layout.amounts)
            raise _LeftOut(_BLANK)
        self._check_site(at, site)
        amounts, reasons = [], []
        for column, heading in self.layout.amounts:
            try:
                amounts.append(self._amount(column, heading, named, at, row, site))
            except _LeftOut as reason:
                reasons.append(str(reason))
            except ValueError as error:
                self.table.faults.add(row, column.name, str(error))
        if reasons and not amounts:
            raise _LeftOut(next((reason for reason in reasons if reason != _BLANK), _BLANK))
        return amounts

    def _note_name(self, name: str, row: int) -> None:
        """List an unknown name that has no figures. It may head a part of the table, so the last heading ends here."""
        if not substance_of(name) and not (self.section.place == PRODUCTION and product_of(name) in PRODUCTS):
            self.history.unrecognised.setdefault(name, []).append(row)
            self.section = Label(year=self.section.year)

    def _check_site(self, at: int, site: Site) -> None:
        if not site.id and self.history.sites:
            raise ValueError("This row has no facility. Fill in its facility's id or name.")
        if self.site is not None and site.id != self.site.id:
            raise _LeftOut("of other facilities")
        state = key(self._cell(STATE, at))
        if self.choices.jurisdiction and state and _STATES.get(state, state) != self.choices.jurisdiction.lower():
            raise _LeftOut("of other jurisdictions")

    def _amount(self, column: Column, heading: Label, named: Label, at: int, row: int, site: Site) -> Amount:
        days, name = self._days(heading, named, at), heading.name or named.name
        own = heading.place or named.place or place_of(self._cell(PLACE, at))
        stated = own or self.section.place
        subject = product_of(name) if stated == PRODUCTION else substance_of(name)
        if name and not subject:
            rows = self.history.unrecognised.setdefault(name, [])
            rows += [] if rows[-1:] == [row] else [row]
            raise _LeftOut("with a substance that we do not recognise")
        text = column.texts[at]
        if is_no_result(text) or key(text) in _NO_FIGURE:
            self.history.blanks += 1
            raise _LeftOut(_BLANK)
        if not subject and stated == PRODUCTION:
            raise _LeftOut("of production with no product's name, such as Urea production")
        if not subject:
            raise ValueError("This figure has no substance. Fill in the substance, or delete the row.")
        place = self._place(heading.place or named.place, at)
        if self.choices.jurisdiction and place not in EMITTED_TO:
            raise _LeftOut("of transfers or production, which the sector inventory does not count")
        if place == PRODUCTION and not own and substance_of(name) and subject not in PRODUCTS:
            raise ValueError(
                f"{quoted(name)} is under the heading Production. Write {quoted(f'{name} production')}, or give its "
                "destination."
            )
        kg = self._kg(column, at, [heading.unit, named.unit, self._cell(UNIT, at)], place)
        if not stated and subject in PRODUCTS and kg > _MAX_UNPLACED_PRODUCT_KG:
            raise ValueError(
                f"This looks like production, and not an emission. Write {quoted(f'{name} production')}, or give its "
                f"destination, as in {quoted(f'{name} to air')}."
            )
        return Amount(site, days, subject, place, kg, row, name)

    def _days(self, heading: Label, named: Label, at: int) -> Days:
        year, wanted = heading.year or named.year, self.choices.year
        if not year and YEAR in self.layout.roles and not (year := year_named(text := self._cell(YEAR, at))):
            cause = f"{quoted(text)} is not a reporting year" if text else "The year is blank"
            raise ValueError(f"{cause}. {HOW_TO_WRITE}")
        year = year or self.section.year or year_named(self.table.grid.sheet) or wanted
        if year is None:
            raise InputError("year", f"{self.table.label} does not say which year it is for. {HOW_TO_WRITE}")
        if wanted and year.ending != wanted.ending:
            raise _LeftOut("of other years")
        is_financial = wanted.is_financial if wanted and wanted.is_financial is not None else None
        return year.days(self.choices.usually_financial if is_financial is None else is_financial)

    def _place(self, labelled: str | None, at: int) -> str:
        text = self._cell(PLACE, at)
        if text and not labelled and not place_of(text):
            raise ValueError(
                f"{quoted(text)} is not a destination. Write air, air point, air fugitive, water, land, production, "
                "or a transfer such as off-site landfill."
            )
        if place := labelled or place_of(text) or self.section.place or self.choices.place:
            return place
        row = self.table.rows[at]
        message = f"{self.table.label} does not say where the substance in row {row} went. Choose a destination."
        raise InputError("destination", message)

    def _kg(self, column: Column, at: int, units: list[str], place: str) -> float:
        text = column.texts[at]
        figure = read_figure(text, mark_at(column, at, self.mark))
        if figure is None or figure.bound or figure.value < 0:
            raise ValueError(f"{quoted(text)} is not an amount. Write a number from 0 up, or leave the cell blank.")
        stated = list(filter(None, [figure.rest, *units]))
        corner = self.layout.roles[SUBSTANCE].unit if SUBSTANCE in self.layout.roles else ""
        stated = stated or list(filter(None, [self.section.unit or corner or self.choices.unit]))
        if not stated:
            row = self.table.rows[at]
            raise InputError("unit", f"{self.table.label} gives no unit for the amount in row {row}. Choose a unit.")
        if unfit := [unit for unit in stated if not mass_unit(unit)]:
            if place == PRODUCTION and not figure.rest:
                raise _LeftOut("of production that is not a mass")
            raise ValueError(f"{quoted(unfit[0])} is not a unit of a year's mass. Give the amount in kg or t.")
        unit, *others = dict.fromkeys(mass_unit(unit) or "" for unit in stated)
        if others:
            raise ValueError(f"This amount is given both in {unit} and in {others[0]}. Keep only the right unit.")
        return without_noise(Quantity.of(figure.value, unit).to("kg"))
