"""Order books that nearly fill their plant, with buffers and limits that the planted schedule just keeps."""

import math
import random
from typing import Any

from app.kinds.registry import KINDS
from benchmarks.peers import Problem
from benchmarks.planted import order_books as books
from benchmarks.planted.case import Case
from benchmarks.planted.horizons import Horizon
from benchmarks.planted.loading import RULES, Loading
from benchmarks.planted.order_books import Order
from tests.support.solving import evaluate

KIND = "master-schedule"
FEATURES = ("late orders", "overdue orders", "pins", "buffers", "limits")
PEAKS = {"input": "peak_input_stock", "output": "peak_output_stock", "central": "peak_stock"}
LATENESS = ("tardy_orders", "total_tardiness", "max_tardiness")


def make_overdue(draw: random.Random, orders: list[Order]) -> list[Order]:
    """Some of the orders that are planted in the first period were due before it."""
    overdue = [order for order in orders if set(order.planted) == {1} and draw.random() < 0.3]
    for order in overdue:
        order.due = -draw.randint(0, 3)
    return overdue


def drawn_pins(draw: random.Random, pinned: list[Order], horizon: Horizon) -> list[dict[str, Any]]:
    """A whole order is pinned, or the first part of a split one; some are kept out of the period before, too."""
    pins = []
    for order in pinned:
        first = min(order.planted)
        pin = {"order": order.id, "period": horizon.when(first)}
        pins.append(pin if len(order.planted) == 1 else {**pin, "quantity": order.planted[first]})
        if first > 1 and draw.random() < 0.2:
            pins.append({"order": order.id, "period": horizon.when(first - 1), "quantity": 0})
    return pins


def drawn_buffers(draw: random.Random, planted: dict[str, float]) -> dict[str, int]:
    """Each is as large as the planted schedule needs, or a little larger, or can never fill."""
    names = draw.sample(sorted(PEAKS), draw.randint(1, 3))
    return {name: math.ceil(planted[PEAKS[name]] * draw.choice([1, 1.05, 1.05, 1000])) for name in names}


def drawn_goals(draw: random.Random, kind: str, planted: dict[str, float], has_limits: bool) -> Problem:
    """Lateness comes first or is limited, since most other measures are best if all is late."""
    others = sorted(KINDS[kind].problem.measures.keys() - {*LATENESS, "unscheduled_orders", "periods"})
    lateness, other = draw.choice(LATENESS), draw.choice(others)
    weights = [1, float(f"{max(planted[lateness], 10) / (planted[other] or 1):.2g}")]
    goals: Problem = draw.choice(
        [
            {},
            {},
            {"objectives": [lateness, other]},
            {"objectives": [lateness, other]},
            {"objectives": [other], "limits": {lateness: planted[lateness]}},
            {"objectives": [lateness, other], "tradeoff": {"mode": "weighted", "weights": weights}},
        ]
    )
    if has_limits:
        name = draw.choice(["max_tardiness", "max_earliness", "peak_production", "peak_machines"])
        goals["limits"] = {**goals.get("limits", {}), name: planted[name]}
    return goals


def case(seed: int) -> Case:
    draw = random.Random(seed)
    features = books.drawn_features(draw, *FEATURES, "unscheduled orders")
    horizon = Horizon.drawn(draw, draw.choice([20, 30, 60]))
    plant = books.drawn_plant(draw, horizon.periods, features)
    fill = draw.choice([0.95, 0.98, 0.995])
    orders = books.filled(draw, plant, features, draw.choice([10, 25, 50]), fill)
    pinned = draw.sample(orders, len(orders) // 25) if "pins" in features else []
    if "late orders" in features:
        books.made_late(draw, orders, share=0.04)
    if "overdue orders" in features:
        make_overdue(draw, orders)
    if "unscheduled orders" in features:
        orders += books.surplus_orders(draw, orders, share=0.05)
    after_the_horizon = Order("SO-next", plant.products[0], 100, {}, horizon.periods + 3)
    problem: Problem = plant.stated(horizon) | {
        "orders": [order.stated(horizon) for order in [*orders, after_the_horizon]],
        "pins": drawn_pins(draw, pinned, horizon),
        "allow_unscheduled": "unscheduled orders" in features,
    }
    planted = books.planted_plan(orders)
    kpis = evaluate(problem, planted, KIND)["kpis"]
    problem["buffers"] = drawn_buffers(draw, kpis) if "buffers" in features else {}
    problem |= drawn_goals(draw, KIND, kpis, "limits" in features)

    by_rule = {}
    for name, rule in RULES.items():
        loading = Loading(plant, problem["buffers"].get("output", math.inf))
        for order in pinned:
            loading.put(order, order.planted)
        loading.load([order for order in orders if order not in loading.schedule], rule, lambda _: plant.periods)
        by_rule[name] = books.as_plan(loading.schedule.items())
    return Case(problem, planted, by_rule, books.described(orders, plant.periods, fill, features, problem))
