"""The best that each measure of an order book could be, as far as that is known without search."""

from fractions import Fraction

import numpy as np

from workers.engine.grid import exact
from workers.solvers.orders.order_book.book import LATENESS, Book, Flags, Stock
from workers.solvers.orders.order_book.schedule import earliness, lateness


def lowest_level(book: Book, stock: Stock) -> np.ndarray:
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
        return float(lowest_level(book, book.stocks.get(name) or book.inventory(0)).max(initial=0)) * (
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
