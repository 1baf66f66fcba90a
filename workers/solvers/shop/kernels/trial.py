"""Tries a change to a timed sequence, retimes only what the change touches, and takes it back if asked.

All operations before the *base* stay as they are, and the state of the floor after them is kept. From there, an
operation is timed anew only if its machine is free at another time, if an operation before it has moved, or if it
needs a crew, tool or material whose use has changed. The pass ends as soon as nothing that is left can be touched.
"""

from typing import NamedTuple

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, Ints, SmallInts
from workers.solvers.shop.kernels.energy import Piles
from workers.solvers.shop.kernels.levels import copy_floor
from workers.solvers.shop.kernels.records import NEVER, NONE, Flags, Floor, Index, Record, Shop, Table
from workers.solvers.shop.kernels.timing import fit, load_end, settle, settle_all

MOST_MOVED = 200


class Mark(NamedTuple):
    """What a trial knows of one operation."""

    position: Index
    """For an operation that is left out, the end of the sequence."""
    target: Index
    """For an operation that is being moved, twice the position before which it goes; else `NONE`."""
    is_touched: bool
    """An operation before it in its order has new times."""
    is_logged: bool


class TrialState(NamedTuple):
    base: int
    moved: int
    logged: int
    first: int
    end: int
    """The span of positions that the change has rewritten."""
    touched: int
    """How many operations and machines are marked."""
    levels_changed_until: int
    has_new_order_end: bool


@bundle
class Trial(NamedTuple):
    sequence: SmallInts
    timing: Table
    mark: Table
    state: Table
    """It has one row."""
    moved: SmallInts
    logged: SmallInts
    old_timing: Table
    """By place in `logged`."""
    old_sequence: SmallInts
    is_touched: Flags
    """By machine."""
    changed_until: Ints
    """By level."""
    looks_from: Ints
    """By position, the earliest moment at which the use of a level matters to an operation from there on."""
    is_usable: Flags
    """By way."""
    totals: Floats
    new_totals: Floats
    piles: Piles
    seed: Ints


@hot_helper
def log(trial: Trial, operation: int) -> None:
    """Remembers an operation's timing before its first change."""
    if not trial.mark[operation].is_logged:
        state = trial.state[0]
        trial.mark[operation].is_logged = True
        trial.logged[state.logged] = operation
        trial.old_timing[state.logged] = trial.timing[operation]
        state.logged += 1


@helper
def _place_of(trial: Trial, operation: int) -> int:
    """Twice its position, and one more unless it is being moved there."""
    mark = trial.mark[operation]
    return int(2 * mark.position + 1 if mark.target == NONE else mark.target)


@helper
def _aim_at(trial: Trial, operation: int, target: int) -> None:
    state = trial.state[0]
    if trial.mark[operation].target == NONE:
        if state.moved == MOST_MOVED:
            return
        log(trial, operation)
        trial.moved[state.moved] = operation
        state.moved += 1
        trial.timing[operation].joins = False
    trial.mark[operation].target = target


@helper
def put(trial: Trial, operation: int, position: int) -> None:
    """Notes that an operation goes before the load at this position."""
    while trial.state[0].base < position < len(trial.sequence) and trial.timing[trial.sequence[position]].joins:
        position -= 1
    _aim_at(trial, int(operation), 2 * int(max(position, trial.state[0].base)))


@helper
def _drag_linked(shop: Shop, trial: Trial) -> bool:
    """Takes along the operations that must stay before or behind the moved ones. Returns whether all links hold."""
    state, done = trial.state[0], 0
    while done < state.moved:
        operation = shop.operation[trial.moved[done]]
        target = int(trial.mark[trial.moved[done]].target)
        if target <= 2 * trial.mark[trial.moved[done]].position:
            for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
                if _place_of(trial, earlier) > target:
                    _aim_at(trial, int(earlier), target)
        else:
            for later in shop.later[operation.first_later : operation.end_later]:
                if _place_of(trial, later) < target:
                    _aim_at(trial, int(later), target)
        done += 1
    for index in trial.moved[: state.moved]:
        operation, target = shop.operation[index], trial.mark[index].target
        for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
            if _place_of(trial, earlier) > target:
                return False
        for later in shop.later[operation.first_later : operation.end_later]:
            if _place_of(trial, later) < target:
                return False
    return True


