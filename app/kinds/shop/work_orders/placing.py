"""Finds the earliest times for a load among the crews and tools that other work has booked."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from app.kinds.shop.work_orders.capacity import Capacity, Resource, bookings_of
from app.kinds.shop.work_orders.floor import Floor
from app.kinds.shop.work_orders.hours import Span
from app.kinds.shop.work_orders.runs import Load, Run
from app.kinds.shop.work_orders.working_time import NEVER, WorkingTime

Needs = tuple[tuple[Resource, float], ...]


class Task(NamedTuple):
    """A setup or a run."""

    hours: WorkingTime
    length: int
    is_pausable: bool
    needs: Needs


class Shortage(NamedTuple):
    resource: Resource
    start: int
    end: int


@dataclass(slots=True)
class Placement:
    setup: Span | None
    start: int
    """`NEVER` if there is no time for the load."""
    end: int
    awaited: Resource | None
    """The crew or tool that was the last to hold it up."""

    @property
    def begin(self) -> int:
        return self.setup[0] if self.setup else self.start


def _needs(crews: Mapping[str, float], tools: Mapping[str, float]) -> Needs:
    needs = [(Resource("crew", crew), need) for crew, need in crews.items() if need]
    needs += [(Resource("tool", tool), need) for tool, need in tools.items() if need]
    return tuple(needs)


def start_by_hours(load: Load, free: int, ready: int) -> int:
    """When a load could start if it had all crews and tools to itself."""
    run = load.first
    set_up = run.setup_hours.end_of(free, load.setup) if load.setup else free
    return run.hours.first_start(max(ready, set_up), load.length, load.is_pausable)


class Placer:
    """The crews and tools, with what is booked of them."""

    def __init__(self, floor: Floor, capacities: dict[Resource, Capacity]) -> None:
        self._floor = floor
        self._capacities = capacities
        self._no_room: dict[Task, Shortage] = {}
        """For a task whose length is a power of two, a stretch in which it cannot start. It is not searched again."""

    def book(self, run: Run) -> None:
        for resource, booking in bookings_of(run):
            self._capacity(resource).take(booking.start, booking.end, booking.amount)

    def release(self, run: Run) -> None:
        self._no_room.clear()
        for resource, booking in bookings_of(run):
            self._capacity(resource).take(booking.start, booking.end, -booking.amount)

    def place(self, load: Load, free: int, ready: int) -> Placement:
        """The earliest run from `ready` on, with the latest setup before it from `free` on. Nothing is booked."""
        run = load.first
        work = Task(run.hours, load.length, load.is_pausable, _needs(run.crews, run.tools))
        setup = Task(run.setup_hours, load.setup, True, _needs(run.setup_crews, run.tools)) if load.setup else None
        awaited = None
        while True:
            placement = self._place_tasks(setup, work, free, ready)
            placement.awaited = placement.awaited or awaited
            if placement.start == NEVER or not (shortage := self._tool_shortage(run, placement)):
                return placement
            free = shortage.end
            awaited = shortage.resource

    def _capacity(self, resource: Resource) -> Capacity:
        if resource not in self._capacities:
            self._capacities[resource] = Capacity(self._floor, resource)
        return self._capacities[resource]

    def _place_tasks(self, setup: Task | None, work: Task, free: int, ready: int) -> Placement:
        set_up = free
        awaited_by_setup = None
        if setup:
            setup_start, awaited_by_setup = self._earliest(setup, free)
            set_up = setup.hours.end_of(setup_start, setup.length)
        start, awaited = self._earliest(work, max(ready, set_up))
        if awaited is None and set_up > ready:
            awaited = awaited_by_setup
        if start == NEVER:
            return Placement(None, NEVER, NEVER, awaited)
        span = self._latest(setup, start) if setup else None
        return Placement(span, start, work.hours.end_of(start, work.length), awaited)

    def _tool_shortage(self, run: Run, placement: Placement) -> Shortage | None:
        """Tools are also held over pauses, and between setup and run."""
        if placement.begin < placement.end:
            for tool, need in run.tools.items():
                resource = Resource("tool", tool)
                if span := self._capacity(resource).shortage(placement.begin, placement.end, need):
                    return Shortage(resource, *span)
        return None

    def _shortage(self, task: Task, start: int) -> Shortage | None:
        if task.needs:
            for since, until in task.hours.pieces(start, task.hours.end_of(start, task.length)):
                for resource, need in task.needs:
                    if span := self._capacity(resource).shortage(since, until, need):
                        return Shortage(resource, *span)
        return None

    def _earliest(self, task: Task, moment: int) -> tuple[int, Resource | None]:
        """The first start from this moment on, and what held it up last."""
        if not task.needs or not task.length:
            return task.hours.first_start(moment, task.length, task.is_pausable), None
        shorter = task._replace(length=1 << (task.length.bit_length() - 1))
        known = self._no_room.get(shorter)
        if known is None or not known.start <= moment < known.end:
            start, awaited = self._search(shorter, moment, None)
            since = moment
        else:
            start, awaited = self._search(shorter, known.end, known.resource)
            since = known.start
        if awaited:
            self._no_room[shorter] = Shortage(awaited, since, start)
        return self._search(task, start, awaited)

    def _search(self, task: Task, moment: int, awaited: Resource | None) -> tuple[int, Resource | None]:
        while (start := task.hours.first_start(moment, task.length, task.is_pausable)) != NEVER:
            shortage = self._shortage(task, start)
            if shortage is None:
                break
            moment = shortage.end
            awaited = shortage.resource
        return start, awaited

    def _latest(self, setup: Task, end: int) -> Span:
        """The last times for a setup that ends by this moment. It is known that there are some."""
        while True:
            start = setup.hours.start_after(setup.hours.until(end) - setup.length)
            shortage = self._shortage(setup, start)
            if shortage is None:
                return start, setup.hours.end_of(start, setup.length)
            end = shortage.start
