"""Routes by rule: a first loading in moments, an earlier plan's, and the tooling that routes leave room for."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from workers.solvers.shop.assembly_loading.kernels.board import NONE
from workers.solvers.shop.assembly_loading.schedule import rows_by_step
from workers.solvers.shop.assembly_loading.system import Recipe, Route, System


class Tooling:
    def __init__(self, system: System) -> None:
        self.system, self.room = system, list(system.room)
        self.stations: dict[str, set[int]] = defaultdict(set)

    def can_take(self, task: str, station: int) -> bool:
        if station in self.stations[task]:
            return True
        is_open = self.system.problem.routing == "alternative" or not self.stations[task]
        return is_open and self.system.space_of(task, station) <= self.room[station]

    def take(self, task: str, station: int) -> None:
        if station not in self.stations[task]:
            self.stations[task].add(station)
            self.room[station] -= self.system.space_of(task, station)


def widest_tooling(system: System, routes: Sequence[Route]) -> Tooling:
    """What the routes need, and then whatever else there is room for."""
    tooling = Tooling(system)
    for recipe, route in {
        (id(recipe), route): (recipe, route) for recipe, route in zip(system.recipes, routes, strict=True)
    }.values():
        for step, station in route:
            tooling.take(recipe.tasks[step], station)
    for recipe in system.distinct_recipes():
        for task, times in zip(recipe.tasks, recipe.times, strict=True):
            for station in times:
                if tooling.can_take(task, station):
                    tooling.take(task, station)
    return tooling


def _greedy_route(
    system: System, recipe: Recipe, tooling: Tooling, work: list[float], earlier: dict[int, Any]
) -> Route | None:
    """`earlier` holds, by step, the unit's rows in an earlier plan."""
    wished = {step: system.station_index.get(row["station"], NONE) for step, row in earlier.items()}
    problem, route, left = system.problem, list[tuple[int, int]](), set[int]()
    share = sum(min(times.values()) for times in recipe.times) / len(work)
    spent = [0] * len(work)
    for step, (task, times) in enumerate(zip(recipe.tasks, recipe.times, strict=True)):
        at = route[-1][1] if route else 0
        able = [
            s for s in times if tooling.can_take(task, s) and s not in left and (problem.layout == "system" or s >= at)
        ]
        if not able:
            return None
        if wished.get(step) in able:
            station = wished[step]
        elif problem.may_revisit:
            station = min(able, key=lambda s: work[s] + times[s] / len(system.machines[s]))
        else:
            station = min(
                able,
                key=lambda s: (spent[s] + times[s] / 2 > share, s != at, s if problem.layout == "line" else work[s]),
            )
        if route and station != at and not problem.may_revisit:
            left.add(at)
        tooling.take(task, station)
        work[station] += times[station] / len(system.machines[station])
        spent[station] += times[station]
        route.append((step, station))
    return tuple(route)


def greedy_routes(system: System, plan: Any = None) -> list[Route] | None:
    """Each step goes where an earlier plan had it, or else to a station with little work. None at a dead end."""
    earlier = rows_by_step(system, plan) if plan else [{}] * len(system.recipes)
    tooling, work, routes = Tooling(system), [0.0] * len(system.machines), list[Route]()
    for order in system.orders:
        for number in range(order.quantity):
            # A long order repeats the routes of its first units.
            route = (
                routes[-24]
                if number >= 24
                else _greedy_route(system, system.recipes[len(routes)], tooling, work, earlier[len(routes)])
            )
            if route is None:
                return None
            routes.append(route)
    return routes
