"""Anneals which deal takes each whole order. Capacities, thresholds and rate limits may be passed, at a price."""

from typing import NamedTuple

from workers.kernels import Floats, Ints, accepts, draw, inlined, inner

# Cells of `Walk.scores`.
COST, EXCESS, PRICE, BEST = range(4)


class Deals(NamedTuple):
    cost: Floats
    """By order and deal; infinite where the deal cannot take it."""
    volume: Floats
    """By order and deal, as it counts towards the threshold."""
    quantity: Floats
    capacity: Floats
    threshold: Floats
    rates: Floats
    """By deal and limit: what a part adds to a total that must be 0 or less."""


class Walk(NamedTuple):
    deal: Ints
    best: Ints
    ordered: Floats
    volume: Floats
    totals: Floats
    scores: Floats
    seed: Ints


@inlined
def _excess(deals: Deals, walk: Walk) -> float:
    excess = 0.0
    for deal in range(len(deals.capacity)):
        excess += max(0, walk.ordered[deal] - deals.capacity[deal], deals.threshold[deal] - walk.volume[deal])
    for total in walk.totals:
        excess += max(0.0, total)
    return excess if excess > 1e-7 else 0.0


@inlined
def _move(deals: Deals, walk: Walk, order: int, deal: int) -> None:
    old, quantity = walk.deal[order], deals.quantity[order]
    walk.deal[order] = deal
    walk.ordered[old] -= quantity
    walk.ordered[deal] += quantity
    walk.volume[old] -= deals.volume[order, old]
    walk.volume[deal] += deals.volume[order, deal]
    for limit in range(len(walk.totals)):
        walk.totals[limit] += quantity * (deals.rates[deal, limit] - deals.rates[old, limit])


@inner
def anneal(deals: Deals, walk: Walk, tries: int, temperature: float) -> None:
    """The price rises while the walk passes a limit, and falls while it does not."""
    orders, scores, seed = len(walk.deal), walk.scores, walk.seed
    scores[EXCESS] = _excess(deals, walk)
    for _ in range(tries):
        scores[PRICE] = min(1e6, max(1e-6, scores[PRICE] * (1.00002 if scores[EXCESS] else 0.9999)))
        one, other, swaps = draw(seed, orders), draw(seed, orders), draw(seed, 3) > 0
        old, new = walk.deal[one], walk.deal[other] if swaps else draw(seed, len(deals.capacity))
        dearer = deals.cost[one, new] - deals.cost[one, old]
        dearer += deals.cost[other, old] - deals.cost[other, new] if swaps else 0.0
        if old == new or dearer > scores[PRICE] * scores[EXCESS] + 6 * temperature:
            continue
        _move(deals, walk, one, new)
        if swaps:
            _move(deals, walk, other, old)
        excess = _excess(deals, walk)
        if accepts(seed, dearer + scores[PRICE] * (excess - scores[EXCESS]), temperature):
            scores[COST], scores[EXCESS] = scores[COST] + dearer, excess
            if not excess and scores[COST] < scores[BEST]:
                scores[BEST] = scores[COST]
                for order in range(orders):
                    walk.best[order] = walk.deal[order]
        else:
            _move(deals, walk, one, old)
            if swaps:
                _move(deals, walk, other, new)
