"""Outer approximation: a MIP picks deals under the cuts so far, and cutting planes find the best shares for those."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from workers.engine.candidate import Candidate, on_caps
from workers.engine.highs import Highs, Outcome
from workers.engine.linear import Sum
from workers.engine.mip import Goal, range_of
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Floats, generator
from workers.solvers.supply.portfolio.cuts import Cut, Cuts
from workers.solvers.supply.portfolio.dust import without_dust
from workers.solvers.supply.portfolio.fitting import whole_orders
from workers.solvers.supply.portfolio.market import Market
from workers.solvers.supply.portfolio.model import Portfolio

UNITS = {"suppliers_used": Fraction(1)}
COST_OF_MOVING = 1000
"""When a plan is repaired, moving all its parts weighs this many times the expected cost of the dearest choices."""
Picked = tuple[Any, Any]
"""Flags for the deals that are taken and the patterns that may be bad."""


class Search:
    def __init__(self, market: Market, step: Step, cuts: Cuts, picked: list[Picked], stream: int) -> None:
        """`cuts` and `picked`, which has what split orders picked last, are shared with other searches."""
        self.picked, self.diving_seconds, self.seed = picked, 0.0, generator(step.seed, stream)
        self.market, self.step, self.cuts, self.has_risk = market, step, cuts, "cvar" in step.aim.measures
        self.random, self.is_whole = np.random.default_rng([step.seed, stream]), not market.problem.split_orders
        self.reach = Reach(least=2, most=len(market.capacity), start=4, seconds=0.8)

    def _model(self, **restrictions: Any) -> tuple[Portfolio, Goal]:
        portfolio = Portfolio(self.market, self.step.aim.measures, **restrictions)
        for cut in self.cuts.known if self.has_risk else ():
            portfolio.model.require(portfolio.cut(cut.chances), high=0)
        if self.cuts.is_sampled and not restrictions.keys() - {"whole"}:
            portfolio.require_too_many_scenarios()
        return portfolio, Goal(self.step, portfolio.model, portfolio.measures, UNITS)

    def offer(self, shares: Floats) -> None:
        found = self.market.candidate(shares)
        if found and (clean := without_dust(self.market, self.step, on_caps(self.step.aim, found), self._refit)):
            self.step.offer(clean)

    def _refit(self, shares: Floats, least_shares: Floats) -> Candidate | None:
        trial = self.step.afterwards(self.step.aim, math.inf)
        Search(self.market, trial, self.cuts, [], 0).converge(
            lambda: trial.over,
            choices=shares > 0,
            deals=self.market.deals_of(shares),
            bad=self.market.bad_patterns(shares),
            least_shares=least_shares,
        )
        return trial.best

    def _needs_last_digits(self, costs: Floats) -> bool:
        """Cuts are driven that far only where they can prove an optimum, or find the first plan within a cap."""
        return not self.step.best if self.cuts.is_sampled else self.market.is_listable(costs)

    def _cut_off(self, costs: Floats, risk: float) -> Cut | None:
        cut = self.cuts.at(costs) if self.has_risk else None
        return cut if cut and (cut.chances * costs).sum() > risk + 2e-9 + 1e-10 * risk else None

    def converge(
        self, over: Callable[[], bool], accuracy: float = 0, **restrictions: Any
    ) -> tuple[Portfolio, Floats | None]:
        """Cutting planes on a linear relaxation, which without restrictions is a bound. Keeps the cuts that bind.

        Each round also cuts at a point nearer the best so far, which stops the zigzag.
        """
        step, (portfolio, goal) = self.step, self._model(whole=False, **restrictions)
        highs, new = goal.solver(relaxed=True, is_tight=bool(restrictions)), list[Cut]()
        centre, lowest, last, margin = None, math.inf, Outcome(), 0.0
        while (outcome := highs.solve(over, step.left)).finished:
            if not restrictions and not margin:
                goal.prove(outcome.bound)
            if outcome.solution is None:
                break
            last = outcome
            costs = np.maximum(outcome.solution[portfolio.states], 0) * (outcome.solution[portfolio.states] > 1e-12)
            risk = outcome.solution[portfolio.risk[0]] if self.has_risk else 0
            broken = self._cut_off(costs, risk)
            short = 0 if broken is None else (broken.chances * costs).sum() - risk
            is_close = short <= max(accuracy, 0 if self._needs_last_digits(costs) else 1e-4) * risk
            if (reached := outcome.bound + short * self.market.money * goal.scale) < lowest or is_close:
                centre, lowest = costs, reached
                if is_close or len(new) % 8 == 0:
                    self.offer(portfolio.read(outcome.solution))
            if is_close and (more := self._over_cap(portfolio.read(outcome.solution))) > 1e-6:
                margin += more
                highs.require(Sum.of(portfolio.risk), high=risk - 1.2 * more / self.market.money)
                continue
            if broken is None or is_close:
                break
            cuts = [broken]
            if centre is not None and centre is not costs:
                cuts.append(self.cuts.at(0.8 * centre + 0.2 * costs))
            for cut in cuts:
                new.append(cut)
                highs.require(portfolio.cut(cut.chances), high=0)
        if last.solution is not None:
            slack = [-portfolio.cut(cut.chances).value(last.solution) for cut in new]
            self.cuts.known += [new[at] for at in np.argsort(slack)[: len(portfolio.states)]]
        return portfolio, last.solution

    def _over_cap(self, shares: Floats) -> float:
        """A plan can pass a cap that the cuts keep, if they stand for the score that it does not get."""
        found = self.market.candidate(shares) if self.has_risk else None
        return float(found.values["cvar"]) - range_of(self.step.aim, "cvar", UNITS)[1] if found else 0

    def _take(self, portfolio: Portfolio, solution: Floats) -> bool:
        """Offers a solution of a MIP. Returns whether it needed another cut."""
        self.offer(portfolio.read(solution))
        if self.is_whole and not (portfolio.is_whole or portfolio.is_fixed):
            self.picked[:] = [(solution[portfolio.deals] > 0.5, solution[portfolio.bad] > 0.5)]
        if not self.has_risk:
            return False
        broken = self._cut_off(solution[portfolio.states].clip(0), solution[portfolio.risk[0]])
        if broken:
            self.cuts.known.append(broken)
        return broken is not None

    def _hint(self, portfolio: Portfolio) -> Any:
        best = self.step.best
        return None if best is None or best.state is None else portfolio.hint(best.state)

    def solve(self, seconds: float, *, whole: bool, **restrictions: Any) -> bool:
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
                is_open &= deals.tobytes() + bad.tobytes() not in seen or (
                    not self.is_whole
                    and len(self.cuts.known) < 5000
                    and self._needs_last_digits(outcome.solution[portfolio.states])
                )
                seen.add(deals.tobytes() + bad.tobytes())
            if not restrictions:
                goal.prove(outcome.bound)
            if not is_open:
                return outcome.finished
        return False

    def repair(self, start: Floats, seconds: float) -> None:
        """Offers the plan within the rules and caps that keeps the most parts with the sources that `start` has."""
        market, over = self.market, self.step.until(seconds)
        end = self.step.left - seconds
        while not over():
            portfolio, _ = self._model(whole=self.is_whole)
            moved = (market.quantity * (start == 0))[portfolio.choice] / market.parts
            dearest = (portfolio.expected / market.quantity[portfolio.choice]).max(initial=0) * market.parts
            distance = Sum.of(portfolio.shares, COST_OF_MOVING * moved + portfolio.expected / (dearest or 1))
            solution = Highs(portfolio.model, distance).solve(over, self.step.left - end).solution
            if solution is None or not self._take(portfolio, solution) or self.step.best:
                return

    def round_off(self, portfolio: Portfolio, solution: Floats, seconds: float, **restrictions: Any) -> None:
        """A MIP over the choices that a relaxation uses, with every source that it uses open to its split orders."""
        market, shares = self.market, portfolio.read(solution)
        is_split = np.bincount(market.order, shares > 1e-6) > 1
        is_used = market.by_source(shares) > 1e-6
        choices = (shares > 1e-6) | (is_split[market.order] & is_used[market.source])
        self.solve(seconds, whole=self.is_whole, choices=choices, **restrictions)

    def _fit(self, seconds: float, deals: Any, bad: Any) -> None:
        """Shares the orders out among these deals."""
        portfolio, relaxed = self.converge(self.step.until(seconds), 1e-3, deals=deals, bad=bad)
        if relaxed is None or not self.is_whole:
            return
        seconds = min(seconds, 2e-4 * len(portfolio.shares))
        if (shares := whole_orders(portfolio, relaxed, self.seed, lambda: self.step.over, seconds)) is not None:
            self.offer(shares)
        if self.has_risk or shares is None:
            self.round_off(portfolio, relaxed, seconds, deals=deals, bad=bad)

    def spread(self, portfolio: Portfolio, solution: Floats, seconds: float) -> None:
        """A first plan. Rate limits are easiest to keep with every source open and no discount to reach."""
        most_bad, bad = int(self.market.problem.bad_patterns_allowed[0]), np.zeros(len(portfolio.bad), bool)
        bad[np.argsort(-solution[portfolio.bad])[:most_bad]] = True
        self._fit(seconds, np.diff(self.market.tier_source, prepend=-1) > 0, bad & (solution[portfolio.bad] > 0))

    def dive(self, seconds: float, noise: float) -> None:
        """Takes the bad patterns and deals that the relaxation leans to, one at a time, and undoes what fails."""
        (portfolio, goal), over = self._model(whole=False), self.step.until(seconds)
        highs, columns, last = goal.solver(relaxed=True), np.concatenate([portfolio.deals, portfolio.bad]), None
        while (outcome := highs.solve(over, seconds)).finished:
            if outcome.solution is None:
                if last is None:
                    return
                highs.bound(last, np.zeros(1), np.zeros(1))
                last = None
                continue
            leaning = outcome.solution[columns]
            if not (is_open := (leaning > 1e-6) & (leaning < 1 - 1e-6)).any():
                self._fit(seconds, *(outcome.solution[each] > 0.5 for each in (portfolio.deals, portfolio.bad)))
                return
            leaning += self.random.uniform(0, noise, len(columns)) + 2 * np.isin(columns, portfolio.bad)
            highs.bound(last := columns[[(leaning * is_open).argmax()]], np.ones(1), np.ones(1))

    def fit_picked(self, seconds: float) -> None:
        """Fits whole orders to what split ones picked last."""
        try:
            deals, bad = self.picked.pop()
        except IndexError:
            return
        self._fit(seconds, deals, bad)

    def wander(self, over: Callable[[], bool]) -> None:
        """Frees the orders of a few sources, with some unused ones, and solves for them."""
        market, step = self.market, self.step
        while not over():
            self.fit_picked(min(0.1 * step.left, 3))
            if self.is_whole and self.diving_seconds < 0.4 * step.run.seconds:
                began = step.run.seconds
                self.dive(min(0.3 * step.left, 2), noise=0.5)
                self.diving_seconds += step.run.seconds - began
                continue
            if not step.best or step.best.state is None:
                return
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
