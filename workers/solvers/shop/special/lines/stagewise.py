"""Anneals each machine's own sequence, one stage at a time, where units overtake freely and nothing blocks.

The makespan is the longest path through the schedule. This lowers a smooth stand-in: the sum over all paths of
exp(length / softness), their *weight*. A path passes a stage along one machine, so with the weight of all paths before
and behind each unit known, a move within the stage is priced exactly from a few products.
"""

from typing import NamedTuple

import numpy as np

from workers.kernels import Floats, Ints, draw, inlined, inner, kernel
from workers.solvers.shop.special.lines.line import COUNT, FIRST, LEAVE, MACHINE, POOLED, START, TRANSPORT

# Rows of a machine's sums, which have a column per gap in its sequence: the weight of the paths that reach the gap, of
# those that have left the machine by then, of those that go on from the gap, and of those that join only behind it.
REACHING, LEFT, ONWARD, JOINING = range(4)


class Queues(NamedTuple):
    units: Ints
    """By machine, in the order of work."""
    sizes: Ints


class Stages(NamedTuple):
    stage: Ints
    time: Ints
    """By machine and unit; `NONE` where the machine cannot take it."""
    release: Ints


class Softened(NamedTuple):
    """The weights of a path's pieces. Those of a release and of the end keep the products within a double's range."""

    work: Floats
    """By machine and unit."""
    release: Floats
    travel: Floats
    """By stage."""
    end: float


class Weights(NamedTuple):
    work: Floats
    before: Floats
    """By unit, at the stage in hand."""
    behind: Floats
    sums: Floats
    spare: Ints


@inner
def time_all(stages: Stages, queues: Queues, ready: Ints, timing: Ints) -> int:
    """Returns the makespan. If `timing` has room, it gets each unit's machines, starts and leaves."""
    makespan = 0
    for unit in range(len(ready)):
        ready[unit] = stages.release[unit]
    for stage in range(len(stages.stage)):
        first, travel = stages.stage[stage, FIRST], stages.stage[stage, TRANSPORT] if stage else 0
        for machine in range(first, first + stages.stage[stage, COUNT]):
            free = 0
            for turn in range(queues.sizes[machine]):
                unit = queues.units[machine, turn]
                start = max(free, ready[unit] + travel)
                free = ready[unit] = start + stages.time[machine, unit]
                if len(timing):
                    timing[MACHINE, unit, stage], timing[START, unit, stage] = machine, start
                    timing[LEAVE, unit, stage] = free
            makespan = max(makespan, free)
    return makespan


@inlined
def _add_up(queues: Queues, weights: Weights, machine: int) -> None:
    units, size, work, sums = queues.units, queues.sizes[machine], weights.work, weights.sums
    reaching = left = onward = joining = 0.0
    sums[machine, ONWARD, size] = sums[machine, JOINING, size] = 0
    for turn in range(size):
        unit = units[machine, turn]
        reaching = (reaching + weights.before[unit]) * work[machine, unit]
        left += reaching * weights.behind[unit]
        sums[machine, REACHING, turn + 1], sums[machine, LEFT, turn + 1] = reaching, left
        unit = units[machine, size - 1 - turn]
        onward = (onward + weights.behind[unit]) * work[machine, unit]
        joining += onward * weights.before[unit]
        sums[machine, ONWARD, size - 1 - turn], sums[machine, JOINING, size - 1 - turn] = onward, joining


@inlined
def _spliced(weights: Weights, machine: int, gap: int, low: int, high: int, rest: int, rest_gap: int) -> float:
    """The weight of a machine up to a gap, then these spare units, then the machine `rest` from a gap on."""
    sums = weights.sums
    reaching, weight = sums[machine, REACHING, gap], sums[machine, LEFT, gap]
    for index in range(low, high):
        unit = weights.spare[index]
        reaching = (reaching + weights.before[unit]) * weights.work[machine, unit]
        weight += reaching * weights.behind[unit]
    return float(weight + reaching * sums[rest, ONWARD, rest_gap] + sums[rest, JOINING, rest_gap])


@inlined
def _replace(queues: Queues, weights: Weights, machine: int, gap: int, length: int, low: int, high: int) -> None:
    """Puts these spare units in place of `length` of a machine's own."""
    units, size, shift = queues.units, queues.sizes[machine], high - low - length
    for moved in range(size - gap - length if shift else 0):
        turn = size - 1 - moved if shift > 0 else gap + length + moved
        units[machine, turn + shift] = units[machine, turn]
    for index in range(low, high):
        units[machine, gap + index - low] = weights.spare[index]
    queues.sizes[machine] += shift
    _add_up(queues, weights, machine)


@inlined
def _reorder(queues: Queues, weights: Weights, machine: int, allowed: float, seed: Ints) -> bool:
    """Rotates two or three units that follow each other, if that adds no more than the allowed weight."""
    size = queues.sizes[machine]
    if size < 2:
        return False
    # llvmlite 0.50 miscounts the loop below if `length` is plainly 2 or 3, so its range is left to depend on the data.
    gap = draw(seed, size - 1)
    length = 2 + draw(seed, min(size - gap - 1, 2))
    by = 1 + draw(seed, length - 1)
    for index in range(length):
        weights.spare[index] = queues.units[machine, gap + (index + by) % length]
    added = _spliced(weights, machine, gap, 0, length, machine, gap + length) - weights.sums[machine, JOINING, 0]
    if added < allowed:
        _replace(queues, weights, machine, gap, length, 0, length)
    return bool(added < allowed)


