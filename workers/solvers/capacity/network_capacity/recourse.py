"""The best flows for given machines, scenario by scenario.

With a time factor divided into the work center's capacity, the scenarios' linear programs differ only in bounds and
costs. So one program is solved again and again from its last basis.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.network_capacity.flows import Cases, Flows

BATCH_SIZE = 1000
"""Small scenarios are solved together, up to so many columns and rows, since a call to HiGHS has a fixed cost."""
BATCH_SECONDS = 60.0


@dataclass(frozen=True)
class Recourse:
    flows: Flows
    unsolved: int
    """How many scenarios time did not reach. Their flows keep the rules, but are not the best."""


class _Program:
    def __init__(self, cases: Cases, count: int, capacity: Floats) -> None:
        self.cases = cases
        self.capacity = capacity
        model = Linear()
        most = np.ones((count, cases.demand.shape[1]))
        self.columns = cases.add_flows(model, 0 * most, most, np.ones((count, cases.centers)))
        self.time = model.columns((count, cases.centers))
        model.put(self.columns.time_rows, self.time, -1)
        self.highs = Highs(model, Sum.of(), options={"presolve": "off"})

    def solve(self, batch: Ints, over: Callable[[], bool]) -> Floats | None:
        cases, columns = self.cases, self.columns
        factors = cases.time_factors[batch]
        time = np.divide(self.capacity, factors, out=np.full(factors.shape, np.inf), where=factors > 0).ravel()
        self.highs.bound(self.time.ravel(), np.zeros(len(time)), time)
        self.highs.bound(columns.made.ravel(), np.zeros(columns.made.size), cases.demand[batch].ravel())
        priced = np.concatenate([columns.made, columns.shares], axis=None).astype(np.int32)
        costs = np.concatenate([-cases.making_gain[batch], cases.way_cost[batch]], axis=None)
        # HiGHS's tolerance on costs is absolute, so the currency must not show in them.
        costs *= 1000 / (np.abs(costs).max(initial=0) or 1)
        self.highs.highs.changeColsCost(len(priced), priced, costs)
        outcome = self.highs.solve(over, BATCH_SECONDS)
        return outcome.solution if outcome.finished else None


def best_flows(cases: Cases, capacity: Floats, over: Callable[[], bool], threads: int = 1) -> Recourse:
    """`capacity` is the time that each work center may work."""
    made = np.zeros(cases.demand.shape)
    shares = np.zeros(cases.way_cost.shape)
    is_solved = np.zeros(cases.count, bool)
    size = 1 + made.shape[1] + shares.shape[1] + len(cases.shared) + cases.centers
    count = min(cases.count, max(1, BATCH_SIZE // size))
    batches = [np.arange(first, first + count).clip(max=cases.count - 1) for first in range(0, cases.count, count)]

    def solve(own: list[Ints]) -> None:
        program = _Program(cases, count, capacity)
        for batch in own:
            if over():
                return
            if (solution := program.solve(batch, over)) is not None:
                made[batch] = solution[program.columns.made]
                shares[batch] = solution[program.columns.shares]
                is_solved[batch] = True

    threads = min(threads, len(batches))
    if threads == 1:
        solve(batches)
    else:
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(solve, [batches[first::threads] for first in range(threads)]))
    if not is_solved.all():
        made_share = made.sum(0) / np.maximum(cases.demand[is_solved].sum(0), 1e-30)
        made[~is_solved] = cases.demand[~is_solved] * made_share
        shares[~is_solved] = shares.sum(0)
    return Recourse(cases.solved_flows(made, shares).cut_back(capacity), int((~is_solved).sum()))
