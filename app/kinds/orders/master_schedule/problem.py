"""The master-schedule problem: an order book with buffers and pins."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar

from pydantic import Field, model_validator

from app.kinds.orders.order_book.problem import MAX_EARLINESS, TARDY_ORDERS, BookProblem, Demand
from app.schema.faults import Fault, fault, pointer
from app.schema.horizon import Period
from app.schema.problem import Measure
from app.schema.values import Between, Flag, Id, Listed, Model, Units, figure

Room = Annotated[float, Between(0, 1e15)]


class Buffers(Model):
    input: Room | None = None
    """Units of released material that may wait at a period's end; unlimited by default."""
    output: Room | None = None
    """Finished units that may wait for their due date at a period's end; unlimited by default."""
    central: Room | None = None
    """Units of both together; unlimited by default."""


class Pin(Listed):
    order: Id
    """The order."""
    period: Period
    """The period."""
    quantity: Units | None = None
    """Exactly this many units are made then; all by default, and 0 keeps the order out of the period."""


class MasterScheduleProblem(BookProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "tardy_orders": TARDY_ORDERS,
        "max_earliness": MAX_EARLINESS,
        "peak_production": Measure("The most units that are made in a period."),
        "unscheduled_orders": Measure("How many orders stay unmade."),
        "early_orders": Measure("How many orders start before they are due."),
        "max_tardiness": Measure("The most periods by which an order ends after it is due."),
        "total_tardiness": Measure("The sum of the periods by which orders end after they are due."),
        "peak_utilization": Measure("The largest share, in a period, of all stages' capacity that is worked."),
        "peak_machines": Measure("The most machines, over all stages, that a period's load needs."),
        "peak_input_stock": Measure("The most units of released material that wait at a period's end."),
        "peak_output_stock": Measure("The most finished units that wait at a period's end."),
        "peak_stock": Measure("The most units of both that wait at a period's end."),
        "peak_inventory": Measure("peak_stock, if material arrives only max_earliness periods before each due date."),
        "lowest_production": Measure("The fewest units that are made in a working period.", maximised=True),
        "lowest_utilization": Measure("The smallest share of capacity that a working period uses.", maximised=True),
        "lowest_machines": Measure("The fewest machines that a working period's load needs.", maximised=True),
    }
    references: ClassVar[Mapping[str, str]] = {**BookProblem.references, "pins/*/order": "orders"}

    objectives: list[str] = Field(
        default=["tardy_orders", "total_tardiness", "max_earliness", "peak_production"], min_length=1
    )
    """Names of measures, most important first. With `allow_unscheduled`, the default starts with those left out."""
    buffers: Buffers = Field(default_factory=Buffers)
    """Room for material and finished units."""
    allow_unscheduled: Flag = False
    """Orders may stay wholly unmade. They are then not tardy, and their material stays in stock. Unless
    `unscheduled_orders` is an objective or a limit, it comes before all objectives and any `tradeoff`."""
    pins: list[Pin] = Field(default_factory=list)
    """What must be made in a given period."""

    @model_validator(mode="before")
    @classmethod
    def _default_objectives(cls, data: Any) -> Any:
        if isinstance(data, dict) and data.get("allow_unscheduled") is True and "objectives" not in data:
            return {**data, "objectives": ["unscheduled_orders", *cls.model_fields["objectives"].default]}
        return data

    @property
    def overriding_objective(self) -> str | None:
        """Making nothing is best on most measures, so leaving orders out must always count."""
        is_counted = "unscheduled_orders" in (*self.objectives, *self.limits)
        return "unscheduled_orders" if self.allow_unscheduled and not is_counted else None

    @property
    def rooms(self) -> dict[str, float]:
        return {name: room for name, room in self.buffers if room is not None}

    def _pinned(self, demands: Iterator[Demand]) -> Iterator[Demand]:
        pins: dict[str, list[Pin]] = {}
        for pin in self.pins:
            pins.setdefault(pin.order, []).append(pin)
        for demand in demands:
            for pin in pins.get(demand.id, ()):
                if (period := self.horizon.at(pin.period)) >= self.first_period:
                    demand.pins[period] = demand.quantity if pin.quantity is None else pin.quantity
                    demand.held_by = "a pin"
            demand.optional = self.allow_unscheduled and not any(demand.pins.values())
            yield demand

    def _as_planned(self) -> Iterator[Demand]:
        return self._pinned(self._as_ordered())

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        left, first = {order.id: order.quantity for order in self.orders}, dict[tuple[str, int], int]()
        ordered = dict(left)
        for index, pin in enumerate(self.pins):
            yield from self.horizon.period_faults(pin.period, "pins", index, "period", last=self.most_periods)
            earlier = first.setdefault((pin.order, self.horizon.at(pin.period)), index)
            left[pin.order] -= ordered[pin.order] if pin.quantity is None else pin.quantity
            if earlier != index:
                yield fault(f"Item {earlier} already pins this order in this period.", "pins", index)
            elif left[pin.order] < 0 and self.first_period == 1:
                detail = f"The pins of '{pin.order}' add up to more than its {ordered[pin.order]:,} units."
                yield fault(detail, "pins", index)

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        for name, room in self.rooms.items():
            yield pointer("buffers", name), f"the {name} buffer of {figure(room)}"
        for index, pin in enumerate(self.pins):
            yield pointer("pins", index), f"the pin of {pin.order} in period {self.horizon.at(pin.period)}"
        yield from self.order_rules([one for one in self.demands if one.held_by != "a pin"])
