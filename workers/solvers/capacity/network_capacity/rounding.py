"""Finds good machine counts long before the MIP does: rounds its relaxation in many ways, then adds or drops one."""

import math
from collections.abc import Callable
from itertools import product

import numpy as np

from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.capacity.network_capacity.model import TwoStage
from workers.solvers.capacity.network_capacity.network import Design, Network


class Rounding:
    def __init__(self, network: Network, step: Step, offer: Callable[[Design], object]) -> None:
        self.model, self.step, self.offer, self.most = TwoStage(network), step, offer, network.most
        self.highs = Goal(step, self.model.model, self.model.measures, network.units).solver(relaxed=True)
        self.best: Floats | None = None
        self.least, self.tried, self.has_run = math.inf, set[bytes](), False

    def _is_better(self, machines: Floats, over: Callable[[], bool]) -> bool:
        machines = machines.clip(0, self.most)
        if machines.tobytes() in self.tried:
            return False
        self.tried.add(machines.tobytes())
        self.highs.bound(self.model.machines, machines, machines)
        outcome = self.highs.solve(over, self.step.left)
        if not outcome.finished or outcome.solution is None or outcome.bound >= self.least:
            return False
        self.best, self.least = machines, outcome.bound
        self.offer(self.model.read(outcome.solution))
        return True

    def round(self, over: Callable[[], bool]) -> None:
        """Work centers in series pay off only together, so whole networks are scaled."""
        if self.has_run or (relaxed := self.highs.solve(over, self.step.left).solution) is None:
            return
        self.has_run, counts = True, relaxed[self.model.machines]
        for scale, lift in product((1, 1.05, 0.95, 1.1, 0.9, 1.2, 0.8), (0.5, 0.7, 0.9, 0.3)):
            self._is_better(np.floor(scale * counts + lift), over)

    def run(self, over: Callable[[], bool]) -> None:
        """Rounds, and then moves single counts."""
        self.round(over)
        moves, idle = list(product(range(len(self.most)), (1, -1))), 0
        while self.best is not None and idle < len(moves) and not over():
            (at, change), machines = moves[0], self.best.copy()
            machines[at] += change
            moves, idle = [*moves[1:], moves[0]], 0 if self._is_better(machines, over) else idle + 1
