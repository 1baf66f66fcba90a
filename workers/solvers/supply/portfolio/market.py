"""A portfolio problem as arrays. A choice is an order at a source; an allocation gives each choice its share."""

from fractions import Fraction
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.kinds.supply.portfolio.problem import MOST_SCENARIOS, PortfolioProblem
from workers.engine.candidate import Candidate
from workers.engine.grid import exact
from workers.kernels import Floats, Ints
from workers.solvers.supply.portfolio.sampled_tail import SampledTail
from workers.solvers.supply.portfolio.tail import Tail

MERGED_POINTS, LARGEST_COST = 2048, 4096
Flags = NDArray[np.bool_]


class Market:
    def __init__(self, problem: PortfolioProblem) -> None:
        self.problem, sources, self.tail = problem, problem.sources, Tail(problem)
        self.sampled_tail = SampledTail(self.tail)
        self.orders = [order for order in problem.orders if order.quantity]
        self.parts, own = problem.parts or 1, dict[str, list[int]]()
        for at, source in enumerate(sources):
            own.setdefault(source.name, []).append(at)
        quotes = [
            (index, at, price)
            for index, order in enumerate(self.orders)
            for name in order.prices
            for at in own[name]
            if (price := problem.price(order, sources[at])) is not None
        ]
        order, source_of, price = np.array(quotes, float).reshape(-1, 3).T
        self.order, self.source = order.astype(np.int64), source_of.astype(np.int64)
        self.wanted = np.array([one.quantity for one in self.orders], float)
        self.quantity = self.wanted[self.order]
        self.value = self.quantity * price
        self.capacity = np.array([np.inf if one.capacity is None else one.capacity for one in sources], float)
        self.order_cost, self.surcharge = (
            np.array([getattr(one, name) for one in sources], float) for name in ("order_cost", "surcharge")
        )
        self.supplier = np.array([one.supplier for one in sources], np.int64)
        self.volume = np.where(
            np.array([one.by_value for one in sources], bool)[self.source], self.value, self.quantity
        )
        tiers = [(at, *tier) for at, one in enumerate(sources) for tier in ({0: 0} | dict(one.tiers)).items()]
        tier_source, self.threshold, self.discount = np.array(tiers, float).reshape(-1, 3).T
        self.tier_source = tier_source.astype(np.int64)
        self._read_states()
        dearest = max(self.value.max(initial=0), self.entry_extra.max(initial=0)) / self.parts
        self.money = float(2 ** max(0, np.ceil(np.log2(max(dearest, 1) / LARGEST_COST))))
        """The unit in which models count a state's cost, since HiGHS's tolerances are absolute."""

    def _read_states(self) -> None:
        """For each choice and state of its source: what it costs besides its price, and whether the price is paid."""
        problem, firsts = self.problem, self.tail.firsts
        self.entry, turn = np.nonzero(np.arange(np.diff(firsts).max(initial=0)) < np.diff(firsts)[self.source, None])
        self.entry_state = firsts[self.source[self.entry]] + turn
        arrivals = np.array([period for one in problem.sources for period, _ in (*one.arrivals, (-1, 0))], np.int64)
        self.is_paid = arrivals >= 0
        terms = [problem.lateness(one) for one in self.orders]
        latest = np.array([one.latest for one in terms], np.int64)
        delay_cost = np.array([one.cost for one in terms], float)
        shortage_cost = np.array([one.shortage_cost or 0 for one in self.orders], float)
        order = self.order[self.entry]
        late_cost = delay_cost[order] * np.maximum(arrivals[self.entry_state] - latest[order], 0)
        per_part = np.where(self.is_paid[self.entry_state], late_cost, shortage_cost[order])
        self.entry_extra = per_part * self.quantity[self.entry]
        self.state_source = np.repeat(np.arange(len(problem.sources)), np.diff(firsts))

    def lenient(self, most: Floats) -> Floats:
        """At most half of what the checker allows, and too little to show in a cost per part."""
        return most * (1 + 5e-10) + 5e-7 * min(1, self.parts)

    def by_source(self, amounts: Floats) -> Floats:
        return np.bincount(self.source, amounts, len(self.capacity)).astype(float)

    def tiers(self, shares: Floats) -> Ints:
        """The tier that each source reaches."""
        reached = np.flatnonzero(
            self.by_source(shares * self.volume)[self.tier_source] >= self.threshold * (1 - 1e-9) - 1e-6
        )
        best = np.zeros(len(self.capacity), np.int64)
        best[self.tier_source[reached]] = reached
        return best

    def state_costs(self, shares: Floats) -> Floats:
        paid = self.by_source(shares * self.value) * (1 + self.surcharge - self.discount[self.tiers(shares)])
        extra = np.bincount(self.entry_state, self.entry_extra * shares[self.entry], len(self.is_paid))
        return np.asarray((paid[self.state_source] * self.is_paid + extra) / self.parts)

    def is_listable(self, costs: Floats) -> bool:
        return self.problem.scenario_count(set(self.state_source[costs > 0].tolist())) <= MOST_SCENARIOS

    @cached_property
    def may_be_sampled(self) -> bool:
        """Whether some plan may have too many scenarios to list."""
        return self.problem.scenario_count(set(self.source.tolist())) > MOST_SCENARIOS

    @cached_property
    def scenario_bits(self) -> Floats:
        """By source, the logarithm to base 2 of the most by which using it multiplies a plan's scenarios."""
        ways = np.ones(len(self.capacity))
        for fate in self.problem.fates:
            for at in fate.sources:
                arrivals = len(self.problem.sources[at].arrivals)
                ways[at] = sum(1 if at in lost else arrivals for _, lost in fate.cases)
        return np.log2(ways)

    def tail_chances(self, costs: Floats) -> Floats:
        """Each state's chance within the true tail."""
        return self.tail.weigh(costs, MOST_SCENARIOS if self.is_listable(costs) else MERGED_POINTS)

    def _cvar(self, costs: Floats, used: list[int]) -> float:
        """As the checker scores it, without the ordering costs."""
        if self.problem.scenario_count(set(used)) <= MOST_SCENARIOS:
            return float((self.tail_chances(costs) * costs).sum())
        return max(self.sampled_tail.cvar(costs), float((self.tail.chances * costs).sum()))

    def deals_of(self, shares: Floats) -> Flags:
        """The deals that an allocation takes."""
        is_taken = np.zeros(len(self.threshold), bool)
        is_taken[self.tiers(shares)[np.unique(self.source[shares > 0])]] = True
        return is_taken

    def bad_patterns(self, shares: Floats) -> Any:
        ordered = self.by_source(shares * self.quantity) / self.parts
        bad = np.zeros(len(self.problem.pattern_weights), bool)
        for limit in self.problem.rate_limits if len(ordered) else ():
            bad |= (np.array(limit.rates) * ordered[:, None]).sum(0) > limit.most + 5e-9
        return bad

    def _keeps_rules(self, shares: Floats) -> bool:
        (count, weight), bad = self.problem.bad_patterns_allowed, self.bad_patterns(shares)
        return bool(
            np.allclose(np.bincount(self.order, shares, len(self.orders)), 1, 0, 1e-10)
            and (self.problem.split_orders or np.isin(shares, (0, 1)).all())
            and (self.by_source(shares * self.quantity) <= self.lenient(self.capacity)).all()
            and bad.sum() <= count
            and np.array(self.problem.pattern_weights)[bad].sum() <= weight + 1e-9
        )

    def draft(self, shares: Floats) -> dict[str, Any]:
        rows = []
        for choice in np.flatnonzero(shares):
            order, source = self.orders[self.order[choice]], self.problem.sources[self.source[choice]]
            when = {} if source.period is None else {"period": source.period}
            quantity = order.quantity if shares[choice] == 1 else float(f"{shares[choice] * order.quantity:.13g}")
            rows.append({"order": order.id, "supplier": source.name, **when, "quantity": quantity})
        return {"allocations": rows}

    def candidate(self, shares: Floats) -> Candidate | None:
        shares = (
            np.where(shares > 1e-9, shares, 0)
            if self.problem.split_orders
            else np.where(abs(shares - 0.5) > 0.4999, np.rint(shares), shares)
        )
        shares = shares / np.maximum(np.bincount(self.order, shares, len(self.orders)), 0.5)[self.order]
        if not self._keeps_rules(shares):
            return None
        used, costs = np.unique(self.source[shares > 0]).tolist(), self.state_costs(shares)
        fixed = self.order_cost[used].sum() / self.parts
        values = {
            "expected_cost": fixed + (self.tail.chances * costs).sum(),
            "suppliers_used": len(set(self.supplier[used])),
        }
        if "cvar" in {*self.problem.objectives, *self.problem.limits}:
            values["cvar"] = fixed + self._cvar(costs, used)
        found: dict[str, Fraction] = {name: exact(round(float(value), 9)) for name, value in values.items()}
        return Candidate(found, partial(self.draft, shares), shares)
