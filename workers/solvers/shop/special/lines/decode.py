"""Turns a sequence into a schedule and its measures, in either of two ways.

`append` places whole units in entry order, and serves every line. `dispatch` goes stage by stage and lets units
overtake, for lines that allow it and never block.
"""

from typing import NamedTuple

from numpy import uint64  # an unsigned index spares numba its test for a negative one

from workers.kernels import Floats, Ints, inner
from workers.solvers.shop.special.lines.line import (
    AFTER,
    COMPLETED,
    COUNT,
    DUE,
    ENDED,
    FAULTS,
    FIRST,
    FREE,
    GROUP,
    LEAVE,
    LONGEST,
    MACHINE,
    NEVER,
    NONE,
    POOLED,
    PRODUCT,
    QUANTITY,
    RELEASE,
    SET_UP,
    SETUPS,
    START,
    TRANSPORT,
    UNIT,
    WEIGHT,
    Line,
    add_lateness,
    read_head,
)  # fmt: skip
from workers.solvers.shop.special.lines.place import after_downtimes, clear, place, setup_time


class Genes(NamedTuple):
    """What the search changes. A *token* is one unit of a cycle."""

    tokens: Ints
    """In entry order."""
    pins: Ints
    """By token and group, a pick that is forced, or an open one."""
    squeeze: Ints
    """One number: units are held back so as to be through in this time."""


class Trace(NamedTuple):
    """What decoding leaves by position, so that a sequence with the same beginning can start halfway."""

    states: Ints
    """One before every `stride` positions."""
    ends: Ints
    picks: Ints


class Bench(NamedTuple):
    """Room to work in."""

    order_of: Ints
    """By token."""
    stride: int
    state: Ints
    row: Ints
    by_order: Ints
    by_unit: Ints
    measures: Floats


PLACED, LAST_END, LAST_POSITION = range(3)
END, READY, BEGUN, QUEUE, MADE = range(5)


@inner
def _measure(line: Line, bench: Bench) -> None:
    read_head(bench.state, bench.measures)
    for order in range(len(line.order)):
        add_lateness(
            bench.measures, bench.by_order[LAST_END, order] - line.order[order, DUE], line.order[order, WEIGHT]
        )


