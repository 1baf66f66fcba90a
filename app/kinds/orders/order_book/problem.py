"""What the order-book kinds share: a horizon, a plant and orders, read as the demands that a plan must meet."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from app.kinds.orders.order_book.plant import PlantProduct, PlantStage
from app.schema.faults import Fault, pointer
from app.schema.horizon import MAX_PERIODS, Horizon, Period
from app.schema.problem import Measure, Problem, Size, SizeLimit
from app.schema.result import Note, note
from app.schema.values import Amount, Count, Id, Model, Share, Thing, Units, counted, exceeds, listing

TARDY_ORDERS = Measure("How many orders have a part that is made after they are due.")
MAX_EARLINESS = Measure("The most periods by which an order starts before it is due.")
SIZE_LIMITS = {
    "orders": SizeLimit(100_000, "orders"),
    "order_periods": SizeLimit(5_000_000, "orders times periods"),
    "stage_period_pairs": SizeLimit(20_000_000, "stages times periods squared"),
    "product_stage_pairs": SizeLimit(1_000_000, "products times stages"),
}


class BookOrder(Thing):
    product: Id
    """What is ordered."""
    quantity: Units
    """How many units."""
    release: Period = 1
    """The first period in which it may be made. A day off means the working day after."""
    due: Period
    """The period in which it is wanted. A day off means the working day before."""
    max_periods: Annotated[Count, Field(ge=1, le=MAX_PERIODS)] | None = None
    """It may be split over up to this many consecutive periods, each part at least a lot. If you leave this out, an
    order that fits one period is not split, and a larger one may take one period more than it needs."""


class DelayLoss(Model):
    fixed: Share = 0
    """The share of a unit's revenue that any delay loses."""
    per_period: Share = 0
    """The share that each period of delay loses on top."""


class PricedOrder(BookOrder):
    unit_revenue: Amount = 0
    """Money per unit that is on time."""
    delay_loss: DelayLoss = Field(default_factory=DelayLoss)
    """What lateness takes off the revenue."""


@dataclass
class Demand:
    """What is still to be made of an order, with all dates as periods."""

    index: int
    id: str
    product: PlantProduct
    quantity: int
    release: int
    due: int
    max_periods: int
    lot: int
    """0 lets an order that is under way skip periods."""
    splits_by_default: bool
    """Its `max_periods` was left out, and follows from the plant's time."""
    deadline: int | None = None
    optional: bool = False
    pins: dict[int, int] = field(default_factory=dict)
    held_by: str | None = None
    """What its pins come from, in words."""
    home: dict[int, int] | None = None
    """Where the running plan makes it, if it has not changed since."""

    @property
    def pointer(self) -> str:
        return pointer("problem", "orders", self.index)


