"""Runs HiGHS on a linear model.

It is called through highspy, since OR-Tools' copy of it can be neither stopped nor asked for a plan while it runs.
"""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, cast

import highspy
import numpy as np

from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints

Hint = tuple[Ints, Floats]
"""Columns and their values in a known solution; HiGHS works out the rest."""
_STATUS = highspy.HighsModelStatus


@dataclass(frozen=True)
class Outcome:
    solution: Floats | None = None
    bound: float = -math.inf
    """Infinite where there is proven to be no solution."""
    finished: bool = False
    prices: Floats | None = None
    """Of a finished linear program: how much the objective rises with each row's bound."""

    @property
    def infeasible(self) -> bool:
        return self.bound == math.inf


class Highs:
    def __init__(
        self, model: Linear, objective: Sum, *, relaxed: bool = False, options: Mapping[str, object] | None = None
    ) -> None:
        self.highs = cast(Any, highspy).Highs()
        standing = {"output_flag": False, "threads": 1, "mip_rel_gap": 2e-7, "mip_abs_gap": 1e-9}
        for name, value in {**standing, "large_matrix_value": 1e20, **(options or {})}.items():
            if self.highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
                raise ValueError(f"HiGHS refused {value} for {name}.")
        # HiGHS does not look at the rows of a model without columns.
        if not model.width:
            model.columns(1, high=0)
        low, high, whole = model.column_bounds()
        self._bounds = low, high
        self.is_integer = not relaxed and bool(whole.any())
        starts, rows, weights = model.by_column()
        self.is_sound = highspy.HighsStatus.kError != self.highs.passModel(
            *(model.width, model.height, len(rows), 1, 1, float(objective.constant)),
            np.bincount(objective.columns, objective.weights, model.width).astype(np.float64),
            *(low, high, *model.row_bounds()),
            *(starts[:-1].astype(np.int32), rows.astype(np.int32), weights.astype(np.float64)),
            (whole * self.is_integer).astype(np.int32),
        )

    def require(self, total: Sum, low: float = -math.inf, high: float = math.inf) -> None:
        """Adds a row, whose columns must differ. A linear program then goes on from where it was."""
        columns = total.columns.astype(np.int32)
        self.highs.addRow(low - total.constant, high - total.constant, len(columns), columns, total.weights)

    def bound(self, columns: Ints, low: Floats, high: Floats) -> None:
        self.highs.changeColsBounds(len(columns), columns.astype(np.int32), low, high)

    def bound_row(self, row: int, low: float, high: float) -> None:
        self.highs.changeRowBounds(row, low, high)

    def solve(
        self,
        over: Callable[[], bool],
        seconds: float,
        *,
        hint: Hint | None = None,
        on_solution: Callable[[Floats], object] | None = None,
        on_bound: Callable[[float], None] | None = None,
    ) -> Outcome:
        """HiGHS asks `over` only now and then, so it is also told how many seconds it has at most."""
        highs, best_bound = self.highs, -math.inf
        if over() or not self.is_sound:
            return Outcome()

        if hint and self.is_integer:
            began = time.monotonic()
            self._start_from(*hint, seconds / 3)
            seconds -= time.monotonic() - began

        def check_in(event: Any) -> None:
            nonlocal best_bound
            if on_bound and self.is_integer and best_bound < event.data_out.mip_dual_bound < math.inf:
                on_bound(best_bound := event.data_out.mip_dual_bound)
            event.interrupt(over())

        highs.setOptionValue("time_limit", max(seconds, 0.01) + (0 if self.is_integer else highs.getRunTime()))
        for callback in [highs.cbMipInterrupt] if self.is_integer else [highs.cbIpmInterrupt]:
            callback.subscribe(check_in)
        if on_solution:
            highs.cbMipImprovingSolution.subscribe(lambda event: on_solution(np.array(event.data_out.mip_solution)))
        highs.run()
        highs.clearCallbacks()
        return self._outcome()

    def _start_from(self, columns: Ints, values: Floats, seconds: float) -> None:
        """HiGHS would complete a hint itself, but report the bounds of that restricted solve as the model's own."""
        low, high = (each[columns] for each in self._bounds)
        if ((low <= values) & (values <= high)).all():
            self.bound(columns, values, values)
            self.highs.setOptionValue("time_limit", max(seconds, 0.01))
            self.highs.run()
            solution = self._outcome().solution
            self.bound(columns, low, high)
            self.highs.clearSolver()
            if solution is not None:
                self.highs.setSolution(len(solution), np.arange(len(solution), dtype=np.int32), solution)

    def _outcome(self) -> Outcome:
        status, info = self.highs.getModelStatus(), self.highs.getInfo()
        # Every objective here has a floor, so a model that is "unbounded or infeasible" is infeasible.
        if status in (_STATUS.kInfeasible, _STATUS.kUnboundedOrInfeasible):
            return Outcome(bound=math.inf, finished=True)
        found, finished = self.highs.getSolution(), status == _STATUS.kOptimal
        has_one = finished or info.primal_solution_status == highspy.kSolutionStatusFeasible
        solution = np.array(found.col_value) if has_one else None
        if self.is_integer:
            sound = finished or status in (_STATUS.kTimeLimit, _STATUS.kInterrupt, _STATUS.kSolutionLimit)
            bound = info.mip_dual_bound if sound and math.isfinite(info.mip_dual_bound) else -math.inf
            return Outcome(solution, bound, finished)
        if finished:
            return Outcome(solution, info.objective_function_value, True, np.array(found.row_dual))
        return Outcome(solution)


def polished(model: Linear, objective: Sum, solution: Floats) -> Floats | None:
    """With its whole columns truly whole. Where the rest then leans on HiGHS's tolerance, it is solved again."""
    whole = np.flatnonzero(model.column_bounds()[2])
    solution = solution.copy()
    solution[whole] = np.rint(solution[whole])
    if model.is_kept_by(solution):
        return solution
    highs = Highs(model, objective, relaxed=True, options={"primal_feasibility_tolerance": 1e-9})
    highs.bound(whole, solution[whole], solution[whole])
    return highs.solve(lambda: False, 5).solution
