"""Drives the annealing kernel on one thread: cools in rounds, each from the best plan that any thread has."""

import time
from collections.abc import Callable
from functools import partial

import numpy as np

from workers.engine.slices import Slices, Sparing, between
from workers.engine.step import Step
from workers.kernels import generator
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.sequences import can_dispatch, decode, genes_for, new_bench, new_trace, pinned_genes
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import anneal as a
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.decode import Genes
from workers.solvers.shop.special.lines.line import Goal
from workers.solvers.shop.special.lines.lots import Lots

HEAT = 0.1, 0.012


class Search:
    def __init__(
        self, shop: Shop, step: Step, stream: int, goal: Goal | None = None, may_dispatch: bool = True
    ) -> None:
        """Without `may_dispatch`, units keep their entry order on each machine even where they may overtake."""
        self.shop, self.step = shop, step
        self.line = shop.line
        self.lots: Lots | None = None
        """Those of the plan that the best sequence stems from."""
        self.offer_soon = Sparing(self.offer)
        self.pieces = len(shop.orders) if shop.line.runs else min(shop.line.cycle, 2 * len(shop.orders) + 30)
        self.goal, self.bench, self.squeeze = goal or shop.goal(step.aim), new_bench(shop), shop.squeeze(step.aim)
        line, flow_matters = shop.line, "max_flow_time" in step.aim.measures
        dispatches = may_dispatch and can_dispatch(shop) and not flow_matters
        chooses = (line.stage[:, k.COUNT] > 1).any() and not dispatches
        self.moves = a.Moves(
            frozen=0 if shop.frozen is None else len(shop.frozen),
            pinned=(30 if line.rotation or shop.units <= 100 else 3) if chooses else 0,
            squeezed=10 if flow_matters else 0,
            dispatches=dispatches,
            smoothing=float(
                (1 if dispatches else 0.3) * self.goal.rows[:, k.MAKESPAN].max() + 1e-3 / shop.horizon() ** 0.5
                if shop.horizon()
                else 0
            ),
        )
        genes, best = genes_for(shop, [], self.squeeze), genes_for(shop, [], self.squeeze)
        scores = np.array([np.inf, np.inf, np.inf, np.inf, 0, 0])
        seed, no_timing = generator(step.seed, stream), np.zeros((0, 0, 0), np.int64)
        self.walk = a.Walk(genes, best, new_trace(shop), new_trace(shop), genes.tokens.copy(), scores, seed, no_timing)

    def keep_runs_whole(self) -> None:
        """From now on it moves only whole runs, as if the sequencing were the stricter one."""
        self.line = self.line._replace(runs=True)
        self.pieces = len(self.shop.orders)

    def _walk(self, tries: int, heat: float) -> bool:
        return a.anneal(self.line, self.goal, self.moves, self.walk, self.bench, tries, heat)

    def _advance(self, heat: float, tries: int) -> None:
        self.offer_soon(self._walk(tries, heat))

    def offer(self) -> None:
        if schedule := decode(self.shop, self.walk.best, self.moves.dispatches, self.lots):
            self.step.offer(schedule.candidate())

    def consider(self, genes: Genes) -> bool:
        """Moves the walk to these genes; returns whether they are its best so far."""
        a.copy_genes(genes, self.walk.genes)
        return self._walk(0, 0.0)

    def consider_sequence(self, orders: list[int]) -> bool:
        squeezes = {self.squeeze, 0} if self.moves.squeezed else {self.squeeze}
        variants = [genes_for(self.shop, orders, squeeze) for squeeze in squeezes]
        if self.line.cyclic:
            # On other lines, the rules for lots try this.
            variants += [genes._replace(pins=np.full_like(genes.pins, k.FIRST_TO_END)) for genes in variants]
        improvements = [self.consider(genes) for genes in variants]
        return any(improvements)

    def consider_schedule(self, schedule: Schedule) -> bool:
        """Tries its sequence with machines chosen afresh, and with its own."""
        is_better = self.consider_sequence(schedule.orders.tolist())
        return self.consider(schedule.genes or pinned_genes(self.shop, schedule, self.squeeze)) or is_better

    @property
    def standing(self) -> tuple[float, float]:
        """By how much its best sequence passes the caps, and its value."""
        return self.walk.scores[a.BEST_EXCESS], self.walk.scores[a.BEST_COST]

    def _restart(self) -> None:
        if self.step.best and isinstance(best := self.step.best.state, Schedule):
            self.lots = best.lots
            self.offer_soon(self.consider_schedule(best))
        self.consider(self.walk.best)

    def run(self, over: Callable[[], bool], seconds: float, warmth: float = 1) -> None:
        """A round is long enough to cool well, or as long as the time allows.

        It starts cooler with less time, or with a `warmth` below 1.
        """
        slices, end = Slices(), time.monotonic() + seconds
        wanted = 30.0 * (self.pieces + 3) ** 2
        slices.run(partial(self._advance, 0.0))
        while not over() and time.monotonic() < end:
            self._restart()
            began, done, progress = time.monotonic(), 0, 0.0
            length = max(min(end - began, self.step.left), 0.05)
            while progress < 1 and not over():
                scale = min(1.0, (slices.rate * length / (10 * self.pieces**2)) ** 0.5)
                done += slices.run(partial(self._advance, scale * between((warmth * HEAT[0], HEAT[1]), progress)))
                progress = max(done / wanted, (time.monotonic() - began) / length)
            wanted *= 2
        self.offer_soon(now=True)
