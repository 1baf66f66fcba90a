"""Solves changed copies of a problem that has no plan, within what is left of its time."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from app.schema.problem import Problem
from workers.engine.aim import Row
from workers.engine.goals import new_run
from workers.engine.run import Level, Run, Solver
from workers.engine.step import Step

LONGEST_SECONDS = 10
SHARE_OF_TIME_LEFT = 1 / 3
SHORTEST_SECONDS = 0.05


def without(problem: Problem, pointers: Iterable[str], **changes: Any) -> Problem:
    """The problem less the fields or list entries at these pointers, and with no trade-off."""
    document = problem.model_dump(mode="json", exclude_unset=True)
    entries = []
    for pointer in pointers:
        *path, last = (part.replace("~1", "/").replace("~0", "~") for part in pointer[1:].split("/"))
        node: Any = document
        for part in path:
            node = node[int(part) if isinstance(node, list) else part]
        if isinstance(node, list):
            entries.append((node, int(last)))
        else:
            del node[last]
    for node, index in sorted(entries, key=lambda entry: -entry[1]):
        del node[index]
    return type(problem).model_validate({**document, "tradeoff": None, **changes})


@dataclass(frozen=True)
class Trials:
    run: Run
    make_solver: Callable[[Problem], Solver]

    @property
    def have_time(self) -> bool:
        return self.run.left > SHORTEST_SECONDS

    def _solve(self, problem: Problem, solver: Solver, level: Level) -> Step:
        seconds = min(self.run.left * SHARE_OF_TIME_LEFT, LONGEST_SECONDS)
        options = self.run.options_ending_in(seconds).model_copy(update={"gap": 0})
        return new_run(problem, options, self.run.budget).step(solver, level, caps=self.run.settled, share=1)

    def has_no_plan(self, problem: Problem) -> bool:
        """True only if that is proven."""
        return self._solve(problem, self.make_solver(problem), Level("any", (Row({}),))).infeasible

    def optimise(self, problem: Problem, measure: str) -> tuple[Step, Fraction | None]:
        """The step that sought the best of one measure, and the least difference between two values of it."""
        sign = problem.measures[measure].sign
        solver = self.make_solver(problem)
        step = self._solve(problem, solver, Level(measure, (Row({measure: Fraction(sign)}),), sign))
        return step, solver.resolution(measure)
