"""Lower bounds that need no solver, and the reasons for which a system plainly has no plan."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from fractions import Fraction
from heapq import heappop, heappush
from itertools import accumulate
from typing import NamedTuple

from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import figure, listing
from workers.engine.grid import plain
from workers.engine.packing import shortage
from workers.solvers.shop.assembly_loading.system import System

MOST_SETS = 60


class Load(NamedTuple):
    head: int
    work: int
    tail: int


def obstacles(system: System) -> Iterator[Note]:
    problem, names = system.problem, list(system.station_index)
    spaces = {task.id: task.space for task in problem.tasks if task.space}
    needs: dict[str, dict[str, float]] = {}
    for recipe in system.distinct_recipes():
        for task, times in zip(recipe.tasks, recipe.times, strict=True):
            if not times:
                message = f"No station has both a time for {task} of {recipe.product.id} and the space entry for it."
                yield note(
                    "impossible_order", message, pointer("problem", "products", problem.products.index(recipe.product))
                )
                return
            if task in spaces:
                needs.setdefault(task, {}).update({names[station]: spaces[task][names[station]] for station in times})
    if short := shortage(needs, {station.id: station.space for station in problem.stations}):
        need, room, stations = figure(plain(short.need)), figure(plain(short.room)), listing(short.places)
        message = f"The tasks {listing(short.things)} need a space of {need} at least, and {stations} can hold {room}."
        if len(short.things) == 1:
            message = f"Task {short.things[0]} fits at none of {stations}: it needs a space of {need} at least."
        places = [
            pointer("problem", "tasks", index) for index, task in enumerate(problem.tasks) if task.id in short.things
        ]
        yield note("overload", message, *places)


def _latest_end(loads: list[Load], machines: int) -> int:
    """Pools the machines into a fast one that always works on the load with the longest tail (Jackson's rule)."""
    coming, waiting, now, latest = sorted(loads, reverse=True), list[tuple[int, int]](), 0, 0
    while coming or waiting:
        now = now if waiting else max(now, coming[-1].head * machines)
        while coming and coming[-1].head * machines <= now:
            heappush(waiting, (-coming[-1].tail, coming.pop().work))
        minus_tail, work = heappop(waiting)
        done = min(work, coming[-1].head * machines - now) if coming else work
        now += done
        if done < work:
            heappush(waiting, (minus_tail, work - done))
        else:
            latest = max(latest, -(-now // machines) - minus_tail)
    return latest


def floors(system: System) -> dict[str, Fraction]:
    """For each set of stations: the work that only they can do, between its heads and its tails."""
    work: Counter[frozenset[int]] = Counter()
    loads: dict[frozenset[int], list[Load]] = defaultdict(list)
    makespan, tardiness, first = 0, 0, 0
    for order, release, due, weight in zip(system.orders, system.releases, system.dues, system.weights, strict=True):
        recipe, first, queue = system.recipes[first], first + order.quantity, 0
        least, is_chain = [min(times.values()) for times in recipe.times], recipe.is_chain
        path = sum(least)
        for times, time, done in zip(recipe.times, least, accumulate(least), strict=True):
            able = frozenset(times)
            head, tail = release + (done - time) * is_chain, (path - done) * is_chain
            work[able] += time * order.quantity
            loads[able].append(Load(head, time * order.quantity, tail))
            turns = (order.quantity - 1) // sum(len(system.machines[station]) for station in able)
            # Unless the steps form a chain, a unit can do its other steps while it waits for this one.
            queue = max(queue, turns * time - (path - time) * (not is_chain))
        makespan = max(makespan, release + path + queue)
        tardiness = tardiness + weight * max(0, release + path + queue - due)
    workload = 0
    for stations in [*(able for able, _ in work.most_common(MOST_SETS)), frozenset().union(*work)]:
        within = [able for able in work if able <= stations]
        total, machines = sum(work[able] for able in within), sum(len(system.machines[station]) for station in stations)
        makespan = max(makespan, _latest_end([load for able in within for load in loads[able]], machines))
        workload = max(workload, -(-total * system.parts // machines))
    steps = {"makespan": makespan, "max_workload": workload, "total_tardiness": tardiness}
    return {name: count * system.scales.units[name] for name, count in steps.items()}
