"""A lot-sizing problem as arrays, and plans of it. Arrays by period start at period 1."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.capacity.lot_sizing.problem import LotSizingProblem
from workers.engine.arrays import Flags, added, by_period, cleaned, within
from workers.engine.candidate import Candidate
from workers.engine.grid import exact
from workers.kernels import Floats
from workers.solvers.capacity.lot_sizing.bill import Bill, Requirements
from workers.solvers.capacity.lot_sizing.ceilings import STORAGE, reachable


def to_end(rates: Floats) -> Floats:
    """Each row's sums from each period to the last."""
    return np.cumsum(rates[:, ::-1], axis=1)[:, ::-1]


class Plants:
    def __init__(self, problem: LotSizingProblem) -> None:
        self.problem, self.periods, sources = problem, problem.horizon.periods, problem.sources
        items, places = ({one.id: at for at, one in enumerate(each)} for each in (problem.items, problem.facilities))
        self.items, self.places = len(items), len(places)
        self.item = np.array([items[one.item] for one in sources], np.int64)
        self.place = np.array([places[one.facility] for one in sources], np.int64)
        self.sources = np.argsort(self.item, kind="stable")
        self.first_source = np.searchsorted(self.item[self.sources], np.arange(self.items + 1))
        """`sources` lists them by item, and an item's own run from its first to that of the next item."""
        self.unit_cost, self.setup_cost, self.holding, self.shipping = (
            by_period(sources, name, self.periods)
            for name in ("unit_cost", "setup_cost", "holding_cost", "shipping_cost")
        )
        self.unit_time, self.setup_time, self.opening, self.quota = (
            by_period(sources, name, 1)[:, 0] for name in ("unit_time", "setup_time", "initial_stock", "max_quantity")
        )
        self.ceilings = np.stack(
            [by_period(problem.facilities, name, self.periods) for name in ("capacity", "storage", "shipping_capacity")]
        )
        self.receipts = by_period(sources, "receipts", self.periods)
        self.arrivals = self.receipts.copy()
        """By source and period, the units that come without a lot: receipts, and in period 1 the opening stock."""
        self.arrivals[:, 0] += self.opening
        self.opening_by_item = added(self.item, self.opening, self.items)
        self.demand = by_period(problem.items, "demand", self.periods)
        self.bill = Bill(problem)
        self.origin, self.destination = (
            np.array([places[getattr(one, end)] for one in problem.transfers], np.int64)
            for end in ("origin", "destination")
        )
        self.transfer_cost = by_period(problem.transfers, "unit_cost", self.periods)
        self.local_item, self.local_place = (
            np.array([(items[a], places[b]) for a, b in problem.needed_at], np.int64).reshape(-1, 2).T
        )
        self.local = np.array(list(problem.needed_at.values()), float).reshape(-1, self.periods)
        self.all_demand = self.demand + added(self.local_item, self.local, self.items)
        self.supply = added(self.item, self.arrivals.sum(1), self.items)
        self._settle_needs(self.ceilings[STORAGE])
        self.binding = reachable(self)
        """The ceilings that searches and bounds heed. Plans are still checked against all."""
        self.has_stores = bool(np.isfinite(self.binding[STORAGE:]).any())
        """Whether storage or shipping can bind."""
        self._settle_needs(self.binding[STORAGE])
        self.binding_quota = np.where(self.quota < self.still_needed[self.item, 0], self.quota, np.inf)
        spare = self.ceilings[0, self.place] - self.setup_time[:, None]
        fits = np.where(
            spare < 0,
            0,
            np.where(self.unit_time[:, None] > 0, spare.clip(0) / np.maximum(self.unit_time, 1e-300)[:, None], np.inf),
        )
        self.largest = np.minimum(np.minimum(fits, self.quota[:, None]), self.still_needed[self.item])
        """The largest lot that is of any use."""
        whole = self.all_demand
        dearest = self.setup_cost.max(initial=0) / max(whole[whole > 0].min(initial=1e12), 1e-3) + self.unit_cost.max(
            initial=0
        )
        dearest += (
            self.holding.sum(1).max(initial=0)
            + self.shipping.max(initial=0)
            + self.transfer_cost.max(initial=0) * self.places
        )
        self.penalty = 10 * (1 + dearest) / min(1, max(self.unit_time[self.unit_time > 0].min(initial=1), 1e-3))
        """For a unit past a ceiling, while a search passes through such plans."""

    def least(self, rates: Floats) -> Floats:
        """By item and period, the least rate among its sources; 0 if it has none."""
        found = np.full(self.demand.shape, np.inf)
        np.minimum.at(found, self.item, rates)
        return np.where(np.isfinite(found), found, 0)

    def _settle_needs(self, storage: Floats) -> None:
        self.may_use_up = self._may_use_up(storage)
        self.still_needed = self.bill.most_of_use(self.all_demand, self.supply, self.may_use_up)

    def _may_use_up(self, storage: Floats) -> Flags:
        """The items of which a unit that stays in stock may cost less than its components do there, or free storage."""
        if not self.bill.has_levels:
            return np.zeros(self.items, bool)
        dearest = np.zeros(self.demand.shape)
        np.maximum.at(dearest, self.item, to_end(self.holding))
        saved = self.bill.cost_of_components(np.column_stack([dearest[:, 0], dearest]))
        spent = self.least(self.unit_cost) + to_end(self.least(self.holding))
        found: Flags = np.asarray((saved > spent).any(1))
        is_confined = np.isin(np.arange(self.items), self.item[np.isfinite(storage[self.place]).any(1)])
        found[self.bill.parent[is_confined[self.bill.component]]] = True
        return found

    def requirements_beside(self, kept: "tuple[Flags, Lots] | None") -> Requirements:
        """Where the flagged items keep the lots of a plan."""
        receipts = added(self.item, self.receipts, self.items)
        settled = kept and (kept[0], kept[1].by_item)
        return self.bill.net_requirements(self.all_demand, self.opening_by_item, receipts, settled)

    @cached_property
    def requirements(self) -> Requirements:
        return self.requirements_beside(None)


