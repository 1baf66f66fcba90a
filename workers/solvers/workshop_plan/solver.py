"""Solves a workshop as one linear program, or cell by cell."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.faults import pointer
from app.kinds.request import Options
from app.kinds.result import Note, note
from app.kinds.values import figure
from app.kinds.workshop_plan.problem import WorkshopPlanProblem
from workers.engine.arrays import within
from workers.engine.highs import Highs
from workers.engine.linear import Linear, Sum
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.workshop_plan.first_order import approach
from workers.solvers.workshop_plan.model import ShopModel
from workers.solvers.workshop_plan.proof import bound_at
from workers.solvers.workshop_plan.shop import Flows, Shop

SIMPLEX_COLUMNS, BARRIER_COLUMNS, MOST_ROUNDS = 2000, 20_000, 50


def _offer(step: Step, flows: Flows) -> None:
    if found := flows.candidate():
        step.offer(found)


class Solver:
    def __init__(self, problem: WorkshopPlanProblem, options: Options, starts: list[Any]) -> None:
        self.shop, self.method, self.warnings = Shop(problem), options.method, list[Note]()

    def resolution(self, measure: str) -> Fraction | None:
        return None

    def _lacking(self, flows: Flows) -> Iterator[Note]:
        shop = self.shop
        for index, (part, at) in enumerate(zip(shop.problem.parts, np.flatnonzero(shop.is_last), strict=True)):
            if not within(part.demand, made := flows.made[at].sum()):
                short = figure(part.demand - made)
                message = f"The blanks and opening stock of {part.id} make {figure(made)}: {short} short of its demand."
                yield note("shortage", message, pointer("problem", "parts", index))

    def improve(self, whole: Step) -> None:
        step, start = whole.only("total_cost"), self.shop.straight_through()
        if causes := list(self._lacking(start)):
            whole.prove_none(*causes)
            return
        # A plan with shadow prices should win a tie, so the simple one comes first only where that takes long.
        if start.made.size > SIMPLEX_COLUMNS:
            _offer(step, start)
        step.prove(Fraction(float((self.shop.holding * self.shop.opening).sum()) * (1 - 1e-12)))
        if self.method == "interaction-prediction":
            self._cell_by_cell(step, start)
        else:
            self._at_once(step, start)
        _offer(step, start)

    def _at_once(self, step: Step, start: Flows) -> None:
        """With whole units, the shadow prices are those of the linear program."""
        model = ShopModel(start, np.ones(len(start.made), bool))
        goal, is_whole = Goal(step, model.model, {"total_cost": model.cost}, {}), self.shop.problem.whole_units
        is_large = self.method == "auto" and model.model.width > BARRIER_COLUMNS
        duals = self._by_gradients(step, model, goal) if is_large else self._by_factors(step, model, goal)
        if is_whole and step.best:
            known = step.best.state if isinstance(step.best.state, Flows) else start
            hint = model.made.ravel(), known.made.ravel()
            goal.minimise(
                lambda found: model.read(found, start, duals, True).candidate(), step.left, proves=True, hint=hint
            )

    def _by_factors(self, step: Step, model: ShopModel, goal: Goal) -> Floats | None:
        by_barrier = self.method == "interior-point" or model.model.width > SIMPLEX_COLUMNS
        highs = goal.solver(relaxed=True, solver="ipm" if by_barrier else "simplex")
        outcome = highs.solve(lambda: step.left <= 0, step.left)
        if outcome.solution is None or outcome.prices is None:
            return None
        flows = model.read(outcome.solution, model.given, duals := outcome.prices / goal.scale, False)
        _offer(step, flows.mended() if self.shop.problem.whole_units or not flows.candidate() else flows)
        goal.prove(outcome.bound)
        return duals

    def _by_gradients(self, step: Step, model: ShopModel, goal: Goal) -> Floats | None:
        duals = None
        over = step.until(step.left * (0.3 if self.shop.problem.whole_units else 1))

        def take(solution: Floats, duals: Floats) -> None:
            _offer(step, model.read(solution, model.given, duals, False).mended())
            goal.prove(goal.scale * bound_at(self.shop, -duals[model.loads], duals[model.totals]))

        with ThreadPoolExecutor(1) as beside:
            taken = beside.submit(lambda: None)
            for solution, duals in approach(model.model, model.cost, over):
                taken.result()
                taken = beside.submit(take, solution.copy(), duals)
                if step.threads == 1:
                    taken.result()
            taken.result()
        return duals

    def _cell_by_cell(self, step: Step, predicted: Flows) -> None:
        """Each cell plans for the inflow that the last round predicts, until the prediction comes true."""
        cells = np.array([one.cell for *_, one in self.shop.steps], str)
        for _ in range(MOST_ROUNDS):
            flows = predicted
            for cell in np.unique(cells):
                model = ShopModel(predicted, cells == cell)
                options = {} if self.shop.problem.whole_units else {"solver": "ipm"}
                outcome = Highs(model.model, model.cost, options=options).solve(lambda: step.over, step.left / 4)
                if outcome.solution is None:
                    return
                flows = model.read(outcome.solution, flows, outcome.prices, self.shop.problem.whole_units)
            _offer(step, flows)
            if np.allclose(flows.made, predicted.made, 0, 1e-7):
                return
            predicted = flows


def warm() -> None:
    model = Linear()
    model.put(model.rows(1, 1), column := model.columns(1))
    next(approach(model, Sum.of(column), lambda: False))
