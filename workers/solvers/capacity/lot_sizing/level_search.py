"""The search for a bill of material or full stores: annealing across the levels, and MIPs over related items."""

import time
from collections import deque
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from workers.engine.arrays import Flags
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.capacity.lot_sizing.echelon import Echelon
from workers.solvers.capacity.lot_sizing.level_annealing import LevelAnnealing
from workers.solvers.capacity.lot_sizing.model import LotModel
from workers.solvers.capacity.lot_sizing.plants import Lots, Plants
from workers.solvers.capacity.lot_sizing.search import Model, Search

FIRST_SECONDS_PER_CELL = 2e-5
"""Of the first round of annealing, for each source and period."""
LONGEST_SECONDS_PER_CELL = 4e-3
SHORTEST_ROUND = 1e-3
ROUND_GROWTH, GROWTH_WITHOUT_PLAN = 5, 1.6
FITTED_CELLS_PER_SECOND = 6000
"""A linear program fits the quantities to a round's setups if the round was this long for its size."""
MIP_SHARE, MIP_CELLS = 0.3, 5000
"""MIPs get this share of the annealing's time, and less with more than these sources times periods."""
MIP_SHARE_WITHOUT_PLAN = 0.7
REHEATED_FROM = 0.3
"""The share of the annealing schedule that is left out where a round begins with a good plan."""


class LevelSearch(Search):
    most_cells = 1200

    def __init__(self, plants: Plants, step: Step) -> None:
        super().__init__(plants, step)
        self.echelon = Echelon(plants)
        self.relatives: list[list[int]] = [[] for _ in range(plants.items)]
        """By item, its parents and components."""
        for parent, component in zip(plants.bill.parent.tolist(), plants.bill.component.tolist(), strict=True):
            self.relatives[parent].append(component)
            self.relatives[component].append(parent)

    def take(self, found: Lots | None, items: Flags | None = None) -> None:
        """Items cannot be taken into another plan, whose parents may have other lots."""
        super().take(found if found and found.has_its_components else None)

    def _model(self, base: Lots, items: Flags, may: Flags, must: Flags, is_soft: bool) -> tuple[Model, Flags]:
        """The components of these items keep their lots, but may be shipped anew."""
        shipped = items | self.plants.bill.components_of(items)
        room = self.plants.ceilings - base.used + base.uses(shipped)
        model = LotModel(
            self.plants, shipped, may, must, room, is_soft=is_soft, kept=(~items, base), transfers=self.transfers
        )
        if (may & ~must).any():
            model.add_echelon_cuts()
        return model, shipped

    def _turn(self, random: np.random.Generator, is_at_fault: Flags) -> Ints:
        """Each item of a random order, and then its relatives, the nearest first."""
        turn: dict[int, None] = {}
        for first in super()._turn(random, is_at_fault).tolist():
            waiting = deque([first])
            while waiting:
                if (item := waiting.popleft()) not in turn:
                    turn[item] = None
                    waiting += random.permutation(self.relatives[item]).tolist()
        return np.array(list(turn))

    def raise_bound(self, rounds: int, seconds: float) -> None:
        self.echelon.climb(rounds, self.step.until(seconds))
        self.step.prove(Fraction(self.echelon.bound))

    def prices_prove_none(self, rounds: int, seconds: float) -> bool:
        """Whether there are prices at which the least that the items need is worth more than all that there is."""
        free, over = Echelon(self.plants, has_costs=False), self.step.until(seconds)
        free.climb(rounds, lambda: over() or free.proves_none)
        return free.proves_none

    def begin(self, started: Floats) -> None:
        """Finds a first plan, from the prices and from the lots that were `started` from."""
        step = self.step
        annealing = LevelAnnealing(self.plants, step.seed, 0)
        seconds = max(SHORTEST_ROUND, min(FIRST_SECONDS_PER_CELL * started.size, 0.1 * step.left))
        if started.any() and annealing.start_from_lots(started, self.echelon):
            self.take(annealing.mended(seconds, lambda: step.over))
            self.take(annealing.annealed(seconds, lambda: step.over, first=1))
        elif started.any():
            self.start_from(started > 0, 0.1 * step.left)
        if annealing.start_from_prices(self.echelon, step.until(0.2 * step.left)):
            self.take(annealing.mended(0.3 * seconds, lambda: step.over))
        if not step.best and annealing.start_lot_for_lot(self.echelon):
            self.take(annealing.mended(0.3 * seconds, lambda: step.over))

    def _round_length(self, last: float) -> float:
        """A round only has a plan at its end, so it must fit into the time that is left and into `unimproved_time`."""
        cells, left = self.plants.largest.size, self.step.left
        growth = ROUND_GROWTH if self.step.best else GROWTH_WITHOUT_PLAN
        seconds = max(growth * last, FIRST_SECONDS_PER_CELL * cells)
        if 3 * seconds > left and self.step.best:
            seconds = left
        seconds = min(seconds, 0.8 * left, LONGEST_SECONDS_PER_CELL * cells)
        return max(SHORTEST_ROUND, min(seconds, 0.4 * (self.step.run.options.unimproved_time or np.inf)))

    def _anneal(self, annealing: LevelAnnealing, seconds: float, is_fresh: bool) -> None:
        step, current = self.step, self.current
        if current and not is_fresh and annealing.start_from_lots(current.made, self.echelon):
            found = annealing.annealed(seconds, lambda: step.over, first=REHEATED_FROM)
        elif annealing.start_from_prices(self.echelon, lambda: step.over):
            found = annealing.annealed(seconds, lambda: step.over)
        else:
            # The kernels know neither surplus lots nor stock that moves between stores. The linear program does.
            found = None if current else self.fit(self.plants.largest > 0, 0.3 * step.left)
        self.take(found)
        # The linear program often mends what the kernels could not, so it is worth more time while there is no plan.
        worth = max(seconds, 0.5 if step.best else 0.15 * step.left)
        if found and self.cells.sum() <= FITTED_CELLS_PER_SECOND * worth:
            self.take(self.fit(found.made > 0, max(0.3 * step.left, seconds)))

    def wander(self, stream: int) -> Callable[[Callable[[], bool]], None]:
        """Annealing and MIPs take turns; each turn of annealing is longer than the last."""
        random = np.random.default_rng([self.step.seed, stream])
        annealing: LevelAnnealing | None = None
        cells = self.plants.largest.size
        reach = Reach(10, cells, 40, seconds=0.4)
        seconds = 0.0
        owed_to_mips = 0.0

        def run(over: Callable[[], bool]) -> None:
            nonlocal seconds, annealing, owed_to_mips
            annealing = annealing or LevelAnnealing(self.plants, self.step.seed, stream + 1)
            while not over():
                last, seconds = seconds, self._round_length(seconds)
                self._anneal(annealing, seconds, is_fresh=last <= seconds < LONGEST_SECONDS_PER_CELL * cells)
                if not self.current:
                    return
                owed_to_mips += (
                    (MIP_SHARE if self.step.best else MIP_SHARE_WITHOUT_PLAN) * seconds * min(1, MIP_CELLS / cells)
                )
                while owed_to_mips > 0 and not self.step.over:
                    began = time.monotonic()
                    self._improved(self.current, random, reach)
                    owed_to_mips -= time.monotonic() - began

        return run
