"""A whole plan's runs, sorted to their orders, machines, crews, tools and materials."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from app.kinds.shop.work_orders.capacity import Booking, Capacity, Resource, bookings_of
from app.kinds.shop.work_orders.floor import Floor, Machine
from app.kinds.shop.work_orders.ledger import Ledger
from app.kinds.shop.work_orders.moves import moved_among
from app.kinds.shop.work_orders.runs import Load, Run, line_up
from app.kinds.shop.work_orders.work import OpenOrder, Pin


@dataclass(slots=True, eq=False)
class TimedOrder:
    order: OpenOrder
    start: int
    end: int
    last: Run
    """The run that ends it, once that has waited."""

    @property
    def tardiness(self) -> int:
        return 0 if self.order.due is None else max(0, self.end - self.order.due)


class Schedule:
    """Each order has either all its runs or none. They need not keep the rules."""

    def __init__(self, floor: Floor, runs: list[Run]) -> None:
        self.floor = floor
        self.problem = floor.problem
        self.runs = runs
        self.run_of = {run.operation: run for run in runs}
        self.orders = self._time_orders()
        self.loads = self._sort_to_machines()
        """By machine, in the order of time. Milestones are in none."""

    def _time_orders(self) -> dict[OpenOrder, TimedOrder]:
        orders: dict[OpenOrder, TimedOrder] = {}
        for run in self.runs:
            order = run.operation.order
            ready = run.end + run.wait
            timed = orders.get(order)
            if timed is None:
                orders[order] = TimedOrder(order, run.start, ready, run)
                continue
            if run.start < timed.start:
                timed.start = run.start
            if ready > timed.end:
                timed.end = ready
                timed.last = run
        return {order: orders[order] for order in sorted(orders, key=lambda order: order.index)}

    def _sort_to_machines(self) -> dict[Machine, list[Load]]:
        """The sort is stable, so runs that tie stay in the order of their rows."""
        runs_on: dict[Machine, list[Run]] = defaultdict(list)
        for run in self.runs:
            if not run.is_milestone:
                runs_on[run.machine].append(run)
        loads = {}
        for machine, runs in runs_on.items():
            runs.sort(key=lambda run: (run.begin, run.end))
            loads[machine] = [Load(run) for run in runs] if machine.batch_capacity is None else _shared_loads(runs)
            line_up(machine, loads[machine])
        return loads

    @cached_property
    def load_of(self) -> dict[Run, Load]:
        return {run: load for loads in self.loads.values() for load in loads for run in load.runs}

    @cached_property
    def makespan(self) -> int:
        return max((timed.end for timed in self.orders.values()), default=0)

    @cached_property
    def left_out(self) -> list[OpenOrder]:
        return [order for order in self.problem.work.orders if order not in self.orders]

    @cached_property
    def broken_pins(self) -> list[tuple[Pin, Run]]:
        if not self.problem.pins:
            return []
        broken = [(pin, run) for run in self.runs for pin in run.operation.pins if not run.keeps(pin)]
        return sorted(broken, key=lambda pair: pair[0].position)

    @cached_property
    def moved(self) -> list[Run]:
        return moved_among(self.runs) if self.problem.baseline else []

    @cached_property
    def bookings(self) -> dict[Resource, list[Booking]]:
        bookings: dict[Resource, list[Booking]] = defaultdict(list)
        for run in self.runs:
            if run.crews or run.tools or (run.setup_crews and run.setup_start is not None):
                for resource, booking in bookings_of(run):
                    bookings[resource].append(booking)
        return dict(bookings)

    @cached_property
    def capacities(self) -> dict[Resource, Capacity]:
        """What the plan leaves free of the crews and tools that it needs."""
        return {resource: Capacity(self.floor, resource, booked) for resource, booked in self.bookings.items()}

    @cached_property
    def ledgers(self) -> dict[str, Ledger]:
        """For the materials that the plan takes or adds to."""
        supplies = self.floor.supplies
        ledgers: dict[str, Ledger] = {}

        def ledger_of(material: str) -> Ledger:
            if material not in ledgers:
                ledgers[material] = Ledger(supplies, material)
            return ledgers[material]

        for run in self.runs:
            if run.operation in supplies.takes:
                for material, amount in supplies.takes[run.operation].items():
                    ledger_of(material).take(run, amount)
            if run.operation in supplies.by_products:
                for material, amount in supplies.by_products[run.operation].items():
                    ledger_of(material).add(run.operation.order, run.end, amount)
        for order, timed in self.orders.items():
            if order.given.product in supplies.makers:
                ledger_of(order.given.product).add(order, timed.end, order.given.quantity)
        return ledgers

    def purchase_needed(self, material: str) -> int | None:
        """When the plan first takes some of what is bought."""
        return self.ledgers[material].purchase_needed() if material in self.ledgers else None

    def all_loads(self) -> Iterator[Load]:
        for loads in self.loads.values():
            yield from loads


def _shared_loads(runs: list[Run]) -> list[Load]:
    """Runs with the same times share a load, unless they have neither a length nor a setup."""
    loads: list[Load] = []
    by_times: dict[object, Load] = {}
    for run in runs:
        times = run.setup_start, run.setup_end, run.start, run.end
        if times in by_times and run.begin != run.end:
            by_times[times].add(run)
        else:
            by_times[times] = Load(run)
            loads.append(by_times[times])
    return loads
