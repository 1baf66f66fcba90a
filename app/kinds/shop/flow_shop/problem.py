"""The flow-shop problem: a line of stages, the products that pass it and the orders for them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, Literal

from pydantic import Field

from app.kinds.shop.units import MAKESPAN, TOTAL_TARDINESS, ShopOrder, ShopProblem
from app.schema.faults import Fault, fault, pointer, unknown
from app.schema.problem import Measure, Size
from app.schema.result import Note, note
from app.schema.values import Amount, AmountOrById, Count, Id, Listed, Machines, Moment, Thing, figure, machine_ids


class Stage(Thing):
    type: Literal["machine", "buffer"] = "machine"
    """A `buffer` is a conveyor or shuttle whose places are its `machines`; every unit passes through one."""
    machines: Machines = 1
    """The machines that work side by side here: a count or a list."""
    buffer: Count | None = None
    """How many units may wait ahead of the stage; 0 blocks the machine before. By default, the problem's `buffer`."""
    lane: Id | None = None
    """Stages with the same lane name keep a unit on the same machine position. They need equally many machines."""
    transport_time: Amount = 0
    """Time units of travel into this stage or its buffer; none into a unit's first stage. It occupies nothing."""


class Product(Thing):
    times: dict[Id, AmountOrById]
    """Time units per unit by stage, or by stage and machine. A machine stage that is left out is bypassed.

    A time of 0 still needs a free machine. Times by machine shut out the others.
    """
    max_flow_time: Amount | None = None
    """The most time units from a unit's first start to its last end. It is elapsed time, so pauses count."""
    family: Id | None = None
    """A name that `setups` may use in place of the product."""


class LineOrder(ShopOrder):
    after: Id | None = None
    """An order whose unit n must end before unit n of this one starts."""


class Setup(Listed):
    stage: Id
    """The stage whose machines need the setup."""
    previous: Id | None = None
    """The product or family before; left out, anything, a machine's start included."""
    next: Id | None = None
    """The product or family after; left out, anything."""
    time: Amount
    """Time units for which the machine must be empty. It may be down meanwhile."""


class Downtime(Listed):
    stage: Id
    """The stage that is down."""
    machine: Id | None = None
    """The machine that is down; left out, the whole stage."""
    start: Moment
    """From this moment the machine holds no unit."""
    end: Moment
    """From this moment it may again."""


