"""Reads xlsx, xls and ods as their user sees them, where the library would read a cell as empty."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import chain
from typing import Any

import xlrd
from python_calamine import CalamineError, CalamineWorkbook

from app.formats.text import Unreadable

Rows = list[list[Any]]
MOST_CELLS, MOST_SHEETS = 20_000_000, 200
_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?/?>")
_AS_TEXT = {
    rb'(<(?:\w+:)?c [^<>]*?) t="e"': rb'\1 t="str"',
    rb'<c (r="\w+"(?: s="\d+")?)(?: t="n")?><f[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>': (
        rb'<c \1 t="str"><v>#NOT CALCULATED</v></c>'
    ),
    rb' office:string-value="" calcext:value-type="error"': b"",
}
"""An error in xlsx, a formula that was saved without its value, and an error in ods."""


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def _xlsx_extent(sheet: bytes) -> tuple[int, int]:
    cells = _CELL.findall(sheet)
    column = max(((len(one), one) for one, _ in cells), default=(0, b""))[1]
    rows = max((int(one) for _, one in cells), default=0)
    return sum(26**at * (letter - 64) for at, letter in enumerate(column[::-1])), rows


def _ods_extents(content: bytes) -> Iterator[tuple[int, int]]:
    """Rows and cells may stand for many alike. Empty ones count only where something follows them."""
    row = column = widest = longest = 0
    for tag, attributes in _ODS_TAG.findall(content):
        repeats = int(found[1]) if (found := re.search(rb'-repeated="([0-9]{1,12})"', attributes)) else 1
        if tag == b"table":
            yield widest, longest
            row = widest = longest = 0
        elif tag == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value" in attributes:
                widest, longest = max(widest, column), row
    yield widest, longest


def _check_extent(members: dict[str, bytes]) -> None:
    """The library holds a sheet as a full rectangle, however few of its cells are filled."""
    for columns, rows in chain(map(_xlsx_extent, members.values()), _ods_extents(members.get("content.xml", b""))):
        if columns * rows > MOST_CELLS:
            raise Unreadable(
                f"A sheet reaches to cell {letters(columns - 1)}{rows}; the limit is {MOST_CELLS:,} cells."
            )


def _with_errors_as_text(content: bytes, members: dict[str, bytes]) -> bytes:
    """An empty cell would take its field's default, but `#N/A` is refused where a value is needed."""
    mended = dict(members)
    if not any(sign in member for member in members.values() for sign in (b't="e"', b"<f>", b"<f ", b'"error"')):
        return content
    for pattern, text in _AS_TEXT.items():
        mended = {path: re.sub(pattern, text, member) for path, member in mended.items()}
    if mended == members:
        return content
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path, member in mended.items():
            archive.writestr(path, member)
    return packed.getvalue()


def _fill_xls_errors(sheets: dict[str, Rows], content: bytes) -> Iterator[str]:
    try:
        book = xlrd.open_workbook(
            file_contents=content, logfile=io.StringIO(), ragged_rows=True, ignore_workbook_corruption=True
        )
        for sheet in book.sheets():
            for row in range(sheet.nrows):
                for column, sort in enumerate(sheet.row_types(row)):
                    if sort == xlrd.XL_CELL_ERROR:
                        sheets[sheet.name][row][column] = xlrd.error_text_from_code[sheet.cell_value(row, column)]
    except Exception:  # xlrd fails in many ways on files that calamine reads.
        yield "This xls file is irregular: a cell with an error such as #N/A may have been read as empty."


def _fill_merged(rows: Rows, sheet: Any) -> Iterator[str]:
    """A cell that is merged down a column holds its value in each of those rows."""
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
        if top < min(bottom, len(rows) - 1) and column < len(rows[top]) and rows[top][column] != "":
            for below in range(top + 1, min(bottom + 1, len(rows))):
                if rows[below][column] != "":
                    break
                rows[below][column] = rows[top][column]
            yield f"Sheet '{sheet.name}': the merged cell {letters(column)}{top + 1} counts in each of its rows."


def read_workbook(content: bytes, members: dict[str, bytes]) -> tuple[dict[str, Rows], list[str]]:
    """Its sheets, and remarks. `members` are the files in it, unless it is an xls file."""
    _check_extent(members)
    sheets, remarks = dict[str, Rows](), list[str]()
    if re.search(rb'number-rows-spanned="(?!1")', members.get("content.xml", b"")):
        remarks.append("In an ods file, a cell that is merged down a column counts in its first row only.")
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_with_errors_as_text(content, members)))
        if len(book.sheet_names) > MOST_SHEETS:
            raise Unreadable(f"The workbook has {len(book.sheet_names):,} sheets; the limit is {MOST_SHEETS}.")
        for sheet in map(book.get_sheet_by_name, book.sheet_names):
            sheets[sheet.name] = sheet.to_python(skip_empty_area=False)
            remarks += _fill_merged(sheets[sheet.name], sheet)
        remarks += () if members else _fill_xls_errors(sheets, content)
    except CalamineError as error:
        raise Unreadable(f"The workbook is damaged or has a password: {str(error)[:200]}.") from None
    return sheets, remarks
