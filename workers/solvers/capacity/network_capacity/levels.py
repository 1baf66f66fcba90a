"""Küttner and Majak's two levels: a profit surface fitted to the network's flows, then each enterprise's own front."""

from collections.abc import Callable

import numpy as np

from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.capacity.network_capacity.flows import Flows
from workers.solvers.capacity.network_capacity.network import Network
from workers.solvers.capacity.network_capacity.queues import undominated

MOST_COUNTS = 2000
"""How many numbers of machines are tried for a work center without a queue."""


def _surface(network: Network, fewest: Ints, nominal: Flows | None, step: Step) -> Callable[[int, Ints], Floats]:
    """Regression (7), with a square for each work center: the expected margin that its machines add."""
    random, over = np.random.default_rng(step.seed), step.until(0.5 * step.left)
    most = np.maximum(fewest, np.minimum(network.useful, network.most)).astype(np.int64)
    points = list[Ints]()
    margins = list[float]()
    while len(points) < 10 * len(most) + 10 and not over():
        machines = most - np.floor((most - fewest + 1) * random.random(len(most)) ** 2).astype(np.int64)
        found = network.design(machines, nominal, lambda: step.left <= 0)
        if found.unsolved:
            break
        points.append(most - machines)
        margins.append(found.values["profit"] + found.values["investment"])
    lacking = np.array(points, float).reshape(-1, len(most))
    fit = np.linalg.lstsq(np.column_stack([lacking, lacking**2, np.ones(len(lacking))]), np.array(margins), rcond=None)[
        0
    ]
    return lambda at, counts: (
        fit[at] * (most[at] - counts).clip(0) + fit[len(most) + at] * (most[at] - counts).clip(0) ** 2
    )


def in_two_levels(network: Network, nominal: Flows | None, step: Step) -> Ints:
    """The machines of each point on the merged front of fitted profit against cycle time, or else investment."""
    count = len(network.time)
    queues = network.queues(nominal) if nominal else None
    if queues and (queues.fewest > network.most).any():
        return np.zeros((0, count), np.int64)
    fewest = queues.fewest if queues else np.zeros(count, np.int64)
    margin = (
        _surface(network, fewest, nominal, step) if "profit" in step.aim.measures else lambda _, counts: 0.0 * counts
    )

    def cost(at: int, counts: Ints) -> Floats:
        return np.asarray(network.machine_cost[at] * counts - margin(at, counts))

    parts, owners = [], np.array([one.enterprise for one in network.problem.work_centers])
    for owner in np.unique(owners) if queues else ():
        assert queues
        own = queues.front(cost, lambda: step.over, np.flatnonzero(owners == owner).tolist())
        parts.append((own.costs, own.times, own.machines))
    for at in (at for at in range(count) if not queues or at not in queues.loaded):
        most = int(min(network.useful[at], network.most[at]))
        counts = np.linspace(0, most, min(most + 1, MOST_COUNTS)).round().astype(np.int64)
        parts.append(
            (
                cost(at, counts),
                network.machine_cost[at] * counts * (queues is None),
                np.outer(counts, np.arange(count) == at),
            )
        )
    costs, others, machines = np.zeros(1), np.zeros(1), np.zeros((1, count), np.int64)
    for own_costs, own_others, own_machines in parts:
        costs, others = np.add.outer(costs, own_costs).ravel(), np.add.outer(others, own_others).ravel()
        kept = undominated(costs, others, 0 * costs)
        kept = kept[np.unique(np.linspace(0, len(kept) - 1, 300).astype(int))]
        costs = costs[kept]
        others = others[kept]
        machines = machines[kept // len(own_costs)] + own_machines[kept % len(own_costs)]
    return machines
