"""A planner's first plan: each operation goes to its cheapest work center, which gets the machines for its load."""

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.capacity.network_capacity.flows import Cases, Flows
from workers.solvers.capacity.network_capacity.network import Design, Network
from workers.solvers.capacity.network_capacity.offers import offer

FIRST_STRIDE, LAST_STRIDE = -0.08, 0.005
"""In shares of the mean load."""


def cheapest_flows(network: Network, cases: Cases) -> Flows:
    """All demand is made. A way costs its time, and that time's share of a machine."""
    is_able = (network.usable_time > 0) & (network.most > 0)
    rates = np.divide(network.machine_cost, network.usable_time, out=np.zeros(len(is_able)), where=is_able)
    costs = cases.way_cost.mean(0) + rates[cases.ways.resource] * cases.ways.amount
    order = np.lexsort((cases.ways.amount, costs, ~is_able[cases.ways.resource], cases.way_operation))
    weights = np.zeros(len(costs))
    weights[order[np.searchsorted(cases.way_operation, np.arange(len(cases.shared)))]] = 1
    return cases.flows(cases.demand, weights)


class Sizing:
    """Buys machines for a share of the mean load, and searches for the share that suits a step's aim."""

    def __init__(self, network: Network, cases: Cases) -> None:
        self.network = network
        self.loads = cases.chance @ cheapest_flows(network, cases).loads
        self.designs: dict[bytes, Design] = {}

    def machines(self, share: float) -> Ints:
        network = self.network
        return np.asarray(np.minimum(network.machines_for(share * self.loads), network.most), np.int64)

    def _rank(self, share: float, step: Step, over: Callable[[], bool]) -> tuple[Fraction, Fraction]:
        """Offers the design. Returns by how much it passes the caps, and its value."""
        machines = self.machines(share)
        design = self.designs.get(machines.tobytes()) or self.network.design(machines, None, over).trimmed()
        if not design.unsolved:
            self.designs[machines.tobytes()] = design
        offer(step, design)
        values = {name: Fraction(value) for name, value in design.values.items()}
        excess = sum((max(cap.value(values), Fraction(0)) for cap in step.aim.caps), Fraction(0))
        return excess, step.aim.value(values)

    def search(self, step: Step, over: Callable[[], bool]) -> None:
        """From the whole load, it goes on in strides for as long as that helps, and then halves the stride."""
        share, best = 1.0, self._rank(1, step, over)
        stride = FIRST_STRIDE
        while abs(stride) >= LAST_STRIDE and not over():
            for change in (stride, -stride):
                if not over() and (rank := self._rank(max(0, share + change), step, over)) < best:
                    share, best, stride = max(0, share + change), rank, change
                    break
            else:
                stride /= 2
