"""Finds out, from the last operation back to the first, what it would cost if each ended earlier or later."""

from typing import NamedTuple

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import SmallInts, inner
from workers.solvers.shop.kernels.claims import has_uses, held_span, is_hindered, span_of, users_near
from workers.solvers.shop.kernels.energy import Goal, chain_cost, order_pull
from workers.solvers.shop.kernels.hours import before_work, worked_by
from workers.solvers.shop.kernels.records import NEVER, NONE, Index, Record, Shop, Table
from workers.solvers.shop.kernels.trial import Trial

FAR = NEVER // 2


class Urgency(NamedTuple):
    """Three estimates for one operation, in energy per tick. None counts crews and tools in its last end."""

    weight: float
    """From the orders whose critical path leads through it."""
    last_end: int
    """If it ends later while all machines keep their order, some order is worse off."""
    slack: int
    """The working time from its end to its last end."""
    price: float
    """For each tick past its last end."""
    own_weight: float
    own_last_end: int
    own_slack: int
    own_price: float
    """The same four, if it did not hold up the next operation on its machine."""
    chain_last_end: int
    chain_price: float
    """And if the rest of its order could move with it, with a usual wait before each operation."""
    idle_behind: int
    """The working time for which its machine then stands idle."""
    taker: Index
    """The next operation that takes what it adds, or `NONE`."""
    first_giver: Index
    next_giver: Index
    """The operations whose `taker` it is, as a linked list."""
    waiter: Index
    """An operation that waits for its crew or tool, or `NONE`."""


class Limit(NamedTuple):
    """What the next operation asks of a machine, or the next taker of a material."""

    operation: Index
    last_start: int
    price: float
    weight: float
    chain_last_start: int
    chain_price: float


@bundle
class Survey(NamedTuple):
    usual_wait: int
    share_to_holder: float
    """Of the weight of an operation that waits for a crew or a tool, what goes to the one that holds it."""
    by_machine: Table
    by_level: Table
    """Room for limits."""
    spare: Table
    """Room for one timing."""


@hot_helper
def _tighten(urgency: Record, last_end: int, price: float, chain_last_end: int, chain_price: float) -> None:
    if last_end < urgency.own_last_end:
        urgency.own_last_end, urgency.own_price = last_end, price
    if chain_last_end < urgency.chain_last_end:
        urgency.chain_last_end, urgency.chain_price = chain_last_end, chain_price


@helper
def _order_price(goal: Goal, order: Record, end: int) -> float:
    price = order_pull(goal.pulls, order, end + 1.0) - order_pull(goal.pulls, order, float(end))
    return float(price + (goal.pulls.per_late_tick * order.weight if end > order.due else 0.0))


@helper
def _price_order_end(goal: Goal, order: Record, end: int, urgency: Record) -> None:
    pulls, target = goal.pulls, FAR
    if pulls.to_due > 0:
        target = min(target, order.due)
    if pulls.to_lateness > 0:
        target = min(target, order.due + int(pulls.lateness_target - pulls.softness))
    if pulls.to_end > 0:
        target = min(target, int(pulls.end_target - pulls.softness))
    _add_own_weight(urgency, _order_price(goal, order, end))
    if target < FAR:
        price = _order_price(goal, order, max(target, end) + int(pulls.softness))
        _tighten(urgency, max(target, end), price, target, price)


@helper
def _holder_awaited(shop: Shop, trial: Trial, operation: int, wanted: Record) -> int:
    """The operation whose crew or tool this one takes over last, or `NONE` if it waits for none."""
    found, before = trial.timing[operation], trial.place[operation].before
    way = shop.way[found.way]
    if not is_hindered(shop, found, 0 if before == NONE else trial.timing[before].end, wanted):
        return NONE
    awaited, shortest_gap = NONE, FAR
    for use in shop.use[way.first_use : way.end_use]:
        begins = span_of(use, found)[0]
        first, end = users_near(trial, use.level, begins)
        for holder in trial.users[first:end]:
            until = held_span(shop, use.level, trial.timing[holder])[1]
            is_awaited = span_of(use, wanted)[0] < until <= begins and begins - until < shortest_gap
            if is_awaited and trial.place[holder].key < trial.place[operation].key:
                awaited, shortest_gap = holder, begins - until
    return awaited


@helper
def _pass_weight_back(shop: Shop, trial: Trial, room: Survey, index: int) -> None:
    operation, found, weight = shop.operation[index], trial.timing[index], trial.urgency[index].weight
    if weight > 0 and has_uses(shop.way[found.way]):
        holder = _holder_awaited(shop, trial, index, room.spare[0])
        if holder != NONE:
            _add_own_weight(trial.urgency[holder], room.share_to_holder * weight)
            trial.urgency[holder].waiter = index
            weight *= 1 - room.share_to_holder
    if found.cause != NONE:
        trial.urgency[found.cause].weight += weight
        for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
            if earlier == found.cause:
                trial.urgency[earlier].own_weight += weight


