"""What a planner should know about a work-orders plan."""

from collections.abc import Iterator
from heapq import nlargest, nsmallest

from app.kinds.shop.work_orders.bottlenecks import bottlenecks
from app.kinds.shop.work_orders.lateness import Lateness
from app.kinds.shop.work_orders.plan import WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.reading import schedule_of
from app.kinds.shop.work_orders.runs import Run
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.work import OpenOrder
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, note
from app.schema.values import counted, figure, listing

MOST_NOTES = 20
"""Of late orders, of orders that are left out, and of broken pins."""
MOST_NAMED = 5
MOST_MOVES_NAMED = 3


def _pointer_to(order: OpenOrder) -> str:
    return pointer("problem", "orders", order.position)


def _more(count: int, noun: str) -> str:
    return f"{figure(count)} more {noun} is" if count == 1 else f"{figure(count)} more {noun}s are"


def _left_out(schedule: Schedule, plan: WorkOrdersPlan) -> Iterator[Note]:
    rows = plan["unscheduled"]
    for row in rows[:MOST_NOTES]:
        order = schedule.problem.work.order_named[row["order"]]
        yield note("unscheduled_order", f"Order {row['order']} is left out. {row['reason']}", _pointer_to(order))
    if len(rows) > MOST_NOTES:
        message = f"{_more(len(rows) - MOST_NOTES, 'order')} left out. The table `unscheduled` gives each reason."
        yield note("more_orders", message, "/plan/unscheduled")


def _broken_pins(plan: WorkOrdersPlan) -> Iterator[Note]:
    rows = plan["broken_pins"]
    for row in rows[:MOST_NOTES]:
        message = f"A pin of operation {row['operation']} of {row['order']} is not kept. {row['reason']}"
        yield note("broken_pin", message, pointer("problem", "pins", row["pin"] - 1))
    if len(rows) > MOST_NOTES:
        message = f"{_more(len(rows) - MOST_NOTES, 'pin')} not kept. The table `broken_pins` gives each reason."
        yield note("more_pins", message, "/plan/broken_pins")


def _late_orders(schedule: Schedule) -> Iterator[Note]:
    """Those first that add the most to `total_tardiness`."""
    late = [timed for timed in schedule.orders.values() if timed.tardiness]
    lateness = Lateness(schedule)
    for timed in nlargest(MOST_NOTES, late, key=lambda timed: timed.tardiness * timed.order.given.priority):
        yield note("late_order", lateness.story(timed), _pointer_to(timed.order))
    if len(late) > MOST_NOTES:
        message = f"{_more(len(late) - MOST_NOTES, 'order')} late. The table `orders` gives the main cause of each."
        yield note("more_orders", message, "/plan/orders")


def _least_slack(schedule: Schedule) -> Iterator[Note]:
    slack = {
        order: order.due - timed.end
        for order, timed in schedule.orders.items()
        if order.due is not None and timed.end <= order.due
    }
    tightest = nsmallest(MOST_NAMED, slack, key=slack.__getitem__)
    if not tightest:
        return
    length = schedule.floor.words.length
    names = [f"{order.given.id} ({length(slack[order]) if slack[order] else 'none'})" for order in tightest]
    verb = "has" if len(names) == 1 else "have"
    message = f"Of the orders that are on time, {listing(names)} {verb} the least slack before the due date."
    yield note("least_slack", message, *map(_pointer_to, tightest))


def _purchases(schedule: Schedule, plan: WorkOrdersPlan) -> Iterator[Note]:
    """The most urgent first."""
    timeline, words = schedule.problem.timeline, schedule.floor.words
    deadlines = [(timeline.moment(row["order_by"]), row) for row in plan["purchases"] if row["order_by"] is not None]
    urgent = nsmallest(MOST_NAMED, deadlines, key=lambda pair: pair[0])
    sentences = []
    if urgent:
        items = [
            f"{figure(row['quantity'])} of {row['material']} {f'by {words.moment(moment)}' if moment else 'now'}"
            for moment, row in urgent
        ]
        sentences.append(f"The plan needs {counted(len(deadlines), 'purchase')}. You must order {listing(items)}.")
    if len(deadlines) > len(urgent):
        sentences.append("The table `purchases` has the rest.")
    if unused := [row["material"] for row in plan["purchases"] if row["order_by"] is None]:
        sentences.append(f"The open orders are short of {listing(unused)}, but the planned ones are not.")
    if sentences:
        yield note("purchases", " ".join(sentences), "/plan/purchases")


def _move(run: Run) -> str:
    planned = run.operation.planned
    assert planned is not None
    if not run.has_left_its_place:
        return f"{run} changes its turn on {run.machine}"
    old = f"work center {planned.work_center}"
    if planned.machine is not None:
        known = run.floor.machines.get((planned.work_center, planned.machine))
        old = str(known or f"machine {planned.machine} of {planned.work_center}")
    return f"{run} goes from {old} to {run.machine}"


def _moves(schedule: Schedule) -> Iterator[Note]:
    if not schedule.problem.baseline:
        return
    moved = schedule.moved
    if not moved:
        yield note("moves", "No operation has moved against the baseline, though times may differ.", "/plan/moves")
        return
    elsewhere = sum(run.has_left_its_place for run in moved)
    counts = {
        "to another machine or work center": elsewhere,
        "to another turn on the same machine": len(moved) - elsewhere,
    }
    parts = listing([f"{figure(count)} {where}" for where, count in counts.items() if count])
    first = "; ".join(_move(run) for run in moved[:MOST_MOVES_NAMED])
    lead = "The first are these" if len(moved) > MOST_MOVES_NAMED else "In detail"
    message = f"Against the baseline, the plan moves {counted(len(moved), 'operation')}: {parts}. {lead}: {first}."
    yield note("moves", message, "/plan/moves")


def explain(problem: WorkOrdersProblem, plan: WorkOrdersPlan, kpis: Kpis) -> Iterator[Note]:
    schedule = schedule_of(problem, plan)
    yield from _left_out(schedule, plan)
    yield from _broken_pins(plan)
    yield from _late_orders(schedule)
    yield from _least_slack(schedule)
    yield from bottlenecks(schedule)
    yield from _purchases(schedule, plan)
    yield from _moves(schedule)
