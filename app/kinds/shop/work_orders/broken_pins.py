"""Why a pin is not kept."""

from bisect import bisect_right

from app.kinds.shop.work_orders.alone import Alone, in_routing_order
from app.kinds.shop.work_orders.capacity import bookings_of
from app.kinds.shop.work_orders.holds import FREE_TURN, RUNNING_TURN
from app.kinds.shop.work_orders.obstacles import run_obstacle, setup_obstacle
from app.kinds.shop.work_orders.runs import Run, choices_of
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.words import sentence
from app.kinds.shop.work_orders.work import OpenOperation, Pin


def _pinned_place(pin: Pin) -> str:
    if pin.machine is None:
        return f"work center {pin.work_center}"
    return f"machine {pin.machine}" + ("" if pin.work_center is None else f" of {pin.work_center}")


def _contradict(pin: Pin, other: Pin) -> bool:
    pairs = (pin.work_center, other.work_center), (pin.machine, other.machine), (pin.start, other.start)
    return any(None not in pair and pair[0] != pair[1] for pair in pairs)


class BrokenPins:
    """Causes that hold in every plan come before those that hold in this one."""

    def __init__(self, schedule: Schedule) -> None:
        self._schedule = schedule
        self._floor = schedule.floor
        self._words = schedule.floor.words
        self._alone = Alone(schedule.floor)
        self._machine_names = {machine.id for machine in schedule.floor.machines.values()}

    def reason(self, pin: Pin, run: Run) -> str:
        choices = [choice for choice in choices_of(self._floor, run.operation) if choice.is_at(pin)]
        if not choices:
            cause: str | None = self._place_is_barred(pin, run.operation)
        else:
            cause = self._ruled_out(pin, choices) or self._in_this_plan(pin, run, choices)
        instead = f"The plan starts it {self._at(run.start)} on {run.machine}."
        return f"{sentence(cause)} {instead}" if cause else f"No single cause was found. {instead}"

    def _at(self, moment: int) -> str:
        return self._words.at(moment, exact=True)

    def _place_is_barred(self, pin: Pin, operation: OpenOperation) -> str:
        center = self._schedule.problem.center_named.get(pin.work_center or "")
        if pin.work_center is not None and center is None:
            return f"there is no work center {pin.work_center}"
        if pin.machine is not None and pin.machine not in (center.settings if center else self._machine_names):
            return f"there is no {_pinned_place(pin)}"
        ways = [way for way in operation.ways if pin.work_center in (None, way.center.id)]
        if not any(pin.machine is None or way.allows(pin.machine) for way in ways):
            return f"its routing does not have {_pinned_place(pin)}"
        return f"it is {'running' if operation.is_running else 'frozen'} in another place than {_pinned_place(pin)}"

    def _ruled_out(self, pin: Pin, choices: list[Run]) -> str | None:
        """A cause for which no plan keeps the pin, on any of these choices."""
        causes = []
        for choice in choices:
            cause = run_obstacle(choice, self._alone.ready(choice))
            if cause is None and pin.start is not None:
                cause = self._cannot_start(choice, pin.start)
            if cause is None:
                return None
            causes.append(cause)
        return causes[0] if len(set(causes)) == 1 else f"{causes[0]}, and its other machines fail too"

    def _cannot_start(self, choice: Run, start: int) -> str | None:
        operation = choice.operation
        if start < operation.order.release and not operation.is_running:
            return f"its order is released only {self._at(operation.order.release)}"
        if start < (ready := self._alone.ready(choice)):
            soonest = self._words.moment(ready, exact=True)
            return f"the work and the materials that it needs are not ready before {soonest} in any plan"
        if choice.hours.first_start(start, choice.length, choice.is_pausable) == start:
            return None
        if choice.machine.hours.resumes(start) != start:
            return f"{choice.machine} is closed {self._at(start)}"
        if choice.hours.resumes(start) != start:
            return f"its crew has too few people on shift {self._at(start)}"
        sort = "working time" if choice.is_pausable else "unbroken working time"
        return f"{choice.machine} has too little {sort} for it from {self._words.moment(start, exact=True)} on"

    def _in_this_plan(self, pin: Pin, run: Run, choices: list[Run]) -> str | None:
        if any(run.keeps(other) and _contradict(pin, other) for other in run.operation.pins):
            return "another pin of the same operation contradicts it, and that one is kept"
        if pin.start is None:
            first = choices[0]
            return setup_obstacle(first, first.setup_after(first.machine.set_up_for), 0)
        choice = next((one for one in choices if one.machine is run.machine), choices[0])
        choice.start = pin.start
        choice.end = choice.hours.end_of(pin.start, choice.length)
        return (
            self._later_operation_is_pinned(choice)
            or self._machine_is_taken(choice)
            or self._is_not_ready(choice)
            or self._lacks_crew_or_tool(choice)
        )

    def _later_operation_is_pinned(self, choice: Run) -> str | None:
        """Like the methods below, it takes the run as it would be if it kept the pin."""
        later = {choice.operation}
        for operation in in_routing_order(choice.operation.order):
            if later.isdisjoint(operation.follows):
                continue
            later.add(operation)
            run = self._schedule.run_of[operation]
            if run.keeps_pinned_start and run.start < run.ready_after(choice):
                return f"operation {operation.given.id} comes after it, and is pinned to start {self._at(run.start)}"
        return None

    def _machine_is_taken(self, choice: Run) -> str | None:
        if not choice.has_turn:
            return None
        machine, start = choice.machine, choice.start
        turns = self._schedule.problem.holds.turns
        loads = self._schedule.loads.get(machine, [])
        for position in range(bisect_right(loads, start, key=lambda load: load.first.end), len(loads)):
            other = loads[position].first
            turn = turns.get(other.operation, FREE_TURN)
            if any(one.operation is choice.operation for one in loads[position].runs):
                continue
            if turn < turns.get(choice.operation, FREE_TURN):
                state = "running" if turn == RUNNING_TURN else "frozen"
                return f"{other} is {state} and comes first on {machine}, where it ends {self._at(other.end)}"
            if other.begin >= choice.end:
                break
            is_pinned = any(other.keeps(pin) for pin in other.operation.pins)
            holder = f"{other}, which is pinned too," if is_pinned else str(other)
            return f"in this plan, {holder} has {machine} until {self._words.moment(other.end, exact=True)}"
        return self._setup_does_not_fit(choice, start)

    def _setup_does_not_fit(self, choice: Run, start: int) -> str | None:
        loads = self._schedule.loads.get(choice.machine, [])
        ended = bisect_right(loads, start, key=lambda load: load.first.end)
        before = loads[max(0, ended - 2) : ended]
        previous = next((load.first for load in reversed(before) if load.first.operation is not choice.operation), None)
        setup = choice.setup_after(previous.operation.family if previous else choice.machine.set_up_for)
        if choice.setup_hours.end_of(previous.end if previous else 0, setup) <= start:
            return None
        after = f"after {previous} and " if previous else ""
        return f"its setup of {self._words.exactly(setup)} does not fit on {choice.machine} {after}before that start"

    def _is_not_ready(self, choice: Run) -> str | None:
        schedule = self._schedule
        operation, start = choice.operation, choice.start
        for earlier in operation.follows:
            before = schedule.run_of[earlier]
            if choice.ready_after(before) > start:
                return f"in this plan, it must wait for operation {earlier.given.id}, which ends {self._at(before.end)}"
        for order in operation.order.follows:
            if not operation.is_running and order in schedule.orders and (end := schedule.orders[order].end) > start:
                return f"in this plan, order {order.given.id}, which it follows, ends only {self._at(end)}"
        planned_start = schedule.run_of[operation].start
        for material, amount in self._floor.supplies.takes.get(operation, {}).items():
            if (ready := schedule.ledgers[material].spare_since(planned_start, amount)) > start:
                return f"in this plan, material {material} is there for it only {self._at(ready)}"
        return None

    def _lacks_crew_or_tool(self, choice: Run) -> str | None:
        """Judged only where the operation's own bookings lie later, so that they do not count against it."""
        planned = self._schedule.run_of[choice.operation]
        for resource, booking in bookings_of(choice):
            capacity = self._schedule.capacities.get(resource)
            end = min(booking.end, planned.begin)
            if capacity and booking.start < end and capacity.shortage(booking.start, end, booking.amount):
                return f"in this plan, other work needs {resource} at that time"
        return None