@dataclass(frozen=True, eq=False)
class Lots:
    plants: Plants
    made: Floats
    """By source and period, like `stock` and `shipped`."""
    stock: Floats
    shipped: Floats
    moved: Floats
    """By item, transfer and period."""
    early: Floats
    """By source, what it ships before period 1."""

    @classmethod
    def nothing(cls, plants: Plants) -> "Lots":
        made, stock, shipped = np.zeros((3, *plants.holding.shape))
        moved = np.zeros((plants.items, *plants.transfer_cost.shape))
        return cls(plants, made, stock, shipped, moved, np.zeros(len(made)))

    def uses(self, items: Any) -> Floats:
        """What the flagged items take of each facility's three ceilings."""
        plants, own = self.plants, np.flatnonzero(items[self.plants.item])
        work = self.made[own] * plants.unit_time[own, None] + (self.made[own] > 0) * plants.setup_time[own, None]
        used = np.stack(
            [added(plants.place[own], each, plants.places) for each in (work, self.stock[own], self.shipped[own])]
        )
        used[2] += added(plants.origin, self.moved[items].sum(0), plants.places)
        return used

    @cached_property
    def by_item(self) -> Floats:
        """The units made, by item and period."""
        return added(self.plants.item, self.made, self.plants.items)

    @cached_property
    def used(self) -> Floats:
        return self.uses(np.ones(self.plants.items, bool))

    @cached_property
    def costs(self) -> Floats:
        """By item."""
        plants = self.plants
        each = (
            self.made * plants.unit_cost
            + (self.made > 0) * plants.setup_cost
            + self.stock * plants.holding
            + self.shipped * plants.shipping
        )
        each[:, 0] += self.early * plants.shipping[:, 0]
        return np.asarray(
            np.bincount(plants.item, each.sum(1), plants.items) + (self.moved * plants.transfer_cost).sum((1, 2))
        )

    @cached_property
    def overflow(self) -> float:
        return float(np.where(within(self.used, self.plants.ceilings), 0, self.used - self.plants.ceilings).sum())

    @property
    def passes_stores(self) -> bool:
        """Whether it passes a ceiling on storage or shipping."""
        return not within(self.used[STORAGE:], self.plants.ceilings[STORAGE:]).all()

    def with_items(self, other: "Lots", items: Any) -> "Lots":
        own = items[self.plants.item, None]
        made, stock, shipped = (
            np.where(own, getattr(other, name), getattr(self, name)) for name in ("made", "stock", "shipped")
        )
        moved = np.where(items[:, None, None], other.moved, self.moved)
        return Lots(self.plants, made, stock, shipped, moved, np.where(own[:, 0], other.early, self.early))

    @cached_property
    def has_its_components(self) -> bool:
        """Whether the shipments are those that the lots call for. A large usage magnifies the noise in a lot."""
        plants = self.plants
        if not plants.bill.has_levels:
            return True
        needed = plants.bill.taken_by(self.by_item)
        needed[:, 1:] += plants.demand
        shipped = added(plants.item, np.column_stack([self.early, self.shipped]), plants.items)
        return bool((within(shipped, needed) & within(needed, shipped)).all())

    def draft(self) -> dict[str, Any]:
        problem = self.plants.problem
        sources = [{"item": one.item, "facility": one.facility} for one in problem.sources]
        ways = [{"origin": one.origin, "destination": one.destination} for one in problem.transfers]

        def rows(amounts: Floats) -> Any:
            return zip(np.argwhere(amounts).tolist(), cleaned(amounts[amounts != 0]), strict=True)

        return {
            "lots": [
                {**sources[at], "period": period + 1, "quantity": units} for (at, period), units in rows(self.made)
            ],
            "shipments": [
                {**sources[at], "period": period, "quantity": units}
                for (at, period), units in rows(np.column_stack([self.early, self.shipped]))
            ],
            "transfers": [
                {"item": problem.items[item].id, **ways[way], "period": period + 1, "quantity": units}
                for (item, way, period), units in rows(self.moved)
            ],
        }

    def candidate(self) -> Candidate | None:
        return (
            None
            if self.overflow or not self.has_its_components
            else Candidate({"total_cost": exact(round(float(self.costs.sum()), 9))}, self.draft, self)
        )