@inner
def append(line: Line, genes: Genes, bench: Bench, old: Trace, new: Trace, changed: int, timing: Ints) -> int:
    """Decodes into `new` from the last state of `old` before position `changed`; returns that state's position.

    If `timing` has room, it gets each position's machines, starts and leaves.
    """
    state, by_order, groups = bench.state, bench.by_order, new.picks.shape[1]
    resume = changed // bench.stride * bench.stride
    clear(line, state)
    for cell in range(line.width if resume else 0):
        state[cell] = old.states[resume // bench.stride, cell]
    for order in range(len(line.order)):
        by_order[PLACED, order], by_order[LAST_END, order], by_order[LAST_POSITION, order] = 0, 0, NONE
    for position in range(len(new.ends)):
        token = genes.tokens[position % line.cycle if line.cyclic else position]
        order = bench.order_of[token]
        number, end = by_order[PLACED, order], old.ends[position]
        if position >= resume:
            if position % bench.stride == 0:
                for cell in range(line.width):
                    new.states[position // bench.stride, cell] = state[cell]
            picks, ready, before = new.picks[position], line.order[order, RELEASE], line.order[order, AFTER]
            for group in range(groups):
                pin = genes.pins[token, group]
                picks[group] = pin if position < line.cycle or pin < 0 else NONE
            model = position - line.cycle if line.cyclic else by_order[LAST_POSITION, order]
            if line.rotation and model >= 0:
                earlier = new.picks[model] if model >= resume else old.picks[model]
                for stage in range(len(line.stage)):
                    group, steps = line.stage[stage, GROUP], line.cycle if line.cyclic else 1
                    picks[group] = (earlier[group] + steps) % line.stage[stage, COUNT]
            if before != NONE and number < line.order[before, QUANTITY]:
                if number < by_order[PLACED, before]:
                    ready = max(ready, bench.by_unit[END, line.order[before, UNIT] + number])
                else:
                    state[FAULTS] += 1
            end = place(line, state, line.order[order, PRODUCT], ready, genes.squeeze[0], picks, bench.row)
            new.ends[position] = end
            for stage in range(len(line.stage) if len(timing) else 0):
                for field in range(3):
                    timing[field, position, stage] = bench.row[field, stage]
        bench.by_unit[END, line.order[order, UNIT] + number] = end
        by_order[PLACED, order], by_order[LAST_POSITION, order] = number + 1, position
        by_order[LAST_END, order] = max(by_order[LAST_END, order], end)
    _measure(line, bench)
    return resume


@inner
def _serve(line: Line, bench: Bench, stage: int, timing: Ints) -> None:
    """First come, first served at one stage, each unit on the machine that ends it first."""
    state, unit = bench.state, bench.by_unit
    first, table, entry = line.stage[stage, FIRST], line.stage[stage, SETUPS], 0
    simple = table == NONE and not len(line.down)
    for turn in range(unit.shape[1]):
        position = unit[QUEUE, turn]
        product = unit[MADE, position]
        ready = unit[READY, position] + line.stage[stage, TRANSPORT] if stage else max(unit[READY, position], entry)
        chosen, start, end, best = NONE, 0, 0, NEVER
        for machine in range(first, first + line.stage[stage, COUNT]):
            time, free, setup = line.time[product, machine], state[FREE + machine], 0
            begin = max(ready, free)
            if not simple:
                if table != NONE:
                    setup = setup_time(
                        line.setup, line.repeat, line.product, table, state[line.last_at + machine], product
                    )
                begin = after_downtimes(line.down_from, line.down, machine, max(ready, free + setup), time)
            score = NEVER if time == NONE else begin + time + setup // 2
            if score < best:
                chosen, start, end, best = machine, begin, begin + time, score
        if chosen == NONE:
            continue
        if table != NONE:
            last = line.last_at + chosen
            state[SET_UP] += setup_time(line.setup, line.repeat, line.product, table, state[last], product)
            state[last] = product
        state[FREE + chosen] = unit[READY, position] = end
        if not stage:
            entry = unit[BEGUN, position] = start
        if len(timing):
            timing[MACHINE, position, stage], timing[START, position, stage] = chosen, start
            timing[LEAVE, position, stage], timing[3, position, stage] = end, turn


@inner
def _serve_pool(line: Line, bench: Bench, stage: int) -> None:
    """The same times as `_serve` gives, found without naming machines: their free times are kept sorted."""
    unit, first, travel = bench.by_unit, line.stage[stage, FIRST], line.stage[stage, TRANSPORT]
    free = bench.state[FREE + first : FREE + first + line.stage[stage, COUNT]]
    queue, ready, made, time = unit[QUEUE], unit[READY], unit[MADE], line.time
    for turn in range(len(queue)):
        position = uint64(queue[turn])
        end = ready[position] = max(free[0], ready[position] + travel) + time[uint64(made[position]), uint64(first)]
        for machine in range(len(free) - 1):
            free[machine], end = min(free[machine + 1], end), max(free[machine + 1], end)
        free[len(free) - 1] = end


@inner
def _sort_by_readiness(queue: Ints, ready: Ints) -> None:
    """By insertion, since the queue of the stage before is nearly in order."""
    for turn in range(1, len(queue)):
        position, slot = queue[turn], turn
        moment = ready[uint64(position)]
        while slot and ready[uint64(queue[uint64(slot - 1)])] > moment:
            queue[uint64(slot)] = queue[uint64(slot - 1)]
            slot -= 1
        queue[uint64(slot)] = position


@inner
def dispatch(line: Line, genes: Genes, bench: Bench, timing: Ints) -> None:
    """Every unit must visit the first stage."""
    state, unit, units = bench.state, bench.by_unit, bench.by_unit.shape[1]
    clear(line, state)
    for position in range(units):
        order = bench.order_of[genes.tokens[position % line.cycle if line.cyclic else position]]
        unit[QUEUE, position], unit[END, position] = position, order
        unit[READY, position], unit[MADE, position] = line.order[order, RELEASE], line.order[order, PRODUCT]
    for stage in range(len(line.stage)):
        if stage:
            _sort_by_readiness(unit[QUEUE], unit[READY])
        if stage and line.stage[stage, POOLED] and not len(timing):
            _serve_pool(line, bench, stage)
        else:
            _serve(line, bench, stage, timing)
    for order in range(len(line.order)):
        bench.by_order[LAST_END, order] = 0
    for position in range(units):
        end, order = unit[READY, position], unit[END, position]
        bench.by_order[LAST_END, order] = max(bench.by_order[LAST_END, order], end)
        state[ENDED], state[COMPLETED] = max(state[ENDED], end), state[COMPLETED] + end
        state[LONGEST] = max(state[LONGEST], end - unit[BEGUN, position])
    _measure(line, bench)
