"""Where a command may save its file. This is checked before the solve, so that neither result nor input is lost."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from app.cli.console import fail, json_fallback
from app.cli.files import path_of
from app.formats.tables.grids import SHEET_SUFFIXES


def _files_read(source: str) -> Iterator[os.stat_result]:
    if source == "-":
        yield os.fstat(sys.stdin.fileno())
    elif (path := path_of(source)).is_dir():
        yield from (file.stat() for file in path.iterdir() if file.is_file() and file.suffix.lower() in SHEET_SUFFIXES)
    elif path.exists():
        yield path.stat()


def spare_inputs(path: Path, *sources: str | None) -> None:
    """Refuses a path that leads to a file that the command reads, under whatever name or link."""
    if not path.is_file():
        return
    for source in filter(None, sources):
        if any(os.path.samestat(path.stat(), file) for file in _files_read(source)):
            fail(f"{path} is an input of this command, and would be overwritten. Give another --output.", code=2)


def result_path(source: str, output: Path | None, base: str | None = None) -> Path:
    path = output or Path(f"{'stdin' if source == '-' else Path(source).stem}.result.json")
    if str(path) == "-":
        return path
    if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
        fail(f"Cannot write the result to {path}.", code=2)
    spare_inputs(path, source, base)
    spare_inputs(json_fallback(path), source, base)
    return path
