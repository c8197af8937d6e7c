"""The inputs with which a source names its files, and settles what a file leaves open."""

from typing import Annotated, Any

from calculations.inputs import Choice, Inputs, OneOrMore, Text, field
from calculations.marks import ColumnName, FileNames

POINT, COMMA = "point", "comma"
DAY_FIRST, MONTH_FIRST = "day-first", "month-first"
EVERY_SHEET = "*"
IGNORE = "ignore"

Heading = Annotated[Text, ColumnName()]
Names = Annotated[list[Text], OneOrMore(), FileNames()]


class FileFormat(Inputs):
    decimal: Annotated[str, Choice({POINT: "Point: 1,234.5", COMMA: "Comma: 1.234,5"})] | None = field(
        "Decimal mark", default=None
    )
    dates: Annotated[str, Choice({DAY_FIRST: "Day first: 30/06", MONTH_FIRST: "Month first: 06/30"})] | None = field(
        "Order of dates", default=None
    )
    sheet: Text | None = field("Sheet", "Its name, or * for every sheet that has the columns.", default=None)
    only_column: Heading | None = field("Only rows in which", "Such as Unit ID, in a file of several.", default=None)
    only_value: Text | None = field("Has the value", default=None)


class ColumnMeaning(Inputs):
    """A correction of what a heading was taken for. Each kind of file adds `holds`, with its own choices."""

    noun = "correction"

    column: Text = field("Heading", "As the file has it.")
    holds: str = field("Holds")
    unit: Text | None = field("Unit", "If the file gives none.", default=None)


def file_field(description: str, **options: Any) -> Any:
    return field("Files", description, **options)


def format_field() -> Any:
    return field("File format", "Needed only where the file does not show it.", default=FileFormat(), rare=True)


def columns_field() -> Any:
    return field("Columns", "For a heading that was not understood, or was misunderstood.", default=[], rare=True)
