"""One item without capacities is a facility location problem: which setups to open, and which one serves each demand.

`costs[demand, option]` is per unit, and an option adds its `unit` price. Demands are in the order of their periods.
"""

from workers.kernels import Floats, Ints, inner

FAR = 1e30


@inner
def _ascend(
    costs: Floats, wanted: Floats, fixed: Floats, unit: Floats, duals: Floats, slack: Floats, picks: Ints
) -> float:
    """Raises each demand's dual in turn as far as the setups can pay: a bound, exact with one facility."""
    bound = 0.0
    for option in range(len(fixed)):
        slack[option] = fixed[option]
    for demand in range(len(wanted)):
        duals[demand] = FAR * FAR
        for option in range(len(fixed)):
            value = (costs[demand, option] + unit[option]) * wanted[demand] + slack[option]
            if value < duals[demand]:
                duals[demand], picks[demand] = value, option
        for option in range(len(fixed)):
            slack[option] -= max(0.0, duals[demand] - (costs[demand, option] + unit[option]) * wanted[demand])
        bound += duals[demand]
    return bound


@inner
def _assign(
    costs: Floats, wanted: Floats, fixed: Floats, unit: Floats, opened: Ints, picks: Ints, near: Floats
) -> float:
    """`near` gets each demand's best and second-best cost."""
    total = 0.0
    for demand in range(len(wanted)):
        near[0, demand] = near[1, demand] = FAR
    for option in range(len(fixed)):
        if opened[option]:
            total += fixed[option]
            for demand in range(len(wanted)):
                cost = (costs[demand, option] + unit[option]) * wanted[demand]
                if cost < near[0, demand]:
                    near[1, demand], near[0, demand], picks[demand] = near[0, demand], cost, option
                elif cost < near[1, demand]:
                    near[1, demand] = cost
    for demand in range(len(wanted)):
        total += near[0, demand]
    return total


@inner
def _improve(
    costs: Floats, wanted: Floats, fixed: Floats, unit: Floats, opened: Ints, picks: Ints, work: Floats
) -> float:
    """Opens, closes or swaps one setup at a time, for as long as that pays."""
    while True:
        total, gain, into, out = _assign(costs, wanted, fixed, unit, opened, picks, work), 0.0, -1, -1
        for option in range(-1, len(fixed)):
            if option >= 0 and opened[option]:
                continue
            saved = -fixed[option] if option >= 0 else 0.0
            for demand in range(len(wanted)):
                work[2, picks[demand]] = fixed[picks[demand]]
            for demand in range(len(wanted)):
                cost = (costs[demand, option] + unit[option]) * wanted[demand] if option >= 0 else FAR
                saved += max(0.0, work[0, demand] - cost)
                work[2, picks[demand]] -= max(0.0, min(cost, work[1, demand]) - work[0, demand])
            if saved > gain:
                gain, into, out = saved, option, -1
            for demand in range(len(wanted)):
                if saved + work[2, picks[demand]] > gain:
                    gain, into, out = saved + work[2, picks[demand]], option, picks[demand]
        for option in range(len(fixed)):
            total -= fixed[option] * opened[option]
            opened[option] = 0
        for demand in range(len(wanted)):
            total += fixed[picks[demand]] * (1 - opened[picks[demand]])
            opened[picks[demand]] = 1
        if gain <= 1e-9 * abs(total) + 1e-12:
            return total
        if into >= 0:
            opened[into] = 1
        if out >= 0:
            opened[out] = 0


@inner
def _tighten(
    costs: Floats, wanted: Floats, fixed: Floats, unit: Floats, work: Floats, best: float, rounds: int
) -> float:
    """Subgradient steps on the duals in `work[3]`, towards the best known cost."""
    bound, pace = -FAR, 1.0
    for _ in range(rounds):
        value = norm = 0.0
        for option in range(len(fixed)):
            work[2, option] = fixed[option]
        for demand in range(len(wanted)):
            value += work[3, demand]
            for option in range(len(fixed)):
                work[2, option] += min(0.0, (costs[demand, option] + unit[option]) * wanted[demand] - work[3, demand])
        for demand in range(len(wanted)):
            work[0, demand] = 1.0
        for option in range(len(fixed)):
            if work[2, option] < 0:
                value += work[2, option]
                for demand in range(len(wanted)):
                    work[0, demand] -= (costs[demand, option] + unit[option]) * wanted[demand] < work[3, demand]
        for demand in range(len(wanted)):
            norm += work[0, demand] ** 2
        bound, pace = max(bound, value), pace * (1.0 if value > bound else 1 - 5 / (rounds + 5))
        if norm == 0 or best - bound < 1e-6 * abs(best):
            break
        for demand in range(len(wanted)):
            work[3, demand] += pace * (best - value) / norm * work[0, demand]
    return bound


@inner
def locate(
    costs: Floats, wanted: Floats, fixed: Floats, unit: Floats, picks: Ints, opened: Ints, work: Floats, rounds: int
) -> tuple[float, float]:
    """Fills `picks` with each demand's option. Returns their cost, and a bound on the least cost."""
    bound = _ascend(costs, wanted, fixed, unit, work[3], work[2], picks)
    for option in range(len(fixed)):
        opened[option] = 0
    for demand in range(len(wanted)):
        work[0, demand] = 0.0
    for demand in range(len(wanted) - 1, -1, -1):
        if not work[0, demand]:
            option = picks[demand]
            opened[option] = 1
            for other in range(demand):
                work[0, other] += (costs[other, option] + unit[option]) * wanted[other] <= work[3, other]
    total = _assign(costs, wanted, fixed, unit, opened, picks, work)
    if total - bound > 1e-7 * abs(total):
        total = _improve(costs, wanted, fixed, unit, opened, picks, work)
        bound = max(bound, _tighten(costs, wanted, fixed, unit, work, total, rounds))
    return total, bound
