"""What every result and every evaluation holds, whatever its kind."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import Field

from app.schema.values import Model, Number

Status = Literal["optimal", "feasible", "infeasible", "unknown"]
StoppedBy = Literal["proof", "gap", "time_limit", "stalled", "user", "method", "error"]
Kpis = dict[str, float]
MAX_VIOLATIONS = 200


class Note(Model):
    """An explanation, a warning or a violation."""

    code: str
    """A stable name for this sort of note."""
    message: str
    """The note, in a planner's words."""
    pointers: list[str]
    """JSON pointers to the parts of the request or plan that it is about."""
    best_possible: Number | None = Field(None, exclude_if=lambda value: value is None)
    """For a limit that cannot be kept, a value that can, with all else unchanged. The first pointer names the limit."""


def note(code: str, message: str, *pointers: str) -> Note:
    return Note(code=code, message=message, pointers=list(pointers))


class Objective(Model):
    name: str
    """The measure, or `weighted` or `chebyshev`."""
    value: Number
    """The plan's value, in the measure's unit."""
    bound: Number | None
    """No plan beats this value; for a later objective, no plan that is as good on the earlier ones."""
    gap: Number | None
    """|value - bound| over the larger of the two, from 0."""


def gap_between(value: float, bound: float) -> float:
    return abs(value - bound) / max(abs(value), abs(bound)) if value != bound else 0


class Summary(Model):
    """A result without its plans."""

    kind: str
    """The kind of problem."""
    status: Status
    """`optimal` and `infeasible` are proven; `unknown` means that no plan was found in time."""
    stopped_by: StoppedBy | None
    """What ended the search; null while it runs."""
    objectives: list[Objective] = Field(default_factory=list)
    """The value and bound of each objective, most important first."""
    kpis: dict[str, Number] = Field(default_factory=dict)
    """Every measure that applies, computed from the plan by the checker."""
    explanations: list[Note] = Field(default_factory=list)
    """Why the plan is as it is, or why there is none."""
    warnings: list[Note] = Field(default_factory=list)
    """What was assumed, rounded or set aside."""
    seconds: Number
    """Wall seconds spent on the solve, over all attempts."""


class Result(Summary):
    """The result of a job of any kind."""

    plan: dict[str, Any] | None
    """The plan, in its kind's form; null if there is none."""
    front: list[dict[str, Any]] | None
    """Under `pareto`, the `kpis` and `plan` of each point, best on the first objective first."""
    analysis: dict[str, Any] | None = None
    """What follows from the problem alone, with or without a plan; only some kinds have it."""


class Progress(Model):
    """The best value and bound so far."""

    objective: str
    """The objective that is being improved."""
    value: Number | None
    """Its value in the best plan; null before the first plan."""
    bound: Number | None
    """The proven bound, in the unit of the objective."""
    gap: Number | None
    """|value - bound| over the larger of the two."""
    seconds: Number
    """Wall seconds into the solve."""


@dataclass
class Verdict:
    """What a checker finds. A plan too incomplete to measure has no `kpis`."""

    violations: list[Note]
    kpis: Kpis
    is_provisional: bool = False
    """The plan sets a date that must be the earliest possible, which only a solver can confirm."""
    sampled: tuple[str, ...] = ()
    """The measures that are estimates."""


def first_violations(found: Iterable[Note]) -> list[Note]:
    return [violation for violation, _ in zip(found, range(MAX_VIOLATIONS), strict=False)]
