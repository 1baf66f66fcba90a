"""An order book as arrays. Periods count from 0, which is the first that can be planned."""

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.kinds.orders.order_book.problem import BookProblem, Demand
from app.schema.values import TOLERANCE
from workers.engine.aim import Aim
from workers.engine.grid import common_step
from workers.engine.mip import range_of
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.calendar import Calendar
from workers.solvers.orders.order_book.kernels.board import OUT, TARDINESS, TARDY

Flags = NDArray[np.bool_]
LATENESS = ("max_tardiness", "max_delay")


def with_tolerance(most: Floats) -> Floats:
    """Half of what the checker allows."""
    return most * (1 + 5e-13) + TOLERANCE / 2


@dataclass(frozen=True)
class Tally:
    """A measure that adds up over orders: by trait, what each order with that trait adds.

    All traits make the measure worse, so the constant is its best value.
    """

    rates: dict[int, Floats]
    constant: float = 0
    unit: Fraction | None = None

    @classmethod
    def of(cls, rates: dict[int, Floats], constant: float = 0) -> "Tally":
        return cls(rates, constant, common_step(np.concatenate([[constant], *rates.values()])))


@dataclass(frozen=True)
class Stock:
    """Its level at each period's end is `base`, and what each unit that is made by then adds."""

    base: Floats
    before_due: Floats
    """By product, like `from_due`."""
    from_due: Floats
    room: Floats | float = math.inf


@dataclass(frozen=True)
class Terms:
    """What a kind adds to the book."""

    tallies: dict[str, Tally] = field(default_factory=dict)
    promises: bool = False
    """Earliness counts against the later of due date and end, and only optional orders are late."""


