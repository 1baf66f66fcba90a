"""Places orders on a board one by one, and anneals it while the weights of broken limits rise."""

from workers.helpers import helper, hot_helper
from workers.kernels import Floats, Ints, bearable, draw, inner
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.orders.order_book.kernels.board import (
    Board,
    is_home,
    keep_best,
    put,
    restore,
    save,
    shape,
    start_of,
)

TEMPERATURE, RISE, FALL, LIGHTEST, GAIN, SETTINGS = range(6)


@inner
def add_all(board: Board) -> None:
    for order in range(len(board.orders)):
        if board.orders[order, b.FIRST] != b.UNPLACED:
            put(board, order, 1)


@inner
def place(board: Board, sequence: Ints, windows: Ints, copies: Ints, seed: Ints) -> None:
    """Puts each order, in turn, at its best place. `windows` holds where it may end, and where of equal places best.

    An order that is on the board already moves only if that breaks nothing and costs nothing.
    """
    for order in sequence:
        row, least, distance = board.orders[order], 1e300, 1 << 40
        open_before, open_periods = board.open_before[row[b.PRODUCT]], board.open_periods[row[b.PRODUCT]]
        is_placed = row[b.FIRST] != b.UNPLACED
        if is_placed:
            if row[b.FIRST] == row[b.LAST] == row[b.DUE] or is_home(board, order):
                continue
            save(board, order, copies[0])
            least = -put(board, order, -1)
            if row[b.FIRST] >= 0:
                distance = abs(row[b.FIRST] - row[b.DUE]) + abs(row[b.LAST] - row[b.DUE])
        for last in range(windows[order, 0], windows[order, 1] + 1):
            for count in range(1, row[b.LONGEST] + 1):
                first = start_of(open_before, open_periods, last, count)
                if first < row[b.RELEASE]:
                    break
                away = abs(first - windows[order, 2]) + abs(last - windows[order, 2])
                if (is_placed and away >= distance) or not shape(board, order, first, last, seed):
                    continue
                broken, energy = board.broken[0], put(board, order, 1)
                fits = board.broken[0] <= (0 if is_placed else broken)
                put(board, order, -1)
                if (fits or not is_placed) and (energy < least - 1e-9 or (energy < least + 1e-9 and away < distance)):
                    least, distance = energy, away
                    save(board, order, copies[0])
                if fits:
                    break
        if not is_placed and row[b.OPTIONAL]:
            row[b.FIRST] = row[b.LAST] = b.LEFT_OUT
            if put(board, order, 1) < least:
                least = 0.0
                save(board, order, copies[0])
            put(board, order, -1)
        if least == 1e300:
            row[b.FIRST] = row[b.LAST] = b.UNPLACED
        else:
            restore(board, order, copies[0])
            put(board, order, 1)


@helper
def _reweigh(limit: Floats, settings: Floats) -> bool:
    """LEAN holds a load's or a stock's usual weight."""
    is_broken = limit[b.LEVEL] > limit[b.HIGH] or limit[b.LEVEL] < limit[b.LOW]
    weight = limit[b.WEIGHT] * (settings[RISE] if is_broken else settings[FALL])
    limit[b.WEIGHT] = min(max(weight, limit[b.LEAN] * settings[LIGHTEST]), limit[b.LEAN] * 1e6)
    return bool(is_broken)


@helper
def _survey(board: Board, settings: Floats, lists: Ints, starts: Ints) -> tuple[int, int]:
    """Reweighs, lists the orders by period, and counts those in `lists` that break a limit and that cost something."""
    periods, hot, costly = len(board.loads), 0, 0
    for period in range(periods):
        for resource in range(board.loads.shape[1]):
            _reweigh(board.loads[period, resource], settings)
        for stock in range(board.stocks.shape[1]):
            _reweigh(board.stocks[period, stock], settings)
    for index in range(len(board.sums)):
        total = board.sums[index]
        if total[b.WEIGHT]:
            factor = settings[RISE] if total[b.LEVEL] > total[b.HIGH] else settings[FALL]
            total[b.WEIGHT] = min(max(total[b.WEIGHT] * factor, 1e-2), 1e6)
    for period in range(periods + 2):
        starts[period] = 0
    for order in range(len(board.orders)):
        row, is_hot = board.orders[order], False
        starts[row[b.LAST] + 1] += 1
        for period in range(max(row[b.FIRST], 0), row[b.LAST] + 1):
            for resource in range(board.use.shape[1]):
                load = board.loads[period, resource]
                is_hot |= board.use[row[b.PRODUCT], resource] > 0 and load[b.LEVEL] > load[b.HIGH]
        lists[1, hot], lists[2, costly] = order, order
        hot += is_hot
        costly += row[b.LAST] != row[b.DUE] if row[b.HOME_FIRST] < 0 else row[b.LAST] != row[b.HOME_LAST]
    for period in range(periods + 1):
        starts[period + 1] += starts[period]
    for order in range(len(board.orders)):
        starts[board.orders[order, b.LAST] + 1] -= 1
        lists[0, starts[board.orders[order, b.LAST] + 1]] = order
    return hot, costly


