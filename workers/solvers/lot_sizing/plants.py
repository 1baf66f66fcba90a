"""A lot-sizing problem as arrays, and plans of it. Arrays by period start at period 1."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.lot_sizing.problem import LotSizingProblem
from workers.engine.arrays import added, by_period, cleaned, within
from workers.engine.candidate import Candidate
from workers.engine.grid import exact
from workers.kernels import Floats


class Plants:
    def __init__(self, problem: LotSizingProblem) -> None:
        self.problem, self.periods, sources = problem, problem.horizon.periods, problem.sources
        items, places = ({one.id: at for at, one in enumerate(each)} for each in (problem.items, problem.facilities))
        self.items, self.places = len(items), len(places)
        self.item = np.array([items[one.item] for one in sources], np.int64)
        self.place = np.array([places[one.facility] for one in sources], np.int64)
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
        self.demand = np.array(list(problem.demand.values()), float).reshape(-1, self.periods)
        self.origin, self.destination = (
            np.array([places[getattr(one, end)] for one in problem.transfers], np.int64)
            for end in ("origin", "destination")
        )
        self.transfer_cost = by_period(problem.transfers, "unit_cost", self.periods)
        self.local_item, self.local_place = (
            np.array([(items[a], places[b]) for a, b in problem.needed_at], np.int64).reshape(-1, 2).T
        )
        self.local = np.array(list(problem.needed_at.values()), float).reshape(-1, self.periods)
        whole = self.demand + added(self.local_item, self.local, self.items)
        self.still_needed = np.cumsum(whole[:, ::-1], axis=1)[:, ::-1]
        spare = self.ceilings[0, self.place] - self.setup_time[:, None]
        fits = np.where(
            spare < 0,
            0,
            np.where(self.unit_time[:, None] > 0, spare.clip(0) / np.maximum(self.unit_time, 1e-300)[:, None], np.inf),
        )
        self.largest = np.minimum(np.minimum(fits, self.quota[:, None]), self.still_needed[self.item])
        """The largest lot that is of any use."""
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


@dataclass(frozen=True, eq=False)
class Lots:
    plants: Plants
    made: Floats
    """By source and period, like `stock` and `shipped`."""
    stock: Floats
    shipped: Floats
    moved: Floats
    """By item, transfer and period."""

    @classmethod
    def nothing(cls, plants: Plants) -> "Lots":
        made, stock, shipped = np.zeros((3, *plants.holding.shape))
        return cls(plants, made, stock, shipped, np.zeros((plants.items, *plants.transfer_cost.shape)))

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
        return np.asarray(
            np.bincount(plants.item, each.sum(1), plants.items) + (self.moved * plants.transfer_cost).sum((1, 2))
        )

    @cached_property
    def overflow(self) -> float:
        return float(np.where(within(self.used, self.plants.ceilings), 0, self.used - self.plants.ceilings).sum())

    def with_items(self, other: "Lots", items: Any) -> "Lots":
        own = items[self.plants.item, None]
        made, stock, shipped = (
            np.where(own, getattr(other, name), getattr(self, name)) for name in ("made", "stock", "shipped")
        )
        return Lots(self.plants, made, stock, shipped, np.where(items[:, None, None], other.moved, self.moved))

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
                {**sources[at], "period": period + 1, "quantity": units} for (at, period), units in rows(self.shipped)
            ],
            "transfers": [
                {"item": problem.items[item].id, **ways[way], "period": period + 1, "quantity": units}
                for (item, way, period), units in rows(self.moved)
            ],
        }

    def candidate(self) -> Candidate | None:
        return (
            None
            if self.overflow
            else Candidate({"total_cost": exact(round(float(self.costs.sum()), 9))}, self.draft, self)
        )
