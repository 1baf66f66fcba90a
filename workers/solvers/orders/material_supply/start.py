"""Turns a plan to start from into deliveries that cover today's needs under today's policy."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from workers.kernels import Ints
from workers.solvers.orders.material_supply.store import Store


def _delivery_periods(store: Store, plan: Any) -> NDArray[np.bool_]:
    """By item and period, whether the plan has a delivery."""
    number = {(item.material.id, item.product): index for index, item in enumerate(store.problem.items)}
    opened = np.zeros(store.wanted.shape, bool)
    for row in plan["deliveries"]:
        item = number.get((row["material"], row.get("product")))
        if item is not None and 1 <= row["period"] <= store.periods:
            opened[item, row["period"] - 1] = True
    return opened


def _interval(opened: NDArray[np.bool_]) -> int:
    """Between the first two deliveries; the whole horizon if there are fewer."""
    periods = np.flatnonzero(opened)
    return int(periods[1] - periods[0]) if len(periods) > 1 else len(opened)


def fitted(store: Store, plan: Any) -> Ints:
    """The plan's periods, or its intervals, in the least quantities that do."""
    opened = _delivery_periods(store, plan)
    if store.problem.policy == "flexible":
        is_first_need = np.diff(store.wanted > 0, axis=1, prepend=False)
        return store.at_least(opened | is_first_need)
    if store.problem.policy == "common-cycle":
        return store.cycle(_interval(opened.sum(axis=0) > 0))
    intervals = np.array([_interval(own) for own in opened])
    lots = np.zeros_like(store.wanted)
    for interval in np.unique(intervals):
        lots[intervals == interval] = store.cycle(interval)[intervals == interval]
    return lots
