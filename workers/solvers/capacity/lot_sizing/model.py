"""Lot sizing as a mixed integer program, for some items within what the others leave. (Wu and Golbasi's model P)

Unlike the paper's (3.3), a component's requirements follow the lots of its parents, not their demand.
"""

from typing import Any

import numpy as np

from workers.engine.arrays import Flags
from workers.engine.highs import Hint, polished
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.lot_sizing.plants import Lots, Plants

CUT_PERIODS = 6
"""The most periods that one echelon cut spans."""


class LotModel:
    def __init__(
        self,
        plants: Plants,
        items: Flags,
        may: Any,
        must: Any,
        room: Floats,
        *,
        is_soft: bool = False,
        kept: tuple[Flags, Lots] | None = None,
        is_linked: bool = True,
        transfers: Flags | None = None,
    ) -> None:
        """Setups by source and period `may` and `must` be made. If `is_soft`, `room` may be passed at a penalty.

        `kept` flags items that keep the lots of a plan, though the model may ship them anew. All other items must be
        in the model, and so must their components. Unless it `is_linked`, what parents take of an item is left open.
        `transfers` flags, by item, the only ones that it may take.
        """
        self.plants, self.items, self.model = plants, np.flatnonzero(items), Linear()
        self.kept = kept
        self._add_lots(items, may & (plants.largest > 0), must)
        self.stock = self.model.columns(self.made.shape)
        is_component = plants.bill.is_component[plants.item[self.own]]
        most_shipped = np.where(is_component[:, None], np.inf, plants.demand[plants.item[self.own]])
        self.shipped = self.model.columns(self.made.shape, high=most_shipped)
        self.senders = self.own[is_component & (plants.opening[self.own] > 0)]
        """The sources that can ship before period 1."""
        self.early = self.model.columns(len(self.senders), high=plants.opening[self.senders])
        if transfers is None:
            transfers = np.ones((plants.items, len(plants.origin)), bool)
        self.moved_item, self.moved_way = np.nonzero(transfers & items[:, None])
        self.moved = self.model.columns((len(self.moved_item), plants.periods))
        self.components = self.items[plants.bill.is_component[self.items]]
        self.taken = self.model.columns((len(self.components), plants.periods + 1))
        """By component, what its parents take before period 1 and then in each period."""
        self._add_balances(items)
        if is_linked:
            self._add_bill()
        else:
            self._add_least_taken()
        self.cost = self._cost()
        self._add_ceilings(room, is_soft)

    def _add_lots(self, items: Flags, may: Flags, must: Any) -> None:
        plants, model, kept = self.plants, self.model, self.kept
        least, most = np.zeros(may.shape), plants.largest * may
        if kept:
            is_kept = kept[0][plants.item, None]
            least = np.where(is_kept, kept[1].made, 0)
            most = np.where(is_kept, least, most)
            may, must = most > 0, np.where(is_kept, True, must)
        is_of_use = may.any(1) | plants.arrivals.any(1) | (len(plants.origin) > 0)
        self.own = own = np.flatnonzero(items[plants.item] & is_of_use)
        self.setups = model.columns(may[own].shape, (may & must)[own], may[own], whole=True)
        self.made = model.columns(may[own].shape, least[own], most[own])
        rows = model.rows(int(may[own].sum()), high=0)
        model.put(rows, self.made[may[own]])
        model.put(rows, self.setups[may[own]], -most[own][may[own]])
        limited = np.isfinite(plants.quota[own])
        model.put(model.rows(int(limited.sum()), high=plants.quota[own][limited])[:, None], self.made[limited])

    def _add_balances(self, items: Flags) -> None:
        plants, model, own, local = self.plants, self.model, self.own, items[self.plants.local_item]
        ends = [self.moved_item * plants.places + end[self.moved_way] for end in (plants.origin, plants.destination)]
        keys = [
            plants.item[own] * plants.places + plants.place[own],
            plants.local_item[local] * plants.places + plants.local_place[local],
        ]
        nodes = np.unique(np.concatenate([*keys, *ends]))
        at_source, at_local = (np.searchsorted(nodes, key) for key in keys)
        needed = np.zeros((len(nodes), plants.periods))
        needed[at_local] = plants.local[local]
        self.needed = np.concatenate([needed[at_local], plants.demand[self.items]])
        needed[at_source] -= plants.arrivals[own]
        rows = model.equations(needed.shape, needed)
        met = model.equations((len(self.items), plants.periods), plants.demand[self.items])
        for columns, weight in ((self.made, 1), (self.stock, -1), (self.shipped, -1)):
            model.put(rows[at_source], columns, weight)
        model.put(rows[at_source, 1:], self.stock[:, :-1])
        model.put(rows[at_source[np.searchsorted(own, self.senders)], 0], self.early, -1)
        for end, weight in zip(ends, (-1, 1), strict=True):
            model.put(rows[np.searchsorted(nodes, end)], self.moved, weight)
        model.put(met[np.searchsorted(self.items, plants.item[own])], self.shipped)
        model.put(met[np.searchsorted(self.items, self.components)], self.taken[:, 1:], -1)
        met_early = model.equations(len(self.components))
        model.put(met_early, self.taken[:, 0], -1)
        model.put(met_early[np.searchsorted(self.components, plants.item[self.senders])], self.early)
        self.demand_rows = np.concatenate([rows[at_local], met])

    def _add_bill(self) -> None:
        """Each lot takes its components."""
        plants, bill, kept = self.plants, self.plants.bill, self.kept
        is_kept = kept[0] if kept else np.zeros(plants.items, bool)
        made = kept[1].by_item if kept else np.zeros(plants.demand.shape)
        self.links = self.model.equations(self.taken.shape, bill.taken_by(made * is_kept[:, None])[self.components])
        self.model.put(self.links, self.taken)
        parents = plants.item[self.own]
        counts = np.diff(bill.first)[parents] * ~is_kept[parents]
        lot_rows = np.repeat(np.arange(len(parents)), counts)
        entries = np.arange(len(lot_rows)) + (bill.first[parents] + counts - np.cumsum(counts))[lot_rows]
        component_rows = np.searchsorted(self.components, bill.component[entries])
        links = self.links[component_rows[:, None], bill.column[entries]]
        self.model.put(links, self.made[lot_rows], -bill.usage[entries, None])

    def _add_least_taken(self) -> None:
        """Up to each period, parents take at least what their latest lots would, and no more than is of use."""
        plants = self.plants
        most = plants.still_needed[self.components, 0] + plants.opening_by_item[self.components]
        self.model.put(self.model.rows(len(most), high=most)[:, None], self.taken)
        least = np.cumsum(plants.requirements.taken[self.components], axis=1)
        self._running_totals(self.taken, np.arange(len(least)), least)

    def _running_totals(self, columns: Ints, owners: Ints, least: Floats) -> Ints:
        """Columns for what each owner's rows of `columns` add up to by each period, which is at `least` so much."""
        totals, rows = self.model.columns(least.shape, least), self.model.equations(least.shape)
        self.model.put(rows, totals, -1)
        self.model.put(rows[:, 1:], totals[:, :-1])
        self.model.put(rows[owners], columns)
        return totals

    def _cost(self) -> Sum:
        plants, own = self.plants, self.own
        return Sum.total(
            [
                Sum.of(self.made, plants.unit_cost[own]),
                Sum.of(self.setups, plants.setup_cost[own]),
                Sum.of(self.stock, plants.holding[own]),
                Sum.of(self.shipped, plants.shipping[own]),
                Sum.of(self.early, plants.shipping[self.senders, 0]),
                Sum.of(self.moved, plants.transfer_cost[self.moved_way]),
            ]
        )

    def _add_ceilings(self, room: Floats, is_soft: bool) -> None:
        plants, model, places = self.plants, self.model, self.plants.place[self.own]
        self.ceilings = model.rows(room.shape, high=room)
        for ceiling, columns, weights in (
            (0, self.made, plants.unit_time[self.own, None]),
            (0, self.setups, plants.setup_time[self.own, None]),
            (1, self.stock, 1),
            (2, self.shipped, 1),
        ):
            model.put(self.ceilings[ceiling, places], columns, weights * np.isfinite(room[ceiling, places]))
        origins = plants.origin[self.moved_way]
        model.put(self.ceilings[2, origins], self.moved, np.isfinite(room[2, origins]))
        if is_soft:
            overflow = model.columns(int(np.isfinite(room).sum()))
            model.put(self.ceilings[np.isfinite(room)], overflow, -1)
            self.cost += Sum.of(overflow, plants.penalty)

    def add_echelon_cuts(self) -> None:
        """What an item must have made by a period was made before a span that ends there, or at a setup within it.

        These are the (l, S) inequalities on echelon stock. They hold only where all demand is met.
        """
        plants, model = self.plants, self.model
        low, high, _ = model.column_bounds()
        is_open = (low[self.setups] < high[self.setups]).any(1)
        items = np.unique(plants.item[self.own[is_open]])
        at = np.flatnonzero(np.isin(plants.item[self.own], items))
        owners = np.searchsorted(items, plants.item[self.own[at]])
        required = np.cumsum(plants.requirements_beside(self.kept).made[items], axis=1)
        before = np.column_stack([np.zeros(len(items)), required[:, :-1]])
        totals = self._running_totals(self.made[at], owners, np.zeros(required.shape))
        for span in range(1, min(CUT_PERIODS, plants.periods) + 1):
            starts = plants.periods - span + 1
            by_end = required[:, span - 1 :]
            is_needed = by_end > before[:, span - 1 :]
            rows = model.rows(by_end.shape, low=np.where(is_needed, by_end, -np.inf))
            model.put(rows[:, 1:], totals[:, : starts - 1], is_needed[:, 1:])
            for offset in range(span):
                covered = (by_end - before[:, offset : offset + starts]) * is_needed
                model.put(rows[owners], self.setups[at, offset : offset + starts], covered[owners])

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
        lots.shipped[self.own] = solution[self.shipped]
        lots.moved[self.moved_item, self.moved_way] = solution[self.moved]
        lots.early[self.senders] = solution[self.early]
        return lots
