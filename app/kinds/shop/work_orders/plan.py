"""The work-orders plan, and the draft of one that `evaluate` takes."""

from typing import Annotated, Any, NotRequired

from pydantic import AfterValidator, with_config
from typing_extensions import TypedDict

from app.schema.values import CLOSED, Count, Id, Moment, Number


@with_config(CLOSED)
class WorkOperation(TypedDict):
    order: Id
    """The work order."""
    operation: Id
    """Its operation."""
    work_center: Id
    """Where it is done."""
    machine: Id | None
    """The machine that does it; null at an unlimited work center."""
    alternative: Count | None
    """The position of the chosen alternative, from 1; null if it is done as the operation itself says."""
    quantity: Number
    """The units that are left to do."""
    setup_start: Number | None
    """When its setup starts, in time units; null if it has no setup."""
    setup_end: Number | None
    """When its setup ends, in time units; null if it has no setup."""
    start: Number
    """The first moment of its run, in time units."""
    end: Number
    """The last moment of its run, in time units."""
    setup_start_at: NotRequired[str | None]
    """`setup_start` as a timestamp, if the problem has a clock."""
    setup_end_at: NotRequired[str | None]
    """`setup_end` as a timestamp, if the problem has a clock."""
    start_at: NotRequired[str | None]
    """`start` as a timestamp, if the problem has a clock."""
    end_at: NotRequired[str | None]
    """`end` as a timestamp, if the problem has a clock."""


@with_config(CLOSED)
class PlannedWorkOrder(TypedDict):
    order: Id
    """The work order."""
    product: Id
    """What it makes."""
    quantity: Number
    """How many units it makes."""
    start: Number
    """When its first run starts, in time units."""
    end: Number
    """When all its operations have ended and waited, in time units."""
    due: Number | None
    """When it should end, in time units; null if it has no due date."""
    tardiness: Number
    """The time units by which it is late, not weighted by its priority."""
    slack: Number | None
    """`due` less `end`, in time units. It is negative if the order is late, and null if it has no due date."""
    cause: str | None
    """The main cause of a late order, in a few words; null if it is on time, or if the plan breaks a rule."""
    start_at: NotRequired[str | None]
    """`start` as a timestamp, if the problem has a clock."""
    end_at: NotRequired[str | None]
    """`end` as a timestamp, if the problem has a clock."""
    due_at: NotRequired[str | None]
    """`due` as a timestamp, if the problem has a clock."""
    meta: NotRequired[dict[str, Any]]
    """The order's own `meta`, if it has any."""


@with_config(CLOSED)
class UnscheduledWorkOrder(TypedDict):
    order: Id
    """The work order that is left out."""
    reason: str
    """Why it is left out."""


@with_config(CLOSED)
class ShortfallPurchase(TypedDict):
    material: Id
    """The material."""
    quantity: Number
    """The units that all open orders together lack."""
    needed: Number | None
    """When this plan first takes some of these units, in time units; null if only orders that are left out do."""
    order_by: Number | None
    """The last moment to order them, in time units: `needed` less the lead time."""
    needed_at: NotRequired[str | None]
    """`needed` as a timestamp, if the problem has a clock."""
    order_by_at: NotRequired[str | None]
    """`order_by` as a timestamp, if the problem has a clock."""


@with_config(CLOSED)
class MovedOperation(TypedDict):
    order: Id
    """The work order."""
    operation: Id
    """Its operation."""
    old_work_center: Id
    """Its work center in the baseline."""
    old_machine: Id | None
    """Its machine in the baseline."""
    old_start: Number
    """When its run starts in the baseline, in time units from this problem's time 0."""
    work_center: Id
    """Its work center in this plan."""
    machine: Id | None
    """Its machine in this plan. If that is the old one, the operation has changed its turn there."""
    start: Number
    """When its run starts in this plan, in time units."""
    old_start_at: NotRequired[str | None]
    """`old_start` as a timestamp, if the problem has a clock."""
    start_at: NotRequired[str | None]
    """`start` as a timestamp, if the problem has a clock."""


@with_config(CLOSED)
class BrokenPin(TypedDict):
    pin: Count
    """The pin's position in the problem's `pins`, from 1."""
    order: Id
    """The work order."""
    operation: Id
    """Its operation."""
    reason: str
    """Why the plan does not keep the pin."""


@with_config(CLOSED)
class WorkOrdersPlan(TypedDict):
    operations: list[WorkOperation]
    """A row for each operation that is not finished, of each order that is planned."""
    orders: list[PlannedWorkOrder]
    """A row for each order that is planned."""
    unscheduled: list[UnscheduledWorkOrder]
    """The orders that are left out."""
    purchases: list[ShortfallPurchase]
    """What to buy, and by when."""
    moves: list[MovedOperation]
    """The operations that count in `moved_operations`."""
    broken_pins: list[BrokenPin]
    """The pins that the plan does not keep."""


@with_config(CLOSED)
class DraftWorkOperation(TypedDict):
    order: Id
    """The work order."""
    operation: Id
    """Its operation."""
    work_center: Id
    """Where it is done."""
    machine: NotRequired[Id | None]
    """The machine that does it. You may leave this out if only one machine there can."""
    alternative: NotRequired[Count | None]
    """The position of the chosen alternative, from 1. By default, the first way that fits the place and the length."""
    quantity: NotRequired[Number]
    """Ignored."""
    load: NotRequired[Id | None]
    """Without times, rows that follow each other on a batch machine share a load if they have the same label."""
    setup_start: NotRequired[Moment | None]
    """When its setup starts. If you leave this out of a row that has a `start`, there is no setup."""
    setup_end: NotRequired[Moment | None]
    """When its setup ends."""
    start: NotRequired[Moment | None]
    """When its run starts. If no row has this, each machine does its rows in the table's order, as early as it can."""
    end: NotRequired[Moment | None]
    """When its run ends; by default, when its work is done."""
    setup_start_at: NotRequired[str | None]
    """Ignored."""
    setup_end_at: NotRequired[str | None]
    """Ignored."""
    start_at: NotRequired[str | None]
    """Ignored. To give a timestamp, put it in `start`."""
    end_at: NotRequired[str | None]
    """Ignored."""


@with_config(CLOSED)
class WorkOrdersDraft(TypedDict):
    operations: list[DraftWorkOperation]
    """A row for each operation that is not finished. An order with no row is left out."""
    orders: NotRequired[list[PlannedWorkOrder]]
    """Ignored."""
    unscheduled: NotRequired[list[UnscheduledWorkOrder]]
    """Ignored."""
    purchases: NotRequired[list[ShortfallPurchase]]
    """Ignored."""
    moves: NotRequired[list[MovedOperation]]
    """Ignored."""
    broken_pins: NotRequired[list[BrokenPin]]
    """Ignored."""


def _only_operations(draft: WorkOrdersDraft) -> WorkOrdersDraft:
    return {"operations": draft["operations"]}


SentDraft = Annotated[WorkOrdersDraft, AfterValidator(_only_operations)]
"""A draft without the tables that are ignored, so that the reply of `evaluate` always holds them afresh."""
