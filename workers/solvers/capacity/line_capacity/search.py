"""Searches a study without a MIP: it anneals the runs of all cells, and changes the lines that are built."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from workers.engine.slices import Sparing
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.capacity.line_capacity.pricing import Pricing
from workers.solvers.capacity.line_capacity.running import Runs
from workers.solvers.capacity.line_capacity.study import Study

Over = Callable[[], bool]


@dataclass(frozen=True)
class Effort:
    """Moves are for each cell and line, and heat is in what it is about worth whether a line runs in a cell."""

    pricing_share: float = 0.25
    suggestions: int = 6
    """How many of the lines that the prices suggest are tried, beside their median."""
    descent_moves: int = 10
    reheating_moves: int = 60
    heats: tuple[float, ...] = (0.1, 0.4, 1.2)
    cooling: float = 0.03
    """The last heat of a round over its first."""
    rebuilding_heat: tuple[float, float] = (0.4, 0.02)
    rebuilding_moves: int = 30
    promise: float = 0.3
    """New lines are annealed if a descent leaves them behind by less than this share of the money that they move."""
    tolerance: float = 0.02
    """New lines are kept if they are behind by about this share of that money, so that the search gets about."""
    paired_share: float = 0.5
    """The share of the changes to a line in which a relative changes the other way."""
    progress: float = 2e-5
    """A round that gains a smaller share is idle."""
    patience: int = 8
    """The search ends after so many idle rounds in a row, and one more for each `size_per_round` cells times lines."""
    size_per_round: int = 60


class Walker:
    """One thread's plan for all cells."""

    def __init__(self, study: Study, seed: int, stream: int, effort: Effort = Effort()) -> None:
        self.study = study
        self.effort = effort
        self.block = study.whole
        self.works = study.works
        self.runs = Runs(self.block, seed, stream)
        self.random = np.random.default_rng([seed, stream])
        self.open_lines = [line for line in self.works.builds if self.block.builds and self.block.tops[line]]
        """Those whose top rate is to be decided."""
        self.best = self.runs.snapshot()
        self.most = 0.0

    def _build_cost(self, line: int) -> float:
        return self.works.cheapest_build(line, self.runs.tops[line])[0]

    def _gain(self) -> float:
        return float(self.runs.gains @ self.block.weights) - sum(map(self._build_cost, self.open_lines))

    def _settle(self) -> float:
        """Builds no faster lines than its runs need, remembers the plan if it is the best, and returns its gain."""
        if self.open_lines:
            self.runs.tops[:] = self.works.tops_for(self.runs.rates.max(0))
        if (gain := self._gain()) > self.most:
            self.most = gain
            self.best = self.runs.snapshot()
        return gain

    def try_lines(self, tops: Floats, over: Over) -> None:
        self.runs.tops[:] = self.block.tops
        self.runs.tops[self.open_lines] = tops[self.open_lines]
        self.runs.start_by_rule()
        self.runs.anneal((0, 0), self.effort.descent_moves, over)
        self._settle()

    def _other_top(self, line: int, is_higher: bool) -> float:
        """Nothing, the end of a piece of either cost, or a rate near the present one."""
        top, most = float(self.runs.tops[line]), float(self.block.tops[line])
        near = (top or most) * (1 + (1 if is_higher and top else -1) * 0.5 * self.random.random() ** 2)
        marks = {0.0, near, *(piece[1] for piece in (*self.works.setups[line], *self.works.builds[line]))}
        rates = [min(mark, most) for mark in sorted(marks) if (mark > top if is_higher else mark < top)]
        return rates[self.random.integers(len(rates))] if rates else top

    def _relatives(self, line: int) -> Ints:
        works = self.works
        return np.flatnonzero((works.plant == works.plant[line]) | (works.product == works.product[line]))

    def _changes(self, line: int) -> dict[int, float]:
        """New top rates for this line, and perhaps for one that takes over its work or its hours."""
        tops, works = self.runs.tops, self.works
        is_higher = not tops[line] or (tops[line] < self.block.tops[line] and self.random.random() < 0.5)
        changes = {line: self._other_top(line, is_higher)}
        groups = works.product if self.random.random() < 0.7 else works.plant
        others = [
            other
            for other in self.open_lines
            if other != line and groups[other] == groups[line] and (tops[other] or not is_higher)
        ]
        if others and self.random.random() < self.effort.paired_share:
            other = others[self.random.integers(len(others))]
            changes[other] = self._other_top(other, not is_higher)
        return {at: top for at, top in changes.items() if top != tops[at]}

    def _rebuild(self, line: int, over: Over) -> None:
        runs, effort = self.runs, self.effort
        if not (changes := self._changes(line)):
            return
        before, gain = runs.snapshot(), self._gain()
        moved = 0.0
        for at, top in changes.items():
            cost = self._build_cost(at)
            runs.tops[at] = top
            moved += abs(self._build_cost(at) - cost)
        lines = np.concatenate([list(changes), *map(self._relatives, changes)])
        lines = lines[runs.tops[lines] > 0]
        runs.anneal((0, 0), effort.descent_moves, over, lines=lines)
        if self._gain() > gain - effort.promise * moved:
            runs.reheat(effort.rebuilding_heat, effort.rebuilding_moves, over, lines=lines)
            if self._gain() >= gain - effort.tolerance * moved * self.random.exponential():
                self._settle()
                return
        runs.restore(before)

    def improve(self, over: Over) -> None:
        """One round, from its best plan."""
        runs, effort = self.runs, self.effort
        runs.restore(self.best)
        heat = float(self.random.choice(effort.heats))
        runs.reheat((heat, effort.cooling * heat), effort.reheating_moves, over)
        runs.borrow(self.random.permutation(runs.cells), effort.descent_moves, over)
        self._settle()
        for line in self.random.permutation(self.open_lines).tolist():
            if not over():
                self._rebuild(line, over)

    def offer(self) -> None:
        self.runs.restore(self.best)
        self.study.offer(self.runs.rates, self.runs.quantities)


