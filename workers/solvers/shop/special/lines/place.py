"""Appends one unit to a partial schedule, as early as every rule allows (Sawik, section 2.5.2)."""

from numpy import uint64  # an unsigned index spares numba its test for a negative one

from workers.helpers import helper, hot_helper
from workers.kernels import Ints, inlined, inner
from workers.solvers.shop.special.lines.line import (
    BUFFER,
    COMPLETED,
    COUNT,
    ELAPSED_LIFE,
    ENDED,
    ENTRY,
    FAULTS,
    FIRST,
    FLOOR,
    FREE,
    GROUP,
    IN_LANE,
    LEAVE,
    LIFE,
    LONGEST,
    MACHINE,
    NEVER,
    NONE,
    PICK_BITS,
    PLACES,
    SET_UP,
    SETUPS,
    SORT,
    START,
    STEPS,
    TRANSPORT,
    WISHED,
    Line,
)  # fmt: skip
from workers.solvers.shop.special.lines.pauses import first_entry, skips_a_stretch


@inner
def clear(line: Line, state: Ints) -> None:
    for cell in range(line.width):
        state[cell] = 0 if cell < line.last_at else NONE


@inlined
def setup_time(setup: Ints, repeat: Ints, product: Ints, table: int, previous: int, following: int) -> int:
    if previous == following:
        return int(repeat[uint64(table), uint64(following)])
    before = setup.shape[1] - 1 if previous == NONE else product[uint64(previous), SORT]
    return int(setup[uint64(table), uint64(before), uint64(product[uint64(following), SORT])])


@inlined
def after_downtimes(down_from: Ints, down: Ints, machine: int, start: int, hold: int) -> int:
    """The first moment from `start` at which the machine can hold a unit for that long."""
    for row in range(down_from[machine], down_from[machine + 1]):
        if start + hold <= down[uint64(row), 0]:
            break
        start = max(start, down[uint64(row), 1])
    return start


@hot_helper
def _setup_on(line: Line, state: Ints, table: int, machine: int, product: int) -> int:
    if table == NONE:
        return 0
    return setup_time(line.setup, line.repeat, line.product, table, state[line.last_at + machine], product)


@hot_helper
def _choose(line: Line, state: Ints, product: int, size: int, step: int, ready: int, allowed: int, hurry: bool) -> int:
    """The allowed pick that ends the group's stages first, and the first listed of those, as in `evaluate`.

    A pick that is `NONE` also spares setups, and its ties go to the tightest fit. In a hurry, the pick that takes
    least time wins, and ties go to the first to end.
    """
    times = line.time[uint64(product)]
    route = line.route[uint64(product)]
    first_stage = line.stage[uint64(route[uint64(step)])]
    first = first_stage[FIRST]
    table = first_stage[SETUPS]
    best, best_score, best_tie = 0, NEVER, 0
    for pick in range(first_stage[COUNT]):
        work = size * times[uint64(first + pick)]
        if work < 0 or not allowed >> min(pick, PICK_BITS) & 1:
            continue
        free = state[FREE + first + pick]
        end = _end_on(line, state, table, first + pick, product, work, ready, allowed == NONE)
        if first_stage[IN_LANE]:
            for later in range(step + 1, line.product[product, STEPS]):
                stage = line.stage[route[later]]
                if stage[GROUP] == first_stage[GROUP]:
                    machine = stage[FIRST] + pick
                    free = state[FREE + machine]
                    time = size * times[machine]
                    end = _end_on(line, state, stage[SETUPS], machine, product, time, end, allowed == NONE)
                    work += time
        score = work if hurry else end
        tie = -free if allowed == NONE else 0
        if hurry:
            tie = end
        if (score < best_score) | ((score == best_score) & (tie < best_tie)):
            best, best_score, best_tie = pick, score, tie
    return best


@hot_helper
def _end_on(
    line: Line, state: Ints, table: int, machine: int, product: int, time: int, ready: int, spares_setups: bool
) -> int:
    """With `spares_setups`, half of a setup counts even if it is done in time, since it uses up a machine."""
    setup = _setup_on(line, state, table, machine, product)
    start = max(ready, state[FREE + machine] + setup)
    if spares_setups:
        start += setup >> 1
    if len(line.down):
        start = after_downtimes(line.down_from, line.down, machine, start, time)
    return int(start + time)


