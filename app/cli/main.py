"""The commands, in the order in which a newcomer needs them."""

from typing import Annotated

import typer

from app.cli import keys, planning, running
from app.resources import VERSION

cli = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(VERSION)
        raise typer.Exit


@cli.callback()
def main(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Plans for factories: checked, with a proven bound."""


for command in (planning.demo, planning.examples, planning.template, planning.solve, planning.submit):
    cli.command(rich_help_panel="Plan")(command)
for operation in (running.serve, running.api, running.worker, running.migrate):
    cli.command(rich_help_panel="Operate")(operation)
cli.add_typer(keys.cli, name="keys", rich_help_panel="Operate")
