"""A plan by rule: period by period, each demand takes its cheapest options that still have room."""

from collections.abc import Callable

import numpy as np

from workers.kernels import Floats
from workers.solvers.capacity.lot_sizing.items import Item, Items
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.plants import Lots

CRUMB = 1e-9


class _Filling:
    """One item's part. Setups that it would choose alone count as paid for."""

    def __init__(self, item: Item) -> None:
        self.item, self.fixed, self.setup_time = item, item.fixed.copy(), item.setup_time.copy()
        self.fixed[item.plan(np.zeros(len(item.most) + 1), 0)[0].picks] = 0
        self.taken = list[tuple[int, int, float]]()

    def serve(self, demand: int, room: Floats) -> bool:
        item, lacking = self.item, float(self.item.wanted[demand])
        for option in np.argsort(item.costs[demand] + item.unit + self.fixed / lacking).tolist():
            if item.costs[demand, option] >= FAR:
                break
            time_row, unit_row, unit_time = item.time_row[option], item.unit_row[option], item.unit_time[option]
            if (spare := room[time_row] - self.setup_time[option]) < 0:
                continue
            units = min(lacking, room[unit_row], spare / unit_time if unit_time else lacking)
            if units > CRUMB * lacking:
                room[time_row] = max(0, spare - units * unit_time)
                room[unit_row] -= units
                self.fixed[option] = self.setup_time[option] = 0
                self.taken.append((option, demand, units))
                if (lacking := lacking - units) <= 0:
                    return True
        return False


def filled(items: Items, over: Callable[[], bool]) -> Lots | None:
    """None where the rule runs out of room. It knows no ceilings on storage or shipping, so it may pass those."""
    room, lots = np.append(items.most, np.inf), Lots.nothing(items.plants)
    fillings = {one: _Filling(one) for one in items.each if len(one.wanted)}
    # In each period, items with few sources choose first.
    turns = [
        (period, len(one.own), one.number, demand)
        for one in fillings
        for demand, period in enumerate(one.stores.demands[:-1, 0].tolist())
    ]
    for _, _, number, demand in sorted(turns):
        if over() or not fillings[items.each[number]].serve(demand, room):
            return None
    for one in items.each:
        options, demands, units = np.array(fillings[one].taken if one in fillings else []).reshape(-1, 3).T
        one.book(lots, options.astype(np.int64), demands.astype(np.int64), units.copy())
    return lots
