"""Grows the horizon until the work fits, and then solves it as a master schedule."""

from fractions import Fraction
from typing import Any

from app.kinds.orders.rescheduling.problem import ReschedulingProblem
from app.schema.request import Options
from app.schema.result import Note, note
from workers.engine.aim import Aim
from workers.engine.step import Step
from workers.solvers.orders.master_schedule.solver import book_of, warm
from workers.solvers.orders.order_book.planner import ANY_PLAN, Planner
from workers.solvers.orders.order_book.solving import left_over, planner_for

__all__ = ["Solver", "warm"]


class Solver:
    def __init__(self, problem: ReschedulingProblem, options: Options, starts: list[Any]) -> None:
        self.problem, self.starts, self.warnings = problem, starts, list[Note]()
        self.planner: Planner | None = None
        self.is_fewest = True

    def resolution(self, measure: str) -> Fraction | None:
        return self.planner.book.units.get(measure) if self.planner else None

    def _grow(self, step: Step) -> None:
        """A horizon that is neither proven too short nor found to do is passed over, and nothing more is proven."""
        problem, any_plan = self.problem, Aim(ANY_PLAN, step.run.limits)
        for periods in range(problem.fewest_periods, problem.most_periods + 1):
            planner = planner_for(book_of(problem, periods), self.starts)
            trial = step.aside(any_plan, step.left * (1 if periods == problem.most_periods else 0.3))
            for known in [step.best] if step.best else []:
                trial.offer(known)
            planner.improve(trial)
            if trial.best:
                self.planner = planner
                step.offer(trial.best)
                return
            self.is_fewest &= trial.infeasible
            if step.over:
                return
        if self.is_fewest:
            step.prove_none(*trial.causes)
            step.causes += left_over(step, planner.book)

    def improve(self, step: Step) -> None:
        if self.planner is None:
            self._grow(step)
            if self.planner and not self.is_fewest:
                message = "Time ran short to prove that a shorter horizon would not do, so no bound is given."
                self.warnings.append(note("horizon_unproven", message, "/problem/horizon"))
        if self.planner:
            self.planner.improve(step if self.is_fewest else step.unproving())
