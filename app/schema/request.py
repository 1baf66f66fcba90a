"""The envelope around a problem: its name, the options of the solve and the callback."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from app.schema.problem import Problem
from app.schema.values import PRINTABLE, Between, Count, Model

Seconds = Annotated[float, Between(0.001, 10**9)]
USUAL_TIME_LIMIT = 30
WALL_SECONDS_PER_EFFORT = 5
"""Enough for a slow or busy machine."""


class Options(Model):
    time_limit: Seconds = USUAL_TIME_LIMIT
    """Wall seconds for the whole solve: model building, all objectives and all attempts included.

    Up to 10 s, or what the operator has set, the job has a queue and a slot of its own.
    """
    effort: Annotated[float, Between(0.001, 10**6)] | None = None
    """For `work-orders`: a limit on the work done, so that the same request and seed always give the same plan.

    1 is about a second of search. It runs on one thread. `time_limit` still holds, and is by default 30 plus five
    times the effort; only if `stopped_by` is `time_limit` may another run differ.
    """
    gap: Annotated[float, Between(0, 1)] = 0
    """Move on from each objective once this relative gap is proven: 0.01 is 1%."""
    unimproved_time: Seconds | None = None
    """Move on from each objective after this many seconds without a better plan."""
    method: str = "auto"
    """`auto` is the best there is; `GET /v1/kinds` lists each kind's others."""
    seed: Annotated[Count, Field(lt=2**31)] = 0
    """Seeds the random choices of the search. Runs that end by the clock still differ; see `effort`."""
    threads: Annotated[Count, Field(ge=1, le=256)] | None = None
    """The most threads to search on; by default, the job's share of its worker's cores. CP-SAT takes two or more."""
    start_from: str | None = Field(None, max_length=64, pattern=PRINTABLE)
    """The id of a job whose plan the search begins from, as far as it still fits.

    If all of it fits, the result is no worse, however short the time. It is copied, so that job may be deleted.
    """

    @model_validator(mode="after")
    def _leave_time_for_the_effort(self) -> Self:
        if self.effort is not None and "time_limit" not in self.model_fields_set:
            vars(self)["time_limit"] = USUAL_TIME_LIMIT + WALL_SECONDS_PER_EFFORT * self.effort
        return self


class Request(Model):
    kind: str | None = None
    name: str | None = Field(None, max_length=200, pattern=PRINTABLE)
    """Your label for the job; the job list can be filtered by it."""
    problem: Problem
    options: Options = Field(default_factory=Options)
    """How long and how to search."""
    callback_url: str | None = Field(None, max_length=2000, pattern=PRINTABLE)
    """Called with a signed POST when the job ends. Its host must be on the operator's allow-list."""
