"""Outer approximation: a MIP picks deals under the cuts so far, and cutting planes find the best shares for those."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from workers.engine.highs import Outcome
from workers.engine.linear import Sum
from workers.engine.mip import Goal, range_of
from workers.engine.neighbourhoods import Reach
from workers.engine.run import Step, on_caps
from workers.kernels import Floats
from workers.solvers.portfolio.market import Market
from workers.solvers.portfolio.model import Portfolio

UNITS = {"suppliers_used": Fraction(1)}


class Search:
    def __init__(self, market: Market, step: Step, cuts: list[Floats], stream: int) -> None:
        """`cuts` hold for every plan, and are shared."""
        self.market, self.step, self.cuts, self.has_risk = market, step, cuts, "cvar" in step.aim.measures
        self.random, self.is_whole = np.random.default_rng([step.seed, stream]), not market.problem.split_orders
        self.reach = Reach(least=2, most=len(market.capacity), start=4, seconds=1.5)

    def _model(self, **restrictions: Any) -> tuple[Portfolio, Goal]:
        portfolio = Portfolio(self.market, self.step.aim.measures, **restrictions)
        for chances in self.cuts if self.has_risk else ():
            portfolio.model.require(portfolio.cut(chances), high=0)
        return portfolio, Goal(self.step, portfolio.model, portfolio.measures, UNITS)

    def _offer(self, shares: Floats) -> None:
        if found := self.market.candidate(shares):
            self.step.offer(on_caps(self.step.aim, found))

    def _cut_off(self, costs: Floats, risk: float) -> Floats | None:
        chances = self.market.cut(costs) if self.has_risk else None
        return chances if chances is not None and (chances * costs).sum() > risk + 2e-9 + 1e-10 * risk else None

    def converge(
        self, over: Callable[[], bool], accuracy: float = 0, **restrictions: Any
    ) -> tuple[Portfolio, Floats | None]:
        """Cutting planes on a linear relaxation, which without restrictions is a bound. Keeps the cuts that bind.

        Each round also cuts at a point nearer the best so far, which stops the zigzag.
        """
        step, (portfolio, goal) = self.step, self._model(whole=False, **restrictions)
        highs, new = goal.solver(relaxed=True, is_tight=bool(restrictions)), list[Floats]()
        centre, lowest, last, margin = None, math.inf, Outcome(), 0.0
        while (outcome := highs.solve(over, step.left)).finished:
            if not restrictions and not margin:
                goal.prove(outcome.bound)
            if outcome.solution is None:
                break
            last, costs = (
                outcome,
                np.maximum(outcome.solution[portfolio.states], 0) * (outcome.solution[portfolio.states] > 1e-12),
            )
            risk = outcome.solution[portfolio.risk[0]] if self.has_risk else 0
            chances = self._cut_off(costs, risk)
            short = 0 if chances is None else (chances * costs).sum() - risk
            is_close = short <= max(accuracy, 0 if self.market.is_listable(costs) else 1e-4) * risk
            if (reached := outcome.bound + short * self.market.money * goal.scale) < lowest or is_close:
                centre, lowest = costs, reached
                if is_close or len(new) % 8 == 0:
                    self._offer(portfolio.read(outcome.solution))
            if is_close and (more := self._over_cap(portfolio.read(outcome.solution))) > 1e-6:
                margin += more
                highs.require(Sum.of(portfolio.risk), high=risk - 1.2 * more / self.market.money)
                continue
            if chances is None or is_close:
                break
            for cut in (
                [chances]
                if centre is costs or centre is None
                else [chances, self.market.cut(0.8 * centre + 0.2 * costs)]
            ):
                new.append(cut)
                highs.require(portfolio.cut(cut), high=0)
        if last.solution is not None:
            slack = [-portfolio.cut(cut).value(last.solution) for cut in new]
            self.cuts += [new[at] for at in np.argsort(slack)[: len(portfolio.states)]]
        return portfolio, last.solution

    def _over_cap(self, shares: Floats) -> float:
        """A plan that is scored on a sample can pass a cap that its true CVaR keeps."""
        found = self.market.candidate(shares) if self.has_risk else None
        return float(found.values["cvar"]) - range_of(self.step.aim, "cvar", UNITS)[1] if found else 0

    def _take(self, portfolio: Portfolio, solution: Floats) -> bool:
        """Offers a solution of a MIP. Returns whether it needed another cut."""
        self._offer(portfolio.read(solution))
        chances = (
            self._cut_off(solution[portfolio.states].clip(0), solution[portfolio.risk[0]]) if self.has_risk else None
        )
        self.cuts += [] if chances is None else [chances]
        return chances is not None

    def _hint(self, portfolio: Portfolio) -> Any:
        best = self.step.best
        return None if best is None or best.state is None else portfolio.hint(best.state)

    def solve(
        self, seconds: float, *, whole: bool, on_deals: Callable[[Any, Any], None] | None = None, **restrictions: Any
    ) -> bool:
        """MIPs until one needs no further cut; returns whether that was reached. Unrestricted, they prove bounds."""
        step, over, seen = self.step, self.step.until(seconds), set[bytes]()
        end = step.left - seconds
        while not over():
            portfolio, goal = self._model(whole=whole, **restrictions)
            outcome = goal.solver(mip_feasibility_tolerance=1e-6 if whole else 1e-7).solve(
                over,
                step.left - end,
                hint=self._hint(portfolio),
                on_solution=partial(self._take, portfolio),
                on_bound=None if restrictions else goal.prove,
            )
            is_open = outcome.solution is not None and self._take(portfolio, outcome.solution)
            if outcome.solution is not None and not whole:
                deals, bad = (outcome.solution[each] > 0.5 for each in (portfolio.deals, portfolio.bad))
                if not self.is_whole or is_open:
                    self.converge(
                        lambda: step.over, 1e-3 * self.is_whole, **{**restrictions, "deals": deals, "bad": bad}
                    )
                if on_deals:
                    on_deals(deals, bad)
                is_open &= deals.tobytes() + bad.tobytes() not in seen or (
                    not self.is_whole
                    and len(self.cuts) < 5000
                    and self.market.is_listable(outcome.solution[portfolio.states])
                )
                seen.add(deals.tobytes() + bad.tobytes())
            if not restrictions:
                goal.prove(outcome.bound)
            if not is_open:
                return outcome.finished
        return False

    def round_off(self, portfolio: Portfolio, solution: Floats, seconds: float) -> None:
        """A MIP over the choices that a relaxation uses, with every source that it uses open to its split orders."""
        market, shares = self.market, portfolio.read(solution)
        is_split = np.bincount(market.order, shares > 1e-6) > 1
        is_used = market.by_source(shares) > 1e-6
        self.solve(
            seconds, whole=self.is_whole, choices=(shares > 1e-6) | (is_split[market.order] & is_used[market.source])
        )

    def wander(self, over: Callable[[], bool]) -> None:
        """Frees the orders of a few sources, with some unused ones, and solves for them."""
        market, step = self.market, self.step
        while not over() and step.best and step.best.state is not None:
            shares, is_free = step.best.state, np.zeros(len(market.capacity), bool)
            is_used = market.by_source(shares) > 0
            is_free[self.random.permutation(np.flatnonzero(is_used))[: self.reach.size]] = True
            is_free[self.random.permutation(np.flatnonzero(~is_used))[: self.random.integers(3)]] = True
            moves = np.bincount(market.order, shares * is_free[market.source]) > 0
            deals = is_free[market.tier_source]
            deals[market.tiers(shares)[is_used]] = True
            choices = (shares > 0) | (moves[market.order] & is_free[market.source])
            self.reach.learn(
                self.solve(min(self.reach.seconds, step.left), whole=self.is_whole, choices=choices, deals=deals)
            )
