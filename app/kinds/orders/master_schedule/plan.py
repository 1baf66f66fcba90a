"""The master-schedule plan."""

from typing import NotRequired

from app.kinds.orders.order_book.plan import BookDraft, BookPlan
from app.schema.horizon import Dated
from app.schema.values import Id, Number


class PeriodTotal(Dated):
    production: int
    """Units made."""
    utilization: Number | None
    """All stages' work over all their capacity; null if no stage has time."""
    machines: int
    """The fewest machines that hold the load, over all stages."""
    input_stock: Number
    """Units of released material that wait at the period's end."""
    output_stock: Number
    """Finished units that wait for their due date at the period's end."""


class MasterSchedulePlan(BookPlan):
    unscheduled: list[Id]
    """The orders that stay unmade."""
    totals: list[PeriodTotal]
    """A row for each period."""


class MasterScheduleDraft(BookDraft):
    unscheduled: NotRequired[list[Id]]
    """Ignored: an order that is not in the schedule is unscheduled."""
    totals: NotRequired[list[PeriodTotal]]
    """Ignored."""
