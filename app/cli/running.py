"""The commands that run the service. Its libraries take a second to load, which the other commands are spared."""

from typing import Annotated

import typer

from app.cli.console import load_settings, out

Host = Annotated[str, typer.Option(help="The address to listen on.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on.")]


def serve(host: Host = "127.0.0.1", port: Port = 8000) -> None:
    """Run the gateway and a worker together."""
    from app.cli import servers

    servers.serve(host, port)


def api(host: Host = "127.0.0.1", port: Port = 8000) -> None:
    """Run the gateway alone. It needs an API key from the start, unless TAKTPLAN_OPEN_HOSTS is set."""
    from app.cli import servers

    servers.api(host, port)


def worker() -> None:
    """Run a worker. On SIGTERM it hands its jobs back and exits."""
    from app.cli import servers

    servers.worker()


def migrate() -> None:
    """Create the database's tables, or bring them up to date."""
    from app.cli.database import open_database
    from app.jobs.erasure import remove_scraps

    with open_database(load_settings(), migrating=True) as database:
        remove_scraps(database)
        out.print("The database is up to date.")
