"""A planner's finite loading: one order after another goes into the time that the orders before it have left."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from benchmarks.planted.order_books import Order, Parts, Plant, book, units_in

Schedule = dict[Order, Parts]


@dataclass(frozen=True)
class Rule:
    rank: Callable[[Order], tuple[float, ...]]
    """The order with the lowest rank is loaded first."""
    is_backward: bool
    """From the due date back, and not from the release on."""
    defers_late: bool = False
    """Orders that cannot be on time wait until all others are loaded."""


RULES = {
    "earliest due date, forward": Rule(lambda order: (order.due, -order.work), is_backward=False),
    "earliest due date, late orders last": Rule(lambda order: (order.due, order.work), False, defers_late=True),
    "earliest due date, backward": Rule(lambda order: (order.due, -order.work), is_backward=True),
    "latest due date, backward": Rule(lambda order: (-order.due, -order.work), is_backward=True, defers_late=True),
    "largest first, backward": Rule(lambda order: (-order.work,), is_backward=True, defers_late=True),
    "smallest first, backward": Rule(lambda order: (order.work,), is_backward=True, defers_late=True),
}


class Loading:
    def __init__(self, plant: Plant, output_room: float = math.inf, first_period: int = 1) -> None:
        self.free = plant.capacity()
        self.output_room = [output_room] * (plant.periods + 1)
        self.open_periods = {
            product.id: [period for period in plant.open_periods(product) if period >= first_period]
            for product in plant.products
        }
        self.schedule: Schedule = {}

    def put(self, order: Order, parts: Parts) -> None:
        self.schedule[order] = parts
        book(self.free, order.product, parts)
        for period, units in parts.items():
            for waiting in range(period, min(order.due, len(self.output_room))):
                self.output_room[waiting] -= units

    def fits(self, order: Order, parts: Parts) -> bool:
        has_time = all(units <= units_in(self.free, order.product, period) for period, units in parts.items())
        return has_time and all(room >= order.quantity for room in self.output_room[min(parts) : order.due])

    def _shared(self, order: Order, periods: list[int]) -> Parts | None:
        """A lot in each of these periods, and the rest as late as there is time."""
        least = order.product.lot_size if len(periods) > 1 else 1
        rest = order.quantity - least * len(periods)
        parts = {}
        for period in reversed(periods):
            more = max(0, min(rest, units_in(self.free, order.product, period) - least))
            parts[period] = least + more
            rest -= more
        return parts if rest == 0 and self.fits(order, parts) else None

    def _places(self, order: Order, ends: Iterable[int]) -> Iterator[Parts]:
        periods = [period for period in self.open_periods[order.product.id] if period >= order.release]
        for end in ends:
            if end in periods:
                until_end = periods[: periods.index(end) + 1]
                for count in range(1, order.max_periods + 1):
                    if parts := self._shared(order, until_end[-count:]):
                        yield parts

    def _load_one(self, order: Order, ends: Iterable[int]) -> bool:
        parts = next(self._places(order, ends), None)
        if parts:
            self.put(order, parts)
        return parts is not None

    def load(self, orders: Iterable[Order], rule: Rule, latest: Callable[[Order], int]) -> None:
        """An order that fits nowhere up to its `latest` period is left out."""
        deferred = []
        for order in sorted(orders, key=rule.rank):
            on_time = range(1, min(order.due, latest(order)) + 1)
            if self._load_one(order, reversed(on_time) if rule.is_backward else on_time):
                continue
            if rule.defers_late:
                deferred.append(order)
            else:
                self._load_one(order, range(order.due + 1, latest(order) + 1))
        for order in deferred:
            self._load_one(order, range(order.due + 1, latest(order) + 1))
