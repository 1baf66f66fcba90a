"""Names the work centers whose time is worth the most, and says how much more of it can save at most."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import about, figure
from workers.kernels import Floats
from workers.solvers.capacity.workshop_plan.shop import Shop

MOST_BOTTLENECKS = 3


@dataclass(frozen=True)
class TimePrices:
    prices: Floats
    """By work center and period."""
    bound: float | None = None
    """The bound on the cost that they prove. A time unit more lowers it by no more than its price."""


def bottlenecks(shop: Shop, priced: TimePrices, cost: float) -> Iterator[Note]:
    """Whole units, or a search that is cut short, leave room above the bound; more time may win that back too."""
    worth = priced.prices.sum(1)
    for at in np.argsort(-worth, kind="stable")[:MOST_BOTTLENECKS].tolist():
        if worth[at] <= 1e-6:
            return
        cell, center = shop.centers[at]
        if priced.bound is None:
            effect = f"its shadow prices over all periods total {about(worth[at])}"
        else:
            saving = min(cost, worth[at] + max(0, cost - priced.bound))
            scale = 100 if saving >= 1 else 10**6
            effect = f"a time unit more in every period saves up to {figure(math.ceil(saving * scale - 1e-3) / scale)}"
        message = f"A bottleneck is {center.id} of {cell}: {effect}."
        yield note("bottleneck", message, pointer("plan", "loads", at * shop.periods))
