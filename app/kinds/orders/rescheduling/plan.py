"""The rescheduling plan."""

from typing import Literal, NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.orders.master_schedule.plan import MasterScheduleDraft, MasterSchedulePlan
from app.schema.values import CLOSED, Id


@with_config(CLOSED)
class Move(TypedDict):
    order: Id
    """The order."""
    cause: Literal["moved", "changed", "new", "cancelled"]
    """`moved`: the order is unchanged, and gives way. Only those count in `moved_orders`."""
    old_periods: list[int]
    """Where the baseline makes it, from `from_period` on."""
    new_periods: list[int]
    """Where the plan makes it; the same periods mean other quantities."""
    old_dates: NotRequired[list[str]]
    """The dates of `old_periods`."""
    new_dates: NotRequired[list[str]]
    """The dates of `new_periods`."""


class ReschedulingPlan(MasterSchedulePlan):
    """Its `schedule` also holds what is done, so that it can be the next baseline."""

    moves: list[Move]
    """Each order that is made otherwise than in the baseline."""


class ReschedulingDraft(MasterScheduleDraft):
    """Rows for what is done may be left out."""

    moves: NotRequired[list[Move]]
    """Ignored."""
