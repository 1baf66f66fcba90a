"""The assignment of orders to periods as a mixed integer program, for all orders or for some beside fixed ones.

An order takes one span of periods. Within a span of several, its parts are whole numbers of their own.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from workers.engine.grid import common_step
from workers.engine.highs import Hint
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import LATENESS, Book, Flags, Stock, with_tolerance
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.orders.order_book.schedule import (
    Schedule,
    earliness,
    lateness,
    priced,
    span_traits,
    spans,
    unit_traits,
)


def model_size(book: Book) -> int:
    """About how many times a period stands in a span."""
    return int((np.maximum(book.latest - book.release + 1, 0) * book.longest * (book.longest + 1) // 2).sum())


def _open_spans(book: Book, orders: Ints, allowed: Flags, room: Floats) -> Iterator[Ints]:
    """Order, first and last period of each span that may hold its order, by the number of open periods in it.

    The tables here have a column for each of the order's open periods, so that closed ones are passed over.
    """
    product, every_period = book.product[orders], np.arange(book.periods)
    period = book.calendar.open_periods[product, :-1]
    allowed = allowed & (every_period >= book.release[orders, None]) & (every_period <= book.latest[orders, None])
    row, column = np.arange(len(orders))[:, None], np.minimum(period, book.periods - 1)
    allowed = allowed[row, column] & (period < book.periods)
    pins = book.pins[orders[:, None], column]
    room = np.minimum(room[column, product[:, None]], book.quantity[orders, None])
    for count in range(1, int(book.longest[orders].max(initial=0)) + 1):
        able = np.flatnonzero(book.longest[orders] >= count)
        order, pinned = orders[able], pins[able]
        least = np.maximum(pinned, (book.lot if count > 1 else book.quantity)[order, None])
        most = np.where(pinned < 0, room[able], np.minimum(pinned, room[able]))
        totals = [
            np.pad(np.cumsum(each, 1), ((0, 0), (1, 0))) for each in (~allowed[able] | (most < least), least, most)
        ]
        barred, fewest, largest = (total[:, count:] - total[:, :-count] for total in totals)
        first, last = period[able, : book.periods - count + 1], period[able, count - 1 :]
        fits = (barred == 0) & (fewest <= book.quantity[order, None]) & (largest >= book.quantity[order, None])
        fits &= (first <= book.pin_first[order, None]) & (last >= book.pin_last[order, None])
        fits &= last - first < book.widest
        yield np.stack([order[np.nonzero(fits)[0]], first[fits], last[fits]])


@dataclass(frozen=True)
class Amounts:
    """The units of an order in a period are the sum of its entries' weighted columns."""

    order: Ints
    period: Ints
    column: Ints
    weight: Floats


