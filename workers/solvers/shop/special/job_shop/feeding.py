"""Dispatches a large job shop by the work that is left, and goes back whenever a bottleneck would starve.

The dive aims at a target for the makespan, and no machine idles while a task is ready for it. As soon as a machine or
a job has more work left than time, the dive takes back its last choice and tries the next task there. Many choices
make no lasting difference, so it remembers the states that it has been in.
"""

from typing import NamedTuple

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Ints, SmallInts, inner
from workers.solvers.shop.kernels.records import NEVER, NONE, Index, Table

START_WORK = 30
"""A start is about as much work as looking at so many waiting tasks."""


class Task(NamedTuple):
    """A visit on a machine that is already chosen. A job's tasks follow each other in the table."""

    machine: Index
    is_last: bool
    length: int
    lag: int
    """The travel from the task before it, or the release."""
    tail: int
    """The least time from its end to its job's end."""
    ready: int
    start: int
    machine_was_free: int
    follows: Index
    """The task before it on its machine, or `NONE`."""
    slot: Index
    """Its place in `Feeding.waiting`, while it is there."""


class Station(NamedTuple):
    first_waiting: Index
    end_waiting: Index
    """The tasks whose job's earlier tasks have all started."""
    last: Index
    free: int
    work_left: int


class Dive(NamedTuple):
    target: int
    started: int
    choices: int
    state: int
    """A hash of the tasks that have started, and of each machine's last."""
    farthest: int
    """The most tasks that have started at once."""
    work: int
    """In the last call."""


@bundle
class Feeding(NamedTuple):
    task: Table
    station: Table
    waiting: SmallInts
    sequence: SmallInts
    choices: SmallInts
    """The positions in the sequence at which another task is still to be tried."""
    moments: Ints
    winners: SmallInts
    """A tournament tree of each machine's next event."""
    seen: Ints
    """The states in which choices have come up, by their lowest bits. Such a state has failed if it comes again."""
    dive: Table
    """It has one row."""


@helper
def _update_event(feeding: Feeding, machine: int) -> None:
    """A machine's next event is its next start, or else the moment at which it would starve."""
    station, ready = feeding.station[machine], NEVER
    for index in feeding.waiting[station.first_waiting : station.end_waiting]:
        ready = min(ready, feeding.task[index].ready)
        if ready <= station.free:
            break
    starves_at = feeding.dive[0].target - station.work_left + 1 if station.work_left else NEVER
    feeding.moments[machine] = min(max(ready, station.free), starves_at)
    node = (len(feeding.moments) + machine) // 2
    while node > 0:
        left, right = feeding.winners[2 * node], feeding.winners[2 * node + 1]
        feeding.winners[node] = left if feeding.moments[left] <= feeding.moments[right] else right
        node //= 2


@hot_helper
def _enqueue(feeding: Feeding, index: int) -> None:
    task = feeding.task[index]
    station = feeding.station[task.machine]
    task.slot = station.end_waiting
    feeding.waiting[task.slot] = index
    station.end_waiting += 1


@hot_helper
def _dequeue(feeding: Feeding, index: int) -> None:
    task = feeding.task[index]
    station = feeding.station[task.machine]
    station.end_waiting -= 1
    last = feeding.waiting[station.end_waiting]
    feeding.waiting[task.slot], feeding.task[last].slot = last, task.slot


@hot_helper
def _scrambled(number: int) -> int:
    number = (number + 2) * 6364136223846793005
    return (number ^ (number >> 29)) * 1442695040888963407


@hot_helper
def _toggle_in_state(feeding: Feeding, index: int) -> None:
    as_last = _scrambled(2 * index + 1) ^ _scrambled(2 * feeding.task[index].follows + 1)
    feeding.dive[0].state ^= (_scrambled(2 * index) ^ as_last) >> 8


