"""Says where a line's bottleneck is, and why each late order is late."""

from collections import defaultdict
from collections.abc import Iterator
from math import ceil

from app.kinds.shop.flow_shop.check import Schedule, check
from app.kinds.shop.flow_shop.line import Line, Unit
from app.kinds.shop.flow_shop.plan import FlowShopPlan
from app.kinds.shop.flow_shop.problem import FlowShopProblem, LineOrder
from app.kinds.shop.flow_shop.timing import time_sequence
from app.kinds.shop.units import bottleneck, later
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, note
from app.schema.values import listing

TRIAL_OPERATIONS = 10_000
"""How many operations may be timed, over all late orders, to see whether each would be on time alone."""
ENTRIES_PER_OPERATION = 50
"""How many setups or pauses are read in the time that one such operation takes."""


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
    entry = schedule.problem.release_of(order)
    if (life := schedule.line.products[order.product].max_flow_time) is not None:
        entry = schedule.line.elapsed.first_start(life, entry, entry, path) or entry
    return entry + path + queue


def _end_alone(schedule: Schedule, order: LineOrder) -> float | None:
    """When the order ends if it is timed as the only one on the line; None if that plan breaks a rule or a limit."""
    changes = {
        "orders": [order.model_copy(update={"after": None})],
        "products": [schedule.line.products[order.product]],
        "sequence_start": [],
    }
    alone = schedule.problem.model_copy(update=changes)
    sequence = [order.id] * order.quantity
    rows = [row for unit in time_sequence(Line(alone), sequence) for row in unit.rows]
    verdict = check(alone, FlowShopPlan(sequence=sequence, operations=rows))
    return None if verdict.violations or any(alone.broken_limits(verdict.kpis)) else verdict.kpis["makespan"]


def _prospect(schedule: Schedule, unit: Unit, due: float, may_try: bool, subject: str) -> str:
    """Only a bound shows that an order cannot be on time, and only a checked plan shows that it can."""
    words = schedule.problem.words
    if later(earliest := _earliest_end(schedule, unit), due):
        return f" {subject} cannot be on time: even alone on the line it ends no sooner than {words(earliest)}."
    alone = _end_alone(schedule, unit.order) if may_try else None
    if alone is None:
        return ""
    if later(alone, due):
        return f" Even alone on the line, with each step on the machine that ends it first, it ends at {words(alone)}."
    return f" Alone on the line it would be on time, ending at {words(alone)}."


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


def _late_orders(schedule: Schedule, subject: str) -> Iterator[Note]:
    problem = schedule.problem
    firsts = {unit.order.id: unit for unit in schedule.units if unit.number == 1}
    entered, lasts, budget = list(firsts), schedule.order_ends(), TRIAL_OPERATIONS
    rank = {name: index for index, name in enumerate(entered)}
    entries = len(problem.setups) + len(problem.pauses)
    line_size = len(problem.stages) + len(problem.downtimes) + entries // ENTRIES_PER_OPERATION
    for index, order in enumerate(problem.orders):
        due, unit = problem.due_of(order), lasts.get(order.id)
        if due is not None and unit and later(end := unit.rows[-1]["end"], due):
            budget -= order.quantity * len(unit.route) + line_size
            follows = f" It must follow {order.after}." if order.after else ""
            message = (
                f"{order.id} is {problem.span(end - due)} late."
                f"{_prospect(schedule, unit, due, budget >= 0, subject)}{follows}"
                f"{_waits(schedule, unit, firsts[order.id], entered[: rank[order.id]])}"
            )
            yield note("late_order", message, pointer("problem", "orders", index))


def explain(problem: FlowShopProblem, plan: FlowShopPlan, kpis: Kpis, subject: str = "It") -> Iterator[Note]:
    """`subject` opens the sentence that an order cannot be on time. It says so if other choices give other times."""
    schedule = Schedule(problem, plan)
    if kpis["makespan"]:
        yield _bottleneck(schedule, kpis["makespan"])
    yield from _late_orders(schedule, subject)
