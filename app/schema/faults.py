"""Faults in a request: each names its place with a JSON pointer, and its cause."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from difflib import get_close_matches
from itertools import islice

from app.schema.values import Model

MAX_FAULTS = 1000


class FaultCell(Model):
    sheet: str
    """The sheet, or the CSV file."""
    row: int | None = None
    """The row, counted from 1."""
    column: str | None = None
    """The column's letters."""


class Fault(Model):
    pointer: str
    """Where the fault is: a JSON pointer into the body, or `/query/...` or `/header/...`."""
    detail: str
    """What is wrong there."""
    cell: FaultCell | None = None
    """In an imported spreadsheet, where the value stands."""


class Invalid(Exception):
    """Input that is refused, with every fault that was found in it."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(islice(faults, MAX_FAULTS))
        super().__init__(self.faults)


def pointer(*path: str | int) -> str:
    return "".join("/" + str(part).replace("~", "~0").replace("/", "~1") for part in path)


def fault(detail: str, *path: str | int) -> Fault:
    return Fault(pointer=pointer(*path), detail=detail)


def under(prefix: str, faults: Iterable[Fault]) -> Iterator[Fault]:
    return (found.model_copy(update={"pointer": prefix + found.pointer}) for found in faults)


def nearest(name: str, known: Collection[str], cutoff: float = 0.6) -> str:
    """A sentence that suggests the nearest known name, or nothing."""
    by_case = {candidate.lower(): candidate for candidate in islice(known, 200)}
    matches = get_close_matches(name.lower()[:60], by_case, n=1, cutoff=cutoff)
    return f" Did you mean '{by_case[matches[0]]}'?" if matches else ""


def unknown(what: str, name: str, known: Collection[str]) -> str:
    return f"There is no {what} '{name}'.{nearest(name, known)}"


def total_faults(probabilities: Sequence[float], *path: str | int) -> Iterator[Fault]:
    if abs(sum(probabilities) - 1) > 1e-6:
        yield fault(f"The probabilities add up to {sum(probabilities):.7g}, not 1.", *path)
