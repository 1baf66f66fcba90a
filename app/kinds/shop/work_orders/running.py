"""The state of a plant that is running: what is done, what the planner has decided, and the plan in force."""

from app.schema.values import Amount, Count, Flag, Id, Listed, Moment


class OperationRecord(Listed):
    order: Id
    """The work order."""
    operation: Id
    """Its operation."""


class OperationProgress(OperationRecord):
    """What the shop has reported. Earlier operations with no report of their own count as finished."""

    done: Amount = 0
    """The units that are through. At the order's quantity or above, the operation is finished."""
    running: Flag = False
    """It is on a machine now: it needs no setup, and comes first there."""
    work_center: Id | None = None
    """Where it is running."""
    machine: Id | None = None
    """The machine on which it is running."""
    remaining_time: Amount | None = None
    """Time units that its run still lasts, in place of what the routing gives. Speed does not change them."""


class OperationPin(OperationRecord):
    """A planner's own decision. It is kept if any plan can keep it, whatever that costs."""

    work_center: Id | None = None
    """The work center that should do it."""
    machine: Id | None = None
    """The machine that should do it."""
    start: Moment | None = None
    """When its run should start. A moment that is past is ignored."""


class BaselineOperation(OperationRecord):
    """A row of the plan in force. A result's `operations` can be sent as they are."""

    work_center: Id
    """Where it was planned."""
    machine: Id | None = None
    """The machine that it was planned on; null at an unlimited work center."""
    start: Moment | None = None
    """When its run was to start."""
    start_at: str | None = None
    """When its run was to start, as a timestamp. With a `clock`, this counts in place of `start`."""
    alternative: Count | None = None
    """Ignored."""
    quantity: Amount | None = None
    """Ignored."""
    setup_start: Moment | None = None
    """Ignored."""
    setup_end: Moment | None = None
    """Ignored."""
    end: Moment | None = None
    """Ignored."""
    setup_start_at: str | None = None
    """Ignored."""
    setup_end_at: str | None = None
    """Ignored."""
    end_at: str | None = None
    """Ignored."""
