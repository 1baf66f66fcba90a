"""The portfolio as a mixed integer program. A deal is a source at one discount tier; cuts stand for CVaR."""

from typing import Any

import numpy as np

from app.kinds.supply.portfolio.problem import MOST_SCENARIOS
from workers.engine.highs import Hint
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.supply.portfolio.market import Market

MOST_LINKS = 8000


class Portfolio:
    def __init__(
        self,
        market: Market,
        names: set[str],
        *,
        whole: bool,
        choices: Any = True,
        deals: Any = True,
        bad: Any = None,
        least_shares: Floats | None = None,
    ) -> None:
        """Only the flagged `choices` and `deals` are open.

        With `bad` patterns given, the deals are all taken too, and each open choice may be given its `least_shares`.
        """
        self.market, self.model, self.is_fixed = market, Linear(), bad is not None
        self.is_whole = whole
        model, is_open = self.model, np.broadcast_to(deals, market.threshold.shape)
        is_usable = np.broadcast_to(choices, market.source.shape) & (
            market.problem.split_orders | (market.quantity <= market.capacity[market.source] + 1e-6)
        )
        count = np.bincount(market.tier_source, minlength=len(market.capacity))
        choice, turn = np.nonzero((np.arange(count.max(initial=0)) < count[market.source, None]) & is_usable[:, None])
        deal = (np.cumsum(count) - count)[market.source[choice]] + turn
        self.choice, self.deal = choice[is_open[deal]], deal[is_open[deal]]
        least = 0 if least_shares is None else least_shares[self.choice]
        self.shares = model.columns(len(self.choice), low=least, high=1, whole=whole)
        self.deals = model.columns(len(is_open), is_open * self.is_fixed, is_open, whole=not self.is_fixed)
        model.put(model.equations(len(market.orders), 1)[market.order[self.choice]], self.shares)
        self._add_deals()
        self.bad = self._add_rates(bad)
        self.states = self._add_states()
        self.ordering = Sum.of(self.deals, market.order_cost[market.tier_source] / market.parts)
        self.measures = {"expected_cost": self.ordering + Sum.of(self.states, market.tail.chances * market.money)}
        if "cvar" in names:
            self.risk = model.columns(1)
            self.measures["cvar"] = self.ordering + Sum.of(self.risk, market.money)
        if "suppliers_used" in names:
            used, rows = model.columns(len(market.problem.suppliers), high=1), model.rows(len(market.capacity), high=0)
            model.put(rows[market.tier_source], self.deals)
            model.put(rows, used[market.supplier], -1)
            self.measures["suppliers_used"] = Sum.of(used)

    def _add_deals(self) -> None:
        """Discounts never fall with volume, so a tier needs no upper end."""
        market, model, quantity = self.market, self.model, self.market.quantity[self.choice]
        model.put(model.rows(len(market.capacity), high=1)[market.tier_source], self.deals)
        most = np.minimum(market.capacity[market.tier_source], np.bincount(self.deal, quantity, len(self.deals)))
        self.ordered = model.columns(len(self.deals))
        rows = model.equations(len(self.deals))
        model.put(rows[self.deal], self.shares, quantity)
        model.put(rows, self.ordered, -1)
        for sign, columns, weights, edge, places in (
            (1, self.ordered, 1, most, slice(None)),
            (-1, self.shares, market.volume[self.choice], market.threshold, self.deal),
        ):
            rows = model.rows(len(self.deals), high=0)
            model.put(rows[places], columns, sign * weights * (edge > 0)[places] if sign < 0 else weights)
            model.put(rows, self.deals, -sign * edge)
        # An order small beside the capacity could otherwise slip in within the tolerance of a deal that is not taken.
        linked = (
            (len(self.choice) <= MOST_LINKS)
            | (quantity < 1e-4 * most[self.deal])
            | np.isinf(market.capacity[market.source[self.choice]])
        )
        rows = model.rows(int(linked.sum()) * (not self.is_fixed), high=0)
        if len(rows):
            model.put(rows, self.shares[linked])
            model.put(rows, self.deals[self.deal[linked]], -1)

    def _add_rates(self, given: Any) -> Ints:
        market, model, problem = self.market, self.model, self.market.problem
        (count, weight), weights = problem.bad_patterns_allowed, np.array(problem.pattern_weights)
        allowed = (count > 0) & (weights <= weight + 1e-9) & bool(problem.rate_limits)
        bad = (
            model.columns(len(weights), high=allowed, whole=True)
            if given is None
            else model.columns(len(weights), given, given)
        )
        model.require(Sum.of(bad), high=count)
        model.require(Sum.of(bad, 1000 * weights), high=1000 * (weight + 5e-10))
        for limit in problem.rate_limits:
            excess = (np.array(limit.rates) - limit.most) * 1000
            rows, left, worst = model.rows(len(weights), high=0), np.ones(len(weights)), np.zeros(len(weights))
            for source in np.argsort(-excess, axis=0):
                share = np.minimum(left, market.capacity[source] / market.parts)
                worst, left = worst + share * excess[source, np.arange(len(weights))], left - share
            model.put(rows, self.ordered[:, None], excess[market.tier_source] / market.parts)
            model.put(rows, bad, -np.maximum(worst, 0))
        return bad

    def _add_states(self) -> Ints:
        """The cost per part of each source in each of its states."""
        market, model = self.market, self.model
        states, rows = model.columns(len(market.is_paid)), model.equations(len(market.is_paid))
        model.put(rows, states, -1)
        source, counts = market.source[self.choice], np.diff(market.tail.firsts)
        column, turn = np.nonzero(np.arange(counts.max(initial=0)) < counts[source, None])
        entry = np.searchsorted(market.entry, self.choice)[column] + turn
        paid = market.value[self.choice] * (1 + market.surcharge[source] - market.discount[self.deal])
        cost = paid[column] * market.is_paid[market.entry_state[entry]] + market.entry_extra[entry]
        self.expected = np.bincount(column, cost * market.tail.chances[market.entry_state[entry]], len(self.choice))
        """By share, the expected cost of all of it."""
        model.put(rows[market.entry_state[entry]], self.shares[column], cost / market.parts / market.money)
        return states

    def require_too_many_scenarios(self) -> None:
        """Shuts out plans that are sure to be scored exactly. A whole order can fill only one deal."""
        market, model = self.market, self.model
        model.require(Sum.of(self.deals, market.scenario_bits[market.tier_source]), low=np.log2(MOST_SCENARIOS + 1))
        if not market.problem.split_orders:
            rows = model.rows(len(self.deals), high=0)
            model.put(rows, self.deals)
            model.put(rows[self.deal], self.shares, -1)

    def cut(self, chances: Floats) -> Sum:
        """At most 0."""
        return Sum.of(self.states, chances) + Sum.of(self.risk, -1)

    def read(self, solution: Floats) -> Floats:
        return np.bincount(self.choice, solution[self.shares], len(self.market.order)).astype(float)

    def hint(self, shares: Floats) -> Hint:
        market = self.market
        taken = market.deals_of(shares).astype(float)
        values = [shares[self.choice] * taken[self.deal], taken, market.bad_patterns(shares)]
        return np.concatenate([self.shares, self.deals, self.bad]), np.concatenate(values)
