"""What the annealing minimises: the aim, a fine for each cap that is passed, and pulls that give it a slope."""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, SmallInts
from workers.solvers.shop.kernels.records import NEVER, NONE, Record, Shop, Table

# The cells of a plan's totals: its measures in whole steps, and then the sum of the pulls.
(
    UNSCHEDULED_ORDERS,
    BROKEN_PINS,
    TOTAL_TARDINESS,
    TARDY_ORDERS,
    MAX_TARDINESS,
    MAKESPAN,
    TOTAL_SETUP_TIME,
    MOVED_OPERATIONS,
    WAY_COST,
    PULLS,
) = range(10)


@bundle
class Pulls(NamedTuple):
    """Energy per tick for what the aim does not see, or sees only in leaps."""

    softness: float
    """A pull towards a moment sets in gently, this many ticks before it."""
    to_due: float = 0
    """For each unit of an order's weight."""
    to_end: float = 0
    end_target: float = 0
    to_lateness: float = 0
    lateness_target: float = 0
    to_pin: float = 0
    against_setups: float = 0
    against_unrest: float = 0
    """Times the cube of the moved operations beyond `forced_moves`."""
    forced_moves: float = 0
    to_chain: float = 0
    """The share of its `chain_cost` that each operation adds, so that a late order gains by every step forward."""
    per_late_tick: float = 0
    """No pull, but about what the aim and the caps charge for a unit of tardiness. Estimates count it."""


@bundle
class Goal(NamedTuple):
    rows: Floats
    """The aim is the largest of these. Each has a weight per measure, and then a constant."""
    caps: Floats
    row_energy: float
    """The energy of one step of the aim."""
    fines: Floats
    """By cap, the energy of one step past it."""
    least_fine: float
    pulls: Pulls


@helper
def soft_excess(ticks: float, softness: float) -> float:
    """As max(0, ticks), with the corner rounded."""
    if abs(ticks) >= softness:
        return max(0.0, ticks)
    return (ticks + softness) ** 2 / (4 * softness)


@helper
def order_pull(pulls: Pulls, order: Record, end: float) -> float:
    pull = pulls.to_end * soft_excess(end - pulls.end_target, pulls.softness)
    if order.due < NEVER:
        pull += pulls.to_due * order.weight * soft_excess(end - order.due, pulls.softness)
        pull += pulls.to_lateness * soft_excess(end - order.due - pulls.lateness_target, pulls.softness)
    return float(pull)


@hot_helper
def chain_cost(goal: Goal, urgency: Record, end: int) -> float:
    """About what an operation's end costs its order, if the rest of the order moves with it."""
    return float(urgency.chain_price * soft_excess(float(end - urgency.chain_last_end), goal.pulls.softness))


@hot_helper
def tally(shop: Shop, pulls: Pulls, operation: int, found: Record, sign: float, totals: Floats) -> None:
    """Adds an operation's part to the totals that are sums; or, with a sign of -1, takes it away."""
    way = shop.way[found.way]
    pull = pulls.against_setups * found.setup
    totals[TOTAL_SETUP_TIME] += sign * found.setup
    totals[WAY_COST] += sign * way.cost
    totals[MOVED_OPERATIONS] += sign * way.is_moved
    totals[BROKEN_PINS] += sign * way.broken_pins
    if way.pinned_start != NONE and found.start != way.pinned_start:
        totals[BROKEN_PINS] += sign * way.timed_pins
        pull += pulls.to_pin * (found.start - way.pinned_start)
    if shop.operation[operation].is_order_end:
        order = shop.order[shop.operation[operation].order]
        pull += order_pull(pulls, order, found.end)
        if found.end > order.due:
            totals[TOTAL_TARDINESS] += sign * order.weight * (found.end - order.due)
            totals[TARDY_ORDERS] += sign
    totals[PULLS] += sign * pull


@helper
def take_maxima(shop: Shop, timing: Table, totals: Floats) -> None:
    makespan = max_tardiness = 0
    for order in shop.order:
        found = timing[order.end_operation - 1]
        if found.way != NONE:
            makespan = max(makespan, found.end)
            max_tardiness = max(max_tardiness, found.end - order.due)
    totals[MAKESPAN] = makespan
    totals[MAX_TARDINESS] = max_tardiness


@helper
def _row_value(rows: Floats, row: int, totals: Floats) -> float:
    value = rows[row, PULLS]
    for measure in range(PULLS):
        value += rows[row, measure] * totals[measure]
    return float(value)


@helper
def aim_value(goal: Goal, totals: Floats) -> float:
    value = -np.inf
    for row in range(len(goal.rows)):
        value = max(value, _row_value(goal.rows, row, totals))
    return value


@helper
def fine(goal: Goal, totals: Floats) -> float:
    """It is 0 if the plan keeps all caps."""
    total = 0.0
    for cap in range(len(goal.caps)):
        excess = _row_value(goal.caps, cap, totals)
        if excess > 0:
            total += goal.least_fine + goal.fines[cap] * excess
    return total


@helper
def energy(goal: Goal, totals: Floats) -> float:
    pulls = totals[PULLS] + goal.pulls.against_unrest * max(0, totals[MOVED_OPERATIONS] - goal.pulls.forced_moves) ** 3
    return float(goal.row_energy * aim_value(goal, totals) + fine(goal, totals) + pulls)


@helper
def measure(shop: Shop, goal: Goal, timing: Table, sequence: SmallInts, totals: Floats) -> None:
    """Works out all totals of a plan, but for the operations that are out of the baseline's order."""
    for cell in range(len(totals)):
        totals[cell] = 0
    for order in shop.order:
        if timing[order.end_operation - 1].way == NONE:
            totals[UNSCHEDULED_ORDERS] += order.weight
    for operation in sequence:
        tally(shop, goal.pulls, operation, timing[operation], 1.0, totals)
    take_maxima(shop, timing, totals)