class Book:
    def __init__(self, problem: BookProblem, demands: Sequence[Demand], last_period: int, terms: Terms) -> None:
        self.problem, self.demands, self.tallies, self.promises = problem, demands, terms.tallies, terms.promises
        self.offset = offset = problem.first_period
        self.periods = periods = last_period - offset + 1
        self.count, number = len(demands), {product.id: index for index, product in enumerate(problem.products)}

        def column(values: Any) -> Ints:
            return np.array(list(values), np.int64)

        self.quantity, self.lot = column(one.quantity for one in demands), column(one.lot for one in demands)
        self.product = column(number[one.product.id] for one in demands)
        self.due = column(one.due for one in demands) - offset
        self.arrival = self.release = column(one.release for one in demands) - offset
        deadlines = column(last_period if one.deadline is None else one.deadline for one in demands)
        self.latest = np.minimum(deadlines, last_period) - offset
        most_parts = np.maximum(1, np.where(self.lot, self.quantity // np.maximum(self.lot, 1), periods))
        self.longest = np.minimum(column(one.max_periods for one in demands), np.minimum(most_parts, periods))
        """By order, the most open periods that it may span."""
        self.optional: Flags = column(one.optional for one in demands) > 0
        self.can_be_late: Flags = self.optional | (not self.promises)

        times = [[product.times.get(stage.id, 0) for stage in problem.stages] for product in problem.products]
        self.times = np.array(times, np.float64).reshape(len(times), len(problem.stages))
        machine_time = [problem.machine_time[stage.id][offset : last_period + 1] for stage in problem.stages]
        self.machine_time = np.array(machine_time, np.float64).T
        self.slots = [np.cumsum([0, *stage.slots.values()]) for stage in problem.stages]
        self.capacity = self.machine_time * [slots[-1] for slots in self.slots]
        self.working: Flags = self.capacity.sum(1) > 0
        self.calendar = Calendar.of(self._open_periods())
        self.widest = periods
        """The most periods from an order's first part to its last, closed ones included."""
        self._read_pins()
        self._read_home()
        self.stocks = {name: self.without_idle_room(stock) for name, stock in self._stocks().items()}
        self.idle_limits: dict[str, float] = {}
        """The measures that only have a limit which no schedule can break, each with a value that keeps it."""

    def _open_periods(self) -> Flags:
        """By product and period. No period is open to a product whose unit fits none."""
        is_open = np.ones((len(self.times), self.periods), bool)
        for stage in np.flatnonzero((self.machine_time == 0).any(0)):
            is_open[self.times[:, stage] > 0] &= self.machine_time[:, stage] > 0
        is_open[[self.problem.fits_no_period(product) for product in self.problem.products]] = False
        return is_open

    def is_open(self, order: Any, period: Any) -> Flags:
        return np.asarray(self.calendar.is_open[self.product[order], period])

    def periods_spanned(self, order: Any, first: Any, last: Any) -> Ints:
        """How many periods from `first` to `last` count towards the order's `max_periods`."""
        open_before, product = self.calendar.open_before, self.product[order]
        return np.asarray(open_before[product, last + 1] - open_before[product, first])

    def earliest_start(self, order: Any, last: Any) -> Ints:
        """For an order that ends in that period."""
        product = self.product[order]
        turn = np.maximum(0, self.calendar.open_before[product, last + 1] - self.longest[order])
        start = np.maximum(self.calendar.open_periods[product, turn], last + 1 - self.widest)
        return np.asarray(np.maximum(start, self.release[order]))

    def _read_pins(self) -> None:
        """An order must span `pin_first` to `pin_last`. The latter is -1 if its pins are all 0, and -2 without any."""
        self.pins = np.full((self.count, self.periods), -1, np.int32)
        self.pin_first, self.pin_last = np.full(self.count, self.periods), np.full(self.count, -2)
        self.release = self.release.copy()
        for order, demand in enumerate(self.demands):
            if not demand.pins:
                continue
            pins = {period - self.offset: units for period, units in demand.pins.items()}
            filled = [period for period, units in pins.items() if units]
            self.pin_first[order], self.pin_last[order] = min(filled, default=self.periods), max(filled, default=-1)
            for period in pins.keys() & range(self.periods):
                self.pins[order, period] = pins[period]
            if filled:
                self._narrow_to_pins(order, filled, is_whole=sum(pins.values()) >= demand.quantity)

    def _narrow_to_pins(self, order: int, filled: list[int], is_whole: bool) -> None:
        first, last = min(filled), max(filled)
        if last >= self.periods or not self.is_open(order, filled).all():
            self.latest[order] = -1
            return
        if not is_whole:
            product = self.product[order]
            final_turn = self.calendar.open_before[product, first] + self.longest[order] - 1
            first = int(self.earliest_start(order, last))
            last = int(self.calendar.open_periods[product, min(final_turn, self.periods)])
        self.release[order] = max(self.release[order], first)
        self.latest[order] = min(self.latest[order], last)

    def _read_home(self) -> None:
        """`home_first` is -1 for a changed order, and past the horizon for one whose home its own rules forbid."""
        self.home = np.zeros((self.count, self.periods), np.int32)
        self.home_first, self.home_last = np.full(self.count, -1), np.full(self.count, -1)
        for order, demand in enumerate(self.demands):
            if home := demand.home:
                first, last = min(home), max(home)
                parts = [home.get(period, 0) for period in range(first, last + 1)]
                keeps_pins = all(home.get(period, 0) == units for period, units in demand.pins.items())
                if keeps_pins and self._may_share(order, first - self.offset, parts):
                    self.home_first[order], self.home_last[order] = first - self.offset, last - self.offset
                    self.home[order, first - self.offset : last - self.offset + 1] = parts
                else:
                    self.home_first[order] = self.periods

    def _may_share(self, order: int, first: int, parts: list[int]) -> bool:
        """Whether these parts, from that period on, are a lot or more in open periods and nothing in closed ones."""
        if first + len(parts) > self.periods:
            return False
        least = self.lot[order] if len(parts) > 1 else 0
        are_open = self.calendar.is_open[self.product[order], first : first + len(parts)]
        return all(units >= least if is_open else not units for units, is_open in zip(parts, are_open, strict=True))

    def cumulative(self, periods: Ints, amounts: Any) -> Floats:
        return np.cumsum(np.bincount(np.clip(periods, 0, self.periods), amounts, self.periods + 1))[:-1].astype(float)

    def _stocks(self) -> dict[str, Stock]:
        one, rooms = np.ones(len(self.times)), self.problem.rooms
        done = np.array(self.problem.finished_stock, np.int64).reshape(-1, 2)
        finished = done[:, 0].sum() - self.cumulative(done[:, 1] - self.offset, done[:, 0])
        released = self.cumulative(self.arrival, self.quantity)
        return {
            "peak_input_stock": Stock(released, -one, -one, rooms.get("input", math.inf)),
            "peak_output_stock": Stock(finished, one, 0 * one, rooms.get("output", math.inf)),
            "peak_stock": Stock(released + finished, 0 * one, -one, rooms.get("central", math.inf)),
        }

    def highest_level(self, stock: Stock) -> Floats:
        """By period, with each order made when that leaves the most."""
        level = stock.base.copy()
        after_horizon = np.full(self.count, self.periods)
        for rates, since, until in ((stock.before_due, 0, self.due), (stock.from_due, self.due, after_horizon)):
            added = rates[self.product] * self.quantity
            surely_made = np.where(self.optional, self.periods, self.latest)
            begins = np.maximum(since, np.where(added > 0, self.release, surely_made))
            level += self.cumulative(begins, added) - self.cumulative(np.maximum(begins, until), added)
        return level

    def without_idle_room(self, stock: Stock) -> Stock:
        """A room that the stock can never fill is no limit."""
        can_fill = np.isfinite(stock.room).any() and (self.highest_level(stock) > stock.room).any()
        return stock if can_fill else replace(stock, room=math.inf)

    def most_production(self) -> Floats:
        """By period, no schedule makes more units: they are released by then, and each takes some of all the time."""
        quickest = self.times.sum(1)[self.product].min(initial=math.inf)
        released = self.cumulative(self.release, self.quantity)
        if not quickest:
            return released
        return np.asarray(np.minimum(released, np.floor(with_tolerance(self.capacity).sum(1) / quickest)))

    def inventory(self, earliness: int) -> Stock:
        """The central stock, where material comes that many periods before each due date."""
        central, arrived = self.stocks["peak_stock"], np.maximum(self.arrival, self.due - earliness)
        base = self.stocks["peak_output_stock"].base + self.cumulative(arrived, self.quantity)
        return Stock(base, central.before_due, central.from_due)

    def pace(self, name: str) -> tuple[Floats, Floats]:
        """For production or utilization: what a unit of each product adds, and what it is divided by in each period."""
        if name.endswith("production"):
            return np.ones(len(self.times)), np.ones(self.periods)
        return self.times.sum(1), self.capacity.sum(1)

    @cached_property
    def units(self) -> dict[str, Fraction]:
        """The steps of those measures that move in steps."""
        counts = {name: Fraction(1) for name in self.problem.measures if not name.endswith(("utilization", "cost"))}
        if (self.longest == 1).all() and self.count:
            counts |= {name: Fraction(int(np.gcd.reduce(self.quantity))) for name in counts if "production" in name}
        tallied = {name: tally.unit for name, tally in self.tallies.items()}
        return {name: unit for name, unit in (counts | tallied).items() if unit}

    def machines_for(self, loads: Floats) -> Ints:
        """By period and stage, the fewest machines that hold these loads."""
        short = (with_tolerance(self.machine_time[:, at, None] * slots[:-1]) for at, slots in enumerate(self.slots))
        return np.stack([(held < loads[:, at, None]).sum(1) for at, held in enumerate(short)], axis=1)

    def room(self, free: Floats) -> Floats:
        """By period and product, the units that fit into this much time at each stage."""
        room = np.full((self.periods, len(self.times)), 2.0**40)
        for stage, times in enumerate(self.times.T):
            visits = np.flatnonzero(times)
            room[:, visits] = np.minimum(room[:, visits], np.floor(free[:, stage, None] / times[visits]))
        return np.where(self.calendar.is_open.T, room.clip(0), 0)

    def room_of(self, order: int, free: Floats) -> Floats:
        """The same for one order, and no more than it has."""
        times = self.times[self.product[order]]
        units = np.floor(free[:, times > 0] / times[times > 0]).min(1, initial=self.quantity[order])
        return np.asarray(units.clip(0) * self.calendar.is_open[self.product[order]])

    def ends(self) -> Flags:
        """By order and period, whether it could end there if it had the plant to itself. For a pinned one: perhaps."""
        room = np.minimum(self.room(with_tolerance(self.capacity)).T[self.product], self.quantity[:, None])
        room = np.where(self.pins < 0, room, np.where(self.pins <= room, self.pins, 0))
        period = np.arange(self.periods)
        fits: Flags = (room >= self.quantity[:, None]) & (period <= self.pin_first[:, None])
        split = np.flatnonzero(self.longest > 1)
        fits[split] |= self._split_ends(split, room[split])
        opens = np.maximum(self.release, self.pin_last)
        fits &= (period >= opens[:, None]) & (period <= self.latest[:, None])
        return fits

    def _split_ends(self, orders: Ints, room: Floats) -> Flags:
        """Each order reaches back as far as it may, but not across an open period that has no room for a lot."""
        order, period = orders[:, None], np.arange(self.periods)
        is_barrier = self.is_open(order, period) & (room < self.lot[order])
        after_barrier = np.maximum.accumulate(np.where(is_barrier, period + 1, 0), axis=1)
        first = np.minimum(np.maximum(self.earliest_start(order, period), after_barrier), period + 1)
        total = np.pad(np.cumsum(room, axis=1), ((0, 0), (1, 0)))
        held = total[:, 1:] - np.take_along_axis(total, first, axis=1)
        return np.asarray((held >= self.quantity[order]) & (room > 0) & (first <= self.pin_first[order]))

    def within(self, aim: Aim) -> "Book":
        """The book with what the caps rule out for single orders taken away."""
        book, units = copy.copy(self), self.units
        if (early := range_of(aim, "max_earliness", units)[1]) < 10**7:
            book.release = np.maximum(book.release, book.due - int(early))
            if self.promises:
                book.widest = min(book.widest, max(1, int(early) + 1))
                book.longest = np.minimum(book.longest, book.widest)
        if (late := min(range_of(aim, name, units)[1] for name in LATENESS)) < 10**7:
            book.latest = np.where(self.can_be_late, np.minimum(book.latest, book.due + int(late)), book.latest)
        for name, tally in self.tallies.items():
            low, high = range_of(aim, name, units)
            spare, zero = max(0.0, min(high - tally.constant, tally.constant - low)), np.zeros(self.count)
            book.optional = book.optional & (np.abs(tally.rates.get(OUT, zero)) <= spare)
            too_dear = np.abs(tally.rates.get(TARDY, zero) + tally.rates.get(TARDINESS, zero)) > spare
            book.latest = np.where(too_dear, np.minimum(book.latest, book.due), book.latest)
        return book
