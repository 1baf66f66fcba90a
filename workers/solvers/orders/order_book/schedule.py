"""A schedule of an order book: its loads, its measures, and whether it keeps the rules."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from workers.engine.candidate import Candidate
from workers.engine.grid import exact
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import LATENESS, Book, Flags, Stock, with_tolerance
from workers.solvers.orders.order_book.kernels import board as b


def spans(first: Ints, last: Ints) -> tuple[Ints, Ints]:
    """For each period of each span: the span's index, and the period."""
    lengths = np.maximum(last - first + 1, 0)
    index = np.repeat(np.arange(len(first)), lengths)
    return index, first[index] + np.arange(len(index)) - (np.cumsum(lengths) - lengths)[index]


def span_traits(book: Book, order: Ints, first: Ints, last: Ints) -> dict[int, Any]:
    late = np.maximum(0, last - book.due[order])
    return {b.TARDY: late > 0, b.TARDINESS: late, b.EARLY: first < book.due[order]}


def unit_traits(book: Book, order: Ints, period: Ints) -> dict[int, Any]:
    late = period - book.due[order]
    return {b.LATE_UNITS: late > 0, b.UNIT_LATENESS: np.maximum(late, 0), b.UNIT_EARLINESS: np.maximum(-late, 0)}


def priced(rates: dict[int, Floats], order: Ints, traits: dict[int, Any]) -> Floats:
    return sum((rates[trait][order] * traits[trait] for trait in rates.keys() & traits.keys()), np.zeros(len(order)))


def earliness(book: Book, order: Ints, first: Ints, last: Ints) -> Ints:
    return np.maximum(0, (np.maximum(book.due[order], last) if book.promises else book.due[order]) - first)


def lateness(book: Book, order: Ints, last: Ints) -> Ints:
    return np.where(book.can_be_late[order], np.maximum(0, last - book.due[order]), 0)


