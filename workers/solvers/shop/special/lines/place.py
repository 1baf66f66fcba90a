"""Appends one unit to a partial schedule, as early as every rule allows (Sawik, section 2.5.2)."""

from workers.kernels import Ints, inner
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
    PLACES,
    SET_UP,
    SETUPS,
    SORT,
    START,
    STEPS,
    TRANSPORT,
    Line,
)  # fmt: skip
from workers.solvers.shop.special.lines.pauses import first_entry, skips_a_stretch


@inner
def clear(line: Line, state: Ints) -> None:
    for cell in range(line.width):
        state[cell] = 0 if cell < line.last_at else NONE


@inner
def setup_time(setup: Ints, repeat: Ints, product: Ints, table: int, previous: int, following: int) -> int:
    if previous == following:
        return int(repeat[table, following])
    before = setup.shape[1] - 1 if previous == NONE else product[previous, SORT]
    return int(setup[table, before, product[following, SORT]])


@inner
def after_downtimes(down_from: Ints, down: Ints, machine: int, start: int, hold: int) -> int:
    """The first moment from `start` at which the machine can hold a unit for that long."""
    for row in range(down_from[machine], down_from[machine + 1]):
        if start + hold <= down[row, 0]:
            break
        start = max(start, down[row, 1])
    return start


@inner
def _choose(line: Line, state: Ints, product: int, step: int, ready: int, hurry: bool) -> int:
    """The pick that ends the group's stages first, or in a hurry takes least time. Ties go to the tightest fit."""
    first_stage = line.route[product, step]
    last_step = line.product[product, STEPS] if line.stage[first_stage, IN_LANE] else step + 1
    best, best_end, best_free = 0, NEVER, 0
    for pick in range(line.stage[first_stage, COUNT]):
        if line.time[product, line.stage[first_stage, FIRST] + pick] == NONE:
            continue
        end, free, work = ready, 0, 0
        for later in range(step, last_step):
            stage = line.route[product, later]
            if line.stage[stage, GROUP] == line.stage[first_stage, GROUP]:
                machine, table = line.stage[stage, FIRST] + pick, line.stage[stage, SETUPS]
                free, time = state[FREE + machine], line.time[product, machine]
                start = max(end, free)
                if table != NONE:
                    setup = setup_time(
                        line.setup, line.repeat, line.product, table, state[line.last_at + machine], product
                    )
                    # A setup counts even if it is done in time, since it uses up a machine.
                    start = max(end, free + setup) + setup // 2
                if len(line.down):
                    start = after_downtimes(line.down_from, line.down, machine, start, time)
                end, work = start + time, work + time
        end = work if hurry else end
        if end < best_end or (end == best_end and free > best_free):
            best, best_end, best_free = pick, end, free
    return best


@inner
def _try_route(line: Line, state: Ints, product: int, picks: Ints, row: Ints, hurry: bool) -> tuple[int, int]:
    """The unit's end and its time without waits; or `NONE`, after raising a floor past a downtime."""
    end, busy, before = 0, 0, NONE
    for step in range(line.product[product, STEPS]):
        stage = line.route[product, step]
        travel = line.stage[stage, TRANSPORT] if step else 0
        start, group = max(end + travel, row[FLOOR, stage]), line.stage[stage, GROUP]
        if picks[group] == NONE:
            picks[group] = _choose(line, state, product, step, start, hurry) if line.stage[stage, COUNT] > 1 else 0
        machine, table = line.stage[stage, FIRST] + picks[group], line.stage[stage, SETUPS]
        free, time = state[FREE + machine], max(0, line.time[product, machine])
        if table != NONE:
            free += setup_time(line.setup, line.repeat, line.product, table, state[line.last_at + machine], product)
        start = max(start, free)
        if line.starts_at != NONE:
            start = max(start, state[line.starts_at + stage])
        if len(line.down):
            start = after_downtimes(line.down_from, line.down, machine, start, time)
        if step and line.stage[stage, BUFFER] != NONE:
            arrival = min(start, state[line.stage[stage, PLACES]]) if line.stage[stage, BUFFER] else start
            row[LEAVE, before] = max(end, arrival - travel)
            if len(line.down):
                held = row[LEAVE, before] - row[START, before]
                for window in range(line.down_from[row[MACHINE, before]], line.down_from[row[MACHINE, before] + 1]):
                    if line.down[window, 0] < row[START, before] + held and row[START, before] < line.down[window, 1]:
                        row[FLOOR, before] = line.down[window, 1]
                        return NONE, 0
        end, busy, before = start + time, busy + travel + time, stage
        row[MACHINE, stage], row[START, stage], row[LEAVE, stage] = machine, start, end
    return end, busy


@inner
def _commit(line: Line, state: Ints, product: int, row: Ints) -> None:
    left = 0
    for step in range(line.product[product, STEPS]):
        stage = line.route[product, step]
        machine, start, table = row[MACHINE, stage], row[START, stage], line.stage[stage, SETUPS]
        state[FREE + machine] = row[LEAVE, stage]
        state[FAULTS] += line.time[product, machine] == NONE
        if table != NONE:
            last = line.last_at + machine
            state[SET_UP] += setup_time(line.setup, line.repeat, line.product, table, state[last], product)
            state[last] = product
        if line.starts_at != NONE:
            state[line.starts_at + stage] = start
        arrival = left + line.stage[stage, TRANSPORT]
        if step and line.stage[stage, BUFFER] > 0 and arrival < start:
            # Places stay sorted by when they are free. The unit takes the last one that is free when it arrives.
            place, end = line.stage[stage, PLACES], line.stage[stage, PLACES] + line.stage[stage, BUFFER]
            while place + 1 < end and state[place + 1] <= arrival:
                place += 1
            while place + 1 < end and state[place + 1] < start:
                state[place] = state[place + 1]
                place += 1
            state[place] = start
        left = row[LEAVE, stage]


@inner
def place(line: Line, state: Ints, product: int, ready: int, squeeze: int, picks: Ints, row: Ints) -> int:
    """Times a unit into `row` and returns its end. Picks that are `NONE` are made here.

    The unit enters late enough to be through within its product's life, pauses included, and within `squeeze` if it
    can.
    """
    first, life = line.route[product, 0], line.product[product, LIFE]
    for stage in range(len(line.stage)):
        row[FLOOR, stage], row[MACHINE, stage] = 0, NONE
    row[FLOOR, first] = max(ready, state[ENTRY])
    can_hurry, hurry = True, False
    for group in range(len(picks)):
        can_hurry = can_hurry and picks[group] == NONE
    while True:
        end, busy = _try_route(line, state, product, picks, row, hurry)
        if end == NONE:
            continue
        start = entry = row[START, first]
        if busy > life:
            entry = NONE
        elif len(line.pause) and life != NEVER:
            entry = first_entry(line.pause, line.product[product, ELAPSED_LIFE], start, end, busy)
        is_too_slow = entry == NONE or (entry > start and skips_a_stretch(line.pause, start, entry))
        if is_too_slow and can_hurry and not hurry:
            hurry = True
            for group in range(len(picks)):
                picks[group] = NONE
            continue
        held_until = max(entry, end - max(busy, min(life, squeeze)))
        if held_until <= start:
            break
        row[FLOOR, first] = held_until
    _commit(line, state, product, row)
    state[FAULTS] += entry == NONE
    state[ENTRY] = row[START, first]
    state[ENDED] = max(state[ENDED], end)
    state[COMPLETED] += end
    state[LONGEST] = max(state[LONGEST], end - row[START, first])
    return end
