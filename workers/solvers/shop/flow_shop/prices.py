"""Raises the bound on the makespan by pricing machine time (a Lagrangean relaxation of the time-indexed model).

If the units' cheapest ways cost more than all machine time up to a makespan is worth, that makespan is impossible.
Unlike a bound from one stage's load, this sees that a line cannot fill and drain all its stages at full speed.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction

import numpy as np

from workers.kernels import Floats
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.prices import cheapest_ways

MOMENTS, MOST_CELLS = 1500, 10**6


def is_worth_pricing(shop: Shop) -> bool:
    """Where each machine has much to do, filling and draining count for little, and a moment is too coarse."""
    stage = shop.line.stage
    is_short = shop.units <= 25 * stage[:, k.COUNT].min()
    return bool(shop.is_exact and is_short and len(shop.orders) * len(stage) * MOMENTS <= MOST_CELLS)


class Prices:
    """Times are rounded down to whole moments, which keeps every schedule feasible."""

    def __init__(self, shop: Shop, bound: Fraction) -> None:
        order, least = shop.line.order, int(bound / shop.grid.step)
        coarseness = 1 + least // MOMENTS
        self.moment = coarseness * shop.grid.step
        head, time, _ = (part[order[:, k.PRODUCT]] for part in paths(shop))
        travel = np.diff(head + time, prepend=-order[:, k.RELEASE, None]) - time
        self.time = time // coarseness
        self.head = np.cumsum(travel // coarseness + self.time, axis=1) - self.time
        self.units, self.machines = order[:, k.QUANTITY].copy(), shop.line.stage[:, k.COUNT]
        self.prices: Floats = np.ones((len(self.machines), least // coarseness))
        """By stage and moment, up to the makespan on trial."""
        self.overuse: Floats = np.zeros_like(self.prices)

    def _refutes(self, pace: float) -> bool:
        """If not, the prices move towards the moments that are overused."""
        stages, makespan = self.prices.shape
        slack = makespan - self.head[:, -1] - self.time[:, -1]
        if slack.min() < 0:
            return True
        paid_until, changes = np.zeros((2, stages, makespan + 1))
        np.cumsum(self.prices, axis=1, out=paid_until[:, 1:])
        cost = np.empty((stages + 1, makespan + 1))
        paid = cheapest_ways(self.head, self.time, slack, self.units, paid_until, cost, changes)
        if paid > (1 + 1e-8) * float(paid_until[:, -1] @ self.machines):
            return True
        self.overuse = (self.overuse + changes.cumsum(axis=1)[:, :-1] / self.machines[:, None] - 1) / 2
        self.prices *= np.exp(pace * np.minimum(self.overuse, 2))
        self.prices = np.maximum(self.prices / self.prices.mean(), 1e-4)
        return False

    def bounds(self, over: Callable[[], bool]) -> Iterator[Fraction]:
        turn = 0
        while self.prices.size and not over():
            if self._refutes(0.3 / (1 + turn / 10) ** 0.5):
                middle = self.prices.shape[1] // 2
                self.prices, self.overuse = (
                    np.insert(one, middle, one[:, middle], axis=1) for one in (self.prices, self.overuse)
                )
                yield self.prices.shape[1] * self.moment
            else:
                turn += 1
