"""Runs the gateway and the worker in this process."""

import signal
import socket
import time
from types import FrameType

import uvicorn

from app import logs
from app.api.main import create_app
from app.cli.console import fail, load_settings
from app.cli.database import open_database
from app.settings import Settings
from workers.supervisor import Supervisor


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


def serve(host: str, port: int) -> None:
    settings = _prepare()
    listener, supervisor = _listen(host, port), Supervisor(settings)
    supervisor.start()
    try:
        _run_gateway(settings, listener, supervisor.id)
    finally:
        supervisor.stop()


def api(host: str, port: int) -> None:
    _run_gateway(_prepare(), _listen(host, port), None)


def worker() -> None:
    supervisor, received = Supervisor(_prepare()), []
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda number, _: received.append(number))
    supervisor.start()
    while not received:
        time.sleep(0.1)
    supervisor.stop()
