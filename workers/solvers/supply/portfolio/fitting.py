"""Turns the split orders of a relaxation into whole ones, at the least expected cost for the deals that it took."""

from collections.abc import Callable

import numpy as np

from workers.engine.slices import between, cool
from workers.kernels import Floats, Ints
from workers.solvers.supply.portfolio.kernels.fit import BEST, Deals, Walk, anneal
from workers.solvers.supply.portfolio.model import Portfolio

MOST_CELLS, HEAT = 10**6, (0.2, 0.01)


def _deals(portfolio: Portfolio, taken: Ints, is_bad: Floats) -> Deals:
    market, source = portfolio.market, portfolio.market.tier_source[taken]
    cost, volume = np.full((len(market.orders), len(taken)), np.inf), np.zeros((len(market.orders), len(taken)))
    cell = market.order[portfolio.choice], np.searchsorted(taken, portfolio.deal)
    # Volumes and rates count in about as many parts as it takes to mend them.
    per_part = max(1e-9, float(market.volume.sum() / market.quantity.sum()))
    cost[cell], volume[cell] = portfolio.expected, market.volume[portfolio.choice] / per_part
    excesses = [np.array(limit.rates)[source][:, is_bad < 0.5] - limit.most for limit in market.problem.rate_limits]
    rates = np.hstack([np.zeros((len(taken), 0)), *excesses])
    rates = np.ascontiguousarray(rates / (3 * np.abs(rates).mean(axis=0) + 1e-12))
    return Deals(cost, volume, market.wanted, market.capacity[source], market.threshold[taken] / per_part, rates)


def whole_orders(
    portfolio: Portfolio, solution: Floats, seed: Ints, over: Callable[[], bool], seconds: float
) -> Floats | None:
    """The share of each choice, if a way is found."""
    market, taken = portfolio.market, np.unique(portfolio.deal)
    if len(market.orders) * len(taken) > MOST_CELLS:
        return None
    deals, orders = _deals(portfolio, taken, solution[portfolio.bad]), np.arange(len(market.orders))
    cell, shares = (market.order[portfolio.choice], np.searchsorted(taken, portfolio.deal)), np.zeros_like(deals.cost)
    shares[cell] = solution[portfolio.shares]
    deal = shares.argmax(axis=1)
    ordered, volume = (
        np.bincount(deal, each, len(taken)).astype(float) for each in (deals.quantity, deals.volume[orders, deal])
    )
    usual = float(np.mean(portfolio.expected - deals.cost.min(axis=1)[cell[0]])) + 1e-9
    scores = np.array([0, 0, usual / deals.quantity.mean(), np.inf])
    walk = Walk(deal, deal.copy(), ordered, volume, ordered @ deals.rates, scores, seed)
    cool(over, seconds, lambda progress, tries: anneal(deals, walk, tries, usual * between(HEAT, progress)))
    if scores[BEST] == np.inf:
        return None
    return np.bincount(portfolio.choice, walk.best[cell[0]] == cell[1], len(market.order)).astype(float)
