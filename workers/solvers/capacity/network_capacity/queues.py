"""Cycle time at given loads: each work center's queue, and the front of a cost against it by dynamic programming."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from workers.kernels import Floats, Ints

MOST_LABELS = 30_000
MOST_MACHINES = 10**12
UTILIZATION_NOISE = 5e-10
NEGLIGIBLE_WAITING = 5e-10
"""As a share of the process time. It lies within what the checker allows a limit on `cycle_time` to be passed by."""


@dataclass(frozen=True)
class Front:
    """By point: two sums, and the machines of each work center."""

    costs: Floats
    times: Floats
    machines: Ints
    is_exact: bool


def undominated(costs: Floats, times: Floats, passed: Floats) -> Ints:
    turn = np.lexsort((passed, times, costs))
    if (passed == passed[0]).all():
        return turn[times[turn] < np.minimum.accumulate(np.append(np.inf, times[turn]))[:-1]]
    kept, stair, heights = [], list[float](), list[float]()
    for at, time, height in zip(turn.tolist(), times[turn].tolist(), passed[turn].tolist(), strict=True):
        place = end = bisect_right(stair, time)
        if not place or heights[place - 1] > height:
            while end < len(stair) and heights[end] >= height:
                end += 1
            stair[place:end], heights[place:end] = [time], [height]
            kept.append(at)
    return np.array(kept)


class Queues:
    def __init__(self, problem: NetworkCapacityProblem, loads: Floats, units: Floats) -> None:
        """`loads` and `units` are by work center, at the products' own demand."""
        self.centers, self.is_propagated = problem.work_centers, problem.variability == "propagated"
        self.busy = loads / [one.available_time for one in self.centers]
        self.process, self.loaded = loads / np.maximum(units, 1e-300), np.flatnonzero(loads > 0).tolist()
        shares = np.array([one.max_utilization + UTILIZATION_NOISE for one in self.centers])
        self.fewest = np.minimum(
            np.where(loads > 0, np.maximum(np.floor(self.busy * (1 + 1e-12)) + 1, np.ceil(self.busy / shares)), 0),
            MOST_MACHINES,
        ).astype(np.int64)

    def stage(self, at: int, machines: Any, arrivals: Any) -> tuple[Any, Any]:
        """The time there, and the squared variation of arrivals that it passes on. None stands for its own."""
        center, busy = self.centers[at], self.busy[at] / machines
        arrivals = center.arrival_cv**2 if arrivals is None or not self.is_propagated else arrivals
        waiting = (
            (arrivals + center.squared_process_cv)
            / 2
            * busy ** (np.sqrt(2 * (machines + 1)) - 1)
            / (machines * (1 - busy))
        )
        passed = 1 + (1 - busy**2) * (arrivals - 1) + busy**2 * (center.squared_process_cv - 1) / np.sqrt(machines)
        return self.process[at] * (1 + waiting), passed * self.is_propagated

    def cycle_time(self, machines: Ints) -> float:
        if (machines < self.fewest).any():
            return math.inf
        times, passed = [], None
        for at in self.loaded:
            time, passed = self.stage(at, machines[at], passed)
            times.append(time)
        return math.fsum(times)

    def counts(self, at: int, useful: int = 0) -> Ints:
        """The machines worth trying: as many as are `useful` elsewhere, or until waiting is negligible."""
        most, fewest = self.centers[at].max_machines, int(self.fewest[at])
        every = np.arange(fewest, min(math.inf if most is None else most, max(3 * fewest + 60, useful)) + 1).astype(
            np.int64
        )
        if self.is_propagated and most is not None and most <= every.max(initial=most):
            return every
        is_idle = self.stage(at, every, 100 if self.is_propagated else None)[0] < self.process[at] * (
            1 + NEGLIGIBLE_WAITING
        )
        return every[(np.cumsum(is_idle) <= 1) | (every <= useful)]

    @property
    def are_counts_complete(self) -> bool:
        """More machines change what a center passes on long after its own queue is gone."""
        ends = ((self.centers[at].max_machines, self.counts(at).max(initial=0)) for at in self.loaded[:-1])
        return not self.is_propagated or all(most == tried for most, tried in ends)

    def front(
        self, cost: Callable[[int, Ints], Floats], over: Callable[[], bool], among: Sequence[int] | None = None
    ) -> Front:
        costs = np.zeros(1)
        times = np.zeros(1)
        passed = None
        machines = np.zeros((1, len(self.centers)), np.int64)
        is_exact = True
        order = [at for at in self.loaded if among is None or at in among]
        for at in order:
            counts = self.counts(at)
            time, after = np.broadcast_arrays(
                *self.stage(at, counts, None if passed is None else passed[:, None]), times[:, None]
            )[:2]
            costs = (costs[:, None] + cost(at, counts)).ravel()
            times = (times[:, None] + time).ravel()
            after = after.ravel() * (at != order[-1])
            is_hurried = over()
            if is_hurried and (after != after[0]).any():
                is_exact = False
            kept = undominated(costs, times, 0 * after if is_hurried else after)
            if len(kept) > (most := 300 if is_hurried else MOST_LABELS):
                kept = kept[np.unique([*np.linspace(0, len(kept) - 1, most).astype(int), times[kept].argmin()])]
                is_exact = False
            costs, times, passed, machines = costs[kept], times[kept], after[kept], machines[kept // len(counts)]
            machines[:, at] = counts[kept % len(counts)]
        return Front(costs, times, machines, is_exact and self.are_counts_complete)
