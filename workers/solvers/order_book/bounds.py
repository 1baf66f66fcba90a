"""What can be said of an order book without search: floors for its measures, and plain reasons for having no plan."""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from app.kinds.faults import pointer
from app.kinds.result import Note, note
from app.kinds.values import figure, listing, tidy
from workers.engine.grid import exact
from workers.solvers.order_book.book import LATENESS, Book, Flags, Stock, with_tolerance
from workers.solvers.order_book.schedule import earliness, lateness
from workers.solvers.order_book.windows import excess


def _lowest_level(book: Book, stock: Stock) -> np.ndarray:
    """By period, with each order made when that leaves the least."""
    period, level = np.arange(book.periods), stock.base.copy()
    for added, within in (
        (stock.before_due, period < book.due[:, None]),
        (stock.from_due, period >= book.due[:, None]),
    ):
        rate = (added[book.product] * book.quantity)[:, None]
        is_made = np.where(
            rate < 0, period >= book.release[:, None], (period >= book.latest[:, None]) & ~book.optional[:, None]
        )
        level += (rate * (within & is_made)).sum(0)
    return level


def _floor(book: Book, name: str, ends: Flags) -> float:
    must = np.flatnonzero(~book.optional)
    if name in book.tallies:
        return book.tallies[name].constant
    if name == "periods":
        return book.offset + book.periods - 1
    if name == "max_earliness":
        last = book.periods - 1 - ends[must, ::-1].argmax(1)
        return int(earliness(book, must, last, last).max(initial=0))
    if name in LATENESS:
        return int(lateness(book, must, ends[must].argmax(1)).max(initial=0))
    if name in book.stocks or name == "peak_inventory":
        return float(_lowest_level(book, book.stocks.get(name) or book.inventory(0)).max(initial=0)) * (
            name in book.stocks
        )
    if name.endswith("machines"):
        return sum(len(slots) - 1 for slots in book.slots) if name.startswith("lowest") and book.working.any() else 0
    use, scale = book.pace(name)
    work = book.quantity * use[book.product]
    if name.startswith("lowest"):
        return float(work.sum() / scale[book.working].sum()) if book.working.any() else 0
    return float((work / book.longest)[must].max(initial=0) / scale.max()) if scale.any() else 0


def floors(book: Book, names: set[str]) -> dict[str, Fraction]:
    """The best that each measure could be."""
    ends, found = book.ends(), {}
    for name in names:
        floor, unit = _floor(book, name, ends), book.units.get(name)
        if not unit:
            found[name] = exact(round(floor, 9))
        elif name in book.tallies:
            found[name] = round(Fraction(floor) / unit) * unit
        else:
            steps = floor / float(unit)
            found[name] = unit * int(np.floor(steps + 1e-9) if name.startswith("lowest") else np.ceil(steps - 1e-9))
    return found


def _no_place(book: Book, order: int) -> Note:
    demand, words = book.demands[order], book.problem.horizon.words
    first, last = int(book.release[order]), int(book.latest[order])
    if demand.pins:
        pins = listing([f"{units:,} in {words(period)}" for period, units in sorted(demand.pins.items())])
        held = f"is held by {demand.held_by} to {pins}"
    if first > last or (demand.pins and (book.pin_last[order] > last or book.pin_first[order] < first)):
        if demand.pins:
            reason = f"{held}, which its release in {words(demand.release)}, its deadline or its max_periods forbid"
        else:
            reason = f"cannot start before {words(first + book.offset)}, but must end by {words(last + book.offset)}"
        return note("impossible_order", f"{demand.id} {reason}.", demand.pointer)
    work = book.times[book.product[order]] * demand.quantity
    count = min(int(book.longest[order]), last - first + 1)
    total = np.cumsum(np.pad(book.capacity[first : last + 1], ((1, 0), (0, 0))), axis=0)
    most = (total[count:] - total[:-count]).max(0)
    stage = int(np.argmax(work - most))
    if work[stage] > most[stage]:
        reason = (
            f"needs {figure(tidy(work[stage]))} at {book.problem.stages[stage].id}, which offers at most "
            f"{figure(tidy(most[stage]))} in {f'any {count} of ' * (count <= last - first)}"
            f"{words(first + book.offset, last + book.offset)}"
        )
        reason += "" if demand.pins else ": add time, or let it split with max_periods"
    elif demand.pins:
        reason = f"{held}, which the stages' time, its lot size or its max_periods forbid"
    else:
        reason = f"finds no time at all its stages together in {words(first + book.offset, last + book.offset)}"
    return note("impossible_order", f"{demand.id} {reason}.", demand.pointer)


def _overloads(book: Book) -> Iterator[Note]:
    must = np.flatnonzero(~book.optional)
    first, last, words = book.release[must], book.latest[must], book.problem.horizon.words
    for at, stage in enumerate(book.problem.stages):
        work = book.quantity[must] * book.times[book.product[must], at]
        over = excess(first, last, work, with_tolerance(book.capacity[:, at]) * (1 + 1e-12))
        start, end = divmod(int(over.argmax()), book.periods)
        if over[start, end] > 0:
            inside = np.flatnonzero((first >= start) & (last <= end) & (work > 0))
            those = [book.demands[order] for order in must[inside[np.argsort(-work[inside], kind="stable")]]]
            when = words(start + book.offset, end + book.offset)
            needed, offered = work[inside].sum(), book.capacity[start : end + 1, at].sum()
            message = (
                f"{stage.id} lacks {figure(tidy(needed - offered))} in {when}: "
                f"it has {figure(tidy(offered))}, and {listing([one.id for one in those])} must be made then, "
                f"which takes {figure(tidy(needed))}."
            )
            yield note("overload", message, pointer("problem", "stages", at), *(one.pointer for one in those[:50]))


def _overfull(book: Book) -> Iterator[Note]:
    for name, room in book.problem.rooms.items():
        level = _lowest_level(book, book.stocks[f"peak_{name}_stock".replace("_central", "")])
        if level.max() > with_tolerance(np.asarray(room)):
            when = book.problem.horizon.words(int(level.argmax()) + book.offset)
            message = (
                f"The {name} buffer has room for {figure(room)}, but must hold {figure(level.max())} after {when}."
            )
            yield note("overload", message, pointer("problem", "buffers", name))


def obstacles(book: Book) -> list[Note]:
    """Each is enough to leave no plan."""
    stranded = np.flatnonzero(~book.optional & ~book.ends().any(1))
    return [_no_place(book, order) for order in stranded[:50]] or [*_overloads(book), *_overfull(book)]
