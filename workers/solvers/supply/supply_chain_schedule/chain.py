"""The chain as arrays. A lane is one part at one supplier, and a pool is parts that the producer may use alike.

Suppliers' periods count from the first of the longest head start, the book's from period 1.
"""

from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.supply.supply_chain_schedule.problem import SupplyChainScheduleProblem
from workers.engine.grid import common_step
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book, Flags, Tally, Terms
from workers.solvers.orders.order_book.kernels import board as b

OPENING = -1
"""The source of an order that takes opening stock, needs no parts, or takes them from a shared pool."""
LATENESS = {"tardy_orders", "tardy_units", "lost_revenue"}
OF_ASSEMBLY = {*LATENESS, "max_earliness"}


def _terms(problem: SupplyChainScheduleProblem) -> Terms:
    """The two costs count finished stock alone here."""
    orders = [problem.orders[one.index] for one in problem.demands]
    holding = {one.id: one.holding_cost for one in problem.products}
    table = [
        (one.unit_revenue, one.delay_loss.fixed, one.delay_loss.per_period, holding[one.product]) for one in orders
    ]
    price, fixed, per_period, held = np.array(table, float).reshape(-1, 4).T
    each, waiting = np.ones(len(orders)), Tally({b.UNIT_EARLINESS: held})
    return Terms(
        {
            "tardy_orders": Tally.of({b.TARDY: each}),
            "tardy_units": Tally.of({b.LATE_UNITS: each}),
            "lost_revenue": Tally.of({b.LATE_UNITS: price * fixed, b.UNIT_LATENESS: price * per_period}),
            "holding_cost": waiting,
            "total_cost": waiting,
        }
    )


def _column(things: Any, name: str, missing: float = 0) -> Floats:
    return np.array([missing if (value := getattr(one, name)) is None else value for one in things], float)


class Chain:
    def __init__(self, problem: SupplyChainScheduleProblem) -> None:
        self.problem, self.is_single, suppliers = problem, problem.sourcing == "single", problem.suppliers
        self.book = Book(problem, problem.demands, problem.horizon.periods, _terms(problem))
        self.lead, self.periods = problem.head_start, problem.head_start + problem.horizon.periods
        number = {part.id: index for index, part in enumerate(problem.parts)}
        self.bom = np.zeros((len(problem.products), len(number)))
        for index, product in enumerate(problem.products):
            self.bom[index, [number[part] for part in product.bom]] = list(product.bom.values())
        self.opening = _column(problem.parts, "initial_stock")
        self.part_holding = _column(problem.parts, "holding_cost")

        self.lines, self.shipment_cost = _column(suppliers, "lines"), _column(suppliers, "shipment_cost")
        self.least, self.most = _column(suppliers, "min_shipment"), _column(suppliers, "max_shipment", np.inf)
        self.transport = _column(suppliers, "transport_periods").astype(np.int64)
        self.begins = self.lead - _column(suppliers, "head_start").astype(np.int64)
        self.sets_up: Flags = _column(suppliers, "has_startups") > 0
        period = np.arange(self.periods)
        self.can_ship: Flags = (period >= self.begins[:, None]) & (period + self.transport[:, None] < self.periods)

        self.lanes = [(supplier, made) for supplier in suppliers for made in supplier.parts]
        made = [one for _, one in self.lanes]
        self.supplier = np.repeat(np.arange(len(suppliers)), [len(one.parts) for one in suppliers]).astype(np.int64)
        self.part = np.array([number[one.part] for one in made], np.int64)
        self.holding, self.transit = (_column(made, name) for name in ("holding_cost", "transit_cost"))
        self.startup_cost, self.stock = _column(made, "startup_cost"), _column(made, "initial_stock")
        self.running, self.starting = (
            np.array([problem.line_rates(*lane) for lane in self.lanes], float).reshape(-1, 2).T
        )
        self.time = 1 / np.maximum(self.running, 1)
        """The share of a line's period that a unit takes."""
        self._read_pools()

    def _read_pools(self) -> None:
        """The parts' opening stocks come first. The last row of `pool_of` is for `OPENING`."""
        parts, lanes = len(self.opening), np.arange(len(self.part))
        self.pool_of = np.full((len(self.lines) + 1, parts), -1)
        self.pool_of[OPENING], self.pool_of[self.supplier, self.part] = np.arange(parts), parts + lanes
        self.pool_part = np.concatenate([np.arange(parts), self.part[: len(lanes) * self.is_single]])
        can_serve = ~((self.bom[:, None] > 0) & (self.pool_of < 0)).any(2) & (self.bom.sum(1, keepdims=True) > 0)
        self.sources: Flags = np.asarray(can_serve)[self.book.product] & self.is_single
        """By order and source."""
        self.sources[:, OPENING] = (self.needs <= self.opening + 1e-9).all(1) | (not self.is_single)

    @property
    def needs(self) -> Floats:
        """By order and part."""
        return np.asarray(self.bom[self.book.product] * self.book.quantity[:, None])

    def lane_pools(self, pooled: bool) -> Ints:
        return self.part if pooled or not self.is_single else len(self.opening) + np.arange(len(self.part))

    def reach(self) -> Floats:
        """By lane and period, the most that can have been dispatched."""
        worked = np.cumsum(self.can_ship, axis=1)[self.supplier]
        made = self.lines[self.supplier, None] * (
            worked * self.running[:, None] - (worked > 0) * (self.running - self.starting)[:, None]
        )
        return np.asarray(
            np.minimum(
                made + self.stock[:, None] * (worked > 0), worked * np.minimum(self.most, 1e18)[self.supplier, None]
            )
        )

    def least_transit(self) -> Fraction:
        """What the parts beyond opening stock cost on their way, each from its cheapest supplier."""
        cheapest = np.full(len(self.opening), np.inf)
        np.minimum.at(cheapest, self.part, self.transit * self.transport[self.supplier])
        lacking = (self.needs.sum(0) - self.opening - 1e-5).clip(0)
        return Fraction(float(lacking @ np.where(np.isfinite(cheapest), cheapest, 0)) * (1 - 1e-7))

    def arrivals(self, shipped: Floats, pooled: bool = False) -> Floats:
        """By pool and period, what comes to the producer."""
        came = np.zeros((len(self.opening if pooled else self.pool_part), self.periods))
        came[: len(self.opening), self.lead] = self.opening
        lane, period = np.nonzero(shipped)
        np.add.at(
            came, (self.lane_pools(pooled)[lane], period + self.transport[self.supplier[lane]]), shipped[lane, period]
        )
        return came

    @property
    def units(self) -> dict[str, Fraction]:
        counts = {
            name: unit for name, unit in self.book.units.items() if name in {*OF_ASSEMBLY, "shipments", "startups"}
        }
        step = common_step([*self.startup_cost, *self.shipment_cost])
        return counts | ({"logistics_cost": step} if step else {})
