"""The order-promising plan."""

from typing import Literal, NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.orders.order_book.plan import BookDraft, BookPlan
from app.schema.horizon import Period
from app.schema.values import CLOSED, Id

Decision = Literal["committed", "accepted", "delayed", "rejected"]


@with_config(CLOSED)
class Promise(TypedDict):
    order: Id
    """The order."""
    decision: Decision
    """`accepted` keeps the date that was asked for."""
    period: int | None
    """The promised period; null if it is rejected."""
    date: NotRequired[str]
    """Its date, if the horizon has a `start`."""
    delay: int
    """Periods after `due`."""


@with_config(CLOSED)
class DraftPromise(TypedDict):
    order: Id
    """The order."""
    period: Period | None
    """The promised period or date; null rejects the order."""
    decision: NotRequired[Decision]
    """Ignored: it follows from the period."""
    date: NotRequired[str]
    """Ignored."""
    delay: NotRequired[int]
    """Ignored."""


class OrderPromisingPlan(BookPlan):
    promises: list[Promise]
    """A row for each commitment, and for each new order that is due in the horizon."""


class OrderPromisingDraft(BookDraft):
    promises: NotRequired[list[DraftPromise]]
    """An order with no row is promised for `due` or its last period, whichever is later; or rejected, if unmade."""
