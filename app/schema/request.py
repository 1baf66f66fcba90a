"""The envelope around a problem: its name, the options of the solve and the callback."""

from typing import Annotated

from pydantic import Field

from app.schema.problem import Problem
from app.schema.values import PRINTABLE, Between, Count, Model

Seconds = Annotated[float, Between(0.001, 10**9)]


class Options(Model):
    time_limit: Seconds = 30
    """Wall seconds for the whole solve: model building, all objectives and all attempts included.

    Up to 10 s, or what the operator has set, the job has a queue and a slot of its own.
    """
    gap: Annotated[float, Between(0, 1)] = 0
    """Move on from each objective once this relative gap is proven: 0.01 is 1%."""
    unimproved_time: Seconds | None = None
    """Move on from each objective after this many seconds without a better plan."""
    method: str = "auto"
    """`auto` is the best there is; `GET /v1/kinds` lists each kind's others."""
    seed: Annotated[Count, Field(lt=2**31)] = 0
    """Seeds the random choices of the search. Runs that end by the clock still differ."""
    threads: Annotated[Count, Field(ge=1, le=256)] | None = None
    """The most threads to search on; by default, the job's share of its worker's cores. CP-SAT takes two or more."""
    start_from: str | None = Field(None, max_length=64, pattern=PRINTABLE)
    """The id of a job whose plan the search begins from, as far as it still fits.

    If all of it fits, the result is no worse, however short the time. It is copied, so that job may be deleted.
    """


class Request(Model):
    kind: str | None = None
    name: str | None = Field(None, max_length=200, pattern=PRINTABLE)
    """Your label for the job; the job list can be filtered by it."""
    problem: Problem
    options: Options = Field(default_factory=Options)
    """How long and how to search."""
    callback_url: str | None = Field(None, max_length=2000, pattern=PRINTABLE)
    """Called with a signed POST when the job ends. Its host must be on the operator's allow-list."""
