"""Gives machines that a search has chosen their best flows in the scenarios on which the checker scores a plan."""

import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from workers.engine.run import Run
from workers.kernels import Ints
from workers.solvers.capacity.network_capacity.flows import Flows
from workers.solvers.capacity.network_capacity.network import Design, Network

SECONDS_PER_FLOW = 2e-7
"""What it takes to finish a design after its last linear program, for each of the problem's `scored_flows`."""


class Scorer:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.seconds = 0.0
        """The longest that scoring a design has taken."""
        self.designs: dict[bytes, Design] = {}
        """By their machines, those whose flows are the best in all scenarios."""
        self.unfinished: list[Design] = []
        self._reserve = SECONDS_PER_FLOW * network.problem.sizes()["scored_flows"].count

    def with_free_machines(self, design: Design) -> Ints:
        """A search leaves out the machines that its own scenarios do not need, even those that cost nothing."""
        network = self.network
        is_free = network.machine_cost == 0
        if design.nominal and network.problem.variability == "propagated":
            is_free &= design.nominal.loads[0] == 0
        ample = np.minimum(network.useful, network.most).astype(np.int64)
        return np.where(is_free, np.maximum(design.machines, ample), design.machines)

    def score(
        self, machines: Ints, nominal: Flows | None, run: Run, is_dropped: Callable[[], bool] = lambda: False
    ) -> Design | None:
        """Flows that time has cut short understate the profit, so they only count until one design is finished."""
        if known := self.designs.get(machines.tobytes()):
            return replace(known, machines=machines, nominal=nominal).trimmed()
        if self.designs and run.left < 0.5 * self.seconds:
            return None
        began = time.monotonic()
        design = self.network.design(machines, nominal, lambda: run.left <= self._reserve or is_dropped(), run.threads)
        if not design.unsolved:
            self.seconds = max(self.seconds, time.monotonic() - began)
            self.designs[machines.tobytes()] = self.designs[design.trimmed().machines.tobytes()] = design
        elif is_dropped() or (self.designs and run.left <= self._reserve):
            return None
        else:
            self.unfinished.append(design.trimmed())
        return design.trimmed()
