"""Bounds from a relaxed bottleneck: some machines count as one, and work on it may be split at will.

Machines may count with any weights. An order's work is then the least weighted time that it can take, so an order that
only a heavily weighted machine can make counts for more than one that has a choice.
"""

import heapq
from bisect import bisect_left
from dataclasses import dataclass

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NEVER, NONE

ROUNDING = 1e-9
"""A share that covers all rounding of floats. It is always given in favour of the plans."""
MOST_INTERVALS = 500
MOST_CELLS = 500_000
"""Of orders times intervals, and of orders times machines times rounds."""
WEIGHING_ROUNDS = 40


@dataclass(frozen=True)
class Bottleneck:
    work: Floats
    """By order."""
    tails: Ints
    """By order, the least time from the end of its work here to its own end."""
    moments: Floats
    speeds: Floats
    """From each of the moments on, the work that can be done in one step. Before the first it is 0."""

    def capacity(self, until: Ints) -> Floats:
        done = np.append(0, np.cumsum(self.speeds[:-1] * np.diff(self.moments)))
        until = np.maximum(until, self.moments[0])
        piece = np.searchsorted(self.moments, until, side="right") - 1
        return np.asarray((done[piece] + self.speeds[piece] * (until - self.moments[piece])) * (1 + ROUNDING))

    @property
    def horizon(self) -> int:
        """By then all work can be done."""
        return int(self.moments[-1] + self.work.sum() / self.speeds[-1]) + 2

    def max_tardiness(self, due: Ints) -> int:
        """The least delay of all due dates with which the work that is due always fits."""
        counted = np.flatnonzero((due != NEVER) & (self.work > 0))
        counted = counted[np.argsort((due - self.tails)[counted])]
        due_here = (due - self.tails)[counted]
        needed = np.cumsum(self.work[counted])

        def fits(delay: int) -> bool:
            return bool((needed <= self.capacity(due_here + delay)).all())

        return bisect_left(range(self.horizon - int(due_here.min(initial=0))), True, key=fits)

    def tardy_orders(self, due: Ints) -> int:
        """Moore and Hodgson's rule: in order of due dates, drop the largest order whenever one would be late."""
        by_due = np.argsort(due - self.tails)
        by_due = by_due[due[by_due] != NEVER]
        capacities = self.capacity((due - self.tails)[by_due])
        on_time: list[float] = []
        needed = 0.0
        noise = ROUNDING * float(self.work.sum())
        for work, capacity in zip(self.work[by_due].tolist(), capacities.tolist(), strict=True):
            heapq.heappush(on_time, -work)
            needed += work
            if needed > capacity + noise:
                needed += heapq.heappop(on_time)
        return len(by_due) - len(on_time)

    def total_tardiness(self, due: Ints, weights: Ints) -> int:
        """Adds up, over time, the least weight of the orders that are due but cannot all be finished yet.

        That least weight is a fractional knapsack: orders with the least weight for their work are left unfinished.
        """
        counted = np.flatnonzero((due != NEVER) & (self.work > 0))
        if not len(counted):
            return 0
        counted = counted[np.argsort(weights[counted] / self.work[counted])]
        due_here = (due - self.tails)[counted]
        work = self.work[counted]
        first = int(due_here.min())
        last = bisect_left(range(self.horizon), True, key=lambda moment: work.sum() <= self.capacity(np.array(moment)))
        intervals = min(MOST_INTERVALS, 1 + MOST_CELLS // len(counted))
        edges = np.unique(np.linspace(first, max(first, last), intervals + 1).astype(np.int64))
        is_due = due_here <= edges[:-1, None]
        due_work = np.cumsum(is_due * work, axis=1)
        surplus = due_work[:, -1] * (1 - ROUNDING) - self.capacity(edges[1:] - 1)
        unfinished = is_due * np.clip((surplus[:, None] - due_work + work) / work, 0, 1)
        least_weights = np.ceil(unfinished @ weights[counted] * (1 - ROUNDING) - ROUNDING)
        return int(float(least_weights @ np.diff(edges)) * (1 - ROUNDING) + 0.5)


def _balancing_weights(times: Floats) -> Floats:
    """Weights under which the work is as large as can be, from the times by order and machine."""
    weights = np.full(times.shape[1], 1 / times.shape[1])
    best = weights
    most_work = 0.0
    for turn in range(min(WEIGHING_ROUNDS, MOST_CELLS // times.size)):
        loads = np.bincount((times * weights).argmin(axis=1), (times * weights).min(axis=1), len(weights)) / weights
        if not loads.any():
            break
        if loads @ weights > most_work:
            most_work = float(loads @ weights)
            best = weights
        weights = weights * np.exp(np.minimum(loads / loads.mean() - 1, 2) / (2 + turn / 2))
        weights /= weights.sum()
    return best


def _speeds(shop: Shop, stage: int, weights: Floats, opening: int) -> tuple[Floats, Floats]:
    """The moments from the opening on at which a downtime starts or ends, and the speed from each."""
    windows = [np.array(shop.windows(machine)).reshape(-1, 2) for machine in shop.machines(stage)]
    moments = np.unique(np.maximum(opening, np.concatenate([[opening], *(own.ravel() for own in windows)])))
    speeds = np.zeros(len(moments))
    for weight, own in zip(weights, windows, strict=True):
        started = np.searchsorted(own[:, 0], moments, side="right")
        ended = np.searchsorted(own[:, 1], moments, side="right")
        speeds += weight * (started == ended)
    return moments.astype(float), speeds


def _own_setups(shop: Shop, stage: int) -> Ints:
    """By order, the least setup before its product; 0 if another order of that product may have paid for it."""
    line = shop.line
    products = line.order[:, k.PRODUCT]
    sorts = line.product[:, k.SORT]
    setups = line.setup[line.stage[stage, k.SETUPS]].copy()
    lone_sorts = np.flatnonzero(np.bincount(sorts) == 1)
    setups[lone_sorts, lone_sorts] = NEVER
    return np.where(np.bincount(products)[products] == 1, setups.min(axis=0)[sorts[products]], 0)


def bottlenecks_at(shop: Shop, stage: int, arrivals: Ints, tails: Ints) -> list[Bottleneck]:
    """Takes, by order, the earliest arrival at the stage and the least time after it.

    A setup may run before its unit arrives and during a downtime, so a bottleneck counts either setups or those.
    """
    line = shop.line
    times = line.time[:, shop.machines(stage)][line.order[:, k.PRODUCT]]
    is_able = times != NONE
    visits = is_able.any(axis=1)
    if not visits.any():
        return []
    totals = np.where(is_able, times * line.order[:, k.QUANTITY, None].astype(float), np.inf)
    weightings = [np.ones(times.shape[1])]
    if (times != times[:, :1]).any():
        weightings.append(_balancing_weights(totals[visits]))
    found = []
    for weights in weightings:
        work = np.where(visits, (totals * weights).min(axis=1), 0)
        found.append(Bottleneck(work, tails, *_speeds(shop, stage, weights, int(arrivals[visits].min()))))
        if line.stage[stage, k.SETUPS] != NONE:
            lightest = np.where(is_able, weights, weights.max()).min(axis=1)
            with_setups = work + visits * lightest * _own_setups(shop, stage)
            found.append(Bottleneck(with_setups, tails, np.zeros(1), np.array([weights.sum()])))
    return found
