"""Turns a draft into a plan: fills in its rows, and writes the tables that follow from them."""

from collections.abc import Iterator
from typing import Any, cast

from app.kinds.shop.work_orders.broken_pins import BrokenPins
from app.kinds.shop.work_orders.lateness import Lateness
from app.kinds.shop.work_orders.left_out import LeftOut
from app.kinds.shop.work_orders.plan import (
    BrokenPin,
    MovedOperation,
    PlannedWorkOrder,
    ShortfallPurchase,
    UnscheduledWorkOrder,
    WorkOperation,
    WorkOrdersDraft,
    WorkOrdersPlan,
)
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.reading import Reading
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.timeline import Timeline
from app.schema.faults import Fault
from app.schema.values import tidy


def _with_moments(timeline: Timeline, row: dict[str, Any], **moments: int | None) -> Any:
    """Adds each moment to the row as a number, and as a timestamp if there is a clock."""
    for name, ticks in moments.items():
        row[name] = None if ticks is None else timeline.number(ticks)
    if timeline.clock:
        for name, ticks in moments.items():
            row[f"{name}_at"] = None if ticks is None else timeline.timestamp(ticks)
    return row


def _operations(schedule: Schedule) -> Iterator[WorkOperation]:
    """This table is by far the longest, so its columns are written out."""
    timeline = schedule.problem.timeline
    number, timestamp = timeline.number, timeline.timestamp
    for run in schedule.runs:
        operation = run.operation
        row: WorkOperation = {
            "order": operation.order.given.id,
            "operation": operation.given.id,
            "work_center": run.machine.center.id,
            "machine": run.machine.id,
            "alternative": run.way.alternative,
            "quantity": operation.quantity,
            "setup_start": None if run.setup_start is None else number(run.setup_start),
            "setup_end": None if run.setup_end is None else number(run.setup_end),
            "start": number(run.start),
            "end": number(run.end),
        }
        if timeline.clock:
            row["setup_start_at"] = None if run.setup_start is None else timestamp(run.setup_start)
            row["setup_end_at"] = None if run.setup_end is None else timestamp(run.setup_end)
            row["start_at"] = row["setup_end_at"] if run.start == run.setup_end else timestamp(run.start)
            row["end_at"] = timestamp(run.end)
        yield row


def _orders(schedule: Schedule, keeps_rules: bool) -> Iterator[PlannedWorkOrder]:
    lateness = Lateness(schedule)
    timeline = schedule.problem.timeline
    for order, timed in schedule.orders.items():
        given = order.given
        named = {"order": given.id, "product": given.product, "quantity": given.quantity}
        row: PlannedWorkOrder = _with_moments(timeline, named, start=timed.start, end=timed.end, due=order.due)
        row["tardiness"] = timeline.number(timed.tardiness)
        row["slack"] = None if order.due is None else timeline.number(order.due - timed.end)
        row["cause"] = lateness.cause(timed) if timed.tardiness and keeps_rules else None
        if given.meta is not None:
            row["meta"] = given.meta
        yield row


def _unscheduled(schedule: Schedule) -> Iterator[UnscheduledWorkOrder]:
    left_out = LeftOut(schedule)
    for order in schedule.left_out:
        yield {"order": order.given.id, "reason": left_out.reason(order)}


def _purchases(schedule: Schedule) -> Iterator[ShortfallPurchase]:
    for material, purchase in schedule.floor.supplies.purchases.items():
        needed = schedule.purchase_needed(material)
        order_by = None if needed is None else needed - purchase.moment
        row = {"material": material, "quantity": tidy(purchase.quantity)}
        yield _with_moments(schedule.problem.timeline, row, needed=needed, order_by=order_by)


def _moves(schedule: Schedule) -> Iterator[MovedOperation]:
    for run in schedule.moved:
        planned = run.operation.planned
        assert planned is not None
        row = {
            "order": run.operation.order.given.id,
            "operation": run.operation.given.id,
            "old_work_center": planned.work_center,
            "old_machine": planned.machine,
            "work_center": run.machine.center.id,
            "machine": run.machine.id,
        }
        yield _with_moments(schedule.problem.timeline, row, old_start=planned.start, start=run.start)


def _broken_pins(schedule: Schedule) -> Iterator[BrokenPin]:
    reasons = BrokenPins(schedule)
    for pin, run in schedule.broken_pins:
        yield {
            "pin": pin.position + 1,
            "order": run.operation.order.given.id,
            "operation": run.operation.given.id,
            "reason": reasons.reason(pin, run),
        }


def complete(problem: WorkOrdersProblem, draft: WorkOrdersDraft) -> tuple[WorkOrdersPlan, list[Fault]]:
    """Rows that make no whole plan come back as they are, and the checker says what they lack."""
    problem.floor.last_reading = None
    reading = Reading(problem.floor, draft["operations"])
    schedule = reading.schedule
    if schedule is None:
        return cast(WorkOrdersPlan, draft), reading.faults
    plan: WorkOrdersPlan = {
        "operations": list(_operations(schedule)),
        "orders": list(_orders(schedule, keeps_rules=not reading.violations)),
        "unscheduled": list(_unscheduled(schedule)),
        "purchases": list(_purchases(schedule)),
        "moves": list(_moves(schedule)),
        "broken_pins": list(_broken_pins(schedule)),
    }
    reading.stand_for(plan["operations"])
    problem.floor.last_reading = reading
    return plan, []
