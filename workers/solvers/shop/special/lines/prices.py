"""Prices every moment of every stage, and lets each unit take its cheapest way through the line, alone."""

from workers.kernels import Floats, Ints, inner


@inner
def cheapest_ways(
    head: Ints, time: Ints, slack: Ints, units: Ints, paid_until: Floats, cost: Floats, changes: Floats
) -> float:
    """Returns what all units pay, and adds to `changes` by how many the units in a stage rise at each moment.

    A row of `head`, `time`, `slack` and `units` is an order. It may start a stage `slack` after its head at most, and
    a delay is never made up. `paid_until` is the running total of a stage's prices.
    """
    stages, total = time.shape[1], 0.0
    for order in range(len(units)):
        for delay in range(slack[order] + 1):
            cost[0, delay] = 0
        for stage in range(stages):
            starting, before, here = paid_until[stage, head[order, stage] :], cost[stage], cost[stage + 1]
            ending, least = starting[time[order, stage] :], 1e300
            for delay in range(slack[order] + 1):
                least = here[delay] = min(least, before[delay] + ending[delay] - starting[delay])
        delay = slack[order]
        total += units[order] * cost[stages, delay]
        for stage in range(stages - 1, -1, -1):
            while delay and cost[stage + 1, delay - 1] == cost[stage + 1, delay]:
                delay -= 1
            changes[stage, head[order, stage] + delay] += units[order]
            changes[stage, head[order, stage] + delay + time[order, stage]] -= units[order]
    return total
