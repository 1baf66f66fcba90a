"""Saves sheets as a formatted workbook or as CSV. Text stays text, whatever it begins with."""

import csv
import io
from datetime import datetime
from typing import Any

from xlsxwriter import Workbook

from app.formats.tables.shapes import LONGEST_SHEET_NAME
from app.formats.tables.writing import Sheet

MOST_ROWS, LONGEST_TEXT = 1_048_575, 32_767


class Unwritable(Exception):
    """What the format cannot hold."""


def _write(page: Any, row: int, column: int, value: Any, is_date: bool, styles: dict[str, Any]) -> None:
    if is_date and isinstance(value, str) and value >= "1901":
        moment = datetime.fromisoformat(value).replace(tzinfo=None)
        page.write_datetime(row, column, moment, styles["moment" if "T" in value else "day"])
    elif isinstance(value, bool):
        page.write_boolean(row, column, value)
    elif isinstance(value, int | float) and float(f"{value:.16G}") == value:
        page.write_number(row, column, value)
    elif len(text := str(value)) > LONGEST_TEXT:
        raise Unwritable(f"A value in {page.name} is longer than the {LONGEST_TEXT:,} characters that a cell holds.")
    else:
        page.write_string(row, column, text)


def _has_words(sheet: Sheet, heading: str, rows: list[dict[str, Any]]) -> bool:
    return heading not in sheet.dates and any(isinstance(row.get(heading), str) for row in rows)


def _add_page(book: Any, name: str, sheet: Sheet, rows: list[dict[str, Any]], styles: dict[str, Any]) -> None:
    page, places = book.add_worksheet(name), {heading: at for at, heading in enumerate(sheet.columns)}
    for at, (heading, meaning) in enumerate(sheet.columns.items()):
        longest = max([len(heading) + 2, *(len(str(row.get(heading) or "")) for row in rows[:200])])
        style = "text" if heading in sheet.texts else "words" if _has_words(sheet, heading, rows[:200]) else "figures"
        page.set_column(at, at, min(longest + 3, 110), styles.get(style))
        page.write_string(0, at, heading, styles["heading"])
        if meaning:
            page.data_validation(0, at, 0, at, {"validate": "any", "input_message": meaning[:255]})
    for number, row in enumerate(rows, 1):
        for heading, value in row.items():
            if value is not None:
                _write(page, number, places[heading], value, heading in sheet.dates, styles)
    page.freeze_panes(1, 0)
    page.autofilter(0, 0, len(rows), len(places) - 1)


def as_workbook(sheets: list[Sheet]) -> bytes:
    """A table with more rows than a sheet holds goes on in further ones."""
    saved = io.BytesIO()
    with Workbook(saved, {"constant_memory": sum(len(one.rows) for one in sheets) > 50_000}) as book:
        formats: dict[str, dict[str, Any]] = {
            "heading": {"bold": True, "font_color": "white", "bg_color": "#1f4e5f", "align": "left", "indent": 1},
            "text": {"num_format": "@", "align": "left", "indent": 1},
            "words": {"align": "left", "indent": 1},
            "day": {"num_format": "yyyy-mm-dd"},
            "moment": {"num_format": "yyyy-mm-dd hh:mm:ss"},
        }
        styles = {name: book.add_format(one) for name, one in formats.items()}
        for sheet in sheets:
            for part, first in enumerate(range(0, len(sheet.rows) or 1, MOST_ROWS), 1):
                name = sheet.name[:LONGEST_SHEET_NAME] if part == 1 else f"{sheet.name[:28]} {part}"
                _add_page(book, name, sheet, sheet.rows[first : first + MOST_ROWS], styles)
    return saved.getvalue()


def as_csv(sheet: Sheet) -> bytes:
    """An apostrophe keeps a spreadsheet from running text as a formula. Excel needs the BOM for all but ASCII."""

    def safe(value: Any) -> Any:
        return f"'{value}" if isinstance(value, str) and value.lstrip(" ")[:1] in (*"=+-@\t\r\n",) else value

    writer = csv.writer(saved := io.StringIO())
    writer.writerow(map(safe, sheet.columns))
    writer.writerows([safe(row.get(heading)) for heading in sheet.columns] for row in sheet.rows)
    return saved.getvalue().encode("utf-8" if saved.getvalue().isascii() else "utf-8-sig")
