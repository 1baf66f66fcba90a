"""Anneals a plan in whole units. A move shifts one unit of some consecutive steps of a route to another period.

Arrays by step, share or work center and by period are flat, with the period last. The period after the last stands
for never: a step that is not its route's last may make more than later steps need.
"""

from typing import Any, NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, Ints, accepts, draw, inner

CRUMB = 1e-9
IMPOSSIBLE = 1e30

STEP = np.dtype(
    [
        ("route_start", np.int64),
        ("route_end", np.int64),
        ("first_share", np.int64),
        ("end_share", np.int64),
        ("first_center", np.int64),
        ("end_center", np.int64),
        ("first_neighbour", np.int64),
        ("end_neighbour", np.int64),
        ("holding", float),
        ("is_pulled", np.int64),
    ]
)
"""Its centers are those of its cell, and its neighbours are the steps in that cell."""
SHARE = np.dtype(
    [("center", np.int64), ("first_way", np.int64), ("end_way", np.int64), ("time", float), ("even", float)]
)
"""Its ways are the shares of its operation. `even` is its fixed part of a unit, or 0 where the plan chooses."""
SLOT = np.dtype(
    [
        ("excess", float),
        ("overtime_cost", float),
        ("idle_cost", float),
        ("price", float),
        ("stiffness", float),
        ("half_give", float),
        ("cost", float),
    ]
)
"""A work center in a period. `excess` is its load less its time.

The cost of a time unit more is `price` at no excess, and rises by `stiffness` a unit, from minus the idle cost up to
the overtime cost. That rounds off the corner between the two. `half_give` is one over twice the stiffness.
"""
CHANGE = np.dtype([("share", np.int64), ("period", np.int64), ("units", float)])


@bundle
class Floor(NamedTuple):
    periods: int
    steps: np.ndarray
    neighbours: Ints
    shares: np.ndarray
    first_choice: Ints
    choices: Ints
    """The shares that the plan chooses. A work center's run from its `first_choice` to that of the next."""
    slots: np.ndarray
    made: Floats
    stock: Floats
    """Below 0 where blanks are pulled."""
    shared: Floats
    journal: np.ndarray
    """The changes to `shared` that the move in hand has made."""
    written: Ints
    seed: Ints


@hot_helper
def _off_time_cost(slot: Any) -> float:
    rate = min(max(slot.price + slot.stiffness * slot.excess, -slot.idle_cost), slot.overtime_cost)
    return float(rate * slot.excess - (rate - slot.price) ** 2 * slot.half_give)


@hot_helper
def _load(floor: Floor, share: int, period: int, units: float) -> float:
    """Returns the rise in cost, like the other changes."""
    floor.shared[share * floor.periods + period] += units
    slot = floor.slots[floor.shares[share].center * floor.periods + period]
    before = slot.cost
    slot.excess += units * floor.shares[share].time
    slot.cost = _off_time_cost(slot)
    return float(slot.cost - before)


@hot_helper
def _book(floor: Floor, share: int, period: int, units: float) -> float:
    change = floor.journal[floor.written[0]]
    change.share = share
    change.period = period
    change.units = units
    floor.written[0] += 1
    return _load(floor, share, period, units)


@helper
def _add_unit(floor: Floor, step: int, period: int) -> float:
    """Where the plan chooses, the least loaded work center takes it."""
    rise = 0.0
    for share in range(floor.steps[step].first_share, floor.steps[step].end_share):
        one = floor.shares[share]
        if one.even:
            rise += _book(floor, share, period, one.even)
        elif share == one.first_way:
            best = share
            least = IMPOSSIBLE
            for way in range(one.first_way, one.end_way):
                excess = floor.slots[floor.shares[way].center * floor.periods + period].excess
                if excess < least:
                    best = way
                    least = excess
            rise += _book(floor, best, period, 1.0)
    return rise


@helper
def _remove_unit(floor: Floor, step: int, period: int) -> float:
    rise = 0.0
    left = 0.0
    for share in range(floor.steps[step].first_share, floor.steps[step].end_share):
        one = floor.shares[share]
        if share == one.first_way:
            left = 1.0
        units = one.even if one.even else min(left, floor.shared[share * floor.periods + period])
        if units > 0:
            rise += _book(floor, share, period, -units)
            left -= units
    return rise


@helper
def _hand_over(floor: Floor, center: int, period: int, only_overtime: bool) -> float:
    """Gives the work center's chosen work to others, for as long as their time is cheaper than its own."""
    slot = floor.slots[center * floor.periods + period]
    rise = 0.0
    for at in range(floor.first_choice[center], floor.first_choice[center + 1]):
        share = floor.choices[at]
        one = floor.shares[share]
        for way in range(one.first_way, one.end_way):
            held = floor.shared[share * floor.periods + period]
            if held <= CRUMB:
                break
            is_over = slot.excess > CRUMB
            if (only_overtime and not is_over) or 2 * floor.written[0] > len(floor.journal):
                return rise
            other = floor.slots[floor.shares[way].center * floor.periods + period]
            has_room = other.excess < -CRUMB
            saved = slot.overtime_cost if is_over else -slot.idle_cost
            if saved > (-other.idle_cost if has_room else other.overtime_cost) and way != share:
                time = min(slot.excess if is_over else IMPOSSIBLE, -other.excess if has_room else IMPOSSIBLE)
                units = min(held, time / one.time)
                rise += _book(floor, share, period, -units) + _book(floor, way, period, units)
    return rise


