"""Makes a plan valid again after a move, by timing anew only the operations that the move disturbs.

All others keep their times and their claims on crews, tools and stock. A delay is passed on as far as it must be, and
an operation whose units come much later seeks a new place. A gain is passed on only to operations on which an order
pulls. The repair gives up as soon as the move looks too costly.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper
from workers.solvers.shop.kernels import heap
from workers.solvers.shop.kernels.claims import (
    book_materials,
    count_in,
    evict_overrun,
    fit_among_claims,
    has_uses,
    withdraw,
)
from workers.solvers.shop.kernels.energy import Goal, chain_cost, energy
from workers.solvers.shop.kernels.estimates import Placing
from workers.solvers.shop.kernels.hours import worked_by
from workers.solvers.shop.kernels.levels import clash_end
from workers.solvers.shop.kernels.lines import leader_of, next_member
from workers.solvers.shop.kernels.placing import choose_spot, take_spot
from workers.solvers.shop.kernels.records import NEVER, NONE, Shop, Table
from workers.solvers.shop.kernels.timing import book_uses, occupy, units_arrive
from workers.solvers.shop.kernels.trial import (
    LEAVE,
    NO_KEY,
    STAY,
    Trial,
    disturb,
    expect,
    machine_of,
    seek_anew,
    set_expected,
)


@bundle
class Repair(NamedTuple):
    most_delayed: int
    most_relocated: int
    most_timed: int
    """A repair gives up when its counts pass these."""
    margin: float
    """Or when the energy that it expects lies this far above what would be taken."""
    least_weight: float
    """Gains are passed on to operations with this weight."""
    seeking_delay: float
    """An operation seeks a new place if its units come this much later than it starts."""
    giving_way_delay: float
    """Or if it waits this long for a crew or a tool while it holds up its machine."""
    spare: Table
    """Room for one timing."""


@helper
def _stand_behind(shop: Shop, trial: Trial, leader: int) -> None:
    """Sets a load's machine to the state in which the load before it leaves it."""
    machine, before = machine_of(shop, trial, leader), trial.place[leader].before
    if machine != NONE:
        state = trial.floor.machine[machine]
        state.free, state.family = shop.machine[machine].free, shop.machine[machine].family
        state.turn, state.last = 0, NONE
        member = NONE if before == NONE else leader_of(trial, before)
        while member != NONE and member != leader:
            occupy(shop, trial.floor, member, trial.timing[member])
            member = trial.place[member].behind


@helper
def _expect_chain(goal: Goal, trial: Trial, operation: int, arrival: int) -> None:
    """Notes what it may cost that an operation starts at this moment, and takes the rest of its order along."""
    found, urgency = trial.timing[operation], trial.urgency[operation]
    new_end = found.end + arrival - found.start
    expect(trial, operation, chain_cost(goal, urgency, new_end) - chain_cost(goal, urgency, found.end))


@helper
def _expect_shift(shop: Shop, trial: Trial, operation: int, old: int, new: int) -> None:
    """Notes what it may cost that an operation, which could begin at `old`, can now begin at `new`."""
    urgency, hours = trial.urgency[operation], shop.way[trial.timing[operation].way].run_hours
    if trial.mark[operation].is_relocated or (urgency.weight == 0 and new - old <= urgency.slack):
        return
    ticks = worked_by(shop, hours, min(new, NEVER - 1)) - worked_by(shop, hours, old)
    expect(trial, operation, urgency.weight * ticks)
    state = trial.state[0]
    state.overrun = max(state.overrun, (urgency.price - urgency.weight) * (ticks - urgency.slack))


