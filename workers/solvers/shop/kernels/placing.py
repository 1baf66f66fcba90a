"""Finds an operation the place on its machines that the estimates like best, and puts it there."""

import numpy as np

from workers.helpers import helper, hot_helper
from workers.kernels import draw, share
from workers.solvers.shop.kernels.claims import withdraw
from workers.solvers.shop.kernels.energy import Goal
from workers.solvers.shop.kernels.estimates import (
    PULLED,
    Placing,
    note_hole,
    price_between,
    price_joining,
    price_passing,
)
from workers.solvers.shop.kernels.lines import key_at, last_member, last_to_end_by, link, next_behind, unlink
from workers.solvers.shop.kernels.records import NEVER, NONE, Record, Shop
from workers.solvers.shop.kernels.timing import ready_time, stock_time
from workers.solvers.shop.kernels.trial import LEAVE, NO_KEY, Trial, disturb, expect

KEY_MARGIN = 0.25
"""How far a new key stays from its neighbours', if there is room."""


@helper
def least_key(shop: Shop, trial: Trial, operation: int) -> float:
    """An operation's key must lie above this."""
    its, key = shop.operation[operation], NO_KEY
    for earlier in shop.earlier[its.first_earlier : its.end_earlier]:
        key = max(key, trial.place[earlier].key)
    return key


@hot_helper
def _keep_if_cheaper(trial: Trial, placing: Placing) -> None:
    best, spot = placing.best[0], placing.other[0]
    spot.cost += placing.move_price
    if spot.cost < best.cost:
        spot.cost += trial.state[0].noise * share(trial.seed)
        if spot.cost < best.cost:
            placing.best[0] = spot


@hot_helper
def _is_present_spot(trial: Trial, placing: Placing, operation: int, spot: Record, joins: bool) -> bool:
    hole = placing.hole[0]
    if spot.way != trial.timing[operation].way or joins != hole.has_load:
        return False
    return bool(trial.place[spot.before].key == hole.key if joins else spot.before == hole.before)


@helper
def _search_machine(shop: Shop, goal: Goal, trial: Trial, placing: Placing, index: int, low: float) -> None:
    """Compares some successive spots of one way. `low` is the operation's least key."""
    way, spot, hole = shop.way[index], placing.other[0], placing.hole[0]
    ready = _ready_with_stock(shop, trial, way)
    since = max(ready, trial.mark[way.operation].looks_from)
    before = NONE if way.machine == NONE else last_to_end_by(shop, trial, way.machine, since)
    if way.machine != NONE and way.machine == hole.machine:
        price_passing(trial, placing, since)
    for _ in range(placing.most_places):
        behind = NONE if way.machine == NONE else next_behind(trial, way.machine, before)
        if behind != NONE and trial.place[behind].key <= low:
            before = last_member(trial, behind)
            continue
        spot.way, spot.before = index, before
        if not _is_present_spot(trial, placing, way.operation, spot, False):
            price_between(shop, goal, trial, placing, spot, ready)
            most_to_gain = hole.gain + placing.setup_price * hole.work
            if spot.cost < np.inf and spot.own_cost > placing.best[0].cost + most_to_gain:
                return
            _keep_if_cheaper(trial, placing)
        if behind == NONE:
            return
        before = spot.before = last_member(trial, behind)
        if shop.machine[way.machine].room and not _is_present_spot(trial, placing, way.operation, spot, True):
            price_joining(shop, goal, trial, placing, spot, ready)
            _keep_if_cheaper(trial, placing)


@helper
def _price_staying(shop: Shop, goal: Goal, trial: Trial, placing: Placing, operation: int, low: float) -> None:
    hole, spot = placing.hole[0], placing.best[0]
    ready = _ready_with_stock(shop, trial, shop.way[trial.timing[operation].way])
    spot.way, spot.before, spot.cost = trial.timing[operation].way, hole.before, np.inf
    if hole.has_load and hole.key > low:
        spot.before = last_member(trial, hole.before if trial.timing[operation].joins else hole.behind)
        price_joining(shop, goal, trial, placing, spot, ready)
    elif not hole.has_load and (hole.behind == NONE or trial.place[hole.behind].key > low):
        price_between(shop, goal, trial, placing, spot, ready)


@helper
def _ready_with_stock(shop: Shop, trial: Trial, way: Record) -> int:
    operation, mark = shop.operation[way.operation], trial.mark[way.operation]
    ready = max(ready_time(shop, trial.timing, way)[0], mark.not_before)
    if operation.first_flow == operation.end_flow:
        return ready
    trial.members[0] = way.operation
    return min(stock_time(shop, trial.floor, trial.members[:1], ready, mark.takes_at), NEVER - 1)


