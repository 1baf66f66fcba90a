"""Says which station is the bottleneck, and why each late order is late."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from app.kinds.assembly_loading.floor import Floor, Unit
from app.kinds.assembly_loading.plan import AssemblyLoadingPlan
from app.kinds.assembly_loading.problem import AssemblyLoadingProblem
from app.kinds.faults import pointer
from app.kinds.result import Kpis, Note, note
from app.kinds.shop_floor import bottleneck, later


def _bottleneck(floor: Floor, makespan: float) -> Note:
    spent: dict[str, list[float]] = defaultdict(lambda: [0, 0, 0])
    for row in floor.plan["operations"]:
        spent[row["station"]][0] += row["end"] - row["start"]
        spent[row["station"]][2] += row["leave"] - row["end"]
    return bottleneck(spent, floor.problem.machines_of, makespan, "stations")


def _earliest_end(floor: Floor, unit: Unit) -> float:
    """No plan ends the order sooner: one unit's quickest steps, or all units' turns at its tightest step."""
    path, queue = 0.0, 0.0
    for step in unit.product.steps:
        times = {name: floor.time_at(unit.product.id, step.task, name) for name in floor.stations}
        able = {name: time for name, time in times.items() if time is not None}
        turns = ceil(unit.order.quantity / sum(len(floor.problem.machines_of[name]) for name in able))
        path, queue = path + min(able.values()), max(queue, turns * min(able.values()))
    return floor.problem.release_of(unit.order) + max(path, queue)


def _late(floor: Floor, unit: Unit, due: float) -> str:
    problem, end = floor.problem, unit.rows[-1]["end"]
    message = f"{unit.order.id} is {floor.problem.span(end - due)} late. "
    if later(earliest := _earliest_end(floor, unit), due):
        message += f"It cannot be on time: even alone it ends no sooner than {problem.words(earliest)}."
    else:
        message += "Its own work would fit before it is due."
    waits: dict[str, float] = defaultdict(int)
    waits[unit.rows[0]["station"]] = unit.rows[0]["start"] - problem.release_of(unit.order)
    for before, row in pairwise(unit.rows):
        waits[row["station"]] += row["start"] - before["end"] - floor.travel.get((before["station"], row["station"]), 0)
    station = max(waits, key=waits.__getitem__)
    return message + (
        f" Its last unit waits longest for {station}: {floor.problem.span(waits[station])}." * later(waits[station], 0)
    )


def explain(problem: AssemblyLoadingProblem, plan: AssemblyLoadingPlan, kpis: Kpis) -> Iterator[Note]:
    floor = Floor(problem, plan)
    if kpis["makespan"]:
        yield _bottleneck(floor, kpis["makespan"])
    lasts = {unit.order.id: unit for unit in sorted(floor.units, key=lambda unit: unit.rows[-1]["end"])}
    for index, order in enumerate(problem.orders):
        due, unit = problem.due_of(order), lasts.get(order.id)
        if due is not None and unit and later(unit.rows[-1]["end"], due):
            yield note("late_order", _late(floor, unit, due), pointer("problem", "orders", index))
