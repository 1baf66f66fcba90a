"""Says where a line's bottleneck is, and why each late order is late."""

from collections import defaultdict
from collections.abc import Iterator
from math import ceil

from app.kinds.faults import pointer
from app.kinds.flow_shop.check import Schedule
from app.kinds.flow_shop.line import Unit
from app.kinds.flow_shop.plan import FlowShopPlan
from app.kinds.flow_shop.problem import FlowShopProblem
from app.kinds.flow_shop.timing import time_sequence
from app.kinds.result import Kpis, Note, note
from app.kinds.shop_floor import bottleneck, later
from app.kinds.values import listing

TRIAL_OPERATIONS = 20_000
"""How many operations may be timed, over all late orders, to see whether each would be on time alone."""


def _bottleneck(schedule: Schedule, makespan: float) -> Note:
    spent: dict[str, list[float]] = defaultdict(lambda: [0, 0, 0])
    for (stage, machine), turns in schedule.turns.items():
        spent[stage][0] += sum(row["end"] - row["start"] for _, row in turns)
        spent[stage][1] += sum(schedule.setups(stage, machine))
        spent[stage][2] += sum(row["leave"] - row["end"] for _, row in turns)
    return bottleneck(spent, schedule.problem.machines_of, makespan, "stages")


def _earliest_end(schedule: Schedule, unit: Unit) -> float:
    """No plan ends the order sooner: one unit's whole route, and the other turns at its slowest stage."""
    route, order = unit.route, unit.order
    path = sum(min(visit.times.values()) for visit in route) + sum(visit.stage.transport_time for visit in route[1:])
    queue = max((ceil(order.quantity / len(visit.times)) - 1) * min(visit.times.values()) for visit in route)
    return schedule.problem.release_of(order) + path + queue


def _prospect(schedule: Schedule, unit: Unit, due: float, trial: bool) -> str:
    order, words = unit.order, schedule.problem.words
    if later(earliest := _earliest_end(schedule, unit), due):
        return f"It cannot be on time: even alone on the line it ends no sooner than {words(earliest)}."
    if order.after:
        return f"Its own work would fit, but it must follow {order.after}."
    if trial:
        alone = max(one.rows[-1]["end"] for one in time_sequence(schedule.line, [order.id] * order.quantity))
        if not later(alone, due):
            return f"Alone on the line it would be on time, ending at {words(alone)}."
        return f"Its own work would fit, but run alone, with its setups and the downtimes, it ends at {words(alone)}."
    return "Its own work would fit before it is due."


def _waits(schedule: Schedule, unit: Unit, first: Unit, ahead: list[str]) -> str:
    entry = first.rows[0]["start"] - schedule.problem.release_of(unit.order)
    waits = [
        (row["start"] - before["end"] - visit.stage.transport_time, row["stage"])
        for visit, before, row in zip(unit.route[1:], unit.rows, unit.rows[1:], strict=False)
    ]
    parts = []
    if later(entry, 0):
        behind = f", behind {listing(ahead[::-1], 3)}" if ahead else ""
        parts.append(f" It waits {schedule.problem.span(entry)} to enter{behind}.")
    longest, stage = max(waits, default=(0, ""))
    if later(longest, 0):
        parts.append(f" Its last unit waits longest for {stage}: {schedule.problem.span(longest)}.")
    return "".join(parts)


def _late_orders(schedule: Schedule) -> Iterator[Note]:
    firsts = {unit.order.id: unit for unit in schedule.units if unit.number == 1}
    entered, lasts, budget = list(firsts), schedule.order_ends(), TRIAL_OPERATIONS
    rank = {name: index for index, name in enumerate(entered)}
    for index, order in enumerate(schedule.problem.orders):
        due, unit = schedule.problem.due_of(order), lasts.get(order.id)
        if due is not None and unit and later(end := unit.rows[-1]["end"], due):
            budget -= order.quantity * len(unit.route) + len(schedule.problem.stages)
            message = (
                f"{order.id} is {schedule.problem.span(end - due)} late. "
                f"{_prospect(schedule, unit, due, budget >= 0)}"
                f"{_waits(schedule, unit, firsts[order.id], entered[: rank[order.id]])}"
            )
            yield note("late_order", message, pointer("problem", "orders", index))


def explain(problem: FlowShopProblem, plan: FlowShopPlan, kpis: Kpis) -> Iterator[Note]:
    schedule = Schedule(problem, plan)
    if kpis["makespan"]:
        yield _bottleneck(schedule, kpis["makespan"])
    yield from _late_orders(schedule)
