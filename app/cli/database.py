"""Opens the database for a command, and words what can go wrong."""

from collections.abc import Iterator
from contextlib import contextmanager

from alembic.util import CommandError

from app.cli.console import fail
from app.jobs.database import UNAVAILABLE, Database
from app.settings import Settings


@contextmanager
def open_database(settings: Settings, migrating: bool = False) -> Iterator[Database]:
    """SQLite is migrated as it is opened. PostgreSQL is only migrated when asked, since others may be using it."""
    try:
        database = Database(settings)
        if migrating or database.embedded:
            database.migrate()
        elif not database.is_migrated():
            fail("The database is not migrated: run `taktplan migrate`.")
        yield database
    except UNAVAILABLE as error:
        fail(f"The database cannot be used: {getattr(error, 'orig', error)}")
    except CommandError:
        fail("The database was written by a newer release of Taktplan.")
    except OSError as error:
        fail(f"The data folder {settings.data_dir} cannot be used: {error.strerror}.")
