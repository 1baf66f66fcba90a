"""Some items in facility location form as a mixed integer program, whose relaxation is far tighter than model P's."""

import numpy as np

from workers.engine.arrays import Flags
from workers.engine.highs import Hint, polished
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.lot_sizing.items import Item, Items
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.plants import Lots

NEAR = 3


def _cheapest(costs: Floats, among: Flags, count: int) -> Flags:
    """By demand and option."""
    costs = np.where(among, costs, FAR)
    return np.asarray(among & (costs <= np.sort(costs, axis=1)[:, :count].max(1, initial=-FAR, keepdims=True)))


class Assignment:
    def __init__(
        self,
        items: Items,
        chosen: Flags,
        may: Flags,
        must: Flags,
        room: Floats,
        *,
        near: tuple[Flags, Floats] | None = None,
        is_soft: bool = False,
    ) -> None:
        """As `LotModel`. With `near`, setups in use and prices, a demand keeps only its cheapest options."""
        self.items, self.model, self.parts = items, Linear(), list[tuple[Item, Ints, Ints, Ints]]()
        most, has_row = np.append(items.most, np.inf), items.time_rows >= 0
        most[items.time_rows[has_row]] = room[0][has_row]
        self.limits, costs, switches = self.model.rows(len(most), high=most), [], [np.zeros((2, 0), np.int64)]
        for one in (items.each[number] for number in np.flatnonzero(chosen)):
            may_be, is_sure = (np.append(each.flat[one.setups], one.arrivals > 0) for each in (may, must))
            options = np.flatnonzero(may_be)
            kept = (unit_costs := one.costs[:, options]) < FAR
            if near:
                priced = unit_costs + one.unit_at(near[1])[options]
                is_used = np.append(near[0].flat[one.setups], one.arrivals > 0)
                beyond = np.sort(np.where(is_sure[options], priced, FAR), axis=1)[:, 1:2].min(
                    1, initial=FAR, keepdims=True
                )
                kept &= _cheapest(priced, is_used[options], NEAR) | _cheapest(priced, priced <= beyond, 2 * NEAR)
            cost, opened = self._add(one, options, kept, is_sure[options])
            costs.append(cost)
            is_setup = options < len(one.setups)
            switches.append(np.stack([opened[is_setup], one.setups[options[is_setup]]]))
        self.switches, self.setups = np.concatenate(switches, axis=1)
        if is_soft:
            overflow = self.model.columns(int(has_row.sum()))
            self.model.put(self.limits[items.time_rows[has_row]], overflow, -1)
            costs.append(Sum.of(overflow, items.plants.penalty))
        self.cost = Sum.total(costs)

    def _add(self, one: Item, options: Ints, kept: Flags, is_sure: Flags) -> tuple[Sum, Ints]:
        model, (demand, at) = self.model, np.nonzero(kept)
        option, wanted, is_free = options[at], one.wanted[demand], ~is_sure[at]
        opened, units = model.columns(len(options), is_sure, 1, whole=~is_sure), model.columns(len(at), high=wanted)
        model.put(model.equations(len(one.wanted), one.wanted)[demand], units)
        rows = model.rows(int(is_free.sum()), high=0)
        model.put(rows, units[is_free])
        model.put(rows, opened[at[is_free]], -wanted[is_free])
        model.put(self.limits[one.time_row[options]], opened, one.setup_time[options] * (one.time_row[options] >= 0))
        model.put(self.limits[one.time_row[option]], units, one.unit_time[option] * (one.time_row[option] >= 0))
        model.put(self.limits[one.unit_row[option]], units, one.unit_row[option] >= 0)
        self.parts.append((one, option, demand, units))
        return Sum.of(opened, one.fixed[options], one.standing) + Sum.of(
            units, one.costs[demand, option] + one.unit[option]
        ), opened

    def hint(self, lots: Lots) -> Hint:
        return self.switches, np.maximum(lots.made.flat[self.setups] > 0, self.model.column_bounds()[0][self.switches])

    def read(self, rough: Floats) -> Lots | None:
        """Only its own items hold."""
        if (solution := polished(self.model, self.cost, rough)) is None:
            return None
        lots = Lots.nothing(self.items.plants)
        for one, option, demand, units in self.parts:
            used = solution[units] > 1e-8
            one.book(lots, option[used], demand[used], solution[units[used]])
        return lots
