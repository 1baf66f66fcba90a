"""A planning board on which orders are put and lifted. Broken limits are allowed, at a weight for each."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, Ints, draw, inner

QUANTITY, PRODUCT, RELEASE, LATEST, DUE, LONGEST, LOT, OPTIONAL = range(8)
PIN_FIRST, PIN_LAST, HOME_FIRST, HOME_LAST, FIRST, LAST, BEST_FIRST, BEST_LAST, ORDER_FIELDS = range(8, 17)
LEVEL, LOW, HIGH, WEIGHT, LEAN, LIMIT_FIELDS = range(6)
OUT, TARDY, TARDINESS, EARLY, MOVED, LATE_UNITS, UNIT_LATENESS, UNIT_EARLINESS, TRAITS = range(9)
LEFT_OUT, UNPLACED = -1, -2
Units = NDArray[np.int32]


@bundle
class Board(NamedTuple):
    orders: Ints
    pins: Units
    """By order and period, like `home`, `made` and `best`; -1 where there is none."""
    home: Units
    made: Units
    """Holds only from the order's FIRST to its LAST."""
    best: Units
    open_before: Ints
    """By product, as in the book's `Calendar`, like `open_periods`."""
    open_periods: Ints
    widest: int
    use: Floats
    """By product and resource, per unit."""
    loads: Floats
    """By period and resource."""
    held: Floats
    """By product and stock, what a unit adds once it is made: until its due date, and from then on."""
    stocks: Floats
    costs: Floats
    """By order, sum and trait."""
    sums: Floats
    broken: Ints
    """How many limits are broken."""


@helper
def _shift(limit: Floats, change: float, broken: Ints) -> float:
    before = max(0.0, limit[LEVEL] - limit[HIGH], limit[LOW] - limit[LEVEL])
    limit[LEVEL] += change
    after = max(0.0, limit[LEVEL] - limit[HIGH], limit[LOW] - limit[LEVEL])
    broken[0] += (after > 0) - (before > 0)
    return float(limit[WEIGHT] * (after - before))


@hot_helper
def is_home(board: Board, order: int) -> bool:
    row = board.orders[order]
    if row[HOME_FIRST] < 0 or row[FIRST] != row[HOME_FIRST] or row[LAST] != row[HOME_LAST]:
        return False
    differing = 0
    for period in range(row[FIRST], row[LAST] + 1):
        differing += board.made[order, period] != board.home[order, period]
    return differing == 0


@helper
def put(board: Board, order: int, sign: int) -> float:
    """Adds the order as it is shaped, or with a sign of -1 lifts it. Returns the change in energy."""
    row, change = board.orders[order], 0.0
    first, last, due, product = row[FIRST], row[LAST], row[DUE], row[PRODUCT]
    late = lateness = earliness = 0.0
    for period in range(max(first, 0), last + 1):
        units = float(board.made[order, period])
        late += units * (period > due)
        lateness += units * max(0, period - due)
        earliness += units * max(0, due - period)
        for resource in range(board.use.shape[1]):
            if board.use[product, resource]:
                change += _shift(
                    board.loads[period, resource], sign * units * board.use[product, resource], board.broken
                )
        for stock in range(board.held.shape[1]):
            if board.held[product, stock, 0] or board.held[product, stock, 1]:
                for at in range(period, len(board.stocks)):
                    added = sign * units * board.held[product, stock, int(at >= due)]
                    change += _shift(board.stocks[at, stock], added, board.broken)
    moved = row[HOME_FIRST] >= 0 and not is_home(board, order)
    for index in range(len(board.sums)):
        costs = board.costs[order, index]
        cost = costs[MOVED] * moved + costs[OUT] * (first < 0) + costs[EARLY] * (0 <= first < due)
        cost += costs[LATE_UNITS] * late + costs[UNIT_LATENESS] * lateness + costs[UNIT_EARLINESS] * earliness
        if first >= 0 and last > due:
            cost += costs[TARDY] + costs[TARDINESS] * (last - due)
        change += _shift(board.sums[index], sign * cost, board.broken) + board.sums[index, LEAN] * sign * cost
    return change


@hot_helper
def _room(board: Board, order: int, period: int) -> int:
    row = board.orders[order]
    room = float(row[QUANTITY])
    for resource in range(board.use.shape[1]):
        if board.use[row[PRODUCT], resource]:
            free = board.loads[period, resource, HIGH] - board.loads[period, resource, LEVEL]
            room = min(room, free / board.use[row[PRODUCT], resource])
    return int(max(room, 0.0))


@helper
def _is_open(open_before: Ints, period: int) -> bool:
    return bool(open_before[period + 1] > open_before[period])


@helper
def start_of(open_before: Ints, open_periods: Ints, last: int, count: int) -> int:
    """The first of that many open periods of a product that end with `last`; -1 if there are fewer."""
    turn = open_before[last + 1] - count
    return int(open_periods[turn]) if turn >= 0 else -1


@hot_helper
def shape(board: Board, order: int, first: int, last: int, seed: Ints) -> bool:
    """Shares a lifted order among the open ones of these periods as their room allows, unless its rules forbid it."""
    row = board.orders[order]
    if first < row[RELEASE] or last > row[LATEST] or last - first >= board.widest:
        return False
    if first > row[PIN_FIRST] or last < row[PIN_LAST]:
        return False
    open_before, open_periods = board.open_before[row[PRODUCT]], board.open_periods[row[PRODUCT]]
    count = open_before[last + 1] - open_before[first]
    if count > row[LONGEST] or not _is_open(open_before, first) or not _is_open(open_before, last):
        return False
    rest, least, unpinned = row[QUANTITY], row[QUANTITY] if count == 1 else row[LOT], -1
    for period in range(first, last + 1):
        pin = board.pins[order, period] if row[PIN_LAST] > -2 else -1
        if not _is_open(open_before, period):
            board.made[order, period] = 0
        elif 0 <= pin < least:
            return False
        else:
            board.made[order, period] = max(pin, least)
            rest -= max(pin, least)
    offset = draw(seed, count) if rest > 0 else 0
    for turn in range(count if rest > 0 else 0):
        period = open_periods[open_before[first] + (offset + turn) % count]
        if board.pins[order, period] < 0:
            more = min(rest, max(0, _room(board, order, period) - board.made[order, period]))
            board.made[order, period] += more
            rest, unpinned = rest - more, period
    if rest < 0 or (rest > 0 and unpinned < 0):
        return False
    if rest > 0:
        board.made[order, unpinned] += rest
    row[FIRST], row[LAST] = first, last
    return True


@hot_helper
def save(board: Board, order: int, copy: Ints) -> None:
    row = board.orders[order]
    copy[0], copy[1] = row[FIRST], row[LAST]
    for period in range(max(row[FIRST], 0), row[LAST] + 1):
        copy[2 + period] = board.made[order, period]


@hot_helper
def restore(board: Board, order: int, copy: Ints) -> None:
    board.orders[order, FIRST], board.orders[order, LAST] = copy[0], copy[1]
    for period in range(max(copy[0], 0), copy[1] + 1):
        board.made[order, period] = copy[2 + period]


@inner
def keep_best(board: Board) -> None:
    for order in range(len(board.orders)):
        row = board.orders[order]
        row[BEST_FIRST], row[BEST_LAST] = row[FIRST], row[LAST]
        for period in range(max(row[FIRST], 0), row[LAST] + 1):
            board.best[order, period] = board.made[order, period]