@inlined
def _trade(queues: Queues, weights: Weights, one: int, other: int, alike: bool, allowed: float, seed: Ints) -> bool:
    """Two machines trade up to two units each at about the same moment or, if alike, all their later ones."""
    sums, size, other_size = weights.sums, queues.sizes[one], queues.sizes[other]
    gap = draw(seed, size + 1)
    other_gap = min(gap, other_size)
    while other_gap < other_size and sums[other, REACHING, other_gap + 1] < sums[one, REACHING, gap]:
        other_gap += 1
    while other_gap and sums[other, REACHING, other_gap] > sums[one, REACHING, gap]:
        other_gap -= 1
    other_gap, given, taken = other_gap + draw(seed, 2), draw(seed, 3), draw(seed, 3)
    if gap + given > size or other_gap + taken > other_size or not (given or taken or alike):
        return False
    if given or taken:
        _set_aside(queues, weights, one, gap, given, other, other_gap, taken)
        weight = _spliced(weights, one, gap, given, given + taken, one, gap + given)
        weight += _spliced(weights, other, other_gap, 0, given, other, other_gap + taken)
    else:
        weight = _spliced(weights, one, gap, 0, 0, other, other_gap)
        weight += _spliced(weights, other, other_gap, 0, 0, one, gap)
    # A machine that cannot take a unit gives it no finite weight.
    if not weight - sums[one, JOINING, 0] - sums[other, JOINING, 0] < allowed:
        return False
    if not (given or taken):
        given, taken = size - gap, other_size - other_gap
        _set_aside(queues, weights, one, gap, given, other, other_gap, taken)
    _replace(queues, weights, one, gap, given, given, given + taken)
    _replace(queues, weights, other, other_gap, taken, 0, given)
    return True


@inlined
def _set_aside(
    queues: Queues, weights: Weights, one: int, gap: int, given: int, other: int, other_gap: int, taken: int
) -> None:
    for index in range(given):
        weights.spare[index] = queues.units[one, gap + index]
    for index in range(taken):
        weights.spare[given + index] = queues.units[other, other_gap + index]


@inlined
def _anneal_stage(row: Ints, queues: Queues, weights: Weights, tries: int, allowances: Floats, seed: Ints) -> None:
    first, count, changed, total = row[FIRST], row[COUNT], True, 0.0
    for machine in range(first, first + count):
        _add_up(queues, weights, machine)
    for _ in range(tries):
        if changed:
            total = 0.0
            for machine in range(first, first + count):
                total += weights.sums[machine, JOINING, 0]
        one, allowed = draw(seed, count), total * allowances[draw(seed, len(allowances))]
        if count == 1 or draw(seed, 5) == 0:
            changed = _reorder(queues, weights, first + one, allowed, seed)
        else:
            other = draw(seed, count - 1)
            other += other >= one
            changed = _trade(queues, weights, first + one, first + other, row[POOLED] == 1, allowed, seed)


@kernel
def sweep(
    stages: Stages, queues: Queues, best: Queues, softened: Softened, count: int, allowances: Floats, seed: Ints
) -> bool:
    """Goes down the line and back `count` times; returns whether `best` got better.

    `allowances` are Metropolis's thresholds, as shares of the whole weight.
    """
    machines, units = stages.time.shape
    last, ready, no_timing = len(stages.stage) - 1, np.zeros(units, np.int64), np.zeros((0, 0, 0), np.int64)
    before, behind, arriving = np.zeros((last + 2, units)), np.zeros((last + 2, units)), np.zeros(units)
    sums, spare = np.zeros((machines, 4, units + 1)), np.zeros(units + 3, np.int64)
    for unit in range(units):
        before[0, unit], behind[last + 1, unit] = softened.release[unit], softened.end
    least, improved = time_all(stages, best, ready, no_timing), False
    for turn in range(2 * count + 1):
        for step in range(last + 1):
            stage = step if turn % 2 else last - step
            row, travel = stages.stage[stage], softened.travel[stage]
            for unit in range(units):
                arriving[unit] = before[stage, unit] * travel
                before[stage + 1, unit], behind[stage, unit] = before[stage, unit], behind[stage + 1, unit]
            weights = Weights(softened.work, arriving, behind[stage + 1], sums, spare)
            _anneal_stage(row, queues, weights, 2 * units if turn else 0, allowances, seed)
            for machine in range(row[FIRST], row[FIRST] + row[COUNT]):
                for place in range(queues.sizes[machine]):
                    before[stage + 1, queues.units[machine, place]] = sums[machine, REACHING, place + 1]
                    behind[stage, queues.units[machine, place]] = sums[machine, ONWARD, place] * travel
        makespan = time_all(stages, queues, ready, no_timing)
        if makespan < least:
            least, improved = makespan, True
            for machine in range(machines):
                best.sizes[machine] = queues.sizes[machine]
                for place in range(queues.sizes[machine]):
                    best.units[machine, place] = queues.units[machine, place]
    return improved
