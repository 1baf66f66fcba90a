"""A plant, and an order book that is made by filling it period after period. That filling is the planted schedule."""

import math
import random
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from benchmarks.peers import Plan, Problem
from benchmarks.planted.horizons import Horizon

Parts = dict[int, int]
"""Units by period."""
FEATURES = (
    "slots",
    "closed periods",
    "split orders",
    "huge orders",
    "releases",
    "weekly due dates",
    "shift plan",
    "full to the end",
)
SHIFT = 28_800
FAILURES_UNTIL_FULL = 25
FREE_AT_THE_END = 3
ALIKE_AT_THE_END = 5
"""So many last periods have the same time, since a horizon that grows repeats its last."""


@dataclass(frozen=True)
class Product:
    id: str
    times: dict[str, float]
    lot_size: int


@dataclass(eq=False)
class Order:
    id: str
    product: Product
    quantity: int
    planted: Parts
    """Empty for an order that the planted schedule leaves out."""
    due: int
    release: int = 1
    max_periods: int = 1
    states_max_periods: bool = True
    terms: dict[str, Any] = field(default_factory=dict)
    """The fields that a kind adds."""

    @property
    def work(self) -> float:
        return self.quantity * sum(self.product.times.values())

    def stated(self, horizon: Horizon) -> dict[str, Any]:
        order = {"id": self.id, "product": self.product.id, "quantity": self.quantity, "due": horizon.when(self.due)}
        if self.release > 1:
            order["release"] = horizon.when(self.release)
        if self.max_periods > 1 and self.states_max_periods:
            order["max_periods"] = self.max_periods
        return order | self.terms


@dataclass(frozen=True)
class Plant:
    periods: int
    products: list[Product]
    machines: dict[str, list[int]]
    """By stage, each machine's slots."""
    time: dict[str, list[int]]
    """By stage and period, from a period 0 that has none."""

    def capacity(self) -> dict[str, list[float]]:
        return {stage: [time * sum(self.machines[stage]) for time in times] for stage, times in self.time.items()}

    def open_periods(self, product: Product) -> list[int]:
        periods = range(1, self.periods + 1)
        return [period for period in periods if all(self.time[stage][period] for stage in product.times)]

    def stated(self, horizon: Horizon) -> Problem:
        """The horizon may be shorter than the plant's, whose last periods are all alike."""
        stages = []
        for stage, slots in self.machines.items():
            times = self.time[stage][1 : horizon.periods + 1]
            machines = [{"id": f"{stage}-{number}", "slots": count} for number, count in enumerate(slots)]
            stages.append(
                {
                    "id": stage,
                    "machines": machines if max(slots) > 1 else len(slots),
                    "available_time": times if len(set(times)) > 1 else times[0],
                }
            )
        products = [{"id": one.id, "times": one.times, "lot_size": one.lot_size} for one in self.products]
        return {"horizon": horizon.stated(), "stages": stages, "products": products}


def units_in(free: dict[str, list[float]], product: Product, period: int) -> int:
    return int(min(free[stage][period] / time for stage, time in product.times.items()))


def book(free: dict[str, list[float]], product: Product, parts: Parts) -> None:
    """Takes the parts' work out of the free time."""
    for period, units in parts.items():
        for stage, time in product.times.items():
            free[stage][period] -= units * time


def drawn_features(draw: random.Random, *own: str) -> set[str]:
    return {feature for feature in (*FEATURES, *own) if draw.random() < 0.4}


