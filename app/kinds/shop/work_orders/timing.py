"""Times each machine's list of loads as early as the rules permit.

Loads are taken in the order in which they become ready, so crews, tools and stock go first come, first served.
"""

from collections import defaultdict, deque
from dataclasses import dataclass, field
from enum import IntEnum
from heapq import heappop, heappush
from itertools import count, pairwise
from typing import NamedTuple

from app.kinds.shop.work_orders.floor import Floor, Machine
from app.kinds.shop.work_orders.placing import Placement, Placer
from app.kinds.shop.work_orders.runs import Load, Run, line_up
from app.kinds.shop.work_orders.supplies import Amounts
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder
from app.kinds.shop.work_orders.working_time import NEVER


@dataclass(slots=True, eq=False)
class Job:
    """A load that is to be timed."""

    load: Load
    previous: "Job | None" = None
    """The job before it on its machine."""
    followers: list["Job"] = field(default_factory=list)
    awaited: int = 0
    """How many jobs and orders must still be timed before it."""
    ready: int = 0
    """Once none is awaited, the first start that its machine, routings, releases and earlier orders permit."""
    takes: Amounts = field(default_factory=dict)
    lacks: str | None = None
    """The material for which it is waiting."""
    is_timed: bool = False
    has_no_time: bool = False
    """Its machine, crews and tools never have the time for it."""

    @property
    def free(self) -> int:
        """When its machine is free for it."""
        return self.previous.load.first.end if self.previous else 0


@dataclass(slots=True)
class _Progress:
    """How far an order is timed."""

    runs_left: int = 0
    end: int = 0
    followers: list[Job] = field(default_factory=list)


@dataclass(slots=True)
class Store:
    """A material's stock at the moment that the timing has reached."""

    noise: float
    level: float = 0
    queue: deque[Job] = field(default_factory=deque)
    least_wanted: float = float("inf")
    """No job in the queue takes less."""

    def has(self, amount: float) -> bool:
        return self.level >= amount - self.noise


class _Phase(IntEnum):
    """The order of the events of one moment."""

    ARRIVE = 0
    HAND_OUT = 1
    START = 2


class _Event(NamedTuple):
    moment: int
    phase: _Phase
    number: int
    subject: Job | Store
    quantity: float


