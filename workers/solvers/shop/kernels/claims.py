"""The claims that a trial's operations have on crews, tools and stock: giving them up, moving and taking them."""

from workers.helpers import helper, hot_helper
from workers.kernels import SmallInts
from workers.solvers.shop.kernels.energy import PULLS, Goal, chain_cost, tally
from workers.solvers.shop.kernels.hours import after_work, before_work, first_fit
from workers.solvers.shop.kernels.levels import add_usage
from workers.solvers.shop.kernels.records import IN_RUN, IN_SETUP, NONE, Record, Shop
from workers.solvers.shop.kernels.timing import book_uses, fit
from workers.solvers.shop.kernels.trial import Trial, disturb, log

NEARBY_USERS = 40
"""How many of a level's users, on each side of a moment, are looked at as its holders."""


@hot_helper
def has_uses(way: Record) -> bool:
    return bool(way.first_use < way.end_use)


@hot_helper
def count_in(shop: Shop, goal: Goal, trial: Trial, operation: int, sign: float) -> None:
    """Adds an operation's part to the new totals; or, with a sign of -1, takes it away."""
    tally(shop, goal.pulls, operation, trial.timing[operation], sign, trial.new_totals)
    behind_time = chain_cost(goal, trial.urgency[operation], trial.timing[operation].end)
    trial.new_totals[PULLS] += sign * goal.pulls.to_chain * behind_time


@helper
def withdraw(shop: Shop, goal: Goal, trial: Trial, operation: int) -> None:
    """Takes an operation's claim on crews and tools away, and its part out of the new totals."""
    log(trial, operation)
    if not trial.mark[operation].is_withdrawn:
        trial.mark[operation].is_withdrawn = True
        found = trial.timing[operation]
        count_in(shop, goal, trial, operation, -1.0)
        if has_uses(shop.way[found.way]):
            book_uses(shop, trial.floor, found, -1)


@hot_helper
def _shift_flows(shop: Shop, trial: Trial, operation: Record, sign: int, old: int, new: int) -> None:
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        if sign * flow.amount > 0:
            amount = flow.amount if new < old else -flow.amount
            add_usage(shop, trial.floor, flow.level, amount, min(old, new), max(old, new))


@helper
def book_materials(shop: Shop, trial: Trial, operation: int, takes_at: int, gives_at: int) -> None:
    """Moves what a logged operation takes and adds to these moments."""
    mark, its = trial.mark[operation], shop.operation[operation]
    _shift_flows(shop, trial, its, 1, mark.takes_at, takes_at)
    _shift_flows(shop, trial, its, -1, mark.gives_at, gives_at)
    mark.takes_at, mark.gives_at = takes_at, gives_at


@hot_helper
def span_of(use: Record, found: Record) -> tuple[int, int]:
    """From when to when an operation needs a crew or a tool, pauses included."""
    since = found.start if use.phase == IN_RUN else found.setup_start
    until = found.setup_end if use.phase == IN_SETUP else found.end
    return since, until


@helper
def held_span(shop: Shop, level: int, found: Record) -> tuple[int, int]:
    """From when to when an operation holds a level. The span is empty if it does not."""
    way = shop.way[found.way]
    first, last = found.end, found.setup_start
    for use in shop.use[way.first_use : way.end_use]:
        if use.level == level:
            since, until = span_of(use, found)
            first, last = min(first, since), max(last, until)
    return first, last


@helper
def users_near(trial: Trial, level: int, moment: int) -> tuple[int, int]:
    """The span of `users` that holds those of a level around a moment."""
    first, end = trial.first_user[level], trial.first_user[level + 1]
    low, high = first, end
    while low < high:
        middle = (low + high) // 2
        if trial.timing[trial.users[middle]].setup_start < moment:
            low = middle + 1
        else:
            high = middle
    return max(first, low - NEARBY_USERS), min(end, low + NEARBY_USERS)


