"""Turns a file of any format that a kind reads into a request."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from app.formats.tables.grids import is_packed, open_grids
from app.formats.tables.places import Cell, Places
from app.formats.tables.reading import Sheets, settings_in
from app.formats.tables.shapes import tables_in
from app.formats.tables.spellings import Spellings
from app.formats.tables.workbooks import letters
from app.formats.text import Reading, Unreadable, decode
from app.intake.accepting import accept_document
from app.intake.documents import load
from app.schema.faults import Fault, FaultCell, Invalid, fault, pointer, under, unknown
from app.schema.kind import Kind
from app.schema.links import Source
from app.schema.request import Request
from app.schema.result import Note, note
from app.settings import Settings

SHEET_FORMATS = ("xlsx", "xls", "ods", "csv", "zip")
DECIMALS = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
DATE_ORDERS = ("dmy", "mdy", "ymd")
MOST_REMARKS = 200


@dataclass(frozen=True)
class Upload:
    content: bytes
    format: str | None = None
    encoding: str | None = None
    base: bytes | None = None
    name: str = ""
    table: str | None = None
    decimal: str | None = None
    date_order: str | None = None


@dataclass
class _Read:
    document: dict[str, Any]
    remarks: list[str] = field(default_factory=list)
    places: Places | None = None


def formats_of(kind: Kind) -> list[str]:
    return ["json", *SHEET_FORMATS, *kind.readers]


def _check_options(kind: Kind, upload: Upload) -> None:
    choices = {
        "format": formats_of(kind),
        "table": [one.name for one in tables_in(kind.shape)],
        "decimal": [*DECIMALS],
        "date_order": [*DATE_ORDERS],
    }
    faults = [
        fault(f"{unknown(name, given, known)} The choices are {' '.join(known)}.", "query", name)
        for name, known in choices.items()
        if (given := getattr(upload, name)) and given not in known
    ]
    if faults:
        raise Invalid(faults)


def _at_cell(found: Fault, cell: Cell | None) -> Fault:
    if cell is None:
        return found
    place = FaultCell(sheet=cell.sheet, row=cell.row, column=None if cell.column is None else letters(cell.column))
    return Fault(pointer=found.pointer, detail=f"{cell}: {found.detail}", cell=place)


def _read_sheets(kind: Kind, upload: Upload, base: dict[str, Any], settings: Settings) -> _Read:
    grids, remarks = open_grids(upload.content, upload.name or "file", upload.encoding, settings.max_body_bytes)
    sheets = Sheets(kind.shape, base, Spellings(DECIMALS.get(upload.decimal or ""), upload.date_order))
    sheets.read(grids, upload.table)
    if sheets.faults:
        raise Invalid(_at_cell(fault(detail, *path), cell) for path, cell, detail in sheets.faults)
    return _Read(base, remarks + sheets.remarks, sheets.places)


def _read_instance(kind: Kind, text: str, wanted: str | None) -> tuple[Reading | None, list[Fault]]:
    read, failures = {}, []
    for name in [wanted] if wanted else kind.readers:
        try:
            read[name] = kind.readers[name](text)
        except Unreadable as error:
            failures.append(fault(f"As a {name} file: {error}"))
    if len(read) > 1:
        raise Invalid([fault(f"The file reads as {' and as '.join(read)}: name its format.", "query", "format")])
    return next(iter(read.values()), None), failures


def _laid_over(base: dict[str, Any], document: dict[str, Any]) -> dict[str, Any]:
    """The file's fields replace those of the base, one by one within `problem` and `options`."""
    merged = {**base, **document}
    for part in ("problem", "options"):
        if isinstance(base.get(part), dict) and isinstance(document.get(part), dict):
            merged[part] = {**base[part], **document[part]}
    return merged


def _read(kind: Kind, upload: Upload, base: dict[str, Any], settings: Settings) -> _Read:
    failures = list[Fault]()
    try:
        if is_packed(upload.content) or upload.format in SHEET_FORMATS or upload.table:
            return _read_sheets(kind, upload, base, settings)
        text, remarks = decode(upload.content, upload.encoding)
        if upload.format == "json" or (not upload.format and text.lstrip().startswith("{")):
            document, faults = load(text.encode(), settings.max_nesting)
            if faults:
                raise Invalid(faults)
            return _Read(_laid_over(base, document), remarks)
        reading, failures = _read_instance(kind, text, upload.format)
        if reading is None and upload.format:
            raise Invalid(failures)
        if reading is None:
            return _read_sheets(kind, upload, base, settings)
    except Unreadable as error:
        raise Invalid([fault(f"As a CSV file: {error}" if failures else str(error)), *failures]) from None
    document, remarks = _laid_over(base, {"problem": reading.problem}), remarks + reading.remarks
    for name in reading.assumed.keys() - document["problem"].keys():
        document["problem"][name], remark = reading.assumed[name]
        remarks.append(remark)
    return _Read(document, remarks)


def _in_sheets(found: Fault, read: _Read) -> Fault:
    if read.places is None:
        return found
    if (cell := read.places.find(found.pointer)) is None and found.detail == "This field is required.":
        name = ".".join(found.pointer.split("/")[2:]) or "problem"
        return Fault(
            pointer=found.pointer, detail=f"The file gives no {name}. Add it, or lay the file over a base that has it."
        )
    return _at_cell(found, cell)


def kind_named_in(upload: Upload, settings: Settings) -> str | None:
    """By a JSON request or a sheet of settings, in the file or else in its base."""
    for content in filter(None, (upload.content, upload.base)):
        with suppress(Unreadable, Invalid):
            if is_packed(content):
                grids, _ = open_grids(content, "", upload.encoding, settings.max_body_bytes)
                named = next((value for *_, name, value in settings_in(grids) if name.lower() == "kind"), None)
            else:
                named = load(decode(content, upload.encoding)[0].encode(), settings.max_nesting)[0].get("kind")
            if isinstance(named, str):
                return named
    return None


def import_file(
    kind: Kind, upload: Upload, settings: Settings, source: Source | None = None
) -> tuple[Request, list[Note]]:
    upload = replace(upload, date_order=upload.date_order and upload.date_order.lower())
    _check_options(kind, upload)
    standing = Upload(upload.base or b"{}", decimal=upload.decimal, date_order=upload.date_order, name="base")
    try:
        base = _read(kind, standing, {}, settings)
    except Invalid as refusal:
        raise Invalid(under(pointer("base"), refusal.faults)) from None
    read = _read(kind, upload, base.document, settings)
    try:
        request = accept_document(kind, read.document, settings, source)
    except Invalid as refusal:
        located = (_in_sheets(found, read) for found in refusal.faults)
        raise Invalid(
            found if found.cell or not base.places else _at_cell(found, base.places.find(found.pointer))
            for found in located
        ) from None
    remarks = [*base.remarks, *read.remarks][:MOST_REMARKS]
    return request, [*(note("import", remark) for remark in remarks), *request.problem.warnings()]
