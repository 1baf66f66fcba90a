"""What is used of crews, tools and materials over time, and where a further need clashes with it.

All three are a step function of usage under a step function of capacity. Material that is taken is used from then on
for ever, and material that is added is a negative use.
"""

from workers.helpers import helper, hot_helper
from workers.solvers.shop.kernels.hours import locate, window_at
from workers.solvers.shop.kernels.records import NEVER, NONE, Floor, Record, Shop, Table


@hot_helper
def _usage_at(usage: Table, first: int, end: int, moment: int) -> int:
    """Work is mostly placed in the order of time, so the search begins at the last step."""
    return locate(usage, first, end, end - 1, moment)


@hot_helper
def _capacity_at(capacity: Table, level: Record, moment: int) -> int:
    guess = level.first_capacity + int(min(moment * level.pace, level.end_capacity))
    return locate(capacity, int(level.first_capacity), level.end_capacity - 1, guess, moment)


@helper
def _last_clash(capacity: Table, usage: Table, level: Record, steps: int, amount: int, since: int, until: int) -> int:
    end = level.first_usage + steps
    used = _usage_at(usage, level.first_usage, end, until - 1)
    there = _capacity_at(capacity, level, until - 1)
    while usage[used].amount + amount <= capacity[there].amount:
        began = max(usage[used].at, capacity[there].at)
        if began <= since:
            return NONE
        if usage[used].at == began:
            used -= 1
        if capacity[there].at == began:
            there -= 1
    next_usage = usage[used + 1].at if used + 1 < end else NEVER
    return int(min(next_usage, capacity[there + 1].at))


@hot_helper
def clash_end(shop: Shop, floor: Floor, level: int, amount: int, since: int, until: int) -> int:
    """The end of the last time in a span at which this amount is not free, or `NONE`. It may lie past the span."""
    if since >= until:
        return NONE
    return _last_clash(shop.capacity, floor.usage, shop.level[level], int(floor.steps[level]), amount, since, until)


@helper
def _first_clash(capacity: Table, usage: Table, level: Record, steps: int, amount: int, since: int, until: int) -> int:
    end = level.first_usage + steps
    used = _usage_at(usage, level.first_usage, end, since)
    there = _capacity_at(capacity, level, since)
    while usage[used].amount + amount <= capacity[there].amount:
        next_usage = usage[used + 1].at if used + 1 < end else NEVER
        ends = min(next_usage, capacity[there + 1].at)
        if ends >= until:
            return NEVER
        if next_usage == ends:
            used += 1
        if capacity[there + 1].at == ends:
            there += 1
    return int(max(usage[used].at, capacity[there].at))


@hot_helper
def clash_start(shop: Shop, floor: Floor, level: int, amount: int, since: int, until: int) -> int:
    """The start of the first time in a span at which this amount is not free, or `NEVER`. It may lie before it."""
    if since >= until:
        return NEVER
    return _first_clash(shop.capacity, floor.usage, shop.level[level], int(floor.steps[level]), amount, since, until)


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
def _split(usage: Table, row: int, end: int, moment: int) -> None:
    """Inserts a step at this moment behind a row."""
    for later in range(end, row, -1):
        usage[later].at = usage[later - 1].at
        usage[later].amount = usage[later - 1].amount
    usage[row + 1].at = moment


@hot_helper
def _drop(usage: Table, row: int, end: int) -> None:
    for later in range(row + 1, end):
        usage[later - 1].at = usage[later].at
        usage[later - 1].amount = usage[later].amount


@helper
def _add(usage: Table, first: int, end: int, amount: int, since: int, until: int) -> int:
    """Returns the new end of the level's steps. Neighbours with the same amount become one step."""
    low = _usage_at(usage, first, end, since)
    if usage[low].at < since:
        _split(usage, low, end, since)
        low += 1
        end += 1
    high = low
    while high < end and usage[high].at < until:
        high += 1
    if until < NEVER and (high == end or usage[high].at > until):
        _split(usage, high - 1, end, until)
        end += 1
    for row in range(low, high):
        usage[row].amount += amount
    if high < end and usage[high].amount == usage[high - 1].amount:
        _drop(usage, high, end)
        end -= 1
    if low > first and usage[low].amount == usage[low - 1].amount:
        _drop(usage, low, end)
        end -= 1
    return end


@hot_helper
def add_usage(shop: Shop, floor: Floor, level: int, amount: int, since: int, until: int) -> None:
    if since < until:
        first = shop.level[level].first_usage
        floor.steps[level] = _add(floor.usage, first, first + floor.steps[level], amount, since, until) - first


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
    last_usage = floor.usage[its.first_usage + floor.steps[level] - 1]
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
        floor.steps[level] = 1
        floor.usage[shop.level[level].first_usage].at = 0
        floor.usage[shop.level[level].first_usage].amount = 0


@helper
def copy_floor(shop: Shop, source: Floor, target: Floor) -> None:
    for machine in range(len(shop.machine)):
        target.machine[machine] = source.machine[machine]
    for level in range(len(shop.level)):
        first = shop.level[level].first_usage
        target.steps[level] = source.steps[level]
        for row in range(first, first + source.steps[level]):
            target.usage[row] = source.usage[row]
