"""One layer of a dynamic programme over partial schedules: append every possible next unit, drop the dominated.

A node is a state followed by its own cells. Two nodes compete only if they agree from `Line.last_at` up to
`Shape.late_at`; then the one that is nowhere later wins.
"""

from typing import NamedTuple

import numpy as np

from workers.kernels import Floats, Ints, inner
from workers.solvers.shop.special.lines.line import (
    BUFFER,
    COMPLETED,
    COMPLETION,
    COUNT,
    DUE,
    ENDED,
    ENTRY,
    FAULTS,
    FIRST,
    FREE,
    GROUP,
    LONGEST,
    MAKESPAN,
    NEVER,
    NONE,
    PLACES,
    PRODUCT,
    QUANTITY,
    RELEASE,
    SET_UP,
    SETUPS,
    TRANSPORT,
    WEIGHT,
    Goal,
    Line,
    add_lateness,
    cost_of,
    read_head,
)  # fmt: skip
from workers.solvers.shop.special.lines.place import place

RIVALS = 300
# Rows of `Shape.need`, by order and stage: the least time there, and from there to the end; `NONE` if bypassed.
WORK, TAIL = range(2)
# Columns of `Shape.group`.
SIZE, ALIKE, LABELS = range(3)
# Columns of a child's rank.
GUIDE, BOUND = range(2)


class Shape(NamedTuple):
    """A node holds, after its state: units placed per order, the order in mid-run, then these parts."""

    cycle_at: int
    """The first cycle's orders."""
    turn_at: int
    """Under rotation, the next picks by order, or by position in the cycle."""
    late_at: int
    """Each order's lateness. Then come the labels: which real machine each sorted position stands for."""
    label_at: int
    group: Ints
    need: Ints
    path: Ints
    """By order, a unit's least time through the line."""
    quickest: Ints
    """By stage, the least time of any unit there; `NONE` if some unit bypasses a stage."""
    matters: Ints
    """By cell of a state's head; the cell of `FAULTS` stands for lateness."""
    forced: Ints
    """The orders of the first positions."""
    squeeze: int


class Scratch(NamedTuple):
    """Room for `expand` to work in."""

    picks: Ints
    choices: Ints
    """By group, how many picks are tried."""
    row: Ints
    rest: Ints
    """As `Shape.need`, over all units that are left."""
    measures: Floats


@inner
def _may_enter(line: Line, shape: Shape, node: Ints, position: int, order: int) -> bool:
    if position >= line.cycle:
        return bool(order == node[shape.cycle_at + position % line.cycle])
    cycles = (line.order[-1, -1] + line.order[-1, QUANTITY]) // line.cycle
    if node[line.width + order] * cycles >= line.order[order, QUANTITY]:
        return False
    if position < len(shape.forced):
        return bool(order == shape.forced[position])
    running = node[line.width + len(line.order)]
    return bool(running == NONE or running == order)  # noqa: SIM109


@inner
def _sort_alike(line: Line, shape: Shape, node: Ints) -> None:
    """Sorts interchangeable machines by when they are free, so that mirror images become one node."""
    for group in range(len(shape.group)):
        for upper in range(1, shape.group[group, SIZE] if shape.group[group, ALIKE] else 0):
            for pick in range(upper, 0, -1):
                lead = 0
                for stage in range(len(line.stage)):
                    if line.stage[stage, GROUP] == group:
                        cell = FREE + line.stage[stage, FIRST] + pick
                        lead += node[cell - 1] - node[cell]
                if lead <= 0:
                    break
                cell = shape.label_at + shape.group[group, LABELS] + pick
                node[cell - 1], node[cell] = node[cell], node[cell - 1]
                for stage in range(len(line.stage)):
                    if line.stage[stage, GROUP] == group:
                        cell = FREE + line.stage[stage, FIRST] + pick
                        node[cell - 1], node[cell] = node[cell], node[cell - 1]
                        if line.stage[stage, SETUPS] != NONE:
                            cell += line.last_at - FREE
                            node[cell - 1], node[cell] = node[cell], node[cell - 1]


