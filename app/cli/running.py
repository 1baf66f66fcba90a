"""The commands that run the service."""

import signal
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Annotated

import typer
import uvicorn
from alembic.util import CommandError

from app import logs
from app.api.main import create_app
from app.cli.console import fail, load_settings, out
from app.jobs.database import UNAVAILABLE, Database
from app.settings import Settings
from workers.supervisor import Supervisor

Host = Annotated[str, typer.Option(help="The address to listen on.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on.")]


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


def _prepare() -> Settings:
    """With PostgreSQL, a process starts even while the database is away, and waits for it."""
    settings = load_settings()
    logs.configure(settings.log_level)
    if not (settings.database_url or "").startswith("postgres"):
        with open_database(settings):
            pass
    return settings


class _Server(uvicorn.Server):
    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        """Releases waiting calls and streams, which would hold up the exit."""
        if service := getattr(self.config.app.state, "service", None):  # type: ignore[union-attr]
            service.watcher.closing = True
        self.force_exit, self.should_exit = self.should_exit and sig == signal.SIGINT, True


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=2048
        )
    except OSError as error:
        fail(f"Cannot listen on {host}:{port}: {error.strerror}.")
    logs.log.info("listening", url=f"http://{host}:{listener.getsockname()[1]}", docs="/docs")
    return listener


def _run_gateway(settings: Settings, listener: socket.socket, own_worker: str | None) -> None:
    app = create_app(settings, own_worker)
    config = uvicorn.Config(app, log_config=None, access_log=False, timeout_graceful_shutdown=5, timeout_keep_alive=75)
    _Server(config).run([listener])


def serve(host: Host = "127.0.0.1", port: Port = 8000) -> None:
    """Run the gateway and a worker together."""
    settings = _prepare()
    listener, supervisor = _listen(host, port), Supervisor(settings)
    supervisor.start()
    try:
        _run_gateway(settings, listener, supervisor.id)
    finally:
        supervisor.stop()


def api(host: Host = "127.0.0.1", port: Port = 8000) -> None:
    """Run the gateway alone."""
    _run_gateway(_prepare(), _listen(host, port), None)


def worker() -> None:
    """Run a worker. On SIGTERM it hands its jobs back and exits."""
    supervisor, received = Supervisor(_prepare()), []
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda number, _: received.append(number))
    supervisor.start()
    while not received:
        time.sleep(0.1)
    supervisor.stop()


def migrate() -> None:
    """Create the database's tables, or bring them up to date."""
    with open_database(load_settings(), migrating=True):
        out.print("The database is up to date.")
