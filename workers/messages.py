"""What a worker and its solver process say to each other over their pipes."""

import pickle
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from app.jobs.stored import StoredResult


@dataclass(frozen=True)
class Assignment:
    kind: str
    request: bytes
    earlier_plans: bytes | None
    start_plans: bytes | None
    began: float
    """When the solve would have begun, had all its attempts been one; seconds since 1970."""
    threads: int


class Ready:
    pass


@dataclass(frozen=True)
class Started:
    pid: int


@dataclass(frozen=True)
class Report:
    result: StoredResult
    final: bool


@dataclass(frozen=True)
class Failure:
    code: str
    message: str
    frames: list[str]
    retry: bool = False


def send(pipe: IO[bytes], message: object) -> None:
    """A broken pipe is left for the reading side to notice."""
    data = pickle.dumps(message)
    with suppress(OSError, ValueError):
        pipe.write(len(data).to_bytes(8) + data)
        pipe.flush()


def receive(pipe: IO[bytes]) -> object:
    """The next message, or None once the other side is gone."""
    size = int.from_bytes(pipe.read(8))
    data = pipe.read(size)
    return pickle.loads(data) if size and len(data) == size else None
