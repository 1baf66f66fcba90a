"""What the order-book kinds share: a horizon, a plant and orders, read as the demands that a plan must meet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from app.kinds.faults import Fault, pointer
from app.kinds.horizon import MAX_PERIODS, Horizon, Period
from app.kinds.order_book.plant import PlantProduct, PlantStage
from app.kinds.problem import Measure, Problem, Size, SizeLimit
from app.kinds.result import Note, note
from app.kinds.values import Amount, Count, Id, Model, Share, Thing, Units, counted, listing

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
    max_periods: Annotated[Count, Field(ge=1, le=MAX_PERIODS)] = 1
    """It may be split over up to this many consecutive periods, skipping none, each part at least a lot."""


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

    @cached_property
    def machine_time(self) -> dict[str, list[float]]:
        """By stage, and then by period from 0, which has none."""
        added = self.most_periods - self.horizon.periods
        times = {stage.id: self.horizon.each(stage.available_time) for stage in self.stages}
        return {stage: [0, *each, *each[-1:] * added] for stage, each in times.items()}

    @cached_property
    def capacity(self) -> dict[str, list[float]]:
        return {stage.id: [time * stage.all_slots for time in self.machine_time[stage.id]] for stage in self.stages}

    def _as_ordered(self) -> Iterator[Demand]:
        products, horizon = {product.id: product for product in self.products}, self.horizon
        for index, order in enumerate(self.orders):
            product, release = products[order.product], max(horizon.since(order.release), self.first_period)
            due, lot = horizon.by(order.due), product.lot_size or 1
            yield Demand(index, order.id, product, order.quantity, release, due, order.max_periods, lot)

    def _as_planned(self) -> Iterator[Demand]:
        """Each kind adds its own terms here."""
        return self._as_ordered()

    @cached_property
    def _sorted_out(self) -> tuple[list[Demand], list[Demand]]:
        kept: list[Demand] = []
        beyond: list[Demand] = []
        for demand in self._as_planned():
            if demand.quantity:
                (kept if demand.due <= self.most_periods or any(demand.pins.values()) else beyond).append(demand)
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
        after = f"due after {self.horizon.words(self.most_periods)}, and so in no measure"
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
