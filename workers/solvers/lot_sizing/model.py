"""Lot sizing as a mixed integer program, for some items within what the others leave. (Wu and Golbasi's model P)"""

from typing import Any

import numpy as np

from workers.engine.highs import Hint, polished
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.lot_sizing.plants import Lots, Plants


class LotModel:
    def __init__(self, plants: Plants, items: Any, may: Any, must: Any, room: Floats, *, is_soft: bool = False) -> None:
        """Setups by source and period `may` and `must` be made. If `is_soft`, `room` may be passed at a penalty."""
        self.plants, self.items, self.model, periods = plants, np.flatnonzero(items), Linear(), plants.periods
        model, may, ways = self.model, may & (plants.largest > 0), len(plants.origin)
        self.own = own = np.flatnonzero(items[plants.item] & (may.any(1) | (plants.opening > 0) | (ways > 0)))
        may, shape = may[own], (len(own), periods)
        self.setups = model.columns(shape, may & np.broadcast_to(must, plants.largest.shape)[own], may, whole=True)
        self.made, self.stock = model.columns(shape, high=plants.largest[own] * may), model.columns(shape)
        self.shipped = model.columns(shape, high=plants.demand[plants.item[own]])
        self.moved = model.columns((len(self.items), ways, periods))
        rows = model.rows(int(may.sum()), high=0)
        model.put(rows, self.made[may])
        model.put(rows, self.setups[may], -plants.largest[own][may])
        limited = np.isfinite(plants.quota[own])
        model.put(model.rows(int(limited.sum()), high=plants.quota[own][limited])[:, None], self.made[limited])
        self._add_balances(items)
        self.cost = Sum.total(
            [
                *(
                    Sum.of(each, rate[own])
                    for each, rate in (
                        (self.made, plants.unit_cost),
                        (self.setups, plants.setup_cost),
                        (self.stock, plants.holding),
                        (self.shipped, plants.shipping),
                    )
                ),
                Sum.of(self.moved, plants.transfer_cost),
            ]
        )
        self.ceilings = model.rows(room.shape, high=room)
        for ceiling, columns, weights in (
            (0, self.made, plants.unit_time[own, None]),
            (0, self.setups, plants.setup_time[own, None]),
            (1, self.stock, 1),
            (2, self.shipped, 1),
        ):
            model.put(
                self.ceilings[ceiling, plants.place[own]],
                columns,
                weights * np.isfinite(room[ceiling, plants.place[own]]),
            )
        model.put(self.ceilings[2, plants.origin], self.moved, np.isfinite(room[2, plants.origin]))
        if is_soft:
            overflow = model.columns(int(np.isfinite(room).sum()))
            model.put(self.ceilings[np.isfinite(room)], overflow, -1)
            self.cost += Sum.of(overflow, plants.penalty)

    def _add_balances(self, items: Any) -> None:
        plants, model, own, local = self.plants, self.model, self.own, items[self.plants.local_item]
        ends = [self.items[:, None] * plants.places + end for end in (plants.origin, plants.destination)]
        keys = [
            plants.item[own] * plants.places + plants.place[own],
            plants.local_item[local] * plants.places + plants.local_place[local],
        ]
        nodes = np.unique(np.concatenate([*keys, *(end.ravel() for end in ends)]))
        at_source, at_local = (np.searchsorted(nodes, key) for key in keys)
        needed = np.zeros((len(nodes), plants.periods))
        needed[at_local] = plants.local[local]
        self.needed = np.concatenate([needed[at_local], plants.demand[self.items]])
        needed[at_source, 0] -= plants.opening[own]
        rows = model.equations(needed.shape, needed)
        met = model.equations((len(self.items), plants.periods), plants.demand[self.items])
        for columns, weight in ((self.made, 1), (self.stock, -1), (self.shipped, -1)):
            model.put(rows[at_source], columns, weight)
        model.put(rows[at_source, 1:], self.stock[:, :-1])
        for end, weight in zip(ends, (-1, 1), strict=True):
            model.put(rows[np.searchsorted(nodes, end)], self.moved, weight)
        model.put(met[np.searchsorted(self.items, plants.item[own])], self.shipped)
        self.demand_rows = np.concatenate([rows[at_local], met])

    def add_shortage(self, first: int) -> Ints:
        """Demand may go unmet from that period on."""
        short = self.model.columns(self.needed.shape, high=self.needed * (np.arange(self.plants.periods) >= first))
        self.model.put(self.demand_rows, short)
        return short

    def hint(self, lots: Lots) -> Hint:
        return self.setups.ravel(), np.maximum(
            lots.made[self.own] > 0, self.model.column_bounds()[0][self.setups]
        ).ravel()

    def read(self, rough: Floats) -> Lots | None:
        """Only its own items hold."""
        if (solution := polished(self.model, self.cost, rough)) is None:
            return None
        lots, solution = Lots.nothing(self.plants), np.where(solution > 1e-8, solution, 0)
        lots.made[self.own], lots.stock[self.own] = solution[self.made] * solution[self.setups], solution[self.stock]
        lots.shipped[self.own], lots.moved[self.items] = solution[self.shipped], solution[self.moved]
        return lots
