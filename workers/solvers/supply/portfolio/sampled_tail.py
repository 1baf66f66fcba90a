"""The tail of the scoring sample, on which a plan with too many scenarios is measured."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from workers.kernels import Floats, Ints
from workers.solvers.supply.portfolio.tail import Points, Tail, tail_weights


class SampledTail:
    """States are numbered as in `Tail`. A source's states are drawn only when they are first needed."""

    def __init__(self, tail: Tail) -> None:
        self._problem = tail.problem
        self._firsts = tail.firsts
        self._losses = tail.firsts[1:] - 1

    @cached_property
    def _chances(self) -> Floats:
        return np.asarray(np.multiply(self._problem.sample.chances, 1 - self._problem.global_disruption_probability))

    def _states(self, source: int) -> NDArray[np.uint8]:
        return np.frombuffer(self._problem.sample.states(source), np.uint8)

    def _totals(self, costs: Floats) -> Floats:
        totals = np.zeros(len(self._chances))
        for source, own in enumerate(np.split(costs, self._firsts[1:-1])):
            if own.any():
                totals += own.take(self._states(source))
        return totals

    def _dearest(self, totals: Floats) -> Ints:
        """Scenarios enough to fill the tail, so that the others need no sorting."""
        draws = self._problem.sample.draws
        left_out = int(draws - (1 - self._problem.confidence) / max(self._chances[0], 1e-300)) - 1
        if left_out <= 0:
            return np.arange(len(totals))
        return np.argpartition(totals, left_out)[left_out:]

    def _tail(self, costs: Floats) -> tuple[Ints, Points]:
        """Some scenarios, and their costs and chances within the tail. The last point is the global disruption."""
        totals = self._totals(costs)
        scenarios = self._dearest(totals)
        points = Points(
            np.append(totals[scenarios], costs[self._losses].sum()),
            np.append(self._chances[scenarios], self._problem.global_disruption_probability),
        )
        return scenarios, Points(points.costs, points.chances * tail_weights(points, self._problem.confidence))

    def cvar(self, costs: Floats) -> float:
        _, tail = self._tail(costs)
        return float((tail.costs * tail.chances).sum())

    def weigh(self, costs: Floats) -> Floats:
        """Each state's chance within the tail. Their product with any costs is at most the sample's CVaR of those."""
        scenarios, tail = self._tail(costs)
        by_source = (
            np.bincount(self._states(source)[scenarios], tail.chances[:-1], count)
            for source, count in enumerate(np.diff(self._firsts))
        )
        chances = np.concatenate(list(by_source), dtype=float)
        chances[self._losses] += tail.chances[-1]
        return chances
