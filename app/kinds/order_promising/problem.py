"""The order-promising problem: an order book of commitments, and of new orders that may be delayed or rejected."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from app.kinds.order_book.problem import BookProblem, Demand, PricedOrder, warning_about
from app.kinds.problem import Measure
from app.kinds.result import Note
from app.kinds.values import Amount, Between, Count, Flag


class QuotedOrder(PricedOrder):
    committed: Flag = False
    """Already promised: `due` is a deadline, and it counts in no measure but `max_earliness`."""
    max_delay: Annotated[Count, Field(le=10**6)] | None = None
    """The most periods of delay that the customer takes; unlimited by default. It can still be rejected."""
    rejection_cost: Amount = 0
    """Money per unit that a rejection costs."""
    priority: Annotated[float, Between(0, 10**6)] = 1
    """Weighs it in `rejected_orders`, `delayed_orders` and `total_delay`."""


class OrderPromisingProblem(BookProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "rejected_orders": Measure("How many new orders are rejected, each weighted by its priority."),
        "delayed_orders": Measure("How many new orders get a later date, each weighted by its priority."),
        "total_delay": Measure("The sum of their delays in periods, each weighted by its priority."),
        "delayed_units": Measure("The units in delayed orders."),
        "max_delay": Measure("The longest delay, in periods."),
        "max_earliness": Measure("The most periods by which an order starts before its promised date."),
        "revenue": Measure("Money from new orders, less losses for delay and costs of rejection.", maximised=True),
        "service_level": Measure("The share, 0 to 1, of new orders that keep their date.", maximised=True),
    }

    objectives: list[str] = Field(default=["rejected_orders", "delayed_orders", "total_delay"], min_length=1)
    """Names of the kind's measures, most important first."""
    orders: Sequence[QuotedOrder]
    """The commitments and the new orders."""

    def _as_planned(self) -> Iterator[Demand]:
        for demand, order in zip(self._as_ordered(), self.orders, strict=True):
            demand.optional = not order.committed
            if order.committed:
                demand.deadline = demand.due if demand.due >= 1 else None
            elif order.max_delay is not None:
                demand.deadline = demand.due + order.max_delay
            yield demand

    @cached_property
    def overdue(self) -> list[Demand]:
        """The commitments whose date is past, oldest first."""
        return sorted((one for one in self.demands if not one.optional and one.due < 1), key=lambda one: one.due)

    def warnings(self) -> Iterator[Note]:
        yield from super().warnings()
        words = "Committed but already overdue, and so given the earliest period that the other commitments leave"
        yield from warning_about(self.overdue, "overdue_commitment", words)

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        yield from self.order_rules([] if self.overdue else [one for one in self.demands if not one.optional])
