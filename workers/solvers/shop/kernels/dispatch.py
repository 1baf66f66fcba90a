"""Builds a plan as a foreman would: whenever a machine is free, it takes the most urgent operation that waits.

Time moves from event to event. An operation *arrives* once those before it are placed and its material is there. It
then waits in the queue of each machine that can do it. The one that a machine picks goes to whichever of its machines
ends it first.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import SmallInts, inner
from workers.solvers.shop.kernels import heap
from workers.solvers.shop.kernels.hours import first_fit, worked_by
from workers.solvers.shop.kernels.levels import clear, final_balance
from workers.solvers.shop.kernels.records import FREE_TURN, NEVER, NONE, Flags, Floor, Index, Record, Shop, Table
from workers.solvers.shop.kernels.timing import fit, may_join, ready_time, settle_all, setup_time, stock_time

LOOKED_AT = 100
"""How many of the most urgent operations in a queue a machine compares."""
LOOKED_AT_FOR_LOADS = 1000
MOST_TRIALS = 12
"""How many of them it times exactly before it settles for the best."""
SPARE_WAKES = 32
"""How many more operations are told of new stock than it can serve, since some will lack another material."""
AFTER_ARRIVALS = 0.5
"""A machine picks after all arrivals of the same tick."""
LOWEST = -np.inf
# The stages of an operation.
OUTSIDE, COMING, QUEUED, PLACED = range(4)


@bundle
class Rule(NamedTuple):
    """How an operation's score follows from its `Urgency`. Each weight is the score that one tick is worth."""

    is_critical_ratio: bool
    """The score is then the time left over the work left, the less the better."""
    slack_weight: float
    lateness_weight: float
    setup_weight: float
    idle_weight: float
    """For the working time that the machine loses by waiting for the operation."""
    lookahead: int
    """An operation is in the queues this long before it can start."""
    waste_weight: float
    """In choosing a machine: how many ticks of a later end one tick less of setup and run is worth."""
    cost_weight: float
    """And how many ticks one step less of the way's cost is worth."""
    load_wait: int
    """How much later a load may start for the sake of a further member."""


class Urgency(NamedTuple):
    value: float
    """The part of its score that does not change."""
    due: float
    work_left: float
    """From its start to its order's end."""
    rank: float
    """Its place in the queues, the lower the more urgent."""
    not_before: int
    """It does not arrive earlier."""


class Progress(NamedTuple):
    """Of one operation."""

    stage: Index
    unplaced: Index
    """How many of the operations directly before it are not placed."""
    next_in_need: Index
    """The next operation that waits for the same material."""
    lacks: int
    """How much of that material it takes."""
    ready: int


class Queue(NamedTuple):
    """Of one machine."""

    first_entry: Index
    size: Index
    first_turn: Index
    end_turn: Index
    """The operations that have a turn on it, in that order."""
    first_pinned: Index
    end_pinned: Index
    """The ways that are pinned to a start on it, in the order of time."""
    is_awake: bool


class Candidate(NamedTuple):
    way: Index
    is_timed: bool
    score: float


class Counts(NamedTuple):
    events: int
    placed: int


@bundle
class Dispatch(NamedTuple):
    """What a run of the dispatcher is given, and the room that it works in."""

    urgency: Table
    is_usable: Flags
    """By way."""
    turns: SmallInts
    pinned: SmallInts
    queue: Table
    progress: Table
    entries: Table
    is_queued: Flags
    """By way."""
    in_need: SmallInts
    """By level, the first operation that waits for it."""
    events: Table
    """An item is an operation that arrives; or, counted on from the operations, a machine that picks."""
    candidates: Table
    counts: Table
    timing: Table
    sequence: SmallInts
    """It has one place more than there are operations."""


@helper
def _announce(work: Dispatch, moment: float, item: int) -> None:
    work.counts[0].events = heap.push(work.events, 0, work.counts[0].events, moment, item)


@helper
def _wake(shop: Shop, floor: Floor, work: Dispatch, machine: int, now: int) -> None:
    if not work.queue[machine].is_awake:
        work.queue[machine].is_awake = True
        moment = max(now, floor.machine[machine].free)
        opens = first_fit(shop, shop.machine[machine].hours, moment, 1)
        _announce(work, (opens if opens < NEVER else moment) + AFTER_ARRIVALS, len(shop.operation) + machine)


@helper
def _await_stock(shop: Shop, floor: Floor, work: Dispatch, operation: int) -> bool:
    """Lets an operation wait for a material of which too little is left. Returns whether there is one."""
    for flow in shop.flow[shop.operation[operation].first_flow : shop.operation[operation].end_flow]:
        if flow.amount > max(0, final_balance(shop, floor, flow.level)):
            work.progress[operation].next_in_need = work.in_need[flow.level]
            work.progress[operation].lacks = flow.amount
            work.in_need[flow.level] = operation
            return True
    return False


