"""Keeps dust out of plans: the tiny shares with which a linear program uses up the tolerance of a cap."""

from collections.abc import Callable

import numpy as np

from app.schema.result import gap_between
from workers.engine.candidate import Candidate, on_caps
from workers.engine.step import OPTIMAL_GAP, Step
from workers.kernels import Floats
from workers.solvers.supply.portfolio.market import Market

FEWEST_PARTS = 0.01
LEAST_SHARE = 1e-6
"""Of an order, however large it is."""
SURE_SHARE = 1e-3
"""This much of an order is no dust, however small the order is."""

Refit = Callable[[Floats, Floats], Candidate | None]
"""The best plan on the choices and deals that some shares use, given the least share of each choice."""


def least_shares(market: Market) -> Floats:
    """By choice, the share below which it is dust."""
    return np.asarray(np.clip(FEWEST_PARTS / market.quantity, LEAST_SHARE, SURE_SHARE))


def _can_replace(step: Step, clean: Candidate, dusty: Candidate) -> bool:
    """Under the cap of an earlier objective, what dust gains is paid for by that objective's last digits."""
    if not step.aim.allows(clean.values):
        return False
    if any(cap not in step.run.limits for cap in step.aim.caps):
        return True
    value, dusty_value = (float(step.aim.value(plan.values)) for plan in (clean, dusty))
    return value <= dusty_value or gap_between(value, dusty_value) <= OPTIMAL_GAP / 2


def without_dust(market: Market, step: Step, found: Candidate, refit: Refit) -> Candidate | None:
    """The plan with its dust moved to larger shares, or else raised to a share that counts.

    Dust stays only where the data calls for it, as when a capacity falls short of an order by that much. None means
    that the plan has dust and is no better than the step's best.
    """
    least = least_shares(market)
    is_dust = (found.state > 0) & (found.state < least)
    if not is_dust.any():
        return found
    if not step.aim.allows(found.values) or (step.value is not None and step.aim.value(found.values) >= step.value):
        return None
    swept = np.where(is_dust, 0, found.state)
    remedies: list[Callable[[], Candidate | None]] = [
        lambda: market.candidate(swept),
        lambda: refit(swept, np.zeros(len(least))),
        lambda: refit(found.state, least * (1 + SURE_SHARE)),
    ]
    for remedy in remedies:
        if (clean := remedy()) and _can_replace(step, clean := on_caps(step.aim, clean), found):
            return clean
    was_cut_short = step.run.left <= 0
    return None if was_cut_short and step.best else found
