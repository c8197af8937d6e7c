"""Reads a file of earlier years' totals."""

from calculations.readers.history.layout import find_layout, has_table
from calculations.readers.history.rows import Rows
from calculations.readers.history.sites import chosen_site, sites_of_rows
from calculations.readers.history.totals import Choices, History, counted_once
from calculations.tables.faults import Faults, Remarks, refuse, some
from calculations.tables.table import choose_sheets, read_grids

MAX_CELLS = 4_000_000
MAX_FILE_BYTES = 30 * 1024 * 1024


def read_history(name: str, content: bytes, choices: Choices) -> History:
    """Read one facility's totals, or with `choices.jurisdiction` every facility's emissions.

    Raises `InputError`. Its field is `file`, or the choice that the user has yet to make.
    """
    if len(content) > MAX_FILE_BYTES:
        refuse(name, "the file is larger than the limit of 30 MB. Keep only the year and the state that you need.")
    grids = choose_sheets(name, read_grids(name, content), choices.file_format, has_table)
    if sum(len(grid) * len(grid.columns) for grid in grids) > MAX_CELLS:
        refuse(name, f"the table has over {MAX_CELLS:,} cells. Keep only the year and the state that you need.")
    layouts = [find_layout(grid, choices.file_format, Remarks()) for grid in grids]
    sites = [sites_of_rows(layout) for layout in layouts]
    history = History(sites=list({site.id: site for rows in sites for site in rows if site.id}.values()))
    if choices.jurisdiction and not history.sites:
        refuse(name, "no facilities are listed. Add a column headed facility_id or facility_name.")
    site = None if choices.jurisdiction else chosen_site(history.sites, choices.facility)
    for layout, rows in zip(layouts, sites, strict=True):
        history.unrecognised |= {heading: [] for heading in layout.unrecognised}
        history.amounts += Rows(layout, choices, history, site).read(rows)
        history.accounts.append(layout.table.account.closed("", name))
    if layouts[1:]:
        history.amounts = list(counted_once(history.amounts, faults := Faults(f"{name}, across its sheets")))
        faults.check()
    if not history.amounts:
        unknown = f" These are not known substances: {some(list(history.unrecognised))}." * bool(history.unrecognised)
        rows_read = "; ".join(account.summary for account in history.accounts)
        refuse(name, f"there is nothing to import. Its rows: {rows_read}.{unknown}")
    return history
