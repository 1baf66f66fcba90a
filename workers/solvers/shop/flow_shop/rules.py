"""A planner's rules, as rankings of the orders. Each is good for some measure."""

from collections.abc import Iterator

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.sequences import in_runs
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NEVER, NONE

CAMPAIGN_REACHES = (0.03, 0.06, 0.1, 0.15, 0.22, 0.33, 0.5)
"""As shares of all orders: how far down the list of urgency a campaign may reach."""
URGENT_SHARE = 1 / 6
"""Of the reach: among these most urgent orders, the one with the least setup begins the next campaign."""
MOST_CAMPAIGN_ORDERS = 3000
"""Past this many orders, campaigns of a limited reach would delay the search for too long."""


def _by_urgency(shop: Shop) -> Ints:
    return np.lexsort((shop.line.order[:, k.RELEASE], shop.line.order[:, k.DUE]))


def _least_setup_next(shop: Shop) -> Ints:
    """From the most urgent order on, sorts follow each other by the shortest setup. Products stay together."""
    product = shop.line.order[:, k.PRODUCT]
    sorts = shop.line.product[product, k.SORT]
    by_urgency = _by_urgency(shop)
    setups = shop.line.setup.sum(axis=0)
    turns = np.full(len(setups) - 1, NONE)
    sort = sorts[by_urgency[0]]
    for turn in range(len(turns)):
        turns[sort] = turn
        sort = np.where(turns == NONE, setups[sort, :-1], NEVER).argmin()
    return np.lexsort((np.argsort(by_urgency), product, turns[sorts]))


def _campaigns(shop: Shop, reach: int) -> Ints:
    """Each campaign begins with one of the most urgent orders, and takes along its like among the next `reach`.

    Orders are alike if the setup between them is less than half the mean.
    """
    sorts = shop.line.product[shop.line.order[:, k.PRODUCT], k.SORT]
    setups = shop.line.setup.sum(axis=0)
    short_setup = setups[:-1, :-1].mean() / 2
    waiting = _by_urgency(shop)
    campaigns = []
    sort = len(setups) - 1
    while len(waiting):
        urgent = waiting[: 1 + int(URGENT_SHARE * reach)]
        sort = sorts[urgent[setups[sort, sorts[urgent]].argmin()]]
        within_reach = sorts[waiting[:reach]]
        joining = np.flatnonzero((within_reach == sort) | (setups[sort, within_reach] < short_setup))
        campaigns.append(waiting[joining])
        waiting = np.delete(waiting, joining)
    return np.concatenate(campaigns)


def rankings(shop: Shop) -> Iterator[Ints]:
    order = shop.line.order
    head, least, tail = (part[order[:, k.PRODUCT]] for part in paths(shop))
    release = order[:, k.RELEASE]
    due = order[:, k.DUE]
    load = least / shop.line.stage[:, k.COUNT]
    work = load.max(axis=1) * order[:, k.QUANTITY]
    bottleneck = int((order[:, k.QUANTITY] @ load).argmax())
    before = head[:, bottleneck]
    behind = tail[:, bottleneck]
    able_machines = (shop.line.time != NONE).sum(axis=1)[order[:, k.PRODUCT]]
    # Johnson's rule around the bottleneck, shortest unit first, and longest first among the least flexible.
    yield np.lexsort((np.where(before < behind, before, -behind), before >= behind, release))
    yield np.lexsort((load.max(axis=1), release))
    yield np.lexsort((-work, able_machines, release))
    if (due != NEVER).any():
        yield np.lexsort((release, due))
        yield np.lexsort((due, release))
        yield np.lexsort((work / (order[:, k.WEIGHT] + 1e-9), release))
    if len(shop.line.setup):
        yield _least_setup_next(shop)
    has_dates = (due != NEVER).any() or release.any()
    if len(shop.line.setup) and has_dates and len(order) <= MOST_CAMPAIGN_ORDERS:
        for reach in sorted({2 + int(share * len(order)) for share in CAMPAIGN_REACHES}):
            yield _campaigns(shop, reach)


def by_rules(shop: Shop) -> Iterator[list[int]]:
    """Entry sequences: each ranking in runs, and where that is allowed an even mix of all orders."""
    order = shop.line.order
    for ranking in rankings(shop):
        yield in_runs(shop, ranking)
    if not shop.line.runs and shop.line.cycle > len(order):
        share = np.concatenate([(np.arange(units) + 0.5) / units for units in order[:, k.QUANTITY] // shop.cycles])
        yield shop.order_of[np.lexsort((share, order[shop.order_of, k.RELEASE]))].tolist()
