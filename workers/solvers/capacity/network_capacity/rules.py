"""A planner's first plan: each operation goes to its cheapest work center, which gets the machines for its load."""

import numpy as np

from workers.kernels import Ints
from workers.solvers.capacity.network_capacity.flows import Cases, Flows
from workers.solvers.capacity.network_capacity.network import Network


def cheapest_flows(network: Network, cases: Cases) -> Flows:
    """All demand is made. A way costs its time, and that time's share of a machine."""
    is_able = (network.usable_time > 0) & (network.most > 0)
    rates = np.divide(network.machine_cost, network.usable_time, out=np.zeros(len(is_able)), where=is_able)
    costs = cases.way_cost.mean(0) + rates[cases.ways.resource] * cases.ways.amount
    order = np.lexsort((cases.ways.amount, costs, ~is_able[cases.ways.resource], cases.way_operation))
    weights = np.zeros(len(costs))
    weights[order[np.searchsorted(cases.way_operation, np.arange(len(cases.shared)))]] = 1
    return cases.flows(cases.demand, weights)


def machines_for_mean_load(network: Network, cases: Cases) -> Ints:
    loads = cases.chance @ cheapest_flows(network, cases).loads
    return np.asarray(np.minimum(network.machines_for(loads), network.most), np.int64)
