"""How soon an order can end if it has the plant to itself."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from graphlib import TopologicalSorter

from app.kinds.shop.work_orders.floor import Floor
from app.kinds.shop.work_orders.holds import FREE_TURN
from app.kinds.shop.work_orders.obstacles import run_obstacle
from app.kinds.shop.work_orders.rules import violations_of
from app.kinds.shop.work_orders.runs import Load, Run, choices_of
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.timing import ListTiming
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder
from app.kinds.shop.work_orders.working_time import NEVER

DEEPEST = 5
"""How many levels of sub-assemblies and earlier orders a bound looks through."""
MOST_OTHER_OPERATIONS = 1000
"""How many operations of such orders all bounds together look at. Beyond that, these orders count as done."""
MOST_MAKERS = 20
MOST_ORDERS_IN_TRIAL = 10
MOST_OVERLAPPING_CHOICES = 20


@dataclass
class EarliestTimes:
    """Lower bounds that hold in every plan. They know calendars, routings and arrivals, but no setups or queues."""

    choices: dict[OpenOperation, list[Run]] = field(default_factory=dict)
    """Each at its earliest times, the first to end first. An operation is listed after those that it follows."""
    end: int = 0
    """`NEVER` if an operation is impossible."""
    impossible: OpenOperation | None = None
    obstacles: list[str] = field(default_factory=list)
    """Why each choice of the impossible operation fails."""


def in_routing_order(order: OpenOrder) -> list[OpenOperation]:
    if all(earlier.index < one.index for one in order.operations for earlier in one.follows):
        return order.operations
    return list(TopologicalSorter({one: one.follows for one in order.operations}).static_order())


class Alone:
    def __init__(self, floor: Floor) -> None:
        self._floor = floor
        self._times: dict[OpenOrder, EarliestTimes] = {}
        self._depth = 0
        self._operations_left = MOST_OTHER_OPERATIONS

    def earliest(self, order: OpenOrder) -> EarliestTimes:
        if order not in self._times:
            self._times[order] = self._work_out(order)
        return self._times[order]

    def ready(self, run: Run) -> int:
        """No plan starts this choice sooner."""
        times = self.earliest(run.operation.order)
        return max(self._supplied(run.operation), self._after_routing(run, times))

    def trial(self, order: OpenOrder) -> Schedule | None:
        """A checked plan of the order and those that it needs, which keeps their pins; if a quick try finds one."""
        orders: dict[OpenOrder, None] = {}
        if not self._gather(order, orders, depth=0):
            return None
        runs: list[Run] = []
        for one in orders:
            best = (choices[0] for choices in self.earliest(one).choices.values())
            runs += map(self._pinned_choice, sorted(best, key=lambda run: run.start))
        turns = self._floor.problem.holds.turns
        runs.sort(key=lambda run: turns.get(run.operation, FREE_TURN))
        if ListTiming(self._floor, [Load(run) for run in runs]).stuck:
            return None
        schedule = Schedule(self._floor, runs)
        return None if schedule.broken_pins or any(violations_of(schedule)) else schedule

    def _gather(self, order: OpenOrder, orders: dict[OpenOrder, None], depth: int) -> bool:
        """Lists the order after those that it needs. Fails if they are too many, or one is impossible."""
        if order in orders:
            return True
        if depth > DEEPEST or len(orders) > MOST_ORDERS_IN_TRIAL or self.earliest(order).impossible:
            return False
        for needed in [*order.follows, *self._makers_for(order)]:
            if not self._gather(needed, orders, depth + 1):
                return False
        orders[order] = None
        return True

    def _makers_for(self, order: OpenOrder) -> Iterator[OpenOrder]:
        """The first orders that make what stock, receipts and purchases do not cover."""
        supplies = self._floor.supplies
        for operation in order.operations:
            for material, amount in supplies.takes.get(operation, {}).items():
                lacking = amount - supplies.total_from_outside(material)
                makers = supplies.makers[material]
                if lacking <= 0 or len(makers) > MOST_MAKERS:
                    continue
                for maker in sorted(makers, key=self._end_of_other):
                    if lacking > 0 and maker is not order:
                        lacking -= makers[maker]
                        yield maker

    def _pinned_choice(self, best: Run) -> Run:
        """A new run like this one, or else the first at the place of its pins."""
        operation = best.operation
        if not all(map(best.is_at, operation.pins)):
            pinned = (run for run in choices_of(self._floor, operation) if all(map(run.is_at, operation.pins)))
            best = next(pinned, best)
        return Run(self._floor, operation, best.way, best.machine)

    def _work_out(self, order: OpenOrder) -> EarliestTimes:
        times = EarliestTimes()
        for operation in in_routing_order(order):
            choices, obstacles = self._time_choices(operation, times)
            if not choices:
                return EarliestTimes(times.choices, NEVER, operation, obstacles)
            times.choices[operation] = choices
            times.end = max(times.end, choices[0].end + choices[0].wait)
        return times

    def _time_choices(self, operation: OpenOperation, times: EarliestTimes) -> tuple[list[Run], list[str]]:
        """The choices that can be done, of which those with the same times count once; and why the others cannot."""
        supplied = self._supplied(operation)
        choices: dict[object, Run] = {}
        obstacles = []
        for run in choices_of(self._floor, operation):
            likeness = run.way, run.hours, run.machine.speed
            if likeness in choices:
                continue
            ready = max(supplied, self._after_routing(run, times))
            if obstacle := run_obstacle(run, ready):
                obstacles.append(obstacle)
                continue
            run.start = run.hours.first_start(ready, run.length, run.is_pausable)
            run.end = run.hours.end_of(run.start, run.length)
            choices[likeness] = run
        return sorted(choices.values(), key=lambda run: run.end), obstacles

    @staticmethod
    def _after_routing(run: Run, times: EarliestTimes) -> int:
        ready = 0
        for operation in run.operation.follows:
            choices = times.choices.get(operation)
            if not choices:
                continue
            if operation.given.transfer_quantity is None:
                ready = max(ready, run.ready_after(choices[0]))
            elif len(choices) <= MOST_OVERLAPPING_CHOICES:
                ready = max(ready, min(map(run.ready_after, choices)))
        return ready

    def _supplied(self, operation: OpenOperation) -> int:
        """The bound from its release, the orders that it follows, and its materials."""
        moments = [0]
        if not operation.is_running:
            moments.append(operation.order.release)
            moments += map(self._end_of_other, operation.order.follows)
        for material, amount in self._floor.supplies.takes.get(operation, {}).items():
            moments.append(self._first_enough(material, amount))
        return max(moment for moment in moments if moment != NEVER)

    def _first_enough(self, material: str, amount: float) -> int:
        """Before this, too little has come from outside, and no order has added any."""
        supplies = self._floor.supplies
        bought = supplies.first_from_outside(material, amount)
        makers = supplies.makers[material]
        if not bought or len(makers) > MOST_MAKERS:
            return 0
        for order in makers:
            if any(material in operation.given.by_products for operation in order.operations):
                return 0
        return min([bought, *map(self._end_of_other, makers)])

    def _end_of_other(self, order: OpenOrder) -> int:
        if order not in self._times:
            if self._depth == DEEPEST or len(order.operations) > self._operations_left:
                return 0
            self._operations_left -= len(order.operations)
            self._depth += 1
            self.earliest(order)
            self._depth -= 1
        return self._times[order].end