@helper
def _send(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, operation: int) -> None:
    """Works out when an operation whose earlier operations are placed arrives."""
    its, progress = shop.operation[operation], work.progress[operation]
    progress.stage = COMING
    if _await_stock(shop, floor, work, operation):
        return
    ready = NEVER
    for way in range(its.first_way, its.end_way):
        if work.is_usable[way]:
            ready = min(ready, ready_time(shop, work.timing, shop.way[way])[0])
    alone = work.sequence[len(work.sequence) - 1 :]
    alone[0] = operation
    progress.ready = stock_time(shop, floor, alone, ready, NEVER)
    if progress.ready < NEVER:
        _announce(work, max(progress.ready - rule.lookahead, work.urgency[operation].not_before), operation)


@helper
def _tell_of_stock(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, level: int) -> None:
    """Sends on those operations that wait for a material and that its balance can now serve."""
    balance = final_balance(shop, floor, level)
    unclaimed, spare_wakes = balance, SPARE_WAKES
    operation, work.in_need[level] = work.in_need[level], NONE
    while operation != NONE:
        progress = work.progress[operation]
        following = progress.next_in_need
        if progress.lacks <= balance and spare_wakes > 0:
            unclaimed -= progress.lacks
            spare_wakes -= unclaimed < 0
            _send(shop, floor, work, rule, int(operation))
        else:
            progress.next_in_need = work.in_need[level]
            work.in_need[level] = operation
        operation = following


@helper
def _turn_now(shop: Shop, work: Dispatch, machine: int) -> int:
    """The lowest turn that a machine has still to serve."""
    queue = work.queue[machine]
    while queue.first_turn < queue.end_turn and work.progress[work.turns[queue.first_turn]].stage == PLACED:
        queue.first_turn += 1
    return int(shop.operation[work.turns[queue.first_turn]].turn) if queue.first_turn < queue.end_turn else FREE_TURN


@helper
def _kept_free_from(shop: Shop, work: Dispatch, way: Record, now: int) -> int:
    """When a way must have left its machine to the next operation that is pinned there."""
    queue = work.queue[way.machine]
    while queue.first_pinned < queue.end_pinned:
        pinned = shop.way[work.pinned[queue.first_pinned]]
        if pinned.pinned_start >= now and work.progress[pinned.operation].stage != PLACED:
            is_pinned_first = way.pinned_start != NONE and way.pinned_start <= pinned.pinned_start
            if is_pinned_first or shop.operation[way.operation].turn < shop.operation[pinned.operation].turn:
                return NEVER
            return int(pinned.pinned_start - setup_time(shop, pinned, shop.operation[way.operation].family))
        queue.first_pinned += 1
    return NEVER


@helper
def _try(shop: Shop, floor: Floor, work: Dispatch, way_index: int, size: int, now: int) -> bool:
    """Times a way as the last member of the next load, which then has this size. Returns whether it may go there."""
    way, placed = shop.way[way_index], work.counts[0].placed
    if way.machine != NONE and shop.operation[way.operation].turn > _turn_now(shop, work, way.machine):
        return False
    work.sequence[placed + size - 1] = way.operation
    work.timing[way.operation].way = way_index
    if not fit(shop, floor, work.timing, work.sequence[placed : placed + size], NEVER):
        return False
    return bool(way.machine == NONE or work.timing[way.operation].end <= _kept_free_from(shop, work, way, now))


@helper
def _best_way(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, operation: int, now: int) -> int:
    """The way that ends an operation first, or `NONE`. Among equals it is the one that takes the least work."""
    best, least, least_work = NONE, np.inf, NEVER
    for index in range(shop.operation[operation].first_way, shop.operation[operation].end_way):
        way = shop.way[index]
        start = work.progress[operation].ready
        if way.machine != NONE:
            start = max(start, floor.machine[way.machine].free)
        is_hopeless = start + way.run * (1 + rule.waste_weight) + rule.cost_weight * way.cost > least
        if work.is_usable[index] and not is_hopeless and _try(shop, floor, work, index, 1, now):
            its_work = work.timing[operation].setup + way.run
            price = work.timing[operation].end + rule.waste_weight * its_work + rule.cost_weight * way.cost
            if price < least or (price == least and its_work < least_work):
                best, least, least_work = index, price, its_work
    return best


