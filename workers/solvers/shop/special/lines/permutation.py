"""Iterated greedy for the makespan of single machines in series (Ruiz and Stuetzle), with buffers of any size.

All places for a unit are priced in one pass from the heads and tails of the others (Taillard). With `b` places
ahead of the next stage, a unit cannot start until the one `b + 1` positions earlier has started at that next stage.
"""

from typing import NamedTuple

import numpy as np

from workers.kernels import Floats, Ints, accepts, draw, inner, kernel

SIZE, HEADS, TAILS = range(3)


class Series(NamedTuple):
    time: Ints
    """By unit and stage. The last row is a unit of no work, which stands before the first and after the last."""
    gap: Ints
    """By stage, `b + 1` for the buffer behind it; more than all units where that is unlimited."""
    limited: bool
    units: Ints
    head: Ints
    """Row k + 1: when position k starts at each stage."""
    tail: Ints
    """Row k + 1: the time from the start of the k-th position from the end, at each stage, to the makespan."""
    known: Ints
    """How many units there are, and for how many the heads and the tails are up to date."""


@inner
def _refresh(series: Series) -> None:
    time, head, tail, units, gap = series.time, series.head, series.tail, series.units, series.gap
    size, stages = series.known[SIZE], time.shape[1]
    for k in range(series.known[HEADS], size):
        own, before, ready = time[units[k]], time[units[k - 1] if k else -1], 0
        for s in range(stages):
            start = max(ready, head[k, s] + before[s])
            if series.limited and k >= gap[s]:
                start = max(start, head[k + 1 - gap[s], s + 1])
            head[k + 1, s], ready = start, start + own[s]
    for k in range(series.known[TAILS], size):
        own, rest = time[units[size - 1 - k]], 0
        for s in range(stages - 1, -1, -1):
            rest = max(rest, tail[k, s]) + own[s]
            if series.limited and s and k >= gap[s - 1]:
                rest = max(rest, tail[k + 1 - gap[s - 1], s - 1])
            tail[k + 1, s] = rest
    series.known[HEADS] = series.known[TAILS] = size


@inner
def _take(series: Series, position: int) -> int:
    unit, size = series.units[position], series.known[SIZE] - 1
    for k in range(position, size):
        series.units[k] = series.units[k + 1]
    series.known[SIZE], series.known[HEADS] = size, min(series.known[HEADS], position)
    series.known[TAILS] = min(series.known[TAILS], size - position)
    return int(unit)


@inner
def _insert(series: Series, unit: int, seed: Ints) -> int:
    """Puts a unit where the makespan is least, and returns that makespan. Ties fall at random."""
    _refresh(series)
    time, head, tail, units, gap = series.time, series.head, series.tail, series.units, series.gap
    size, own, best, where = series.known[SIZE], time[unit], 2**62, 0
    k = draw(seed, size + 1)
    for _ in range(size + 1):
        k = k + 1 if k < size else 0
        before, behind, ready, longest = time[units[k - 1] if k else -1], size - k, 0, 0
        for s in range(time.shape[1]):
            start = max(ready, head[k, s] + before[s])
            if series.limited:
                if k >= gap[s]:
                    start = max(start, head[k + 1 - gap[s], s + 1])
                if s and gap[s - 1] <= size:
                    reach = gap[s - 1]
                    if behind >= reach:
                        longest = max(longest, start + tail[behind + 1 - reach, s - 1])
                    for back in range(max(1, reach - behind), min(reach, k + 1)):
                        longest = max(longest, head[k + 1 - back, s] + tail[behind + 1 + back - reach, s - 1])
            ready = start + own[s]
            longest = max(longest, ready + tail[behind, s])
            if longest >= best:
                break
        if longest < best:
            best, where = longest, k
    for k in range(size, where, -1):
        units[k] = units[k - 1]
    units[where] = unit
    series.known[SIZE], series.known[HEADS], series.known[TAILS] = size + 1, where, size - where
    return best


@inner
def _load(series: Series, units: Ints, size: int) -> None:
    for k in range(size):
        series.units[k] = units[k]
    series.known[SIZE], series.known[HEADS], series.known[TAILS] = size, 0, 0


@inner
def build(series: Series, units: Ints, kept: int, seed: Ints) -> int:
    """Keeps the first units in order and inserts each of the others in turn (Nawaz, Enscore and Ham)."""
    _load(series, units, kept)
    makespan = 0
    for k in range(kept, len(units)):
        makespan = _insert(series, units[k], seed)
    for k in range(len(units)):
        units[k] = series.units[k]
    return makespan


@inner
def _descend(series: Series, makespan: int, turns: Ints, seed: Ints) -> int:
    """Reinserts units until a whole round brings nothing."""
    size = series.known[SIZE]
    for k in range(size):
        other = draw(seed, k + 1)
        turns[k] = turns[other]
        turns[other] = series.units[k]
    idle = 0
    for turn in range(4 * size):
        position = 0
        while series.units[position] != turns[turn % size]:
            position += 1
        found = _insert(series, _take(series, position), seed)
        idle, makespan = 0 if found < makespan else idle + 1, found
        if idle >= size:
            break
    return makespan


@kernel
def iterate(
    series: Series, current: Ints, best: Ints, values: Ints, rounds: int, temperature: float, seed: Ints
) -> None:
    """`values` holds the makespans of `current` and `best`."""
    size = len(current)
    turns, taken = np.zeros(size, np.int64), np.zeros(8, np.int64)
    for _ in range(rounds):
        _load(series, current, size)
        removed, makespan = min(size - 1, 2 + draw(seed, 5)), values[0]
        for k in range(removed):
            taken[k] = _take(series, draw(seed, size - k))
        if not series.limited:
            _descend(series, 2**62, turns, seed)
        for k in range(removed):
            makespan = _insert(series, taken[k], seed)
        makespan = _descend(series, makespan, turns, seed)
        if accepts(seed, float(makespan - values[0]), temperature):
            values[0] = makespan
            for k in range(size):
                current[k] = series.units[k]
            if makespan < values[1]:
                values[1] = makespan
                for k in range(size):
                    best[k] = current[k]


@inner
def fit_profile(time: Ints, units: Ints, weight: Floats, work_bonus: float, left: Ints) -> None:
    """For a blocking line: keeps the first unit, then always appends the one that wastes least machine time.

    Waste at early stages counts by `weight`, less so as the sequence grows; long units get a bonus for going early.
    """
    stages = time.shape[1]
    for s in range(stages + 1):
        left[s] = 0
    for k in range(len(units)):
        chosen, least, late = k, 1e300, k / len(units)
        for index in range(k, len(units) if k else 0):
            own, at, waste = time[units[index]], left[0], 0.0
            for s in range(stages):
                at = max(at + own[s], left[s + 1])
                waste += (at - left[s] - own[s]) * (weight[s] * (1 - late) + late) - work_bonus * own[s]
            if waste < least:
                chosen, least = index, waste
        units[k], units[chosen] = units[chosen], units[k]
        at = left[0]
        for s in range(stages):
            at = left[s] = max(at + time[units[k], s], left[s + 1])
