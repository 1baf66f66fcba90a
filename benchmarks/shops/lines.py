"""What the parts about work orders share."""

from typing import Any

from benchmarks.peers import Problem

KIND = "work-orders"
Line = dict[str, str]
"""One row of a table, by column."""


def request(problem: Problem, seconds: float, **options: Any) -> dict[str, Any]:
    return {"kind": KIND, "problem": problem, "options": {"time_limit": seconds, **options}}


def solved(service: Any, problem: Problem, seconds: float, **options: Any) -> Any:
    return service.solve(request(problem, seconds, **options))
