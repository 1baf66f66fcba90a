"""The cheapest ways between facilities, and the transfers that are worth a place in an item's model."""

import numpy as np

from workers.engine.arrays import Flags
from workers.solvers.capacity.lot_sizing.ceilings import SHIPPING
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.kernels.paths import Roads
from workers.solvers.capacity.lot_sizing.plants import Plants


def roads_of(plants: Plants, *, spares_docks: bool = False) -> Roads:
    """If it `spares_docks`, passing through a facility whose shipping can bind costs more than any one transfer."""
    count = plants.places
    periods = plants.periods if len(plants.origin) else 0
    far = np.where(np.eye(count, dtype=bool), 0, np.full((periods, count, count), FAR))
    first_leg = np.zeros(far.shape, np.int64)
    far[:, plants.origin, plants.destination] = plants.transfer_cost.T[:periods]
    first_leg[:, plants.origin, plants.destination] = np.arange(len(plants.origin))
    toll = plants.transfer_cost.max(initial=0) if spares_docks else 0
    tolls = np.where(np.isfinite(plants.binding[SHIPPING, :, :periods]), toll, 0)
    for via in range(count):
        detour = far[:, :, via, None] + tolls[via, :, None, None] + far[:, None, via, :]
        is_shorter = detour < far * (1 - 1e-12)
        far = np.where(is_shorter, detour, far)
        first_leg = np.where(is_shorter, first_leg[:, :, via, None], first_leg)
    return Roads(far, first_leg, plants.destination)


def _legs_from(roads: Roads, origin: int) -> Flags:
    """By goal and transfer, whether the way from the origin takes that transfer in some period."""
    legs = np.zeros((roads.far.shape[1], len(roads.destination)), bool)
    period, goal = np.nonzero(roads.far[:, origin] < FAR / 2)
    place = np.full(len(goal), origin)
    while len(going := np.flatnonzero(place != goal)):
        transfer = roads.first_leg[period[going], place[going], goal[going]]
        legs[goal[going], transfer] = True
        place[going] = roads.destination[transfer]
    return legs


def usual_transfers(plants: Plants) -> Flags:
    """By item and transfer, those on the best ways from its sources to its other sources and its local demand."""
    usual = np.zeros((plants.items, len(plants.origin)), bool)
    if not len(plants.origin):
        return usual
    is_goal = np.zeros((plants.items, plants.places), np.float32)
    is_goal[plants.item, plants.place] = 1
    is_goal[plants.local_item, plants.local_place] = 1
    for roads in (roads_of(plants), roads_of(plants, spares_docks=True)):
        for origin in np.unique(plants.place).tolist():
            items = plants.item[plants.place == origin]
            usual[items] |= is_goal[items] @ _legs_from(roads, origin) > 0
    return usual