class Assignment:
    def __init__(
        self,
        book: Book,
        model: Linear,
        free: Flags,
        rest: Schedule | None = None,
        allowed: Flags | bool = True,
        sand: Flags | None = None,
    ) -> None:
        """`allowed` holds, by free order and period, where it may go. The other orders stay as they are in `rest`.

        Orders that are `sand` may be shared among spans in any fractions, which makes the model a relaxation.
        """
        self.whole = np.ones(book.count, bool) if sand is None else ~sand
        self.book, self.model, self.free = book, model, free
        self.fixed = (rest or Schedule.of_rows(book, [])).only(~free)
        self.orders = np.flatnonzero(free)
        self.spare = with_tolerance(book.capacity) - self.fixed.loads
        found = _open_spans(book, self.orders, np.asarray(allowed), book.room(self.spare))
        self.order, self.first, self.last = np.concatenate([np.zeros((3, 0), np.int64), *found], axis=1)
        self._add_choices()
        self._add_parts()
        self.add_load(model.rows(self.spare.shape, high=self.spare), book.times)
        self._levels: dict[str, Ints] = {}
        for name, stock in book.stocks.items():
            if np.isfinite(stock.room).any():
                self._levels[name] = self.add_level(stock)

    def _per_order(self, rows: Ints, order: Ints) -> Ints:
        return rows[np.searchsorted(self.orders, order)]

    def _add_choices(self) -> None:
        """A split order that stays as it is takes a copy of its span, whose parts are given."""
        book, model = self.book, self.model
        at_home = (self.first == book.home_first[self.order]) & (self.last == book.home_last[self.order])
        copied = at_home & (self.first < self.last)
        self.stays = np.concatenate([at_home & ~copied, np.ones(copied.sum(), bool)])
        self.order, self.first, self.last = (
            np.concatenate([each, each[copied]]) for each in (self.order, self.first, self.last)
        )
        self.optional = self.orders[book.optional[self.orders]]
        self.taken, self.left_out = (
            model.columns(len(one), 0, 1, self.whole[one]) for one in (self.order, self.optional)
        )
        once = model.equations(len(self.orders), 1)
        model.put(self._per_order(once, self.order), self.taken)
        model.put(self._per_order(once, self.optional), self.left_out)

    def _add_parts(self) -> None:
        book, model = self.book, self.model
        span, period = spans(self.first, self.last)
        is_open = book.is_open(self.order[span], period)
        span, period = span[is_open], period[is_open]
        order, column = self.order[span], self.taken[span]
        given = (self.first == self.last)[span] | self.stays[span]
        units = np.where(self.stays[span], book.home[order, period], book.quantity[order])
        cells, cell = np.unique((order * book.periods + period)[~given], return_inverse=True)
        owner, when = np.divmod(cells, book.periods)
        self.parts = model.columns(len(cells), high=book.quantity[owner], whole=self.whole[owner])
        pin, lot = book.pins[order, period], book.lot[order]
        others = book.periods_spanned(self.order, self.first, self.last)[span] - 1
        for sign, edge in ((-1, np.maximum(pin, lot)), (1, np.where(pin < 0, units - others * lot, pin))):
            rows = model.rows(len(cells), high=0)
            model.put(rows, self.parts, sign)
            model.put(rows[cell], column[~given], -sign * edge[~given])
        split, is_split = np.unique(owner), (self.first < self.last) & ~self.stays
        whole = model.equations(len(split))
        model.put(whole[np.searchsorted(split, owner)], self.parts)
        model.put(
            whole[np.searchsorted(split, self.order[is_split])],
            self.taken[is_split],
            -book.quantity[self.order[is_split]],
        )
        pairs = (
            (order[given], owner),
            (period[given], when),
            (column[given], self.parts),
            (units[given], np.ones(len(cells))),
        )
        self.amounts = Amounts(*map(np.concatenate, pairs))

    def add_load(self, rows: Ints, use: Floats) -> None:
        """Puts the free orders' load into rows by period and resource, given the use by product and resource."""
        made = self.amounts
        for resource in range(use.shape[1]):
            weights = made.weight * use[self.book.product[made.order], resource]
            self.model.put(rows[made.period, resource], made.column, weights)

    def add_level(self, stock: Stock) -> Ints:
        book, model, made = self.book, self.model, self.amounts
        level = model.columns(book.periods, -np.inf, with_tolerance(np.asarray(stock.room)))
        rows = model.equations(book.periods, -np.diff(self.fixed.level(stock), prepend=0))
        model.put(rows, level, -1)
        model.put(rows[1:], level[:-1])
        product, due = book.product[made.order], np.maximum(book.due[made.order], made.period)
        model.put(rows[made.period], made.column, made.weight * stock.before_due[product])
        shipped = made.weight * (stock.from_due - stock.before_due)[product] * (due < book.periods)
        model.put(rows[np.minimum(due, book.periods - 1)], made.column, shipped)
        return level

    def level(self, name: str) -> Ints:
        if name not in self._levels:
            self._levels[name] = self.add_level(self.book.stocks[name])
        return self._levels[name]

    def measures(self, names: Iterable[str]) -> dict[str, Sum]:
        return {name: self._tally(name) if name in self.book.tallies else self._extreme(name) for name in sorted(names)}

    def _tally(self, name: str) -> Sum:
        book, rates, made = self.book, self.book.tallies[name].rates, self.amounts
        had_home = book.home_first >= 0
        traits = {**span_traits(book, self.order, self.first, self.last), b.MOVED: had_home[self.order] & ~self.stays}
        return Sum.total(
            [
                Sum.of(self.taken, priced(rates, self.order, traits), self.fixed.tally(name, ~self.free)),
                Sum.of(self.left_out, priced(rates, self.optional, {b.OUT: 1, b.MOVED: had_home[self.optional]})),
                Sum.of(
                    made.column, made.weight * priced(rates, made.order, unit_traits(book, made.order, made.period))
                ),
            ]
        )

    def _extreme(self, name: str) -> Sum:
        book, model = self.book, self.model
        if name in book.idle_limits:
            return Sum.of(constant=book.idle_limits[name])
        if name == "periods":
            return Sum.of(constant=book.offset + book.periods - 1)
        if name == "max_earliness":
            return Sum.of(self._earliness)
        if name in LATENESS:
            return Sum.of(self._largest(lateness(book, self.order, self.last), name))
        is_peak = name.startswith("peak")
        periods = np.ones(book.periods, bool) if is_peak else book.working
        value = model.columns(1, high=np.inf if periods.any() else 0, whole=name in book.units)
        if name.endswith(("production", "utilization")):
            use, scale = book.pace(name)
            given = -(self.fixed.output * use).sum(1)
            rows = (
                model.rows(book.periods, high=given)
                if is_peak
                else model.rows(book.periods, np.where(periods, given, -np.inf))
            )
            self.add_load(rows[:, None], use[:, None])
            model.put(rows, value, -scale)
            return Sum.of(value)
        rows = model.rows(book.periods, high=0) if is_peak else model.rows(book.periods, np.where(periods, 0, -np.inf))
        model.put(rows, value, -1)
        if name.endswith("machines"):
            (self._add_enough_machines if is_peak else self._add_needed_machines)(rows)
        elif name == "peak_inventory":
            self._add_inventory(rows)
        else:
            model.put(rows, self.level(name))
        return Sum.of(value)

    def _largest(self, of_span: Ints, name: str) -> Ints:
        value = self.model.columns(1, self.fixed.measure(name), whole=True)
        rows = self.model.rows(len(self.orders), high=0)
        self.model.put(self._per_order(rows, self.order), self.taken, of_span)
        self.model.put(rows, value, -1)
        return value

    @cached_property
    def _earliness(self) -> Ints:
        return self._largest(earliness(self.book, self.order, self.first, self.last), "max_earliness")

    def _add_inventory(self, rows: Ints) -> None:
        """Each further period of earliness brings material forward; only those that change anything have a choice."""
        book, model = self.book, self.model
        steps = np.unique([0, self.fixed.measure("max_earliness"), *earliness(book, self.order, self.first, self.last)])
        chosen = model.choices(len(steps))
        model.require(Sum.of(chosen), 1, 1)
        model.require(Sum.of(chosen, steps) + Sum.of(self._earliness, -1), 0)
        central = book.stocks["peak_stock"].base
        model.put(rows, self.level("peak_stock"))
        model.put(rows, chosen[:, None], [book.inventory(int(step)).base - central for step in steps])

    def _add_enough_machines(self, rows: Ints) -> None:
        book, model = self.book, self.model
        holds = model.rows(self.spare.shape, high=with_tolerance(0 * self.spare) - self.fixed.loads)
        self.add_load(holds, book.times)
        for stage, held in enumerate(book.slots):
            slots, count = np.unique(np.diff(held), return_counts=True)
            machines = model.columns((book.periods, len(slots)), high=count, whole=True)
            model.put(holds[:, stage, None], machines, -book.machine_time[:, stage, None] * slots)
            model.put(rows[:, None], machines)

    def _add_needed_machines(self, rows: Ints) -> None:
        """A machine is needed once the load is a step above what those before it hold."""
        book, model = self.book, self.model
        needs = model.rows(self.spare.shape, -self.fixed.loads)
        self.add_load(needs, book.times)
        for stage, held in enumerate(book.slots):
            time = book.machine_time[:, stage, None]
            step = float(common_step(np.concatenate([book.times[:, stage], time[:, 0]])) or 0)
            needed = model.columns(
                (book.periods, len(held) - 1), high=(time > 0) * book.times[:, stage].any(), whole=True
            )
            least = book.times[book.times[:, stage] > 0, stage].min(initial=book.times[:, stage].max(initial=0))
            model.put(needs[:, stage, None], needed, -np.diff(np.maximum(time * held[:-1] + step, least), prepend=0))
            in_turn = model.rows(needed[:, 1:].shape, high=0)
            model.put(in_turn, needed[:, 1:])
            model.put(in_turn, needed[:, :-1], -1)
            model.put(rows[:, None], needed)

    def hint(self, schedule: Schedule) -> Hint:
        is_taken = (self.first == schedule.first[self.order]) & (self.last == schedule.last[self.order])
        is_taken &= self.stays == ((self.book.home_first >= 0) & ~schedule.moved)[self.order]
        values = np.concatenate([is_taken, schedule.last[self.optional] < 0]).astype(float)
        return np.concatenate([self.taken, self.left_out]), values

    def ends(self, solution: Floats) -> Ints:
        """By order, where the largest share of it ends; -1 if that is left out."""
        ends, turn = self.fixed.last.copy(), np.argsort(solution[self.taken], kind="stable")
        ends[self.order[turn]] = self.last[turn]
        ends[self.optional[solution[self.left_out] > 0.5]] = -1
        return ends

    def read(self, solution: Floats) -> Schedule:
        made = self.amounts
        units = np.rint(made.weight * np.rint(solution[made.column])).astype(np.int64)
        return self.fixed.joined(Schedule(self.book, made.order, made.period, units))
