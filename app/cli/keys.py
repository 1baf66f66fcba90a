"""The commands that manage API keys. Each loads the database's libraries itself, so that other commands need not."""

import re
from datetime import UTC, datetime
from typing import Annotated

import typer

from app.cli.console import err, fail, listing_table, load_settings, out
from app.settings import DEFAULT_TENANT

cli = typer.Typer(no_args_is_help=True, help="Create, list and revoke API keys.")


@cli.command()
def create(
    tenant: Annotated[str, typer.Option(help="Whose jobs the key opens.")] = DEFAULT_TENANT,
    label: Annotated[str | None, typer.Option(help="A reminder of who holds the key.")] = None,
    operator: Annotated[bool, typer.Option("--operator", help="Let it read the metrics of all tenants.")] = False,
) -> None:
    """Print a new key. From the first key on, every call needs one."""
    from app.cli.database import open_database
    from app.jobs import keys

    if not re.fullmatch(r"[\w.@-]{1,64}", tenant):
        fail("A tenant's name has 1 to 64 letters, digits or . _ @ -", code=2)
    with open_database(load_settings()) as database:
        key_id, key = keys.create(database, keys.Rights(tenant, is_operator=operator), label)
    err.print(f"Key {key_id} of tenant {tenant}. It is shown only this once:")
    typer.echo(key)


@cli.command("list")
def list_keys() -> None:
    """List all keys, the revoked ones too."""
    from app.cli.database import open_database
    from app.jobs import keys

    listing = listing_table("id", "tenant", "operator", "label", "created", "revoked")
    with open_database(load_settings()) as database:
        for key in keys.listed(database):
            dates = (
                f"{datetime.fromtimestamp(at, UTC):%Y-%m-%d %H:%M}" if at else ""
                for at in (key.created_at, key.revoked_at)
            )
            listing.add_row(key.id, key.tenant, "yes" if key.is_operator else "", key.label or "", *dates)
    out.print(listing)


@cli.command()
def revoke(key_id: Annotated[str, typer.Argument(metavar="ID", help="The key's id, from `keys list`.")]) -> None:
    """Refuse a key from now on. Its tenant's jobs stay."""
    from app.cli.database import open_database
    from app.jobs import keys

    with open_database(load_settings()) as database:
        if not keys.revoke(database, key_id):
            fail(f"There is no key with the id {key_id}.", code=2)
    out.print(f"Key {key_id} is revoked.")