@hot_helper
def _try_route(
    line: Line, state: Ints, product: int, size: int, picks: Ints, row: Ints, hurry: bool
) -> tuple[int, int]:
    """The unit's end and its time without waits; or `NONE`, after raising a floor past a downtime."""
    times = line.time[uint64(product)]
    route = line.route[uint64(product)]
    end, busy, before = 0, 0, uint64(0)
    for step in range(line.product[uint64(product), STEPS]):
        index = uint64(route[uint64(step)])
        stage = line.stage[index]
        travel = stage[TRANSPORT] if step else 0
        start = max(end + travel, row[FLOOR, index])
        group = stage[GROUP]
        if stage[COUNT] == 1:
            picks[group] = 0
        elif picks[group] < 0:
            picks[group] = _choose(line, state, product, size, step, start, picks[group], hurry)
        machine = stage[FIRST] + picks[group]
        time = size * max(0, times[uint64(machine)])
        start = max(start, state[FREE + machine] + _setup_on(line, state, stage[SETUPS], machine, product))
        if line.starts_at != NONE:
            start = max(start, state[line.starts_at + route[step]])
        if len(line.down):
            start = after_downtimes(line.down_from, line.down, machine, start, time)
        if step and stage[BUFFER] != NONE:
            arrival = min(start, state[stage[PLACES]]) if stage[BUFFER] else start
            row[LEAVE, before] = max(end, arrival - travel)
            if len(line.down) and row[LEAVE, before] > end:
                blocked = row[MACHINE, before]
                for window in range(line.down_from[blocked], line.down_from[blocked + 1]):
                    if line.down[window, 0] < row[LEAVE, before] and row[START, before] < line.down[window, 1]:
                        row[FLOOR, before] = line.down[window, 1]
                        return NONE, 0
        end, busy, before = start + time, busy + travel + time, index
        row[MACHINE, index], row[START, index], row[LEAVE, index] = machine, start, end
    return end, busy


@hot_helper
def _commit(line: Line, state: Ints, product: int, row: Ints) -> None:
    times = line.time[uint64(product)]
    route = line.route[uint64(product)]
    left = 0
    for step in range(line.product[uint64(product), STEPS]):
        index = uint64(route[uint64(step)])
        stage = line.stage[index]
        machine, start = row[MACHINE, index], row[START, index]
        state[FREE + machine] = row[LEAVE, index]
        if times[uint64(machine)] == NONE:
            state[FAULTS] += 1
        if stage[SETUPS] != NONE:
            state[SET_UP] += _setup_on(line, state, stage[SETUPS], machine, product)
            state[line.last_at + machine] = product
        if line.starts_at != NONE:
            state[line.starts_at + route[step]] = start
        arrival = left + stage[TRANSPORT]
        if stage[BUFFER] > 0 and step and arrival < start:
            _take_place(state, stage[PLACES], stage[BUFFER], arrival, start)
        left = row[LEAVE, index]


@hot_helper
def _take_place(state: Ints, first: int, count: int, arrival: int, start: int) -> None:
    """Places stay sorted by when they are free. The unit takes the last one that is free when it arrives."""
    place = first
    end = first + count
    while count > 1:
        half = count >> 1
        if state[place + half] <= arrival:
            place += half
        count -= half
    while place + 1 < end and state[place + 1] < start:
        state[place] = state[place + 1]
        place += 1
    state[place] = start


@helper
def place_pallet(
    line: Line, state: Ints, product: int, size: int, ready: int, squeeze: int, picks: Ints, row: Ints
) -> int:
    """Times `size` units, which move as one, into `row` and returns their end. Open picks are made here.

    The unit enters late enough to be through within its product's life, pauses included, and within `squeeze` if it
    can.
    """
    first, life = line.route[product, 0], line.product[product, LIFE]
    for stage in range(len(line.stage)):
        row[FLOOR, stage], row[MACHINE, stage] = 0, NONE
    row[FLOOR, first] = max(ready, state[ENTRY])
    can_hurry, hurry = True, False
    for group in range(len(picks)):
        can_hurry = can_hurry and picks[group] < 0
        row[WISHED, group] = picks[group]
    while True:
        # A unit that is held back may find other machines free by then.
        for group in range(len(picks)):
            picks[group] = NONE if hurry else row[WISHED, group]
        end, busy = _try_route(line, state, product, size, picks, row, hurry)
        if end == NONE:
            continue
        start = entry = row[START, first]
        if busy > life:
            entry = NONE
        elif len(line.pause) and life != NEVER:
            entry = first_entry(line.pause, line.product[product, ELAPSED_LIFE], start, end, busy)
        is_too_slow = entry == NONE or (entry > start and skips_a_stretch(line.pause, start, entry))
        if (is_too_slow or busy > squeeze) and can_hurry and not hurry:
            hurry = True
            continue
        held_until = max(entry, end - max(busy, min(life, squeeze)))
        if held_until <= start:
            break
        row[FLOOR, first] = held_until
    _commit(line, state, product, row)
    state[FAULTS] += entry == NONE
    state[ENTRY] = row[START, first]
    state[ENDED] = max(state[ENDED], end)
    state[COMPLETED] += size * end
    state[LONGEST] = max(state[LONGEST], end - row[START, first])
    return end


@inner
def place(line: Line, state: Ints, product: int, ready: int, squeeze: int, picks: Ints, row: Ints) -> int:
    """Times one unit into `row` and returns its end."""
    return place_pallet(line, state, product, 1, ready, squeeze, picks, row)