class BookProblem(Problem):
    unique: ClassVar[tuple[str, ...]] = ("stages/*/id", "stages/*/machines/*/id", "products/*/id", "orders/*/id")
    references: ClassVar[Mapping[str, str]] = {"products/*/times/{}": "stages", "orders/*/product": "products"}

    horizon: Horizon
    """The periods that are planned."""
    stages: Sequence[PlantStage] = Field(min_length=1)
    """The plant's stages."""
    products: Sequence[PlantProduct]
    """What the plant can make."""
    orders: Sequence[BookOrder]
    """The order book."""

    @property
    def first_period(self) -> int:
        return 1

    @property
    def fewest_periods(self) -> int:
        return self.horizon.periods

    @property
    def most_periods(self) -> int:
        return self.horizon.periods

    @property
    def rooms(self) -> dict[str, float]:
        """Units by buffer, for those that are limited."""
        return {}

    def repeated_time(self, stage: PlantStage) -> float:
        """The stage's `available_time` in each period by which the horizon grows."""
        return self.horizon.each(stage.available_time)[-1]

    @cached_property
    def machine_time(self) -> dict[str, list[float]]:
        """By stage, and then by period from 0, which has none."""
        added = self.most_periods - self.horizon.periods
        return {
            stage.id: [0, *self.horizon.each(stage.available_time), *[self.repeated_time(stage)] * added]
            for stage in self.stages
        }

    @cached_property
    def capacity(self) -> dict[str, list[float]]:
        return {stage.id: [time * stage.all_slots for time in self.machine_time[stage.id]] for stage in self.stages}

    @cached_property
    def longest_period(self) -> float:
        return max(max(self.horizon.each(stage.available_time)) for stage in self.stages)

    def fits_no_period(self, product: PlantProduct) -> bool:
        """Whether one unit takes longer to pass all its stages than any period lasts."""
        return exceeds(math.fsum(product.times.values()), self.longest_period)

    def is_closed(self, product: PlantProduct, period: int) -> bool:
        """Whether a stage that the product needs has no time in the period."""
        return any(not self.machine_time[stage][period] for stage in product.work)

    @cached_property
    def _distinct_periods(self) -> list[dict[str, float]]:
        """The capacity by stage of each sort of period that can still be planned, the longest first."""
        times = [self.horizon.each(stage.available_time)[self.first_period - 1 :] for stage in self.stages]
        distinct = sorted(set(zip(*times, strict=False)), key=sum, reverse=True)
        return [
            {stage.id: time * stage.all_slots for stage, time in zip(self.stages, period, strict=True)}
            for period in distinct
        ]

    def default_max_periods(self, product: PlantProduct, quantity: int) -> int:
        most_units = 0
        for capacity in self._distinct_periods:
            most_units = max(most_units, product.units_in(capacity))
            if most_units >= quantity:
                return 1
        return math.ceil(quantity / most_units) + 1 if most_units else 1

    def _as_ordered(self) -> Iterator[Demand]:
        products = {product.id: product for product in self.products}
        for index, order in enumerate(self.orders):
            product = products[order.product]
            quantity = max(0, order.quantity - sum(self.done.get(order.id, {}).values()))
            yield Demand(
                index=index,
                id=order.id,
                product=product,
                quantity=quantity,
                release=max(self.horizon.since(order.release), self.first_period),
                due=self.horizon.by(order.due),
                max_periods=order.max_periods or self.default_max_periods(product, quantity),
                lot=product.lot_size or 1,
                splits_by_default=order.max_periods is None,
            )

    def _as_planned(self) -> Iterator[Demand]:
        """Each kind adds its own terms here."""
        return self._as_ordered()

    def _is_set_aside(self, demand: Demand) -> bool:
        return demand.due > self.most_periods and not any(demand.pins.values())

    @cached_property
    def _sorted_out(self) -> tuple[list[Demand], list[Demand]]:
        kept: list[Demand] = []
        beyond: list[Demand] = []
        for demand in self._as_planned():
            if demand.quantity:
                (beyond if self._is_set_aside(demand) else kept).append(demand)
        return kept, beyond

    @property
    def demands(self) -> list[Demand]:
        return self._sorted_out[0]

    @property
    def beyond_horizon(self) -> list[Demand]:
        return self._sorted_out[1]

    @cached_property
    def done(self) -> dict[str, dict[int, int]]:
        """By order and period, the units that were made before the first period."""
        return {}

    @cached_property
    def finished_stock(self) -> list[tuple[int, int]]:
        """Units that were made before the first period, and when they are due."""
        return []

    def plan_rows(self) -> int:
        return 3 * (len(self.orders) + len(self.stages) * self.most_periods)

    def sizes(self) -> dict[str, Size]:
        return {
            "orders": Size(len(self.orders), "/orders"),
            "order_periods": Size(len(self.orders) * self.most_periods, "/orders"),
            "stage_period_pairs": Size(len(self.stages) * self.most_periods**2, "/horizon/periods"),
            "product_stage_pairs": Size(len(self.products) * len(self.stages), "/products"),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.horizon.faults()
        for index, stage in enumerate(self.stages):
            yield from self.horizon.length_faults(stage.available_time, "stages", index, "available_time")
        for index, order in enumerate(self.orders if self.horizon.start is None else ()):
            yield from self.horizon.date_faults(order.release, "orders", index, "release")
            yield from self.horizon.date_faults(order.due, "orders", index, "due")

    def warnings(self) -> Iterator[Note]:
        if not self.demands:
            yield note(
                "nothing_to_plan", "No unit is to be made in the horizon, so the plan is empty.", "/problem/orders"
            )
        last = min([self.most_periods, *(one.due - 1 for one in self.beyond_horizon)])
        after = f"due after {self.horizon.words(last)}, and so in no measure"
        yield from warning_about(self.beyond_horizon, "beyond_horizon", f"Set aside as {after}")
        backwards = [one for one in self.demands if one.release > max(one.due, self.first_period)]
        yield from warning_about(backwards, "release_after_due", "Released after the due date, and so never on time")
        idle = [one for one in self.demands if not any(one.product.times.values())]
        yield from warning_about(idle, "no_work", "Of a product that takes no time at any stage")

    def order_rules(self, demands: list[Demand]) -> Iterator[tuple[str, str]]:
        """Fewer orders only make a plan easier, unless a limit asks for enough work."""
        if not any(self.measures[name].maximised for name in self.limits):
            for demand in demands:
                yield pointer("orders", demand.index), f"order {demand.id}"


def warning_about(demands: list[Demand], code: str, words: str) -> Iterator[Note]:
    """One warning for all orders that it concerns."""
    if demands:
        names = listing([demand.id for demand in demands])
        names = names if len(demands) == 1 else f"{counted(len(demands), 'order')}, {names}"
        yield note(code, f"{words}: {names}.", *(demand.pointer for demand in demands[:200]))
