"""Finds the limits that no schedule of a book can break, so that they neither slow a search nor restrict it."""

import copy

from workers.engine.aim import Aim
from workers.engine.mip import range_of
from workers.solvers.orders.order_book.book import Book


def _worst(book: Book, name: str) -> float | None:
    """No schedule is worse on this measure. None for the measures whose limits narrow single orders or are sums."""
    if name.startswith("lowest"):
        return 0
    if name in book.stocks:
        return float(book.highest_level(book.stocks[name]).max())
    if name == "peak_inventory":
        return float(book.highest_level(book.stocks["peak_stock"]).max())
    if name == "peak_machines":
        return float(sum(len(slots) - 1 for slots in book.slots))
    if name == "peak_utilization":
        return 1
    if name == "peak_production":
        return float(book.most_production().max())
    return None


def without_idle_limits(book: Book, aim: Aim) -> Book:
    """The book with `idle_limits` filled in for that aim."""
    book = copy.copy(book)
    book.idle_limits = {}
    for name in aim.measures - aim.aimed_at:
        least, most = range_of(aim, name, book.units)
        worst = _worst(book, name)
        if worst is not None and least <= worst <= most:
            book.idle_limits[name] = worst
    return book
