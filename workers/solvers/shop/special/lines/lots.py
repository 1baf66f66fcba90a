"""Turns a list of lots into a schedule. A *lot* is some units of one order, with the machines that they may use.

A lot *holds* its machines at some stages until its last unit has entered. Lots that hold different machines run side
by side, and the one that can start first sends the next unit. Where nothing is held, lots enter one after the other.
"""

from typing import Any, NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, Ints
from workers.solvers.shop.special.lines.line import (
    AFTER,
    COUNT,
    DUE,
    ENTRY,
    FIRST,
    FREE,
    GROUP,
    NEVER,
    NONE,
    PICK_BITS,
    PRODUCT,
    QUANTITY,
    RELEASE,
    SETUPS,
    UNIT,
    WEIGHT,
    Line,
)
from workers.solvers.shop.special.lines.place import after_downtimes, place_pallet, setup_time

Table = Any
"""An array of records."""
Lots = Any
"""An array of `LOT` records."""


def record(whole: tuple[str, ...], real: tuple[str, ...] = ()) -> np.dtype[Any]:
    """A type of record with these whole and real fields."""
    return np.dtype([*((name, np.int64) for name in whole), *((name, np.float64) for name in real)], align=True)


LOT = record(("order", "quantity", "machines", "squeeze"))
"""`machines` has a bit for each position that the lot may use. A group with none of its bits set is chosen freely.

Units are held back so as to be through the line within `squeeze`, which is the same for all lots of a list.
"""
GROUP_BITS = record(("first", "mask"))
"""A group's bits within `machines`. The mask is 0 for a group that has no bits."""
OPEN_LOT = record(("lot", "left"))
ORDER_PROGRESS = record(("entered", "end"))
TALLY = record(
    whole=("opened", "open_count", "position", "makespan", "max_tardiness", "tardy_orders"),
    real=("tardiness", "tardy_weight", "squared_lateness", "saturated_lateness"),
)
"""How far the list has come, and what its finished orders add up to."""


@bundle
class Floor(NamedTuple):
    """How lots share the line, and the schedule so far."""

    groups: Table
    held: int
    """The bits of all machines that a lot holds if it may use them."""
    held_stages: Ints
    """Of each held group, the stage that sets its pace."""
    head: Ints
    """By product and stage, the least time from a unit's entry to its start there."""
    path: Ints
    """By product, a unit's least time through the line."""
    frozen: int
    """How many lots at the start stay where they are and enter alone."""
    pallet: int
    """How many units are timed as one. Above 1, the schedule is a quick estimate."""
    saturation: Floats
    """One number: the most that an order adds to `saturated_lateness`. A small lateness adds about itself."""
    progress: Ints
    """The memory of the five fields that follow, so that one copy saves them all."""
    tally: Table
    state: Ints
    open_lots: Table
    orders: Table
    last_picks: Ints
    """Under rotation, by order and group, the picks of its latest unit."""
    unit_ends: Ints
    """By unit; empty unless some order follows another."""
    lot_at: Ints
    """By position, the lot that entered there."""
    picks: Ints
    row: Ints


@hot_helper
def _ready(line: Line, floor: Floor, order: int, size: int) -> int:
    """From when the order's next units may enter; `NEVER` while their first pass has not."""
    release = line.order[order, RELEASE]
    first_pass = line.order[order, AFTER]
    entered = floor.orders[order].entered
    if first_pass == NONE or entered >= line.order[first_pass, QUANTITY]:
        return int(release)
    needed = min(entered + size, line.order[first_pass, QUANTITY])
    if floor.orders[first_pass].entered < needed:
        return NEVER
    return int(max(release, floor.unit_ends[line.order[first_pass, UNIT] + needed - 1]))


@hot_helper
def _entry_without_wait(line: Line, floor: Floor, product: int, machines: int, size: int, ready: int) -> int:
    """About when a unit has to enter so as to find its held machines free and set up.

    That may be in the past, so the machine that has waited longest is served first.
    """
    state = floor.state
    entry = ready
    for index in range(len(floor.held_stages)):
        stage = floor.held_stages[index]
        positions = machines >> floor.groups[line.stage[stage, GROUP]].first
        head = floor.pallet * floor.head[product, stage]
        table = line.stage[stage, SETUPS]
        earliest = NEVER
        for pick in range(line.stage[stage, COUNT]):
            machine = line.stage[stage, FIRST] + pick
            if positions >> pick & 1 and line.time[product, machine] != NONE:
                start = state[FREE + machine]
                if table != NONE:
                    previous = state[line.last_at + machine]
                    start += setup_time(line.setup, line.repeat, line.product, table, previous, product)
                start = max(start, entry + head)
                if len(line.down):
                    time = size * line.time[product, machine]
                    soonest = max(start, state[ENTRY] + head)
                    possible = after_downtimes(line.down_from, line.down, machine, soonest, time)
                    if possible > soonest:
                        start = possible
                earliest = min(earliest, start)
        if earliest != NEVER:
            entry = earliest - head
    return int(entry)


