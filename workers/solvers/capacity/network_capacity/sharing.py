"""Shares of the work at the products' own demand from a MIP, which knows all rules but no waiting."""

from workers.engine.highs import Highs
from workers.engine.step import Step
from workers.solvers.capacity.network_capacity.model import TwoStage
from workers.solvers.capacity.network_capacity.network import Design, Network

HEADROOMS = (0.999, 0.9, 0.75)


def with_headroom(network: Network, headroom: float, step: Step) -> Design | None:
    """The most profitable plan in which no utilization passes the headroom."""
    model = TwoStage(network, headroom=headroom)
    objective = model.measures["profit"] * -1
    highs = Highs(model.model, objective, options={"mip_rel_gap": 1e-3})
    solution = highs.solve(lambda: step.over, 0.2 * step.left).solution
    return None if solution is None else model.read(solution)
