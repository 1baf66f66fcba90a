"""Erases jobs so that their text cannot be read from SQLite's files afterwards.

SQLite overwrites a deleted row, but two kinds of copy outlive it. Its write-ahead log holds earlier states of the
pages, and is emptied at once. And where a row once moved between pages, a scrap can stay in a page's unused part, which
only rewriting the file removes. The file's `user_version` counts the erasures since it was last rewritten.
"""

import math
import time

import sqlalchemy as sql

from app.jobs.database import SQLITE_WAIT_SECONDS, Database
from app.jobs.tables import jobs

LOG_PATIENCE_SECONDS = 2
_LOG_TRY_MILLISECONDS = 100


def _pragma(connection: sql.Connection, statement: str) -> int:
    return int(connection.exec_driver_sql(f"PRAGMA {statement}").scalar_one())


def _empty_log(database: Database) -> bool:
    """Fails if a long reader, such as a backup, still needs the log. Writers wait for each try, so tries are short."""
    deadline = time.monotonic() + LOG_PATIENCE_SECONDS
    with database.read() as connection:
        _pragma(connection, f"busy_timeout = {_LOG_TRY_MILLISECONDS}")
        try:
            while (is_blocked := _pragma(connection, "wal_checkpoint(TRUNCATE)")) and time.monotonic() < deadline:
                time.sleep(_LOG_TRY_MILLISECONDS / 1000)
        finally:
            _pragma(connection, f"busy_timeout = {SQLITE_WAIT_SECONDS * 1000}")
    return not is_blocked


def erase(database: Database, condition: sql.ColumnElement[bool]) -> int:
    """Erases the jobs that meet the condition, with all that belongs to them, and returns how many."""
    with database.write() as connection:
        count = connection.execute(jobs.delete().where(condition)).rowcount
        if count and database.embedded:
            connection.exec_driver_sql(f"PRAGMA user_version = {_pragma(connection, 'user_version') + 1}")
    if count and database.embedded:
        _empty_log(database)
    return count


def remove_scraps(database: Database, most_bytes: float = math.inf) -> None:
    """Rewrites the file if jobs were erased from it. Writers wait meanwhile, so a larger file is left as it is."""
    if not database.embedded:
        return
    with database.read() as connection:
        erasures = _pragma(connection, "user_version")
        size = _pragma(connection, "page_count") * _pragma(connection, "page_size")
    if not erasures or not _empty_log(database) or size > most_bytes:
        return
    with database.read() as connection:
        connection.exec_driver_sql("VACUUM")
    if _empty_log(database):
        with database.write() as connection:
            if _pragma(connection, "user_version") == erasures:
                connection.exec_driver_sql("PRAGMA user_version = 0")
