"""What the commands print. Users' text is never read as markup."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NoReturn

import typer
from pydantic import ValidationError
from rich.console import Console
from rich.live import Live
from rich.table import Table
from rich.text import Text

from app.intake.accepting import unknown_sizes
from app.schema.charts import Wording
from app.schema.faults import Invalid
from app.schema.values import figure
from app.settings import Settings
from app.web.exports import FILE_TYPES, Format, export
from app.web.solved import Solved
from app.web.standing import varied_first

out = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
err = Console(markup=False, highlight=False, emoji=False, soft_wrap=True, stderr=True)
MOST_NOTES = 8


def fail(message: str, faults: Iterable[tuple[str, str]] = (), code: int = 1) -> NoReturn:
    err.print(message, style="red")
    for pointer, detail in faults:
        err.print(f"  {pointer}: {detail}" if pointer else f"  {detail}")
    raise typer.Exit(code)


def load_settings() -> Settings:
    try:
        settings = Settings()
    except ValidationError as error:
        fail(
            "A setting is wrong.",
            ((f"TAKTPLAN_{found['loc'][0]}".upper(), found["msg"]) for found in error.errors()),
            2,
        )
    except ValueError as error:
        fail(f"A setting is wrong: {error}.", code=2)
    if wrong := [("TAKTPLAN_MAX_SIZES", detail) for detail in unknown_sizes(settings)]:
        fail("A setting is wrong.", wrong, 2)
    return settings


def listing_table(*headers: str) -> Table:
    return Table(*headers, box=None, pad_edge=False)


def _figure(value: float | None) -> str:
    return "-" if value is None else figure(value)


def _percent(gap: float | None) -> str:
    return "-" if gap is None else f"{gap:.2%}"


class ProgressLine:
    """One live line on a terminal; elsewhere a line per change."""

    def __init__(self, live: Live) -> None:
        self._live, self._last = live, ""

    def show(self, progress: dict[str, Any] | None, otherwise: str) -> None:
        line = otherwise
        if progress:
            line = (
                f"{progress['seconds']:6.1f} s  {progress['objective']} {_figure(progress['value'])}"
                f"  bound {_figure(progress['bound'])}  gap {_percent(progress['gap'])}"
            )
        if err.is_terminal:
            self._live.update(Text(line), refresh=True)
        elif line != self._last:
            err.print(line)
        self._last = line


@contextmanager
def progress_line() -> Iterator[ProgressLine]:
    with Live(console=err, transient=True, auto_refresh=False) as live:
        yield ProgressLine(live)


def _format_of(path: Path) -> Format:
    return next((name for name, sort in FILE_TYPES.items() if sort.suffix == path.suffix.lower()), "json")


def json_fallback(path: Path) -> Path:
    """Where a result goes that cannot take the path's format."""
    return path if _format_of(path) == "json" else path.with_name(f"{path.name}.json")


def _save(body: bytes, request: bytes, path: Path) -> Path:
    """In the format that the path's suffix names. A result that cannot take it is saved as JSON, and so not lost."""
    format = _format_of(path)
    try:
        body = body if format == "json" else export(Solved.of(request, body), format, path.stem)
    except Invalid as refusal:
        err.print(refusal.faults[0].detail, style="red")
        path = json_fallback(path)
    path.write_bytes(body)
    return path


def _measures(result: dict[str, Any], wording: Wording) -> Table:
    """The objectives first."""
    table = listing_table("measure", "value", "bound", "gap")
    for one in result["objectives"]:
        in_words = wording.get(one["name"], figure)
        bound = "-" if one["bound"] is None else in_words(one["bound"])
        table.add_row(one["name"], in_words(one["value"]), bound, _percent(one["gap"]), style="bold")
    for name, value in result["kpis"].items():
        if all(one["name"] != name for one in result["objectives"]):
            table.add_row(name, wording.get(name, figure)(value))
    return table


def deliver(body: bytes, request: bytes, path: Path) -> None:
    """Saves a result and then prints its summary, which a closed pipe may cut short. Exits with 3 if it has no plan."""
    if str(path) == "-":
        typer.echo(body)
    saved = path if str(path) == "-" else _save(body, request, path)
    result, screen = json.loads(body), err if str(path) == "-" else out
    screen.print(
        f"{result['kind']}: {result['status']} after {result['seconds']:.1f} s (stopped by {result['stopped_by']})",
        style="bold",
    )
    solved = Solved.of(request, body)
    if answer := solved.answer:
        screen.print(answer)
    if result["kpis"]:
        screen.print(_measures(result, solved.kind.view.wording(solved.request.problem)))
    if result["front"]:
        names = [one["name"] for one in result["objectives"]]
        points = ", ".join(
            f"({' / '.join(figure(point['kpis'][name]) for name in names)})" for point in result["front"]
        )
        screen.print(f"The front of {' / '.join(names)}: {points}")
    for prefix, notes in (("", result["explanations"]), ("Warning: ", result["warnings"])):
        for note in varied_first(notes, MOST_NOTES)[:MOST_NOTES]:
            screen.print(prefix + note["message"])
        if len(notes) > MOST_NOTES:
            screen.print(f"... and {len(notes) - MOST_NOTES} more in the result.")
    if str(path) != "-":
        screen.print(f"The result is saved in {saved}")
        if saved != path:
            raise typer.Exit(2)
    if result["plan"] is None:
        raise typer.Exit(3)
