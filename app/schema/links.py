"""A field that names another job, whose data is copied into the problem in the field's place."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from app.schema.values import PRINTABLE

JobId = Annotated[str, Field(min_length=1, max_length=64, pattern=PRINTABLE)]


@dataclass(frozen=True)
class Source:
    """The other job's problem, as its kind's type, and its plan."""

    problem: Any
    plan: Any


@dataclass(frozen=True)
class Link:
    field: str
    kinds: tuple[str, ...]
    copy: Callable[[dict[str, Any], Source], dict[str, Any]]
    """Takes the problem's JSON less the field, of which no shape is checked yet. It may raise `Invalid`."""

    def job_in(self, document: dict[str, Any]) -> str | None:
        problem = document.get("problem")
        job = problem.get(self.field) if isinstance(problem, dict) else None
        return job if isinstance(job, str) else None


class NeedsJob(Exception):
    """The body names a job, which only the service can look up."""

    def __init__(self, job: str, field: str, document: dict[str, Any]) -> None:
        super().__init__(job, field, document)
        self.job, self.field, self.document = job, field, document


def laid_over(copied: list[dict[str, Any]], given: object) -> object:
    """The given things in their places, each with the copied fields that it lacks; then the other copied ones."""
    if not isinstance(given, list):
        return copied if given is None else given
    rest = {thing["id"]: thing for thing in copied}
    merged = [{**rest.pop(str(one.get("id")), {}), **one} if isinstance(one, dict) else one for one in given]
    return [*merged, *rest.values()]
