"""What a work-orders problem accepts, though it is probably not meant."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from app.kinds.shop.work_orders.work import OpenOperation
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import counted, listing

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

MOST_POINTERS = 20


def _named(operations: list[OpenOperation]) -> str:
    return listing([f"{one.order.given.id}/{one.given.id}" for one in operations])


def _idle_fields(problem: "WorkOrdersProblem") -> Iterator[Note]:
    asked = dict.fromkeys([*problem.objectives, *problem.limits])
    if "objectives" in problem.model_fields_set and all(order.due is None for order in problem.work.orders):
        for name in asked:
            if problem.measures[name].is_about_due_dates:
                yield note("no_due_dates", f"No open order has a due date, so {name} is always 0.", "/problem/orders")
    if not problem.baseline and "moved_operations" in asked:
        yield note("no_baseline", "There is no baseline, so moved_operations is always 0.", "/problem/objectives")
    if not problem.baseline and problem.freeze_until is not None:
        yield note("no_baseline", "There is no baseline, so nothing is frozen.", "/problem/freeze_until")


def _overdue_receipts(problem: "WorkOrdersProblem") -> Iterator[Note]:
    pointers = [
        pointer("problem", "materials", index, "receipts", number)
        for index, material in enumerate(problem.materials)
        for number, receipt in enumerate(material.receipts)
        if problem.timeline.moment(receipt.at) < 0
    ]
    if pointers:
        message = f"The plan counts on {counted(len(pointers), 'overdue receipt')} as if they were there now."
        if len(pointers) == 1:
            message = "The plan counts on 1 overdue receipt as if it were there now."
        yield note("overdue_receipt", message, *pointers[:MOST_POINTERS])


def _running_elsewhere(problem: "WorkOrdersProblem") -> Iterator[Note]:
    strays, pointers = [], []
    for index, report in enumerate(problem.progress):
        operation = problem.work.operation_named.get((report.order, report.operation))
        if not operation or not report.running:
            continue
        ways = [way for way in operation.ways if report.work_center in (None, way.center.id)]
        if not any(report.machine is None or way.allows(report.machine) for way in ways):
            strays.append(operation)
            pointers.append(pointer("problem", "progress", index))
    if strays:
        message = (
            f"The routing does not allow the machine that is reported for {_named(strays)}. "
            "The rest of that work is planned on a machine of its routing."
        )
        yield note("running_elsewhere", message, *pointers[:MOST_POINTERS])


def _turns_given_way(problem: "WorkOrdersProblem") -> Iterator[Note]:
    if operations := problem.holds.given_way:
        message = (
            f"The running or frozen turn of {_named(operations)} gives way to the routings or materials. "
            "That work keeps its machine, but other work may come before it there."
        )
        pointers = dict.fromkeys(pointer("problem", "orders", one.order.position) for one in operations)
        yield note("turn_gives_way", message, *list(pointers)[:MOST_POINTERS])


def warnings_of(problem: "WorkOrdersProblem") -> Iterator[Note]:
    if not problem.work.orders:
        yield note("nothing_to_plan", "No order has work left, so the plan is empty.", "/problem/orders")
        return
    yield from _idle_fields(problem)
    yield from _overdue_receipts(problem)
    yield from _running_elsewhere(problem)
    yield from _turns_given_way(problem)