@inner
def _look_ahead(line: Line, shape: Shape, node: Ints, rest: Ints) -> tuple[int, float]:
    """A bound on the makespan, and the mean of the stages' bounds.

    Free times before any further unit can arrive are raised to that moment, which makes more nodes comparable.
    """
    arrival, bound, total = node[ENTRY], node[ENDED], 0.0
    for stage in range(len(line.stage)):
        first, count, earliest = FREE + line.stage[stage, FIRST], line.stage[stage, COUNT], NEVER
        for cell in range(line.stage[stage, PLACES], line.stage[stage, PLACES] + line.stage[stage, BUFFER]):
            node[cell] = max(node[cell], arrival)
        for cell in range(first, first + count):
            earliest = min(earliest, max(node[cell], arrival))
            if line.stage[stage, SETUPS] == NONE:
                node[cell] = max(node[cell], arrival)
        if rest[TAIL, stage] != NEVER:
            # The remaining work fills the machines up to one level; a machine that is busy past it takes none.
            level, used = NEVER, count + 1
            while True:
                filled, below = rest[WORK, stage], 0
                for cell in range(first, first + count):
                    if max(node[cell], arrival) <= level:
                        filled, below = filled + max(node[cell], arrival), below + 1
                if below == used:
                    break
                level, used = (filled + below - 1) // below, below
            bound, total = max(bound, level + rest[TAIL, stage]), total + level + rest[TAIL, stage]
        if shape.quickest[stage] != NONE and stage + 1 < len(line.stage):
            arrival = earliest + shape.quickest[stage] + line.stage[stage + 1, TRANSPORT]
    return bound, total / len(line.stage)


@inner
def _rest(line: Line, shape: Shape, node: Ints, entering: int, rest: Ints) -> None:
    for stage in range(len(line.stage)):
        rest[WORK, stage], rest[TAIL, stage] = 0, NEVER
    for order in range(len(line.order)):
        left = line.order[order, QUANTITY] - node[line.width + order] - (order == entering)
        for stage in range(len(line.stage) if left else 0):
            if shape.need[WORK, order, stage] != NONE:
                rest[WORK, stage] += left * shape.need[WORK, order, stage]
                rest[TAIL, stage] = min(rest[TAIL, stage], shape.need[TAIL, order, stage])


@inner
def _note_entry(line: Line, shape: Shape, node: Ints, position: int, order: int, end: int, picks: Ints) -> None:
    node[line.width + order] += 1
    cycles = (line.order[-1, -1] + line.order[-1, QUANTITY]) // line.cycle
    in_run = line.runs and node[line.width + order] * cycles < line.order[order, QUANTITY]
    node[line.width + len(line.order)] = order if in_run else NONE
    if line.cyclic:
        node[shape.cycle_at + position % line.cycle] = order
    for group in range(len(picks) if line.rotation else 0):
        slot, steps = (position % line.cycle, line.cycle) if line.cyclic else (order, 1)
        done = not line.cyclic and node[line.width + order] == line.order[order, QUANTITY]
        node[shape.turn_at + slot * len(picks) + group] = (
            NONE if done else (picks[group] + steps) % shape.group[group, SIZE]
        )
    if shape.matters[FAULTS]:
        node[shape.late_at + order] = max(node[shape.late_at + order], end - line.order[order, DUE])
    for cell in (ENDED, COMPLETED, LONGEST, SET_UP):
        node[cell] *= shape.matters[cell]


@inner
def _bounds(line: Line, shape: Shape, node: Ints, makespan: int, measures: Floats) -> None:
    read_head(node, measures)
    measures[MAKESPAN] = makespan
    for order in range(len(line.order)):
        left, late = line.order[order, QUANTITY] - node[line.width + order], node[shape.late_at + order]
        if left:
            end = max(node[ENTRY], line.order[order, RELEASE]) + shape.path[order]
            measures[MAKESPAN] = max(measures[MAKESPAN], end)
            measures[COMPLETION] += float(end) * left
            late = max(late, end - line.order[order, DUE])
        add_lateness(measures, late, line.order[order, WEIGHT])


