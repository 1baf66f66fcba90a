"""An operation on one machine, a load of them, and the rules that follow from these alone. Times are in ticks."""

import math
from collections.abc import Iterator, Mapping

from app.kinds.shop.work_orders.floor import Floor, Machine
from app.kinds.shop.work_orders.routing import Way
from app.kinds.shop.work_orders.words import named
from app.kinds.shop.work_orders.work import Family, OpenOperation, Pin
from app.kinds.shop.work_orders.working_time import WorkingTime

ROOM_NOISE = 1e-9
"""As a share of a load's capacity."""
NOTHING: Mapping[str, float] = {}


def loads_for(room: float, capacity: float) -> int:
    return max(1, math.ceil(room / capacity - ROOM_NOISE))


class Run:
    """An operation, done in one way on one machine. It is made without times, and then gets them."""

    __slots__ = (
        *("floor", "operation", "way", "machine", "row"),
        *("is_milestone", "is_oversized", "crews", "setup_crews", "tools", "hours", "length", "wait"),
        *("setup_start", "setup_end", "start", "end"),
    )

    def __init__(self, floor: Floor, operation: OpenOperation, way: Way, machine: Machine) -> None:
        self.floor = floor
        self.operation = operation
        self.way = way
        self.machine = machine
        self.row: int | None = None
        """Its place in the plan's `operations`."""
        self.is_milestone = operation.is_milestone(way)
        needs_nothing = self.is_milestone or machine.batch_capacity is not None
        self.crews = NOTHING if needs_nothing else way.crews
        self.setup_crews = NOTHING if needs_nothing else way.setup_crews
        self.tools: Mapping[str, float] = NOTHING if needs_nothing else way.tools
        self.hours = floor.hours_of(machine, self.crews)
        loads = 1 if machine.batch_capacity is None else loads_for(self.room, machine.batch_capacity)
        self.is_oversized = loads > 1
        time_units = operation.remaining_time
        if time_units is None:
            time_units = (way.fixed_time * loads + way.unit_time * operation.quantity) / machine.speed
        self.length = floor.timeline.length(time_units)
        """The working time of its run if it is alone. A shared load may last longer."""
        wait_time = operation.given.wait_time
        self.wait = floor.timeline.length(wait_time) if wait_time else 0
        self.setup_start: int | None = None
        self.setup_end: int | None = None
        self.start = 0
        self.end = 0

    def __str__(self) -> str:
        return named(self.operation)

    @property
    def room(self) -> float:
        return self.operation.given.space * self.operation.quantity

    @property
    def is_pausable(self) -> bool:
        return self.operation.given.pausable or self.is_oversized

    @property
    def has_turn(self) -> bool:
        """Whether it has a place in a machine's order."""
        return not self.is_milestone and self.machine.id is not None

    @property
    def begin(self) -> int:
        """From when it occupies its machine and its tools."""
        return self.start if self.setup_start is None else self.setup_start

    @property
    def setup_hours(self) -> WorkingTime:
        return self.floor.hours_of(self.machine, self.setup_crews)

    def setup_after(self, previous: Family | None) -> int:
        """The working time of the setup that it needs after an operation of that family."""
        if self.is_milestone or self.operation.is_running:
            return 0
        listed = self.machine.listed_setup(previous, self.operation.family)
        return self.floor.timeline.length(self.way.setup_time) if listed is None else listed

    def overlaps(self, earlier: "Run") -> bool:
        """Whether it may start on the first transfer batch of an operation directly before it."""
        if earlier.operation.given.transfer_quantity is None or not self.way.unit_time:
            return False
        return earlier.machine.batch_capacity is None and self.machine.batch_capacity is None

    def ready_after(self, earlier: "Run") -> int:
        """The first start that an operation directly before it permits."""
        batch = earlier.operation.given.transfer_quantity
        if batch is None or not self.overlaps(earlier):
            return earlier.end + earlier.wait
        return max(earlier._first_batch_ready(batch), self._start_to_outlast(earlier, batch))

    def _first_batch_ready(self, batch: float) -> int:
        lacking = batch - self.operation.done
        if lacking <= 0:
            return 0
        work = self.floor.timeline.length((self.way.fixed_time + self.way.unit_time * lacking) / self.machine.speed)
        return self.hours.end_of(self.start, min(work, self.length)) + self.wait

    def _start_to_outlast(self, earlier: "Run", batch: float) -> int:
        """The first start from which it still has a batch's work to do when the last batch is ready."""
        least = min(self.floor.timeline.length(self.way.unit_time * batch / self.machine.speed), self.length)
        if not least:
            return 0
        idle = self.hours.until(earlier.end + earlier.wait) + least - self.length
        return self.hours.start_after(idle) if idle > 0 else 0

    def is_at(self, pin: Pin) -> bool:
        return pin.work_center in (None, self.machine.center.id) and pin.machine in (None, self.machine.id)

    def keeps(self, pin: Pin) -> bool:
        return self.is_at(pin) and pin.start in (None, self.start)

    @property
    def keeps_pinned_start(self) -> bool:
        return any(pin.start is not None and self.keeps(pin) for pin in self.operation.pins)

    @property
    def has_left_its_place(self) -> bool:
        """Whether the baseline has it on another machine or work center."""
        planned = self.operation.planned
        if planned is None:
            return False
        return planned.work_center != self.machine.center.id or planned.machine not in (None, self.machine.id)


def choices_of(floor: Floor, operation: OpenOperation) -> Iterator[Run]:
    """Each way and machine that its routing has, and that running work and the frozen zone leave it."""
    held = floor.problem.holds.places.get(operation)
    for way in operation.ways:
        for name in way.machines:
            if held is None or (way.center.id, name) in held:
                yield Run(floor, operation, way, floor.machines[way.center.id, name])


class Load:
    """The runs that a machine does at once. Except at a batch work center, that is a single one."""

    __slots__ = ("first", "is_pausable", "length", "runs", "setup", "turn")

    def __init__(self, first: Run) -> None:
        self.first = first
        """All its runs have this one's machine and times."""
        self.runs = [first]
        self.length = first.length
        self.is_pausable = first.is_pausable
        self.setup = 0
        """The working time of the setup that it needs."""
        self.turn = 0
        """Its place in its machine's order."""

    def add(self, run: Run) -> None:
        self.runs.append(run)
        self.length = max(self.length, run.length)
        self.is_pausable = self.is_pausable and run.is_pausable


def line_up(machine: Machine, loads: list[Load]) -> None:
    """Gives each of a machine's loads its turn and the length of its setup."""
    previous: Family | None = machine.set_up_for
    for turn, load in enumerate(loads):
        load.turn = turn
        for run in load.runs:
            load.setup = max(load.setup, run.setup_after(previous))
        if machine.id is not None:
            previous = load.first.operation.family