@helper
def _relieve(floor: Floor, first: int, last: int, period: int) -> float:
    """Shares anew the overtime in the cells of these steps."""
    rise = 0.0
    if period < floor.periods and len(floor.choices):
        for step in range(first, last + 1):
            for center in range(floor.steps[step].first_center, floor.steps[step].end_center):
                if floor.slots[center * floor.periods + period].excess > CRUMB:
                    rise += _hand_over(floor, center, period, True)
    return rise


@helper
def _can_shift(floor: Floor, first: int, last: int, origin: int, goal: int) -> bool:
    ends_route = last + 1 == floor.steps[last].route_end
    if goal < 0 or goal > floor.periods or (ends_route and max(origin, goal) == floor.periods):
        return False
    if origin < floor.periods:
        for step in range(first, last + 1):
            if floor.made[step * floor.periods + origin] < 1:
                return False
    if (goal > origin and ends_route) or (goal < origin and floor.steps[first].is_pulled):
        return True
    drained = last + 1 if goal > origin else first
    least = IMPOSSIBLE
    for period in range(min(origin, goal), max(origin, goal)):
        least = min(least, floor.stock[drained * floor.periods + period])
    return least >= 1 - CRUMB


@hot_helper
def _stock_up(floor: Floor, step: int, start: int, end: int, units: float) -> float:
    held = 0.0
    for at in range(step * floor.periods + start, step * floor.periods + end):
        held += max(0.0, floor.stock[at] + units) - max(0.0, floor.stock[at])
        floor.stock[at] += units
    return float(held * floor.steps[step].holding)


@helper
def _shift_flow(floor: Floor, first: int, last: int, origin: int, goal: int) -> float:
    """Changes what is made and what waits, but not the loads."""
    for step in range(first, last + 1):
        if origin < floor.periods:
            floor.made[step * floor.periods + origin] -= 1
        if goal < floor.periods:
            floor.made[step * floor.periods + goal] += 1
    delayed = 1.0 if goal > origin else -1.0
    rise = _stock_up(floor, first, min(origin, goal), max(origin, goal), delayed)
    if last + 1 < floor.steps[last].route_end:
        rise += _stock_up(floor, last + 1, min(origin, goal), max(origin, goal), -delayed)
    return rise


@helper
def _shift(floor: Floor, first: int, last: int, origin: int, goal: int) -> float:
    rise = _shift_flow(floor, first, last, origin, goal)
    for step in range(first, last + 1):
        if origin < floor.periods:
            rise += _remove_unit(floor, step, origin)
        if goal < floor.periods:
            rise += _add_unit(floor, step, goal)
    return rise


@hot_helper
def _stretch(floor: Floor, step: int) -> tuple[int, int]:
    """The first and the last of some steps around this one: itself, its whole route, or either side of it."""
    one = floor.steps[step]
    sides = draw(floor.seed, 4)
    return one.route_start if sides & 1 else step, one.route_end - 1 if sides & 2 else step


@helper
def _try(floor: Floor, heat: float, exchanges: int) -> None:
    """Shifts a unit. Up to `exchanges` steps of its cell are tried for a unit that goes the other way."""
    step = draw(floor.seed, len(floor.steps))
    first, last = _stretch(floor, step)
    origin = draw(floor.seed, floor.periods + 1)
    goal = origin + 2 * draw(floor.seed, 2) - 1 if draw(floor.seed, 3) else draw(floor.seed, floor.periods + 1)
    if goal == origin or not _can_shift(floor, first, last, origin, goal):
        return
    floor.written[0] = 0
    rise = _shift(floor, first, last, origin, goal)
    one = floor.steps[step]
    other_first = other_last = -1
    for _ in range(exchanges):
        other = floor.neighbours[one.first_neighbour + draw(floor.seed, one.end_neighbour - one.first_neighbour)]
        start, end = _stretch(floor, other)
        if _can_shift(floor, start, end, goal, origin):
            other_first = start
            other_last = end
            rise += _shift(floor, start, end, goal, origin)
            rise += _relieve(floor, start, end, origin) + _relieve(floor, start, end, goal)
            break
    rise += _relieve(floor, first, last, origin) + _relieve(floor, first, last, goal)
    if accepts(floor.seed, rise, heat):
        return
    for at in range(floor.written[0]):
        _load(floor, floor.journal[at].share, floor.journal[at].period, -floor.journal[at].units)
    if other_first >= 0:
        _shift_flow(floor, other_first, other_last, origin, goal)
    _shift_flow(floor, first, last, goal, origin)


@inner
def anneal(floor: Floor, heat: float, exchanges: int, moves: int) -> None:
    """Every other move is an exchange."""
    for at in range(len(floor.slots)):
        floor.slots[at].cost = _off_time_cost(floor.slots[at])
    for move in range(moves):
        _try(floor, heat, exchanges * (move % 2))


@inner
def share_out(floor: Floor, sweeps: int) -> None:
    """Lets every work center hand over work in every period, which also fills the dearest idle time."""
    for _ in range(sweeps):
        for center in range(len(floor.first_choice) - 1):
            for period in range(floor.periods):
                floor.written[0] = 0
                _hand_over(floor, center, period, False)