@helper
def _fill_load(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, leading_way: int, now: int) -> int:
    """Adds waiting operations to the load that a way leads, and times it. Returns its size."""
    leader, placed = shop.way[leading_way], work.counts[0].placed
    size, last_way = 1, leading_way
    _try(shop, floor, work, leading_way, 1, now)
    if leader.machine == NONE or shop.machine[leader.machine].room == 0:
        return size
    queue, room = work.queue[leader.machine], shop.operation[leader.operation].room
    last_start = work.timing[leader.operation].start + (rule.load_wait if leader.pinned_start == NONE else 0)
    work.progress[leader.operation].stage = COMING
    for entry in work.entries[queue.first_entry : queue.first_entry + min(queue.size, LOOKED_AT_FOR_LOADS)]:
        way = shop.way[entry.item]
        if work.progress[way.operation].stage != QUEUED:
            continue
        if not may_join(shop, work.sequence[placed : placed + size], room, leader.machine, way):
            continue
        if _try(shop, floor, work, entry.item, size + 1, now) and work.timing[way.operation].start <= last_start:
            work.progress[way.operation].stage = COMING
            room += shop.operation[way.operation].room
            size, last_way = size + 1, entry.item
    _try(shop, floor, work, last_way, size, now)
    return size


@hot_helper
def _place(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, way: int, now: int) -> None:
    """Places a way with all that joins its load, and sends on the operations that waited for them."""
    size = _fill_load(shop, floor, work, rule, way, now)
    members = work.sequence[work.counts[0].placed : work.counts[0].placed + size]
    settle_all(shop, floor, work.timing, members)
    work.counts[0].placed += size
    for member in members:
        work.progress[member].stage = PLACED
    for member in members:
        operation = shop.operation[member]
        for later in shop.later[operation.first_later : operation.end_later]:
            work.progress[later].unplaced -= 1
            if work.progress[later].unplaced == 0:
                _send(shop, floor, work, rule, int(later))
        for flow in shop.flow[operation.first_flow : operation.end_flow]:
            if flow.amount < 0:
                _tell_of_stock(shop, floor, work, rule, int(flow.level))
        if operation.turn != FREE_TURN or shop.way[work.timing[member].way].pinned_start != NONE:
            for other in shop.way[operation.first_way : operation.end_way]:
                if other.machine != NONE:
                    _wake(shop, floor, work, other.machine, now)


@helper
def _arrive(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, operation: int, now: int) -> None:
    its = shop.operation[operation]
    needs_a_machine = True
    for way in range(its.first_way, its.end_way):
        needs_a_machine &= shop.way[way].machine != NONE or not work.is_usable[way]
    if not needs_a_machine:
        best = _best_way(shop, floor, work, rule, operation, now)
        if best != NONE:
            _place(shop, floor, work, rule, best, now)
            return
        if _await_stock(shop, floor, work, operation):
            return
    work.progress[operation].stage = QUEUED
    for way in range(its.first_way, its.end_way):
        machine = shop.way[way].machine
        if work.is_usable[way] and machine != NONE:
            queue = work.queue[machine]
            if not work.is_queued[way]:
                work.is_queued[way] = True
                queue.size = heap.push(work.entries, queue.first_entry, queue.size, work.urgency[operation].rank, way)
            _wake(shop, floor, work, machine, now)


@hot_helper
def _score(rule: Rule, urgency: Record, setup: int, now: int) -> float:
    time_left = urgency.due - now
    if rule.is_critical_ratio:
        ratio = time_left / urgency.work_left if time_left > 0 else time_left * urgency.work_left
        return float(urgency.value - np.arcsinh(ratio))
    slack = time_left - urgency.work_left
    by_slack = slack * (rule.slack_weight if slack > 0 else rule.lateness_weight)
    return float(urgency.value - by_slack - setup * rule.setup_weight)


@helper
def _list_candidates(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, machine: int, now: int) -> int:
    """Scores the most urgent operations in a machine's queue, as if none had to wait. Returns how many there are."""
    queue, turn = work.queue[machine], _turn_now(shop, work, machine)
    place = 0
    while place < min(queue.size, LOOKED_AT):
        way = work.entries[queue.first_entry + place].item
        if work.progress[shop.way[way].operation].stage == QUEUED:
            place += 1
        else:
            work.is_queued[way] = False
            queue.size = heap.remove(work.entries, queue.first_entry, queue.size, place)
    count = 0
    for entry in work.entries[queue.first_entry : queue.first_entry + min(queue.size, LOOKED_AT)]:
        way = shop.way[entry.item]
        if work.progress[way.operation].stage == QUEUED and shop.operation[way.operation].turn <= turn:
            setup = setup_time(shop, way, floor.machine[machine].family)
            candidate = work.candidates[count]
            candidate.way, candidate.is_timed = entry.item, False
            candidate.score = _score(rule, work.urgency[way.operation], setup, now)
            count += 1
    return count


