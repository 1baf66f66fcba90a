"""A plan of the whole chain: its stocks, its measures, and whether it keeps the rules."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from workers.engine.candidate import Candidate
from workers.engine.grid import exact
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Flags
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.chain import OF_ASSEMBLY, OPENING, Chain


def _within(amount: Any, most: Any, scale: Any = 0) -> bool:
    """With half of the checker's tolerance."""
    return bool(np.all(amount <= most + 5e-6 + 5e-10 * np.maximum(np.abs(most), scale)))


def usage(chain: Chain, schedule: Schedule, source: Ints, pools: int) -> Floats:
    """By pool and period, what the schedule takes."""
    used, each = np.zeros((pools, chain.periods)), chain.bom[chain.book.product[schedule.order]]
    row, part = np.nonzero(each)
    pool = chain.pool_of[source[schedule.order[row]], part]
    np.add.at(used, (pool, schedule.period[row] + chain.lead), each[row, part] * schedule.units[row])
    return used


@dataclass(frozen=True, eq=False)
class Supply:
    chain: Chain
    schedule: Schedule
    source: Ints
    """By order."""
    made: Floats
    """By lane and period, like `shipped` and `lines`."""
    shipped: Floats
    lines: Floats

    @classmethod
    def idle(cls, chain: Chain, schedule: Schedule) -> "Supply":
        made, shipped, lines = np.zeros((3, len(chain.part), chain.periods))
        return cls(chain, schedule, np.full(chain.book.count, OPENING), made, shipped, lines)

    def by_supplier(self, values: Floats) -> Floats:
        total = np.zeros(self.chain.can_ship.shape)
        np.add.at(total, self.chain.supplier, values)
        return total

    @cached_property
    def startups(self) -> Floats:
        return np.diff(self.lines, axis=1, prepend=0).clip(0)

    @cached_property
    def sends(self) -> Flags:
        return self.by_supplier(self.shipped) > 0

    @cached_property
    def at_supplier(self) -> Floats:
        chain = self.chain
        has_begun = np.arange(chain.periods) >= chain.begins[chain.supplier, None]
        return np.asarray(chain.stock[:, None] * has_begun + np.cumsum(self.made - self.shipped, axis=1))

    @cached_property
    def in_transit(self) -> Floats:
        sent = np.pad(np.cumsum(self.shipped, axis=1), ((0, 0), (1, 0)))
        arrived = np.maximum(np.arange(1, self.chain.periods + 1) - self.chain.transport[self.chain.supplier, None], 0)
        return np.asarray(sent[:, 1:] - np.take_along_axis(sent, arrived, axis=1))

    @cached_property
    def used(self) -> Floats:
        return usage(self.chain, self.schedule, self.source, len(self.chain.pool_part))

    @cached_property
    def at_producer(self) -> Floats:
        return np.cumsum(self.chain.arrivals(self.shipped) - self.used, axis=1)

    def keeps_rules(self) -> bool:
        chain, sent, sets_up = self.chain, self.by_supplier(self.shipped), self.chain.sets_up[self.chain.supplier]
        rate = chain.running[:, None] * self.lines - (chain.running - chain.starting)[:, None] * self.startups
        time = self.by_supplier(self.made * chain.time[:, None])
        return (
            bool(chain.sources[np.arange(len(self.source)), self.source].all())
            and _within(self.made[sets_up], rate[sets_up])
            and _within(self.by_supplier(self.lines), chain.lines[:, None])
            and _within(1000 * time[~chain.sets_up], 1000 * chain.lines[~chain.sets_up, None])
            and not self.made[chain.running == 0].any()
            and _within(chain.least[:, None] * self.sends, sent)
            and _within(sent, chain.most[:, None])
            and _within(0, self.at_supplier, self.shipped.sum(1, keepdims=True))
            and _within(0, self.at_producer, self.used.sum(1, keepdims=True))
            and self.schedule.keeps_rules()
        )

    def of_suppliers(self, those: Flags) -> tuple[dict[str, float], Floats]:
        """What these suppliers add to each measure, and their stock by period, on the way included."""
        chain, lanes = self.chain, those[self.chain.supplier]
        held = chain.holding[:, None] * self.at_supplier + chain.transit[:, None] * self.in_transit
        startups, shipments = self.startups.sum(1) * lanes, self.sends.sum(1) * those
        return {
            "holding_cost": held[lanes].sum(),
            "logistics_cost": (startups * chain.startup_cost).sum() + (shipments * chain.shipment_cost).sum(),
            "shipments": shipments.sum(),
            "startups": startups.sum(),
        }, (self.at_supplier + self.in_transit)[lanes].sum(0)

    def values(self) -> dict[str, Fraction]:
        chain, book, units = self.chain, self.chain.book, self.chain.units
        found, stock = self.of_suppliers(np.ones(len(chain.lines), bool))
        found["holding_cost"] += (
            chain.part_holding[chain.pool_part, None] * self.at_producer
        ).sum() + self.schedule.tally("holding_cost")
        found["total_cost"] = found["holding_cost"] + found["logistics_cost"]
        finished = np.pad(self.schedule.level(book.stocks["peak_output_stock"]), (chain.lead, 0))
        found["peak_inventory"] = (stock + self.at_producer.sum(0) + finished).max()
        found |= {name: self.schedule.measure(name) for name in OF_ASSEMBLY}
        return {
            name: round(Fraction(float(value)) / units[name]) * units[name]
            if name in units
            else exact(round(max(0.0, float(value)), 9))
            for name, value in found.items()
        }

    def draft(self) -> dict[str, Any]:
        chain, problem = self.chain, self.chain.problem

        def rows(amounts: Floats, listed: Any, with_lines: bool) -> list[dict[str, Any]]:
            found = []
            for period, lane in np.argwhere(listed.T).tolist():
                (supplier, made), units = chain.lanes[lane], float(amounts[lane, period])
                row = {
                    "supplier": supplier.id,
                    "part": made.part,
                    "period": period + 1 - chain.lead,
                    "quantity": int(units) if units % 1 == 0 else units,
                }
                found.append(
                    row | {"lines": int(self.lines[lane, period])} if with_lines and supplier.has_startups else row
                )
            return found

        sourced = np.flatnonzero(chain.needs.any(1) & chain.is_single)
        names = [*(supplier.id for supplier in problem.suppliers), None]
        return self.schedule.draft() | {
            "sources": [
                {"order": problem.demands[order].id, "supplier": names[self.source[order]]} for order in sourced
            ],
            "production": rows(self.made, (self.made > 0) | (self.lines > 0), with_lines=True),
            "shipments": rows(self.shipped, self.shipped > 0, with_lines=False),
        }

    def trimmed(self) -> "Supply":
        """Without the noise of a linear program, and with no line set up before or after it is of use."""
        chain = self.chain
        made, shipped = (
            np.where(abs(each - np.rint(each)) < 1e-7, np.rint(each), np.round(each, 10)).clip(0)
            for each in (self.made, self.shipped)
        )
        needed = np.ceil(made / np.maximum(chain.starting, 1e-9)[:, None] - 1e-9)
        lines = np.minimum(np.rint(self.lines), np.maximum.accumulate(needed[:, ::-1], axis=1)[:, ::-1])
        return Supply(chain, self.schedule, self.source, made, shipped, lines)

    def flat_out(self) -> "Supply":
        """The same setups and shipments, with all that the lines could make besides sent as soon as there is room."""
        chain, sets_up, sent = self.chain, self.chain.sets_up[self.chain.supplier, None], self.by_supplier(self.shipped)
        busy = self.by_supplier(self.made * chain.time[:, None])
        rate = chain.running[:, None] * self.lines - (chain.running - chain.starting)[:, None] * self.startups
        most = np.where(sets_up, rate, self.made * (chain.lines[:, None] / np.maximum(busy, 1e-9))[chain.supplier])
        made, shipped = np.maximum(self.made, most), self.shipped.copy()
        waiting, room = np.zeros(len(made)), (chain.most[:, None] - sent).clip(0, 1e18) * self.sends
        for period in range(chain.periods):
            waiting += (made - self.made)[:, period]
            total = np.bincount(chain.supplier, waiting, len(room))
            more = waiting * np.minimum(1, room[:, period] / np.maximum(total, 1e-9))[chain.supplier]
            shipped[:, period], waiting = shipped[:, period] + more, waiting - more
        return Supply(chain, self.schedule, self.source, made, shipped, self.lines)

    def candidate(self) -> Candidate | None:
        plan = self.trimmed()
        return Candidate(plan.values(), plan.draft, plan) if plan.keeps_rules() else None
