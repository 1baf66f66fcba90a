"""Shares the time for a plan in whole units among the linear program, annealing and the MIP."""

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import count
from threading import Event

import numpy as np

from app.schema.result import gap_between
from workers.engine.mip import Goal
from workers.engine.slices import rounds
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.capacity.workshop_plan.annealing import Annealing
from workers.solvers.capacity.workshop_plan.model import ShopModel
from workers.solvers.capacity.workshop_plan.shop import Flows

Over = Callable[[], bool]
Relaxed = Callable[[], Flows | None]
"""Gives the linear program's latest plan, rounded and with its prices, if there is one."""


@dataclass(frozen=True)
class Effort:
    """Shares are of the time that is left. A size counts steps times periods."""

    relaxation_share: float = 0.25
    """For the first-order method, times the number of threads up to three."""
    head_start: float = 0.12
    """The share for which the other threads wait for the linear program."""
    first_share: float = 0.05
    """For the annealing that gives the MIP its start."""
    trivial_size: int = 50
    """Up to here, the MIP works alone."""
    provable_size: int = 1500
    provable_gap: float = 0.002
    """The MIP has a thread where it may close the gap: in a small shop, or where little of the gap is left."""
    shortest_round: float = 5e-6
    """In seconds for each unit of size, like `longest_round`."""
    longest_round: float = 2e-3
    rounds_share: float = 0.97
    patience_share: float = 0.4
    """A round only has a plan at its end, so it takes at most this share of `unimproved_time`."""


class WholeUnits:
    """The shadow prices of its plans stay those of the linear program."""

    def __init__(self, step: Step, model: ShopModel, effort: Effort = Effort()) -> None:
        self.step = step
        self.model = model
        self.effort = effort
        self.size = model.made.size
        self._streams = count()

    def _best(self) -> Flows:
        best = self.step.best.state if self.step.best else None
        return best if isinstance(best, Flows) and best.cost() < self.model.given.cost() else self.model.given

    def by_mip(self, duals: Floats | None, share: float = 1) -> None:
        model = self.model
        Goal(self.step, model.model, {"total_cost": model.cost}, {}).minimise(
            lambda found: model.read(found, model.given, duals, True).candidate(),
            share * self.step.left,
            proves=True,
            hint=(model.made.ravel(), self._best().made.ravel()),
        )

    def _anneal(self, share: float, relaxed: Relaxed) -> None:
        """In ever longer rounds. Heat wears off what the linear program knew, so every other call starts from it."""
        step, effort, stream = self.step, self.effort, next(self._streams)
        annealing = Annealing(self.model.given.shop, step.seed, stream)
        patience = effort.patience_share * (step.run.options.unimproved_time or np.inf)
        seconds = min(share * step.left, effort.longest_round * self.size, patience)
        for length in rounds(seconds, effort.shortest_round * self.size):
            if step.over:
                return
            start = relaxed() or self._best()
            if stream % 2:
                start = replace(self._best(), prices=start.prices)
            flows = annealing.annealed(start, min(length, max(1e-3, share * step.left)), lambda: step.over)
            if found := replace(flows, prices=(relaxed() or flows).prices).candidate():
                step.offer(found)

    def search(self, relax: Callable[[Over], Floats | None], relaxed: Relaxed) -> None:
        """`relax` works on the linear program and returns its duals."""
        step, effort = self.step, self.effort
        if self.size <= effort.trivial_size or not len(self.model.given.shop.step):
            duals = relax(lambda: step.over)
            if step.best:
                self.by_mip(duals)
            return
        is_relaxed = Event()
        waits_until = time.monotonic() + effort.head_start * step.left

        def follow(_: Over) -> None:
            if is_relaxed.is_set() or (relaxed() and time.monotonic() > waits_until):
                self._anneal(effort.rounds_share, relaxed)

        def lead() -> None:
            duals = relax(step.until(effort.relaxation_share * min(step.threads, 3) * step.left))
            is_relaxed.set()
            self._anneal(effort.first_share, relaxed)
            gap = gap_between(float(step.value or 0), float(step.bound or 0))
            if self.size <= effort.provable_size or gap <= effort.provable_gap:
                self.by_mip(duals, 0.5 if step.threads == 1 else 1)
            while not step.over:
                self._anneal(effort.rounds_share, relaxed)

        step.lead(lead, [follow] * (step.threads - 1))
