"""Finds the request that a command line names: a file of any readable format, or an example."""

import io
import json
import sys
import zipfile
from pathlib import Path
from typing import Any

from app.cli.console import err, fail, load_settings
from app.formats.tables.grids import is_packed
from app.formats.text import Unreadable, decode
from app.intake.accepting import accept_document, as_document
from app.intake.importing import Upload, import_file, kind_named_in
from app.kinds.registry import KINDS
from app.schema.faults import Invalid, nearest, unknown
from app.schema.kind import Kind
from app.schema.request import Request

UNNAMED_KINDS = [kind for kind in KINDS.values() if kind.name != "work-orders"]
"""Those that a file may be without saying so. A job-shop file has always meant `assembly-loading`."""


def all_examples() -> dict[str, Path]:
    return {name: path for kind in KINDS.values() for name, path in kind.examples().items()}


def path_of(source: str) -> Path:
    """A file or folder of that name wins over an example."""
    return Path(source) if Path(source).exists() else all_examples().get(source, Path(source))


def _zipped(folder: Path) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path in sorted(path for path in folder.iterdir() if path.is_file()):
            archive.writestr(path.name, path.read_bytes())
    return packed.getvalue()


def _content(source: str) -> bytes:
    if source == "-":
        return sys.stdin.buffer.read()
    path = path_of(source)
    try:
        return _zipped(path) if path.is_dir() else path.read_bytes()
    except OSError as error:
        fail(f"Cannot read {source}: {error.strerror}.{nearest(source, all_examples())}", code=2)


def _kinds(upload: Upload, named: str | None) -> list[Kind]:
    """The kind that is named on the command line or in the file; else all that read such files."""
    if (named := named or kind_named_in(upload, load_settings())) is not None:
        if named not in KINDS:
            fail(f"{unknown('kind', named, KINDS)} The kinds are {', '.join(KINDS)}.", code=2)
        return [KINDS[named]]
    try:
        if not is_packed(upload.content) and not upload.name.lower().endswith(".csv"):
            if not (text := decode(upload.content, upload.encoding)[0]).lstrip().startswith("{"):
                readers = [kind for kind in UNNAMED_KINDS if kind.readers and upload.format in (None, *kind.readers)]
                return readers or UNNAMED_KINDS[:1]
            json.loads(text)
    except (Unreadable, ValueError, RecursionError):
        return UNNAMED_KINDS[:1]
    ways = "Lay it over a plant with --base, give it a `kind`, or pass --kind"
    fail(f"{upload.name} names no kind of problem. {ways}: {', '.join(KINDS)}.", code=2)


def with_options(document: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    """Options that are not None replace the request's own."""
    own, given = document.get("options", {}), {name: value for name, value in options.items() if value is not None}
    return {**document, "options": {**own, **given}} if given and isinstance(own, dict) else document


def upload_of(source: str, base: str | None = None, **reading: Any) -> Upload:
    return Upload(_content(source), base=_content(base) if base else None, name=source, **reading)


def read_request(upload: Upload, kind: str | None = None, **options: Any) -> tuple[Kind, Request]:
    source, settings, read, faults = upload.name, load_settings(), [], []
    for candidate in _kinds(upload, kind):
        try:
            request, warnings = import_file(candidate, upload, settings)
            if any(value is not None for value in options.values()):
                request = accept_document(candidate, with_options(as_document(request), options), settings)
            read.append((candidate, request, warnings))
        except Invalid as refusal:
            faults += [("" if found.cell else found.pointer, found.detail) for found in refusal.faults]
    if not read:
        fail(f"{source} is not a valid request.", dict.fromkeys(faults), 2)
    if len(read) > 1:
        fail(f"{source} reads as {' and as '.join(one[0].name for one in read)}: pass --kind or --format.", code=2)
    for warning in read[0][2]:
        if warning.code == "import":
            err.print(f"Warning: {warning.message}")
    return read[0][:2]
