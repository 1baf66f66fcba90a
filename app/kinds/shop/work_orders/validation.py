"""The faults of a work-orders problem that its types and references do not show."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING

from app.kinds.shop.work_orders.orders import RoutingOperation
from app.kinds.shop.work_orders.plant import TimeWindow, WorkCenter
from app.kinds.shop.work_orders.routing import place_of
from app.kinds.shop.work_orders.timeline import FARTHEST, Timeline
from app.schema.faults import Fault, fault, unknown
from app.schema.references import Path, repeated
from app.schema.values import figure, listing

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

MOST_PINS_OF_AN_OPERATION = 10


def _moment(timeline: Timeline, given: float | str | None, *path: str | int) -> Iterator[Fault]:
    try:
        if given is not None and abs(timeline.moment(given)) > FARTHEST:
            yield fault(f"A moment should lie within {figure(FARTHEST // timeline.unit)} time units of time 0.", *path)
    except ValueError as error:
        yield fault(str(error), *path)


def _windows(timeline: Timeline, windows: Sequence[TimeWindow], *path: str | int) -> Iterator[Fault]:
    for index, window in enumerate(windows):
        found = [
            *_moment(timeline, window.start, *path, index, "start"),
            *_moment(timeline, window.end, *path, index, "end"),
        ]
        yield from found
        if not found and timeline.moment(window.end) < timeline.moment(window.start):
            yield fault("The end lies before the start.", *path, index, "end")


def _machine(center: WorkCenter, machine: str | None, *path: str | int) -> Iterator[Fault]:
    if machine is None or machine in center.settings:
        return
    if center.unlimited:
        yield fault(f"The work center '{center.id}' is unlimited, so it has no machines.", *path, "machine")
    else:
        names = [name for name in center.settings if name is not None]
        yield fault(unknown(f"machine at work center '{center.id}' named", machine, names), *path, "machine")


def _circle(links: Mapping[str, Iterable[str]]) -> list[str]:
    """The members of one circle, each after the one before; empty if there is none."""
    try:
        TopologicalSorter(links).prepare()
    except CycleError as error:
        members: list[str] = error.args[1][:-1]
        return members
    return []


def _circles(links: dict[str, Sequence[str]]) -> Iterator[list[str]]:
    """Circles that have no member in common. A few are enough to mend the data by."""
    for _ in range(20):
        if not (members := _circle(links)):
            return
        yield members
        for member in members:
            del links[member]


def _circle_words(things: str, members: list[str]) -> str:
    if len(members) == 1:
        return f"'{members[0]}' cannot come after itself."
    return f"The `after` links of the {things} {listing(members)} make a circle."


def _calendars(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    for index, calendar in enumerate(problem.calendars):
        for field in ("shifts", "holidays"):
            if getattr(calendar, field) and not problem.clock:
                detail = f"A calendar's {field} need a `clock`, which says when time 0 is."
                yield fault(detail, "calendars", index, field)
        yield from _windows(problem.timeline, calendar.extra, "calendars", index, "extra")
        yield from _windows(problem.timeline, calendar.closed, "calendars", index, "closed")


def _plant(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    for index, center in enumerate(problem.work_centers):
        if center.unlimited and center.machines != 1:
            yield fault("An unlimited work center has no machines.", "work_centers", index, "machines")
        if center.unlimited and center.batch_capacity is not None:
            yield fault("An unlimited work center has no loads.", "work_centers", index, "batch_capacity")
    yield from _windows(problem.timeline, problem.downtimes, "downtimes")
    for index, downtime in enumerate(problem.downtimes):
        yield from _machine(problem.center_named[downtime.work_center], downtime.machine, "downtimes", index)
    for index, setup in enumerate(problem.setups):
        if problem.center_named[setup.work_center].unlimited:
            detail = f"'{setup.work_center}' is unlimited, so each operation there takes its own `setup_time`."
            yield fault(detail, "setups", index, "work_center")
    for index, material in enumerate(problem.materials):
        for number, receipt in enumerate(material.receipts):
            yield from _moment(problem.timeline, receipt.at, "materials", index, "receipts", number, "at")


def _routing(problem: "WorkOrdersProblem", operations: Sequence[RoutingOperation], path: Path) -> Iterator[Fault]:
    positions = {operation.id: position for position, operation in enumerate(operations)}
    links: dict[str, Sequence[str]] = {}
    for position, operation in enumerate(operations):
        if operation.machine is not None:
            yield from _machine(problem.center_named[operation.work_center], operation.machine, *path, position)
        for number, alternative in enumerate(operation.alternatives):
            center = problem.center_named[place_of(operation, alternative)[0]]
            yield from _machine(center, alternative.machine, *path, position, "alternatives", number)
        if operation.after:
            links[operation.id] = operation.after
            for number, name in enumerate(operation.after):
                if name not in positions:
                    detail = unknown("operation in this routing named", name, positions)
                    yield fault(detail, *path, position, "after", number)
    if links:
        for members in _circles(links):
            yield fault(_circle_words("operations", members), *path, positions[members[0]], "after")


def _orders(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    for index, product in enumerate(problem.products):
        yield from _routing(problem, product.operations or (), ("products", index, "operations"))
    for index, order in enumerate(problem.orders):
        yield from _moment(problem.timeline, order.release, "orders", index, "release")
        yield from _moment(problem.timeline, order.due, "orders", index, "due")
        if order.operations:
            yield from _routing(problem, order.operations, ("orders", index, "operations"))
        elif order.product not in problem.product_named:
            yield fault(unknown("product", order.product, problem.product_named), "orders", index, "product")
        elif not problem.operations_of(order):
            detail = f"The product '{order.product}' has no `operations`, and the order brings none of its own."
            yield fault(detail, "orders", index, "product")
    positions = {order.id: index for index, order in enumerate(problem.orders)}
    for members in _circles({order.id: order.after for order in problem.orders if order.after}):
        yield fault(_circle_words("orders", members), "orders", positions[members[0]], "after")


def _progress(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    yield from repeated(((row.order, row.operation) for row in problem.progress), "progress", "operation")
    routings = {order.id: problem.operations_of(order) for order in problem.orders}
    names: dict[int, set[str]] = {}
    machines = {name for center in problem.work_centers for name in center.settings if name is not None}
    for index, row in enumerate(problem.progress):
        routing = routings[row.order]
        if id(routing) not in names:
            names[id(routing)] = {operation.id for operation in routing}
        if routing and row.operation not in names[id(routing)]:
            detail = unknown(f"operation of order '{row.order}' named", row.operation, names[id(routing)])
            yield fault(detail, "progress", index, "operation")
        if row.work_center is not None:
            yield from _machine(problem.center_named[row.work_center], row.machine, "progress", index)
        elif row.machine is not None and row.machine not in machines:
            yield fault(unknown("machine", row.machine, machines), "progress", index, "machine")


def _decisions(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    pinned: dict[tuple[str, str], int] = {}
    for index, pin in enumerate(problem.pins):
        yield from _moment(problem.timeline, pin.start, "pins", index, "start")
        if pin.work_center is None and pin.machine is None and pin.start is None:
            yield fault("A pin needs a `work_center`, a `machine` or a `start`.", "pins", index)
        pinned[pin.order, pin.operation] = count = pinned.get((pin.order, pin.operation), 0) + 1
        if count == MOST_PINS_OF_AN_OPERATION + 1:
            yield fault(f"An operation may have at most {MOST_PINS_OF_AN_OPERATION} pins.", "pins", index)
    baseline = problem.baseline or ()
    yield from repeated(((row.order, row.operation) for row in baseline), "baseline", "operation")
    for index, row in enumerate(baseline):
        if row.start_at is not None and problem.clock:
            yield from _moment(problem.timeline, row.start_at, "baseline", index, "start_at")
        elif row.start is None:
            yield fault("Give a `start`, or a `start_at` and the problem's `clock`.", "baseline", index, "start")
        else:
            yield from _moment(problem.timeline, row.start, "baseline", index, "start")
    yield from _moment(problem.timeline, problem.freeze_until, "freeze_until")


def _too_much_work(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    """Moments must stay small enough to be exact in a plan's numbers."""
    most = FARTHEST // problem.timeline.unit
    slowest = {center.id: min(one.speed for one in center.settings.values()) for center in problem.work_centers}
    longest_setup = max((setup.time for setup in problem.setups), default=0)
    total: float = 0
    for operation in problem.work.operations:
        longest = operation.remaining_time or 0
        for way in operation.ways:
            loads = 1 + operation.given.space * operation.quantity / (way.center.batch_capacity or float("inf"))
            run = (way.fixed_time * loads + way.unit_time * operation.quantity) / slowest[way.center.id]
            longest = max(longest, run + way.setup_time)
        total += longest + longest_setup + operation.given.wait_time
        if total > most:
            detail = f"With this order, all work together takes more than the limit of {figure(most)} time units."
            yield fault(detail, "orders", operation.order.position)
            return


def faults_of(problem: "WorkOrdersProblem") -> Iterator[Fault]:
    is_sound = True
    for part in (_calendars, _plant, _orders, _progress, _decisions):
        for found in part(problem):
            is_sound = False
            yield found
    if is_sound:
        yield from _too_much_work(problem)
