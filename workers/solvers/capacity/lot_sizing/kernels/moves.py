"""Anneals the setups of several levels. A move changes an item's allowances, and its components may move with it."""

from typing import NamedTuple

import numpy as np

from workers.kernels import Floats, Ints, accepts, draw, inlined, inner
from workers.solvers.capacity.lot_sizing.kernels.levels import (
    ALLOWANCE,
    CAPACITY,
    MADE,
    MOST,
    Plan,
    Works,
    enqueue,
    follow,
    settle,
)

CLOSE, SHIFT, OPEN, RESPACE, FIT, SPILL, NUDGE, FREE, SWITCH = range(9)
MOVES = np.repeat([CLOSE, SHIFT, OPEN, RESPACE, FIT, SPILL, NUDGE, FREE, SWITCH], [2, 4, 2, 2, 1, 1, 2, 1, 1])
"""Each as often as it is drawn."""


class Walk(NamedTuple):
    works: Works
    current: Plan
    trial: Plan
    """Between moves, a copy of `current`."""
    queue: Ints
    seed: Ints
    unrouted: Floats
    """Empty, so that no routes are written down."""


@inlined
def _next_lot(flows: Floats, source: int, period: int, direction: int) -> int:
    """The period of the source's first lot from this period on, in a direction; -1 if there is none."""
    while 0 <= period < flows.shape[2]:
        if flows[source, MADE, period] > 0:
            return period
        period += direction
    return -1


@inlined
def _move_setup(walk: Walk, source: int, closed: int, opened: int) -> None:
    """A period outside the horizon stands for none."""
    if 0 <= closed < walk.trial.flows.shape[2]:
        walk.trial.flows[source, ALLOWANCE, closed] = 0.0
    if 0 <= opened < walk.trial.flows.shape[2]:
        walk.trial.flows[source, ALLOWANCE, opened] = np.inf


@inlined
def _take_components_along(walk: Walk, closed: int, opened: int, offsets: Ints) -> None:
    """Moves the setups of components in step with the queued item, down the levels, where it is their main parent."""
    works, queue, flows = walk.works, walk.queue, walk.current.flows
    least_share = draw(walk.seed, 130) / 100
    offsets[queue[1]] = 0
    at = 0
    while at < queue[0]:
        at += 1
        parent = works.items[queue[at]]
        offset = offsets[queue[at]] + parent.lead_time
        for entry in range(parent.first_entry, parent.end_entry):
            component = works.entries[entry].component
            one = works.items[component]
            if works.entries[entry].share < least_share or one.is_queued or max(closed, opened) < offset:
                continue
            for source in range(one.first_source, one.end_source):
                if closed >= 0:
                    is_in_step = closed >= offset and flows[source, MADE, closed - offset] > 0
                else:
                    is_in_step = draw(walk.seed, 4) > 0 and _next_lot(flows, source, opened - offset, -1) >= 0
                if is_in_step:
                    _move_setup(walk, source, closed - offset, opened - offset)
                    offsets[component] = offset
                    enqueue(works, queue, component)
                    break


@inlined
def _fit(walk: Walk, source: int, period: int) -> bool:
    """Allows a lot as much as fills its facility to capacity. Returns whether that leaves a lot."""
    one = walk.works.sources[source]
    spare = walk.works.limits[CAPACITY, one.place, period, MOST] - walk.current.used[CAPACITY, one.place, period]
    if one.unit_time == 0:
        return False
    allowance = walk.current.flows[source, MADE, period] + spare / one.unit_time
    if walk.current.flows[source, MADE, period] == 0:
        allowance -= one.setup_time / one.unit_time
    walk.trial.flows[source, ALLOWANCE, period] = max(allowance, 0.0)
    return bool(allowance > 0)


@inlined
def _propose(walk: Walk, source: int, period: int, offsets: Ints) -> bool:
    """Changes the trial at the source's lot that serves this period. Returns False, with no change, if it cannot."""
    flows, seed, periods = walk.current.flows, walk.seed, walk.current.flows.shape[2]
    item = walk.works.items[walk.works.sources[source].item]
    count = item.end_source - item.first_source
    other = item.first_source + (source - item.first_source + 1 + draw(seed, max(count - 1, 1))) % count
    move, side = MOVES[draw(seed, len(MOVES))], 2 * draw(seed, 2) - 1
    lot = _next_lot(flows, source, period, -1)
    if lot < 0:
        lot = _next_lot(flows, source, period, 1)
    closed = opened = -1
    if lot < 0 or move == OPEN:
        if flows[source, MADE, period] > 0:
            return False
        if draw(seed, 4) == 0:
            _fit(walk, source, period)
        else:
            opened = period
    elif move == CLOSE:
        closed = lot
    elif move == SHIFT:
        closed, opened = lot, lot + side * (1 + draw(seed, 5) // 4)
    elif move == RESPACE:
        # Two lots become one between them, or one becomes two around it.
        neighbour = _next_lot(flows, source, lot + side, side)
        closed, opened = lot, lot + side
        if neighbour >= 0 and draw(seed, 2):
            opened = lot + side * draw(seed, abs(neighbour - lot) + 1)
            _move_setup(walk, source, neighbour, -1)
        else:
            _move_setup(walk, source, -1, lot - side * (1 + draw(seed, 2)))
    elif move == FIT:
        _fit(walk, source, lot)
    elif move == SPILL:
        if _fit(walk, source, lot):
            _move_setup(walk, other, -1, lot - (1 if other == source else draw(seed, 2)))
    elif move == NUDGE:
        is_held_down = flows[source, ALLOWANCE, lot] < np.inf
        share = (side if is_held_down else -1) * 0.5 ** (1 + draw(seed, 500) / 100)
        walk.trial.flows[source, ALLOWANCE, lot] = flows[source, MADE, lot] * (1 + share)
    elif move == FREE:
        if flows[source, ALLOWANCE, lot] == np.inf:
            return False
        _move_setup(walk, source, -1, lot)
    else:
        if other == source:
            return False
        _move_setup(walk, source, lot, -1)
        _move_setup(walk, other, -1, lot + side * (draw(seed, 3) // 2))
    enqueue(walk.works, walk.queue, walk.works.sources[source].item)
    opened = opened if opened < periods else -1
    _move_setup(walk, source, closed, opened)
    if max(closed, opened) >= 0:
        _take_components_along(walk, closed, opened, offsets)
    return True


@inlined
def _close_unused(walk: Walk) -> None:
    flows = walk.trial.flows
    for at in range(1, walk.queue[0] + 1):
        item = walk.works.items[walk.queue[at]]
        for source in range(item.first_source, item.end_source):
            for period in range(flows.shape[2]):
                if flows[source, MADE, period] == 0:
                    flows[source, ALLOWANCE, period] = 0.0


@inner
def anneal(walk: Walk, cells: Ints, offsets: Ints, heat: float, moves: int) -> None:
    """Tries moves at cells drawn from these, each a source times the number of periods plus a period.

    `heat` is in the usual setup cost of the item that moves. `offsets` is scratch, by item.
    """
    works, periods = walk.works, walk.current.flows.shape[2]
    for _ in range(moves):
        source, period = divmod(cells[draw(walk.seed, len(cells))], periods)
        if not _propose(walk, source, period, offsets):
            continue
        rise = follow(works, walk.current, walk.trial, walk.queue, walk.unrouted)
        if accepts(walk.seed, rise, heat * works.items[works.sources[source].item].usual_cost):
            _close_unused(walk)
            settle(works, walk.queue, walk.trial, walk.current)
        else:
            settle(works, walk.queue, walk.current, walk.trial)
