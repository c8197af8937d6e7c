"""What is read from a file of earlier years, and what the user may have to say about the file."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field

from calculations.core.destinations import FUGITIVE, POINT
from calculations.core.errors import InputError
from calculations.core.result import FileAccount
from calculations.readers.history.labels import PRODUCTION
from calculations.readers.history.places import AIR, PLACES
from calculations.readers.history.years import Year
from calculations.tables.faults import Faults
from calculations.tables.options import FileFormat
from factors.numbers import display
from factors.substances import label

Days = tuple[datetime.date, datetime.date]

# A total and its two parts may each be rounded to two significant figures.
_AIR_TOLERANCE = 0.1


@dataclass(frozen=True)
class Choices:
    """What the user says about a file. `place` and `unit` are used only where the file gives none."""

    # The year of a file that gives none. In a file that gives years, only this year is read.
    year: Year | None = None
    place: str = ""
    unit: str = ""
    # The id or the name of the one facility to read.
    facility: str = ""
    # For a whole published year: the state whose facilities' emissions are all read.
    jurisdiction: str = ""
    usually_financial: bool = True
    file_format: FileFormat = field(default_factory=FileFormat)


@dataclass(frozen=True)
class Site:
    """A facility as a file lists it. Names repeat in the NPI's data, so `id` tells facilities apart."""

    id: str = ""
    name: str = ""
    business: str = ""
    anzsic: str = ""
    suburb: str = ""

    def __str__(self) -> str:
        about = ", ".join(
            filter(None, [self.business, self.suburb, "" if self.id.startswith(self.name) else f"id {self.id}"])
        )
        return f"{self.name} ({about})" if about else self.name


@dataclass(frozen=True)
class Amount:
    """One cell's mass. `subject` is a substance's key, or a product's if `place` is `PRODUCTION`."""

    site: Site
    days: Days
    subject: str
    place: str
    kg: float
    row: int
    # The substance or product as the file writes it.
    written: str

    @property
    def title(self) -> str:
        if self.place == PRODUCTION:
            return f"{self.written} production"
        return f"{label(self.subject)} ({PLACES[self.place].lower()})"


@dataclass
class History:
    """A file's amounts, with an account of every row and column that gave none."""

    amounts: list[Amount] = field(default_factory=list)
    accounts: list[FileAccount] = field(default_factory=list)
    # Each name that is not a known substance, with its rows. A heading has no rows.
    unrecognised: dict[str, list[int]] = field(default_factory=dict)
    # The cells that are blank or say that there is no figure. They are unknown, and not zero.
    blanks: int = 0
    # Every facility that the file lists, whether or not it was read.
    sites: list[Site] = field(default_factory=list)


class FacilityNeeded(InputError):
    """The file lists several facilities, and the user has not chosen exactly one of these `sites`."""

    def __init__(self, message: str, sites: list[Site]) -> None:
        super().__init__("facility_in_file", message)
        self.sites = sites


def counted_once(amounts: list[Amount], faults: Faults) -> Iterator[Amount]:
    """Refuse a figure that is given twice. Of an air total and its parts, keep both parts, or else the total."""
    groups: dict[tuple[str, Days, str], dict[str, Amount]] = {}
    for amount in amounts:
        places = groups.setdefault((amount.site.id, amount.days, amount.subject), {})
        if (first := places.setdefault(amount.place, amount)) is not amount:
            where = "another column" if first.row == amount.row else f"row {first.row}"
            faults.add(amount.row, "", f"{amount.title} is also in {where}. Give one total for each year.")
    for places in groups.values():
        parts = [places[part] for part in (POINT, FUGITIVE) if part in places]
        if parts and (total := places.get(AIR)):
            excess = (summed := sum(part.kg for part in parts)) - total.kg
            if (abs(excess) if parts[1:] else excess) > _AIR_TOLERANCE * max(summed, total.kg):
                message = (
                    f"{label(total.subject)} to air is {display(total.kg)} kg in all, but its point and fugitive "
                    f"figures add up to {display(summed)} kg. Correct the total or its parts."
                )
                faults.add(total.row, "", message)
            for repeated in [total] if parts[1:] else parts:
                del places[repeated.place]
        yield from places.values()