@helper
def _somewhere(row: Ints, seed: Ints) -> int:
    """A period for an order to end in."""
    way, release, latest = draw(seed, 8), row[b.RELEASE], row[b.LATEST]
    if way == 0:
        return int(max(release, min(latest, row[b.DUE] if row[b.HOME_LAST] < 0 else row[b.HOME_LAST])))
    if way < 4 and row[b.LAST] >= 0:
        release, latest = max(release, row[b.LAST] - 2), min(latest, row[b.LAST] + 2)
    elif way < 7 and row[b.DUE] >= release:
        latest = min(latest, row[b.DUE])
    return int(release + draw(seed, max(1, latest - release + 1)))


@helper
def _reshape(board: Board, order: int, last: int, seed: Ints) -> bool:
    row = board.orders[order]
    if last < 0:
        row[b.FIRST] = row[b.LAST] = b.LEFT_OUT
        return bool(row[b.OPTIONAL])
    if row[b.LONGEST] == 1:
        return shape(board, order, last, last, seed)
    if last == row[b.HOME_LAST] and draw(seed, 2) and shape(board, order, row[b.HOME_FIRST], last, seed):
        for period in range(row[b.FIRST], last + 1):
            board.made[order, period] = board.home[order, period]
        return True
    open_before, open_periods = board.open_before[row[b.PRODUCT]], board.open_periods[row[b.PRODUCT]]
    spanned = open_before[row[b.LAST] + 1] - open_before[row[b.FIRST]] if row[b.FIRST] >= 0 else 1
    count = max(1, spanned - 1 + draw(seed, 3)) if draw(seed, 4) else 1 + draw(seed, row[b.LONGEST])
    return shape(board, order, start_of(open_before, open_periods, last, count), last, seed)


@hot_helper
def _stock_change(board: Board, order: int, stock: int, period: int, origin: int, last: int) -> float:
    """In that period, if an unsplit order moves from `origin` to `last`."""
    is_made = int(0 <= last <= period) - int(0 <= origin <= period)
    rate = board.held[board.orders[order, b.PRODUCT], stock, int(period >= board.orders[order, b.DUE])]
    return float(is_made * rate * board.orders[order, b.QUANTITY])


@hot_helper
def _foresee_stocks(board: Board, order: int, last: int, other: int, away: int) -> float:
    """Stocks change only between the periods of the move, or from them on if an order is left out or taken in."""
    origin = board.orders[order, b.LAST]
    since, until = len(board.stocks), 0
    for period in (origin, last, away if other >= 0 else last):
        if period >= 0:
            since = min(since, period)
        until = max(until, period if period >= 0 else len(board.stocks))
    change = 0.0
    for stock in range(board.held.shape[1]):
        for period in range(since, until):
            added = _stock_change(board, order, stock, period, origin, last)
            if other >= 0:
                added += _stock_change(board, other, stock, period, last, away)
            over = board.stocks[period, stock, b.LEVEL] - board.stocks[period, stock, b.HIGH]
            change += board.stocks[period, stock, b.WEIGHT] * (max(0.0, over + added) - max(0.0, over))
    return change


