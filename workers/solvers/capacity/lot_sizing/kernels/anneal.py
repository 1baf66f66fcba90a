"""Anneals setups, with limits softened by an augmented Lagrangean: a row's price rises in line with its load.

That stands for the chains of small shifts by which other items would make room. A demand has at most two options.
"""

from typing import NamedTuple

from workers.kernels import Floats, Ints, accepts, draw, inner
from workers.solvers.capacity.lot_sizing.kernels.location import FAR

ITEM, COSTS, PICK = 0, 1, 2
WANTED, UNITS = 0, 1
OWNER, TIME_ROW, UNIT_ROW, USERS, PLACE = range(5)
FIXED, UNIT, SETUP_TIME, UNIT_TIME = range(4)
FIRST_DEMAND, END_DEMAND, FIRST_OPTION, OPEN = range(4)
PRICE, STIFFNESS, MULTIPLIER = range(3)


class Board(NamedTuple):
    costs: Floats
    """A demand's cost per unit at an option is at its COSTS plus the option's number."""
    demands: Ints
    units: Floats
    near: Ints
    """By demand, its most promising options."""
    options: Ints
    terms: Floats
    items: Ints
    listed: Ints
    """From an item's FIRST_OPTION on, its OPEN options; each knows its PLACE here."""
    rows: Floats
    """A PRICE below 0 means room to spare."""
    undo: Floats


@inner
def _pressing(board: Board, row: int, amount: float) -> float:
    before = board.rows[row, PRICE]
    after = before + board.rows[row, STIFFNESS] * amount
    if before <= 0 and after <= 0:
        return 0.0
    return float((max(after, 0.0) ** 2 - max(before, 0.0) ** 2) / (2 * board.rows[row, STIFFNESS]))


@inner
def _load(board: Board, row: int, amount: float) -> float:
    cost = _pressing(board, row, amount)
    board.rows[row, PRICE] += board.rows[row, STIFFNESS] * amount
    return cost


@inner
def _use(board: Board, option: int, change: int) -> float:
    """Counts its users, and opens or closes it. Like the other changes, it returns what that costs."""
    board.options[option, USERS] += change
    if board.options[option, USERS] != max(change, 0):
        return 0.0
    item = board.options[option, OWNER]
    last = board.items[item, FIRST_OPTION] + board.items[item, OPEN] + min(change, 0)
    board.items[item, OPEN] += change
    moved, place = (option, last) if change > 0 else (board.listed[last], board.options[option, PLACE])
    board.listed[place], board.options[moved, PLACE] = moved, place
    time = _load(board, board.options[option, TIME_ROW], change * board.terms[option, SETUP_TIME])
    return float(change * board.terms[option, FIXED] + time)


@inner
def _carry(board: Board, demand: int, option: int, units: float) -> float:
    cost = units * (board.costs[board.demands[demand, COSTS] + option] + board.terms[option, UNIT])
    cost += _load(board, board.options[option, TIME_ROW], units * board.terms[option, UNIT_TIME])
    return float(cost + _load(board, board.options[option, UNIT_ROW], units))


@inner
def _marginal(board: Board, demand: int, option: int) -> float:
    cost = board.costs[board.demands[demand, COSTS] + option] + board.terms[option, UNIT]
    cost += max(0.0, board.rows[board.options[option, TIME_ROW], PRICE]) * board.terms[option, UNIT_TIME]
    return float(cost + max(0.0, board.rows[board.options[option, UNIT_ROW], PRICE]))


@inner
def _lift(board: Board, demand: int) -> float:
    """Takes its units away, but leaves its options open."""
    first, second = board.demands[demand, PICK], board.demands[demand, PICK + 1]
    cost = _carry(board, demand, first, -board.units[demand, UNITS])
    if second != first:
        cost += _carry(board, demand, second, board.units[demand, UNITS] - board.units[demand, WANTED])
    return cost


@inner
def place(board: Board, demand: int, first: int, second: int, units: float) -> float:
    """After `_lift`: `first` gets these units, and `second` the rest."""
    cost = _use(board, first, 1) + _use(board, second, 1) + _carry(board, demand, first, units)
    if second != first:
        cost += _carry(board, demand, second, board.units[demand, WANTED] - units)
    if board.demands[demand, PICK] >= 0:
        cost += _use(board, board.demands[demand, PICK], -1) + _use(board, board.demands[demand, PICK + 1], -1)
    board.demands[demand, PICK], board.demands[demand, PICK + 1], board.units[demand, UNITS] = first, second, units
    return cost


