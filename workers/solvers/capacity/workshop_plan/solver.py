"""Solves a workshop as one linear program, or cell by cell."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.capacity.workshop_plan.problem import WorkshopPlanProblem
from app.schema.faults import pointer
from app.schema.request import Options
from app.schema.result import Kpis, Note, note
from app.schema.values import figure
from workers.engine.arrays import within
from workers.engine.highs import Highs
from workers.engine.linear import Linear, Sum
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.capacity.workshop_plan.annealing import Annealing
from workers.solvers.capacity.workshop_plan.bottlenecks import TimePrices, bottlenecks
from workers.solvers.capacity.workshop_plan.first_order import approach
from workers.solvers.capacity.workshop_plan.model import ShopModel
from workers.solvers.capacity.workshop_plan.proof import bound_at
from workers.solvers.capacity.workshop_plan.shop import Flows, Shop
from workers.solvers.capacity.workshop_plan.starts import started_from
from workers.solvers.capacity.workshop_plan.whole_units import WholeUnits

SIMPLEX_COLUMNS, BARRIER_COLUMNS, MOST_ROUNDS = 2000, 20_000, 50
SETTLED_BOUNDS, SETTLED_SHARE = 3, 1e-5
"""A bound has settled when so many in a row differ by less than this share."""


def _offer(step: Step, flows: Flows) -> None:
    if found := flows.candidate():
        step.offer(found)


class Solver:
    def __init__(self, problem: WorkshopPlanProblem, options: Options, starts: list[Any]) -> None:
        self.shop, self.method, self.warnings = Shop(problem), options.method, list[Note]()
        self.starts = [started_from(self.shop, plan) for plan in starts]
        self.priced: TimePrices | None = None
        self.relaxed: Flows | None = None
        """The linear program's latest plan, mended."""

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
        plans = [flows for flows in (*self.starts, start) if flows.candidate()] or [start]
        cheapest = min(plans, key=Flows.cost)
        # Within a `gap`, it would end the search without shadow prices. So it comes first only if they take long.
        if start.made.size > SIMPLEX_COLUMNS:
            _offer(step, cheapest)
        step.prove(Fraction(float((self.shop.holding * self.shop.opening).sum()) * (1 - 1e-12)))
        if self.method == "interaction-prediction":
            self._cell_by_cell(step, plans[0])
        else:
            self._at_once(step, cheapest)
        _offer(step, cheapest)
        if not whole.best and not whole.over:
            self._to_the_limit(whole, cheapest)

    def explain(self, kpis: Kpis) -> Iterator[Note]:
        if self.priced:
            yield from bottlenecks(self.shop, self.priced, kpis["total_cost"])

    def _at_once(self, step: Step, start: Flows) -> None:
        model = ShopModel(start, np.ones(len(start.made), bool))
        goal = Goal(step, model.model, {"total_cost": model.cost}, {})

        def relax(over: Callable[[], bool]) -> Floats | None:
            if self.method == "auto" and model.model.width > BARRIER_COLUMNS:
                return self._by_gradients(step, model, goal, over)
            return self._by_factors(step, model, goal)

        if self.shop.problem.whole_units and self.method == "auto":
            WholeUnits(step, model).search(relax, lambda: self.relaxed)
            return
        duals = relax(lambda: step.over)
        if self.shop.problem.whole_units and step.best:
            WholeUnits(step, model).by_mip(duals)

    def _to_the_limit(self, whole: Step, start: Flows) -> None:
        """For a limit that lies between the bound and the plan at which a heuristic, a tolerance or a `gap` stopped."""
        step = whole.only("total_cost")
        model = ShopModel(start, np.ones(len(start.made), bool))
        duals = self._by_factors(step, model, Goal(step, model.model, {"total_cost": model.cost}, {}))
        if self.shop.problem.whole_units and not whole.best:
            WholeUnits(whole, model).by_mip(duals)

    def _by_factors(self, step: Step, model: ShopModel, goal: Goal) -> Floats | None:
        by_barrier = self.method == "interior-point" or model.model.width > SIMPLEX_COLUMNS
        highs = goal.solver(relaxed=True, solver="ipm" if by_barrier else "simplex")
        outcome = highs.solve(lambda: step.left <= 0, step.left)
        if outcome.solution is None or outcome.prices is None:
            return None
        flows = model.read(outcome.solution, model.given, duals := outcome.prices / goal.scale, False)
        self.relaxed = flows.mended() if self.shop.problem.whole_units or not flows.candidate() else flows
        _offer(step, self.relaxed)
        self.priced = TimePrices(-duals[model.loads], outcome.bound / goal.scale)
        goal.prove(outcome.bound)
        return duals

    def _by_gradients(self, step: Step, model: ShopModel, goal: Goal, over: Callable[[], bool]) -> Floats | None:
        """Under whole units it also ends once its bound has settled."""
        duals = None
        bounds = [-np.inf]

        def take(solution: Floats, duals: Floats) -> None:
            self.relaxed = model.read(solution, model.given, duals, False).mended()
            _offer(step, self.relaxed)
            prices = (-duals[model.loads]).clip(-self.shop.idle, self.shop.overtime)
            bound = bound_at(self.shop, prices, duals[model.totals])
            self.priced = TimePrices(prices, bound)
            goal.prove(goal.scale * bound)
            bounds.append(bound)

        def has_settled() -> bool:
            last = bounds[-SETTLED_BOUNDS:]
            return self.shop.problem.whole_units and max(last) - min(last) < SETTLED_SHARE * max(last)

        start = model.solution_of(model.given) if model.given in self.starts else None
        with ThreadPoolExecutor(1) as beside:
            taken = beside.submit(lambda: None)
            for solution, duals in approach(model.model, model.cost, lambda: over() or has_settled(), start):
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
            self.priced = None if flows.prices is None else TimePrices(flows.prices)
            if np.allclose(flows.made, predicted.made, 0, 1e-7):
                return
            predicted = flows


def warm() -> None:
    model = Linear()
    model.put(model.rows(1, 1), column := model.columns(1))
    next(approach(model, Sum.of(column), lambda: False))
    document = {
        "horizon": {"periods": 1},
        "cells": [{"id": "C", "work_centers": [{"id": "W", "available_time": 1}]}],
        "parts": [{"id": "P", "route": [{"cell": "C", "operations": [{"work_centers": ["W"], "time": 1}]}]}],
    }
    shop = Shop(WorkshopPlanProblem.model_validate(document))
    annealing = Annealing(shop, 0, 0)
    annealing.start(shop.straight_through())
    annealing.move(0, 1)