@hot_helper
def _foresee(board: Board, order: int, last: int, other: int, away: int) -> float:
    """What `_try` would find for unsplit orders, stocks aside, without touching the board: most moves end here."""
    orders, use, loads, sums, change = board.orders, board.use, board.loads, board.sums, 0.0
    origin = orders[order, b.LAST]
    for resource in range(use.shape[1]):
        own = use[orders[order, b.PRODUCT], resource] * orders[order, b.QUANTITY]
        its = use[orders[other, b.PRODUCT], resource] * orders[other, b.QUANTITY] if other >= 0 else 0.0
        if own or its:
            swaps = away == origin
            for period, added in ((last, own - its), (origin, its * swaps - own), (away, its * (not swaps))):
                if period >= 0 and added:
                    level, low, high = (
                        loads[period, resource, b.LEVEL],
                        loads[period, resource, b.LOW],
                        loads[period, resource, b.HIGH],
                    )
                    worse = max(0.0, level + added - high, low - level - added) - max(0.0, level - high, low - level)
                    change += worse * loads[period, resource, b.WEIGHT]
    for index in range(len(sums)):
        added = 0.0
        for one, period, sign in ((order, last, 1), (order, origin, -1), (other, away, 1), (other, last, -1)):
            if one >= 0:
                costs, late = board.costs[one, index], period - orders[one, b.DUE]
                cost = costs[b.MOVED] * (
                    orders[one, b.HOME_FIRST] >= 0 and (period < 0 or period != orders[one, b.HOME_LAST])
                )
                if period < 0:
                    cost += costs[b.OUT]
                elif late > 0:
                    cost += costs[b.TARDY] + costs[b.TARDINESS] * late
                    cost += orders[one, b.QUANTITY] * (costs[b.LATE_UNITS] + costs[b.UNIT_LATENESS] * late)
                elif late < 0:
                    cost += costs[b.EARLY] - orders[one, b.QUANTITY] * costs[b.UNIT_EARLINESS] * late
                added += sign * cost
        over = sums[index, b.LEVEL] - sums[index, b.HIGH]
        change += sums[index, b.LEAN] * added + sums[index, b.WEIGHT] * (max(0.0, over + added) - max(0.0, over))
    return float(change)


@helper
def _try(board: Board, order: int, last: int, other: int, away: int, most: float, copies: Ints, seed: Ints) -> None:
    """Moves an order, and another one, if there is one, out of its way; unless that adds more than `most` energy."""
    save(board, order, copies[0])
    change = put(board, order, -1)
    if other >= 0:
        save(board, other, copies[1])
        change += put(board, other, -1)
    if _reshape(board, order, last, seed):
        change += put(board, order, 1)
        if other < 0 and change <= most:
            return
        if other >= 0 and _reshape(board, other, away, seed):
            if change + put(board, other, 1) <= most:
                return
            put(board, other, -1)
        put(board, order, -1)
    restore(board, order, copies[0])
    put(board, order, 1)
    if other >= 0:
        restore(board, other, copies[1])
        put(board, other, 1)


@inner
def anneal(board: Board, sweeps: int, settings: Floats, lists: Ints, starts: Ints, copies: Ints, seed: Ints) -> bool:
    """Keeps each board that breaks nothing, and then asks GAIN less of the first sum; with no GAIN, it ends there.

    Returns whether it kept one.
    """
    orders, found = len(board.orders), False
    for _ in range(sweeps):
        hot, costly = _survey(board, settings, lists, starts)
        stocks_press = False
        for period in range(len(board.stocks)):
            for stock in range(board.stocks.shape[1]):
                stocks_press |= board.stocks[period, stock, b.LEVEL] > board.stocks[period, stock, b.HIGH]
        for _ in range(max(orders, 100)):
            if board.broken[0] == 0:
                keep_best(board)
                if settings[GAIN] == 0:
                    return True
                found, board.sums[0, b.HIGH], board.broken[0] = True, board.sums[0, b.LEVEL] - settings[GAIN], 1
            way = draw(seed, 8)
            if way < 3 and hot:
                order = lists[1, draw(seed, hot)]
            else:
                order = lists[2, draw(seed, costly)] if way < 5 and costly else draw(seed, orders)
            row = board.orders[order]
            last = b.LEFT_OUT if row[b.OPTIONAL] and draw(seed, 16) == 0 else _somewhere(row, seed)
            if last >= len(board.loads) or (last == row[b.LAST] and row[b.LONGEST] == 1):
                continue
            there = starts[last + 2] - starts[last + 1]
            other = lists[0, starts[last + 1] + draw(seed, there)] if there and draw(seed, 3) else -1
            other, away = other if other != order and board.orders[other, b.LAST] == last else -1, b.LEFT_OUT
            if other >= 0:
                its, away = board.orders[other], row[b.LAST]
                if not (its[b.RELEASE] <= away <= its[b.LATEST] or (away < 0 and its[b.OPTIONAL])) or not draw(seed, 4):
                    away = _somewhere(its, seed)
                if away == last or away >= len(board.loads):
                    continue
            most = bearable(seed, settings[TEMPERATURE])
            is_plain = row[b.LONGEST] == 1 and (other < 0 or board.orders[other, b.LONGEST] == 1)
            if is_plain:
                change = _foresee(board, order, last, other, away)
                if stocks_press:
                    change += _foresee_stocks(board, order, last, other, away)
                if change > most:
                    continue
            _try(board, order, last, other, away, most, copies, seed)
    return found
