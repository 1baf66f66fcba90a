"""A bound from any prices of the work centers' time: at those, each part takes its cheapest way through the periods."""

import numpy as np

from workers.kernels import Floats
from workers.solvers.capacity.workshop_plan.shop import Shop


def _step_costs(shop: Shop, prices: Floats) -> Floats:
    costs, each = np.zeros(shop.blanks.shape), prices[shop.center] * shop.share_time[:, None]
    cheapest = np.full((len(shop.operations), shop.periods), np.inf)
    np.minimum.at(cheapest, shop.operation, each)
    np.add.at(costs, shop.step, np.where(shop.is_chosen[:, None], cheapest[shop.operation], each) / shop.ways[:, None])
    return costs


def _most_pulled(shop: Shop) -> Floats:
    """By part. A blank beyond the demand only pays while it fills idle time."""
    fills = shop.time.sum(1)[shop.center] * shop.ways / np.where(shop.share_time > 0, shop.share_time, np.inf)
    demand = shop.least[shop.is_last]
    return np.asarray((demand + np.bincount(shop.part[shop.step], fills, len(demand))) * shop.is_pulled[shop.is_first])


def _part_bounds(shop: Shop, costs: Floats, rewards: Floats) -> tuple[Floats, Floats]:
    """Each part's bound, and what one more pulled blank would change."""
    ahead = np.zeros((len(shop.steps), shop.periods + 1))
    for steps in reversed(shop.by_turn):
        onward = np.where(
            shop.is_last[steps, None], -rewards[shop.part[steps], None], ahead[(steps + 1) % len(ahead), :-1]
        )
        held = shop.holding[steps, None] * np.arange(shop.periods + 1)
        leaving = np.pad(costs[steps] + onward, ((0, 0), (0, 1))) + held
        ahead[steps] = np.minimum.accumulate(leaving[:, ::-1], axis=1)[:, ::-1] - held
    supplied = (shop.blanks * ahead[:, :-1]).sum(1) + shop.opening * (ahead[:, 0] + shop.holding)
    blank = (ahead.min(1) * shop.is_pulled)[shop.is_first]
    return np.bincount(shop.part, supplied) + _most_pulled(shop) * blank + rewards * shop.least[shop.is_last], blank


def bound_at(shop: Shop, prices: Floats, rewards: Floats) -> float:
    """`rewards` are the prices of the parts' demands."""
    prices = prices.clip(-shop.idle, shop.overtime)
    costs = _step_costs(shop, prices)
    bounds, blank = _part_bounds(shop, costs, rewards)
    return float(np.maximum(bounds, _part_bounds(shop, costs, rewards + blank)[0]).sum() - (prices * shop.time).sum())
