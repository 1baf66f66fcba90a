"""What still fits of a plan to start from: its machines, and how it shares the work at the products' own demand."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from workers.kernels import Ints
from workers.solvers.capacity.network_capacity.flows import Cases, Flows
from workers.solvers.capacity.network_capacity.network import Network
from workers.solvers.capacity.network_capacity.queues import MOST_MACHINES


@dataclass(frozen=True)
class Start:
    machines: Ints
    nominal: Flows | None


def _nominal_flows(cases: Cases, rows: list[Any]) -> Flows:
    """By the shares of the plan's first scenario, which is the products' own demand if the plan has that."""
    first = min((row.get("scenario", 1) for row in rows), default=1)
    units = {
        (row["product"], row.get("variant"), row["operation"], row["work_center"]): max(0, row["quantity"])
        for row in rows
        if row.get("scenario", 1) == first
    }
    products = [cases.problem.products[recipe.product].id for recipe in cases.scenarios.recipes]
    weights = [
        units.get((products[recipe], operation.variant, operation.number, center), 0)
        for recipe, operation in cases.shared
        for center in operation.times
    ]
    return cases.flows(cases.demand, np.array(weights, float))


def start_of(network: Network, plan: Any) -> Start:
    """A new work center gets machines for all the work that it can do, and a queue at least as many as it needs."""
    known = {row["work_center"]: row["machines"] for row in plan["machines"]}
    centers = network.problem.work_centers
    machines = np.array([known.get(center.id, useful) for center, useful in zip(centers, network.useful, strict=True)])
    nominal = _nominal_flows(network.nominal, plan.get("shares", [])) if network.nominal else None
    if nominal:
        machines = np.maximum(machines, network.queues(nominal).fewest)
    return Start(np.minimum(machines, network.most).clip(max=MOST_MACHINES).astype(np.int64), nominal)
