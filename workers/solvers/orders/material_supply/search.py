"""Shares a step's threads and time between pricing, annealing and the MIP, for materials that are tied together."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.solvers.orders.material_supply.annealing import Annealing
from workers.solvers.orders.material_supply.columns import Pool
from workers.solvers.orders.material_supply.models import Choice, Flexible
from workers.solvers.orders.material_supply.rules import offer_by_rule
from workers.solvers.orders.material_supply.store import Guide


@dataclass(frozen=True)
class Parameters:
    pooled_rules: int = 3
    """How many of the best rules' plans the pricing starts with."""
    pricing_share: float = 0.6
    """Of the step's time, at most."""
    choosing_share: float = 0.3
    """Of the time that is then left, for a MIP that chooses among the cycles which pricing has found."""
    small_model: int = 600
    """Items times periods, up to which the MIP has one thread to itself."""
    largest_model: int = 6000
    """Above this size the MIP runs only while there is no plan."""
    annealing_share: float = 0.3
    """Of the time that is left, before each run of the MIP."""
    mip_share: float = 0.6


PARAMETERS = Parameters()


class Search:
    def __init__(self, pool: Pool, step: Step, stream: int) -> None:
        self.pool = pool
        self.store = pool.store
        self.step = step
        self.size = len(self.store.needed) * self.store.periods
        self.annealings = [Annealing(self.store, step, stream + thread) for thread in range(step.threads)]
        by_rule = offer_by_rule(self.store, step)
        self.guide = by_rule[0]
        for guide in by_rule[: PARAMETERS.pooled_rules]:
            pool.add(guide.lots)

    def run(self) -> None:
        if not self.step.over:
            self.step.lead(self._lead, [partial(self._anneal, one) for one in self.annealings[1:]])

    def _anneal(self, annealing: Annealing, over: Callable[[], bool]) -> None:
        while not over():
            annealing.run(self.guide, over)

    def _take(self, guide: Guide) -> None:
        self.guide = guide
        self.store.offer(self.step, guide.lots)

    def _lead(self) -> None:
        step = self.step
        is_small = self.size <= PARAMETERS.small_model
        if not is_small:
            self.annealings[0].run(self.guide, lambda: step.over)
        if step.best and step.best.state is not None:
            self.pool.add(step.best.state)
        if self.pool.reach_caps(step):
            self.pool.price(step, PARAMETERS.pricing_share * step.left, self._take)
            if not is_small and not self.store.is_flexible and not step.over:
                self._solve(self.pool.choice(), PARAMETERS.choosing_share * step.left, proves=False)
        if is_small and self._prove(step.left if step.threads > 1 else PARAMETERS.mip_share * step.left):
            return
        while not step.over:
            self._anneal(self.annealings[0], step.until(max(PARAMETERS.annealing_share * step.left, min(step.left, 1))))
            is_worth_proving = self.size <= PARAMETERS.largest_model or not step.best
            if is_worth_proving and self._prove(PARAMETERS.mip_share * step.left):
                return

    def _prove(self, seconds: float) -> bool:
        """The MIP over all plans. Returns whether it came to an end."""
        store, step = self.store, self.step
        if step.over:
            return False
        if not store.is_flexible:
            for lots in store.cycles():
                self.pool.add(lots)
        return self._solve(Flexible(store) if store.is_flexible else self.pool.choice(), seconds, proves=True)

    def _solve(self, model: Choice | Flexible, seconds: float, proves: bool) -> bool:
        store, step = self.store, self.step
        goal = Goal(step, model.model, model.measures, store.units)
        best = step.best.state if step.best else None
        hint = None if best is None else model.hint(best)
        outcome = goal.minimise(lambda found: store.candidate(model.read(found)), seconds, proves=proves, hint=hint)
        return outcome.finished
