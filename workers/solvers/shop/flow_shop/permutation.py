"""Drives beam search and iterated greedy on one thread, for lines on which only the order of units is open."""

import math
import time
from collections.abc import Callable

import numpy as np

from workers.engine.candidate import Candidate
from workers.engine.slices import Slices
from workers.engine.step import Step
from workers.kernels import Ints, generator
from workers.solvers.shop.flow_shop.both_ends import BothEnds
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.sequences import decode, genes_for
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NEVER, NONE
from workers.solvers.shop.special.lines.permutation import Series, build, fit_profile, iterate

LARGEST = 3 * 10**7
"""Units squared times stages: past this, one round of reinsertion would keep the clock waiting."""
IDLING = (0.001, 0.05, 0.007, 0.4)
"""Weights of idle time in a beam's guide. Which one suits a line cannot be told beforehand, so they take turns."""


def is_permutation(shop: Shop, step: Step) -> bool:
    line, problem = shop.line, shop.problem
    singles = (line.stage[:, k.COUNT] == 1).all() and shop.visits.all()
    timeless = not (len(line.setup) or len(line.down) or line.order[:, k.RELEASE].any())
    unbound = (line.product[:, k.LIFE] == NEVER).all() and (line.order[:, k.AFTER] == NONE).all()
    free = not problem.sequence_start and shop.cycles == 1 and (not line.runs or shop.units == len(shop.orders))
    small = shop.units > 1 and shop.units**2 * len(line.stage) <= LARGEST
    return bool(singles and timeless and unbound and free and small and step.aim.is_only("makespan"))


class IteratedGreedy:
    """Transport times shift every unit alike, so they are left out until the sequence is decoded."""

    def __init__(self, shop: Shop, step: Step, stream: int) -> None:
        self.shop, self.step = shop, step
        self.seed, self.random = generator(step.seed, stream), np.random.default_rng([step.seed, stream])
        line, units = shop.line, shop.units
        self.time = np.vstack([line.time[line.order[shop.order_of, k.PRODUCT]], np.zeros(len(line.stage), np.int64)])
        buffers = np.append(line.stage[1:, k.BUFFER], NONE)
        self.blocking = bool((buffers[:-1] == 0).mean() > 0.5) if len(buffers) > 1 else False
        head, tail = np.zeros((2, units + 1, len(line.stage)), np.int64)
        gap, limited = np.where(buffers == NONE, units + 1, buffers + 1), bool((buffers != NONE).any())
        self.series = Series(self.time, gap, limited, np.zeros(units, np.int64), head, tail, np.zeros(3, np.int64))
        self.beams = not limited and stream % 2 == 0
        self.width, self.turn = 1.0, stream // 2
        self.current, self.best = np.arange(units), np.arange(units)
        self.values = np.array([NEVER, NEVER], np.int64)
        self.travel, self.alone_until = int(line.stage[1:, k.TRANSPORT].sum()), 0.0
        self.adopted: Candidate | None = None

    def _offer(self) -> None:
        if schedule := decode(self.shop, genes_for(self.shop, self.shop.order_of[self.best].tolist())):
            self.step.offer(schedule.candidate())

    def _consider(self, units: Ints, kept: int) -> None:
        makespan = build(self.series, units, kept, self.seed)
        if makespan < self.values[1]:
            self.current[:], self.best[:], self.values[:] = units, units, makespan
            self._offer()

    def _adopt_best(self) -> None:
        if (best := self.step.best) is not self.adopted and best and isinstance(best.state, Schedule):
            self.adopted = best
            self._consider(genes_for(self.shop, best.state.orders.tolist()).tokens, self.shop.units - 1)

    def _fit_profiles(self, over: Callable[[], bool]) -> None:
        units, stages = self.shop.units, self.time.shape[1]
        by_work, left = np.argsort(self.time[:-1].sum(axis=1)), np.zeros(stages + 1, np.int64)
        for _ in range(4 * units):
            if over():
                return
            sequence = np.roll(by_work, -int(self.random.integers(max(1, units // 5))))
            weight = (stages / np.arange(1, stages + 1)) ** self.random.uniform(0, 1)
            fit_profile(self.time, sequence, weight / weight.mean(), self.random.uniform(0, 0.15), left)
            self._consider(sequence, max(0, units - 20))

    def _sweep_ever_wider(self, over: Callable[[], bool], seconds: float) -> None:
        """Each beam is wider than the one before, for as long as time and memory allow."""
        shop, order, end, rate = self.shop, self.shop.line.order, time.monotonic() + seconds, math.inf
        beam, widest_sweeps = BothEnds(shop.line.time[order[:, k.PRODUCT]], order[:, k.QUANTITY]), 0
        while not over() and widest_sweeps < len(IDLING):
            self._adopt_best()
            began, beat = time.monotonic(), int(self.values[1])
            width = int(min(self.width, beam.widest, rate * (end - began)))
            if width < max(1, min(self.width, beam.widest) / 6):
                return
            swept = beam.sweep(width, beat, IDLING[self.turn % len(IDLING)], over)
            rate = width / (time.monotonic() - began)
            if swept.products:
                self._consider(genes_for(shop, swept.products).tokens, shop.units - 1)
            if swept.is_complete and shop.is_exact and shop.problem.overtaking != "anywhere":
                self.step.prove_floors({"makespan": int(self.values[1] + self.travel) * shop.grid.step})
                return
            self.width *= 3 if width < 100 else 1.6
            self.turn += not swept.products or width < 100
            widest_sweeps += width == beam.widest

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        self._consider(np.argsort(-self.time[:-1].sum(axis=1), kind="stable"), 0)
        if self.beams:
            self._sweep_ever_wider(over, seconds * (1 if self.step.threads > 1 else 0.7))
        if self.blocking:
            self._fit_profiles(self.step.until(0.15 * seconds))
        slices, temperature = Slices(), float(self.time.mean()) * (0.05 if self.blocking else 0.04)
        while not over():
            if not self.series.limited or time.monotonic() >= self.alone_until:
                self._adopt_best()
                self.alone_until = time.monotonic() + seconds / 4
            before = self.values[1]
            slices.run(
                lambda rounds: iterate(
                    self.series, self.current, self.best, self.values, rounds, temperature, self.seed
                )
            )
            if self.values[1] < before:
                self._offer()
