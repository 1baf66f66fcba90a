"""Turns priced plans into one that fits, and improves it by MIPs over a few setups at a time."""

from collections.abc import Callable
from functools import cached_property
from threading import Lock
from typing import Any

import numpy as np

from workers.engine.arrays import Flags
from workers.engine.highs import Highs
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.capacity.lot_sizing.annealing import Annealing
from workers.solvers.capacity.lot_sizing.assignment import Assignment
from workers.solvers.capacity.lot_sizing.model import LotModel
from workers.solvers.capacity.lot_sizing.plants import Lots, Plants
from workers.solvers.capacity.lot_sizing.pricing import Pricing
from workers.solvers.capacity.lot_sizing.roads import usual_transfers

ANNEALED_DEMANDS, ANNEALED_ENTRIES = 15_000, 10_000_000
Model = Assignment | LotModel


class Search:
    """Its threads share one current plan, which may pass ceilings until they have mended that."""

    most_cells = 6000
    """Sources and transfers times periods in one MIP."""

    def __init__(self, plants: Plants, step: Step) -> None:
        self.plants, self.step, self.lock = plants, step, Lock()
        self.current: Lots | None = step.best.state if step.best else None
        self.pricing: Pricing | None = None
        self.promising: Any = np.ones(plants.largest.shape, bool)

    @cached_property
    def transfers(self) -> Flags:
        """By item, those that its MIPs know. With all of them, a model would be mostly transfers."""
        return usual_transfers(self.plants)

    @cached_property
    def cells(self) -> Floats:
        """By item, about what it adds to the size of a MIP."""
        plants = self.plants
        sources = np.bincount(plants.item, minlength=plants.items)
        return np.asarray((sources + self.transfers.sum(1) / 3) * plants.periods)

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

    def _model(self, base: Lots, items: Flags, may: Flags, must: Flags, is_soft: bool) -> tuple[Model, Flags]:
        """A MIP for these items, and all the items whose flows it decides."""
        room = self.plants.ceilings - base.used + base.uses(items)
        if self.pricing and self.pricing.items.is_exact:
            near = (base.made > 0) | must, self.pricing.prices
            return Assignment(self.pricing.items, items, may, must, room, near=near, is_soft=is_soft), items
        return LotModel(self.plants, items, may, must, room, is_soft=is_soft, transfers=self.transfers), items

    def solve(
        self, base: Lots, items: Flags, may: Flags, must: Flags, seconds: float, gap: float = 1e-5
    ) -> tuple[Lots | None, bool]:
        """The base with these items planned again, and whether that MIP was solved."""
        step = self.step
        model, items = self._model(base, items, may, must, is_soft=base.overflow > 0 or not base.made.any())
        options = {"mip_rel_gap": gap, "random_seed": step.seed}
        highs = Highs(model.model, model.cost, options=options)
        outcome = highs.solve(lambda: step.over, min(seconds, step.left), hint=model.hint(base))
        found = None if outcome.solution is None else model.read(outcome.solution)
        return found and base.with_items(found, items), outcome.finished

    def realise(self, pricing: Pricing) -> None:
        """Each item takes the setups of one of its priced plans, and a linear program fits their quantities."""
        plants, self.pricing = self.plants, pricing
        self.promising = np.zeros(plants.largest.shape, bool)
        for column in pricing.known.values():
            self.promising.flat[column.setups] = True
        picks = {column.item: column.picks for column in pricing.rounded()}
        lots = pricing.lots()
        if pricing.items.is_exact:
            self.cells = np.array([len(one.wanted) for one in pricing.items.each]) * 3.0
        # Quotas and arrivals are not soft, so items that pass theirs are planned anew.
        for one in (one for one in picks if not one.allows(picks[one])):
            alone = np.arange(plants.items) == one.number
            model = LotModel(plants, alone, True, False, plants.ceilings - lots.used + lots.uses(alone), is_soft=True)
            outcome = Highs(model.model, model.cost, options={"mip_rel_gap": 0.02}).solve(
                lambda: self.step.over, self.step.left
            )
            if outcome.solution is None or not (found := model.read(outcome.solution)):
                return
            lots = lots.with_items(found, alone)
        self.take(lots)
        turn = np.argsort(
            -np.bincount([one.item.number for one in pricing.shares], minlength=plants.items), kind="stable"
        )
        items = np.isin(np.arange(plants.items), turn[np.cumsum(self.cells[turn]) < 20 * self.most_cells])
        self.take(self.solve(lots, items, lots.made > 0, lots.made > 0, 0.3 * self.step.left)[0])

    def fit(self, setups: Flags, seconds: float) -> Lots | None:
        """The best quantities for these setups, which may pass ceilings."""
        return self.solve(Lots.nothing(self.plants), np.ones(self.plants.items, bool), setups, setups, seconds)[0]

    def start_from(self, setups: Flags, seconds: float) -> None:
        """Keeps these setups, and adds others where they cannot meet all demand."""
        found = self.fit(setups, seconds)
        self.take(found)
        if not found or found.overflow:
            everything, anywhere = np.ones(self.plants.items, bool), self.plants.largest > 0
            self.take(self.solve(Lots.nothing(self.plants), everything, anywhere, setups, seconds, gap=0.01)[0])

    def _turn(self, random: np.random.Generator, is_at_fault: Flags) -> Ints:
        """The order in which items join a MIP."""
        return np.argsort(random.random(self.plants.items) - 0.5 * is_at_fault)

    def _free(self, random: np.random.Generator, base: Lots, size: int) -> tuple[Any, Any]:
        """The items of a MIP, and about `size` setups that it may change: by item, by period or by facility."""
        plants, is_set = self.plants, base.made > 0
        over = np.asarray((base.used - plants.ceilings > 1e-6).any(0))
        is_at_fault = (
            np.bincount(plants.item, ((is_set | (base.stock > 0)) & over[plants.place]).any(1), plants.items) > 0
        )
        turn = self._turn(random, is_at_fault)
        items = np.isin(
            np.arange(plants.items), turn[: max(2, int(np.searchsorted(np.cumsum(self.cells[turn]), self.most_cells)))]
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
        by_item = np.argsort(turn)[plants.item, None] / plants.items
        by_time = abs(period - centre) / plants.periods
        by_place = random.random(plants.places)[plants.place, None]
        distance = [
            by_item + 0 * by_time,
            np.maximum(by_time, 0.3 * by_item),
            np.maximum(np.maximum(0.3 * by_place, 0.5 * by_time), 0.3 * by_item),
        ][way]
        distance = distance + 1e-3 * random.random(worth.shape)
        nearest = np.sort(distance[worth])[:size]
        return items, worth & (distance <= nearest.max(initial=0))

    def _improved(self, base: Lots, random: np.random.Generator, reach: Reach) -> Lots:
        items, free = self._free(random, base, reach.size)
        found, finished = self.solve(base, items, free | (base.made > 0), (base.made > 0) & ~free, reach.seconds)
        self.take(found, items)
        reach.learn(finished)
        return found or base

    def _annealed(self, setups: Flags, random: np.random.Generator, reach: Reach) -> None:
        """Fits quantities to the setups, mends what overflows, and crosses the result with the current plan."""
        everything, rival = np.ones(self.plants.items, bool), self.current
        found = self.fit(setups, 0.3 * self.step.left)
        self.take(found)
        for _ in range(3):
            if found and found.overflow and rival and (rival.overflow or found.costs.sum() < rival.costs.sum()):
                found = self._improved(found, random, reach)
        if found and rival and not rival.overflow and (base := self.current):
            own, other = found.made > 0, rival.made > 0
            self.take(self.solve(base, everything, own | other, own & other, reach.seconds)[0])

    def wander(self, stream: int) -> Callable[[Callable[[], bool]], None]:
        """Annealing and MIPs take turns; each turn of annealing is longer than the last."""
        random, pricing = np.random.default_rng([self.step.seed, stream]), self.pricing
        reach, seconds = Reach(20, self.plants.largest.size, 80, seconds=0.4), 0.0
        demands = sum(len(one.wanted) for one in pricing.wanted) if pricing else 0
        can_anneal = pricing and demands <= ANNEALED_DEMANDS and pricing.items.entries <= ANNEALED_ENTRIES
        annealing = Annealing(pricing, self.step.seed, stream) if pricing and can_anneal else None

        def run(over: Callable[[], bool]) -> None:
            nonlocal seconds
            while not over() and self.current:
                seconds = min(max(1.5 * seconds, 0.1 + 3e-4 * demands), 0.6 * self.step.left, 10)
                if annealing and seconds > 0.05:
                    self._annealed(annealing.cool(seconds, lambda: self.step.over), random, reach)
                turn_over = self.step.until(0.25 * seconds + 0.01)
                while not (over() or turn_over()):
                    self._improved(self.current, random, reach)

        return run