@helper
def _sort_moved(trial: Trial) -> None:
    """By target, and among equals in their old order, which keeps their links."""
    for count in range(1, trial.state[0].moved):
        operation, place = trial.moved[count], count
        mark = trial.mark[operation]
        while place > 0:
            other = trial.mark[trial.moved[place - 1]]
            if other.target < mark.target or (other.target == mark.target and other.position < mark.position):
                break
            trial.moved[place] = trial.moved[place - 1]
            place -= 1
        trial.moved[place] = operation


@helper
def rewrite(shop: Shop, trial: Trial) -> bool:
    """Puts the moved operations into their new places in the sequence. Returns False if that would break a link."""
    state, sequence = trial.state[0], trial.sequence
    if state.moved == 0 or not _drag_linked(shop, trial):
        return False
    _sort_moved(trial)
    first, end = len(sequence), 0
    for operation in trial.moved[: state.moved]:
        mark = trial.mark[operation]
        first = min(first, mark.position, mark.target // 2)
        end = max(end, mark.position + 1, mark.target // 2)
    # The loads on both sides may gain or lose a member.
    first = max(state.base, first - 1)
    while first > state.base and trial.timing[sequence[first]].joins:
        first -= 1
    while end < len(sequence) and trial.timing[sequence[end]].joins:
        end += 1
    state.first, state.end = first, end
    for position in range(first, end):
        trial.old_sequence[position] = sequence[position]
    written, inserted = first, 0
    for position in range(first, end + 1):
        while inserted < state.moved and trial.mark[trial.moved[inserted]].target == 2 * position:
            sequence[written] = trial.moved[inserted]
            written += 1
            inserted += 1
        if position < end and trial.mark[trial.old_sequence[position]].target == NONE:
            sequence[written] = trial.old_sequence[position]
            written += 1
    return True


@hot_helper
def _touch_machine(trial: Trial, machine: int, is_touched: bool) -> None:
    if machine != NONE:
        trial.state[0].touched += int(is_touched) - int(trial.is_touched[machine])
        trial.is_touched[machine] = is_touched


@hot_helper
def _touch_operation(trial: Trial, operation: int, is_touched: bool) -> None:
    trial.state[0].touched += int(is_touched) - int(trial.mark[operation].is_touched)
    trial.mark[operation].is_touched = is_touched


@hot_helper
def _touch_level(trial: Trial, level: int, until: int) -> None:
    trial.changed_until[level] = max(trial.changed_until[level], until)
    trial.state[0].levels_changed_until = max(trial.state[0].levels_changed_until, until)


@hot_helper
def _touch_levels(shop: Shop, trial: Trial, operation: Record, way: int, until: int) -> None:
    for use in shop.use[shop.way[way].first_use : shop.way[way].end_use]:
        _touch_level(trial, use.level, until)
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        _touch_level(trial, flow.level, until)


@hot_helper
def _touch_later(shop: Shop, trial: Trial, operation: Record) -> None:
    for later in shop.later[operation.first_later : operation.end_later]:
        _touch_operation(trial, later, True)


@hot_helper
def _is_touched(shop: Shop, trial: Trial, index: int, is_in_span: bool) -> bool:
    found, operation = trial.timing[index], shop.operation[index]
    way = shop.way[found.way]
    if trial.mark[index].is_touched or (way.machine != NONE and trial.is_touched[way.machine]):
        return True
    for use in shop.use[way.first_use : way.end_use]:
        if trial.changed_until[use.level] > found.looked_from:
            return True
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        # Within the span, the same takings may come in another order.
        changed_until = trial.changed_until[flow.level]
        if flow.amount > 0 and changed_until > (NONE if is_in_span else found.looked_from):
            return True
    return False


@hot_helper
def _pass_on_changes(shop: Shop, trial: Trial, members: SmallInts, old: Record, is_in_span: bool) -> None:
    """Marks what the new times of a load touch. Outside the span, its members had the same times as its first."""
    found = trial.timing[members[0]]
    has_new_run = found.start != old.start or found.end != old.end
    has_new_times = has_new_run or found.setup_start != old.setup_start or found.setup_end != old.setup_end
    is_rearranged = is_in_span and (len(members) > 1 or trial.mark[members[0]].target != NONE)
    for member in members:
        operation = shop.operation[member]
        _touch_operation(trial, member, False)
        if has_new_run or is_rearranged:
            _touch_later(shop, trial, operation)
            trial.state[0].has_new_order_end |= operation.is_order_end
        if has_new_times or is_rearranged:
            until = NEVER if len(members) > 1 and is_in_span else max(found.end, old.end)
            _touch_levels(shop, trial, operation, trial.timing[member].way, until)
    if found.end != old.end or not is_in_span:
        _touch_machine(trial, shop.way[found.way].machine, found.end != old.end)


@helper
def retime(shop: Shop, base: Floor, floor: Floor, trial: Trial, spare: Table) -> bool:
    """Times the rewritten sequence. Returns False if an operation fits nowhere. `spare` is room for one timing."""
    state, sequence, timing = trial.state[0], trial.sequence, trial.timing
    copy_floor(shop, base, floor)
    settle_all(shop, floor, timing, sequence[state.base : state.first])
    for place in range(state.logged):
        index, old = trial.logged[place], trial.old_timing[place]
        _touch_operation(trial, index, True)
        _touch_machine(trial, shop.way[old.way].machine, True)
        _touch_machine(trial, shop.way[timing[index].way].machine, True)
        _touch_levels(shop, trial, shop.operation[index], old.way, old.end)
    position = state.first
    while position < len(sequence):
        is_in_span = position < state.end
        if not is_in_span and state.touched == 0 and trial.looks_from[position] >= state.levels_changed_until:
            break
        members = sequence[position : load_end(shop, timing, sequence, position)]
        is_touched = timing[members[0]].joins
        for member in members:
            is_touched |= _is_touched(shop, trial, member, is_in_span)
        if is_touched:
            for member in members:
                log(trial, member)
            spare[0] = timing[members[0]]
            if not fit(shop, floor, timing, members, NEVER):
                return False
            _pass_on_changes(shop, trial, members, spare[0], is_in_span)
        for member in members:
            settle(shop, floor, member, timing[member])
        position += len(members)
    return True


@helper
def index_sequence(shop: Shop, trial: Trial) -> None:
    """Brings the positions and `looks_from` up to date, from the base on."""
    looks_from = NEVER
    for position in range(len(trial.sequence) - 1, trial.state[0].base - 1, -1):
        index = trial.sequence[position]
        operation, found = shop.operation[index], trial.timing[index]
        if shop.way[found.way].first_use < shop.way[found.way].end_use or operation.first_flow < operation.end_flow:
            looks_from = min(looks_from, found.looked_from)
        trial.mark[index].position = position
        trial.looks_from[position] = looks_from


@helper
def conclude(shop: Shop, trial: Trial, is_kept: bool) -> None:
    """Keeps the change or takes it back, and clears all marks."""
    state = trial.state[0]
    for place in range(state.logged):
        index = trial.logged[place]
        trial.mark[index].target, trial.mark[index].is_logged = NONE, False
        if state.touched > 0:
            _touch_operation(trial, index, False)
            for later in shop.later[shop.operation[index].first_later : shop.operation[index].end_later]:
                _touch_operation(trial, later, False)
        if not is_kept:
            trial.timing[index] = trial.old_timing[place]
    if is_kept:
        index_sequence(shop, trial)
    else:
        for position in range(state.first, state.end):
            trial.sequence[position] = trial.old_sequence[position]
    for machine in range(len(trial.is_touched)):
        trial.is_touched[machine] = False
    for level in range(len(trial.changed_until)):
        trial.changed_until[level] = NONE
    state.moved = state.logged = state.first = state.end = state.touched = 0
    state.levels_changed_until, state.has_new_order_end = NONE, False
