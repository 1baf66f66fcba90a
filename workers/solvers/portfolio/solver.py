"""Chooses, for one step on a portfolio, which relaxations and MIPs run, and for how long."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.portfolio.problem import PortfolioProblem
from app.kinds.request import Options
from app.kinds.result import Kpis, Note, note
from app.kinds.values import about
from workers.engine.aim import Aim, Row, Values
from workers.engine.step import Step
from workers.solvers.portfolio.kernels import fit
from workers.solvers.portfolio.market import Market
from workers.solvers.portfolio.search import UNITS, Picked, Search

SMALL_MODEL = 150


class Solver:
    def __init__(self, problem: PortfolioProblem, options: Options, starts: list[Any]) -> None:
        self.market, self.warnings, self.streams = Market(problem), list[Note](), 0
        self.obstacles, self.cuts = list(self.market.obstacles()), [self.market.tail.chances]
        self.neutral: tuple[Values, bool] | None = None
        market = self.market
        keys = (
            (market.orders[order].id, problem.sources[at].name, problem.sources[at].period)
            for order, at in zip(market.order, market.source, strict=True)
        )
        number = {key: choice for choice, key in enumerate(keys)} if starts else {}
        self.starts = [np.zeros(len(market.order)) for _ in starts]
        for shares, plan in zip(self.starts, starts, strict=True):
            for row in plan["allocations"]:
                if (choice := number.get((row["order"], row["supplier"], row.get("period")))) is not None:
                    shares[choice] += row["quantity"] / market.quantity[choice]

    def resolution(self, measure: str) -> Fraction | None:
        return UNITS.get(measure)

    def explain(self, kpis: Kpis) -> Iterator[Note]:
        if self.neutral:
            values, is_proven = self.neutral
            premium = kpis["expected_cost"] - float(values["expected_cost"])
            relief = float(values["cvar"]) - kpis["cvar"]
            if premium > 1e-6 and relief > 1e-6:
                message = (
                    f"For its safety this plan pays {about(premium)} a part more on average than the "
                    f"cheapest {'possible' if is_proven else 'found'}, whose cvar is {about(relief)} higher."
                )
                yield note("price_of_safety", message, "/problem/objectives")

    def improve(self, step: Step) -> None:
        if self.obstacles:
            step.prove_none(*self.obstacles)
            return
        for shares in self.starts if self.market.orders else [np.zeros(0)]:
            if found := self.market.candidate(shares):
                step.offer(found)
        if not self.market.orders:
            step.prove_none()
            return
        if "cvar" in step.aim.measures and step.aim.aimed_at and self.neutral is None:
            caps = tuple(cap for cap in step.run.limits if "cvar" not in cap.weights)
            cheapest = step.aside(Aim((Row({"expected_cost": Fraction(1)}),), caps), min(0.1 * step.left, 3), True)
            self._solve(cheapest)
            self.neutral = (cheapest.best.values, cheapest.proven) if cheapest.best else None
        self._solve(step)

    def _solve(self, step: Step) -> None:
        market = self.market
        self.streams += step.threads
        picked: list[Picked] = []
        first, *others = (
            Search(market, step, self.cuts, picked, self.streams + thread) for thread in range(step.threads)
        )
        portfolio, relaxed = first.converge(step.until(0.4 * step.left), 1e-3)
        if len(market.order) <= SMALL_MODEL:
            first.solve(step.left, whole=first.is_whole)
            return
        if relaxed is not None and not step.best and market.problem.rate_limits:
            first.spread(portfolio, relaxed, min(0.05 * step.left, 2))
        if relaxed is not None and first.is_whole:
            first.dive(min(0.3 * step.left, 2), noise=0)
        if relaxed is not None and (first.is_whole or not step.best):
            first.round_off(portfolio, relaxed, 0.1 * step.left)
        step.lead(lambda: self._lead(first, alone=not others), [one.wander for one in others])

    def _lead(self, search: Search, alone: bool) -> None:
        """With orders split freely, the MIP picks the deals and proves a bound; whole orders are fitted to those."""
        step = search.step
        finished = search.solve(step.left * (0.4 if search.is_whole or alone else 1), whole=False)
        search.fit_picked(min(0.1 * step.left, 3))
        if alone and not (finished and not search.is_whole):
            search.wander(step.until(0.5 * step.left))
        if search.is_whole or not finished:
            search.solve(step.left, whole=search.is_whole)


def warm() -> None:
    table, row, none = np.zeros((1, 1)), np.zeros(1), np.zeros(1, np.int64)
    fit.anneal(
        fit.Deals(table, table, row, row, row, table), fit.Walk(none, none, row, row, row, np.zeros(4), none), 0, 1.0
    )