@dataclass(frozen=True, eq=False)
class Schedule:
    """A part for each index of the three arrays."""

    book: Book
    order: Ints
    period: Ints
    units: Ints

    @classmethod
    def of_rows(cls, book: Book, rows: list[tuple[str, int, int]]) -> "Schedule":
        """From order ids, periods and quantities, of which it keeps the orders that are whole and keep their rules."""
        number = {demand.id: order for order, demand in enumerate(book.demands)}
        parts = [(number[name], at - book.offset, units) for name, at, units in rows if name in number and units]
        parts = [part for part in {part[:2]: part for part in parts}.values() if 0 <= part[1] < book.periods]
        schedule = cls(book, *np.array(parts, np.int64).reshape(-1, 3).T)
        return schedule.only(schedule.is_proper(book))

    def only(self, orders: Flags) -> "Schedule":
        kept = orders[self.order]
        return Schedule(self.book, self.order[kept], self.period[kept], self.units[kept])

    def joined(self, other: "Schedule") -> "Schedule":
        order, period, units = (
            np.concatenate([getattr(one, name) for one in (self, other)]) for name in ("order", "period", "units")
        )
        return Schedule(self.book, order[units > 0], period[units > 0], units[units > 0])

    def rows(self) -> list[tuple[str, int, int]]:
        turn, book = np.lexsort((self.order, self.period)), self.book
        parts = zip(self.order[turn].tolist(), self.period[turn].tolist(), self.units[turn].tolist(), strict=True)
        return [(book.demands[order].id, period + book.offset, units) for order, period, units in parts]

    @cached_property
    def last(self) -> Ints:
        """By order; -1 for one that is not made, as in `first`."""
        last = np.full(self.book.count, -1)
        np.maximum.at(last, self.order, self.period)
        return last

    @cached_property
    def first(self) -> Ints:
        first = self.last.copy()
        np.minimum.at(first, self.order, self.period)
        return first

    def _by_order(self, values: Any) -> Floats:
        return np.bincount(self.order, values, self.book.count).astype(float)

    @cached_property
    def moved(self) -> Flags:
        at_home = self._by_order(self.units * (self.units == self.book.home[self.order, self.period]))
        moved: Flags = (self.book.home_first >= 0) & (at_home < self.book.quantity)
        return moved

    @cached_property
    def output(self) -> Floats:
        """Units by period and product."""
        book = self.book
        cells = self.period * len(book.times) + book.product[self.order]
        return np.bincount(cells, self.units, book.periods * len(book.times)).reshape(book.periods, -1).astype(float)

    @cached_property
    def loads(self) -> Floats:
        return np.einsum("tp,ps->ts", self.output, self.book.times)  # type: ignore[no-any-return]

    @cached_property
    def machines(self) -> Ints:
        """By period and stage."""
        return self.book.machines_for(self.loads)

    def level(self, stock: Stock) -> Floats:
        product, due = self.book.product[self.order], np.maximum(self.book.due[self.order], self.period)
        made = self.book.cumulative(self.period, self.units * stock.before_due[product])
        return stock.base + made + self.book.cumulative(due, self.units * (stock.from_due - stock.before_due)[product])

    def is_proper(self, book: Book) -> Flags:
        """By order, whether it is made in full and by its own rules in that book."""
        first, last, pins = self.first, self.last, book.pins[self.order, self.period]
        is_small = (self.units < book.lot[self.order]) & (first < last)[self.order]
        is_closed = ~book.is_open(self.order, self.period)
        spanned = book.periods_spanned(np.arange(book.count), np.maximum(first, 0), last)
        has_gap = (self._by_order(None) < spanned) & (book.lot > 0)
        proper: Flags = (
            (self._by_order(self.units) == book.quantity)
            & (self._by_order(is_small | is_closed | ((pins >= 0) & (pins != self.units))) == 0)
            & (first >= book.release)
            & (last <= book.latest)
            & (spanned <= book.longest)
            & (last - first < book.widest)
            & (first <= book.pin_first)
            & (last >= book.pin_last)
        )
        return proper & ~has_gap

    def keeps_rules(self) -> bool:
        book = self.book
        rooms = (stock for stock in book.stocks.values() if np.isfinite(stock.room).any())
        return bool(
            (self.is_proper(book) | (book.optional & (self.last < 0))).all()
            and (self.loads <= with_tolerance(book.capacity)).all()
            and all((self.level(stock) <= with_tolerance(np.asarray(stock.room))).all() for stock in rooms)
        )

    def tally(self, name: str, orders: Flags | None = None) -> float:
        book, tally = self.book, self.book.tallies[name]
        counted = np.ones(book.count, bool) if orders is None else orders
        every, made = np.flatnonzero(counted), np.flatnonzero(counted & (self.last >= 0))
        terms = [
            priced(tally.rates, every, {b.OUT: self.last[every] < 0, b.MOVED: self.moved[every]}),
            priced(tally.rates, made, span_traits(book, made, self.first[made], self.last[made])),
            priced(tally.rates, self.order, unit_traits(book, self.order, self.period))
            * self.units
            * counted[self.order],
        ]
        added = np.concatenate(terms)
        return math.fsum([tally.constant, *added[added != 0].tolist()])

    def measure(self, name: str) -> float:
        book, made = self.book, np.flatnonzero(self.last >= 0)
        used = max(book.problem.fewest_periods - book.offset, int(self.last.max(initial=-1))) + 1
        if name in book.tallies:
            return self.tally(name)
        if name == "periods":
            return used + book.offset - 1
        if name == "max_earliness":
            return int(earliness(book, made, self.first[made], self.last[made]).max(initial=0))
        if name in LATENESS:
            return int(lateness(book, made, self.last[made]).max(initial=0))
        if name in book.stocks or name == "peak_inventory":
            stock = book.stocks.get(name) or book.inventory(int(self.measure("max_earliness")))
            return float(self.level(stock)[:used].max())
        if name.endswith("machines"):
            each = self.machines.sum(1)
        else:
            use, scale = book.pace(name)
            each = (self.output * use).sum(1) / np.where(scale > 0, scale, 1)
        working = each[:used][book.working[:used]]
        return float(each.max() if name.startswith("peak") else working.min() if len(working) else 0)

    def value(self, name: str) -> Fraction:
        value, unit = self.measure(name), self.book.units.get(name)
        return round(Fraction(value) / unit) * unit if unit else exact(round(value, 9))

    def draft(self) -> dict[str, Any]:
        return {"schedule": [{"order": name, "period": at, "quantity": units} for name, at, units in self.rows()]}

    def candidate(self, names: set[str]) -> Candidate | None:
        return Candidate({name: self.value(name) for name in names}, self.draft, self) if self.keeps_rules() else None
