"""Finite loading of a chain: the suppliers are loaded for a schedule, and assembly waits where parts are late."""

import copy
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from workers.engine.aim import Aim
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.rules import MENDING, RULES, loaded
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.chain import OPENING, Chain
from workers.solvers.supply.supply_chain_schedule.kernels import sourcing as kernel
from workers.solvers.supply.supply_chain_schedule.supply import Supply

JOURNAL_PER_PERIOD = 64
PATIENT_LOADINGS = 4
"""How often the suppliers are loaded before every shipment is brought to its minimum as soon as it is opened."""


@dataclass(frozen=True)
class Habits:
    """How a planner loads the suppliers. A price of 1 is that of holding a usual line's output for a period."""

    large_orders_later: float = 0.0
    """By how many periods an order goes back in the queue for each period of a usual supplier that it takes."""
    time_price: float = 0.5
    """Of a period of a line's time, which favours the suppliers that are quick at a part."""
    line_price: float = 0.5
    """Of taking a further line for a period, on top of that."""
    startup_share: float = 1.0
    """The share of a start-up's price that the order which causes it bears. Later orders may use the line too."""
    shipment_share: float = 0.2
    """The same for a shipment."""
    expedited: tuple[int, ...] = ()
    """Orders that go forward in the queue, by a period each time that they are named."""

    def varied(self, random: np.random.Generator) -> "Habits":
        def scaled(value: float) -> float:
            return float(value * random.lognormal(0, 0.8)) if random.random() < 0.5 else value

        return replace(
            self,
            large_orders_later=self.large_orders_later + random.normal(0, 1.5) * (random.random() < 0.5),
            time_price=scaled(self.time_price),
            line_price=scaled(self.line_price),
            startup_share=scaled(self.startup_share),
            shipment_share=scaled(self.shipment_share),
        )


USUAL_HABITS = (
    Habits(),
    Habits(large_orders_later=4, time_price=5, line_price=5),
    Habits(startup_share=10, shipment_share=10),
    Habits(large_orders_later=-1, time_price=5, line_price=5),
)


