"""Dispatches lots stage by stage from an entry order, and searches over that order and the price of an operator."""

import heapq
import random
from collections.abc import Callable
from fractions import Fraction

from workers.engine.step import Step
from workers.solvers.shop.shift_schedule.shift import Schedule, Shift, Way


def dispatch(shift: Shift, rank: list[float], price: float) -> Schedule:
    """The waiting lot of lowest rank goes next, to the pool where its end and its crew's price are least."""
    free, ready = [[0] * len(pool.machines) for pool in shift.pools], [0] * len(shift.routes)
    ways: dict[int, Way] = {}
    starts, by_stage = [0] * len(shift.visits), [list[int]() for _ in shift.problem.stages]
    for index, visit in enumerate(shift.visits):
        by_stage[visit.stage].append(index)
    for indices in by_stage:
        coming = sorted(((ready[shift.visits[index].lot], index) for index in indices), reverse=True)
        waiting: list[tuple[float, int]] = []
        while coming or waiting:
            pools = shift.visits[(waiting[0] if waiting else coming[-1])[1]].ways
            now = max(min(free[way.pool][0] for way in pools), 0 if waiting else coming[-1][0])
            while coming and coming[-1][0] <= now:
                index = coming.pop()[1]
                heapq.heappush(waiting, (rank[shift.visits[index].lot], index))
            index = heapq.heappop(waiting)[1]
            lot = shift.visits[index].lot
            way = ways[index] = min(
                shift.visits[index].ways,
                key=lambda one: max(free[one.pool][0], ready[lot]) + one.time + price * one.operators,
            )
            starts[index] = max(free[way.pool][0], ready[lot])
            ready[lot] = starts[index] + way.time
            heapq.heapreplace(free[way.pool], ready[lot])
    return Schedule(shift, [ways[index] for index in range(len(starts))], starts)


class Search:
    def __init__(self, shift: Shift, step: Step, entries: list[dict[tuple[str, int], float]]) -> None:
        self.shift, self.step, self.random = shift, step, random.Random(step.seed)
        self.best: tuple[tuple[Fraction, ...], list[float], float] | None = None
        times = [[visit.quickest for visit in route] or [0] for route in shift.routes]
        usual = sum(map(sum, times)) / max(1, len(shift.visits)) * float(shift.crew_grid.step)
        self.prices = [0, 1e15, usual, 4 * usual]
        rules: list[list[float]] = [
            *([entry.get((lot.order, lot.number), 1e30) for lot in shift.problem.lots] for entry in entries),
            [-sum(each[1:]) for each in times],
            [-sum(each) for each in times],
            [each[0] - each[-1] for each in times],
        ]
        for rule in rules:
            order = sorted(range(len(rule)), key=rule.__getitem__)
            for price in self.prices:
                if not (step.over and step.best):
                    self._consider([float(place) for place in sorted(range(len(order)), key=order.__getitem__)], price)

    def _consider(self, rank: list[float], price: float) -> None:
        schedule, aim = dispatch(self.shift, rank, price), self.step.aim
        values, overrun = schedule.values, max(0, schedule.makespan - self.shift.length)
        broken = sum((max(cap.value(values), Fraction(0)) for cap in aim.caps), Fraction(0))
        key = (Fraction(overrun), broken, aim.value(values), values["makespan"])
        if self.best is None or key <= self.best[0]:
            self.best = key, rank, price
            if not overrun:
                self.step.offer(schedule.candidate())

    def run(self, over: Callable[[], bool]) -> None:
        while self.best and self.shift.routes and not over():
            _, rank, price = self.best
            rank = rank.copy()
            for _ in range(self.random.randint(1, 3)):
                rank[self.random.randrange(len(rank))] = self.random.uniform(-1, len(rank))
            other = self.random.choice(self.prices) * 2 ** self.random.uniform(-2, 2)
            self._consider(rank, other if self.random.random() < 0.1 else price)
