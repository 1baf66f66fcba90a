"""First plans by a planner's rules: so many periods of supply, and economic lots where room costs a rent."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from workers.engine.aim import Aim
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.orders.material_supply.store import Guide, Prices, Store


@dataclass(frozen=True)
class Parameters:
    periods_of_supply: tuple[int, ...] = (1, 2, 3, 4, 6)
    rents: tuple[float, ...] = (1, 1 / 16, 1 / 256, 16, 1 / 4, 1 / 64, 4, 1 / 2, 1 / 8, 1 / 32, 1 / 128, 2, 0)
    """At a rent of 1, room for a usual period's need costs as much as a delivery. They go from coarse to fine."""
    surcharges: tuple[float, ...] = (0.3, 3)
    """Prices for a measure that only has a limit, as multiples of the price of the one that is aimed at."""
    time_share: float = 0.1
    """Of the step, after which no further rent is tried."""


PARAMETERS = Parameters()


def periods_of_supply(store: Store, count: int) -> Ints:
    """Delivers when stock runs out, and enough for that many periods. Under a cycle, it is the interval."""
    if not store.is_flexible:
        return store.cycle(count)
    lots = np.zeros_like(store.wanted)
    came = np.zeros(len(lots), np.int64)
    for period in range(store.periods):
        covered = store.wanted[:, min(period + count, store.periods) - 1]
        lots[:, period] = np.where(store.wanted[:, period] > came, np.maximum(covered - came, store.least), 0)
        came += lots[:, period]
    return lots


def _priced_rules(store: Store, aim: Aim) -> Iterator[Prices]:
    order_cost = float(store.order_cost[store.needed].mean()) or 1.0
    money = float(max(row.weights.get("total_cost", 0) for row in aim.rows))
    delivery = float(max(row.weights.get("deliveries", 0) for row in aim.rows))
    if not money and not delivery:
        money = 1.0
    mixes = [(money, delivery)]
    if not delivery and "deliveries" in aim.measures:
        mixes += [(money, share * money * order_cost) for share in PARAMETERS.surcharges]
    if not money and "total_cost" in aim.measures:
        mixes += [(share * delivery / order_cost, delivery) for share in PARAMETERS.surcharges]
    usual_room = float((store.space * store.wanted[:, -1])[store.needed].mean()) / store.periods or 1.0
    for rent in PARAMETERS.rents:
        for money, delivery in mixes:
            yield Prices(money, delivery, np.full(store.periods, rent * (money * order_cost + delivery) / usual_room))


def offer_by_rule(store: Store, step: Step) -> list[Guide]:
    """Offers each rule's plan. Gives those with a rent, the best first; where none keeps the limits, the nearest."""
    for count in PARAMETERS.periods_of_supply:
        store.offer(step, periods_of_supply(store, count))
    limits = store.limits(step.aim)
    over = step.until(PARAMETERS.time_share * step.left)
    ranked = []
    for prices in _priced_rules(store, step.aim):
        lots = store.cheapest(prices)
        store.offer(step, lots)
        values = store.values(lots)
        excess = sum(max(0, float(values[name]) - most) / max(most, 1) for name, most in limits.items())
        ranked.append((excess, step.aim.value(values), Guide(prices, lots, float(values["peak_storage"]))))
        if over():
            break
    return [guide for *_, guide in sorted(ranked, key=lambda one: one[:2])]
