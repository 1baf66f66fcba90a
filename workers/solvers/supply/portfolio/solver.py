"""Chooses, for one step on a portfolio, which relaxations and MIPs run, and for how long."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.supply.portfolio.problem import PortfolioProblem
from app.schema.request import Options
from app.schema.result import Kpis, Note, note
from app.schema.values import about
from workers.engine.aim import Aim, Row, Values
from workers.engine.step import Step
from workers.solvers.supply.portfolio.cuts import Cuts
from workers.solvers.supply.portfolio.kernels import fit
from workers.solvers.supply.portfolio.market import Market
from workers.solvers.supply.portfolio.obstacles import obstacles
from workers.solvers.supply.portfolio.search import UNITS, Picked, Search

SMALL_MODEL = 150
RELAXATION_SHARE, RELAXATION_ACCURACY = 0.4, 1e-3
REPAIR_SHARE, MOST_REPAIR_SECONDS = 0.2, 5
EXACT_SHARE = 0.85
"""Of a step's time, for the search on the true CVaR, where the sampled one needs a bound too."""
FIRST_BOUND_SHARE = 0.05
"""Of the time that is left, for a first bound on the sampled CVaR."""
FOLLOWING_SHARE = 0.3
"""Of the time for a bound on the sampled CVaR, for cutting where the search on the true one did."""


def _prove_least(step: Step, *parts: Step) -> None:
    """Each part's proofs hold for some of the plans, and all plans are covered by one of the parts."""
    bounds = [part.bound for part in parts if not part.infeasible]
    if not bounds:
        step.prove_none()
    elif None not in bounds:
        step.prove(min(bound for bound in bounds if bound is not None))


class Solver:
    def __init__(self, problem: PortfolioProblem, options: Options, starts: list[Any]) -> None:
        self.market, self.warnings, self.streams = Market(problem), list[Note](), 0
        self.obstacles = list(obstacles(self.market))
        self.exact_cuts = Cuts(self.market, is_sampled=False)
        self.sample_cuts = Cuts(self.market, is_sampled=True)
        self.neutral: tuple[Values, bool] | None = None
        self.least_mean = Fraction(0)
        """No plan within the limits has a lower expected cost, and so none has a lower CVaR."""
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
        if not self.market.orders:
            if empty := self.market.candidate(np.zeros(0)):
                step.offer(empty)
            step.prove_none()
            return
        self._begin_from_starts(step)
        if "cvar" in step.aim.measures and step.aim.aimed_at and self.neutral is None:
            caps = tuple(cap for cap in step.run.limits if "cvar" not in cap.weights)
            cheapest = step.aside(Aim((Row({"expected_cost": Fraction(1)}),), caps), min(0.1 * step.left, 3), True)
            self._solve(cheapest, self.exact_cuts)
            self.least_mean = cheapest.bound or Fraction(0)
            self.neutral = (cheapest.best.values, cheapest.proven) if cheapest.best else None
        if "cvar" in step.aim.measures and self.market.may_be_sampled:
            self._solve_for_both_scores(step)
        else:
            self._solve(step, self.exact_cuts)

    def _begin_from_starts(self, step: Step) -> None:
        """A plan that no longer fits is repaired."""
        if not self.starts:
            return
        search = Search(self.market, step, self.exact_cuts, [], 0)
        for shares in self.starts:
            search.offer(shares)
        if not step.run.plans:
            search.repair(self.starts[0], min(REPAIR_SHARE * step.left, MOST_REPAIR_SECONDS))

    def _solve_for_both_scores(self, step: Step) -> None:
        """The true CVaR steers the search, but it bounds only the plans that are scored exactly.

        The others are bounded by a search on the scoring sample. Its plans are fitted to that sample's luck, so they
        are taken only where no other plan keeps the caps.
        """
        step.prove(
            step.aim.value({"expected_cost": self.least_mean, "cvar": self.least_mean, "suppliers_used": Fraction(0)})
        )
        exact = step.part(EXACT_SHARE * step.left, {}, lambda found: found)
        sampled = step.aside(step.aim, math.inf)
        if step.best:
            exact.consider(step.best)

        def bound_early() -> None:
            over = sampled.until(seconds := FIRST_BOUND_SHARE * step.left)
            self._sample_search(sampled, seconds).converge(over, RELAXATION_ACCURACY)
            _prove_least(step, exact, sampled)

        self._solve(exact, self.exact_cuts, if_relaxed_in_time=bound_early)
        was_cut_short = exact.reason == "time_limit"
        _prove_least(step, exact, sampled)
        if not step.best:
            self._solve(sampled, self.sample_cuts)
            if sampled.best:
                step.offer(sampled.best)
        elif sampled.bound is None or exact.bound is None or sampled.bound < exact.bound:
            sampled.consider(step.best)
            self._raise_bound(sampled)
        _prove_least(step, exact, sampled)
        if was_cut_short and not step.over:
            resumed = step.unproving()
            self._solve(resumed, self.exact_cuts)
            _prove_least(step, resumed, sampled)

    def _sample_search(self, step: Step, seconds: float) -> Search:
        self.sample_cuts.follow(self.exact_cuts, step.until(FOLLOWING_SHARE * seconds))
        return Search(self.market, step, self.sample_cuts, [], 0)

    def _raise_bound(self, sampled: Step) -> None:
        search = self._sample_search(sampled, sampled.left)
        search.converge(sampled.until(sampled.left / 2), RELAXATION_ACCURACY)
        if search.solve(sampled.left, whole=False) and search.is_whole:
            search.solve(sampled.left, whole=True)

    def _solve(self, step: Step, cuts: Cuts, if_relaxed_in_time: Callable[[], None] = lambda: None) -> None:
        market = self.market
        self.streams += step.threads
        picked: list[Picked] = []
        first, *others = (Search(market, step, cuts, picked, self.streams + thread) for thread in range(step.threads))
        over = step.until(RELAXATION_SHARE * step.left)
        portfolio, relaxed = first.converge(over, RELAXATION_ACCURACY)
        if not over():
            if_relaxed_in_time()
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
