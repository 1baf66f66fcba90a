"""What is used of crews, tools and materials over time, and where a further need clashes with it.

All three are a step function of usage under a step function of capacity. Material that is taken is used from then on
for ever, and material that is added is a negative use.
"""

from workers.helpers import helper, hot_helper
from workers.kernels import inner
from workers.solvers.shop.kernels.hours import locate, window_at
from workers.solvers.shop.kernels.records import NEVER, NONE, Floor, Record, Shop, Table


@hot_helper
def _usage_at(shop: Shop, floor: Floor, level: int, moment: int) -> int:
    """The step that holds at a moment. The walk begins at the finger or the shortcut, whichever is nearer."""
    its, state, usage = shop.level[level], floor.level[level], floor.usage
    if moment >= NEVER - 1:
        return int(usage[its.first_usage + 1].before)
    slot = its.first_usage + (int(moment * its.shortcut_pace) & its.shortcut_mask)
    row, shortcut = state.finger, floor.shortcuts[slot]
    is_in_use = its.first_usage <= shortcut < state.unused and usage[shortcut].at != NONE
    if is_in_use and abs(usage[shortcut].at - moment) < abs(usage[row].at - moment):
        row = shortcut
    while usage[row].at > moment:
        row = usage[row].before
    while usage[usage[row].behind].at <= moment:
        row = usage[row].behind
    state.finger = floor.shortcuts[slot] = row
    return int(row)


@hot_helper
def _capacity_at(capacity: Table, level: Record, moment: int) -> int:
    guess = level.first_capacity + int(min(moment * level.pace, level.end_capacity))
    return locate(capacity, int(level.first_capacity), level.end_capacity - 1, guess, moment)


@helper
def clash_end(shop: Shop, floor: Floor, level: int, amount: int, since: int, until: int) -> int:
    """The end of the last time in a span at which this amount is not free, or `NONE`. It may lie past the span."""
    if since >= until:
        return NONE
    usage, capacity = floor.usage, shop.capacity
    used = _usage_at(shop, floor, level, until - 1)
    there = _capacity_at(capacity, shop.level[level], until - 1)
    while usage[used].amount + amount <= capacity[there].amount:
        began = max(usage[used].at, capacity[there].at)
        if began <= since:
            return NONE
        if usage[used].at == began:
            used = usage[used].before
        if capacity[there].at == began:
            there -= 1
    return int(min(usage[usage[used].behind].at, capacity[there + 1].at))


@helper
def clash_start(shop: Shop, floor: Floor, level: int, amount: int, since: int, until: int) -> int:
    """The start of the first time in a span at which this amount is not free, or `NEVER`. It may lie before it."""
    if since >= until:
        return NEVER
    usage, capacity = floor.usage, shop.capacity
    used = _usage_at(shop, floor, level, since)
    there = _capacity_at(capacity, shop.level[level], since)
    while usage[used].amount + amount <= capacity[there].amount:
        next_usage = usage[usage[used].behind].at
        ends = min(next_usage, capacity[there + 1].at)
        if ends >= until:
            return NEVER
        if next_usage == ends:
            used = usage[used].behind
        if capacity[there + 1].at == ends:
            there += 1
    return int(max(usage[used].at, capacity[there].at))


@helper
def work_clash_end(shop: Shop, floor: Floor, use: Record, hours: int, start: int, end: int) -> int:
    """As `clash_end`, for a crew that is needed only in these hours."""
    row = window_at(shop, hours, end - 1)
    while shop.window[row].close > start:
        since, until = max(start, shop.window[row].at), min(end, shop.window[row].close)
        clash = clash_end(shop, floor, use.level, use.amount, since, until)
        if clash != NONE:
            return clash
        row -= 1
    return NONE


@helper
def work_clash_start(shop: Shop, floor: Floor, use: Record, hours: int, start: int, end: int) -> int:
    """As `clash_start`, for a crew that is needed only in these hours."""
    row = window_at(shop, hours, start)
    while shop.window[row].at < end:
        since, until = max(start, shop.window[row].at), min(end, shop.window[row].close)
        clash = clash_start(shop, floor, use.level, use.amount, since, until)
        if clash != NEVER:
            return clash
        row += 1
    return NEVER


@hot_helper
def _split(usage: Table, state: Record, row: int, moment: int) -> int:
    """Inserts a step at this moment behind a row. Returns its row."""
    new = state.dropped
    if new == NONE:
        new = state.unused
        state.unused += 1
    else:
        state.dropped = usage[new].behind
    step = usage[new]
    step.at, step.amount = moment, usage[row].amount
    step.before, step.behind = row, usage[row].behind
    usage[step.behind].before = usage[row].behind = new
    return int(new)


@hot_helper
def _drop_if_level(usage: Table, state: Record, row: int) -> None:
    """Neighbours with the same amount become one step."""
    step = usage[row]
    if 0 < step.at < NEVER and step.amount == usage[step.before].amount:
        usage[step.before].behind, usage[step.behind].before = step.behind, step.before
        state.finger = step.before
        step.at, step.behind = NONE, state.dropped
        state.dropped = row


@helper
def add_usage(shop: Shop, floor: Floor, level: int, amount: int, since: int, until: int) -> None:
    if since >= until:
        return
    usage, state = floor.usage, floor.level[level]
    first = _usage_at(shop, floor, level, since)
    if usage[first].at < since:
        first = _split(usage, state, first, since)
    row = first
    while usage[row].at < until:
        if usage[usage[row].behind].at > until:
            _split(usage, state, row, until)
        usage[row].amount += amount
        row = usage[row].behind
    _drop_if_level(usage, state, row)
    _drop_if_level(usage, state, first)


@helper
def add_work(shop: Shop, floor: Floor, level: int, amount: int, hours: int, start: int, end: int) -> None:
    """Uses a crew from `start` to `end`, but not in the pauses of these hours."""
    row = window_at(shop, hours, start)
    while shop.window[row].at < end:
        add_usage(shop, floor, level, amount, max(start, shop.window[row].at), min(end, shop.window[row].close))
        row += 1


@helper
def final_balance(shop: Shop, floor: Floor, level: int) -> int:
    """What is left of a material in the end."""
    its = shop.level[level]
    last_usage = floor.usage[floor.usage[its.first_usage + 1].before]
    return int(shop.capacity[its.end_capacity - 2].amount - last_usage.amount)


@helper
def clear(shop: Shop, floor: Floor) -> None:
    """Empties the floor."""
    for machine in range(len(shop.machine)):
        state = floor.machine[machine]
        state.free = shop.machine[machine].free
        state.family = shop.machine[machine].family
        state.turn = 0
        state.last = NONE
    for level in range(len(shop.level)):
        first, its = shop.level[level].first_usage, floor.level[level]
        its.finger, its.dropped, its.unused = first, NONE, first + 2
        floor.usage[first].at, floor.usage[first].amount, floor.usage[first].behind = 0, 0, first + 1
        floor.usage[first + 1].at, floor.usage[first + 1].before = NEVER, first


@inner
def empty_floor(shop: Shop, floor: Floor) -> None:
    """`clear`, for Python."""
    clear(shop, floor)
