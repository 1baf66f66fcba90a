"""Keeps the data folder and SQLite's files from the machine's other users."""

import stat
from contextlib import suppress
from pathlib import Path

from app.settings import Settings

_OTHERS = stat.S_IRWXG | stat.S_IRWXO


def _close_to_others(path: Path) -> None:
    """Only its owner can, so a volume that belongs to another user stays as its operator set it."""
    with suppress(FileNotFoundError, PermissionError):
        path.chmod(stat.S_IMODE(path.stat().st_mode) & ~_OTHERS)


def private_database(path: Path) -> Path:
    """Makes the file before SQLite does, which then gives the same mode to the files that it puts beside it."""
    # An existing file is never opened here: closing it would drop the locks that SQLite holds in this process.
    with suppress(FileExistsError):
        path.touch(mode=0o600, exist_ok=False)
    for suffix in ("", "-wal", "-shm"):
        _close_to_others(path.with_name(path.name + suffix))
    return path


def data_folder(settings: Settings) -> Path:
    """A folder that is meant for all users, as its sticky bit shows, stays open."""
    folder = settings.data_dir.resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not folder.stat().st_mode & stat.S_ISVTX:
        _close_to_others(folder)
    return folder
