"""The chain as a mixed integer program, whole or in part beside a given plan. (Sawik's SMSA, INT and INTb)"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from workers.engine.highs import Hint
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book, Flags
from workers.solvers.orders.order_book.model import Assignment
from workers.solvers.supply.supply_chain_schedule.chain import OF_ASSEMBLY, OPENING
from workers.solvers.supply.supply_chain_schedule.supply import Supply, usage


@dataclass(frozen=True)
class Scope:
    """What may change, and what is relaxed. The rest stays as in the plan."""

    orders: Flags
    suppliers: Flags
    periods: Any = True
    """By free order and period, where it may go."""
    open: Any = True
    """By supplier and period, where lines and the choice to ship may change; quantities always may."""
    keeps_lines: bool = False
    """Only the choice to ship is open, not the lines."""
    pooled: bool = False
    """Ignores single sourcing."""


class ChainModel:
    def __init__(self, book: Book, plan: Supply, scope: Scope, names: set[str]) -> None:
        self.chain, self.plan, self.scope, self.model = plan.chain, plan, scope, Linear()
        self.assembly = Assignment(book, self.model, scope.orders, replace(plan.schedule, book=book), scope.periods)
        self.lanes = np.flatnonzero(scope.suppliers[self.chain.supplier])
        self.supplier = self.chain.supplier[self.lanes]
        self.is_open = self.chain.can_ship & scope.open & scope.suppliers[:, None]
        self._add_lines()
        self._add_shipments()
        self._add_producer()
        self.measures = self._measures(names)

    def _add_lines(self) -> None:
        chain, model, lanes, supplier = self.chain, self.model, self.lanes, self.supplier
        sets_up = chain.sets_up[supplier]
        is_open = self.is_open[supplier] & (not self.scope.keeps_lines)
        given = self.plan.lines[lanes]
        most = np.where(is_open, (chain.lines * chain.sets_up)[supplier, None], given)
        self.made = model.columns(
            given.shape, high=chain.can_ship[supplier] * (chain.lines[supplier] * chain.running[lanes])[:, None]
        )
        self.lines, self.startups = (
            model.columns(given.shape, given * ~is_open, most, True),
            model.columns(given.shape, high=most),
        )
        shared = model.rows(chain.can_ship.shape, high=1000 * chain.lines[:, None])
        model.put(shared[supplier], self.lines, 1000)
        model.put(shared[supplier], self.made, (1000 * chain.time[lanes] * ~sets_up)[:, None])
        lines, startups, lanes = self.lines[sets_up], self.startups[sets_up], lanes[sets_up]
        rate, more = model.rows(lines.shape, high=0), model.rows(lines.shape, high=0)
        model.put(rate, self.made[sets_up])
        model.put(rate, lines, -chain.running[lanes, None])
        model.put(rate, startups, (chain.running - chain.starting)[lanes, None])
        model.put(more, lines)
        model.put(more[:, 1:], lines[:, :-1], -1)
        model.put(more, startups, -1)

    def _balance(self, level: Ints, given: Floats) -> Ints:
        """Rows in which to put what leaves; `given` is what comes besides."""
        rows = self.model.equations(level.shape, given)
        self.model.put(rows, level)
        self.model.put(rows[:, 1:], level[:, :-1], -1)
        return rows

    def _add_shipments(self) -> None:
        chain, model, lanes, supplier = self.chain, self.model, self.lanes, self.supplier
        self.shipped = model.columns(self.made.shape, high=np.where(chain.can_ship[supplier], np.inf, 0))
        self.at_supplier = model.columns(self.made.shape)
        rows = self._balance(
            self.at_supplier, chain.stock[lanes, None] * (np.arange(chain.periods) == chain.begins[supplier, None])
        )
        model.put(rows, self.shipped)
        model.put(rows, self.made, -1)
        given = self.plan.sends & self.scope.suppliers[:, None]
        self.sends = model.columns(given.shape, given & ~self.is_open, given | self.is_open, True)
        # More than all needs, all stock and a least shipment is never worth sending.
        useful = self.plan.by_supplier((chain.needs.sum(0)[chain.part] + chain.stock)[:, None]) + chain.least[:, None]
        most = np.minimum(np.minimum(self.plan.by_supplier(chain.reach()), useful), chain.most[:, None])
        for sign, edge in ((1, np.maximum(most, self.plan.by_supplier(self.plan.shipped))), (-1, chain.least[:, None])):
            rows = model.rows(given.shape, high=0)
            model.put(rows[supplier], self.shipped, sign)
            model.put(rows, self.sends, -sign * edge)

    def _add_producer(self) -> None:
        chain, model, plan, pooled = self.chain, self.model, self.plan, self.scope.pooled or not self.chain.is_single
        came = chain.arrivals(plan.shipped * ~self.scope.suppliers[chain.supplier, None], pooled)
        used = usage(
            chain, self.assembly.fixed, np.full_like(plan.source, OPENING) if pooled else plan.source, len(came)
        )
        self.at_producer = model.columns(came.shape)
        rows = self._balance(self.at_producer, came - used)
        lane, period = np.nonzero(chain.can_ship[self.supplier])
        arrival = period + chain.transport[self.supplier[lane]]
        model.put(rows[chain.lane_pools(pooled)[self.lanes[lane]], arrival], self.shipped[lane, period], -1)
        made = self.assembly.amounts
        self.picks = self.pick_order = self.pick_source = np.zeros(0, np.int64)
        order, period, source, column, weight = (
            (made.order, made.period, np.full(len(made.order), OPENING), made.column, made.weight)
            if pooled
            else self._add_sources()
        )
        each = chain.bom[chain.book.product[order]]
        entry, part = np.nonzero(each)
        model.put(
            rows[chain.pool_of[source[entry], part], period[entry] + chain.lead],
            column[entry],
            weight[entry] * each[entry, part],
        )

    def _add_sources(self) -> tuple[Any, ...]:
        """Splits each order's share of a period by source, and lets it pick only one source."""
        chain, model, made, quantity = self.chain, self.model, self.assembly.amounts, self.chain.book.quantity
        may_pick = chain.sources & self.scope.orders[:, None]
        is_own = np.arange(may_pick.shape[1]) == self.plan.source[:, None] % may_pick.shape[1]
        may_pick &= np.append(self.scope.suppliers, True) | is_own
        self.pick_order, self.pick_source = np.nonzero(may_pick)
        self.picks = model.choices(len(self.pick_order))
        cells, cell = np.unique(made.order * chain.periods + made.period, return_inverse=True)
        (order, period), number = np.divmod(cells, chain.periods), np.cumsum(may_pick).reshape(may_pick.shape) - 1
        own_cell, source = np.nonzero(may_pick[order])
        shares = model.columns(len(source), high=1)
        split, picked = model.equations(len(cells)), model.equations(len(self.picks))
        model.put(split[own_cell], shares)
        model.put(split[cell], made.column, -made.weight / quantity[made.order])
        model.put(picked[number[order[own_cell], source]], shares)
        model.put(picked, self.picks, -1)
        return order[own_cell], period[own_cell], source, shares, quantity[order[own_cell]]

    def _measures(self, names: set[str]) -> dict[str, Sum]:
        chain, lanes, (others, their_stock) = self.chain, self.lanes, self.plan.of_suppliers(~self.scope.suppliers)
        found = self.assembly.measures(names & OF_ASSEMBLY | {"holding_cost"})
        found["holding_cost"] = Sum.total(
            [
                found["holding_cost"],
                Sum.of(self.at_supplier, chain.holding[lanes, None], others["holding_cost"]),
                Sum.of(self.shipped, (chain.transit[lanes] * chain.transport[self.supplier])[:, None]),
                Sum.of(self.at_producer, chain.part_holding[chain.pool_part[: len(self.at_producer)], None]),
            ]
        )
        found["logistics_cost"] = Sum.of(
            self.startups, chain.startup_cost[lanes, None], others["logistics_cost"]
        ) + Sum.of(self.sends, chain.shipment_cost[:, None])
        found["total_cost"] = found["holding_cost"] + found["logistics_cost"]
        found["shipments"], found["startups"] = (
            Sum.of(self.sends, 1, others["shipments"]),
            Sum.of(self.startups, 1, others["startups"]),
        )
        if "peak_inventory" in names:
            found["peak_inventory"] = self._add_peak(their_stock)
        return found

    def _add_peak(self, their_stock: Floats) -> Sum:
        chain, model = self.chain, self.model
        peak = model.columns(1)
        rows = model.rows(chain.periods, high=-their_stock)
        in_transit = model.columns((1, chain.periods))
        way = self._balance(in_transit, np.zeros(1))[0]
        lane, period = np.nonzero(chain.can_ship[self.supplier])
        model.put(way[period], self.shipped[lane, period], -1)
        model.put(way[period + chain.transport[self.supplier[lane]]], self.shipped[lane, period])
        for stock in (self.at_supplier, in_transit, self.at_producer):
            model.put(rows, stock)
        model.put(rows[chain.lead :], self.assembly.level("peak_output_stock"))
        model.put(rows, peak, -1)
        return Sum.of(peak)

    def hint(self, plan: Supply) -> Hint:
        columns, values = self.assembly.hint(plan.schedule)
        is_picked = self.pick_source == plan.source[self.pick_order] % self.chain.sources.shape[1]
        given = (
            values,
            is_picked,
            plan.lines[self.lanes].ravel(),
            (plan.sends & self.scope.suppliers[:, None]).ravel(),
        )
        return np.concatenate([columns, self.picks, self.lines.ravel(), self.sends.ravel()]), np.concatenate(given)

    def read(self, solution: Floats) -> Supply:
        plan, source = self.plan, self.plan.source.copy()
        made, shipped, lines = plan.made.copy(), plan.shipped.copy(), plan.lines.copy()
        made[self.lanes], lines[self.lanes] = solution[self.made], np.rint(solution[self.lines])
        shipped[self.lanes] = solution[self.shipped] * (solution[self.sends] > 0.5)[self.supplier]
        turn = np.argsort(solution[self.picks], kind="stable")
        source[self.pick_order[turn]] = np.where(self.pick_source < len(self.chain.lines), self.pick_source, OPENING)[
            turn
        ]
        return Supply(
            self.chain, replace(self.assembly.read(solution), book=self.chain.book), source, made, shipped, lines
        )
