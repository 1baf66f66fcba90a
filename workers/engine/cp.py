"""Runs a CP-SAT model for a step: sets its aim, offers its plans, and passes on what it proves."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from threading import Event, Thread
from typing import Any

from ortools.sat.python import cp_model

from workers.engine.aim import Values, WholeRow
from workers.engine.candidate import Candidate
from workers.engine.step import Step

Expression = Any
Read = Callable[[Expression], int]
LARGEST = 2**53
WORK_PER_SECOND = 0.2
"""About how much of its deterministic time CP-SAT gets through in a second of scheduling."""


@dataclass(frozen=True)
class Scales:
    """By measure, what one step of it is worth and how many steps it can reach."""

    units: Values
    ceilings: Mapping[str, int]

    def fit(self, step: Step) -> bool:
        """Whether the step's aim can be stated without rounding, in doubles as well as in CP-SAT's integers."""
        return step.aim.whole(self.units).size(self.ceilings) < LARGEST


class _OnSolution(cp_model.CpSolverSolutionCallback):
    def __init__(self, take: Callable[[Read], None]) -> None:
        super().__init__()
        self.take = take

    def on_solution_callback(self) -> None:
        self.take(self.value)


def _stop_when(over: Callable[[], bool], solver: cp_model.CpSolver, finished: Event) -> None:
    """A stop that comes before the solve has begun is lost, so it is repeated."""
    while not finished.wait(0.02):
        if over():
            solver.stop_search()


def _run(
    step: Step,
    solver: cp_model.CpSolver,
    model: cp_model.CpModel,
    callback: _OnSolution,
    over: Callable[[], bool],
    seconds: float,
) -> Any:
    """`over` ends the solve. Under the option `effort`, the work that these seconds stand for does so instead."""
    # One worker would have no neighbourhood search.
    solver.parameters.num_workers = max(2, step.threads)
    solver.parameters.random_seed = step.seed
    solver.parameters.catch_sigint_signal = False
    solver.parameters.max_time_in_seconds = max(step.run.wall_left, 0.01)
    if step.clock.counts_work:
        solver.parameters.num_workers = 1
        solver.parameters.max_deterministic_time = max(0.0, min(seconds, step.left)) * WORK_PER_SECOND
        over = step.run.budget.stop.is_set
    finished = Event()
    Thread(target=_stop_when, args=(over, solver, finished), daemon=True).start()
    try:
        status = solver.solve(model, callback)
    finally:
        finished.set()
    step.clock.spend(solver.response_proto.deterministic_time / WORK_PER_SECOND)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"CP-SAT refused the model: {model.validate()}")
    return status


@dataclass(frozen=True)
class Aside:
    value: Read | None
    """Reads the best solution; None if there is none."""
    bound: int = 0
    infeasible: bool = False


def solve_aside(step: Step, model: cp_model.CpModel, seconds: float, need_one: bool) -> Aside:
    """Solves a model with an objective of its own. With `need_one`, it runs over its time until it has a solution."""
    solver, found, timed_out = cp_model.CpSolver(), Event(), step.until(seconds)
    if model.validate():
        return Aside(None)
    status = _run(
        step,
        solver,
        model,
        _OnSolution(lambda _: found.set()),
        lambda: step.over or (timed_out() and (found.is_set() or not need_one)),
        seconds,
    )
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Aside(None, infeasible=status == cp_model.INFEASIBLE)
    bound = solver.best_objective_bound
    return Aside(solver.value, math.ceil(bound - 1e-6) if bound < LARGEST else 0)


def minimise(
    step: Step,
    model: cp_model.CpModel,
    measures: Mapping[str, Expression],
    scales: Scales,
    candidate: Callable[[Read], Candidate],
    *,
    slack: Fraction | None,
    over: Callable[[], bool],
    seconds: float = math.inf,
    uses_relaxation: bool = True,
) -> bool:
    """Returns whether the model was solved to the end.

    `slack` is how much better than the model's optimum the problem's may be. It is None for a model that restricts
    or rounds the problem, which proves nothing. A model whose linear relaxation says little is searched faster without.
    `seconds` is how long `over` allows, for a solver that takes the option `effort`.
    """
    aim = step.aim.whole(scales.units)

    def total(row: WholeRow) -> Expression:
        return sum(weight * measures[name] for name, weight in row.weights.items()) + row.constant

    size = aim.size(scales.ceilings)
    most = size if step.value is None else min(size, math.ceil(step.value / aim.unit))
    least = -size if step.bound is None else min(most, math.ceil(step.bound / aim.unit))
    value = model.new_int_var(least, most, "value")
    model.add_max_equality(value, [*(total(row) for row in aim.rows), least])
    for cap in aim.caps:
        model.add(total(cap) <= 0)
    model.minimize(value)
    if step.best:
        model.add_hint(value, most)

    def prove(bound: float) -> None:
        if slack is not None and math.isfinite(bound):
            proven = math.ceil(bound - 1e-6) * aim.unit - slack
            step.prove(proven if step.value is None else min(proven, step.value))

    solver = cp_model.CpSolver()
    solver.best_bound_callback = prove
    if not uses_relaxation and step.clock.counts_work:
        solver.parameters.linearization_level = 0
    elif not uses_relaxation:
        solver.parameters.subsolvers.append("no_lp")

    def take(value: Read) -> None:
        step.offer(candidate(value))
        if step.clock.counts_work and step.over:
            solver.stop_search()

    status = _run(step, solver, model, _OnSolution(take), over, seconds)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        prove(solver.best_objective_bound)
    if status == cp_model.INFEASIBLE and slack is not None and not (slack and step.best):
        step.prove_none()
    return status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
