"""Turns priced plans into one that fits, and improves it by MIPs over a few set-ups at a time."""

from collections.abc import Callable
from threading import Lock
from typing import Any

import numpy as np

from workers.engine.highs import Highs
from workers.engine.neighbourhoods import Reach
from workers.engine.run import Step
from workers.kernels import Floats
from workers.solvers.lot_sizing.model import LotModel
from workers.solvers.lot_sizing.plants import Lots, Plants
from workers.solvers.lot_sizing.pricing import Pricing

MOST_CELLS = 6000
"""Sources and transfers times periods in one MIP."""


class Search:
    """Its threads share one current plan, which may pass ceilings until they have mended that."""

    def __init__(self, plants: Plants, step: Step) -> None:
        self.plants, self.step, self.lock = plants, step, Lock()
        self.current: Lots | None = step.best.state if step.best else None
        self.promising: Any = np.ones(plants.largest.shape, bool)
        self.cells = (np.bincount(plants.item, minlength=plants.items) + len(plants.origin) / 3) * plants.periods

    def take(self, found: Lots | None, items: Any = None) -> None:
        """With `items`, only those are taken, beside the others as they are by now."""
        with self.lock:
            if found is None:
                return
            merged = [self.current.with_items(found, items)] if self.current and items is not None else []
            best = min(
                [*filter(None, [self.current]), *merged, found],
                key=lambda one: (round(one.overflow, 4), one.costs.sum()),
            )
            if best is not self.current and (candidate := best.candidate()):
                self.step.offer(candidate)
            self.current = best

    def solve(
        self, base: Lots, items: Any, may: Any, must: Any, seconds: float, room: Floats | None = None, gap: float = 1e-5
    ) -> tuple[Lots | None, bool]:
        """The base with these items planned again, and whether that MIP was solved."""
        plants, step = self.plants, self.step
        is_start = room is not None
        room = plants.ceilings - base.used + base.uses(items) if room is None else room
        model = LotModel(plants, items, may, must, room, is_soft=is_start or base.overflow > 0)
        options = {"mip_rel_gap": gap, "random_seed": step.seed}
        outcome = Highs(model.model, model.cost, options=options).solve(
            lambda: step.over,
            min(seconds, step.left),
            hint=(model.setups.ravel(), model.model.column_bounds()[1][model.setups].ravel())
            if is_start
            else model.hint(base),
        )
        found = None if outcome.solution is None else model.read(outcome.solution)
        return found and base.with_items(found, items), outcome.finished

    def realise(self, pricing: Pricing) -> None:
        """Group by group, items take the set-ups and capacity of their priced plans; those with several come last."""
        plants, lots = self.plants, Lots.nothing(self.plants)
        shares, loads = np.zeros(plants.largest.size), np.zeros((plants.items, len(pricing.most) + 1))
        self.promising = np.zeros(plants.largest.shape, bool)
        for column, share in zip(pricing.columns, pricing.shares, strict=False):
            self.promising.flat[column.setups] = True
            if share > 1e-7:
                shares[column.setups] += share
                np.add.at(loads[column.item], column.rows, share * column.amounts)
        may, must = (each.reshape(plants.largest.shape) for each in (shares > 0, shares > 1 - 1e-6))
        is_open = np.bincount(plants.item, (may & ~must).sum(1), plants.items) > 0
        turn, cells = (
            np.argsort(is_open, kind="stable"),
            self.cells if len(plants.origin) else np.bincount(plants.item, may.any(1), plants.items) * plants.periods,
        )
        groups = np.cumsum(cells[turn]) // (2 * MOST_CELLS)
        later = np.ones(plants.items, bool)
        for group in np.unique(groups):
            items = np.isin(np.arange(plants.items), turn[groups == group])
            later &= ~items
            room = plants.ceilings - lots.used
            room[0] -= loads[later].sum(0)[pricing.time_rows]
            seconds = max(1, (0.15 if len(set(groups)) == 1 else 0.03) * self.step.left)
            found, _ = self.solve(lots, items, may, must, seconds, room, gap=2e-4)
            found = found or self.solve(lots, items, True, False, self.step.left / 3, room, gap=0.05)[0]
            if found is None:
                return
            lots = found
        self.take(lots)

    def _free(self, random: np.random.Generator, base: Lots, size: int) -> tuple[Any, Any]:
        """The items of a MIP, and about `size` set-ups that it may change: by item, by period or by facility."""
        plants, is_set = self.plants, base.made > 0
        over = np.asarray((base.used - plants.ceilings > 1e-6).any(0))
        is_at_fault = (
            np.bincount(plants.item, ((is_set | (base.stock > 0)) & over[plants.place]).any(1), plants.items) > 0
        )
        turn = np.argsort(random.random(plants.items) - 0.5 * is_at_fault)
        items = np.isin(
            np.arange(plants.items), turn[: max(2, int(np.searchsorted(np.cumsum(self.cells[turn]), MOST_CELLS)))]
        )
        worth = (
            items[plants.item, None]
            & (is_set | self.promising | (random.random() < 0.25 or base.overflow > 0))
            & (plants.largest > 0)
        )
        way, period = random.integers(3), np.arange(plants.periods)
        centre = (
            random.choice(np.nonzero(over)[1]) - random.random()
            if over.any()
            else random.uniform(0, plants.periods - 1)
        )
        by_item, by_time, by_place = (
            np.argsort(turn)[plants.item, None] / plants.items,
            abs(period - centre) / plants.periods,
            random.random(plants.places)[plants.place, None],
        )
        distance = [
            by_item + 0 * by_time,
            np.maximum(by_time, 0.3 * by_item),
            np.maximum(np.maximum(0.3 * by_place, 0.5 * by_time), 0.3 * by_item),
        ][way]
        distance = distance + 1e-3 * random.random(worth.shape)
        nearest = np.sort(distance[worth])[:size]
        return items, worth & (distance <= nearest.max(initial=0))

    def wander(self, stream: int) -> Callable[[Callable[[], bool]], None]:
        random, reach = (
            np.random.default_rng([self.step.seed, stream]),
            Reach(20, self.plants.largest.size, 80, seconds=0.6),
        )

        def run(over: Callable[[], bool]) -> None:
            while not over() and (base := self.current):
                items, free = self._free(random, base, reach.size)
                found, finished = self.solve(
                    base, items, free | (base.made > 0), (base.made > 0) & ~free, reach.seconds
                )
                self.take(found, items)
                reach.learn(finished)

        return run
