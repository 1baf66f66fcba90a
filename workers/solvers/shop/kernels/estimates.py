"""Estimates what an operation would cost in another place, without counting crews and tools.

A place costs what the operation's own end there costs, its setups, and the delay of what it pushes aside. The *hole*
that the operation leaves takes up a delay that comes from before it, and lets the work behind it move up. All costs
count from the plan in which that work has moved up.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.solvers.shop.kernels.critical import shift_cost
from workers.solvers.shop.kernels.energy import Goal, chain_cost
from workers.solvers.shop.kernels.hours import after_work, before_work, first_fit, worked_by
from workers.solvers.shop.kernels.lines import leader_of, next_behind, next_member
from workers.solvers.shop.kernels.records import NEVER, NONE, RUNNING_TURN, Index, Record, Shop, Table
from workers.solvers.shop.kernels.timing import setup_time
from workers.solvers.shop.kernels.trial import Trial

FARTHEST_HOLE = 100
"""How many operations before a hole the estimate still knows of it."""
PULLED = 12
"""How many operations behind a hole move up at once, if the operation that left it goes behind them."""


class Spot(NamedTuple):
    """A place that an operation could take."""

    way: Index
    before: Index
    joins: bool
    start: int
    own_cost: float
    """Of its end there."""
    cost: float
    """Infinite if it cannot go there."""


class Hole(NamedTuple):
    """The place that an operation has left."""

    machine: Index
    before: Index
    behind: Index
    has_load: bool
    """Other members of the operation's load stay there."""
    key: float
    known_from: float
    """The least key of the operations before it whose `passing` is worked out."""
    work: int
    """What the machine saves."""
    gain: float
    """The energy that the operations behind it save."""


class Passing(NamedTuple):
    """Of an operation before the hole."""

    price: float
    """For each tick by which it and those up to the hole are delayed."""
    idle: int
    """The idle time up to the hole."""


@bundle
class Placing(NamedTuple):
    most_places: int
    most_ways: int
    """How many of each are compared."""
    setup_price: float
    cost_price: float
    pin_price: float
    move_price: float
    """The energy of one step of each of these measures."""
    push_price: float
    """For each tick of any delay, which makes work for the repair."""
    early_price: float
    """For each tick of any operation's own end, which breaks ties."""
    usual_run: float
    hole: Table
    best: Table
    other: Table
    """The hole, the best spot and the one that is being looked at have one row each."""
    passing: Table
    """By operation."""


@hot_helper
def _own_cost(goal: Goal, trial: Trial, operation: int, end: int) -> float:
    """Of an end, beside the operation's present one."""
    urgency, present = trial.urgency[operation], trial.timing[operation].end
    if trial.mark[operation].takes_followers_along:
        return chain_cost(goal, urgency, end) - chain_cost(goal, urgency, present)
    past_last_end = max(0, end - max(urgency.own_last_end, present))
    return float(urgency.own_weight * (end - present) + (urgency.own_price - urgency.own_weight) * past_last_end)


@hot_helper
def _family_behind(shop: Shop, machine: int, before: int) -> int:
    return int(shop.machine[machine].family if before == NONE else shop.operation[before].family)


@helper
def note_hole(shop: Shop, trial: Trial, placing: Placing, operation: int) -> None:
    """The operation must still be linked."""
    hole, place, found = placing.hole[0], trial.place[operation], trial.timing[operation]
    way = shop.way[found.way]
    hole.machine, hole.before, hole.behind = way.machine, place.before, place.behind
    hole.has_load = found.joins or next_member(trial, operation) != NONE
    hole.key = hole.known_from = place.key
    hole.work, hole.gain = 0, 0.0
    if way.machine == NONE or hole.has_load:
        return
    previous = _family_behind(shop, way.machine, place.before)
    hole.work = way.run + setup_time(shop, way, previous)
    if place.behind != NONE:
        its = trial.timing[place.behind]
        hole.work += setup_time(shop, shop.way[its.way], shop.operation[operation].family)
        hole.work = max(0, hole.work - setup_time(shop, shop.way[its.way], previous))
        if its.cause == operation:
            hole.gain = trial.urgency[place.behind].weight * hole.work * trial.stretch[way.run_hours]


@helper
def price_passing(trial: Trial, placing: Placing, since: int) -> None:
    """Works out `passing` for the operations before the hole that end after this moment."""
    hole = placing.hole[0]
    delay, price, idle, before = max(hole.work, 1), 0.0, 0, hole.before
    for _ in range(FARTHEST_HOLE):
        if before == NONE or trial.timing[before].end <= since:
            return
        urgency = trial.urgency[before]
        price *= max(0.0, 1 - urgency.idle_behind / delay)
        price += urgency.own_weight + (urgency.own_price - urgency.own_weight) * max(0.0, 1 - urgency.own_slack / delay)
        idle += min(urgency.idle_behind, 4 * delay)
        placing.passing[before].price, placing.passing[before].idle = price, idle
        hole.known_from = trial.place[before].key
        before = trial.place[before].before


@hot_helper
def _load_shift_cost(trial: Trial, leader: int, ticks: int) -> float:
    cost = 0.0
    while leader != NONE:
        cost += shift_cost(trial.urgency[leader], ticks)
        leader = next_member(trial, leader)
    return cost


