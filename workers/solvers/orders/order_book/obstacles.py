"""The plain reasons for which an order book has no plan, found without search."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from app.kinds.orders.order_book.placing import nearest_fit, unit_too_long, units_without_room
from app.kinds.orders.order_book.problem import Demand
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import counted, figure, listing, tidy
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book, with_tolerance
from workers.solvers.orders.order_book.bounds import lowest_level
from workers.solvers.orders.order_book.windows import excess, usable_time


def _pins_forbidden(book: Book, order: int) -> str:
    demand, words = book.demands[order], book.problem.horizon.words
    pins = listing([f"{units:,} in {words(period)}" for period, units in sorted(demand.pins.items())])
    held = f"{demand.id} is held by {demand.held_by} to {pins}"
    filled = {period: units for period, units in sorted(demand.pins.items()) if units}
    for period, units in filled.items():
        for stage, time in demand.product.work.items():
            offered = book.problem.capacity[stage][period]
            if time * units > with_tolerance(np.asarray(offered)):
                return (
                    f"{held}, but {stage} has {figure(offered)} in {words(period)} for work of {figure(time * units)}."
                )
    if filled and min(filled) < demand.release:
        return f"{held}, but it is not released until {words(demand.release)}."
    if demand.deadline == 0:
        return f"{held}."
    return f"{held}, which the stages' time, its release, its lot size or its max_periods forbid."


def _too_large(book: Book, order: int, periods: list[int], when: str) -> str:
    """`periods` are the open ones in which it may be made."""
    demand = book.demands[order]
    work = book.times[book.product[order]] * demand.quantity
    count = min(demand.max_periods, len(periods))
    total = np.cumsum(np.pad(book.capacity[periods], ((1, 0), (0, 0))), axis=0)
    most = (total[count:] - total[:-count]).max(0)
    stage = int(np.argmax(work - most))
    if count < len(periods):
        when = f"any {count} in a row of {when}" if count > 1 else f"any one of {when}"
    if work[stage] > with_tolerance(most)[stage]:
        needs = f"needs {figure(tidy(work[stage]))} at {book.problem.stages[stage].id}"
        return f"{demand.id} {needs}, which offers at most {figure(most[stage])} in {when}."
    lots = f" with no part below the lot_size of {demand.lot:,}" if demand.lot > 1 and count > 1 else ""
    return f"{demand.id} cannot make its {counted(demand.quantity, 'unit')} in {when}{lots}, even alone."


def _way_to_split(demand: Demand, room: dict[int, int]) -> str | None:
    """A larger `max_periods`, else a smaller lot, else both, with which it fits that room."""

    def fits(lot: int, max_periods: int) -> bool:
        return not units_without_room(nearest_fit(replace(demand, lot=lot, max_periods=max_periods), room), room)

    if not fits(1, len(room)):
        return None
    lot = demand.lot
    if not fits(lot, len(room)):
        most_periods = demand.max_periods if fits(1, demand.max_periods) else len(room)
        lot = bisect_left(range(1, demand.lot + 1), True, key=lambda size: not fits(size, most_periods))
    changes = [f"a lot_size of {lot:,} for {demand.product.id}"] if lot < demand.lot else []
    if not fits(lot, demand.max_periods):
        parts = 1 + bisect_left(range(1, len(room) + 1), True, key=lambda count: fits(lot, count))
        changes.append(f"a max_periods of {parts}")
    return f"With {listing(changes)}, it would fit the empty plant." if changes else None


def _why_stranded(book: Book, order: int) -> str:
    demand, words = book.demands[order], book.problem.horizon.words
    if book.problem.fits_no_period(demand.product):
        return f"{demand.id} cannot be made. {unit_too_long(book.problem, demand)}"
    if demand.pins:
        return _pins_forbidden(book, order)
    first, last = int(book.release[order]), int(book.latest[order])
    if first > last:
        start, end = words(first + book.offset), words(last + book.offset)
        return f"{demand.id} cannot start before {start}, but must end by {end}."
    when = words(first + book.offset, last + book.offset)
    periods = [period for period in range(first, last + 1) if book.is_open(order, period)]
    if not periods:
        return f"{demand.id} finds no time at all its stages together in {when}."
    if len(periods) <= last - first:
        when = f"the open periods among {when}"
    room = book.room_of(order, with_tolerance(book.capacity))
    advice = _way_to_split(demand, {period: int(room[period]) for period in periods})
    return " ".join(filter(None, [_too_large(book, order, periods, when), advice]))


def _impossible(book: Book, order: int) -> Note:
    return note("impossible_order", _why_stranded(book, order), book.demands[order].pointer)


def _overload(book: Book, stage: int, times: Floats, offered: Floats) -> Note | None:
    """The window in which the orders that must be made in it need the most time beyond what is offered."""
    must = np.flatnonzero(~book.optional)
    first, last = book.release[must], book.latest[must]
    work = book.quantity[must] * times[book.product[must]]
    over = excess(first, last, work, with_tolerance(offered) * (1 + 1e-12))
    start, end = divmod(int(over.argmax()), book.periods)
    if over[start, end] <= 0:
        return None
    inside = np.flatnonzero((first >= start) & (last <= end) & (work > 0))
    those = [book.demands[order] for order in must[inside[np.argsort(-work[inside], kind="stable")]]]
    when = book.problem.horizon.words(start + book.offset, end + book.offset)
    needed, usable = work[inside].sum(), offered[start : end + 1].sum()
    is_all = usable == book.capacity[start : end + 1, stage].sum()
    message = (
        f"{book.problem.stages[stage].id} lacks {figure(tidy(needed - usable))} in {when}: "
        f"it has {figure(tidy(usable))}{'' if is_all else ' outside closed periods'}, "
        f"and {listing([one.id for one in those])} must be made then, which takes {figure(tidy(needed))}."
    )
    return note("overload", message, pointer("problem", "stages", stage), *(one.pointer for one in those[:50]))


def _overloads(book: Book) -> Iterator[Note]:
    for stage in range(len(book.problem.stages)):
        found = (_overload(book, stage, times, offered) for times, offered in usable_time(book, stage))
        yield from islice(filter(None, found), 1)


def _overfull(book: Book) -> Iterator[Note]:
    for name, room in book.problem.rooms.items():
        level = lowest_level(book, book.stocks[f"peak_{name}_stock".replace("_central", "")])
        if level.max() > with_tolerance(np.asarray(room)):
            when = book.problem.horizon.words(int(level.argmax()) + book.offset)
            message = (
                f"The {name} buffer has room for {figure(room)}, but must hold {figure(level.max())} after {when}."
            )
            yield note("overload", message, pointer("problem", "buffers", name))


def _stranded(book: Book) -> Ints:
    return np.flatnonzero(~book.optional & ~book.ends().any(1))


def has_obstacle(book: Book) -> bool:
    return len(_stranded(book)) > 0 or any(_overloads(book)) or any(_overfull(book))


def obstacles(book: Book) -> list[Note]:
    """Each is enough to leave no plan."""
    return [_impossible(book, order) for order in _stranded(book)[:50]] or [*_overloads(book), *_overfull(book)]