@inner
def expand(
    line: Line,
    shape: Shape,
    goal: Goal,
    beat: float,
    position: int,
    nodes: Ints,
    children: Ints,
    moves: Ints,
    ranks: Floats,
    scratch: Scratch,
) -> tuple[int, int]:
    """Writes the children that can still beat `beat`, each with its move: parent, order and real picks.

    Returns how many there are, and how many parents were expanded before the room ran out.
    """
    groups, stages, made = len(shape.group), len(line.stage), 0
    picks, choices, row, rest, measures = scratch
    for parent in range(len(nodes)):
        node = nodes[parent]
        for order in range(len(line.order)):
            if not _may_enter(line, shape, node, position, order):
                continue
            _rest(line, shape, node, order, rest)
            turn = shape.turn_at + (position % line.cycle if line.cyclic else order) * groups
            fixed, ways = line.rotation and node[turn] != NONE, 1
            for group in range(groups):
                choices[group] = 1
            for stage in range(0 if fixed else stages):
                if shape.need[WORK, order, stage] != NONE:
                    choices[line.stage[stage, GROUP]] = line.stage[stage, COUNT]
            for group in range(groups):
                ways *= choices[group]
            for way in range(ways):
                if made == len(children):
                    return made, parent
                child, digits = children[made], way
                for cell in range(len(node)):
                    child[cell] = node[cell]
                for group in range(groups):
                    picks[group] = node[turn + group] if fixed else digits % choices[group]
                    digits //= choices[group]
                    moves[made, 2 + group] = node[shape.label_at + shape.group[group, LABELS] + picks[group]]
                end = place(
                    line, child, line.order[order, PRODUCT], line.order[order, RELEASE], shape.squeeze, picks, row
                )
                _note_entry(line, shape, child, position, order, end, picks)
                makespan, mean = _look_ahead(line, shape, child, rest)
                _bounds(line, shape, child, makespan, measures)
                excess, cost = cost_of(goal, measures)
                if child[FAULTS] == 0 and excess == 0 and cost < beat:
                    _sort_alike(line, shape, child)
                    moves[made, 0], moves[made, 1] = parent, order
                    ranks[made, GUIDE], ranks[made, BOUND] = cost + 0.1 * mean, cost
                    made += 1
    return made, len(nodes)


@inner
def _dominates(line: Line, shape: Shape, one: Ints, other: Ints) -> bool:
    for cell in range(line.last_at - 1, -1, -1):
        if one[cell] > other[cell]:
            return False
    for cell in range(line.last_at, shape.late_at):
        if one[cell] != other[cell]:
            return False
    for cell in range(shape.late_at, shape.label_at):  # noqa: SIM110
        if one[cell] > other[cell]:
            return False
    return True


@inner
def select(
    line: Line, shape: Shape, children: Ints, ranks: Floats, by_rank: Ints, kept: Ints, latest: Ints, previous: Ints
) -> tuple[int, float]:
    """Fills `kept` with the best undominated children. Returns how many, and the least bound of one left out.

    `latest` and `previous` are room for a hash table: its buckets, all `NONE`, and a link for each kept child.
    """
    buckets = len(latest)
    count, left_out = 0, np.inf
    for index in by_rank:
        if count == len(kept) and ranks[index, BOUND] >= left_out:
            continue
        child, key = children[index], 0
        for cell in range(line.last_at, shape.late_at):
            key = key * 1000003 + child[cell]
        key = (key & NEVER - 1) % buckets
        rival, beaten = latest[key], False
        for _ in range(RIVALS):
            if rival == NONE or beaten:
                break
            beaten, rival = _dominates(line, shape, children[kept[rival]], child), previous[rival]
        if not beaten and count == len(kept):
            left_out = ranks[index, BOUND]
        elif not beaten:
            kept[count], previous[count], latest[key] = index, latest[key], count
            count += 1
    return count, left_out
