"""Sets the joint annealer up from a plan and an aim, cools it, and reads its plan."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from workers.engine.aim import Aim
from workers.kernels import Floats, Ints, generator
from workers.solvers.orders.order_book.book import Book, with_tolerance
from workers.solvers.orders.order_book.schedule import Schedule, priced, span_traits, unit_traits
from workers.solvers.supply.supply_chain_schedule.chain import OPENING
from workers.solvers.supply.supply_chain_schedule.kernels import joint as k
from workers.solvers.supply.supply_chain_schedule.supply import Supply

SLICES = 40
"""Lines that share their time freely are moved between parts in about this many slices."""
COSTS = ("total_cost", "holding_cost", "logistics_cost", "peak_inventory", "startups", "shipments")


def _carriers(needed: Floats, terms: Floats, cost: float, opens: int, patience: int) -> Ints:
    """Wagner and Whitin's recursion, in which a shipment outside its limits pays for each part that it is off.

    A part waits `patience` periods at most: after that it would rather come from another supplier.
    """
    periods, (least, most, waiting) = len(needed), terms
    rest, until = np.zeros(periods + 1), np.zeros(periods, np.int64)
    for first in range(periods - 1, opens - 1, -1):
        units = np.cumsum(needed[first:])
        waits = np.cumsum(needed[first:] * np.arange(periods - first).clip(0, patience))
        off = (least - units).clip(0) + 15 * (units - most).clip(0)
        costs = cost + waiting * (waits + off) + 1e-9 * waits + rest[first + 1 :]
        until[first], rest[first] = first + 1 + costs.argmin(), costs.min()
    carrier, first = np.full(periods, -1), max(opens, int(np.argmax(np.append(needed, 1) > 1e-6)))
    while first < periods:
        carrier[first:], first = first, until[first]
    return carrier


class Annealing:
    def __init__(
        self,
        book: Book,
        plan: Supply,
        aim: Aim,
        seed: int,
        stream: int,
        keeps_dates: bool = False,
        anchors: float = 0,
    ) -> None:
        """An average order's holding for a period costs 1. What is capped, or counts beside no cost, costs far more.

        Where it `keeps_dates`, that needs no cost: no order that the plan has on time may become late. `anchors` is
        the share of orders, the largest, that keep their period: assembly's own search packs them better.
        """
        is_late = plan.schedule.last > book.due
        kept = np.where(is_late, book.latest if "lost_revenue" not in aim.measures else plan.schedule.last, book.due)
        self.latest = np.minimum(book.latest, kept) if keeps_dates else book.latest
        is_anchored = (book.quantity >= np.quantile(book.quantity, 1 - anchors)) & ~is_late & (anchors > 0)
        self.earliest = np.where(is_anchored, plan.schedule.first, book.release)
        self.latest = np.where(is_anchored, plan.schedule.first, self.latest)
        self.book, self.plan, self.chain, self.seed = book, plan, plan.chain, generator(seed, stream)
        chain, self.turn = self.chain, np.argsort(book.due, kind="stable")
        self.random, self.anchors = np.random.default_rng([seed, stream]), anchors
        weights = {name: float(sum(row.weights.get(name, 0) for row in aim.rows)) for name in chain.problem.measures}
        has_costs = any(weights[name] for name in COSTS)
        money = weights["total_cost"] if has_costs else 1
        self.holding, self.logistics = money + weights["holding_cost"], money + weights["logistics_cost"]
        self.each_unit, self.each_startup = weights["peak_inventory"] / chain.periods, weights["startups"]
        self.each_shipment = weights["shipments"]
        waiting = self._order_costs({"holding_cost": self.holding}, self.each_unit)
        held = -np.diff(waiting).min(1, initial=0).sum() / max(1, book.count)
        started = self.logistics * chain.startup_cost.max(initial=0) + self.each_startup
        self.usual = held or started or self.logistics * chain.shipment_cost.max(initial=0) or 1
        costs = waiting + self._order_costs(
            {name: weights[name] * has_costs for name in book.tallies.keys() - set(COSTS)}, 0
        )
        for name in aim.measures & book.tallies.keys() - set(COSTS):
            if not (keeps_dates or (has_costs and weights[name])):
                own = self._order_costs({name: 1}, 0)
                costs += own * (100 * self.usual / own.max(1)[own.any(1)].mean() if own.any() else 0)
        orders = (*self._orders(costs / self.usual), *self._loads(), chain.bom, chain.pool_of)
        supply = (*self._pools(), *self._shipping(), *self._lanes())
        self.joint = k.Joint(*(orders + supply))
        self.saved = np.zeros((2, chain.periods), np.int64)
        k.put_all(self.joint, 1)

    def _order_costs(self, weights: dict[str, float], each_unit: float) -> Floats:
        book = self.book
        order, period = (each.ravel() for each in np.indices((book.count, book.periods)))
        spans, units = span_traits(book, order, period, period), unit_traits(book, order, period)
        costs = each_unit * book.quantity[order] * np.maximum(book.due[order] - period, 0)
        for name, weight in weights.items():
            rates = book.tallies[name].rates
            costs = costs + weight * (priced(rates, order, spans) + book.quantity[order] * priced(rates, order, units))
        return np.asarray(costs, float).reshape(book.count, book.periods)

    def _orders(self, costs: Floats) -> tuple[Ints, Ints, Floats, Floats, Ints]:
        book, schedule, lead, turn = self.book, self.plan.schedule, self.chain.lead, self.turn
        first, is_split = schedule.first, schedule.first < schedule.last
        rows, counts = np.argsort(schedule.order, kind="stable"), np.bincount(schedule.order, minlength=book.count)
        self.owner = schedule.order[rows]
        parts = np.stack([schedule.period[rows] - first[self.owner], schedule.units[rows]], axis=1)
        ends = [np.where(is_split, first, end) + lead for end in (self.earliest, self.latest)]
        source = self.plan.source % self.chain.sources.shape[1]
        orders = np.stack(
            [book.product, first + lead, source, *ends, book.due + lead, np.cumsum(counts) - counts, np.cumsum(counts)],
            1,
        )
        warmth = np.append(np.sqrt(book.quantity[turn] / book.quantity.mean()), 4) ** (self.anchors > 0)
        return (
            orders[turn],
            parts,
            warmth,
            np.pad(costs, ((0, 0), (lead, 0)))[turn],
            self.chain.sources[turn].astype(np.int64),
        )

    def _loads(self) -> tuple[Floats, Floats]:
        book, most = self.book, np.pad(with_tolerance(self.book.capacity), ((self.chain.lead, 0), (0, 0)))
        work = book.times[book.product] * book.quantity[:, None]
        usual = np.maximum((work > 0).sum(0), 1) / np.maximum(work.sum(0), 1e-9)
        return book.times, np.ascontiguousarray(np.stack(np.broadcast_arrays(0 * most, usual, usual, most), axis=-1))

    def _pools(self) -> tuple[Floats, Floats, Floats]:
        """Parts wait where that is cheapest."""
        chain, own = self.chain, self.chain.lane_pools(pooled=False)
        flows, holding = np.zeros((len(chain.pool_part), chain.periods, 3)), chain.part_holding[chain.pool_part]
        flows[:, :, k.STOCK] = chain.arrivals(
            chain.stock[:, None] * (np.cumsum(chain.can_ship, 1) * chain.can_ship == 1)[chain.supplier]
        )
        np.minimum.at(holding, own, chain.holding)
        transit, needs = np.zeros(len(flows)), chain.needs
        transit[own] = chain.transit * chain.transport[chain.supplier] * chain.is_single
        usual = np.full(len(flows), max((needs > 0).sum(), 1) / max(needs.sum(), 1e-9))
        pools = np.stack(
            [(self.holding * holding + self.each_unit) / self.usual, usual, usual, 0 * usual, 0 * usual], axis=1
        )
        return flows, pools, self.holding * transit / self.usual

    def _shipping(self) -> tuple[Floats, Ints, Floats]:
        """To begin with, every supplier ships in every period, however little."""
        chain, sources = self.chain, len(self.chain.lines) + 1
        waiting = (self.holding * chain.part_holding.sum() / max(1, len(chain.opening)) + self.each_unit) / self.usual
        terms = np.column_stack(np.broadcast_arrays(0, chain.most, waiting))
        carrier = np.tile(np.arange(chain.periods), (sources, 1))
        return np.zeros((sources, chain.periods)), carrier, np.pad(terms, ((0, 1), (0, 0)))

    def _choose_shipments(self) -> None:
        chain, joint, needed = self.chain, self.joint, self.joint.sent.copy()
        k.put_all(joint, -1)
        patience = self.random.choice([1, 1, 2, chain.periods])
        costs = (self.logistics * chain.shipment_cost + self.each_shipment) / self.usual
        for source, cost in enumerate(costs):
            joint.shipping[source, k.LEAST], opens = chain.least[source], chain.begins[source] + chain.transport[source]
            joint.carrier[source] = _carriers(needed[source], joint.shipping[source], cost, opens, patience)
        k.put_all(joint, 1)

    def _lanes(self) -> tuple[Ints, Floats, Ints, Ints]:
        chain, supplier, plan = self.chain, self.chain.supplier, self.plan
        slices = np.where(chain.sets_up, 1, np.ceil(SLICES / np.maximum(chain.lines, 1)))
        sets_up, kin = chain.sets_up[supplier], np.bincount(supplier, minlength=len(slices))
        lanes = [
            supplier,
            chain.lane_pools(pooled=False),
            (chain.begins + chain.transport)[supplier],
            (np.cumsum(kin) - kin)[supplier],
            kin[supplier],
        ]
        startup = (self.logistics * chain.startup_cost + self.each_startup) * sets_up / self.usual
        rates = np.stack([chain.running / slices[supplier], chain.running - chain.starting, startup], axis=1)
        lines = np.where(sets_up[:, None], plan.lines, np.floor(plan.made * (chain.time * slices[supplier])[:, None]))
        self.dispatch = np.arange(chain.periods) - chain.transport[supplier, None]
        arriving = np.take_along_axis(lines, self.dispatch.clip(0), axis=1) * (self.dispatch >= 0)
        idle = np.tile((chain.lines * slices)[:, None], chain.periods)
        return np.stack(lanes, axis=1), rates, arriving.astype(np.int64), idle.astype(np.int64)

    def cool(self, sweeps: float, hottest: float, leniency: float, over: Callable[[], bool]) -> bool:
        """Returns whether it ends with no backlog and no overload.

        Under single sourcing a first pass shows what is wanted of each supplier when, and so which shipments to send.
        """
        if self.chain.is_single:
            self._cool(0.3 * sweeps, hottest, leniency, over)
            self._choose_shipments()
            return self._cool(0.7 * sweeps, 0.5 * hottest, leniency, over)
        return self._cool(sweeps, hottest, leniency, over)

    def _cool(self, sweeps: float, hottest: float, leniency: float, over: Callable[[], bool]) -> bool:
        """A limit that holds loses its weight `leniency` times as fast as a broken one gains it, but not at the end."""
        done, broken, rise = 0, 1, 1 + min(0.2, 70 / sweeps)
        chunk = max(1, min(int(sweeps / 50), 30_000 // (self.book.count + self.joint.lines.size)))
        while (done < sweeps or (broken and done < 1.5 * sweeps)) and not over():
            progress, count = min(1, done / sweeps), chunk if done < sweeps else 1
            fall = rise ** -(leniency * (1 - progress**3))
            broken = k.anneal(self.joint, count, hottest * 0.015**progress, rise, fall, self.saved, self.seed)
            done += count
        return not broken

    def read(self) -> Supply:
        """Only its schedule, sources and lines hold."""
        chain, joint = self.chain, self.joint
        orders = joint.orders[np.argsort(self.turn)]
        schedule = Schedule(
            chain.book, self.owner, orders[self.owner, k.PERIOD] - chain.lead + joint.parts[:, 0], joint.parts[:, 1]
        )
        lines, (lane, period) = np.zeros(joint.lines.shape), np.nonzero(self.dispatch >= 0)
        lines[lane, self.dispatch[lane, period]] = joint.lines[lane, period] * chain.sets_up[chain.supplier[lane]]
        source = np.where(orders[:, k.SOURCE] < len(chain.lines), orders[:, k.SOURCE], OPENING)
        return replace(Supply.idle(chain, schedule), source=source, lines=lines)
