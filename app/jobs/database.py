"""Connects to SQLite or PostgreSQL, and migrates either."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import sqlalchemy as sql
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import InterfaceError, InternalError, OperationalError, TimeoutError

from app.jobs.private_files import data_folder, private_database
from app.resources import MIGRATIONS
from app.settings import Settings

UNAVAILABLE = (OperationalError, InterfaceError, InternalError, TimeoutError)
"""What a database raises while it is away, full, read-only or overloaded, or when it has ended a session."""
SQLITE_WAIT_SECONDS = 20
_MIGRATION_LOCK = 0x7A6B7470


def _prepare_sqlite(connection: Any, _record: object) -> None:
    connection.isolation_level = None
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=ON"):
        connection.execute(f"PRAGMA {pragma}")


class Database:
    def __init__(self, settings: Settings) -> None:
        url = sql.make_url(
            settings.database_url or sql.URL.create("sqlite", database=str(data_folder(settings) / "taktplan.db"))
        )
        self.embedded = url.get_backend_name() == "sqlite"
        options: dict[str, Any] = {"pool_size": 10, "max_overflow": 10, "pool_timeout": 10, "hide_parameters": True}
        if self.embedded:
            if url.database not in (None, "", ":memory:"):
                private_database(Path(str(url.database)))
            self.engine = sql.create_engine(url, connect_args={"timeout": SQLITE_WAIT_SECONDS}, **options)
            sql.event.listen(self.engine, "connect", _prepare_sqlite)
        else:
            network = {"connect_timeout": 3, "tcp_user_timeout": 10_000, "keepalives_idle": 5, "keepalives_interval": 2}
            url = url.set(drivername="postgresql+psycopg")
            self.engine = sql.create_engine(url, connect_args=network, pool_pre_ping=True, **options)

    def read(self) -> sql.Connection:
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[sql.Connection]:
        """A transaction. SQLite takes its lock first, since it cannot wait for one halfway through.

        PostgreSQL ends the transaction of a process that froze in it, whose locks would keep a job from others.
        """
        with self.engine.begin() as connection:
            start = "BEGIN IMMEDIATE" if self.embedded else "SET LOCAL idle_in_transaction_session_timeout = '10s'"
            connection.exec_driver_sql(start)
            yield connection

    def migrate(self) -> None:
        with self.write() as connection:
            if not self.embedded:
                connection.execute(sql.select(sql.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            command.upgrade(alembic_config(connection), "head")

    def is_migrated(self) -> bool:
        with self.read() as connection:
            return MigrationContext.configure(connection).get_current_revision() == _head()


def upsert(connection: sql.Connection, table: sql.Table) -> sqlite.Insert | postgresql.Insert:
    """An INSERT that offers ON CONFLICT."""
    return sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)


def alembic_config(connection: sql.Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


@cache
def _head() -> str | None:
    return ScriptDirectory.from_config(alembic_config()).get_current_head()
