"""The cheapest deliveries of one material, with a minimum quantity and a price of holding for each period.

Some best flexible plan delivers only when stock runs out, and between two moments with no stock to spare all its
deliveries but the last are of the minimum: otherwise a unit could come later for less.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper
from workers.kernels import Floats, Ints, inner

UNREACHED = 1e300
NO_DELIVERY = -1


@bundle
class Recursion(NamedTuple):
    """One material's prices and ceilings by period, and room to work in.

    A *run* of deliveries leads from one moment with no stock to spare to the next. `cost`, `start` and `closing` are
    by the period before which a run ends. Their last entry is for a run that ends the horizon with a surplus.
    """

    is_flexible: bool
    """Otherwise the deliveries are an independent cycle."""
    unit: Floats
    """The price of a unit that comes then. It never rises from one period to the next."""
    ceiling: Floats
    """The most units that may have come. It never falls from one period to the next."""
    cost: Floats
    start: Ints
    closing: Ints
    """The period of the run's last delivery, which may be above the minimum."""


def recursion_for(periods: int, is_flexible: bool) -> Recursion:
    return Recursion(
        is_flexible=is_flexible,
        unit=np.zeros(periods),
        ceiling=np.full(periods, np.inf),
        cost=np.zeros(periods + 2),
        start=np.zeros(periods + 2, np.int64),
        closing=np.zeros(periods + 2, np.int64),
    )


@helper
def _before(wanted: Ints, period: int) -> int:
    return int(wanted[period - 1]) if period else 0


@helper
def _reach(work: Recursion, end: int, cost: float, start: int, closing: int) -> None:
    if cost < work.cost[end]:
        work.cost[end] = cost
        work.start[end] = start
        work.closing[end] = closing


@helper
def _runs_from(work: Recursion, wanted: Ints, least: int, order: float, start: int) -> None:
    periods = len(wanted)
    came = _before(wanted, start)
    paid = work.cost[start]
    period = start
    while period < periods:
        for last in range(period, periods):
            if wanted[last] > work.ceiling[period]:
                break
            need = wanted[last] - _before(wanted, last)
            can_split = need >= least and wanted[last] - need - came >= least
            if can_split and (work.unit[period] - work.unit[last]) * need > order:
                break
            if wanted[last] - came >= least:
                _reach(work, last + 1, paid + order + work.unit[period] * (wanted[last] - came), start, period)
        came += least
        paid += order + work.unit[period] * least
        if came < wanted[period] or came > work.ceiling[period]:
            return
        while period < periods and wanted[period] <= came:
            period += 1
    _reach(work, periods + 1, paid, start, periods)


@helper
def _flexible(work: Recursion, wanted: Ints, least: int, order: float, lots: Ints) -> bool:
    periods = len(wanted)
    for end in range(periods + 2):
        work.cost[end] = UNREACHED if end else 0.0
    for start in range(periods):
        if wanted[start] > _before(wanted, start):
            if work.cost[start] < UNREACHED:
                _runs_from(work, wanted, least, order, start)
        elif work.cost[start] <= work.cost[start + 1]:
            work.cost[start + 1] = UNREACHED
            _reach(work, start + 1, work.cost[start], start, NO_DELIVERY)
    end = periods if work.cost[periods] <= work.cost[periods + 1] else periods + 1
    if work.cost[end] >= UNREACHED:
        return False
    while end > 0:
        came = _before(wanted, work.start[end])
        for period in range(work.start[end], work.closing[end]):
            if wanted[period] > came:
                lots[period] = least
                came += least
        if 0 <= work.closing[end] < periods:
            lots[work.closing[end]] = wanted[end - 1] - came
        end = work.start[end]
    return True


@helper
def _cycle(work: Recursion, wanted: Ints, least: int, order: float, lots: Ints) -> bool:
    periods = len(wanted)
    first = 0
    while first < periods and not wanted[first]:
        first += 1
    best_cost = UNREACHED
    best_interval = best_quantity = 0
    for interval in range(1, periods - first + 1):
        if wanted[first + interval - 1] > work.ceiling[first]:
            break
        count = 0
        needed = float(least)
        allowed = np.inf
        unit_price = 0.0
        for period in range(first, periods, interval):
            count += 1
            needed = max(needed, wanted[min(period + interval, periods) - 1] / count)
            allowed = min(allowed, work.ceiling[period] / count)
            unit_price += work.unit[period]
        quantity = int(np.ceil(needed))
        cost = count * order + quantity * unit_price
        if quantity <= allowed and cost < best_cost:
            best_cost = cost
            best_interval = interval
            best_quantity = quantity
    if best_interval:
        for period in range(first, periods, best_interval):
            lots[period] = best_quantity
    return best_interval > 0 or first == periods


@helper
def cheapest_lots(work: Recursion, wanted: Ints, least: int, order: float, lots: Ints) -> bool:
    """Fills `lots`, so that `wanted[t]` units have come by period t. Returns whether that fits under the ceiling."""
    for period in range(len(lots)):
        lots[period] = 0
    if work.is_flexible:
        return _flexible(work, wanted, least, order, lots)
    return _cycle(work, wanted, least, order, lots)


@inner
def cheapest(work: Recursion, wanted: Ints, least: Ints, order: Floats, unit: Floats, lots: Ints) -> None:
    """Fills `lots` for a row per material."""
    for item in range(len(wanted)):
        for period in range(len(work.unit)):
            work.unit[period] = unit[item, period]
        cheapest_lots(work, wanted[item], least[item], order[item], lots[item])
