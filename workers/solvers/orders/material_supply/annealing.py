"""Improves a plan by annealing, steered by prices for the store and the limits."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workers.engine.aim import Aim
from workers.engine.slices import Sparing, between, cool
from workers.engine.step import Step
from workers.kernels import Ints, generator
from workers.solvers.orders.material_supply.kernels import anneal as kernel
from workers.solvers.orders.material_supply.kernels.lots import recursion_for
from workers.solvers.orders.material_supply.store import Guide, Store


@dataclass(frozen=True)
class Parameters:
    hottest: tuple[float, float] = (0.01, 0.3)
    """The range of a round's first temperature, as a share of what a usual delivery and its stock are priced at."""
    coldest: float = 0.003
    """A round's last temperature, on the same scale."""
    guidance: tuple[float, float] = (1.0, 0.3)
    """How far the prices steer the search in place of the aim, at a round's start and at its end."""
    guide_chance: float = 0.3
    """That a round starts from the guide's lots again, and not from the best plan."""
    target_share: tuple[float, float] = (0.3, 0.9)
    """Where the peak is an objective: the range of its target, from the guide's peak (0) to the best plan's (1)."""
    first_round: float = 0.02
    """Seconds."""
    round_growth: float = 1.5


PARAMETERS = Parameters()


def _items(store: Store) -> NDArray[np.void]:
    items = np.zeros(len(store.wanted), kernel.ITEM)
    for name in ("order_cost", "unit_cost", "holding", "space", "least"):
        items[name] = getattr(store, name)
    return items


def _aim_rows(aim: Aim) -> NDArray[np.void]:
    names = ("total_cost", "deliveries", "peak_storage")
    rows = [(*(float(row.weights.get(name, 0)) for name in names), float(row.constant)) for row in aim.rows]
    return np.array(rows, kernel.AIM_ROW)


class Annealing:
    """One thread's rounds within a step. Each is longer than the last."""

    def __init__(self, store: Store, step: Step, stream: int) -> None:
        self.store = store
        self.step = step
        self.random = np.random.default_rng([step.seed, stream])
        self.seed = generator(step.seed, stream)
        self.seconds = PARAMETERS.first_round
        self.last_guide: Guide | None = None

    def _resources(self, guide: Guide, lots: Ints, best: Ints | None) -> tuple[NDArray[np.void], float]:
        """Also gives the price of a usual delivery with the stock that it leaves."""
        store, prices = self.store, guide.prices
        limits = store.limits(self.step.aim)
        deliveries = max(1, int(np.count_nonzero(lots)))
        spare = np.cumsum(lots, axis=1) - store.wanted
        spare_room = (store.space[:, None] * spare).sum(axis=0)
        avoidable_cost = (store.order_cost * (lots > 0).sum(axis=1) + store.holding * spare.sum(axis=1)).sum()

        resources = np.zeros(store.periods + 2, kernel.RESOURCE)
        resources["used"] = [*store.storage(lots), store.costs(lots).sum() + store.standing_cost, deliveries]
        resources["limit"] = [*[limits["peak_storage"]] * store.periods, limits["total_cost"], limits["deliveries"]]
        resources["price"] = [*prices.room, prices.money, prices.delivery]
        resources["target"] = resources["limit"]
        if "peak_storage" in self.step.aim.aimed_at:
            resources["target"][: store.periods] = min(self._peak_target(guide, best), limits["peak_storage"])

        priced = (resources["price"] * [*spare_room, avoidable_cost, deliveries]).sum() or 1.0
        amounts = np.array([*[spare_room.sum()] * store.periods, avoidable_cost, deliveries])
        resources["usual_weight"] = priced / np.where(amounts > 0, amounts, 1)
        resources["weight"] = resources["usual_weight"]
        return resources, float(priced / deliveries)

    def _peak_target(self, guide: Guide, best: Ints | None) -> float:
        if best is None:
            return math.inf
        share = self.random.uniform(*PARAMETERS.target_share)
        return guide.peak + share * (float(self.store.storage(best).max()) - guide.peak)

    def run(self, guide: Guide, over: Callable[[], bool]) -> None:
        """One round. It starts from the guide's lots if they are new, and otherwise mostly from the best plan."""
        store, step = self.store, self.step
        best = step.best.state if step.best else None
        is_guided = guide is not self.last_guide or self.random.random() < PARAMETERS.guide_chance
        self.last_guide = guide
        lots = guide.lots if is_guided or best is None else best
        resources, usual = self._resources(guide, lots, best)
        room = kernel.Stockroom(
            item=_items(store),
            resource=resources,
            aim=_aim_rows(step.aim),
            wanted=store.wanted,
            lots=lots.copy(),
            best=lots.copy(),
            best_value=np.array([math.inf if step.value is None else float(step.value)]),
            lifted=np.zeros(kernel.MOST_LIFTED, np.int64),
            trial=np.zeros((kernel.MOST_LIFTED, store.periods), np.int64),
            seed=self.seed,
        )
        work = recursion_for(store.periods, store.is_flexible)
        temperatures = (usual * between(PARAMETERS.hottest, self.random.random()), usual * PARAMETERS.coldest)
        offer = Sparing(lambda: store.offer(step, room.best.copy()))

        def anneal(progress: float, moves: int) -> None:
            temperature = between(temperatures, progress)
            offer(kernel.anneal(room, work, moves, temperature, between(PARAMETERS.guidance, progress)))

        cool(over, max(min(self.seconds, 0.9 * step.left), PARAMETERS.first_round), anneal)
        offer(now=True)
        self.seconds *= PARAMETERS.round_growth