@inner
def _reassign(board: Board, demand: int, banned: int) -> float:
    """Shares it between its two cheapest open options, so that their marginal costs meet."""
    cost, item, wanted = _lift(board, demand), board.demands[demand, ITEM], board.units[demand, WANTED]
    first = second = board.demands[demand, PICK]
    least = runner_up = FAR / 2
    for at in range(board.items[item, FIRST_OPTION], board.items[item, FIRST_OPTION] + board.items[item, OPEN]):
        option = board.listed[at]
        each = FAR if option == banned else _marginal(board, demand, option)
        if each < least:
            first, second, least, runner_up = option, first, each, least
        elif each < runner_up:
            second, runner_up = option, each
    units, row, time = wanted, board.options[first, TIME_ROW], board.terms[first, UNIT_TIME]
    if runner_up < FAR / 2 and time > 0:
        price, rise = board.rows[row, PRICE], board.rows[row, STIFFNESS] * time
        units = ((runner_up - least) / time + max(price, 0.0) - price) / rise
        row, other_time = board.options[second, TIME_ROW], board.terms[second, UNIT_TIME]
        if units < wanted:
            other_rise = board.rows[row, STIFFNESS] * other_time
            excess = min(board.rows[row, PRICE], 0.0) + other_rise * (wanted - units)
            units += max(excess, 0.0) * other_time / (rise * time + other_rise * other_time)
    if units >= wanted * (1 - 1e-9):
        return cost + place(board, demand, first, first, wanted)
    return cost + place(board, demand, first, second, units)


@inner
def _try(board: Board, item: int, opened: int, closed: int, seed: Ints, temperature: float) -> None:
    cost, count = _use(board, opened, 1) if opened >= 0 else 0.0, 0
    for demand in range(board.items[item, FIRST_DEMAND], board.items[item, END_DEMAND]):
        first, second = board.demands[demand, PICK], board.demands[demand, PICK + 1]
        is_drawn = opened >= 0 and board.costs[board.demands[demand, COSTS] + opened] < FAR / 2
        if closed in (first, second) or (
            is_drawn and _marginal(board, demand, opened) < _marginal(board, demand, second)
        ):
            board.undo[count, 0], board.undo[count, 1], board.undo[count, 2] = demand, first, second
            board.undo[count, 3], count = board.units[demand, UNITS], count + 1
            cost += _reassign(board, demand, closed)
    for at in range(count if count > 1 else 0):
        cost += _reassign(board, int(board.undo[at, 0]), closed)
    cost += _use(board, opened, -1) if opened >= 0 else 0.0
    if not accepts(seed, cost, temperature):
        for at in range(count):
            demand = int(board.undo[at, 0])
            _lift(board, demand)
            place(board, demand, int(board.undo[at, 1]), int(board.undo[at, 2]), board.undo[at, 3])


@inner
def place_all(board: Board, picks: Ints) -> None:
    for demand in range(len(picks)):
        place(board, demand, picks[demand], picks[demand], board.units[demand, WANTED])


@inner
def anneal(board: Board, seed: Ints, sweeps: int, temperature: float, learning: float) -> None:
    """After each sweep, the multipliers move a `learning` share of the way to the prices."""
    for _ in range(sweeps):
        for _ in range(len(board.demands)):
            demand, way = draw(seed, len(board.demands)), draw(seed, 8)
            _reassign(board, demand, -1)
            closed = board.demands[demand, PICK + draw(seed, 2)] if way > 1 else -1
            opened = board.near[demand, draw(seed, 1 + draw(seed, board.near.shape[1]))] if way < 7 else -1
            opened = opened if opened >= 0 and not board.options[opened, USERS] else -1
            if opened >= 0 or way == 7:
                _try(board, board.demands[demand, ITEM], opened, closed, seed, temperature)
        for row in range(len(board.rows)):
            change = learning * (max(0.0, board.rows[row, PRICE]) - board.rows[row, MULTIPLIER])
            board.rows[row, MULTIPLIER] += change
            board.rows[row, PRICE] += change
