"""Lower bounds that need no solver, and the reasons for which a system plainly has no plan."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate

from app.kinds.faults import pointer
from app.kinds.result import Note, note
from app.kinds.values import figure, listing
from workers.engine.grid import plain
from workers.engine.packing import shortage
from workers.solvers.assembly_loading.system import System

MOST_SETS = 60


def obstacles(system: System) -> Iterator[Note]:
    problem, names = system.problem, list(system.station_index)
    spaces = {task.id: task.space for task in problem.tasks if task.space}
    needs: dict[str, dict[str, float]] = {}
    for recipe in system.distinct_recipes():
        for task, times in zip(recipe.tasks, recipe.times, strict=True):
            if not times:
                message = f"No station has both a time for {task} of {recipe.product.id} and the space entry for it."
                yield note("conflict", message, pointer("problem", "products", problem.products.index(recipe.product)))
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
        yield note("conflict", message, *places)


def floors(system: System) -> dict[str, Fraction]:
    """For each set of stations: the work that only they can do, between its shortest head and tail."""
    work: Counter[frozenset[int]] = Counter()
    ends: dict[frozenset[int], tuple[int, int]] = {}
    makespan, tardiness, first = 0, 0, 0
    for order, release, due, weight in zip(system.orders, system.releases, system.dues, system.weights, strict=True):
        recipe, first, queue = system.recipes[first], first + order.quantity, 0
        least, is_chain = [min(times.values()) for times in recipe.times], recipe.is_chain
        path = sum(least)
        for times, time, done in zip(recipe.times, least, accumulate(least), strict=True):
            able = frozenset(times)
            head, tail = release + (done - time) * is_chain, (path - done) * is_chain
            work[able] += time * order.quantity
            ends[able] = min(head, ends.get(able, (head, tail))[0]), min(tail, ends.get(able, (head, tail))[1])
            turns = (order.quantity - 1) // sum(len(system.machines[station]) for station in able)
            # Unless the steps form a chain, a unit can do its other steps while it waits for this one.
            queue = max(queue, turns * time - (path - time) * (not is_chain))
        makespan, tardiness = (
            max(makespan, release + path + queue),
            tardiness + weight * max(0, release + path + queue - due),
        )
    workload = 0
    for stations in [*(able for able, _ in work.most_common(MOST_SETS)), frozenset().union(*work)]:
        within = [able for able in work if able <= stations]
        total, machines = sum(work[able] for able in within), sum(len(system.machines[station]) for station in stations)
        around = min(ends[able][0] for able in within) + min(ends[able][1] for able in within)
        makespan, workload = (
            max(makespan, around - (-total // machines)),
            max(workload, -(-total * system.parts // machines)),
        )
    steps = {"makespan": makespan, "max_workload": workload, "total_tardiness": tardiness}
    return {name: count * system.scales.units[name] for name, count in steps.items()}
