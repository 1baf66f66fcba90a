"""The tail of a sum of independent costs, and how likely each source's states are within it.

CVaR is the largest mean cost under any weighting of scenarios that raises none by more than 1 / (1 - confidence), so
each such weighting gives a valid cut. The distribution is folded up source by source. Where it has too many points,
near ones are merged, which changes the weighting a little but leaves it valid. No scenario list or sample is needed.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from app.kinds.supply.portfolio.problem import PortfolioProblem
from workers.kernels import Floats

Back = Callable[[Floats], Floats]
"""From the weight of each point after a fold, to that of each point before it."""


@dataclass(frozen=True)
class Points:
    costs: Floats
    chances: Floats


def tail_weights(points: Points, confidence: float) -> Floats:
    """The factor on each point's chance in the mean of the tail."""
    turn, room = np.argsort(-points.costs, kind="stable"), 1 - confidence
    chances, weights = points.chances[turn], np.zeros(len(turn))
    weights[turn] = np.clip((room - np.cumsum(chances) + chances) / np.maximum(chances, 1e-300), 0, 1) / room
    return weights


class Tail:
    """States are numbered through all sources: each one's arrivals, and then its loss."""

    def __init__(self, problem: PortfolioProblem) -> None:
        self.problem = problem
        self.arrives = [np.array([chance for _, chance in one.arrivals], float) for one in problem.sources]
        self.firsts = np.cumsum([0, *(len(each) + 1 for each in self.arrives)])
        losses = zip(self.arrives, problem.loss_chances, strict=True)
        self.chances = np.concatenate([np.zeros(0), *(np.append(each * (1 - lost), lost) for each, lost in losses)])

    def weigh(self, costs: Floats, most_points: int) -> Floats:
        """Each state's chance within the tail. Their product with `costs` is the CVaR, or just below it if merged."""
        fold = _Fold(self, costs, most_points)
        points, back = fold.in_turn(
            Points(np.zeros(1), np.ones(1)), [partial(fold.fate, at) for at in range(len(self.problem.fates))]
        )
        shock, lost = self.problem.global_disruption_probability, self.firsts[1:] - 1
        every = Points(np.append(points.costs, costs[lost].sum()), np.append(points.chances * (1 - shock), shock))
        weights = tail_weights(every, self.problem.confidence)
        back(weights[:-1] * (1 - shock))
        fold.found[lost] += weights[-1] * shock
        return fold.found


class _Fold:
    def __init__(self, tail: Tail, costs: Floats, most_points: int) -> None:
        self.tail, self.costs, self.most_points, self.found = tail, costs, most_points, np.zeros(len(costs))

    def in_turn(self, points: Points, folds: Sequence[Callable[[Points], tuple[Points, Back]]]) -> tuple[Points, Back]:
        backs = []
        for fold in folds:
            points, back = fold(points)
            backs.append(back)

        def all_back(weights: Floats) -> Floats:
            for back in reversed(backs):
                weights = back(weights)
            return weights

        return points, all_back

    def _merged(self, costs: Floats, chances: Floats) -> tuple[Points, Back]:
        if len(costs) <= self.most_points:
            return Points(costs, chances), lambda weights: weights
        least = costs.min()
        bins = ((costs - least) * ((self.most_points - 1) / max(costs.max() - least, 1e-300))).astype(np.int64)
        merged, weighted = np.bincount(bins, chances), np.bincount(bins, chances * (costs - least))
        return Points(least + weighted / np.maximum(merged, 1e-300), merged.astype(float)), lambda weights: weights[
            bins
        ]

    def _states(self, states: slice, chances: Floats, points: Points) -> tuple[Points, Back]:
        costs = self.costs[states]
        if (costs == costs[0]).all():

            def through(weights: Floats) -> Floats:
                self.found[states] += chances * (points.chances * weights).sum()
                return weights

            return Points(points.costs + costs[0], points.chances), through
        after, unmerge = self._merged(
            np.add.outer(costs, points.costs).ravel(), np.outer(chances, points.chances).ravel()
        )

        def back(weights: Floats) -> Floats:
            by_state = unmerge(weights).reshape(len(costs), -1) * chances[:, None]
            self.found[states] += (by_state * points.chances).sum(1)
            return np.asarray(by_state.sum(0))

        return after, back

    def fate(self, index: int, points: Points) -> tuple[Points, Back]:
        fate, firsts, arrives = self.tail.problem.fates[index], self.tail.firsts, self.tail.arrives
        if len(fate.sources) == 1 or not self.costs[firsts[fate.sources[0]] : firsts[fate.sources[-1] + 1]].any():
            folds = []
            for at in fate.sources:
                lost = sum(chance for chance, those in fate.cases if at in those)
                count = len(arrives[at]) + (lost > 0)
                chances = np.append(arrives[at] * (1 - lost), lost)[:count]
                folds.append(partial(self._states, slice(firsts[at], firsts[at] + count), chances))
            return self.in_turn(points, folds)
        cases = [
            self.in_turn(
                Points(points.costs, points.chances * chance),
                [
                    partial(self._states, slice(firsts[at + 1] - 1, firsts[at + 1]), np.ones(1))
                    if at in lost
                    else partial(self._states, slice(firsts[at], firsts[at + 1] - 1), arrives[at])
                    for at in fate.sources
                ],
            )
            for chance, lost in fate.cases
        ]
        after, unmerge = self._merged(
            *(np.concatenate([getattr(one, name) for one, _ in cases]) for name in ("costs", "chances"))
        )

        def back(weights: Floats) -> Floats:
            parts = np.split(unmerge(weights), np.cumsum([len(one.costs) for one, _ in cases])[:-1])
            return np.asarray(
                sum(chance * own(part) for (chance, _), (_, own), part in zip(fate.cases, cases, parts, strict=True))
            )

        return after, back
