"""Machines for given loads by marginal analysis: each further one goes where it saves most waiting for its cost."""

from collections.abc import Callable

import numpy as np

from workers.engine.aim import Aim
from workers.kernels import Floats, Ints
from workers.solvers.capacity.network_capacity.network import Network
from workers.solvers.capacity.network_capacity.offers import scores_of
from workers.solvers.capacity.network_capacity.queues import Queues

MOST_POINTS = 2000
EXCHANGED = 25
"""Exchanges are tried among so many of the best machines to add, and as many to take away."""
MOST_EXCHANGES = 50


def _cycle_times(queues: Queues, machines: Ints) -> Floats:
    """By row of machines."""
    total, passed = np.zeros(len(machines)), None
    for at in queues.loaded:
        time, passed = queues.stage(at, machines[:, at], passed)
        total += time
    return total


def _chain(queues: Queues, costs: Floats) -> Ints:
    """Rows of machines, from the fewest on."""
    centers, gains = [np.zeros(0, np.int64)], [np.zeros(0)]
    for at in queues.loaded:
        saved = -np.diff(queues.stage(at, queues.counts(at), None)[0])
        centers.append(np.full(len(saved), at))
        gains.append(np.minimum.accumulate(saved) / max(costs[at], 1e-30))
    order = np.concatenate(centers)[np.argsort(-np.concatenate(gains), kind="stable")]
    ends = np.unique(np.linspace(0, len(order), MOST_POINTS).astype(np.int64))
    added = np.zeros((len(ends), len(costs)), np.int64)
    np.add.at(added, (np.searchsorted(ends, np.arange(len(order)), "right"), order), 1)
    return np.asarray(queues.fewest + added.cumsum(0))


def _neighbours(network: Network, queues: Queues, machines: Ints) -> Ints:
    """Itself first, and then with a machine more, one less, or both."""
    changes = []
    for sign in (1, -1):
        is_possible = (queues.fewest > 0) & (queues.fewest <= machines + sign) & (machines + sign <= network.most)
        singles = sign * np.eye(len(machines), dtype=np.int64)[is_possible]
        rises = _cycle_times(queues, machines + singles) - queues.cycle_time(machines)
        best = np.argsort(rises / network.machine_cost[is_possible].clip(1e-30))[:EXCHANGED]
        changes.append(np.vstack([0 * machines, singles[best]]))
    return np.asarray(machines + (changes[0][:, None] + changes[1]).reshape(-1, len(machines)))


def machines_by_rule(
    network: Network, queues: Queues, aim: Aim, margin: float, over: Callable[[], bool]
) -> Ints | None:
    """The best for the aim if profit is this margin less the investment. None if none that it tries keeps the caps."""
    if (queues.fewest > network.most).any() or not queues.loaded:
        return None

    def best_of(machines: Ints) -> tuple[Ints, float]:
        costs = machines @ network.machine_cost
        values = {"investment": costs, "cycle_time": _cycle_times(queues, machines), "profit": margin - costs}
        scores = scores_of(aim, values)
        return machines[scores.argmin()], float(scores.min())

    machines, score = best_of(_chain(queues, network.machine_cost))
    if not np.isfinite(score):
        return None
    for _ in range(MOST_EXCHANGES):
        other, its_score = best_of(_neighbours(network, queues, machines))
        if its_score >= score or over():
            break
        machines, score = other, its_score
    return machines
