"""From a document to its workbook."""

import datetime
import io
import json
from typing import Any

import xlsxwriter

from calculations.core.canonical import digest
from calculations.document import Document
from calculations.formats.workbook import layout
from calculations.formats.workbook.layout import BETWEEN, FINGERPRINT, HELP, JOIN, ORDER, REPORT, UNIT, Path, Sheet
from calculations.inputs import Choice, Inputs, Measure
from calculations.inputs.field_types import FieldType
from calculations.inputs.monthly import Link

SPARE_ROWS = 200
_GUIDE = (
    "These are a report's inputs. Edit them, save the workbook, and upload it on the report's “Files” page.",
    "After you upload the workbook, Stackledger shows your changes before it saves them.",
    "Each method has a sheet, with a row for each source. Add a row to add a source, and delete one to remove it.",
    "Runs, samples and other lists have their own sheets, on which the first column is the source's id.",
    "A figure has its unit in the next column. Formulas are welcome: their results are read.",
    "For another substance, add columns with its key, such as 'composition: methanol' and 'composition: methanol "
    "(unit)'.",
    "Put semicolons between the items of a list. Hover over a heading for its help.",
    "The facility's details are here for reference only. To change them, use the facility's page in Stackledger.",
)


def literal(text: str) -> str:
    """Add a space after text in <r> tags, which xlsxwriter would otherwise treat as rich-text markup."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def inputs_workbook(document: dict[str, Any]) -> bytes:
    """Write a document as an xlsx workbook that the user can edit and upload again."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        writer = _Writer(book)
        writer.report(document)
        rows = {sheet: _rows(sheet, document) for sheet in layout.sheets()}
        for sheet in sorted(rows, key=lambda sheet: not rows[sheet.owner or sheet]):
            if rows[sheet] or not sheet.rare:
                writer.items(sheet, rows[sheet])
    return output.getvalue()


def _rows(sheet: Sheet, document: dict[str, Any]) -> list[tuple[Any, dict[str, Any]]]:
    """List a sheet's items, each paired with its first cell: its position, or its owner's id."""
    if sheet.owner:
        return [(owner["id"], item) for _, owner in _rows(sheet.owner, document) for item in owner.get(sheet.key, [])]
    numbered = enumerate(document.get(sheet.key, []), start=1)
    return [(number, item) for number, item in numbered if item.get("method", "") == sheet.method]


def _at(item: Any, path: Path) -> Any:
    for name in path:
        item = item.get(name) if item else None
    return item


def _help(model: type[Inputs], path: Path) -> str:
    words, declared = [], FieldType(model)
    for name in path:
        if declared.model:
            info = declared.model.model_fields[name]
            words += [f"{info.title or name}.", info.description or ""]
        declared = FieldType.of(info) if declared.model else declared.item
    return " ".join(filter(None, words))


class _Writer:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.heading = book.add_format(
            {"bold": True, "bottom": 1, "bg_color": "#E6EBED", "text_wrap": True, "valign": "top"}
        )
        self.date = book.add_format({"num_format": "yyyy-mm-dd"})

    def report(self, document: dict[str, Any]) -> None:
        guide = self.book.add_worksheet(HELP)
        guide.set_column(0, 0, 120)
        guide.write_column(0, 0, _GUIDE)
        page = self.book.add_worksheet(REPORT)
        page.set_column(0, 1, 40)
        page.write_row(0, 0, ["input", "value", "unit"], self.heading)
        found = list(layout.leaves(FieldType(Document), [document]))
        for row, (path, declared) in enumerate(found, start=1):
            page.write_string(row, 0, JOIN.join(path))
            self._cell(page, row, 1, declared, _at(document, path))
            self._offer(page, (row, row), 1, declared)
        page.write_row(len(found) + 1, 0, [FINGERPRINT, f"sha256-{digest(document)}"])

    def items(self, sheet: Sheet, rows: list[tuple[Any, dict[str, Any]]]) -> None:
        page = self.book.add_worksheet(sheet.title)
        page.freeze_panes(1, 2 if sheet.lead == ORDER else int(bool(sheet.lead)))
        page.set_row(0, 48)
        if rows:
            page.set_tab_color("#0F6B6B")
        if sheet.lead:
            page.write_string(0, 0, sheet.lead, self.heading)
            page.set_column(0, 0, 7 if sheet.lead == ORDER else 24)
            for row, (lead, _) in enumerate(rows, start=1):
                self._plain(page, row, 0, lead)
        column = int(bool(sheet.lead))
        for path, declared in layout.leaves(FieldType(sheet.model), [item for _, item in rows]):
            values = [_at(item, path) for _, item in rows]
            headings = [JOIN.join(path), *([JOIN.join(path) + UNIT] if layout.is_quantity(declared) else [])]
            page.write_row(0, column, headings, self.heading)
            page.write_comment(0, column, _help(sheet.model, path))
            widest = max((len(str(value)) for value in values if value), default=0)
            page.set_column(column, column + len(headings) - 1, min(max(widest + 2, 15), 44))
            for row, value in enumerate(values, start=1):
                self._cell(page, row, column, declared, value)
            self._offer(page, (1, len(rows) + SPARE_ROWS), column, declared)
            column += len(headings)

    def _offer(self, page: Any, rows: tuple[int, int], column: int, declared: FieldType) -> None:
        """Add a drop-down list to the cells. Excel still accepts other entries, which are checked on upload."""
        if measure := declared.mark(Measure):
            choices, column = measure.units.split(), column + 1
        else:
            choices = list(choice.labels) if (choice := declared.mark(Choice)) else []
        if 0 < len(",".join(choices)) <= 255:  # all that Excel holds
            page.data_validation(
                rows[0], column, rows[1], column, {"validate": "list", "source": choices, "show_error": False}
            )

    def _cell(self, page: Any, row: int, column: int, declared: FieldType, value: Any) -> None:
        if value is None:
            return
        if layout.is_quantity(declared) and not Link.of(value):
            number, _, unit = value.rpartition(" ")
            self._plain(page, row, column, number if number[0] in "<>" else float(number))
            page.write_string(row, column + 1, unit)
        elif declared.annotation is datetime.date and value > "1901":
            page.write_datetime(row, column, datetime.date.fromisoformat(value), self.date)
        elif layout.is_list(declared):
            items = value if isinstance(value, list) else [value]
            awkward = any(";" in item or item.startswith("[") for item in items)
            self._plain(page, row, column, json.dumps(items, ensure_ascii=False) if awkward else BETWEEN.join(items))
        else:
            self._plain(page, row, column, value)

    def _plain(self, page: Any, row: int, column: int, value: Any) -> None:
        if isinstance(value, bool):
            page.write_string(row, column, "yes" if value else "no")
        elif isinstance(value, int | float) and float(f"{value:.15g}") == value:
            page.write_number(row, column, value)
        else:  # text is never a formula, and a spreadsheet would round a longer number
            page.write_string(row, column, literal(str(value)))
