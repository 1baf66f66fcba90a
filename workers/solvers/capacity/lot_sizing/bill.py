"""The bill of material as arrays, and what follows from it for any plan.

An array of requirements has a column for all that falls before period 1, and then one for each period.
"""

from dataclasses import dataclass
from graphlib import TopologicalSorter

import numpy as np

from app.kinds.capacity.lot_sizing.problem import LotSizingProblem
from workers.engine.arrays import Flags
from workers.kernels import Floats, Ints

NOISE = 1e-12
"""The share of a sum that may be a rounding error."""
LARGEST_SURPLUS = 1e15
"""Keeps the models finite where a usage is next to nothing. No float tells one unit from the next much beyond it."""


@dataclass(frozen=True)
class Requirements:
    """Up to any period, every plan makes and takes at least this much."""

    made: Floats
    """By item and period."""
    taken: Floats
    """By item, before period 1 and then by period: what the lots of its parents take."""


class Bill:
    """An entry says that a unit of its `parent` takes its `usage` of its `component`. Entries are in parents' order."""

    def __init__(self, problem: LotSizingProblem) -> None:
        number = {item.id: at for at, item in enumerate(problem.items)}
        boms = [{number[name]: usage for name, usage in item.bom.items() if usage} for item in problem.items]
        self.first = np.cumsum([0, *map(len, boms)])
        """An item's entries run from its `first` to that of the next item."""
        self.parent = np.repeat(np.arange(len(boms)), np.diff(self.first))
        self.component = np.array([component for bom in boms for component in bom], np.int64)
        self.usage = np.array([usage for bom in boms for usage in bom.values()], float)
        self.lead_time = np.array([item.lead_time for item in problem.items], np.int64)
        self.top_down = np.array(list(TopologicalSorter(dict(enumerate(boms))).static_order())[::-1], np.int64)
        """All items, each before its components."""
        self.column = (np.arange(1, problem.horizon.periods + 1) - self.lead_time[self.parent, None]).clip(0)
        """By entry and period of a lot, the column of the requirements in which the lot takes the component."""
        self.is_component = np.isin(np.arange(len(boms)), self.component)
        self.has_levels = len(self.usage) > 0

    def entries(self, item: int) -> range:
        return range(self.first[item], self.first[item + 1])

    def components_of(self, items: Flags) -> Flags:
        return np.isin(np.arange(len(items)), self.component[items[self.parent]])

    def taken_by(self, made: Floats) -> Floats:
        """The requirements that follow from the units made, by item and period."""
        items, periods = made.shape
        cells: Ints = self.component[:, None] * (periods + 1) + self.column
        units = self.usage[:, None] * made[self.parent]
        return np.bincount(cells.ravel(), units.ravel(), items * (periods + 1)).astype(float).reshape(-1, periods + 1)

    def cost_of_components(self, prices: Floats) -> Floats:
        """By item and period, what the components of a unit cost, at prices that are laid out like requirements."""
        costs = np.zeros((len(prices), prices.shape[1] - 1))
        each = self.usage[:, None] * prices[self.component[:, None], self.column]
        parents = np.flatnonzero(np.diff(self.first))
        if len(parents):
            costs[parents] = np.add.reduceat(each, self.first[parents])
        return costs

    def net_requirements(
        self, demand: Floats, opening: Floats, receipts: Floats, kept: tuple[Flags, Floats] | None = None
    ) -> Requirements:
        """What is made and taken if every lot is as small and as late as can be. What lacks before period 1 is given.

        `kept` flags items whose lots are settled, and has those by item and period.
        """
        is_kept, lots = kept or (np.zeros(len(demand), bool), demand)
        made = np.where(is_kept[:, None], lots, 0.0)
        taken = self.taken_by(made)
        for item in self.top_down[~is_kept[self.top_down]]:
            needed = np.cumsum(demand[item] + taken[item, 1:])
            lacking = needed - max(0, opening[item] - taken[item, 0]) - np.cumsum(receipts[item])
            lots = np.diff(np.maximum.accumulate(lacking.clip(0)), prepend=0)
            made[item] = np.where(lots > NOISE * (needed + taken[item, 0]), lots, 0)
            for entry in self.entries(item):
                np.add.at(taken[self.component[entry]], self.column[entry], self.usage[entry] * made[item])
        return Requirements(made, taken)

    def most_of_use(self, demand: Floats, supply: Floats, may_use_up: Flags) -> Floats:
        """By item and period, the most that some best plan makes from then on.

        A unit that no demand needs is only of use if it takes something of the `supply` that its components have
        anyway, at whatever level, and if its item `may_use_up` components with any gain.
        """
        surplus = np.zeros(len(demand))
        for item in self.top_down[::-1]:
            for entry in self.entries(item):
                component = self.component[entry]
                units = float(supply[component] + surplus[component]) / float(self.usage[entry])
                surplus[item] = min(surplus[item] + units, LARGEST_SURPLUS)
        most = np.cumsum(demand[:, ::-1], axis=1)[:, ::-1] + np.where(may_use_up, surplus, 0)[:, None]
        for item in self.top_down:
            later = most[item, self.lead_time[item] :]
            for entry in self.entries(item):
                most[self.component[entry], : len(later)] += self.usage[entry] * later
        return most
