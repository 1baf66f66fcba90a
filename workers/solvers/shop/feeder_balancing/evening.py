"""Finds feeders under which every board is about equally quick at all stages."""

import math
import time
from dataclasses import dataclass
from functools import partial

import numpy as np

from workers.engine.slices import Slices, between
from workers.engine.step import Step
from workers.kernels import Ints, generator
from workers.solvers.shop.feeder_balancing.feeders import Feeders
from workers.solvers.shop.feeder_balancing.kernels.even_out import Estimate, even_out
from workers.solvers.shop.feeder_balancing.search import new_rack
from workers.solvers.shop.flow_shop.lots import LotPlanner
from workers.solvers.shop.special.lines import line as k


@dataclass(frozen=True)
class EveningParameters:
    heat: tuple[float, float] = (0.6, 0.01)
    """From start to end, as shares of the estimate over the number of components."""
    tries_per_component: int = 3000
    least_slices: int = 30
    """The temperature is lowered at least this often."""
    setup_share: float = 0.3
    """In a good sequence, a setup takes about this share of the mean."""


PARAMETERS = EveningParameters()


class Evening:
    """One annealing run from a valid assignment. It keeps the slots and any limit on `max_workload`."""

    def __init__(self, feeders: Feeders, assignment: Ints, step: Step, coupling: float, stream: int) -> None:
        self.step = step
        shop = feeders.shop_with(feeders.placing_of(assignment))
        self.line = shop.line
        self.rack = new_rack(feeders, assignment, step.aim)
        self.seed = generator(step.seed, stream)
        order = shop.line.order
        cap = step.aim.cap_on("max_workload")
        setups = PARAMETERS.setup_share * len(order) * LotPlanner(shop).setups
        self.estimate = Estimate(
            boards=np.bincount(order[:, k.PRODUCT], order[:, k.QUANTITY]).astype(float),
            setups=setups / shop.line.stage[:, k.COUNT],
            coupling=coupling,
            most_workload=math.inf if cap is None else float(cap / feeders.scales.units["max_workload"]),
            loads=np.zeros(len(shop.line.stage)),
        )

    @property
    def assignment(self) -> Ints:
        return self.rack.station_of

    def advance(self, progress: float, tries: int) -> None:
        heat = between(PARAMETERS.heat, progress) / len(self.assignment)
        even_out(self.line, self.rack, self.estimate, self.seed, heat, tries)

    def run(self, seconds: float) -> None:
        """Ends sooner once it has made enough tries."""
        wanted = PARAMETERS.tries_per_component * len(self.assignment)
        slices = Slices()
        began = time.monotonic()
        done = 0
        progress = 0.0
        while progress < 1 and not self.step.over:
            done += slices.run(partial(self.advance, progress), at_most=wanted / PARAMETERS.least_slices)
            progress = max(done / wanted, (time.monotonic() - began) / max(seconds, 1e-3))
