"""Turns a file of any format that a kind reads into a request."""

from dataclasses import dataclass
from typing import Any

from app.formats.text import Reading, Unreadable, decode
from app.kinds.documents import load
from app.kinds.faults import Invalid, fault, under, unknown
from app.kinds.intake import accept_document
from app.kinds.kind import Kind
from app.kinds.links import Source
from app.kinds.request import Request
from app.kinds.result import Note, note
from app.settings import Settings


@dataclass(frozen=True)
class Upload:
    content: bytes
    format: str | None = None
    encoding: str | None = None
    base: bytes | None = None


def _read(kind: Kind, text: str, wanted: str | None) -> Reading:
    if wanted and wanted not in kind.readers:
        formats = ["json", *kind.readers]
        detail = f"{unknown('format', wanted, formats)} The formats are {', '.join(formats)}."
        raise Invalid([fault(detail, "query", "format")])
    read, failures = {}, {}
    for name in [wanted] if wanted else kind.readers:
        try:
            read[name] = kind.readers[name](text)
        except Unreadable as error:
            failures[name] = error
    if len(read) > 1:
        raise Invalid([fault(f"The file reads as {' and as '.join(read)}: name its format.", "query", "format")])
    if not read:
        tried = [fault(f"As a {name} file: {error}") for name, error in failures.items()]
        raise Invalid(tried or [fault("The file is not JSON, the only format that this kind reads.")])
    return next(iter(read.values()))


def _laid_over(base: dict[str, Any], document: dict[str, Any]) -> dict[str, Any]:
    """The file's fields replace those of the base, one by one within `problem` and `options`."""
    merged = {**base, **document}
    for part in ("problem", "options"):
        if isinstance(base.get(part), dict) and isinstance(document.get(part), dict):
            merged[part] = {**base[part], **document[part]}
    return merged


def _sound_json(content: bytes, settings: Settings, prefix: str = "") -> dict[str, Any]:
    try:
        document, faults = load(content, settings.max_nesting)
    except Invalid as refusal:
        faults = refusal.faults
    if faults:
        raise Invalid(under(prefix, faults))
    return document


def import_file(
    kind: Kind, upload: Upload, settings: Settings, source: Source | None = None
) -> tuple[Request, list[Note]]:
    try:
        text, remarks = decode(upload.content, upload.encoding)
    except Unreadable as error:
        raise Invalid([fault(str(error))]) from None
    base = _sound_json(upload.base, settings, "/base") if upload.base else {}
    if upload.format == "json" or (not upload.format and text.lstrip().startswith("{")):
        document = _laid_over(base, _sound_json(text.encode(), settings))
    else:
        reading = _read(kind, text, upload.format)
        document, remarks = _laid_over(base, {"problem": reading.problem}), remarks + reading.remarks
        for name in reading.assumed.keys() - document["problem"].keys():
            document["problem"][name], remark = reading.assumed[name]
            remarks.append(remark)
    request = accept_document(kind, document, settings, source)
    return request, [*(note("import", remark) for remark in remarks), *request.problem.warnings()]