def drawn_plant(draw: random.Random, periods: int, features: set[str]) -> Plant:
    """Each stage has the machines and the time for about the same output of the average product."""
    stages = [f"S{number}" for number in range(draw.randint(3, 8))]
    products = []
    for number in range(draw.choice([10, 25, 60])):
        route = [stage for stage in stages if stage == stages[number % len(stages)] or draw.random() < 0.6]
        times = {stage: draw.randint(20, 240) / 2 for stage in route}
        products.append(Product(f"P{number}", times, draw.choice([1, 10, 20, 50])))
    machines, time = {}, {}
    for stage in stages:
        machines[stage] = [draw.choice([1, 2, 4]) if "slots" in features else 1 for _ in range(draw.randint(4, 10))]
        unit_time = sum(product.times.get(stage, 0) for product in products) / len(products)
        usual = 100 * math.ceil(unit_time * 8 * SHIFT / 50 / sum(machines[stage]) / 100)
        time[stage] = [0, *[usual] * periods]
        if "closed periods" in features:
            for period in draw.sample(range(2, periods - ALIKE_AT_THE_END), 2):
                time[stage][period] = draw.choice([0, usual // 2, usual // 2])
    return Plant(periods, products, machines, time)


def _drawn_parts(draw: random.Random, periods: list[int], size: float, product: Product, features: set[str]) -> Parts:
    """`periods` are the product's open ones from the period that is being filled."""
    count = draw.randint(2, 3) if "split orders" in features and draw.random() < 0.15 else 1
    least = product.lot_size if count > 1 else 1
    return {period: max(least, round(size * min(draw.lognormvariate(-0.4, 0.9), 8))) for period in periods[:count]}


def _huge_order(draw: random.Random, plant: Plant, free: dict[str, list[float]], period: int) -> Order | None:
    """It is larger than a period, and so is split by default."""
    product = draw.choice(plant.products)
    periods = [at for at in plant.open_periods(product) if at >= period][:3]
    most = max(units_in(plant.capacity(), product, at) for at in range(1, plant.periods + 1))
    parts = {at: int(0.45 * most) for at in periods}
    if len(parts) < 3 or any(units > units_in(free, product, at) for at, units in parts.items()):
        return None
    return Order("", product, sum(parts.values()), parts, max(parts), max_periods=3, states_max_periods=False)


def _share_free(free: dict[str, list[float]], capacity: dict[str, list[float]], period: int, product: Product) -> float:
    """Of the stages that the product needs, weighted by its times. Products with more even the stages' loads out."""
    shares = (time * free[stage][period] / (capacity[stage][period] or 1) for stage, time in product.times.items())
    return sum(shares) / sum(product.times.values())


def _cut_shifts(plant: Plant, free: dict[str, list[float]], fill: float) -> None:
    """Takes away the time that the planted schedule leaves free, so that every stage is as full in every period."""
    for stage, times in plant.time.items():
        spare = [time / fill / sum(plant.machines[stage]) for time in free[stage]]
        cut = [time and max(1, math.ceil(time - unused)) for time, unused in zip(times, spare, strict=True)]
        times[:] = cut[:-ALIKE_AT_THE_END] + [max(cut[-ALIKE_AT_THE_END:])] * ALIKE_AT_THE_END


def filled(draw: random.Random, plant: Plant, features: set[str], per_period: int, fill: float) -> list[Order]:
    """About `per_period` orders a period, until no stage has more than `fill` of its time taken. All are on time."""
    capacity = plant.capacity()
    free = {stage: [fill * time for time in times] for stage, times in capacity.items()}
    size = 8 * SHIFT / 50 / per_period
    open_periods = {product.id: plant.open_periods(product) for product in plant.products}
    orders = []
    for period in range(1, plant.periods + 1 - FREE_AT_THE_END * ("full to the end" not in features)):
        if "huge orders" in features and draw.random() < 0.15 and (huge := _huge_order(draw, plant, free, period)):
            book(free, huge.product, huge.planted)
            orders.append(huge)
        failures = 0
        while failures < FAILURES_UNTIL_FULL:
            product = max(draw.sample(plant.products, 4), key=partial(_share_free, free, capacity, period))
            periods = [at for at in open_periods[product.id] if at >= period]
            parts = _drawn_parts(draw, periods, size, product, features)
            if period in parts and all(units <= units_in(free, product, at) for at, units in parts.items()):
                book(free, product, parts)
                orders.append(Order("", product, sum(parts.values()), parts, max(parts), max_periods=len(parts)))
            else:
                failures += 1
    if "shift plan" in features:
        _cut_shifts(plant, free, fill)
    draw.shuffle(orders)
    _date(draw, plant, orders, features)
    return orders


def _date(draw: random.Random, plant: Plant, orders: list[Order], features: set[str]) -> None:
    """Due dates and releases lie a few periods around the planted ones."""
    leeway = draw.choice([1, 2, 4])
    for number, order in enumerate(orders):
        order.id = f"SO-{number}"
        due = order.due + draw.randint(0, leeway)
        if "weekly due dates" in features:
            due = 5 * math.ceil(order.due / 5)
        order.due = min(due, plant.periods)
        if "releases" in features:
            order.release = max(1, min(order.planted) - draw.randint(0, 2 * leeway))


def made_late(draw: random.Random, orders: list[Order], share: float) -> list[Order]:
    """Brings the due dates of some of the largest orders forward, to periods that are full. Gives those orders."""
    largest = sorted(orders, key=lambda order: -order.work)[: math.ceil(3 * share * len(orders))]
    late = [order for order in largest if min(order.planted) > 1 and draw.random() < 1 / 3]
    for order in late:
        order.due = max(1, min(order.planted) - draw.randint(1, 4))
        order.release = min(order.release, order.due)
    return late


def surplus_orders(draw: random.Random, orders: list[Order], share: float) -> list[Order]:
    """Twins of large orders, for which the planted schedule has no room."""
    largest = sorted((order for order in orders if order.max_periods == 1), key=lambda order: -order.work)
    twins = draw.sample(largest[: len(largest) // 10], math.ceil(share * len(largest)))
    return [Order(f"{one.id}-B", one.product, one.quantity, {}, one.due, one.release) for one in twins]


def as_plan(schedule: Iterable[tuple[Order, Parts]]) -> Plan:
    return {
        "schedule": [
            {"order": order.id, "period": period, "quantity": units}
            for order, parts in schedule
            for period, units in parts.items()
        ]
    }


def planted_plan(orders: list[Order]) -> Plan:
    return as_plan((order, order.planted) for order in orders)


def described(orders: list[Order], periods: int, fill: float, features: set[str], problem: Problem) -> tuple[str, ...]:
    limits = (f"limit on {name}" for name in problem.get("limits", ()))
    return (f"{len(orders)} orders over {periods} periods", f"{fill:.0%} full", *sorted(features), *limits)