@hot_helper
def _next_to_enter(line: Line, floor: Floor, lots: Lots) -> tuple[int, int]:
    """The slot of the open lot that sends the next unit, or `NONE`; and the machines that the open lots hold."""
    count = floor.tally[0].open_count
    chosen = NONE
    earliest = NEVER
    taken = 0
    for slot in range(count):
        lot = lots[floor.open_lots[slot].lot]
        if not lot.machines & taken:
            size = min(floor.pallet, floor.open_lots[slot].left)
            entry = _ready(line, floor, lot.order, size)
            if count > 1 and entry != NEVER:
                entry = _entry_without_wait(line, floor, line.order[lot.order, PRODUCT], lot.machines, size, entry)
            if entry < earliest:
                chosen = slot
                earliest = entry
        taken |= lot.machines & floor.held
    return chosen, taken


@hot_helper
def _open_picks(line: Line, floor: Floor, order: int, machines: int) -> None:
    if line.rotation and floor.orders[order].entered:
        for stage in range(len(line.stage)):
            group = line.stage[stage, GROUP]
            floor.picks[group] = (floor.last_picks[order, group] + 1) % line.stage[stage, COUNT]
        return
    for group in range(len(floor.groups)):
        positions = (machines & floor.groups[group].mask) >> floor.groups[group].first
        floor.picks[group] = positions - (1 << PICK_BITS) if positions else NONE


@hot_helper
def _finish_order(line: Line, floor: Floor, order: int) -> None:
    tally = floor.tally[0]
    lateness = floor.orders[order].end - line.order[order, DUE]
    if lateness > 0:
        tally.tardy_orders += 1
        tally.max_tardiness = max(tally.max_tardiness, lateness)
        tally.tardy_weight += line.order[order, WEIGHT]
        tally.tardiness += float(lateness) * line.order[order, WEIGHT]
        tally.squared_lateness += float(lateness) * lateness
        tally.saturated_lateness += lateness * floor.saturation[0] / (lateness + floor.saturation[0])


@hot_helper
def _enter(line: Line, floor: Floor, lots: Lots, slot: int) -> None:
    """Times the next pallet of an open lot."""
    tally = floor.tally[0]
    open_lot = floor.open_lots[slot]
    order = lots[open_lot.lot].order
    progress = floor.orders[order]
    product = line.order[order, PRODUCT]
    size = min(floor.pallet, open_lot.left)
    _open_picks(line, floor, order, lots[open_lot.lot].machines)
    ready = _ready(line, floor, order, size)
    squeeze = lots[open_lot.lot].squeeze
    if squeeze != NEVER:
        squeeze *= floor.pallet
    end = place_pallet(line, floor.state, product, size, ready, squeeze, floor.picks, floor.row)
    if line.rotation:
        for group in range(len(floor.picks)):
            floor.last_picks[order, group] = floor.picks[group]
    # Real units do not wait for the rest of their pallet at every stage.
    end -= (size - 1) * floor.path[product]
    if len(floor.unit_ends):
        for unit in range(size):
            floor.unit_ends[line.order[order, UNIT] + progress.entered + unit] = end
    floor.lot_at[tally.position] = open_lot.lot
    tally.position += 1
    tally.makespan = max(tally.makespan, end)
    progress.end = max(progress.end, end)
    progress.entered += size
    if progress.entered == line.order[order, QUANTITY]:
        _finish_order(line, floor, order)
    open_lot.left -= size
    if not open_lot.left:
        tally.open_count -= 1
        for later in range(slot, tally.open_count):
            floor.open_lots[later] = floor.open_lots[later + 1]


@helper
def advance(line: Line, floor: Floor, lots: Lots, count: int, stop: int) -> bool:
    """Times the first `count` lots until the one at `stop` is about to open, or to their end.

    Returns False if they are stuck, because a second pass stands in the way of its first.
    """
    tally = floor.tally[0]
    while True:
        slot, taken = _next_to_enter(line, floor, lots)
        is_alone = tally.open_count > 0 and floor.open_lots[0].lot < floor.frozen
        has_room = tally.open_count < len(floor.open_lots) and not is_alone
        if tally.opened < count and has_room and (slot == NONE or taken != floor.held):
            if tally.opened == stop:
                return True
            floor.open_lots[tally.open_count].lot = tally.opened
            floor.open_lots[tally.open_count].left = lots[tally.opened].quantity
            tally.open_count += 1
            tally.opened += 1
        elif slot == NONE:
            return bool(tally.open_count == 0)
        else:
            _enter(line, floor, lots, slot)
