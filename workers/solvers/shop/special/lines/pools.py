"""Anneals the entry order where every stage is a pool of like machines that serves its units as they come.

Each lane decodes one neighbour. A *key* is a moment with a unit's number in its low bits. A pool is the sorted keys of
the units on its machines: the next unit replaces the first of them, which is also the next to reach the stage behind,
so nothing else needs sorting.
"""

from typing import NamedTuple

from workers.kernels import Floats, Ints, SmallInts, accepts, draw, inlined, inner
from workers.lanes import WIDTH, gather, load, store

CURRENT, BEST = range(2)
EMPTY = 2**31 - 1


class Pools(NamedTuple):
    work: SmallInts
    """By stage and unit, its time as a key."""
    machines: Ints
    bits: int
    orders: Ints
    """The current and the best entry order."""
    scores: Floats
    """The current order's smoothed makespan, and the best one's true makespan."""
    tried: SmallInts
    """By position and lane."""
    queue: SmallInts
    pool: SmallInts
    seed: Ints


@inlined
def _decode(pools: Pools) -> None:
    queue, pool, units, low_bits = pools.queue, pools.pool, len(pools.queue), (1 << pools.bits) - 1
    for position in range(units):
        store(queue, position * WIDTH, load(pools.tried, position * WIDTH))
    for stage in range(len(pools.machines)):
        work, machines = pools.work[stage], pools.machines[stage]
        for machine in range(machines):
            store(pool, machine * WIDTH, 0)
        store(pool, machines * WIDTH, EMPTY)
        first = load(pool, 0)
        for position in range(units):
            coming = load(queue, position * WIDTH)
            end = (max(first, coming) & ~low_bits) + gather(work, coming & low_bits)
            if position >= machines:
                store(queue, (position - machines) * WIDTH, first)
            other = load(pool, WIDTH)
            first, end = min(end, other), max(end, other)
            for machine in range(1, machines):
                other = load(pool, (machine + 1) * WIDTH)
                store(pool, machine * WIDTH, min(end, other))
                end = max(end, other)
        store(pool, 0, first)
        for machine in range(machines):
            store(queue, (units - machines + machine) * WIDTH, load(pool, machine * WIDTH))


@inlined
def _vary(order: Ints, tried: SmallInts, lane: int, seed: Ints) -> None:
    """Swaps two units or moves one. Those near the ends are drawn more often, since they fill and drain the line."""
    size = len(order)
    one = draw(seed, size)
    if draw(seed, 2):
        one = one * draw(seed, size) // size
        one = one if draw(seed, 2) else size - 1 - one
    other = draw(seed, size)
    if draw(seed, 2):
        other = min(size - 1, max(0, one + (1 + draw(seed, 6)) * (2 * draw(seed, 2) - 1)))
    if draw(seed, 2):
        one, other = other, one
    tried[other, lane] = order[one]
    if draw(seed, 2):
        tried[one, lane] = order[other]
        return
    step = 1 if one < other else -1
    for position in range(one, other, step):
        tried[position, lane] = order[position + step]


@inner
def anneal(pools: Pools, batches: int, temperature: float) -> bool:
    """Returns whether the best order got better. The walk goes by the mean end of the last stage's machines too."""
    order, tried, scores, improved = pools.orders[CURRENT], pools.tried, pools.scores, False
    last = pools.machines[len(pools.machines) - 1]
    for _ in range(batches):
        for position in range(len(order)):
            store(tried, position * WIDTH, order[position])
        for lane in range(WIDTH):
            _vary(order, tried, lane, pools.seed)
        _decode(pools)
        chosen, least = -1, scores[CURRENT]
        for lane in range(WIDTH):
            makespan, total = pools.pool[last - 1, lane] >> pools.bits, 0
            for machine in range(last):
                total += pools.pool[machine, lane] >> pools.bits
            score = 0.15 * makespan + 0.85 * total / last
            if makespan < scores[BEST]:
                scores[BEST], improved = makespan, True
                for position in range(len(order)):
                    pools.orders[BEST, position] = tried[position, lane]
            if score < min(least, scores[CURRENT]) or (chosen < 0 and accepts(pools.seed, score - least, temperature)):
                chosen, least = lane, score
        if chosen >= 0:
            scores[CURRENT] = least
            for position in range(len(order)):
                order[position] = tried[position, chosen]
    return improved