@helper
def _start(feeding: Feeding, index: int, now: int) -> None:
    task, dive = feeding.task[index], feeding.dive[0]
    station = feeding.station[task.machine]
    task.start, task.machine_was_free = now, station.free
    task.follows, station.last = station.last, index
    _toggle_in_state(feeding, index)
    station.free = now + task.length
    station.work_left -= task.length
    feeding.sequence[dive.started] = index
    dive.started += 1
    dive.farthest = max(dive.farthest, dive.started)
    _dequeue(feeding, index)
    if not task.is_last:
        feeding.task[index + 1].ready = station.free + feeding.task[index + 1].lag
        _enqueue(feeding, index + 1)
        _update_event(feeding, feeding.task[index + 1].machine)
    _update_event(feeding, task.machine)


@helper
def _take_back(feeding: Feeding, started: int) -> None:
    """Until only so many tasks have started."""
    dive = feeding.dive[0]
    while dive.started > started:
        dive.started -= 1
        index = feeding.sequence[dive.started]
        task = feeding.task[index]
        feeding.station[task.machine].free = task.machine_was_free
        feeding.station[task.machine].work_left += task.length
        feeding.station[task.machine].last = task.follows
        _toggle_in_state(feeding, index)
        _enqueue(feeding, index)
        if not task.is_last:
            _dequeue(feeding, index + 1)
            _update_event(feeding, feeding.task[index + 1].machine)
        _update_event(feeding, task.machine)


@hot_helper
def _comes_first(feeding: Feeding, one: int, other: int) -> bool:
    tail, other_tail = feeding.task[one].tail, feeding.task[other].tail
    return bool(tail > other_tail or (tail == other_tail and one < other))


@helper
def _pick(feeding: Feeding, machine: int, now: int, tried: int) -> tuple[int, int]:
    """Of the ready tasks, the first that comes after the one that was tried; and how many come after that."""
    station = feeding.station[machine]
    best, count = NONE, 0
    for index in feeding.waiting[station.first_waiting : station.end_waiting]:
        if feeding.task[index].ready <= now and (tried == NONE or _comes_first(feeding, tried, index)):
            count += 1
            if best == NONE or _comes_first(feeding, index, best):
                best = index
    feeding.dive[0].work += START_WORK + station.end_waiting - station.first_waiting
    return best, count - 1


@helper
def _has_been_here(feeding: Feeding) -> bool:
    """Also notes that it has now."""
    dive = feeding.dive[0]
    place = dive.state & (len(feeding.seen) - 1)
    is_known = feeding.seen[place] == dive.state and dive.started > 0
    feeding.seen[place] = dive.state
    return bool(is_known)


@helper
def _go_on(feeding: Feeding, tried: int) -> None:
    """Dispatches until all tasks have started or the target is missed. `tried` is where the first start left off."""
    dive = feeding.dive[0]
    while dive.started < len(feeding.task):
        machine = feeding.winners[1]
        now = feeding.moments[machine]
        if now + feeding.station[machine].work_left > dive.target:
            return
        best, others = _pick(feeding, machine, now, tried)
        if now + feeding.task[best].length + feeding.task[best].tail > dive.target:
            return
        if others > 0 and tried == NONE and _has_been_here(feeding):
            return
        if others > 0:
            feeding.choices[dive.choices] = dive.started
            dive.choices += 1
        _start(feeding, best, now)
        tried = NONE


@inner
def begin(feeding: Feeding) -> None:
    """The stations must be empty and know their work, and the dive its target."""
    for index in range(len(feeding.task)):
        if index == 0 or feeding.task[index - 1].is_last:
            feeding.task[index].ready = feeding.task[index].lag
            _enqueue(feeding, index)
    for machine in range(len(feeding.station)):
        _update_event(feeding, machine)
    _go_on(feeding, NONE)


@inner
def go_back_and_on(feeding: Feeding, most_work: int) -> None:
    """Until all tasks have started, no choice is left, or this much work is done."""
    dive = feeding.dive[0]
    dive.work = 0
    while dive.started < len(feeding.task) and dive.choices > 0 and dive.work < most_work:
        dive.choices -= 1
        position = feeding.choices[dive.choices]
        _take_back(feeding, position)
        _go_on(feeding, feeding.sequence[position])