@helper
def _push_cost(trial: Trial, placing: Placing, way: Record, pushed: int, delay: int, moves_up: int) -> float:
    """Of delaying a load by some working time, once it has moved up by some."""
    hole, stretch = placing.hole[0], trial.stretch[way.run_hours]
    if way.machine == hole.machine and hole.known_from <= trial.place[pushed].key < hole.key:
        delay, passing = max(delay, 0), placing.passing[pushed]
        cost = (passing.price * stretch + placing.push_price) * delay
        reaching = max(0, delay - passing.idle)
        if hole.behind != NONE and reaching > hole.work:
            return float(cost + hole.gain + stretch * shift_cost(trial.urgency[hole.behind], reaching - hole.work))
        return float(cost + hole.gain * reaching / max(hole.work, 1))
    if way.machine == hole.machine and pushed == hole.behind and delay < 0:
        return float(hole.gain * max(0.0, 1 + delay / max(hole.work, 1)))
    if way.machine == hole.machine and pushed == hole.behind:
        return float(hole.gain + stretch * _load_shift_cost(trial, pushed, delay) + placing.push_price * delay)
    delay = max(delay, -moves_up)
    lost_gain = min(hole.gain, stretch * trial.urgency[pushed].weight * moves_up)
    cost = stretch * _load_shift_cost(trial, pushed, delay) + placing.push_price * max(delay, 0)
    return float(max(0.0, cost + lost_gain))


@hot_helper
def _keeps_turns(shop: Shop, before: int, operation: int, behind: int) -> bool:
    turn = shop.operation[operation].turn
    is_after_its_turn = before != NONE and shop.operation[before].turn > turn
    return not is_after_its_turn and (behind == NONE or shop.operation[behind].turn >= turn)


@hot_helper
def _moves_up(trial: Trial, placing: Placing, way: Record, before: int) -> int:
    """By how much working time the operation before a spot moves up into the hole."""
    hole = placing.hole[0]
    if before == NONE or way.machine != hole.machine or trial.place[before].key <= hole.key:
        return 0
    reach = PULLED * placing.usual_run * trial.stretch[way.run_hours]
    return int(hole.work) if trial.timing[before].end - trial.timing[way.operation].end < reach else 0


@helper
def price_between(shop: Shop, goal: Goal, trial: Trial, placing: Placing, spot: Record, ready: int) -> None:
    """Completes a spot of which the way and the operation before it are given."""
    way = shop.way[spot.way]
    free, previous, behind = 0, NONE, NONE
    if way.machine != NONE:
        free = shop.machine[way.machine].free if spot.before == NONE else trial.timing[spot.before].end
        previous = _family_behind(shop, way.machine, spot.before)
        behind = next_behind(trial, way.machine, spot.before)
    spot.joins, spot.cost = False, np.inf
    if not _keeps_turns(shop, spot.before, way.operation, behind):
        return
    moves_up = _moves_up(trial, placing, way, spot.before)
    free = max(0, before_work(shop, way.run_hours, free, moves_up))
    setups = setup_time(shop, way, previous)
    start = max(ready, after_work(shop, way.setup_hours, free, setups))
    if way.run > 0 and start < NEVER:
        start = first_fit(shop, way.run_hours, start, 1 if way.is_pausable else way.run)
    end = after_work(shop, way.run_hours, start, way.run)
    if end >= NEVER:
        return
    cost = 0.0
    if behind != NONE:
        its_way = shop.way[trial.timing[behind].way]
        its_setup = setup_time(shop, its_way, shop.operation[way.operation].family)
        setups += its_setup - setup_time(shop, its_way, previous)
        its_start = min(after_work(shop, its_way.setup_hours, end, its_setup), NEVER - 1)
        delay = worked_by(shop, way.run_hours, its_start) - worked_by(shop, way.run_hours, trial.timing[behind].start)
        cost = _push_cost(trial, placing, way, behind, delay, moves_up)
    _finish_price(shop, goal, trial, placing, spot, start, end, cost + placing.setup_price * setups)


@hot_helper
def _finish_price(
    shop: Shop, goal: Goal, trial: Trial, placing: Placing, spot: Record, start: int, end: int, cost: float
) -> None:
    """`cost` is that of the setups and of what is pushed aside."""
    way = shop.way[spot.way]
    broken_pins = way.broken_pins + (way.timed_pins if way.pinned_start != start else 0)
    cost += placing.cost_price * way.cost + placing.pin_price * broken_pins
    spot.start, spot.own_cost = start, _own_cost(goal, trial, way.operation, end)
    haste = trial.state[0].haste if trial.mark[way.operation].hastens else 1.0
    spot.cost = cost + haste * spot.own_cost + placing.early_price * (end - trial.timing[way.operation].end)


@helper
def may_share(shop: Shop, trial: Trial, way: Record, leader: int) -> bool:
    """Whether a way may be added to a load on its machine."""
    operation, its = shop.operation[way.operation], shop.operation[leader]
    room = shop.machine[way.machine].room
    if room == 0 or operation.family != its.family or (operation.turn == RUNNING_TURN) != (its.turn == RUNNING_TURN):
        return False
    while leader != NONE:
        room -= shop.operation[leader].room
        leader = next_member(trial, leader)
    return bool(operation.room <= room)


@helper
def price_joining(shop: Shop, goal: Goal, trial: Trial, placing: Placing, spot: Record, ready: int) -> None:
    """Completes a spot in the load that ends with the operation before it."""
    way, leader = shop.way[spot.way], leader_of(trial, spot.before)
    its = trial.timing[leader]
    spot.joins, spot.cost = True, np.inf
    if may_share(shop, trial, way, leader):
        start = max(ready, its.start)
        end = after_work(shop, way.run_hours, start, max(way.run, shop.way[its.way].run))
        if end < NEVER:
            delay = max(0, worked_by(shop, way.run_hours, end) - worked_by(shop, way.run_hours, its.end))
            cost = trial.stretch[way.run_hours] * _load_shift_cost(trial, leader, delay) + placing.push_price * delay
            _finish_price(shop, goal, trial, placing, spot, start, end, cost)
