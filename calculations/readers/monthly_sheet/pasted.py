"""Makes a block of cells that was pasted from a spreadsheet into a sheet that can be read."""

from itertools import takewhile

from calculations.readers.monthly_sheet.labels import months_in
from calculations.tables.data_rows import is_wordy
from calculations.tables.figures import is_no_result


def with_months(block: str, period: list[str], first: str) -> str:
    """If the block names no months, give its rows the months from `first`. Any rows of headings get none.

    >>> with_months("Urea (t)\\n1,200\\n1,300\\n", ["2024-07", "2024-08", "2024-09"], "2024-08")
    'Month\\tUrea (t)\\n2024-08\\t1,200\\n2024-09\\t1,300'
    """
    lines = block.replace("\r\n", "\n").removesuffix("\n").split("\n")
    cells = [[cell.strip() for cell in line.split("\t")] for line in lines]
    if any(months_in(row, [], period) for row in cells):
        return block
    headings = list(takewhile(lambda row: any(is_wordy(cell) and not is_no_result(cell) for cell in row), cells))
    labels = ["Month"] * len(headings) + period[period.index(first) if first in period else 0 :]
    labels += ["After the period"] * (len(lines) - len(labels))
    return "\n".join(f"{label}\t{line}" for label, line in zip(labels, lines, strict=False))