@helper
def is_hindered(shop: Shop, found: Record, free: int, wanted: Record) -> bool:
    """Whether crews or tools delay an operation whose machine is free then. If so, `wanted` gets its times without."""
    way = shop.way[found.way]
    start = max(found.ready, after_work(shop, way.setup_hours, free, found.setup))
    if start < found.start:
        start = first_fit(shop, way.run_hours, start, 1 if way.is_pausable else way.run)
    if start >= found.start:
        return False
    wanted.start, wanted.end = start, after_work(shop, way.run_hours, start, way.run)
    wanted.setup_start = before_work(shop, way.setup_hours, start, found.setup)
    wanted.setup_end = after_work(shop, way.setup_hours, wanted.setup_start, found.setup)
    return True


@helper
def _evict_holders(shop: Shop, goal: Goal, trial: Trial, way: Record, wanted: Record) -> bool:
    """Withdraws the operations that hold a crew or a tool when a way wants it. Returns whether there were any."""
    has_evicted = False
    for use in shop.use[way.first_use : way.end_use]:
        since, until = span_of(use, wanted)
        first, end = users_near(trial, use.level, since)
        for holder in trial.users[first:end]:
            its_since, its_until = held_span(shop, use.level, trial.timing[holder])
            if max(since, its_since) < min(until, its_until) and _may_be_evicted(trial, holder):
                evict(shop, goal, trial, holder)
                has_evicted = True
    return has_evicted


@hot_helper
def _may_be_evicted(trial: Trial, holder: int) -> bool:
    mark = trial.mark[holder]
    return not (mark.is_logged and (mark.is_withdrawn or mark.is_timed))


@hot_helper
def evict(shop: Shop, goal: Goal, trial: Trial, operation: int) -> None:
    withdraw(shop, goal, trial, operation)
    disturb(trial, operation)


@helper
def evict_overrun(shop: Shop, goal: Goal, trial: Trial, operation: int, end: int) -> bool:
    """Withdraws the next holder on an operation's machine, if it begins before this end. Returns whether it does."""
    behind = trial.place[operation].behind
    while behind != NONE:
        if not (trial.mark[behind].is_logged and trial.mark[behind].is_withdrawn):
            if trial.timing[behind].setup_start >= end:
                return False
            if has_uses(shop.way[trial.timing[behind].way]):
                evict(shop, goal, trial, behind)
                return True
        behind = trial.place[behind].behind
    return False


@helper
def fit_among_claims(
    shop: Shop, goal: Goal, trial: Trial, members: SmallInts, stock_until: int, wanted: Record
) -> bool:
    """As `fit`, but the load is not held up by the claims of those that it pushes aside on its machine.

    `wanted.start` is then the start that it would have with all crews and tools to itself.
    """
    leader = members[0]
    found, mark = trial.timing[leader], trial.mark[leader]
    way = shop.way[found.way]
    free = 0 if way.machine == NONE else trial.floor.machine[way.machine].free
    while fit(shop, trial.floor, trial.timing, members, stock_until):
        wanted.start = found.start
        if not has_uses(way) or not is_hindered(shop, found, free, wanted):
            return True
        has_evicted = mark.evicts and _evict_holders(shop, goal, trial, way, wanted)
        mark.evicts = False
        if not has_evicted and not evict_overrun(shop, goal, trial, leader, found.end):
            return True
    return False


@helper
def undo(shop: Shop, trial: Trial) -> None:
    """Gives all logged operations their old places, times and claims."""
    state = trial.state[0]
    for operation in trial.logged[: state.logged]:
        found, old = trial.timing[operation], trial.old_timing[operation]
        is_withdrawn = trial.mark[operation].is_withdrawn
        has_new_setup = found.setup_start != old.setup_start or found.setup_end != old.setup_end
        has_new_claims = has_new_setup or found.start != old.start or found.way != old.way
        if has_new_claims and not is_withdrawn and has_uses(shop.way[found.way]):
            book_uses(shop, trial.floor, found, -1)
        if (has_new_claims or is_withdrawn) and has_uses(shop.way[old.way]):
            book_uses(shop, trial.floor, old, 1)
        if shop.operation[operation].first_flow < shop.operation[operation].end_flow:
            book_materials(shop, trial, operation, old.start, old.end)
        trial.timing[operation] = old
        trial.place[operation] = trial.old_place[operation]
    for machine in trial.logged_lines[: state.logged_lines]:
        trial.line[machine].first = trial.line[machine].old_first
