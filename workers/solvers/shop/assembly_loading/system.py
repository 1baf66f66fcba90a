"""The solver's reading of an assembly problem: whole numbers on a grid, and things by their index."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from graphlib import TopologicalSorter

import numpy as np

from app.kinds.shop.assembly_loading.problem import Assembly, AssemblyLoadingProblem, Side, Step
from workers.engine.cp import Scales
from workers.engine.grid import Grid
from workers.solvers.shop.assembly_loading.kernels.board import NEVER, NONE

SIDES: tuple[Side, Side] = ("input", "output")
Route = tuple[tuple[int, int], ...]
"""A unit's steps in the order of work, each with its station."""


@dataclass(frozen=True)
class Recipe:
    """A product. Its steps are numbered so that each comes after all that it follows."""

    product: Assembly
    steps: list[Step]
    tasks: list[str]
    times: list[dict[int, int]]
    """By step and by the stations that can do it."""
    arcs: list[tuple[int, int]]

    def steps_of(self, tasks: Iterable[str]) -> Iterator[int | None]:
        """The step of each of a unit's tasks, given in the order of time; None where the recipe has none left."""
        open_steps: dict[str, list[int]] = defaultdict(list)
        for step, task in reversed(list(enumerate(self.tasks))):
            open_steps[task].append(step)
        for task in tasks:
            yield open_steps[task].pop() if open_steps[task] else None

    @property
    def is_chain(self) -> bool:
        return {(step, step + 1) for step in range(len(self.tasks) - 1)} <= set(self.arcs)


def _numbers(problem: AssemblyLoadingProblem) -> Iterator[float]:
    for step in (step for product in problem.products for step in product.steps):
        yield from step.time.values() if isinstance(step.time, dict) else (step.time,)
    yield from (way.time for way in problem.transport_times)


