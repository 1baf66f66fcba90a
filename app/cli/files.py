"""Finds the request that a command line names: a file of any readable format, or an example."""

import json
import os
import sys
from pathlib import Path
from typing import Any

from app.cli.console import err, fail, load_settings
from app.formats.text import Unreadable, decode
from app.kinds.faults import Invalid, nearest, unknown
from app.kinds.importing import Upload, import_file
from app.kinds.intake import accept_document, as_document
from app.kinds.kind import Kind
from app.kinds.registry import KINDS
from app.kinds.request import Request


def all_examples() -> dict[str, Path]:
    return {name: path for kind in KINDS.values() for name, path in kind.examples().items()}


def _content(source: str) -> bytes:
    if source == "-":
        return sys.stdin.buffer.read()
    path = Path(source) if Path(source).exists() else all_examples().get(source, Path(source))
    try:
        return path.read_bytes()
    except OSError as error:
        fail(f"Cannot read {source}: {error.strerror}.{nearest(source, all_examples())}", code=2)


def _kinds(content: bytes, named: str | None, format: str | None, encoding: str | None) -> list[Kind]:
    """The kind that is named on the command line or in the file; else all that read such files."""
    try:
        text = decode(content, encoding)[0]
        if named is None and text.lstrip().startswith("{"):
            named = json.loads(text).get("kind")
            if not isinstance(named, str):
                fail(f'The request names no "kind". Add one, or pass --kind: {", ".join(KINDS)}.', code=2)
    except (Unreadable, ValueError, RecursionError):
        return list(KINDS.values())[:1]
    if named is None:
        return [kind for kind in KINDS.values() if kind.readers and format in (None, *kind.readers)] or list(
            KINDS.values()
        )[:1]
    if named not in KINDS:
        fail(f"{unknown('kind', named, KINDS)} The kinds are {', '.join(KINDS)}.", code=2)
    return [KINDS[named]]


def with_options(document: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    """Options that are not None replace the request's own."""
    own, given = document.get("options", {}), {name: value for name, value in options.items() if value is not None}
    return {**document, "options": {**own, **given}} if given and isinstance(own, dict) else document


def read_request(
    source: str,
    kind: str | None = None,
    format: str | None = None,
    encoding: str | None = None,
    base: str | None = None,
    **options: Any,
) -> tuple[Kind, Request]:
    content, settings = _content(source), load_settings()
    standing, read, faults = _content(base) if base else None, [], []
    for candidate in _kinds(content, kind, format, encoding):
        try:
            request, warnings = import_file(candidate, Upload(content, format, encoding, standing), settings)
            if any(value is not None for value in options.values()):
                request = accept_document(candidate, with_options(as_document(request), options), settings)
            read.append((candidate, request, warnings))
        except Invalid as refusal:
            faults += [(found.pointer, found.detail) for found in refusal.faults]
    if not read:
        fail(f"{source} is not a valid request.", faults, 2)
    if len(read) > 1:
        fail(f"{source} reads as {' and as '.join(one[0].name for one in read)}: pass --kind or --format.", code=2)
    for warning in read[0][2]:
        if warning.code == "import":
            err.print(f"Warning: {warning.message}")
    return read[0][:2]


def result_path(source: str, output: Path | None) -> Path:
    """Checked before the solve, so that no result is lost for want of a folder."""
    path = output or Path(f"{'stdin' if source == '-' else Path(source).stem}.result.json")
    if str(path) != "-" and (path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK)):
        fail(f"Cannot write the result to {path}.", code=2)
    return path
