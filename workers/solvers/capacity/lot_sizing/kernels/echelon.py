"""One item without capacities, whose sources share a stock: Wagner and Whitin's recursion over its requirements."""

import numpy as np

from workers.kernels import Floats, Ints, kernel
from workers.solvers.capacity.lot_sizing.kernels.location import FAR


@kernel
def cheapest_lots(required: Floats, sources: Ints, fixed: Floats, unit: Floats, made: Floats) -> float:
    """Writes the cheapest lots that make what is `required` in time into the sources' rows of `made`.

    `fixed` and `unit` are by source and period, and a unit's cost includes holding it to the end. Returns the cost.
    """
    periods = len(required)
    so_far = np.zeros(periods + 1)
    so_far[1:] = np.cumsum(required)
    least = np.full(periods + 1, FAR)
    least[0] = 0.0
    last_lot = np.full((periods + 1, 2), -1)
    for period in range(periods):
        if required[period] == 0 and least[period] <= least[period + 1]:
            least[period + 1] = least[period]
            last_lot[period + 1, 0] = -1
        for source in sources:
            made[source, period] = 0.0
            before = least[period] + fixed[source, period]
            for end in range(period + 1, periods + 1):
                cost = before + unit[source, period] * (so_far[end] - so_far[period])
                if cost < least[end]:
                    least[end] = cost
                    last_lot[end, 0], last_lot[end, 1] = source, period
    end = periods
    while end > 0:
        source, period = last_lot[end, 0], last_lot[end, 1]
        if source < 0:
            end -= 1
        else:
            made[source, period] = so_far[end] - so_far[period]
            end = period
    return float(least[periods])


@kernel
def plan_items(
    required: Floats, spare: Floats, first: Ints, sources: Ints, fixed: Floats, unit: Floats, made: Floats
) -> float:
    """Plans each item alone, and returns a bound on the cost. An item's sources begin at its `first`.

    An item may also make its `spare` units, with no setup, where a unit costs less than nothing.
    """
    total = 0.0
    for item in range(len(required)):
        own = sources[first[item] : first[item + 1]]
        total += cheapest_lots(required[item], own, fixed, unit, made)
        cheapest, best_source, best_period = 0.0, -1, -1
        for source in own:
            for period in range(required.shape[1]):
                if unit[source, period] < cheapest and fixed[source, period] < FAR:
                    cheapest, best_source, best_period = unit[source, period], source, period
        if best_source >= 0:
            total += cheapest * spare[item]
            made[best_source, best_period] += spare[item]
    return total