class Sourcing:
    def __init__(self, chain: Chain, book: Book, aim: Aim, assembly_aim: Aim) -> None:
        """`book` is narrowed by the aim's caps."""
        self.chain = chain
        self.book = book
        self.assembly_aim = assembly_aim
        self.usual_rate = float(chain.running.mean()) if chain.running.any() else 1.0
        weights = {name: float(sum(row.weights.get(name, 0) for row in aim.rows)) for name in chain.problem.measures}
        tie_break = 1e-3 * max(weights.values()) or 1.0
        self.holding = weights["total_cost"] + weights["holding_cost"] + tie_break
        self.logistics = weights["total_cost"] + weights["logistics_cost"] + tie_break
        self.each_unit = weights["peak_inventory"] / chain.periods
        usual_holding = self.holding * chain.holding.sum() / max(1, len(chain.holding)) + self.each_unit
        self.usual_price = self.usual_rate * usual_holding or tie_break
        # A count that only has a limit needs some price, which the habits then raise until the limit is kept.
        self.each_startup = weights["startups"] or self.usual_price * ("startups" in aim.measures)
        self.each_shipment = weights["shipments"] or self.usual_price * ("shipments" in aim.measures)

    def _lanes(self, habits: Habits) -> NDArray[np.void]:
        chain = self.chain
        time_price = habits.time_price * self.usual_price
        lanes = np.zeros(len(chain.part), kernel.LANE)
        for name in ("supplier", "running", "starting", "stock"):
            lanes[name] = getattr(chain, name)
        lanes["pool"] = chain.lane_pools(pooled=False)
        in_transit = (self.holding * chain.transit + self.each_unit) * chain.transport[chain.supplier]
        lanes["unit_price"] = in_transit + time_price * chain.time
        lost_time = time_price * (chain.running - chain.starting) * chain.time
        startup = self.logistics * chain.startup_cost + self.each_startup + lost_time
        lanes["startup_price"] = habits.startup_share * startup
        lanes["holding"] = self.holding * chain.holding + self.each_unit
        lanes["holding_at_producer"] = self.holding * chain.part_holding[chain.part] + self.each_unit
        return lanes

    def _suppliers(self, habits: Habits) -> NDArray[np.void]:
        chain = self.chain
        suppliers = np.zeros(len(chain.lines), kernel.SUPPLIER)
        for name in ("lines", "sets_up", "begins", "transport", "least", "most"):
            suppliers[name] = getattr(chain, name)
        suppliers["first_lane"] = np.searchsorted(chain.supplier, np.arange(len(suppliers)))
        suppliers["end_lane"] = np.searchsorted(chain.supplier, np.arange(len(suppliers)), side="right")
        shipment = self.logistics * chain.shipment_cost + self.each_shipment
        filling = self.usual_price * chain.least / self.usual_rate
        suppliers["shipment_price"] = habits.shipment_share * (shipment + filling)
        suppliers["line_price"] = habits.line_price * self.usual_price
        return suppliers

    def _sequence(self, schedule: Schedule, habits: Habits) -> Ints:
        """By period. Orders that only the opening stock can serve come first, and those that are late anyway last."""
        chain, book = self.chain, self.book
        usual_output = self.usual_rate * max(1.0, chain.lines.sum() / max(1, len(chain.lines)))
        size: Floats = book.quantity * chain.bom.sum(axis=1)[book.product] / usual_output
        needs_opening_stock = ~chain.sources[:, :OPENING].any(axis=1) & chain.is_single
        is_late = (schedule.last > book.due) & (habits.large_orders_later > 0)
        expedited = np.bincount(np.array(habits.expedited, np.int64), minlength=book.count)
        turn = schedule.first + habits.large_orders_later * size - expedited
        return np.lexsort((-size, turn, is_late, ~needs_opening_stock))

    def _load_suppliers(self, schedule: Schedule, habits: Habits, fills_at_once: Ints) -> tuple[Supply, Ints] | None:
        """Also gives, by order, the period in which its parts are there."""
        chain, book = self.chain, self.book
        sequence = self._sequence(schedule, habits)
        orders = np.zeros(book.count, kernel.ORDER)
        orders["product"] = book.product
        orders["quantity"] = book.quantity
        orders["wanted"] = schedule.first + chain.lead
        orders["due"] = np.minimum(book.due, book.latest) - (schedule.last - schedule.first) + chain.lead
        orders["ready"] = orders["source"] = kernel.NONE
        plan = Supply.idle(chain, replace(schedule, book=chain.book))
        works = kernel.Works(
            is_single=chain.is_single,
            lane=self._lanes(habits),
            supplier=self._suppliers(habits),
            order=orders[sequence],
            bom=chain.bom,
            lane_of=np.maximum(chain.pool_of[:OPENING] - len(chain.opening), kernel.NONE),
            made=plan.made,
            shipped=plan.shipped,
            lines=plan.lines,
            busy=np.zeros(chain.can_ship.shape),
            sent=np.zeros(chain.can_ship.shape),
            fills_at_once=fills_at_once,
            spare=np.cumsum(chain.arrivals(plan.shipped), axis=1),
            journal=np.zeros(JOURNAL_PER_PERIOD * (chain.periods + len(chain.part)), kernel.ENTRY),
            books=np.zeros(1, kernel.BOOKS),
        )
        if not kernel.load_orders(works):
            return None
        orders[sequence] = works.order
        return replace(plan, source=orders["source"].copy()), orders["ready"] - chain.lead

    def _waiting_for_parts(self, schedule: Schedule, ready: Ints) -> Schedule:
        """The orders whose parts are late are loaded again. If one then finds no room, so are all."""
        book = copy.copy(self.book)
        book.release = np.maximum(book.release, ready)
        for start, rule in ((schedule, MENDING), (Schedule.of_rows(book, []), RULES[0])):
            schedule = loaded(Packer(book, self.assembly_aim, {}, start, 0, 0), rule)
            if (schedule.last >= 0).all():
                break
        return replace(schedule, book=self.chain.book)

    def plan(self, schedule: Schedule, habits: Habits) -> Supply | None:
        """A plan that follows the schedule as far as parts allow. It keeps the rules unless an order stays unmade."""
        fills_at_once = np.zeros(self.chain.can_ship.shape, np.int64)
        for turn in range(PATIENT_LOADINGS + 1):
            fills_at_once |= turn == PATIENT_LOADINGS
            marked = fills_at_once.sum()
            found = self._load_suppliers(schedule, habits, fills_at_once)
            if fills_at_once.sum() == marked:
                break
        if found is None:
            return None
        plan, ready = found
        if (ready > schedule.first).any():
            return replace(plan, schedule=self._waiting_for_parts(schedule, ready))
        return plan
