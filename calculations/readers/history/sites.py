"""The facilities that a file lists, and which of them the user means."""

from calculations.core.errors import InputError
from calculations.readers.history.layout import ANZSIC, BUSINESS, ID, NAME, SUBURB, Layout
from calculations.readers.history.totals import FacilityNeeded, Site
from calculations.tables.faults import quoted, some
from calculations.tables.headings import same


def sites_of_rows(layout: Layout) -> list[Site]:
    """Return each row's facility. With no column of ids, the name, business and suburb together are its id."""
    blank = [""] * len(layout.table)
    columns = [
        layout.roles[role].texts if role in layout.roles else blank for role in (ID, NAME, BUSINESS, ANZSIC, SUBURB)
    ]
    known: dict[str, Site] = {}
    sites = []
    for cells in zip(*columns, strict=True):
        number, name, business, anzsic, suburb = (" ".join(cell[:200].split()) for cell in cells)
        identity = _plain(number) if ID in layout.roles else ", ".join(filter(None, [name, business, suburb]))[:200]
        # A spreadsheet drops the leading zero of a class such as 0600.
        anzsic = anzsic.removesuffix(".0")
        anzsic = anzsic.zfill(4) if anzsic.isascii() and anzsic.isdecimal() and len(anzsic) in (3, 4) else ""
        sites.append(known.setdefault(same(identity), Site(identity, name or identity, business, anzsic, suburb)))
    return sites


def _plain(number: str) -> str:
    """Write an id as it is after a spreadsheet has saved it, with no leading zeros or decimal point."""
    number = number.removesuffix(".0")
    return number.lstrip("0") or number if number.isdecimal() else number


def chosen_site(sites: list[Site], wanted: str) -> Site:
    """Find the facility that has this id, or else this name. A file of one facility needs no choice."""
    if not wanted:
        if sites[1:]:
            raise FacilityNeeded(f"The file lists {len(sites):,} facilities. Choose yours, by its id or name.", sites)
        return sites[0] if sites else Site()
    if not sites:
        raise InputError("facility_in_file", "The file names no facilities. Leave this empty.")
    found = [site for site in sites if same(site.id) == same(_plain(wanted))]
    found = found or [site for site in sites if same(site.name) == same(wanted)]
    if not found:
        raise FacilityNeeded(f"The file has no facility {quoted(wanted)}. Choose one by its id or name.", sites)
    if found[1:]:
        message = f"{len(found)} facilities have this name: {some(found)}. Choose one by its id."
        raise FacilityNeeded(message, sites)
    return found[0]
