"""The work that is still to be done, once the shop's reports are taken into account."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from app.kinds.shop.work_orders.orders import RoutingOperation, WorkOrder
from app.kinds.shop.work_orders.routing import RoutingStep, Way, read_routing
from app.kinds.shop.work_orders.running import OperationProgress

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

Family = str | tuple[str, str]
"""A family's name; or, for an operation without one, its product and its own id."""


class Pin(NamedTuple):
    position: int
    """Its place in the problem's `pins`."""
    work_center: str | None
    machine: str | None
    start: int | None
    """In ticks; None if it gives no start, or one that is past."""


class Planned(NamedTuple):
    """Where and when the baseline has an operation."""

    position: int
    """Its place in the problem's `baseline`."""
    work_center: str
    machine: str | None
    start: int


@dataclass(slots=True, eq=False)
class OpenOperation:
    index: int
    """Its place in `Work.operations`."""
    order: "OpenOrder"
    position: int
    """Its place in the routing."""
    given: RoutingOperation
    ways: tuple[Way, ...]
    progress: OperationProgress | None
    follows: list["OpenOperation"] = field(default_factory=list)
    """The open operations of its order that come directly before it."""
    pins: tuple[Pin, ...] = ()
    planned: Planned | None = None

    @property
    def done(self) -> float:
        return self.progress.done if self.progress else 0

    @property
    def quantity(self) -> float:
        """The units that are left."""
        return round(self.order.given.quantity - self.done, 12) if self.done else self.order.given.quantity

    @property
    def is_running(self) -> bool:
        return bool(self.progress and self.progress.running)

    @property
    def remaining_time(self) -> float | None:
        return self.progress.remaining_time if self.progress else None

    @property
    def family(self) -> Family:
        return self.given.family or (self.order.given.product, self.given.id)

    def is_milestone(self, way: Way) -> bool:
        return way.takes_no_time and self.remaining_time is None

    def bom(self) -> Iterator[tuple[str, float]]:
        """What it has still to take for each unit of its order. A material may come twice."""
        if not self.is_running and not self.done:
            yield from self.given.bom.items()
            if self.position == 0:
                yield from self.order.bom.items()


@dataclass(slots=True, eq=False)
class OpenOrder:
    """An order with at least one operation that is not finished. Its moments are in ticks."""

    index: int
    """Its place in `Work.orders`."""
    position: int
    """Its place in the problem's `orders`."""
    given: WorkOrder
    bom: Mapping[str, float]
    release: int
    due: int | None
    operations: list[OpenOperation] = field(default_factory=list)
    """In the order of its routing's list."""
    follows: list["OpenOrder"] = field(default_factory=list)
    """The open orders in its `after`."""


def _finished(routing: list[RoutingStep], reports: Mapping[str, OperationProgress], quantity: float) -> set[int]:
    """The positions of the steps that are reported as finished, or that lie unreported before work that is on."""
    reported = {at: reports[step.operation.id] for at, step in enumerate(routing) if step.operation.id in reports}
    finished = {position for position, report in reported.items() if report.done >= quantity}
    reached = finished | {position for position, report in reported.items() if report.running}
    waiting = list(reached)
    while waiting:
        for earlier in routing[waiting.pop()].follows:
            if earlier not in reached:
                reached.add(earlier)
                waiting.append(earlier)
    return finished | (reached - reported.keys())


class Work:
    """The open orders and operations of a problem that has no faults."""

    def __init__(self, problem: "WorkOrdersProblem") -> None:
        self.orders: list[OpenOrder] = []
        self.operations: list[OpenOperation] = []
        self._read_orders(problem)
        self.order_named = {order.given.id: order for order in self.orders}
        self.operation_named = {(one.order.given.id, one.given.id): one for one in self.operations}
        for order in self.orders:
            names = dict.fromkeys(order.given.after)
            order.follows = [self.order_named[name] for name in names if name in self.order_named]
        self._read_pins(problem)
        self._read_baseline(problem)

    def _read_orders(self, problem: "WorkOrdersProblem") -> None:
        reports: dict[str, dict[str, OperationProgress]] = defaultdict(dict)
        for report in problem.progress:
            reports[report.order][report.operation] = report
        routings: dict[int, list[RoutingStep]] = {}
        for position, given in enumerate(problem.orders):
            operations = problem.operations_of(given)
            if id(operations) not in routings:
                routings[id(operations)] = read_routing(operations, problem.center_named)
            order = OpenOrder(
                index=len(self.orders),
                position=position,
                given=given,
                bom=problem.bom_of(given),
                release=max(0, problem.timeline.moment(given.release)),
                due=None if given.due is None else problem.timeline.moment(given.due, due=True),
            )
            self._open_operations(order, routings[id(operations)], reports.get(given.id, {}))
            if order.operations:
                self.orders.append(order)

    def _open_operations(
        self, order: OpenOrder, routing: list[RoutingStep], reports: Mapping[str, OperationProgress]
    ) -> None:
        finished = _finished(routing, reports, order.given.quantity) if reports else set()
        opened: dict[int, OpenOperation] = {}
        for position, step in enumerate(routing):
            if position not in finished:
                report = reports.get(step.operation.id)
                operation = OpenOperation(len(self.operations), order, position, step.operation, step.ways, report)
                opened[position] = operation
                self.operations.append(operation)
        for position, operation in opened.items():
            operation.follows = [opened[earlier] for earlier in routing[position].follows if earlier in opened]
        order.operations = list(opened.values())

    def _read_pins(self, problem: "WorkOrdersProblem") -> None:
        for position, pin in enumerate(problem.pins):
            if operation := self.operation_named.get((pin.order, pin.operation)):
                start = None if pin.start is None else problem.timeline.moment(pin.start)
                if start is not None and start < 0:
                    start = None
                operation.pins += (Pin(position, pin.work_center, pin.machine, start),)

    def _read_baseline(self, problem: "WorkOrdersProblem") -> None:
        """A row that names no machine, at a work center that has only one, means that one."""
        for position, row in enumerate(problem.baseline or ()):
            if operation := self.operation_named.get((row.order, row.operation)):
                machine, center = row.machine, problem.center_named.get(row.work_center)
                if center and (center.unlimited or (machine is None and center.machine_count == 1)):
                    machine = next(iter(center.settings))
                start = row.start_at if row.start_at is not None and problem.clock else row.start
                assert start is not None
                operation.planned = Planned(position, row.work_center, machine, problem.timeline.moment(start))