@helper
def _time_candidate(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, candidate: Record, now: int) -> None:
    """Lowers a candidate's score by the time that the machine would idle. One whose material is gone goes back."""
    way = shop.way[candidate.way]
    found, hours = work.timing[way.operation], shop.machine[way.machine].hours
    candidate.is_timed = True
    is_possible = _try(shop, floor, work, int(candidate.way), 1, now)
    has_to_wait_anew = is_possible and found.waits_for_stock and found.start > now + rule.lookahead
    if has_to_wait_anew or not is_possible:
        alone = work.sequence[work.counts[0].placed : work.counts[0].placed + 1]
        alone[0] = way.operation
        ready = work.progress[way.operation].ready
        if stock_time(shop, floor, alone, ready, NEVER) > ready:
            _send(shop, floor, work, rule, int(way.operation))
            is_possible = False
    if is_possible:
        lost = worked_by(shop, hours, found.start) - worked_by(shop, hours, now)
        candidate.score -= rule.idle_weight * max(0, lost - found.setup)
    else:
        candidate.score = LOWEST


@helper
def _pick(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, machine: int, now: int) -> int:
    """The operation that a machine would take now, or `NONE`."""
    count, trials = _list_candidates(shop, floor, work, rule, machine, now), 0
    while True:
        best, highest = NONE, LOWEST
        for index in range(count):
            candidate = work.candidates[index]
            is_waiting = work.progress[shop.way[candidate.way].operation].stage == QUEUED
            if is_waiting and candidate.score > highest and (candidate.is_timed or trials < MOST_TRIALS):
                best, highest = index, candidate.score
        if best == NONE:
            return NONE
        if work.candidates[best].is_timed:
            return int(shop.way[work.candidates[best].way].operation)
        _time_candidate(shop, floor, work, rule, work.candidates[best], now)
        trials += work.candidates[best].score > LOWEST


@helper
def _has_left_queue(shop: Shop, work: Dispatch, machine: int) -> bool:
    """Whether an operation that a machine has just looked at is placed or sent back, so that it must look again."""
    queue = work.queue[machine]
    for entry in work.entries[queue.first_entry : queue.first_entry + min(queue.size, LOOKED_AT)]:
        if work.progress[shop.way[entry.item].operation].stage != QUEUED:
            return True
    return False


@helper
def _serve(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, machine: int, now: int) -> None:
    work.queue[machine].is_awake = False
    if floor.machine[machine].free > now:
        _wake(shop, floor, work, machine, now)
        return
    operation = _pick(shop, floor, work, rule, machine, now)
    if operation != NONE:
        _place(shop, floor, work, rule, _best_way(shop, floor, work, rule, operation, now), now)
    if _has_left_queue(shop, work, machine):
        _wake(shop, floor, work, machine, now)


@helper
def _run_events(shop: Shop, floor: Floor, work: Dispatch, rule: Rule) -> None:
    operations, machines = len(shop.operation), len(shop.machine)
    while work.counts[0].events > 0:
        now, item = int(work.events[0].key), work.events[0].item
        work.counts[0].events = heap.remove(work.events, 0, work.counts[0].events, 0)
        if item < operations:
            _arrive(shop, floor, work, rule, item, now)
        elif item < operations + machines:
            _serve(shop, floor, work, rule, item - operations, now)
        else:
            _wake(shop, floor, work, item - operations - machines, now)


@inner
def dispatch(shop: Shop, floor: Floor, work: Dispatch, rule: Rule, is_planned: Flags) -> int:
    """Dispatches the orders that are to be planned. Returns how many operations found a place in the sequence."""
    clear(shop, floor)
    for way in work.pinned:
        # The machine is no longer kept free once the pinned start has passed.
        reminder = len(shop.operation) + len(shop.machine) + shop.way[way].machine
        _announce(work, shop.way[way].pinned_start + 1, reminder)
    for operation in range(len(shop.operation)):
        its = shop.operation[operation]
        work.progress[operation].stage = OUTSIDE
        work.progress[operation].unplaced = its.end_earlier - its.first_earlier if is_planned[its.order] else NONE
    for operation in range(len(shop.operation)):
        if work.progress[operation].unplaced == 0:
            _send(shop, floor, work, rule, operation)
    placed_before = NONE
    while work.counts[0].placed > placed_before:
        placed_before = work.counts[0].placed
        for level in range(len(shop.level)):
            _tell_of_stock(shop, floor, work, rule, level)
        _run_events(shop, floor, work, rule)
    return int(work.counts[0].placed)
