"""Runs a source's printed model on HiGHS or on SCIP, each with its default parameters but for the gap."""

import datetime
import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt

from benchmarks.peers import Found, Plan, Problem
from workers.engine.highs import Highs, polished
from workers.engine.linear import Linear, Shape, Sum
from workers.kernels import Floats

Term = tuple[ArrayLike, ArrayLike]
Backend = Callable[[Linear, Sum, float, Callable[[Floats], None]], bool]


class Printed(Linear):
    def rule(self, shape: Shape, *terms: Term, low: ArrayLike = -math.inf, high: ArrayLike = math.inf) -> None:
        """A family of rows. A term is columns and weights; its axes beyond those of the family are summed over."""
        rows = self.rows(shape, low, high)
        for term in terms:
            columns, weights = np.broadcast_arrays(*term)
            self.put(rows.reshape(rows.shape + (1,) * (columns.ndim - rows.ndim)), columns, weights)


@dataclass(frozen=True)
class Stated:
    model: Printed
    objective: Sum
    write: Callable[[Floats], Plan]


@dataclass(frozen=True)
class Above:
    """A model whose solution the next one is built on."""

    model: Printed
    objective: Sum
    below: Callable[[Floats], Stated]


def highs(model: Linear, objective: Sum, seconds: float, take: Callable[[Floats], None]) -> bool:
    outcome = Highs(model, objective).solve(lambda: False, seconds, on_solution=take)
    if outcome.solution is not None:
        take(outcome.solution)
    return outcome.finished


def scip(model: Linear, objective: Sum, seconds: float, take: Callable[[Floats], None]) -> bool:
    end, proto = time.monotonic() + seconds, model_pb2.ModelProto()
    (low, high, whole) = model.column_bounds()
    (least, most) = model.row_bounds()
    (starts, rows, weights) = model.by_column()
    by_row, matrix = np.argsort(rows, kind="stable"), proto.linear_constraint_matrix
    for field, values in (
        (proto.variables.ids, np.arange(model.width)),
        (proto.variables.lower_bounds, low),
        (proto.variables.upper_bounds, high),
        (proto.variables.integers, whole > 0),
        (proto.linear_constraints.ids, np.arange(model.height)),
        (proto.linear_constraints.lower_bounds, least),
        (proto.linear_constraints.upper_bounds, most),
        (matrix.row_ids, rows[by_row]),
        (matrix.column_ids, np.repeat(np.arange(model.width), np.diff(starts))[by_row]),
        (matrix.coefficients, weights[by_row]),
        (proto.objective.linear_coefficients.ids, np.arange(model.width)),
        (proto.objective.linear_coefficients.values, np.bincount(objective.columns, objective.weights, model.width)),
    ):
        field.extend(values.tolist())
    made = mathopt.Model.from_model_proto(proto)
    columns, least_cost = list(made.variables()), math.inf

    def take_if_better(values: Any) -> None:
        nonlocal least_cost
        solution = np.array([values[column] for column in columns])
        if objective.value(solution) < least_cost:
            least_cost = objective.value(solution)
            take(solution)

    def on_solution(data: Any) -> Any:
        take_if_better(data.solution)
        return mathopt.CallbackResult()

    limit = datetime.timedelta(seconds=max(end - time.monotonic(), 0.01))
    result = mathopt.solve(
        made,
        mathopt.SolverType.GSCIP,
        params=mathopt.SolveParameters(time_limit=limit, relative_gap_tolerance=2e-7),
        callback_reg=mathopt.CallbackRegistration(events={mathopt.Event.MIP_SOLUTION}),
        cb=on_solution,
    )
    if result.has_primal_feasible_solution():
        take_if_better(result.variable_values())
    return bool(result.termination.reason == mathopt.TerminationReason.OPTIMAL)


def solve(
    state: Callable[[Problem], Stated | Above], backend: Backend, problem: Problem, seconds: float, found: Found
) -> bool:
    end, first = time.monotonic() + seconds, state(problem)
    if isinstance(first, Above):
        solutions: list[Floats] = []
        backend(first.model, first.objective, seconds / 2, solutions.append)
        if not solutions:
            return False
        stated = first.below(solutions[-1])
    else:
        stated = first

    def plan(solution: Floats) -> Plan | None:
        exact = polished(stated.model, stated.objective, solution)
        return None if exact is None else stated.write(exact)

    is_proven = backend(stated.model, stated.objective, end - time.monotonic(), lambda one: found(partial(plan, one)))
    return is_proven and stated is first
