"""Balances a line by rule: stations are filled in turn up to a workload, which bisection brings down."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter

from workers.solvers.shop.assembly_loading.system import Route, System

ROUNDS = 30


class _Tasks:
    """All products' tasks in one graph, each to be done at one station."""

    def __init__(self, system: System) -> None:
        self.system, units = system, Counter(map(id, system.recipes))
        self.work: dict[str, dict[int, int]] = {}
        self.before: dict[str, set[str]] = defaultdict(set)
        self.behind: dict[str, list[str]] = defaultdict(list)
        for recipe in system.distinct_recipes():
            for task, times in zip(recipe.tasks, recipe.times, strict=True):
                so_far = self.work.get(task, dict.fromkeys(times, 0))
                self.work[task] = {at: so_far[at] + units[id(recipe)] * times[at] for at in times if at in so_far}
            for first, second in ((recipe.tasks[a], recipe.tasks[b]) for a, b in recipe.arcs):
                if first != second and first not in self.before[second]:
                    self.before[second].add(first)
                    self.behind[first].append(second)

    def urgency(self) -> dict[str, float]:
        """A task's own work, and a share of the longest chain of work behind it."""
        chain: dict[str, float] = {}
        for task in TopologicalSorter({task: self.behind[task] for task in self.work}).static_order():
            chain[task] = min(self.work[task].values()) + max((chain[later] for later in self.behind[task]), default=0)
        return {task: min(self.work[task].values()) + 0.1 * chain[task] for task in chain}

    def fill(self, most: float, urgency: dict[str, float]) -> dict[str, int] | None:
        waiting = {task: len(self.before[task]) for task in self.work}
        ready, station_of = [task for task in self.work if not waiting[task]], {}
        for station, machines in enumerate(self.system.machines):
            time, room = most * len(machines), self.system.room[station]
            while fitting := [
                task
                for task in ready
                if self.work[task].get(station, time + 1) <= time and self.system.space_of(task, station) <= room
            ]:
                ready.remove(task := max(fitting, key=urgency.__getitem__))
                station_of[task] = station
                time, room = time - self.work[task][station], room - self.system.space_of(task, station)
                for later in self.behind[task]:
                    waiting[later] -= 1
                    ready += [later] * (not waiting[later])
        return None if ready else station_of


def filled_line(system: System, over: Callable[[], bool]) -> list[Route] | None:
    """None if the products' precedences contradict each other, or the rule finds nothing that fits."""
    tasks, draw = _Tasks(system), random.Random(0)
    if not all(tasks.work.values()):
        return None
    try:
        plain = urgency = tasks.urgency()
    except CycleError:
        return None
    high, best = 2.0 * sum(max(work.values()) for work in tasks.work.values()) + 1, None
    for _ in range(ROUNDS):
        low = 0.95 * high if best else 0.0
        while high - low > max(0.5, high / 5000) and not over():
            if found := tasks.fill(middle := (low + high) / 2, urgency):
                high, best = middle, found
            else:
                low = middle
        urgency = {task: value * draw.uniform(0.7, 1.3) for task, value in plain.items()}
    if best is None:
        return None
    routes = {
        id(recipe): tuple(sorted(enumerate(best[task] for task in recipe.tasks), key=lambda pair: pair[1]))
        for recipe in system.distinct_recipes()
    }
    return [routes[id(recipe)] for recipe in system.recipes]
