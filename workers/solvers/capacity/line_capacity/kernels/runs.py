"""Anneals how the lines run in each cell, which is one period of one scenario.

A cell's plan is a rate for each line and an order of turns. In its turn, a line takes all hours of one sort that its
plant has left and its product's demand can use. Turn `2 * line` is for normal hours, and the next for overtime.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, Ints, accepts, draw, inner

CRUMB = 1e-9
FAR = 1e30
CLOSE, OPEN, NUDGE, FIT, TRADE, REORDER, REPLACE = range(7)
MOVES = np.repeat([CLOSE, OPEN, NUDGE, FIT, TRADE, REORDER, REPLACE], [1, 4, 2, 2, 3, 2, 2])
"""Each as often as it is drawn."""

LINE = np.dtype(
    [
        ("plant", np.int64),
        ("product", np.int64),
        ("first_piece", np.int64),
        ("end_piece", np.int64),
        ("first_rival", np.int64),
        ("end_rival", np.int64),
        ("first_twin", np.int64),
        ("end_twin", np.int64),
        ("top", float),
    ]
)
"""Its rivals share its plant's hours, and its twins make its product. Both are in `relatives`, and it is among both."""
PIECE = np.dtype([("low", float), ("high", float), ("fixed", float), ("slope", float)])
RUN = np.dtype([("rate", float), ("setup_cost", float), ("normal_hours", float), ("overtime_hours", float)])


@bundle
class Board(NamedTuple):
    """Arrays are flat. Those of the plan are by cell, and have one more cell at their end for the move in hand."""

    plants: int
    products: int
    lines: np.ndarray
    relatives: Ints
    pieces: np.ndarray
    period: Ints
    """By cell."""
    margins: Floats
    """By period and turn."""
    hours: Floats
    """By period, plant and sort of hours."""
    demand: Floats
    """By cell and product."""
    runs: np.ndarray
    turns: Ints
    """Of the lines that run. A cell has room for the turns of all lines."""
    turn_count: Ints
    gains: Floats
    hours_left: Floats
    """Scratch, like `demand_left`."""
    demand_left: Floats
    seed: Ints


@hot_helper
def _uniform(board: Board) -> float:
    return draw(board.seed, 1 << 20) / (1 << 20)


@hot_helper
def _trial(board: Board) -> int:
    return len(board.period)


