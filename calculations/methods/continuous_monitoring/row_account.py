"""Reports the rows of a log that were left out because they are outside the period or repeat a time."""

from copy import deepcopy

import numpy as np

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.dates import moment
from calculations.core.errors import InputError
from calculations.core.result import NOTE, WARNING
from calculations.methods.continuous_monitoring.readings import Flags, Readings
from calculations.methods.continuous_monitoring.repeats import CHOOSE_A_STACK, Merged
from calculations.tables.account import Account
from calculations.tables.faults import counted


def note_outside(context: Context, outside: list[Readings], *, any_inside: bool) -> None:
    """Add a note about rows outside the period. Raise `InputError` if no row is inside the period."""
    if not len(times_s := np.concatenate([rows.wall_s for rows in outside])):
        return
    span = " to ".join(dict.fromkeys(moment(time) for time in (times_s.min(), times_s.max())))
    if not any_inside:
        raise InputError(
            "file", f"No row is in the period: the files run from {span}. Check the files and their dates."
        )
    message = (
        f"Left out {counted(_count(outside), 'row')} from outside the period ({span}). Check that the dates are right."
    )
    context.add_finding(finding_kinds.OUTSIDE_PERIOD.at(NOTE), message, field="file")


def note_repeats(context: Context, merged: list[Merged], rule: str | None) -> None:
    """Add a finding about rows that repeat a time.

    It is a warning if so many differ that they may be another stack's.
    """
    if not (count := _count([each.repeats for each in merged])):
        return
    message, level = (
        f"Merged {counted(count, 'row')} with the same time as another row, so each time counts once.",
        NOTE,
    )
    if differing := sum(each.differing for each in merged):
        counts = "their mean" if rule == "mean" else "the last"
        message += f" At {counted(differing, 'time')} the readings differ, and we used {counts}."
    if differing > max(3, 0.5 * sum(len(each.readings) for each in merged)):
        message, level = f"{message} {CHOOSE_A_STACK}", WARNING
    context.add_finding(finding_kinds.DUPLICATE_ROWS.at(level), message, field="file")


def completed(accounts: list[Account], used: list[Readings], left_out: dict[str, list[Readings]]) -> list[Account]:
    """Return copies of the files' row counts, with these rows also left out.

    A row that holds several tags counts as used if any of its tags is used.
    """
    accounts, size = deepcopy(accounts), max(map(_size, [used, *left_out.values()]))
    for part, account in enumerate(accounts):
        settled = _marked(used, part, size)
        for reason, dropped in left_out.items():
            marked = _marked(dropped, part, size)
            account.leave_out(np.flatnonzero(marked & ~settled), reason)
            settled |= marked
    return accounts


def _size(groups: list[Readings]) -> int:
    return 1 + max((int(rows.row.max(initial=0)) for rows in groups), default=0)


def _marked(groups: list[Readings], part: int, size: int) -> Flags:
    """Mark, by row number, the rows of one file that are in any of the groups."""
    marked = np.zeros(size, bool)
    for rows in groups:
        marked[rows.row[rows.part == part]] = True
    return marked


def _count(groups: list[Readings]) -> int:
    """Count the rows of the files. A row that holds several tags may be in several groups."""
    size = _size(groups)
    return sum(int(_marked(groups, part, size).sum()) for part in range(len(groups[0].labels)))
