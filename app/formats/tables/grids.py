"""Opens a workbook, a CSV file or a zip of them as sheets of cells."""

import csv
import io
import re
import unicodedata
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import PurePosixPath
from typing import Any

from app.formats.tables.workbooks import MOST_SHEETS, read_workbook
from app.formats.text import Unreadable, decode

SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
"""The files that are read from a zip or a folder."""
ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Grid:
    name: str
    rows: list[tuple[int, dict[int, Any]]]
    """The rows that are not blank, by their number, with the cells that are not."""
    has_commas: bool = False


def is_packed(content: bytes) -> bool:
    return content.startswith((ZIP, OLE, b"PK\x05\x06"))


def _rows(rows: Iterable[Iterable[Any]]) -> list[tuple[int, dict[int, Any]]]:
    def trimmed(cell: Any) -> Any:
        return unicodedata.normalize("NFC", cell.strip().strip("\u200b\ufeff")) if isinstance(cell, str) else cell

    filled = ({at: kept for at, cell in enumerate(row) if (kept := trimmed(cell)) != ""} for row in rows)
    return [(number, cells) for number, cells in enumerate(filled, 1) if cells]


def csv_grid(name: str, text: str) -> Grid:
    """The delimiter is the one that cuts most lines alike, unless a first line `sep=;` names it."""

    def cut(delimiter: str, part: str) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(part, newline=""), delimiter=delimiter, skipinitialspace=delimiter != "\t")

    def evenness(delimiter: str) -> tuple[int, int]:
        widths = Counter(len(row) for row in islice(cut(delimiter, text[:100_000]), 60) if len(row) > 1)
        return max(((times, width) for width, times in widths.items()), default=(0, 0))

    text = text.replace("\x1a", "")
    try:
        named = re.match(r'"?sep=([,;|\t])"?(?=[\r\n])', text)
        delimiter = named[1] if named else max("\t;,|", key=evenness)
        return Grid(name, _rows(cut(delimiter, text[named.end() if named else 0 :])), delimiter == ",")
    except csv.Error as error:
        raise Unreadable(f"{name or 'The file'} is not a CSV file: {error}.") from None


def _members(content: bytes, most_bytes: int) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(one.file_size for one in archive.infolist()) > most_bytes:
                raise Unreadable(f"The file unpacks to more than the limit of {most_bytes / 2**20:g} MB.")
            return {one.filename: archive.open(one).read(one.file_size + 1) for one in archive.infolist()}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError):
        raise Unreadable("The file is a damaged or encrypted zip archive or workbook.") from None


def open_grids(
    content: bytes, name: str, encoding: str | None, most_bytes: int, may_nest: bool = True
) -> tuple[list[Grid], list[str]]:
    """With remarks on what was guessed or left out."""
    if not is_packed(content):
        text, remarks = decode(content, encoding)
        return [csv_grid(PurePosixPath(name).stem, text)], remarks
    members = {} if content.startswith(OLE) else _members(content, most_bytes)
    if content.startswith(OLE) or members.keys() & {"[Content_Types].xml", "content.xml"}:
        sheets, said = read_workbook(content, members)
        return [Grid(title, _rows(rows)) for title, rows in sheets.items()], said
    files = {path: member for path, member in members.items() if not re.search(r"(^|/)(\.|__MACOSX|~\$)|/$", path)}
    if not may_nest or len(files) > MOST_SHEETS:
        raise Unreadable(f"An archive may hold up to {MOST_SHEETS} CSV files or workbooks, and no other archive.")
    grids, remarks = list[Grid](), []
    for path, member in files.items():
        if member.strip() and path.lower().endswith(SHEET_SUFFIXES):
            found, said = open_grids(member, path, encoding, most_bytes // len(files), may_nest=False)
            grids += [Grid(PurePosixPath(path).stem, found[0].rows, found[0].has_commas)] if len(found) == 1 else found
            remarks += [f"{path}: {remark}" for remark in said]
        else:
            remarks.append(f"The file {path} was ignored.")
    return grids, remarks
