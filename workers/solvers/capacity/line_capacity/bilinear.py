"""Two ways to a block's global optimum: SCIP on the bilinear model, and the paper's own branch and bound."""

import datetime
import heapq
from collections.abc import Callable
from itertools import count

import numpy as np
from ortools.math_opt.python import mathopt

from workers.kernels import Floats
from workers.solvers.capacity.line_capacity.block import Block, Piece
from workers.solvers.capacity.line_capacity.model import RateModel, cut_up


def at_rates(block: Block, rates: Floats, over: Callable[[], bool]) -> None:
    """The best hours for lines that run at these rates or not at all."""

    def only(cell: int, line: int) -> list[Piece]:
        rate = min(rates[cell, line], block.tops[line])
        return [
            (rate, rate, fixed, slope)
            for low, high, fixed, slope in block.works.setups[line]
            if low <= rate <= high and rate > 1e-9
        ]

    RateModel(block, only).solve(over, 2, hinted=False)


def by_scip(block: Block, seconds: float) -> None:
    """It runs to its time limit, since SCIP fills the log with errors when it is given an interrupter."""
    relaxed, model = RateModel(block, lambda _, line: cut_up(block, line, (), as_points=False)), mathopt.Model()
    columns = [
        model.add_variable(lb=low, ub=high, is_integer=bool(whole))
        for low, high, whole in zip(*relaxed.model.column_bounds(), strict=True)
    ]
    rows = [model.add_linear_constraint(lb=low, ub=high) for low, high in zip(*relaxed.model.row_bounds(), strict=True)]
    starts, places, weights = relaxed.model.by_column()
    for column, place, weight in zip(np.repeat(np.arange(len(columns)), np.diff(starts)), places, weights, strict=True):
        rows[place].set_coefficient(columns[column], weight)
    for at, hours in zip(np.flatnonzero(relaxed.ranged), relaxed.hours, strict=True):
        for made, worked in zip(relaxed.made[at], hours, strict=True):
            rate = float(relaxed.low[at]) + columns[relaxed.above[at]]
            model.add_quadratic_constraint(columns[made] - rate * columns[worked] <= 0)
    model.minimize(
        mathopt.fast_sum(
            float(weight) * columns[at] for at, weight in zip(relaxed.loss.columns, relaxed.loss.weights, strict=True)
        )
    )
    parameters = mathopt.SolveParameters(
        time_limit=datetime.timedelta(seconds=max(seconds, 0.01)), relative_gap_tolerance=1e-7
    )
    parameters.gscip.real_params["numerics/feastol"] = 1e-8
    try:
        result = mathopt.solve(model, mathopt.SolverType.GSCIP, params=parameters)
    except (AttributeError, RuntimeError):
        # SCIP gives up on some numerical troubles, and MathOpt reports that as either. The bound so far stands.
        return
    if result.has_primal_feasible_solution():
        solution = np.array(result.variable_values(columns))
        block.offer(relaxed.rates(solution), relaxed.quantities(solution))
        at_rates(block, relaxed.rates(solution), lambda: False)
        if -result.best_objective_bound() >= block.best.gain * (1 - 1e-6):
            block.bound = min(block.bound, -result.best_objective_bound())


class Branching:
    """Section III: the range of the rate whose product is most overstated is split, best bound first."""

    def __init__(self, block: Block) -> None:
        self.block, self.numbers = block, count(1)
        self.nodes: list[tuple[float, int, dict[tuple[int, int], tuple[float, float]]]] = [(-block.bound, 0, {})]
        self.curves = [cut_up(block, line, (), as_points=False) for line in range(len(block.tops))]

    def run(self, over: Callable[[], bool], seconds: float, gap: float) -> None:
        block = self.block
        while self.nodes and not block.is_closed(gap) and not over():
            loss, _, box = self.nodes[0]

            def within(cell: int, line: int, box: dict[tuple[int, int], tuple[float, float]] = box) -> list[Piece]:
                least, most = box.get((cell, line), (0, np.inf))
                return [
                    (max(low, least), min(high, most), fixed, slope)
                    for low, high, fixed, slope in self.curves[line]
                    if low <= most and high >= least
                ]

            model = RateModel(block, within)
            outcome = model.solve(over, seconds, hinted=False)
            if not outcome.finished or outcome.solution is None:
                if len(self.nodes) == 1:
                    block.bound = min(block.bound, max(block.best.gain, -outcome.bound))
                return
            heapq.heappop(self.nodes)
            rates, excess = model.rates(outcome.solution), model.overstated(outcome.solution)
            at_rates(block, rates, over)
            if excess.max(initial=0) > 1e-7 and -outcome.bound > block.best.gain:
                cell, line = map(int, np.unravel_index(excess.argmax(), excess.shape))
                least, most = box.get((cell, line), (0, block.tops[line]))
                mark = float(np.clip(rates[cell, line], 0.8 * least + 0.2 * most, 0.2 * least + 0.8 * most))
                for half in ((least, mark), (mark, most)):
                    heapq.heappush(
                        self.nodes, (max(loss, outcome.bound), next(self.numbers), {**box, (cell, line): half})
                    )
            block.bound = min(block.bound, max(block.best.gain, -self.nodes[0][0] if self.nodes else 0))
