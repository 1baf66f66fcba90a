"""Wu and Golbasi's Lagrangean decomposition (section 3): a resource problem, and one problem per item, agree on lots.

The item problems are solved as MIPs, since the paper's shortest path can miss their optimum and so give no bound.
"""

from fractions import Fraction

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.solvers.lot_sizing.model import LotModel
from workers.solvers.lot_sizing.plants import Lots
from workers.solvers.lot_sizing.search import Search

ROUNDS, PATIENCE = 60, 3


def decompose(search: Search) -> None:
    plants, step = search.plants, search.step
    everything, unlimited = np.ones(plants.items, bool), np.full(plants.ceilings.shape, np.inf)
    resource = LotModel(plants, everything, True, False, plants.ceilings)
    first = Highs(resource.model, resource.cost, relaxed=True).solve(lambda: step.over, step.left)
    if first.infeasible:
        step.prove_none()
    if first.solution is None or first.prices is None:
        return
    items = [LotModel(plants, np.arange(plants.items) == item, True, False, unlimited) for item in range(plants.items)]
    multipliers = first.prices[resource.ceilings[0, plants.place]] * plants.unit_time[:, None]
    seen, pace, idle = np.zeros(multipliers.shape, bool), 0.5, 0
    seen[resource.own] = first.solution[resource.made] > 1e-7
    for _ in range(ROUNDS):
        shared = Highs(resource.model, Sum.of(resource.made, multipliers[resource.own]), relaxed=True).solve(
            lambda: step.over, step.left
        )
        bound, differences = shared.bound, np.zeros(multipliers.shape)
        for item in items:
            own = Highs(item.model, item.cost + Sum.of(item.made, -multipliers[item.own])).solve(
                lambda: step.over, step.left
            )
            if own.solution is None or shared.solution is None:
                return
            bound, differences[item.own] = bound + own.bound, -own.solution[item.made]
        assert shared.solution is not None
        seen |= differences < -1e-7
        differences[resource.own] += shared.solution[resource.made]
        idle = 0 if step.bound is None or bound > step.bound else idle + 1
        pace /= 2 if idle and idle % PATIENCE == 0 else 1
        step.prove(Fraction(bound - 1e-7 * abs(bound)))
        # The repair: the best plan that keeps to setups which either side has used.
        may = seen if search.current and not search.current.overflow else seen | (np.abs(differences) > 1e-7)
        search.take(
            search.solve(search.current or Lots.nothing(plants), everything, may, may & False, 0.1 * step.left, 1e-3)[0]
        )
        if step.over or not (norm := (differences**2).sum()) > 1e-12:
            return
        target = float(step.value) if step.value is not None else 1.05 * bound
        multipliers = multipliers + pace * (target - bound) / norm * differences
