"""Solves a workshop as one linear program, or cell by cell."""

from collections.abc import Iterator
from dataclasses import replace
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
from workers.engine.mip import Goal
from workers.engine.run import Step
from workers.solvers.workshop_plan.model import ShopModel
from workers.solvers.workshop_plan.shop import Flows, Shop

SIMPLEX_COLUMNS, MOST_ROUNDS = 5000, 50


def _offer(step: Step, flows: Flows) -> None:
    """Of equal plans, the one with shadow prices wins."""
    if found := flows.candidate():
        lead = Fraction(flows.prices is not None, 10**9) * (found.values["total_cost"] == step.value)
        step.offer(replace(found, values={"total_cost": found.values["total_cost"] - lead}))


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
        _offer(step, start)
        step.prove(Fraction(float((self.shop.holding * self.shop.opening).sum()) * (1 - 1e-12)))
        if self.method == "interaction-prediction":
            self._cell_by_cell(step, start)
        else:
            self._at_once(step, start)

    def _at_once(self, step: Step, start: Flows) -> None:
        """With whole units, the shadow prices are those of the linear program."""
        model = ShopModel(start, np.ones(len(start.made), bool))
        goal = Goal(step, model.model, {"total_cost": model.cost}, {})
        by_barrier = self.method == "interior-point" or model.model.width > SIMPLEX_COLUMNS
        outcome = goal.solver(relaxed=True, solver="ipm" if by_barrier else "simplex").solve(
            lambda: step.left <= 0, step.left
        )
        if outcome.solution is None or outcome.prices is None:
            return
        duals = outcome.prices / goal.scale
        if not self.shop.problem.whole_units:
            _offer(step, model.read(outcome.solution, start, duals))
        goal.prove(outcome.bound)
        if self.shop.problem.whole_units:
            hint = model.made.ravel(), start.made.ravel()
            goal.minimise(lambda found: model.read(found, start, duals).candidate(), step.left, proves=True, hint=hint)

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
                flows = model.read(outcome.solution, flows, outcome.prices)
            _offer(step, flows)
            if np.allclose(flows.made, predicted.made, 0, 1e-7):
                return
            predicted = flows


def warm() -> None:
    """It has no kernels."""
