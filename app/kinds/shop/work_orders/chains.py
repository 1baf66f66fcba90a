"""The critical chain of an order: where its time goes, from its end back to what holds up its start.

It is read from the plan as it is, which need not be the best one or timed as early as it can be.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from app.kinds.shop.work_orders.capacity import Resource
from app.kinds.shop.work_orders.placing import Placer, start_by_hours
from app.kinds.shop.work_orders.runs import Load, Run
from app.kinds.shop.work_orders.schedule import Schedule, TimedOrder
from app.kinds.shop.work_orders.work import OpenOrder

QUICK_STEPS_BACK = 50
"""A quick search for an earlier time looks at so many changes in the use of a crew or tool before a run."""


class Awaited(Enum):
    MATERIAL = auto()
    EARLIER_ORDER = auto()
    PIN = auto()
    MACHINE = auto()
    """Other work comes first on it."""
    LOAD = auto()
    """Another operation of its load is not ready."""
    CREW_OR_TOOL = auto()
    NOTHING = auto()
    """It is planned later than it can start."""
    UNKNOWN = auto()
    """A crew, a tool or nothing. Telling them apart takes a search, which is made only for the longest waits."""
    SETUP = auto()
    OPENING = auto()
    """Working time in which it can start."""
    RESUMING = auto()
    """The pauses of its run."""


OWN_WAITS = frozenset({Awaited.SETUP, Awaited.OPENING, Awaited.RESUMING})
"""An order may have these even if it is alone in the plant."""


class Wait(NamedTuple):
    length: int
    awaited: Awaited
    run: Run
    start: int
    end: int
    subject: str | OpenOrder | Resource | Run | None = None
    """The material, the earlier order, the crew or tool, or the other operation of the load."""


@dataclass
class Chain:
    waits: list[Wait] = field(default_factory=list)
    work: int = 0
    """The working time of its runs, and their `wait_time`. Runs that overlap count in full."""
    starts_at_release: bool = False


class _Readiness(NamedTuple):
    """The last of the things that a run needs beside its machine, crews and tools."""

    moment: int
    source: Run | OpenOrder | str | None
    """An earlier operation, an earlier order or a material. None stands for the release, or for time 0."""


class Chains:
    """The plan must keep all rules."""

    def __init__(self, schedule: Schedule) -> None:
        self._schedule = schedule
        self._last_ready: dict[Load, tuple[int, Run]] = {}

    def of(self, timed: TimedOrder) -> Chain:
        chain = Chain()
        release = timed.order.release
        run = timed.last
        while True:
            load = self._schedule.load_of.get(run)
            length = load.length if load else 0
            chain.work += length + run.wait
            if paused := run.end - run.start - length:
                chain.waits.append(Wait(paused, Awaited.RESUMING, run, run.start, run.end))
            if run.operation.pins and run.start > release and run.keeps_pinned_start:
                chain.waits.append(Wait(run.start - release, Awaited.PIN, run, release, run.start))
                return chain
            ready, source = self._readiness(run)
            if ready < run.start:
                self._add_waits(chain.waits, run, load, ready)
            if isinstance(source, Run):
                run = source
                continue
            if source is None:
                chain.starts_at_release = ready > 0
            else:
                awaited = Awaited.MATERIAL if isinstance(source, str) else Awaited.EARLIER_ORDER
                chain.waits.append(Wait(ready - release, awaited, run, release, ready, source))
            return chain

    def longest(self, waits: list[Wait], *, quick: bool = False) -> Iterator[Wait]:
        """The waits from the longest down, none of them `UNKNOWN`.

        With `quick`, a crew or tool that holds a run up at the end of a wait is taken to do so all along.
        """
        left = sorted(waits, key=lambda wait: wait.length)
        while left:
            wait = left.pop()
            if wait.awaited is Awaited.UNKNOWN:
                left += self._told_apart(wait, quick)
                left.sort(key=lambda wait: wait.length)
            else:
                yield wait

    def _readiness(self, run: Run) -> _Readiness:
        schedule = self._schedule
        operation = run.operation
        order = operation.order
        moment = 0 if operation.is_running else order.release
        source: Run | OpenOrder | str | None = None
        for earlier in operation.follows:
            earlier_run = schedule.run_of[earlier]
            if (ready := run.ready_after(earlier_run)) >= moment:
                moment = ready
                source = earlier_run
        if not operation.is_running:
            for other in order.follows:
                if (ready := schedule.orders[other].end) >= moment and ready > order.release:
                    moment = ready
                    source = other
        if takes := schedule.floor.supplies.takes.get(operation):
            for material, amount in takes.items():
                ready = schedule.ledgers[material].spare_since(run.start, amount)
                if ready >= moment and ready > order.release:
                    moment = ready
                    source = material
        return _Readiness(moment, source)

    def _free(self, load: Load) -> int:
        """When the load before it on its machine ends."""
        machine = load.first.machine
        if machine.id is None or not load.turn:
            return 0
        return self._schedule.loads[machine][load.turn - 1].first.end

    def _add_waits(self, waits: list[Wait], run: Run, load: Load | None, ready: int) -> None:
        """Divides the time from `ready` to the run's start, by lifting one restriction after the other."""
        if load is None:
            waits.append(Wait(run.start - ready, Awaited.NOTHING, run, ready, run.start))
            return
        opens = run.hours.first_start(ready, load.length, load.is_pausable)
        if opens > ready:
            waits.append(Wait(opens - ready, Awaited.OPENING, run, ready, opens))
        if opens == run.start:
            return
        free = self._free(load)
        turn = run.start if free == run.start else start_by_hours(load, free, opens)
        if turn > opens:
            awaited = Awaited.MACHINE if free > opens else Awaited.SETUP
            waits.append(Wait(turn - opens, awaited, run, opens, turn))
        if turn < run.start and len(load.runs) > 1:
            all_ready, last = self._last_to_be_ready(load)
            if last is not run and all_ready > turn:
                filled = start_by_hours(load, free, all_ready)
                waits.append(Wait(filled - turn, Awaited.LOAD, run, turn, filled, last))
                turn = filled
        if turn < run.start:
            waits.append(Wait(run.start - turn, Awaited.UNKNOWN, run, turn, run.start))

    def _last_to_be_ready(self, load: Load) -> tuple[int, Run]:
        if load not in self._last_ready:
            moments = [(run.start if run.keeps_pinned_start else self._readiness(run).moment, run) for run in load.runs]
            self._last_ready[load] = max(moments, key=lambda pair: pair[0])
        return self._last_ready[load]

    def _told_apart(self, wait: Wait, quick: bool) -> Iterator[Wait]:
        """Searches for the run's earliest time among the crews and tools that the rest of the plan leaves free."""
        run = wait.run
        load = self._schedule.load_of[run]
        free = max(self._free(load), self._shortly_before(run) if quick else 0)
        since = start_by_hours(load, free, wait.start)
        placer = Placer(self._schedule.floor, self._schedule.capacities)
        placer.release(run)
        placement = placer.place(load, free, since)
        placer.book(run)
        possible = placement.start if placement.start > since else wait.start
        if possible > wait.start:
            yield Wait(possible - wait.start, Awaited.CREW_OR_TOOL, run, wait.start, possible, placement.awaited)
        if run.start > possible:
            yield Wait(run.start - possible, Awaited.NOTHING, run, possible, run.start)

    def _shortly_before(self, run: Run) -> int:
        resources = [Resource("crew", crew) for crew in (*run.crews, *run.setup_crews)]
        resources += [Resource("tool", tool) for tool in run.tools]
        since = 0
        for resource in resources:
            if capacity := self._schedule.capacities.get(resource):
                step = bisect_left(capacity.moments, run.begin) - QUICK_STEPS_BACK
                since = max(since, capacity.moments[max(0, step)])
        return since
