"""Wu and Golbasi's Lagrangean decomposition (section 3): a resource problem, and one problem per item, agree on lots.

The item problems are solved as MIPs, since the paper's shortest path can miss their optimum and so give no bound.
With a bill of material, the resource problem ties parents to components, and both sides also agree on what is taken.
"""

from fractions import Fraction

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.lot_sizing.model import LotModel
from workers.solvers.capacity.lot_sizing.plants import Lots
from workers.solvers.capacity.lot_sizing.search import Search

ROUNDS, PATIENCE = 60, 3


def _copies(model: LotModel) -> tuple[Ints, Ints]:
    """The columns that both sides have, and the places of their multipliers: all lots first, and then what is taken."""
    periods = model.plants.periods
    lots = model.own[:, None] * periods + np.arange(periods)
    taken = model.plants.largest.size + model.components[:, None] * (periods + 1) + np.arange(periods + 1)
    return np.append(model.made, model.taken), np.append(lots, taken)


def _first_multipliers(resource: LotModel, prices: Floats) -> Floats:
    """From the prices of capacity and of components in the linear relaxation."""
    plants = resource.plants
    of_taken = np.zeros((plants.items, plants.periods + 1))
    of_taken[resource.components] = prices[resource.links]
    of_lots = prices[resource.ceilings[0, plants.place]] * plants.unit_time[:, None]
    return np.append(of_lots - plants.bill.cost_of_components(of_taken)[plants.item], of_taken)


def decompose(search: Search) -> None:
    plants, step = search.plants, search.step
    everything, unlimited = np.ones(plants.items, bool), np.full(plants.ceilings.shape, np.inf)
    resource = LotModel(plants, everything, True, False, plants.ceilings)
    first = Highs(resource.model, resource.cost, relaxed=True).solve(lambda: step.over, step.left)
    if first.infeasible:
        step.prove_none()
    if first.solution is None or first.prices is None:
        return
    items = [
        LotModel(plants, np.arange(plants.items) == item, True, False, unlimited, is_linked=False)
        for item in range(plants.items)
    ]
    multipliers = _first_multipliers(resource, first.prices)
    seen, pace, idle = np.zeros(plants.largest.shape, bool), 0.5, 0
    seen[resource.own] = first.solution[resource.made] > 1e-7
    shared_columns, shared_places = _copies(resource)
    for _ in range(ROUNDS):
        shared = Highs(resource.model, Sum.of(shared_columns, multipliers[shared_places]), relaxed=True).solve(
            lambda: step.over, step.left
        )
        bound, differences = shared.bound, np.zeros(multipliers.shape)
        for item in items:
            columns, places = _copies(item)
            own = Highs(item.model, item.cost + Sum.of(columns, -multipliers[places])).solve(
                lambda: step.over, step.left
            )
            if own.solution is None or shared.solution is None:
                return
            bound, differences[places] = bound + own.bound, -own.solution[columns]
        assert shared.solution is not None
        in_lots = differences[: seen.size].reshape(seen.shape)
        seen |= in_lots < -1e-7
        differences[shared_places] += shared.solution[shared_columns]
        idle = 0 if step.bound is None or bound > step.bound else idle + 1
        pace /= 2 if idle and idle % PATIENCE == 0 else 1
        step.prove(Fraction(bound - 1e-7 * abs(bound)))
        # The repair: the best plan that keeps to setups which either side has used.
        may = seen if search.current and not search.current.overflow else seen | (np.abs(in_lots) > 1e-7)
        search.take(
            search.solve(search.current or Lots.nothing(plants), everything, may, may & False, 0.1 * step.left, 1e-3)[0]
        )
        if step.over or not (norm := (differences**2).sum()) > 1e-12:
            return
        target = float(step.value) if step.value is not None else 1.05 * bound
        multipliers = multipliers + pace * (target - bound) / norm * differences