@helper
def _tell_follower(
    shop: Shop, goal: Goal, trial: Trial, repair: Repair, member: int, later: int, has_new_end: bool
) -> None:
    its, urgency, key = trial.timing[later], trial.urgency[later], trial.place[member].key
    arrival = units_arrive(shop, shop.operation[member], trial.timing[member], shop.way[its.way])
    hastens, is_order_end = trial.mark[member].hastens, shop.operation[later].is_order_end
    is_much_later = arrival > its.start + repair.seeking_delay and not is_order_end
    if is_much_later or trial.place[later].key <= key or (hastens and not is_order_end):
        seek_anew(trial, later, key, hastens)
        _expect_chain(goal, trial, later, arrival)
    elif arrival > its.start:
        disturb(trial, later)
        _expect_shift(shop, trial, later, its.start, arrival)
    elif has_new_end and (is_order_end or (its.cause == member and urgency.weight >= repair.least_weight)):
        disturb(trial, later)
        trial.mark[later].hastens |= hastens
        _expect_shift(shop, trial, later, its.ready, min(arrival, its.ready))


@helper
def _tell_machine(shop: Shop, trial: Trial, repair: Repair, last: int, old_end: int, is_rearranged: bool) -> None:
    """Disturbs the load behind the one that ends with this member, if it must or should move."""
    behind, end = trial.place[last].behind, trial.timing[last].end
    its = trial.timing[behind]
    if end > its.setup_start:
        disturb(trial, behind)
        # The weight of an operation before a hole counts the one that has left.
        if trial.place[behind].key >= trial.line[machine_of(shop, trial, last)].hole:
            _expect_shift(shop, trial, behind, its.setup_start, end)
    elif end < old_end and its.cause == last and trial.urgency[behind].weight >= repair.least_weight:
        disturb(trial, behind)
        _expect_shift(shop, trial, behind, old_end, end)
    elif is_rearranged:
        disturb(trial, behind)


@helper
def _tell_takers(shop: Shop, goal: Goal, trial: Trial, giver: int, old_end: int) -> None:
    """Disturbs the operations that a later output leaves short, or that have waited for an earlier one."""
    operation, end, key = shop.operation[giver], trial.timing[giver].end, trial.place[giver].key
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        is_short = flow.amount < 0 and clash_end(shop, trial.floor, flow.level, 0, old_end, end) != NONE
        if not is_short and (flow.amount > 0 or end >= old_end):
            continue
        for taker in trial.users[trial.first_user[flow.level] : trial.first_user[flow.level + 1]]:
            its = trial.timing[taker]
            if is_short and old_end <= its.start < end:
                seek_anew(trial, taker, key, False)
                book_materials(shop, trial, taker, NEVER, trial.mark[taker].gives_at)
            elif not is_short and taker == trial.urgency[giver].taker and trial.mark[giver].hastens:
                seek_anew(trial, taker, key, True)
            elif not is_short and its.ready == old_end and its.waits_for_stock:
                disturb(trial, taker)
            else:
                continue
            _expect_chain(goal, trial, taker, end)


@helper
def _gather(shop: Shop, goal: Goal, trial: Trial, leader: int) -> tuple[int, int]:
    """Withdraws and lists a load's members. Returns how many, and from when their materials are booked."""
    size, stock_until, member = 0, 0, leader
    while member != NONE:
        withdraw(shop, goal, trial, member)
        set_expected(trial, member, 0.0)
        stock_until = max(stock_until, trial.mark[member].takes_at)
        trial.members[size] = member
        size, member = size + 1, next_member(trial, member)
    for member in trial.members[: size if size > 1 else 0]:
        book_materials(shop, trial, member, stock_until, trial.mark[member].gives_at)
    return size, stock_until


@helper
def _gives_way(trial: Trial, repair: Repair, operation: int) -> bool:
    """Lets an operation that was just fitted seek a later place, if it waits long for a crew or a tool."""
    found, mark, behind = trial.timing[operation], trial.mark[operation], trial.place[operation].behind
    if found.start - repair.spare[0].start <= repair.giving_way_delay or mark.has_given_way:
        return False
    if behind == NONE or trial.timing[behind].setup_start >= found.end:
        return False
    seek_anew(trial, operation, NO_KEY, False)
    mark.has_given_way, mark.not_before = True, found.start
    return True


