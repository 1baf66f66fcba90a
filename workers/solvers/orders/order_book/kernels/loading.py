"""Finite loading: an order goes into the first place that has room for it, and overloads are taken off a board."""

from workers.helpers import helper
from workers.kernels import Ints, inner
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.orders.order_book.kernels.board import Board, put, shape, start_of


@helper
def _has_room(board: Board, order: int) -> bool:
    """Whether the order, as it is shaped, passes no limit of a load, and none of a stock that it adds to."""
    row = board.orders[order]
    product = row[b.PRODUCT]
    for period in range(row[b.FIRST], row[b.LAST] + 1):
        for resource in range(board.use.shape[1]):
            work = board.made[order, period] * board.use[product, resource]
            if work > 0 and board.loads[period, resource, b.LEVEL] + work > board.loads[period, resource, b.HIGH]:
                return False
    for stock in range(board.held.shape[1]):
        made = 0
        for period in range(row[b.FIRST], len(board.stocks)):
            if period <= row[b.LAST]:
                made += board.made[order, period]
            added = made * board.held[product, stock, int(period >= row[b.DUE])]
            if added > 0 and board.stocks[period, stock, b.LEVEL] + added > board.stocks[period, stock, b.HIGH]:
                return False
    return True


@helper
def _fits(board: Board, order: int, last: int, seed: Ints) -> bool:
    """Shapes the order to end in that period, over as few periods as have room for it."""
    row = board.orders[order]
    product = row[b.PRODUCT]
    for count in range(1, row[b.LONGEST] + 1):
        first = start_of(board.open_before[product], board.open_periods[product], last, count)
        if first < row[b.RELEASE]:
            break
        if shape(board, order, first, last, seed) and _has_room(board, order):
            return True
    return False


@inner
def load(board: Board, sequence: Ints, soonest: Ints, latest: Ints, is_backward: bool, seed: Ints) -> None:
    """Puts each unplaced order in turn where it first fits, if it can end between its `soonest` and `latest` period."""
    for order in sequence:
        row = board.orders[order]
        if row[b.FIRST] != b.UNPLACED:
            continue
        is_placed = False
        for turn in range(latest[order] - soonest[order] + 1):
            is_placed = _fits(board, order, latest[order] - turn if is_backward else soonest[order] + turn, seed)
            if is_placed:
                break
        if is_placed:
            put(board, order, 1)
        else:
            row[b.FIRST] = row[b.LAST] = b.UNPLACED


@helper
def _share(board: Board, order: int, period: int, limit: int) -> float:
    """What a placed order adds to a limit in that period. The loads come first among the limits, then the stocks."""
    row = board.orders[order]
    resources = board.use.shape[1]
    if limit < resources:
        return float(board.made[order, period] * board.use[row[b.PRODUCT], limit]) if period <= row[b.LAST] else 0.0
    made = 0
    for at in range(row[b.FIRST], min(period, row[b.LAST]) + 1):
        made += board.made[order, at]
    return float(made * board.held[row[b.PRODUCT], limit - resources, int(period >= row[b.DUE])])


@helper
def _order_to_lift(board: Board, period: int, limit: int, excess: float) -> int:
    """The smallest that mends the excess, or else the largest; -1 if there is none.

    Optional orders come first, since they need no other place. Pinned orders stay.
    """
    chosen = -1
    best_rank = (False, False, 0.0)
    for order in range(len(board.orders)):
        row = board.orders[order]
        if 0 <= row[b.FIRST] <= period and row[b.PIN_LAST] < 0:
            share = _share(board, order, period, limit)
            rank = (row[b.OPTIONAL] > 0, share >= excess, -share if share >= excess else share)
            if share > 0 and (chosen < 0 or rank > best_rank):
                chosen = order
                best_rank = rank
    return chosen


@inner
def relieve(board: Board) -> None:
    """Lifts orders until no load or stock is too high, as far as lifting helps. They are then unplaced."""
    resources = board.use.shape[1]
    for period in range(len(board.loads)):
        for limit in range(resources + board.held.shape[1]):
            cell = board.loads[period, limit] if limit < resources else board.stocks[period, limit - resources]
            while cell[b.LEVEL] > cell[b.HIGH]:
                order = _order_to_lift(board, period, limit, cell[b.LEVEL] - cell[b.HIGH])
                if order < 0:
                    break
                put(board, order, -1)
                board.orders[order, b.FIRST] = board.orders[order, b.LAST] = b.UNPLACED