class ListTiming:
    """Writes the times into the runs. Each order must have all its runs or none. Earlier loads win ties."""

    def __init__(self, floor: Floor, loads: list[Load]) -> None:
        self.floor = floor
        self.jobs = [Job(load) for load in loads]
        self.job_of: dict[OpenOperation, Job] = {}
        self.stores: dict[str, Store] = {}
        self._run_of: dict[OpenOperation, Run] = {}
        self._progress: dict[OpenOrder, _Progress] = defaultdict(_Progress)
        self._placer = Placer(floor, {})
        self._events: list[_Event] = []
        self._numbers = count()
        self._now = 0
        self._enter_runs()
        self._link_machines()
        self._link_routings()
        self._run_events()

    @property
    def stuck(self) -> list[Job]:
        return [job for job in self.jobs if not job.is_timed]

    def _enter_runs(self) -> None:
        takes = self.floor.supplies.takes
        for job in self.jobs:
            for run in job.load.runs:
                self.job_of[run.operation] = job
                self._run_of[run.operation] = run
                self._progress[run.operation.order].runs_left += 1
                for material, amount in takes.get(run.operation, {}).items():
                    job.takes[material] = job.takes.get(material, 0) + amount
                    self._open_store(material)

    def _open_store(self, material: str) -> None:
        if material not in self.stores:
            store = self.stores[material] = Store(self.floor.supplies.noise(material))
            for arrival in self.floor.supplies.from_outside[material]:
                self._post(arrival.moment, _Phase.ARRIVE, store, arrival.quantity)

    def _link_machines(self) -> None:
        jobs_on: dict[Machine, list[Job]] = defaultdict(list)
        for job in self.jobs:
            if not job.load.first.is_milestone:
                jobs_on[job.load.first.machine].append(job)
        for machine, jobs in jobs_on.items():
            line_up(machine, [job.load for job in jobs])
            if machine.id is not None:
                for previous, job in pairwise(jobs):
                    job.previous = previous
                    job.awaited += 1
                    previous.followers.append(job)

    def _link_routings(self) -> None:
        for operation, job in self.job_of.items():
            for earlier in operation.follows:
                job.awaited += 1
                self.job_of[earlier].followers.append(job)
            if not operation.is_running:
                for order in operation.order.follows:
                    job.awaited += 1
                    self._progress[order].followers.append(job)

    def _post(self, moment: int, phase: _Phase, subject: Job | Store, quantity: float = 0) -> None:
        heappush(self._events, _Event(moment, phase, next(self._numbers), subject, quantity))

    def _run_events(self) -> None:
        for job in self.jobs:
            if not job.awaited:
                self._announce(job)
        while self._events:
            event = heappop(self._events)
            self._now = max(self._now, event.moment)
            if isinstance(event.subject, Job):
                self._try(event.subject)
            elif event.phase is _Phase.HAND_OUT:
                self._hand_out(event.subject)
            else:
                event.subject.level += event.quantity
                self._post(event.moment, _Phase.HAND_OUT, event.subject)

    def _ready(self, job: Job) -> int:
        ready = job.free
        for run in job.load.runs:
            operation = run.operation
            for earlier in operation.follows:
                ready = max(ready, run.ready_after(self._run_of[earlier]))
            if not operation.is_running:
                ready = max(ready, operation.order.release)
                for order in operation.order.follows:
                    ready = max(ready, self._progress[order].end)
        return ready

    def _announce(self, job: Job) -> None:
        """A job comes when it is ready and its machine is open."""
        load = job.load
        job.ready = self._ready(job)
        ready = _pinned_start(load, job.ready)
        comes = load.first.hours.first_start(ready, load.length, load.is_pausable)
        self._post(ready if comes == NEVER else comes, _Phase.START, job)

    def _hand_out(self, store: Store) -> None:
        waiting, store.queue = store.queue, deque()
        while waiting and store.has(store.least_wanted):
            self._try(waiting.popleft())
        waiting.extendleft(reversed(store.queue))
        store.queue = waiting
        if not waiting:
            store.least_wanted = float("inf")

    def _try(self, job: Job) -> None:
        for material, amount in job.takes.items():
            store = self.stores[material]
            if not store.has(amount):
                job.lacks = material
                store.queue.append(job)
                store.least_wanted = min(store.least_wanted, amount)
                return
        job.lacks = None
        placement = self._placement(job)
        if placement.start == NEVER:
            job.has_no_time = True
        else:
            self._start(job, placement)

    def _placement(self, job: Job) -> Placement:
        """A pinned start is waited for, unless no time is left for the job after it."""
        ready = max(job.ready, self._now) if job.takes else job.ready
        pinned = _pinned_start(job.load, ready)
        placement = self._placer.place(job.load, job.free, pinned)
        if placement.start == NEVER and pinned > ready:
            return self._placer.place(job.load, job.free, ready)
        return placement

    def _start(self, job: Job, placement: Placement) -> None:
        job.is_timed = True
        for material, amount in job.takes.items():
            self.stores[material].level -= amount
        for run in job.load.runs:
            run.setup_start, run.setup_end = placement.setup or (None, None)
            run.start = placement.start
            run.end = placement.end
            if run.crews or run.setup_crews or run.tools:
                self._placer.book(run)
        for run in job.load.runs:
            self._finish(run)
        self._notify(job.followers)

    def _finish(self, run: Run) -> None:
        for material, amount in self.floor.supplies.by_products.get(run.operation, {}).items():
            self._deliver(material, run.end, amount)
        order = run.operation.order
        progress = self._progress[order]
        progress.runs_left -= 1
        progress.end = max(progress.end, run.end + run.wait)
        if not progress.runs_left:
            self._deliver(order.given.product, progress.end, order.given.quantity)
            self._notify(progress.followers)

    def _deliver(self, material: str, moment: int, amount: float) -> None:
        if material in self.stores:
            self._post(moment, _Phase.ARRIVE, self.stores[material], amount)

    def _notify(self, followers: list[Job]) -> None:
        for job in followers:
            job.awaited -= 1
            if not job.awaited:
                self._announce(job)


def _pinned_start(load: Load, ready: int) -> int:
    """The first pinned start that the load can still keep, or else `ready`."""
    starts = []
    for run in load.runs:
        for pin in run.operation.pins:
            if pin.start is None or pin.start < ready or not run.is_at(pin):
                continue
            if run.hours.first_start(pin.start, load.length, load.is_pausable) == pin.start:
                starts.append(pin.start)
    return min(starts, default=ready)