@helper
def _copy(board: Board, origin: int, goal: int) -> None:
    """Only the lines that run are copied, so all others must have a rate of 0."""
    count = len(board.lines)
    for at in range(board.turn_count[goal]):
        board.runs[goal * count + board.turns[2 * goal * count + at] // 2].rate = 0.0
    for at in range(board.turn_count[origin]):
        turn = board.turns[2 * origin * count + at]
        board.turns[2 * goal * count + at] = turn
        if turn % 2 == 0:
            board.runs[goal * count + turn // 2] = board.runs[origin * count + turn // 2]
    board.turn_count[goal] = board.turn_count[origin]
    board.gains[goal] = board.gains[origin]


@helper
def _leave(board: Board, turn: int) -> None:
    first = 2 * _trial(board) * len(board.lines)
    kept = 0
    for at in range(board.turn_count[_trial(board)]):
        board.turns[first + kept] = board.turns[first + at]
        kept += board.turns[first + at] != turn
    board.turn_count[_trial(board)] = kept


@helper
def _join(board: Board, turn: int, place: int) -> None:
    first = 2 * _trial(board) * len(board.lines)
    for at in range(board.turn_count[_trial(board)], place, -1):
        board.turns[first + at] = board.turns[first + at - 1]
    board.turns[first + place] = turn
    board.turn_count[_trial(board)] += 1


@helper
def _set_rate(board: Board, line: int, wanted: float) -> None:
    """In the trial. A line that starts gets its turn for normal hours anywhere, and that for overtime after it."""
    one = board.lines[line]
    run = board.runs[_trial(board) * len(board.lines) + line]
    rate = min(wanted, one.top) if wanted > CRUMB * one.top else 0.0
    if rate and not run.rate:
        count = board.turn_count[_trial(board)]
        place = draw(board.seed, count + 1) if draw(board.seed, 2) else count * draw(board.seed, 2)
        _join(board, 2 * line, place)
        _join(board, 2 * line + 1, count + 1 - draw(board.seed, 2) * draw(board.seed, count + 1 - place))
    elif run.rate and not rate:
        _leave(board, 2 * line)
        _leave(board, 2 * line + 1)
    run.rate = rate
    run.setup_cost = FAR
    for at in range(one.first_piece, one.end_piece):
        piece = board.pieces[at]
        if piece.low <= rate <= piece.high:
            run.setup_cost = min(run.setup_cost, piece.fixed + piece.slope * rate)


@helper
def _work(board: Board, cell: int) -> float:
    """Gives the trial's lines their hours in this cell, and returns the gain."""
    count = len(board.lines)
    period = board.period[cell]
    first = _trial(board) * count
    for at in range(2 * board.plants):
        board.hours_left[at] = board.hours[2 * board.plants * period + at]
    for product in range(board.products):
        board.demand_left[product] = board.demand[cell * board.products + product]
    gain = 0.0
    for at in range(board.turn_count[_trial(board)]):
        turn = board.turns[2 * first + at]
        one = board.lines[turn >> 1]
        run = board.runs[first + (turn >> 1)]
        margin = board.margins[2 * count * period + turn]
        pool = 2 * one.plant + (turn & 1)
        hours = 0.0
        if margin > 0 and board.hours_left[pool] > 0 and board.demand_left[one.product] > 0:
            hours = min(board.hours_left[pool], board.demand_left[one.product] / run.rate)
            board.hours_left[pool] -= hours
            board.demand_left[one.product] -= hours * run.rate
            gain += margin * hours * run.rate
        if turn & 1:
            run.overtime_hours = hours
        else:
            run.normal_hours = hours
            gain -= run.setup_cost
    board.gains[_trial(board)] = gain
    return gain


@helper
def _likely_rate(board: Board, line: int) -> float:
    """The end of a piece of its setup cost, or less often any rate."""
    one = board.lines[line]
    if draw(board.seed, 4) == 0:
        return float(one.top * _uniform(board))
    return float(board.pieces[one.first_piece + draw(board.seed, one.end_piece - one.first_piece)].high)


@hot_helper
def _relative(board: Board, line: int) -> int:
    """A rival or a twin, as often the one as the other."""
    one = board.lines[line]
    if draw(board.seed, 2):
        return int(board.relatives[one.first_rival + draw(board.seed, one.end_rival - one.first_rival)])
    return int(board.relatives[one.first_twin + draw(board.seed, one.end_twin - one.first_twin)])


@helper
def _fit(board: Board, cell: int, line: int) -> None:
    """Slows the line to use its plant's spare hours or to leave overtime, or speeds it up to meet more demand."""
    _work(board, cell)
    one = board.lines[line]
    run = board.runs[_trial(board) * len(board.lines) + line]
    units = run.rate * (run.normal_hours + run.overtime_hours) + board.demand_left[one.product]
    hours = run.normal_hours + board.hours_left[2 * one.plant]
    if draw(board.seed, 2):
        hours += run.overtime_hours + draw(board.seed, 2) * board.hours_left[2 * one.plant + 1]
    if hours > CRUMB:
        _set_rate(board, line, units / hours)


@helper
def _trade(board: Board, line: int, other: int) -> bool:
    """Moves hours to a rival, or units to a twin, and sets both rates so that nothing else changes."""
    run = board.runs[_trial(board) * len(board.lines) + line]
    its = board.runs[_trial(board) * len(board.lines) + other]
    hours = run.normal_hours + run.overtime_hours
    its_hours = its.normal_hours + its.overtime_hours
    if other == line or not its.rate or min(hours, its_hours) <= CRUMB:
        return False
    share = 0.5 * _uniform(board) ** 3
    if board.lines[line].plant == board.lines[other].plant:
        given = min(share, 1 - run.rate / board.lines[line].top) * hours
        _set_rate(board, line, run.rate * hours / (hours - given))
        _set_rate(board, other, its.rate * its_hours / (its_hours + given))
    else:
        given = min(share * run.rate * hours, (board.lines[other].top - its.rate) * its_hours)
        _set_rate(board, line, run.rate - given / hours)
        _set_rate(board, other, its.rate + given / its_hours)
    return bool(given > 0)


@helper
def _propose(board: Board, cell: int, line: int) -> bool:
    """Changes the trial at this line, and returns whether it has."""
    rate = board.runs[_trial(board) * len(board.lines) + line].rate
    move = MOVES[draw(board.seed, len(MOVES))]
    if not rate:
        if move not in (OPEN, REPLACE):
            return False
        if move == REPLACE:
            _set_rate(board, _relative(board, line), 0.0)
        _set_rate(board, line, _likely_rate(board, line))
    elif move == CLOSE:
        _set_rate(board, line, 0.0)
    elif move == OPEN:
        _set_rate(board, line, _likely_rate(board, line))
    elif move == NUDGE:
        _set_rate(board, line, rate * (1 + (_uniform(board) - 0.5) * _uniform(board) ** 3))
    elif move == FIT:
        _fit(board, cell, line)
    elif move == TRADE:
        return _trade(board, line, _relative(board, line))
    elif move == REORDER:
        turn = 2 * line + draw(board.seed, 2)
        _leave(board, turn)
        _join(board, turn, draw(board.seed, board.turn_count[_trial(board)] + 1))
    else:
        other = _relative(board, line)
        _set_rate(board, line, 0.0)
        _set_rate(board, other, _likely_rate(board, other))
    # A change often pays only once a relative has followed it.
    other = _relative(board, line)
    if draw(board.seed, 3) == 0 and board.runs[_trial(board) * len(board.lines) + other].rate:
        if draw(board.seed, 2):
            _fit(board, cell, other)
        else:
            _set_rate(board, other, _likely_rate(board, other))
    return True


@inner
def anneal(board: Board, cells: Ints, lines: Ints, hottest: float, coldest: float, moves: int) -> None:
    """Cools each of these cells over so many moves at these lines, after slowing any line to its top rate."""
    trial = _trial(board)
    cooling = (coldest / hottest) ** (1 / max(moves, 1)) if hottest else 0.0
    for cell in cells:
        _copy(board, cell, trial)
        for line in range(len(board.lines)):
            if board.runs[trial * len(board.lines) + line].rate > board.lines[line].top:
                _set_rate(board, line, board.lines[line].top)
        _work(board, cell)
        _copy(board, trial, cell)
        heat = hottest
        for _ in range(moves):
            heat *= cooling
            line = lines[draw(board.seed, len(lines))]
            if not board.lines[line].top or not _propose(board, cell, line):
                continue
            if accepts(board.seed, board.gains[cell] - _work(board, cell), heat):
                _copy(board, trial, cell)
            else:
                _copy(board, cell, trial)


@inner
def start(board: Board, rates: Floats, order: Ints) -> None:
    """Starts each cell from these rates, by cell and line. Lines take normal hours in its `order`, then overtime."""
    count = len(board.lines)
    trial = _trial(board)
    for cell in range(trial):
        for line in range(count):
            _set_rate(board, line, rates[cell * count + line])
        board.turn_count[trial] = 0
        for at in range(2 * count):
            line = order[cell * count + at % count]
            if board.runs[trial * count + line].rate:
                _join(board, 2 * line + at // count, board.turn_count[trial])
        _work(board, cell)
        _copy(board, trial, cell)
