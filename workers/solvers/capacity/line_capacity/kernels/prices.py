"""With prices on hours and on demand, each line is planned alone: what to build, and how to run in each cell."""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, hot_helper
from workers.kernels import Floats, Ints, inner

BAND = np.dtype([("high", float), ("setup_cost", float), ("build_cost", float), ("gain", float)])
"""Some of a line's rates, up to `high`, with the least that any of them costs. `gain` is scratch."""


@bundle
class Market(NamedTuple):
    """Arrays are flat, and laid out as on the `Board`, but margins and hours are by cell."""

    plants: int
    products: int
    plant: Ints
    product: Ints
    first_band: Ints
    """A line's bands run from its first to that of the next line, the slowest first."""
    bands: np.ndarray
    weights: Floats
    margins: Floats
    hours: Floats
    demand: Floats
    hour_prices: Floats
    unit_prices: Floats
    hours_used: Floats
    units_made: Floats
    tops: Floats


@hot_helper
def _run(market: Market, cell: int, line: int, rate: float) -> tuple[float, float, float]:
    """The most that the line earns at this rate, and its normal and overtime hours."""
    pool = 2 * (cell * market.plants + market.plant[line])
    sold = cell * market.products + market.product[line]
    turn = 2 * (cell * len(market.plant) + line)
    normal = rate * (market.margins[turn] - market.unit_prices[sold]) - market.hour_prices[pool]
    overtime = rate * (market.margins[turn + 1] - market.unit_prices[sold]) - market.hour_prices[pool + 1]
    needed = market.demand[sold] / rate
    normal_hours = min(needed, market.hours[pool]) if normal > 0 else 0.0
    overtime_hours = min(needed, market.hours[pool + 1]) if overtime > 0 else 0.0
    if normal >= overtime:
        overtime_hours = min(overtime_hours, needed - normal_hours)
    else:
        normal_hours = min(normal_hours, needed - overtime_hours)
    return normal * normal_hours + overtime * overtime_hours, normal_hours, overtime_hours


@inner
def plan_lines(market: Market) -> float:
    """Returns the most that all lines gain. Writes their `tops`, and adds to what is used and made."""
    total = 0.0
    for line in range(len(market.plant)):
        first, end = market.first_band[line], market.first_band[line + 1]
        for at in range(first, end):
            market.bands[at].gain = -market.bands[at].build_cost
        for cell in range(len(market.weights)):
            best = 0.0
            for at in range(first, end):
                band = market.bands[at]
                best = max(best, _run(market, cell, line, band.high)[0] - band.setup_cost)
                band.gain += market.weights[cell] * best
        most = 0.0
        built = first
        for at in range(first, end):
            if market.bands[at].gain > most:
                most = market.bands[at].gain
                built = at + 1
        total += most
        market.tops[line] = market.bands[built - 1].high if built > first else 0.0
        for cell in range(len(market.weights)):
            best = rate = 0.0
            for at in range(first, built):
                gain = _run(market, cell, line, market.bands[at].high)[0] - market.bands[at].setup_cost
                if gain > best:
                    best = gain
                    rate = market.bands[at].high
            if rate:
                _, normal_hours, overtime_hours = _run(market, cell, line, rate)
                pool = 2 * (cell * market.plants + market.plant[line])
                market.hours_used[pool] += normal_hours
                market.hours_used[pool + 1] += overtime_hours
                market.units_made[cell * market.products + market.product[line]] += rate * (
                    normal_hours + overtime_hours
                )
    return total