@helper
def choose_spot(shop: Shop, goal: Goal, trial: Trial, placing: Placing, operation: int) -> float:
    """Unlinks an operation and leaves its best spot in `best`. Returns its cost beside that of the present one."""
    its, mark, present = shop.operation[operation], trial.mark[operation], trial.timing[operation].way
    low = least_key(shop, trial, operation)
    note_hole(shop, trial, placing, operation)
    unlink(shop, trial, operation)
    _price_staying(shop, goal, trial, placing, operation, low)
    staying = placing.best[0].cost
    if mark.wish == LEAVE:
        placing.best[0].cost = np.inf
    if mark.only_way != NONE:
        _search_machine(shop, goal, trial, placing, mark.only_way, low)
    else:
        _search_machine(shop, goal, trial, placing, present, low)
        count = its.end_way - its.first_way
        first = draw(trial.seed, count)
        for turn in range(min(count, placing.most_ways)):
            way = its.first_way + (first + turn) % count
            if trial.is_usable[way] and way != present:
                _search_machine(shop, goal, trial, placing, way, low)
    return float(placing.best[0].cost - staying if staying < np.inf else -np.inf)


@helper
def _key_for(shop: Shop, trial: Trial, operation: int, spot: Record) -> float:
    """A key between those of its neighbours, and above those of the operations before it; or else `NO_KEY`."""
    low, machine = least_key(shop, trial, operation), shop.way[spot.way].machine
    if spot.joins:
        return float(trial.place[spot.before].key if trial.place[spot.before].key > low else NO_KEY)
    behind = NONE if machine == NONE else next_behind(trial, machine, spot.before)
    low = low if spot.before == NONE else max(low, trial.place[spot.before].key)
    high = np.inf if behind == NONE else trial.place[behind].key
    margin = min(KEY_MARGIN, (high - low) / 3)
    key = min(max(key_at(trial, spot.start), low + margin), high - margin)
    return float(key if low < key < high else NO_KEY)


@helper
def _close_hole(trial: Trial, placing: Placing, operation: int) -> None:
    """Disturbs what the operation has left. If it has gone a little further back, all that it has passed moves up."""
    hole = placing.hole[0]
    line = trial.line[hole.machine]
    if hole.has_load and hole.before != NONE:
        disturb(trial, hole.before)
    if hole.behind == NONE:
        return
    line.hole = max(line.hole, trial.place[hole.behind].key)
    disturb(trial, hole.behind)
    passed, count = hole.behind, 0
    while passed != NONE and passed != operation and count < PULLED:
        passed, count = trial.place[passed].behind, count + 1
    is_nearby, passed = passed == operation, hole.behind
    while is_nearby and passed != operation:
        disturb(trial, passed)
        passed = trial.place[passed].behind


@helper
def take_spot(shop: Shop, goal: Goal, trial: Trial, placing: Placing, operation: int) -> bool:
    """Links an operation at the best spot. Returns False if it has no key there."""
    spot, hole, found = placing.best[0], placing.hole[0], trial.timing[operation]
    key = _key_for(shop, trial, operation, spot)
    if key == NO_KEY:
        return False
    has_moved = not _is_present_spot(trial, placing, operation, spot, spot.joins)
    withdraw(shop, goal, trial, operation)
    machine = shop.way[spot.way].machine
    found.way, found.joins = spot.way, spot.joins
    trial.place[operation].key = key
    link(trial, operation, machine, spot.before)
    if has_moved:
        trial.mark[operation].is_relocated = True
        trial.state[0].relocated += 1
    if has_moved and hole.machine != NONE:
        _close_hole(trial, placing, operation)
        if hole.behind != NONE and (machine != hole.machine or key > hole.key):
            expect(trial, hole.behind, -hole.gain)
    return True


@helper
def relocate(
    shop: Shop, goal: Goal, trial: Trial, placing: Placing, operation: int, way: int, before: int, joins: bool
) -> bool:
    """Moves an operation to a given spot, which must not be behind itself. Returns False if its links forbid that."""
    note_hole(shop, trial, placing, operation)
    unlink(shop, trial, operation)
    spot = placing.best[0]
    spot.way, spot.before, spot.joins = way, before, joins
    spot.start = 0 if before == NONE else trial.timing[before].end
    if not take_spot(shop, goal, trial, placing, operation):
        return False
    disturb(trial, operation)
    return True
