"""Finds the ceilings that no plan of any use can reach, so that they play no part in the choice of a search."""

from typing import TYPE_CHECKING

import numpy as np

from workers.engine.arrays import added
from workers.kernels import Floats

if TYPE_CHECKING:
    from workers.solvers.capacity.lot_sizing.plants import Plants

CAPACITY, STORAGE, SHIPPING = range(3)
"""The first axis of an array of ceilings."""


def _most_work(plants: "Plants") -> Floats:
    units = np.minimum(plants.still_needed[plants.item], plants.quota[:, None])
    return added(plants.place, units * plants.unit_time[:, None] + plants.setup_time[:, None], plants.places)


def _most_stock(plants: "Plants", all_units: Floats) -> Floats:
    """Each source holds all of its item that demand has not yet taken."""
    left = (all_units[:, None] - np.cumsum(plants.all_demand, axis=1)).clip(0)
    return added(plants.place, left[plants.item], plants.places)


def _most_shipped(plants: "Plants", all_units: Floats) -> Floats:
    """With transfers, any unit may pass through any facility, but there is no gain in passing it twice in a period."""
    if len(plants.origin):
        return np.full((plants.places, plants.periods), all_units.sum())
    wanted = np.where(plants.bill.is_component[:, None], all_units[:, None], plants.demand)
    return added(plants.place, wanted[plants.item], plants.places)


def reachable(plants: "Plants") -> Floats:
    """The stated ceilings, but infinite where a plan that makes no more than is `still_needed` cannot pass them."""
    all_units = plants.supply + plants.still_needed[:, 0]
    most = np.stack([_most_work(plants), _most_stock(plants, all_units), _most_shipped(plants, all_units)])
    return np.where(most <= plants.ceilings, np.inf, plants.ceilings)