@helper
def _settle(shop: Shop, goal: Goal, trial: Trial, repair: Repair, member: int) -> None:
    """Books an operation at its new times, and disturbs what depends on them, other than its machine."""
    operation, found, mark = shop.operation[member], trial.timing[member], trial.mark[member]
    old_end = mark.gives_at
    count_in(shop, goal, trial, member, 1.0)
    if has_uses(shop.way[found.way]):
        book_uses(shop, trial.floor, found, 1)
    mark.is_withdrawn = mark.is_relocated = False
    mark.is_timed = True
    if operation.first_flow < operation.end_flow:
        book_materials(shop, trial, member, found.start, found.end)
        _tell_takers(shop, goal, trial, member, old_end)
    else:
        mark.takes_at, mark.gives_at = found.start, found.end
    for later in shop.later[operation.first_later : operation.end_later]:
        if trial.timing[later].way != NONE:
            _tell_follower(shop, goal, trial, repair, member, later, found.end != old_end)
    if trial.urgency[member].waiter != NONE and found.end != old_end:
        disturb(trial, trial.urgency[member].waiter)
    mark.hastens = False


@helper
def _retime_load(shop: Shop, goal: Goal, trial: Trial, repair: Repair, leader: int) -> bool:
    """Returns False if it fits nowhere."""
    size, stock_until = _gather(shop, goal, trial, leader)
    members, found, before = trial.members[:size], trial.timing[leader], trial.place[leader].before
    is_relocated = trial.mark[leader].is_relocated
    is_pushed = before != NONE and not is_relocated and trial.timing[before].end > found.setup_start
    if is_pushed and has_uses(shop.way[found.way]):
        evict_overrun(shop, goal, trial, leader, found.end + 1)
    _stand_behind(shop, trial, leader)
    if not fit_among_claims(shop, goal, trial, members, stock_until, repair.spare[0]):
        return False
    if _gives_way(trial, repair, leader):
        return True
    last = members[size - 1]
    old_end = trial.mark[last].gives_at
    trial.state[0].delayed += found.end > old_end
    if trial.place[last].behind != NONE:
        _tell_machine(shop, trial, repair, last, old_end, size > 1 or is_relocated)
    for member in members:
        _settle(shop, goal, trial, repair, member)
    return True


@helper
def _follow_wish(shop: Shop, goal: Goal, trial: Trial, placing: Placing, operation: int, leeway: float) -> bool:
    """Gives an operation its new place, in which it is pending. Returns False if there is none that is worth a try."""
    mark, spot = trial.mark[operation], placing.best[0]
    estimate = choose_spot(shop, goal, trial, placing, operation)
    if spot.cost == np.inf or (mark.wish == LEAVE and estimate > leeway):
        return False
    mark.wish, mark.only_way, mark.looks_from = STAY, NONE, 0
    if not take_spot(shop, goal, trial, placing, operation):
        return False
    disturb(trial, operation)
    set_expected(trial, operation, min(spot.own_cost, mark.expected) if mark.hastens else spot.own_cost)
    return True


@helper
def repair_plan(shop: Shop, goal: Goal, trial: Trial, placing: Placing, repair: Repair, most: float) -> bool:
    """Works off the pending operations, and keeps `new_totals` up to date. Returns False if it gives up.

    `most` is the highest energy that would be taken.
    """
    state = trial.state[0]
    leeway = most + repair.margin - energy(goal, trial.totals)
    while state.pending > 0:
        is_too_long = state.timed > repair.most_timed or state.delayed > repair.most_delayed
        if is_too_long or state.relocated > repair.most_relocated:
            return False
        operation = trial.pending[0].item
        state.pending = heap.remove(trial.pending, 0, state.pending, 0)
        trial.mark[operation].is_pending = False
        state.timed += 1
        if trial.mark[operation].wish != STAY:
            if not _follow_wish(shop, goal, trial, placing, operation, leeway):
                return False
            continue
        if not _retime_load(shop, goal, trial, repair, leader_of(trial, operation)):
            return False
        expected = state.expected + state.overrun
        may_be_too_costly = expected > 0 or shop.operation[operation].is_order_end
        if may_be_too_costly and energy(goal, trial.new_totals) + expected > most + repair.margin:
            return False
    return True