class Search:
    def __init__(self, study: Study, step: Step, heard: Callable[[], None], effort: Effort = Effort()) -> None:
        """`heard` is called when the study may have a better plan or bound."""
        self.study = study
        self.step = step
        self.heard = heard
        self.effort = effort
        self.walkers = [Walker(study, step.seed, stream, effort) for stream in range(step.threads)]

    def by_rule(self, over: Over) -> None:
        """Runs all lines that there are or can be."""
        self.walkers[0].try_lines(self.study.whole.tops, over)
        self.walkers[0].offer()
        self.heard()

    def begin(self, seconds: float) -> None:
        """Starts from the best of all lines, those of the study's plan, and those that prices suggest."""
        first, block, over = self.walkers[0], self.study.whole, self.step.until(seconds)
        self.by_rule(over)
        pricing = Pricing(block)
        pricing.lower(self.step.until(self.effort.pricing_share * seconds))
        if first.open_lines:
            some = pricing.suggested[:: -max(1, len(pricing.suggested) // self.effort.suggestions)]
            for tops in (np.median(pricing.suggested, axis=0), self.study.tops(), *some):
                if not over():
                    first.try_lines(tops, over)
            first.offer()
        self.heard()

    def _walk(self, walker: Walker, over: Over) -> None:
        """A walker that is idle goes on from the best plan of all."""
        effort = self.effort
        patience = effort.patience + self.study.size // effort.size_per_round
        idle = 0

        def offer() -> None:
            walker.offer()
            self.heard()

        sparing = Sparing(offer)
        while idle < patience and not over():
            leader = max(self.walkers, key=lambda one: one.most)
            if leader.most > walker.most and (idle or not walker.most):
                walker.most, walker.best = leader.most, leader.best
            before = walker.most
            walker.improve(over)
            idle = 0 if walker.most > before * (1 + effort.progress) else idle + 1
            sparing(walker.most > before)
        sparing(now=True)

    def run(self, seconds: float) -> None:
        over = self.step.until(seconds)
        self.step.side_by_side(*(partial(self._walk, walker, over) for walker in self.walkers))
