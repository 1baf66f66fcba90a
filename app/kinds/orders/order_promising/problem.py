"""The order-promising problem: an order book of commitments, and of new orders that may be delayed or rejected."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from app.kinds.orders.order_book.plant import PlantProduct, PlantStage
from app.kinds.orders.order_book.problem import SIZE_LIMITS, BookProblem, Demand, PricedOrder, warning_about
from app.schema.horizon import MAX_PERIODS
from app.schema.problem import Measure
from app.schema.result import Note
from app.schema.values import Amount, Between, Count, Flag


class QuotedOrder(PricedOrder):
    committed: Flag = False
    """Already promised: `due` is a deadline, past the horizon too. It counts in no measure but `max_earliness`."""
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

    def repeated_time(self, stage: PlantStage) -> float:
        return next((time for time in reversed(self.horizon.each(stage.available_time)) if time), 0)

    @property
    def fewest_periods(self) -> int:
        return self.most_periods

    @cached_property
    def most_periods(self) -> int:
        """The horizon grows to the last commitment, but not to a far date whose order needs none of the time before."""
        commitments = [(self.horizon.by(one.due), one) for one in self.orders if one.committed and one.quantity]
        longest = min(
            MAX_PERIODS,
            SIZE_LIMITS["order_periods"].most // max(1, len(self.orders)),
            math.isqrt(SIZE_LIMITS["stage_period_pairs"].most // len(self.stages)),
        )
        longest = max(longest, self.horizon.periods)
        near = [due for due, _ in commitments if due <= longest]
        far = [(due, order) for due, order in commitments if due > longest]
        if not far or self._fit_after(longest, far):
            return max([self.horizon.periods, *near])
        return max(due for due, _ in far)

    def _fit_after(self, period: int, commitments: list[tuple[int, QuotedOrder]]) -> bool:
        """Whether all keep their due periods if they follow that period in turn, each with the plant to itself."""
        products = {product.id: product for product in self.products}
        capacity = {stage.id: self.repeated_time(stage) * stage.all_slots for stage in self.stages}
        for due, order in sorted(commitments, key=lambda pair: pair[0]):
            product = products[order.product]
            units = product.units_in(capacity)
            if not units or self.fits_no_period(product):
                return False
            parts = math.ceil(order.quantity / units)
            period = max(period, self.horizon.since(order.release) - 1) + parts
            if period > due:
                return False
            if parts > 1 and not self._may_split(order, product, parts):
                return False
        return True

    def _may_split(self, order: QuotedOrder, product: PlantProduct, parts: int) -> bool:
        allowed = order.max_periods or self.default_max_periods(product, order.quantity)
        return parts <= allowed and parts * (product.lot_size or 1) <= order.quantity

    def _as_planned(self) -> Iterator[Demand]:
        """Only a commitment that is due after the horizon may be made there."""
        for demand, order in zip(self._as_ordered(), self.orders, strict=True):
            demand.optional = not order.committed
            demand.deadline = self.horizon.periods
            if order.committed and demand.due >= 1:
                demand.deadline = demand.due
            elif not order.committed and order.max_delay is not None:
                demand.deadline = min(demand.deadline, demand.due + order.max_delay)
            yield demand

    def _is_set_aside(self, demand: Demand) -> bool:
        return demand.due > (self.horizon.periods if demand.optional else self.most_periods)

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
