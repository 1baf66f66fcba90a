"""Says which station is the bottleneck, and why each late order is late."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

from app.kinds.shop.assembly_loading.alone import LeastTimes, end_alone
from app.kinds.shop.assembly_loading.floor import Floor, Unit
from app.kinds.shop.assembly_loading.plan import AssemblyLoadingPlan
from app.kinds.shop.assembly_loading.problem import AssemblyLoadingProblem
from app.kinds.shop.units import bottleneck, later
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, note

TRIAL_OPERATIONS = 5_000
"""How many operations may be timed, over all late orders, to see whether each would be on time alone."""
ENTRIES_PER_OPERATION = 50
"""How many stations, tasks or transport times are read in the time that one such operation takes."""


def _bottleneck(floor: Floor, makespan: float) -> Note:
    spent: dict[str, list[float]] = defaultdict(lambda: [0, 0, 0])
    for row in floor.plan["operations"]:
        spent[row["station"]][0] += row["end"] - row["start"]
        spent[row["station"]][2] += row["leave"] - row["end"]
    return bottleneck(spent, floor.problem.machines_of, makespan, "stations")


def _prospect(floor: Floor, units: list[Unit], due: float, least: LeastTimes, may_try: bool) -> str:
    """Only a bound shows that an order cannot be on time, and only a checked plan shows that it can."""
    problem, order = floor.problem, units[0].order
    earliest = problem.release_of(order) + least.of_order(order.quantity)
    if later(earliest, due):
        return f" It cannot be on time: even alone it ends no sooner than {problem.words(earliest)}."
    alone = end_alone(floor, units) if may_try else None
    if alone is None or later(alone, due):
        return ""
    return f" Alone in the shop it would be on time, ending at {problem.words(alone)}."


def _longest_wait(floor: Floor, unit: Unit) -> str:
    waits: dict[str, float] = defaultdict(int)
    waits[unit.rows[0]["station"]] = unit.rows[0]["start"] - floor.problem.release_of(unit.order)
    for before, row in pairwise(unit.rows):
        waits[row["station"]] += row["start"] - before["end"] - floor.travel.get((before["station"], row["station"]), 0)
    station = max(waits, key=waits.__getitem__)
    if not later(waits[station], 0):
        return ""
    return f" Its last unit waits longest for {station}: {floor.problem.span(waits[station])}."


def _late_orders(floor: Floor) -> Iterator[Note]:
    problem, budget = floor.problem, TRIAL_OPERATIONS
    shop_size = len(problem.stations) + len(problem.tasks) + len(problem.transport_times)
    units_of = {name: list(units) for name, units in groupby(floor.units, lambda unit: unit.order.id)}
    least: dict[str, LeastTimes] = {}
    for index, order in enumerate(problem.orders):
        due, units = problem.due_of(order), units_of.get(order.id)
        if due is None or not units:
            continue
        last = max(reversed(units), key=lambda unit: unit.rows[-1]["end"])
        if later(end := last.rows[-1]["end"], due):
            budget -= len(units) * len(last.rows) + shop_size // ENTRIES_PER_OPERATION + 1
            if order.product not in least:
                least[order.product] = LeastTimes(floor, last.product)
            message = (
                f"{order.id} is {problem.span(end - due)} late."
                f"{_prospect(floor, units, due, least[order.product], budget >= 0)}{_longest_wait(floor, last)}"
            )
            yield note("late_order", message, pointer("problem", "orders", index))


def explain(problem: AssemblyLoadingProblem, plan: AssemblyLoadingPlan, kpis: Kpis) -> Iterator[Note]:
    floor = Floor(problem, plan)
    if kpis["makespan"]:
        yield _bottleneck(floor, kpis["makespan"])
    yield from _late_orders(floor)
