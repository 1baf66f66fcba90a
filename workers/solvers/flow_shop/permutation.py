"""Drives beam search and iterated greedy on one thread, for lines on which only the order of units is open."""

import time
from collections.abc import Callable

import numpy as np

from workers.engine.run import Step
from workers.engine.slices import Slices
from workers.kernels import Ints, generator
from workers.solvers.flow_shop.kernels import line as k
from workers.solvers.flow_shop.kernels.both_ends import BUSY, LEFT, branch, grow
from workers.solvers.flow_shop.kernels.line import NEVER, NONE
from workers.solvers.flow_shop.kernels.permutation import Series, build, fit_profile, iterate
from workers.solvers.flow_shop.schedule import Schedule
from workers.solvers.flow_shop.sequences import decode, genes_for
from workers.solvers.flow_shop.shop import Shop

LARGEST = 3 * 10**7
"""Units squared times stages: past this, one round of reinsertion would keep the clock waiting."""
MOST_CHILDREN = 2 * 10**6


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
        self.current, self.best = np.arange(units), np.arange(units)
        self.values = np.array([NEVER, NEVER], np.int64)

    def _offer(self) -> None:
        if schedule := decode(self.shop, genes_for(self.shop, self.shop.order_of[self.best].tolist())):
            self.step.offer(schedule.candidate())

    def _consider(self, units: Ints, kept: int) -> None:
        makespan = build(self.series, units, kept, self.seed)
        if makespan < self.values[1]:
            self.current[:], self.best[:], self.values[:] = units, units, makespan
            self._offer()

    def _adopt_best(self) -> None:
        if self.step.best and isinstance(schedule := self.step.best.state, Schedule):
            self._consider(genes_for(self.shop, schedule.orders.tolist()).tokens, self.shop.units - 1)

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

    def _sweep(self, width: int, over: Callable[[], bool]) -> None:
        count, times = self.shop.units, np.stack([self.time[:-1], self.time[:-1, ::-1]])
        nodes, units, history = np.zeros((1, 6, times.shape[2]), np.int64), np.arange(count)[None], []
        nodes[0, LEFT:] = times.sum(axis=1)
        guides, moves = np.empty(width * count), np.empty((width * count, 3), np.int64)
        for placed in range(count):
            made = branch(times, nodes, units, placed, int(self.values[1]), guides, moves)
            if not made or over():
                return
            history.append(kept := moves[np.argpartition(guides[:made], min(width, made) - 1)[:width]])
            nodes, units = nodes[kept[:, 0]], units[kept[:, 0]]
            grow(times, nodes, units, placed, kept)
        node, ends = (nodes[:, BUSY] + nodes[:, BUSY + 1, ::-1]).max(axis=1).argmin(), (list[int](), list[int]())
        for layer in reversed(history):
            node, end, unit = layer[node]
            ends[end].append(unit)
        self._consider(np.array(ends[0][::-1] + ends[1]), count - 1)

    def _sweep_ever_wider(self, over: Callable[[], bool], seconds: float) -> None:
        """Each beam is four times as wide as the one before, or as wide as the time still allows."""
        width, end = 1, time.monotonic() + seconds
        while not over():
            began = time.monotonic()
            self._sweep(width, over)
            now = time.monotonic()
            wider = int(min(width * min(4, (end - now) / (now - began)), MOST_CHILDREN / self.shop.units))
            if wider < 1.3 * width:
                return
            width = wider

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        self._consider(np.argsort(-self.time[:-1].sum(axis=1), kind="stable"), 0)
        if self.beams:
            self._sweep_ever_wider(over, 0.6 * seconds)
        if self.blocking:
            self._fit_profiles(self.step.until(0.15 * seconds))
        slices, temperature = Slices(), float(self.time.mean()) * (0.05 if self.blocking else 0.04)
        while not over():
            self._adopt_best()
            pause = self.step.until(max(seconds / 4, 0.05))
            while not (over() or pause()):
                before = self.values[1]
                slices.run(
                    lambda rounds: iterate(
                        self.series, self.current, self.best, self.values, rounds, temperature, self.seed
                    )
                )
                if self.values[1] < before:
                    self._offer()