class FlowShopProblem(ShopProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "makespan": MAKESPAN,
        "total_completion_time": Measure("The sum over units of when each ends, in time units."),
        "total_tardiness": TOTAL_TARDINESS,
        "max_tardiness": Measure("The largest lateness of an order, in time units.", is_about_due_dates=True),
        "tardy_orders": Measure("How many orders end after they are due.", is_about_due_dates=True),
        "max_flow_time": Measure("The longest that a unit takes from first start to last end, in working time."),
        "total_setup_time": Measure("The sum of all setups on all machines, in time units."),
    }
    unique: ClassVar[tuple[str, ...]] = ("stages/*/id", "stages/*/machines/*/id", "products/*/id", "orders/*/id")
    references: ClassVar[Mapping[str, str]] = {
        "products/*/times/{}": "stages",
        "orders/*/product": "products",
        "orders/*/after": "orders",
        "sequence_start/*": "orders",
        "setups/*/stage": "stages",
        "downtimes/*/stage": "stages",
    }

    stages: Sequence[Stage] = Field(min_length=1)
    """The line, from first stage to last."""
    products: Sequence[Product]
    """What the line can make."""
    orders: Sequence[LineOrder]
    """What is to be made."""
    buffer: Count | None = None
    """How many units may wait ahead of a stage that has no `buffer` of its own; unlimited by default."""
    sequencing: Literal["free", "batch", "cyclic", "cyclic-batch"] = "free"
    """`batch`: each order in one run. `cyclic`: one order of the minimal part set, repeated. `cyclic-batch`: both.

    The minimal part set is the quantities over their greatest common divisor.
    """
    sequence_start: list[Id] = Field(default_factory=list)
    """Orders that must enter first, in this order: units under `free` and `cyclic`, runs otherwise.

    It freezes released work.
    """
    overtaking: Literal["parallel", "never", "anywhere"] = "parallel"
    """`parallel`: units that share a machine use it in entry order. `never`: they also start every stage in it.

    `anywhere`: any order once they have entered.
    """
    machine_choice: Literal["free", "rotation"] = "free"
    """`rotation`: an order's next unit takes the next machine; in cyclic modes, a unit moves on by a cycle's length."""
    setups: list[Setup] = Field(default_factory=list)
    """Changeover times. The most specific entry wins: 2 per product named, 1 per family, ties to the longest.

    Units of one product need none, unless an entry names that product on both sides.
    """
    downtimes: list[Downtime] = Field(default_factory=list)
    """When machines are out of service."""

    @cached_property
    def machines_of(self) -> dict[str, list[str]]:
        return {stage.id: machine_ids(stage.machines) for stage in self.stages}

    def buffer_of(self, stage: Stage) -> int | None:
        return self.buffer if stage.buffer is None else stage.buffer

    def visits(self, product: Product, stage: Stage) -> bool:
        return stage.type == "buffer" or stage.id in product.times

    def window_of(self, down: Downtime) -> tuple[float, float] | None:
        """A downtime's start and end in working time; None if it takes no time.

        One that lies within a pause starts where it ends, and still needs the machine to be empty.
        """
        start, end = self.number(down.start), self.number(down.end)
        if start < end:
            return start, end
        if self.calendar and isinstance(down.start, str) and isinstance(down.end, str):
            return (start, end) if self.calendar.clock.is_before(down.start, down.end) else None
        return None

    def sizes(self) -> dict[str, Size]:
        units = sum(order.quantity for order in self.orders)
        largest = max(range(len(self.orders)), key=lambda index: self.orders[index].quantity, default=0)
        machines = sum(one.machines if isinstance(one.machines, int) else len(one.machines) for one in self.stages)
        named = {name for setup in self.setups for name in (setup.previous, setup.next)}
        sorts = {(one.id in named and one.id, one.family in named and one.family) for one in self.products}
        return {
            "stages": Size(len(self.stages), "/stages"),
            "units": Size(units, pointer("orders", largest, "quantity")),
            "operations": Size(units * len(self.stages), "/orders"),
            "product_machine_pairs": Size(len(self.products) * machines, "/products"),
            "setup_pairs": Size(len(sorts) ** 2 * len({setup.stage for setup in self.setups}), "/setups"),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self._lane_faults()
        yield from self._product_faults()
        yield from self._setup_faults()
        yield from self._downtime_faults()
        yield from self._after_faults()
        yield from self._start_faults()

    def _lane_faults(self) -> Iterator[Fault]:
        widths: dict[str, int] = {}
        for index, stage in enumerate(self.stages):
            width = len(self.machines_of[stage.id])
            if stage.lane and widths.setdefault(stage.lane, width) != width:
                detail = (
                    f"The stages of lane '{stage.lane}' need equally many machines: {widths[stage.lane]}, not {width}."
                )
                yield fault(detail, "stages", index, "machines")

    def _product_faults(self) -> Iterator[Fault]:
        for index, product in enumerate(self.products):
            if not any(self.visits(product, stage) for stage in self.stages):
                yield fault("The product visits no stage: give it a time at one at least.", "products", index, "times")
            for stage, time in product.times.items():
                for machine in time if isinstance(time, dict) else ():
                    yield from self._machine_faults(stage, machine, "products", index, "times", stage, machine)

    def _machine_faults(self, stage: str, machine: str, *path: str | int) -> Iterator[Fault]:
        if machine not in self.machines_of[stage]:
            yield fault(unknown(f"machine at stage '{stage}' named", machine, self.machines_of[stage]), *path)

    def _setup_faults(self) -> Iterator[Fault]:
        names = dict.fromkeys(name for product in self.products for name in (product.id, product.family) if name)
        for index, setup in enumerate(self.setups):
            for side, name in (("previous", setup.previous), ("next", setup.next)):
                if name is not None and name not in names:
                    yield fault(unknown("product or family", name, names), "setups", index, side)

    def _downtime_faults(self) -> Iterator[Fault]:
        for index, down in enumerate(self.downtimes):
            if down.machine is not None:
                yield from self._machine_faults(down.stage, down.machine, "downtimes", index, "machine")
            unreadable = [
                *self.moment_faults(down.start, "downtimes", index, "start"),
                *self.moment_faults(down.end, "downtimes", index, "end"),
            ]
            yield from unreadable
            if not unreadable and self.number(down.end) < self.number(down.start):
                yield fault("The downtime ends before it starts.", "downtimes", index, "end")

    def _after_faults(self) -> Iterator[Fault]:
        before = {order.id: order.after for order in self.orders}
        place = {order.id: index for index, order in enumerate(self.orders)}
        reached_from: dict[str, str] = {}
        for origin in before:
            current: str | None = origin
            while current is not None and current not in reached_from:
                reached_from[current] = origin
                current = before[current]
                if current is not None and reached_from.get(current) == origin:
                    yield fault(f"Order '{current}' would have to follow itself.", "orders", place[current], "after")

    def _start_faults(self) -> Iterator[Fault]:
        runs = self.sequencing in ("batch", "cyclic-batch")
        left = Counter({order.id: min(order.quantity, 1) if runs else order.quantity for order in self.orders})
        for index, name in enumerate(self.sequence_start):
            left[name] -= 1
            if left[name] < 0:
                detail = f"Order '{name}' is named more often than it has {'runs' if runs else 'units'}."
                yield fault(detail, "sequence_start", index)

    def warnings(self) -> Iterator[Note]:
        yield from super().warnings()
        quantity = {order.id: order.quantity for order in self.orders}
        for index, order in enumerate(self.orders):
            if order.after and order.quantity > quantity[order.after]:
                message = (
                    f"Order {order.id} has more units than {order.after}, which it follows: "
                    f"those past unit {quantity[order.after]} wait for nothing."
                )
                yield note("after_is_shorter", message, pointer("problem", "orders", index, "after"))

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        if self.sequence_start:
            yield "/sequence_start", "the frozen start of the sequence"
        if self.sequencing != "free":
            yield "/sequencing", f"{self.sequencing} sequencing"
        if self.machine_choice != "free":
            yield "/machine_choice", "the rotation of machines"
        for index, product in enumerate(self.products):
            if product.max_flow_time is not None:
                wording = f"the max_flow_time of {figure(product.max_flow_time)} for {product.id}"
                yield pointer("products", index, "max_flow_time"), wording
        for index, order in enumerate(self.orders):
            if order.after:
                yield pointer("orders", index, "after"), f"{order.id} following {order.after}"
        for index, stage in enumerate(self.stages):
            if stage.lane:
                yield pointer("stages", index, "lane"), f"the lane of stage {stage.id}"
