"""Each item as a facility location problem: options to have units, demands, and the cost of each pair.

That form knows no ceilings on storage or shipping. Its limits are rows: capacities, then quotas, then arrivals.
"""

from dataclasses import dataclass
from threading import Lock

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.capacity.lot_sizing.ceilings import CAPACITY
from workers.solvers.capacity.lot_sizing.kernels import paths
from workers.solvers.capacity.lot_sizing.kernels.location import FAR, locate
from workers.solvers.capacity.lot_sizing.plants import Lots, Plants
from workers.solvers.capacity.lot_sizing.roads import roads_of


@dataclass(frozen=True, eq=False)
class Column:
    """A plan for one item in which each demand has one option."""

    item: "Item"
    picks: Ints
    cost: float
    rows: Ints
    amounts: Floats
    setups: Ints


class Item:
    """Its options are its sources' periods, and then their arrivals. Each uses up to two rows, or row -1."""

    def __init__(self, items: "Items", number: int, own: Ints, local: Ints) -> None:
        plants, self.number, self.own, self.roads, self.lock = items.plants, number, own, items.roads, Lock()
        source, period = np.nonzero(plants.largest[own] > 0)
        stocked, arrives = np.nonzero(plants.arrivals[own] > 0)
        self.arrivals = plants.arrivals[own[stocked], arrives]
        self.setups = own[source] * plants.periods + period
        """Setups are places in the flattened array by source and period."""
        needs = np.concatenate([plants.demand[number, None], plants.local[local]]).T
        when, which = np.nonzero(needs)
        where = np.append(paths.SHIPPED, plants.local_place[local])[which]
        self.stores = paths.Stores(
            plants.place[own],
            plants.holding[own],
            plants.shipping[own],
            np.stack([np.append(source, stocked), np.append(period, arrives)], axis=1),
            np.stack([np.append(when, plants.periods - 1), np.append(where, paths.KEPT)], axis=1),
            np.zeros((plants.periods, len(own))),
            np.zeros((plants.periods, len(own)), np.int64),
        )
        costs = np.empty((len(when) + 1, len(source) + len(stocked)))
        paths.price(self.roads, self.stores, costs)
        self.wanted, self.costs, kept = needs[when, which], costs[:-1], costs[-1, len(source) :]
        self.standing, self.is_served = float((kept * self.arrivals).sum()), bool((self.costs < FAR).any(1).all())
        self.unit = np.append(plants.unit_cost.flat[self.setups], -kept)
        self.fixed, self.setup_time, self.unit_time = (
            np.append(each, 0.0 * stocked)
            for each in (
                plants.setup_cost.flat[self.setups],
                plants.setup_time[own[source]],
                plants.unit_time[own[source]],
            )
        )
        self.time_row = np.append(items.time_rows[plants.place[own[source]], period], 0 * stocked - 1)
        self.unit_row = np.append(items.quota_rows[own[source]], items.stock_rows[own[stocked], arrives])
        self.picks, self.opened = np.zeros(len(when), np.int64), np.zeros(len(self.unit), np.int64)
        self.work, self.most = np.zeros((4, max(costs.shape))), items.most

    def unit_at(self, prices: Floats) -> Floats:
        """The last price is 0, for rows that do not exist."""
        return np.asarray(self.unit + prices[self.time_row] * self.unit_time + prices[self.unit_row])

    def plan(self, prices: Floats, rounds: int) -> tuple[Column, float]:
        """A good plan at these prices, and a bound on the best."""
        fixed = self.fixed + prices[self.time_row] * self.setup_time
        total, bound = locate(
            self.costs, self.wanted, fixed, self.unit_at(prices), self.picks, self.opened, self.work, rounds
        )
        units = np.bincount(self.picks, self.wanted)
        used = units.nonzero()[0]
        rows = np.concatenate([self.time_row[used], self.unit_row[used]])
        amounts = np.concatenate([self.setup_time[used] + self.unit_time[used] * units[used], units[used]], dtype=float)
        cost, kept = total - float(prices[rows] @ amounts), rows >= 0
        return Column(
            self, self.picks.copy(), cost, rows[kept], amounts[kept], self.setups[used[used < len(self.setups)]]
        ), bound

    def allows(self, picks: Ints) -> bool:
        """Whether they keep within its own quotas and arrivals."""
        rows, at = np.unique(self.unit_row[picks], return_inverse=True)
        return bool((np.bincount(at, self.wanted)[rows >= 0] <= self.most[rows[rows >= 0]]).all())

    def book(self, lots: Lots, options: Ints, demands: Ints, units: Floats) -> None:
        """Writes its part of the lots, which must be empty so far."""
        made, count = np.bincount(options, units, len(self.unit)), len(self.setups)
        left = (self.arrivals - made[count:]).clip(0)
        options, units = np.append(options, np.arange(count, len(made))), np.append(units, left)
        pairs = np.stack([options, np.append(demands, np.full(len(left), len(self.wanted)))], axis=1)
        turn, flows = np.argsort(options), np.zeros((2, *self.stores.holding.shape))
        with self.lock:
            paths.send(self.roads, self.stores, pairs[turn], units[turn], flows, lots.moved[self.number])
        lots.made.flat[self.setups], (lots.stock[self.own], lots.shipped[self.own]) = made[:count], flows


class Items:
    def __init__(self, plants: Plants) -> None:
        limits = [
            plants.binding[CAPACITY],
            plants.binding_quota,
            np.where(plants.arrivals > 0, plants.arrivals, np.inf),
        ]
        self.plants, self.roads = plants, roads_of(plants)
        self.most = np.concatenate([each[np.isfinite(each)] for each in limits])
        firsts = np.cumsum([0, *(np.isfinite(each).sum() for each in limits[:-1])])
        self.time_rows, self.quota_rows, self.stock_rows = (
            np.where(np.isfinite(each), first + np.cumsum(np.isfinite(each)).reshape(each.shape) - 1, -1)
            for each, first in zip(limits, firsts, strict=True)
        )
        own, local = (
            np.split(np.argsort(item, kind="stable"), np.cumsum(np.bincount(item, minlength=plants.items))[:-1])
            for item in (plants.item, plants.local_item)
        )
        self.each = [Item(self, number, own[number], local[number]) for number in range(plants.items)]
        self.entries = sum(one.costs.size for one in self.each)
        self.is_exact = not plants.has_stores
