"""Bounds on tardiness from bottlenecks that cannot do all the work that is due.

Take a span of time, and the orders that are due by its start and could each have ended by then alone. If their work on
a resource is more than it can do by the span's end, some of them are late throughout the span. The least weight of
those is a knapsack problem, here with parts of orders allowed. Each resource then uses up a part of the orders'
weights, and the next one counts only the rest, so that the resources' bounds add up.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.loads import Load

SPANS = 120
MOST_BOTTLENECKS = 40
"""In one span."""
FLOAT_NOISE = 1e-9
"""The share that is taken off sums of floats, so that they stay bounds."""


@dataclass(frozen=True)
class Demand:
    """The orders that need one resource, by the first span in which they count."""

    orders: Ints
    work: Floats
    first_spans: Ints
    excess: Floats
    """By span, the work that counts and that the resource cannot do."""


def _give_up(weights: Floats, orders: Ints, work: Floats, excess: float) -> float:
    """The least weight of orders with this much work. What it has used of their weights is taken off them."""
    prices = weights[orders] / work
    cheapest_first = np.argsort(prices, kind="stable")
    last = min(int(np.searchsorted(np.cumsum(work[cheapest_first]), excess)), len(orders) - 1)
    price = prices[cheapest_first[last]]
    used = np.minimum(weights[orders], price * work)
    weights[orders] -= used
    return max(0.0, float(price * excess - (price * work - used).sum()))


class Overload:
    """Both bounds come on top of those from each order alone."""

    def __init__(self, alone: Alone, loads: list[Load], horizon: int) -> None:
        self.alone, self.shop = alone, alone.instance.shop
        counts_from = np.maximum(self.shop.order["due"], alone.order_ends)
        # Spans begin where orders begin to count, as far as there are spans to spare.
        moments = np.unique(counts_from[counts_from < horizon])
        moments = moments[:: 1 + len(moments) // SPANS]
        self._edges = np.union1d(moments, np.linspace(0, horizon, SPANS).astype(np.int64))
        self._first_spans = np.searchsorted(self._edges, counts_from)
        demands = map(self._demand, loads)
        self._demands = [demand for demand in demands if demand.excess.max() > 0]

    def _demand(self, load: Load) -> Demand:
        orders, places = np.unique(self.shop.operation["order"][load.operations], return_inverse=True)
        work = np.bincount(places, load.work).astype(np.float64)
        first_spans = self._first_spans[orders]
        spans = len(self._edges) - 1
        due_work = np.cumsum(np.bincount(first_spans, work, minlength=spans))[:spans]
        first_start = self.alone.earliest["start"][load.operations].min(keepdims=True).astype(np.float64)
        last_ends = self._edges[1:] - self.alone.tails[load.operations].min()
        most_work = np.maximum(load.capacity.done_by(last_ends) - load.capacity.done_by(first_start), 0)
        return Demand(orders, work, first_spans, due_work * (1 - FLOAT_NOISE) - most_work * (1 + FLOAT_NOISE))

    def _late_weights(self, weights: Floats) -> Floats:
        """By span, the least weight of the orders that count in it and are late throughout it."""
        late = np.zeros(len(self._edges) - 1)
        excess = np.array([demand.excess for demand in self._demands]).reshape(-1, len(late))
        for span in np.flatnonzero((excess > 0).any(axis=0)):
            unused = weights.copy()
            for index in np.argsort(-excess[:, span], kind="stable")[:MOST_BOTTLENECKS]:
                demand = self._demands[index]
                if demand.excess[span] > 0:
                    counts = demand.first_spans <= span
                    late[span] += _give_up(unused, demand.orders[counts], demand.work[counts], demand.excess[span])
        return late * (1 - FLOAT_NOISE)

    @cached_property
    def added_tardiness(self) -> int:
        return math.floor(self._late_weights(self.shop.order["weight"].copy()) @ np.diff(self._edges))

    @cached_property
    def added_tardy_orders(self) -> int:
        could_be_on_time = self.alone.order_ends <= self.shop.order["due"]
        return math.ceil(float(self._late_weights(could_be_on_time.astype(np.float64)).max()) - FLOAT_NOISE)