@helper
def _settle_last_ends(shop: Shop, trial: Trial, room: Survey, index: int) -> None:
    found, its = trial.timing[index], trial.urgency[index]
    hours, machine = shop.way[found.way].run_hours, shop.way[found.way].machine
    its.own_last_end = max(its.own_last_end, found.end)
    its.own_price = max(its.own_price, its.own_weight)
    its.last_end, its.price = its.own_last_end, its.own_price
    if machine != NONE and room.by_machine[machine].last_start < its.last_end:
        its.last_end = max(room.by_machine[machine].last_start, found.end)
        its.price = room.by_machine[machine].price
    its.price = max(its.price, its.weight)
    worked = worked_by(shop, hours, found.end)
    its.slack = worked_by(shop, hours, its.last_end) - worked
    its.own_slack = worked_by(shop, hours, its.own_last_end) - worked
    behind = trial.place[index].behind
    its.idle_behind = FAR
    if behind != NONE:
        its.idle_behind = max(0, worked_by(shop, hours, trial.timing[behind].setup_start) - worked)


@hot_helper
def _add_own_weight(urgency: Record, weight: float) -> None:
    urgency.weight += weight
    urgency.own_weight += weight


@helper
def _take_up_demands(shop: Shop, goal: Goal, trial: Trial, room: Survey, index: int) -> None:
    """Adds what an order's end, a pin and the takers of its output ask of an operation."""
    operation, found, its = shop.operation[index], trial.timing[index], trial.urgency[index]
    pinned_start = shop.way[found.way].pinned_start
    if operation.is_order_end:
        _price_order_end(goal, shop.order[operation.order], found.end, its)
    if pinned_start != NONE:
        missed_by = found.start - pinned_start
        _tighten(its, found.end, goal.pulls.to_pin, found.end - missed_by, goal.pulls.to_pin)
        _add_own_weight(its, goal.pulls.to_pin if missed_by > 0 else 0.0)
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        limit = room.by_level[flow.level]
        if flow.amount < 0 and limit.operation != NONE:
            _tighten(its, limit.last_start, limit.price, limit.chain_last_start, limit.chain_price)
            _add_own_weight(its, limit.weight)
            limit.weight = 0
            if its.taker == NONE:
                its.taker, its.next_giver = limit.operation, trial.urgency[limit.operation].first_giver
                trial.urgency[its.taker].first_giver = index
    chain_slope = chain_cost(goal, its, found.end + 1) - chain_cost(goal, its, found.end)
    _add_own_weight(its, goal.pulls.to_chain * chain_slope)


@helper
def _pass_limits_back(shop: Shop, trial: Trial, room: Survey, index: int) -> None:
    """Tells the machine, the operations before this one and its materials when it must start."""
    operation, found, its = shop.operation[index], trial.timing[index], trial.urgency[index]
    way = shop.way[found.way]
    last_start = max(found.start, before_work(shop, way.run_hours, its.last_end, way.run))
    chain_last_start = its.chain_last_end
    if chain_last_start < FAR:
        chain_last_start -= int(trial.stretch[way.run_hours] * way.run) + room.usual_wait * (way.machine != NONE)
    if way.machine != NONE:
        limit = room.by_machine[way.machine]
        limit.price = its.price
        limit.last_start = its.last_end if found.joins else before_work(shop, way.setup_hours, last_start, found.setup)
    for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
        overlaps = shop.way[trial.timing[earlier].way].first_batch != NONE and way.unit_ticks > 0
        wait = shop.operation[earlier].wait
        last_end = (its.last_end if overlaps else last_start) - wait
        _tighten(trial.urgency[earlier], last_end, its.price, chain_last_start - wait, its.chain_price)
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        if flow.amount > 0:
            limit = room.by_level[flow.level]
            limit.operation, limit.last_start, limit.price = index, last_start, its.price
            limit.chain_last_start, limit.chain_price = chain_last_start, its.chain_price
            limit.weight += its.weight * found.waits_for_stock


@inner
def survey(shop: Shop, goal: Goal, trial: Trial, room: Survey, sequence: SmallInts) -> None:
    """Writes each operation's urgency. One that waits for a material passes its weight to the last that adds some."""
    for limit in room.by_machine:
        limit.last_start = FAR
    for limit in room.by_level:
        limit.operation, limit.weight = NONE, 0.0
    for its in trial.urgency:
        its.own_last_end = its.chain_last_end = FAR
        its.weight = its.own_weight = its.own_price = its.chain_price = 0.0
        its.waiter = its.taker = its.first_giver = NONE
    for position in range(len(sequence) - 1, -1, -1):
        index = sequence[position]
        _take_up_demands(shop, goal, trial, room, index)
        _settle_last_ends(shop, trial, room, index)
        _pass_limits_back(shop, trial, room, index)
        _pass_weight_back(shop, trial, room, index)


@hot_helper
def shift_cost(urgency: Record, ticks: int) -> float:
    """The energy of letting an operation, and all that it holds up, work this much later; or earlier, if negative."""
    return float(urgency.weight * ticks + (urgency.price - urgency.weight) * max(0, ticks - urgency.slack))
