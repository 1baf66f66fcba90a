"""A linear program that bounds a chain of any number of orders.

Assembly makes any fractions of products, parts are pooled, and every supplier shares its lines' time freely. Every plan
of the chain is a solution that is valued no higher, so its optimum is a proven bound.
"""

import math
from collections.abc import Iterable

import numpy as np

from workers.engine.linear import Linear, Sum
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book, with_tolerance
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.supply.supply_chain_schedule.chain import Chain

LONGEST_WAIT = 3
"""For how many periods what a supplier has made is followed until a shipment takes it."""
COLUMNS_A_SECOND = 30_000
"""A program that is larger for its time would not be solved in it, and so is not begun."""
MARGIN = 1e-6
"""The share that is taken off the optimum. The interior point method, which is the quickest here, is right to 1e-8."""


class Relaxation:
    def __init__(self, chain: Chain, book: Book, names: Iterable[str]) -> None:
        """`book` may be narrowed by caps."""
        self.chain = chain
        self.book = book
        self.model = Linear()
        self._add_assembly()
        self._add_lines()
        self._add_shipments()
        self._add_waiting_for_shipments()
        self._add_producer()
        self.measures = {name: self._measure(name) for name in sorted(names)}

    def _balance(self, level: Ints, given: Floats | float = 0) -> Ints:
        """Rows in which to put what leaves a stock; `given` is what comes besides."""
        rows = self.model.equations(level.shape, given)
        self.model.put(rows, level)
        self.model.put(rows[:, 1:], level[:, :-1], -1)
        return rows

    def _by_product(self, period: Ints, units: Ints) -> Floats:
        """The orders' units by product and period. Those after the horizon are dropped."""
        book = self.book
        total = np.zeros((len(book.times), book.periods + 1))
        np.add.at(total, (book.product, period.clip(0, book.periods)), units)
        return total[:, :-1]

    def _add_assembly(self) -> None:
        """A share of each order is late. The rest is made by its due date, and waits for it in the finished stock."""
        book, model = self.book, self.model
        is_open = np.where(book.calendar.is_open, np.inf, 0)
        self.on_time = model.columns(is_open.shape, high=is_open)
        self.late = model.columns(is_open.shape, high=is_open)
        loads = model.rows(book.capacity.shape, high=with_tolerance(book.capacity))
        for made in (self.on_time, self.late):
            model.put(loads, made[:, :, None], book.times[:, None, :])

        self.first_late = np.maximum(book.release, book.due + 1)
        can_be_on_time = book.release <= book.due
        can_be_late = self.first_late <= book.latest
        self.late_share = model.columns(book.count, ~can_be_on_time, can_be_late | ~can_be_on_time)

        due = self._by_product(book.due, book.quantity * can_be_on_time)
        released = self._by_product(book.release, book.quantity * can_be_on_time)
        self.finished = model.columns(is_open.shape, high=np.cumsum(released - due, axis=1))
        rows = self._balance(self.finished, -due)
        model.put(rows, self.on_time, -1)
        due_row = rows[book.product, book.due.clip(0, book.periods - 1)]
        model.put(due_row, self.late_share, -book.quantity * can_be_on_time)

        is_last = np.arange(book.periods) == book.periods - 1
        self.backlog = model.columns(is_open.shape, high=np.where(is_last, 0, np.inf))
        rows = self._balance(self.backlog)
        model.put(rows, self.late)
        model.put(rows[book.product, self.first_late.clip(0, book.periods - 1)], self.late_share, -book.quantity)

    def _add_lines(self) -> None:
        """A supplier with start-ups has started at least as many lines as it ever has busy."""
        chain, model = self.chain, self.model
        can_make = chain.can_ship[chain.supplier] & (chain.running > 0)[:, None]
        self.made = model.columns(can_make.shape, high=np.where(can_make, np.inf, 0))
        self.busy = self._in_line_time(self.made, chain.lines[:, None])
        self.startups = model.columns(len(chain.lines))
        rows = model.rows(self.busy[chain.sets_up].shape, high=0)
        model.put(rows, self.busy[chain.sets_up])
        model.put(rows, self.startups[chain.sets_up, None], -1)

    def _in_line_time(self, units: Ints, most: Floats | float) -> Ints:
        """Columns by supplier and period for the periods of a line that these units take to make."""
        chain, model = self.chain, self.model
        time = model.columns(chain.can_ship.shape, high=most)
        rows = model.equations(time.shape)
        model.put(rows, time, -1000)
        model.put(rows[chain.supplier], units, 1000 * chain.time[:, None])
        return time

    def _add_shipments(self) -> None:
        chain, model = self.chain, self.model
        self.shipped = model.columns(self.made.shape, high=np.where(chain.can_ship[chain.supplier], np.inf, 0))
        self.at_supplier = model.columns(self.made.shape)
        is_first = np.arange(chain.periods) == chain.begins[chain.supplier, None]
        rows = self._balance(self.at_supplier, chain.stock[:, None] * is_first)
        model.put(rows, self.shipped)
        model.put(rows, self.made, -1)

        self.sends = model.columns(chain.can_ship.shape, high=chain.can_ship)
        reach = np.zeros(chain.can_ship.shape)
        np.add.at(reach, chain.supplier, chain.reach())
        for sign, edge in ((1, np.minimum(reach, chain.most[:, None])), (-1, chain.least[:, None])):
            rows = model.rows(reach.shape, high=0)
            model.put(rows[chain.supplier], self.shipped, sign)
            model.put(rows, self.sends, -sign * edge)

    def _add_waiting_for_shipments(self) -> None:
        """All that was made since the last shipment is in stock. Without this, a sliver of a shipment carries all."""
        chain, model = self.chain, self.model
        waiting = self._in_line_time(self.at_supplier, np.inf)
        for wait in range(min(LONGEST_WAIT, chain.periods)):
            rows = model.rows(waiting[:, wait:].shape, high=0)
            model.put(rows, waiting[:, wait:], -1)
            for since in range(wait + 1):
                periods = slice(since, chain.periods - wait + since)
                model.put(rows, self.busy[:, periods])
                model.put(rows, self.sends[:, periods], -(since + 1) * chain.lines[:, None])

    def _add_producer(self) -> None:
        chain, model = self.chain, self.model
        self.at_producer = model.columns((len(chain.opening), chain.periods))
        rows = self._balance(self.at_producer, chain.opening[:, None] * (np.arange(chain.periods) == chain.lead))
        lane, period = np.nonzero(chain.can_ship[chain.supplier])
        arrival = period + chain.transport[chain.supplier[lane]]
        model.put(rows[chain.part[lane], arrival], self.shipped[lane, period], -1)
        product, part = np.nonzero(chain.bom)
        for made in (self.on_time, self.late):
            model.put(rows[part, chain.lead :], made[product], chain.bom[product, part, None])

    def _least_by_product(self, rates: Floats) -> Floats:
        least = np.full(len(self.book.times), rates.max(initial=0))
        np.minimum.at(least, self.book.product, rates)
        return least[:, None]

    def _tally(self, name: str) -> Sum:
        """An order that is late in part counts as that share of a tardy order."""
        book = self.book
        tardy, late, lateness, earliness = (
            book.tallies[name].rates.get(trait, np.zeros(book.count))
            for trait in (b.TARDY, b.LATE_UNITS, b.UNIT_LATENESS, b.UNIT_EARLINESS)
        )
        return Sum.total(
            [
                Sum.of(self.late_share, tardy + book.quantity * (late + lateness * (self.first_late - book.due))),
                Sum.of(self.backlog, self._least_by_product(lateness)),
                Sum.of(self.finished, self._least_by_product(earliness)),
            ]
        )

    def _holding_cost(self) -> Sum:
        chain = self.chain
        return Sum.total(
            [
                self._tally("holding_cost"),
                Sum.of(self.at_supplier, chain.holding[:, None]),
                Sum.of(self.shipped, (chain.transit * chain.transport[chain.supplier])[:, None]),
                Sum.of(self.at_producer, chain.part_holding[:, None]),
            ]
        )

    def _logistics_cost(self) -> Sum:
        chain = self.chain
        cheapest = np.full(len(chain.lines), chain.startup_cost.max(initial=0))
        np.minimum.at(cheapest, chain.supplier, chain.startup_cost)
        return Sum.of(self.startups, cheapest) + Sum.of(self.sends, chain.shipment_cost[:, None])

    def _peak_inventory(self) -> Sum:
        chain, model = self.chain, self.model
        in_transit = model.columns((1, chain.periods))
        way = self._balance(in_transit)[0]
        lane, period = np.nonzero(chain.can_ship[chain.supplier])
        model.put(way[period], self.shipped[lane, period], -1)
        model.put(way[period + chain.transport[chain.supplier[lane]]], self.shipped[lane, period])
        peak = model.columns(1)
        rows = model.rows(chain.periods, high=0)
        for stock in (self.at_supplier, in_transit, self.at_producer):
            model.put(rows, stock)
        model.put(rows[chain.lead :], self.finished)
        model.put(rows, peak, -1)
        return Sum.of(peak)

    def _measure(self, name: str) -> Sum:
        match name:
            case "total_cost":
                return self._holding_cost() + self._logistics_cost()
            case "holding_cost":
                return self._holding_cost()
            case "logistics_cost":
                return self._logistics_cost()
            case "shipments":
                return Sum.of(self.sends)
            case "startups":
                return Sum.of(self.startups)
            case "peak_inventory":
                return self._peak_inventory()
            case "max_earliness":
                return Sum.of()
        return self._tally(name)


def prove_by_relaxation(chain: Chain, book: Book, step: Step, seconds: float) -> None:
    relaxation = Relaxation(chain, book, step.aim.measures)
    if relaxation.model.width > COLUMNS_A_SECOND * seconds:
        return
    goal = Goal(step, relaxation.model, relaxation.measures, chain.units)
    highs = goal.solver(relaxed=True, solver="ipm", run_crossover="off")
    optimum = highs.solve(step.until(seconds), seconds).bound
    if math.isfinite(optimum):
        goal.prove(optimum - MARGIN * (1 + abs(optimum)))