class System:
    """Where the grid is not exact, numbers are rounded against the plan, or with `hopeful` in its favour."""

    def __init__(self, problem: AssemblyLoadingProblem, hopeful: bool = False) -> None:
        self.problem, self.orders = problem, [order for order in problem.orders if order.quantity]
        dues, releases = [problem.due_of(one) for one in self.orders], [problem.release_of(one) for one in self.orders]
        moments, durations = [*releases, *(due for due in dues if due is not None)], set(_numbers(problem))
        largest = max(map(abs, moments)) + 2 * max(durations) * problem.sizes()["operations"].count
        self.grid = Grid.fitting([*durations, *moments], largest, 2**44)
        priorities = [order.priority for order in self.orders]
        weights = Grid.fitting(priorities, max(priorities), 2**40)
        more, less, weigh = (
            (self.grid.down, self.grid.up, weights.down) if hopeful else (self.grid.up, self.grid.down, weights.up)
        )
        self.releases = [more(release) for release in releases]
        self.dues = [NEVER if due is None else less(due) for due in dues]
        self.weights = [weigh(priority) for priority in priorities]
        self.station_index = {station.id: index for index, station in enumerate(problem.stations)}
        self.is_exact = self._read_space() and self.grid.is_exact and weights.is_exact
        self.pad = int(not hopeful and not self.grid.holds(way.time for way in problem.transport_times))
        """A travelling unit cannot wait, so travel is rounded down, and work and input places get a step to spare."""
        products = {product.id: product for product in problem.products}
        recipes = {
            name: self._recipe(products[name], more) for name in dict.fromkeys(one.product for one in self.orders)
        }
        self.order_of = [index for index, order in enumerate(self.orders) for _ in range(order.quantity)]
        """By unit."""
        self.recipes = [recipes[self.orders[order].product] for order in self.order_of]
        """By unit."""
        self.true_travel = {(way.origin, way.destination): way.time for way in problem.transport_times}
        self.travel = np.zeros((len(problem.stations),) * 2, np.int64)
        for way in problem.transport_times:
            self.travel[self.station_index[way.origin], self.station_index[way.destination]] = self.grid.down(way.time)
        self._read_machines()
        self._read_scales(weights)

    def _read_space(self) -> bool:
        problem = self.problem
        sizes = [size for task in problem.tasks for size in (task.space or {}).values()]
        rooms = [station.space for station in problem.stations]
        grid = Grid.fitting([*sizes, *filter(None, rooms)], sum(sizes) + sum(filter(None, rooms)), 2**50)
        self.room = [NEVER if room is None else grid.down(room) for room in rooms]
        self.space = {
            task.id: {self.station_index[name]: grid.up(size) for name, size in task.space.items()}
            for task in problem.tasks
            if task.space
        }
        return grid.is_exact

    def space_of(self, task: str, station: int) -> int:
        return self.space.get(task, {}).get(station, 0)

    def _recipe(self, product: Assembly, steps_of: Callable[[float], int]) -> Recipe:
        graph: dict[int, list[int]] = {position: [] for position in range(len(product.steps))}
        for before, position in product.precedences:
            graph[position].append(before)
        number = {position: step for step, position in enumerate(TopologicalSorter(graph).static_order())}
        steps = [product.steps[position] for position in number]
        times = []
        for step in steps:
            task, time = step.task, step.time
            by_name = time if isinstance(time, dict) else dict.fromkeys(self.station_index, time)
            able = {self.station_index[name]: steps_of(value) + self.pad for name, value in by_name.items()}
            times.append({station: able[station] for station in sorted(able) if station in self.space.get(task, able)})
        arcs = sorted({(number[before], number[position]) for before, position in product.precedences})
        return Recipe(product, steps, [step.task for step in steps], times, arcs)

    def _read_machines(self) -> None:
        """More own places than units are no use, so they are left out."""
        self.machines: list[list[int]] = []
        self.machine_ids: list[str] = []
        self.place_ids: list[str] = []
        self.places: list[list[list[int] | None]] = []
        """By machine and side; None where unlimited."""
        rows, listed = [], list[int]()
        for index, station in enumerate(self.problem.stations):
            names, shared_at = self.problem.machines_of[station.id], len(self.place_ids)
            self.place_ids += [f"shared-{number + 1}" for number in range(len(station.shared_buffers))]
            self.machines.append(list(range(len(self.machine_ids), len(self.machine_ids) + len(names))))
            self.machine_ids += names
            for name in names:
                row, sides = [index], list[list[int] | None]()
                for side in SIDES:
                    if (own := station.own_places(side)) is None:
                        row, sides = [*row, NONE, NONE], [*sides, None]
                        continue
                    places = list(range(len(self.place_ids), len(self.place_ids) + min(own, len(self.order_of))))
                    self.place_ids += [f"own-{number + 1}" for number in range(len(places))]
                    places += [
                        shared_at + n
                        for n, one in enumerate(station.shared_buffers)
                        if one.side == side and name in one.machines
                    ]
                    row, sides = [*row, len(listed), len(listed) + len(places)], [*sides, places]
                    listed += places
                rows.append(row)
                self.places.append(sides)
        self.machine_table, self.place_table = np.array(rows, np.int64), np.array(listed, np.int64)
        self.station_of: list[int] = self.machine_table[:, 0].tolist()
        self.blocks = any(places is not None for sides in self.places for places in sides)
        """Whether any buffer is finite."""

    def _read_scales(self, weights: Grid) -> None:
        longest = {
            id(one): sum(max(times.values(), default=0) for times in one.times) for one in self.distinct_recipes()
        }
        work = sum(longest[id(recipe)] for recipe in self.recipes)
        self.operations = sum(len(recipe.tasks) for recipe in self.recipes)
        self.horizon = max(self.releases) + work + self.operations * (int(self.travel.max()) + self.pad)
        self.parts = math.lcm(*map(len, self.machines))
        """Workloads count in this many parts of a step, so that they are whole."""
        step, late = self.grid.step, self.horizon - min(0, *self.dues)
        self.scales = Scales(
            {"makespan": step, "total_tardiness": step * weights.step, "max_workload": step / self.parts},
            {"makespan": self.horizon, "total_tardiness": late * sum(self.weights), "max_workload": work * self.parts},
        )

    def distinct_recipes(self) -> list[Recipe]:
        return list({id(recipe): recipe for recipe in self.recipes}.values())
